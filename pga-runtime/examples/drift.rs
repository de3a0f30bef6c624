//! Measures how free bodies drift: under the two integrators, and as motors against 3x4 matrices.
//!
//! `cargo run --release --example drift` prints the tables behind the findings in `docs/mechanics.md`.

use std::array::from_fn;
use std::io::Write;

use pga_runtime::pga3d::{Direction, Inertia, Line, Motor, Position, RigidBody};
use pga_runtime::{Error, Float};

type Triple = [f64; 3];

/// A name, a tensor, a centre of mass, and the velocity of that centre.
type Case = (&'static str, [Triple; 3], Triple, Triple);

const FULL: [Triple; 3] = [[3.0, 0.4, -0.3], [0.4, 2.0, 0.2], [-0.3, 0.2, 4.0]];
const CASES: [Case; 6] = [
    ("full tensor", FULL, [0.0; 3], [0.0; 3]),
    (
        "the same, off centre and moving",
        FULL,
        [0.3, -0.2, 0.5],
        [3.0, 1.0, -2.0],
    ),
    (
        "brick",
        diagonal([13.0, 10.0, 5.0]),
        [10.0, 20.0, -5.0],
        [0.0; 3],
    ),
    ("flat plate", diagonal([1.0, 2.0, 3.0]), [0.0; 3], [0.0; 3]),
    (
        "ruler",
        diagonal([0.001, 1.0, 1.0009]),
        [0.5, 0.0, 0.0],
        [0.0; 3],
    ),
    (
        "symmetric top",
        diagonal([2.0, 2.0, 3.0]),
        [0.0; 3],
        [0.0; 3],
    ),
];
/// The velocity state of the first is constant, so its errors are those of the pose alone.
const POSE_CASES: [Case; 2] = [
    (
        "ball, off centre",
        diagonal([2.0; 3]),
        [1.0, 0.0, 0.0],
        [0.0; 3],
    ),
    ("full tensor, moving", FULL, [0.0; 3], [0.3, 0.1, -0.2]),
];
/// About 2 rad/s.
const SPIN: Triple = [1.2, 1.3, -0.9];

const fn diagonal([x, y, z]: Triple) -> [Triple; 3] {
    [[x, 0.0, 0.0], [0.0, y, 0.0], [0.0, 0.0, z]]
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut out = std::io::stdout().lock();
    writeln!(
        out,
        "Worst relative error of momentum and of energy in a million steps of 0.01 s\n"
    )?;
    writeln!(
        out,
        "| Body | `step`, f64 | `step_rk4`, f64 | `step`, f32 |\n|---|---|---|---|"
    )?;
    for case in CASES {
        let cells = [
            conservation::<f64>(case, RigidBody::step)?,
            conservation::<f64>(case, RigidBody::step_rk4)?,
            conservation::<f32>(case, RigidBody::step)?,
        ];
        let cells = cells.map(|[momentum, energy]| format!("{momentum:.0e}, {energy:.0e}"));
        writeln!(out, "| {} | {} |", case.0, cells.join(" | "))?;
    }

    writeln!(
        out,
        "\nWorst error of the pose in 100 s of Runge-Kutta steps of 0.05 s\n"
    )?;
    writeln!(
        out,
        "| Body | Pose | Not rigid by | Axes off by | Origin off by |\n|---|---|---|---|---|"
    )?;
    for case in POSE_CASES {
        let (name, body) = (case.0, launch(case)?);
        for (pose, [rigidity, axes, origin]) in [
            ("motor", pose_errors::<Motor<f64>>(body, false)),
            ("matrix", pose_errors::<Matrix>(body, false)),
            ("motor, normalised", pose_errors::<Motor<f64>>(body, true)),
            ("matrix, orthonormalised", pose_errors::<Matrix>(body, true)),
        ] {
            writeln!(
                out,
                "| {name} | {pose} | {rigidity:.1e} | {axes:.1e} | {origin:.1e} |"
            )?;
        }
    }
    Ok(())
}

fn launch<T: Float>((_, tensor, center, velocity): Case) -> Result<RigidBody<T>, Error> {
    let cast = |triple: Triple| triple.map(T::from_f64);
    let mut body = RigidBody::new(Inertia::from_tensor(
        T::ONE,
        cast(center),
        tensor.map(cast),
    )?);
    body.try_set_velocity(cast(SPIN), cast(velocity))?;
    Ok(body)
}

fn conservation<T: Float>(
    case: Case,
    step: impl Fn(&mut RigidBody<T>, T),
) -> Result<[f64; 2], Error> {
    let mut body = launch(case)?;
    let read = |body: &RigidBody<T>| (body.momentum().map(T::to_f64), body.energy().to_f64());
    let size = |line: Line<f64>| line.norm().hypot(line.ideal_norm());
    let (momentum, energy) = read(&body);
    let mut worst = [0.0_f64; 2];
    for _ in 0..1_000_000 {
        step(&mut body, T::from_f64(0.01));
        let now = read(&body);
        worst = [
            worst[0].max(size(now.0 - momentum) / size(momentum)),
            worst[1].max((now.1 / energy - 1.0).abs()),
        ];
    }
    Ok(worst)
}

/// A way to hold a pose while it is integrated.
trait Pose: Copy {
    const START: Self;
    /// Its derivative at a velocity state in the body's frame.
    fn rate(self, velocity: Line<f64>) -> Self;
    /// `self + rate * time`
    fn advanced(self, rate: Self, time: f64) -> Self;
    /// A rigid motion near it.
    fn repaired(self) -> Self;
    /// What it does to the axes and the origin, as it stands.
    fn matrix(self) -> Matrix;
}

impl Pose for Motor<f64> {
    const START: Self = Self::IDENTITY;

    fn rate(self, velocity: Line<f64>) -> Self {
        self * velocity
    }

    fn advanced(self, rate: Self, time: f64) -> Self {
        self + rate * time
    }

    fn repaired(self) -> Self {
        self.normalized()
    }

    fn matrix(self) -> Matrix {
        let [x, y, z] = [Direction::X, Direction::Y, Direction::Z].map(|axis| self >> axis);
        [x, y, z, (self >> Position::ORIGIN).coords().into()]
    }
}

/// The columns of a 3x4 matrix.
type Matrix = [Direction<f64>; 4];

impl Pose for Matrix {
    const START: Self = [Direction::X, Direction::Y, Direction::Z, Direction::ZERO];

    fn rate(self, velocity: Line<f64>) -> Self {
        let angular = Direction::from(velocity.angular_velocity());
        let mut in_body = Self::START.map(|axis| angular.cross(axis));
        in_body[3] = velocity.linear_velocity().into();
        in_body.map(|v| self[0] * v.x() + self[1] * v.y() + self[2] * v.z())
    }

    fn advanced(self, rate: Self, time: f64) -> Self {
        from_fn(|i| self[i] + rate[i] * time)
    }

    /// Gram-Schmidt.
    fn repaired(self) -> Self {
        let (x, z) = (self[0].normalized(), self[0].cross(self[1]).normalized());
        [x, z.cross(x), z, self[3]]
    }

    fn matrix(self) -> Self {
        self
    }
}

/// One classical Runge-Kutta step of the Euler equations. Only the pose's type varies.
fn runge_kutta<P: Pose>(inertia: &Inertia<f64>, start: (P, Line<f64>), dt: f64) -> (P, Line<f64>) {
    let rates = |(pose, velocity): (P, Line<f64>)| {
        (
            pose.rate(velocity),
            inertia.velocity(inertia.momentum(velocity).commutator(velocity) * 2.0),
        )
    };
    let advanced = |from: (P, Line<f64>), rate: (P, Line<f64>), time| {
        (from.0.advanced(rate.0, time), from.1 + rate.1 * time)
    };
    let first = rates(start);
    let second = rates(advanced(start, first, dt / 2.0));
    let third = rates(advanced(start, second, dt / 2.0));
    let fourth = rates(advanced(start, third, dt));
    let weighted = [(first, 6.0), (second, 3.0), (third, 3.0), (fourth, 6.0)];
    weighted.into_iter().fold(start, |state, (rate, divisor)| {
        advanced(state, rate, dt / divisor)
    })
}

/// How far the axes get from orthonormal, and the axes and origin from where steps 100 times as
/// fine put them.
fn pose_errors<P: Pose>(mut reference: RigidBody<f64>, repair: bool) -> Triple {
    let mut state = (P::START, reference.body_velocity());
    let mut worst = [0.0_f64; 3];
    for _ in 0..2000 {
        state = runge_kutta(&reference.inertia(), state, 0.05);
        if repair {
            state.0 = state.0.repaired();
        }
        (0..100).for_each(|_| reference.step(0.0005));
        let (found, expected) = (state.0.matrix(), reference.pose().matrix());
        for i in 0..3 {
            for j in 0..3 {
                worst[0] = worst[0].max((found[i].dot(found[j]) - f64::from(i == j)).abs());
            }
            worst[1] = worst[1].max((found[i] - expected[i]).length());
        }
        worst[2] = worst[2].max((found[3] - expected[3]).length());
    }
    worst
}
