//! The workloads that `cargo bench` and the `ratios` table both time.

mod contender;
mod operands;
mod rows;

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
        let ours = &self.contenders[0].answers;
        for peer in self
            .contenders
            .iter()
            .filter(|peer| !peer.answers.is_empty())
        {
            assert_eq!(
                ours.len(),
                peer.answers.len(),
                "{}: {}",
                self.name,
                peer.name
            );
            for (a, b) in ours.iter().zip(&peer.answers) {
                let agree = (a - b).abs() <= 1e-3 * (1.0 + a.abs());
                assert!(
                    agree,
                    "{}: {} gives {b}, and this library {a}",
                    self.name, peer.name
                );
            }
        }
    }
}
