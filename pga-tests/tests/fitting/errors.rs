//! Inputs that fix no motion.

use pga_runtime::pga3d::{Motor, Position};
use pga_runtime::{Error, pga2d};
use pga_tests::{Random, in_both_precisions};

in_both_precisions!(
    fn corner() -> [Position<F>; 4] {
        [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(Position::from)
    }

    fn message(result: Result<Motor<F>, Error>) -> String {
        result.unwrap_err().to_string()
    }

    #[test]
    fn empty_and_unequal_slices() {
        let points = corner();
        assert!(matches!(
            Motor::<F>::fit(&[], &[]),
            Err(Error::Empty { .. })
        ));
        assert!(matches!(
            pga2d::Motor::<F>::fit_weighted(&[], &[], &[]),
            Err(Error::Empty { .. })
        ));
        let mismatch = |left, right| Err(Error::LengthMismatch { left, right });
        assert_eq!(Motor::fit(&points, &points[..3]), mismatch(4, 3));
        assert_eq!(Motor::fit(&[], &points), mismatch(0, 4));
        assert_eq!(
            Motor::fit_weighted(&points, &points, &[1.0; 5]),
            mismatch(4, 5)
        );
    }

    #[test]
    fn points_that_are_collinear_but_for_rounding() {
        let mut random = Random(1);
        for scale in [1e-20, 1.0, 1e20] {
            for distance in [0.0, 1.0, 1e4] {
                for _ in 0..100 {
                    let [start, along] =
                        [distance, 1.0].map(|size| random.reals().map(|x| (x * size * scale) as F));
                    let step = pga_runtime::pga3d::Direction::from(along);
                    let line = random
                        .reals::<4>()
                        .map(|t| Position::from(start) + step * t as F);
                    assert_eq!(Motor::fit(&line, &corner()), Err(Error::Collinear));
                    assert_eq!(Motor::fit(&corner(), &line), Err(Error::Collinear));
                }
            }
        }
    }

    #[test]
    fn too_few_points() {
        let points = corner();
        for count in [1, 2] {
            assert_eq!(
                Motor::fit(&points[..count], &points[..count]),
                Err(Error::Collinear)
            );
        }
        let weights = [0.0, 1.0, 0.0, 1.0];
        assert_eq!(
            Motor::fit_weighted(&points, &points, &weights),
            Err(Error::Collinear)
        );
        for place in [0.0, 0.1] {
            let same = [pga2d::Position::<F>::new(place, place); 3];
            assert_eq!(pga2d::Motor::fit(&same, &same), Err(Error::Collinear));
        }
    }

    #[test]
    fn values_that_are_not_finite() {
        for bad in [F::NAN, F::INFINITY] {
            let (good, mut spoilt) = (corner(), corner());
            spoilt[3].e013 = bad;
            assert!(
                message(Motor::fit(&spoilt, &good)).starts_with("a point of `from` is not finite")
            );
            assert!(
                message(Motor::fit(&good, &spoilt)).starts_with("a point of `to` is not finite")
            );
            let weighted = Motor::fit_weighted(&good, &good, &[1.0, bad, 1.0, 1.0]);
            assert!(message(weighted).starts_with("a weight is not finite"));
        }
    }

    #[test]
    fn a_translation_too_large_to_hold() {
        let from = corner().map(|p| Position::new(1.0, p.x(), p.y()).map(|x| x * F::MAX));
        let to = from.map(|p| Position::new(-p.x(), p.y(), p.z()));
        assert!(message(Motor::fit(&from, &to)).starts_with("the translation is not finite"));
    }

    #[test]
    fn negative_and_zero_weights() {
        let fit = |weights: [F; 4]| message(Motor::fit_weighted(&corner(), &corner(), &weights));
        assert_eq!(fit([1.0, 1.0, -1e-9, 1.0]), "a weight must not be negative");
        assert_eq!(fit([0.0; 4]), "every weight is zero");
    }
);

#[test]
fn light_points_fix_the_rotation_or_are_named_as_too_light() {
    let turn = nalgebra::Rotation3::new(nalgebra::Vector3::new(0.4, -0.9, 0.6));
    let corners = [[0.0; 3], [0.6, 0.5, 0.7], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    let place = |point: nalgebra::Vector3<f64>| {
        Position::from_array(point.add_scalar(1e3).cast::<f32>().into())
    };
    let from = corners.map(|point| place(point.into()));
    let to = corners.map(|point| place(turn * nalgebra::Vector3::from(point)));
    for weights in [
        [1e30, 1.0, 1.0, 1.0],
        [1e10, 1e-30, 1e-30, 1e-30],
        [1e6, 1e6, 1.0, 1.0],
    ] {
        let motor = Motor::fit_weighted(&from, &to, &weights).unwrap();
        for (from, to) in from.into_iter().zip(to) {
            assert!(motor.transform(from).distance(to) < 1e-3, "{weights:?}");
        }
    }
    for weights in [[1e30, 1e30, 1.0, 1.0], [1e30, 1e-30, 1e-30, 1e-30]] {
        let outcome = Motor::fit_weighted(&from, &to, &weights);
        assert!(
            matches!(outcome, Err(Error::OutOfRange { .. })),
            "{weights:?}"
        );
    }
}
