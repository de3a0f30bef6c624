//! The statements of a formula: its bindings, its calls and its branches.

use std::ops::Range;

use proc_macro2::{Delimiter, Group, Span, TokenStream};
use quote::quote;

use super::{Writer, located, names};
use crate::emit::printer::Printer;
use crate::emit::{lex, put};
use crate::formula::{Argument, Form, Opaque, SUPPORT, Shape};
use crate::optimize::branches::{Action, Choice, Effort, schedule};
use crate::optimize::{Program, Signed};
use crate::symbolic::Plan;

/// The sides of a choice.
const THEN: usize = 0;
const OTHERWISE: usize = 1;

struct Body<'a> {
    writer: &'a Writer<'a>,
    program: &'a Program,
    printer: Printer<'a>,
    /// For each call, the name of its result, its function and the range of its arguments.
    calls: Vec<(String, &'a Opaque, Range<usize>)>,
}

impl Writer<'_> {
    /// The statements of a program, and then its result.
    pub(super) fn scalar_body(
        &self,
        plan: &Plan,
        program: &Program,
        result: &Shape,
    ) -> TokenStream {
        self.statements(plan, program, &|body| {
            body.value(result, &mut &program.outputs[..])
        })
    }

    /// They run only in debug builds, and only for scalars that have an order.
    pub(super) fn checks(&self, plan: &Plan, program: &Program) -> TokenStream {
        let statements = self.statements(plan, program, &|body| {
            let (mut text, mut fields) = (String::new(), &program.outputs[..]);
            for check in &plan.checks {
                let (function, subject) = match &check.subject {
                    Some(subject) => ("assert_marked_unit", format!("{subject:?}")),
                    None => ("assert_unit", String::new()),
                };
                let value = body.value(&Shape::Element(check.kind, Span::call_site()), &mut fields);
                let conditions;
                (conditions, fields) = fields.split_at(check.conditions.len());
                put!(
                    text,
                    "__runtime::__private::{function}({}, {subject});",
                    body.excused(value, conditions)
                );
            }
            text
        });
        let is_checked = lex("::core::cfg!(debug_assertions) && T::__LANES > 0");
        quote!(if #is_checked { #statements })
    }

    /// Each live call after what its arguments need, then the other bindings, then `finish`.
    fn statements(
        &self,
        plan: &Plan,
        program: &Program,
        finish: &dyn Fn(&mut Body) -> String,
    ) -> TokenStream {
        let mut inputs = self.parameter_paths();
        let (mut calls, mut efforts, mut count) = (Vec::new(), Vec::new(), 0);
        for ((call, range), is_live) in plan
            .calls
            .iter()
            .zip(program.argument_ranges(plan))
            .zip(program.live_calls(plan))
        {
            let function = &self.library.functions[call.function];
            count += usize::from(is_live);
            let name = format!("step{count}{}", self.suffix);
            let leaves = function.result.leaves(&name).into_iter();
            inputs.push(
                leaves
                    .flat_map(|(path, kind)| self.field_paths(&path, kind))
                    .collect(),
            );
            calls.push((name, function, range));
            efforts.push(match function.form {
                Form::Select => Effort::Select,
                Form::Constant(_) => Effort::Free,
                Form::Test => Effort::Slight,
                Form::Call | Form::Asserting => Effort::Great,
            });
        }
        let input =
            |parameter: usize, field: usize, text: &mut String| *text += &inputs[parameter][field];
        let printer = Printer::new(&self.catalog.basis, program, &input, &self.suffix);
        let mut body = Body {
            writer: self,
            program,
            printer,
            calls,
        };
        let mut tokens = body.actions(&schedule(plan, program, &efforts));
        tokens.extend(body.bindings(None));
        tokens.extend(lex(&finish(&mut body)));
        tokens
    }
}

impl<'a> Body<'a> {
    fn actions(&mut self, actions: &[Action]) -> TokenStream {
        let mut tokens = TokenStream::new();
        for action in actions {
            tokens.extend(match action {
                Action::Bind(values) => self.bindings(Some(values)),
                Action::Call(call) => self.call(*call),
                Action::Choice(choice) => self.choice(choice),
            });
        }
        tokens
    }

    fn bindings(&mut self, targets: Option<&[Signed]>) -> TokenStream {
        self.printer.bindings(targets);
        lex(&std::mem::take(&mut self.printer.text))
    }

