use pga_runtime::derive_algebra;

#[derive_algebra(p = 3, r = 1, crate = "pga_runtime")]
pub mod pga {}

fn main() {
    let _ = pga::Point::new(1.0, 2.0, 3.0);
}
