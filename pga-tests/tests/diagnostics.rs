//! Each mistake gives one clear error, on its own token.

#[test]
fn bad_input_does_not_compile() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
