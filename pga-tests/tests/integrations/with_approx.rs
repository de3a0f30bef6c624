//! Both versions of approx.

use pga_runtime::{up_to_sign, up_to_weight};

macro_rules! tests {
    ($module:ident $version:ident) => {
        mod $module {
            use super::*;
            use $version::{
                abs_diff_eq, assert_abs_diff_eq, assert_relative_eq, assert_ulps_eq, relative_eq,
                ulps_eq,
            };

            in_every_module!(
                #[test]
                fn every_coefficient_counts() {
                    let x = pga3d::Multivector::<F>::from_array([1.0; 16]);
                    for field in 0..16 {
                        let nudged = |by: F| {
                            let mut values = x.to_array();
                            values[field] += by;
                            pga3d::Multivector::from_array(values)
                        };
                        assert_ulps_eq!(x, nudged(2.0 * F::EPSILON));
                        assert_relative_eq!(x, nudged(F::EPSILON));
                        assert_abs_diff_eq!(x, nudged(0.01), epsilon = 0.02);
                        assert_relative_eq!(x * 1e6, nudged(0.01) * 1e6, max_relative = 0.02);
                        assert!(
                            !abs_diff_eq!(x, nudged(0.01))
                                && !relative_eq!(x, nudged(0.01))
                                && !ulps_eq!(x, nudged(0.01))
                        );
                        assert!(!abs_diff_eq!(x, nudged(F::NAN), epsilon = 9.0));
                    }
                }

                #[test]
                fn a_motor_equals_its_negative_only_up_to_sign() {
                    let turn =
                        |angle| pga2d::Motor::<F>::rotation(pga2d::Point::new(1.0, 2.0), angle);
                    let (a, b) = (turn(0.5), turn(0.5 + std::f64::consts::TAU as F));
                    assert!(!relative_eq!(a, b, epsilon = 1e-5));
                    assert_relative_eq!(up_to_sign(a), up_to_sign(b), epsilon = 1e-5);
                    assert_ulps_eq!(up_to_sign(a), up_to_sign(-a));
                    assert_eq!(up_to_sign(a), up_to_sign(-a));
                    assert!(!abs_diff_eq!(up_to_sign(a), up_to_sign(a.reverse())));
                    assert!(!abs_diff_eq!(up_to_sign(a), up_to_sign(a * 2.0)));
                }

                #[test]
                fn a_fixed_weight_has_no_negative() {
                    let (p, q) = (
                        pga3d::Position::<F>::new(1.0, 2.0, 3.0),
                        pga3d::Position::new(-1.0, -2.0, -3.0),
                    );
                    assert!(!abs_diff_eq!(up_to_sign(p), up_to_sign(q)));
                    assert!(!abs_diff_eq!(
                        up_to_weight(p),
                        up_to_weight(pga3d::Position::new(2.0, 4.0, 6.0))
                    ));
                    assert_abs_diff_eq!(up_to_weight(p), up_to_weight(p));
                }

                #[test]
                fn multiples_are_equal_up_to_weight() {
                    let point = pga3d::Point::<F>::new(1000.0, 2.0, 3.0);
                    let direction = pga3d::Direction::<F>::new(1.0, 2.0, 3.0);
                    let line = point & direction;
                    for weight in [-3.0, 1e-30, 1e30] {
                        assert_ulps_eq!(up_to_weight(point), up_to_weight(point * weight));
                        assert_ulps_eq!(up_to_weight(direction), up_to_weight(direction * weight));
                        assert_ulps_eq!(up_to_weight(line), up_to_weight(line * weight));
                    }
                    // The tolerance is in the units of the coordinates.
                    let near = pga3d::Point::new(1001.0, 2.0, 3.0) * 0.001;
                    assert_abs_diff_eq!(up_to_weight(point), up_to_weight(near), epsilon = 1.01);
                    assert!(!abs_diff_eq!(
                        up_to_weight(point),
                        up_to_weight(near),
                        epsilon = 0.99
                    ));
                    let (zero, nan) = (point * 0.0, point * F::NAN);
                    assert_abs_diff_eq!(up_to_weight(zero), up_to_weight(zero));
                    assert!(!abs_diff_eq!(up_to_weight(zero), up_to_weight(point)));
                    assert!(!abs_diff_eq!(up_to_weight(nan), up_to_weight(nan)));
                }
            );
        }
    };
}

tests!(version_07 approx);
tests!(version_05 approx_05);

#[test]
fn one_macro_serves_nalgebra_and_us() {
    approx_05::assert_relative_eq!(
        nalgebra::Point2::new(0.1 + 0.2, 0.0),
        nalgebra::Point2::new(0.3, 0.0)
    );
    approx_05::assert_relative_eq!(
        crate::own2d::Point::new(0.1 + 0.2, 0.0),
        crate::own2d::Point::new(0.3, 0.0)
    );
}

#[test]
fn a_type_of_your_own_compares_too() {
    let wall = crate::own3d::Wall::from_array([1.0, 2.0, 3.0]);
    approx::assert_ulps_eq!(up_to_weight(wall), up_to_weight(wall * -0.1));
    approx::assert_ulps_ne!(wall, wall * -0.1);
}
