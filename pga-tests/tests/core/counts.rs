//! The emitted programs, run on a scalar that counts, against the best known counts.

use pga_runtime::pga3d::*;
use pga_runtime::{Flat, pga2d};
use pga_tests::counted::{Counted, count};

fn any<X: Flat<Scalar = Counted>>() -> X {
    X::from_fn(|_| Counted::Unknown)
}

macro_rules! at_most {
    ($($name:ident: $left:ident $method:ident $right:ident, $multiplications:literal / $additions:literal;)*) => {$(
        #[test]
        fn $name() {
            #[allow(unused_imports)]
            use std::ops::Mul;
            let counts = count(|| any::<$left<_>>().$method(any::<$right<_>>()));
            let limits = [$multiplications, $additions];
            assert!(counts[0] <= limits[0] && counts[1] <= limits[1], "{counts:?} is over {limits:?}");
            assert_ne!(counts, [0, 0]);
        }
    )*};
}

at_most! {
    motor_times_motor: Motor mul Motor, 48 / 40;
    rotor_times_rotor: Rotor mul Rotor, 16 / 12;
    motor_times_translator: Motor mul Translator, 12 / 12;
    translator_times_translator: Translator mul Translator, 0 / 3;
    motor_on_position: Motor transform Position, 21 / 18;
    motor_on_direction: Motor transform Direction, 18 / 12;
    motor_on_point: Motor transform Point, 25 / 18;
    motor_on_plane: Motor transform Plane, 26 / 18;
    motor_on_line: Motor transform Line, 60 / 44;
    // On floats it is 9 / 9, which buys accuracy far from the origin.
    position_join_position: Position join Position, 6 / 6;
    point_join_point: Point join Point, 12 / 6;
}

/// `Counted` panics on a multiplication by 0 or 1. Types with a fixed 1 are where one would hide.
#[test]
fn no_term_multiplies_by_zero_or_one() {
    macro_rules! products {
        ($algebra:ident: $($left:ident)*; $rights:tt) => {$(products!(@row $algebra $left $rights);)*};
        (@row $algebra:ident $left:ident [$($right:ident)*]) => {$(
            let (a, b) = (any::<$algebra::$left<_>>(), any::<$algebra::$right<_>>());
            let [multiplications, _] = count(|| (a * b, b * a, a | b, a >> b, a + b, a - b));
            assert!(multiplications <= 1200);
        )*};
    }
    use pga_runtime::pga3d;
    products!(pga3d: Position Translator; [Plane Line Point Position Rotor Translator Motor Flector Multivector]);
    products!(pga2d: Position Translator; [Line Point Position Rotor Translator Motor Flector Multivector]);
    assert_eq!(
        count(|| any::<Translator<_>>().transform(any::<Direction<_>>())),
        [0, 0]
    );
}
