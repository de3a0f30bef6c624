//! Ranges, and the methods of arrays and iterators. Each is unrolled on the spot.

use std::rc::Rc;

use proc_macro2::Span;
use syn::{Expr, ExprRange, RangeLimits};

use super::flow::Flow;
use super::numbers::as_index;
use super::syntax::{as_name, blame};
use super::{Brackets, Fusion, Item, Typed, check_arguments, on};
use crate::symbolic::{Multivector, Polynomial};

/// Those of an iterator, each with the mask under which it is there.
type Entries = Vec<(Polynomial, Item)>;

const METHODS: &str = "`map`, `filter`, `flat_map`, `flatten`, `zip`, `enumerate`, `rev`, `skip`, \
                       `take`, `step_by`, `chain`, `sum`, `product`, `fold`, `all`, `any`, \
                       `count` and `for_each`";

impl Item {
    fn iterator(entries: impl IntoIterator<Item = Self>) -> Self {
        Self::Iterator(
            entries
                .into_iter()
                .map(|entry| (Polynomial::constant(1.0), entry))
                .collect(),
        )
    }

    pub fn into_entries(self) -> Result<Entries, String> {
        match self {
            Self::List(Brackets::Array, entries) => Self::iterator(entries).into_entries(),
            Self::Iterator(entries) => Ok(entries),
            other => Err(format!(
                "a formula iterates over a range or an array, but this is {}",
                other.sort()
            )),
        }
    }

    /// The entries, for a method that goes by their places.
    fn into_placed(self) -> Result<Vec<Self>, String> {
        let placed = self
            .into_entries()?
            .into_iter()
            .map(|(mask, entry)| mask.as_constant().map(|_| entry));
        let message = "a `filter` leaves the places of entries unknown; put it after this";
        placed
            .collect::<Option<_>>()
            .ok_or_else(|| message.to_owned())
    }
}

fn pair(first: Item, second: Item) -> Item {
    Item::List(Brackets::Tuple, vec![first, second])
}

