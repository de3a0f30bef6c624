//! Prints a [`Real`] that has no formatting traits of its own.

use core::fmt::{Debug, Display, Formatter, LowerExp, Result};

use super::Real;

pub struct Printed<T>(pub T);

type Format<F> = fn(&F, &mut Formatter<'_>) -> Result;

impl<T: Real> Printed<T> {
    fn write(&self, f: &mut Formatter<'_>, single: Format<f32>, double: Format<f64>) -> Result {
        // As an `f64`, an `f32` would show digits that it does not have.
        let write_number = |value: f64, f: &mut Formatter<'_>| {
            let short = value as f32;
            if T::EPSILON >= f32::EPSILON.into() && f64::from(short) == value {
                single(&short, f)
            } else {
                double(&value, f)
            }
        };
        if T::__LANES <= 1 {
            return write_number(self.0.to_f64(), f);
        }
        for lane in 0..T::__LANES {
            f.write_str(if lane == 0 { "[" } else { ", " })?;
            write_number(self.0.__lane(lane), f)?;
        }
        f.write_str("]")
    }
}

impl<T: Real> Display for Printed<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.write(f, Display::fmt, Display::fmt)
    }
}

impl<T: Real> Debug for Printed<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.write(f, Debug::fmt, Debug::fmt)
    }
}

impl<T: Real> LowerExp for Printed<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.write(f, LowerExp::fmt, LowerExp::fmt)
    }
}
