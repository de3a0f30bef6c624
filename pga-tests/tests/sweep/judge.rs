//! Whether a call in `f32` is as good as rounding its inputs allows.

use pga_runtime::Error;

use crate::cases::Run;
use crate::outcome::{Outcome, Part, largest};
use crate::scene::{Scene, Setting};

/// An error may be this many times what rounding the inputs and the result would cause.
const ALLOWANCE: f64 = 8.0;

/// Above this, a step towards a result may overflow.
const HUGE: f64 = 1e29;

/// How a call fell short.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    /// It overflowed, though `f32` holds the answer.
    NoAnswer,
    /// It gave an error or a truth value that `f64` does not, or the other way round.
    OtherVerdict,
    /// It is off by this many times what rounding would cause.
    Inaccurate(f64),
}

/// Makes one call in both precisions, and describes any fault.
pub fn judge(single: Run, double: Run, setting: Setting, seed: u64) -> Result<(), (Fault, String)> {
    let mut scene = Scene::new(setting, seed);
    let expected = double(&mut scene);
    if largest(scene.numbers()) > f64::from(f32::MAX) {
        return Ok(());
    }
    scene.rewind(None);
    let actual = single(&mut scene);
    compare(&actual, &expected, double, &mut scene).map_err(|fault| {
        let inputs = scene.numbers();
        let text = format!(
            "{fault:?} in {setting:?}\n  of {inputs:?}\n  f32 {actual:?}\n  f64 {expected:?}"
        );
        (fault, text)
    })
}

fn compare(
    actual: &Outcome,
    expected: &Outcome,
    double: Run,
    scene: &mut Scene,
) -> Result<(), Fault> {
    let require = |holds: bool, fault| if holds { Ok(()) } else { Err(fault) };
    if !expected.has_answer() {
        return require(
            !actual.has_answer() && actual.error == expected.error,
            Fault::OtherVerdict,
        );
    }
    let sizes = expected.parts.iter().map(|part| largest(&part.values));
    let errors: Vec<f64> = match actual.error {
        None if actual.has_answer() => {
            let is_alike =
                actual.answers == expected.answers && actual.parts.len() == expected.parts.len();
            require(is_alike, Fault::OtherVerdict)?;
            gaps(&actual.parts, &expected.parts).collect()
        }
        None | Some(Error::Overflow { .. }) => {
            return require(sizes.fold(0.0, f64::max) > HUGE, Fault::NoAnswer);
        }
        // It is right to refuse where rounding could explain half of the answer.
        Some(Error::Collinear | Error::Degenerate { .. } | Error::Zero { .. }) => {
            sizes.take(1).map(|size| size / 2.0).collect()
        }
        Some(_) => return Err(Fault::OtherVerdict),
    };
    let ratio = over_rounding(&errors, expected, double, scene);
    require(ratio <= ALLOWANCE, Fault::Inaccurate(ratio))
}

fn gaps<'a>(a: &'a [Part], b: &'a [Part]) -> impl Iterator<Item = f64> + 'a {
    a.iter().zip(b).map(|(a, b)| {
        let gaps = a.values.iter().zip(&b.values).map(|(a, b)| (a - b).abs());
        gaps.fold(0.0, f64::max)
    })
}

/// The worst of `errors` over what rounding causes. It adds up the effect of each input in turn,
/// and stops once that is within the allowance.
fn over_rounding(errors: &[f64], expected: &Outcome, double: Run, scene: &mut Scene) -> f64 {
    let mut bounds: Vec<f64> = expected.parts.iter().map(|part| part.rounding).collect();
    let worst = |bounds: &[f64]| {
        let ratios = errors
            .iter()
            .zip(bounds)
            .map(|(error, bound)| error / bound);
        ratios.fold(0.0, f64::max)
    };
    for input in 0..scene.numbers().len() {
        if worst(&bounds) <= ALLOWANCE {
            break;
        }
        scene.rewind(Some(input));
        let nudged = double(scene);
        for (bound, gap) in bounds.iter_mut().zip(gaps(&nudged.parts, &expected.parts)) {
            *bound += gap;
        }
    }
    worst(&bounds)
}
