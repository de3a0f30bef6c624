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
    let statements = geometry(text)?;
    let geometry: Vec<&str> = statements.iter().map(String::as_str).collect();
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
    Ok(Mesh {
        vertices: model.mesh.positions.as_chunks().0.to_vec(),
        triangles: model.mesh.indices.as_chunks().0.to_vec(),
    })
}

/// For each line, the vertex or the face that ends there, or nothing.
///
/// Without groups, materials and attributes, `tobj` gives one model that shares its vertices.
fn geometry(text: &str) -> Result<Vec<String>, String> {
    let mut statements = Vec::new();
    let mut pending = String::new();
    for line in text.lines().chain([""]) {
        pending += line.split('#').next().unwrap_or_default().trim_end();
        if pending.ends_with('\\') {
            pending.replace_range(pending.len() - 1.., " ");
            statements.push(String::new());
            continue;
        }
        let statement = std::mem::take(&mut pending);
        let words: Vec<&str> = statement.split_whitespace().collect();
        let fail = |cause: &str| Err(format!("line {}: {cause}", statements.len() + 1));
        statements.push(match words.as_slice() {
            ["v", numbers @ ..]
                if numbers
                    .iter()
                    .any(|n| n.parse().is_ok_and(|n: f64| !n.is_finite())) =>
            {
                return fail("a vertex is not finite");
            }
            ["f", corners @ ..] if corners.len() < 3 => {
                return fail("a face has fewer than three corners");
            }
            ["v", ..] => statement,
            ["f", ..] => words
                .iter()
                .filter_map(|word| word.split('/').next())
                .collect::<Vec<_>>()
                .join(" "),
            _ => String::new(),
        });
    }
    Ok(statements)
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
