//! The body of one function, as readable Rust.

use super::printer::Printer;
use super::types::field_names;
use crate::catalog::{Body, Catalog, Kernel, Operand};
use crate::optimize::{self, Cost, Program, Time, time_to_beat};

/// A parameter's name and type.
pub type Parameter<'a> = (&'a str, Operand);

/// A compiled kernel.
pub struct Function {
    pub body: String,
    /// What one call costs, in words.
    count: String,
    needs_reals: bool,
    /// How long it takes on floats, if a four-lane form could be quicker.
    pub time: Option<Time>,
}

impl Function {
    pub fn new(catalog: &Catalog, kernel: &Kernel, parameters: &[Parameter]) -> Self {
        match &kernel.body {
            Body::Unrolled { recipe, outputs } => {
                let print = |program: &Program| text(catalog, program, parameters, kernel.output);
                let program = optimize::program(recipe, outputs);
                let (mut body, mut count) = (print(&program), describe(program.cost));
                let mut time = time_to_beat(&program);
                if !recipe.float_forms.is_empty() {
                    let recipe = recipe.for_floats();
                    let floats = optimize::program(&recipe, outputs).made_for(&recipe);
                    body = format!("if T::__ROUNDS {{ {} }} else {{ {body} }}", print(&floats));
                    count = describe_both(program.cost, floats.cost);
                    time = time_to_beat(&floats);
                }
                Self {
                    body,
                    count,
                    needs_reals: program.needs_reals,
                    time,
                }
            }
            Body::Looped(product) => {
                let call =
                    format!("runtime::__private::dense_product(Product::{product:?}, self, rhs)");
                let body = match kernel.output {
                    Operand::Scalar => format!("let all: Multivector<T> = {call}; all.s"),
                    Operand::Element(_) => call,
                };
                let count = "a loop with a multiplication and an addition for each non-zero term";
                Self {
                    body,
                    count: count.to_owned(),
                    needs_reals: false,
                    time: None,
                }
            }
            Body::Composed {
                formula,
                needs_reals,
            } => Self {
                body: narrowed(catalog, formula, kernel.output),
                count: format!("the operations of `{formula}`"),
                needs_reals: *needs_reals,
                time: None,
            },
        }
    }

    /// The doc line that gives the formula and the cost.
    pub fn doc(&self, notation: &str) -> String {
        format!("/// Computes `{notation}`: {}.\n", self.count)
    }

    /// The trait that `T` needs.
    pub fn scalar_bound(&self) -> &'static str {
        if self.needs_reals { "Real" } else { "Scalar" }
    }
}

/// The statements of a program, and then its result.
fn text(catalog: &Catalog, program: &Program, parameters: &[Parameter], output: Operand) -> String {
    let input = |parameter: usize, field: usize, text: &mut String| {
        let (name, operand) = parameters[parameter];
        *text += name;
        if let Some(element) = catalog.element(operand) {
            *text += ".";
            *text += catalog.basis.name(element.fields[field]);
        }
    };
    let mut printer = Printer::new(&catalog.basis, program, &input, "");
    printer.bindings(None);
    match catalog.element(output) {
        None => printer.signed(program.outputs[0]),
        Some(element) => {
            let fields = field_names(catalog, element);
            printer.literal(&element.name, &fields, &program.outputs);
        }
    }
    printer.text
}

/// The cost of a function that has a program of its own for floats.
pub fn describe_both(exact: Cost, floats: Cost) -> String {
    if exact == floats {
        return describe(exact);
    }
    format!("{} (on floats {})", describe(exact), describe(floats))
}

pub fn describe(cost: Cost) -> String {
    let plural =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let mut text =
        plural(cost.multiplications, "multiplication") + ", " + &plural(cost.additions, "addition");
    if cost.divisions > 0 {
        text = text + ", " + &plural(cost.divisions, "division");
    }
    text
}

/// The components of `formula` that `output` holds.
fn narrowed(catalog: &Catalog, formula: &str, output: Operand) -> String {
    let all = format!("Multivector::<T>::from({formula})");
    match catalog.element(output) {
        None => format!("{all}.s"),
        Some(element) if element.name == "Multivector" => all,
        Some(element) if element.fixed.is_none() => {
            format!("{all}.{}()", element.narrowing_method())
        }
        Some(element) => {
            let fields = field_names(catalog, element)
                .into_iter()
                .map(|name| format!("{name}: all.{name}"));
            format!(
                "let all = {all}; {} {{ {} }}",
                element.name,
                fields.collect::<Vec<_>>().join(", ")
            )
        }
    }
}
