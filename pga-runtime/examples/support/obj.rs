//! Reads a Wavefront OBJ file as one triangle mesh. Needs `text.rs` as a sibling module.

use std::path::Path;

/// Vertices, and triangles that index them from 0.
#[derive(Default)]
pub struct Mesh {
    pub vertices: Vec<[f64; 3]>,
    pub triangles: Vec<[u32; 3]>,
}

/// Reads every face of the file. The error is one line that names the file and the cause.
pub fn read(path: &Path) -> Result<Mesh, String> {
    parse(&super::text::read(path)?).map_err(|cause| format!("{}: {cause}", path.display()))
}

/// The same for the text of a file.
pub fn parse(text: &str) -> Result<Mesh, String> {
    // Without groups and materials, `tobj` gives one model, and shares its vertices.
    let lines = text
        .lines()
        .map(|line| line.split('#').next().unwrap_or_default());
    let geometry: Vec<&str> = lines
        .map(|line| match line.split_whitespace().next() {
            Some("v" | "vt" | "vn" | "f") => line,
            _ => "",
        })
        .collect();
    let models = load(&geometry).map_err(|error| {
        // `tobj` names no line, so find the shortest start of the file that fails the same way.
        let ends: Vec<usize> = (1..=geometry.len()).collect();
        let index = ends.partition_point(|&end| load(&geometry[..end]).err() != Some(error));
        format!("line {}: {error}", index + 1)
    })?;
    let Some(model) = models
        .into_iter()
        .find(|model| !model.mesh.indices.is_empty())
    else {
        return Err("no faces: this is not an OBJ mesh".to_owned());
    };
    if let Some(value) = model.mesh.positions.iter().find(|value| !value.is_finite()) {
        return Err(format!("a vertex has the coordinate {value}"));
    }
    Ok(Mesh {
        vertices: model.mesh.positions.as_chunks().0.to_vec(),
        triangles: model.mesh.indices.as_chunks().0.to_vec(),
    })
}

fn load(lines: &[&str]) -> Result<Vec<tobj::Model>, tobj::LoadError> {
    let options = tobj::LoadOptions {
        triangulate: true,
        ignore_points: true,
        ignore_lines: true,
        ..Default::default()
    };
    let no_materials = |_: &Path| Err(tobj::LoadError::OpenFileFailed);
    Ok(tobj::load_obj_buf(&mut lines.join("\n").as_bytes(), &options, no_materials)?.0)
}
