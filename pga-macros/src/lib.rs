//! The compiler behind `pga-runtime`. Depend on that crate, which re-exports
//! [`macro@derive_algebra`] and holds what the expansion calls.

// The parser and the optimiser have parts that only formulas use.
#![cfg_attr(not(feature = "formulas"), allow(dead_code, unused_imports))]

mod algebra;
mod catalog;
mod emit;
#[cfg(feature = "formulas")]
mod formula;
mod optimize;
mod parse;
mod symbolic;

use proc_macro::TokenStream;

/// Fills an inline module with the types and operations of a geometric algebra.
///
/// ```text
/// #[derive_algebra(p = 3, q = 0, r = 1)]
/// pub mod pga {}
/// ```
///
/// | Argument | Meaning | Default |
/// |---|---|---|
/// | `p` | basis vectors that square to +1 | required |
/// | `q` | basis vectors that square to -1 | 0 |
/// | `r` | basis vectors that square to 0 | 0 |
/// | `geometry` | `elliptic` for (n+1,0,0) or `hyperbolic` for (n,1,0) | none |
/// | `crate` | the path of a renamed or re-exported runtime | `::pga_runtime` |
///
/// `p + q + r` is from 1 to 8. Items written in the module stay there, and two kinds are compiled:
///
/// ```text
/// #[derive_algebra(p = 3, q = 0, r = 1)]
/// pub mod pga {
///     #[formula]
///     pub fn height_after(#[unit] m: Motor, p: Position, floor: Plane) -> Pseudoscalar {
///         floor ^ (m >> p)
///     }
///
///     #[blades(e1, e2, e0)]
///     pub struct Wall;
/// }
/// ```
///
/// | Attribute | On | Effect |
/// |---|---|---|
/// | `#[formula]` | a function | Optimises it as a whole, proves its result type, and makes it generic over the scalar. |
/// | `#[unit]` | a formula's parameter | Lets the formula assume that it is normalised. |
/// | `#[blades(...)]` | a unit struct | Gives it a field for each blade, the usual traits, and conversions. |
#[proc_macro_attribute]
pub fn derive_algebra(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let mut errors = parse::Errors::default();
    let declaration = parse::declaration(arguments.into(), item.into(), &mut errors);
    let mut output = declaration
        .map(|declaration| emit::module(declaration, &mut errors))
        .unwrap_or_default();
    output.extend(errors.into_compile_errors());
    output.into()
}
