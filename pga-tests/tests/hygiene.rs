//! The expansion in awkward places, under the strictest lints. CI also checks this file in older editions.

#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, clippy::all, clippy::pedantic)]

use pga_runtime::derive_algebra;

#[derive_algebra(p = 3, q = 0, r = 1)]
pub mod undocumented {}

#[derive_algebra(p = 2, r = 1)]
pub mod shadowing {
    //! Takes names that generated code might use. This inner attribute must stay first.

    /// Not the standard one.
    pub type Result = u8;
    /// Nor this.
    pub struct Option;
    /// Nor this.
    pub struct Ok;
    /// Nor ours.
    pub trait Scalar {}
    /// Nor ours.
    pub trait Real {}
    /// Nor the crate.
    pub mod core {}
    /// Nor the module of a type's products.
    pub mod motor {}
    /// Nor a type parameter.
    pub struct T;

    /// A line through the origin.
    #[blades(e1, e2)]
    pub struct Spoke;

    /// Where two lines cross, with a weight of 1.
    #[formula]
    pub fn crossing(a: Line, b: Spoke) -> Point {
        (a ^ b).normalized()
    }

    /// An ordinary function, which sees the generated types.
    #[must_use]
    pub fn origin() -> Point<i32> {
        Point::ORIGIN
    }
}

#[no_implicit_prelude]
mod without_a_prelude {
    #[::pga_runtime::derive_algebra(p = 3, r = 1)]
    pub mod space {
        const SCALE: f32 = 3.0;

        /// It has the name of something in the prelude.
        #[blades(e1, e2)]
        pub struct TryFrom;

        #[formula]
        pub fn turned(#[unit] m: Motor, a: TryFrom) -> Plane {
            (m >> a) * SCALE.max(::core::f32::consts::PI)
        }
    }

    #[::pga_runtime::derive_algebra(p = 2, r = 1)]
    mod plane {}

    #[::pga_runtime::derive_algebra(p = 1, r = 1)]
    mod line {}

    #[::pga_runtime::derive_algebra(p = 2, q = 1, geometry = hyperbolic)]
    mod curved {}

    #[::pga_runtime::derive_algebra(p = 3, geometry = elliptic)]
    mod round {}

    #[::pga_runtime::derive_algebra(p = 2, q = 2)]
    mod split {}
}

macro_rules! declare {
    ($visibility:vis $name:ident, $p:expr, $runtime:path) => {
        #[derive_algebra(p = $p, crate = $runtime)]
        $visibility mod $name {}
    };
}
declare!(pub from_macro, 3, ::pga_runtime);

/// Stands for a crate that re-exports the runtime.
mod facade {
    pub use pga_runtime as runtime;
}

#[derive_algebra(p = 1, q = 1, crate = super::facade::runtime)]
mod private_and_unused {}

#[test]
fn each_module_works() {
    #[derive_algebra(p = 1, r = 1)]
    mod in_a_function {}

    assert_eq!(in_a_function::Point::new(3).weight(), 1);
    assert_eq!(
        undocumented::Plane::<i32>::E1 ^ undocumented::Plane::E2,
        undocumented::Line::E12
    );
    assert_eq!(shadowing::origin(), shadowing::Point::new(0, 0));
    assert_eq!(from_macro::Vector::from_array([1, 2, 3]).norm_squared(), 14);
    let turned = without_a_prelude::space::turned(
        without_a_prelude::space::Motor::IDENTITY,
        without_a_prelude::space::TryFrom::E2,
    );
    assert_eq!(
        turned,
        without_a_prelude::space::Plane::E2 * ::std::f64::consts::PI
    );
    let hit = shadowing::crossing(
        shadowing::Line::new(1.0, 0.0, -2.0),
        shadowing::Spoke { e1: 0.0, e2: 3.0 },
    );
    assert_eq!(hit, shadowing::Point::new(2.0, 0.0));
}
