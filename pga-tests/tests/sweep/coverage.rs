//! Reads the expansion of `pga2d` and `pga3d`, and asks that the sweep has all that is in it.

use std::collections::BTreeSet;

use pga_tests::expansion::surfaces;

use crate::table;

/// The methods that only copy coefficients, as do those whose names end in `_part`.
const COPIES: &str = "new from_array to_array map grade weight normal direction moment \
    variable constant value derivative to_quat to_dual_quat from_plucker to_plucker";

/// Each of these has a row that makes a case for every pair of types.
const SWEPT_TRAITS: &str = "Add Sub Mul Div Neg Not Meet Join Inner Commutator LeftContraction \
    RightContraction Sandwich Transform Distance Angle ProjectOnto RejectFrom Between";

/// These do no arithmetic, or only call the traits above.
const OTHER_TRAITS: &str = "Clone TrivialClone Copy Debug Display Default PartialEq \
    StructuralPartialEq Eq Hash From Element Flat Grade Scalar Real Pairwise PairKernel Differentiable Sum Product \
    BitXor BitAnd BitOr Shr AddAssign SubAssign MulAssign DivAssign Subtrahend Divisor DivideByScalar";

/// Through these, the methods above reach their generic functions, and generic code reaches them.
const GENERIC_TRAITS: &str = "Motion Exp Linear PositionOps DirectionOps PointOps HyperplaneOps \
    LineOps BivectorOps MotorOps Normed Place Bearing Extent Target Overlap PseudoscalarOverlap \
    Excess WithoutExcess WithoutPitch Shadow Foot Clearance";

fn is_in(list: &str, name: &str) -> bool {
    list.split_whitespace().any(|word| word == name)
}

#[test]
fn no_method_or_operator_is_missing() {
    let surfaces = surfaces(env!("CARGO_TARGET_TMPDIR"));
    for (module, cases) in [
        ("pga2d", table::pga2d::cases()),
        ("pga3d", table::pga3d::cases()),
    ] {
        let surface = &surfaces[module];
        let swept: BTreeSet<_> = cases.iter().map(|(c, _)| (c.owner, c.method)).collect();
        let methods: Vec<_> = surface.of_elements(&surface.methods).collect();
        assert!(methods.contains(&("Motor", "skin")) && methods.contains(&("Line", "distance")));

        let is_missing = |&(owner, name): &(&str, &str)| {
            // Every type has each product as a method, though it may be zero with every other.
            let product = name.replace('_', "");
            let is_product = |bound: &str| bound.eq_ignore_ascii_case(&product);
            let mut bounds = surface.of_elements(&surface.traits);
            let is_empty = SWEPT_TRAITS.split_whitespace().any(is_product)
                && !bounds.any(|(other, bound)| other == owner && is_product(bound))
                && name != "between";
            let is_copy = is_in(COPIES, name) || name.ends_with("_part");
            !(swept.contains(&(owner, name)) || is_copy || is_empty)
        };
        let lists = [SWEPT_TRAITS, OTHER_TRAITS, GENERIC_TRAITS];
        let is_unknown = |&(_, name): &(&str, &str)| !lists.iter().any(|list| is_in(list, name));
        let missing: Vec<_> = (methods.into_iter().filter(is_missing))
            .chain(surface.of_elements(&surface.traits).filter(is_unknown))
            .collect();
        assert!(
            missing.is_empty(),
            "the sweep of {module} lacks {missing:?}"
        );
    }
}
