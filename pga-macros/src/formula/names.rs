//! What a name in a formula refers to: a variable, a blade, or a constant from outside.
//!
//! A macro cannot resolve names. So a constant is left to the compiler as the user wrote it, and
//! wherever this file has to assume something, a `Guard` has the compiler confirm it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::item::Variable;
use super::{Fusion, Item, Opaque, SCALAR, Shape, Typed, on};
use crate::parse::{Path, is_scalar_name, plain};
use crate::symbolic::{Facts, Polynomial};

/// An assumption about a name.
pub enum Guard {
    /// The module has no item with this blade's name.
    Blade(Ident),
    /// The path leads to the standard constant of this value.
    Standard(TokenStream, f64),
    /// Of these bindings of one name, in order, only the first is visible at the use.
    Binding { bindings: Vec<Span>, used: Span },
}

/// A constant expression that the compiler evaluates.
pub struct Constant {
    pub tokens: TokenStream,
    pub is_integer: bool,
    /// The value of the standard constant that it may turn out to be.
    pub standard: Option<f64>,
}

/// Tells apart the expansions of `macro_rules!`, each of which has its own local variables.
/// Stable Rust shows that only in a span's debug form.
pub fn hygiene(span: Span) -> String {
    format!("{:?}", span.located_at(Span::call_site()))
}

impl Fusion<'_> {
    /// The index of the variable that `name` refers to at `used`.
    pub fn variable(&mut self, name: &str, used: Span, variables: &[Variable]) -> Option<usize> {
        let named = |&index: &usize| variables[index].name == name;
        let rivals: Vec<usize> = (0..variables.len()).filter(named).collect();
        let latest = rivals.len().checked_sub(1)?;
        let context = hygiene(used);
        let found = rivals
            .iter()
            .rposition(|&i| variables[i].hygiene == context);
        let is_certain =
            found == Some(latest) && hygiene(Span::call_site()) != hygiene(Span::mixed_site());
        let has_rival = latest > 0 || self.basis_constant(name).is_ok();
        let rivals = &rivals[found.unwrap_or(latest)..];
        if has_rival && !is_certain {
            let bindings = rivals.iter().map(|&i| variables[i].span).collect();
            self.guards.push(Guard::Binding { bindings, used });
        }
        Some(rivals[0])
    }

    /// A bare name that is no variable.
    pub fn free_name(&mut self, name: &Ident) -> syn::Result<Item> {
        let text = plain(name);
        match self.basis_constant(&text) {
            _ if self.outline.declares(&text) => {}
            Ok(blade) => {
                let guard = self.outline.is_open.then(|| Guard::Blade(name.clone()));
                self.guards.extend(guard);
                return Ok(blade.into());
            }
            Err(message) if !self.outline.is_open => return Err(on(name.span())(message)),
            Err(_) => {}
        }
        let (words, tokens) = (vec![name.clone()], quote!(#name));
        self.outer_constant(&Path { words, tokens }, name.span())
    }

    /// `Line::E12`, `T::ONE`, `consts::PI` or `crate::steel::DENSITY`.
    pub fn path(&mut self, path: &Path, span: Span) -> syn::Result<Item> {
        let local = match &path.words[..] {
            [first, rest @ ..] if first == "self" => rest,
            all => all,
        };
        if let [owner, name] = local {
            let (name, is_float) = (plain(name), is_scalar_name(&plain(owner)));
            let kinds = self.library.kinds_named(self.catalog, &plain(owner));
            if !kinds.is_empty() || (is_float && (name == "ZERO" || name == "ONE")) {
                let constant = Item::from(self.constant(owner, &name, span)?);
                return Ok(constant.generic_if(owner == "T"));
            }
        }
        self.outer_constant(path, span)
    }

    /// The standard constants are folded in, to the full precision of whatever `T` is.
    fn outer_constant(&mut self, path: &Path, span: Span) -> syn::Result<Item> {
        let (tokens, words) = (path.tokens.clone(), self.outline.expanded(&path.words));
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
            self.guards.push(Guard::Standard(tokens, value));
            return Ok(Typed::scalar(Polynomial::constant(value)).into());
        }
        let constant = Constant {
            tokens,
            is_integer: false,
            standard,
        };
        self.left_to_the_compiler(constant, span)
    }

    pub fn left_to_the_compiler(&mut self, constant: Constant, span: Span) -> syn::Result<Item> {
        self.own_constants += usize::from(constant.standard.is_none());
        let function = Opaque {
            // `$crate` is spelled alike in the macros of different crates.
            path: format!("{} {}", constant.tokens, hygiene(span)),
            arguments: Vec::new(),
            result: Shape::Element(SCALAR, span),
            needs_reals: !constant.is_integer,
            constant: Some(constant),
        };
        let value = self.call_function(function, Vec::new(), Facts::None);
        value.map_err(on(span))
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