impl Fusion<'_> {
    pub(super) fn range(&mut self, range: &ExprRange, span: Span) -> Flow<Item> {
        let (Some(start), Some(end)) = (&range.start, &range.end) else {
            return Err(
                syn::Error::new(span, "a formula unrolls a range, so give it both ends").into(),
            );
        };
        let mut bound = |expression: &Expr| {
            let item = self.item(expression)?;
            let value = item.whole().map_or_else(|| as_index(&item).map(|_| 0), Ok);
            Flow::Ok(value.map_err(on(blame(expression)))?)
        };
        let (start, end) = (bound(start)?, bound(end)?);
        let end = end.saturating_add(matches!(range.limits, RangeLimits::Closed(_)).into());
        let count = end.saturating_sub(start).max(0);
        self.spend(usize::try_from(count).unwrap_or(usize::MAX), span)?;
        Ok(Item::iterator((start..end).map(Item::from)))
    }

    /// `(a..b).contains(&x)`, whose ends may be any scalars.
    pub(super) fn range_contains(
        &mut self,
        range: &ExprRange,
        value: &Expr,
        span: Span,
    ) -> Flow<Item> {
        let upper = if matches!(range.limits, RangeLimits::Closed(_)) {
            "ge"
        } else {
            "gt"
        };
        let mut ends = Vec::new();
        for (end, comparison) in [(&range.start, "le"), (&range.end, upper)] {
            if let Some(end) = end {
                ends.push((self.item(end)?, comparison));
            }
        }
        let (value, mut all) = (self.item(value)?, Item::from(true));
        for (end, comparison) in ends {
            let holds = self.apply(comparison, &[end, value.clone()], span)?;
            all = self.logic("join", &[all, holds], span)?;
        }
        Ok(all)
    }

    /// `array[a..b]`, which is an array here.
    pub(super) fn slice(&mut self, array: &Item, range: &ExprRange, span: Span) -> Flow<Item> {
        let entries = array.clone().into_placed().map_err(on(span))?;
        let start = range
            .start
            .as_ref()
            .map_or(Ok(0), |start| self.index(start))?;
        let end = range
            .end
            .as_ref()
            .map_or(Ok(entries.len()), |end| self.index(end))?;
        let end = end.saturating_add(matches!(range.limits, RangeLimits::Closed(_)).into());
        let outside = format!(
            "this value is {}, which has no entries {start}..{end}",
            array.sort()
        );
        let entries = entries.get(start..end).ok_or(outside).map_err(on(span))?;
        Ok(Item::List(Brackets::Array, entries.to_vec()))
    }

    /// `&mut array` or `array.iter_mut()`.
    pub(super) fn borrowed_entries(&mut self, array: &Expr, span: Span) -> Flow<Item> {
        if let Some(slot) = as_name(array).and_then(|name| self.slot(name))
            && let Item::List(Brackets::Array, entries) = &**self.variables.value(slot)
        {
            return Ok(Item::iterator(
                (0..entries.len()).map(|index| Item::Borrow { slot, index }),
            ));
        }
        let message = "a formula borrows mutably only an array variable, to loop over it; assign to this instead";
        Err(syn::Error::new(span, message).into())
    }

    /// A method of an array or an iterator.
    pub(super) fn sequence_method(
        &mut self,
        name: &str,
        operands: &[Item],
        span: Span,
    ) -> Flow<Item> {
        let (receiver, arguments) = (&operands[0], &operands[1..]);
        let count = match name {
            "fold" => 2,
            "iter" | "into_iter" | "copied" | "cloned" | "each_ref" | "len" | "enumerate"
            | "rev" => 0,
            "sum" | "product" | "count" | "flatten" => 0,
            // Only the definitions of methods may make an array of an iterator.
            "collect" if self.owner.is_some() => 0,
            "map" | "filter" | "zip" | "skip" | "take" | "step_by" | "chain" | "windows"
            | "chunks" => 1,
            "all" | "any" | "for_each" | "flat_map" | "contains" => 1,
            _ => {
                return Err(on(span)(format!(
                    "{} has no `{name}` in a formula; after `iter` there are {METHODS}",
                    receiver.sort()
                ))
                .into());
            }
        };
        check_arguments(name, count, arguments.len()).map_err(on(span))?;
        self.spend(operands.iter().map(Item::size).sum::<usize>() / 8, span)?;
        let entries = receiver.clone().into_entries().map_err(on(span))?;
        match (name, receiver) {
            ("map", Item::List(..)) => {
                let images = entries
                    .into_iter()
                    .map(|(_, entry)| self.invoke(&arguments[0], vec![entry], span));
                Ok(Item::list(Brackets::Array, images.collect::<Flow<_>>()?).map_err(on(span))?)
            }
            ("map" | "filter", _) => self.adapted(name, entries, &arguments[0], span),
            ("flatten", _) => self.flattened(entries, span),
            ("flat_map", _) => {
                let images = self.adapted(name, entries, &arguments[0], span)?;
                self.sequence_method("flatten", &[images], span)
            }
            ("sum" | "product" | "count" | "fold" | "all" | "any" | "contains" | "for_each", _) => {
                self.consumed(name, entries, arguments, span)
            }
            _ => {
                let item = rearranged(name, entries, arguments).map_err(on(span))?;
                self.spend(item.size() / 8, span)?;
                Ok(item)
            }
        }
    }

    fn adapted(&mut self, name: &str, entries: Entries, function: &Item, span: Span) -> Flow<Item> {
        let before = self.variables.assigned.clone();
        let mut adapted = Vec::new();
        for (mask, entry) in entries {
            let image = &mut |this: &mut Self, is_there: bool| match name {
                _ if is_there => this.invoke(function, vec![entry.clone()], span),
                "filter" => Ok(false.into()),
                _ => Ok(Item::Unset),
            };
            let image = self.branch(&mask, image, span)?;
            adapted.push(match name {
                "filter" => (self.as_mask(&image, span)?, entry),
                _ => (mask, image),
            });
        }
        // Rust would run the closure later, and only as far as the iterator is read.
        let is_kept = |(slot, value)| before.get(slot).is_some_and(|old| Rc::ptr_eq(old, value));
        if !self.variables.assigned.iter().all(is_kept) {
            return Err(on(span)(format!(
                "in a formula, an iterator's `{name}` must not assign to a variable; use `for`"
            ))
            .into());
        }
        adapted.retain(|(mask, _)| !mask.is_zero());
        Ok(Item::Iterator(adapted))
    }

    fn flattened(&mut self, entries: Entries, span: Span) -> Flow<Item> {
        let mut flat = Vec::new();
        for (outer, entry) in entries {
            for (inner, entry) in entry.into_entries().map_err(on(span))? {
                self.spend(1, span)?;
                flat.push((
                    self.narrowed(&outer, &inner, true).map_err(on(span))?,
                    entry,
                ));
            }
        }
        Ok(Item::Iterator(flat))
    }

    fn consumed(
        &mut self,
        name: &str,
        entries: Entries,
        arguments: &[Item],
        span: Span,
    ) -> Flow<Item> {
        let mut total = match (name, entries.first()) {
            ("fold", _) => arguments[0].clone(),
            ("all" | "any" | "contains", _) => (name == "all").into(),
            ("for_each", _) => Item::NOTHING,
            ("count", _) | (_, None) => i128::from(name == "product").into(),
            (_, Some((_, first))) if first.is_integer() => i128::from(name == "product").into(),
            (_, Some((_, first))) => {
                let first = first.typed().map_err(on(span))?;
                let mut start = Typed::new(
                    Multivector::constant(0, f64::from(name == "product")),
                    first.kind,
                );
                (start.value.is_unit, start.typing.is_generic) =
                    (name == "product", first.typing.is_generic);
                self.coerce(
                    &start.into(),
                    &Item::from(first.clone()).shape(span),
                    &format!("the empty {name}"),
                )?
            }
        };
        for (mask, entry) in entries {
            let step = &mut |this: &mut Self, is_there: bool| {
                let (total, entry) = (total.clone(), entry.clone());
                match name {
                    _ if !is_there => Ok(total),
                    "count" => this.apply("add", &[total, 1_i128.into()], span),
                    "sum" => this.apply("add", &[total, entry], span),
                    "product" => this.apply("mul", &[total, entry], span),
                    "for_each" => this.invoke(&arguments[0], vec![entry], span),
                    "fold" => {
                        let next = this.invoke(&arguments[1], vec![total.clone(), entry], span)?;
                        Ok(this.assigned(&total, &next, span)?)
                    }
                    _ => {
                        let test = &mut |this: &mut Self| {
                            let holds = match name {
                                "contains" => {
                                    this.apply("eq", &[entry.clone(), arguments[0].clone()], span)?
                                }
                                _ => this.invoke(&arguments[0], vec![entry.clone()], span)?,
                            };
                            Ok(this.as_mask(&holds, span)?)
                        };
                        let so_far = this.as_mask(&total, span)?;
                        this.short_circuit(&so_far, name == "all", test, span)
                            .map(Item::mask)
                    }
                }
            };
            total = self.branch(&mask, step, span)?;
        }
        Ok(total)
    }
}

