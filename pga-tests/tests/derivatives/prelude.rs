//! Calls that compile without the prelude must compile with it, and give the same.

/// The same calls, wherever it is invoked.
macro_rules! calls {
    () => {
        use pga_runtime::pga3d::DualNumber;
        use pga_runtime::{Gradient, Real};

        pub fn exact() -> String {
            let (single, double) = (0.3_f32, &0.3_f64);
            let (dual, [gradient]) = (
                DualNumber::variable(0.3_f64),
                Gradient::variables([0.3_f64]),
            );
            let integers = (
                5.clamp(0, 3),
                (-5_i32).signum(),
                5_u8.clamp(0, 3),
                (-5_i32).rem_euclid(3),
                (&5).clamp(&0, &3),
            );
            let others = ("b".clamp("a", "c"), std::path::Path::new("a").display());
            let floats = (
                2.0_f32.powi(2),
                single.sinh(),
                single.powf(1.5),
                single.is_nan(),
                f32::cbrt(single),
            );
            let references = (
                double.tanh(),
                double.powi(30),
                double.clamp(0.0, 0.1),
                double.to_degrees(),
                double.floor(),
            );
            let duals = (
                dual.acos(),
                dual.powi(30),
                dual.powf(1.5),
                gradient.tan(),
                gradient.powf(2),
            );
            format!(
                "{:?}",
                (integers, others, floats, references, duals, in_a_field(0.3))
            )
        }

        fn in_a_field<T: Real + nalgebra::RealField>(x: T) -> [T; 8] {
            let clamped = x.clamp(T::ZERO, T::ONE);
            [
                x.acos(),
                x.tan(),
                x.powi(30),
                x.powf(x),
                x.hypot(x),
                x.sinh(),
                clamped,
                T::pi(),
            ]
        }

        #[cfg(feature = "wide")]
        pub fn lanes() -> [wide::f32x4; 8] {
            let x = wide::f32x4::from([0.1, 0.3, -0.5, 0.9]);
            let clamped = x.clamp(-x.abs(), wide::f32x4::ZERO);
            [
                x.sin(),
                x.tan(),
                x.acos(),
                x.recip(),
                x.to_degrees(),
                x.signum(),
                x.is_nan(),
                clamped,
            ]
        }

        #[cfg(feature = "num-dual")]
        pub fn num_dual() -> [f64; 24] {
            use num_dual::{Dual64, DualNum};
            fn bounded<D: Real + DualNum<Primitive = f64>>(x: D) -> [D; 3] {
                [x.acos(), x.powi(3), x.powf(2.5)]
            }
            let [x, zero] = [0.3, 0.0].map(|x| Dual64::new(x, 1.0));
            let plain = [
                x.sin(),
                x.acos(),
                x.tanh(),
                x.recip(),
                x.powi(-2),
                x.powf(1.5),
            ];
            let singular = [zero.powf(2.0), zero.powf(3.5), (-x).powf(3.0)];
            let all = plain.into_iter().chain(singular).chain(bounded(x));
            all.flat_map(|y| [y.re, y.eps])
                .collect::<Vec<_>>()
                .try_into()
                .unwrap()
        }
    };
}

mod without {
    calls!();
}

mod with {
    #[allow(unused_imports, reason = "no call may need it")]
    use pga_runtime::prelude::*;
    calls!();
}

#[test]
fn inherent_methods_and_other_bounds_come_first() {
    assert_eq!(with::exact(), without::exact());
    #[cfg(feature = "wide")]
    assert_eq!(with::lanes(), without::lanes());
}

/// `DualNum` takes `&self`, so the prelude's methods are found before it.
#[cfg(feature = "num-dual")]
#[test]
fn num_dual_gives_the_same_to_rounding() {
    pga_tests::assert_close(with::num_dual(), without::num_dual(), 1e-13);
}
