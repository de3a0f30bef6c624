//! The struct for each `#[blades(...)]`, with its traits and conversions.

use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::derives::integrations;
use super::{lex, put};
use crate::catalog::Catalog;
use crate::formula::{Field, Layout, Library, kind_of};
use crate::parse::{Attribute, Outline, OwnType};

const DERIVED: [&str; 6] = [
    "clone::Clone",
    "marker::Copy",
    "fmt::Debug",
    "cmp::PartialEq",
    "cmp::Eq",
    "hash::Hash",
];

/// What goes in the algebra's module, and what goes in its generated child.
pub fn all(
    catalog: &Catalog,
    outline: &Outline,
    library: &Library,
    own_types: &[OwnType],
) -> (TokenStream, TokenStream) {
    let (built_in, layouts) = library
        .layouts
        .split_at(library.layouts.len() - own_types.len());
    let (mut declared, mut implemented) = (TokenStream::new(), TokenStream::new());
    for (index, (own, layout)) in own_types.iter().zip(layouts).enumerate() {
        let allowances = allowances(own);
        declared.extend(declaration(own, layout));
        let mut text = format!(
            "use super::*; use super::super::{} as {};",
            layout.name,
            local_name(layout)
        );
        basics(catalog, layout, &mut text);
        linear_operators(layout, &built_in[kind_of(layout.operand)], &mut text);
        for other in &built_in[1..] {
            for (source, target) in [(layout, other), (other, layout)] {
                widening(
                    source,
                    target,
                    (&local_name(source), &local_name(target)),
                    &mut text,
                );
                declared.extend(narrowing(library, source, target, own, &allowances));
            }
        }
        for other in layouts.iter().filter(|other| other.name != layout.name) {
            let target = format!("super::super::{}", other.name);
            widening(layout, other, (&local_name(layout), &target), &mut text);
        }
        let (name, body) = (lex(&format!("own_type_{}", index + 1)), lex(&text));
        let fields = field_names(layout).join(" ");
        let traits = integrations(&own.header, outline, &local_name(layout), &fields);
        implemented.extend(quote!(#allowances #[allow(dead_code)] mod #name { #body #traits }));
    }
    (declared, implemented)
}

/// The attributes for each item that is generated beside `own`.
fn allowances(own: &OwnType) -> TokenStream {
    let allowance = own
        .header
        .has("deprecated")
        .then(|| lex("#[allow(deprecated)]"));
    allowance.unwrap_or_default()
}

/// The name of a type inside the generated module, where some names are taken.
fn local_name(layout: &Layout) -> String {
    const TAKEN: &str = "Add Div Mul Neg Not Sub Product Meet Join Inner Commutator LeftContraction \
        RightContraction Sandwich Transform Grade Blade Element Error Flat Float Mask Real Scalar \
        Signature Divisor DivideByScalar Subtrahend Quad Vector Bivector Even Odd Result Option Default Copy From Into Iterator PartialEq \
        Clone Sized Fn FnMut FnOnce IntoIterator AsRef AsMut runtime core";
    let name = layout.plain_name();
    if layout.is_own && (name.len() == 1 || TAKEN.split(' ').any(|taken| taken == name)) {
        format!("Own{name}")
    } else {
        layout.name.clone()
    }
}

fn declaration(own: &OwnType, layout: &Layout) -> TokenStream {
    let OwnType { header, name, .. } = own;
    let mut attributes = header.attribute_tokens(|a| !a.is("derive") && !a.is("repr"));
    let mut text = String::new();
    if !header.has("doc") {
        put!(
            text,
            "/// An element with the components `{}`.",
            field_names(layout).join("`, `")
        );
    }
    put!(text, "#[derive(::core::{})]", DERIVED.join(", ::core::"));
    put!(text, "#[repr(C)] #[allow(dead_code)]");
    attributes.extend(lex(&text));
    let derives = header
        .attributes
        .iter()
        .filter(|attribute| attribute.is("derive"));
    let derives: Vec<TokenStream> = derives.flat_map(further_derives).collect();
    let mut fields = String::new();
    for name in field_names(layout) {
        put!(fields, "/// The coefficient of `{name}`.\npub {name}: T,");
    }
    let (fields, visibility, allowances) = (lex(&fields), &header.visibility, allowances(own));
    let is_other_repr =
        |a: &Attribute| a.is("repr") && a.rest.iter().any(|list| list.to_string() != "(C)");
    let refusal = header
        .attributes
        .iter()
        .find(|a| is_other_repr(a))
        .map(|repr| {
            let message =
                "a `#[blades]` type is laid out as an array of its fields; remove its `repr`";
            quote_spanned!(repr.span()=> ::core::compile_error!(#message);)
        });
    // A derive comes before its helper attributes.
    quote! {
        #allowances
        #[derive(#(#derives),*)]
        #attributes
        #visibility struct #name<T = f32> { #fields }
        #refusal
    }
}

/// The entries of a `#[derive(...)]` that the type does not have anyway.
fn further_derives(attribute: &Attribute) -> Vec<TokenStream> {
    let [TokenTree::Group(list)] = &attribute.rest[..] else {
        return Vec::new();
    };
    let tokens: Vec<TokenTree> = list.stream().into_iter().collect();
    let is_further = |path: &&[TokenTree]| {
        path.last().is_some_and(|last| {
            let suffix = format!("::{last}");
            suffix != "::Default" && !DERIVED.iter().any(|derived| derived.ends_with(&suffix))
        })
    };
    let paths = tokens
        .split(|token| token.to_string() == ",")
        .filter(is_further);
    paths.map(|path| path.iter().cloned().collect()).collect()
}

fn field_names(layout: &Layout) -> Vec<&str> {
    layout
        .fields
        .iter()
        .map(|field| field.name.as_str())
        .collect()
}

fn basics(catalog: &Catalog, layout: &Layout, text: &mut String) {
    let name = local_name(layout);
    let mut fields = Vec::new();
    for field in &layout.fields {
        let flipped = field.is_negated != catalog.basis.is_flipped(field.blade);
        fields.push((field.name.as_str(), field.blade, flipped));
    }
    super::types::shared_basics(catalog, &name, &fields, None, "ZERO", text);
    if layout.field_of(0).is_some() {
        super::conversions::from_scalar(&name, text);
    }
}

/// The operators under which any set of blades is closed, and sums with a scalar.
fn linear_operators(layout: &Layout, holder: &Layout, text: &mut String) {
    let name = local_name(layout);
    let operators = [
        ("Scalar", "Add", "add", ", rhs: Self", "self.@ + rhs.@"),
        ("Scalar", "Sub", "sub", ", rhs: Self", "self.@ - rhs.@"),
        ("Scalar", "Neg", "neg", "", "-self.@"),
        ("Scalar", "Mul<T>", "mul", ", rhs: T", "self.@ * rhs"),
        ("Real", "Div<T>", "div", ", rhs: T", "self.@ / rhs"),
    ];
    for (bound, operator, method, parameter, pattern) in operators {
        let field = |name: &&str| format!("{name}: {}", pattern.replace('@', name));
        let fields: Vec<String> = field_names(layout).iter().map(field).collect();
        put!(
            text,
            "impl<T: {bound}> {operator} for {name}<T> {{
                type Output = Self;
                #[inline] fn {method}(self{parameter}) -> Self {{ Self {{ {} }} }}
            }}",
            fields.join(", ")
        );
    }
    for (operator, method, symbol) in [("Add", "add", '+'), ("Sub", "sub", '-')] {
        let holder = format!("{}<T>", holder.name);
        let (output, body) = match layout.field_of(0) {
            Some(_) => (
                "Self".to_owned(),
                format!("let mut sum = self; sum.s = self.s {symbol} rhs; sum"),
            ),
            None => (
                format!("<{holder} as {operator}<T>>::Output"),
                format!("<{holder}>::from(self) {symbol} rhs"),
            ),
        };
        put!(
            text,
            "impl<T: Scalar> {operator}<T> for {name}<T> {{
                type Output = {output};
                #[inline] fn {method}(self, rhs: T) -> {output} {{ {body} }}
            }}"
        );
    }
}

