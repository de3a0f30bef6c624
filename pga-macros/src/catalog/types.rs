//! The built-in types of each geometry.

use super::Catalog;
use crate::algebra::{Basis, Blade, Geometry};
use crate::symbolic::{Multivector, Polynomial, Recipe};

/// A struct with a field for each of some blades.
pub struct Type {
    pub name: String,
    /// Another name that the algebra's module gives it.
    pub alias: Option<String>,
    pub summary: &'static str,
    pub fields: Vec<Blade>,
    /// A blade whose coefficient is always 1, and so is not stored.
    pub fixed: Option<Blade>,
    pub role: Role,
}

/// What a type does to others in `transform`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    None,
    /// An even versor, taken to be of unit norm.
    Motion,
    /// A versor of any norm.
    Mirror,
}

impl Type {
    fn new(name: &str, summary: &'static str, fields: Vec<Blade>, role: Role) -> Self {
        Self {
            name: name.to_owned(),
            alias: None,
            summary,
            fields,
            fixed: None,
            role,
        }
    }

    fn fixing(self, blade: Blade) -> Self {
        Self {
            fixed: Some(blade),
            ..self
        }
    }

    /// The name of the method that narrows to this type, such as `ideal_line_part`.
    pub fn narrowing_method(&self) -> String {
        narrowing_method(&self.name)
    }

    pub fn snake_case_name(&self) -> String {
        snake_case(&self.name)
    }

    /// The stored blades and the fixed one.
    pub fn blades(&self) -> Vec<Blade> {
        self.fields.iter().copied().chain(self.fixed).collect()
    }

    /// The grade, if there is only one.
    pub fn grade(&self) -> Option<u32> {
        let grade = self.fields[0].count_ones();
        self.blades()
            .iter()
            .all(|blade| blade.count_ones() == grade)
            .then_some(grade)
    }

    /// Whether the grades are odd, if they are all of one parity.
    pub fn is_odd(&self) -> Option<bool> {
        let parity = self.fields[0].count_ones() & 1;
        self.blades()
            .iter()
            .all(|blade| blade.count_ones() & 1 == parity)
            .then_some(parity == 1)
    }

    /// The general value of this type, as a parameter of `recipe`.
    pub fn parameter(&self, recipe: &mut Recipe, parameter: usize) -> Multivector {
        let fields = self.fields.iter().enumerate();
        let stored = fields.map(|(field, &blade)| (blade, recipe.input(parameter, field, blade)));
        let fixed = self.fixed.map(|blade| (blade, Polynomial::constant(1.0)));
        Multivector::new(stored.chain(fixed).collect())
    }

    /// Whether it can hold a value with these blades, of which `ones` are exactly 1.
    pub fn holds(&self, blades: &[Blade], ones: &[Blade]) -> bool {
        if blades.len() > self.fields.len() + 1 || self.fixed.is_some_and(|b| !ones.contains(&b)) {
            return false;
        }
        let mut held = [false; 256];
        for &blade in self.fields.iter().chain(&self.fixed) {
            held[blade] = true;
        }
        blades.iter().all(|&blade| held[blade])
    }
}

impl Catalog {
    /// The index of the smallest type that holds a value, as `Type::holds` describes it.
    ///
    /// A value of one grade gets a type of that grade. Where two types have the same
    /// blades, as happens in low dimensions, the first in `preferred` wins.
    pub fn smallest_type(&self, blades: &[Blade], ones: &[Blade], preferred: &[usize]) -> usize {
        let is_one_grade = blades
            .iter()
            .all(|b| b.count_ones() == blades[0].count_ones());
        let rank = |index: usize| {
            let candidate = &self.types[index];
            let preference = preferred.iter().position(|&other| other == index);
            let mixes_grades = is_one_grade && candidate.grade().is_none();
            (
                mixes_grades,
                candidate.fields.len(),
                preference.unwrap_or(usize::MAX),
            )
        };
        let holders = (0..self.types.len()).filter(|&index| self.types[index].holds(blades, ones));
        holders
            .min_by_key(|&index| rank(index))
            .unwrap_or(self.types.len() - 1)
    }

