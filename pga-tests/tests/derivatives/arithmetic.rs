//! The operators, on values small enough to differentiate by hand.

use pga_runtime::pga3d::{DualNumber, Pseudoscalar};
use pga_runtime::{Gradient, Real, pga2d, pga3d};
use pga_tests::{assert_close, in_both_precisions};

use crate::{line, orders, own};

macro_rules! in_each_algebra {
    ($($algebra:ident)*) => {$({
        use $algebra::DualNumber;
        let x = DualNumber::<F>::variable(2.0);
        let y = x * x * x - DualNumber::constant(5.0) * x;
        assert_eq!([y.value(), y.derivative()], [-2.0, 7.0]);
        assert_eq!((3.0 * x + 1.0).to_array(), [7.0, 3.0]);
        assert_eq!((1.0 + x * 3.0).to_array(), [7.0, 3.0]);
        assert_eq!((5.0 - x / 4.0).to_array(), [4.5, -0.25]);
        assert_eq!((8.0 / x - 1.0).to_array(), [3.0, -2.0]);
        assert_eq!((-x / (x + 2.0)).to_array(), [-0.5, -0.125]);
        assert_eq!((x * 8.0).sqrt().to_array(), [4.0, 1.0]);
        let twice = DualNumber::variable(x);
        assert_eq!(twice.powi(4).derivative().to_array(), [32.0, 48.0]);
    })*};
}

in_both_precisions!(
    #[test]
    fn every_euclidean_algebra_differentiates() {
        in_each_algebra!(pga3d pga2d own line);
    }

    #[test]
    fn the_derivative_is_the_coefficient_of_the_pseudoscalar() {
        let x = Pseudoscalar::<F>::E0123 + 3.0;
        assert_eq!(x, DualNumber::variable(3.0));
        for k in 1..8 {
            let expected = [F::powi(3.0, k), k as F * F::powi(3.0, k - 1)];
            let power = x.powi(k);
            assert_eq!([power.s, power.e0123], expected);
        }
    }

    #[test]
    fn nested_numbers_mix_with_plain_ones() {
        let x = DualNumber::variable(DualNumber::<F>::variable(2.0));
        assert_eq!(orders(3.0 * x * x + 1.0), [13.0, 12.0, 6.0]);
        assert_eq!(orders(1.0 + x * x * 3.0), [13.0, 12.0, 6.0]);
        assert_eq!(orders(5.0 - x * x / 4.0), [4.0, -1.0, -0.5]);
        assert_eq!(orders(8.0 / x - 1.0), [3.0, -2.0, 2.0]);
        let third = DualNumber::variable(x).powi(5);
        assert_eq!(third.derivative().derivative().derivative(), 240.0);
    }

    #[test]
    fn assigning_operators_and_sums() {
        let x = DualNumber::<F>::variable(2.0);
        let [u, v] = Gradient::<F, 2>::variables([2.0, 4.0]);
        let (mut a, mut b) = (x, u);
        a *= x;
        a += 4.0;
        a -= x;
        a /= 2.0;
        b *= u;
        b += 4.0;
        b -= v;
        b /= 2.0;
        assert_eq!(a, DualNumber::new(3.0, 1.5));
        assert_eq!(b, Gradient::new(2.0, [2.0, -0.5]));
        let sum: Gradient<F, 2> = [u, v, u].into_iter().sum();
        assert_eq!(sum, Gradient::new(8.0, [2.0, 1.0]));
    }

    #[test]
    fn a_gradient_comes_in_one_pass() {
        let [x, y, z] = Gradient::<F, 3>::variables([1.0, 2.0, 4.0]);
        assert_eq!(x * y / z, Gradient::new(0.5, [0.5, 0.25, -0.125]));
        assert_eq!(3.0 * x - y * 2.0, Gradient::new(-1.0, [3.0, -2.0, 0.0]));
        assert_eq!(1.0 - 8.0 / z, Gradient::new(-1.0, [0.0, 0.0, 0.5]));
        assert_eq!(1.0 + -x - 3.0, Gradient::new(-3.0, [-1.0, 0.0, 0.0]));
        assert_close(y.atan2(x).derivatives(), [-0.4, 0.2, 0.0], 2.0 * EPSILON);
    }

    #[test]
    fn nested_gradients_give_the_hessian() {
        let [x, y] = Gradient::variables(Gradient::<F, 2>::variables([3.0, 2.0]));
        let f = 2.0 * x * x * y + 8.0 / y - 1.0;
        assert_eq!(f.value(), Gradient::new(39.0, [24.0, 16.0]));
        let hessian = f.derivatives().map(Gradient::derivatives);
        assert_eq!(hessian, [[8.0, 12.0], [12.0, 2.0]]);
    }

    #[test]
    fn comparisons_see_only_values() {
        let (a, b) = (DualNumber::<F>::new(1.0, 9.0), DualNumber::new(1.0, -9.0));
        assert!(a.at_most(b) && b.at_most(a) && !b.less_than(a));
        assert_eq!((a.max(b), a.min(b)), (a, a));
        assert_eq!((a.max(b + 1.0), a.min(b - 1.0)), (b + 1.0, b - 1.0));
        assert_eq!((-a).abs(), a);
    }
);

#[test]
fn bare_literals_infer() {
    let x = DualNumber::variable(0.0);
    let y = x.sin() * 2.0 + x.exp();
    assert_eq!((y.value(), y.derivative()), (1.0, 3.0));
    let [u, v] = Gradient::variables([3.0, 4.0]);
    assert_eq!((u * v + 1.0).derivatives(), [4.0, 3.0]);
}

#[test]
fn integers_differentiate_polynomials() {
    let x = DualNumber::variable(DualNumber::variable(3_i64));
    assert_eq!(orders(x * x * x - x * 2), [21, 25, 18]);
}

#[test]
fn numbers_print_with_their_derivatives() {
    let [x, y] = Gradient::variables([0.5, 4.0]);
    assert_eq!(format!("{:.1}", x * y), "2.0 + [4.0, 0.5] ε");
    assert_eq!(DualNumber::new(2.0, -3.0).to_string(), "2 - 3 e0123");
}
