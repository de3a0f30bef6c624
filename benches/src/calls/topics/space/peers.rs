//! Geometry in space as a user of glam writes it. A plane is a `Vec4`, of any norm.

use super::*;

/// A rigid motion. Its methods presume a unit quaternion.
#[derive(Clone, Copy, Default)]
pub struct Pose {
    pub rotation: Quat,
    pub translation: Vec3A,
}

#[inline(always)]
pub fn pose(rotation: Quat, translation: Vec3A) -> Pose {
    Pose {
        rotation: in_registers(rotation),
        translation: in_registers(translation),
    }
}

impl Pose {
    #[inline(always)]
    pub fn point(self, point: Vec3A) -> Vec3A {
        self.rotation * point + self.translation
    }

    #[inline(always)]
    pub fn ray(self, line: Ray) -> Ray {
        ray(self.point(line.origin), self.rotation * line.direction)
    }

    #[inline(always)]
    pub fn plane(self, plane: Vec4) -> Vec4 {
        let normal = self.rotation * xyz(plane);
        normal.extend(plane.w - normal.dot(self.translation))
    }

    #[inline(always)]
    pub fn twist(self, twist: Twist) -> Twist {
        let angular = self.rotation * twist.angular;
        let linear = self.rotation * twist.linear + self.translation.cross(angular);
        Twist { angular, linear }
    }

    #[inline(always)]
    pub fn adjoint(self) -> Jacobian {
        let (turn, shift) = (Mat3A::from_quat(self.rotation), self.translation);
        Jacobian {
            diagonal: turn,
            corner: Mat3A::from_cols(
                shift.cross(turn.x_axis),
                shift.cross(turn.y_axis),
                shift.cross(turn.z_axis),
            ),
        }
    }

    /// The rows of the derivatives of `point`, by -1/2 of a twist and by the point.
    #[inline(always)]
    pub fn point_jacobians(self, point: Vec3A) -> ([[[F; 3]; 2]; 3], [[F; 3]; 3]) {
        let rows = Mat3A::from_quat(self.rotation.conjugate());
        let by_twist = |row: Vec3A| [(row * 2.0).cross(point).to_array(), (row * -2.0).to_array()];
        (
            [
                by_twist(rows.x_axis),
                by_twist(rows.y_axis),
                by_twist(rows.z_axis),
            ],
            rows.to_cols_array_2d(),
        )
    }

    #[inline(always)]
    pub fn compose(self, first: Self) -> Self {
        pose(
            self.rotation * first.rotation,
            self.point(first.translation),
        )
    }

    #[inline(always)]
    pub fn inverse(self) -> Self {
        let rotation = self.rotation.conjugate();
        pose(rotation, -(rotation * self.translation))
    }

    #[inline(always)]
    pub fn normalize(self) -> Self {
        pose(self.rotation.normalize(), self.translation)
    }

    /// The turn `rotation` about `center`.
    #[inline(always)]
    pub fn about(center: Vec3A, rotation: Quat) -> Self {
        pose(rotation, center - rotation * center)
    }

    #[inline(always)]
    pub fn screw(axis: Ray, angle: F, distance: F) -> Self {
        let along = axis.direction.normalize();
        let turn = Self::about(axis.origin, Quat::from_axis_angle(along.into(), angle));
        pose(turn.rotation, turn.translation + along * distance)
    }

    #[inline(always)]
    pub fn to_screw(self) -> (Ray, F, F) {
        let (axis, angle) = self.rotation.to_axis_angle();
        let (axis, offset) = (Vec3A::from(axis), self.translation);
        let cotangent = self.rotation.w / axis.dot(xyz(self.rotation.into()));
        let origin = (offset + axis.cross(offset) * cotangent) * 0.5;
        (ray(origin, axis), angle, axis.dot(offset))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let half = halved(self.rotation);
        let lean = xyz(half.into()).cross(self.translation) / half.w;
        pose(half, (self.translation - lean) * 0.5)
    }

    #[inline(always)]
    pub fn log(self) -> Twist {
        let (quat, offset) = (short(self.rotation), self.translation);
        let sine = xyz(quat.into()).length();
        if sine * sine < TINY {
            return Twist {
                angular: xyz(quat.into()) * 2.0,
                linear: offset,
            };
        }
        let (axis, half) = (xyz(quat.into()) / sine, sine.atan2(quat.w));
        let across = axis.cross(offset);
        let linear = offset - across * half + axis.cross(across) * (1.0 - half * quat.w / sine);
        Twist {
            angular: axis * (half + half),
            linear,
        }
    }

