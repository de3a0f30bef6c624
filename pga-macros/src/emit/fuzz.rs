//! Mutates valid input token by token. The macro must give one error, or an expansion that parses.
//!
//! `FUZZ=seed,count cargo test -p pga-macros --features formulas fuzz` runs other cases, or more.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use super::{marked_items, module, second_round};
use crate::algebra::{Geometry, Signature};
use crate::catalog::Catalog;
use crate::parse::{Errors, declaration, words};

/// Less than the compiler gives a macro, and than rust-analyzer does.
const STACK: usize = 6 << 20;

const ITEMS: &str =
    "const N: usize = 3; const K: f32 = 0.5 * 3.0; const UP: Direction = Direction::Y;
    type Pair = (T, bool); #[blades(e1, e0)] struct Wall;
    #[formula] fn helper(x: T) -> T { if x < 0.0 { return -x; } x }";

const SIGNATURE: &str = "fn f<T: Real>(x: T, mut p: Position, (l, w): (Line, &Wall), #[unit] m: Motor, \
                         mut xs: [T; N], flag: bool) -> T where T: Copy";

const BODIES: [&str; 13] = [
    "if xs.contains(&x) { xs.swap(0, 2); xs.reverse() } else { mem::swap(&mut xs[1], &mut p.e20); xs.fill(x) } [p; 2].iter().flat_map(|q| q.coords()).chain([xs].iter().flatten()).sum()",
    "let q: Point = (p | l) * l.reverse() * 2; (q & m >> p).norm() / K + w.e1",
    "let (mut a, [b, ..]) = (x, xs); a *= b - 1e3; p.e20 = a; Line { e0: a, ..l }.signed_distance(p)",
    "if x > 0.0 && !flag || xs[0] == x { m.transform(p).x() } else if flag { return K; } else { x.sqrt() }",
    "'outer: for i in 0..N { for j in (i..=2).rev() { if xs[j] < x { continue 'outer; } xs[i] += x; } } xs[1]",
    "xs.iter().zip(1..4).filter(|(v, _)| **v > x).map(|(v, k)| v * k as f32).fold(0.0, f32::max)",
    "let g = |a: T, b| -> T { helper(a) + b }; let ys: [T; 2] = from_fn(|i| g(x, xs[i])); ys.map(helper).iter().sum::<T>()",
    "const J: i32 = 7 % 4; use core::f64::consts::PI; x.powi(J).clamp(0.0, PI) * T::from_i32(J << 1) * super::G[0]",
    "(Motor::rotation(p, x) * m).interpolate_straight(m, 0.5).to_cols()[2][1] + p.lerp(p + UP, x).distance(l)",
    "let mut k = 0; let y; while k < 2 { k += 1; for v in &mut xs { *v -= x; } } if (0.0..1.0).contains(&x) { y = x } else { y = xs[k] } y",
    "let r: Pair = (m.grade::<2>().point_part().e12, p.is_finite()); #[cfg(any())] let r = 1; if r.1 ^ cfg!(test) { r.0 } else { (I * e1 + 1).s }",
    "Motor::blend(&[m, Motor::IDENTITY], &xs[1..]).log().velocity_of(p).to_array().windows(2).map(|w| w[0] % w[1]).product()",
    "let mut n = 0; xs.iter().for_each(|&v| if v != x { n += 1 }); 'b: { if xs.iter().all(|v| v.is_nan()) { break 'b x; } n as f32 }",
];

const ARGUMENTS: [&str; 3] = [
    "p = 1, q = 0, r = 1",
    "p = 2, crate = ::a::b,",
    "p = 2, q = 1, geometry = hyperbolic",
];

/// Tokens that the samples lack.
const OTHERS: &str = "0 -1 9 1e308 1e-320 4000000000 340282366920938463463374607431768211456 0.0 'c' \"s\" \
    true _ self Self r#fn match loop move unsafe ref dyn impl as usize u8 i128 f64 () [] {} ? @ $ ~ # . ; \
    iter_mut skip step_by chunks enumerate count any into clone default inverse exp try_inverse Multivector";

struct Mutator {
    state: u64,
    pool: Vec<TokenTree>,
}

impl Mutator {
    fn new(seed: u64) -> Self {
        let mut pool = Vec::new();
        let texts = BODIES.iter().chain(&ARGUMENTS).chain(&[SIGNATURE, OTHERS]);
        let mut pending: Vec<TokenStream> = texts.map(|text| text.parse().unwrap()).collect();
        while let Some(tokens) = pending.pop() {
            for token in tokens {
                if let TokenTree::Group(group) = &token {
                    pending.push(group.stream());
                }
                pool.push(token);
            }
        }
        Self { state: seed, pool }
    }

