//! No rotation is no special case for derivatives either.

use pga_runtime::pga3d::{Direction, DualNumber, Motor, Plane, Rotor};
use pga_runtime::{EulerOrder, pga2d};
use pga_tests::{assert_close, in_both_precisions};

in_both_precisions!(
    const ZERO: DualNumber<F> = DualNumber::ZERO;
    const ONE: DualNumber<F> = DualNumber::ONE;

    #[track_caller]
    fn assert_slopes<const N: usize>(values: [DualNumber<F>; N], expected: [f64; N]) {
        assert_close(values.map(DualNumber::derivative), expected, 8.0 * EPSILON);
    }

    #[test]
    fn conversions_carry_derivatives_through_the_identity() {
        let t = DualNumber::variable(0.0);
        let rotor = Rotor::from_rotation_vector([t, t * 2.0, t * 3.0]);
        assert_slopes(rotor.to_rows()[1], [3.0, 0.0, -1.0]);
        assert_slopes(rotor.to_euler(EulerOrder::ZYX), [3.0, 2.0, 1.0]);
        for again in [
            rotor,
            Rotor::try_from_rows(rotor.to_rows()).unwrap(),
            Rotor::try_from_quat(rotor.to_quat()).unwrap(),
            Rotor::from_euler(EulerOrder::XYZ, [t, t * 2.0, t * 3.0]),
        ] {
            assert_slopes(again.to_rotation_vector(), [1.0, 2.0, 3.0]);
        }
        assert_slopes([pga2d::Rotor::from_complex([ONE, t]).to_angle()], [1.0]);
    }

    #[test]
    fn between_carries_derivatives_through_equal_elements() {
        let t = DualNumber::variable(0.0);
        let rotor = Rotor::between(Direction::X, Direction::new(ONE, t, ZERO)).unwrap();
        assert_slopes(rotor.to_rotation_vector(), [0.0, 0.0, 1.0]);
        let motor = Motor::between(Plane::E3, Plane::new(ZERO, ZERO, ONE, -t)).unwrap();
        assert_slopes(motor.offset().coords(), [0.0, 0.0, 1.0]);
    }

    #[test]
    fn a_blend_carries_the_derivative_of_a_weight_of_zero() {
        let t = DualNumber::variable(0.0);
        let shift = Motor::translation([ONE * 4.0, ZERO, ZERO]);
        let blend = Motor::blend(&[Motor::IDENTITY, shift], &[ONE - t, t]);
        assert_slopes(blend.offset().coords(), [4.0, 0.0, 0.0]);
    }
);