    #[inline(always)]
    pub fn to_affine(self) -> Affine3A {
        Affine3A::from_rotation_translation(self.rotation, self.translation.into())
    }

    #[inline(always)]
    pub fn to_mat4(self) -> Mat4 {
        Mat4::from_rotation_translation(self.rotation, self.translation.into())
    }

    #[inline(always)]
    pub fn from_affine(affine: Affine3A) -> Self {
        pose(quat_of(affine.matrix3), affine.translation)
    }

    #[inline(always)]
    pub fn from_mat4(matrix: Mat4) -> Self {
        pose(Quat::from_mat4(&matrix), xyz(matrix.w_axis))
    }

    /// The axes at `a` whose x runs to `b`, with `c` in their xy plane.
    #[inline(always)]
    fn frame([a, b, c]: [Vec3A; 3]) -> (Mat3A, Vec3A) {
        let x = (b - a).normalize();
        let z = x.cross(c - a).normalize();
        (Mat3A::from_cols(x, z.cross(x), z), a)
    }

    #[inline(always)]
    pub fn between_triangles(from: [Vec3A; 3], to: [Vec3A; 3]) -> Self {
        let (from, to) = (Self::frame(from), Self::frame(to));
        let matrix = to.0 * from.0.transpose();
        pose(quat_of(matrix), to.1 - matrix * from.1)
    }

    /// The screw about the common normal.
    #[inline(always)]
    pub fn between_rays(a: Ray, b: Ray) -> Self {
        let (rotation, (from, to)) = (arc(a.direction, b.direction), a.closest_points(b));
        pose(rotation, to - rotation * from)
    }
}

/// A pose after the reflection through the origin: any motion that mirrors.
#[derive(Clone, Copy, Default)]
pub struct Mirrored(pub Pose);

impl Mirrored {
    #[inline(always)]
    pub fn reflection(plane: Vec4) -> Self {
        let plane = plane / xyz(plane).length();
        let half_turn = Quat::from_vec4(xyz(plane).extend(0.0));
        Self(pose(half_turn, xyz(plane) * (-2.0 * plane.w)))
    }

    #[inline(always)]
    pub fn glide(plane: Vec4, offset: Vec3A) -> Self {
        let Self(mirror) = Self::reflection(plane);
        let along = offset.reject_from_normalized(xyz(mirror.rotation.into()));
        Self(pose(mirror.rotation, mirror.translation + along))
    }

    #[inline(always)]
    pub fn to_affine(self) -> Affine3A {
        let Affine3A {
            matrix3,
            translation,
        } = self.0.to_affine();
        Affine3A {
            matrix3: -matrix3,
            translation,
        }
    }

    #[inline(always)]
    pub fn from_affine(affine: Affine3A) -> Self {
        Self(pose(quat_of(-affine.matrix3), affine.translation))
    }

    #[inline(always)]
    pub fn from_mat4(matrix: Mat4) -> Self {
        Self(pose(Quat::from_mat4(&-matrix), xyz(matrix.w_axis)))
    }
}

/// The real and the dual part of a unit dual quaternion.
#[derive(Clone, Copy, Default)]
pub struct DualQuat(pub Quat, pub Quat);

impl DualQuat {
    #[inline(always)]
    pub fn new(pose: Pose) -> Self {
        let half = Quat::from_vec4((pose.translation * 0.5).extend(0.0));
        Self(pose.rotation, half * pose.rotation)
    }

    #[inline(always)]
    pub fn translation(self) -> Vec3A {
        xyz((self.1 * self.0.conjugate()).into()) * 2.0
    }

    #[inline(always)]
    pub fn normalize(self) -> Self {
        let scale = self.0.length_recip();
        let (real, dual) = (self.0 * scale, self.1 * scale);
        Self(real, dual - real * real.dot(dual))
    }

    #[inline(always)]
    pub fn lerp(self, other: Self, t: F) -> Self {
        let (own, share) = (1.0 - t, t.copysign(self.0.dot(other.0)));
        Self(
            self.0 * own + other.0 * share,
            self.1 * own + other.1 * share,
        )
        .normalize()
    }
}

