//! The manual's lines for wgpu and for Bevy.

use pga_gpu::Gpu;
use pga_runtime::shader::Shader;

const MANUAL: &str = include_str!("../../../../docs/shaders.md");

/// The manual's one block in a `language`.
fn block(language: &str) -> &'static str {
    let (_, rest) = MANUAL.split_once(&format!("```{language}\n")).unwrap();
    rest.split_once("```").unwrap().0
}

fn assert_valid(generated: &str, own: &str) {
    let gpu = Gpu::open().unwrap();
    let errors = gpu.device.push_error_scope(wgpu::ErrorFilter::Validation);
    gpu.module(generated, own);
    assert_eq!(
        pollster::block_on(errors.pop()).map(|x| x.to_string()),
        None
    );
}

#[test]
fn the_lines_for_wgpu_are_those_that_run_here() {
    let source = concat!(include_str!("../../src/lib.rs"), include_str!("imports.rs"));
    for line in block("rust,ignore").lines() {
        let line = line
            .trim_start_matches("let module = ")
            .trim_end_matches(';');
        assert!(source.contains(line), "{line}");
    }
    let generated = Shader::pga3d().wgsl();
    assert_valid(&generated, block("wgsl"));
}

/// With the options and the paths that Bevy 0.20 gives the compiler for two files of its assets.
#[test]
fn the_text_is_imported_as_wesl() {
    let path = |name: &str| format!("package::shaders::{name}").parse().unwrap();
    let mut resolver = wesl::resolver::VirtualResolver::new();
    resolver.add_module(path("pga3d"), Shader::pga3d().wgsl().into());
    resolver.add_module(path("own"), [block("wesl"), block("wgsl")].concat().into());
    let options = wesl::CompileOptions {
        imports: true,
        condcomp: true,
        visibility: false,
        ..Default::default()
    };
    let linked = wesl::compile(&path("own"), &options, &resolver)
        .unwrap()
        .to_string();
    assert!(linked.contains("motor_interpolate") && !linked.contains("motor_blend4"));
    assert_valid("", &linked);
}
