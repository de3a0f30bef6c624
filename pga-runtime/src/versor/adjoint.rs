//! The matrices of a motion's action, and of that action's derivative.

use super::motion::Motion;
use crate::element::Element;
use crate::element::bracket::terms;
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::scalar::Real;
use crate::vector::rows_of;

/// The rows of the matrix that moves the coefficients of an `X`.
#[inline]
#[track_caller]
pub fn rows<M, X, const N: usize>(motion: M) -> [[M::Scalar; N]; N]
where
    M: Motion + Transform<X>,
    X: Element<N, Scalar = M::Scalar>,
{
    motion.debug_assert_unit();
    rows_of(|x| Transform::<X>::transform(motion, X::from_array(x)).to_array())
}

/// The same for its bivectors.
#[inline]
#[track_caller]
pub fn of_bivectors<M: Motion, const N: usize>(motion: M) -> [[M::Scalar; N]; N]
where
    M::Bivector: Element<N, Scalar = M::Scalar>,
{
    rows::<M, M::Bivector, N>(motion)
}

/// The Jacobians of a moved `point`, by a bivector `B` in the body's frame and by the point.
///
/// Its velocity is a `V`, and `rows` is the motion's matrix for that type.
#[inline(always)]
pub fn of_transform<T, B, P, V, const K: usize, const M: usize, const N: usize>(
    rows: [[T; N]; N],
    point: P,
) -> ([[T; K]; N], [[T; N]; N])
where
    T: Real,
    B: Element<K>,
    P: Element<M, Scalar = T>,
    V: Element<N>,
{
    let (doubled, mut by_pose) = (point.to_array().map(|x| x + x), [[T::ZERO; K]; N]);
    for (column, terms) in const { &terms::<B, P, V, K, M, N>() }.iter().enumerate() {
        for (term, x) in terms.iter().zip(doubled) {
            if let Some((field, is_negative)) = *term {
                let x = if is_negative { -x } else { x };
                for (sums, row) in by_pose.iter_mut().zip(&rows) {
                    sums[column] = sums[column] + row[field] * x;
                }
            }
        }
    }
    (by_pose, rows)
}