/// A line, whose direction has any length.
#[derive(Clone, Copy, Default)]
pub struct Ray {
    pub origin: Vec3A,
    pub direction: Vec3A,
}

#[inline(always)]
pub fn ray(origin: Vec3A, direction: Vec3A) -> Ray {
    Ray {
        origin: in_registers(origin),
        direction: in_registers(direction),
    }
}

impl Ray {
    #[inline(always)]
    pub fn of_planes(a: Vec4, b: Vec4) -> Self {
        let direction = xyz(a).cross(xyz(b));
        let moment = xyz(a) * b.w - xyz(b) * a.w;
        ray(
            moment.cross(direction) / direction.length_squared(),
            direction,
        )
    }

    #[inline(always)]
    pub fn hit(self, plane: Vec4) -> Vec3A {
        self.origin - self.direction * (height(plane, self.origin) / xyz(plane).dot(self.direction))
    }

    #[inline(always)]
    pub fn foot(self, point: Vec3A) -> Vec3A {
        self.origin + (point - self.origin).project_onto(self.direction)
    }

    #[inline(always)]
    pub fn distance_to_point(self, point: Vec3A) -> F {
        let area = (point - self.origin).cross(self.direction);
        (area.length_squared() / self.direction.length_squared()).sqrt()
    }

    #[inline(always)]
    pub fn distance(self, other: Self) -> F {
        let normal = self.direction.cross(other.direction);
        if normal.length_squared() < TINY {
            return self.distance_to_point(other.origin);
        }
        normal.dot(other.origin - self.origin).abs() / normal.length()
    }

    /// The same, where lines count as parallel up to a small `angle`.
    #[inline(always)]
    pub fn distance_within(self, other: Self, angle: F) -> F {
        let normal = self.direction.cross(other.direction);
        if normal.length() <= angle * self.direction.dot(other.direction).abs() {
            return self.distance_to_point(other.origin);
        }
        normal.dot(other.origin - self.origin).abs() / normal.length()
    }

    #[inline(always)]
    pub fn distance_to_plane(self, plane: Vec4) -> F {
        let crosses = xyz(plane).dot(self.direction).powi(2) > TINY;
        if crosses {
            0.0
        } else {
            signed_distance(plane, self.origin).abs()
        }
    }

    #[inline(always)]
    pub fn closest_points(self, other: Self) -> (Vec3A, Vec3A) {
        let normal = self.direction.cross(other.direction);
        if normal.length_squared() < TINY {
            return (self.origin, other.foot(self.origin));
        }
        let lever = normal.cross(other.origin - self.origin) / normal.length_squared();
        (
            self.origin + self.direction * lever.dot(other.direction),
            other.origin + other.direction * lever.dot(self.direction),
        )
    }

    #[inline(always)]
    pub fn common_normal(self, other: Self) -> Self {
        ray(
            self.closest_points(other).0,
            self.direction.cross(other.direction).normalize(),
        )
    }
}

/// A point with a weight.
#[derive(Clone, Copy, Default)]
pub struct Homogeneous(pub Vec4);

impl Homogeneous {
    #[inline(always)]
    pub fn place(self) -> Vec3A {
        xyz(self.0) / self.0.w
    }
}

/// An angular velocity, and the velocity of the origin.
#[derive(Clone, Copy, Default)]
pub struct Twist {
    pub angular: Vec3A,
    pub linear: Vec3A,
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
    pub fn at(self, point: Vec3A) -> Vec3A {
        self.linear + self.angular.cross(point)
    }

    #[inline(always)]
    pub fn bracket(self, other: Self) -> Self {
        let linear = self.angular.cross(other.linear) + self.linear.cross(other.angular);
        Self {
            angular: self.angular.cross(other.angular),
            linear,
        }
    }

    #[inline(always)]
    pub fn exp(self) -> Pose {
        let angle = self.angular.length();
        if angle * angle < TINY {
            return pose(
                Quat::from_vec4((self.angular * 0.5).extend(1.0)),
                self.linear,
            );
        }
        let (axis, (sin, cos)) = (self.angular / angle, (angle * 0.5).sin_cos());
        let (across, sinc) = (axis.cross(self.linear), 2.0 * sin / angle);
        let offset = self.linear + across * (sinc * sin) + axis.cross(across) * (1.0 - sinc * cos);
        pose(Quat::from_vec4((axis * sin).extend(cos)), offset)
    }

