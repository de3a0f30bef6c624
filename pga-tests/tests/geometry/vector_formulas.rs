//! Random figures, against the textbook's vector formulas as nalgebra computes them.

use nalgebra::{Matrix3, Reflection3, Unit, Vector2, Vector3};
use pga_runtime::pga2d;
use pga_runtime::pga3d::{Direction, Line, Plane, Point, Position};
use pga_tests::{assert_close, seeded};
use proptest::prelude::*;

/// A vector whose coordinates are exact in both precisions.
fn vector() -> impl Strategy<Value = Vector3<f64>> {
    prop::array::uniform3(-4.0f32..4.0).prop_map(|v| Vector3::from(v).cast())
}

fn weight() -> impl Strategy<Value = f64> {
    (-12.0..12.0, any::<bool>())
        .prop_map(|(power, flips)| 10f64.powf(power) * if flips { -1.0 } else { 1.0 })
}

pga_tests::in_both_precisions! {
    /// A few roundings of a length in a scene of this size.
    const TOLERANCE: f64 = 64.0 * EPSILON;
    fn direction(v: Vector3<f64>) -> Direction<F> {
        Direction::new(v.x as F, v.y as F, v.z as F)
    }
    fn point(v: Vector3<f64>) -> Point<F> {
        Point::from(direction(v).coords())
    }
    fn line(p: Vector3<f64>, d: Vector3<f64>, weight: f64) -> Line<F> {
        let m = p.cross(&d);
        Line::from_array([d.x, d.y, d.z, m.x, m.y, m.z]).map(|x| (x * weight) as F)
    }
    fn plane(p: Vector3<f64>, n: Vector3<f64>, weight: f64) -> Plane<F> {
        Plane::new(n.x, n.y, n.z, -n.dot(&p)).map(|x| (x * weight) as F)
    }
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn directions(a in vector(), b in vector()) {
            let (u, v) = (direction(a), direction(b));
            assert_close([u.dot(v), u.length(), u.length_squared()], [a.dot(&b), a.norm(), a.norm_squared()], TOLERANCE);
            assert_close(u.cross(v).coords(), a.cross(&b).into(), TOLERANCE);
            assert_close(u.lerp(v, 0.25).coords(), a.lerp(&b, 0.25).into(), TOLERANCE);
            let sine = a.angle(&b).sin();
            assert_close([u.angle(v)], [a.angle(&b)], TOLERANCE / sine);
            assert_close(line(a, b, 1.0).direction().coords(), b.into(), 0.0);
            assert_close((point(a) & v).moment().coords(), a.cross(&b).into(), TOLERANCE);
        }

        #[test]
        fn point_and_plane(x in vector(), p in vector(), n in vector(), w in weight(), v in weight()) {
            let (point, plane) = (point(x) * w as F, plane(p, n, v));
            let height = (x - p).dot(&n.normalize());
            assert_close([plane.signed_distance(point)], [height * v.signum()], TOLERANCE);
            assert_close(point.project_onto(plane).coords(), (x - n.normalize() * height).into(), TOLERANCE);
            let mut mirrored = x;
            Reflection3::new_containing_point(Unit::new_normalize(n), &p.into()).reflect(&mut mirrored);
            assert_close(plane.transform(point).coords(), mirrored.into(), TOLERANCE);
        }

        #[test]
        fn point_and_line(x in vector(), p in vector(), d in vector(), w in weight(), v in weight()) {
            let (point, line) = (point(x) * w as F, line(p, d, v));
            let foot = p + d * (x - p).dot(&d) / d.norm_squared();
            assert_close([point.distance(line)], [(x - p).cross(&d).norm() / d.norm()], TOLERANCE);
            assert_close(point.project_onto(line).coords(), foot.into(), TOLERANCE);
            assert_close(point.to_position().reject_from(line).coords(), (x - foot).into(), TOLERANCE);
        }

        #[test]
        fn two_lines(p in vector(), d in vector(), q in vector(), e in vector(), w in weight(), v in weight()) {
            let (a, b) = (line(p, d, w), line(q, e, v));
            let (normal, sine) = (d.cross(&e).normalize(), d.angle(&e).sin());
            assert_close([a.distance(b)], [(q - p).dot(&normal).abs()], TOLERANCE / sine);

            let steps = Matrix3::from_columns(&[d, -e, normal]).lu().solve(&(q - p)).unwrap();
            let (on_a, on_b) = a.closest_points(b);
            let tolerance = TOLERANCE / (sine * sine);
            assert_close(on_a.coords(), (p + d * steps.x).into(), tolerance);
            assert_close(on_b.coords(), (q + e * steps.y).into(), tolerance);
            let expected = line(p + d * steps.x, normal, (w * v).signum());
            assert_close(a.common_normal(b).to_array(), expected.to_array().map(f64::from), tolerance);
        }

        #[test]
        fn simplices(a in vector(), b in vector(), c in vector(), d in vector(), w in weight()) {
            let (p, q, r, s) = (point(a) * w as F, point(b), point(c).to_position(), point(d));
            let normal = (b - a).cross(&(c - a));
            assert_close([p.triangle_area(q, r)], [normal.norm() / 2.0], TOLERANCE);
            assert_close(Plane::from_points(p, q, r).normal().coords(), normal.into(), 2.0 * TOLERANCE);
            let volume = Matrix3::from_columns(&[b - a, c - a, d - a]).determinant() / 6.0;
            assert_close([p.signed_tetrahedron_volume(q, r, s)], [volume], 2.0 * TOLERANCE);
            assert_close([Position::tetrahedron_volume(r, p, q, s)], [volume.abs()], 2.0 * TOLERANCE);
        }

        #[test]
        fn the_plane(a in vector(), b in vector(), c in vector(), w in weight()) {
            let [p, q, r] = [a, b, c].map(|v| pga2d::Point::new(v.x as F, v.y as F));
            let (u, v): (Vector2<f64>, _) = ((b - a).xy(), (c - a).xy());
            assert_close([(p * w as F).signed_triangle_area(q, r)], [u.perp(&v) / 2.0], TOLERANCE);
            let (first, second) = (pga2d::Line::from_points(p, q), pga2d::Line::from_points(p, r));
            assert_close([first.signed_distance(r * w as F)], [u.perp(&v) / u.norm()], TOLERANCE);
            let turn = nalgebra::UnitComplex::rotation_between(&u, &v).angle();
            assert_close([first.angle_to(second), first.direction().angle_to(second.direction())], [turn; 2], TOLERANCE);
            assert_close(first.direction().perp().coords(), [-u.y, u.x], TOLERANCE);
        }
    }
}
