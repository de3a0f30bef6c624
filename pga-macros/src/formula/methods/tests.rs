//! The definitions, against the signatures of every algebra that has them.

use quote::ToTokens;
use syn::FnArg;

use super::*;
use crate::algebra::Signature;
use crate::formula::flow::Stop;
use crate::formula::{Item, Library, Shape};
use crate::parse::{Errors, Outline};

/// Each row of each euclidean and elliptic space, with whether it has a definition.
fn rows(mut visit: impl FnMut(&mut Fusion, Row, Kind, Option<&'static str>)) {
    let euclidean = (1..=7).map(|p| (Signature { p, q: 0, r: 1 }, Geometry::Euclidean));
    let curved = (3..=8).map(|p| (Signature { p, q: 0, r: 0 }, Geometry::Elliptic));
    for (signature, geometry) in euclidean.chain(curved) {
        let (catalog, outline) = (Catalog::new(signature, geometry), Outline::default());
        let mut library = Library::new(&catalog, &outline, &[], &[], &mut Errors::default());
        for row in library.rows.clone() {
            let mut fusion = Fusion::new(&catalog, &mut library, &outline);
            let owner = fusion.kind_in_tables(row.owner);
            let is_of_scalars = SCALAR_OWNERS.iter().any(|scalar| scalar.0 == row.owner);
            assert!(
                owner.is_some() || is_of_scalars || row.owner == "Any",
                "{}",
                row.owner
            );
            if let Some(owner) = owner.or(is_of_scalars.then_some(SCALAR)) {
                let definition = fusion.definition(row.name, owner);
                visit(&mut fusion, row, owner, definition);
            }
        }
    }
}

#[test]
fn every_method_that_needs_only_a_ring_is_inlined() {
    rows(|_, row, _, definition| {
        assert!(
            row.bound > Bound::Scalar || definition.is_some(),
            "{}::{}",
            row.owner,
            row.name
        );
    });
}

#[test]
fn every_definition_has_its_signatures_types_in_every_dimension() {
    rows(|fusion, row, owner, definition| {
        if definition.is_none() {
            return;
        }
        let span = Span::call_site();
        let signature: syn::Signature = syn::parse_str(&format!("fn {}", row.signature)).unwrap();
        fusion.owner = Some(owner);
        let mut operand = |input: &FnArg| {
            let shape = match input {
                FnArg::Receiver(_) => Shape::Element(owner, span),
                FnArg::Typed(typed) => match typed.ty.to_token_stream().to_string().as_str() {
                    "i32" => return Item::from(5_i128),
                    "_" => Shape::Element(fusion.kind_in_tables("Position").unwrap(), span),
                    _ => fusion.shape(&typed.ty).unwrap(),
                },
            };
            shape
                .fill(&mut |kind| fusion.parameter(kind, None))
                .unwrap()
        };
        let operands: Vec<Item> = signature.inputs.iter().map(&mut operand).collect();
        if let Err(Stop::Error(error)) = fusion.call_row(row, owner, &operands, span) {
            panic!(
                "{}::{} in {}: {error}",
                row.owner, row.name, fusion.catalog.basis.signature
            );
        }
    });
}
