//! What a user reads in `cargo expand`.

use std::sync::LazyLock;

static RUNTIME: LazyLock<String> =
    LazyLock::new(|| pga_tests::expansion::of_the_runtime(env!("CARGO_TARGET_TMPDIR")));

const TYPES: &str = "Plane Line Point Pseudoscalar Motor Flector Position Direction DualNumber \
    Translator Rotor IdealLine Multivector";

/// The inside of the first block that follows `header`, and the text after that block.
fn block<'a>(text: &'a str, header: &str) -> (&'a str, &'a str) {
    let start = text.find(header).unwrap_or_else(|| panic!("no `{header}`"));
    let (_, rest) = text[start..].split_once('{').unwrap();
    let mut depth = 1;
    let end = rest.find(|letter| {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        depth == 0
    });
    let (inside, after) = rest.split_at(end.unwrap());
    (inside, &after[1..])
}

/// The module that `cargo expand` selects by `path`.
fn module(path: &str) -> &'static str {
    let child = |parent, name| block(parent, &format!("mod {name} {{")).0;
    // The examples are in modules of the same names, which come first.
    let (_, algebras) = RUNTIME.split_at(RUNTIME.find("\npub mod pga2d {").unwrap());
    path.split("::").fold(algebras, child)
}

fn products_of(name: &str) -> &'static str {
    let name = name.replace("Dual", "Dual_").replace("Ideal", "Ideal_");
    module(&format!("pga3d::__generated::{}", name.to_lowercase()))
}

/// The text without what printers differ in.
fn squeezed(text: &str) -> String {
    let text: String = text.split_whitespace().collect();
    text.replace(",}", "}")
}

#[test]
fn each_type_has_its_products_in_a_short_private_module() {
    assert!(!module("pga3d").contains("pub mod"));
    for name in TYPES.split_whitespace() {
        let text = products_of(name);
        let lines = text.lines().count();
        assert!(lines < 4_000, "{name} has {lines} lines");

        let (text, owner) = (squeezed(text), format!(">for{name}<T>{{"));
        assert_eq!(text.matches("impl<").count(), text.matches(&owner).count());
        assert!(text.contains(&format!("Mul<Motor<T>{owner}")), "{name}");
    }
}

#[test]
fn the_scalar_form_comes_first_and_the_packed_one_has_a_step_on_each_line() {
    let mut packed_forms = 0;
    for name in TYPES.split_whitespace() {
        for function in products_of(name).split(" fn ").skip(1) {
            let (body, _) = block(function, "(self");
            if !body.contains("Quad") {
                continue;
            }
            assert!(body.trim().starts_with("if !T::__PACKS"), "{body}");
            let (scalar, rest) = block(body, "if");
            assert!(!scalar.contains("Quad"), "{body}");
            let (packed, _) = block(rest, "else");
            assert!(!packed.contains("0b"), "{packed}");
            for step in packed.split(';') {
                let operations = [".plus", ".minus", ".times", ".scale", ".negate"];
                let count = operations.map(|method| step.matches(method).count());
                assert!(count.iter().sum::<usize>() <= 1, "{step}");
            }
            packed_forms += 1;
        }
    }
    assert!(packed_forms >= 10, "{packed_forms}");
}

#[test]
fn each_sample_is_in_what_its_command_prints() {
    for page in [
        include_str!("../../README.md"),
        include_str!("../../docs/expansion.md"),
    ] {
        let (before, sample) = page.split_once("```text").unwrap();
        let (_, command) = before.rsplit_once("-p pga-runtime --lib ").unwrap();
        let printed = module(command.split_whitespace().next().unwrap());
        let (sample, _) = sample.split_once("```").unwrap();
        assert!(squeezed(printed).contains(&squeezed(sample)), "{sample}");
    }
}
