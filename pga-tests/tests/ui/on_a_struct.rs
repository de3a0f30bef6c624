use pga_runtime::derive_algebra;

#[derive_algebra(p = 3, q = 0, r = 1)]
pub struct Pga;

fn main() {}
