use pga_runtime::pga3d::{Plane, Point};

fn main() {
    let (single, double) = (Point::<f32>::ORIGIN, Point::<f64>::ORIGIN);
    let _ = single & double;
    let _ = Plane::<f32>::E1.transform(&single);
}
