//! Prints a solid's mass properties, and then spins it about its middle axis, where it keeps flipping.
//!
//! `cargo run --release --example tumbling [MESH.obj]`. With no file the solid is a T-handle.

#[path = "support/obj.rs"]
mod obj;
#[path = "support/text.rs"]
mod text;

use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use pga_runtime::Error;
use pga_runtime::pga3d::{Direction, Inertia, Motor, RigidBody};

const USAGE: &str = "usage: tumbling [MESH.obj]

Prints the mass properties of a mesh at density 1, or of a built-in T-handle,
and the flips that it makes when spun about its middle principal axis.
Holes in the mesh are closed, with a warning.";

const SPIN: f64 = 4.0;
const WOBBLE: f64 = 0.01;
const STEP: f64 = 0.01;
const STEPS: u32 = 6000;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let inertia = match arguments.as_slice() {
        [] => handle().map_err(|error| error.to_string()),
        [flag] if flag == "--help" || flag == "-h" => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        [path] => solid(Path::new(path)),
        _ => Err(format!("too many arguments\n{USAGE}")),
    };
    let outcome = inertia.and_then(|inertia| {
        let out = &mut io::stdout().lock();
        match describe(out, &inertia).and_then(|()| tumble(out, inertia)) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.to_string()),
            _ => Ok(()),
        }
    });
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

/// A bar across the end of a shaft.
fn handle() -> Result<Inertia<f64>, Error> {
    let shaft = Inertia::from_cylinder(0.1, 0.01, 0.06)?;
    let bar = Inertia::from_box(0.3, [0.12, 0.02, 0.02])?;
    Ok(shaft + Motor::translation([0.0, 0.0, 0.04]).transform(bar))
}

fn solid(path: &Path) -> Result<Inertia<f64>, String> {
    let mesh = obj::read(path)?;
    let (inertia, holes) = Inertia::from_open_mesh(&mesh.vertices, &mesh.triangles, 1.0)
        .map_err(|error| format!("{}: {error}", path.display()))?;
    if holes.count > 0 {
        eprintln!(
            "warning: {}: the mesh is open (holes: {}, open edges: {}), so its volume is uncertain by {:.1e}",
            path.display(),
            holes.count,
            holes.open_edges,
            holes.volume_uncertainty
        );
    }
    Ok(inertia)
}

fn describe(out: &mut impl Write, inertia: &Inertia<f64>) -> io::Result<()> {
    let mut row = |label: &str, values: &[f64]| {
        let cells: Vec<_> = values
            .iter()
            .map(|value| format!("{value:17.9e}"))
            .collect();
        writeln!(out, "{label:18}{}", cells.join(""))
    };
    row("mass", &[inertia.mass()])?;
    row("centre of mass", &inertia.center())?;
    for (label, values) in ["tensor about it", "", ""]
        .into_iter()
        .zip(inertia.tensor())
    {
        row(label, &values)?;
    }
    row("principal moments", &inertia.principal_moments())?;
    for (label, axis) in ["least axis", "middle axis", "greatest axis"]
        .into_iter()
        .zip(inertia.principal_axes())
    {
        row(label, &axis.direction().coords())?;
    }
    Ok(())
}

fn tumble(out: &mut impl Write, inertia: Inertia<f64>) -> io::Result<()> {
    let [least, middle, _] = inertia.principal_axes().map(|axis| axis.direction());
    let mut body = RigidBody::new(inertia);
    body.set_velocity((middle * SPIN + least * WOBBLE).coords(), [0.0; 3]);
    let spin_momentum = |body: &RigidBody<f64>| {
        let momentum = body.momentum().moment_about(body.center());
        Direction::from(momentum)
    };
    let (momentum, energy) = (spin_momentum(&body), body.energy());
    writeln!(
        out,
        "\nspinning at {SPIN} rad/s about the middle axis, with a wobble of {WOBBLE} rad/s"
    )?;

    let (mut flips, mut momentum_error, mut energy_error) = (0, 0.0_f64, 0.0_f64);
    for step in 1..=STEPS {
        body.step(STEP);
        let is_reversed = body.pose().transform(middle).dot(middle) < 0.0;
        if is_reversed != (flips % 2 == 1) {
            flips += 1;
            writeln!(out, "flip {flips} at {:.2} s", f64::from(step) * STEP)?;
        }
        momentum_error =
            momentum_error.max((spin_momentum(&body) - momentum).length() / momentum.length());
        energy_error = energy_error.max((body.energy() / energy - 1.0).abs());
    }
    if flips == 0 {
        writeln!(
            out,
            "no flip: the middle moment is too near one of the others"
        )?;
    }
    writeln!(
        out,
        "worst relative error in {} s: momentum {momentum_error:.0e}, energy {energy_error:.0e}",
        f64::from(STEPS) * STEP
    )
}
