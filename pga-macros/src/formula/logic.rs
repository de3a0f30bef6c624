//! Comparisons, the operators of `bool`, and `select`.

use proc_macro2::Span;
use syn::{Expr, UnOp};

use super::flow::Flow;
use super::item::{Integer, Typing};
use super::opaque::{Argument, Bound, Form, Opaque, SUPPORT};
use super::syntax::{bare, blame};
use super::{Fusion, Item, SCALAR, Shape, check_arguments, on};
use crate::symbolic::{Facts, Polynomial};

pub const COMPARISONS: [&str; 6] = ["eq", "ne", "lt", "le", "gt", "ge"];

impl Fusion<'_> {
    pub(super) fn condition(&mut self, expression: &Expr) -> Flow<Polynomial> {
        let item = match bare(expression) {
            // On a path, which could be a number, `!` would be the dual.
            Expr::Unary(unary)
                if matches!((unary.op, bare(&unary.expr)), (UnOp::Not(_), Expr::Path(_))) =>
            {
                let mask = Item::mask(self.condition(&unary.expr)?);
                self.logic("not", &[mask], blame(expression))?
            }
            _ => self.item(expression)?,
        };
        Ok(self.as_mask(&item, blame(expression))?)
    }

    pub(super) fn as_mask(&mut self, item: &Item, span: Span) -> syn::Result<Polynomial> {
        match self
            .path_as_mask(item, span)
            .transpose()?
            .as_ref()
            .unwrap_or(item)
        {
            Item::Mask(mask) => Ok(mask.number().clone()),
            _ => Err(on(span)(format!(
                "a condition is a `bool`, but this is {}; compare it",
                self.describe_item(item)
            ))),
        }
    }

    /// `left && right`, or else `left || right`.
    pub(super) fn short_circuit(
        &mut self,
        left: &Polynomial,
        is_and: bool,
        right: &mut dyn FnMut(&mut Self) -> Flow<Polynomial>,
        span: Span,
    ) -> Flow<Polynomial> {
        let side = &mut |this: &mut Self, holds: bool| {
            if holds == is_and {
                right(this).map(Item::mask)
            } else {
                Ok(holds.into())
            }
        };
        let mask = self.branch(left, side, span)?;
        Ok(self.as_mask(&mask, span)?)
    }

    /// The part of `outer` where `mask` is as `holds` says.
    pub(super) fn narrowed(
        &mut self,
        outer: &Polynomial,
        mask: &Polynomial,
        holds: bool,
    ) -> Result<Polynomial, String> {
        let mask = if holds { mask.clone() } else { self.not(mask)? };
        self.select_mask(outer, &mask, &Polynomial::ZERO)
    }

    /// An operator or a method of a `bool`.
    pub(super) fn logic(&mut self, name: &str, operands: &[Item], span: Span) -> syn::Result<Item> {
        let mut masks = Vec::new();
        for operand in operands {
            masks.push(self.as_mask(operand, span)?);
        }
        let (never, always) = (Polynomial::ZERO, Polynomial::constant(1.0));
        let mask = match (name, &masks[..]) {
            ("not", [a]) => self.not(a),
            ("join", [a, b]) => self.select_mask(a, b, &never),
            ("inner", [a, b]) => self.select_mask(a, &always, b),
            ("meet" | "ne", [a, b]) => self.not(b).and_then(|other| self.select_mask(a, &other, b)),
            ("eq", [a, b]) => self.not(b).and_then(|other| self.select_mask(a, b, &other)),
            ("any" | "all", [a]) => self.test(
                &format!("{SUPPORT}::in_{name}_lanes::<T>"),
                Shape::Mask(span),
                &[a],
            ),
            _ => Err(format!(
                "a `bool` has no `{name}`; use `if` to choose a number by it"
            )),
        };
        mask.map(Item::mask).map_err(on(span))
    }

    pub(super) fn compare(
        &mut self,
        name: &str,
        operands: &[Item],
        span: Span,
    ) -> syn::Result<Item> {
        check_arguments(name, 1, operands.len() - 1).map_err(on(span))?;
        let (a, b) = (&operands[0], &operands[1]);
        let mask = match name {
            "eq" => self.equal(a, b, span)?,
            "ne" => {
                let equal = self.equal(a, b, span)?;
                self.not(&equal).map_err(on(span))?
            }
            _ => {
                let (a, b) = if name.starts_with('l') {
                    (a, b)
                } else {
                    (b, a)
                };
                let [a, b] = [a, b].map(|item| match item.typed() {
                    Ok(typed) if typed.kind != SCALAR => Err(format!(
                        "`{}` has no order; compare a number, such as a norm or a field",
                        self.layout(typed.kind).name
                    )),
                    typed => typed.map(|typed| typed.number().clone()),
                });
                let function = if name.ends_with('t') {
                    "less_than"
                } else {
                    "at_most"
                };
                a.and_then(|a| self.order(function, &a, &b?))
                    .map_err(on(span))?
            }
        };
        Ok(Item::mask(mask))
    }

    fn equal(&mut self, a: &Item, b: &Item, span: Span) -> syn::Result<Polynomial> {
        let mut all = Polynomial::constant(1.0);
        let mut require = |this: &mut Self, mask: Result<Polynomial, String>| {
            all = this
                .select_mask(&all, &mask.map_err(on(span))?, &Polynomial::ZERO)
                .map_err(on(span))?;
            syn::Result::Ok(())
        };
        match self.unified(a, b, "the other side", span)? {
            [a @ Item::List(..), b] => {
                for (a, b) in a.parts().zip(b.parts()) {
                    let mask = self.equal(a, b, span)?;
                    require(self, Ok(mask))?;
                }
            }
            [Item::Element(a), Item::Element(b)] => {
                for (a, b) in self.store(&a).iter().zip(&self.store(&b)) {
                    let mask = self.order("equal", a, b);
                    require(self, mask)?;
                }
            }
            masks => {
                let mask = self.logic("eq", &masks, span)?;
                return self.as_mask(&mask, span);
            }
        }
        Ok(all)
    }

    fn order(
        &mut self,
        function: &str,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Result<Polynomial, String> {
        // Two constants that are the same in `f32` alone compare as the caller's scalar has it.
        if let (Some(a), Some(b)) = (a.as_constant(), b.as_constant())
            && (a == b || a as f32 != b as f32)
        {
            let holds = if a == b {
                function != "less_than"
            } else {
                function != "equal" && a < b
            };
            return Ok(Polynomial::constant(u8::from(holds).into()));
        }
        let owner = if function == "equal" {
            SUPPORT
        } else {
            "__runtime::Real"
        };
        self.test(
            &format!("{owner}::{function}"),
            Shape::Element(SCALAR, Span::call_site()),
            &[a, b],
        )
    }

    fn not(&mut self, mask: &Polynomial) -> Result<Polynomial, String> {
        match mask.as_constant() {
            Some(constant) => Ok(Polynomial::constant(1.0 - constant)),
            None => self.test(
                "::core::ops::Not::not",
                Shape::Mask(Span::call_site()),
                &[mask],
            ),
        }
    }

    /// A cheap call on operands of one `shape`, which gives a mask.
    fn test(
        &mut self,
        path: &str,
        shape: Shape,
        operands: &[&Polynomial],
    ) -> Result<Polynomial, String> {
        let arguments = vec![shape; operands.len()];
        self.primitive(
            Form::Test,
            path,
            arguments,
            Shape::Mask(Span::call_site()),
            operands,
        )
    }

    pub(super) fn select_mask(
        &mut self,
        mask: &Polynomial,
        a: &Polynomial,
        b: &Polynomial,
    ) -> Result<Polynomial, String> {
        if (a.as_constant(), b.as_constant()) == (Some(1.0), Some(0.0)) {
            return Ok(mask.clone());
        }
        self.select_number(mask, a, b, Shape::Mask(Span::call_site()))
    }

    fn select_number(
        &mut self,
        mask: &Polynomial,
        a: &Polynomial,
        b: &Polynomial,
        shape: Shape,
    ) -> Result<Polynomial, String> {
        match mask.as_constant() {
            Some(0.0) => Ok(b.clone()),
            None if a != b => {
                let path = match shape {
                    Shape::Mask(_) => format!("{SUPPORT}::choose"),
                    _ => "T::select".to_owned(),
                };
                let arguments = vec![Shape::Mask(shape.span()), shape.clone(), shape.clone()];
                self.primitive(Form::Select, &path, arguments, shape, &[mask, a, b])
            }
            _ => Ok(a.clone()),
        }
    }

    fn primitive(
        &mut self,
        form: Form,
        path: &str,
        arguments: Vec<Shape>,
        result: Shape,
        operands: &[&Polynomial],
    ) -> Result<Polynomial, String> {
        let function = Opaque {
            path: path.to_owned(),
            arguments: arguments.into_iter().map(Argument::Value).collect(),
            result,
            bound: Bound::Real,
            form,
        };
        let call = self.call_of(
            function,
            operands.iter().copied().cloned().collect(),
            Facts::None,
        );
        Ok(self.builder.call(call)?.swap_remove(0))
    }

    /// `a` where `mask` holds, and `b` elsewhere.
    pub(super) fn select(
        &mut self,
        mask: &Polynomial,
        a: &Item,
        b: &Item,
        span: Span,
    ) -> syn::Result<Item> {
        self.spend(a.size() / 8, span)?;
        let pair = match (a, b) {
            // Rust lets no one read it on the path where it has no value.
            (Item::Unset, other) | (other, Item::Unset) => return Ok(other.clone()),
            _ if a.whole().is_some() && a.whole() == b.whole() => return Ok(a.clone()),
            _ if a.is_integer() && b.is_integer() => [a.converted(), b.converted()],
            _ => self.unified(a, b, "the value of one branch", span)?,
        };
        match pair {
            [Item::List(brackets, xs), Item::List(_, ys)] => {
                let entries = xs
                    .iter()
                    .zip(&ys)
                    .map(|(x, y)| self.select(mask, x, y, span));
                Ok(Item::List(brackets, entries.collect::<syn::Result<_>>()?))
            }
            [Item::Mask(x), Item::Mask(y)] => self
                .select_mask(mask, x.number(), y.number())
                .map(Item::mask)
                .map_err(on(span)),
            [Item::Element(x), Item::Element(y)] => {
                let mut fields = Vec::new();
                for (x, y) in self.store(&x).iter().zip(&self.store(&y)) {
                    let field = self.select_number(mask, x, y, Shape::Element(SCALAR, span));
                    fields.push(field.map_err(on(span))?);
                }
                let mut merged = self.load(x.kind, &fields, x.value.is_unit && y.value.is_unit);
                merged.typing = Typing {
                    is_generic: x.typing.is_generic || y.typing.is_generic,
                    is_undecided: x.typing.is_undecided && y.typing.is_undecided,
                    is_undecided_image: x.typing.is_undecided_image || y.typing.is_undecided_image,
                    integer: (a.is_integer() && b.is_integer()).then(Integer::default),
                    path: None,
                };
                Ok(merged.into())
            }
            [other, _] => Err(on(span)(format!(
                "a condition cannot choose {}; use it in each branch",
                other.sort()
            ))),
        }
    }
}
