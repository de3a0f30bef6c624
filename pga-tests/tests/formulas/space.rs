//! One module of (3,0,1) for the hand-written tests, since each takes a while to compile.

/// Declares the module from a macro, which gives the attribute fragments and hygienic names.
macro_rules! space {
    ($sum:expr, $type:ty, [$a:ident, $b:ident], $($item:tt)*) => {
        #[pga_runtime::derive_algebra(p = 3, q = 0, r = 1)]
        pub mod pga {
            #[formula]
            pub fn from_a_macro($a: $type, $b: Plane) -> $type {
                $sum * 2
            }

            $($item)*
        }
    };
}

space! { a + b, Plane<T>, [a, b],
    // The manual's five.

    /// The line through `p` that meets `l` at a right angle.
    #[formula]
    pub fn perpendicular(p: Point, l: Line) -> Line {
        ((l | p) ^ l) & p
    }

    #[formula]
    pub fn closest_on_plane(p: Position, #[unit] a: Plane) -> Point {
        (p | a) * a
    }

    #[formula]
    pub fn parallel(p: Position, l: Line) -> Line {
        (p | l) * p
    }

    #[formula]
    pub fn reflect_twice(#[unit] a: Plane, #[unit] b: Plane, x: Point) -> Point {
        b * (a * x * a) * b
    }

    #[formula]
    pub fn height_after(#[unit] m: Motor, p: Position, floor: Plane) -> Pseudoscalar {
        floor ^ (m >> p)
    }

    // Cost.

    #[formula]
    pub fn move_position(#[unit] m: Motor, p: Position) -> Position { m >> p }
    #[formula]
    pub fn move_direction(#[unit] m: Motor, d: Direction) -> Direction { m >> d }
    #[formula]
    pub fn move_point(#[unit] m: Motor, p: Point) -> Point { m >> p }
    #[formula]
    pub fn move_plane(#[unit] m: Motor, a: Plane) -> Plane { m >> a }
    #[formula]
    pub fn move_line(#[unit] m: Motor, l: Line) -> Line { m >> l }

    #[formula]
    pub fn there_and_back(#[unit] m: Motor, p: Point, unused: Line) -> Point {
        (m.inverse() >> (m >> p)) + (unused - unused) * Plane::E1
    }

    #[formula]
    pub fn shared(a: Motor, b: Motor) -> (Motor, Motor) {
        (a * b, -(a * b))
    }

    #[formula]
    pub fn one_component(a: Motor, b: Motor) -> T {
        let _unused = (a * b).normalized();
        (a * b).s
    }

    #[formula]
    pub fn distributed(a: Motor, b: Motor, c: Motor) -> Motor {
        a * b + a * c
    }

    #[formula]
    pub fn chain(m: [Motor; 20]) -> Motor {
        m[0] * m[1] * m[2] * m[3] * m[4] * m[5] * m[6] * m[7] * m[8] * m[9]
            * m[10] * m[11] * m[12] * m[13] * m[14] * m[15] * m[16] * m[17] * m[18] * m[19]
    }

    #[formula]
    pub fn moved_by_chain(m: [Motor; 20], p: Point) -> Point {
        let m = chain(m);
        m * p * m.reverse()
    }

    #[formula]
    pub fn arm(#[unit] joints: [Motor; 3], tip: Position) -> Position {
        let [a, b, c] = joints;
        a * b * c * tip * c.reverse() * b.reverse() * a.reverse()
    }

    #[formula]
    pub fn unit_length(#[unit] d: Direction, #[unit] p: Point, #[unit] l: Line) -> (T, T, T, T) {
        (d.dot(d), p.e123 * p.e123, p.e123, l * l)
    }

    // Four lanes.

    #[formula]
    pub fn three_motors(a: Motor, b: Motor, c: Motor) -> Motor { a * b * c }

    #[formula]
    pub fn moved_often(#[unit] m: [Motor; 6], p: Position) -> Position {
        m[0] >> (m[1] >> (m[2] >> (m[3] >> (m[4] >> (m[5] >> p)))))
    }

    /// Its parameters have the names of registers.
    #[formula]
    pub fn assorted((quad1, k): (Motor, T), quad0: Motor, quad2: Rotor) -> ([Motor; 2], Motor, T, Line, Motor) {
        let m = quad1 * quad0 * k * quad2;
        ([m, m.reverse()], -m, m.e31, Line::E12 * 3, quad0)
    }

    #[blades(e10, e13, s, e21, e0132, e23, e02, e30)]
    pub struct Scrambled;

    #[formula]
    pub fn scrambled(a: Motor, b: Scrambled, c: Motor) -> Scrambled { a * b * c * a }

    #[formula]
    pub fn turn_only(a: Motor, b: Motor, c: Motor) -> Rotor { (a * b * c).rotor_part() }

    // Meaning.

    #[formula]
    pub fn precedence(a: Plane, b: Plane, p: Point, m: Motor) -> Multivector {
        a | b ^ -a + b & m * m >> p - !a * 2.0
    }

    #[formula]
    pub fn fields(l: Line<f32>, m: Motor<T>) -> (f32, f64, Plane) {
        let Line { e31, e01: moment, .. } = l;
        let mut plane = Plane { e1: e31, e2: m.s, ..Plane::E0 };
        plane.e3 = moment;
        plane.e0 *= 3;
        plane += Plane::E1;
        (l.e31 - m.e0123, ((l, m), 1).0.1.e12, plane)
    }

    #[formula]
    pub fn constants() -> (Line, Line, Point, Motor, Position, Direction, Pseudoscalar, Multivector) {
        let blades = e13 + 2 * E12 + Line::E01 * T::from_i32(3);
        let one = Multivector::ONE + Rotor::ZERO;
        (blades, e2 * e1, Point::ORIGIN, Motor::IDENTITY, Position::ORIGIN, Direction::Y, I, one)
    }

    #[formula]
    pub fn constructors(x: T, y: T, z: T) -> (Point, Position, Direction, Plane, Rotor, [T; 3]) {
        let position: Position = [x, y, z].into();
        let rotor = Rotor::from_array([x, y, z, T::ONE]);
        let moved = position + Direction::new(z, x, y);
        (Point::new(x, y, z), moved, moved - position, Plane::new(x, y, z, -1), rotor, moved.coords())
    }

    #[formula]
    pub fn parts(x: Multivector, t: Translator) -> (Line, IdealLine, T, Point, Motor, Rotor) {
        let widened: Motor = t.into();
        let x = x * widened;
        (x.grade::<2>(), x.ideal_line_part(), x.scalar_part(), x.point_part(), Motor::from(t), x.rotor_part())
    }

    #[formula]
    pub fn vectors(a: Direction, b: Direction, l: Line, c: Plane) -> (Direction, T) {
        (a.cross(b) + l.direction() - l.moment() + c.normal(), a.dot(b) + a.length_squared() * b.y())
    }

    #[formula]
    pub fn scopes((a, _): (Plane, T), shared1: T, t1_e1: Plane) -> Plane {
        let a = defined_later(a, shared1);
        let b = {
            let a = a * shared1 + t1_e1;
            a * (a | a)
        };
        a + b
    }

    #[formula]
    fn defined_later<T: Copy>(a: Plane<T>, k: T) -> Plane<T> {
        a * k * k
    }

    #[formula]
    pub fn mirrored(mirror: Plane, p: Position, l: Line, x: Multivector) -> (Position, Line, Multivector, Multivector) {
        let only_a_point = Multivector::from(p);
        (mirror.transform(p), mirror.transform(l), mirror.transform(x), mirror.transform(only_a_point))
    }

    #[formula]
    pub fn transformed(a: Motor, b: Motor, p: Position) -> Position {
        (a * b).transform(p)
    }

    #[formula]
    pub fn quotients(m: Motor, p: Point, a: Plane, k: T) -> (Point, Point, Position, [T; 3], Motor) {
        (m.rotor_part() * p / m.rotor_part(), (p | a) / a, p / p.weight(), p.coords(), 2.0 / m / k - 0.25)
    }

    #[formula]
    pub fn steps(p: Point, q: Point, m: Motor, t: T) -> (T, Line, Motor, Motor, T) {
        let line = (p & q).normalized();
        let turn = (line * t).exp();
        let blend = (m.normalized() * turn).sqrt().interpolate(turn, 0.25);
        let (sin, cos) = (t * core::f64::consts::PI).sin_cos();
        ((p & q).norm(), turn.log(), blend, turn.powf(sin), (t * t + 1).sqrt() * cos + f32::atan2(t, 2))
    }

    #[formula]
    pub fn turned(axis: Line, angle: T, p: Position) -> (Position, Position) {
        let slide = Motor::translation([1, 2, angle]);
        (slide * Motor::rotation(axis, angle) >> p, self::spun(axis * angle, p))
    }

    #[formula]
    fn spun(twist: Line, p: Position) -> Position {
        twist.exp() >> p
    }

    #[formula]
    pub fn foot(p: Point, a: Point, b: Point) -> (Point, T) {
        let line = (a & b).normalized();
        ((p | line) * line, p.distance(a))
    }

    #[formula]
    pub fn measures(p: Position, l: Line, a: Plane) -> (Position, T, T) {
        (p.project_onto(l), a.signed_distance(p), l.angle(a))
    }

    #[formula]
    fn roots(x: T, y: T, dropped: T) -> (T, T, T) {
        let _unused = (x * y + 1).ln();
        let root = (x * x + y).sqrt();
        (root * y, (root + x).sqrt(), x * x + y + dropped * root)
    }

    #[formula]
    pub fn nested_steps(x: T, y: T) -> [T; 4] {
        let (a, b, square) = roots(x, y, 0);
        let (c, _, _) = roots(b, a, x);
        [c, square.sqrt(), (x * y + 1).abs(), roots(2, y, 1).1]
    }

    #[formula]
    pub fn renormalized(#[unit] m: Motor) -> Motor {
        m.normalized()
    }

    // Own types.

    /// A plane that is parallel to the z axis.
    #[blades(e1, e2, e0)]
    #[derive(Clone, Debug, PartialOrd)]
    pub struct Wall;

    #[blades(e13, s, e10)]
    pub struct Odd;

    #[blades(e31)]
    pub struct Scalar;

    #[blades(e12, e01, e02, s)]
    pub struct PlanarMotor;

    #[cfg(any())]
    #[blades(e1)]
    pub struct Absent;

    #[blades(e1)]
    struct Private;

    #[formula]
    pub fn corner(a: Wall, b: Wall) -> Line { a ^ b }

    #[formula]
    pub fn compose_planar(a: PlanarMotor, b: PlanarMotor) -> PlanarMotor { a * b }

    #[formula]
    pub fn move_wall(#[unit] m: PlanarMotor, wall: Wall) -> Wall { m >> wall }

    #[formula]
    pub fn oriented(x: Odd, m: Motor) -> (T, Odd, Odd, Motor) {
        let made = Odd { e13: m.e31, s: 1, e10: m.e01 };
        ((x + made).e13, m.odd_part(), x * 2 + Odd::E10, x * m)
    }
}
