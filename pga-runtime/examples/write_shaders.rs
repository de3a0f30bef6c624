//! Writes the ready shader functions of the plane and of space, in WGSL and in GLSL.
//!
//! `cargo run --example write_shaders -p pga-runtime -- [FOLDER]`

#[path = "support/folder.rs"]
mod folder;

use std::process::ExitCode;

use pga_runtime::shader::Shader;

fn main() -> ExitCode {
    folder::run("shaders", |folder| {
        for (name, shader) in [("pga2d", Shader::pga2d()), ("pga3d", Shader::pga3d())] {
            folder.write(&format!("{name}.wgsl"), &shader.wgsl())?;
            folder.write(&format!("{name}.glsl"), &shader.glsl())?;
        }
        Ok(())
    })
}
