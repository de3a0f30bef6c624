//! Traits that nothing implements. An item with one as its bound turns a mistake into this message.
//!
//! Behind an `Into` the compiler prints only the name, so that gives the fix too.

/// For what takes `motor * point` for a point.
#[diagnostic::on_unimplemented(
    message = "this is a `{Self}`, and not a point",
    note = "`motor * point` is only a product; to move the point, write `motor.transform(point)`",
    note = "to keep the components that a point has, call `point_part()`"
)]
pub trait MovePointsWithTransform {}

/// For what takes a `Point` for a `Position`.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` may have any weight, so it is not a `Position`",
    note = "call `to_position()`, which divides by the weight"
)]
pub trait CallToPositionFirst {}
