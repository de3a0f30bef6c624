//! Results as numbers that both libraries must agree on.

use pga_runtime::{Real, pga2d, pga3d};

/// The result of a call.
pub trait Answer: Copy {
    /// The same numbers for every form of one thing.
    fn numbers(self) -> Vec<f64>;
}

macro_rules! answers {
    ($([$($bounds:tt)*] $($type:ty),+ => |$value:ident| $numbers:expr;)*) => {
        $(answers!(@each [$($bounds)*] $value $numbers, $($type),+);)*
    };
    (@each $bounds:tt $value:ident $numbers:expr, $($type:ty),+) => {
        $(answers!(@one $bounds $value $numbers, $type);)+
    };
    (@one [$($bounds:tt)*] $value:ident $numbers:expr, $type:ty) => {
        impl<$($bounds)*> Answer for $type {
            fn numbers(self) -> Vec<f64> {
                let $value = self;
                $numbers
            }
        }
    };
}

answers! {
    [] f32 => |x| vec![x.into()];
    [] f64 => |x| vec![x];
    [] bool => |x| vec![x.into()];
    [A: Answer, const N: usize] [A; N] => |all| all.into_iter().flat_map(A::numbers).collect();
    [A: Answer, B: Answer] (A, B) => |x| [x.0.numbers(), x.1.numbers()].concat();
    [A: Answer, B: Answer, C: Answer] (A, B, C) => |x| ((x.0, x.1), x.2).numbers();

    [] glam::Vec2, glam::Vec3, glam::Vec3A, glam::Vec4 => |x| x.to_array().numbers();
    [] glam::DVec2, glam::DVec3, glam::DVec4 => |x| x.to_array().numbers();
    [] glam::Mat2, glam::Mat3, glam::Mat3A, glam::Mat4 => |x| x.to_cols_array().numbers();
    [] glam::DMat2, glam::DMat3, glam::DMat4 => |x| x.to_cols_array().numbers();
    [] glam::Affine2, glam::Affine3A, glam::DAffine2, glam::DAffine3 => |x| x.to_cols_array().numbers();
    [] glam::Quat, glam::DQuat => |x| up_to_sign(x.to_array().numbers());

    [T: Real + Answer] pga2d::Position<T>, pga2d::Direction<T>, pga2d::Point<T> => |x| x.coords().numbers();
    [T: Real + Answer] pga3d::Position<T>, pga3d::Direction<T>, pga3d::Point<T> => |x| x.coords().numbers();
    [T: Real + Answer] pga2d::Line<T>, pga3d::Line<T>, pga3d::IdealLine<T>, pga3d::Plane<T> => |x| x.to_array().numbers();
    [T: Real + Answer] pga2d::Translator<T>, pga3d::Translator<T> => |x| x.offset().numbers();
    [T: Real + Answer] pga2d::Flector<T>, pga3d::Flector<T> => |x| x.to_affine_cols().numbers();
    [T: Real + Answer] pga2d::Rotor<T> => |x| x.to_complex().numbers();
    [T: Real + Answer] pga2d::Motor<T> => |x| x.to_complex_translation().numbers();
    [T: Real + Answer] pga3d::Rotor<T> => |x| up_to_sign(x.to_quat().numbers());
    [T: Real + Answer] pga3d::Motor<T> => |x| x.to_affine_cols().numbers();
}

/// Whichever of a quaternion and its negative lies towards a fixed one of no special kind.
fn up_to_sign(quat: Vec<f64>) -> Vec<f64> {
    let lean: f64 = quat
        .iter()
        .zip([0.3, -0.7, 0.5, 1.1])
        .map(|(a, b)| a * b)
        .sum();
    quat.iter().map(|value| value * lean.signum()).collect()
}
