//! All of the runtime's `unsafe` code.
//!
//! The `unsafe_code` lint skips the macros of other crates, so a user may forbid it. An `allow`
//! inside these macros would clash with that. Safe code can call them on any type, so each
//! proves its promise.

#![allow(unsafe_code)]

/// A type that slice operations take: any generated type, an array of coordinates, or one of
/// glam's `Vec2`, `Vec3`, `DVec2` and `DVec3`.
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
    /// Whether the coefficients are the coordinates of a position, in the order of the axes.
    #[doc(hidden)]
    const __IS_POSITION: bool = false;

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
    const __IS_POSITION: bool = true;

    #[inline(always)]
    fn from_fn(f: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(f)
    }
}

/// Takes a feature and its version of glam. `Vec3A` has padding on some targets, so it is not flat.
macro_rules! flat_vectors {
    ($feature:literal $glam:ident) => {
        flat_vectors!($feature $glam: Vec2 f32 2, Vec3 f32 3, DVec2 f64 2, DVec3 f64 3);
    };
    ($feature:literal $glam:ident: $($vector:ident $scalar:ident $len:literal),*) => {$(
        // SAFETY: it is `repr(C)` with a public field for each axis, and `flatten` checks its size.
        #[cfg(feature = $feature)]
        unsafe impl Flat for $glam::$vector {
            type Scalar = $scalar;
            const LEN: usize = $len;
            const IS_AFFINE: bool = true;
            const __IS_POSITION: bool = true;

            #[inline(always)]
            fn from_fn(f: impl FnMut(usize) -> $scalar) -> Self {
                Self::from_array(core::array::from_fn(f))
            }
        }
    )*};
}
flat_vectors!("glam-032" glam_032);
flat_vectors!("glam-033" glam_033);
flat_vectors!("glam-034" glam);

/// A scalar of the greatest alignment, which any `repr(packed)` lowers.
#[doc(hidden)]
#[repr(align(536870912))]
#[derive(Clone, Copy)]
pub struct Widest;

/// Whether no `repr` pads or packs a struct, given it over `u8` and over `Widest`.
#[doc(hidden)]
#[must_use]
pub const fn is_like_an_array<OfBytes, OfWidest>(fields: usize) -> bool {
    size_of::<OfBytes>() == fields
        && align_of::<OfBytes>() == 1
        && align_of::<OfWidest>() == align_of::<Widest>()
}

/// Compiles only for a type that is made of `T` alone.
#[doc(hidden)]
pub const fn require_flat<T, X: Flat<Scalar = T>>() {}

/// Marks a generated type as flat.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_flat {
    ($name:ident $count:literal [$($field:ident)*]) => {
        const _: () = {
            ::core::assert!(
                $crate::__private::is_like_an_array::<$name<u8>, $name<$crate::__private::Widest>>($count),
                "this type must be laid out as an array of its fields; remove its `repr`",
            );
            const fn _fields<T: ::core::marker::Copy>($name { $($field),* }: $name<T>) -> [T; $count] {
                [$($field),*]
            }
        };

        // SAFETY: as proved above, it has `$count` fields, all of type `T` and open to the caller,
        // and it is neither padded nor packed.
        unsafe impl<T: ::core::marker::Copy> $crate::Flat for $name<T> {
            type Scalar = T;
            const LEN: usize = $count;
            const IS_AFFINE: bool = <Self as Element<$count>>::FIXED.is_some();
            const __IS_POSITION: bool =
                ::core::matches!(::core::stringify!($name).as_bytes(), b"Position");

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
    (Zeroable $name:ident) => {
        $crate::__pga_bytemuck! { @flat $name }
        // SAFETY: every field is a `T`, for which all zeros are valid.
        unsafe impl<T: $crate::__private::integrations::bytemuck::Zeroable>
            $crate::__private::integrations::bytemuck::Zeroable for $name<T>
        {
        }
    };
    (Pod $name:ident) => {
        $crate::__pga_bytemuck! { @flat $name }
        // SAFETY: a flat type has no padding, and is valid with any scalars in it.
        unsafe impl<T: $crate::__private::integrations::bytemuck::Pod>
            $crate::__private::integrations::bytemuck::Pod for $name<T>
        {
        }
    };
    (@flat $name:ident) => {
        const _: () = {
            const fn _is_flat<T: ::core::marker::Copy>() {
                $crate::__private::require_flat::<T, $name<T>>();
            }
        };
    };
}

/// The coefficients of all the items. Vector loads need them as one slice.
#[inline(always)]
pub fn flatten<X: Flat>(items: &[X]) -> &[X::Scalar] {
    const {
        assert!(
            size_of::<X>() == X::LEN * size_of::<X::Scalar>()
                && align_of::<X>() >= align_of::<X::Scalar>(),
            "a `Flat` type must have the size and the alignment of an array of its scalars"
        );
    }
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

/// The item whose coefficients are the first of these `lanes`, copied as one block.
#[inline(always)]
pub fn from_lanes<X: Flat, const N: usize>(lanes: [[X::Scalar; 4]; N]) -> X {
    const { assert!(size_of::<X>() <= size_of::<[[X::Scalar; 4]; N]>()) };
    // SAFETY: there are enough scalars, and `Flat` promises that any make a valid item.
    unsafe { core::mem::transmute_copy(&lanes) }
}

/// Two lanes of `a` and two of `b` in a constant pattern, which `fearless_simd` lacks for SSE2.
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
pub fn shuffle<const CONTROL: i32>(a: [f32; 4], b: [f32; 4]) -> [f32; 4] {
    use core::arch::x86_64::{__m128, _mm_shuffle_ps};
    use core::mem::transmute;
    // SAFETY: the target has SSE, and `__m128` is four `f32` with no invalid values.
    unsafe {
        let (a, b) = (
            transmute::<[f32; 4], __m128>(a),
            transmute::<[f32; 4], __m128>(b),
        );
        transmute::<__m128, [f32; 4]>(_mm_shuffle_ps::<CONTROL>(a, b))
    }
}

/// The same lanes, out of a register that the optimiser cannot see into.
#[cfg(all(feature = "simd", target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
pub fn settled(lanes: [f32; 4]) -> [f32; 4] {
    use core::arch::x86_64::__m128;
    use core::mem::transmute;
    // SAFETY: as for `shuffle`, and the assembly is empty.
    unsafe {
        let mut register = transmute::<[f32; 4], __m128>(lanes);
        if cfg!(not(miri)) {
            core::arch::asm!("/* {0} */", inout(xmm_reg) register, options(pure, nomem, nostack, preserves_flags));
        }
        transmute::<__m128, [f32; 4]>(register)
    }
}
