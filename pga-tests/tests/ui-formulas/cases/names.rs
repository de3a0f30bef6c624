#![allow(dead_code)]

#[pga_runtime::derive_algebra(p = 3, r = 1)]
pub mod pga {
    #[formula]
    pub fn variable(a: Plane) -> Plane { a + b }
    #[formula]
    pub fn out_of_scope(a: Plane) -> Plane { let c = { let b = a; b }; b }
    #[formula]
    pub fn undeclared(a: Plane) -> Plane { b = a; a }
    #[formula]
    pub fn blade() -> Plane { e4 }
    #[formula]
    pub fn method(a: Plane) -> Plane { a.normalize() }
    #[formula]
    pub fn method_of_another_type(a: Plane) -> Motor { a.exp() }
    #[formula]
    pub fn function(a: Plane) -> Plane { ordinary(a) }
    fn ordinary(a: Plane) -> Plane { a }
    #[formula]
    pub fn associated() -> Motor { Motor::random() }
    #[formula]
    pub fn constant() -> Line { Line::E1 }
    #[formula]
    pub fn field(a: Plane) -> T { a.x }
    #[formula]
    pub fn flipped_field(l: Line) -> T { l.e13 }
    #[formula]
    pub fn fixed_field(p: Position) -> T { p.e123 }
    #[formula]
    pub fn scalar_field(a: Plane) -> T { (a | a).s }
    #[formula]
    pub fn local_type(a: Plane) -> Plane { let b: Plain = a; b }
    #[formula]
    pub fn entry(a: (T, T)) -> T { a.2 }
    #[formula]
    pub fn pattern(a: (T, T)) -> T { let (x, y, z) = a; x }
    #[formula]
    pub fn missing_field(x: T) -> Plane { Plane { e1: x, e2: x, e3: x } }
    #[formula]
    pub fn repeated_field(x: T) -> Plane { Plane { e1: x, e1: x, ..Plane::ZERO } }
}

fn main() {
    let _ = pga::variable(pga::Plane::new(1.0, 0.0, 0.0, 0.0)).e1;
}
