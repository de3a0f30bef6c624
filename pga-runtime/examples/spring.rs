//! A mass on a spring in two, three and four dimensions, from one generic function.
//!
//! `cargo run --release --example spring -p pga-runtime`

use pga_runtime::prelude::*;
use pga_runtime::{derive_algebra, pga2d, pga3d};

#[derive_algebra(p = 4, q = 0, r = 1)]
mod pga4d {}

const MASS: f64 = 2.0;
const STIFFNESS: f64 = 18.0;
const DURATION: f64 = 10.0;
const STEPS: u32 = 10_000;

/// Where the mass ends up, and how well the simulation did.
struct Outcome {
    coords: Vec<f64>,
    /// The distance from where Hooke's law puts it.
    miss: f64,
    /// The gain in kinetic energy, less the work that the spring did.
    unexplained_energy: f64,
}

fn simulate<S: Euclidean>() -> Outcome {
    let number = S::Scalar::from_f64;
    let (mass, dt) = (number(MASS), number(DURATION / f64::from(STEPS)));
    let half_step = dt * number(0.5);

    // The spring pulls toward its anchor. The mass starts away from it, and is thrown along x.
    let anchor = S::Position::from_coords_fn(|axis| number(axis as f64));
    let stretch = S::Direction::from_coords_fn(|axis| number(1.0 / (1.0 + axis as f64)));
    let throw = S::Direction::along_axis(0) * number(4.0);
    let place = |pose: S::Motor| pose.transform(S::Position::ORIGIN);
    let pull = |at: S::Position| S::Line::force(at, (anchor - at) * number(STIFFNESS));

    let mut pose = S::Motor::translation(anchor + stretch - S::Position::ORIGIN);
    let mut velocity = S::Bivector::from_linear_velocity(throw);
    let mut work = S::Scalar::ZERO;
    for _ in 0..STEPS {
        // Leapfrog: coast, take the whole step's impulse, and coast again.
        pose = pose.step_world(velocity, half_step);
        let force = pull(place(pose));
        let gain = S::Bivector::from_linear_velocity(force.direction() * (dt / mass));
        work = work + force.power(velocity + gain * number(0.5)) * dt;
        velocity += gain;
        pose = pose.step_world(velocity, half_step);
    }

    let frequency = (STIFFNESS / MASS).sqrt();
    let (sin, cos) = (frequency * DURATION).sin_cos();
    let exact = anchor + stretch * number(cos) + throw * number(sin / frequency);
    let energy = |speed: S::Direction| speed.length_squared() * mass * number(0.5);
    let gained = energy(velocity.velocity_of(place(pose))) - energy(throw);
    Outcome {
        coords: place(pose).coords().into_iter().map(Real::to_f64).collect(),
        miss: place(pose).distance(exact).to_f64(),
        unexplained_energy: (gained - work).to_f64(),
    }
}

fn outcomes() -> [Outcome; 3] {
    [
        simulate::<pga2d::Space<f64>>(),
        simulate::<pga3d::Space<f64>>(),
        simulate::<pga4d::Space<f64>>(),
    ]
}

fn main() {
    for outcome in outcomes() {
        println!(
            "{}D: at {:.4?} after {DURATION} s, {:.1e} from the exact place; energy balances to {:.1e}",
            outcome.coords.len(),
            outcome.coords,
            outcome.miss,
            outcome.unexplained_energy.abs(),
        );
    }
}

#[test]
fn the_mass_follows_hookes_law_in_every_dimension() {
    for outcome in outcomes() {
        // Leapfrog's phase gains (ω dt)² / 24 in each radian: 1.1e-5 in all, on a swing below 2.
        assert!(outcome.miss < 2.3e-5, "missed by {}", outcome.miss);
        assert!(outcome.unexplained_energy.abs() < 1e-10);
    }
}
