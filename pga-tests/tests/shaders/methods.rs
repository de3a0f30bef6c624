//! Every method of every `Real` that cannot fail, from the list that the runtime's tables give.

/// In a row, `f64` stands for the scalar, and `bool` for its mask.
macro_rules! cases {
    ($module:ident($($signature:tt)*) $motions:tt $others:tt
     any_real { $(fn $name:ident($($parameter:ident: $type:ty),*) -> $result:ty $body:block)* }
     only_float $not_for_shaders:tt
     only_formula { $(fn $formula:ident($($operand:ident: $of:ty),*) -> $gives:ty $plain:block)* }) => {
        #[pga_runtime::derive_algebra($($signature)*)]
        pub mod $module {
            #[allow(unused_imports)]
            use pga_runtime::prelude::*;

            use crate::cases::Case;
            use crate::counting::Counting;
            use crate::judge::{assert_one_run, assert_right};

            $(#[formula] fn $formula($($operand: $of),*) -> $gives $plain)*

            pub fn cases() -> Vec<Case> {
                vec![
                    $(case!(stringify!($name), [f64 bool] |$($parameter: $type),*| $body, Counting => $body),)*
                    $(case!(stringify!($formula), [f64 bool] |$($operand: $of),*| $formula($($operand),*), f32 => $plain),)*
                ]
            }

            #[test]
            fn every_method_is_a_shader_function() {
                let cases = cases();
                assert_right(&cases);
                // These give a `bool` for all lanes, so each answer is a path of the caller.
                let tests = ["is_finite", "is_ideal", "is_normalized", "is_simple"];
                assert_one_run(cases.iter().filter(|case| !tests.iter().any(|test| case.name.ends_with(test))));
            }
        }
        samples!($module $motions $others);
    };
}

include!("../formulas/methods/cases.rs");
