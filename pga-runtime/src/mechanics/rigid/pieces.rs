//! Cutting a step that turns too far into equal pieces, of which there is a bounded number.

use crate::error::Error;
use crate::scalar::{Float, Real};
use crate::vector::{dot, scaled};

/// The longest turn, in radians, that the symplectic method takes in one piece.
pub const SYMPLECTIC_TURN: f64 = 0.5;

/// The same for Runge-Kutta, whose loss of energy adds up.
pub const RUNGE_KUTTA_TURN: f64 = 0.25;

const MAX_PIECES: i32 = 1 << 16;

pub(super) const TOO_FAR: Error = Error::OutOfRange {
    why: "the body turns too far in one step for the resulting state to be accurate, so take shorter steps",
};

/// The pieces for a turn by `angle`. They aim at half the `longest`, so that the spin may grow.
pub(super) fn count(angle: f64, longest: f64) -> Result<i32, Error> {
    let pieces = 2.0 * angle / longest;
    if pieces < f64::from(MAX_PIECES) {
        Ok(pieces as i32 + 1)
    } else {
        Err(TOO_FAR)
    }
}

/// Takes a step of `dt` in pieces, none of which starts or ends at a `spin` that would turn the
/// body by more than `longest` in its time. `advance` gets the start and the duration of a piece.
#[inline]
pub fn in_pieces<T: Float, B: Copy>(
    body: &mut B,
    dt: T,
    longest: f64,
    spin: impl Fn(&B) -> [T; 3],
    mut advance: impl FnMut(&mut B, T, T) -> Result<(), Error>,
) -> Result<(), Error> {
    let turn_squared = |body: &B, duration: T| {
        let turn = scaled(spin(body), duration);
        dot(turn, turn).to_f64()
    };
    let (start, at_start) = (*body, turn_squared(body, dt));
    let mut pieces = if at_start <= longest * longest {
        1
    } else {
        count(Real::sqrt(at_start), longest)?
    };
    let mut piece = 0;
    while piece < pieces {
        let duration = dt / T::from_i32(pieces);
        advance(body, duration * T::from_i32(piece), duration)?;
        piece += 1;
        // A piece that is far too long can overflow to NaN.
        let is_short_enough = turn_squared(body, duration) <= longest * longest;
        if !is_short_enough {
            if pieces == MAX_PIECES {
                return Err(TOO_FAR);
            }
            // A piece that was too long says little of the true spin, so the number only doubles.
            (*body, piece, pieces) = (start, 0, (2 * pieces).min(MAX_PIECES));
        }
    }
    Ok(())
}
