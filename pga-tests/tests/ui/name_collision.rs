use pga_runtime::derive_algebra;

#[derive_algebra(p = 2, r = 1)]
pub mod pga {
    pub struct Point;
}

fn main() {
    let _ = pga::Point::new(1.0, 2.0);
}
