//! Operators, and motions and mirrors on each flat. The peers' inverses presume a unit rotation.

use super::*;

calls! {
    (a: motor, b: motor) a * b => a.compose(b);
    (a: motor, b: rotor) a * b => pose(a.rotation.rotate(b), a.translation);
    (a: motor, b: translator) a * b => pose(a.rotation, a.point(b));
    (a: rotor, b: motor) a * b => pose(a.rotate(b.rotation), a.rotate(b.translation));
    (a: rotor, b: rotor) a * b => a.rotate(b);
    (a: translator, b: motor) a * b => pose(b.rotation, a + b.translation);
    (a: translator, b: translator) a * b => a + b;
    (a: motor, b: flector) a * b => Mirrored(a.compose(b.0));
    (a: flector, b: flector) a * b => pose(a.vector(b.0.rotation), a.point(b.0.translation));
    (a: motor, b: motor) a / b => Pose::carrying(b.translation, a.translation, a.rotation.rotate(conjugate(b.rotation)));
    (a: rotor, b: rotor) a / b => a.rotate(conjugate(b));
    (a: motor) a.inverse(), a.try_inverse()?, a.reverse() => a.inverse();
    (a: rotor) a.inverse(), a.try_inverse()?, a.reverse() => conjugate(a);
    (a: translator) a.inverse(), a.try_inverse()?, a.reverse() => -a;
    (a: flector) a.inverse(), a.try_inverse()? => Mirrored(pose(a.0.rotation, -a.vector(a.0.translation)));

    (m: motor, x: position) m.transform(x), m >> x => m.point(x);
    (m: motor, x: point) m.transform(x) => m.point(x);
    (m: motor, x: direction) m.transform(x) => m.rotation.rotate(x);
    (m: motor, x: line) m.transform(x) => m.ray(x);
    (m: rotor, x: position) m.transform(x) => m.rotate(x);
    (m: rotor, x: direction) m.transform(x) => m.rotate(x);
    (m: rotor, x: line) m.transform(x) => ray(m.rotate(x.origin), m.rotate(x.direction));
    (m: translator, x: position) m.transform(x) => m + x;
    (m: translator, x: line) m.transform(x) => ray(m + x.origin, x.direction);
    (m: flector, x: position) m.transform(x) => m.point(x);
    (m: flector, x: direction) m.transform(x) => m.vector(x);
    (m: flector, x: line) m.transform(x) => ray(m.point(x.origin), -m.vector(x.direction));
    (m: line, x: position) m.transform(x) => m.mirrored_point(x);
    (m: line, x: point) m.transform(x), m >> x => m.mirrored_point(x);
    (m: line, x: direction) m.transform(x) => m.mirrored_vector(x);
    (m: line, x: line) m.transform(x) => ray(m.mirrored_point(x.origin), -m.mirrored_vector(x.direction));
    (m: position, x: position) m.transform(x) => m * 2.0 - x;
    (m: weighted_point, x: position) m.transform(x) => m.place() * 2.0 - x;

    (a: line, b: line) a ^ b, (a ^ b).to_position() => a.hit(b);
    (a: position, b: position) a & b => ray(a, b - a);
    (a: position, b: direction) a & b => ray(a, b);
    (a: weighted_point, b: weighted_point) a & b => ray(a.place(), b.0 * a.1 - a.0 * b.1);
    (a: line, b: position) a & b => a.height(b);
    (a: line, b: line) a | b => a.direction.dot(b.direction);
    (a: line, b: position) a | b => ray(b, a.direction.perp());

    (a: position, b: position) a - b => a - b;
    (a: position, b: direction) a + b => a + b;
    (a: direction, b: direction) a + b => a + b;
    (a: direction, t: scalar) a * t => a * t;
    (a: direction, t: scalar) a / t => a / t;
    (a: direction) -a => -a;
    (a: direction, b: direction) a.dot(b) => a.dot(b);
    (a: direction) a.perp() => a.perp();
    (a: direction, b: direction) a.perp_dot(b) => a.perp_dot(b);
    (a: direction, b: direction, t: fraction) a.lerp(b, t) => a.lerp(b, t);
    (a: position, b: position, t: fraction) a.lerp(b, t) => a.lerp(b, t);
}
