//! Every product of every pair of types, against an independent dense algebra.

use pga_runtime::derive_algebra;
use pga_tests::check_every_pair;

mod space {
    use pga_runtime::pga3d;
    super::check_every_pair!(pga3d: Plane Line IdealLine Point Position Direction Pseudoscalar
        DualNumber Rotor Translator Motor Flector Multivector);
}

mod plane {
    use pga_runtime::pga2d;
    super::check_every_pair!(pga2d: Line Point Position Direction Pseudoscalar
        DualNumber Rotor Translator Motor Flector Multivector);
}

mod line {
    #[super::derive_algebra(p = 1, r = 1)]
    mod pga1d {}
    super::check_every_pair!(pga1d: Point Position Direction Pseudoscalar
        DualNumber Translator Motor Flector Multivector);
}

mod mixed_signs {
    #[super::derive_algebra(p = 1, q = 1, r = 2)]
    mod algebra {}
    super::check_every_pair!(algebra: Vector Bivector Trivector Pseudoscalar Even Odd Multivector);
}

/// Large enough that some products are loops and some sandwiches are calls.
mod six_dimensions {
    #[super::derive_algebra(p = 3, q = 2, r = 1)]
    mod algebra {}
    super::check_every_pair!(algebra: Vector Bivector Trivector Quadvector Pentavector Pseudoscalar
        Even Odd Multivector);
}
