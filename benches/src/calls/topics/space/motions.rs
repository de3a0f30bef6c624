//! Making motions, their powers and paths, and taking them apart. The peers presume unit quaternions.

use super::*;

calls! {
    (v: direction) Motor::translation(v) => pose(Quat::IDENTITY, v);
    (v: direction) Translator::translation(v) => v;
    (l: line, a: angle) Motor::rotation(l, a), Motor::try_rotation(l, a)? => Pose::about(l.origin, Quat::from_axis_angle(l.direction.normalize().into(), a));
    (l: line, a: angle, d: scalar) Motor::screw(l, a, d), Motor::try_screw(l, a, d)? => Pose::screw(l, a, d);
    (v: direction, a: angle) Motor::from_axis_angle(v, a), Motor::try_from_axis_angle(v, a)? => pose(Quat::from_axis_angle(v.normalize().into(), a), Vec3A::ZERO);
    (r: rotor, v: direction) Motor::from_rotor_translation(r, v) => pose(r, v);
    (l: line, d: scalar) Motor::translation_along(l, d), Motor::try_translation_along(l, d)? => pose(Quat::IDENTITY, l.direction.normalize() * d);
    (m: motor) m.to_screw() => m.to_screw();
    (f: direction, u: direction) Rotor::look_to(f, u), Rotor::try_look_to(f, u)? => look(f, u);
    (e: position, t: position, u: direction) Motor::look_at(e, t, u), Motor::try_look_at(e, t, u)? => pose(look(t - e, u), e);
    (a: plane) Flector::reflection(a), Flector::try_reflection(a)? => Mirrored::reflection(a);
    (a: plane, v: direction) Flector::glide(a, v), Flector::try_glide(a, v)? => Mirrored::glide(a, v);
    (c: position) Flector::point_reflection(c), Flector::try_point_reflection(c)? => Mirrored(pose(Quat::IDENTITY, c * 2.0));

    // `between` has no unchecked twin, so it gets no allowance for its checks, unless `translation` is that twin.
    (a: direction, b: direction) Rotor::between(a, b).unwrap() => arc(a, b);
    (a: wall, b: wall) Motor::between(a, b).unwrap() => Pose::about(Ray::of_planes(a, b).origin, arc(xyz(a), xyz(b)));
    (a: line, b: line) Motor::between(a, b).unwrap() => Pose::between_rays(a, b);
    (a: position, b: position) Translator::between(a, b)? => b - a;
    (a: position, b: position) Motor::between(a, b)? => pose(Quat::IDENTITY, b - a);
    (a: triangle, b: triangle) Motor::try_from_point_pairs(a, b)? => Pose::between_triangles(a, b);

    (w: twist) w.exp() => w.exp();
    (w: ideal_line) w.exp() => w * -2.0;
    (m: motor) m.log() => m.log();
    (m: rotor) m.log() => Twist { angular: short(m).to_scaled_axis().into(), linear: Vec3A::ZERO };
    (m: translator) m.log() => m * -0.5;
    (m: motor) m.sqrt() => m.sqrt();
    (m: rotor) m.sqrt() => halved(m);
    (m: translator) m.sqrt() => m * 0.5;
    (m: motor, t: scalar) m.powf(t) => m.log().times(t).exp();
    (m: rotor, t: scalar) m.powf(t) => { let (axis, angle) = short(m).to_axis_angle(); Quat::from_axis_angle(axis, angle * t) };
    (m: translator, t: scalar) m.powf(t) => m * t;
    (a: motor, b: motor, t: fraction) a.interpolate(b, t) => a.compose(a.inverse().compose(b).log().times(t).exp());
    (a: rotor, b: rotor, t: fraction) a.interpolate(b, t) => a.slerp(b, t);
    (a: translator, b: translator, t: fraction) a.interpolate(b, t) => a.lerp(b, t);
    (a: motor, b: motor, t: fraction) a.interpolate_straight(b, t) => pose(a.rotation.slerp(b.rotation, t), a.translation.lerp(b.translation, t));
    (a: rotor, b: rotor, t: fraction) Rotor::blend(&[a, b], &[1.0 - t, t]), Rotor::try_blend(&[a, b], &[1.0 - t, t])? => a.lerp(b, t);
    (a: translator, b: translator, t: fraction) Translator::blend(&[a, b], &[1.0 - t, t]), Translator::try_blend(&[a, b], &[1.0 - t, t])? => a.lerp(b, t);
    // Blending poses gives another motion, so this peer is a dual quaternion.
    (a: dual_motor, b: dual_motor, t: fraction) Motor::blend(&[a, b], &[1.0 - t, t]), Motor::try_blend(&[a, b], &[1.0 - t, t])? => a.lerp(b, t);
}
