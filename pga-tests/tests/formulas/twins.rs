//! Declares functions twice, to hold a formula to what Rust makes of the same tokens.

/// Each function is a formula in `fused`, and as it stands in `plain`. Both have the `shared` items.
macro_rules! twins {
    ({ $($shared:tt)* } $(fn $name:ident $(<$t:ident>)? ($($parameters:tt)*) -> $result:ty $body:block)*) => {
        $crate::twins::twins! { (p = 2) [Vector] { $($shared)* } $(fn $name $(<$t>)? ($($parameters)*) -> $result $body)* }
    };
    (($($signature:tt)*) [$($type:ident)*] { $($shared:tt)* }
     $(fn $name:ident $(<$t:ident>)? ($($parameters:tt)*) -> $result:ty $body:block)*) => {
        #[pga_runtime::derive_algebra($($signature)*)]
        mod fused {
            $($shared)*
            $(#[formula] pub fn $name $(<$t: pga_runtime::Real>)? ($($parameters)*) -> $result $body)*
        }

        mod plain {
            #[allow(unused_imports)]
            use super::fused::{$($type),*};
            $($shared)*
            $(pub fn $name $(<$t: pga_runtime::Real>)? ($($parameters)*) -> $result $body)*
        }
    };
}
pub(crate) use twins;

/// Asserts that both versions print alike, so that a NaN equals a NaN. The sign of a zero is free.
macro_rules! assert_twins {
    ($($name:ident($($argument:expr),*)),* $(,)?) => {$({
        let expected = plain::$name($($argument),*);
        let [actual, expected] = [fused::$name($($argument),*), expected].map(|x| format!("{x:?} "));
        let unsigned = |text: String| [",", "]", ")", " "].iter().fold(text, |text, end| text.replace(&format!("-0.0{end}"), &format!("0.0{end}")));
        assert_eq!(unsigned(actual), unsigned(expected), "{}{:?}", stringify!($name), ($(&$argument,)*));
    })*};
}
pub(crate) use assert_twins;
