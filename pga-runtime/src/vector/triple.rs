//! Vectors of space that stay in one register, for formulas that are a chain of cross products.

use core::ops::{Add, Div, Mul, Sub};

use super::{add, cross, difference, divide, dot, resized, scaled};
use crate::scalar::Real;
use crate::simd::Quad;

/// Three coordinates. Where four lanes are not one register, it works on those three alone.
#[derive(Clone, Copy)]
pub struct Triple<T>(Quad<T>);

impl<T: Real> Triple<T> {
    /// The vector with these coordinates.
    #[inline(always)]
    pub fn new(coords: [T; 3]) -> Self {
        Self(if T::__PACKS_IN_ONE {
            Quad::load(&coords, 0)
        } else {
            Quad(resized(coords))
        })
    }

    /// The first three of six `values`, and the last three.
    #[inline(always)]
    pub fn halves(values: [T; 6]) -> (Self, Self) {
        let [x, y, z, u, v, w] = values;
        if !T::__PACKS_IN_ONE {
            return (Self::new([x, y, z]), Self::new([u, v, w]));
        }
        let (first, rest) = (Quad::load(&values, 0), Quad::load(&values, 4));
        (Self(first), Self(rest.yxyy().with_xw(first.wwww())))
    }

    /// The coordinates.
    #[inline(always)]
    pub fn coords(self) -> [T; 3] {
        let [x, y, z, _] = self.0.0;
        [x, y, z]
    }

    /// The dot product, never fused.
    #[inline(always)]
    pub fn dot(self, other: Self) -> T {
        if !T::__PACKS_IN_ONE {
            return dot(self.coords(), other.coords());
        }
        let terms = self.0.times(other.0);
        terms.plus(terms.yyyy()).plus(terms.zwzw()).0[0]
    }

    /// The square of the length.
    #[inline(always)]
    pub fn squared(self) -> T {
        self.dot(self)
    }

    /// The cross product.
    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        if !T::__PACKS_IN_ONE {
            return Self::new(cross(self.coords(), other.coords()));
        }
        let (a, b) = (self.0, other.0);
        Self(a.times(b.yzxw()).minus_product(a.yzxw(), b).yzxw())
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $rhs:ty: |$other:ident| $in_lanes:ident($lanes:expr), $plain:ident($coords:expr);)*) => {$(
        impl<T: Real> $name<$rhs> for Triple<T> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $other: $rhs) -> Self {
                if T::__PACKS_IN_ONE {
                    Self(self.0.$in_lanes($lanes))
                } else {
                    Self::new($plain(self.coords(), $coords))
                }
            }
        }
    )*};
}

operators! {
    Add add Self: |other| plus(other.0), add(other.coords());
    Sub sub Self: |other| minus(other.0), difference(other.coords());
    Mul mul T: |factor| times(Quad([factor; 4])), scaled(factor);
    Div div T: |divisor| over(Quad([divisor; 4])), divide(divisor);
}
