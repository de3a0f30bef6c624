//! Screws an OBJ mesh a quarter turn and 2 along the vertical through (1, 0, 0), and saves it.
//! Only the numbers of its vertices and normals change.
//!
//! `cargo run --release --example move_mesh -- input.obj [output.obj]`

#[path = "support/obj.rs"]
mod obj;
#[path = "support/text.rs"]
mod text;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use pga_runtime::pga3d::{Direction, Motor, Point};

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let result = match paths.as_slice() {
        [input] => run(input, Path::new("moved.obj")),
        [input, output] => run(input, output),
        _ => Err("usage: move_mesh input.obj [output.obj]".to_owned()),
    };
    if let Err(message) = &result {
        eprintln!("error: {message}");
    }
    ExitCode::from(u8::from(result.is_err()))
}

fn run(input: &Path, output: &Path) -> Result<(), String> {
    let file = text::File::read(input)?;
    if output
        .canonicalize()
        .is_ok_and(|output| input.canonicalize().is_ok_and(|input| input == output))
    {
        return Err(format!(
            "{} is the input; name another output",
            output.display()
        ));
    }

    let axis = Point::new(1.0, 0.0, 0.0) & Direction::Z;
    let motor = Motor::screw(axis, std::f64::consts::FRAC_PI_2, 2.0);
    let (mesh, bytes) =
        obj::moved(&file, motor).map_err(|cause| format!("{}: {cause}", input.display()))?;

    std::fs::write(output, bytes)
        .map_err(|error| format!("cannot write {}: {error}", output.display()))?;
    let corner = |pick: fn(f64, f64) -> f64| {
        [0, 1, 2].map(|axis| {
            mesh.vertices
                .iter()
                .map(|vertex| vertex[axis])
                .fold(f64::NAN, pick)
        })
    };
    println!(
        "{} vertices, {} triangles",
        mesh.vertices.len(),
        mesh.triangles.len()
    );
    println!(
        "bounds: {:.6?} to {:.6?}",
        corner(f64::min),
        corner(f64::max)
    );
    println!("wrote {}", output.display());
    Ok(())
}
