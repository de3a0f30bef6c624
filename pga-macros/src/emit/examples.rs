//! The hooks through which `pga2d` and `pga3d` get examples in their docs. A user's module has none.

use std::fmt::Display;

/// The path of the macro that gives each item's example.
pub struct Examples(pub Option<String>);

impl Examples {
    /// The last doc line of a type, or of a method such as `Motor::inverse`.
    pub fn doc(&self, item: impl Display) -> String {
        let line = |path| format!("#[doc = {path}!({item})]");
        self.0.as_ref().map(line).unwrap_or_default()
    }

    /// Names the `example!` that ends the docs of the runtime's methods.
    pub fn import(&self) -> String {
        let path = self
            .0
            .as_deref()
            .unwrap_or("super::__runtime::__pga_no_example");
        format!("#[allow(unused_imports)] use {path} as example;")
    }
}
