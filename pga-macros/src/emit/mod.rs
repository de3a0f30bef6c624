//! From the catalog's kernels to tokens.
//!
//! The bulk is written as text and lexed by the compiler in one call, which is many
//! times as fast as building it token by token in an unoptimised macro.

mod conversions;
#[cfg(feature = "formulas")]
mod derives;
mod examples;
#[cfg(feature = "formulas")]
mod formula;
#[cfg(all(test, feature = "formulas"))]
mod fuzz;
mod lane_printer;
mod lexer;
mod operations;
#[cfg(feature = "formulas")]
mod own_type;
mod packed;
mod printer;
mod program;
#[cfg(all(test, feature = "formulas"))]
mod tests;
mod types;

use proc_macro2::{Delimiter, Group, Span, TokenStream};
use quote::{quote, quote_spanned};

use self::examples::Examples;
use self::lexer::lex;
use crate::algebra::Geometry;
use crate::catalog::{Catalog, Operand};
#[cfg(feature = "formulas")]
use crate::formula::Library;
use crate::parse::{Arguments, Declaration, Errors, Module};

/// Appends formatted text and a line break to a `String`.
macro_rules! put {
    ($text:expr, $($format:tt)*) => {{
        use std::fmt::Write as _;
        let _ = writeln!($text, $($format)*);
    }};
}
use put;

/// What the text names bare. If `crate` is mistyped, the compiler says nothing more of a name that
/// was imported through it, but reports each one that a glob should have brought.
const NAMED_IMPORTS: &str = "Add, Blade, Commutator, Div, DivideByScalar, Element, Grade, Inner, Join, \
    LeftContraction, Meet, Mul, Neg, Not, Product, Quad, Real, RightContraction, Sandwich, Scalar, \
    Signature, Sub, Transform, formulas, inverse_by_elimination, inverse_by_reverse, inverse_by_square";

/// The user's module with the algebra in it.
pub fn module(declaration: Declaration, errors: &mut Errors) -> TokenStream {
    let Declaration {
        arguments,
        mut module,
    } = declaration;
    let catalog = Catalog::new(arguments.signature, arguments.geometry);
    let names = types::names(&catalog);
    module.check_collisions(|name| names.contains(&name), errors);
    let docs = (!module.has_docs()).then(|| {
        let text = format!(
            "The geometric algebra of signature {}.",
            arguments.signature
        );
        quote!(#[doc = #text])
    });
    let generated = second_round(&arguments, &mut module).unwrap_or_else(|| {
        let (declared, implemented) = marked_items(&catalog, &mut module, errors);
        let examples = Examples(arguments.examples.map(|path| path.to_string()));
        let structs = lex(&types::structs(&catalog, &examples));
        let implementation = lex(&implementation(&catalog, &names, &examples));
        // The child module keeps the user's names, such as their own `Result`, away from ours.
        quote! {
            #declared
            #structs
            #[allow(unused_imports)]
            pub use self::__generated::*;
            #[allow(clippy::suspicious_arithmetic_impl, clippy::too_many_arguments)]
            mod __generated { #implementation #implemented }
        }
    });
    let items = module.items.iter().filter(|item| !item.is_emitted);
    let items = items.flat_map(|item| &item.tokens);
    if arguments.is_second_round {
        return quote!(#(#items)* #generated);
    }
    let (runtime, inner_attributes) = (&arguments.runtime, &module.inner_attributes);
    // A mistyped path is reported on all from its start to the new name.
    let end = runtime.clone().into_iter().last();
    let renamed = quote_spanned!(end.map_or_else(Span::call_site, |end| end.span())=> as __runtime);
    let body = quote!(#(#inner_attributes)* #(#items)* use #runtime #renamed; #generated);
    let mut body = Group::new(Delimiter::Brace, body);
    body.set_span(module.braces);
    let header = &module.header;
    quote!(#docs #(#header)* #body)
}

/// The invocation that finishes the module, if that must wait for the compiler to settle a `cfg`.
#[cfg(feature = "formulas")]
fn second_round(arguments: &Arguments, module: &mut Module) -> Option<TokenStream> {
    if arguments.is_second_round {
        module.settle();
        return None;
    }
    let (questions, arguments) = (module.questions()?, lex(&arguments.repeated()));
    let items = TokenStream::from_iter(module.items.iter().flat_map(|item| item.tokens.clone()));
    module.items.retain(|item| !item.may_be_marked());
    Some(quote!(#[__runtime::derive_algebra(#arguments)] #questions mod __items { #items }))
}

#[cfg(not(feature = "formulas"))]
fn second_round(_: &Arguments, _: &mut Module) -> Option<TokenStream> {
    None
}

/// The formulas and own types: what goes in the module, and what goes in its generated child.
#[cfg(feature = "formulas")]
fn marked_items(
    catalog: &Catalog,
    module: &mut Module,
    errors: &mut Errors,
) -> (TokenStream, TokenStream) {
    let (mut formulas, mut own_types) = module.take_marked(errors);
    let (mut declared, mut implemented) = (TokenStream::new(), TokenStream::new());
    if !(formulas.is_empty() && own_types.is_empty()) {
        let outline = crate::parse::Outline::new(&module.items);
        outline.refuse_repeated_names(&mut formulas, &mut own_types, errors);
        let library = Library::new(catalog, &outline, &own_types, &formulas, errors);
        (declared, implemented) = own_type::all(catalog, &outline, &library, &own_types);
        declared.extend(formula::all(
            catalog,
            &library,
            &formulas,
            errors.is_empty(),
        ));
    }
    (declared, implemented)
}

#[cfg(not(feature = "formulas"))]
fn marked_items(
    _: &Catalog,
    module: &mut Module,
    errors: &mut Errors,
) -> (TokenStream, TokenStream) {
    module.items.retain(|item| {
        let (attributes, _) = crate::parse::Attribute::leading(&item.tokens);
        let marker = attributes
            .iter()
            .find(|a| a.is("formula") || a.is("blades"));
        if let Some(marker) = marker {
            errors.add(
                marker.span(),
                "this needs the feature `formulas` of `pga-runtime`; turn it on",
            );
        }
        marker.is_none()
    });
    Default::default()
}

fn implementation(catalog: &Catalog, names: &[&str], examples: &Examples) -> String {
    let mut text = examples.import();
    put!(
        text,
        "use super::{{__runtime as runtime, {}}};",
        names.join(", ")
    );
    put!(
        text,
        "#[allow(unused_imports)] use super::__runtime::__private::prelude::{{*, {NAMED_IMPORTS}}};"
    );
    types::neutral_aliases(catalog, names, &mut text);
    let dimensions = catalog.basis.signature.dimensions();
    let (geometry, n) = match catalog.geometry {
        Geometry::Abstract => ("abstract", dimensions),
        Geometry::Euclidean => ("euclidean", dimensions - 1),
        Geometry::Elliptic => ("elliptic", dimensions - 1),
        Geometry::Hyperbolic => ("hyperbolic", dimensions - 1),
    };
    // Geometry comes first, so that it leads each type's page in the docs.
    operations::transforms(catalog, examples, &mut text);
    put!(text, "runtime::__pga_algebra! {{ {geometry} {n} }}");
    operations::all(catalog, examples, &mut text);
    for index in 0..catalog.types.len() {
        types::basics(catalog, index, &mut text);
        conversions::all(catalog, index, &mut text);
    }
    text
}

/// An operand's type as Rust writes it.
fn type_name(catalog: &Catalog, operand: Operand) -> String {
    catalog
        .element(operand)
        .map_or_else(|| "T".to_owned(), |element| format!("{}<T>", element.name))
}
