use pga_runtime::derive_algebra;

#[derive_algebra(p = 1000000)]
pub mod pga {}

fn main() {
    let _ = pga::Point::new(1.0, 2.0, 3.0);
}
