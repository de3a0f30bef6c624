use pga_runtime::pga3d::{Line, Motor, Point, Position};

fn main() {
    let (motor, point) = (Motor::<f32>::IDENTITY, Point::<f32>::ORIGIN);
    let _ = (motor * point).coords();
    let _ = Line::from_points(motor * point, point);
    let _: Position = point.into();
    let _ = point.lerp(point, 0.5);
}
