use pga_runtime::pga3d::Point;

fn main() {
    let point: Point = Point::new(1.0, 2.0, 3.0);
    let _ = point.meet(point);
}
