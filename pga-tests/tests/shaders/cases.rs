//! A function as a shader, beside the same Rust on numbers. The tests on a GPU use these too.

use pga_runtime::shader::{Function, Shader};
use pga_runtime::{Gradient, Real};

use crate::counting::{Counting, count};

/// Gives one coefficient after another.
pub type Source<'a> = &'a mut dyn FnMut() -> f32;

/// One call of the Rust.
pub struct Trial {
    pub inputs: Vec<f32>,
    pub outputs: Vec<f32>,
    pub operations: usize,
}

pub struct Case {
    pub name: String,
    /// It has one function.
    pub shader: Shader,
    /// How often the function ran while it was traced.
    pub runs: usize,
    pub trial: fn(Source) -> Trial,
}

thread_local! {
    pub static RUNS: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

impl Case {
    pub fn new<Form, const N: usize>(
        name: &str,
        parameters: [&str; N],
        traced: impl Function<Form, N>,
        trial: fn(Source) -> Trial,
    ) -> Self {
        let mut shader = Shader::new();
        RUNS.set(0);
        if let Err(error) = shader.function("tested", parameters, traced) {
            panic!("{name}: {error}");
        }
        Self {
            name: name.to_owned(),
            shader,
            runs: RUNS.get(),
            trial,
        }
    }
}

impl Trial {
    pub fn of<A: Sample, R: Sample>(source: Source, function: impl FnOnce(A) -> R) -> Self {
        let arguments = A::draw(source);
        let (result, operations) = count(|| function(arguments));
        Self {
            inputs: arguments.numbers(),
            outputs: result.numbers(),
            operations,
        }
    }
}

/// A parameter or a result of the Rust.
pub trait Sample: Copy {
    fn draw(source: Source) -> Self;
    fn numbers(self) -> Vec<f32>;
}

impl Sample for f32 {
    fn draw(source: Source) -> Self {
        source()
    }

    fn numbers(self) -> Vec<f32> {
        vec![self]
    }
}

impl Sample for Counting {
    fn draw(source: Source) -> Self {
        Self(source())
    }

    fn numbers(self) -> Vec<f32> {
        vec![self.0]
    }
}

impl Sample for bool {
    fn draw(source: Source) -> Self {
        source() > 0.0
    }

    fn numbers(self) -> Vec<f32> {
        vec![self.into()]
    }
}

impl<X: Sample, const N: usize> Sample for [X; N] {
    fn draw(source: Source) -> Self {
        std::array::from_fn(|_| X::draw(source))
    }

    fn numbers(self) -> Vec<f32> {
        self.into_iter().flat_map(X::numbers).collect()
    }
}

impl<T: Real + Sample, const N: usize> Sample for Gradient<T, N> {
    fn draw(source: Source) -> Self {
        Self::new(T::draw(source), Sample::draw(source))
    }

    fn numbers(self) -> Vec<f32> {
        (self.value(), self.derivatives()).numbers()
    }
}

macro_rules! tuples {
    ($(($($entry:ident $index:tt)*))*) => {$(
        impl<$($entry: Sample),*> Sample for ($($entry,)*) {
            #[allow(clippy::unused_unit, reason = "one of them is empty")]
            fn draw(_source: Source) -> Self {
                ($($entry::draw(_source),)*)
            }

            fn numbers(self) -> Vec<f32> {
                <[Vec<f32>]>::concat(&[$(self.$index.numbers()),*])
            }
        }
    )*};
}
tuples!(() (A 0) (A 0 B 1) (A 0 B 1 C 2) (A 0 B 1 C 2 D 3));

/// Lets the types of an algebra be drawn. The motions are made unit.
macro_rules! samples {
    ($algebra:ident [$($motion:ident)*] [$($other:ident)*]) => {
        $(samples!(@one $algebra $motion |x| {
            let unit = [x, Self::default() + x * T::from_f64(0.1)].map(Self::normalized);
            unit.into_iter().find(|x| x.is_finite()).unwrap_or_default()
        });)*
        $(samples!(@one $algebra $other |x| x);)*
    };
    (@one $algebra:ident $name:ident |$drawn:ident| $value:expr) => {
        impl<T: pga_runtime::Real + $crate::cases::Sample> $crate::cases::Sample for $algebra::$name<T> {
            fn draw(source: $crate::cases::Source) -> Self {
                let $drawn = Self::from_array($crate::cases::Sample::draw(source));
                $value
            }

            fn numbers(self) -> Vec<f32> {
                $crate::cases::Sample::numbers(self.to_array())
            }
        }
    };
}

/// The case of a closure in which `T` is the scalar, and `M` its mask. After `or` comes other
/// code for the Rust, in `f32`.
macro_rules! case {
    ($name:expr, [$scalar:ident $mask:ident] |$($parameter:ident: $type:ty),*| $traced:expr, $number:ty => $rust:expr) => {
        $crate::cases::Case::new(
            $name,
            [$(stringify!($parameter)),*],
            {
                #[allow(dead_code, non_camel_case_types)]
                type $scalar = pga_runtime::shader::Traced;
                #[allow(dead_code, non_camel_case_types)]
                type $mask = pga_runtime::shader::TracedMask;
                |$($parameter: $type),*| {
                    $crate::cases::RUNS.set($crate::cases::RUNS.get() + 1);
                    $traced
                }
            },
            |source| {
                #[allow(dead_code, non_camel_case_types)]
                type $scalar = $number;
                #[allow(dead_code, non_camel_case_types)]
                type $mask = core::primitive::bool;
                $crate::cases::Trial::of(source, |($($parameter,)*): ($($type,)*)| $rust)
            },
        )
    };
    (|$($parameter:ident: $type:ty),*| $body:expr) => {
        case!(stringify!(|$($parameter: $type),*| $body), [T M] |$($parameter: $type),*| $body, $crate::counting::Counting => $body)
    };
    (|$($parameter:ident: $type:ty),*| $traced:expr, or $rust:expr) => {
        case!(stringify!($traced), [T M] |$($parameter: $type),*| $traced, f32 => $rust)
    };
}

/// What the coefficients of a trial are like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Inputs {
    /// From -2 to 2.
    Ordinary,
    /// Small integers, most of them zero: no turn, half turns, parallels, and points that coincide.
    Singular,
    /// Ordinary ones times this, which is so far from 1 that methods rescale.
    Scaled(f32),
}

impl Inputs {
    /// One coefficient, given a number from -1 to 1.
    pub fn coefficient(self, random: f64) -> f32 {
        match self {
            Self::Ordinary => 2.0 * random as f32,
            Self::Singular => (2.2 * random.powi(3)).round() as f32 + 0.0,
            Self::Scaled(factor) => 2.0 * random as f32 * factor,
        }
    }
}

/// Whether a shader's `actual` outputs are within a `share` of the largest `expected`, or of `least_size`.
pub fn agree(actual: &[f32], expected: &[f32], share: f32, least_size: f32) -> bool {
    let size = expected
        .iter()
        .fold(least_size, |size, x| size.max(x.abs()));
    let is_close = |(a, b): (&f32, &f32)| (a - b).abs() <= share * size;
    actual.len() == expected.len() && actual.iter().zip(expected).all(is_close)
}
