//! Euclidean space in one and in four dimensions.

use pga_runtime::derive_algebra;

#[derive_algebra(p = 1, r = 1)]
pub mod pga1d {}
#[derive_algebra(p = 4, r = 1)]
pub mod pga4d {}

#[test]
fn translations_add_to_coordinates() {
    let moved =
        pga1d::Motor::translation(pga1d::Direction::X * 3.0).transform(pga1d::Point::new(2.0));
    assert_eq!(moved.coords(), [5.0]);
    let moved = pga4d::Motor::translation([1.0, 2.0, 3.0, 4.0])
        .transform(pga4d::Point::new(4.0, 5.0, 6.0, 7.0));
    assert_eq!(moved.coords(), [5.0, 7.0, 9.0, 11.0]);
}
