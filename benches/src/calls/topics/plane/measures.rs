//! Distances, angles and areas.

use super::*;

calls! {
    (a: position, b: position) a.distance(b), a.try_distance(b)? => a.distance(b);
    (a: weighted_point, b: weighted_point) a.distance(b), a.try_distance(b)? => a.place().distance(b.place());
    (a: position, b: line) a.distance(b) => b.signed_distance(a).abs();
    (a: line, b: line) a.distance(b), a.try_distance(b)? => a.distance(b, 1e-6);
    (a: line, b: line) a.distance_with_tolerance(b, 1e-4), a.try_distance_with_tolerance(b, 1e-4)? => a.distance(b, 1e-4);
    (a: line, b: position) a.signed_distance(b), a.try_signed_distance(b)? => a.signed_distance(b);

    (a: direction, b: direction) a.angle(b), a.try_angle(b)? => turn(a, b).abs();
    (a: ideal_point, b: ideal_point) a.angle(b), a.try_angle(b)? => turn(a, b).abs();
    (a: line, b: line) a.angle(b), a.try_angle(b)? => turn(a.direction, b.direction).abs();
    (a: direction, b: direction) a.angle_to(b), a.try_angle_to(b)? => turn(a, b);
    (a: line, b: line) a.angle_to(b), a.try_angle_to(b)? => turn(a.direction, b.direction);
    (a: line, b: direction) a.signed_angle(b), a.try_signed_angle(b)? => a.direction.perp_dot(b).atan2(a.direction.dot(b).abs());

    (a: position, b: position, c: position) a.triangle_area(b, c), a.try_triangle_area(b, c)? => area(a, b, c).abs();
    (a: weighted_point, b: weighted_point, c: weighted_point) a.triangle_area(b, c) => area(a.place(), b.place(), c.place()).abs();
    (a: position, b: position, c: position) a.signed_triangle_area(b, c), a.try_signed_triangle_area(b, c)? => area(a, b, c);
}
