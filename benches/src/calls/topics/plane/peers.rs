//! Geometry in the plane as a user of glam writes it. A rotation is a unit `Vec2`.

use super::*;

/// A rigid motion. Its methods presume a unit rotation.
#[derive(Clone, Copy, Default)]
pub struct Pose {
    pub rotation: Vec2,
    pub translation: Vec2,
}

#[inline(always)]
pub fn pose(rotation: Vec2, translation: Vec2) -> Pose {
    Pose {
        rotation,
        translation,
    }
}

impl Pose {
    #[inline(always)]
    pub fn point(self, point: Vec2) -> Vec2 {
        self.rotation.rotate(point) + self.translation
    }

    #[inline(always)]
    pub fn ray(self, line: Ray) -> Ray {
        ray(
            self.point(line.origin),
            self.rotation.rotate(line.direction),
        )
    }

    #[inline(always)]
    pub fn adjoint(self) -> Jacobian {
        Jacobian {
            block: self.rotation,
            column: in_registers(self.translation),
        }
    }

    /// The rows of the derivatives of `point`, by a bivector and by the point.
    #[inline(always)]
    pub fn point_jacobians(self, point: Vec2) -> ([[F; 3]; 2], [[F; 2]; 2]) {
        let (turn, moved) = (self.rotation, self.rotation.rotate(point) * 2.0);
        let Vec2 { x, y } = turn * 2.0;
        (
            [[-y, -x, moved.y], [x, -y, -moved.x]],
            [[turn.x, -turn.y], [turn.y, turn.x]],
        )
    }

    #[inline(always)]
    pub fn compose(self, first: Self) -> Self {
        pose(
            self.rotation.rotate(first.rotation),
            self.point(first.translation),
        )
    }

    #[inline(always)]
    pub fn inverse(self) -> Self {
        let rotation = conjugate(self.rotation);
        pose(rotation, -rotation.rotate(self.translation))
    }

    #[inline(always)]
    pub fn normalize(self) -> Self {
        pose(self.rotation.normalize(), self.translation)
    }

    /// The turn `rotation` about `center`.
    #[inline(always)]
    pub fn about(center: Vec2, rotation: Vec2) -> Self {
        Self::carrying(center, center, rotation)
    }

    /// The pose with this `rotation` that takes `from` to `to`.
    #[inline(always)]
    pub fn carrying(from: Vec2, to: Vec2, rotation: Vec2) -> Self {
        pose(rotation, to - rotation.rotate(from))
    }

    /// The point that stays, presuming that there is one.
    #[inline(always)]
    pub fn center(self) -> Vec2 {
        let gap = Vec2::X - self.rotation;
        conjugate(gap).rotate(self.translation) / gap.length_squared()
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let half = halved(self.rotation);
        let lean = self.translation.perp() * (half.y / (1.0 + half.x));
        pose(half, (self.translation - lean) * 0.5)
    }

    #[inline(always)]
    pub fn log(self) -> Twist {
        let Vec2 { x: cos, y: sin } = self.rotation;
        let half = self.rotation.to_angle() * 0.5;
        let cotangent = if cos < 0.0 {
            sin / (1.0 - cos)
        } else {
            (1.0 + cos) / sin
        };
        let along = if half * half < TINY {
            1.0
        } else {
            half * cotangent
        };
        Twist {
            angular: half + half,
            linear: Vec2::new(along, -half).rotate(self.translation),
        }
    }

    #[inline(always)]
    pub fn to_affine(self) -> Affine2 {
        Affine2::from_cols(self.rotation, self.rotation.perp(), self.translation)
    }
}

/// A pose after the reflection in the x axis: any motion that mirrors.
#[derive(Clone, Copy, Default)]
pub struct Mirrored(pub Pose);

impl Mirrored {
    #[inline(always)]
    pub fn reflection(line: Ray) -> Self {
        let rotation = line.direction.rotate(line.direction) / line.direction.length_squared();
        Self(Pose::carrying(
            conjugate(line.origin),
            line.origin,
            rotation,
        ))
    }

    #[inline(always)]
    pub fn glide(line: Ray, offset: Vec2) -> Self {
        let Self(mirror) = Self::reflection(line);
        Self(pose(
            mirror.rotation,
            mirror.translation + offset.project_onto(line.direction),
        ))
    }

