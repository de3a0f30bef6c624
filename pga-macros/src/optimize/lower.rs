//! Factors polynomials into a program, computing only what the outputs need.

#[cfg(feature = "formulas")]
mod fuse;
#[cfg(feature = "formulas")]
mod one_by_one;
#[cfg(feature = "formulas")]
mod search;

#[cfg(feature = "formulas")]
pub use fuse::Programs;

use super::graph::{Graph, Program, Signed};
use crate::symbolic::{Monomial, Polynomial, Recipe, Source, Step, Term, Variable};

/// The program for `outputs`, with the form of each stage that `choices` gives.
pub fn lower(recipe: &Recipe, choices: &[usize], outputs: &[Polynomial]) -> Program {
    let count = recipe.variables.len();
    let mut lowering = Lowering {
        graph: Graph::new(),
        values: vec![None; count],
        tally: vec![0; count],
    };
    let needed = needed_variables(recipe, choices, outputs);
    for (variable, &(source, blade)) in recipe.variables.iter().enumerate() {
        if !needed[variable] {
            continue;
        }
        let value = match source {
            Source::Input { parameter, field } => lowering.graph.input(parameter, field),
            Source::Stage { stage, component } => {
                let value = lowering.component(&recipe.stages[stage], choices[stage], component);
                lowering.graph.label(value, stage, blade);
                value
            }
        };
        lowering.values[variable] = Some(value);
    }
    let outputs = outputs
        .iter()
        .map(|output| lowering.polynomial(output.terms()))
        .collect();
    lowering.graph.finish(outputs)
}

/// Whether each variable has a bearing on the outputs.
pub fn needed_variables(recipe: &Recipe, choices: &[usize], outputs: &[Polynomial]) -> Vec<bool> {
    fn mark(polynomial: &Polynomial, needed: &mut [bool]) {
        for term in polynomial.terms() {
            let mut monomial = term.monomial;
            while let Some((variable, rest)) = monomial.split_first() {
                needed[variable] = true;
                monomial = rest;
            }
        }
    }
    let mut needed = vec![false; recipe.variables.len()];
    outputs.iter().for_each(|output| mark(output, &mut needed));
    for variable in (0..needed.len()).rev() {
        if let (true, Source::Stage { stage, component }) =
            (needed[variable], recipe.variables[variable].0)
        {
            match &recipe.stages[stage] {
                Step::Forms(forms) => mark(&forms[choices[stage]][component], &mut needed),
                Step::Quotients {
                    numerators,
                    denominator,
                } => {
                    mark(&numerators[component], &mut needed);
                    mark(denominator, &mut needed);
                }
            }
        }
    }
    needed
}

struct Lowering {
    graph: Graph,
    values: Vec<Option<Signed>>,
    /// Scratch space for counting variables; all zero between calls.
    tally: Vec<u32>,
}

impl Lowering {
    fn component(&mut self, step: &Step, form: usize, component: usize) -> Signed {
        match step {
            Step::Forms(forms) => self.polynomial(forms[form][component].terms()),
            Step::Quotients {
                numerators,
                denominator,
            } => {
                let numerator = self.polynomial(numerators[component].terms());
                let denominator = self.polynomial(denominator.terms());
                self.graph.divide(numerator, denominator)
            }
        }
    }

    /// Multiplies once by each distinct coefficient: `2ab + 2cd` is `2(ab + cd)`.
    fn polynomial(&mut self, terms: &[Term]) -> Signed {
        if terms.is_empty() {
            return self.graph.constant(0.0);
        }
        let mut parts = Vec::new();
        let mut remaining = terms.to_vec();
        while !remaining.is_empty() {
            let magnitude = remaining[0].coefficient.abs();
            let (mut alike, mut others) = (Vec::with_capacity(remaining.len()), Vec::new());
            for &term in &remaining {
                let is_alike = term.coefficient.abs().to_bits() == magnitude.to_bits();
                if is_alike {
                    alike.push(term)
                } else {
                    others.push(term)
                }
            }
            remaining = others;
            if alike.len() == 1 && alike[0].monomial == Monomial::ONE {
                parts.push(self.graph.constant(alike[0].coefficient));
                continue;
            }
            let sum = self.factored(alike);
            parts.push(if magnitude == 1.0 {
                sum
            } else {
                let factor = self.graph.constant(magnitude);
                self.graph.multiply(factor, sum)
            });
        }
        self.sum(&parts)
    }

    /// The sum of the monomials with their signs, by Horner's rule on the commonest variable.
    fn factored(&mut self, mut terms: Vec<Term>) -> Signed {
        let mut parts = Vec::with_capacity(terms.len());
        // Each quotient with all that multiplies it, which finds `(a + b)(c + d)`.
        let mut products: Vec<(usize, Vec<Signed>)> = Vec::new();
        while let Some(variable) = self.commonest_factor(&terms) {
            let mut quotient = Vec::new();
            terms.retain(|term| {
                let divided = term
                    .monomial
                    .without(variable)
                    .filter(|&m| m != Monomial::ONE);
                quotient.extend(divided.map(|monomial| Term { monomial, ..*term }));
                divided.is_none()
            });
            let quotient = self.factored(quotient);
            let factor = self.value(variable).negated_if(quotient.negated);
            match products.iter_mut().find(|(node, _)| *node == quotient.node) {
                Some((_, factors)) => factors.push(factor),
                None => products.push((quotient.node, vec![factor])),
            }
        }
        for (node, factors) in products {
            let factor = self.sum(&factors);
            parts.push(self.graph.multiply(
                factor,
                Signed {
                    node,
                    negated: false,
                },
            ));
        }
        for term in &terms {
            parts.push(
                self.monomial(term.monomial)
                    .negated_if(term.coefficient < 0.0),
            );
        }
        self.sum(&parts)
    }

    /// The variable in the most products, if any is in two. Taking one out of a
    /// linear term would save nothing, and leave an addition of 1.
    fn commonest_factor(&mut self, terms: &[Term]) -> Option<Variable> {
        let tally = self.tally.as_mut_slice();
        let (mut best, mut best_count) = (None, 1);
        for counting in [true, false] {
            for term in terms {
                let (mut monomial, mut previous) = (term.monomial, usize::MAX);
                if monomial.degree() < 2 {
                    continue;
                }
                while let Some((variable, rest)) = monomial.split_first() {
                    if !counting {
                        tally[variable] = 0;
                    } else if variable != previous {
                        tally[variable] += 1;
                        if tally[variable] > best_count {
                            (best, best_count) = (Some(variable), tally[variable]);
                        }
                    }
                    (monomial, previous) = (rest, variable);
                }
            }
        }
        best
    }

    fn monomial(&mut self, monomial: Monomial) -> Signed {
        let Some((first, mut rest)) = monomial.split_first() else {
            return self.graph.constant(1.0);
        };
        let mut product = self.value(first);
        while let Some((variable, others)) = rest.split_first() {
            product = self.graph.multiply(product, self.value(variable));
            rest = others;
        }
        product
    }

    /// Starts from a positive part where there is one, so that the sum needs no negation.
    fn sum(&mut self, parts: &[Signed]) -> Signed {
        let first = parts.iter().position(|part| !part.negated).unwrap_or(0);
        let mut sum = parts[first];
        let mut index = 0;
        while index < parts.len() {
            if index != first {
                sum = self.graph.add(sum, parts[index]);
            }
            index += 1;
        }
        sum
    }

    fn value(&self, variable: Variable) -> Signed {
        self.values[variable].expect("a stage comes after the variables that it reads")
    }
}
