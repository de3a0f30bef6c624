//! Moves the hand of a six-joint arm to a pose, with a Jacobian that dual numbers supply.
//!
//! ```text
//! cargo run --example inverse_kinematics -- [X Y Z]
//! ```
//!
//! The hand goes to that point, in metres, and points down. Only the forward kinematics is
//! written out: running it on `DualNumber` gives its derivatives.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};
use std::process::ExitCode;

use pga_runtime::Real;
use pga_runtime::pga3d::{Direction, DualNumber, Line, Motor, Position};

/// The height and direction of each joint's axis, while the arm stands straight up.
const JOINTS: [(f64, Direction<f64>); 6] = [
    (0.0, Direction::Z),
    (0.3, Direction::Y),
    (0.8, Direction::Y),
    (1.2, Direction::Z),
    (1.2, Direction::Y),
    (1.2, Direction::Z),
];
const HAND_HEIGHT: f64 = 1.3;

const TOLERANCE: f64 = 1e-12;
const MAX_STEPS: usize = 200;

/// The pose of the hand, for any kind of number.
fn hand<T: Real>(angles: [T; 6]) -> Motor<T> {
    let mut pose = Motor::IDENTITY;
    for ((height, direction), angle) in JOINTS.into_iter().zip(angles) {
        let axis = Position::new(0.0, 0.0, height) & direction;
        pose *= Motor::rotation(axis.map(T::from_f64), angle);
    }
    pose * Motor::translation([0.0, 0.0, HAND_HEIGHT].map(T::from_f64))
}

/// The screw from the target to the hand, which is zero when they agree.
fn miss<T: Real>(angles: [T; 6], target: Motor<f64>) -> Line<T> {
    (target.reverse().map(T::from_f64) * hand(angles)).log()
}

/// How the miss changes with each joint. `Gradient` would give all six in one pass.
fn jacobian(angles: [f64; 6], target: Motor<f64>) -> [Line<f64>; 6] {
    from_fn(|joint| {
        let mut angles = angles.map(DualNumber::constant);
        angles[joint] = DualNumber::variable(angles[joint].value());
        miss(angles, target).map(DualNumber::derivative)
    })
}

fn dot(a: Line<f64>, b: Line<f64>) -> f64 {
    a.to_array()
        .iter()
        .zip(b.to_array())
        .map(|(a, b)| a * b)
        .sum()
}

/// One step of damped least squares. Damping keeps it short where the arm is singular.
fn step(angles: [f64; 6], target: Motor<f64>, damping: f64) -> [f64; 6] {
    let (columns, miss) = (jacobian(angles, target), miss(angles, target));
    let mut matrix = columns.map(|a| columns.map(|b| dot(a, b)));
    let mut change = columns.map(|a| -dot(a, miss));
    for (index, row) in matrix.iter_mut().enumerate() {
        row[index] += damping;
    }
    // The matrix is positive definite, so elimination needs no exchange of rows.
    for pivot in 0..6 {
        for row in (0..6).filter(|&row| row != pivot) {
            let factor = matrix[row][pivot] / matrix[pivot][pivot];
            matrix[row] = from_fn(|column| matrix[row][column] - factor * matrix[pivot][column]);
            change[row] -= factor * change[pivot];
        }
    }
    from_fn(|joint| angles[joint] + change[joint] / matrix[joint][joint])
}

/// The angles that reach the target, or else those that came nearest.
fn solve(mut angles: [f64; 6], target: Motor<f64>) -> Result<[f64; 6], [f64; 6]> {
    let size = |angles| {
        let miss = miss(angles, target);
        dot(miss, miss).sqrt()
    };
    let mut damping = 0.01;
    for count in 1..=MAX_STEPS {
        let next = step(angles, target, damping);
        if size(next) < size(angles) {
            (angles, damping) = (next, damping / 5.0);
            println!("step {count:3}: miss {:.1e}", size(angles));
        } else {
            damping *= 5.0;
        }
        if size(angles) < TOLERANCE {
            return Ok(angles);
        }
    }
    Err(angles)
}

fn goal() -> Option<Position<f64>> {
    let number =
        |text: std::ffi::OsString| text.to_str()?.parse().ok().filter(|x: &f64| x.is_finite());
    let numbers: Option<Vec<f64>> = std::env::args_os().skip(1).map(number).collect();
    match numbers?[..] {
        [] => Some(Position::new(0.5, 0.3, 0.2)),
        [x, y, z] => Some(Position::new(x, y, z)),
        _ => None,
    }
}

fn main() -> ExitCode {
    let Some(goal) = goal() else {
        eprintln!(
            "error: expected three finite numbers, or none\nusage: inverse_kinematics [X Y Z]"
        );
        return ExitCode::FAILURE;
    };
    let pointing_down = Motor::rotation(Position::ORIGIN & Direction::Y, PI);
    let target = Motor::translation(goal.coords()) * pointing_down;
    let facing_the_goal = [goal.y().atan2(goal.x()), 0.5, 1.0, 0.0, 1.0, 0.0];
    let position = |angles| hand(angles).transform(Position::ORIGIN).coords();
    match solve(facing_the_goal, target) {
        Ok(angles) => {
            let degrees = angles.map(|angle| ((angle + PI).rem_euclid(TAU) - PI).to_degrees());
            println!("joint angles: {degrees:.3?} degrees");
            println!("hand at:      {:.9?}", position(angles));
            ExitCode::SUCCESS
        }
        Err(angles) => {
            let (goal, nearest) = (goal.coords(), position(angles));
            eprintln!(
                "error: the hand did not reach {goal:?} pointing down; it stopped at {nearest:.3?}"
            );
            ExitCode::FAILURE
        }
    }
}
