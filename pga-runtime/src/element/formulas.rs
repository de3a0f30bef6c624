//! The catalog's named formulas, which the macro implements for the types that need them.
//!
//! Each stands for a chain of products, for which generic code would need a bound at each step.

macro_rules! formulas {
    ($($(#[$doc:meta])* $name:ident $method:ident($($rhs:ident: $type:ident)?);)*) => {$(
        $(#[$doc])*
        pub trait $name$(<$type>)? {
            /// The type of the result.
            type Output;
            /// Computes the formula.
            fn $method(self $(, $rhs: $type)?) -> Self::Output;
        }
    )*};
}

formulas! {
    /// The cosine of half the angle between two unit motions.
    Overlap overlap(rhs: Rhs);
    /// The dual part of that cosine, which comes of the slide between them.
    PseudoscalarOverlap pseudoscalar_overlap(rhs: Rhs);
    /// What keeps a bivector from being a line, or a versor from being rigid.
    Excess excess();
    /// The line about which a unit bivector turns.
    WithoutPitch without_pitch();
    /// A versor less its excess times `rhs`, which is rigid if that is half of 1 over its squared norm.
    WithoutExcess without_excess(rhs: Rhs);
    /// The projection of a flat onto another, times the squared norm of that.
    Shadow shadow(rhs: Rhs);
    /// The ideal part of the projection of a point onto a flat, times the squared norm of that.
    Foot foot(rhs: Rhs);
    /// The way from that projection to the point, times the squared norm of the flat.
    Clearance clearance(rhs: Rhs);
}
