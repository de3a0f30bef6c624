#[pga_runtime::derive_algebra(p = 3, r = 1)]
pub mod pga {
    #[formula]
    pub fn zero_meet(p: Point, q: Point) -> T { p ^ q }
    #[formula]
    pub fn zero_join(a: Plane, b: Plane) -> T { a & b }
    #[formula]
    pub fn zero_inner(a: Direction, b: Direction) -> T { a | b }
    #[formula]
    pub fn no_inverse(p: Point, d: Direction) -> Motor { p / d }
    #[formula]
    pub fn no_transform(m: Motor, r: Rotor) -> Rotor { m.transform(r) }
    #[formula]
    pub fn no_grade(l: Line) -> Plane { l.grade::<1>() }
    #[formula]
    pub fn by_zero(a: Plane, k: T) -> Plane { a / (k - k) }
    #[formula]
    pub fn normalized_zero(a: Plane) -> Line { (a ^ a).normalized() }
    #[formula]
    pub fn overflow() -> T { 1e200 * 1e200 }
    #[formula]
    pub fn extra_argument(a: Plane) -> Plane { a.reverse(a) }
    #[formula]
    pub fn missing_argument(a: Plane) -> Line { a.meet() }
    #[formula]
    pub fn coordinates(x: T) -> Point { Point::new(x, x) }
    #[formula]
    pub fn no_new(x: T) -> Line { Line::new(x) }
    #[formula]
    pub fn formula_arguments(a: Plane) -> Plane { same(a, a) }
    #[formula]
    pub fn same(a: Plane) -> Plane { a }
    #[formula]
    pub fn tuple_operand(a: Plane) -> Plane { (a, a) * 2 }
    #[formula]
    pub fn private_overlap(a: Motor, b: Motor) -> T { a.overlap(b) }
    #[formula]
    pub fn private_dual_overlap(a: Motor, b: Motor) -> Pseudoscalar { Motor::pseudoscalar_overlap(a, b) }
    #[formula]
    pub fn private_excess(l: Line) -> Pseudoscalar { l.excess() }
}

fn main() {}
