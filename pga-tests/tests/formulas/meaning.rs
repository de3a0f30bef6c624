//! Each piece of syntax means in a formula what it means outside one.

use pga_tests::{Random, assert_close, in_both_precisions};

use crate::space::pga::{self, *};

macro_rules! integers {
    ($seed:literal: $($name:ident: $type:ident),*) => {
        let mut random = Random($seed);
        $(let $name = $type::from_array(random.integers());)*
    };
}

#[test]
#[allow(clippy::precedence, reason = "it is what is tested")]
fn operators_bind_as_in_rust() {
    integers!(1: a: Plane, b: Plane, p: Point, m: Motor);
    let expected = a | b ^ -a + b & m * m >> p - !a * 2;
    assert_eq!(pga::precedence(a, b, p, m), expected.into());
    assert_eq!(pga::from_a_macro(a, b), (a + b) * 2);
}

#[test]
fn fields_are_read_and_written() {
    integers!(2: l: Line, m: Motor);
    let plane = Plane::new(l.e31 + 1, m.s, l.e01, 3);
    assert_eq!(pga::fields(l, m), (l.e31 - m.e0123, m.e12, plane));
}

#[test]
fn constants_have_their_orientation() {
    let expected = (
        Line::from_array([0, -1, 2, 3, 0, 0]),
        -Line::E12,
        Point::new(0, 0, 0),
        Motor::from(1),
        Position::new(0, 0, 0),
        Direction::new(0, 1, 0),
        Pseudoscalar { e0123: 1 },
        Multivector::from(1),
    );
    assert_eq!(pga::constants::<i32>(), expected);
}

#[test]
fn constructors_take_coordinates() {
    let expected = (
        Point::new(2, 3, 5),
        Position::new(7, 5, 8),
        Direction::new(5, 2, 3),
        Plane::new(2, 3, 5, -1),
        Rotor::from_array([2, 3, 5, 1]),
        [7, 5, 8],
    );
    assert_eq!(pga::constructors(2, 3, 5), expected);
}

#[test]
fn parts_and_widenings_keep_fixed_components() {
    integers!(3: x: Multivector, t: Translator);
    let y = x * t;
    let expected = (
        y.grade::<2>(),
        y.ideal_line_part(),
        y.s,
        y.point_part(),
        t.into(),
        y.rotor_part(),
    );
    assert_eq!(pga::parts(x, t), expected);
}

#[test]
fn vector_methods_agree() {
    integers!(4: a: Direction, b: Direction, l: Line, c: Plane);
    let sum = a.cross(b) + l.direction() - l.moment() + c.normal();
    assert_eq!(
        pga::vectors(a, b, l, c),
        (sum, a.dot(b) + a.length_squared() * b.y())
    );
}

#[test]
fn names_have_their_scopes() {
    integers!(5: a: Plane, c: Plane);
    let inner = a * 27 + c;
    assert_eq!(pga::scopes((a, 0), 3, c), a * 9 + inner * (inner | inner));
}

#[test]
fn bare_float_literals_infer() {
    let line = pga::perpendicular(Point::new(0.0, 2.0, 0.0), Line::E23);
    assert_eq!(line.direction().coords().map(f64::abs), [0.0, 2.0, 0.0]);
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "`m` of `move_point` is marked `#[unit]`, but its squared norm is 4; call `normalized()`"]
fn a_debug_build_checks_a_unit_parameter() {
    let _ = pga::move_point(Motor::IDENTITY * 2.0, Point::ORIGIN);
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "`transform` needs a unit motor, but its squared norm is 9; call `normalized()`"]
fn a_debug_build_checks_what_transforms() {
    let _ = pga::transformed(Motor::IDENTITY * 3.0, Motor::IDENTITY, Position::ORIGIN);
}

