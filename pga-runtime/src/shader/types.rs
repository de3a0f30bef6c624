//! The types of a shader.

use core::any::TypeId;
use std::boxed::Box;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::faults::{EMPTY_ARRAY, kept};
use crate::error::Error;

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Number,
    Truth,
    Array(Box<Type>, usize),
    Struct(Struct),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Struct {
    pub name: String,
    /// The Rust type of an element. Two algebras may give theirs the same fields.
    pub origin: Option<TypeId>,
    pub fields: Vec<(String, Type)>,
}

/// One number or truth value of a parameter or of the result.
pub struct Leaf {
    /// How the text reads or writes it, such as `bones[0].e23`.
    pub path: String,
    pub is_truth: bool,
}

impl Type {
    pub fn structure(name: String, origin: Option<TypeId>, fields: Vec<(String, Self)>) -> Self {
        Self::Struct(Struct {
            name,
            origin,
            fields,
        })
    }

    pub fn tuple(items: &[Self]) -> Self {
        let labels = Vec::from_iter(items.iter().map(Self::label));
        let name = format!("Tuple{}_{}", items.len(), labels.join("_"));
        let field = |(index, item): (usize, &Self)| (format!("item{index}"), item.clone());
        Self::structure(name, None, items.iter().enumerate().map(field).collect())
    }

    /// What stands for it in the name of a struct that holds it.
    pub fn label(&self) -> String {
        match self {
            Self::Number => "f32".into(),
            Self::Truth => "bool".into(),
            Self::Array(item, length) => format!("Array{length}_{}", item.label()),
            Self::Struct(structure) => structure.name.clone(),
        }
    }

    /// Those of a value that is called `name`, in the order of `Value`.
    pub fn leaves(&self, name: &str) -> Vec<Leaf> {
        let mut leaves = Vec::new();
        self.push_leaves(name.into(), &mut leaves);
        leaves
    }

    fn push_leaves(&self, path: String, leaves: &mut Vec<Leaf>) {
        match self {
            Self::Number | Self::Truth => leaves.push(Leaf {
                path,
                is_truth: *self == Self::Truth,
            }),
            Self::Array(item, length) => {
                (0..*length).for_each(|index| item.push_leaves(format!("{path}[{index}]"), leaves));
            }
            Self::Struct(structure) => {
                for (name, field) in &structure.fields {
                    field.push_leaves(format!("{path}.{name}"), leaves);
                }
            }
        }
    }

    /// Adds the structs in it that `structs` lacks, each after those that it holds.
    pub fn declare(&self, structs: &mut Vec<Struct>) -> Result<(), Error> {
        let structure = match self {
            Self::Number | Self::Truth => return Ok(()),
            Self::Array(_, 0) => return Err(EMPTY_ARRAY),
            Self::Array(item, _) => return item.declare(structs),
            Self::Struct(structure) => structure,
        };
        for (_, field) in &structure.fields {
            field.declare(structs)?;
        }
        match structs.iter().find(|known| known.name == structure.name) {
            None => structs.push(structure.clone()),
            Some(known) if known == structure => {}
            Some(known) => {
                return Err(Error::TypeClash {
                    name: kept(&known.name),
                });
            }
        }
        Ok(())
    }
}
