//! A user's own derive on a `#[blades]` type takes the place of the feature's impl.

#[pga_runtime::derive_algebra(p = 2)]
mod pga {
    use serde::{Deserialize as Read, Serialize};

    #[blades(e1, e2)]
    #[derive(serde::Serialize, Read, bytemuck::Zeroable)]
    #[serde(rename_all = "UPPERCASE")]
    #[repr(C)]
    pub struct Derived;

    #[blades(e1)]
    #[cfg_attr(test, derive(Serialize), serde(rename_all = "UPPERCASE"))]
    #[cfg_attr(not(test), derive(Read))]
    pub struct Half;

    #[blades(e12)]
    #[derive(bytemuck::AnyBitPattern)]
    pub struct Bits;
}

#[test]
fn a_derived_trait_is_the_users() {
    let value = pga::Derived { e1: 1, e2: 2 };
    let json = serde_json::to_string(&value).unwrap();
    assert_eq!(json, r#"{"E1":1,"E2":2}"#);
    assert_eq!(serde_json::from_str(&json).ok(), Some(value));
    assert_eq!(bytemuck::cast::<_, [i32; 2]>(value), [1, 2]);
    assert_eq!(bytemuck::cast::<i32, pga::Bits<i32>>(7).e12, 7);
}

#[test]
fn the_other_traits_are_still_the_features() {
    let value = pga::Half { e1: 1 };
    assert_eq!(serde_json::to_string(&value).unwrap(), r#"{"E1":1}"#);
    assert_eq!(serde_json::from_str(r#"{"e1":1}"#).ok(), Some(value));
}
