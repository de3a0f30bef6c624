//! The structs lie in memory as Rust's do.

use naga::TypeInner;
use pga_runtime::shader::{Shader, Traced};
use pga_runtime::{pga2d, pga3d};

use crate::machine::{try_validated, validated};

/// Checks one type, and says whether a uniform array may hold it.
fn fits_a_uniform_array(text: &str, name: &str, size: usize, fields: &[&str]) -> bool {
    let storage = format!("{text} @group(0) @binding(0) var<storage> all_of: array<{name}>;");
    let module = validated(&storage);
    let array = &module.types[module.global_variables.iter().next().unwrap().1.ty];
    let TypeInner::Array { base, stride, .. } = array.inner else {
        panic!("it is an array");
    };
    let TypeInner::Struct { members, .. } = &module.types[base].inner else {
        panic!("it holds structs");
    };
    assert_eq!(stride as usize, size, "{name}");
    let actual = members
        .iter()
        .map(|x| (x.name.as_deref().unwrap(), x.offset));
    assert!(
        actual.eq(fields.iter().copied().zip((0..).step_by(4))),
        "{name}"
    );
    let uniform = format!("{text} @group(0) @binding(0) var<uniform> all_of: array<{name}, 4>;");
    try_validated(&uniform).is_ok()
}

macro_rules! uniform_types {
    ($algebra:ident: $($name:ident)*) => {{
        let mut fitting = Vec::new();
        $(
            let mut shader = Shader::new();
            shader.function("same", ["x"], |x: $algebra::$name<Traced>| x).unwrap();
            let (size, fields) = (size_of::<$algebra::$name>(), $algebra::$name::<f32>::BLADES);
            if fits_a_uniform_array(&shader.wgsl(), stringify!($name), size, &fields) {
                fitting.push(concat!("`", stringify!($name), "`"));
            }
        )*
        fitting.join(", ")
    }};
}

#[test]
fn every_type_fits_a_storage_array_and_the_manual_lists_those_for_uniforms() {
    let plane = uniform_types!(pga2d: Line Point Position Direction Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector);
    let space = uniform_types!(pga3d: Plane Line IdealLine Point Position Direction Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector);
    let row = format!("In 3D: {space}. In 2D: {plane}.");
    assert!(
        include_str!("../../../docs/shaders.md").contains(&row),
        "the manual lacks {row}"
    );
}
