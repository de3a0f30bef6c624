//! The four-lane forms of formulas, against the scalar forms of their operators.

use std::ops::Mul;

use pga_runtime::Scalar;
use pga_tests::{Random, assert_close};

use crate::counted::{Counted, unit_motor};
use crate::signatures::plane;
use crate::space::pga::{self, *};
use pga_tests::wrappers::{Packed, instructions};

macro_rules! any {
    ($type:ident, $random:ident) => {
        $type::from_array(Counted::array(&mut $random))
    };
}

/// The formula has the value of its operators, in lanes, and in no more instructions than theirs.
macro_rules! packs {
    ($fused:expr, |$($name:ident),*| $plain:expr) => {{
        let expected = $plain.map(Packed);
        $(let $name = $name.map(Packed);)*
        let ((actual, fused), (_, plain)) = (instructions(|| $fused), instructions(|| $plain));
        assert_eq!(actual, expected);
        assert!(0 < fused && fused <= plain, "{fused} against {plain} in {}", stringify!($fused));
    }};
}

#[test]
fn products_of_motors_are_packed() {
    let mut random = Random(1);
    let [a, b, c] = [(); 3].map(|()| any!(Motor, random));
    packs!(pga::three_motors(a, b, c), |a, b, c| a * b * c);

    let motors = [(); 20].map(|()| any!(Motor, random));
    let expected = motors.into_iter().reduce(Mul::mul).unwrap();
    let (actual, count) = instructions(|| pga::chain(motors.map(|m| m.map(Packed))));
    assert_eq!(actual, expected.map(Packed));
    let (_, each) = instructions(|| a.map(Packed) * b.map(Packed));
    assert!(0 < count && count <= 19 * each, "{count} against {each}");
}

#[test]
fn a_unit_motor_moves_flats_in_lanes() {
    let mut random = Random(2);
    let [m, n] = [(); 2].map(|()| unit_motor!(Plane, &mut random));
    let (p, x, a, l) = (
        any!(Position, random),
        any!(Point, random),
        any!(Plane, random),
        any!(Line, random),
    );
    packs!(pga::move_position(m, p), |m, p| m.transform(p));
    packs!(pga::move_point(m, x), |m, x| m.transform(x));
    packs!(pga::move_plane(m, a), |m, a| m.transform(a));
    packs!(pga::move_line(m, l), |m, l| m.transform(l));
    packs!(pga::transformed(m, n, p), |m, n, p| (m * n).transform(p));
    packs!(pga::moved_often([m, n, m, m, n, n], p), |m, n, p| {
        [n, n, m, m, n, m]
            .into_iter()
            .fold(p, |p, m| m.transform(p))
    });
    let height = pga::height_after(m.map(Packed), p.map(Packed), a.map(Packed));
    assert_eq!(height, (a ^ (m >> p)).map(Packed));
    let tip = pga::arm([m, n, m].map(|m| m.map(Packed)), p.map(Packed));
    assert_eq!(tip, (m * n * m).transform(p).map(Packed));
}

#[test]
fn results_may_be_repeated_negated_constant_or_parameters() {
    let mut random = Random(3);
    let (a, b, r, k) = (
        any!(Motor, random),
        any!(Motor, random),
        any!(Rotor, random),
        Counted::random(&mut random),
    );
    let m = (a * b * k * r).map(Packed);
    let (a, b, r) = (a.map(Packed), b.map(Packed), r.map(Packed));
    let (actual, count) = instructions(|| pga::assorted((a, Packed(k)), b, r));
    let line = Line::E12 * Packed(Counted::from_i32(3));
    assert_eq!(actual, ([m, m.reverse()], -m, m.e31, line, b));
    assert_ne!(count, 0);
}

#[test]
fn own_types_keep_their_order_and_orientation() {
    let mut random = Random(4);
    let (a, b, c) = (
        any!(Motor, random),
        any!(Scrambled, random),
        any!(Motor, random),
    );
    let (actual, count) =
        instructions(|| pga::scrambled(a.map(Packed), b.map(Packed), c.map(Packed)));
    assert_eq!(
        Motor::from(actual),
        (a * Motor::from(b) * c * a).map(Packed)
    );
    assert_ne!(count, 0);
}

#[test]
fn a_field_that_is_not_read_does_not_reach_the_result() {
    let mut m = Motor::<f32>::from_array([1.0; 8]);
    let expected = m.rotor_part() * m.rotor_part() * m.rotor_part();
    (m.e01, m.e02, m.e03, m.e0123) = (f32::NAN, f32::NAN, f32::NAN, f32::NAN);
    let m = m.map(Packed);
    assert_eq!(pga::turn_only(m, m, m), expected.map(Packed));
}

/// The square of each length fits an `f32`, but its cube would not.
#[test]
fn spare_lanes_do_not_overflow_along_a_chain() {
    const FAR: f32 = 1e15;
    let m = Motor::translation([FAR, FAR, FAR]) * Motor::rotation(Line::E12 + Line::E23, 1.0);
    let p = Position::new(FAR, -FAR, FAR);
    let expected = (0..6).fold(p, |p, _| m.transform(p));
    let actual = pga::moved_often([m.map(Packed); 6], p.map(Packed));
    assert_close(
        actual.to_array().map(|x| x.0 / FAR),
        expected.to_array().map(|x| f64::from(x / FAR)),
        1e-4,
    );

    let p = plane::Position::new(FAR, -FAR);
    let m = plane::Motor::rotation(plane::Position::new(FAR, FAR), 1.0);
    let expected = (0..6)
        .fold(p, |p, _| m.transform(p))
        .to_array()
        .map(|x| f64::from(x / FAR));
    let actual = plane::moved_often([m.map(Packed); 6], p.map(Packed));
    assert_close(actual.to_array().map(|x| x.0 / FAR), expected, 1e-4);
    let actual = plane::chain([m.map(Packed); 6]).map(|x| x.0).transform(p);
    assert_close(actual.to_array().map(|x| x / FAR), expected, 1e-4);
}
