use pga_runtime::pga3d::{Motor, Point};

fn main() {
    let (single, double) = (Point::<f32>::ORIGIN, Point::<f64>::ORIGIN);
    let _ = single & double;
    let _ = Motor::<f32>::IDENTITY.transform(&single);
}
