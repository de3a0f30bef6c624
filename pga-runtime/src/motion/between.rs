//! The motion that carries one element onto another.
//!
//! It is the square root of `b / a`, but that formula is 0/0 for opposite elements and loses
//! its digits near them. So the turn is found from the two directions alone, and the
//! translation after it.

use super::turn::Turn;
use crate::arrays::{
    add_scaled, difference, dot, largest, length, require_nonzero, resized, scaled, unit,
    unit_and_length,
};
use crate::range::moderating_factor;
use crate::{Error, Float};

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

/// A turn about a point, and where that point then goes.
pub type Carry<T, const N: usize> = (Turn<T, N>, [[T; N]; 2]);

/// How many times the elements' own distance from the origin they may slide along themselves.
const REACH: i32 = 16;

/// Refuses an element that is zero, ideal or not finite, given the part that has no `e0`.
pub fn require_weight<T: Float>(all: &[T], weight: &[T], what: &'static str) -> Result<(), Error> {
    require_nonzero(all, what)?;
    if largest(weight).at_most(T::ZERO) {
        return Err(Error::Ideal { what });
    }
    Ok(())
}

/// The least turn from one direction to another.
#[inline]
pub fn directions<T: Float, const N: usize>(a: [T; N], b: [T; N]) -> Result<Turn<T, N>, Error> {
    require_nonzero(&a, NAMES[0])?;
    require_nonzero(&b, NAMES[1])?;
    Ok(Turn::between(unit(a), unit(b), [T::ZERO; N]))
}

/// The turn about the meet of two hyperplanes, where `M` is `N + 1`.
pub fn hyperplanes<T: Float, const N: usize, const M: usize>(
    a: [T; M],
    b: [T; M],
) -> Result<Carry<T, N>, Error> {
    let read = |plane: [T; M], what| {
        require_weight(&plane, &plane[..N], what)?;
        let plane = scaled(plane, moderating_factor(resized::<T, M, N>(plane)));
        let (normal, weight) = unit_and_length(resized::<T, M, N>(plane));
        Ok((normal, -plane[N] / weight))
    };
    let ((from, start), (to, end)) = (read(a, NAMES[0])?, read(b, NAMES[1])?);
    let turn = Turn::between(from, to, [T::ZERO; N]);
    // This lies in the second hyperplane, and is as long as the sine of half the angle.
    let sine_squared = dot(turn.half_gap, turn.half_gap);
    let along = add_scaled(scaled(turn.half_gap, turn.cos), turn.bisector, sine_squared);
    let slide = bounded_slide(start + end, turn.cos, start.abs() + end.abs());
    Ok((
        turn,
        [
            scaled(from, start),
            add_scaled(scaled(to, end), along, slide),
        ],
    ))
}

/// The screw about the common normal of two lines, each a direction and its point nearest the origin.
pub fn lines<T: Float, const N: usize>(
    [from, start]: [[T; N]; 2],
    [to, end]: [[T; N]; 2],
) -> Carry<T, N> {
    let (to, gap) = (unit(to), difference(start, end));
    // Opposite lines turn within the plane that holds both, which leaves nothing to slide.
    let turn = Turn::between(unit(from), to, gap);
    let slide = bounded_slide(
        dot(gap, turn.bisector),
        turn.cos,
        length(start) + length(end),
    );
    (turn, [start, add_scaled(end, to, slide)])
}

