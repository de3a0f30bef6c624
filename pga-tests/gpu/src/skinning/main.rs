//! Wrings a limb, or an OBJ mesh, in a vertex shader that is made from a Rust function. The picture
//! has it skinned by motors on the left, and by blended matrices on the right.
//!
//! `cargo run --manifest-path pga-tests/gpu/Cargo.toml -- [mesh.obj] [picture.png]`

#[path = "../../../../pga-runtime/examples/support/obj.rs"]
mod obj;
mod render;
mod rig;
#[path = "../../../../pga-runtime/examples/support/text.rs"]
mod text;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use pga_gpu::Gpu;
use pga_runtime::Real;
use pga_runtime::pga3d::{Direction, Motor, Position};
use pga_runtime::shader::{Shader, Traced};
use render::{Blend, Renderer, SIZE};
use rig::Rig;

const USAGE: &str = "usage: skinning [mesh.obj] [picture.png]
Draws a limb, or the mesh, to skinning.png or to the picture that is named.";

/// The most that a vertex may be from where `Motor::skin` puts it, on a mesh of length 2.
const TOLERANCE: f32 = 1e-5;

/// What the vertex shader calls.
fn skinned<T: Real>(
    bones: [Motor<T>; 4],
    weights: [T; 4],
    position: Position<T>,
    normal: Direction<T>,
) -> (Position<T>, Direction<T>) {
    let motor = Motor::blend(&bones, &weights);
    (motor.transform(position), motor.transform(normal))
}

fn main() -> ExitCode {
    let paths = Vec::from_iter(std::env::args_os().skip(1).map(PathBuf::from));
    let is_png = |path: &PathBuf| {
        path.extension()
            .is_some_and(|x| x.eq_ignore_ascii_case("png"))
    };
    let (pictures, meshes): (Vec<_>, Vec<_>) = paths.iter().partition(|path| is_png(path));
    let flag = paths
        .iter()
        .filter_map(|path| path.to_str())
        .find(|text| text.starts_with('-'));
    if matches!(flag, Some("-h" | "--help")) {
        println!("{USAGE}");
        return ExitCode::SUCCESS;
    } else if flag.is_some() || pictures.len() > 1 || meshes.len() > 1 {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    }
    let picture = pictures
        .first()
        .map_or(Path::new("skinning.png"), |path| path);
    let outcome = run(meshes.first().map(|path| path.as_path()), picture);
    if let Err(error) = &outcome {
        eprintln!("error: {error}");
    }
    ExitCode::from(u8::from(outcome.is_err()))
}

fn run(mesh: Option<&Path>, picture: &Path) -> Result<(), Box<dyn Error>> {
    let rig = Rig::new(mesh.map_or_else(|| Ok(rig::limb()), obj::read)?)?;
    let mut shader = Shader::new();
    let parameters = ["bones", "weights", "position", "normal"];
    shader.function("skinned", parameters, skinned::<Traced>)?;

    let gpu = Gpu::open()?;
    let renderer = Renderer::new(&gpu, &rig, &shader.wgsl())?;
    save(picture, &renderer.picture()?)
        .map_err(|error| format!("cannot write {}: {error}", picture.display()))?;

    let expected = rig.skinned();
    let furthest = |blend| -> Result<f32, String> {
        let pairs = renderer.positions(blend)?.into_iter().zip(&expected);
        Ok(pairs.map(|(a, &b)| a.distance(b)).fold(0.0, Real::max))
    };
    let (by_motors, by_matrices) = (furthest(Blend::Motors)?, furthest(Blend::Matrices)?);
    println!(
        "{} vertices, {} triangles, on {}",
        rig.vertices.len(),
        rig.triangles.len(),
        gpu.name
    );
    println!(
        "furthest from Motor::skin, at length 2: motors {by_motors:.1e}, matrices {by_matrices:.3}"
    );
    println!("wrote {}", picture.display());
    if by_motors <= TOLERANCE {
        return Ok(());
    }
    Err("the vertex shader does not agree with `Motor::skin`".into())
}

fn save(path: &Path, pixels: &[[u8; 4]]) -> Result<(), Box<dyn Error>> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, SIZE[0], SIZE[1]);
    encoder.set_color(png::ColorType::Rgba);
    encoder
        .write_header()?
        .write_image_data(pixels.as_flattened())?;
    Ok(std::fs::write(path, bytes)?)
}
