#[pga_runtime::derive_algebra(p = 2, r = 1)]
pub mod pga {
    #[formula]
    pub fn branch(a: Line) -> Line { if a.e1 > 0.0 { a } else { -a } }
    #[formula]
    pub fn repeat(a: Line) -> Line { for _ in 0..2 {} a }
    #[formula]
    pub fn closure(a: Line) -> Line { let f = |x| x; a }
    #[formula]
    pub fn macro_call(a: Line) -> Line { dbg!(a) }
    #[formula]
    pub fn reference(a: Line) -> Line { &a * 2 }
    #[formula]
    pub fn cast(a: Line) -> T { a.e1 as f32 }
    #[formula]
    pub fn remainder(a: T) -> T { a % 2 }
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
    pub fn early(a: Line) -> Line { return a; }
    #[formula]
    pub fn semicolon(a: Line) -> Line { a; }
    #[formula]
    pub fn no_value(a: Line) -> Line { let b = a; }
    #[formula]
    pub fn late_value(a: Line) -> Line { let b; b = a; b }
    #[formula]
    pub fn item(a: Line) -> Line { const K: f32 = 2.0; a }
    #[formula]
    pub fn attribute(a: Line) -> Line { #[allow(unused)] let b = a; a }
    #[formula]
    pub fn literal_pattern(a: T) -> T { let 0 = a; a }
    #[formula]
    pub fn repeated(a: T) -> [T; 2] { [a; 2] }
    #[formula]
    pub fn computed_index(a: [T; 2]) -> T { a[1 - 1] }
    #[formula]
    pub fn assigned_entry(mut a: [T; 2]) -> T { a[0] = 1; a[0] }
    #[formula]
    pub fn grade_argument(m: Motor) -> Point { m.grade(2) }
    #[formula]
    pub fn turbofish(m: Motor) -> Motor { m.reverse::<T>() }
    #[formula]
    pub fn outside(a: Line) -> Line { crate::other::Line::from(a) }
}

fn main() {}
