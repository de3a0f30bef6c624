//! What a name that is no variable refers to: a blade, or a constant.
//!
//! A macro cannot resolve names. So a path is left to the compiler as the user wrote it, and
//! wherever this stage has to assume something, a `Guard` has the compiler confirm it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ExprPath;

use super::flow::Flow;
use super::numbers::in_single_precision;
use super::opaque::{Bound, Form, Opaque};
use super::variables::hygiene;
use super::{Fusion, Item, SCALAR, Shape, on};
use crate::parse::{imports, parenthesized, plain};
use crate::symbolic::Facts;

/// An assumption about a name.
#[derive(Clone, Debug)]
pub enum Guard {
    /// The module has no item with this blade's name.
    Blade(Ident),
    /// The path leads to the standard constant of this value.
    Standard(TokenStream, f64),
    /// Of these bindings of one name, in order, only the first is visible at the use.
    Binding {
        bindings: Vec<Span>,
        used: Span,
    },
    /// The constant or the type alias is in use, though the formula has only what it stands for.
    Value(TokenStream),
    Type(TokenStream),
}

/// A constant expression that the compiler evaluates.
pub struct Constant {
    pub tokens: TokenStream,
    pub is_integer: bool,
    /// The value of the standard constant that it may turn out to be.
    pub standard: Option<f64>,
}