/// The fields of `target`, read from the `source` called `value`.
fn converted(source: &Layout, target: &Layout, value: &str) -> String {
    let field = |field: &Field| {
        let (is_negated, coefficient) = match source.field_of(field.blade) {
            Some(from) => (
                from.is_negated != field.is_negated,
                format!("{value}.{}", from.name),
            ),
            None if source.fixed == Some(field.blade) => (field.is_negated, "T::ONE".to_owned()),
            None => (false, "T::ZERO".to_owned()),
        };
        format!(
            "{}: {}{coefficient}",
            field.name,
            if is_negated { "-" } else { "" }
        )
    };
    target
        .fields
        .iter()
        .map(field)
        .collect::<Vec<_>>()
        .join(", ")
}

fn widening(source: &Layout, target: &Layout, (from, to): (&str, &str), text: &mut String) {
    if target.holds(source) {
        put!(
            text,
            "impl<T: Scalar> From<{from}<T>> for {to}<T> {{
                #[inline] fn from(value: {from}<T>) -> Self {{ Self {{ {} }} }}
            }}",
            converted(source, target, "value")
        );
    }
}

/// The method that narrows `source` to `target`. It is as visible as the one that is `own`.
fn narrowing(
    library: &Library,
    source: &Layout,
    target: &Layout,
    own: &OwnType,
    allowances: &TokenStream,
) -> TokenStream {
    let method = target.narrowing_method();
    let is_rival = |other: &Layout| other.name != target.name && other.narrowing_method() == method;
    let is_part = target
        .fields
        .iter()
        .all(|field| source.field_of(field.blade).is_some());
    if !is_part || target.fixed.is_some() || (target.is_own && library.layouts.iter().any(is_rival))
    {
        return TokenStream::new();
    }
    let (name, visibility) = (&target.name, &own.header.visibility);
    let owner = lex(&source.name);
    let docs = format!("The components that `{name}` holds, without the others.");
    let function = lex(&format!(
        "fn {method}(self) -> {name}<T> {{ {name} {{ {} }} }}",
        converted(source, target, "self")
    ));
    quote! {
        #allowances
        impl<T: __runtime::Scalar> #owner<T> {
            #[doc = #docs] #[inline] #[must_use] #[allow(dead_code)] #visibility #function
        }
    }
}
