//! Making motions, their powers and paths, and taking them apart. The peers presume unit rotations.

use super::*;

calls! {
    (v: direction) Motor::translation(v) => pose(Vec2::X, v);
    (v: direction) Translator::translation(v) => v;
    (c: position, a: angle) Motor::rotation(c, a), Motor::try_rotation(c, a)? => Pose::about(c, Vec2::from_angle(a));
    (a: angle) Motor::from_angle(a) => pose(Vec2::from_angle(a), Vec2::ZERO);
    (r: rotor, v: direction) Motor::from_rotor_translation(r, v) => pose(r, v);
    (l: line, d: scalar) Motor::translation_along(l, d), Motor::try_translation_along(l, d)? => pose(Vec2::X, l.direction.normalize() * d);
    (m: motor) m.to_center_angle() => (m.center(), m.rotation.to_angle());
    (f: direction) Rotor::look_to(f), Rotor::try_look_to(f)? => f.normalize();
    (e: position, t: position) Motor::look_at(e, t), Motor::try_look_at(e, t)? => pose((t - e).normalize(), e);
    (a: line) Flector::reflection(a), Flector::try_reflection(a)? => Mirrored::reflection(a);
    (a: line, v: direction) Flector::glide(a, v), Flector::try_glide(a, v)? => Mirrored::glide(a, v);

    // `between` has no unchecked twin, so it gets no allowance for its checks, unless `translation` is that twin.
    (a: direction, b: direction) Rotor::between(a, b).unwrap() => arc(a, b);
    (a: position, b: position) Translator::between(a, b)? => b - a;
    (a: wall, b: wall) Motor::between(a, b).unwrap() => Pose::about(a.hit(b), arc(a.direction, b.direction));
    (a: segment, b: segment) Motor::try_from_point_pairs(a, b)? => Pose::carrying(a[0], b[0], arc(a[1] - a[0], b[1] - b[0]));

    (w: twist) w.exp() => w.exp();
    (c: position) c.exp() => Pose::about(c, Vec2::from_angle(-2.0));
    (w: direction) w.exp() => w.perp() * 2.0;
    (m: motor) m.log().to_array() => m.log();
    (m: rotor) m.log().to_array() => Twist { angular: m.to_angle(), linear: Vec2::ZERO };
    (m: translator) m.log() => m.perp() * -0.5;
    (m: motor) m.sqrt() => m.sqrt();
    (m: rotor) m.sqrt() => halved(m);
    (m: translator) m.sqrt() => m * 0.5;
    (m: motor, t: scalar) m.powf(t) => m.log().times(t).exp();
    (m: rotor, t: scalar) m.powf(t) => Vec2::from_angle(m.to_angle() * t);
    (m: translator, t: scalar) m.powf(t) => m * t;
    (a: motor, b: motor, t: fraction) a.interpolate(b, t) => a.compose(a.inverse().compose(b).log().times(t).exp());
    (a: rotor, b: rotor, t: fraction) a.interpolate(b, t) => slerp(a, b, t);
    (a: translator, b: translator, t: fraction) a.interpolate(b, t) => a.lerp(b, t);
    (a: motor, b: motor, t: fraction) a.interpolate_straight(b, t) => pose(slerp(a.rotation, b.rotation, t), a.translation.lerp(b.translation, t));
    (a: translator, b: translator, t: fraction) Translator::blend(&[a, b], &[1.0 - t, t]), Translator::try_blend(&[a, b], &[1.0 - t, t])? => a.lerp(b, t);
    // Blending poses gives another motion, so these peers hold half angles too.
    (a: half_rotor, b: half_rotor, t: fraction) Rotor::blend(&[a, b], &[1.0 - t, t]), Rotor::try_blend(&[a, b], &[1.0 - t, t])? => HalfTurn((a.0 * (1.0 - t) + b.0 * t.copysign(a.0.dot(b.0))).normalize());
    (a: dual_motor, b: dual_motor, t: fraction) Motor::blend(&[a, b], &[1.0 - t, t]), Motor::try_blend(&[a, b], &[1.0 - t, t])? => a.lerp(b, t);
}
