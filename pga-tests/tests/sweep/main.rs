//! Every operation and method of the plane and of space, in `f32` against `f64`: far from the
//! origin, and at any weight.

#[macro_use]
mod cases;
mod coverage;
mod dense;
mod judge;
mod limits;
mod outcome;
mod scene;
mod table;

use cases::{Case, Run};
use judge::{Fault, judge};
use limits::LIMITS;
use pga_tests::Random;
use scene::Setting;

const TRIALS: usize = 8;

/// Up to these weights there must be an answer. Beyond them it may be one that is not finite.
const ANY_WEIGHT: f64 = 30.0;

fn settings() -> impl Iterator<Item = Setting> {
    let scenes = [(1.0, 1.0), (1.0, 1e3), (1.0, 1e5), (1e-6, 1e3), (1e3, 1.0)];
    let weighted = scenes
        .into_iter()
        .flat_map(|scene| [(scene, 1.0), (scene, ANY_WEIGHT)]);
    weighted
        .chain([(scenes[0], 38.4)])
        .map(|((size, distance), decades)| Setting {
            size,
            distance,
            decades,
        })
}

/// The same for a case wherever it stands in the table.
fn seeds(case: &Case) -> Random {
    let mix = |seed: u64, byte| Random(seed ^ u64::from(byte)).bits();
    Random(case.to_string().bytes().fold(0, mix))
}

fn sweep(cases: &[(Case, Run)]) {
    let mut failures = Vec::new();
    for (case, reference) in cases {
        let mut seeds = seeds(case);
        let failure = settings()
            .filter(|&setting| !LIMITS.iter().any(|limit| (limit.applies)(case, setting)))
            .flat_map(|setting| [setting; TRIALS])
            .find_map(
                |setting| match judge(case.run, *reference, setting, seeds.bits()) {
                    Err((Fault::NoAnswer, _)) if setting.decades > ANY_WEIGHT => None,
                    verdict => verdict.err(),
                },
            );
        failures.extend(failure.map(|(_, text)| format!("{case}: {text}")));
    }
    let count = failures.len();
    assert!(count == 0, "{}\n{count} calls fail", failures.join("\n"));
}

#[test]
fn the_plane() {
    sweep(&table::pga2d::cases());
}

#[test]
fn space() {
    sweep(&table::pga3d::cases());
}

/// This also shows that the sweep can tell a wrong answer.
#[test]
fn each_limit_is_real_and_is_in_the_manual() {
    let manual = include_str!("../../../docs/accuracy.md");
    let cases: Vec<_> = [table::pga2d::cases(), table::pga3d::cases()]
        .into_iter()
        .flatten()
        .collect();
    for limit in LIMITS {
        let row = format!("\n| {} |", limit.call);
        assert!(manual.contains(&row), "the manual lacks {row}");
        let is_real = cases.iter().any(|(case, reference)| {
            let mut limited = settings().filter(|&setting| (limit.applies)(case, setting));
            limited.any(|setting| {
                let fault = |seed| judge(case.run, *reference, setting, seed).err();
                (0..2000)
                    .filter_map(fault)
                    .any(|(fault, _)| matches!(fault, Fault::Inaccurate(_)))
            })
        });
        assert!(is_real, "{} now meets the bound", limit.call);
    }
}
