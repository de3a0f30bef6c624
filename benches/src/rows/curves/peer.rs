//! The splines on nalgebra's isometries, which have no `exp` or `log` of their own.

use nalgebra::{Isometry3, Quaternion, UnitQuaternion, Vector3};

type Pose = Isometry3<f64>;

/// Below this squared angle, the leading terms of the series stand in.
const SMALL: f64 = 1e-10;

#[derive(Clone, Copy, Default)]
pub struct Twist {
    angular: Vector3<f64>,
    linear: Vector3<f64>,
}

impl Twist {
    pub fn numbers(self) -> [f64; 6] {
        let ([a, b, c], [x, y, z]) = (self.angular.into(), self.linear.into());
        [a, b, c, x, y, z]
    }

    #[inline(always)]
    fn times(self, factor: f64) -> Self {
        Self {
            angular: self.angular * factor,
            linear: self.linear * factor,
        }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self {
            angular: self.angular + other.angular,
            linear: self.linear + other.linear,
        }
    }

    #[inline(always)]
    fn bracket(self, other: Self) -> Self {
        Self {
            angular: self.angular.cross(&other.angular),
            linear: self.angular.cross(&other.linear) + self.linear.cross(&other.angular),
        }
    }

    #[inline(always)]
    fn moved(self, pose: &Pose) -> Self {
        let angular = pose.rotation * self.angular;
        Self {
            angular,
            linear: pose.rotation * self.linear + pose.translation.vector.cross(&angular),
        }
    }

    /// One sine and cosine of the half angle serve the rotation and the translation.
    #[inline(always)]
    fn exp(self) -> Pose {
        let Self { angular, linear } = self;
        let squared = angular.norm_squared();
        let (sinc, cos, cubic) = if squared < SMALL {
            (0.5, 1.0 - squared / 8.0, 1.0 / 6.0)
        } else {
            let angle = squared.sqrt();
            let (sin, cos) = (angle * 0.5).sin_cos();
            (sin / angle, cos, (1.0 - 2.0 * cos * sin / angle) / squared)
        };
        let across = angular.cross(&linear);
        let offset = linear + across * (2.0 * sinc * sinc) + angular.cross(&across) * cubic;
        let turn = UnitQuaternion::new_unchecked(Quaternion::from_parts(cos, angular * sinc));
        Pose::from_parts(offset.into(), turn)
    }
}

#[inline(always)]
fn log(pose: Pose) -> Twist {
    let (axis, cos) = (pose.rotation.imag(), pose.rotation.w);
    let squared = axis.norm_squared();
    let (scale, square) = if squared < SMALL {
        (2.0 / cos, 1.0 / 12.0)
    } else {
        let sin = squared.sqrt();
        let half = (sin / cos).atan();
        (
            2.0 * half / sin,
            (1.0 - half * cos / sin) / (4.0 * half * half),
        )
    };
    let (angular, offset) = (axis * scale, pose.translation.vector);
    let across = angular.cross(&offset);
    Twist {
        angular,
        linear: offset - across * 0.5 + angular.cross(&across) * square,
    }
}

#[inline(always)]
fn product(first: &Pose, steps: &[Twist; 3], [a, b, c]: [f64; 3]) -> Pose {
    (first * steps[0].times(a).exp()) * (steps[1].times(b).exp() * steps[2].times(c).exp())
}

/// A segment of the B-spline whose knots are the whole numbers.
pub struct Segment {
    start: f64,
    pose: Pose,
    steps: [Twist; 3],
}

impl Segment {
    #[inline(always)]
    pub fn of_bspline(poses: &[Pose], index: usize) -> Self {
        let step = |j: usize| log(poses[index + j].inv_mul(&poses[index + j + 1]));
        Self {
            start: index as f64,
            pose: poses[index],
            steps: [step(0), step(1), step(2)],
        }
    }

    /// The basis and its two derivatives.
    #[inline(always)]
    fn basis(&self, t: f64) -> [[f64; 3]; 3] {
        let (u, sixth) = (t - self.start, 1.0 / 6.0);
        let rest = 1.0 - u;
        [
            [
                1.0 - rest * rest * rest * sixth,
                (1.0 + u * (3.0 + u * (3.0 - 2.0 * u))) * sixth,
                u * u * u * sixth,
            ],
            [0.5 * rest * rest, 0.5 + u * rest, 0.5 * u * u],
            [-rest, rest - u, u],
        ]
    }

    #[inline(always)]
    pub fn at(&self, t: f64) -> Pose {
        product(&self.pose, &self.steps, self.basis(t)[0])
    }

    #[inline(always)]
    pub fn velocity(&self, t: f64) -> Twist {
        self.rates(t).0
    }

    #[inline(always)]
    pub fn acceleration(&self, t: f64) -> Twist {
        self.rates(t).1
    }

    #[inline(always)]
    fn rates(&self, t: f64) -> (Twist, Twist) {
        let ([values, slopes, bends], steps) = (self.basis(t), &self.steps);
        let (mut velocity, mut acceleration) =
            (steps[0].times(slopes[0]), steps[0].times(bends[0]));
        for j in 1..3 {
            let (back, own) = (steps[j].times(-values[j]).exp(), steps[j].times(slopes[j]));
            let carried = velocity.moved(&back);
            velocity = carried.plus(own);
            acceleration = acceleration
                .moved(&back)
                .plus(carried.bracket(own))
                .plus(steps[j].times(bends[j]));
        }
        (velocity, acceleration)
    }
}

/// The Hermite spline whose velocity at each key is that of a parabola, within limits, for three or more keys.
#[inline(always)]
pub fn keyframes_at(times: &[f64], poses: &[Pose], t: f64) -> Pose {
    let index = times[1..times.len() - 1].partition_point(|&time| time <= t);
    let (own, whole) = (
        times[index + 1] - times[index],
        poses[index].inv_mul(&poses[index + 1]),
    );
    let chord = log(whole);
    let bend_toward = |other: usize| {
        let (step, duration) = (
            log(poses[other].inv_mul(&poses[other + 1])),
            times[other + 1] - times[other],
        );
        let (ratio, most) = (own / duration, 1.5);
        let share = (own / (own + duration))
            .min(most / ratio)
            .max(1.0 - most * ratio);
        step.times(ratio * share).plus(chord.times(-share))
    };
    let before = index.checked_sub(1).map(bend_toward);
    let after = (index + 2 < times.len()).then(|| bend_toward(index + 1));
    let third = |near: Option<Twist>, far: Option<Twist>| {
        let bend = near
            .or(far.map(|bend| bend.times(-1.0)))
            .unwrap_or_default();
        chord.plus(bend).times(1.0 / 3.0)
    };
    let (first, last) = (third(before, after), third(after, before));
    let middle = log(first.times(-1.0).exp() * whole * last.times(-1.0).exp());
    let u = (t - times[index]) / own;
    let shares = [
        u * (3.0 + u * (u - 3.0)),
        u * u * (3.0 - 2.0 * u),
        u * u * u,
    ];
    product(&poses[index], &[first, middle, last], shares)
}
