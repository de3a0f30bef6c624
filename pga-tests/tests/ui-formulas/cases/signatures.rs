#[pga_runtime::derive_algebra(p = 2, r = 1)]
pub mod pga {
    #[formula]
    pub fn unknown_type(a: Lyne, b: Line) -> Line { a }
    #[formula]
    pub fn unknown_result(a: Line) -> Lyne { a }
    #[formula]
    pub fn no_result(a: Line) { a }
    #[formula]
    pub fn empty_result(a: Line) -> () { () }
    #[formula]
    pub fn path(a: std::string::String) -> T { 1 }
    #[formula]
    pub fn other_scalar(a: Line<i32>) -> Line { a }
    #[formula]
    pub fn generics<U>(a: Line) -> Line { a }
    #[formula]
    pub fn clause<T>(a: Line<T>) -> Line<T> where Line<T>: Copy { a }
    #[formula]
    pub fn changed(a: &mut Line) -> Line { a }
    #[formula]
    pub fn slice(a: &[Line]) -> Line { a[0] }
    #[formula]
    pub fn integer(a: Line, n: usize) -> Line { a }
    #[formula]
    pub fn optional(a: Line) -> Option<Line> { Some(a) }
    #[formula]
    pub fn parameters(a: Line, (b, a): (T, T)) -> T { b }
    #[formula]
    pub fn twice(a: T) -> T { a }
    #[formula]
    pub fn twice(a: T) -> T { a }
    pub fn ordinary() {}
    #[formula]
    pub fn ordinary(a: T) -> T { a }
    #[blades(e1)]
    pub struct Wall;
    #[blades(e2)]
    pub struct Wall;
    #[formula]
    pub const fn constant(a: Line) -> Line { a }
    #[formula]
    pub fn attribute(#[units] a: Line) -> Line { a }
    #[formula]
    pub fn unit_scalar(#[unit] k: T) -> T { k }
    #[formula]
    pub fn unit_multivector(#[unit] x: Multivector) -> T { x.s }
    #[formula]
    pub fn caller(a: Line) -> Line { unknown_result(a) }
    #[formula(fast)]
    pub fn arguments(a: Line) -> Line { a }
    #[formula]
    pub struct NotAFunction;
}

fn main() {
    let line = pga::Line::new(1.0, 0.0, 0.0);
    let _ = (pga::unknown_type(line, line), pga::NotAFunction);
    let _ = pga::unknown_result(line).e1;
}
