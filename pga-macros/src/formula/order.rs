//! The order in which formulas are evaluated, so that each comes after those that it calls.

use proc_macro2::Ident;

use super::Library;
use crate::parse::{Errors, Formula, plain};

/// The longest chain of formulas that call one another.
const MAX_CALL_DEPTH: usize = 32;

/// The formulas, less those that are recursive or too deep, which it reports.
pub fn callees_first(
    formulas: &[Formula],
    library: &mut Library,
    errors: &mut Errors,
) -> Vec<usize> {
    let mut calls: Vec<Vec<(usize, &Ident)>> = vec![Vec::new(); formulas.len()];
    for (caller, formula) in formulas.iter().enumerate() {
        for call in &formula.calls {
            if let Some(&callee) = library.entry_numbers.get(&plain(call)) {
                library.entries[callee].is_called = true;
                calls[caller].push((callee, call));
            }
        }
    }
    // A depth-first walk with its own stack. A formula's depth is 0 while it is on that stack.
    let mut depths: Vec<Option<usize>> = vec![None; formulas.len()];
    let mut is_sound = vec![true; formulas.len()];
    let mut order = Vec::new();
    for root in 0..formulas.len() {
        let mut stack = Vec::from_iter(depths[root].is_none().then_some(root));
        while let Some(&caller) = stack.last() {
            depths[caller] = Some(0);
            if let Some(call) = calls[caller].iter().find(|call| depths[call.0].is_none()) {
                stack.push(call.0);
                continue;
            }
            stack.pop();
            let mut depth = 1;
            for &(callee, name) in &calls[caller] {
                let message = match depths[callee].unwrap_or(0) {
                    0 => format!(
                        "this call makes `{name}` recursive, which a formula cannot be; \
                         repeat it from ordinary code"
                    ),
                    MAX_CALL_DEPTH.. if is_sound[callee] => format!(
                        "formulas call one another at most {MAX_CALL_DEPTH} deep; \
                         make this call from ordinary code"
                    ),
                    below => {
                        depth = depth.max(below + 1);
                        is_sound[caller] &= is_sound[callee];
                        continue;
                    }
                };
                errors.add(name.span(), message);
                is_sound[caller] = false;
                break;
            }
            depths[caller] = Some(depth);
            order.extend(is_sound[caller].then_some(caller));
        }
    }
    order
}
