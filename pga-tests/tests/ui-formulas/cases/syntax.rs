#[pga_runtime::derive_algebra(p = 2, r = 1)]
pub mod pga {
    #[formula]
    pub fn macro_call(a: Line) -> Line { dbg!(a) }
    #[formula]
    pub fn cast(a: Line) -> T { a.e1 as f32 }
    #[formula]
    pub fn shift(a: Line) -> Line { a << a }
    #[formula]
    pub fn compare(a: T) -> T { a == a }
    #[formula]
    pub fn logic(a: T) -> T { a && a }
    #[formula]
    pub fn question(a: Line) -> Line { a? }
    #[formula]
    pub fn range(a: T) -> T { a..a }
    #[formula]
    pub fn text() -> T { "one" }
    #[formula]
    pub fn truth() -> T { true }
    #[formula]
    pub fn infinite() -> T { 1e999 }
    #[formula]
    pub fn semicolon(a: Line) -> Line { a; }
    #[formula]
    pub fn no_value(a: Line) -> Line { let b = a; }
    #[formula]
    pub fn literal_pattern(a: T) -> T { let 0 = a; a }
    #[formula]
    pub fn grade_argument(m: Motor) -> Point { m.grade(2) }
    #[formula]
    pub fn turbofish(m: Motor) -> Motor { m.reverse::<T>() }
    #[formula]
    pub fn outside(a: Line) -> Line { crate::other::Line::from(a) }
}

fn main() {}
