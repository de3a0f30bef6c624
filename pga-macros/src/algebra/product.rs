//! The products and linear maps of an algebra, on single blades.

use super::{Basis, Blade};

/// A bilinear product. All but the regressive one keep some terms of the geometric product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Product {
    Geometric,
    Outer,
    Regressive,
    Inner,
    LeftContraction,
    RightContraction,
    Commutator,
    Anticommutator,
}

impl Product {
    /// The product of two blades, as a sign (0 if it vanishes) and a blade.
    pub fn of(self, basis: &Basis, a: Blade, b: Blade) -> (i8, Blade) {
        let kept = match self {
            Self::Geometric => true,
            Self::Outer => a & b == 0,
            Self::Inner => a & b == a || a & b == b,
            Self::LeftContraction => a & b == a,
            Self::RightContraction => a & b == b,
            Self::Commutator => basis.sign(a, b) != basis.sign(b, a),
            Self::Anticommutator => basis.sign(a, b) == basis.sign(b, a),
            Self::Regressive => {
                let (sign_a, dual_a) = BladeMap::Dual.of(basis, a);
                let (sign_b, dual_b) = BladeMap::Dual.of(basis, b);
                let (sign_meet, meet) = Self::Outer.of(basis, dual_a, dual_b);
                let (sign_join, join) = BladeMap::Undual.of(basis, meet);
                return (sign_a * sign_b * sign_meet * sign_join, join);
            }
        };
        (if kept { basis.sign(a, b) } else { 0 }, a ^ b)
    }

    /// The blades that the product can have, given those of its operands.
    pub fn support(self, basis: &Basis, left: &[Blade], right: &[Blade]) -> Vec<Blade> {
        let mut reached = vec![false; basis.blades.len()];
        for &a in left {
            for &b in right {
                let (sign, blade) = self.of(basis, a, b);
                reached[blade] |= sign != 0;
            }
        }
        basis.select(|blade| reached[blade])
    }
}

/// A linear map that sends each blade to plus or minus one blade.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BladeMap {
    Negate,
    Reverse,
    Involute,
    Dual,
    Undual,
}

impl BladeMap {
    /// The image of a blade, as a sign and a blade.
    pub fn of(self, basis: &Basis, blade: Blade) -> (i8, Blade) {
        let complement = basis.pseudoscalar() ^ blade;
        let negative_if = |negative: bool| (if negative { -1 } else { 1 }, blade);
        match self {
            Self::Negate => negative_if(true),
            Self::Reverse => negative_if(blade.count_ones() & 2 != 0),
            Self::Involute => negative_if(blade.count_ones() & 1 != 0),
            Self::Dual => (basis.sign(blade, complement), complement),
            Self::Undual => (basis.sign(complement, blade), complement),
        }
    }
}
