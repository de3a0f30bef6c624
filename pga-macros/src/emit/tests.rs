//! The operation counts in the docs, against the code that follows them, and the spans of tokens.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::{lex, module};
use crate::parse::{Errors, declaration};

/// The expansion of a module of (3,0,1) that holds `items`.
fn expand(items: &str) -> TokenStream {
    let mut errors = Errors::default();
    let item = lex(&format!("mod pga {{ {items} }}"));
    let declared = declaration(lex("p = 3, r = 1"), item, &mut errors).unwrap();
    let tokens = module(declared, &mut errors);
    assert!(errors.is_empty());
    tokens
}

/// The attributes and signature, without spaces, and the body of the first item that has `header`.
fn find(tokens: TokenStream, header: &str) -> Option<(String, TokenStream)> {
    let mut before = String::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                if before.contains(&header.replace(' ', "")) {
                    return Some((before, group.stream()));
                }
                if let Some(found) = find(group.stream(), header) {
                    return Some(found);
                }
                before.clear();
            }
            other => before += &other.to_string().replace(' ', ""),
        }
    }
    None
}

/// The block of `if !T::__PACKS`, or all of a body that has no packed form.
fn scalar_form(body: TokenStream) -> TokenStream {
    find(body.clone(), "if !T::__PACKS").map_or(body, |(_, block)| block)
}

/// The multiplications and additions in a body, outside its `if`s, which are checks.
fn count(body: TokenStream) -> [usize; 2] {
    let (mut counts, mut is_in_if, mut follows_value) = ([0, 0], false, false);
    for token in body {
        match &token {
            TokenTree::Ident(word) if word == "if" => is_in_if = true,
            TokenTree::Group(group) if is_in_if => is_in_if = group.delimiter() != Delimiter::Brace,
            TokenTree::Group(group) => {
                let inner = count(group.stream());
                counts = [counts[0] + inner[0], counts[1] + inner[1]];
            }
            TokenTree::Punct(symbol) if follows_value => match symbol.as_char() {
                '*' => counts[0] += 1,
                '+' | '-' => counts[1] += 1,
                _ => {}
            },
            _ => {}
        }
        follows_value = !matches!(token, TokenTree::Punct(_));
    }
    counts
}

fn assert_costs(tokens: TokenStream, header: &str, [multiplications, additions]: [usize; 2]) {
    let (docs, body) = find(tokens, header).unwrap();
    let (_, words) = docs.split_once("Costs").or(docs.split_once("`:")).unwrap();
    let expected = format!("{multiplications}multiplications,{additions}additions.");
    assert!(words.starts_with(&expected), "{docs}");
    assert_eq!(
        count(scalar_form(body)),
        [multiplications, additions],
        "{docs}"
    );
}

/// The numbers are those that the counting scalars of `pga-tests` find.
#[test]
fn the_docs_give_the_operations_of_the_code() {
    let tokens = expand(
        "#[formula]
        fn height_after(#[unit] m: Motor, p: Position, floor: Plane) -> Pseudoscalar { floor ^ (m >> p) }",
    );
    assert_costs(tokens.clone(), "fn height_after", [24, 21]);
    for (header, method, counts) in [
        ("Mul<Motor<T>> for Motor<T>", "fn mul", [48, 40]),
        ("Mul<Rotor<T>> for Rotor<T>", "fn mul", [16, 12]),
        (
            "Transform<Position<T>> for Motor<T>",
            "fn transform",
            [21, 18],
        ),
        ("Join<Point<T>> for Point<T>", "fn join", [12, 6]),
    ] {
        assert_costs(find(tokens.clone(), header).unwrap().1, method, counts);
    }
}

#[test]
fn the_readme_shows_the_real_expansion() {
    let readme = std::fs::read_to_string(env!("CARGO_PKG_README")).unwrap();
    let sample = readme.split("```text").nth(1).unwrap().split("```").next();
    let [shown, real] = [lex(sample.unwrap()), expand("")].map(|tokens| {
        let (_, body) = find(tokens, "Join<Position<T>> for Position<T>").unwrap();
        body.to_string().replace(' ', "")
    });
    assert_eq!(shown, real);
}

fn assert_at_call_site(tokens: TokenStream) {
    for token in tokens {
        assert_eq!(token.span().byte_range(), 0..0, "{token}");
        if let TokenTree::Group(group) = token {
            assert_at_call_site(group.stream());
        }
    }
}

/// An editor takes an offset in the generated text for one in the user's file.
#[test]
fn no_token_points_into_the_generated_text() {
    assert_at_call_site(expand(
        "#[blades(e1, e0)] #[repr(packed)] struct Wall;
        #[formula] fn chain(#[unit] a: Motor, b: Motor, wall: Wall) -> Plane { (a * b) >> wall }
        #[formula] fn part(a: Motor) -> Motor { (a.log() / core::f32::consts::PI).exp() }",
    ));
}

#[test]
fn a_formula_keeps_the_calls_that_are_quicker_in_lanes() {
    let tokens = expand(
        "#[formula] fn leaning(bones: [Motor; 4], p: Position) -> Position {
            let signed = |b: Motor| if (bones[0].reverse() * b).s < 0.0 { -b } else { b };
            (bones[0] + signed(bones[1]) + signed(bones[2]) + signed(bones[3])).normalized().transform(p)
        }
        #[formula] fn aim(m: Motor, d: Direction) -> Direction { d.normalized() + m.offset() }",
    );
    let body = |header| find(tokens.clone(), header).unwrap().1.to_string();
    let leaning = body("fn leaning");
    assert!(leaning.contains("Transform :: transform") && !leaning.contains("Mul :: mul"));
    let aim = body("fn aim");
    assert!(aim.rfind("normalized").unwrap() < aim.rfind("offset").unwrap());
}

#[test]
fn each_side_of_a_branch_keeps_its_own_product() {
    let tokens = expand(
        "#[formula] fn both(a: Motor, b: Motor, c: bool) -> Motor { if c { a * b } else { b * a } }
        #[formula] fn early(a: Motor, b: Motor, c: bool) -> Motor { if c { return a * b; } b * a }
        #[formula] fn whole(a: Motor, b: Motor, c: bool) -> Motor { if c { a * b } else { -(a * b) } }",
    );
    for (header, expected) in [
        ("fn both", "if product if product"),
        ("fn early", "if product if product"),
        ("fn whole", "product if"),
    ] {
        let body = find(tokens.clone(), header).unwrap().1.to_string();
        let packed = body.rsplit_once("else { let").unwrap().1.split_whitespace();
        let steps = packed.filter_map(|word| match word {
            "possibly" => Some("if"),
            "Mul" => Some("product"),
            _ => None,
        });
        assert_eq!(Vec::from_iter(steps).join(" "), expected, "{header}");
    }
}

#[test]
fn docs_keep_their_text() {
    let written = lex("fn f() {} /// A \"quoted\" `\\` ∧.\n///\nstruct S;");
    let expected = quote::quote! {
        fn f() {}
        #[doc = " A \"quoted\" `\\` ∧."]
        #[doc = ""]
        struct S;
    };
    assert_eq!(written.to_string(), expected.to_string());
}
