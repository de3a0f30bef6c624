//! The impls of the catalog's named formulas.

use crate::catalog::{Catalog, NAMED_FORMULAS};
use crate::emit::packed::Packed;
use crate::emit::program::Function;
use crate::emit::{put, type_name};

pub fn all(catalog: &Catalog, text: &mut String) {
    for formula in NAMED_FORMULAS {
        for (operands, kernel) in catalog.uses_of(formula) {
            let parameters: Vec<_> = ["self", "rhs"].into_iter().zip(operands.clone()).collect();
            let function = Function::new(catalog, &kernel, &parameters);
            let (argument, rhs) = match operands.get(1).map(|&b| type_name(catalog, b)) {
                Some(right) => (format!("<{right}>"), format!(", rhs: {right}")),
                None => Default::default(),
            };
            let (left, output) = (
                type_name(catalog, operands[0]),
                type_name(catalog, kernel.output),
            );
            let (scalar, doc) = (function.scalar_bound(), function.doc(formula.text));
            let packed = Packed::new(catalog, &kernel, &function, &parameters, false);
            let body = packed.map(|form| form.after(&function.body, &form.result));
            let body = body.unwrap_or(function.body);
            put!(
                text,
                "#[doc(hidden)] impl<T: {scalar}> formulas::{}{argument} for {left} {{
                    type Output = {output};
                    {doc} #[inline(always)] fn {}(self{rhs}) -> {output} {{ {body} }}
                }}",
                formula.bound,
                formula.method
            );
        }
    }
}
