//! All of the runtime's `unsafe` code.
//!
//! The `unsafe_code` lint skips the macros of other crates, so a user may forbid it. An `allow`
//! inside these macros would clash with that.

#![allow(unsafe_code)]

/// A type that slice operations take: any generated type, or an array of coordinates.
///
/// # Safety
///
/// It must be laid out as `[Self::Scalar; Self::LEN]`, and be valid with any scalars in it.
/// Leave implementing it to the macro: it may gain items.
pub unsafe trait Flat: Copy {
    /// The type of the coefficients.
    type Scalar: Copy;
    /// How many are stored.
    const LEN: usize;
    /// Whether a further one is fixed at 1, so that motions act on the stored ones affinely.
    const IS_AFFINE: bool;

    /// The value whose coefficient at each index is `f` of that index.
    fn from_fn(f: impl FnMut(usize) -> Self::Scalar) -> Self;

    /// The coefficients.
    #[inline(always)]
    fn as_slice(&self) -> &[Self::Scalar] {
        flatten(core::slice::from_ref(self))
    }
}

// SAFETY: it is the array itself.
unsafe impl<T: Copy, const N: usize> Flat for [T; N] {
    type Scalar = T;
    const LEN: usize = N;
    const IS_AFFINE: bool = true;

    #[inline(always)]
    fn from_fn(f: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(f)
    }
}

/// Marks a generated type as flat.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_flat {
    ($name:ident $count:tt) => {
        // SAFETY: the macro's structs are `repr(C)`, with `$count` public fields of type `T`.
        unsafe impl<T: Copy> Flat for $name<T> {
            type Scalar = T;
            const LEN: usize = $count;
            const IS_AFFINE: bool = <Self as Element<$count>>::FIXED.is_some();

            #[inline(always)]
            fn from_fn(f: impl FnMut(usize) -> T) -> Self {
                Self::from_array(::core::array::from_fn(f))
            }
        }
    };
}

/// Lets `bytemuck` cast a generated type to and from bytes.
#[cfg(feature = "bytemuck")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_bytemuck {
    ($name:ident) => {
        const _: () = {
            use $crate::__private::integrations::bytemuck;

            // SAFETY: every field is a `T`, for which all zeros are valid.
            unsafe impl<T: bytemuck::Zeroable> bytemuck::Zeroable for $name<T> {}

            // SAFETY: the struct is `repr(C)` and every field is a `T`, so it has no padding. Any
            // bits are valid for each field, and no unsafe code relies on an element's values.
            unsafe impl<T: bytemuck::Pod> bytemuck::Pod for $name<T> {}
        };
    };
}

/// The coefficients of all the items. Vector loads need them as one slice.
#[inline(always)]
pub fn flatten<X: Flat>(items: &[X]) -> &[X::Scalar] {
    let len = items
        .len()
        .checked_mul(X::LEN)
        .expect("only zero-sized scalars can be so many");
    // SAFETY: `Flat` promises `LEN` scalars in each item and nothing else.
    unsafe { core::slice::from_raw_parts(items.as_ptr().cast(), len) }
}

/// The same, to write to.
#[cfg(feature = "simd")]
#[inline(always)]
pub fn flatten_mut<X: Flat>(items: &mut [X]) -> &mut [X::Scalar] {
    let len = flatten(items).len();
    // SAFETY: as for `flatten`, and `Flat` promises that any scalars make a valid item.
    unsafe { core::slice::from_raw_parts_mut(items.as_mut_ptr().cast(), len) }
}

/// A shuffle with a constant pattern, which `fearless_simd` lacks for SSE2.
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
pub fn shuffle<const CONTROL: i32>(lanes: [f32; 4]) -> [f32; 4] {
    use core::arch::x86_64::{__m128, _mm_shuffle_ps};
    use core::mem::transmute;
    // SAFETY: the target has SSE, `__m128` is four `f32` with no invalid values, and the assembly is empty.
    unsafe {
        let mut register = transmute::<[f32; 4], __m128>(lanes);
        // Before AVX, LLVM would load this lane again on its own, which is slower than a copy.
        if CONTROL == 0xff && cfg!(not(any(target_feature = "avx", miri))) {
            core::arch::asm!("/* {0} */", inout(xmm_reg) register, options(pure, nomem, nostack, preserves_flags));
        }
        transmute::<__m128, [f32; 4]>(_mm_shuffle_ps::<CONTROL>(register, register))
    }
}