in_both_precisions!(
    macro_rules! reals {
        ($seed:literal: $($name:ident: $type:ident),*) => {
            let mut random = Random($seed);
            $(let $name = $type::from_array(random.reals().map(|x| (x + x.signum()) as F));)*
        };
    }

    #[track_caller]
    fn same(actual: impl Into<Multivector<F>>, expected: impl Into<Multivector<F>>) {
        let expected = expected.into().to_array().map(f64::from);
        let size = expected.iter().fold(1.0, |size: f64, x| size.max(x.abs()));
        assert_close(actual.into().to_array(), expected, 64.0 * EPSILON * size);
    }

    #[test]
    fn a_mirror_goes_by_the_declared_type() {
        reals!(6: mirror: Plane, p: Position, l: Line, x: Multivector);
        let actual = pga::mirrored(mirror, p, l, x);
        same(actual.0, mirror.transform(p));
        same(actual.1, mirror.transform(l));
        same(actual.2, mirror.transform(x));
        same(actual.3, mirror.transform(Multivector::from(p)));
    }

    #[test]
    fn only_the_product_that_transforms_need_be_unit() {
        reals!(7: a: Motor, b: Motor, p: Position);
        let (a, b) = (a.normalized(), b.normalized());
        same(
            pga::transformed(a * 2.0, b * 0.5, p),
            a.transform(b.transform(p)),
        );
    }

    #[test]
    fn division_agrees() {
        reals!(8: m: Motor, p: Point, a: Plane);
        let actual = pga::quotients(m, p, a, 3.0);
        same(actual.0, m.rotor_part() * p / m.rotor_part());
        same(actual.1, (p | a) / a);
        same(actual.2, p.to_position());
        same(Position::from(actual.3), p.to_position());
        same(actual.4, 2.0 as F / m / 3.0 - 0.25);
    }

    #[test]
    fn opaque_steps_agree() {
        reals!(9: p: Point, q: Point, m: Motor);
        let t: F = 0.3;
        let turn = ((p & q).normalized() * t).exp();
        let (sin, cos) = (t * std::f64::consts::PI as F).sin_cos();
        let actual = pga::steps(p, q, m, t);
        same(actual.0, (p & q).norm());
        same(actual.1, turn.log());
        same(
            actual.2,
            (m.normalized() * turn).sqrt().interpolate(turn, 0.25),
        );
        same(actual.3, turn.powf(sin));
        same(actual.4, (t * t + 1.0).sqrt() * cos + t.atan2(2.0));
    }

    #[test]
    fn what_a_step_gives_is_known_to_be_unit_or_simple() {
        reals!(10: a: Point, b: Point, p: Position);
        let motor = Motor::translation([1.0, 2.0, 0.7]) * Motor::rotation(a & b, 0.7);
        let (turned, spun) = pga::turned(a & b, 0.7, p);
        same(turned, motor.transform(p));
        same(spun, ((a & b) * 0.7).exp().transform(p));

        let line = (a & b).normalized();
        let (foot, distance) = pga::foot(p.into(), a, b);
        same(foot, (p | line) * line);
        same(distance, (p - a.to_position()).ideal_norm());
    }

    #[test]
    fn measures_agree() {
        reals!(11: p: Position, q: Position, r: Position, a: Plane);
        let (foot, distance, angle) = pga::measures(p, q & r, a);
        same(foot, p.project_onto(q & r));
        same(distance, a.signed_distance(p));
        same(angle, (q & r).angle(a));
    }

    #[test]
    fn steps_keep_their_order_through_calls() {
        let expected = [
            (7.0_f64 + 28.0).sqrt() * 28.0,
            4.0,
            22.0,
            (11.0_f64.sqrt() + 2.0).sqrt(),
        ];
        assert_close(pga::nested_steps::<F>(3.0, 7.0), expected, 256.0 * EPSILON);
    }

    #[test]
    fn normalizing_a_unit_parameter_still_removes_drift() {
        same(pga::renormalized(Motor::<F>::IDENTITY * 1.01), 1.0);
    }

    #[test]
    fn singular_input_is_not_finite() {
        let p = Point::<F>::new(1.0, 2.0, 3.0);
        assert!(!pga::steps(p, p, Motor::IDENTITY, 1.0).1.is_finite());
        assert!(!pga::quotients(Motor::ZERO, p, Plane::E1, 1.0).0.is_finite());
    }
);
