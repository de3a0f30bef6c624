//! Every product of every pair of types, against an independent dense algebra.

use pga_runtime::{derive_algebra, pga2d, pga3d};
use pga_tests::check_every_pair;

type Coefficient = i64;

#[derive_algebra(p = 1, r = 1)]
mod pga1d {}
#[derive_algebra(p = 1, q = 1, r = 2)]
mod mixed {}

/// The algebras that are small enough to have four-lane forms.
macro_rules! small_algebras {
    () => {
        mod space {
            use super::*;
            check_every_pair!(pga3d: Plane Line IdealLine Point Position Direction Pseudoscalar
                DualNumber Rotor Translator Motor Flector Multivector);
        }

        mod plane {
            use super::*;
            check_every_pair!(pga2d: Line Point Position Direction Pseudoscalar
                DualNumber Rotor Translator Motor Flector Multivector);
        }

        mod line {
            use super::*;
            check_every_pair!(pga1d: Point Position Direction Pseudoscalar
                DualNumber Translator Motor Flector Multivector);
        }

        mod mixed_signs {
            use super::*;
            check_every_pair!(mixed: Vector Bivector Trivector Pseudoscalar Even Odd Multivector);
        }
    };
}

small_algebras!();

mod in_lanes {
    use pga_tests::wrappers::{Packed, instructions};

    use super::{check_every_pair, mixed, pga1d, pga2d, pga3d};

    type Coefficient = Packed<f64>;

    small_algebras!();

    /// Only a macro without debug assertions writes this one, which the test profile sees to.
    #[test]
    fn a_meet_has_a_four_lane_form() {
        let [a, b] = [pga3d::Plane::E1, pga3d::Plane::E2].map(|plane| plane.map(Packed::<f64>));
        let (line, count) = instructions(|| a ^ b);
        assert_eq!(line, pga3d::Line::E12.map(Packed));
        assert_ne!(count, 0);
    }
}

/// Large enough that some products are loops and some sandwiches are calls.
mod six_dimensions {
    use super::*;
    #[derive_algebra(p = 3, q = 2, r = 1)]
    mod algebra {}
    check_every_pair!(algebra: Vector Bivector Trivector Quadvector Pentavector Pseudoscalar
        Even Odd Multivector);
}