    /// The index of the smallest type that holds `value`.
    pub fn type_of(&self, value: &Multivector, preferred: &[usize]) -> usize {
        let ones = value.filter(|blade| value.coefficient(blade).as_constant() == Some(1.0));
        self.smallest_type(&value.blades(), &ones.blades(), preferred)
    }

    /// The type with exactly the blades that pass `keep`, if there is one.
    pub fn type_with(&self, keep: impl Fn(Blade) -> bool) -> Option<&Type> {
        let blades = self.basis.select(keep);
        let matches = |t: &&Type| t.fields.len() == blades.len() && t.holds(&blades, &[]);
        self.types.iter().find(matches)
    }
}

/// A type's name in snake case, followed by `_part`.
pub fn narrowing_method(type_name: &str) -> String {
    snake_case(type_name) + "_part"
}

fn snake_case(type_name: &str) -> String {
    let mut name = String::new();
    for letter in type_name.chars() {
        if letter.is_uppercase() && !name.is_empty() {
            name.push('_');
        }
        name.extend(letter.to_lowercase());
    }
    name
}

const GRADE_NAMES: [&str; 8] = [
    "Vector",
    "Bivector",
    "Trivector",
    "Quadvector",
    "Pentavector",
    "Hexavector",
    "Heptavector",
    "Octavector",
];

/// Every built-in type of an algebra. `Multivector` is last.
pub fn built_in(basis: &Basis, geometry: Geometry) -> Vec<Type> {
    let top = basis.signature.dimensions();
    let mut types: Vec<Type> = (1..top)
        .map(|grade| graded(basis, geometry, grade))
        .collect();
    let mut pseudoscalar = Type::new(
        "Pseudoscalar",
        PSEUDOSCALAR,
        vec![basis.pseudoscalar()],
        Role::None,
    );
    if geometry == Geometry::Abstract {
        pseudoscalar.alias = Some(GRADE_NAMES[top as usize - 1].to_owned());
    }
    types.push(pseudoscalar);

    let (even, odd) = match geometry {
        Geometry::Abstract => (("Even", EVEN), ("Odd", ODD)),
        _ => (("Motor", MOTOR), ("Flector", FLECTOR)),
    };
    let mut even_blades = basis.select(|blade| blade.count_ones() & 1 == 0);
    if geometry == Geometry::Euclidean {
        // The rotation and then the rest, each scalar last, as quaternions are in SIMD registers.
        even_blades.sort_by_key(|&blade| (basis.is_ideal(blade), blade == 0));
    }
    types.push(Type::new(even.0, even.1, even_blades, Role::Motion));
    types.push(Type::new(
        odd.0,
        odd.1,
        basis.select(|b| b.count_ones() & 1 == 1),
        Role::Mirror,
    ));
    if geometry == Geometry::Euclidean {
        types.extend(euclidean(basis));
    }
    types.push(Type::new(
        "Multivector",
        MULTIVECTOR,
        basis.blades.clone(),
        Role::None,
    ));
    types
}

/// The type with every blade of one grade.
fn graded(basis: &Basis, geometry: Geometry, grade: u32) -> Type {
    let n = basis.signature.dimensions() - 1;
    let by_grade = GRADE_NAMES[grade as usize - 1];
    let (name, summary) = match (geometry, n - grade) {
        (Geometry::Abstract, _) => (by_grade, GRADED),
        (_, 0) => ("Point", POINT),
        (_, 1) if n == 2 => ("Line", LINE_2D),
        (_, 1) => ("Line", LINE),
        (_, 2) => ("Plane", PLANE),
        _ if grade == 1 => ("Hyperplane", HYPERPLANE),
        _ => (by_grade, GRADED),
    };
    let is_mirror = grade == 1 || (geometry != Geometry::Abstract && (grade == n || n == 3));
    let role = if is_mirror { Role::Mirror } else { Role::None };
    Type::new(
        name,
        summary,
        basis.select(|blade| blade.count_ones() == grade),
        role,
    )
}

