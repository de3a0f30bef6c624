//! The examples in the docs of `pga2d`.
//!
//! Each is named as its table names it, where `Vector` is `Line` and `Bivector` is `Point`.

examples! {
    pga2d:

    /// // The line y = 2, with its normal along +y.
    /// let line = Line::new(0.0, 1.0, -2.0);
    /// let p = Position::new(4.0, 3.0);
    /// assert_eq!(line.signed_distance(p), 1.0);
    /// assert_eq!(line.transform(p), Position::new(4.0, 1.0));
    Line;

    /// // x + y = 1
    /// let line = Line::new(1.0, 1.0, -1.0);
    /// assert_eq!(line.distance(Position::new(0.0, 1.0)), 0.0);
    Vector::new;

    /// // A line mirrors. This one is x = 1.
    /// let mirror = Line::new(1.0, 0.0, -1.0);
    /// assert_eq!(mirror.transform(Position::ORIGIN), Position::new(2.0, 0.0));
    Line::transform;

    /// // x = 1 crosses y = 2, and meets x = 3 at infinity.
    /// let line = Line::new(1.0, 0.0, -1.0);
    /// assert_eq!(line.meet(Line::new(0.0, 1.0, -2.0)).coords(), [1.0, 2.0]);
    /// assert_eq!(line.meet(Line::new(1.0, 0.0, -3.0)).weight(), 0.0);
    Line::meet;

    /// // The line through a point that is perpendicular to the ground.
    /// let ground = Line::new(0.0, 1.0, 0.0);
    /// let plumb_line = ground.inner(Point::new(1.0, 2.0));
    /// assert_eq!((plumb_line ^ ground).coords(), [1.0, 0.0]);
    Line::inner;

    /// // The same line, with a unit normal.
    /// assert_eq!(Line::new(0.0, 4.0, -8.0).normalized(), Line::new(0.0, 1.0, -2.0));
    Line::normalized;

    /// // The parallels y = 1 and y = 4.
    /// assert_eq!(Line::new(0.0, 1.0, -1.0).distance(Line::new(0.0, 1.0, -4.0)), 3.0);
    Vector::distance;

    /// let ground = Line::new(0.0, 1.0, 0.0);
    /// assert_eq!(ground.signed_distance(Position::new(1.0, -3.0)), -3.0);
    Vector::signed_distance;

    /// let ground = Line::<f32>::new(0.0, 1.0, 0.0);
    /// let ramp = Line::new(1.0, 1.0, 0.0);
    /// assert!((ground.angle(ramp).to_degrees() - 45.0).abs() < 1e-4);
    Vector::angle;

    /// let p = Point::new(1.0, 2.0);
    /// assert_eq!((p * 4.0).coords(), [1.0, 2.0]);
    ///
    /// // A sum is the centre of mass, with the weights as masses.
    /// let center = Point::new(0.0, 0.0) + Point::new(4.0, 0.0) * 3.0;
    /// assert_eq!(center.coords(), [3.0, 0.0]);
    Point;

    /// let p = Point::new(1.0, 2.0);
    /// assert_eq!((p.x(), p.y(), p.weight()), (1.0, 2.0, 1.0));
    Point::new;

    /// let p = Point::from_array([2.0, 4.0, 2.0]);
    /// assert_eq!(p.coords(), [1.0, 2.0]);
    Point::coords;

    /// // The line runs from the first point to the second.
    /// let line = Point::new(1.0, 0.0).join(Point::new(1.0, 2.0));
    /// assert_eq!(line.direction(), Direction::new(0.0, 2.0));
    Point::join;

    /// use std::f32::consts::FRAC_PI_2;
    ///
    /// let center = Point::new(1.0, 0.0);
    /// let quarter_turn = (center * (-FRAC_PI_2 / 2.0)).exp();
    /// let turned = quarter_turn.transform(Position::new(2.0, 0.0));
    /// assert!(turned.distance(Position::new(1.0, 1.0)) < 1e-6);
    Bivector::exp;

    /// assert_eq!(Point::new(3.0, 4.0).distance(Point::ORIGIN), 5.0);
    Point::distance;

    /// let diagonal = Point::ORIGIN & Point::new(1.0, 1.0);
    /// assert_eq!(Point::new(4.0, 0.0).project_onto(diagonal).coords(), [2.0, 2.0]);
    Point::project_onto;

    /// let (a, b) = (Position::new(1.0, 0.0), Position::new(3.0, 4.0));
    /// let step: Direction = b - a;
    /// assert_eq!(a + step * 0.5, Position::new(2.0, 2.0));
    Position;

    /// let p = Position::new(1.0, 2.0);
    /// assert_eq!(p.coords(), [1.0, 2.0]);
    Position::new;

    /// // The diagonals of a square cross at its centre.
    /// let rising = Position::new(0.0, 0.0).join(Position::new(2.0, 2.0));
    /// let falling = Position::new(0.0, 2.0) & Position::new(2.0, 0.0);
    /// assert_eq!((rising ^ falling).coords(), [1.0, 1.0]);
    Position::join;

    /// let p = Position::new(3.0, 4.0);
    /// assert_eq!(p.distance(Position::ORIGIN), 5.0);
    /// assert_eq!(p.distance(Line::new(1.0, 0.0, 0.0)), 3.0);
    Position::distance;

    /// let ground = Line::new(0.0, 1.0, 0.0);
    /// assert_eq!(Position::new(1.0, 2.0).project_onto(ground), Position::new(1.0, 0.0));
    Position::project_onto;

    /// let velocity = Direction::new(3.0, 4.0);
    /// assert_eq!(velocity.length(), 5.0);
    ///
    /// let shift = Motor::translation([1.0, 2.0]);
    /// assert_eq!(shift.transform(velocity), velocity);
    Direction;

    /// assert_eq!(Direction::new(2.0, 1.0), Direction::X * 2.0 + Direction::Y);
    Direction::new;

    /// assert_eq!(Direction::new(0.0, 4.0).normalized(), Direction::Y);
    Direction::normalized;

    /// let diagonal = Direction::<f32>::new(1.0, 1.0);
    /// assert!((diagonal.angle(Direction::X).to_degrees() - 45.0).abs() < 1e-4);
    Direction::angle;

    /// // What is left of a velocity that slides along the ground.
    /// let ground = Line::new(0.0, 1.0, 0.0);
    /// assert_eq!(Direction::new(2.0, -3.0).project_onto(ground), Direction::new(2.0, 0.0));
    Direction::project_onto;

    /// // The meet of a unit line and a point holds the point's height above the line.
    /// let ground = Line::new(0.0, 1.0, 0.0);
    /// let height: Pseudoscalar = ground ^ Position::new(1.0, 3.0);
    /// assert_eq!(height.e012, 3.0);
    Pseudoscalar;

    /// // At x = 2, x³ is 8 and its derivative 3x² is 12.
    /// let x = DualNumber::variable(2.0);
    /// let cube = x * x * x;
    /// assert_eq!((cube.value(), cube.derivative()), (8.0, 12.0));
    DualNumber;

    /// // A product adds the angles.
    /// let turn = Rotor::from_angle(30f32.to_radians()) * Rotor::from_angle(60f32.to_radians());
    /// assert!(turn.transform(Direction::X).angle(Direction::Y) < 1e-6);
    Rotor;

    /// let quarter_turn = Rotor::from_angle(90f32.to_radians());
    /// assert!(quarter_turn.transform(Direction::X).angle(Direction::Y) < 1e-6);
    Rotor::from_angle;

    /// let turn = Rotor::<f32>::between(Direction::X, Direction::Y)?;
    /// assert!((turn.to_angle().to_degrees() - 90.0).abs() < 1e-4);
    /// # Ok::<(), pga_runtime::Error>(())
    Rotor::between;

    /// let east = Translator::translation([1.0, 0.0]);
    /// let north = Translator::translation([0.0, 2.0]);
    /// assert_eq!((north * east).transform(Position::ORIGIN), Position::new(1.0, 2.0));
    Translator;

    /// let lift = Translator::translation(Direction::Y * 2.0);
    /// assert_eq!(lift.transform(Position::ORIGIN), Position::new(0.0, 2.0));
    Translator::translation;

    /// let turn = Motor::rotation(Position::ORIGIN, std::f32::consts::FRAC_PI_2);
    /// let shift = Motor::translation([2.0, 0.0]);
    /// let moved = (shift * turn).transform(Position::new(1.0, 0.0));
    /// assert!(moved.distance(Position::new(2.0, 1.0)) < 1e-6);
    Motor;

    /// // One motor moves points and lines alike.
    /// let lift = Motor::translation([0.0, 2.0]);
    /// assert_eq!(lift.transform(Position::ORIGIN), Position::new(0.0, 2.0));
    ///
    /// let ground = Line::new(0.0, 1.0, 0.0);
    /// assert_eq!(lift.transform(ground), Line::new(0.0, 1.0, -2.0));
    Motor::transform;

    /// let mut vertices = [[0.0, 0.0], [1.0, 0.0]];
    /// Motor::translation([0.0, 2.0]).transform_slice(&mut vertices);
    /// assert_eq!(vertices, [[0.0, 2.0], [1.0, 2.0]]);
    Motor::transform_slice;

    /// // A door with its hinge at x = 1 swings through half a turn.
    /// let swing = Motor::rotation(Position::new(1.0, 0.0), std::f32::consts::PI);
    /// let handle = swing.transform(Position::ORIGIN);
    /// assert!(handle.distance(Position::new(2.0, 0.0)) < 1e-6);
    Motor::rotation;

    /// let shift = Motor::translation([1.0, 2.0]);
    /// assert_eq!(shift.transform(Position::ORIGIN), Position::new(1.0, 2.0));
    Motor::translation;

    /// // The inverse of a pose takes the world's coordinates to the body's.
    /// let pose = Motor::translation([10.0, 0.0]);
    /// let local = pose.inverse().transform(Position::new(11.0, 2.0));
    /// assert_eq!(local, Position::new(1.0, 2.0));
    Motor::inverse;

    /// // The normalised sum of two motors is halfway between them.
    /// let sum = Motor::IDENTITY + Motor::translation([4.0, 0.0]);
    /// assert_eq!(sum.normalized(), Motor::translation([2.0, 0.0]));
    Motor::normalized;

    /// // Halfway through a turn, a point is on the arc and not on the chord.
    /// let open = Motor::rotation(Position::ORIGIN, 90f32.to_radians());
    /// let ajar = Motor::IDENTITY.interpolate(open, 0.5);
    /// let handle = ajar.transform(Position::new(2f32.sqrt(), 0.0));
    /// assert!(handle.distance(Position::new(1.0, 1.0)) < 1e-6);
    Motor::interpolate;

    /// // Three times the logarithm is three times the motion.
    /// let step = Motor::translation([1.0, 2.0]);
    /// assert_eq!((step.log() * 3.0).exp(), Motor::translation([3.0, 6.0]));
    Motor::log;

    /// let (ground, wall) = (Line::<f32>::new(0.0, 1.0, 0.0), Line::new(1.0, 0.0, -2.0));
    /// let fold = Motor::between(ground, wall)?;
    /// assert!(fold.transform(Position::new(4.0, 0.0)).distance(wall) < 1e-5);
    /// # Ok::<(), pga_runtime::Error>(())
    Motor::between;

    /// // Two markers, before and after a quarter turn and a shift of 5 along x.
    /// let before = [Position::new(0.0, 0.0), Position::new(1.0, 0.0)];
    /// let after = [Position::new(5.0, 0.0), Position::new(5.0, 1.0)];
    /// let motion = Motor::fit(&before, &after)?;
    /// let moved = motion.transform(Position::new(2.0, 0.0));
    /// assert!(moved.distance(Position::new(5.0, 2.0)) < 1e-5);
    /// # Ok::<(), pga_runtime::Error>(())
    Motor::fit;

    /// let rows = Motor::translation([5.0, 6.0]).to_rows();
    /// assert_eq!(rows, [[1.0, 0.0, 5.0], [0.0, 1.0, 6.0], [0.0, 0.0, 1.0]]);
    Motor::to_rows;

    /// let pose = Motor::from_angle_translation(90f32.to_radians(), [5.0, 0.0]);
    /// let moved = pose.transform(Position::new(1.0, 0.0));
    /// assert!(moved.distance(Position::new(5.0, 1.0)) < 1e-5);
    Motor::from_angle_translation;

    /// // The robot sees its target 5 ahead, along its own +x.
    /// let (eye, target) = (Position::<f32>::new(3.0, 4.0), Position::ORIGIN);
    /// let seen = Motor::look_at(eye, target).inverse().transform(target);
    /// assert!(seen.distance(Position::new(5.0, 0.0)) < 1e-5);
    Motor::look_at;

    /// // A glide makes each footprint from the last: mirror in y = 0, and step along x.
    /// let stride = Flector::glide(Line::new(0.0, 1.0, 0.0), [2.0, 0.0]);
    /// let left = Position::new(0.0, 1.0);
    /// assert_eq!(stride.transform(left), Position::new(2.0, -1.0));
    ///
    /// // Two flectors make a motor.
    /// assert_eq!((stride * stride).transform(left), Position::new(4.0, 1.0));
    Flector;

    /// // It holds a sum of any grades, and gives each back.
    /// let (line, point) = (Line::new(0.0, 1.0, -2.0), Point::new(1.0, 2.0));
    /// let sum: Multivector = line + point + 5.0;
    /// assert_eq!((sum.s, sum.line_part(), sum.point_part()), (5.0, line, point));
    Multivector;

    /// use pga_runtime::prelude::*;
    ///
    /// // This serves every dimension and every real scalar.
    /// fn midpoint<S: Euclidean>(a: S::Position, b: S::Position) -> S::Position {
    ///     a + (b - a) * S::Scalar::from_f64(0.5)
    /// }
    ///
    /// let (a, b) = (Position::new(1.0, 2.0), Position::new(5.0, 2.0));
    /// assert_eq!(midpoint::<Space<f64>>(a, b), Position::new(3.0, 2.0));
    Space;

    /// // A mass of 2 at a speed of 3.
    /// let particle = Particle::new(2.0, [0.0, 1.0], [3.0, 0.0]);
    /// assert_eq!(particle.momentum().direction(), Direction::new(6.0, 0.0));
    /// assert_eq!(particle.energy(), 9.0);
    Particle;

    /// // Two disks, of masses 1 and 3, joined 4 apart.
    /// let light = Inertia::from_disk(1.0, 0.5)?;
    /// let heavy = Motor::translation([4.0, 0.0]).transform(Inertia::from_disk(3.0, 0.5)?);
    /// let dumbbell = light + heavy;
    /// assert_eq!((dumbbell.mass(), dumbbell.center()), (4.0, [3.0, 0.0]));
    /// # Ok::<(), pga_runtime::Error>(())
    Inertia;

    /// // In a second, a puck makes a quarter turn and slides 3 along x.
    /// let mut puck = RigidBody::new(Inertia::from_disk(1.0, 1.0)?);
    /// puck.set_velocity(90f32.to_radians(), [3.0, 0.0]);
    /// puck.step(1.0);
    /// let mark = puck.pose().transform(Position::new(1.0, 0.0));
    /// assert!(mark.distance(Position::new(3.0, 1.0)) < 1e-5);
    /// # Ok::<(), pga_runtime::Error>(())
    RigidBody;

    /// // In a second, a disk falls g / 2.
    /// let mut disk = RigidBody::<f32>::new(Inertia::from_disk(1.0, 0.1)?);
    /// disk.set_gravity([0.0, -10.0]);
    /// for _ in 0..10 {
    ///     disk.step(0.1);
    /// }
    /// assert!((disk.center()[1] + 5.0).abs() < 1e-5);
    /// # Ok::<(), pga_runtime::Error>(())
    RigidBody::step;
}
