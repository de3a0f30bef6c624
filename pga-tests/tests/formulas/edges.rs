//! Formulas and own types at the edges: tiny and wholly null algebras, and odd but legal Rust.

use pga_runtime::derive_algebra;

macro_rules! smallest {
    ($($module:ident($($signature:tt)*) $blade:ident $square:literal;)*) => {$(
        #[derive_algebra($($signature)*)]
        mod $module {
            #[blades($blade, s)]
            pub struct Pair;

            #[formula]
            pub fn power(x: Pair) -> Multivector {
                x * x * x * x * x * x * x * x * x * x * x * x
            }
        }

        #[test]
        fn $module() {
            let x = $module::Pair { $blade: 2_i64, s: 3 };
            let square: i64 = $square;
            let (s, e) = (0..12).fold((1, 0), |(s, e), _| (3 * s + 2 * square * e, 2 * s + 3 * e));
            let actual = $module::power(x.map(pga_tests::wrappers::Packed)).map(|x| x.0);
            assert_eq!((actual.s, actual.$blade), (s, e));
            assert_eq!($module::power(x), actual);
        }
    )*};
}

smallest! {
    dual_numbers(p = 0, r = 1) e0 0;
    split_numbers(p = 1) e1 1;
    complex_numbers(p = 0, q = 1) e1 -1;
    exterior_plane(p = 0, r = 2) e1 0;
}

#[deny(warnings)]
#[derive_algebra(p = 2)]
mod r#mod {
    #![allow(non_camel_case_types)]

    #[blades(r#e1, e2)]
    pub struct r#type;

    #[blades(e1)]
    pub struct r#Wall;

    /// Generated code uses this name, and the next two.
    #[blades(e21)]
    pub struct r#Quad;

    #[blades(e12)]
    pub struct FnMut;

    #[blades(s)]
    pub struct runtime;

    #[deprecated]
    #[blades(e2)]
    pub struct Retired;

    #[formula]
    pub fn r#fn(r#in: r#type, wall: Wall, größe: r#Vector) -> Quad {
        let r#let = r#in + wall;
        r#let ^ größe.r#reverse()
    }
}

#[test]
fn raw_and_taken_names_are_names_like_any_other() {
    use r#mod::{Quad, Vector, Wall, r#fn, r#type};
    let area = r#fn(
        r#type { e1: 1, e2: 2 },
        Wall { e1: 3 },
        Vector { e1: 5, e2: 7 },
    );
    assert_eq!(area, Quad { e21: 2 * 5 - 4 * 7 });
}
