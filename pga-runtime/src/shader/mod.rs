//! Any generic function as WGSL or GLSL.
//!
//! [`Traced`] is a [`Real`](crate::scalar::Real) that records what is done to it. A [`Shader`]
//! runs a function on such numbers, and writes down what it did.
//!
//! ```
//! use pga_runtime::Real;
//! use pga_runtime::pga3d::{Motor, Position};
//! use pga_runtime::shader::{Shader, Traced};
//!
//! fn sweep<T: Real>(m: Motor<T>, p: Position<T>, t: T) -> Position<T> {
//!     m.powf(t).transform(p)
//! }
//!
//! let mut shader = Shader::new();
//! shader.function("sweep", ["m", "p", "t"], sweep::<Traced>)?;
//! assert!(shader.wgsl().contains("fn sweep(m: Motor, p: Position, t: f32) -> Position {"));
//! assert!(shader.glsl().contains("Position sweep(Motor m, Position p, float t) {"));
//! # Ok::<(), pga_runtime::Error>(())
//! ```

// From a function to its text, in order.
mod value;

mod functions;
mod traced;

mod facts;
mod graph;
mod op;
mod paths;
mod recorder;

mod schedule;

mod body;
mod expression;
mod language;
mod names;
mod types;

mod faults;
#[cfg(any(feature = "pga2d", feature = "pga3d"))]
mod library;

use std::string::String;
use std::vec::Vec;

use body::Program;
use graph::Graph;
use language::Language;
use names::{Locals, Reach};
use op::{Op, Term};
use recorder::Recorded;
pub use traced::{Traced, TracedMask};
use types::{Leaf, Struct, Type};
use value::Inputs;
pub use value::{Function, Value};

use crate::error::Error;

/// Shader functions that were made from Rust functions, and the structs that they use.
///
/// The text has no entry points, bindings or directives. Put it before your own, or import it as WESL.
#[derive(Clone, Debug, Default)]
pub struct Shader {
    structs: Vec<Struct>,
    functions: Vec<Written>,
}

#[derive(Clone, Debug)]
struct Written {
    name: String,
    wgsl: String,
    glsl: String,
}

/// Runs a function on the inputs that it is given, and adds its outputs to the list.
type Run<'a> = &'a mut dyn FnMut(Inputs, &mut Vec<Recorded>);

impl Shader {
    /// A shader with no functions.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds `function`, under this `name` and with these names for its `parameters`.
    ///
    /// It runs once, and once more for each further path that its own calls of `any` and `all`
    /// can take. Loops are unrolled.
    ///
    /// # Errors
    ///
    /// If a name will not do, or the function cannot be recorded. The shader is then as it was.
    pub fn function<F: Function<Form, N>, Form, const N: usize>(
        &mut self,
        name: &str,
        parameters: [&str; N],
        mut function: F,
    ) -> Result<(), Error> {
        let (types, result) = F::__types();
        let parameters = Vec::from_iter(parameters.into_iter().zip(types));
        self.add(name, &parameters, &result, &mut |inputs, outputs| {
            function.__call(inputs, outputs);
        })
    }

    /// The structs and the functions in WGSL, which is also WESL.
    #[must_use]
    pub fn wgsl(&self) -> String {
        self.text(Language::Wgsl)
    }

    /// The same in GLSL, from version 3.30 or ES 3.00. Arrays of arrays need 4.30 or ES 3.10.
    #[must_use]
    pub fn glsl(&self) -> String {
        self.text(Language::Glsl)
    }

    fn text(&self, language: Language) -> String {
        let structs = self.structs.iter().map(|each| language.structure(each));
        let functions = self.functions.iter();
        let functions = functions.map(|each| language.pick(&each.wgsl, &each.glsl).clone());
        Vec::from_iter(structs.chain(functions)).join("\n")
    }

    fn add(
        &mut self,
        name: &str,
        parameters: &[(&str, Type)],
        result: &Type,
        run: Run,
    ) -> Result<(), Error> {
        let (mut structs, mut own_structs) = (self.structs.clone(), Vec::new());
        for of in parameters.iter().map(|(_, of)| of).chain([result]) {
            of.declare(&mut structs)?;
            of.declare(&mut own_structs)?;
        }
        let functions = self.functions.iter().map(|function| &*function.name);
        let mut in_module = Vec::from_iter(structs.iter().map(|each| &*each.name).chain(functions));
        let mut in_function = Vec::from_iter(own_structs.iter().map(|each| &*each.name));
        for &new in in_function.iter().chain([&name]) {
            names::check(new, Reach::Module)?;
        }
        for &(parameter, _) in parameters {
            names::check(parameter, Reach::Parameter)?;
            in_function.push(parameter);
        }
        in_module.push(name);
        names::require_distinct(&in_module)?;
        names::require_distinct(&in_function)?;

        let (graph, outputs) = trace(run, result)?;
        let program = Program {
            nodes: &graph.nodes,
            blocks: &schedule::schedule(&graph.nodes, &outputs),
            outputs: &outputs,
            result,
        };
        let [wgsl, glsl] = [Language::Wgsl, Language::Glsl]
            .map(|language| program.text(language, name, parameters, Locals::new(&in_function)));
        let name = name.into();
        self.functions.push(Written { name, wgsl, glsl });
        self.structs = structs;
        Ok(())
    }
}

/// What a function does on all its paths, and the terms of its `result`.
fn trace(run: Run, result: &Type) -> Result<(Graph, Vec<Term>), Error> {
    let choice = |leaf: &Leaf| {
        if leaf.is_truth {
            Op::Choose
        } else {
            Op::Select
        }
    };
    let choices = Vec::from_iter(result.leaves("").iter().map(choice));
    let mut one_path = || {
        let (mut count, mut outputs) = (0, Vec::new());
        let mut next_input = || {
            count += 1;
            Recorded::apply(Op::Input(count - 1), [])
        };
        run(&mut next_input, &mut outputs);
        recorder::step(|recorder| outputs.iter().map(|&output| recorder.own(output)).collect())
    };
    let merge = |condition, a, b| paths::merge_outputs(&choices, condition, [a, b]);
    recorder::record(|| paths::explore("outcome", &mut one_path, &merge))
}
