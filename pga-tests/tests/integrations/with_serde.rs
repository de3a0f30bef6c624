//! Format version 1. The files in `golden` are a promise to users' stored data: add lines, never change one.

use pga_runtime::{derive_algebra, pga2d, pga3d};

use crate::{own2d, own3d};

#[derive_algebra(p = 3)]
mod vectors {}

#[derive_algebra(p = 1, q = 3)]
mod spacetime {}

#[derive_algebra(p = 4, r = 1)]
mod pga4d {}

/// What follows `key` on its line of a golden file.
fn golden<'a>(file: &'a str, key: &str) -> &'a str {
    let found = file.lines().find_map(|line| line.strip_prefix(key));
    found.unwrap_or_else(|| panic!("no golden line starts with {key}"))
}

/// A value that spells its blade, so that stored bytes notice a change of order: 31.5 for `e31`.
fn coefficient(blade: &str) -> f32 {
    let digits = &blade[1..];
    let size = digits.parse().unwrap_or(0.0) + 0.5;
    if digits.starts_with('0') { -size } else { size }
}

macro_rules! check {
    ($signature:literal $module:ident: $($name:ident)*) => {$({
        let key = concat!($signature, " ", stringify!($name), " ");
        let fields = $module::$name::<f32>::BLADES;
        let value = $module::$name::from_array(fields.map(coefficient));
        assert_eq!(fields.join(" "), golden(include_str!("golden/fields.txt"), key));

        let json = golden(include_str!("golden/json.txt"), key);
        assert_eq!(serde_json::to_string(&value).unwrap(), json);
        assert_eq!(value, serde_json::from_str(json).unwrap());

        let words = golden(include_str!("golden/postcard.txt"), key).split(' ');
        let bytes: Vec<u8> = words.flat_map(|word| u32::from_str_radix(word, 16).unwrap().to_be_bytes()).collect();
        assert_eq!(postcard::to_allocvec(&value).unwrap(), bytes);
        assert_eq!(value, postcard::from_bytes(&bytes).unwrap());
    })*};
}

#[test]
fn the_plane_is_stored_as_it_was() {
    check!("2,0,1" pga2d: Line Point Position Direction Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector);
    check!("2,0,1" own2d: Point Motor);
}

#[test]
fn space_is_stored_as_it_was() {
    check!("3,0,1" pga3d: Plane Line IdealLine Point Position Direction Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector);
    check!("3,0,1" own3d: Point Motor);
}

#[test]
fn other_signatures_are_stored_as_they_were() {
    check!("3,0,0" vectors: Vector Bivector Pseudoscalar Even Odd Multivector);
    check!("1,3,0" spacetime: Vector Bivector Trivector Pseudoscalar Even Odd Multivector);
    check!("4,0,1" pga4d: Hyperplane Plane Line IdealLine Point Position Direction Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector);
}

#[test]
fn fields_come_in_any_order_or_as_a_list() {
    for json in [
        r#"{"e0":3,"e2":2,"e1":1}"#,
        r#"{"\u00651":1,"e2":2,"e0":3}"#,
        "[1,2,3]",
    ] {
        assert_eq!(
            own2d::Line::new(1.0, 2.0, 3.0),
            serde_json::from_str(json).unwrap()
        );
        assert_eq!(
            own2d::Line::new(1, 2, 3),
            serde_json::from_reader(json.as_bytes()).unwrap()
        );
    }
}

#[test]
fn a_wrong_field_is_an_error_that_names_it() {
    for (json, cause) in [
        (r#"{"e1":1,"e2":2}"#, "missing field `e0`"),
        (
            r#"{"e1":1,"e2":2,"e0":3,"e3":4}"#,
            "unknown field `e3`, expected one of `e1`, `e2`, `e0`",
        ),
        (r#"{"e1":1,"e2":2,"e1":1,"e0":3}"#, "duplicate field `e1`"),
        (r#"{"e1":null,"e2":2,"e0":3}"#, "invalid type: null"),
        ("[1,2]", "invalid length 2"),
        ("[1,2,3,4]", "trailing"),
        ("7", "expected struct Line"),
    ] {
        let message = serde_json::from_str::<pga2d::Line>(json)
            .unwrap_err()
            .to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert!(postcard::from_bytes::<pga2d::Line>(&[0; 11]).is_err());
}

#[test]
fn doubles_survive_exactly() {
    let motor = own3d::Motor::from_array(pga_tests::Random(1).reals());
    assert_eq!(
        motor,
        serde_json::from_str(&serde_json::to_string(&motor).unwrap()).unwrap()
    );
    let bytes = postcard::to_allocvec(&motor).unwrap();
    assert_eq!(bytes, motor.to_array().map(f64::to_le_bytes).concat());
    assert_eq!(motor, postcard::from_bytes(&bytes).unwrap());
}

#[test]
fn a_type_of_your_own_is_stored_by_its_blades() {
    let (wall, json) = (
        own3d::Wall::from_array([1, 2, 3]),
        r#"{"e1":1,"e2":2,"e0":3}"#,
    );
    assert_eq!(serde_json::to_string(&wall).unwrap(), json);
    assert_eq!(wall, serde_json::from_str(json).unwrap());
}
