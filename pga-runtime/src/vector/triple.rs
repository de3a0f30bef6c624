//! Vectors of space that stay in one register, for formulas that are a chain of cross products.

use core::ops::{Add, Div, Mul, Sub};

use super::{add, cross, difference, divide, resized, scaled, stretch};
use crate::scalar::{Mask, Real};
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

    /// The first three of four `values`, and the last.
    #[inline(always)]
    pub fn and_last(values: [T; 4]) -> (Self, T) {
        let lanes = Quad::load(&values, 0);
        let lanes = if T::__PACKS_IN_ONE {
            lanes.settled()
        } else {
            lanes
        };
        (Self(lanes), lanes.0[3])
    }

    /// The first three of six `values`, and the last three.
    #[inline(always)]
    pub fn halves(values: [T; 6]) -> (Self, Self) {
        let [x, y, z, u, v, w] = values;
        if !T::__PACKS_IN_ONE {
            return (Self::new([x, y, z]), Self::new([u, v, w]));
        }
        let ((first, u), Quad([v, w, ..])) = (Self::and_last([x, y, z, u]), Quad::load(&values, 4));
        // This order takes one shuffle, and is one that a cross product needs.
        (first, Self(Quad([v, w, u, u]).settled().zxyw()))
    }

    /// The inverse of `and_last`.
    #[inline(always)]
    pub fn followed_by(self, last: T) -> [T; 4] {
        let [x, y, z] = self.coords();
        if !T::__PACKS_IN_ONE {
            return [x, y, z, last];
        }
        self.0.with_w(Quad([last; 4])).0
    }

    /// The inverse of `halves`.
    #[inline(always)]
    pub fn joined(self, rest: Self) -> [T; 6] {
        let ([x, y, z], [u, v, w]) = (self.coords(), rest.coords());
        if !T::__PACKS_IN_ONE {
            return [x, y, z, u, v, w];
        }
        let rest = rest.0.yzxx().settled();
        Quad::store([self.0.with_w(rest), rest])
    }

    /// The coordinates.
    #[inline(always)]
    pub fn coords(self) -> [T; 3] {
        let [x, y, z, _] = self.0.0;
        [x, y, z]
    }

    /// The sum of the coordinates.
    #[inline(always)]
    pub fn sum(self) -> T {
        let ([x, y, z], terms) = (self.coords(), self.0);
        if !T::__PACKS_IN_ONE {
            return x + y + z;
        }
        terms.plus(terms.yyyy()).plus(terms.zwzw()).0[0]
    }

    /// The dot product, never fused.
    #[inline(always)]
    pub fn dot(self, other: Self) -> T {
        (self * other).sum()
    }

    /// The dot products of two pairs, which share their shuffles.
    #[inline(always)]
    pub fn dots([(a, b), (c, d)]: [(Self, Self); 2]) -> [T; 2] {
        if !T::__PACKS_IN_ONE {
            return [a.dot(b), c.dot(d)];
        }
        let (Quad(p), Quad(q)) = (a.0.times(b.0), c.0.times(d.0));
        let (low, high) = (
            Quad([p[0], q[0], p[1], q[1]]).settled(),
            Quad([p[2], q[2], p[3], q[3]]),
        );
        let Quad([first, second, ..]) = low.plus(low.zwzw()).plus(high);
        [first, second]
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

    /// The coordinates in the order y, z, x.
    #[inline(always)]
    pub fn cycled(self) -> Self {
        Self(self.0.yzxw())
    }

    /// Whether each coordinate is less than that of `other`.
    #[inline(always)]
    pub fn is_below(self, other: Self) -> bool {
        let (a, b) = (self.coords(), other.coords());
        (a[0].less_than(b[0]) & a[1].less_than(b[1]) & a[2].less_than(b[2])).all()
    }

    /// The square root of each coordinate.
    #[inline(always)]
    pub fn roots(self) -> Self {
        let Quad([x, y, z, w]) = self.0;
        if !T::__PACKS_IN_ONE {
            return Self::new([x.sqrt(), y.sqrt(), z.sqrt()]);
        }
        Self(Quad([x.sqrt(), y.sqrt(), z.sqrt(), w.sqrt()]).settled())
    }
}

#[inline(always)]
fn quotients<T: Real>([a, b, c]: [T; 3], [x, y, z]: [T; 3]) -> [T; 3] {
    [a / x, b / y, c / z]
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
    Mul mul Self: |other| times(other.0), stretch(other.coords());
    Mul mul T: |factor| times(Quad([factor; 4])), scaled(factor);
    Div div Self: |other| over(other.0), quotients(other.coords());
    Div div T: |divisor| over(Quad([divisor; 4])), divide(divisor);
}
