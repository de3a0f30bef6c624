//! The examples in the docs of `pga3d`.
//!
//! Each is named as its table names it, where `Vector` is `Plane` and `Bivector` is `Line`.

examples! {
    pga3d:

    /// // The plane z = 2, with its normal along +z.
    /// let ceiling = Plane::new(0.0, 0.0, 1.0, -2.0);
    /// let p = Position::new(4.0, 5.0, 3.0);
    /// assert_eq!(ceiling.signed_distance(p), 1.0);
    /// assert_eq!(ceiling.transform(p), Position::new(4.0, 5.0, 1.0));
    Plane;

    /// // x + y + z = 1
    /// let plane = Plane::new(1.0, 1.0, 1.0, -1.0);
    /// assert_eq!(plane.distance(Position::new(0.0, 1.0, 0.0)), 0.0);
    Vector::new;

    /// // A plane mirrors. This one is x = 1.
    /// let mirror = Plane::new(1.0, 0.0, 0.0, -1.0);
    /// assert_eq!(mirror.transform(Position::ORIGIN), Position::new(2.0, 0.0, 0.0));
    Plane::transform;

    /// // Three planes meet in a point: here x = 1, y = 2 and z = 3.
    /// let edge = Plane::new(1.0, 0.0, 0.0, -1.0).meet(Plane::new(0.0, 1.0, 0.0, -2.0));
    /// let corner = edge ^ Plane::new(0.0, 0.0, 1.0, -3.0);
    /// assert_eq!(corner.coords(), [1.0, 2.0, 3.0]);
    Plane::meet;

    /// // The line through a point that is perpendicular to the floor.
    /// let floor = Plane::new(0.0, 0.0, 1.0, 0.0);
    /// let plumb_line = floor.inner(Point::new(1.0, 2.0, 3.0));
    /// assert_eq!((plumb_line ^ floor).coords(), [1.0, 2.0, 0.0]);
    Plane::inner;

    /// // The same plane, with a unit normal.
    /// let plane = Plane::new(0.0, 0.0, 4.0, -8.0);
    /// assert_eq!(plane.normalized(), Plane::new(0.0, 0.0, 1.0, -2.0));
    Plane::normalized;

    /// let floor = Plane::new(0.0, 0.0, 1.0, 0.0);
    /// assert_eq!(floor.signed_distance(Position::new(1.0, 2.0, -3.0)), -3.0);
    Vector::signed_distance;

    /// let floor = Plane::<f32>::new(0.0, 0.0, 1.0, 0.0);
    /// let ramp = Plane::new(1.0, 0.0, 1.0, 0.0);
    /// assert!((floor.angle(ramp).to_degrees() - 45.0).abs() < 1e-4);
    Vector::angle;

    /// let line = Position::new(1.0, 2.0, 0.0) & Position::new(1.0, 2.0, 1.0);
    /// assert_eq!(line.direction(), Direction::Z);
    ///
    /// let ceiling = Plane::new(0.0, 0.0, 1.0, -5.0);
    /// assert_eq!((line ^ ceiling).coords(), [1.0, 2.0, 5.0]);
    Line;

    /// let ray = Position::new(0.0, 0.0, 2.0) & Direction::new(1.0, 0.0, -1.0);
    /// let floor = Plane::new(0.0, 0.0, 1.0, 0.0);
    /// assert_eq!(ray.meet(floor).coords(), [2.0, 0.0, 0.0]);
    Line::meet;

    /// // The x axis and a point on the y axis span the plane z = 0.
    /// let x_axis = Position::ORIGIN & Direction::X;
    /// let floor = x_axis.join(Position::new(0.0, 1.0, 0.0));
    /// assert_eq!(floor.distance(Position::new(4.0, 5.0, 3.0)), 3.0);
    Line::join;

    /// use std::f32::consts::FRAC_PI_2;
    ///
    /// let axis = Position::ORIGIN & Direction::Z;
    /// let quarter_turn = (axis * (-FRAC_PI_2 / 2.0)).exp();
    /// let turned = quarter_turn.transform(Position::new(1.0, 0.0, 0.0));
    /// assert!(turned.distance(Position::new(0.0, 1.0, 0.0)) < 1e-6);
    Bivector::exp;

    /// // Skew lines, one 3 above the other.
    /// let road = Position::ORIGIN & Direction::X;
    /// let bridge = Position::new(0.0, 0.0, 3.0) & Direction::Y;
    /// assert_eq!(road.distance(bridge), 3.0);
    Line::distance;

    /// let x_axis = Position::<f32>::ORIGIN & Direction::X;
    /// let diagonal = Position::ORIGIN & Direction::new(1.0, 1.0, 0.0);
    /// assert!((x_axis.angle(diagonal).to_degrees() - 45.0).abs() < 1e-4);
    Line::angle;

    /// let ladder = Position::new(0.0, 2.0, 3.0) & Position::new(1.0, 2.0, 0.0);
    /// let shadow = ladder.project_onto(Plane::new(0.0, 0.0, 1.0, 0.0));
    /// assert_eq!(shadow.distance(Position::new(0.0, 2.0, 0.0)), 0.0);
    /// assert_eq!(shadow.direction().normalized(), Direction::X);
    Line::project_onto;

    /// // Parallel planes meet at infinity, in the line through all of their directions.
    /// let floor = Plane::new(0.0, 0.0, 1.0, 0.0);
    /// let ceiling = Plane::new(0.0, 0.0, 1.0, 1.0);
    /// let horizon: IdealLine = Direction::X & Direction::Y;
    /// assert_eq!(ceiling ^ floor, Line::from(horizon));
    IdealLine;

    /// let p = Point::new(1.0, 2.0, 3.0);
    /// assert_eq!((p * 4.0).coords(), [1.0, 2.0, 3.0]);
    ///
    /// // A sum is the centre of mass, with the weights as masses.
    /// let center = Point::new(0.0, 0.0, 0.0) + Point::new(4.0, 0.0, 0.0) * 3.0;
    /// assert_eq!(center.coords(), [3.0, 0.0, 0.0]);
    Point;

    /// let p = Point::new(1.0, 2.0, 3.0);
    /// assert_eq!((p.x(), p.y(), p.z(), p.weight()), (1.0, 2.0, 3.0, 1.0));
    Point::new;

    /// let p = Point::from_array([2.0, 4.0, 6.0, 2.0]);
    /// assert_eq!(p.coords(), [1.0, 2.0, 3.0]);
    Point::coords;

    /// // The line runs from the first point to the second.
    /// let line = Point::new(1.0, 0.0, 0.0).join(Point::new(1.0, 2.0, 0.0));
    /// assert_eq!(line.direction(), Direction::new(0.0, 2.0, 0.0));
    Point::join;

    /// let z_axis = Point::ORIGIN & Direction::Z;
    /// assert_eq!(Point::new(3.0, 4.0, 7.0).distance(z_axis), 5.0);
    Point::distance;

    /// let z_axis = Point::ORIGIN & Direction::Z;
    /// let foot = Point::new(3.0, 4.0, 7.0).project_onto(z_axis);
    /// assert_eq!(foot.coords(), [0.0, 0.0, 7.0]);
    Point::project_onto;

    /// let (a, b) = (Position::new(1.0, 0.0, 0.0), Position::new(3.0, 4.0, 0.0));
    /// let step: Direction = b - a;
    /// assert_eq!(a + step * 0.5, Position::new(2.0, 2.0, 0.0));
    Position;

    /// let p = Position::new(1.0, 2.0, 3.0);
    /// assert_eq!(p.coords(), [1.0, 2.0, 3.0]);
    Position::new;

    /// // Three points span a plane. Seen from where its normal points, they run anticlockwise.
    /// let edge = Position::ORIGIN.join(Position::new(1.0, 0.0, 0.0));
    /// let floor = edge & Position::new(0.0, 1.0, 0.0);
    /// assert_eq!(floor, Plane::new(0.0, 0.0, 1.0, 0.0));
    Position::join;

    /// let p = Position::new(3.0, 4.0, 0.0);
    /// assert_eq!(p.distance(Position::ORIGIN), 5.0);
    /// assert_eq!(p.distance(Plane::new(1.0, 0.0, 0.0, 0.0)), 3.0);
    Position::distance;

    /// let floor = Plane::new(0.0, 0.0, 1.0, 0.0);
    /// let foot = Position::new(1.0, 2.0, 3.0).project_onto(floor);
    /// assert_eq!(foot, Position::new(1.0, 2.0, 0.0));
    Position::project_onto;

    /// let velocity = Direction::new(3.0, 4.0, 0.0);
    /// assert_eq!(velocity.length(), 5.0);
    ///
    /// let shift = Motor::translation([1.0, 2.0, 3.0]);
    /// assert_eq!(shift.transform(velocity), velocity);
    Direction;

    /// assert_eq!(Direction::new(2.0, 0.0, 1.0), Direction::X * 2.0 + Direction::Z);
    Direction::new;

    /// assert_eq!(Direction::new(0.0, 4.0, 0.0).normalized(), Direction::Y);
    Direction::normalized;

    /// let diagonal = Direction::<f32>::new(1.0, 1.0, 0.0);
    /// assert!((diagonal.angle(Direction::X).to_degrees() - 45.0).abs() < 1e-4);
    Direction::angle;

    /// // What is left of a velocity that slides along the floor.
    /// let floor = Plane::new(0.0, 0.0, 1.0, 0.0);
    /// let slide = Direction::new(1.0, 2.0, -3.0).project_onto(floor);
    /// assert_eq!(slide, Direction::new(1.0, 2.0, 0.0));
    Direction::project_onto;

    /// // The meet of a unit plane and a point holds the point's height above the plane.
    /// let floor = Plane::new(0.0, 0.0, 1.0, 0.0);
    /// let height: Pseudoscalar = floor ^ Position::new(1.0, 2.0, 3.0);
    /// assert_eq!(height.e0123, 3.0);
    Pseudoscalar;

    /// // At x = 2, x³ is 8 and its derivative 3x² is 12.
    /// let x = DualNumber::variable(2.0);
    /// let cube = x * x * x;
    /// assert_eq!((cube.value(), cube.derivative()), (8.0, 12.0));
    DualNumber;

    /// use std::f32::consts::FRAC_PI_2;
    ///
    /// // The rotor on the right acts first: x goes to y, and then y to z.
    /// let about_z = Rotor::from_axis_angle(Direction::Z, FRAC_PI_2);
    /// let about_x = Rotor::from_axis_angle(Direction::X, FRAC_PI_2);
    /// let turned = (about_x * about_z).transform(Direction::X);
    /// assert!(turned.angle(Direction::Z) < 1e-6);
    Rotor;

    /// let quarter_turn = Rotor::from_axis_angle(Direction::Z, 90f32.to_radians());
    /// assert!(quarter_turn.transform(Direction::X).angle(Direction::Y) < 1e-6);
    Rotor::from_axis_angle;

    /// let turn = Rotor::between(Direction::<f32>::X, Direction::Y)?;
    /// assert!(turn.transform(Direction::X).angle(Direction::Y) < 1e-6);
    /// // It is the least such turn, so it leaves z alone.
    /// assert!(turn.transform(Direction::Z).angle(Direction::Z) < 1e-6);
    /// # Ok::<(), pga_runtime::Error>(())
    Rotor::between;

    /// let east = Translator::translation([1.0, 0.0, 0.0]);
    /// let up = Translator::translation([0.0, 0.0, 2.0]);
    /// assert_eq!((up * east).transform(Position::ORIGIN), Position::new(1.0, 0.0, 2.0));
    Translator;

    /// let lift = Translator::translation(Direction::Z * 2.0);
    /// assert_eq!(lift.transform(Position::ORIGIN), Position::new(0.0, 0.0, 2.0));
    Translator::translation;

    /// use std::f32::consts::FRAC_PI_2;
    ///
    /// let turn = Motor::rotation(Position::ORIGIN & Direction::Z, FRAC_PI_2);
    /// let lift = Motor::translation([0.0, 0.0, 2.0]);
    /// let moved = (lift * turn).transform(Position::new(1.0, 0.0, 0.0));
    /// assert!(moved.distance(Position::new(0.0, 1.0, 2.0)) < 1e-6);
    Motor;

    /// // One motor moves points and planes alike.
    /// let lift = Motor::translation([0.0, 0.0, 2.0]);
    /// assert_eq!(lift.transform(Position::ORIGIN), Position::new(0.0, 0.0, 2.0));
    ///
    /// let floor = Plane::new(0.0, 0.0, 1.0, 0.0);
    /// assert_eq!(lift.transform(floor), Plane::new(0.0, 0.0, 1.0, -2.0));
    Motor::transform;

    /// let mut vertices = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]];
    /// Motor::translation([0.0, 0.0, 2.0]).transform_slice(&mut vertices);
    /// assert_eq!(vertices, [[1.0, 0.0, 2.0], [0.0, 1.0, 2.0]]);
    Motor::transform_slice;

    /// // A door with its hinge at x = 1 swings through half a turn.
    /// let hinge = Position::new(1.0, 0.0, 0.0) & Direction::Z;
    /// let swing = Motor::rotation(hinge, std::f32::consts::PI);
    /// let handle = swing.transform(Position::ORIGIN);
    /// assert!(handle.distance(Position::new(2.0, 0.0, 0.0)) < 1e-6);
    Motor::rotation;

    /// let shift = Motor::translation([1.0, 2.0, 3.0]);
    /// assert_eq!(shift.transform(Position::ORIGIN), Position::new(1.0, 2.0, 3.0));
    Motor::translation;

    /// // A quarter turn about the z axis, and 3 along it.
    /// let axis = Position::ORIGIN & Direction::Z;
    /// let screw = Motor::screw(axis, std::f32::consts::FRAC_PI_2, 3.0);
    /// let moved = screw.transform(Position::new(1.0, 0.0, 0.0));
    /// assert!(moved.distance(Position::new(0.0, 1.0, 3.0)) < 1e-6);
    Motor::screw;

    /// // The inverse of a pose takes the world's coordinates to the body's.
    /// let pose = Motor::translation([10.0, 0.0, 0.0]);
    /// let local = pose.inverse().transform(Position::new(11.0, 2.0, 3.0));
    /// assert_eq!(local, Position::new(1.0, 2.0, 3.0));
    Motor::inverse;

    /// // The normalised sum of two motors is halfway between them.
    /// let sum = Motor::IDENTITY + Motor::translation([4.0, 0.0, 0.0]);
    /// assert_eq!(sum.normalized(), Motor::translation([2.0, 0.0, 0.0]));
    Motor::normalized;

    /// // Halfway through a turn, a point is on the arc and not on the chord.
    /// let hinge = Position::ORIGIN & Direction::Z;
    /// let open = Motor::rotation(hinge, 90f32.to_radians());
    /// let ajar = Motor::IDENTITY.interpolate(open, 0.5);
    /// let handle = ajar.transform(Position::new(2f32.sqrt(), 0.0, 0.0));
    /// assert!(handle.distance(Position::new(1.0, 1.0, 0.0)) < 1e-6);
    Motor::interpolate;

    /// // Three times the logarithm is three times the motion.
    /// let step = Motor::translation([1.0, 0.0, 2.0]);
    /// assert_eq!((step.log() * 3.0).exp(), Motor::translation([3.0, 0.0, 6.0]));
    Motor::log;

    /// let floor = Plane::<f32>::new(0.0, 0.0, 1.0, 0.0);
    /// let wall = Plane::new(1.0, 0.0, 0.0, -2.0);
    /// let fold = Motor::between(floor, wall)?;
    /// assert!(fold.transform(Position::new(4.0, 5.0, 0.0)).distance(wall) < 1e-5);
    /// # Ok::<(), pga_runtime::Error>(())
    Motor::between;

    /// // Three markers, before and after a quarter turn about z and a lift of 5.
    /// let before = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]].map(Position::from);
    /// let after = [[0.0, 0.0, 5.0], [0.0, 1.0, 5.0], [-1.0, 0.0, 5.0]].map(Position::from);
    /// let motion = Motor::fit(&before, &after)?;
    /// let moved = motion.transform(Position::new(2.0, 0.0, 0.0));
    /// assert!(moved.distance(Position::new(0.0, 2.0, 5.0)) < 1e-5);
    /// # Ok::<(), pga_runtime::Error>(())
    Motor::fit;

    /// let rows = Motor::translation([5.0, 6.0, 7.0]).to_rows();
    /// assert_eq!(rows[0], [1.0, 0.0, 0.0, 5.0]);
    /// assert_eq!(rows[1], [0.0, 1.0, 0.0, 6.0]);
    /// assert_eq!(rows[2], [0.0, 0.0, 1.0, 7.0]);
    /// assert_eq!(rows[3], [0.0, 0.0, 0.0, 1.0]);
    Motor::to_rows;

    /// let half_turn_about_z = [0.0, 0.0, 1.0, 0.0];
    /// let pose = Motor::from_quat_translation(half_turn_about_z, [0.0, 0.0, 5.0]);
    /// let moved = pose.transform(Position::new(1.0, 2.0, 0.0));
    /// assert_eq!(moved, Position::new(-1.0, -2.0, 5.0));
    Motor::from_quat_translation;

    /// // The camera sees its target 5 ahead, along its own -z.
    /// let (eye, target) = (Position::<f32>::new(5.0, 0.0, 0.0), Position::ORIGIN);
    /// let camera = Motor::look_at(eye, target, Direction::Z);
    /// let seen = camera.inverse().transform(target);
    /// assert!(seen.distance(Position::new(0.0, 0.0, -5.0)) < 1e-5);
    Motor::look_at;

    /// // A glide makes each footprint from the last: mirror in y = 0, and step along x.
    /// let stride = Flector::glide(Plane::new(0.0, 1.0, 0.0, 0.0), [2.0, 0.0, 0.0]);
    /// let left = Position::new(0.0, 1.0, 0.0);
    /// assert_eq!(stride.transform(left), Position::new(2.0, -1.0, 0.0));
    ///
    /// // Two flectors make a motor.
    /// assert_eq!((stride * stride).transform(left), Position::new(4.0, 1.0, 0.0));
    Flector;

    /// // It holds a sum of any grades, and gives each back.
    /// let (plane, point) = (Plane::new(0.0, 0.0, 1.0, -2.0), Point::new(1.0, 2.0, 3.0));
    /// let sum: Multivector = plane + point + 5.0;
    /// assert_eq!((sum.s, sum.plane_part(), sum.point_part()), (5.0, plane, point));
    Multivector;

    /// use pga_runtime::prelude::*;
    ///
    /// // This serves every dimension and every real scalar.
    /// fn midpoint<S: Euclidean>(a: S::Position, b: S::Position) -> S::Position {
    ///     a + (b - a) * S::Scalar::from_f64(0.5)
    /// }
    ///
    /// let (a, b) = (Position::new(1.0, 2.0, 3.0), Position::new(5.0, 2.0, 3.0));
    /// assert_eq!(midpoint::<Space<f64>>(a, b), Position::new(3.0, 2.0, 3.0));
    Space;

    /// // A mass of 2 at a speed of 3.
    /// let particle = Particle::new(2.0, [0.0, 1.0, 0.0], [3.0, 0.0, 0.0]);
    /// assert_eq!(particle.momentum().direction(), Direction::new(6.0, 0.0, 0.0));
    /// assert_eq!(particle.energy(), 9.0);
    Particle;

    /// // Two balls, of masses 1 and 3, joined 4 apart.
    /// let light = Inertia::from_sphere(1.0, 0.5)?;
    /// let heavy = Motor::translation([4.0, 0.0, 0.0]).transform(Inertia::from_sphere(3.0, 0.5)?);
    /// let dumbbell = light + heavy;
    /// assert_eq!((dumbbell.mass(), dumbbell.center()), (4.0, [3.0, 0.0, 0.0]));
    /// # Ok::<(), pga_runtime::Error>(())
    Inertia;

    /// // A box tumbles, and keeps its energy.
    /// let mut body = RigidBody::<f64>::new(Inertia::from_box(1.0, [1.0, 2.0, 3.0])?);
    /// body.set_velocity([0.1, 2.0, 0.1], [0.0; 3]);
    /// let energy = body.energy();
    /// for _ in 0..100 {
    ///     body.step(0.01);
    /// }
    /// assert!((body.energy() - energy).abs() < 1e-6);
    /// # Ok::<(), pga_runtime::Error>(())
    RigidBody;

    /// // In a second, a ball falls g / 2.
    /// let mut ball = RigidBody::<f32>::new(Inertia::from_sphere(1.0, 0.1)?);
    /// ball.set_gravity([0.0, 0.0, -10.0]);
    /// for _ in 0..10 {
    ///     ball.step(0.1);
    /// }
    /// assert!((ball.center()[2] + 5.0).abs() < 1e-5);
    /// # Ok::<(), pga_runtime::Error>(())
    RigidBody::step;
}
