//! The messages for mistakes in formulas and own types. Each mistake gives one.

#[test]
fn each_mistake_is_reported_on_its_token() {
    trybuild::TestCases::new().compile_fail("tests/ui-formulas/cases/*.rs");
}
