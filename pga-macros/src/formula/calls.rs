//! Calls: of methods, of closures, of a type's functions and of other formulas.

use std::rc::Rc;

use proc_macro2::{Ident, Span};
use syn::{Expr, ExprCall, ExprClosure, ExprMethodCall, GenericArgument, ReturnType};

use super::flow::{Flow, Target};
use super::in_place::ARRAY_METHODS;
use super::item::Function;
use super::syntax::{as_name, bare, blame};
use super::walk::present;
use super::{Brackets, Fusion, Item, SCALAR, Shape, check_arguments, on};
use crate::parse::{HIGHER_ORDER, is_scalar_name, plain};

const CONVERSIONS: [&str; 3] = ["from", "from_i32", "from_f64"];

impl Fusion<'_> {
    pub(super) fn method_call(&mut self, call: &ExprMethodCall) -> Flow<Item> {
        let (name, span) = (plain(&call.method), call.method.span());
        match (name.as_str(), bare(&call.receiver), call.args.first()) {
            ("iter_mut", array, None) => return self.borrowed_entries(array, span),
            ("contains", Expr::Range(range), Some(value)) if call.args.len() == 1 => {
                return self.range_contains(range, value, span);
            }
            _ => {}
        }
        match self.item(&call.receiver)? {
            Item::List(Brackets::Array, entries) if ARRAY_METHODS.contains(&name.as_str()) => {
                self.change_array(entries, call, span)
            }
            receiver => self.method_of(receiver, call, &name),
        }
    }

    fn method_of(&mut self, receiver: Item, call: &ExprMethodCall, name: &str) -> Flow<Item> {
        let span = call.method.span();
        let generics = Vec::from_iter(call.turbofish.iter().flat_map(|generics| &generics.args));
        match (name, &generics[..]) {
            ("grade", [grade]) if call.args.is_empty() => {
                let grade = match grade {
                    GenericArgument::Const(grade) => self.index(grade)?,
                    constant => self.index(&syn::parse2(quote::quote!(#constant))?)?,
                };
                let part = self.grade(&receiver, u32::try_from(grade).unwrap_or(u32::MAX));
                return Ok(Item::from(part.map_err(on(span))?).generic_if(receiver.is_generic()));
            }
            ("grade", _) => {
                return Err(syn::Error::new(span, "select a grade as in `x.grade::<2>()`").into());
            }
            ("sum" | "product", _) | (_, []) => {}
            _ => return Err(on(span)(format!("`{name}` takes no `::<...>`; remove it")).into()),
        }
        let mut arguments: Vec<&Expr> = present(&call.args).collect();
        let function = arguments.pop_if(|_| HIGHER_ORDER.contains(&name));
        let mut operands = vec![receiver];
        for argument in arguments {
            operands.push(self.item(argument)?);
        }
        if let Some(function) = function {
            operands.push(self.function(function)?);
        }
        self.apply(name, &operands, span)
    }

    /// An expression that is to be called.
    fn function(&mut self, expression: &Expr) -> Flow<Item> {
        match bare(expression) {
            Expr::Path(path)
                if path.qself.is_none()
                    && !as_name(expression).is_some_and(|name| self.variables.has(name)) =>
            {
                Ok(Item::Function(Rc::new(Function::Named(path.path.clone()))))
            }
            _ => self.item(expression),
        }
    }

    pub(super) fn closure(&mut self, closure: &ExprClosure) -> Item {
        let variables = match closure.capture {
            Some(_) => self.variables.moved(),
            None => self.variables.visible.clone(),
        };
        self.work +=
            variables.len() / 4 + quote::ToTokens::to_token_stream(closure).to_string().len() / 32;
        Item::Function(Rc::new(Function::Closure(closure.clone(), variables)))
    }

    pub(super) fn call(
        &mut self,
        call: &ExprCall,
        declared: Option<&Shape>,
        span: Span,
    ) -> Flow<Item> {
        let arguments: Vec<&Expr> = present(&call.args).collect();
        let function = self.function(&call.func)?;
        let Some(path) = function.as_named() else {
            let items = self.items(&call.args)?;
            return self.invoke(&function, items, span);
        };
        let words: Vec<&Ident> = path.segments.iter().map(|segment| &segment.ident).collect();
        match (&words[..], &arguments[..], declared) {
            ([owner, name], ..)
                if is_scalar_name(&plain(owner)) && CONVERSIONS.iter().any(|c| name == c) =>
            {
                self.convert((owner, &plain(name)), &arguments, span)
            }
            ([.., name], [function], _)
                if *name == "from_fn" && self.library.formula("from_fn").is_none() =>
            {
                let Some(Shape::List(Brackets::Array, entries, _)) = declared else {
                    let message = "`from_fn` needs the array's length; give it a type, as in `let a: [f32; 4] = ...`";
                    return Err(syn::Error::new(span, message).into());
                };
                let function = self.function(function)?;
                let entries = (0_i128..).zip(entries).map(|(index, entry)| {
                    self.invoke_as(&function, vec![index.into()], Some(entry), span)
                });
                Ok(Item::list(Brackets::Array, entries.collect::<Flow<_>>()?).map_err(on(span))?)
            }
            ([.., owner, name], &[a, b], _) if *owner == "mem" && *name == "swap" => {
                self.swap([a, b])
            }
            ([owner, name], [], Some(&Shape::Element(kind, _)))
                if *owner == "Default" && *name == "default" =>
            {
                Ok(self.default_of(kind).into())
            }
            _ => {
                let items = self.items(&call.args)?;
                self.call_named(
                    path,
                    items
                        .into_iter()
                        .zip(arguments.into_iter().map(blame))
                        .collect(),
                    span,
                )
            }
        }
    }

    pub(super) fn invoke(
        &mut self,
        function: &Item,
        arguments: Vec<Item>,
        span: Span,
    ) -> Flow<Item> {
        self.invoke_as(function, arguments, None, span)
    }

    /// The same, where the type of the result is known.
    fn invoke_as(
        &mut self,
        function: &Item,
        arguments: Vec<Item>,
        expected: Option<&Shape>,
        span: Span,
    ) -> Flow<Item> {
        let Item::Function(function) = function else {
            return Err(on(span)(format!(
                "expected a closure, found {}",
                self.describe_item(function)
            ))
            .into());
        };
        let (closure, variables) = match &**function {
            Function::Closure(closure, variables) => (closure, variables),
            Function::Named(path) => {
                return self.call_named(
                    path,
                    arguments.into_iter().map(|item| (item, span)).collect(),
                    span,
                );
            }
        };
        if closure.inputs.len() != arguments.len() {
            let message = format!(
                "this closure is called with {}, but takes {}",
                arguments.len(),
                closure.inputs.len()
            );
            return Err(syn::Error::new(closure.inputs_begin.span, message).into());
        }
        let declared = match &closure.output {
            ReturnType::Type(_, result) => Some(self.shape(result)?),
            ReturnType::Default => expected.cloned(),
        };
        self.spend(1 + variables.len() / 4, span)?;
        let outer = std::mem::replace(&mut self.variables.visible, variables.clone());
        let body = &mut |this: &mut Self| {
            for (pattern, argument) in closure.inputs.iter().zip(&arguments) {
                this.bind(pattern, argument.clone())?;
            }
            this.item_as(&closure.body, declared.as_ref())
        };
        // A call takes more of the stack than an operator does.
        self.height += 2;
        let value = self.until((Target::Return, None), declared.as_ref(), body, span);
        self.height -= 2;
        self.variables.visible = outer;
        match value? {
            // It could outlive the variables that it reads.
            value if value.has_function() => {
                Err(syn::Error::new(span, "in a formula, a closure cannot return a closure").into())
            }
            value => Ok(value),
        }
    }

    /// `other_formula(...)` or `Type::function(...)`.
    fn call_named(
        &mut self,
        path: &syn::Path,
        arguments: Vec<(Item, Span)>,
        span: Span,
    ) -> Flow<Item> {
        let segments = self.local_segments(path)?;
        let (owner, name) = match segments[..] {
            [name] => {
                let is_generic = arguments.iter().any(|argument| argument.0.is_generic());
                return Ok(self
                    .call_formula(&plain(&name.ident), &arguments, span)?
                    .generic_if(is_generic));
            }
            [owner, name] => (owner, plain(&name.ident)),
            _ => return Err(Self::outside(path).into()),
        };
        let is_trait = owner.ident == "Real" || owner.ident == "RealFunctions";
        let kind = if is_trait {
            SCALAR
        } else {
            self.segment_type(owner)?.0
        };
        let mut items: Vec<Item> = arguments.into_iter().map(|argument| argument.0).collect();
        let is_generic = match kind {
            SCALAR => is_trait || owner.ident == "T",
            _ => items.iter().any(Item::is_generic),
        };
        if kind == SCALAR && CONVERSIONS.contains(&name.as_str()) {
            check_arguments(&name, 1, items.len()).map_err(on(span))?;
            return Ok(self
                .conversion(&name, &items[0], span)?
                .generic_if(is_generic));
        }
        if let Some(made) = self.constructor(kind, &name, &items, owner.ident.span()) {
            return Ok(made
                .map_err(|error| {
                    if name == "from" {
                        error
                    } else {
                        syn::Error::new(span, error)
                    }
                })?
                .generic_if(is_generic));
        }
        if let Some(row) = self
            .row(kind, &name, is_generic)
            .filter(|row| !row.has_receiver())
        {
            return Ok(self
                .call_row(row, kind, &items, span)?
                .generic_if(is_generic));
        }
        if !items
            .first()
            .is_some_and(|first| first.typed().is_ok_and(|typed| typed.kind == kind))
        {
            let function = format!("function `{}::{name}`", owner.ident);
            return Err(on(span)(Self::absence_of(&function, &name)).into());
        }
        // `f32::max(a, b)` says whose method it is, and that its operands are scalars.
        if kind == SCALAR {
            items[0] = items[0].converted();
            items
                .iter_mut()
                .for_each(|item| item.retype(&|typing| typing.is_generic = is_generic));
        }
        self.apply(&name, &items, span)
    }

    /// A call of another formula, whose plan is spliced in.
    fn call_formula(
        &mut self,
        name: &str,
        arguments: &[(Item, Span)],
        span: Span,
    ) -> syn::Result<Item> {
        let entry = self.library.formula(name);
        let Some((entry, Some(plan))) = entry.map(|entry| (entry, entry.plan.clone())) else {
            return Err(on(span)(match name {
                "Some" | "Ok" | "Err" => {
                    "a formula has no `Option` or `Result`; return a `bool` beside the value"
                        .to_owned()
                }
                _ => format!(
                    "cannot find a formula `{name}`; a formula calls only the `#[formula]` functions of its module"
                ),
            }));
        };
        check_arguments(name, entry.parameters.len(), arguments.len()).map_err(on(span))?;
        let mut inputs = Vec::new();
        for ((argument, place), shape) in arguments.iter().zip(&entry.parameters) {
            let argument = self.coerce(argument, &shape.clone()?, "this argument");
            let argument = argument.map_err(|error| syn::Error::new(*place, error))?;
            inputs.extend(argument.leaves().into_iter().map(|leaf| self.store(leaf)));
        }
        let (result, mut units) = (entry.result.clone()?, entry.units.clone().into_iter());
        let outputs = self.builder.splice(&plan, &plan, inputs, None);
        let mut outputs = &outputs.map_err(|fault| on(span)(fault.into()))?[..];
        let item = result.fill(&mut |kind| {
            let fields;
            (fields, outputs) = outputs.split_at(self.layout(kind).fields.len());
            Ok(self.load(kind, fields, units.next() == Some(true)))
        });
        item.map_err(on(span))
    }
}

impl Item {
    fn as_named(&self) -> Option<&syn::Path> {
        match self {
            Self::Function(function) => match &**function {
                Function::Named(path) => Some(path),
                Function::Closure(..) => None,
            },
            _ => None,
        }
    }

    fn has_function(&self) -> bool {
        matches!(self, Self::Function(_)) || self.parts().any(Self::has_function)
    }
}
