//! Holds a case's shader to its Rust.

use pga_tests::Random;

use crate::cases::{Case, Inputs, agree};
use crate::machine::{Arithmetic, run, validated};

/// Both do the same operations in `f32`, but for constants that are folded, `atan2` and `pow`.
const SHARE: f32 = 2e-5;

/// The inputs, and the arithmetic in which the shader must be right for them. WGSL says nothing of
/// a square that overflows, so only IEEE arithmetic gets such inputs.
const SETTINGS: [(Inputs, Arithmetic, usize); 7] = [
    (Inputs::Ordinary, Arithmetic::Careless(0.0), 8),
    (Inputs::Singular, Arithmetic::Ieee, 16),
    (Inputs::Singular, Arithmetic::Careless(0.0), 16),
    (Inputs::Singular, Arithmetic::Careless(-7.0), 16),
    (Inputs::Scaled(1e-9), Arithmetic::Careless(0.0), 3),
    (Inputs::Scaled(1e-25), Arithmetic::Careless(0.0), 3),
    (Inputs::Scaled(1e25), Arithmetic::Ieee, 3),
];

/// The first thing that is wrong with a case.
fn fault(case: &Case) -> Option<String> {
    let (module, mut random) = (validated(&case.shader.wgsl()), Random(14));
    let (mut compared, mut on_gpu, mut in_rust) = (0, 0, 0);
    for (inputs, arithmetic, trials) in SETTINGS {
        for _ in 0..trials {
            let trial = (case.trial)(&mut || inputs.coefficient(random.real()));
            let (given, expected) = (&trial.inputs, &trial.outputs);
            if !given.iter().chain(expected).all(|x| x.is_finite()) {
                continue;
            }
            let (actual, counts) = run(&module, "tested", given, arithmetic);
            let least_size = match inputs {
                // Subnormals are lost.
                Inputs::Scaled(_) => 8.0 * f32::MIN_POSITIVE / SHARE,
                _ => 1.0,
            };
            if !agree(&actual, expected, SHARE, least_size) {
                return Some(format!(
                    "{arithmetic:?} of {given:?} gives {actual:?} for {expected:?}"
                ));
            }
            compared += 1;
            if inputs == Inputs::Ordinary {
                (on_gpu, in_rust) = (on_gpu + counts.total(), in_rust + trial.operations);
            }
        }
    }
    // Rust in plain `f32` counts nothing.
    let allowed = in_rust + 8 * SETTINGS[0].2;
    if in_rust > 0 && on_gpu > allowed {
        return Some(format!(
            "ordinary inputs take {on_gpu} operations, and in Rust {in_rust}"
        ));
    }
    (compared == 0).then(|| "the Rust is never finite".to_owned())
}

/// Each shader gives what its Rust gives, and does not pay for the paths that it does not take.
#[track_caller]
pub fn assert_right(cases: &[Case]) {
    let described = |case: &Case| Some(format!("{}: {}", case.name, fault(case)?));
    let faults = Vec::from_iter(cases.iter().filter_map(described));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// No path of a method reaches its caller, whose own paths would multiply with it.
#[track_caller]
pub fn assert_one_run<'a>(cases: impl IntoIterator<Item = &'a Case>) {
    let repeated = cases.into_iter().filter(|case| case.runs != 1);
    let repeated = Vec::from_iter(repeated.map(|case| (&case.name, case.runs)));
    assert!(
        repeated.is_empty(),
        "these ran more than once: {repeated:?}"
    );
}