impl Fusion<'_> {
    /// A loop meets the same name many times.
    pub(super) fn guard(&mut self, guard: Guard) {
        self.guards.entry(format!("{guard:?}")).or_insert(guard);
    }

    /// A `const` or a `use` in a block.
    pub(super) fn local_item(&mut self, item: &syn::Item) -> Flow<()> {
        match item {
            syn::Item::Const(constant) => {
                let value = self.constant_value(constant)?;
                self.variables.declare(&constant.ident, value);
            }
            syn::Item::Use(import) => {
                let tokens = Vec::from_iter(import.tree.to_token_stream());
                for (name, path) in imports(&tokens) {
                    if name.is_none() && path.last().is_none_or(|last| last != "prelude") {
                        let message =
                            "a formula cannot see what this glob brings; name each import";
                        return Err(syn::Error::new_spanned(&import.tree, message).into());
                    }
                    self.spend(path.len(), import.use_token.span)?;
                    self.imports.extend(name.map(|name| (plain(&name), path)));
                }
            }
            _ => {
                let message =
                    "the items in a formula are `const` and `use`; move this one to the module";
                return Err(syn::Error::new_spanned(item, message).into());
            }
        }
        Ok(())
    }

    pub(super) fn local_import(&self, name: &Ident) -> Option<&[Ident]> {
        let name = plain(name);
        let found = self
            .imports
            .iter()
            .rev()
            .find(|import| import.0 == name && self.owner.is_none());
        found.map(|import| &import.1[..])
    }

    /// `I`, `STIFFNESS`, `Line::E12`, `consts::PI` or `crate::steel::DENSITY`.
    pub(super) fn path(&mut self, expression: &ExprPath, span: Span) -> Flow<Item> {
        let (path, tokens) = (
            &expression.path,
            parenthesized(expression.to_token_stream()),
        );
        let mut words: Vec<Ident> = path
            .segments
            .iter()
            .map(|segment| segment.ident.clone())
            .collect();
        let is_local = expression.qself.is_none() && path.leading_colon.is_none();
        let item = match words.first().and_then(|first| self.local_import(first)) {
            Some(origin) if is_local => {
                words.splice(..1, origin.iter().cloned());
                self.outer_constant(&words, quote!(#(#words)::*), span)?
            }
            _ => match self
                .local_segments(path)
                .ok()
                .filter(|_| is_local)
                .as_deref()
            {
                Some([name]) => self.own_name(&name.ident, &words, tokens)?,
                Some([owner, name]) if self.is_type(&owner.ident) => {
                    let (kind, scalar) = self.segment_type(owner)?;
                    match self.constant(kind, &plain(&name.ident)) {
                        Some(constant) => Item::from(constant)
                            .generic_if(kind == SCALAR && scalar.as_deref() == Some("T")),
                        None if kind == SCALAR => self.outer_constant(&words, tokens, span)?,
                        None => {
                            return Err(on(span)(format!(
                                "a formula has no constant `{}::{}`",
                                owner.ident, name.ident
                            ))
                            .into());
                        }
                    }
                }
                _ => self.outer_constant(&words, tokens, span)?,
            },
        };
        Ok(if self.rounds_to_f32 {
            in_single_precision(item)
        } else {
            item
        })
    }

    /// A name of this module. Unless `self::` is among its `words`, it may be a blade.
    fn own_name(
        &mut self,
        name: &Ident,
        words: &[Ident],
        tokens: TokenStream,
    ) -> syn::Result<Item> {
        if let Some(value) = self.module_constant(name, &tokens) {
            return value;
        }
        let text = plain(name);
        match self.basis_constant(&text) {
            _ if words.len() > 1 || self.outline.declares(&text) => {}
            Ok(blade) => {
                if self.outline.is_open {
                    self.guard(Guard::Blade(name.clone()));
                }
                return Ok(blade.into());
            }
            Err(_) if self.library.formula(&text).is_some() => {
                return Err(on(name.span())(format!(
                    "`{name}` is a formula; call it, as in `{name}(x)`"
                )));
            }
            Err(message) if !self.outline.is_open => return Err(on(name.span())(message)),
            Err(_) => {}
        }
        self.outer_constant(words, tokens, name.span())
    }

    /// The standard constants are folded in, to the full precision of whatever `T` is.
    fn outer_constant(
        &mut self,
        words: &[Ident],
        tokens: TokenStream,
        span: Span,
    ) -> syn::Result<Item> {
        let words = self.outline.expanded(words);
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        let standard = match words[..] {
            [.., "consts", name] => float_constant(name),
            _ => None,
        };
        let is_standard = match words[..] {
            ["core" | "std", "f32" | "f64", _, _] => !self.outline.declares(words[0]),
            ["consts", _] | ["f32" | "f64", _, _] => {
                !self.outline.declares(words[0]) && !self.outline.is_open
            }
            _ => false,
        };
        if let Some(value) = standard.filter(|_| is_standard) {
            self.guard(Guard::Standard(tokens, value));
            return Ok(value.into());
        }
        let constant = Constant {
            tokens,
            is_integer: false,
            standard,
        };
        self.left_to_the_compiler(constant, span)
    }

    pub(super) fn verbatim(
        &mut self,
        tokens: TokenStream,
        is_integer: bool,
        span: Span,
    ) -> syn::Result<Item> {
        let standard = None;
        self.left_to_the_compiler(
            Constant {
                tokens,
                is_integer,
                standard,
            },
            span,
        )
    }

    fn left_to_the_compiler(&mut self, constant: Constant, span: Span) -> syn::Result<Item> {
        self.inexact_constants += usize::from(constant.standard.is_none());
        let function = Opaque {
            // `$crate` is spelled alike in the macros of different crates.
            path: format!("{} {}", constant.tokens, hygiene(span)),
            arguments: Vec::new(),
            result: Shape::Element(SCALAR, span),
            bound: if constant.is_integer {
                Bound::Scalar
            } else {
                Bound::Real
            },
            form: Form::Constant(constant),
        };
        let call = self.call_of(function, Vec::new(), Facts::None);
        let path = Some(call.function);
        let mut number = super::Typed::scalar(
            self.builder
                .call(call)
                .map_err(|fault| on(span)(fault.into()))?
                .swap_remove(0),
        );
        number.typing.path = path;
        Ok(number.into())
    }

    /// The tokens of a value that was left to the compiler, which need not be a number after all.
    pub(super) fn path_tokens(&self, item: &Item) -> Option<TokenStream> {
        match &self.library.functions[item.typed().ok()?.typing.path?].form {
            Form::Constant(constant) if !constant.is_integer => Some(constant.tokens.clone()),
            _ => None,
        }
    }

    /// A field or an entry of such a value.
    pub(super) fn longer_path(
        &mut self,
        owner: &Item,
        member: &TokenStream,
        span: Span,
    ) -> Option<syn::Result<Item>> {
        let path = self.path_tokens(owner)?;
        Some(self.verbatim(quote!(#path #member), false, span))
    }

    /// Such a value, as a condition.
    pub(super) fn path_as_mask(&mut self, item: &Item, span: Span) -> Option<syn::Result<Item>> {
        let path = self.path_tokens(item)?;
        let number = self.verbatim(quote!({ let flag: bool = #path; flag as i32 }), true, span);
        Some(number.and_then(|number| self.compare("lt", &[0.0.into(), number], span)))
    }
}

fn float_constant(name: &str) -> Option<f64> {
    use std::f64::consts;
    Some(match name {
        "PI" => consts::PI,
        "TAU" => consts::TAU,
        "E" => consts::E,
        "SQRT_2" => consts::SQRT_2,
        "FRAC_1_SQRT_2" => consts::FRAC_1_SQRT_2,
        "FRAC_1_PI" => consts::FRAC_1_PI,
        "FRAC_PI_2" => consts::FRAC_PI_2,
        "FRAC_PI_3" => consts::FRAC_PI_3,
        "FRAC_PI_4" => consts::FRAC_PI_4,
        "FRAC_PI_6" => consts::FRAC_PI_6,
        "FRAC_PI_8" => consts::FRAC_PI_8,
        _ => return None,
    })
}
