//! Four-lane kernels, in registers and in the plain fallback. Small integers make them exact.

use std::ops::{Add, Mul, Neg, Sub};

use pga_runtime::{Scalar, derive_algebra, pga2d, pga3d};
use pga_tests::Random;

#[derive_algebra(p = 1, q = 3)]
mod spacetime {}
#[derive_algebra(p = 3)]
mod rotations {}

/// An integer that asks for the packed programs, and so runs them without SIMD.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Plain(i64);

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl $name for Plain {
            type Output = Self;
            fn $method(self, rhs: Self) -> Self {
                Self(self.0.$method(rhs.0))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul);

impl Neg for Plain {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Scalar for Plain {
    const ZERO: Self = Self(0);
    const ONE: Self = Self(1);
    const __PACKS: bool = true;
}

/// The trait's method has no check for a unit motor, and its forms agree on any motor here.
macro_rules! agree {
    ($algebra:ident: $($left:ident)* => $operation:path, $rights:tt) => {
        $(agree!(@row $algebra $left $operation, $rights);)*
    };
    (@row $algebra:ident $left:ident $operation:path, [$($right:ident)*]) => {$(
        let mut random = Random(5);
        for _ in 0..20 {
            let (a, b) = ($algebra::$left::from_array(random.integers()), $algebra::$right::from_array(random.integers()));
            let (expected, context) = ($operation(a, b), concat!(stringify!($left), " and ", stringify!($right)));
            assert_eq!($operation(a.map(Plain), b.map(Plain)), expected.map(Plain), "{context}");
            let (single, double) = (|x| x as f32, |x| x as f64);
            assert_eq!($operation(a.map(single), b.map(single)), expected.map(single), "{context}");
            assert_eq!($operation(a.map(double), b.map(double)), expected.map(double), "{context}");
        }
    )*};
}

#[test]
fn compositions() {
    agree!(pga3d: Motor Rotor Translator => Mul::mul, [Motor Rotor Translator]);
    agree!(pga2d: Motor Rotor Translator => Mul::mul, [Motor Rotor Translator]);
    agree!(spacetime: Even => Mul::mul, [Even]);
    agree!(rotations: Even => Mul::mul, [Even]);
}

#[test]
fn transforms() {
    use pga_runtime::ops::Transform;
    agree!(pga3d: Motor Rotor Translator => Transform::transform, [Plane Line IdealLine Point Position Direction]);
    agree!(pga2d: Motor Rotor Translator => Transform::transform, [Line Point Position Direction]);
    agree!(rotations: Even => Transform::transform, [Vector Bivector]);
}

#[test]
fn transforms_by_a_boost() {
    use spacetime::{Bivector, Vector};
    let [a, b, c, d] =
        [[2, 2, 1, 0], [1, 1, 0, 1], [2, 0, 1, 2], [3, 1, 3, 0]].map(Vector::<i64>::from_array);
    let (boost, mut random) = (a * b * c * d, Random(6));
    let (vector, bivector) = (
        Vector::from_array(random.integers()),
        Bivector::from_array(random.integers()),
    );
    assert_eq!(
        boost.map(Plain).transform(vector.map(Plain)),
        (boost >> vector).map(Plain)
    );
    assert_eq!(
        boost.map(Plain).transform(bivector.map(Plain)),
        (boost >> bivector).map(Plain)
    );
}

/// A debug build keeps floats out of the packed programs, so this tries the registers directly.
#[test]
fn each_instruction_in_registers() {
    fn program<T: Scalar>() -> [T; 4] {
        let [a, b] = [[1, 2, 3, 4], [5, -6, 7, 9]]
            .map(|lanes| pga_runtime::__private::simd::Quad(lanes.map(T::from_i32)));
        let products = a
            .times(b)
            .plus_product(a.shuffle::<0b11_00_10_01>(), b)
            .minus_product(a, a);
        products
            .flip::<0b0110>()
            .plus(b.flip::<0b1111>())
            .minus(a.scale([2, 0, -1, 1]))
            .0
    }
    assert_eq!(program::<i32>(), [7, 40, -23, 43]);
    assert_eq!(program::<f32>(), [7.0, 40.0, -23.0, 43.0]);
    assert_eq!(program::<f64>(), [7.0, 40.0, -23.0, 43.0]);
}

#[test]
fn blends_masks_and_quotients_in_registers() {
    use pga_runtime::__private::simd::Quad;
    fn program<T: pga_runtime::Real>() -> [f64; 6] {
        let numbers = [1.0, 2.0, f64::NAN, 4.0, 6.0, f64::NEG_INFINITY].map(T::from_f64);
        let (a, b) = (Quad::load(&numbers, 0), Quad::load(&numbers, 4));
        let halved = a.with_yz(b.xxxx()).over(a.yyyy());
        let line: pga3d::Line<T> = Quad::store([halved, b.with_x(a.zzzz()).clear_xy()]);
        line.to_array().map(T::to_f64)
    }
    let expected = [0.5, 3.0, 3.0, 2.0, 0.0, 0.0];
    assert_eq!(program::<f32>(), expected);
    assert_eq!(program::<f64>(), expected);
    assert_eq!(program::<pga2d::DualNumber<f64>>(), expected);
}

#[test]
fn letters_name_lanes() {
    let a = pga_runtime::__private::simd::Quad([1, 2, 3, 4]);
    assert_eq!(a.yzxw().0, [2, 3, 1, 4]);
    assert_eq!(a.wwzx().0, [4, 4, 3, 1]);
    assert_eq!(a.negate_xw().0, [-1, 2, 3, -4]);
    assert_eq!(a.negate_yz().0, [1, -2, -3, 4]);
    assert_eq!(a.clear_xw().0, [0, 2, 3, 0]);
    assert_eq!(a.with_yw(a.xxxx()).0, [1, 1, 3, 1]);
}

#[test]
fn a_huge_coordinate_does_not_leak_into_the_weight() {
    let motor = pga3d::Motor::screw(pga3d::Line::E12, 1.0, 2.0);
    assert_eq!(
        motor
            .transform(pga3d::Point::new(f32::INFINITY, 0.0, f32::NAN))
            .weight(),
        1.0
    );
}

/// Parallels, repeated points and a motion undone give zeros that no rounding may spoil.
#[test]
fn what_cancels_exactly_in_scalars_does_in_lanes() {
    use pga_runtime::Element;
    use pga_tests::wrappers::Packed;

    fn zeros<const N: usize>(x: impl Element<N, Scalar = f64>) -> [bool; N] {
        x.to_array().map(|value| value == 0.0)
    }
    macro_rules! check {
        ($($algebra:ident: $($name:ident)* => |$x:ident| $value:expr;)*) => {$($(
            let mut random = Random(8);
            for _ in 0..50 {
                let $x = $algebra::$name::from_array(random.reals());
                let expected = zeros($value);
                assert!(expected.contains(&true));
                let $x = $x.map(Packed);
                let context = concat!(stringify!($value), " of ", stringify!($name));
                assert_eq!(zeros($value.map(|lane| lane.0)), expected, "{context}");
            }
        )*)*};
    }
    check! {
        pga3d: Plane => |x| x ^ (x + x);
        pga3d: Plane Point => |x| x * x;
        pga3d: Point Position Direction => |x| x & x;
        pga3d: Plane Point => |x| x.commutator(x);
        pga2d: Line => |x| x ^ (x + x);
        pga2d: Point Position => |x| x & x;
        pga2d: Rotor => |x| x * x.reverse();
    }
}

#[test]
fn a_mirror_keeps_the_weight_of_a_point_exactly() {
    let mut random = Random(9);
    for _ in 0..50 {
        let [point, center] =
            [(); 2].map(|()| pga3d::Point::from_array(random.reals().map(|x| x as f32)));
        let plane = pga3d::Plane::from_array(random.reals().map(|x| x as f32));
        let images = [
            center.transform(point),
            plane.transform(point),
            (center & point).transform(point),
        ];
        assert_eq!(images.map(pga3d::Point::weight), [point.weight(); 3]);
    }
}
