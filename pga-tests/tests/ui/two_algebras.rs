use pga_runtime::derive_algebra;

#[derive_algebra(p = 1, r = 1)]
pub mod first {}
#[derive_algebra(p = 1, r = 1)]
pub mod second {}

fn main() {
    let _: second::Point = first::Point::<f32>::ORIGIN;
}
