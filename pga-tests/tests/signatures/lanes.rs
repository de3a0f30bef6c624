//! SIMD lanes that each take a different branch give what single numbers do.

use std::array::from_fn;
use std::f64::consts::FRAC_PI_2;

use pga_tests::{Random, assert_close};
use wide::f64x4;

#[pga_runtime::derive_algebra(p = 5, r = 1)]
pub mod pga5d {}

/// Checks `function` on four arrays, together and apart.
#[track_caller]
fn assert_lanes_agree<const N: usize, const M: usize>(
    inputs: [[f64; N]; 4],
    together: fn([f64x4; N]) -> [f64x4; M],
    apart: fn([f64; N]) -> [f64; M],
) {
    let results = together(from_fn(|i| f64x4::from(inputs.map(|input| input[i]))));
    for (lane, input) in inputs.into_iter().enumerate() {
        assert_close(
            results.map(|result| result.to_array()[lane]),
            apart(input),
            1e-11,
        );
    }
}

macro_rules! lanes_agree {
    ($name:ident: $bivector:ty, $even:ty) => {
        #[test]
        fn $name() {
            type Bivector<T> = $bivector;
            type Even<T> = $even;
            let mut random = Random(9);
            let mut any = |size| Bivector::from_array(random.reals()) * size;
            let steep = Bivector::E12 * (FRAC_PI_2 - 0.01) + Bivector::E34 * 1.5;
            let bivectors = [Bivector::ZERO, any(0.2), any(0.9), steep];
            let versors = bivectors.map(|bivector| bivector.exp().to_array());
            let others = [1.0, 0.0, 1e-3, 1e3].map(|size| (Even::from_array(random.reals()) * size + 1.0).to_array());
            lanes_agree!(bivectors.map(Bivector::to_array), Bivector exp);
            lanes_agree!(versors, Even log sqrt normalized inverse);
            lanes_agree!(others, Even inverse);
        }
    };
    ($inputs:expr, $type:ident $($method:ident)*) => {$(
        assert_lanes_agree(
            $inputs,
            |x| $type::from_array(x).$method().to_array(),
            |x| $type::from_array(x).$method().to_array(),
        );
    )*};
}

lanes_agree!(in_closed_form: super::cases::conformal::Bivector<T>, super::cases::conformal::Even<T>);
lanes_agree!(by_iteration: pga5d::Bivector<T>, pga5d::Motor<T>);
