//! Runs generated functions in compute shaders, on storage arrays of their own structs.

use std::f32::consts::{PI, TAU};
use std::sync::LazyLock;

use pga_gpu::Gpu;
use pga_runtime::pga3d::{Direction, Line, Motor, Position};
use pga_runtime::shader::Shader;
use wgpu::BufferUsages;

use crate::basics::Random;
use crate::cases::{Case, Inputs, Sample, agree};
use crate::{reference, table};

static GPU: LazyLock<Gpu> = LazyLock::new(|| Gpu::open().unwrap());

/// The results of the function `name`, each of `length` numbers, for the arguments in `inputs`.
fn call(text: &str, name: &str, inputs: &[Vec<f32>], length: usize) -> Vec<Vec<f32>> {
    let (_, rest) = text.split_once(&format!("fn {name}(")).unwrap();
    let (parameters, rest) = rest.split_once(") -> ").unwrap();
    let (result, _) = rest.split_once(" {").unwrap();
    let names = parameters
        .split(' ')
        .filter_map(|word| word.strip_suffix(':'));
    let arguments = String::from_iter(names.map(|name| format!("given[id.x].{name}, ")));
    let own = format!(
        "struct Arguments {{ {parameters} }}
        @group(0) @binding(0) var<storage> given: array<Arguments>;
        @group(0) @binding(1) var<storage, read_write> results: array<{result}>;
        @compute @workgroup_size(8)
        fn main(@builtin(global_invocation_id) id: vec3u) {{
            if id.x < arrayLength(&given) {{ results[id.x] = {name}({arguments}); }}
        }}"
    );
    let pipeline = GPU
        .device
        .create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: Some(name),
            layout: None,
            module: &GPU.module(text, &own),
            entry_point: None,
            compilation_options: Default::default(),
            cache: None,
        });
    let count = inputs.len() * length;
    let given = GPU.buffer(&inputs.concat(), BufferUsages::STORAGE);
    let results = GPU.buffer(
        &vec![f32::NAN; count],
        BufferUsages::STORAGE | BufferUsages::COPY_SRC,
    );
    let bindings = GPU.bindings(&pipeline.get_bind_group_layout(0), &[&given, &results]);
    let numbers: Result<Vec<f32>, _> = GPU.download(count, |encoder, buffer| {
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &bindings, &[]);
        pass.dispatch_workgroups(inputs.len().div_ceil(8) as u32, 1, 1);
        drop(pass);
        encoder.copy_buffer_to_buffer(&results, 0, buffer, 0, None);
    });
    numbers.unwrap().chunks(length).map(Vec::from).collect()
}

/// The first input for which a case's shader and its Rust differ.
fn fault(case: &Case) -> Option<String> {
    let mut random = Random(41);
    let kinds = [Inputs::Ordinary, Inputs::Singular]
        .into_iter()
        .flat_map(|kind| [kind; 32]);
    let trials = kinds.map(|kind| (case.trial)(&mut || kind.coefficient(random.real())));
    let trials = Vec::from_iter(trials.filter(|trial| trial.outputs.iter().all(|x| x.is_finite())));
    let inputs = Vec::from_iter(trials.iter().map(|trial| trial.inputs.clone()));
    let results = call(
        &case.shader.wgsl(),
        "tested",
        &inputs,
        trials[0].outputs.len(),
    );
    let mut pairs = results.iter().zip(&trials);
    let (actual, trial) =
        pairs.find(|(actual, trial)| !agree(actual, &trial.outputs, 2e-5, 1.0))?;
    Some(format!(
        "{} of {:?}: {actual:?} for {:?}",
        case.name, trial.inputs, trial.outputs
    ))
}

