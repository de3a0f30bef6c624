//! `Space` and the prelude give way to what a user already has.

use pga_runtime::prelude::*;
use pga_runtime::{derive_algebra, pga2d, pga3d};

#[derive_algebra(p = 1, r = 1)]
mod with_an_item {
    pub struct Space(pub u8);
    pub struct Line(pub u8);
}

#[derive_algebra(p = 1, r = 1)]
mod with_an_import {
    pub use core::primitive::u8 as Space;
}

#[derive_algebra(p = 2, r = 1)]
mod with_blades {
    #[blades(e1, e2)]
    pub struct Space;
    #[blades(e0)]
    pub struct Motion;

    #[formula]
    pub fn shifted(line: Space, by: Motion) -> Line {
        line + by
    }
}

#[test]
fn a_users_own_space_wins() {
    assert_eq!(with_an_item::Space(3).0, with_an_item::Line(3).0);
    assert_eq!(with_an_import::Space::MAX, 255);
    let line = with_blades::shifted(with_blades::Space::E1, with_blades::Motion::E0);
    assert_eq!(line.signed_distance([2.0, 5.0]), 3.0);
}

/// Stands for an engine whose prelude has some of the names of our traits.
mod engine {
    pub struct Transform(pub f32);
    pub struct Angle(pub f32);
    pub struct Distance(pub f32);
    pub struct Mask(pub f32);
    pub struct Linear(pub f32);
}

#[test]
fn another_prelude_keeps_its_names() {
    #[allow(
        clippy::wildcard_imports,
        unused_imports,
        reason = "the two are under test"
    )]
    use {engine::*, pga_runtime::prelude::*};
    assert_eq!(
        Transform(1.0).0 + Angle(1.0).0 + Distance(1.0).0 + Mask(1.0).0 + Linear(1.0).0,
        5.0
    );
}

#[test]
fn calls_stay_unambiguous() {
    use pga_runtime::ops::*;
    use pga_runtime::{Distance, Element, Flat};

    fn moved<M: Motion + Transform<X>, X>(motion: M, x: X) -> X {
        motion.transform(x)
    }
    fn gap<A: Distance<A> + Flat + Element<2>>(a: A, b: A) -> A::Output {
        a.distance(b)
    }
    fn turned<T: Real>(turn: &pga2d::Rotor<T>, point: pga2d::Point<T>) -> [T; 2] {
        // In the plane a point is a bivector too, and a dual number a scalar.
        let _: pga2d::Motor<T> = (point * pga2d::DualNumber::<T>::ZERO.exp().value()).exp();
        turn.inverse()
            .normalized()
            .transform(point.normalized())
            .coords()
    }

    let slide = pga3d::Motor::translation([1.0, 0.0, 0.0]);
    assert_eq!(
        moved(slide, pga3d::Position::ORIGIN).coords(),
        [1.0, 0.0, 0.0]
    );
    assert_eq!(
        gap(pga2d::Position::new(3.0, 4.0), pga2d::Position::ORIGIN),
        5.0
    );
    assert_eq!(
        turned(&pga2d::Rotor::IDENTITY, pga2d::Point::new(1.0, 2.0)),
        [1.0, 2.0]
    );
    assert_eq!(pga3d::Point::<f32>::from_fn(|_| 2.0).coords(), [1.0; 3]);
    assert_eq!(
        (
            [5, 7].len().max(7),
            2_i32.abs(),
            4.0_f32.sqrt(),
            ["a", "b"].join("")
        ),
        (7, 2, 2.0, "ab".to_owned())
    );
}

#[derive_algebra(p = 2, r = 1)]
mod with_methods {
    use pga_runtime::Real;

    impl<T: Real> Motor<T> {
        pub fn unit_weight(self) -> Self {
            self.normalized()
        }
    }

    impl<T> Line<T> {
        pub fn split(self, pieces: u8) -> u8 {
            pieces
        }
    }
}

#[test]
fn a_users_methods_do_not_take_over_the_runtimes() {
    use with_methods::{Line, Motor, Position};
    assert_eq!(
        (Motor::IDENTITY * 2.0).unit_weight(),
        Motor::<f32>::IDENTITY
    );
    let floor = Line::new(0.0, 1.0, 0.0);
    assert_eq!(
        Position::new(3.0, 4.0).reject_from(floor).coords(),
        [0.0, 4.0]
    );
    assert_eq!(floor.split(2), 2);
}

#[test]
fn a_bound_brings_none_of_the_runtimes_own_methods() {
    trait Checked: Motion {
        fn checked(self) -> Option<Self> {
            self.is_normalized().then_some(self)
        }
    }
    impl<M: Motion> Checked for M {}
    fn identity<M: Motion>() -> Option<M> {
        M::IDENTITY.checked()
    }
    assert_eq!(identity(), Some(pga2d::Motor::<f32>::IDENTITY));
}

mod with_its_own_real {
    use pga_runtime::prelude::*;

    type Real = f64;
    type Scalar = f64;

    fn half<M: Motion>(motion: M) -> M {
        motion.powf(M::Scalar::ONE * M::Scalar::from_f64(0.5))
    }

    #[test]
    fn the_scalar_keeps_its_functions() {
        let angle: Scalar = half(pga_runtime::pga2d::Rotor::<Real>::from_angle(1.0)).to_angle();
        assert!((angle - 0.5).abs() < 1e-15);
    }
}
