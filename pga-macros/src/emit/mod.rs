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

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::quote;

use self::examples::Examples;
use self::lexer::lex;
use crate::algebra::Geometry;
use crate::catalog::{Catalog, Operand};
#[cfg(feature = "formulas")]
use crate::formula::Library;
use crate::parse::{Declaration, Errors, Module, is_scalar_name};

/// Appends formatted text and a line break to a `String`.
macro_rules! put {
    ($text:expr, $($format:tt)*) => {{
        use std::fmt::Write as _;
        let _ = writeln!($text, $($format)*);
    }};
}
use put;

/// The user's module with the algebra in it.
pub fn module(declaration: Declaration, errors: &mut Errors) -> TokenStream {
    let Declaration {
        arguments,
        mut module,
    } = declaration;
    let catalog = Catalog::new(arguments.signature, arguments.geometry);
    let names = types::names(&catalog);
    module.check_collisions(|name| names.contains(&name), errors);
    let (declared, implemented) = marked_items(&catalog, &mut module, errors);

    let docs = (!module.has_docs()).then(|| {
        let text = format!(
            "The geometric algebra of signature {}.",
            arguments.signature
        );
        quote!(#[doc = #text])
    });
    let runtime = &arguments.runtime;
    let inner_attributes = &module.inner_attributes;
    let items = module.items.iter().flat_map(|item| &item.tokens);
    let examples = Examples(arguments.examples.map(|path| path.to_string()));
    let structs = lex(&types::structs(&catalog, &examples));
    let implementation = lex(&implementation(&catalog, &names, &examples));
    // The child module keeps the user's names, such as their own `Result`, away from ours.
    let body = quote! {
        #(#inner_attributes)*
        #(#items)*
        #declared
        #structs
        use #runtime as __runtime;
        #[allow(unused_imports)]
        pub use self::__generated::*;
        #[allow(clippy::suspicious_arithmetic_impl, clippy::too_many_arguments)]
        mod __generated { #implementation #implemented }
    };
    let mut body = Group::new(Delimiter::Brace, body);
    body.set_span(module.braces);
    let header = &module.header;
    quote!(#docs #(#header)* #body)
}

/// The formulas and own types: what goes in the module, and what goes in its generated child.
#[cfg(feature = "formulas")]
fn marked_items(
    catalog: &Catalog,
    module: &mut Module,
    errors: &mut Errors,
) -> (TokenStream, TokenStream) {
    let (formulas, mut own_types) = module.take_marked(errors);
    own_types.retain(|own| {
        let is_scalar = is_scalar_name(&own.name.to_string());
        if is_scalar {
            let message = format!(
                "`{}` names the scalar in this module; rename this type",
                own.name
            );
            errors.add(own.name.span(), message);
        }
        !is_scalar
    });
    let (mut declared, mut implemented) = (TokenStream::new(), TokenStream::new());
    if !(formulas.is_empty() && own_types.is_empty()) {
        let outline = crate::parse::Outline::new(&module.items);
        let library = Library::new(catalog, &outline, &own_types, &formulas, errors);
        (declared, implemented) = own_type::all(catalog, &outline, &library, &own_types);
        declared.extend(formula::all(
            catalog,
            &library,
            (&formulas, &own_types),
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
    put!(text, "use runtime::__private::prelude::*;");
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
