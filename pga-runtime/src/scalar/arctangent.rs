//! The angle of a vector for plain floats, with no call and no branch on its octant.

use core::f64::consts::{FRAC_PI_4, SQRT_2};

use super::Real;
use super::polynomial::{ARCTANGENT, polynomial};
use super::shorthand::is_single;

/// `ARCTANGENT` for `f64`, which gives the arctangent to 5.5e-18 of itself.
#[rustfmt::skip]
const DOUBLE: [f64; 11] = [
    -0.3333333333333333, 0.19999999999995513, -0.1428571428466518, 0.11111111015146714,
    -0.0909090457366906, 0.07692183087342026, -0.06664509989818045, 0.058581362519061465,
    -0.05085383488842831, 0.03922974453661223, -0.019174543572021332,
];

/// What `FRAC_PI_4` lacks of π/4. Its own last three bits are zero, so its multiples are exact.
const REST_OF_AN_EIGHTH: f64 = 3.061616997868383e-17;

/// For each sixteenth of a turn above the x axis, the nearest multiple of π/4 in two parts, and
/// the sign of the angle from that. The bits of an index say whether the vector is near a
/// diagonal, is steep, and points left.
const SECTORS: [[f64; 3]; 8] = {
    let (mut sectors, mut index) = ([[0.0; 3]; 8], 0);
    while index < 8 {
        let (mut eighths, mut sign) = ((index & 1) as f64, 1.0);
        if index & 2 != 0 {
            (eighths, sign) = (2.0 - eighths, -sign);
        }
        if index & 4 != 0 {
            (eighths, sign) = (4.0 - eighths, -sign);
        }
        sectors[index] = [eighths * FRAC_PI_4, eighths * REST_OF_AN_EIGHTH, sign];
        index += 1;
    }
    sectors
};

/// `y.atan2(x)`. It works in `f64`, so an `f32` result is rounded only once.
#[inline(always)]
pub fn of_floats<T: Real<Mask = bool>>(y: T, x: T) -> T {
    let (rise, run) = (y.abs(), x.abs());
    let is_steep = run.less_than(rise);
    let short = T::select(is_steep, run, rise).to_f64();
    let long = T::select(rise.less_than(run), run, rise).to_f64();
    if !(rise + run).__is_within(T::MIN_POSITIVE, 1.0 / T::MIN_POSITIVE) {
        return super::rarely(move || y.atan2(x));
    }
    let is_diagonal = short > long * (SQRT_2 - 1.0);
    let slope = [0.0, 1.0][usize::from(is_diagonal)];
    let t = (short - slope * long) / (long + slope * short);
    let series = if is_single::<T>() {
        polynomial::<f64, 5>(&ARCTANGENT, t * t)
    } else {
        polynomial::<f64, 11>(&DOUBLE, t * t)
    };
    let sector = usize::from(is_diagonal)
        | usize::from(is_steep) << 1
        | usize::from(x.less_than(T::ZERO)) << 2;
    let [base, rest, sign] = SECTORS[sector];
    let t = t * sign;
    T::from_f64((base + (t + (rest + t * t * t * series))).copysign(y.to_f64()))
}
