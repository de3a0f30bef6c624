#![allow(dead_code)]

#[pga_runtime::derive_algebra(p = 2, r = 1)]
pub mod pga {
    #[formula]
    pub fn remainder(x: T) -> T { x * (1 / 2) }
    #[formula]
    pub fn remainder_as_result() -> T { 7 / 2 }
    #[formula]
    pub fn bits(x: T) -> T { x * (2 ^ 3) }
    #[formula]
    pub fn not_an_integer(x: T) -> T { T::from_i32(x) }
    #[formula]
    pub fn cast(x: T) -> T { x as f32 }
    #[formula]
    pub fn too_large() -> T { 1e39f32 }
    #[formula]
    pub fn other_scalar() -> T { Direction::<i32>::X.x() / 2 }
    #[formula]
    pub fn undecided(mirror: Line, p: Position) -> Multivector { mirror.transform(p.into()) }

    #[blades(e1, e2)]
    pub struct Spoke;

    impl Spoke {
        fn norm(self) -> f32 { self.e1.abs() + self.e2.abs() }
    }

    impl core::ops::Mul for Spoke {
        type Output = f32;
        fn mul(self, other: Self) -> f32 { self.e1 * other.e1 }
    }

    trait Undo { fn inverse(self) -> Self; }
    impl Undo for f32 { fn inverse(self) -> f32 { -self } }

    #[formula]
    pub fn own_method(a: Spoke) -> f32 { a.norm() }
    #[formula]
    pub fn own_operator(a: Spoke) -> f32 { a * a }
    #[formula]
    pub fn own_trait(x: f32) -> f32 { x.inverse() }
}

fn main() {}
