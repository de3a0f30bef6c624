//! Each item of `Euclidean` and its traits, in one to five dimensions.

use nalgebra::DVector;
use pga_runtime::prelude::*;
use pga_runtime::{pga2d, pga3d};
use pga_tests::Random;

use crate::{pga1d, pga4d, pga5d};

type Vector = DVector<f64>;

/// Random vectors, and their way to and from the types of `S`.
struct Scene<S>(Random, std::marker::PhantomData<S>);

impl<S: Euclidean> Scene<S> {
    fn vector(&mut self) -> Vector {
        Vector::from_fn(S::DIMENSIONS, |_, _| self.0.real() + 2.0 * self.0.real())
    }

    fn position(&mut self) -> (Vector, S::Position) {
        let v = self.vector();
        (
            v.clone(),
            S::Position::from_coords_fn(|i| Real::from_f64(v[i])),
        )
    }

    fn direction(&mut self) -> (Vector, S::Direction) {
        let v = self.vector();
        (
            v.clone(),
            S::Direction::from_coords_fn(|i| Real::from_f64(v[i])),
        )
    }
}

#[track_caller]
fn number<T: Real>(actual: T, expected: f64) {
    let actual = actual.to_f64();
    let allowed = 256.0 * T::EPSILON * (1.0 + expected.abs());
    assert!(
        (actual - expected).abs() <= allowed,
        "got {actual}, expected {expected}"
    );
}

#[track_caller]
fn vector<T: Real>(actual: impl AsRef<[T]>, expected: Vector) {
    assert_eq!(actual.as_ref().len(), expected.len());
    for (&actual, &expected) in actual.as_ref().iter().zip(&expected) {
        number(actual, expected);
    }
}

fn arithmetic<S: Euclidean>(scene: &mut Scene<S>) {
    let [(p, a), (q, b)] = [scene.position(), scene.position()];
    let [(u, c), (v, d)] = [scene.direction(), scene.direction()];
    let three = S::Scalar::from_i32(3);
    vector((b - a).coords(), &q - &p);
    vector(
        (a + c * three - d / three).coords(),
        &p + &u * 3.0 - &v / 3.0,
    );
    vector((-c + d + a).coords(), &v - &u + &p);
    vector(a.lerp(b, three).coords(), p.lerp(&q, 3.0));
    vector(c.lerp(d, three).coords(), u.lerp(&v, 3.0));
    vector(c.normalized().coords(), u.normalize());
    vector(S::Position::from(c.coords()).coords(), u.clone());
    vector(
        (S::Position::ORIGIN + S::Direction::ZERO).coords(),
        &p * 0.0,
    );
    number(
        c.dot(S::Direction::along_axis(S::DIMENSIONS - 1)),
        u[u.len() - 1],
    );
    number(c.dot(d), u.dot(&v));
    number(c.length_squared() + d.length(), u.norm_squared() + v.norm());
    number(c.angle(d).cos(), u.angle(&v).cos());

    let (mut walker, mut step) = (a, c);
    step *= three;
    step -= d;
    walker += step;
    vector(walker.coords(), &p + &u * 3.0 - &v);

    let heavy: S::Point = a.into();
    let center = heavy * three + S::Point::from(b);
    number(center.weight(), 4.0);
    vector(center.direction_part().coords(), &p * 3.0 + &q);
    vector(center.to_position().coords(), (&p * 3.0 + &q) / 4.0);
    vector(
        (center + c - d).direction_part().coords(),
        &p * 3.0 + &q + &u - &v,
    );
    vector(
        [c, d, c].into_iter().sum::<S::Direction>().coords(),
        &u * 2.0 + &v,
    );
    assert!(c.normalized().is_normalized() && !center.is_normalized());
    number(center.distance(b), (&p - &q).norm() * 0.75);
    number(a.distance(b), (&p - &q).norm());
}

fn hyperplanes<S: Euclidean>(scene: &mut Scene<S>) {
    let [(p, a), (q, b)] = [scene.position(), scene.position()];
    let [(normal, c), (v, d)] = [scene.direction(), scene.direction()];
    let (wall, unit) = (S::Hyperplane::from_point_normal(a, c), normal.normalize());
    let height = (&q - &p).dot(&unit);
    let heavy = S::Point::from(b) * S::Scalar::from_i32(-2);
    vector(wall.normal().coords(), normal.clone());
    number(wall.signed_distance(b), height);
    number(wall.signed_distance(heavy), height);
    number(b.distance(wall), height.abs());
    number(wall.distance(heavy), height.abs());
    number(wall.distance(wall.project_onto(b)), height.abs());
    vector(b.project_onto(wall).coords(), &q - &unit * height);
    vector(heavy.project_onto(wall).coords(), &q - &unit * height);
    vector(b.reject_from(wall).coords(), &unit * height);
    vector(d.project_onto(c).coords(), &unit * v.dot(&unit));
    vector(d.reject_from(wall).coords(), &unit * v.dot(&unit));
    vector(d.project_onto(wall).coords(), &v - &unit * v.dot(&unit));
    vector(wall.transform(b).coords(), &q - &unit * (2.0 * height));
    vector(
        wall.transform(d).coords(),
        &v - &unit * (2.0 * v.dot(&unit)),
    );

    if S::DIMENSIONS > 1 {
        let cos = normal.angle(&v).cos();
        number(
            wall.angle(S::Hyperplane::from_point_normal(b, d)).cos(),
            cos,
        );
        number(wall.angle(d).sin() + d.angle(wall).sin(), 2.0 * cos.abs());
    }

    // Two parallel mirrors translate by twice their gap.
    let twice = (wall.project_onto(b) * wall).normalized();
    vector(twice.offset().coords(), &unit * (2.0 * height));
}

