//! The scalar that a pair kernel runs on, with an item in each lane.

use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use fearless_simd::prelude::*;

use crate::scalar::Scalar;
use crate::simd::Native;
use crate::simd::halves::fuses;

/// A vector as a `Scalar`. A vector cannot exist before the CPU is detected, so `ZERO`
/// and the other constants stay integers until they meet one. The compiler folds all this away.
#[derive(Clone, Copy)]
pub enum Register<V, S> {
    Vector(V),
    /// Not yet multiplied, so that an addition can fuse with it.
    Product(V, V),
    Constant(i32, PhantomData<S>),
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Register<V, S> {
    #[inline(always)]
    pub fn vector(self, simd: S) -> V {
        match self {
            Self::Vector(vector) => vector,
            Self::Product(a, b) => a * b,
            Self::Constant(value, _) => V::splat(simd, V::Element::from_i32(value)),
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Add for Register<V, S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, rhs: Self) -> Self {
        match (self, rhs) {
            (Self::Constant(a, _), Self::Constant(b, _)) => Self::from_i32(a + b),
            (other, Self::Product(a, b)) | (Self::Product(a, b), other) => {
                Self::Vector(a.mul_add(b, other.vector(a.token())))
            }
            (other, Self::Vector(a)) | (Self::Vector(a), other) => {
                Self::Vector(other.vector(a.token()) + a)
            }
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Sub for Register<V, S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, rhs: Self) -> Self {
        match (self, rhs) {
            // A negation is free only within a fused instruction.
            (Self::Vector(known) | Self::Product(known, _), _) if !fuses(known.token()) => {
                Self::Vector(self.vector(known.token()) - rhs.vector(known.token()))
            }
            _ => self.add(rhs.neg()),
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Mul for Register<V, S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, rhs: Self) -> Self {
        match (self, rhs) {
            (Self::Constant(a, _), Self::Constant(b, _)) => Self::from_i32(a * b),
            (Self::Vector(known) | Self::Product(known, _), _)
            | (_, Self::Vector(known) | Self::Product(known, _)) => {
                Self::Product(self.vector(known.token()), rhs.vector(known.token()))
            }
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Neg for Register<V, S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        match self {
            Self::Vector(vector) => Self::Vector(-vector),
            Self::Product(a, b) => Self::Product(-a, b),
            Self::Constant(value, _) => Self::from_i32(-value),
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Scalar for Register<V, S> {
    const ZERO: Self = Self::Constant(0, PhantomData);
    const ONE: Self = Self::Constant(1, PhantomData);

    #[inline(always)]
    fn from_i32(value: i32) -> Self {
        Self::Constant(value, PhantomData)
    }
}
