/// Declares a formula that repeats its tokens four times for each `*`.
macro_rules! repeated {
    ($module:ident $name:ident($x:ident) [$($token:tt)*] * $($more:tt)*) => {
        repeated!($module $name($x) [$($token)* $($token)* $($token)* $($token)*] $($more)*);
    };
    ($module:ident $name:ident($x:ident) [$($token:tt)*]) => {
        #[pga_runtime::derive_algebra(p = 2)]
        pub mod $module {
            #[formula]
            pub fn $name($x: T) -> T { $($token)* $x }
        }
    };
}

repeated!(sums chained(x) [x + x +] * * * *);
repeated!(signs negated(x) [-] * * * * *);
repeated!(statements long(x) [let x = x;] * * * * * *);

fn main() {}
