use pga_runtime::pga3d::Point;

fn main() {
    let (single, double) = (Point::<f32>::ORIGIN, Point::<f64>::ORIGIN);
    let _ = single & double;
    let _ = single.transform(&single);
}
