//! Items, statements and parameters under `#[cfg]` behave as in Rust.

// Predicates with no variable in them are the only ones whose answers a test knows.
#![allow(clippy::non_minimal_cfg)]

use pga_runtime as renamed;

#[renamed::derive_algebra(p = 2, crate = super::renamed)]
mod pga {
    #[cfg(test)]
    const STEPS: usize = 3;
    #[cfg(not(test))]
    const STEPS: usize = 100;

    #[cfg(any())]
    struct Vector;

    #[cfg(test)]
    #[blades(e1)]
    pub struct Axis;
    #[cfg(not(test))]
    #[blades(e2, e9)]
    pub struct Axis;

    #[cfg(all(test, not(any())))]
    #[formula]
    fn step(x: T) -> T {
        x * 2
    }
    #[formula]
    #[cfg(not(test))]
    fn step(x: Missing) -> T {
        unknown(x)
    }
    #[cfg(any())]
    fn step() {}

    #[cfg_attr(test, formula, doc = "Doubles.")]
    pub fn repeated(
        mut axis: Axis,
        #[cfg(any())] unused: Missing,
        #[cfg(test)] offset: T,
    ) -> [T; 3] {
        for _ in 0..STEPS {
            axis.e1 = step(axis.e1);
        }
        #[cfg(any())]
        let offset = unknown();
        #[cfg(test)]
        {
            axis.e1 += offset;
        }
        #[cfg(any())]
        return unknown();
        let flags = [
            #[cfg(any())]
            unknown(),
            if cfg!(test) { 1 } else { 2 },
            if cfg!(any()) { 1 } else { 2 },
        ];
        #[cfg(test)]
        {
            [axis.e1, flags[0], flags[1]]
        }
        #[cfg(not(test))]
        {
            unknown()
        }
    }

    #[cfg_attr(any(), formula)]
    pub fn ordinary(text: &str) -> usize {
        text.len()
    }

    #[formula]
    pub fn squared(#[cfg_attr(test, unit)] v: Vector) -> T {
        v | v
    }
}

#[test]
fn only_what_holds_is_compiled() {
    assert_eq!(pga::repeated(pga::Axis { e1: 1 }, 100), [108, 1, 2]);
    assert_eq!(pga::ordinary("four"), 4);
    assert_eq!(pga::squared(pga::Vector { e1: 1.01, e2: 0.0 }), 1.0);
}