/// An axis through a point, and the unit vectors that it turns one toward the other.
fn axis<S: Euclidean>(scene: &mut Scene<S>, through: S::Position) -> (S::Bivector, [Vector; 2]) {
    let [(u, c), (v, d)] = [scene.direction(), scene.direction()];
    let [first, second] = [c, d].map(|normal| S::Hyperplane::from_point_normal(through, normal));
    let plane = [
        u.normalize(),
        (&v - &u * (u.dot(&v) / u.dot(&u))).normalize(),
    ];
    (first ^ second, plane)
}

fn motions<S: Euclidean>(scene: &mut Scene<S>) {
    let [(p, a), (q, b)] = [scene.position(), scene.position()];
    let (v, d) = scene.direction();
    let slide = S::Motor::translation(d);
    vector(slide.transform(a).coords(), &p + &v);
    vector(slide.transform(d).coords(), v.clone());
    vector(
        S::Motor::translation(d.coords()).offset().coords(),
        v.clone(),
    );
    let wall = S::Hyperplane::from_point_normal(a, d);
    number(slide.transform(wall).signed_distance(a), -v.norm());

    let (axis, [x, y]) = axis(scene, a);
    let turn = S::Motor::rotation(axis, S::Scalar::from_f64(0.7));
    assert_eq!(turn.is_finite(), S::DIMENSIONS > 1);
    if S::DIMENSIONS > 1 {
        let ((sin, cos), along, across) = (0.7_f64.sin_cos(), (&q - &p).dot(&x), (&q - &p).dot(&y));
        let change =
            &x * (along * (cos - 1.0) - across * sin) + &y * (along * sin + across * (cos - 1.0));
        vector((slide * turn).transform(b).coords(), &q + change + &v);
    }
}

fn velocities_and_forces<S: Euclidean>(scene: &mut Scene<S>) {
    let [(p, a), (q, b)] = [scene.position(), scene.position()];
    let [(mut speed, c), (f, d)] = [scene.direction(), scene.direction()];
    let (mut state, two) = (S::Bivector::from_linear_velocity(c), S::Scalar::from_i32(2));
    vector(
        S::Motor::IDENTITY.step_world(state, two).offset().coords(),
        &speed * 2.0,
    );
    if S::DIMENSIONS > 1 {
        let (axis, [x, y]) = axis(scene, a);
        state += S::Bivector::from_axis_rate(axis, two);
        speed += (&y * (&q - &p).dot(&x) - &x * (&q - &p).dot(&y)) * 2.0;
    }
    vector(state.velocity_of(b).coords(), speed.clone());
    vector(
        state.velocity_of(S::Point::from(b) * two).coords(),
        &speed * 2.0,
    );

    let force = S::Line::force(b, d);
    vector((force + force).direction().coords(), &f * 2.0);
    number(force.power(state), f.dot(&speed));
    let moved = S::Motor::translation(b - a).transform(S::Line::from_point_direction(a, d));
    number(moved.power(state), f.dot(&speed));
    vector(S::Line::from_points(a, b).direction().coords(), &q - &p);
}

fn everything<S: Euclidean>() {
    let mut scene = Scene::<S>(Random(3), std::marker::PhantomData);
    for _ in 0..6 {
        arithmetic(&mut scene);
        hyperplanes(&mut scene);
        motions(&mut scene);
        velocities_and_forces(&mut scene);
    }
}

#[test]
fn on_the_number_line() {
    everything::<pga1d::Space<f64>>();
}

#[test]
fn in_the_plane() {
    everything::<pga2d::Space>();
    everything::<pga2d::Space<f64>>();
}

#[test]
fn in_space() {
    everything::<pga3d::Space>();
    everything::<pga3d::Space<f64>>();
}

#[test]
fn in_four_and_five_dimensions() {
    everything::<pga4d::Space<f64>>();
    everything::<pga5d::Space<f64>>();
}

#[test]
fn on_dual_numbers() {
    everything::<pga2d::Space<pga2d::DualNumber<f64>>>();
}

#[cfg(feature = "wide")]
#[test]
fn on_lanes() {
    everything::<pga3d::Space<wide::f64x2>>();
}

#[test]
#[should_panic(expected = "there is no axis 2 in 2D")]
fn an_axis_must_exist() {
    let _ = pga2d::Direction::<f32>::along_axis(2);
}

#[test]
fn an_element_prints_with_any_scalar() {
    fn step<S: Euclidean>() -> String {
        let step = S::Direction::from_coords_fn(|axis| S::Scalar::from_f64([0.1, -1.0][axis]));
        format!("{0} or {0:.2}", step.display())
    }
    let expected = "0.1 e20 - e01 or 0.10 e20 - e01";
    assert_eq!(step::<pga2d::Space>(), expected);
    assert_eq!(step::<pga2d::Space<pga2d::DualNumber<f64>>>(), expected);
}

#[test]
fn a_number_compares_adds_in_place_and_sums() {
    fn sum_of_positives<S: Euclidean<Scalar: Number>>(at: S::Position) -> String {
        let mut sum: S::Scalar = at
            .coords()
            .into_iter()
            .filter(|&x| x > S::Scalar::ZERO)
            .sum();
        sum *= S::Scalar::from_i32(2);
        format!("{sum}")
    }
    assert_eq!(
        sum_of_positives::<pga3d::Space>([1.0, -2.0, 3.0].into()),
        "8"
    );
}
