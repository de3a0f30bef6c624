//! Products against kingdon's, and against the table in Gunn's paper.

use pga_runtime::{Element, derive_algebra, pga2d, pga3d};
use pga_tests::dense::Dense;
use serde_json::Value;

#[derive_algebra(p = 4, r = 1)]
mod pga4d {}
#[derive_algebra(p = 3)]
mod vga3d {}
#[derive_algebra(p = 4)]
mod vga4d {}
#[derive_algebra(p = 1, q = 3)]
mod spacetime {}
#[derive_algebra(p = 4, q = 1)]
mod conformal {}
#[derive_algebra(p = 0, q = 2)]
mod quaternions {}
#[derive_algebra(p = 2, r = 2)]
mod twice_degenerate {}

/// The cases of one signature, each as a function from a key to its multivector.
fn cases<X: Element<N, Scalar = i64>, const N: usize>() -> Vec<impl Fn(&str) -> X> {
    let signature = X::SIGNATURE;
    let all: Vec<Value> =
        serde_json::from_str(include_str!("../../reference/products.json")).unwrap();
    let is_ours = |entry: &&Value| {
        entry["p"] == signature.p && entry["q"] == signature.q && entry["r"] == signature.r
    };
    let entry = all.iter().find(is_ours).unwrap();
    let case = |case: &Value| {
        let (blades, case) = (entry["blades"].clone(), case.clone());
        move |key: &str| {
            let term = |i: usize| (blades[i].as_str().unwrap(), case[key][i].as_i64().unwrap());
            Dense::from_names(signature, (0..N).map(term)).to()
        }
    };
    entry["cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(case)
        .collect()
}

macro_rules! against_kingdon {
    ($($algebra:ident)*) => {$(
        #[test]
        fn $algebra() {
            let cases = cases::<$algebra::Multivector<i64>, _>();
            assert_eq!(cases.len(), 3);
            for case in cases {
                let (a, b) = (case("a"), case("b"));
                let results = [
                    ("geometric", a * b), ("meet", a ^ b), ("join", a & b), ("inner", a | b),
                    ("commutator", a.commutator(b)),
                    ("left_contraction", a.left_contraction(b)),
                    ("right_contraction", a.right_contraction(b)),
                    ("reverse", a.reverse()), ("involute", a.involute()), ("conjugate", a.conjugate()),
                    ("dual", !a), ("undual", a.undual()),
                ];
                for (key, result) in results {
                    assert_eq!(result, case(key), "{key}");
                }
            }
        }
    )*};
}
against_kingdon!(pga2d pga3d pga4d vga3d vga4d spacetime conformal quaternions twice_degenerate);

#[test]
fn the_papers_table_of_the_plane() {
    type M = pga2d::Multivector<i32>;
    let basis = [M::ONE, M::E0, M::E1, M::E2, M::E12, M::E20, M::E01, M::E012];
    // Each entry counts from 1 in `basis`, and carries the sign.
    let table: [[i32; 8]; 8] = [
        [1, 2, 3, 4, 5, 6, 7, 8],
        [2, 0, 7, -6, 8, 0, 0, 0],
        [3, -7, 1, 5, 4, 8, -2, 6],
        [4, 6, -5, 1, -3, 2, 8, 7],
        [5, 8, -4, 3, -1, -7, 6, -2],
        [6, 0, 8, -2, 7, 0, 0, 0],
        [7, 0, 2, 8, -6, 0, 0, 0],
        [8, 0, 6, 7, -2, 0, 0, 0],
    ];
    for (a, row) in basis.into_iter().zip(table) {
        for (b, entry) in basis.into_iter().zip(row) {
            let blade = basis[entry.unsigned_abs().saturating_sub(1) as usize];
            assert_eq!(a * b, blade * entry.signum(), "{a} times {b}");
        }
    }
}
