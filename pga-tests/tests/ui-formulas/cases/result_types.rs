#[pga_runtime::derive_algebra(p = 3, r = 1)]
pub mod pga {
    #[formula]
    pub fn lacks_one(p: Point, l: Line) -> Point { (p | l) * l }
    #[formula]
    pub fn lacks_many(a: Plane, b: Plane) -> T { a * b }
    #[formula]
    pub fn not_unit(m: Motor, p: Position) -> Position { m >> p }
    #[formula]
    pub fn either_sign(#[unit] p: Point) -> Position { p }
    #[formula]
    pub fn in_a_tuple(a: Plane, b: Plane) -> (Line, Line) { (a ^ b, a * b) }
    #[formula]
    pub fn short_tuple(a: Plane) -> (Plane, Plane) { a }
    #[formula]
    pub fn ascribed(a: Plane, b: Plane) -> Motor { let l: Line = a * b; l }
    #[formula]
    pub fn converted(m: Motor) -> Rotor { Rotor::from(m) }
    #[formula]
    pub fn assigned(mut a: Plane) -> Plane { a *= I; a }
    #[formula]
    pub fn argument(m: Motor) -> Line { takes_a_line(m) }
    #[formula]
    pub fn takes_a_line(l: Line) -> Line { l }
    #[formula]
    pub fn own(a: Plane) -> Wall { a }
    #[blades(e1, e2, e0)]
    pub struct Wall;
}

fn main() {}
