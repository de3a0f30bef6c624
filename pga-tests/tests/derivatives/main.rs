//! Dual numbers and gradients, alone and as the scalars of the algebras.

mod arithmetic;
mod constructions;
mod elementary;
mod exponential;
#[cfg(feature = "num-dual")]
mod num_dual;
mod prelude;
mod real_functions;

use pga_runtime::pga3d::DualNumber;

/// A user's own copy of the plane.
#[pga_runtime::derive_algebra(p = 2, q = 0, r = 1)]
pub mod own {}

/// The line, where a dual number and a motor have the same blades.
#[pga_runtime::derive_algebra(p = 1, q = 0, r = 1)]
pub mod line {}

/// A number that carries first and second derivatives.
type Second<T> = DualNumber<DualNumber<T>>;

/// The value with its first and second derivatives.
fn orders<T: pga_runtime::Scalar>(x: Second<T>) -> [T; 3] {
    let slope = x.derivative();
    [x.value().value(), slope.value(), slope.derivative()]
}

/// The value of `f` at `x` and its first two derivatives, by central differences of order 8.
fn differences<const N: usize>(f: impl Fn(f64) -> [f64; N], x: f64, step: f64) -> [[f64; N]; 3] {
    const FIRST: [f64; 4] = [4.0 / 5.0, -1.0 / 5.0, 4.0 / 105.0, -1.0 / 280.0];
    const SECOND: [f64; 4] = [8.0 / 5.0, -1.0 / 5.0, 8.0 / 315.0, -1.0 / 560.0];
    let (value, mut first, mut second) = (f(x), [0.0; N], [0.0; N]);
    for k in 0..4 {
        let reach = (k + 1) as f64 * step;
        let (ahead, behind) = (f(x + reach), f(x - reach));
        for i in 0..N {
            first[i] += FIRST[k] * (ahead[i] - behind[i]) / step;
            second[i] += SECOND[k] * (ahead[i] + behind[i] - 2.0 * value[i]) / (step * step);
        }
    }
    [value, first, second]
}
