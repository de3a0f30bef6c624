//! The table of calls is complete, and its peers do the same jobs.

#[allow(dead_code, reason = "the sweep uses the rest")]
#[path = "../../pga-tests/src/expansion.rs"]
mod expansion;

use std::collections::BTreeSet;

use pga_benches::calls;

/// Methods that have no row: the types, the methods and why. `*` is any, and `try_` twins count too.
#[rustfmt::skip]
const REASONS: &[(&str, &str, &str)] = &[
    ("*", "new from_array to_array map grade weight normal direction moment to_quat to_dual_quat from_plucker to_plucker",
        "It only copies or negates coefficients, as do the methods that end in `_part`."),
    ("Position Direction", "coords x y z", "It only copies coefficients."),
    ("*", "dual undual polar involute conjugate left_contraction right_contraction",
        "It is algebra that vector maths has no form of."),
    ("*", "meet join inner commutator sandwich reverse norm norm_squared ideal_norm ideal_norm_squared is_finite is_normalized is_ideal",
        "Every type has it, and the rows are for those where it has a geometric meaning."),
    ("Multivector Pseudoscalar DualNumber", "*", "glam has no such type."),
    ("Plane Line Point Position", "inverse", "A flat is its own inverse, but for its weight."),
    ("Position Translator", "normalized", "It returns its operand."),
    ("IdealLine", "normalized", "It is the code of `Direction`."),
    ("Direction IdealLine", "transform", "An ideal element moves nothing."),
    ("Point", "y z", "It is the code of `x`."),
    ("Point", "try_triangle_area signed_triangle_area tetrahedron_volume signed_tetrahedron_volume",
        "It reads its points as `triangle_area` does, and then is the code of `Position`."),
    ("*", "from_scaled_rows from_scaled_affine_rows from_scaled_affine_cols",
        "It is `from_scaled_cols` in another layout."),
    ("Flector", "from_scaled_cols", "It is the code of `Motor`, with one axis negated."),
    ("*", "transform_slice transform_into transform_arrays compose_pairwise transform_pairwise skin",
        "It takes slices, which have rows of their own."),
    ("*", "fit fit_weighted mean resultant", "It takes a whole set, and glam has nothing like it."),
    ("*", "from_velocity_vectors from_velocity_vectors_at angular_velocity_vector linear_velocity_vector",
        "It is the method of arrays, on their coordinates."),
    ("*", "compose_jacobians inversion_jacobian transform_covariance", "It is `adjoint`, and then plain matrix work."),
    ("Rotor", "adjoint transform_jacobians", "It is the code of `Motor`."),
    ("Plane", "frustum_from_cols frustum_from_rows", "It is called once for a view."),
    ("Inertia", "mass center tensor", "It only copies fields."),
    ("Inertia", "from_point_masses from_box from_disk from_polygon from_tensor from_sphere from_cylinder from_mesh from_open_mesh \
        principal_moments principal_axes principal_frame", "It is called once for a shape."),
    ("RigidBody", "*", "glam has no integrator. The steps have a row of their own."),
];

const OPERATORS: &str = "add sub mul div neg meet join inner sandwich commutator";

fn is_in(list: &str, name: &str) -> bool {
    list.split_whitespace()
        .any(|word| word == name || word == "*")
}

fn has_reason(owner: &str, method: &str) -> bool {
    let plain = method.trim_start_matches("try_");
    let covers = |&(owners, methods, _): &(&str, &str, &str)| {
        is_in(owners, owner) && (is_in(methods, method) || is_in(methods, plain))
    };
    method.ends_with("_part") || REASONS.iter().any(covers)
}

#[test]
fn each_method_has_a_row_or_a_reason() {
    let (surfaces, calls) = (expansion::surfaces(env!("CARGO_TARGET_TMPDIR")), calls());
    let mut missing = Vec::new();
    for dimensions in [2, 3] {
        let surface = &surfaces[&format!("pga{dimensions}d")];
        let timed: BTreeSet<_> = (calls.iter().filter(|call| call.dimensions == dimensions))
            .map(|call| (call.owner, call.method))
            .collect();
        let methods: BTreeSet<_> = surface.with_own_names(&surface.methods).collect();
        assert!(
            methods.contains(&("Line", "distance")) && methods.contains(&("Particle", "energy"))
        );
        let untimed = methods
            .difference(&timed)
            .filter(|(owner, method)| !has_reason(owner, method));
        missing
            .extend(untimed.map(|(owner, method)| format!("pga{dimensions}d::{owner}::{method}")));
        let is_timed = |operator: &&str| calls.iter().any(|call| call.method == *operator);
        missing.extend(
            OPERATORS
                .split(' ')
                .filter(|operator| !is_timed(operator))
                .map(String::from),
        );
    }
    assert!(missing.is_empty(), "these have no row: {missing:?}");
}

#[test]
fn the_peers_give_our_answers() {
    let calls = calls();
    let disagreements: Vec<_> = calls
        .iter()
        .filter_map(|call| call.row().disagreement())
        .collect();
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n"));
}

#[test]
fn each_row_has_its_own_name() {
    let mut names = BTreeSet::new();
    for call in calls() {
        assert!(
            names.insert(call.name.clone()),
            "{} is there twice",
            call.name
        );
    }
}
