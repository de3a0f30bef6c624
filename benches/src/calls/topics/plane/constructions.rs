//! Lines through points, projections, and the geometry of two lines.

use super::*;

calls! {
    (a: position, b: position, c: position) Position::centroid(&[a, b, c]), Position::try_centroid(&[a, b, c])? => (a + b + c) / 3.0;
    (a: position, b: position) Line::from_points(a, b), Line::try_from_points(a, b)? => ray(a, b - a);
    (a: position, b: direction) Line::from_point_direction(a, b), Line::try_from_point_direction(a, b)? => ray(a, b);
    (a: position, b: direction) Line::from_point_normal(a, b), Line::try_from_point_normal(a, b)? => ray(a, -b.perp());
    (a: line, b: position) a.parallel_through(b), a.try_parallel_through(b)? => ray(b, a.direction);
    (a: line, b: position) a.perpendicular_line_through(b), a.try_perpendicular_line_through(b)? => ray(b, a.direction.perp());
    (a: line, b: line) a.closest_points(b), a.try_closest_points(b)? => a.closest_points(b);

    (a: position, b: line) a.project_onto(b), a.try_project_onto(b)? => b.foot(a);
    (a: point, b: line) a.project_onto(b), a.try_project_onto(b)? => b.foot(a);
    (a: direction, b: direction) a.project_onto(b), a.try_project_onto(b)? => a.project_onto(b);
    (a: direction, b: line) a.project_onto(b) => a.project_onto(b.direction);
    (a: line, b: line) a.project_onto(b), a.try_project_onto(b)? => ray(b.origin, a.direction.project_onto(b.direction));
    (a: position, b: line) a.reject_from(b), a.try_reject_from(b)? => (a - b.origin).reject_from(b.direction);
    (a: point, b: line) a.reject_from(b), a.try_reject_from(b)? => (a - b.origin).reject_from(b.direction);
    (a: direction, b: direction) a.reject_from(b), a.try_reject_from(b)? => a.reject_from(b);
    (a: line, b: line) a.reject_from(b), a.try_reject_from(b)? => ray(a.hit(b), a.direction.reject_from(b.direction));
}
