//! The variables of a formula, and which one a name refers to.

use std::collections::BTreeMap;
use std::rc::Rc;

use proc_macro2::{Ident, Span};

use super::{Fusion, Guard, Item};
use crate::parse::plain;

/// A parameter, or a name that a pattern binds.
#[derive(Clone)]
pub struct Variable {
    name: String,
    span: Span,
    /// The expansion of `macro_rules!` that it is local to.
    hygiene: String,
    slot: usize,
}

/// The latest value of each slot that has been assigned to. It is all that a branch must copy.
pub type Assigned = BTreeMap<usize, Rc<Item>>;

#[derive(Default)]
pub struct Variables {
    /// Those that an expression can see, the latest last.
    pub visible: Vec<Variable>,
    /// The first value of each slot. A slot outlives its block, since a closure may.
    pub slots: Vec<Rc<Item>>,
    pub assigned: Assigned,
}

/// Tells apart the expansions of `macro_rules!`, each of which has its own local variables.
/// Stable Rust shows that only in a span's debug form.
pub fn hygiene(span: Span) -> String {
    format!("{:?}", span.located_at(Span::call_site()))
}

impl Variables {
    pub fn declare(&mut self, name: &Ident, item: Item) {
        self.visible.push(Variable {
            name: plain(name),
            span: name.span(),
            hygiene: hygiene(name.span()),
            slot: self.slots.len(),
        });
        self.slots.push(Rc::new(item));
    }

    pub fn value(&self, slot: usize) -> &Rc<Item> {
        self.assigned.get(&slot).unwrap_or(&self.slots[slot])
    }

    pub fn has(&self, name: &Ident) -> bool {
        let name = plain(name);
        self.visible.iter().any(|variable| variable.name == name)
    }

    /// Copies of the visible variables, for a `move` closure.
    pub fn moved(&mut self) -> Vec<Variable> {
        let mut copies = self.visible.clone();
        for copy in &mut copies {
            self.slots.push(Rc::clone(self.value(copy.slot)));
            copy.slot = self.slots.len() - 1;
        }
        copies
    }

    /// Refuses two visible variables of one name, which parameters must not be.
    pub fn require_distinct(&self) -> syn::Result<()> {
        let mut seen = std::collections::HashSet::new();
        let repeated = self
            .visible
            .iter()
            .find(|v| !seen.insert((&v.name, &v.hygiene)));
        repeated.map_or(Ok(()), |Variable { name, span, .. }| {
            Err(syn::Error::new(
                *span,
                format!("`{name}` already names a parameter; rename this one"),
            ))
        })
    }
}

impl Fusion<'_> {
    /// The slot of the variable that `name` refers to.
    pub(super) fn slot(&mut self, name: &Ident) -> Option<usize> {
        let (used, name) = (name.span(), plain(name));
        let rivals: Vec<&Variable> = self
            .variables
            .visible
            .iter()
            .filter(|v| v.name == name)
            .collect();
        self.work += self.variables.visible.len() / 64;
        let latest = rivals.len().checked_sub(1)?;
        let context = hygiene(used);
        let found = rivals.iter().rposition(|rival| rival.hygiene == context);
        let is_certain = self.owner.is_some()
            || found == Some(latest) && hygiene(Span::call_site()) != hygiene(Span::mixed_site());
        let rivals = &rivals[found.unwrap_or(latest)..];
        let slot = rivals[0].slot;
        if !is_certain && (latest > 0 || self.basis_constant(&name).is_ok()) {
            let bindings = rivals.iter().map(|rival| rival.span).collect();
            self.guard(Guard::Binding { bindings, used });
        }
        Some(slot)
    }

    /// The value in a slot, or the one that it borrows.
    pub(super) fn read(&mut self, slot: usize) -> Item {
        let mut item = &**self.variables.value(slot);
        if let &Item::Borrow { slot, index } = item {
            item = self
                .variables
                .value(slot)
                .parts()
                .nth(index)
                .unwrap_or(&Item::Unset);
        }
        self.work += item.size() / 8;
        item.clone()
    }

    /// Assigns to a slot, or to what it borrows. The type stays as it is.
    pub(super) fn write(&mut self, mut slot: usize, value: &Item, span: Span) -> syn::Result<()> {
        let old = self.read(slot);
        let mut value = self.assigned(&old, value, span)?;
        if let &Item::Borrow { slot: array, index } = &**self.variables.value(slot)
            && let Item::List(brackets, mut entries) = self.read(array)
        {
            entries[index] = value;
            (slot, value) = (array, Item::List(brackets, entries));
        }
        self.variables.assigned.insert(slot, Rc::new(value));
        Ok(())
    }
}
