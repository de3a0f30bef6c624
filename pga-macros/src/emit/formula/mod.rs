//! The function for each `#[formula]`.

mod body;
mod floats;
mod four_lanes;
mod names;

use std::rc::Rc;

use proc_macro2::{Group, Literal, Span, TokenStream, TokenTree};
use quote::quote;

use super::program::describe_both;
use super::{lex, put};
use crate::catalog::{Catalog, Role};
use crate::formula::{Bound, Brackets, Entry, Form, Kind, Library, Opaque, SCALAR, SUPPORT, Shape};
use crate::optimize::{Node, Program, Programs};
use crate::parse::{Formula, plain};
use crate::symbolic::Plan;

/// Every formula. Unless the module `is_sound` they get no bodies, so that its errors come at once.
pub fn all(
    catalog: &Catalog,
    library: &Library,
    formulas: &[Formula],
    is_sound: bool,
) -> TokenStream {
    let mut programs = Vec::new();
    let mut tokens = TokenStream::new();
    for (formula, entry) in formulas.iter().zip(&library.entries) {
        let writer = Writer::new(catalog, library, formula, entry);
        let compiled = match (&entry.plan, &entry.result) {
            (Some(plan), Ok(result)) if is_sound => {
                Some(writer.compile(names::guards(entry), plan, &mut programs, result))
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
    bound: Bound,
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
                syn::Pat::Ident(syn::PatIdent { ident: name, .. })
                    if !taken.contains(&plain(name)) =>
                {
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
        let Compiled { body, cost, bound } = compiled.unwrap_or_else(|| Compiled {
            body: lex(&format!(
                "let _ = ({}); ::core::unreachable!()",
                self.names.join(", ")
            )),
            cost: "nothing, as it has an error".to_owned(),
            bound: Bound::Scalar,
        });
        let bound = bound.max(if self.has_masks() {
            Bound::Real
        } else {
            Bound::Scalar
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
        if bound > Bound::Scalar {
            put!(extra, "#[allow(clippy::approx_constant)]");
        }
        attributes.extend(lex(&extra));

        let (mut parameters, mut copies) = (TokenStream::new(), TokenStream::new());
        for ((name, shape), parameter) in self
            .names
            .iter()
            .zip(&self.entry.parameters)
            .zip(&formula.parameters)
        {
            let (name, written) = (lex(name), self.type_or_unknown(shape));
            if parameter.is_borrowed() {
                parameters.extend(quote!(#name: &#written,));
                copies.extend(quote!(let #name = *#name;));
            } else {
                parameters.extend(quote!(#name: #written,));
            }
        }
        let result = self.type_or_unknown(&self.entry.result);
        let needed = lex(&format!("{bound:?}"));
        let plus = (!bounds.is_empty()).then(|| quote!(+));
        let visibility = &header.visibility;
        let shapes = self.entry.parameters.iter().chain([&self.entry.result]);
        let errors = shapes.filter_map(|shape| Some(shape.as_ref().err()?.to_compile_error()));
        quote! {
            #(#errors)*
            #attributes
            #visibility fn #name<T: __runtime::#needed #plus #bounds>(#parameters) -> #result { #copies #body }
        }
    }

    fn has_masks(&self) -> bool {
        let mut shapes = self
            .entry
            .parameters
            .iter()
            .chain([&self.entry.result])
            .flatten();
        shapes.any(|shape| shape.find(|part| matches!(part, Shape::Mask(_))).is_some())
    }

    fn is_motion(&self, kind: Kind) -> bool {
        let element = self.catalog.element(self.library.layouts[kind].operand);
        element.is_some_and(|element| element.role == Role::Motion)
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
            Shape::Element(SCALAR, _) | Shape::Inferred(_) => quote!(T),
            Shape::Mask(_) => quote!(T::Mask),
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
            Shape::Element(SCALAR, _) | Shape::Inferred(_) => "T".to_owned(),
            Shape::Mask(_) => "T::Mask".to_owned(),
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
        functions.retain(|function| matches!(function.form, Form::Call | Form::Asserting));
        let mut names: Vec<&str> = Vec::new();
        for name in functions
            .iter()
            .filter_map(|f| f.path.trim_end_matches("::<T>").rsplit("::").next())
        {
            names.extend((!names.contains(&name)).then_some(name));
        }
        if !names.is_empty() {
            cost += &format!(", and calls `{}`", names.join("`, `"));
        }
        let bound = self
            .bound(plan, program)
            .max(floats.as_ref().map_or(Bound::Scalar, |f| f.bound));
        body.extend(self.unread_parameters(program));
        if !plan.checks.is_empty() {
            // Every scalar that is checked rounds.
            let plan = plan.for_floats().unwrap_or(plan);
            let checks = Program::of_checks(plan);
            if self.bound(plan, &checks) <= bound {
                body.extend(self.checks(plan, &checks));
            }
        }
        let exact = self.scalar_body(plan, program, result);
        body.extend(match floats.map(|floats| floats.body) {
            Some(floats) => quote!(if !T::__ROUNDS { #exact } else { #floats }),
            None => self.with_lanes(exact, (plan, program), programs, result),
        });
        Compiled { body, cost, bound }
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

    fn bound(&self, plan: &Plan, program: &Program) -> Bound {
        let own = if program.needs_reals || plan.has_shortcuts {
            Bound::Real
        } else {
            Bound::Scalar
        };
        let functions = self.live_functions(plan, program).into_iter();
        functions
            .map(|function| function.bound)
            .fold(own, Bound::max)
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

    /// A value of type `shape`, whose numbers `next` gives in order.
    fn literal(&self, shape: &Shape, next: &mut dyn FnMut() -> String) -> String {
        let mut text = String::new();
        match shape {
            Shape::Element(SCALAR, _) | Shape::Inferred(_) => next(),
            Shape::Mask(_) => match next() {
                constant if constant.starts_with("T::") => {
                    format!("{SUPPORT}::mask::<T>({})", constant == "T::ONE")
                }
                mask => mask,
            },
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
