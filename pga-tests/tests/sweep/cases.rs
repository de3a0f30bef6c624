//! The macros that turn a table of calls into cases.

use crate::outcome::{Outcome, Record};
use crate::scene::Scene;

/// One call, in one precision.
pub struct Case {
    pub owner: &'static str,
    pub method: &'static str,
    /// What tells it from the other cases of its method.
    pub arguments: &'static str,
    pub run: Run,
}

pub type Run = fn(&mut Scene) -> Outcome;

/// The name of a type, without its path and its scalar.
pub fn name_of<X>() -> &'static str {
    let name = std::any::type_name::<X>();
    let path = name.split('<').next().unwrap_or(name);
    path.rsplit("::").next().unwrap_or(path)
}

impl std::fmt::Display for Case {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}::{} of {}", self.owner, self.method, self.arguments)
    }
}

pub fn outcome(result: impl Record, scene: &Scene) -> Outcome {
    Outcome::of(result, scene.center())
}

/// Names each type at the precision `F`, and lets scenes draw it and outcomes record it.
macro_rules! elements {
    ($algebra:ident [$($name:ident)*]) => {$(
        type $name = pga_runtime::$algebra::$name<F>;

        impl Draw for $name {
            fn any(scene: &mut Scene) -> Self { scene.element(false) }
            fn unit(scene: &mut Scene) -> Self { scene.element(true) }
        }

        impl Record for $name {
            fn record(self, outcome: &mut Outcome) { outcome.element(Dense::of(self)) }
        }
    )*};
}

/// Each row is types, methods that all of them have, and arguments drawn from the scene.
///
/// A row that ends in `=> |call| ...` calls the method itself, for a result that it writes.
macro_rules! methods {
    ($cases:ident, |$scene:ident| $($types:tt $($method:ident)* $(($($argument:expr),*))? $(=> |$call:ident| $body:expr)?;)*) => {$(
        methods!(@types $cases $scene $types [$($method)*] {$(($($argument),*))? $(|$call| $body)?});
    )*};
    (@types $cases:ident $scene:ident [$($owner:ident)*] $methods:tt $how:tt) => {$(
        methods!(@methods $cases $scene $owner $methods $how);
    )*};
    (@methods $cases:ident $scene:ident $owner:ident [$($method:ident)*] $how:tt) => {$(
        $cases.push(Case {
            owner: name_of::<$owner>(),
            method: stringify!($method),
            arguments: stringify!($how),
            run: |$scene| outcome(methods!(@call $owner $method $how), $scene),
        });
    )*};
    (@call $owner:ident $method:ident {($($argument:expr),*)}) => { $owner::$method($($argument),*) };
    (@call $owner:ident $method:ident {|$call:ident| $body:expr}) => {{
        #[allow(dead_code)]
        type Owner = $owner;
        let $call = $owner::$method;
        $body
    }};
}

/// Each row is types, a method, and how its operands are drawn. It makes a case for every second
/// operand `R` among `$rights` that meets the bound, so no pair is listed by hand.
macro_rules! pairs {
    ($cases:ident $rights:tt $($lefts:tt $($method:ident)* ($a:ident, $b:ident) $bound:tt;)*) => {$(
        pairs!(@lefts $cases $rights $lefts [$($method)*] $a $b $bound);
    )*};
    (@lefts $cases:ident $rights:tt [$($left:ident)*] $methods:tt $a:ident $b:ident $bound:tt) => {$(
        pairs!(@methods $cases $rights $left $methods $a $b $bound);
    )*};
    (@methods $cases:ident $rights:tt $left:ident [$($method:ident)*] $a:ident $b:ident $bound:tt) => {$(
        pairs!(@probe $cases $rights $left $method $a $b $bound);
    )*};
    (@probe $cases:ident [$($right:ident)*] $left:ident $method:ident $a:ident $b:ident {$($bound:tt)*}) => {{
        // A method that takes the value is tried before one that takes a reference.
        struct Probe<R>(std::marker::PhantomData<R>);
        #[allow(dead_code)]
        trait Present<const N: usize> {
            fn run(self) -> Option<Run>;
        }
        impl<R: Draw + Element<N, Scalar = F>, const N: usize> Present<N> for Probe<R> where $left: $($bound)* {
            fn run(self) -> Option<Run> {
                Some(|scene| outcome(scene.$a::<$left>().$method(scene.$b::<R>()), scene))
            }
        }
        #[allow(dead_code)]
        trait Absent {
            fn run(&self) -> Option<Run> { None }
        }
        impl<R> Absent for Probe<R> {}
        let runs = [$((name_of::<$right>(), Probe::<$right>(std::marker::PhantomData).run())),*];
        push_pairs(&mut $cases, name_of::<$left>(), stringify!($method), &runs);
    }};
}

pub fn push_pairs(
    cases: &mut Vec<Case>,
    owner: &'static str,
    method: &'static str,
    runs: &[(&'static str, Option<Run>)],
) {
    cases.extend(runs.iter().filter_map(|&(arguments, run)| {
        Some(Case {
            owner,
            method,
            arguments,
            run: run?,
        })
    }));
}