/// `lever / cos`, up to a reach. Beyond it, the value falls to 0 as the quotient grows.
///
/// The meet of nearly opposite elements runs off to infinity, and a turn about it would
/// lose every digit. Any slide carries one onto the other, so this one fades with no step.
fn bounded_slide<T: Float>(lever: T, cos: T, scale: T) -> T {
    let reach = scale * T::from_i32(REACH);
    if cos.at_most(T::ZERO) {
        T::ZERO
    } else if lever.abs().at_most(reach * cos) {
        lever / cos
    } else {
        reach * (reach * cos / lever)
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_between {
    (sliding) => {
        $crate::__pga_between! { @function Motor
            /// The motion that carries `a` onto `b`, whatever their weights.
            ///
            /// - Points give a translation, and directions the least turn about the origin.
            /// - Planes, and lines in 2D, give the turn about their meet.
            /// - Lines in space give the screw about their common normal.
            /// - Parallel elements give the shortest translation, and opposite ones a half turn.
            ///
            /// Both are of one type: to pair a `Position` with a `Point`, widen it with `into()`.
            ///
            /// Orientation counts, but for the sign of a point's weight. Where nearly opposite
            /// elements meet very far away, the turn is about a nearer axis, to keep its digits.
            ///
            /// # Errors
            ///
            /// If an element is zero, not finite or ideal. Two ideal points count as directions.
        }
        $crate::__pga_between! { @function Translator
            /// The translation from the point `a` to the point `b`, whatever their weights.
            ///
            /// # Errors
            ///
            /// If a point is zero, not finite or ideal.
        }

        impl<T: Float> $crate::Between<Position<T>> for Translator<T> {
            #[inline]
            fn between(a: Position<T>, b: Position<T>) -> Result<Self, Error> {
                Self::between(Point::from(a), Point::from(b))
            }
        }

        impl<T: Float> $crate::Between<Point<T>> for Translator<T> {
            #[inline]
            fn between(a: Point<T>, b: Point<T>) -> Result<Self, Error> {
                use $crate::__private::{arrays, motion::between};
                between::require_weight(&a.to_array(), &[a.weight()], between::NAMES[0])?;
                between::require_weight(&b.to_array(), &[b.weight()], between::NAMES[1])?;
                arrays::representable(Self::translation(arrays::difference(b.coords(), a.coords())))
            }
        }

        impl<T: Float> $crate::Between<Position<T>> for Motor<T> {
            #[inline]
            fn between(a: Position<T>, b: Position<T>) -> Result<Self, Error> {
                Translator::between(a, b).map(Self::from)
            }
        }

        impl<T: Float> $crate::Between<Point<T>> for Motor<T> {
            #[inline]
            fn between(a: Point<T>, b: Point<T>) -> Result<Self, Error> {
                if (a.weight().abs() + b.weight().abs()).at_most(T::ZERO) {
                    return Self::between(a.direction_part(), b.direction_part());
                }
                Translator::between(a, b).map(Self::from)
            }
        }
    };
    (number_line) => {
        impl<T: Float> $crate::Between<Direction<T>> for Motor<T> {
            fn between(a: Direction<T>, b: Direction<T>) -> Result<Self, Error> {
                let turn = $crate::__private::motion::between::directions(a.coords(), b.coords())?;
                if turn.cos.at_most(T::ZERO) {
                    return Err(Error::Degenerate { why: "no motion of a line reverses a direction" });
                }
                Ok(Self::IDENTITY)
            }
        }
    };
    (turning $n:tt) => {
        $crate::__pga_between! { @function Rotor
            /// The least turn from the direction `a` to the direction `b`, whatever their lengths.
            ///
            /// Opposite directions give a half turn.
            ///
            /// # Errors
            ///
            /// If a direction is zero or not finite.
        }

        #[inline]
        fn rotor_of_turn<T: Real>(turn: $crate::__private::motion::turn::Turn<T, $n>) -> Rotor<T> {
            let mirror = |normal| Vector::from_array($crate::__private::arrays::resized(normal));
            ((mirror(turn.bisector) ^ mirror(turn.half_gap)) + turn.cos).rotor_part()
        }

        /// The motor with this rotation that takes `from` to `to`.
        #[inline]
        fn motor_carrying<T: Real>(rotor: Rotor<T>, [from, to]: [[T; $n]; 2]) -> Result<Motor<T>, Error> {
            let offset = Direction::from(to) - rotor.transform(Direction::from(from));
            $crate::__private::arrays::representable(Translator::translation(offset) * rotor)
        }

        impl<T: Float> $crate::Between<Direction<T>> for Rotor<T> {
            #[inline]
            fn between(a: Direction<T>, b: Direction<T>) -> Result<Self, Error> {
                $crate::__private::motion::between::directions(a.coords(), b.coords()).map(rotor_of_turn)
            }
        }

        impl<T: Float> $crate::Between<Direction<T>> for Motor<T> {
            #[inline]
            fn between(a: Direction<T>, b: Direction<T>) -> Result<Self, Error> {
                Rotor::between(a, b).map(Self::from)
            }
        }

        impl<T: Float> $crate::Between<Vector<T>> for Motor<T> {
            fn between(a: Vector<T>, b: Vector<T>) -> Result<Self, Error> {
                let (turn, points) = $crate::__private::motion::between::hyperplanes(a.to_array(), b.to_array())?;
                motor_carrying(rotor_of_turn(turn), points)
            }
        }
    };
    (lines) => {
        impl<T: Float> $crate::Between<Line<T>> for Motor<T> {
            fn between(a: Line<T>, b: Line<T>) -> Result<Self, Error> {
                use $crate::__private::motion::between;
                let read = |line: Line<T>, what| {
                    let direction = line.direction().coords();
                    between::require_weight(&line.to_array(), &direction, what)?;
                    let line = line.as_target();
                    Ok([direction, ((line | Position::<T>::ORIGIN) ^ line).coords()])
                };
                let (turn, points) = between::lines(read(a, between::NAMES[0])?, read(b, between::NAMES[1])?);
                motor_carrying(rotor_of_turn(turn), points)
            }
        }
    };
    (@function $name:ident $(#[$doc:meta])*) => {
        impl<T> $name<T> {
            $(#[$doc])*
            #[inline]
            pub fn between<X>(a: X, b: X) -> Result<Self, Error>
            where
                Self: $crate::Between<X>,
            {
                $crate::Between::between(a, b)
            }
        }
    };
}
