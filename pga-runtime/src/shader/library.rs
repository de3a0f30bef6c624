//! The functions that most shaders need, ready made.

use super::{Shader, Traced};

/// Adds a function for each row to `shader`.
macro_rules! functions {
    ($shader:ident: $($name:ident($($parameter:ident: $type:ty),*) => $body:expr;)*) => {$(
        let names = [$(stringify!($parameter)),*];
        let added = $shader.function(stringify!($name), names, |$($parameter: $type),*| $body);
        added.expect("the ready functions are within every limit, and their names are free");
    )*};
}

/// The functions that the plane and space share, with the types of `algebra` in scope.
macro_rules! shared {
    ($algebra:ident $($more:ident)*) => {
        use crate::$algebra as algebra;
        shared!(@types Motor Rotor Line Point Position Direction $($more)*);
    };
    (@types $($name:ident)*) => {$(
        type $name = algebra::$name<Traced>;
    )*};
    (@functions $shader:ident $bivector:ident) => {
        functions! { $shader:
            motor_identity() => Motor::IDENTITY;
            motor_compose(a: Motor, b: Motor) => a * b;
            motor_reverse(m: Motor) => m.reverse();
            motor_normalized(m: Motor) => m.normalized();
            motor_transform_position(m: Motor, p: Position) => m.transform(p);
            motor_transform_direction(m: Motor, d: Direction) => m.transform(d);
            motor_transform_point(m: Motor, p: Point) => m.transform(p);
            motor_transform_line(m: Motor, l: Line) => m.transform(l);
            motor_exp(b: $bivector) => b.exp();
            motor_log(m: Motor) => m.log();
            motor_interpolate(a: Motor, b: Motor, t: Traced) => a.interpolate(b, t);
            motor_blend4(bones: [Motor; 4], weights: [Traced; 4]) => Motor::blend(&bones, &weights);
            rotor_compose(a: Rotor, b: Rotor) => a * b;
            rotor_transform_direction(r: Rotor, d: Direction) => r.transform(d);
            rotor_tangent(r: Rotor) => r.transform(Direction::X);
        }
    };
}

impl Shader {
    /// A shader with the usual functions of [`pga2d`](crate::pga2d), to which you may add your own.
    ///
    /// They are those of [`pga3d`](Self::pga3d) but for the plane's. `motor_exp` takes a `Point`,
    /// and `rotor_normal` is the image of the y axis.
    #[cfg(feature = "pga2d")]
    #[must_use]
    pub fn pga2d() -> Self {
        shared!(pga2d);
        let mut shader = Self::new();
        shared!(@functions shader Point);
        functions! { shader:
            rotor_normal(r: Rotor) => r.transform(Direction::Y);
        }
        shader
    }

    /// A shader with the usual functions of [`pga3d`](crate::pga3d), to which you may add your own.
    ///
    /// | Function | Gives |
    /// |---|---|
    /// | `motor_identity()` | `Motor::IDENTITY` |
    /// | `motor_compose(a, b)`, `rotor_compose(a, b)` | `a * b` |
    /// | `motor_reverse(m)`, `motor_normalized(m)`, `motor_log(m)` | that method of `m` |
    /// | `motor_transform_position(m, p)`, and `_direction`, `_point`, `_line`, `_plane` | `m.transform(p)` |
    /// | `motor_exp(b)` | `b.exp()` |
    /// | `motor_interpolate(a, b, t)` | `a.interpolate(b, t)` |
    /// | `motor_blend4(bones, weights)` | `Motor::blend` of four |
    /// | `rotor_transform_direction(r, d)` | `r.transform(d)` |
    /// | `rotor_tangent(r)`, `rotor_normal(r)` | the images of the x axis and of the z axis |
    #[cfg(feature = "pga3d")]
    #[must_use]
    pub fn pga3d() -> Self {
        shared!(pga3d Plane);
        let mut shader = Self::new();
        shared!(@functions shader Line);
        functions! { shader:
            rotor_normal(r: Rotor) => r.transform(Direction::Z);
            motor_transform_plane(m: Motor, p: Plane) => m.transform(p);
        }
        shader
    }
}
