//! Format version 1: a struct with the type's name, and one field for each blade in field order.

use core::fmt;
use core::marker::PhantomData;

use ::serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Unexpected, Visitor};
use ::serde::ser::SerializeStruct;
pub use ::serde::{Deserialize, Deserializer, Serialize, Serializer};

type Names = &'static [&'static str];

/// Writes each value under the name of its field.
pub fn serialize<S: Serializer, T: Serialize>(
    serializer: S,
    name: &'static str,
    fields: Names,
    values: &[&T],
) -> Result<S::Ok, S::Error> {
    let mut output = serializer.serialize_struct(name, fields.len())?;
    for (field, value) in fields.iter().zip(values) {
        output.serialize_field(field, value)?;
    }
    output.end()
}

/// The coefficients, in the order of `fields`, of which there are `N`.
pub fn deserialize<'de, D: Deserializer<'de>, T: Deserialize<'de>, const N: usize>(
    deserializer: D,
    name: &'static str,
    fields: Names,
) -> Result<[T; N], D::Error> {
    let visitor = Coefficients {
        name,
        fields,
        scalar: PhantomData,
    };
    deserializer.deserialize_struct(name, fields, visitor)
}

struct Coefficients<T, const N: usize> {
    name: &'static str,
    fields: Names,
    scalar: PhantomData<T>,
}

/// All the values, or the index of the first that is missing.
fn complete<T, const N: usize>(values: [Option<T>; N]) -> Result<[T; N], usize> {
    match values.iter().position(Option::is_none) {
        Some(index) => Err(index),
        None => Ok(values.map(|value| value.expect("none is missing"))),
    }
}

impl<'de, T: Deserialize<'de>, const N: usize> Visitor<'de> for Coefficients<T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "struct {} with the fields {:?}", self.name, self.fields)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<[T; N], A::Error> {
        let mut values = [const { None }; N];
        for value in &mut values {
            *value = items.next_element()?;
            if value.is_none() {
                break;
            }
        }
        complete(values).map_err(|length| de::Error::invalid_length(length, &self))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<[T; N], A::Error> {
        let mut values = [const { None }; N];
        while let Some(index) = entries.next_key_seed(FieldIndex(self.fields))? {
            if values[index].is_some() {
                return Err(de::Error::duplicate_field(self.fields[index]));
            }
            values[index] = Some(entries.next_value()?);
        }
        complete(values).map_err(|index| de::Error::missing_field(self.fields[index]))
    }
}

/// Reads a key, which a format may give as text, as bytes or as an index.
struct FieldIndex(Names);

impl<'de> DeserializeSeed<'de> for FieldIndex {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for FieldIndex {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "one of the fields {:?}", self.0)
    }

    fn visit_u64<E: de::Error>(self, index: u64) -> Result<usize, E> {
        let known = usize::try_from(index)
            .ok()
            .filter(|&index| index < self.0.len());
        known.ok_or_else(|| E::invalid_value(Unexpected::Unsigned(index), &self))
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<usize, E> {
        let index = self.0.iter().position(|&field| field == key);
        index.ok_or_else(|| E::unknown_field(key, self.0))
    }

    fn visit_bytes<E: de::Error>(self, key: &[u8]) -> Result<usize, E> {
        match str::from_utf8(key) {
            Ok(key) => self.visit_str(key),
            Err(_) => Err(E::invalid_value(Unexpected::Bytes(key), &self)),
        }
    }
}
