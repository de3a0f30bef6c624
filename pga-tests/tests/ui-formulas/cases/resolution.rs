#![allow(dead_code)]

mod outside {
    pub const I: f64 = 12.5;
    pub const COUNT: i32 = 7;
}

#[pga_runtime::derive_algebra(p = 2)]
pub mod pga {
    use super::outside::*;

    #[formula]
    pub fn imported_blade(x: T) -> Multivector { x * I }
    #[formula]
    pub fn integer(x: T) -> T { x * (COUNT / 2) }
}

#[pga_runtime::derive_algebra(p = 2)]
pub mod conditional {
    #[cfg(any())]
    #[formula]
    fn twice(x: T) -> T { x * 2 }
    #[cfg(all())]
    fn twice(x: f32) -> f32 { x * 3.0 }
    #[formula]
    pub fn compiled_out(x: f32) -> f32 { twice(x) }
}

fn main() {}
