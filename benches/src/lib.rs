//! The workloads that `cargo bench` and the `ratios` table both time.

mod calls;
mod contender;
mod operands;
mod random;
mod rows;

pub use calls::{Call, Precision, calls};
pub use contender::Contender;
pub use rows::all;

/// One piece of work, done by this library and by its peers on the same operands.
pub struct Row {
    /// What the work is.
    pub name: String,
    /// How many elements one run handles.
    pub elements: usize,
    /// This library first.
    pub contenders: Vec<Contender>,
}

impl Row {
    fn new(name: impl Into<String>, elements: usize, contenders: Vec<Contender>) -> Self {
        Self {
            name: name.into(),
            elements,
            contenders,
        }
    }

    /// Checks that the contenders agree.
    ///
    /// # Panics
    ///
    /// If a peer's answers are not this library's, to the precision of `f32`.
    pub fn check_answers(&self) {
        if let Some(disagreement) = self.disagreement() {
            panic!("{disagreement}");
        }
    }

    /// The first answer of a peer that is not this library's, to the precision of `f32`.
    pub fn disagreement(&self) -> Option<String> {
        let (name, ours) = (&self.name, &self.contenders[0].answers);
        let mut peers = self
            .contenders
            .iter()
            .filter(|peer| !peer.answers.is_empty());
        peers.find_map(|peer| {
            let (peer, theirs) = (peer.name, &peer.answers);
            if ours.len() != theirs.len() {
                return Some(format!("{name}: {peer} gives another count of numbers"));
            }
            let agree = |a: f64, b: f64| (a - b).abs() <= 1e-3 * (1.0 + a.abs());
            let i = (0..ours.len()).find(|&i| !agree(ours[i], theirs[i]))?;
            let (a, b) = (ours[i], theirs[i]);
            Some(format!(
                "{name}: for number {i}, {peer} gives {b}, and this library {a}"
            ))
        })
    }
}
