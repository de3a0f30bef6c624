//! Flats through points, projections, and the geometry of two lines.

use super::*;

calls! {
    (a: position, b: position, c: position) Position::centroid(&[a, b, c]), Position::try_centroid(&[a, b, c])? => (a + b + c) / 3.0;
    (a: position, b: position) Line::from_points(a, b), Line::try_from_points(a, b)? => ray(a, b - a);
    (a: position, b: direction) Line::from_point_direction(a, b), Line::try_from_point_direction(a, b)? => ray(a, b);
    (a: position, b: direction) Plane::from_point_normal(a, b), Plane::try_from_point_normal(a, b)? => plane_through(a, b);
    (a: position, b: position, c: position) Plane::from_points(a, b, c), Plane::try_from_points(a, b, c)? => plane_through(a, (b - a).cross(c - a));
    (a: line, b: position) a.parallel_through(b), a.try_parallel_through(b)? => ray(b, a.direction);
    (a: plane, b: position) a.parallel_through(b), a.try_parallel_through(b)? => plane_through(b, xyz(a));
    (a: line, b: position) a.perpendicular_line_through(b), a.try_perpendicular_line_through(b)? => ray(b, a.foot(b) - b);
    (a: plane, b: position) a.perpendicular_line_through(b), a.try_perpendicular_line_through(b)? => ray(b, xyz(a));
    (a: line, b: position) a.perpendicular_plane_through(b), a.try_perpendicular_plane_through(b)? => plane_through(b, a.direction);
    (a: plane, b: line) a.perpendicular_plane_through(b), a.try_perpendicular_plane_through(b)? => plane_through(b.origin, xyz(a).normalize().cross(b.direction));
    (a: line, b: line) a.closest_points(b), a.try_closest_points(b)? => a.closest_points(b);
    (a: line, b: line) a.common_normal(b), a.try_common_normal(b)? => a.common_normal(b);

    (a: position, b: plane) a.project_onto(b), a.try_project_onto(b)? => a - rise(b, a);
    (a: position, b: line) a.project_onto(b) => b.foot(a);
    (a: point, b: plane) a.project_onto(b), a.try_project_onto(b)? => a - rise(b, a);
    (a: direction, b: direction) a.project_onto(b), a.try_project_onto(b)? => a.project_onto(b);
    (a: direction, b: line) a.project_onto(b) => a.project_onto(b.direction);
    (a: direction, b: plane) a.project_onto(b) => a.reject_from(xyz(b));
    (a: line, b: plane) a.project_onto(b), a.try_project_onto(b)? => ray(a.origin - rise(b, a.origin), a.direction.reject_from(xyz(b)));
    (a: plane, b: line) a.project_onto(b), a.try_project_onto(b)? => plane_through(b.origin, xyz(a).reject_from(b.direction));
    (a: position, b: plane) a.reject_from(b), a.try_reject_from(b)? => rise(b, a);
    (a: position, b: line) a.reject_from(b) => (a - b.origin).reject_from(b.direction);
    (a: point, b: plane) a.reject_from(b), a.try_reject_from(b)? => rise(b, a);
    (a: direction, b: direction) a.reject_from(b), a.try_reject_from(b)? => a.reject_from(b);
    (a: line, b: plane) a.reject_from(b), a.try_reject_from(b)? => ray(a.hit(b), a.direction.project_onto(xyz(b)));
    (a: plane, b: line) a.reject_from(b), a.try_reject_from(b)? => a - plane_through(b.origin, xyz(a).reject_from(b.direction));
}
