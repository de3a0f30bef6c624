//! Types as a formula writes them.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{GenericArgument, Path, PathArguments, PathSegment, Type};

use super::flow::settled;
use super::numbers::integer_type;
use super::{Brackets, Fusion, Item, Kind, SCALAR, Shape, on, quoted, shape};
use crate::algebra::Blade;
use crate::parse::limits::MAX_HEIGHT;
use crate::parse::{bare_type, is_scalar_name, plain};

/// The scalar that a type is or has in `<...>`, if it names one.
type ScalarName = Option<String>;

const SUPPORTED: &str = "a type in a formula is `T`, `bool`, a type of this module named without a \
                         path, or a tuple or array of them";

impl Fusion<'_> {
    pub(super) fn shape(&mut self, written: &Type) -> syn::Result<Shape> {
        self.shape_and_scalars(written).map(|found| found.0)
    }

    /// That of a parameter or a result, in which nothing is left to infer.
    pub(super) fn signature_shape(&mut self, written: &Type) -> syn::Result<Shape> {
        let shape = self.shape(written)?;
        let is_void =
            |part: &Shape| matches!(part, Shape::List(_, entries, _) if entries.is_empty());
        let (part, message) = match (
            shape.find(is_void),
            shape.find(|part| matches!(part, Shape::Inferred(_))),
        ) {
            (Some(part), _) => (
                part,
                "this type holds no numbers, so a formula has no use for it",
            ),
            (_, Some(part)) => (
                part,
                "a formula takes and gives no integers; use a scalar, or a constant of this module",
            ),
            _ => return Ok(shape),
        };
        Err(syn::Error::new(part.span(), message))
    }

    /// `item` as a value of a written type. `what` names it in an error.
    pub(super) fn with_type(
        &mut self,
        item: Item,
        written: &Type,
        what: &str,
    ) -> syn::Result<Item> {
        let (shape, scalars) = self.shape_and_scalars(written)?;
        if matches!(item, Item::Unset) {
            return Ok(item);
        }
        let item = self.coerce(&item, &shape, what)?;
        Ok(self.declared(item, &shape, &mut scalars.into_iter()))
    }

    /// Whether every float that a type holds is an `f32` outside a formula.
    pub(super) fn is_single(&mut self, written: &Type) -> syn::Result<bool> {
        let scalars = self.shape_and_scalars(written)?.1;
        let is_single = |scalar: &ScalarName| scalar.as_deref().is_none_or(|name| name == "f32");
        match scalars.iter().filter(|scalar| is_single(scalar)).count() {
            0 => Ok(false),
            count if count == scalars.len() => Ok(true),
            _ => Err(syn::Error::new_spanned(
                written,
                "a formula has one scalar type; this has two",
            )),
        }
    }

    /// Notes which parts of a value its written type makes generic.
    fn declared(
        &self,
        item: Item,
        shape: &Shape,
        scalars: &mut dyn Iterator<Item = ScalarName>,
    ) -> Item {
        match (item, shape) {
            (Item::List(brackets, entries), Shape::List(_, shapes, _)) => {
                let entries = entries.into_iter().zip(shapes);
                Item::List(
                    brackets,
                    entries
                        .map(|(entry, shape)| self.declared(entry, shape, scalars))
                        .collect(),
                )
            }
            (item, Shape::Element(..)) => match scalars.next().flatten().as_deref() {
                None => item.generic_if(self.bare_is_generic),
                Some("_") => item,
                Some(scalar) => item.generic_if(scalar == "T"),
            },
            (item, _) => item,
        }
    }

    /// The shape, and the scalar of each element in it.
    fn shape_and_scalars(&mut self, written: &Type) -> syn::Result<(Shape, Vec<ScalarName>)> {
        // Aliases can nest without end.
        self.work += 1;
        if self.height > MAX_HEIGHT && self.owner.is_none() || self.work > super::walk::MAX_WORK {
            return Err(syn::Error::new(
                written.span(),
                "this type is too large for a formula",
            ));
        }
        self.height += 4;
        let found = self.shape_by_sort(written);
        self.height -= 4;
        found
    }

    fn shape_by_sort(&mut self, written: &Type) -> syn::Result<(Shape, Vec<ScalarName>)> {
        let (brackets, entries, span) = match bare_type(written) {
            Type::Infer(infer) => return Ok((Shape::Inferred(infer.span()), Vec::new())),
            Type::Reference(reference) if reference.mutability.is_none() => {
                return self.shape_and_scalars(&reference.elem);
            }
            Type::Path(path) if path.qself.is_none() => return self.path_shape(&path.path),
            Type::Tuple(tuple) => {
                let entries = tuple
                    .elems
                    .iter()
                    .map(|entry| self.shape_and_scalars(entry));
                (
                    Brackets::Tuple,
                    entries.collect::<syn::Result<Vec<_>>>()?,
                    tuple.paren_token.span.join(),
                )
            }
            Type::Array(array) => {
                let span = array.bracket_token.span.join();
                let length = settled(self.length(&array.len), span)?;
                (
                    Brackets::Array,
                    vec![self.shape_and_scalars(&array.elem)?; length],
                    span,
                )
            }
            other => {
                let message = match other {
                    Type::Slice(_) => {
                        "a formula unrolls its loops, so it must know each length; use an array"
                    }
                    Type::Reference(_) => {
                        "a formula changes nothing outside it; take the value, and return the new one"
                    }
                    _ => SUPPORTED,
                };
                return Err(syn::Error::new_spanned(other, message));
            }
        };
        let (shapes, scalars): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
        let shape = Shape::List(brackets, shapes, span);
        shape::check_entries(shape.entries()).map_err(on(span))?;
        self.spend(shape.entries() / 8, span)?;
        Ok((shape, scalars.concat()))
    }

    fn path_shape(&mut self, path: &Path) -> syn::Result<(Shape, Vec<ScalarName>)> {
        let segments = self.local_segments(path)?;
        let (segment, span) = match segments[..] {
            [segment] => (segment, segment.ident.span()),
            [owner, mask] if owner.ident == "T" && mask.ident == "Mask" => {
                return Ok((Shape::Mask(mask.ident.span()), Vec::new()));
            }
            _ => return Err(syn::Error::new_spanned(path, SUPPORTED)),
        };
        let name = plain(&segment.ident);
        if let Some(alias) = self.alias(segment) {
            return self
                .shape_and_scalars(&alias)
                .map_err(|error| syn::Error::new(span, error));
        }
        Ok(match name.as_str() {
            "bool" => (Shape::Mask(span), Vec::new()),
            "Option" | "Result" => {
                return Err(on(span)(format!(
                    "a formula has no `{name}`; return a `bool` beside the value"
                )));
            }
            _ if integer_type(&name).is_some() => (Shape::Inferred(span), Vec::new()),
            _ => {
                let (kind, scalar) = self.segment_type(segment)?;
                (Shape::Element(kind, span), vec![scalar])
            }
        })
    }

    /// What a `type` item of the module stands for.
    fn alias(&mut self, segment: &PathSegment) -> Option<Type> {
        let name = plain(&segment.ident);
        if self.owner.is_some() || is_scalar_name(&name) {
            return None;
        }
        let alias: syn::ItemType = self.outline.definition(&name)?;
        let name = &segment.ident;
        self.guard(super::Guard::Type(quote::quote!(#name)));
        self.work += 16;
        alias.generics.params.is_empty().then_some(*alias.ty)
    }

    /// The segments of a path that starts in this module.
    pub(super) fn local_segments<'p>(&self, path: &'p Path) -> syn::Result<Vec<&'p PathSegment>> {
        if path.leading_colon.is_some() {
            return Err(Self::outside(path));
        }
        let has_self = path.segments.len() > 1 && path.segments[0].ident == "self";
        Ok(path.segments.iter().skip(has_self.into()).collect())
    }

    pub(super) fn outside(path: &Path) -> syn::Error {
        let span = path
            .segments
            .first()
            .map_or_else(Span::call_site, |first| first.ident.span());
        syn::Error::new(
            span,
            "a formula sees only its own module; name the type without a path",
        )
    }

    /// The type that a struct literal or a pattern names.
    pub(super) fn named_type(&mut self, path: &Path) -> syn::Result<(Kind, ScalarName)> {
        match self.local_segments(path)?[..] {
            [segment] => self.segment_type(segment),
            _ => Err(Self::outside(path)),
        }
    }

    /// `Point`, `Point<T>` or `f32`.
    pub(super) fn segment_type(
        &mut self,
        segment: &PathSegment,
    ) -> syn::Result<(Kind, ScalarName)> {
        let (name, span) = (plain(&segment.ident), segment.ident.span());
        if let Some(alias) = self.alias(segment) {
            return match self.shape_and_scalars(&alias) {
                Ok((Shape::Element(kind, _), mut scalars)) => Ok((kind, scalars.pop().flatten())),
                _ => Err(on(span)(format!("`{name}` is no element or scalar"))),
            };
        }
        let Some(kind) = self.kind_named(&name) else {
            let names: Vec<&str> = self
                .library
                .layouts
                .iter()
                .map(|l| l.name.as_str())
                .collect();
            return Err(on(span)(format!(
                "a formula has no type `{name}`; this module's are {}",
                quoted(&names)
            )));
        };
        let scalar = match &segment.arguments {
            PathArguments::None => return Ok((kind, is_scalar_name(&name).then_some(name))),
            PathArguments::AngleBracketed(list) if list.args.len() == 1 => match &list.args[0] {
                GenericArgument::Type(scalar) => match self.shape_and_scalars(scalar) {
                    Ok((Shape::Element(SCALAR, _), mut scalars)) => scalars.pop().flatten(),
                    _ => matches!(scalar, Type::Infer(_)).then(|| "_".to_owned()),
                },
                _ => None,
            },
            _ => None,
        };
        let message = format!(
            "a formula is generic over one scalar type; write a type of this module, \
             bare or with `<T>`, in place of `{name}<...>`"
        );
        Ok((kind, Some(scalar.ok_or(message).map_err(on(span))?)))
    }

    pub(super) fn is_type(&self, name: &proc_macro2::Ident) -> bool {
        let name = plain(name);
        self.kind_named(&name).is_some()
            || self
                .outline
                .definition::<syn::ItemType>(&name)
                .is_some_and(|alias| {
                    matches!(bare_type(&alias.ty), Type::Path(path) if path.path.segments.len() == 1
                && self.kind_named(&plain(&path.path.segments[0].ident)).is_some())
                })
    }

    pub(super) fn kind_named(&self, name: &str) -> Option<Kind> {
        match self.owner {
            _ if is_scalar_name(name) => Some(SCALAR),
            Some(owner) if name == "Self" => Some(owner),
            Some(_) => self.kind_in_tables(name),
            None => self.built_in_named(name).or_else(|| {
                self.library
                    .layouts
                    .iter()
                    .position(|layout| layout.plain_name() == name)
            }),
        }
    }

    /// The tables also name types by their grades, and know none of the user's.
    pub(super) fn kind_in_tables(&self, name: &str) -> Option<Kind> {
        if let Some(kind) = self.built_in_named(name) {
            return Some(kind);
        }
        let keep: fn(Blade) -> bool = match name {
            "Vector" => |blade| blade.count_ones() == 1,
            "Bivector" => |blade| blade.count_ones() == 2,
            "Even" => |blade| blade.count_ones() & 1 == 0,
            "Odd" => |blade| blade.count_ones() & 1 == 1,
            _ => return None,
        };
        self.built_in_named(&self.catalog.type_with(keep)?.name)
    }

    fn built_in_named(&self, name: &str) -> Option<Kind> {
        let mut types = self.catalog.types.iter();
        let index = types.position(|t| t.name == name || t.alias.as_deref() == Some(name))?;
        Some(super::kind_of(crate::catalog::Operand::Element(index)))
    }
}
