//! The function for each `#[formula]`.

mod floats;
mod four_lanes;
mod names;

use std::rc::Rc;

use proc_macro2::{Group, Literal, Span, TokenStream, TokenTree};
use quote::quote;

use super::printer::Printer;
use super::program::describe_both;
use super::{lex, put};
use crate::catalog::Catalog;
use crate::formula::{Entry, Kind, Library, Opaque, SCALAR, Shape};
use crate::optimize::{Node, Program, Programs, Signed};
use crate::parse::{Brackets, Formula, OwnType, Pattern, plain};
use crate::symbolic::Plan;

/// Every formula. Unless the module `is_sound` they get no bodies, so that its errors come at once.
pub fn all(
    catalog: &Catalog,
    library: &Library,
    (formulas, own_types): (&[Formula], &[OwnType]),
    is_sound: bool,
) -> TokenStream {
    let mut programs = Vec::new();
    let mut tokens = TokenStream::new();
    for (formula, entry) in formulas.iter().zip(&library.entries) {
        let writer = Writer::new(catalog, library, formula, entry);
        let compiled = match (&entry.plan, &entry.result) {
            (Some(plan), Ok(result)) if is_sound => {
                let guards = names::guards(formula, entry, formulas, own_types);
                Some(writer.compile(guards, plan, &mut programs, result))
            }
            _ => None,
        };
        tokens.extend(writer.function(formula, compiled));
    }
    tokens
}

struct Compiled {
    body: TokenStream,
    cost: String,
    needs_reals: bool,
}

struct Writer<'a> {
    catalog: &'a Catalog,
    library: &'a Library,
    entry: &'a Entry,
    /// The name of each parameter.
    names: Vec<String>,
    /// Ends each name that the user did not choose.
    suffix: String,
}

impl<'a> Writer<'a> {
    fn new(
        catalog: &'a Catalog,
        library: &'a Library,
        formula: &Formula,
        entry: &'a Entry,
    ) -> Self {
        let (mut chosen, mut taken) = (Vec::new(), Vec::new());
        for parameter in &formula.parameters {
            chosen.push(match &parameter.pattern {
                // A macro and its caller may each have a parameter of one name.
                Pattern::Name(name) if !taken.contains(&plain(name)) => {
                    taken.push(plain(name));
                    Some(name.to_string())
                }
                _ => None,
            });
        }
        let could_clash = |name: &&String| {
            let mut rests = ["t", "shared", "step", "argument", "quad"]
                .iter()
                .filter_map(|p| name.strip_prefix(p));
            rests.any(|rest| rest.starts_with(|letter: char| letter.is_ascii_digit()))
        };
        let longest = chosen
            .iter()
            .flatten()
            .filter(could_clash)
            .map(String::len)
            .max();
        let suffix = "x".repeat(longest.unwrap_or(0));
        let named = |(index, name): (usize, Option<String>)| {
            name.unwrap_or_else(|| format!("argument{}{suffix}", index + 1))
        };
        Self {
            catalog,
            library,
            entry,
            names: chosen.into_iter().enumerate().map(named).collect(),
            suffix,
        }
    }

