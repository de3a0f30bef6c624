//! What a call gave, in `f64`, cut into parts whose numbers are of one kind.

use pga_runtime::{Error, Frustum, Resultant};

use crate::dense::Dense;

/// Numbers that are compared by their largest difference.
#[derive(Debug)]
pub struct Part {
    pub values: Vec<f64>,
    /// What storing the result in `f32` may change them by.
    pub rounding: f64,
}

#[derive(Debug, Default)]
pub struct Outcome {
    center: [f64; 3],
    pub parts: Vec<Part>,
    pub answers: Vec<bool>,
    pub error: Option<Error>,
}

pub fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, x| x.abs().max(most))
}

fn rounding(values: &[f64]) -> f64 {
    largest(values) * f64::from(f32::EPSILON) + f64::from(f32::MIN_POSITIVE)
}

impl Outcome {
    pub fn of(result: impl Record, center: [f64; 3]) -> Self {
        let mut outcome = Self {
            center,
            ..Self::default()
        };
        result.record(&mut outcome);
        outcome
    }

    pub fn numbers(&mut self, values: &[f64]) {
        self.parts.push(Part {
            values: values.to_vec(),
            rounding: rounding(values),
        });
    }

    /// An element is also seen from the centre of the scene. There, a line must pass near its
    /// points, however loosely its moment about the origin is known.
    pub fn element(&mut self, mut x: Dense) {
        let stored = rounding(&x.ideal()) + rounding(&x.weight()) * largest(&self.center);
        self.numbers(&x.weight());
        self.numbers(&x.ideal());
        x.translate(self.center.map(|value| -value));
        self.parts.push(Part {
            values: x.ideal().to_vec(),
            rounding: stored,
        });
    }

    pub fn has_answer(&self) -> bool {
        let mut values = self.parts.iter().flat_map(|part| &part.values);
        self.error.is_none() && values.all(|value| value.is_finite())
    }
}

/// A result.
pub trait Record: Sized {
    fn record(self, outcome: &mut Outcome);

    fn record_array(items: impl Iterator<Item = Self>, outcome: &mut Outcome) {
        items.for_each(|item| item.record(outcome));
    }
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Record for $float {
            fn record(self, outcome: &mut Outcome) {
                outcome.numbers(&[self.into()]);
            }

            fn record_array(items: impl Iterator<Item = Self>, outcome: &mut Outcome) {
                outcome.numbers(&items.map(Into::into).collect::<Vec<f64>>());
            }
        }
    )*};
}
floats!(f32 f64);

impl Record for bool {
    fn record(self, outcome: &mut Outcome) {
        outcome.answers.push(self);
    }
}

impl<X: Record, const N: usize> Record for [X; N] {
    fn record(self, outcome: &mut Outcome) {
        X::record_array(self.into_iter(), outcome);
    }
}

impl<A: Record, B: Record> Record for (A, B) {
    fn record(self, outcome: &mut Outcome) {
        self.0.record(outcome);
        self.1.record(outcome);
    }
}

impl<A: Record, B: Record, C: Record> Record for (A, B, C) {
    fn record(self, outcome: &mut Outcome) {
        ((self.0, self.1), self.2).record(outcome);
    }
}

impl<X: Record> Record for Result<X, Error> {
    fn record(self, outcome: &mut Outcome) {
        match self {
            Ok(value) => value.record(outcome),
            Err(error) => outcome.error = Some(error),
        }
    }
}

impl<X: Record> Record for Resultant<X> {
    fn record(self, outcome: &mut Outcome) {
        match self {
            Self::Equilibrium => {}
            Self::Force(x) | Self::Couple(x) | Self::Wrench(x) => x.record(outcome),
        }
    }
}

impl<X: Record> Record for Frustum<X> {
    fn record(self, outcome: &mut Outcome) {
        self.planes().for_each(|plane| plane.record(outcome));
    }
}
