//! Each place where the paper's formula needs a correction under our conventions.

use std::f64::consts::{FRAC_PI_4, FRAC_PI_6};

use pga_runtime::pga2d;
use pga_runtime::pga3d::{Direction, DualNumber, Line, Motor, Plane, Point, Pseudoscalar};

use crate::{assert_element, assert_number};

pga_tests::in_both_precisions!(
    const I: Pseudoscalar<F> = Pseudoscalar::E0123;
    const X: Point<F> = Point::new(1.0, 0.0, 0.0);
    const Z_AXIS: Line<F> = Line::E12;

    /// The plane through the z axis whose normal is `angle` from +x.
    fn mirror(angle: f64) -> Plane<F> {
        Plane::new(angle.cos() as F, angle.sin() as F, 0.0, 0.0)
    }

    #[test]
    fn the_exponential_turns_clockwise() {
        let quarter = FRAC_PI_4 as F;
        assert_element((Z_AXIS * quarter).exp() >> X, [0.0, -1.0, 0.0, 1.0]);
        let turn = (pga2d::Point::ORIGIN * quarter).exp();
        assert_element(turn >> pga2d::Point::new(1.0, 0.0), [0.0, -1.0, 1.0]);
    }

    #[test]
    fn a_screw_of_positive_pitch_is_left_handed() {
        let twist = (1.0 + 2.0 * I) * Z_AXIS;
        let moved = (twist * FRAC_PI_4 as F).exp() >> X;
        assert_element(moved, [0.0, -1.0, 4.0 * FRAC_PI_4, 1.0]);
        assert_number(twist.pitch(), -2.0);
    }

    #[test]
    fn a_translator_needs_its_scalar() {
        let printed = (Point::<F>::ORIGIN & Direction::Z) * I;
        assert_element(
            (printed * X * Motor::from(printed).reverse()).point_part(),
            [0.0; 4],
        );
        assert_element((1.0 + 1.5 * printed) >> X, [1.0, 0.0, 3.0, 1.0]);
    }

    #[test]
    fn the_kaleidoscope_closes_at_minus_one() {
        let step = mirror(0.0) * mirror(FRAC_PI_6);
        let round = (1..6).fold(step, |product, _| product * step);
        assert_element(round + 1.0, [0.0; 8]);
        assert_element(round >> X, [1.0, 0.0, 0.0, 1.0]);
    }

    #[test]
    fn two_reflections_compose_from_the_right() {
        let (a, b) = (mirror(0.0), mirror(FRAC_PI_4));
        assert_element((b * (a * X * a) * b).point_part(), [0.0, 1.0, 0.0, 1.0]);
        assert_element((b * a) >> X, [0.0, 1.0, 0.0, 1.0]);
        assert_element((a * b) >> X, [0.0, -1.0, 0.0, 1.0]);
    }

    #[test]
    fn a_2d_point_times_i_is_minus_e0() {
        let polar = pga2d::Point::<F>::new(3.0, 4.0) * pga2d::Pseudoscalar::E012;
        assert_eq!(polar, -pga2d::Line::E0);
    }

    #[test]
    fn the_scalar_of_two_lines_is_minus_the_cosine() {
        let (cos, sin, distance) = (0.6, 0.8, 2.0);
        let x_axis = Line::<F>::E23;
        let other = Point::new(0.0, 0.0, distance as F) & Direction::new(cos as F, sin as F, 0.0);
        let product = x_axis * other;
        assert_number(product.s, -cos);
        assert_element(
            product.line_part(),
            [0.0, 0.0, -sin, 0.0, 0.0, -distance * cos],
        );
        assert_number(product.e0123, -distance * sin);
        assert_number((x_axis * -other).e0123, distance * sin);
    }

    #[test]
    fn the_commutator_is_half_the_difference() {
        let state = Z_AXIS * -0.5;
        assert_element((state * X - X * state).direction_part(), [0.0, 1.0, 0.0]);
        assert_element(state.commutator(X) * 2.0, [0.0, 1.0, 0.0]);
    }

    #[test]
    fn the_velocity_field_has_a_minus_sign() {
        let w = Line::<F>::from_array([1.0, 2.0, 3.0, 4.0, 5.0, 6.0]);
        let p = Point::new(7.0, -8.0, 9.0);
        // p × direction - moment
        assert_element(w.commutator(p), [-46.0, -17.0, 16.0]);
        assert_element(-(w & p) * I, [-46.0, -17.0, 16.0]);
    }

    #[test]
    fn a_particles_velocity_state_is_half_its_polar_spear() {
        let place = Point::<F>::new(1.0, 2.0, 3.0);
        let spear = place & Direction::new(4.0, 5.0, 6.0);
        assert_element((spear * I).commutator(place) * 2.0, [8.0, 10.0, 12.0]);
        assert_element((spear * I * 0.5).exp() >> place, [5.0, 7.0, 9.0, 1.0]);
    }

    #[test]
    fn the_derivative_of_a_power_has_its_own_exponent() {
        let x: DualNumber<F> = 2.0 + I;
        assert_element(x * x * x * x * x, [32.0, 5.0 * 16.0]);
    }

    #[test]
    fn a_projection_by_operators_can_have_weight_minus_one() {
        let p = Point::new(1.0, 2.0, 3.0);
        assert_element(((p | Z_AXIS) * Z_AXIS).point_part(), [0.0, 0.0, -3.0, -1.0]);
        assert_element(p.project_onto(Z_AXIS), [0.0, 0.0, 3.0, 1.0]);
    }

    #[test]
    fn the_distance_to_a_plane_is_an_ideal_norm() {
        let meet = Plane::new(1.0, 0.0, 0.0, -4.0) ^ X;
        assert_eq!(
            (meet.norm(), meet.ideal_norm(), meet.e0123),
            (0.0, 3.0, -3.0)
        );
    }

    #[test]
    fn acos_and_asin_lose_small_angles() {
        let small = EPSILON.sqrt() / 4.0;
        let (a, b) = (mirror(0.0), mirror(small));
        assert_eq!((a | b).acos(), 0.0);
        assert_number(a.angle(b) / small as F, 1.0);

        let right = std::f64::consts::FRAC_PI_2;
        let steep = Direction::new(small.cos() as F, small as F, 0.0);
        assert_eq!((a ^ steep).ideal_norm().asin(), right as F);
        assert_number(a.angle(steep), right - small);
    }
);
