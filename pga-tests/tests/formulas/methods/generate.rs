//! Writes a function for each row of the tables, grouped by what it needs. Shaders are tested on them too.

use std::fmt::Write;

use super::tables::{Row, Tables};

/// Each module, its algebra in the tables, its arguments, and what its types of each grade are.
/// After 2D and 3D come those in which only the inlined methods are tried.
#[rustfmt::skip]
const MODULES: [(&str, (&str, u32), &str, &str); 6] = [
    ("plane", ("euclidean", 2), "p = 2, r = 1", "Line Point"),
    ("space", ("euclidean", 3), "p = 3, r = 1", "Plane Line"),
    ("number_line", ("euclidean", 1), "p = 1, r = 1", "Point Pseudoscalar"),
    ("four", ("euclidean", 4), "p = 4, r = 1", "Hyperplane Plane"),
    ("sphere", ("curved", 2), "p = 3, geometry = elliptic", "Line Point"),
    ("hyperbolic", ("curved", 3), "p = 3, q = 1, geometry = hyperbolic", "Plane Line"),
];

const MOTIONS: [&str; 3] = ["Motor", "Rotor", "Flector"];
const OTHERS: [&str; 10] = [
    "Hyperplane",
    "Plane",
    "Line",
    "IdealLine",
    "Point",
    "Position",
    "Direction",
    "Translator",
    "DualNumber",
    "Pseudoscalar",
];
const DEFINITIONS: &str = include_str!("../../../../pga-macros/src/formula/methods/definitions.rs");

pub fn cases(tables: &Tables) -> String {
    let mut text = "// Written by `generate.rs`; see `mod.rs`.\n".to_owned();
    for (index, (module, algebra, arguments, by_grade)) in MODULES.into_iter().enumerate() {
        let (vector, bivector) = by_grade.split_once(' ').unwrap();
        let mut groups = [const { String::new() }; 3];
        for row in &tables[&algebra] {
            let is_shared = ["Real", "RealFunctions", "float", "DualNumber"].contains(&&*row.owner);
            let is_inlined = DEFINITIONS.split(['"', ' ']).any(|word| word == row.name);
            if index == 0 || !is_shared && (index == 1 || is_inlined) {
                let group = match (&*row.owner, row.bound) {
                    ("float", _) => 2,
                    (_, bound) => usize::from(bound == "Float"),
                };
                groups[group] += &case(row);
            }
        }
        let [real, float, formula] = groups;
        let lines = format!(
            "    any_real {{\n{real}    }}\n    only_float {{\n{float}    }}\n    only_formula {{\n{formula}    }}\n"
        );
        let names = [
            ("Vector", vector),
            ("Bivector", bivector),
            ("Even", "Motor"),
            ("Odd", "Flector"),
        ];
        let lines = names
            .iter()
            .fold(lines, |lines, (neutral, name)| lines.replace(neutral, name));
        let used = |names: &[&str]| {
            let is_used = |name: &&str| {
                lines.contains(&format!(" {name}<")) || lines.contains(&format!("({name}<"))
            };
            Vec::from_iter(names.iter().copied().filter(is_used)).join(" ")
        };
        let (motions, others) = (used(&MOTIONS), used(&OTHERS));
        write!(
            text,
            "cases! {{\n    {module}({arguments}) [{motions}] [{others}]\n{lines}}}\n"
        )
        .unwrap();
    }
    text
}

fn case(row: &Row) -> String {
    let Row { name, .. } = row;
    let owner = match row.owner.as_str() {
        "Real" | "RealFunctions" | "float" => "T",
        "Any" => "Point",
        owner => owner,
    };
    let partner = match name.as_str() {
        "project_onto" | "reject_from" if owner.starts_with("Po") => "Vector",
        "project_onto" | "reject_from" if owner != "Direction" => "Point",
        "body_to_world" | "world_to_body" | "velocity_of" => "Position",
        _ => owner,
    };
    let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
    for (parameter, (_, written)) in ["a", "b", "c", "d"].into_iter().zip(&row.parameters) {
        let (written, argument) = match written.as_str() {
            "i32" => (None, "-3".to_owned()),
            "f64" => (None, "1.5".to_owned()),
            "EulerOrder" => (None, "pga_runtime::EulerOrder::ZYX".to_owned()),
            "" => (Some(owner.to_owned()), parameter.to_owned()),
            "_" => (Some(partner.to_owned()), parameter.to_owned()),
            slice if slice.starts_with('[') && !slice.contains(';') => {
                (Some(slice.replace(']', "; 3]")), format!("&{parameter}"))
            }
            _ => (Some(written.clone()), parameter.to_owned()),
        };
        parameters
            .extend(written.map(|written| format!("{parameter}: {}", concrete(&written, owner))));
        arguments.push(argument);
    }
    let result = match (row.result.as_str(), name.as_str()) {
        (_, "velocity_of") => "Direction",
        ("_", _) => partner,
        (result, _) => result,
    };
    // Ordinary code panics on bounds that are out of order.
    if name == "clamp" {
        arguments[2] = "b + c.abs()".to_owned();
    }
    let call = match row.parameters.first() {
        // Only an ideal point has an angle.
        _ if (owner, name.as_str()) == ("Point", "angle") => {
            "Point::from(a.direction_part()).angle(b.direction_part())".to_owned()
        }
        _ if name == "rem" => "a % b".to_owned(),
        Some((first, _)) if first == "self" => format!("a.{name}({})", arguments[1..].join(", ")),
        _ => format!(
            "{}::{name}({})",
            if owner == "T" { "f64" } else { owner },
            arguments.join(", ")
        ),
    };
    let label = format!("{}_{name}", row.owner.to_lowercase());
    format!(
        "    fn {label}({}) -> {} {{ {call} }}\n",
        parameters.join(", "),
        concrete(result, owner)
    )
}

/// A type of the tables, in `f64`.
fn concrete(written: &str, owner: &str) -> String {
    let written = written.replace("T::Mask", "bool").replace("Self", owner);
    let words = written.split_inclusive(|letter: char| !letter.is_alphanumeric());
    let concrete =
        |piece: &str| match piece.trim_end_matches(|letter: char| !letter.is_alphanumeric()) {
            "T" => piece.replace('T', "f64"),
            word if word.starts_with(char::is_uppercase) => {
                piece.replace(word, &format!("{word}<f64>"))
            }
            _ => piece.to_owned(),
        };
    words.map(concrete).collect()
}
