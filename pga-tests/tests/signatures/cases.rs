//! Values that are known in closed form, and the inputs that are hardest to tell from singular.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_4};

use pga_runtime::{Error, derive_algebra, pga3d};
use pga_tests::{assert_close, in_both_precisions};

#[derive_algebra(p = 0, q = 3)]
pub mod negative {}
#[derive_algebra(p = 1, q = 1)]
pub mod split {}
#[derive_algebra(p = 2, q = 2)]
pub mod neutral {}
#[derive_algebra(p = 4, q = 1)]
pub mod conformal {}

in_both_precisions!(
    #[test]
    fn the_signature_picks_the_form_of_exp() {
        let turn = (negative::Bivector::<F>::E12 * FRAC_PI_4 as F).exp();
        assert_close(
            turn.to_array(),
            [FRAC_1_SQRT_2, FRAC_1_SQRT_2, 0.0, 0.0],
            2.0 * EPSILON,
        );
        let boost = split::Bivector::<F>::E12.exp();
        assert_close(boost.to_array(), [1f64.cosh(), 1f64.sinh()], 2.0 * EPSILON);
        assert_close((-boost).log().to_array(), [1.0], 4.0 * EPSILON);
    }

    #[test]
    fn a_bivector_with_complex_planes_has_a_real_exp_and_log() {
        use neutral::Bivector;
        // The turn and the boost annihilate each other, so their exponentials add.
        let (turn, boost) = (
            Bivector::<F>::E12 - Bivector::E34,
            Bivector::<F>::E13 + Bivector::E24,
        );
        assert_eq!(turn * boost, neutral::Even::ZERO);
        let bivector = turn * 0.6 + boost * 0.9;
        let expected = (turn * turn) * ((1.0 - 1.2f64.cos()) as F / 4.0)
            + turn * (1.2f64.sin() as F / 2.0)
            + (boost * boost) * ((1.8f64.cosh() - 1.0) as F / 4.0)
            + boost * (1.8f64.sinh() as F / 2.0)
            + 1.0;
        assert_close(
            bivector.exp().to_array(),
            expected.to_array().map(f64::from),
            8.0 * EPSILON,
        );
        assert_close(
            expected.log().to_array(),
            bivector.to_array().map(f64::from),
            16.0 * EPSILON,
        );
    }

    #[test]
    fn a_conformal_translation_far_from_the_origin_is_an_ordinary_versor() {
        use conformal::{Bivector, Even};
        let generator =
            (Bivector::<F>::E14 + Bivector::E15) * 150.3 + (Bivector::E24 + Bivector::E25) * 40.7;
        let translation = generator.exp();
        assert_eq!(translation, Even::from(generator) + 1.0);
        assert!(translation.is_normalized());
        assert_eq!(translation.try_inverse(), Ok(translation.reverse()));
        let log = translation.try_log().unwrap();
        assert_close(
            log.to_array(),
            generator.to_array().map(f64::from),
            150.0 * EPSILON,
        );
    }

    #[test]
    fn a_null_vector_is_singular_however_it_rounds() {
        for step in 0..200 {
            let (sin, cos) = (0.1 * step as F).sin_cos();
            let null = conformal::Vector::from_array([cos, sin, 0.0, 0.0, 1.0]) * 3.7;
            assert_eq!(null.try_inverse(), Err(Error::NotInvertible));
            assert_eq!(
                conformal::Multivector::from(null).try_inverse(),
                Err(Error::NotInvertible)
            );
        }
    }

    #[test]
    fn a_nearly_singular_element_loses_only_its_condition_number() {
        let x = neutral::Even::<F>::E1234 * (1023.0 / 1024.0) + 1.0;
        let inverse = x.try_inverse().unwrap() * (2047.0 / 1024.0 / 1024.0);
        assert_close(
            [inverse.s, inverse.e1234],
            [1.0, -1023.0 / 1024.0],
            2048.0 * EPSILON,
        );
    }

    #[test]
    fn a_multivector_of_space_divides() {
        use pga3d::{Motor, Multivector, Plane};
        let far = Multivector::from(Motor::<F>::translation([1e9, 0.0, 0.0]));
        assert_eq!(far.try_inverse(), Ok(far.reverse()));
        let x = Plane::<F>::E1 + 2.0;
        assert_close([(3.0 / x).s, (3.0 / x).e1], [2.0, -1.0], 4.0 * EPSILON);
        assert_eq!((x - 1.0).try_inverse(), Err(Error::NotInvertible));
        assert!(matches!(
            (x * F::NAN).try_inverse(),
            Err(Error::NotFinite { .. })
        ));
    }

    #[test]
    fn what_is_far_from_a_versor_has_no_logarithm() {
        let volume = neutral::Even::<F>::E1234;
        assert_eq!((volume * 0.5 + 1.0).try_log(), Err(Error::NotVersor));
        assert_eq!((volume + 1.0).try_normalized(), Err(Error::NotVersor));
        assert!(!(volume * 0.01 + 1.0).is_normalized());
    }
);

/// The series give the derivative where the closed forms are 0/0.
#[test]
fn exp_and_log_have_derivatives_at_zero() {
    use pga3d::DualNumber;
    let direction =
        conformal::Bivector::from_array([1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0]);
    let versor = direction.map(|x| DualNumber::variable(0.0) * x).exp();
    assert_eq!(versor.map(DualNumber::derivative), direction.into());
    assert_eq!(versor.log().map(DualNumber::derivative), direction);
    assert_eq!(
        versor.inverse().map(DualNumber::derivative),
        (-direction).into()
    );
}