    /// The whole item. One that was not compiled still has its signature, so its callers are quiet.
    fn function(&self, formula: &Formula, compiled: Option<Compiled>) -> TokenStream {
        let Formula {
            header,
            name,
            bounds,
            ..
        } = formula;
        let mut attributes = header.attribute_tokens(|_| true);
        let mut extra = String::new();
        if header.has("doc") {
            put!(extra, "///");
        }
        let Compiled {
            body,
            cost,
            needs_reals,
        } = compiled.unwrap_or_else(|| Compiled {
            body: lex(&format!(
                "let _ = ({}); ::core::unreachable!()",
                self.names.join(", ")
            )),
            cost: "nothing, as it has an error".to_owned(),
            needs_reals: false,
        });
        put!(extra, "/// Costs {cost}.");
        for attribute in ["inline", "must_use"]
            .into_iter()
            .filter(|a| !header.has(a))
        {
            put!(extra, "#[{attribute}]");
        }
        // Its callers have its terms and not its name.
        if self.entry.is_called {
            put!(extra, "#[allow(dead_code)]");
        }
        // `consts::PI` is written out as a number.
        if needs_reals {
            put!(extra, "#[allow(clippy::approx_constant)]");
        }
        attributes.extend(lex(&extra));

        let mut parameters = TokenStream::new();
        for (name, shape) in self.names.iter().zip(&self.entry.parameters) {
            let (name, written) = (lex(name), self.type_or_unknown(shape));
            parameters.extend(quote!(#name: #written,));
        }
        let result = self.type_or_unknown(&self.entry.result);
        let needed = lex(if needs_reals { "Real" } else { "Scalar" });
        let plus = (!bounds.is_empty()).then(|| quote!(+));
        let visibility = &header.visibility;
        let shapes = self.entry.parameters.iter().chain([&self.entry.result]);
        let errors = shapes.filter_map(|shape| Some(shape.as_ref().err()?.to_compile_error()));
        quote! {
            #(#errors)*
            #attributes
            #visibility fn #name<T: __runtime::#needed #plus #bounds>(#parameters) -> #result { #body }
        }
    }

    /// A type with a mistake becomes one that does not exist, which the compiler lets fit
    /// anything. It reports no missing names in a module that has a `compile_error!`.
    fn type_or_unknown(&self, shape: &syn::Result<Shape>) -> TokenStream {
        match shape {
            Ok(shape) => self.written_type(shape),
            Err(error) => located(quote!(self::TypeWithAnError), error.span()),
        }
    }

    /// A type of the signature, with each name on the user's token so that an editor can follow it.
    fn written_type(&self, shape: &Shape) -> TokenStream {
        match shape {
            Shape::Element(SCALAR, _) => quote!(T),
            Shape::Element(kind, place) => {
                let name = located(lex(&self.library.layouts[*kind].name), *place);
                quote!(#name<T>)
            }
            Shape::List(Brackets::Array, entries, _) => {
                let entry = self.written_type(&entries[0]);
                let length = Literal::usize_unsuffixed(entries.len());
                quote!([#entry; #length])
            }
            Shape::List(Brackets::Tuple, entries, _) => {
                let entries = entries.iter().map(|entry| self.written_type(entry));
                quote!((#(#entries,)*))
            }
        }
    }

    fn type_name(&self, shape: &Shape) -> String {
        match shape {
            Shape::Element(SCALAR, _) => "T".to_owned(),
            Shape::Element(kind, _) => format!("{}<T>", self.library.layouts[*kind].name),
            Shape::List(Brackets::Array, entries, _) => {
                format!("[{}; {}]", self.type_name(&entries[0]), entries.len())
            }
            Shape::List(Brackets::Tuple, entries, _) => {
                let entries: Vec<String> = entries.iter().map(|e| self.type_name(e)).collect();
                format!("({},)", entries.join(", "))
            }
        }
    }

    fn compile(
        &self,
        mut body: TokenStream,
        plan: &Rc<Plan>,
        programs: &mut Programs,
        result: &Shape,
    ) -> Compiled {
        let program = &*Program::of_plan(plan, programs);
        let floats = self.float_form(plan, programs, result);
        let mut cost = describe_both(
            program.cost,
            floats.as_ref().map_or(program.cost, |f| f.cost),
        );
        let mut functions = self.live_functions(plan, program);
        functions.retain(|function| function.constant.is_none());
        if !functions.is_empty() {
            let names = functions.iter().filter_map(|f| f.path.rsplit("::").next());
            cost += &format!(", and calls `{}`", names.collect::<Vec<_>>().join("`, `"));
        }
        let needs_reals =
            self.needs_reals(plan, program) || floats.as_ref().is_some_and(|f| f.needs_reals);
        body.extend(self.unread_parameters(program));
        if !plan.checks.is_empty() {
            // Every scalar that is checked rounds.
            let plan = plan.for_floats().unwrap_or(plan);
            let checks = Program::of_checks(plan);
            if needs_reals || !self.needs_reals(plan, &checks) {
                body.extend(self.checks(plan, &checks));
            }
        }
        let exact = self.scalar_body(plan, program, result);
        body.extend(match floats.map(|floats| floats.body) {
            Some(floats) => quote!(if !T::__ROUNDS { #exact } else { #floats }),
            None => self.with_lanes(exact, (plan, program), programs, result),
        });
        Compiled {
            body,
            cost,
            needs_reals,
        }
    }

    fn live_functions(&self, plan: &Plan, program: &Program) -> Vec<&Opaque> {
        let live = plan
            .calls
            .iter()
            .zip(program.live_calls(plan))
            .filter(|call| call.1);
        live.map(|(call, _)| &self.library.functions[call.function])
            .collect()
    }

    fn needs_reals(&self, plan: &Plan, program: &Program) -> bool {
        program.needs_reals
            || self
                .live_functions(plan, program)
                .iter()
                .any(|f| f.needs_reals)
    }

    /// Mentions each parameter that cancels, which would otherwise draw a warning.
    fn unread_parameters(&self, program: &Program) -> TokenStream {
        let (mut text, mut end) = (String::new(), 0);
        for (name, shape) in self
            .names
            .iter()
            .zip(self.entry.parameters.iter().flatten())
        {
            let leaves = end..end + shape.leaves("").len();
            end = leaves.end;
            let is_read = program.nodes.iter().zip(&program.uses).any(|(node, uses)| {
                matches!(node, Node::Input { parameter, .. } if *uses > 0 && leaves.contains(parameter))
            });
            if !is_read {
                put!(text, "let _ = {name};");
            }
        }
        lex(&text)
    }

    /// They run only in debug builds, and only for scalars that have an order.
    fn checks(&self, plan: &Plan, program: &Program) -> TokenStream {
        let statements = self.statements(plan, program, &|printer| {
            let mut fields = &program.outputs[..];
            for check in &plan.checks {
                let (function, subject) = match &check.subject {
                    Some(subject) => ("assert_marked_unit", format!("{subject:?}")),
                    None => ("assert_unit", String::new()),
                };
                put!(printer.text, "__runtime::__private::{function}(");
                let shape = Shape::Element(check.kind, Span::call_site());
                self.value(printer, &shape, &mut fields);
                put!(printer.text, ", {subject});");
            }
        });
        let is_checked = lex("::core::cfg!(debug_assertions) && T::__LANES > 0");
        quote!(if #is_checked { #statements })
    }

    /// The statements of a program, and then its result.
    fn scalar_body(&self, plan: &Plan, program: &Program, result: &Shape) -> TokenStream {
        self.statements(plan, program, &|printer| {
            self.value(printer, result, &mut &program.outputs[..]);
        })
    }

    /// Each live call after what its arguments need, then the other bindings, then `finish`.
    fn statements(
        &self,
        plan: &Plan,
        program: &Program,
        finish: &dyn Fn(&mut Printer),
    ) -> TokenStream {
        let mut inputs = self.parameter_paths();
        let mut steps = Vec::new();
        let calls = plan.calls.iter().zip(program.argument_ranges(plan));
        for ((call, range), is_live) in calls.zip(program.live_calls(plan)) {
            let function = &self.library.functions[call.function];
            let name = format!("step{}{}", steps.len() + 1, self.suffix);
            let leaves = function.result.leaves(&name).into_iter();
            inputs.push(
                leaves
                    .flat_map(|(path, kind)| self.field_paths(&path, kind))
                    .collect(),
            );
            steps.extend(is_live.then_some((name, function, range)));
        }
        let input =
            |parameter: usize, field: usize, text: &mut String| *text += &inputs[parameter][field];
        let mut printer = Printer::new(&self.catalog.basis, program, &input, &self.suffix);
        let mut tokens = TokenStream::new();
        for (name, function, range) in steps {
            if let Some(constant) = &function.constant {
                tokens.extend(names::binding(&lex(&name), constant));
                continue;
            }
            let mut arguments = &program.outputs[range];
            printer.bindings(Some(arguments));
            tokens.extend(lex(&std::mem::take(&mut printer.text)));
            printer.text = format!(
                "let {name}: {} = {}(",
                self.type_name(&function.result),
                function.path
            );
            let span = function.result.span();
            for &kind in &function.arguments {
                self.value(&mut printer, &Shape::Element(kind, span), &mut arguments);
                printer.text += ", ";
            }
            printer.text += ");";
            // If this algebra lacks the method, the compiler says so on the user's call.
            tokens.extend(located(lex(&std::mem::take(&mut printer.text)), span));
        }
        printer.bindings(None);
        finish(&mut printer);
        tokens.extend(lex(&printer.text));
        tokens
    }

    /// The Rust for each field of each element among the parameters.
    fn parameter_paths(&self) -> Vec<Vec<String>> {
        let mut inputs: Vec<Vec<String>> = Vec::new();
        for (name, shape) in self
            .names
            .iter()
            .zip(self.entry.parameters.iter().flatten())
        {
            let leaves = shape.leaves(name).into_iter();
            inputs.extend(leaves.map(|(path, kind)| self.field_paths(&path, kind)));
        }
        inputs
    }

    fn field_paths(&self, path: &str, kind: Kind) -> Vec<String> {
        if kind == SCALAR {
            return vec![path.to_owned()];
        }
        let fields = &self.library.layouts[kind].fields;
        fields
            .iter()
            .map(|field| format!("{path}.{}", field.name))
            .collect()
    }

    /// Writes a value of type `shape`, taking its numbers from the front of `values`.
    fn value(&self, printer: &mut Printer, shape: &Shape, values: &mut &[Signed]) {
        let value = self.literal(shape, &mut || {
            let start = printer.text.len();
            printer.signed(values[0]);
            *values = &values[1..];
            printer.text.split_off(start)
        });
        printer.text += &value;
    }

    /// A value of type `shape`, whose numbers `next` gives in order.
    fn literal(&self, shape: &Shape, next: &mut dyn FnMut() -> String) -> String {
        let mut text = String::new();
        match shape {
            Shape::Element(SCALAR, _) => next(),
            Shape::Element(kind, _) => {
                let layout = &self.library.layouts[*kind];
                for field in &layout.fields {
                    put!(text, "{}: {},", field.name, next());
                }
                format!("{} {{ {text} }}", layout.name)
            }
            Shape::List(brackets, entries, _) => {
                for entry in entries {
                    put!(text, "{},", self.literal(entry, next));
                }
                match brackets {
                    Brackets::Tuple => format!("({text})"),
                    Brackets::Array => format!("[{text}]"),
                }
            }
        }
    }
}

/// The same tokens, shown at `place` in errors.
fn located(tokens: TokenStream, place: Span) -> TokenStream {
    let moved = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), located(group.stream(), place)).into();
        }
        token.set_span(Span::call_site().located_at(place));
        token
    };
    tokens.into_iter().map(moved).collect()
}
