//! Distances, angles, areas and volumes.

use super::*;

calls! {
    (a: position, b: position) a.distance(b), a.try_distance(b)? => a.distance(b);
    (a: weighted_point, b: weighted_point) a.distance(b), a.try_distance(b)? => a.place().distance(b.place());
    (a: position, b: line) a.distance(b) => b.distance_to_point(a);
    (a: position, b: plane) a.distance(b) => signed_distance(b, a).abs();
    (a: line, b: line) a.distance(b), a.try_distance(b)? => a.distance(b);
    (a: line, b: plane) a.distance(b) => a.distance_to_plane(b);
    (a: plane, b: plane) a.distance(b), a.try_distance(b)? => gap(a, b, 1e-6);
    (a: line, b: line) a.distance_with_tolerance(b, 1e-3), a.try_distance_with_tolerance(b, 1e-3)? => a.distance_within(b, 1e-3);
    (a: plane, b: plane) a.distance_with_tolerance(b, 1e-3), a.try_distance_with_tolerance(b, 1e-3)? => gap(a, b, 1e-3);
    (a: plane, b: position) a.signed_distance(b), a.try_signed_distance(b)? => signed_distance(a, b);

    (a: direction, b: direction) a.angle(b), a.try_angle(b)? => angle_between(a, b);
    (a: ideal_point, b: ideal_point) a.angle(b), a.try_angle(b)? => angle_between(a, b);
    (a: line, b: line) a.angle(b), a.try_angle(b)? => angle_between(a.direction, b.direction);
    (a: plane, b: plane) a.angle(b), a.try_angle(b)? => angle_between(xyz(a), xyz(b));
    (a: line, b: plane) a.angle(b) => elevation(b, a.direction).abs();
    (a: plane, b: direction) a.signed_angle(b), a.try_signed_angle(b)? => elevation(a, b);

    (a: position, b: position, c: position) a.triangle_area(b, c), a.try_triangle_area(b, c)? => area(a, b, c);
    (a: weighted_point, b: weighted_point, c: weighted_point) a.triangle_area(b, c) => area(a.place(), b.place(), c.place());
    (a: position, b: position, c: position, d: position) a.tetrahedron_volume(b, c, d), a.try_tetrahedron_volume(b, c, d)? => volume(a, b, c, d).abs();
    (a: position, b: position, c: position, d: position) a.signed_tetrahedron_volume(b, c, d), a.try_signed_tetrahedron_volume(b, c, d)? => volume(a, b, c, d);
}
