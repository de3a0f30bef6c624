#![forbid(unsafe_code)]

use pga_runtime::__private::prelude::*;

#[derive(Clone, Copy)]
#[repr(C, packed(8))]
struct Packed<T> { a: T }

#[derive(Clone, Copy)]
struct Mixed<T> { a: T, b: bool }

macro_rules! element {
    ($name:ident $count:literal) => {
        impl<T: Copy> Element<$count> for $name<T> {
            type Scalar = T;
            const SIGNATURE: Signature = Signature::new(1, 0, 0);
            const FIELDS: [Blade; $count] = [Blade::new("s", 0, false); $count];
            const FIXED: Option<Blade> = None;
            fn from_array(_: [T; $count]) -> Self { panic!() }
            fn to_array(self) -> [T; $count] { panic!() }
        }
    };
}
element!(Packed 1);
element!(Mixed 2);

pga_runtime::__pga_flat! { Packed 1 [a] }
pga_runtime::__pga_flat! { Mixed 2 [a b] }

fn main() {}
