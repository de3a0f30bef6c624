//! Norms, weights, and tests of one element.

use super::*;

calls! {
    (a: direction) a.length(), a.ideal_norm() => a.length();
    (a: direction) a.length_squared() => a.length_squared();
    (a: plane) a.norm() => xyz(a).length();
    (a: line) a.norm() => a.direction.length();
    (a: drifted_rotor) a.norm() => a.length();
    (a: drifted_motor) a.norm() => a.rotation.length();
    (a: plane) a.norm_squared() => xyz(a).length_squared();
    (a: drifted_motor) a.norm_squared() => a.rotation.length_squared();

    (a: direction) a.normalized(), a.try_normalized()? => a.normalize();
    (a: plane) a.normalized(), a.try_normalized()? => a / xyz(a).length();
    (a: line) a.normalized(), a.try_normalized()? => ray(a.origin, a.direction.normalize());
    (a: weighted_point) a.normalized(), a.try_normalized()? => Homogeneous(a.0 / a.0.w);
    (a: drifted_rotor) a.normalized(), a.try_normalized()? => a.normalize();
    (a: drifted_motor) a.normalized(), a.try_normalized()? => a.normalize();
    (a: drifted_flector) a.normalized(), a.try_normalized()? => Mirrored(a.0.normalize());

    (a: direction) a.is_normalized() => (a.length_squared() - 1.0).abs() <= F::EPSILON.sqrt();
    (a: plane) a.is_normalized() => (xyz(a).length_squared() - 1.0).abs() <= F::EPSILON.sqrt();
    (a: rotor) a.is_normalized() => a.is_normalized();
    (a: motor) a.is_normalized() => a.rotation.is_normalized() && a.translation.is_finite();
    (a: position) a.is_finite() => a.is_finite();
    (a: motor) a.is_finite() => a.rotation.is_finite() && a.translation.is_finite();
    (a: weighted_point) a.is_ideal() => a.0.w == 0.0;
    (a: plane) a.is_ideal() => xyz(a) == Vec3A::ZERO;
    (a: line) a.is_ideal() => a.direction == Vec3A::ZERO;

    (a: weighted_point) a.coords(), a.try_coords()?, a.to_position(), a.try_to_position()? => a.place();
    (a: weighted_point) a.x() => a.0.x / a.0.w;

    (a: wrench) a.is_simple() => a.force.dot(a.torque).powi(2) <= F::EPSILON * a.force.length_squared() * a.torque.length_squared();
    (a: wrench) a.axis(), a.try_axis()? => a.axis();
    (a: wrench) a.pitch(), a.try_pitch()? => a.pitch();
    (a: wrench) a.decompose() => a.decompose();
}
