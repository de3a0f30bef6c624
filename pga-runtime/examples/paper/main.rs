//! The three opening examples of Charles Gunn's *Projective geometric algebra: A new framework
//! for doing euclidean geometry*, printed and drawn.
//!
//!     cargo run --release --example paper [FOLDER]

#[macro_use]
#[path = "../support/folder.rs"]
mod folder;
mod pictures;
#[path = "../support/solids.rs"]
mod solids;

use std::error::Error;
use std::f64::consts::{PI, TAU};
use std::process::ExitCode;

use folder::Folder;
use pga::{Direction, Motor, Plane, Point};

#[pga_runtime::derive_algebra(p = 3, q = 0, r = 1)]
mod pga {}

fn main() -> ExitCode {
    folder::run("pictures", |folder| {
        perpendicular(folder)?;
        kaleidoscope(folder)?;
        screw(folder)
    })
}

/// The line through a point that meets a given line at a right angle.
fn perpendicular(folder: &Folder) -> Result<(), Box<dyn Error>> {
    let point = Point::new(1.0, 3.0, 4.0);
    let line = Point::ORIGIN & Direction::X;

    let plane = line | point;
    let foot = plane ^ line;
    let perpendicular = foot & point;

    say!(
        "1. The perpendicular from P = {} to the line L, the x axis",
        show(point)
    );
    say!("   plane     L | P            = {plane}");
    say!("   foot      (L | P) ^ L      = {}", show(foot));
    say!("   line     ((L | P) ^ L) & P = {perpendicular}");
    say!("   distance                   = {}", perpendicular.norm());
    let picture = pictures::perpendicular(point, line, plane, foot, perpendicular)?;
    Ok(folder.save("perpendicular", &picture)?)
}

/// Two mirrors at an angle of π/6 show a ring of 12 copies.
fn kaleidoscope(folder: &Folder) -> Result<(), Box<dyn Error>> {
    let (sin, cos) = (PI / 6.0).sin_cos();
    let a = Plane::new(0.0, 1.0, 0.0, 0.0);
    let b = Plane::new(-sin, cos, 0.0, 0.0);

    // Reflecting in `a` and then in `b` is a turn by twice their angle.
    let turn = b * a;
    let power = |k| (0..k).fold(Motor::IDENTITY, |power, _| turn * power);
    let copies = |x: Point<f64>| -> Vec<Point<f64>> {
        let pair = |k| [power(k) >> x, (power(k) * b) >> x];
        (0..6).flat_map(pair).collect()
    };

    let point = Point::new(2.0, 0.5, 0.0);
    say!(
        "\n2. The 12 images of {} in two mirrors a and b, 30 degrees apart",
        show(point)
    );
    for row in copies(point).chunks(3) {
        say!("   {:26}{:26}{}", show(row[0]), show(row[1]), show(row[2]));
    }
    say!("   (b a)^6 = {}, which moves nothing", power(6).map(round));
    Ok(folder.save("kaleidoscope", &pictures::kaleidoscope(a, b, copies)?)?)
}

/// A turn about a line with a slide along it is the exponential of one bivector.
fn screw(folder: &Folder) -> Result<(), Box<dyn Error>> {
    let axis = Point::ORIGIN & Direction::Z;
    let pitch = 3.0 / TAU;

    // Exponents hold half angles, and a right-handed turn has the minus sign.
    let motor = |angle: f64| ((axis.polar() * pitch - axis) * (angle / 2.0)).exp();

    let point = Point::new(2.0, 0.0, 0.0);
    say!("\n3. A screw about the z axis that rises by 3 in each turn");
    for degrees in [0.0, 90.0, 180.0, 270.0, 360.0_f64] {
        say!(
            "   {degrees:3} degrees: {}",
            show(motor(degrees.to_radians()) >> point)
        );
    }
    Ok(folder.save("screw", &pictures::screw(axis, point, motor)?)?)
}

fn show(point: Point<f64>) -> String {
    let [x, y, z] = point.coords().map(round);
    format!("({x}, {y}, {z})")
}

/// Rounds to three decimals, and -0 to 0.
fn round(x: f64) -> f64 {
    (x * 1000.0).round() / 1000.0 + 0.0
}
