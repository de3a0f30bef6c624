//! A multivector with a polynomial for each blade.

use super::{Polynomial, Term};
use crate::algebra::{Basis, Blade, BladeMap, Product};

/// The non-zero components of a multivector, sorted by blade.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Multivector {
    components: Vec<(Blade, Polynomial)>,
}

impl Multivector {
    /// Takes each blade at most once.
    pub fn new(mut components: Vec<(Blade, Polynomial)>) -> Self {
        components.retain(|(_, coefficient)| !coefficient.is_zero());
        components.sort_by_key(|component| component.0);
        Self { components }
    }

    /// A constant multiple of one blade.
    pub fn constant(blade: Blade, coefficient: f64) -> Self {
        Self::new(vec![(blade, Polynomial::constant(coefficient))])
    }

    pub fn components(&self) -> &[(Blade, Polynomial)] {
        &self.components
    }

    pub fn blades(&self) -> Vec<Blade> {
        self.components.iter().map(|&(blade, _)| blade).collect()
    }

    pub fn coefficient(&self, blade: Blade) -> &Polynomial {
        static ZERO: Polynomial = Polynomial::ZERO;
        match self
            .components
            .binary_search_by(|component| component.0.cmp(&blade))
        {
            Ok(index) => &self.components[index].1,
            Err(_) => &ZERO,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.components.is_empty()
    }

    pub fn is_scalar(&self) -> bool {
        self.components.iter().all(|&(blade, _)| blade == 0)
    }

    /// The grades that are present, ascending.
    pub fn grades(&self) -> Vec<u32> {
        let mut grades: Vec<u32> = self.components.iter().map(|c| c.0.count_ones()).collect();
        grades.sort_unstable();
        grades.dedup();
        grades
    }

    pub fn filter(&self, keep: impl Fn(Blade) -> bool) -> Self {
        let kept = self.components.iter().filter(|&&(blade, _)| keep(blade));
        Self {
            components: kept.cloned().collect(),
        }
    }

    pub fn grade(&self, grade: u32) -> Self {
        self.filter(|blade| blade.count_ones() == grade)
    }

    pub fn scaled(&self, factor: f64) -> Self {
        Self::new(
            self.components
                .iter()
                .map(|(b, c)| (*b, c.scaled(factor)))
                .collect(),
        )
    }

    pub fn plus(&self, other: &Self) -> Self {
        let mut components = self.components.clone();
        for (blade, coefficient) in &other.components {
            match self
                .components
                .binary_search_by(|component| component.0.cmp(blade))
            {
                Ok(index) => components[index].1 = components[index].1.plus(coefficient),
                Err(_) => components.push((*blade, coefficient.clone())),
            }
        }
        Self::new(components)
    }

    pub fn map(&self, basis: &Basis, map: BladeMap) -> Self {
        let image = |(blade, coefficient): &(Blade, Polynomial)| {
            let (sign, image) = map.of(basis, *blade);
            (image, coefficient.scaled(f64::from(sign)))
        };
        Self::new(self.components.iter().map(image).collect())
    }

    pub fn product(&self, basis: &Basis, product: Product, other: &Self) -> Self {
        let mut sums: Vec<Vec<Term>> = vec![Vec::new(); basis.blades.len()];
        for (a, left) in &self.components {
            for (b, right) in &other.components {
                let (sign, blade) = product.of(basis, *a, *b);
                if sign != 0 {
                    left.push_product(right, f64::from(sign), &mut sums[blade]);
                }
            }
        }
        let mut components = Vec::new();
        for (blade, terms) in sums.into_iter().enumerate() {
            if !terms.is_empty() {
                let sum = Polynomial::from_terms(terms);
                if !sum.is_zero() {
                    components.push((blade, sum));
                }
            }
        }
        Self { components }
    }
}