    fn below(&mut self, count: usize) -> usize {
        self.state = self
            .state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (self.state >> 33) as usize % count
    }

    /// Half of the changes keep the sort of a token, so that many cases get past the parser.
    fn mutated(&mut self, tokens: TokenStream) -> TokenStream {
        let mut tokens = Vec::from_iter(tokens);
        let (at, other) = (self.below(tokens.len().max(1)), self.below(self.pool.len()));
        let mut others = self.pool[other..].iter().chain(&self.pool).cloned();
        let Some(token) = tokens.get(at).cloned() else {
            return others.take(1).collect();
        };
        let any = self.pool[other].clone();
        let like =
            others.find(|other| std::mem::discriminant(other) == std::mem::discriminant(&token));
        match (self.below(8), token) {
            (1.., TokenTree::Group(group)) if self.below(4) > 0 => {
                tokens[at] = Group::new(group.delimiter(), self.mutated(group.stream())).into();
            }
            (0, _) => drop(tokens.remove(at)),
            (1, _) => tokens.insert(at, any),
            (2, _) => tokens[at] = any,
            (3, token) => tokens[at] = Group::new(Delimiter::None, token.into()).into(),
            _ => tokens[at] = like.unwrap_or(any),
        }
        tokens.into_iter().collect()
    }
}

/// How many errors there are, once it is sure that the rest parses.
fn checked(mut tokens: TokenStream, errors: Errors, input: &TokenStream) -> usize {
    tokens.extend(errors.into_compile_errors());
    let count = words(&Vec::from_iter(tokens.clone()))
        .iter()
        .filter(|word| *word == "compile_error")
        .count();
    if count == 0
        && let Err(error) = syn::parse2::<syn::File>(tokens.clone())
    {
        panic!("{input}\ngives\n{tokens}\nwhich does not parse: {error}");
    }
    count
}

