//! Velocities, forces, particles and inertia.

use super::*;

calls! {
    (w: coords, v: coords) Line::from_velocity(w, v) => Twist { angular: in_registers(w), linear: in_registers(v) };
    (w: coords, v: coords, p: position) Line::from_velocity_at(w, v, p) => Twist { angular: w, linear: v + p.cross(w) };
    (w: twist) w.angular_velocity() => w.angular;
    (w: twist) w.linear_velocity() => w.linear;
    (w: twist, p: position) w.velocity_of(p) => w.at(p);
    (w: twist, p: position) w.null_plane(p) => plane_through(p, w.at(p) * -0.5);
    (w: twist, a: plane) w.null_point(a) => (xyz(a).cross(w.linear) - w.angular * a.w) / w.angular.dot(xyz(a));
    (m: motor, w: twist) m.body_to_world(w) => m.twist(w);
    (m: motor, p: position) m.world_to_body(p) => m.rotation.inverse() * (p - m.translation);
    (m: motor, w: twist, t: fraction) m.step_body(w, t) => m.compose(w.times(t).exp()).normalize();
    (m: motor, w: twist, t: fraction) m.step_world(w, t) => w.times(t).exp().compose(m).normalize();
    (a: motor, b: motor) a.body_velocity_to(b) => a.inverse().compose(b).log();
    (a: motor, b: motor) a.world_velocity_to(b) => b.compose(a.inverse()).log();
    (l: line) Line::revolute_twist(l), Line::try_revolute_twist(l)? => { let angular = l.direction.normalize(); Twist { angular, linear: l.origin.cross(angular) } };
    (v: direction) Line::prismatic_twist(v), Line::try_prismatic_twist(v)? => Twist { angular: Vec3A::ZERO, linear: v.normalize() };
    (m: motor) m.adjoint() => m.adjoint();
    (m: motor, p: position) m.transform_jacobians(p) => m.point_jacobians(p);
    (w: twist) w.left_jacobian() => w.jacobian();
    (w: twist) w.right_jacobian() => w.times(-1.0).jacobian();
    (w: twist) w.left_jacobian_inverse(), w.try_left_jacobian_inverse()? => w.jacobian_inverse();
    (w: twist) w.right_jacobian_inverse(), w.try_right_jacobian_inverse()? => w.times(-1.0).jacobian_inverse();

    (p: position, f: direction) Line::force(p, f) => Wrench::at(p, f);
    (t: coords) Line::couple(t) => Wrench { force: Vec3A::ZERO, torque: in_registers(t) };
    (f: wrench, p: position) f.moment_about(p) => f.torque - p.cross(f.force);
    (f: wrench, w: twist) f.power(w) => f.force.dot(w.linear) + f.torque.dot(w.angular);

    (p: particle) p.spear() => Wrench::at(p.1, p.2);
    (p: particle) p.momentum() => Wrench::at(p.1, p.2 * p.0);
    (p: particle) p.velocity_state() => Twist { angular: Vec3A::ZERO, linear: in_registers(p.2) };
    (p: particle) p.energy() => p.2.length_squared() * p.0 * 0.5;
    (i: inertia, w: twist) i.momentum(w) => i.momentum(w);
    (i: inertia, w: twist) i.energy(w) => i.energy(w);
    (i: inertia, f: wrench) i.velocity(f), i.try_velocity(f)? => i.velocity(f);
}
