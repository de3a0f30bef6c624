//! The numbers of `num-dual` as scalars.

use num_dual::{Dual, Dual2, Dual3, Dual64, DualNum, HyperDual64, HyperHyperDual64};
use pga_runtime::pga3d::{Direction, Motor, Rotor};
use pga_runtime::{Float, Real, Scalar};
use pga_tests::assert_close;

use crate::exponential::{Curve, plane, space};

impl<T: DualNum + Float> Curve for Dual2<T> {
    fn from_orders(orders: [f64; 3]) -> Self {
        let [value, first, second] = orders.map(<T as Real>::from_f64);
        Self::new(value, first, second)
    }

    fn to_orders(self) -> [f64; 3] {
        [self.re, self.v1, self.v2].map(Real::to_f64)
    }
}

/// The y coordinate of (1, 0, 0) turned about z, which is the sine.
fn height<T: Real>(angle: T) -> T {
    let rotor = Rotor::from_rotation_vector([T::ZERO, T::ZERO, angle]);
    rotor.transform(Direction::X).y()
}

#[test]
fn the_exponential_family_has_two_derivatives() {
    space::exp::<Dual2<f64>>();
    space::log::<Dual2<f64>>();
    space::sqrt::<Dual2<f32>>();
    plane::interpolate::<Dual2<f32>>();
}

#[test]
fn every_kind_of_number_differentiates_a_turn() {
    for angle in [0.0_f64, 1.0, 4.0] {
        let (sin, cos) = angle.sin_cos();
        let first = height(Dual64::from_re(angle).derivative());
        assert_close([first.re, first.eps], [sin, cos], 1e-15);
        let mixed = height(HyperDual64::from_re(angle).derivative1().derivative2());
        let nested = height(Dual::from_re(Dual64::from_re(angle).derivative()).derivative());
        assert_close([mixed.eps1eps2, nested.eps.eps], [-sin; 2], 2e-15);
        let third = height(Dual3::from_re(angle).derivative());
        let all = HyperHyperDual64::from_re(angle).derivative1().derivative2();
        let all = height(all.derivative3());
        assert_close([third.v3, all.eps1eps2eps3], [-cos; 2], 4e-15);
    }
}

#[test]
fn the_gradient_and_hessian_functions_take_a_construction() {
    fn turned<T: Real>(w: [T; 3]) -> T {
        Rotor::from_rotation_vector(w).transform(Direction::X).y()
    }
    let zero = nalgebra::Vector3::<f64>::zeros();
    let (_, gradient) = num_dual::gradient(|w| turned(w.into()), &zero);
    assert_eq!(gradient, nalgebra::Vector3::z());
    let (_, _, hessian) = num_dual::hessian(|w| turned(w.into()), &zero);
    assert_eq!(hessian.data.0, [[0.0, 0.5, 0.0], [0.5, 0.0, 0.0], [0.0; 3]]);
}

#[test]
fn atan2_has_derivatives_on_both_axes() {
    for (x, y) in [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0_f64)] {
        let angle = Real::atan2(Dual2::new(y, x, -y), Dual2::new(x, -y, -x));
        assert_eq!(angle.to_orders(), [y.atan2(x), 1.0, 0.0]);
    }
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "normalized()")]
fn a_motor_far_from_unit_is_still_caught() {
    let _ = (Motor::IDENTITY * Dual64::from_i32(2)).transform(Direction::X);
}
