//! Reads the signatures of the runtime's methods from the real expansion of its tables.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::process::Command;

use quote::ToTokens;
use syn::{FnArg, ImplItem, Item, ItemImpl, ReturnType, Signature, TraitItem, Visibility};

/// The geometry as the macro's list names it and as the tables do, and its dimensions.
const ALGEBRAS: [(&str, &str, [u32; 2]); 3] = [
    ("euclidean", "euclidean", [1, 7]),
    ("curved", "elliptic", [2, 7]),
    ("abstract", "abstract", [1, 8]),
];

/// What a formula has by other means than a row, as it only moves numbers or takes a closure.
pub const BUILT_IN: [&str; 3] = ["new", "map", "from_f64"];

/// What is no method of a formula's values, though it cannot fail and returns something.
pub const NOT_FOR_FORMULAS: [&str; 2] = ["to_f64", "display"];

/// One method or function that cannot fail.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Row {
    pub owner: String,
    pub name: String,
    pub bound: &'static str,
    pub asserts: bool,
    /// The name and the type of each. A receiver has no type, and a generic one has `_`.
    pub parameters: Vec<(String, String)>,
    pub result: String,
}

/// The rows of each algebra, by its geometry and the dimension of its space.
pub type Tables = BTreeMap<(&'static str, u32), BTreeSet<Row>>;

pub fn read() -> Tables {
    let file = syn::parse_file(&expansion()).expect("the expansion is Rust");
    let mut modules = BTreeMap::new();
    for item in &file.items {
        if let Item::Mod(module) = item {
            modules.insert(
                module.ident.to_string(),
                &module.content.as_ref().unwrap().1,
            );
        }
    }
    let common = ["element", "scalar", "functions", "float"].map(|name| rows(modules[name]));
    let mut tables = Tables::new();
    for (geometry, _, [least, most]) in ALGEBRAS {
        for n in least..=most {
            let own = rows(modules[&format!("{geometry}_{n}")]);
            tables.insert(
                (geometry, n),
                [own, common.concat()].concat().into_iter().collect(),
            );
        }
    }
    tables
}

/// The list that the macro reads: each row once, under the algebras that have it.
pub fn listed(tables: &Tables) -> String {
    let mut owners = BTreeMap::<&Row, BTreeMap<&str, String>>::new();
    for (&(geometry, n), rows) in tables {
        for row in rows {
            let dimensions = owners
                .entry(row)
                .or_default()
                .entry(geometry)
                .or_insert(geometry.into());
            write!(dimensions, " {n}").unwrap();
        }
    }
    let mut sections = BTreeMap::<String, String>::new();
    for (row, algebras) in owners {
        let Row {
            owner,
            name,
            bound,
            result,
            ..
        } = row;
        let parameters = row
            .parameters
            .iter()
            .map(|(name, written)| match written.as_str() {
                "" => name.clone(),
                _ => format!("{name}: {written}"),
            });
        let (parameters, flag) = (
            Vec::from_iter(parameters).join(", "),
            if row.asserts { " asserts" } else { "" },
        );
        let section = sections
            .entry(Vec::from_iter(algebras.into_values()).join(", "))
            .or_default();
        writeln!(
            section,
            "{owner} {bound}{flag} fn {name}({parameters}) -> {result}"
        )
        .unwrap();
    }
    let mut text = "Made from the runtime's tables by `FORMULA_METHODS=write cargo test -p pga-tests --test formulas methods`.\n".to_owned();
    for (algebras, rows) in sections {
        write!(text, "\n# {algebras}\n{rows}").unwrap();
    }
    text
}

/// The tables alone, which take a second where the 21 whole algebras would take a minute.
fn expansion() -> String {
    let runtime = concat!(env!("CARGO_MANIFEST_DIR"), "/../pga-runtime/src");
    let mut text = "pub use tables::absent::*;".to_owned();
    for (module, path) in [
        ("tables", "tables/mod"),
        ("scalar", "scalar/mod"),
        ("functions", "scalar/functions"),
        ("float", "scalar/float"),
    ] {
        writeln!(
            text,
            "#[path = {:?}] mod {module};",
            format!("{runtime}/{path}.rs")
        )
        .unwrap();
    }
    let mut invoke = |module: &str, calls: &str| {
        // With an error in it, the compiler does not look for the names that the module lacks.
        writeln!(text, "mod {module} {{ compile_error!(\"\"); use crate::__pga_no_example as example; {calls} }}").unwrap();
    };
    invoke(
        "element",
        "crate::__pga_element! { Any 1 [s] } crate::__pga_norms! { weight Any 1 }",
    );
    for (geometry, in_tables, [least, most]) in ALGEBRAS {
        for n in least..=most {
            invoke(
                &format!("{geometry}_{n}"),
                &format!("crate::__pga_algebra! {{ {in_tables} {n} }}"),
            );
        }
    }
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/tables.rs");
    std::fs::write(path, text).unwrap();
    let output = Command::new(std::env::var("RUSTC").unwrap_or("rustc".into()))
        .args([
            "--edition=2024",
            "--crate-type=lib",
            "--error-format=short",
            "-Zunpretty=expanded",
            path,
        ])
        .env("RUSTC_BOOTSTRAP", "1")
        .output()
        .expect("rustc runs");
    assert!(
        !output.stdout.is_empty(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn text(tokens: &impl ToTokens) -> String {
    let spaced = tokens
        .to_token_stream()
        .to_string()
        .replace(" as ", "@as@")
        .replace("impl ", "impl@");
    spaced
        .replace(' ', "")
        .replace('@', " ")
        .replace(',', ", ")
        .replace(';', "; ")
}

fn rows(items: &[Item]) -> Vec<Row> {
    let mut rows = Vec::new();
    for item in items {
        match item {
            Item::Impl(block) if block.trait_.is_none() => {
                for item in &block.items {
                    if let ImplItem::Fn(method) = item
                        && matches!(method.vis, Visibility::Public(_))
                    {
                        let (owner, bounds) = (
                            text(&block.self_ty).replace("<T>", ""),
                            text(&block.generics),
                        );
                        rows.extend(
                            row(&owner, &bounds, &method.sig, &method.attrs)
                                .map(|row| with_output(row, items)),
                        );
                    }
                }
            }
            Item::Trait(block) if block.ident == "Real" || block.ident == "RealFunctions" => {
                for item in &block.items {
                    if let TraitItem::Fn(method) = item {
                        rows.extend(row(&block.ident.to_string(), "T:Real", &method.sig, &[]));
                    }
                }
            }
            Item::Fn(function) if matches!(function.vis, Visibility::Public(_)) => {
                rows.extend(row("float", "T:Real", &function.sig, &[]).map(|mut row| {
                    row.parameters[0] = ("self".into(), String::new());
                    row
                }));
            }
            _ => {}
        }
    }
    rows
}

fn row(
    owner: &str,
    bounds: &str,
    signature: &Signature,
    attributes: &[syn::Attribute],
) -> Option<Row> {
    let name = signature.ident.to_string();
    let ReturnType::Type(_, result) = &signature.output else {
        return None;
    };
    let is_listed = BUILT_IN.contains(&&*name) && (owner, &*name) != ("DualNumber", "new")
        || NOT_FOR_FORMULAS.contains(&&*name);
    if text(result).starts_with("Result")
        || name.starts_with("__")
        || is_listed
        || owner == "Particle"
    {
        return None;
    }
    let generics: Vec<String> = signature
        .generics
        .type_params()
        .map(|p| p.ident.to_string())
        .filter(|name| name != "T")
        .collect();
    let written = |written: &syn::Type| {
        let written = text(written)
            .replace("<T>", "")
            .replace("Self::Mask", "T::Mask");
        match written.strip_prefix("impl Into<") {
            _ if generics.contains(&written) => "_".to_owned(),
            Some(target) => target.trim_end_matches('>').to_owned(),
            None => written.trim_start_matches('&').to_owned(),
        }
    };
    let parameter = |input: &FnArg| match input {
        FnArg::Receiver(_) => ("self".to_owned(), String::new()),
        FnArg::Typed(typed) => (text(&typed.pat), written(&typed.ty)),
    };
    let bounds = format!("{bounds} {}", text(&signature.generics.where_clause));
    Some(Row {
        owner: owner.to_owned(),
        bound: ["Float", "Real"]
            .into_iter()
            .find(|bound| bounds.contains(&format!("T:{bound}")))
            .unwrap_or("Scalar"),
        asserts: attributes
            .iter()
            .any(|attribute| attribute.path().is_ident("track_caller")),
        parameters: signature.inputs.iter().map(parameter).collect(),
        result: written(result),
        name,
    })
}

/// Spells out a result that is a trait's `Output`, if every impl for the owner has the same.
fn with_output(mut row: Row, items: &[Item]) -> Row {
    let Some(bound) = row
        .result
        .strip_prefix("<Self as ")
        .and_then(|rest| rest.split('<').next())
    else {
        return row;
    };
    let is_meant = |block: &ItemImpl| {
        text(&block.self_ty).replace("<T>", "") == row.owner
            && block
                .trait_
                .as_ref()
                .is_some_and(|(path, _)| text(path).starts_with(bound))
    };
    let mut outputs = BTreeSet::new();
    for item in items {
        if let Item::Impl(block) = item
            && is_meant(block)
            && let Some(ImplItem::Type(output)) = block.items.first()
        {
            outputs.insert(
                text(&output.ty)
                    .replace("<T>", "")
                    .replace("Self", &row.owner),
            );
        }
    }
    row.result = outputs
        .pop_first()
        .filter(|_| outputs.is_empty())
        .unwrap_or("_".into());
    row
}
