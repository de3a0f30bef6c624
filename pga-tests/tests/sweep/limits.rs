//! The calls that cannot meet the bound, and where. The manual gives each with its remedy.

use crate::cases::Case;
use crate::scene::Setting;

pub struct Limit {
    /// The first cell of its row in the manual.
    pub call: &'static str,
    pub applies: fn(&Case, Setting) -> bool,
}

/// The types that can hold a point or a line of space with a weight of its own.
const WEIGHTED: [&str; 5] = ["Point", "Line", "Motor", "Flector", "Multivector"];

/// The types that hold a scalar, and so have a part that no motion moves.
const EVEN: [&str; 4] = ["Motor", "Rotor", "Translator", "DualNumber"];

pub const LIMITS: &[Limit] = &[
    Limit {
        call: "`a & b`, where neither is a `Position`",
        applies: |case, setting| {
            let is_weighted = WEIGHTED.contains(&case.owner) && WEIGHTED.contains(&case.arguments);
            case.method == "join" && is_weighted && setting.distance > 1.0
        },
    },
    Limit {
        call: "`null_line`, `null_plane`",
        applies: |case, setting| {
            matches!(case.method, "null_line" | "null_plane") && setting.distance > 1.0
        },
    },
    Limit {
        call: "`a >> b`, where `b` is a motion or a dual number",
        applies: |case, _| case.method == "sandwich" && EVEN.contains(&case.arguments),
    },
    Limit {
        call: "`a >> b`, where `a` has an extreme weight",
        applies: |case, setting| case.method == "sandwich" && setting.decades > 1.0,
    },
    Limit {
        call: "`DualNumber::powf`",
        applies: |case, setting| {
            (case.owner, case.method) == ("DualNumber", "powf") && setting.decades > 1.0
        },
    },
];