/// The number of errors in a module that has this function as a formula.
fn errors_of(catalog: &Catalog, function: &TokenStream) -> usize {
    let (mut errors, items) = (Errors::default(), ITEMS.parse::<TokenStream>().unwrap());
    let input = quote!(mod pga { #items #[formula] #function });
    let mut second = declaration(quote!(p = 1, __round = 2), input, &mut errors).unwrap();
    second_round(&second.arguments, &mut second.module);
    let expand =
        std::panic::AssertUnwindSafe(|| marked_items(catalog, &mut second.module, &mut errors).0);
    let tokens = std::panic::catch_unwind(expand).unwrap_or_else(|_| panic!("on {function}"));
    checked(tokens, errors, function)
}

fn in_a_compilers_stack(work: impl FnOnce(&Catalog) + Send + 'static) {
    let work = || {
        work(&Catalog::new(
            Signature { p: 2, q: 0, r: 1 },
            Geometry::Euclidean,
        ))
    };
    std::thread::Builder::new()
        .stack_size(STACK)
        .spawn(work)
        .unwrap()
        .join()
        .unwrap();
}

fn request(count: usize) -> (Mutator, usize) {
    let request = std::env::var("FUZZ").unwrap_or(format!("1,{count}"));
    let (seed, count) = request.split_once(',').expect("a request is `seed,count`");
    (Mutator::new(seed.parse().unwrap()), count.parse().unwrap())
}

#[test]
fn a_mutated_formula_gives_one_error_or_code() {
    in_a_compilers_stack(|catalog| {
        let (mut mutator, count) = request(1500);
        let mut outcomes = [0; 2];
        for case in 0..count {
            let [mut signature, mut body]: [TokenStream; 2] =
                [SIGNATURE, BODIES[case % BODIES.len()]].map(|text| text.parse().unwrap());
            match mutator.below(8) {
                _ if case < BODIES.len() => {}
                0 => signature = mutator.mutated(signature),
                changes => {
                    (0..changes.div_ceil(3)).for_each(|_| body = mutator.mutated(body.clone()))
                }
            }
            let function = quote!(#signature { #body });
            let errors = errors_of(catalog, &function);
            // The compiler refuses what is not Rust before the macro sees it. An editor may not.
            if syn::parse2::<syn::ItemFn>(function.clone()).is_ok() {
                assert!(
                    errors <= usize::from(case >= BODIES.len()),
                    "{errors} errors in {function}"
                );
                outcomes[errors] += 1;
            }
        }
        assert!(
            outcomes.iter().all(|&outcome| outcome > count / 20),
            "{outcomes:?}"
        );
    });
}

#[test]
fn mutated_arguments_give_one_error_or_code() {
    let ((mut mutator, count), mut expanded) = (request(3000), HashSet::new());
    for case in 0..count {
        let (arguments, mut errors) = (
            mutator.mutated(ARGUMENTS[case % ARGUMENTS.len()].parse().unwrap()),
            Errors::default(),
        );
        let declared = declaration(
            arguments.clone(),
            quote!(
                mod pga {}
            ),
            &mut errors,
        )
        .unwrap();
        // To write another name for `p` is two mistakes.
        let lacks_p = !arguments.to_string().contains("p =");
        assert!(
            errors.count() <= 1 + usize::from(lacks_p),
            "{} errors in {arguments}",
            errors.count()
        );
        let runtime = &declared.arguments.runtime;
        checked(
            quote!(use #runtime as runtime;),
            Errors::default(),
            &arguments,
        );
        // The rest of an expansion depends on these alone, and the larger ones have their own tests.
        if declared.arguments.signature.dimensions() <= 3
            && expanded.insert(declared.arguments.repeated())
        {
            checked(module(declared, &mut errors), errors, &arguments);
        }
    }
}

#[test]
fn whatever_recurses_or_repeats_meets_a_limit() {
    in_a_compilers_stack(|catalog| {
        let repeated = [
            ("-", "x", ""),
            ("!", "flag", ""),
            ("& ", "x", ""),
            ("* ", "x", ""),
            ("&mut ", "x", ""),
            ("|| ", "x", ""),
            ("|a, b| ", "x", ""),
            ("return ", "x", ""),
            ("x = ", "x", ""),
            (".. ", "x", ""),
            ("if ", "flag", " { x } else { x }"),
            ("if flag { x } else ", "{ x }", ""),
            ("", "x", " + x"),
            ("", "x", ".abs()"),
            ("", "x", "?"),
            ("", "x", " as f32"),
            ("", "xs", "[0]"),
            ("", "x", "()"),
            ("x as A<", "T", ">"),
            ("(", "x", ")"),
            ("{", "x", "}"),
            ("- #[a] ", "x", ""),
            ("- - - - - - - - || ", "x", ""),
            ("a::", "x", ""),
        ];
        let types = [
            ("A<", ">"),
            ("A<B, ", ">"),
            ("&'a ", ""),
            ("fn() -> ", ""),
            ("<", " as A>::B"),
            ("dyn A<", ">"),
            ("*const ", ""),
        ];
        for count in [30, 60, 250, 1000, 3000, 9000] {
            let mut bodies = Vec::from_iter(repeated.map(|(before, middle, after)| {
                format!("{}{middle}{}", before.repeat(count), after.repeat(count))
            }));
            bodies.extend(types.map(|(before, after)| {
                format!(
                    "let y: {}T{} = x; y",
                    before.repeat(count),
                    after.repeat(count)
                )
            }));
            bodies.extend([
                format!("let {}y = x; y", "a @ ".repeat(count)),
                format!("use {}b; x", "a::".repeat(count)),
            ]);
            for body in bodies
                .iter()
                .filter(|body| count < 1000 || !body.starts_with(['(', '{']))
            {
                assert!(
                    errors_of(
                        catalog,
                        &format!("{SIGNATURE} {{ {body} }}").parse().unwrap()
                    ) <= 1
                );
            }
        }
        for endless in [
            "while true {} x",
            "for i in 0..4000000000 { } x",
            "for a in 0..200 { for b in 0..200 { for c in 0..200 { } } } x",
            "let f = |g| g(g); f(f)",
            "let f = |g| [g].map(|h| [h].iter().fold(x, |_, k| k(k))); f(f)",
            "let mut y = x; for _ in 0..9000 { if y < x { y = y * y; } } y",
            "let a = [x; 256]; for _ in 0..100000 { let b = a; } x",
            "let a = 0..150000; let b = a.clone().chain(a); let c = b.clone().chain(b); c.sum()",
        ] {
            assert_eq!(
                errors_of(
                    catalog,
                    &format!("{SIGNATURE} {{ {endless} }}").parse().unwrap()
                ),
                1,
                "{endless}"
            );
        }
    });
}
