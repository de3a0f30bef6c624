//! Operators, and motions and mirrors on each flat. The peers' inverses presume a unit quaternion.

use super::*;

calls! {
    (a: motor, b: motor) a * b => a.compose(b);
    (a: motor, b: rotor) a * b => pose(a.rotation * b, a.translation);
    (a: motor, b: translator) a * b => pose(a.rotation, a.point(b));
    (a: rotor, b: motor) a * b => pose(a * b.rotation, a * b.translation);
    (a: rotor, b: rotor) a * b => a * b;
    (a: rotor, b: translator) a * b => pose(a, a * b);
    (a: translator, b: motor) a * b => pose(b.rotation, a + b.translation);
    (a: translator, b: translator) a * b => a + b;
    (a: motor, b: flector) a * b => Mirrored(a.compose(b.0));
    (a: flector, b: flector) a * b => a.0.compose(pose(b.0.rotation, -b.0.translation));
    (a: motor, b: motor) a / b => { let turn = a.rotation * b.rotation.inverse(); pose(turn, a.translation - turn * b.translation) };
    (a: rotor, b: rotor) a / b => a * b.inverse();
    (a: translator, b: translator) a / b => a - b;
    (a: motor) a.inverse(), a.try_inverse()?, a.reverse() => a.inverse();
    (a: rotor) a.inverse(), a.try_inverse()?, a.reverse() => a.inverse();
    (a: translator) a.inverse(), a.try_inverse()?, a.reverse() => -a;
    (a: flector) a.inverse(), a.try_inverse()? => { let turn = a.0.rotation.inverse(); Mirrored(pose(turn, turn * a.0.translation)) };

    (m: motor, x: position) m.transform(x), m >> x => m.point(x);
    (m: motor, x: point) m.transform(x) => m.point(x);
    (m: motor, x: direction) m.transform(x) => m.rotation * x;
    (m: motor, x: line) m.transform(x) => m.ray(x);
    (m: motor, x: plane) m.transform(x) => m.plane(x);
    (m: rotor, x: position) m.transform(x) => m * x;
    (m: rotor, x: point) m.transform(x) => m * x;
    (m: rotor, x: direction) m.transform(x), m >> x => m * x;
    (m: rotor, x: line) m.transform(x) => ray(m * x.origin, m * x.direction);
    (m: rotor, x: plane) m.transform(x) => (m * xyz(x)).extend(x.w);
    (m: translator, x: position) m.transform(x) => m + x;
    (m: translator, x: weighted_point) m.transform(x) => Homogeneous(x.0 + m.extend(0.0) * x.0.w);
    (m: translator, x: line) m.transform(x) => ray(m + x.origin, x.direction);
    (m: translator, x: plane) m.transform(x) => xyz(x).extend(x.w - xyz(x).dot(m));
    (m: flector, x: position) m.transform(x) => m.0.point(-x);
    (m: flector, x: direction) m.transform(x) => m.0.rotation * -x;
    (m: flector, x: line) m.transform(x) => m.0.ray(ray(-x.origin, -x.direction));
    (m: flector, x: plane) m.transform(x) => m.0.plane((-xyz(x)).extend(x.w));
    (m: plane, x: position) m.transform(x) => mirrored_point(m, x);
    (m: plane, x: point) m.transform(x), m >> x => mirrored_point(m, x);
    (m: plane, x: direction) m.transform(x) => mirrored_vector(m, x);
    (m: plane, x: line) m.transform(x) => ray(mirrored_point(m, x.origin), mirrored_vector(m, x.direction));
    (m: plane, x: plane) m.transform(x) => x - m * (2.0 * xyz(m).dot(xyz(x)) / xyz(m).length_squared());
    (m: line, x: position) m.transform(x) => m.foot(x) * 2.0 - x;
    (m: position, x: position) m.transform(x) => m * 2.0 - x;
    (m: weighted_point, x: position) m.transform(x) => m.place() * 2.0 - x;

    (a: plane, b: plane) a ^ b => Ray::of_planes(a, b);
    (a: line, b: plane) a ^ b, (a ^ b).to_position() => a.hit(b);
    (a: plane, b: plane, c: plane) a ^ b ^ c => { let ab = xyz(a).cross(xyz(b)); (xyz(c).cross(xyz(b) * a.w - xyz(a) * b.w) - ab * c.w) / ab.dot(xyz(c)) };
    (a: position, b: position) a & b => ray(a, b - a);
    (a: position, b: direction) a & b => ray(a, b);
    (a: weighted_point, b: weighted_point) a & b => ray(a.place(), xyz(b.0 * a.0.w - a.0 * b.0.w));
    (a: line, b: position) a & b => plane_through(b, a.direction.cross(b - a.origin));
    (a: line, b: point) a & b => plane_through(b, a.direction.cross(b - a.origin));
    (a: line, b: direction) a & b => plane_through(a.origin, a.direction.cross(b));
    (a: position, b: position, c: position) a & b & c => plane_through(a, (b - a).cross(c - a));
    (a: plane, b: position) a & b => height(a, b);
    (a: line, b: line) a & b => (a.origin - b.origin).dot(a.direction.cross(b.direction));
    (a: plane, b: plane) a | b => xyz(a).dot(xyz(b));
    (a: line, b: line) a | b => -a.direction.dot(b.direction);
    (a: plane, b: position) a | b => ray(b, xyz(a));
    (a: line, b: position) a | b => plane_through(b, -a.direction);
    (a: plane, b: line) a | b => plane_through(b.origin, b.direction.cross(xyz(a)));
    (a: twist, b: twist) a.commutator(b) => a.bracket(b).times(0.5);

    (a: position, b: position) a - b => a - b;
    (a: position, b: direction) a + b => a + b;
    (a: direction, b: direction) a + b => a + b;
    (a: wrench, b: wrench) a + b => Wrench { force: a.force + b.force, torque: a.torque + b.torque };
    (a: direction, t: scalar) a * t => a * t;
    (a: direction, t: scalar) a / t => a / t;
    (a: twist, t: scalar) a * t => a.times(t);
    (a: plane) -a => -a;
    (a: direction, b: direction) a.dot(b) => a.dot(b);
    (a: direction, b: direction) a.cross(b) => a.cross(b);
    (a: direction, b: direction, t: fraction) a.lerp(b, t) => a.lerp(b, t);
    (a: position, b: position, t: fraction) a.lerp(b, t) => a.lerp(b, t);
}
