//! Functions as a game or a robot has them, compiled twice. The benchmarks time them too.

macro_rules! with_and_without_the_attribute {
    ($(const $name:ident: $type:ty = $value:expr;)* $($(#[$doc:meta])+ pub fn $function:ident $inputs:tt -> $result:ty $body:block)*) => {
        #[pga_runtime::derive_algebra(p = 3, r = 1)]
        pub mod fused {
            $(const $name: $type = $value;)*
            $(#[formula] pub fn $function $inputs -> $result $body)*
        }

        pub mod plain {
            use super::fused::{Direction, Line, Motor, Plane, Position};
            $(const $name: $type = $value;)*
            $(#[inline] pub fn $function $inputs -> $result $body)*
        }
    };
}

with_and_without_the_attribute! {
    const STIFFNESS: f32 = 250.0;
    const DAMPING: f32 = 1.5;
    const REST_LENGTH: f32 = 0.75;
    const RESTITUTION: f32 = 0.8;
    const JOINTS: usize = 4;
    const BONE: f32 = 0.5;

    /// The force on `a` of a damped spring to `b`, which breaks off at a limit.
    pub fn spring_force(a: Position, b: Position, closing: Direction) -> Direction {
        let (length, axis) = ((b - a).length(), (b - a).normalized());
        let pull = STIFFNESS * (length - REST_LENGTH) - DAMPING * closing.dot(axis);
        axis * pull.clamp(-100.0, 100.0)
    }

    /// A particle that has sunk below `floor` comes back up, and its velocity is mirrored.
    pub fn bounce(mut place: Position, mut velocity: Direction, floor: Plane) -> (Position, Direction) {
        if floor.signed_distance(place) < 0.0 && velocity.dot(floor.normal()) < 0.0 {
            place = floor.transform(place);
            velocity = floor.transform(velocity) * RESTITUTION;
        }
        (place, velocity)
    }

    /// Whether a ray hits a triangle, and how far along.
    pub fn ray_hits(origin: Position, along: Direction, [a, b, c]: [Position; 3]) -> (bool, f32) {
        let ray = origin & along;
        let sides = [a & b, b & c, c & a].map(|edge| (ray ^ edge).e0123);
        if !(sides.iter().all(|&side| side >= 0.0) || sides.iter().all(|&side| side <= 0.0)) {
            return (false, 0.0);
        }
        let normal = (b - a).cross(c - a);
        let distance = normal.dot(a - origin) / normal.dot(along);
        (distance > 0.0, distance)
    }

    /// A vertex that four bones move.
    pub fn skinned(bones: &[Motor; 4], weights: [f32; 4], vertex: Position) -> Position {
        let mut blend = bones[0] * weights[0];
        for i in 1..4 {
            let agreement = (bones[0].reverse() * bones[i]).s;
            blend += bones[i] * if agreement < 0.0 { -weights[i] } else { weights[i] };
        }
        blend.normalized().transform(vertex)
    }

    /// Whether any of a ball is inside the six unit planes of a frustum.
    pub fn is_visible(planes: &[Plane; 6], center: Position, radius: f32) -> bool {
        planes.iter().all(|plane| (*plane ^ center).e0123 > -radius)
    }

    /// One backward and one forward pass of FABRIK.
    pub fn reach(mut joints: [Position; JOINTS], target: Position) -> [Position; JOINTS] {
        let root = joints[0];
        let follow = |leader: Position, joint: Position| leader + (joint - leader).normalized() * BONE;
        joints[JOINTS - 1] = target;
        for i in (0..JOINTS - 1).rev() {
            joints[i] = follow(joints[i + 1], joints[i]);
        }
        joints[0] = root;
        for i in 1..JOINTS {
            joints[i] = follow(joints[i - 1], joints[i]);
        }
        joints
    }

    /// The height of the lowest corner of a box.
    pub fn clearance(pose: Motor, [x, y, z]: [f32; 3]) -> f32 {
        let corners: [Position; 8] = core::array::from_fn(|i| {
            let side = |bit: usize, half: f32| if i >> bit & 1 == 1 { half } else { -half };
            Position::new(side(0, x), side(1, y), side(2, z))
        });
        corners.map(|corner| pose.transform(corner).z()).into_iter().fold(f32::INFINITY, f32::min)
    }

    /// The point of a segment that is closest to `p`.
    pub fn closest_on_segment(p: Position, a: Position, b: Position) -> Position {
        let t = (p - a).dot(b - a) / (b - a).length_squared();
        a.lerp(b, t.clamp(0.0, 1.0))
    }

    /// The drag on some points of a moving body, as one wrench.
    pub fn drag(velocity: Line, points: [Position; 3]) -> Line {
        let on_one = |&point: &Position| {
            let wind = -velocity.velocity_of(point);
            Line::force(point, wind * (0.1 + 0.02 * wind.length().powi(3)))
        };
        points.iter().map(on_one).sum()
    }

    /// The unit `heading`, turned toward `goal` by no more than `limit`.
    pub fn steer(heading: Direction, goal: Direction, limit: f32) -> Direction {
        let (heading, goal) = (heading.normalized(), goal.normalized());
        if heading.dot(goal).clamp(-1.0, 1.0).acos() <= limit {
            goal
        } else {
            heading * limit.cos() + goal.reject_from(heading).normalized() * limit.sin()
        }
    }

    /// A pose after a step in its own frame or the world's, with a scalar that is not negative.
    pub fn nudged(pose: Motor, step: Motor, is_local: bool) -> Motor {
        let moved = if is_local { pose * step } else { step * pose };
        if moved.s < 0.0 { -moved } else { moved }
    }

    /// The matrix of a child in the world.
    pub fn world_matrix(parent: Motor, child: Motor) -> [[f32; 4]; 4] {
        (parent * child).to_cols()
    }

    /// How squarely a light meets a triangle that a body carries.
    pub fn brightness(pose: Motor, [a, b, c]: [Position; 3], light: Position) -> f32 {
        let face = Plane::from_points(a, b, c).normal().normalized();
        let toward = (light - (a + pose.offset())).normalized();
        pose.transform(face).dot(toward).max(0.0)
    }
}
