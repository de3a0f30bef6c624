//! The helpers that need no large crate, which lets `.ci/targets` build them alone for any target.

/// A small seeded generator (`SplitMix64`), for sweeps that need no shrinking.
#[derive(Clone, Debug)]
pub struct Random(pub u64);

impl Random {
    /// The next 64 bits.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// A number from -1 to 1.
    pub fn real(&mut self) -> f64 {
        (self.bits() >> 11) as f64 / (1u64 << 52) as f64 - 1.0
    }

    /// `N` numbers from -1 to 1.
    pub fn reals<const N: usize>(&mut self) -> [f64; N] {
        std::array::from_fn(|_| self.real())
    }

    /// `N` integers from -9 to 9, none of them zero.
    pub fn integers<const N: usize>(&mut self) -> [i64; N] {
        std::array::from_fn(|_| match (self.bits() % 18) as i64 - 9 {
            0 => 9,
            other => other,
        })
    }
}

/// Asserts that each number is within `tolerance` of its counterpart. NaN fails.
#[track_caller]
pub fn assert_close<T: Copy + Into<f64>, const N: usize>(
    actual: [T; N],
    expected: [f64; N],
    tolerance: f64,
) {
    let actual = actual.map(Into::into);
    let is_close = |(a, e): (&f64, &f64)| approx::abs_diff_eq!(a, e, epsilon = tolerance);
    assert!(
        actual.iter().zip(&expected).all(is_close),
        "got {actual:?}, expected {expected:?} within {tolerance:e}"
    );
}

/// Compiles its items twice, in modules `single` and `double`, with `F` as `f32` and as `f64`.
///
/// `EPSILON` is the machine epsilon of `F`, as an `f64`.
#[macro_export]
macro_rules! in_both_precisions {
    (@module $module:ident $float:ident $($item:item)*) => {
        #[allow(clippy::unnecessary_cast, clippy::useless_conversion, clippy::excessive_precision, reason = "needed in one precision")]
        mod $module {
            #[allow(unused_imports)]
            use super::*;
            type F = $float;
            #[allow(dead_code)]
            const EPSILON: f64 = $float::EPSILON as f64;
            $($item)*
        }
    };
    ($($item:item)*) => {
        $crate::in_both_precisions!(@module single f32 $($item)*);
        $crate::in_both_precisions!(@module double f64 $($item)*);
    };
}
