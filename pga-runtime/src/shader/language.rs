//! Where WGSL and GLSL differ.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::op::{BOTH_EXPONENTS, EXPONENT, LAST_EXPONENT};
use super::types::{Struct, Type};

pub const INDENT: &str = "    ";

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Wgsl,
    Glsl,
}

impl Language {
    fn type_name(self, of: &Type) -> String {
        match (self, of) {
            (Self::Wgsl, Type::Array(item, length)) => {
                format!("array<{}, {length}>", self.type_name(item))
            }
            // The outer length comes first.
            (Self::Glsl, Type::Array(item, length)) => {
                let item = self.type_name(item);
                let (name, lengths) = item.split_at(item.find('[').unwrap_or(item.len()));
                format!("{name}[{length}]{lengths}")
            }
            (Self::Glsl, Type::Number) => "float".into(),
            _ => of.label(),
        }
    }

    /// A field or a parameter.
    fn typed(self, name: &str, of: &Type) -> String {
        match self {
            Self::Wgsl => format!("{name}: {}", self.type_name(of)),
            Self::Glsl => format!("{} {name}", self.type_name(of)),
        }
    }

    pub fn structure(self, structure: &Struct) -> String {
        let [separator, end] = self.pick([",", ""], [";", ";"]);
        let mut text = format!("struct {} {{\n", structure.name);
        for (name, field) in &structure.fields {
            text += &format!("{INDENT}{}{separator}\n", self.typed(name, field));
        }
        text + "}" + end + "\n"
    }

    pub fn signature(self, name: &str, parameters: &[(String, &Type)], result: &Type) -> String {
        let typed = parameters.iter().map(|(name, of)| self.typed(name, of));
        let (list, result) = (Vec::from_iter(typed).join(", "), self.type_name(result));
        match self {
            Self::Wgsl => format!("fn {name}({list}) -> {result}"),
            Self::Glsl => format!("{result} {name}({list})"),
        }
    }

    pub fn variable(self, name: &str, of: &Type) -> String {
        format!("{}{};", self.pick("var ", ""), self.typed(name, of))
    }

    pub fn binding(self, name: &str, of: &Type, value: &str) -> String {
        match self {
            Self::Wgsl => format!("let {name} = {value};"),
            Self::Glsl => format!("{} = {value};", self.typed(name, of)),
        }
    }

    /// The statements that give `name` an infinity or NaN, by way of the spare name `bits`.
    /// WGSL refuses a constant expression that gives one, and a `let` is never such an expression.
    pub fn not_finite(self, name: &str, bits: &str, value: f32) -> Vec<String> {
        let pattern = format!("{:#010x}u", value.to_bits());
        let bound = |pattern| self.binding(name, &Type::Number, &self.of_bits(pattern));
        match self {
            Self::Wgsl => [format!("let {bits} = {pattern};"), bound(bits)].into(),
            Self::Glsl => [bound(&pattern)].into(),
        }
    }

    /// `Op::Rescaling`
    pub fn rescaling(self, size: &str) -> String {
        let bits = self.pick("bitcast<u32>", "floatBitsToUint");
        self.of_bits(&format!(
            "{BOTH_EXPONENTS:#x}u - min({bits}({size}) & {EXPONENT:#x}u, {LAST_EXPONENT:#x}u)"
        ))
    }

    fn of_bits(self, bits: &str) -> String {
        format!("{}({bits})", self.pick("bitcast<f32>", "uintBitsToFloat"))
    }

    pub fn pick<X>(self, wgsl: X, glsl: X) -> X {
        if self == Self::Wgsl { wgsl } else { glsl }
    }
}
