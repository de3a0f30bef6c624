//! Extreme weights and exact cancellation, outside (2,0,1) and (3,0,1).

use pga_runtime::{Element, Error, Float, derive_algebra};
use pga_tests::{Random, in_both_precisions};

use crate::cases::{conformal, negative, neutral, split};
use crate::flat::{pga1d, pga4d};

#[derive_algebra(p = 1, q = 3)]
pub mod spacetime {}

#[track_caller]
fn assert_same<T: Float + Into<f64>, X: Element<N, Scalar = T>, const N: usize>(a: X, b: X) {
    let expected = b.to_array().map(Into::into);
    let size = expected.iter().fold(0.0, |size, x: &f64| x.abs().max(size));
    pga_tests::assert_close(a.to_array(), expected, 64.0 * T::EPSILON * size);
}

/// Scales by powers of two, which round nothing, so each method must give what it does at weight 1.
macro_rules! at_every_weight {
    ($($test:ident: $algebra:ident $vector:ident $bivector:ident;)*) => {$(
        #[test]
        fn $test() {
            use $algebra::{$vector, Multivector};
            let mut random = Random(4);
            let mut draw = |size: f64| (random.real() * size) as F;
            let mut versor = || $algebra::$bivector::ZERO.map(|_: F| draw(0.3)).exp();
            let (a, b) = (versor(), versor());
            let mirror = $vector::E1 + $vector::ZERO.map(|_: F| draw(0.2));
            let (x, all) = (mirror.map(|_| draw(1.0)), Multivector::ZERO.map(|_: F| draw(0.05)) + 1.0);
            for step in -19..=19 {
                let w = F::powi(2.0, step * F::MAX_EXP / 24);
                assert_same((mirror * w).transform(x), mirror.transform(x));
                assert_same((mirror * w).inverse() * w, mirror.inverse());
                assert_same((mirror * w).normalized(), mirror.normalized());
                assert_eq!((mirror * w).norm() / w, mirror.norm());
                assert_same((a * w).inverse() * w, a.inverse());
                assert_same((a * w).try_normalized().unwrap(), a);
                assert_same((a * w).log(), a.log());
                assert_same((a * w).sqrt(), a.sqrt());
                assert_same((a * w).interpolate(b * w, 0.3), a.interpolate(b, 0.3));
                assert_same((all * w).try_inverse().unwrap() * w, all.inverse());
            }
        }
    )*};
}

in_both_precisions!(
    at_every_weight! {
        of_negative_vectors: negative Vector Bivector;
        of_the_split_plane: split Vector Bivector;
        of_spacetime: spacetime Vector Bivector;
        of_neutral_space: neutral Vector Bivector;
        of_conformal_space: conformal Vector Bivector;
        of_four_dimensions: pga4d Hyperplane Plane;
        of_the_number_line: pga1d Point Pseudoscalar;
    }

    #[test]
    fn a_null_vector_has_no_norm_at_any_weight() {
        for power in [-F::MAX_EXP * 3 / 4, 0, F::MAX_EXP * 3 / 4] {
            let w = F::powi(2.0, power);
            for null in [[5.0, 3.0, 4.0, 0.0], [7.0, 2.0, 3.0, 6.0], [13.0, 0.0, 5.0, -12.0]] {
                let light = spacetime::Vector::from_array(null) * w;
                assert_eq!((light.norm(), light.ideal_norm()), (0.0, 0.0));
                assert_eq!(light.try_normalized(), Err(Error::Zero { what: "the norm" }));
                assert_eq!(light.try_inverse(), Err(Error::NotInvertible));
                assert!(!light.transform(spacetime::Vector::E1).is_finite());
            }
            let point = conformal::Vector::from_array([1.0, 2.0, 3.0, 6.5, 7.5]) * w;
            assert_eq!(point.norm(), 0.0);
        }
    }

    #[test]
    fn a_distant_conformal_plane_stays_unit() {
        let wall = conformal::Vector::<F>::from_array([1.0, 0.0, 0.0, 1500.0, 1500.0]);
        assert_eq!(wall.try_normalized(), Ok(wall));
    }

    #[test]
    fn a_vector_that_is_null_but_for_rounding_is_refused() {
        let mut random = Random(5);
        for _ in 0..200 {
            let [x, y, z] = random.reals();
            let time = (x * x + y * y + z * z).sqrt();
            let vector = |time| spacetime::Vector::from_array([time, x, y, z].map(|c| c as F));
            assert!(!vector(time).normalized().is_finite());
            assert_eq!(vector(time).try_normalized(), Err(Error::Zero { what: "the norm" }));
            assert!(vector(time * (1.0 + 32.0 * EPSILON)).try_normalized().is_ok());
        }
    }
);