fn assert_right(cases: &[Case]) {
    let faults = Vec::from_iter(cases.iter().filter_map(fault));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_plane_and_space_agree_with_rust() {
    assert_right(&table::plane());
    assert_right(&table::space());
}

#[test]
fn other_algebras_derivatives_formulas_and_branches_agree_with_rust() {
    assert_right(&table::others());
    assert_right(&table::curves());
    assert_right(&table::branching());
}

/// The largest error of the ready function `name`, over the size of its result or 1, against `f64`.
fn largest_error<A: Sample>(name: &str, arguments: &[A], exact: impl Fn(A) -> Vec<f64>) -> f64 {
    let inputs = Vec::from_iter(arguments.iter().map(|each| each.numbers()));
    let results = call(
        &Shader::pga3d().wgsl(),
        name,
        &inputs,
        exact(arguments[0]).len(),
    );
    let errors = results.iter().zip(arguments).map(|(actual, &arguments)| {
        let expected = exact(arguments);
        let size = expected.iter().fold(1.0, |size, x| x.abs().max(size));
        let misses = actual
            .iter()
            .zip(&expected)
            .map(|(&a, b)| (f64::from(a) - b).abs());
        misses.fold(0.0, pga_runtime::Real::max) / size
    });
    let largest = errors.fold(0.0, pga_runtime::Real::max);
    println!("{name}: {largest:.1e}");
    largest
}

#[test]
fn the_singular_angles_lose_no_digits() {
    let mut random = Random(2);
    let near =
        |angle: f32| [0.0, 1e-30, 1e-20, 1e-10, 1e-6, 1e-4, 1e-2, -1e-3].map(|gap| angle + gap);
    // The series of `exp` hands over at 3.2249.
    let angles = [0.0, 1.0, PI, 3.2249, TAU].map(near).concat().repeat(8);
    let mut bivector = |angle: f32| {
        let [x, y, z, u, v, w] = random.reals().map(|x| x as f32);
        let [x, y, z] = (Direction::new(x, y, z).normalized() * (angle / 2.0)).coords();
        Line::from_array([x, y, z, u, v, w])
    };
    let bivectors = Vec::from_iter(angles.iter().map(|&angle| bivector(angle)));
    let mut motors = Vec::from_iter(bivectors.iter().map(|b| b.exp()));
    motors.extend([Motor::from(Line::E12), -Motor::IDENTITY]);
    let start = bivector(1.0).exp();
    // Just at a half turn, rounding decides which way is the shorter.
    let steps = motors.iter().filter(|m| m.s.abs() > 1e-6);
    let paths = steps.flat_map(|&m| [0.0, 0.3, 1.0, -0.5, 2.0].map(|t| (start, start * m, t)));

    let wide = |m: Motor| m.map(f64::from);
    let errors = [
        largest_error("motor_exp", &bivectors, |b| {
            b.map(f64::from).exp().to_array().into()
        }),
        largest_error("motor_log", &motors, |m| wide(m).log().to_array().into()),
        largest_error("motor_interpolate", &Vec::from_iter(paths), |(a, b, t)| {
            wide(a).interpolate(wide(b), t.into()).to_array().into()
        }),
    ];
    assert!(errors.iter().all(|&error| error <= 1e-6), "{errors:?}");
}

/// The rows are those of a 60-digit matrix exponential.
#[test]
fn the_ready_exponential_matches_the_reference() {
    let (text, motions) = (Shader::pga3d().wgsl(), reference::motions());
    let bivectors = Vec::from_iter(motions.iter().map(|x| x.0.map(|x| x as f32).into()));
    let point = Position::<f32>::new(1.0, 2.0, 3.0).numbers();
    let motors = call(&text, "motor_exp", &bivectors, 8);
    let inputs = Vec::from_iter(motors.into_iter().map(|m| [m, point.clone()].concat()));
    let images = call(&text, "motor_transform_position", &inputs, 3);
    for (image, (bivector, angle, rows)) in images.iter().zip(motions) {
        let expected = rows.map(|[x, y, z, offset]| (x + 2.0 * y + 3.0 * z + offset) as f32);
        let share = 5e-7 * (1.0 + angle as f32);
        assert!(
            agree(image, &expected, share, 4.0),
            "{bivector:?}: {image:?} for {expected:?}"
        );
    }
}
