//! Velocities, forces, particles and inertia. A velocity state is compared by its `to_array`.

use super::*;

calls! {
    (w: angle, v: coords) Point::from_velocity(w, v).to_array() => Twist { angular: w, linear: v };
    (w: angle, v: coords, p: position) Point::from_velocity_at(w, v, p).to_array() => Twist { angular: w, linear: v - p.perp() * w };
    (w: twist) w.angular_velocity() => w.angular;
    (w: twist) w.linear_velocity() => w.linear;
    (w: twist, p: position) w.velocity_of(p) => w.at(p);
    (w: twist, p: position) w.null_line(p) => ray(p, w.at(p).perp() * 0.5);
    (m: motor, p: position) m.body_to_world(p) => m.point(p);
    (m: motor, p: position) m.world_to_body(p) => conjugate(m.rotation).rotate(p - m.translation);
    (m: motor, w: twist, t: fraction) m.step_body(w, t) => m.compose(w.times(t).exp()).normalize();
    (m: motor, w: twist, t: fraction) m.step_world(w, t) => w.times(t).exp().compose(m).normalize();
    (a: motor, b: motor) a.body_velocity_to(b).to_array() => a.inverse().compose(b).log();
    (a: motor, b: motor) a.world_velocity_to(b).to_array() => b.compose(a.inverse()).log();
    (c: position) Point::revolute_twist(c).to_array(), Point::try_revolute_twist(c)?.to_array() => Twist { angular: 1.0, linear: -c.perp() };
    (v: direction) Point::prismatic_twist(v).to_array(), Point::try_prismatic_twist(v)?.to_array() => Twist { angular: 0.0, linear: v.normalize() };
    (m: motor) m.adjoint() => m.adjoint();
    (m: motor, p: position) m.transform_jacobians(p) => m.point_jacobians(p);
    (w: twist) w.left_jacobian() => w.jacobian();
    (w: twist) w.right_jacobian() => w.times(-1.0).jacobian();
    (w: twist) w.left_jacobian_inverse(), w.try_left_jacobian_inverse()? => w.jacobian_inverse();
    (w: twist) w.right_jacobian_inverse(), w.try_right_jacobian_inverse()? => w.times(-1.0).jacobian_inverse();

    (p: position, f: direction) Line::force(p, f) => Wrench::at(p, f);
    (t: scalar) Line::couple(t) => Wrench { force: Vec2::ZERO, torque: t };
    (f: wrench, p: position) f.moment_about(p) => f.torque - p.perp_dot(f.force);
    (f: wrench, w: twist) f.power(w) => f.force.dot(w.linear) + f.torque * w.angular;

    (p: particle) p.spear() => Wrench::at(p.1, p.2);
    (p: particle) p.momentum() => Wrench::at(p.1, p.2 * p.0);
    (p: particle) p.velocity_state().to_array() => Twist { angular: 0.0, linear: p.2 };
    (p: particle) p.energy() => p.2.length_squared() * p.0 * 0.5;
    (i: inertia, w: twist) i.momentum(w) => i.momentum(w);
    (i: inertia, w: twist) i.energy(w) => i.energy(w);
    (i: inertia, f: wrench) i.velocity(f).to_array(), i.try_velocity(f)?.to_array() => i.velocity(f);
}
