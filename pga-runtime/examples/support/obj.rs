//! Reads a Wavefront OBJ file as one triangle mesh, or moves it. Needs `text.rs` as a sibling module.

#![allow(dead_code, reason = "each example uses a part")]

#[path = "obj/polygon.rs"]
mod polygon;
#[path = "obj/statement.rs"]
mod statement;

use std::path::Path;

use pga_runtime::pga3d::{Direction, Motor, Position};

use super::text::File;
use statement::{Statement, statements};

/// Vertices, and triangles that index them from 0.
#[derive(Default)]
pub struct Mesh {
    pub vertices: Vec<[f64; 3]>,
    pub triangles: Vec<[u32; 3]>,
}

/// Reads every vertex and face of the file. The error is one line that names the file and the cause.
pub fn read(path: &Path) -> Result<Mesh, String> {
    parse(&File::read(path)?.text).map_err(|cause| format!("{}: {cause}", path.display()))
}

/// The same for the text of a file.
pub fn parse(text: &str) -> Result<Mesh, String> {
    let (mut mesh, mut faces) = (Mesh::default(), Vec::new());
    for statement in statements(text) {
        match statement.keyword {
            "v" => mesh.vertices.push(statement.coords("a vertex")?),
            "f" => faces.push((statement.line, face(&statement, mesh.vertices.len())?)),
            "V" | "VN" | "F" => return Err(statement.fault("OBJ keywords are in lower case")),
            _ => {}
        }
    }
    if faces.is_empty() {
        return Err("no faces: this is not an OBJ mesh".to_owned());
    }
    // A face may come before its vertices.
    for (line, face) in faces {
        let count = mesh.vertices.len();
        let position = |&index: &u32| {
            let vertex = mesh
                .vertices
                .get(index as usize)
                .copied()
                .map(Position::from);
            vertex.ok_or_else(|| {
                format!(
                    "line {line}: a face has vertex {}, but the file has {count}",
                    index + 1
                )
            })
        };
        let corners: Vec<_> = face.iter().map(position).collect::<Result<_, _>>()?;
        let triangles = polygon::triangles(&corners).into_iter();
        mesh.triangles
            .extend(triangles.map(|triangle| triangle.map(|corner| face[corner])));
    }
    Ok(mesh)
}

/// The mesh of a file after a motion, and that file with new numbers for its vertices and normals.
pub fn moved(file: &File, motor: Motor<f64>) -> Result<(Mesh, Vec<u8>), String> {
    let mut mesh = parse(&file.text)?;
    motor.transform_slice(&mut mesh.vertices);

    let (mut vertices, mut edits) = (mesh.vertices.iter(), Vec::new());
    for statement in statements(&file.text) {
        let coords = match statement.keyword {
            "v" => vertices.next().copied(),
            "vn" => normal(&statement)?.map(|normal| motor.transform(normal).coords()),
            _ => None,
        };
        let Some(coords) = coords else { continue };
        if !coords.iter().all(|value| value.is_finite()) {
            return Err(statement.fault("the coordinates are too large to move"));
        }
        let ranges = statement.arguments.into_iter().map(|word| word.range);
        edits.extend(ranges.zip(printed(coords)));
    }
    Ok((mesh, file.edited(&edits)))
}

/// Each coordinate in full, or in fewer digits if the rest are only the rounding of the motion.
fn printed(coords: [f64; 3]) -> [String; 3] {
    let size = coords
        .into_iter()
        .map(f64::abs)
        .fold(f64::MIN_POSITIVE, f64::max);
    let decimals = (13.0 - size.log10()) as usize;
    coords.map(|value| {
        let short = format!("{value:.decimals$}").parse::<f64>().ok();
        let short = short.filter(|short| (short - value).abs() <= 4.0 * f64::EPSILON * size);
        // Adding zero drops the sign of -0.
        (short.unwrap_or(value) + 0.0).to_string()
    })
}

/// The vertices of a face, counted from 0. A negative one counts back from the `count` so far.
fn face(statement: &Statement, count: usize) -> Result<Vec<u32>, String> {
    if statement.arguments.len() < 3 {
        return Err(statement.fault("a face has fewer than three corners"));
    }
    let index = |corner: &str| {
        let number: i32 = corner.split('/').next()?.parse().ok()?;
        let index = if number < 0 {
            count.checked_add_signed(number as isize)
        } else {
            (number as usize).checked_sub(1)
        };
        u32::try_from(index?).ok()
    };
    let corners = statement.arguments.iter().map(|word| {
        index(word.text).ok_or_else(|| {
            statement.fault(&format!(
                "a face has `{}`, which names no vertex",
                word.text
            ))
        })
    });
    corners.collect()
}

/// Nothing for the NaN that exporters give a face with no area, which has no direction to turn.
fn normal(statement: &Statement) -> Result<Option<Direction<f64>>, String> {
    let is_nan = |word: &str| word.to_ascii_lowercase().contains("nan") || word.contains("#IND");
    if statement.arguments.iter().any(|word| is_nan(word.text)) {
        return Ok(None);
    }
    statement
        .coords("a normal")
        .map(|coords| Some(coords.into()))
}
