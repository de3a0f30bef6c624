//! The examples in the docs of the ready-made modules.
//!
//! A user's module has the same items, where a code block would become a doctest of their crate.
//! So an item's docs end in `#[doc = self::example!(Motor::rotation)]`, and only `pga2d` and
//! `pga3d` replace that macro with one that has text, through the argument `__examples`.

/// Defines the `example!` of a module, from each example's lines and the item that it shows.
#[cfg(any(feature = "pga2d", feature = "pga3d"))]
macro_rules! examples {
    ($module:ident: $($(#[doc = $line:literal])+ $owner:ident $(:: $method:ident)?;)*) => {
        // An example that no item asks for would never run.
        #[cfg_attr(feature = "mechanics", warn(unused_macro_rules))]
        macro_rules! example {
            $(($owner $(:: $method)?) => {
                concat!(
                    "\n # Examples\n\n ```\n use pga_runtime::", stringify!($module), "::*;\n\n",
                    $($line, "\n",)+
                    " ```"
                )
            };)*
            // A method may go without, but a type may not.
            ($any_owner:ident :: $any_method:ident) => { "" };
        }
        pub(crate) use example;
    };
}

#[cfg(feature = "pga2d")]
pub mod pga2d;
#[cfg(feature = "pga3d")]
pub mod pga3d;