    fn arguments(&self, call: usize) -> &'a [Signed] {
        &self.program.outputs[self.calls[call].2.clone()]
    }

    fn call(&mut self, call: usize) -> TokenStream {
        let (name, function) = (self.calls[call].0.clone(), self.calls[call].1);
        if let Form::Constant(constant) = &function.form {
            return names::binding(&lex(&name), constant);
        }
        let mut values = self.arguments(call);
        let mut tokens = self.bindings(Some(values));
        let texts: Vec<String> = function
            .arguments
            .iter()
            .map(|argument| match argument {
                Argument::Value(shape) => self.value(shape, &mut values),
                Argument::Slice(shape) => format!("&{}", self.value(shape, &mut values)),
                Argument::Verbatim(_) => String::new(),
            })
            .collect();
        // If this algebra lacks the method, the compiler says so on the user's call.
        let at_the_call = |text: &str| located(lex(text), function.result.span());
        let mut arguments = TokenStream::new();
        for (argument, text) in function.arguments.iter().zip(texts) {
            arguments.extend(match *argument {
                Argument::Verbatim(ref tokens) => tokens.clone(),
                Argument::Value(Shape::Element(kind, _)) if self.writer.is_motion(kind) => {
                    at_the_call(&self.excused(text, values))
                }
                _ => at_the_call(&text),
            });
            arguments.extend(at_the_call(","));
        }
        let mut arguments = Group::new(Delimiter::Parenthesis, arguments);
        arguments.set_span(Span::call_site().located_at(function.result.span()));
        let result = self.writer.type_name(&function.result);
        let head = at_the_call(&format!("let {name}: {result} = {}", function.path));
        tokens.extend(quote!(#head #arguments;));
        tokens
    }

    /// A value that debug builds check, as one that passes in the lanes where a branch is not taken.
    fn excused(&mut self, value: String, conditions: &[Signed]) -> String {
        conditions.iter().fold(value, |value, condition| {
            let mask = self.value(&Shape::Mask(Span::call_site()), &mut &[*condition][..]);
            format!("{SUPPORT}::excused_unless({mask}, {value}, ::core::cfg!(debug_assertions))")
        })
    }

    /// The last side that is worth skipping holds the selects. Left after it, they would often
    /// run on floats too, where the branch has settled them.
    fn choice(&mut self, choice: &Choice) -> TokenStream {
        let selects = &choice.selects;
        let mask = self.value(
            &Shape::Mask(Span::call_site()),
            &mut self.arguments(selects[0]),
        );
        let mut tokens = self.bindings(Some(&choice.captured));
        let is_skipped = choice.sides.each_ref().map(|side| side.is_worth_skipping);
        let [first, last] = if is_skipped == [true, false] {
            [OTHERWISE, THEN]
        } else {
            [THEN, OTHERWISE]
        };
        let guarded = |side: usize, statements: TokenStream, taken: &[String], other: &[String]| {
            let test = lex(&format!("{SUPPORT}::possibly({}{mask})", ["", "!"][side]));
            let (taken, other) = (tuple(taken), tuple(other));
            quote!(if #test { #statements #taken } else { #other })
        };

        let (statements, mut earlier) = self.side(choice, first);
        if is_skipped[last] {
            let name = format!(
                "{}_{}",
                self.calls[selects[0]].0,
                ["then", "otherwise"][first]
            );
            let value = if is_skipped[first] {
                let unread = selects
                    .iter()
                    .map(|&select| match self.calls[select].1.result {
                        Shape::Mask(_) => mask.clone(),
                        _ => "T::ZERO".to_owned(),
                    });
                guarded(first, statements, &earlier, &Vec::from_iter(unread))
            } else {
                tokens.extend(statements);
                tuple(&earlier)
            };
            let binding = lex(&name);
            tokens.extend(quote!(let #binding = #value;));
            earlier = Vec::from_iter((0..selects.len()).map(|index| format!("{name}.{index}")));
        } else {
            tokens.extend(statements);
        }

        let (statements, later) = self.side(choice, last);
        let (mut names, mut chosen) = (Vec::new(), Vec::new());
        for (index, &select) in selects.iter().enumerate() {
            let (name, function, _) = &self.calls[select];
            let values = [&earlier[index], &later[index]];
            let (then, otherwise) = (values[first], values[last]);
            names.push(name.clone());
            chosen.push(format!("{}({mask}, {then}, {otherwise})", function.path));
        }
        if is_skipped[last] {
            let (names, value) = (tuple(&names), guarded(last, statements, &chosen, &earlier));
            tokens.extend(quote!(let #names = #value;));
        } else {
            let lines = names.iter().zip(chosen);
            let lines = lines.map(|(name, value)| format!("let {name} = {value};"));
            tokens.extend([statements, lex(&String::from_iter(lines))]);
        }
        tokens
    }

    /// The statements of one side of a choice, and the value that it gives each select.
    fn side(&mut self, choice: &Choice, side: usize) -> (TokenStream, Vec<String>) {
        let selects = choice.selects.iter();
        let values = Vec::from_iter(selects.map(|&select| self.arguments(select)[1 + side]));
        let mut statements = self.actions(&choice.sides[side].actions);
        statements.extend(self.bindings(Some(&values)));
        let mut values = &values[..];
        let text = |&select: &usize| self.value(&self.calls[select].1.result, &mut values);
        (statements, choice.selects.iter().map(text).collect())
    }

    /// A value of type `shape`, whose numbers it takes from the front of `values`.
    fn value(&mut self, shape: &Shape, values: &mut &[Signed]) -> String {
        self.writer.literal(shape, &mut || {
            self.printer.signed(values[0]);
            *values = &values[1..];
            std::mem::take(&mut self.printer.text)
        })
    }
}

fn tuple(entries: &[String]) -> TokenStream {
    lex(&format!("({},)", entries.join(", ")))
}
