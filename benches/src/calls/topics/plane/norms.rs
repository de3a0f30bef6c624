//! Norms, weights, and tests of one element.

use super::*;

calls! {
    (a: direction) a.length(), a.ideal_norm() => a.length();
    (a: direction) a.length_squared() => a.length_squared();
    (a: line) a.norm() => a.direction.length();
    (a: drifted_motor) a.norm() => a.rotation.length();
    (a: line) a.norm_squared() => a.direction.length_squared();

    (a: direction) a.normalized(), a.try_normalized()? => a.normalize();
    (a: line) a.normalized(), a.try_normalized()? => ray(a.origin, a.direction.normalize());
    (a: weighted_point) a.normalized(), a.try_normalized()? => Homogeneous(a.place(), 1.0);
    (a: drifted_rotor) a.normalized(), a.try_normalized()? => a.normalize();
    (a: drifted_motor) a.normalized(), a.try_normalized()? => a.normalize();
    (a: drifted_flector) a.normalized(), a.try_normalized()? => Mirrored(a.0.normalize());

    (a: direction) a.is_normalized() => (a.length_squared() - 1.0).abs() <= F::EPSILON.sqrt();
    (a: rotor) a.is_normalized() => a.is_normalized();
    (a: motor) a.is_normalized() => a.rotation.is_normalized() && a.translation.is_finite();
    (a: position) a.is_finite() => a.is_finite();
    (a: motor) a.is_finite() => a.rotation.is_finite() && a.translation.is_finite();
    (a: weighted_point) a.is_ideal() => a.1 == 0.0;
    (a: line) a.is_ideal() => a.direction == Vec2::ZERO;

    (a: weighted_point) a.coords(), a.try_coords()?, a.to_position(), a.try_to_position()? => a.place();
    (a: weighted_point) a.x() => a.0.x / a.1;
}