    #[inline(always)]
    pub fn point(self, point: Vec2) -> Vec2 {
        self.0.point(conjugate(point))
    }

    #[inline(always)]
    pub fn vector(self, vector: Vec2) -> Vec2 {
        self.0.rotation.rotate(conjugate(vector))
    }

    #[inline(always)]
    pub fn to_affine(self) -> Affine2 {
        Affine2::from_cols(self.0.rotation, -self.0.rotation.perp(), self.0.translation)
    }
}

/// The cosine and the sine of half the angle of a rotation.
#[derive(Clone, Copy, Default)]
pub struct HalfTurn(pub Vec2);

/// Half of a pose's turn, and half of its translation, turned back by that.
#[derive(Clone, Copy, Default)]
pub struct DualComplex(pub Vec2, pub Vec2);

impl DualComplex {
    #[inline(always)]
    pub fn to_pose(self) -> Pose {
        pose(self.0.rotate(self.0), self.0.rotate(self.1) * 2.0)
    }

    #[inline(always)]
    pub fn lerp(self, other: Self, t: F) -> Self {
        let (own, share) = (1.0 - t, t.copysign(self.0.dot(other.0)));
        let (real, dual) = (
            self.0 * own + other.0 * share,
            self.1 * own + other.1 * share,
        );
        Self(real * real.length_recip(), dual * real.length_recip())
    }
}

/// A line, whose direction has any length.
#[derive(Clone, Copy, Default)]
pub struct Ray {
    pub origin: Vec2,
    pub direction: Vec2,
}

#[inline(always)]
pub fn ray(origin: Vec2, direction: Vec2) -> Ray {
    Ray { origin, direction }
}

impl Ray {
    /// The distance of `point` to the left, times the length of the direction.
    #[inline(always)]
    pub fn height(self, point: Vec2) -> F {
        self.direction.perp_dot(point - self.origin)
    }

    #[inline(always)]
    pub fn signed_distance(self, point: Vec2) -> F {
        self.height(point) / self.direction.length()
    }

    #[inline(always)]
    pub fn hit(self, other: Self) -> Vec2 {
        self.origin
            + self.direction
                * (other.height(self.origin) / self.direction.perp_dot(other.direction))
    }

    #[inline(always)]
    pub fn foot(self, point: Vec2) -> Vec2 {
        self.origin + (point - self.origin).project_onto(self.direction)
    }

    #[inline(always)]
    pub fn mirrored_point(self, point: Vec2) -> Vec2 {
        self.foot(point) * 2.0 - point
    }

    #[inline(always)]
    pub fn mirrored_vector(self, vector: Vec2) -> Vec2 {
        vector.project_onto(self.direction) * 2.0 - vector
    }

    /// The distance between lines that count as parallel up to a small `angle`.
    #[inline(always)]
    pub fn distance(self, other: Self, angle: F) -> F {
        let (a, b) = (self.direction, other.direction);
        let crosses = a.perp_dot(b).abs() > angle * a.dot(b).abs();
        if crosses {
            0.0
        } else {
            self.signed_distance(other.origin).abs()
        }
    }

    #[inline(always)]
    pub fn closest_points(self, other: Self) -> (Vec2, Vec2) {
        if self.direction.perp_dot(other.direction).powi(2) < TINY {
            return (self.origin, other.foot(self.origin));
        }
        shared(self.hit(other))
    }
}

/// A point with a weight.
#[derive(Clone, Copy, Default)]
pub struct Homogeneous(pub Vec2, pub F);

impl Homogeneous {
    #[inline(always)]
    pub fn place(self) -> Vec2 {
        self.0 / self.1
    }
}

/// An angular velocity, and the velocity of the origin.
#[derive(Clone, Copy, Default)]
pub struct Twist {
    pub angular: F,
    pub linear: Vec2,
}

impl Twist {
    #[inline(always)]
    pub fn times(self, t: F) -> Self {
        Self {
            angular: self.angular * t,
            linear: self.linear * t,
        }
    }

    #[inline(always)]
    pub fn at(self, point: Vec2) -> Vec2 {
        self.linear + point.perp() * self.angular
    }

    #[inline(always)]
    pub fn exp(self) -> Pose {
        let half = Vec2::from_angle(self.angular * 0.5);
        let sinc = if self.angular.powi(2) < TINY {
            1.0
        } else {
            2.0 * half.y / self.angular
        };
        pose(half.rotate(half), half.rotate(self.linear) * sinc)
    }