/// The types that only (n,0,1) has.
fn euclidean(basis: &Basis) -> Vec<Type> {
    let n = basis.signature.p;
    let ideal = |grade| basis.select(|b| b.count_ones() == grade && basis.is_ideal(b));
    let weight = basis.pseudoscalar() ^ 1;
    let mut types = vec![
        Type::new("Position", POSITION, ideal(n), Role::Mirror).fixing(weight),
        Type::new("Direction", DIRECTION, ideal(n), Role::None),
        Type::new(
            "DualNumber",
            DUAL_NUMBER,
            vec![0, basis.pseudoscalar()],
            Role::None,
        ),
        Type::new("Translator", TRANSLATOR, ideal(2), Role::Motion).fixing(0),
    ];
    if n >= 2 {
        let blades = basis.select(|b| b.count_ones() & 1 == 0 && !basis.is_ideal(b));
        types.push(Type::new("Rotor", ROTOR, blades, Role::Motion));
    }
    if n >= 3 {
        types.push(Type::new("IdealLine", IDEAL_LINE, ideal(n - 1), Role::None));
    }
    types
}

const GRADED: &str = "An element of one grade.";
const PSEUDOSCALAR: &str = "A multiple of `I`, the product of all basis vectors: a signed volume.";
const EVEN: &str = "An element of the even grades, such as a rotor.";
const ODD: &str = "An element of the odd grades, such as a product of three reflections.";
const MULTIVECTOR: &str = "An element with every grade. The smaller types are faster.";
const HYPERPLANE: &str = "An oriented hyperplane, which is also the mirror in it.";
const PLANE: &str = "An oriented plane.\n\n\
    In 3D, `ax + by + cz + d = 0` is `a e1 + b e2 + c e3 + d e0`, and is also the mirror in that plane.";
const LINE_2D: &str = "An oriented line, which is also the mirror in it.\n\n\
    In the euclidean plane, `ax + by + c = 0` is `a e1 + b e2 + c e0`.";
const LINE: &str = "An oriented line, as the join `p & q` of two points or the meet of planes.\n\n\
    In 3D it holds any bivector, so also a twist or a force.";
const IDEAL_LINE: &str = "A line at infinity, where parallel planes meet.\n\n\
    In 3D it is also the velocity of a translation, or a force couple.";
const POINT: &str = "A point with a weight. Every non-zero multiple is the same point.\n\n\
    In euclidean space, a weight of 0 makes it a direction, as where parallels meet.";
const POSITION: &str = "A point whose weight is fixed at 1, stored as its coordinates.\n\n\
    `Position - Position` is a `Direction`, and `Position + Direction` a `Position`.";
const DIRECTION: &str = "A free vector: a point of weight 0, which translations leave alone.";
const DUAL_NUMBER: &str =
    "A scalar plus a multiple of `I`. Since `I * I` is 0, it carries a derivative.";
const TRANSLATOR: &str = "A translation: a motor whose scalar is fixed at 1.";
const ROTOR: &str =
    "A rotation about the origin: a unit quaternion in 3D, a unit complex number in 2D.";
const FLECTOR: &str = "An odd number of reflections: a mirror, a glide or a rotary reflection.";
const MOTOR: &str = "A rigid motion: any rotation and translation in one value.\n\n\
    - Make one with `Motor::rotation`, `Motor::translation`, or `exp` of a bivector.\n\
    - Move a point, line or plane with `transform`, and many with `transform_slice`.\n\
    - Compose with `a * b`, which applies `b` first, and undo with `inverse`.\n\
    - Blend with `interpolate`, and remove drift with `normalized`.\n\n\
    `m` and `-m` are the same motion.";
