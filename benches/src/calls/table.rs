//! What a line of a topic's table becomes.

use std::fmt;
use std::hint::black_box;

use super::answer::Answer;

use crate::operands::COUNT;
use crate::random::Random;
use crate::{Contender, Row};

/// Makes `calls()` of lines such as this one:
///
/// ```text
/// (a: line, b: position) a.distance(b), a.try_distance(b)? => a.distance_to(b);
/// ```
///
/// Each operand names the function that draws it in both forms. Our calls take the first form,
/// and get a row each. The peer, after the arrow, takes the second. A `?` marks a call that
/// validates its input where the peer does not.
macro_rules! calls {
    (@names ($($name:ident: $kind:ident),+)) => {
        &[$((stringify!($name), stringify!($kind), our_type($kind))),+]
    };
    (@contender $library:literal $form:tt ($($name:ident: $kind:ident),+) $call:expr) => {
        (|| contender(
            $library,
            |random| ($(drawn($kind, random).$form,)+),
            // The error is kept, so that the code that finds its cause stays too.
            #[allow(unused_variables, clippy::needless_question_mark, clippy::redundant_closure_call, reason = "one form serves all rows")]
            |($($name,)+), ()| (|| Ok::<_, pga_runtime::Error>($call))().expect("the operands are sound"),
        )) as fn() -> crate::Contender
    };
    ($($operands:tt $($ours:expr),+ => $peer:expr;)*) => {
        pub fn calls() -> Vec<Call> {
            let mut calls = Vec::new();
            $(
                let (operands, peer) = (calls!(@names $operands), calls!(@contender "glam" 1 $operands $peer));
                $(calls.push(Call::new(
                    (DIMENSIONS, PRECISION),
                    stringify!($ours),
                    operands,
                    [calls!(@contender "pga" 0 $operands $ours), peer],
                ));)+
            )*
            calls
        }
    };
}

/// The type of the coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    /// `f32`
    Single,
    /// `f64`
    Double,
}

impl fmt::Display for Precision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Single => "f32",
            Self::Double => "f64",
        })
    }
}

/// One call of this library, and its peer.
#[derive(Clone)]
pub struct Call {
    /// The precision, the dimension and the call, with the kind of each operand in its place.
    pub name: String,
    /// 2 for `pga2d`, and 3 for `pga3d`.
    pub dimensions: usize,
    /// The type of the coefficients.
    pub precision: Precision,
    /// The type that has the method, or the left operand of the operator.
    pub owner: &'static str,
    /// The method. An operator counts as the method that it calls.
    pub method: &'static str,
    /// Whether the call validates its input where the peer does not.
    pub validates: bool,
    contenders: [fn() -> Contender; 2],
}

const OPERATORS: [(&str, &str); 8] = [
    ("+", "add"),
    ("-", "sub"),
    ("*", "mul"),
    ("/", "div"),
    ("^", "meet"),
    ("&", "join"),
    ("|", "inner"),
    (">>", "sandwich"),
];

impl Call {
    /// Takes the `text` of the call, and the name, the kind and our type of each operand.
    #[inline(never)]
    pub(super) fn new(
        (dimensions, precision): (usize, Precision),
        text: &'static str,
        operands: &[(&str, &str, &'static str)],
        contenders: [fn() -> Contender; 2],
    ) -> Self {
        let operand = |word: &str| operands.iter().find(|operand| operand.0 == word);
        let is_break = |c: char| !c.is_alphanumeric() && c != '_';
        let mut call = String::new();
        for piece in text.split_inclusive(is_break) {
            let word = piece.trim_end_matches(is_break);
            call += operand(word).map_or(word, |operand| operand.1);
            call += &piece[word.len()..];
        }
        let call = call.split_whitespace().collect::<Vec<_>>().join(" ");

        let mut words = text.split(is_break).filter(|word| !word.is_empty());
        let first = words.next().expect("a call names something");
        let symbol = text.split_whitespace().nth(1);
        let method = match OPERATORS.iter().find(|operator| Some(operator.0) == symbol) {
            Some(operator) => operator.1,
            None if text.starts_with('-') => "neg",
            None => words.next().expect("a call has an operator or a method"),
        };
        Self {
            name: format!("{precision} {dimensions}D {call}"),
            dimensions,
            precision,
            owner: operand(first).map_or(first, |operand| operand.2),
            method,
            validates: text.contains('?'),
            contenders,
        }
    }

    /// The most that our time may be, over the peer's.
    pub fn limit(&self) -> f64 {
        if self.validates { 2.5 } else { 1.15 }
    }

    /// Draws the operands, and runs both contenders once.
    pub fn row(&self) -> Row {
        Row::new(&self.name, COUNT, self.contenders.map(|make| make()).into())
    }
}

/// The name of our form of an operand, without its path and its scalar.
#[inline(never)]
pub fn our_type<Ours, Peer>(_: fn(&mut Random) -> (Ours, Peer)) -> &'static str {
    let path = std::any::type_name::<Ours>().split('<').next();
    path.and_then(|path| path.rsplit("::").next())
        .unwrap_or_default()
}

/// Keeps the code that draws out of each row, which would take minutes to compile.
#[inline(never)]
pub fn drawn<X>(kind: fn(&mut Random) -> X, random: &mut Random) -> X {
    black_box(kind)(random)
}

/// Every contender starts from one seed, and so gets the same operands.
pub fn contender<A: Copy + 'static, C: Answer + Default + 'static>(
    library: &'static str,
    draw: fn(&mut Random) -> A,
    call: impl Fn(A, ()) -> C + 'static,
) -> Contender {
    // A pointer is one type for all rows, so they share the code that reads their answers.
    Contender::single(
        library,
        operands(draw),
        call,
        C::numbers as fn(C) -> Vec<f64>,
    )
}

#[inline(never)]
fn operands<A>(draw: fn(&mut Random) -> A) -> (Vec<A>, Vec<()>) {
    let mut random = Random::new(1);
    let all = (0..COUNT).map(|_| drawn(draw, &mut random)).collect();
    (all, vec![(); COUNT])
}