/// A method that only moves entries about.
fn rearranged(name: &str, mut entries: Entries, arguments: &[Item]) -> Result<Item, String> {
    match name {
        "iter" | "into_iter" | "copied" | "cloned" => {}
        "rev" => entries.reverse(),
        "chain" => entries.extend(arguments[0].clone().into_entries()?),
        _ => return by_places(name, Item::Iterator(entries).into_placed()?, arguments),
    }
    Ok(Item::Iterator(entries))
}

fn by_places(name: &str, entries: Vec<Item>, arguments: &[Item]) -> Result<Item, String> {
    let count = || as_index(&arguments[0]);
    let width = || {
        count().and_then(|n| {
            if n > 0 {
                Ok(n)
            } else {
                Err(format!("`{name}` takes at least 1"))
            }
        })
    };
    let array = |entries: &[Item]| Item::list(Brackets::Array, entries.to_vec());
    Ok(match name {
        "len" => (entries.len() as i128).into(),
        "skip" => Item::iterator(entries.into_iter().skip(count()?)),
        "take" => Item::iterator(entries.into_iter().take(count()?)),
        "step_by" => Item::iterator(entries.into_iter().step_by(width()?)),
        "enumerate" => Item::iterator(
            (0_i128..)
                .zip(entries)
                .map(|(index, entry)| pair(index.into(), entry)),
        ),
        "zip" => Item::iterator(
            entries
                .into_iter()
                .zip(arguments[0].clone().into_placed()?)
                .map(|(a, b)| pair(a, b)),
        ),
        "windows" => Item::iterator(
            array(&entries).and(
                entries
                    .windows(width()?)
                    .map(array)
                    .collect::<Result<Vec<_>, _>>(),
            )?,
        ),
        "chunks" => Item::iterator(
            entries
                .chunks(width()?)
                .map(array)
                .collect::<Result<Vec<_>, _>>()?,
        ),
        _ => array(&entries)?,
    })
}
