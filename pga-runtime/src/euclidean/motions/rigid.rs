//! The nearest rigid versor in space, where its product with its reverse is a dual number.

use core::ops::{Add, Mul};

use super::series::inverse_root;
use crate::element::formulas::Excess;
use crate::element::linear::{Linear, Normed};
use crate::element::weighted::Weighted;
use crate::scalar::tolerance::{drift, is_near_one};
use crate::scalar::{Mask, Real};

/// `versor` times the inverse root of that dual number.
#[inline(always)]
pub fn normalized<T: Real, X, P, D>(versor: X) -> X
where
    X: Normed<T> + Excess<Output = P> + Mul<D, Output = X>,
    P: Linear<T> + Add<T, Output = D>,
{
    let (versor, squared) = versor.weighed();
    let inverse_norm = inverse_root(squared);
    let excess = versor.excess() * (inverse_norm * inverse_norm);
    versor * (excess * (inverse_norm * T::from_f64(-0.5)) + inverse_norm)
}

/// Whether that dual number is 1 to half the digits.
pub fn is_normalized<T: Real>(versor: impl Normed<T> + Excess<Output: Normed<T>>) -> bool {
    let allowed = drift::<T>() * versor.ideal_norm() + T::from_f64(8.0 * T::EPSILON);
    let [excess] = versor.excess().coefficients();
    (is_near_one(versor.norm_squared()) & excess.abs().at_most(allowed)).all() && versor.is_finite()
}
