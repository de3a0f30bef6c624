//! Methods that a formula lends to a type, and that the user has also defined on it.

use super::{Fusion, Item, SCALAR};
use crate::catalog::{Operation, Style};
use crate::parse::{Method, is_scalar_name, plain};

impl Fusion<'_> {
    /// Refuses a call that would reach the user's own code outside a formula.
    pub fn check_rivals(&self, name: &str, operands: &[Item]) -> Result<(), String> {
        let (Some(Item::Element(a)), Some(last)) = (operands.first(), operands.last()) else {
            return Ok(());
        };
        if self.owner.is_some() {
            return Ok(());
        }
        let (left, style) = (
            self.layout(a.kind),
            Operation::named(name).map(|o| o.1.style),
        );
        let right = last.typed().map_or(left, |b| self.layout(b.kind));
        let is_rival = |method: &Method| {
            let words = &method.trait_words;
            let is_owner = method.owner == left.plain_name()
                || (a.kind == SCALAR && is_scalar_name(&method.owner));
            let is_named = method.name == name || (name == "dual" && method.name == "not");
            let is_lent = match style {
                Some(Style::Infix(operator)) => {
                    let takes_self = words.last().is_some_and(|w| w == operator || w == "Self");
                    let takes_right = words.iter().any(|word| word == right.plain_name());
                    (left.is_own || right.is_own)
                        && right.name != "T"
                        && (takes_right || (takes_self && left.name == right.name))
                }
                Some(Style::Prefix(_)) => false,
                Some(Style::Internal) => true,
                Some(_) => left.is_own || a.kind == SCALAR,
                None => left.is_own && !["to_array", "map", "is_finite"].contains(&name),
            };
            is_owner && is_named && is_lent && !self.forwards(method)
        };
        if let Some(method) = self.outline.methods.iter().find(|method| is_rival(method)) {
            return Err(format!(
                "this module defines its own `{name}` on `{}`, which a formula cannot call; \
                 make that a `#[formula]`, or convert to a built-in type with `from` first",
                method.owner
            ));
        }
        Ok(())
    }

    /// Whether it hands its work to a formula or to a built-in type, as the manual advises.
    fn forwards(&self, method: &Method) -> bool {
        let mut words = method.body.iter().map(plain);
        words.any(|word| word == "from" || word == "into" || self.library.formula(&word).is_some())
    }
}
