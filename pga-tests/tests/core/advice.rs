//! The items that exist for their error messages leave the user's own of those names alone.

use pga::{Motor, Point, Position};

#[pga_runtime::derive_algebra(p = 2, r = 1)]
mod pga {}

impl From<Point> for Position {
    fn from(point: Point) -> Self {
        point.to_position()
    }
}

impl<T: pga_runtime::Scalar> From<Motor<T>> for Point<T> {
    fn from(product: Motor<T>) -> Self {
        product.point_part()
    }
}

trait Extension {
    fn x(self) -> f32;
}

impl Extension for Motor {
    fn x(self) -> f32 {
        self.e20
    }
}

#[test]
fn the_user_can_write_what_the_advice_is_about() {
    let point = Point::new(3.0, 4.0);
    assert_eq!(Position::from(point * 2.0).coords(), [3.0, 4.0]);
    let product = Motor::IDENTITY * point;
    assert_eq!(Point::from(product), point);
    assert_eq!(product.x(), 3.0);
}
