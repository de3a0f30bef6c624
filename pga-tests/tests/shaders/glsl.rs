//! The reference compiler takes the GLSL.

use std::io::Write;
use std::process::{Command, Stdio};

use pga_runtime::shader::{Shader, Traced};

use crate::programs::random_shader;
use crate::{methods, table};

#[track_caller]
fn assert_compiles(header: &str, text: &str) {
    let mut compiler = Command::new("glslangValidator")
        .args(["--stdin", "-S", "frag"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("glslangValidator is installed");
    let source = format!("#version {header}\nprecision highp float;\n{text}\nvoid main() {{}}\n");
    compiler
        .stdin
        .take()
        .unwrap()
        .write_all(source.as_bytes())
        .unwrap();
    let output = compiler.wait_with_output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(
        output.status.success() && !report.contains("WARNING"),
        "{report}\n{source}"
    );
}

/// The functions of many shaders in one text, so that the compiler starts once. Preprocessor
/// names keep their structs and their functions apart.
fn joined(shaders: impl IntoIterator<Item = Shader>) -> String {
    let mut all = String::new();
    for (index, shader) in shaders.into_iter().enumerate() {
        let text = shader.glsl();
        let structs = text
            .lines()
            .filter_map(|line| line.strip_prefix("struct ")?.strip_suffix(" {"));
        let names = Vec::from_iter(structs.chain(["tested"]));
        all.extend(
            names
                .iter()
                .map(|name| format!("#define {name} {name}_{index}\n")),
        );
        all += &text;
        all.extend(names.iter().map(|name| format!("#undef {name}\n")));
    }
    all
}

#[test]
#[ignore = "needs glslangValidator"]
fn the_reference_compiler_takes_every_function() {
    for header in ["330 core", "460", "300 es"] {
        assert_compiles(header, &Shader::pga2d().glsl());
        assert_compiles(header, &Shader::pga3d().glsl());
    }
    let tables = [
        methods::plane::cases,
        methods::space::cases,
        table::space,
        table::others,
        table::curves,
        table::branching,
    ];
    let cases = tables
        .iter()
        .flat_map(|cases| cases())
        .map(|case| case.shader);
    let text = joined(cases.chain((0..50).map(random_shader)));
    assert_compiles("430", &text);
    assert_compiles("310 es", &text);
}

#[test]
#[ignore = "needs glslangValidator"]
fn the_reference_compiler_takes_a_parameter_of_each_name_that_is_allowed() {
    let words = include_str!("../../../pga-runtime/src/shader/reserved.txt").split_whitespace();
    let allowed = words.filter_map(|word| {
        let mut shader = Shader::new();
        let added = shader.function("tested", [word.trim_end_matches('*')], |x: Traced| x * x);
        added.ok().map(|()| shader)
    });
    let text = joined(allowed);
    assert!(text.contains("(float distance)"));
    assert_compiles("460", &text);
    assert_compiles("320 es", &text);
}
