//! The traits behind the methods that relate two elements.

use crate::error::Error;

/// The pairs that have a distance: points, lines and planes.
///
/// Each type has `distance` as an inherent method too, so only generic code imports this.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "there is no distance between `{Self}` and `{Rhs}`",
    label = "not a point, line or plane of the same algebra and scalar type",
    note = "a `Direction` has no place; for its size use `length`",
    note = "`motor * point` is only a product; to move the point, write `motor.transform(point)`"
)]
pub trait Distance<Rhs> {
    /// The scalar type.
    type Output;
    /// The least distance between the two, whatever their weights.
    fn distance(self, other: Rhs) -> Self::Output;

    /// The same, but euclidean lines and planes also count as parallel up to `angle` radians.
    #[inline]
    fn distance_with_tolerance(self, other: Rhs, angle: Self::Output) -> Self::Output
    where
        Self: Sized,
    {
        let _ = angle;
        self.distance(other)
    }
}

/// The pairs that have an angle: directions, lines and planes.
///
/// Each type has `angle` as an inherent method too, so only generic code imports this.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "there is no angle between `{Self}` and `{Rhs}`",
    label = "not a direction, line or plane of the same algebra and scalar type",
    note = "for the angle at `b` between positions `a` and `c`, write `(a - b).angle(c - b)`"
)]
pub trait Angle<Rhs> {
    /// The scalar type.
    type Output;
    /// The angle between the two in radians, whatever the size of their weights.
    fn angle(self, other: Rhs) -> Self::Output;
}

/// The pairs of which the first has an orthogonal projection onto the second.
///
/// Each type has `project_onto` as an inherent method too, so only generic code imports this.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be projected onto `{Target}`",
    label = "not a point, line or plane of the same algebra and scalar type",
    note = "only a `Direction` projects onto a `Direction`; `point & direction` makes a line of one"
)]
pub trait ProjectOnto<Target> {
    /// The projection, which keeps the orientation of `self` whatever the weight of `target`.
    #[must_use]
    fn project_onto(self, target: Target) -> Self;
}

/// The pairs of which the first has a part that its projection onto the second leaves out.
///
/// Each type has `reject_from` as an inherent method too, so only generic code imports this.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be rejected from `{Target}`",
    label = "not a point, line or plane of the same algebra and scalar type",
    note = "only a `Direction` is rejected from a `Direction`; `point & direction` makes a line of one"
)]
pub trait RejectFrom<Target> {
    /// `Direction` for a point, and otherwise `Self`.
    type Output;
    /// `self` minus its projection onto `target`.
    fn reject_from(self, target: Target) -> Self::Output;
}

/// A motion that can be found from an `X` and its image.
///
/// Each motion has `between` as an inherent function too, so only generic code needs this trait.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "there is no `{Self}` between two values of type `{X}`",
    note = "a `Motor` carries points, directions, lines and planes, a `Rotor` directions, and a `Translator` points"
)]
pub trait Between<X>: Sized {
    /// The motion that carries `a` onto `b`.
    ///
    /// # Errors
    ///
    /// If an element is zero or not finite, or is ideal where it must not be.
    fn between(a: X, b: X) -> Result<Self, Error>;
}

/// What errors call the two elements.
pub const NAMES: [&str; 2] = ["the first element", "the second element"];
