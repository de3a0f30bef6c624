//! Serialization of any type, a user's own too.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_serde {
    (Serialize $name:ident [$($field:ident)*]) => { const _: () = {
        use $crate::__private::integrations::serde;
        impl<T: serde::Serialize> serde::Serialize for $name<T> {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> ::core::result::Result<S::Ok, S::Error> {
                serde::serialize(serializer, stringify!($name), &Self::BLADES, &[$(&self.$field),*])
            }
        }
    }; };
    (Deserialize $name:ident [$($field:ident)*]) => { const _: () = {
        use $crate::__private::integrations::serde;
        impl<'de, T: serde::Deserialize<'de>> serde::Deserialize<'de> for $name<T> {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> ::core::result::Result<Self, D::Error> {
                serde::deserialize(deserializer, stringify!($name), &Self::BLADES).map(|[$($field),*]| Self { $($field),* })
            }
        }
    }; };
}