    /// The rows of `1 + a W + b W²` and of its change along `linear`, where `W` crosses with
    /// `angular`. Each factor comes with its derivative by the angle, over the angle.
    #[inline(always)]
    fn jacobian_of(self, [a, a_slope]: [F; 2], [b, b_slope]: [F; 2]) -> Jacobian {
        let crossing =
            |v: Vec3A| Mat3A::from_cols_array(&[0.0, v.z, -v.y, -v.z, 0.0, v.x, v.y, -v.x, 0.0]);
        let (w, v) = (crossing(self.angular), crossing(self.linear));
        let (square, mixed, pitch) = (w * w, w * v, self.angular.dot(self.linear));
        Jacobian {
            diagonal: Mat3A::IDENTITY + w * a + square * b,
            corner: v * a
                + (mixed + mixed.transpose()) * b
                + (w * a_slope + square * b_slope) * pitch,
        }
    }

    /// This and its inverse presume an angle that is clear of zero.
    #[inline(always)]
    pub fn jacobian(self) -> Jacobian {
        let angle = self.angular.length();
        let ((sin, cos), over) = (angle.sin_cos(), 1.0 / (angle * angle));
        let sinc = sin * angle * over;
        let (a, b) = ((1.0 - cos) * over, (1.0 - sinc) * over);
        self.jacobian_of([a, (sinc - 2.0 * a) * over], [b, (a - 3.0 * b) * over])
    }

    #[inline(always)]
    pub fn jacobian_inverse(self) -> Jacobian {
        let angle = self.angular.length();
        let ((sin, cos), over) = ((angle * 0.5).sin_cos(), 1.0 / (angle * angle));
        let ratio = angle * 0.5 / sin;
        let slope = (ratio * (ratio + cos) - 2.0) * over * over;
        self.jacobian_of([-0.5, 0.0], [(1.0 - ratio * cos) * over, slope])
    }
}

/// A matrix of four blocks: one twice on its diagonal, one below it, and zeros above.
#[derive(Clone, Copy, Default)]
pub struct Jacobian {
    diagonal: Mat3A,
    corner: Mat3A,
}

/// A force or a momentum, and its moment about the origin.
#[derive(Clone, Copy, Default)]
pub struct Wrench {
    pub force: Vec3A,
    pub torque: Vec3A,
}

impl Wrench {
    #[inline(always)]
    pub fn at(point: Vec3A, force: Vec3A) -> Self {
        Self {
            force,
            torque: point.cross(force),
        }
    }

    #[inline(always)]
    pub fn pitch(self) -> F {
        self.force.dot(self.torque) / self.force.length_squared()
    }

    #[inline(always)]
    pub fn axis(self) -> Ray {
        let scale = self.force.length_recip();
        let direction = self.force * scale;
        ray(direction.cross(self.torque) * scale, direction)
    }

    #[inline(always)]
    pub fn decompose(self) -> (Self, Vec3A) {
        let couple = self.force * self.pitch();
        (
            Self {
                torque: self.torque - couple,
                ..self
            },
            couple,
        )
    }
}

/// A mass, its centre, and the inertia tensor about that.
#[derive(Clone, Copy)]
pub struct Body {
    pub mass: F,
    pub center: Vec3A,
    pub tensor: Mat3A,
}

impl Body {
    #[inline(always)]
    pub fn momentum(self, twist: Twist) -> Wrench {
        let force = twist.at(self.center) * self.mass;
        Wrench {
            force,
            torque: self.tensor * twist.angular + self.center.cross(force),
        }
    }

    #[inline(always)]
    pub fn energy(self, twist: Twist) -> F {
        let turning = twist.angular.dot(self.tensor * twist.angular);
        (twist.at(self.center).length_squared() * self.mass + turning) * 0.5
    }

    #[inline(always)]
    pub fn velocity(self, momentum: Wrench) -> Twist {
        let angular = self.tensor.inverse() * (momentum.torque - self.center.cross(momentum.force));
        Twist {
            angular,
            linear: momentum.force / self.mass - angular.cross(self.center),
        }
    }
}

