//! Joins with a `Position`, which keep their digits far from the origin.
//!
//! The plain join finds where a flat lies from products of two coordinates, whose rounding
//! grows with the square of the distance. But a flat through `p` is `(e0 ∧ w) & p`, where `w` is
//! its weight: its direction or its normal. So floats compute that first, and the rest from it.

use super::evaluate::Evaluator;
use crate::algebra::{Blade, BladeMap, Geometry, Product};
use crate::symbolic::Multivector;

/// The hyperplane at infinity.
const E0: Blade = 1;

impl Evaluator<'_> {
    /// The join of two named values. If one is a position, swapping them changes only signs.
    pub(super) fn join(&mut self, a: &Multivector, b: &Multivector) -> Multivector {
        let whole = self.product(a, Product::Regressive, b);
        match (self.is_position(a), self.is_position(b)) {
            (false, false) => whole,
            // Both ends give the same midpoint, so `a & b` is exactly `-(b & a)`.
            (true, true) => self.through(&whole, &a.plus(b).scaled(0.5)),
            (false, true) => self.through(&whole, b),
            // Two points give sums of two terms, which round alike in either order.
            (true, false) if a.grades() == b.grades() => self.through(&whole, a),
            (true, false) => {
                let swapped = self.join(b, a);
                let is_odd = self.catalog.basis.signature.p & 1 == 1;
                self.map(&swapped, BladeMap::Involute)
                    .scaled(if is_odd { -1.0 } else { 1.0 })
            }
        }
    }

    fn is_position(&self, value: &Multivector) -> bool {
        let basis = &self.catalog.basis;
        self.catalog.geometry == Geometry::Euclidean
            && value.coefficient(basis.pseudoscalar() ^ E0).as_constant() == Some(1.0)
            && value.grades() == [basis.signature.p]
    }

    /// Names `flat`, which passes through the position `anchor`.
    fn through(&mut self, flat: &Multivector, anchor: &Multivector) -> Multivector {
        let basis = &self.catalog.basis;
        let weight = self.recipe.stage(&[flat.filter(|b| !basis.is_ideal(b))]);
        let plain = flat.filter(|blade| basis.is_ideal(blade));
        if plain.is_zero() {
            return weight;
        }
        let anchor = self.recipe.stage(std::slice::from_ref(anchor));
        let ideal = self.product(&Multivector::constant(E0, 1.0), Product::Outer, &weight);
        let anchored = self.product(&ideal, Product::Regressive, &anchor);
        let offset = self.recipe.stage(std::slice::from_ref(&plain));
        for (blade, name) in offset.components() {
            let (plain, form) = (plain.coefficient(*blade), anchored.coefficient(*blade));
            if let Some((variable, _)) = name.as_variable()
                && !plain.is_trivial()
                && form != plain
            {
                self.recipe.float_forms.push((variable, form.clone()));
            }
        }
        weight.plus(&offset)
    }
}
