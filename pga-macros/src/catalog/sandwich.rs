//! Sandwiches and transforms, in several equal forms for the optimiser to choose from.

use super::evaluate::{Evaluator, Value};
use crate::algebra::{BladeMap, Geometry};
use crate::symbolic::Multivector;

/// Ways to write `a b r`, where `n` is `a r`. The last also needs `r a` to be `n`.
///
/// For a unit versor `n` is 1, and what is left of the later forms has far fewer
/// terms than the first, because the parts of `a` that commute with `b` drop out.
pub const FORMS: [&str; 4] = [
    "a * b * r",
    "b * n + 2 * a.commutator(b) * r",
    "2 * a.anticommutator(b) * r - b * n",
    "b * n + 2 * (a * b).commutator(r)",
];

/// The most terms spent on finding components that cancel.
const EXPANSION_BUDGET: usize = 20_000;

impl Evaluator<'_> {
    /// `(-1)^(kl) a b ~a`, in the smallest type that holds the grades of `b`.
    pub(super) fn sandwich(&mut self, a: &Value, b: &Value) -> Result<Value, String> {
        let mut whole = self.whole_sandwich(a, b)?;
        // Only with two null vectors can a whole sandwich vanish by cancellation.
        if self.catalog.basis.signature.r >= 2 {
            whole = whole.filter(|blade| {
                let mut budget = EXPANSION_BUDGET;
                let expanded = self.recipe.expand(whole.coefficient(blade), &mut budget);
                expanded.is_none_or(|polynomial| !polynomial.is_zero())
            });
        }
        // A versor keeps grades. The others come only from an `a` that is not one.
        let grades = b.element.grades();
        let kept = whole.filter(|blade| grades.contains(&blade.count_ones()));
        let element = if kept.is_scalar() {
            kept
        } else {
            let blades = self.catalog.types[self.catalog.type_of(&kept, &[])].blades();
            whole.filter(|blade| blades.contains(&blade))
        };
        Ok(Value {
            element,
            is_unit: a.is_unit && b.is_unit,
        })
    }

    /// `(-1)^(kl) a b ~a`, with the grades that only an `a` that is no versor gives.
    pub fn whole_sandwich(&mut self, a: &Value, b: &Value) -> Result<Multivector, String> {
        let reverse = self.map(&a.element, BladeMap::Reverse);
        let involuted = self.map(&b.element, BladeMap::Involute);
        Ok(match is_odd(&a.element) {
            Some(odd) => {
                let b = if odd { &involuted } else { &b.element };
                if a.is_unit {
                    self.conjugate_by_grade(&a.element, b, &reverse, false)?
                } else {
                    let square = self.times(&a.element, &reverse);
                    self.conjugate([&a.element, b, &reverse, &square], &[0, 1], None)?
                }
            }
            None => {
                let even = self.times(&a.element.filter(|x| x.count_ones() & 1 == 0), &b.element);
                let odd = self.times(&a.element.filter(|x| x.count_ones() & 1 == 1), &involuted);
                self.times(&even.plus(&odd), &reverse)
            }
        })
    }

    /// The sandwich with the norm of `a` divided out, and the orientation that a matrix gives.
    pub(super) fn transform(&mut self, a: &Value, b: &Value) -> Result<Value, String> {
        let odd = is_odd(&a.element).ok_or("only an even or an odd element can transform")?;
        let mut right = self.map(&a.element, BladeMap::Reverse);
        if !a.is_unit {
            let square = self.times(&a.element, &right).grade(0);
            if square.is_zero() {
                return Err("this element squares to zero, so it cannot transform".to_owned());
            }
            let square = self.recipe.stage(&[square]);
            right = self.recipe.divide(&right, square.coefficient(0));
        }
        let mut operand = b.element.clone();
        if odd {
            operand = self.map(&operand, BladeMap::Involute);
            if matches!(b.element.grades()[..], [grade] if self.catalog.mirrors_flip(grade)) {
                operand = operand.scaled(-1.0);
            }
        }
        let element = self.conjugate_by_grade(&a.element, &operand, &right, !a.is_unit)?;
        Ok(Value {
            element,
            is_unit: b.is_unit,
        })
    }

    /// `a b r` for a versor `a` whose inverse is `r`, exactly or but for its drift.
    fn conjugate_by_grade(
        &mut self,
        a: &Multivector,
        b: &Multivector,
        r: &Multivector,
        is_exact: bool,
    ) -> Result<Multivector, String> {
        let one = Multivector::constant(0, 1.0);
        // Where `n` only should be 1, the forms 1 and 3 still agree, and hardly move `b` if `a`
        // hardly does. So a motion has no other, whichever its scalar and packed programs take.
        let forms: &[usize] = match is_odd(a) {
            Some(true) => &[1, 2],
            _ if is_exact => &[1, 2, 3],
            _ => &[1, 3],
        };
        let mut sum = Multivector::default();
        for grade in b.grades() {
            sum = sum.plus(&self.conjugate([a, &b.grade(grade), r, &one], forms, Some(grade))?);
        }
        Ok(sum)
    }

    /// One stage with some of `FORMS`, for the values of `a`, `b`, `r` and `n`.
    fn conjugate(
        &mut self,
        values: [&Multivector; 4],
        forms: &[usize],
        grade: Option<u32>,
    ) -> Result<Multivector, String> {
        let [a, b, r, n] = values.map(|value| self.named(&value.clone().into()));
        let scope = [("a", &a), ("b", &b), ("r", &r), ("n", &n)];
        let mut results = Vec::new();
        for &form in forms {
            let form = &self.catalog.sandwich_forms[form];
            let result = self.evaluate(form, &scope)?.element;
            results.push(grade.map_or_else(|| result.clone(), |grade| result.grade(grade)));
        }
        // A weight that one form only copies must not pick up the rounding of another.
        let copies = |form: &Multivector| {
            let components = form.components().iter();
            components.filter(|c| c.1.as_variable().is_some()).count()
        };
        let most = results.iter().map(copies).max();
        results.retain(|form| grade.is_none() || Some(copies(form)) == most);
        Ok(self.recipe.stage(&results))
    }
}

impl super::Catalog {
    /// Whether `transform` by a mirror undoes the sign that the sandwich gives this grade.
    ///
    /// It does for points, so that they keep their weight, and for all that is joined
    /// from them, but not for hyperplanes, whose normals are mirrored.
    pub(super) fn mirrors_flip(&self, grade: u32) -> bool {
        let point_grade = self.basis.signature.dimensions() - 1;
        self.geometry != Geometry::Abstract && (grade >= 2 || grade == point_grade)
    }
}

/// Whether the grades are odd, if they are all of one parity.
fn is_odd(element: &Multivector) -> Option<bool> {
    let odd = element
        .components()
        .iter()
        .filter(|c| c.0.count_ones() & 1 == 1)
        .count();
    (odd == 0 || odd == element.components().len()).then_some(odd != 0)
}