#[inline(always)]
pub fn quat_of(matrix: Mat3A) -> Quat {
    Quat::from_rotation_axes(
        matrix.x_axis.into(),
        matrix.y_axis.into(),
        matrix.z_axis.into(),
    )
}

/// The quaternion of the same rotation that goes the short way round.
#[inline(always)]
pub fn short(quat: Quat) -> Quat {
    if quat.w < 0.0 { -quat } else { quat }
}

#[inline(always)]
pub fn halved(quat: Quat) -> Quat {
    (short(quat) + Quat::IDENTITY).normalize()
}

#[inline(always)]
pub fn arc(from: Vec3A, to: Vec3A) -> Quat {
    let (from, to) = (from.normalize(), to.normalize());
    // This is the usual case of `from_rotation_arc`, which is several times as slow out of line.
    if from.dot(to) > 2.0 * F::EPSILON - 1.0 {
        return Quat::from_vec4(from.cross(to).extend(1.0 + from.dot(to)).normalize());
    }
    Quat::from_rotation_arc(from.into(), to.into())
}

#[inline(always)]
pub fn look(forward: Vec3A, up: Vec3A) -> Quat {
    let back = -forward.normalize();
    let right = up.cross(back).normalize();
    quat_of(Mat3A::from_cols(right, back.cross(right), back))
}

#[inline(always)]
pub fn angle_between(a: Vec3A, b: Vec3A) -> F {
    a.cross(b).length().atan2(a.dot(b))
}

#[inline(always)]
pub fn elevation(plane: Vec4, direction: Vec3A) -> F {
    xyz(plane)
        .dot(direction)
        .atan2(xyz(plane).cross(direction).length())
}

#[inline(always)]
pub fn area(a: Vec3A, b: Vec3A, c: Vec3A) -> F {
    (b - a).cross(c - a).length() * 0.5
}

#[inline(always)]
pub fn volume(a: Vec3A, b: Vec3A, c: Vec3A, d: Vec3A) -> F {
    (b - a).cross(c - a).dot(d - a) * (1.0 / 6.0)
}

#[inline(always)]
pub fn plane_through(point: Vec3A, normal: Vec3A) -> Vec4 {
    normal.extend(-normal.dot(point))
}

/// The distance of `point` above `plane`, times the norm of that.
#[inline(always)]
pub fn height(plane: Vec4, point: Vec3A) -> F {
    xyz(plane).dot(point) + plane.w
}

#[inline(always)]
pub fn signed_distance(plane: Vec4, point: Vec3A) -> F {
    height(plane, point) / xyz(plane).length()
}

/// The step from `plane` to `point`.
#[inline(always)]
pub fn rise(plane: Vec4, point: Vec3A) -> Vec3A {
    xyz(plane) * (height(plane, point) / xyz(plane).length_squared())
}

/// The distance between planes that count as parallel up to a small `angle`.
#[inline(always)]
pub fn gap(a: Vec4, b: Vec4, angle: F) -> F {
    let cosine = xyz(a).dot(xyz(b));
    if xyz(a).cross(xyz(b)).length_squared() > (angle * cosine).powi(2) {
        return 0.0;
    }
    (a.w / xyz(a).length() - b.w * cosine.signum() / xyz(b).length()).abs()
}

#[inline(always)]
pub fn mirrored_point(plane: Vec4, point: Vec3A) -> Vec3A {
    point - rise(plane, point) * 2.0
}

#[inline(always)]
pub fn mirrored_vector(plane: Vec4, vector: Vec3A) -> Vec3A {
    vector - vector.project_onto(xyz(plane)) * 2.0
}

answers! {
    [] Pose => |x| x.to_affine().numbers();
    [] Mirrored => |x| x.to_affine().numbers();
    [] DualQuat => |x| pose(x.0, x.translation()).numbers();
    [] Ray => |x| Wrench::at(x.origin, x.direction).numbers();
    [] Homogeneous => |x| x.place().numbers();
    [] Twist => |x| (x.angular * -0.5, x.linear * -0.5).numbers();
    [] Wrench => |x| (x.force, x.torque).numbers();
    [] Jacobian => |x| {
        let rows = |left: Mat3A, right: Mat3A| [0, 1, 2].map(|i| (left.row(i), right.row(i)));
        (rows(x.diagonal, Mat3A::ZERO), rows(x.corner, x.diagonal)).numbers()
    };
}