    /// This and its inverse presume an angle that is clear of zero.
    #[inline(always)]
    pub fn jacobian(self) -> Jacobian {
        let (turn, over) = (Vec2::from_angle(self.angular), 1.0 / self.angular);
        let block = Vec2::new(turn.y, 1.0 - turn.x) * over;
        Jacobian {
            block,
            column: (Vec2::X - block).rotate(self.linear.perp()) * over,
        }
    }

    #[inline(always)]
    pub fn jacobian_inverse(self) -> Jacobian {
        let half = self.angular * 0.5;
        let block = Vec2::new(half / half.tan(), -half);
        Jacobian {
            block,
            column: (Vec2::X - block).rotate(self.linear.perp()) / self.angular,
        }
    }
}

/// A matrix whose upper block multiplies by a complex number, beside a column, and above `[0, 0, 1]`.
#[derive(Clone, Copy, Default)]
pub struct Jacobian {
    block: Vec2,
    column: Vec2,
}

/// A force or a momentum, and its moment about the origin.
#[derive(Clone, Copy, Default)]
pub struct Wrench {
    pub force: Vec2,
    pub torque: F,
}

impl Wrench {
    #[inline(always)]
    pub fn at(point: Vec2, force: Vec2) -> Self {
        Self {
            force,
            torque: point.perp_dot(force),
        }
    }
}

/// A mass, its centre, and the moment of inertia about that.
#[derive(Clone, Copy)]
pub struct Body {
    pub mass: F,
    pub center: Vec2,
    pub moment: F,
}

impl Body {
    #[inline(always)]
    pub fn momentum(self, twist: Twist) -> Wrench {
        let force = twist.at(self.center) * self.mass;
        Wrench {
            force,
            torque: self.moment * twist.angular + self.center.perp_dot(force),
        }
    }

    #[inline(always)]
    pub fn energy(self, twist: Twist) -> F {
        (twist.at(self.center).length_squared() * self.mass + self.moment * twist.angular.powi(2))
            * 0.5
    }

    #[inline(always)]
    pub fn velocity(self, momentum: Wrench) -> Twist {
        let angular = (momentum.torque - self.center.perp_dot(momentum.force)) / self.moment;
        Twist {
            angular,
            linear: momentum.force / self.mass - self.center.perp() * angular,
        }
    }
}

#[inline(always)]
pub fn conjugate(complex: Vec2) -> Vec2 {
    Vec2::new(complex.x, -complex.y)
}

/// Half of a rotation, presuming that it is no half turn.
#[inline(always)]
pub fn halved(rotation: Vec2) -> Vec2 {
    (rotation + Vec2::X).normalize()
}

#[inline(always)]
pub fn arc(from: Vec2, to: Vec2) -> Vec2 {
    conjugate(from).rotate(to).normalize()
}

/// `Vec2::angle_to` takes an approximate `acos`, which loses half the digits near its ends.
#[inline(always)]
pub fn turn(from: Vec2, to: Vec2) -> F {
    from.perp_dot(to).atan2(from.dot(to))
}

#[inline(always)]
pub fn slerp(a: Vec2, b: Vec2, t: F) -> Vec2 {
    a.rotate(Vec2::from_angle(turn(a, b) * t))
}

#[inline(always)]
pub fn area(a: Vec2, b: Vec2, c: Vec2) -> F {
    (b - a).perp_dot(c - a) * 0.5
}

answers! {
    [] Pose => |x| (x.rotation, x.translation).numbers();
    [] Mirrored => |x| x.to_affine().numbers();
    [] HalfTurn => |x| x.0.rotate(x.0).numbers();
    [] DualComplex => |x| x.to_pose().numbers();
    [] Ray => |x| Wrench::at(x.origin, x.direction).numbers();
    [] Homogeneous => |x| x.place().numbers();
    [] Twist => |x| (x.linear.perp() * -0.5, x.angular * -0.5).numbers();
    [] Wrench => |x| (x.force.perp(), x.torque).numbers();
    [] Jacobian => |x| [[x.block.x, -x.block.y, x.column.x], [x.block.y, x.block.x, x.column.y], [0.0, 0.0, 1.0]].numbers();
}
