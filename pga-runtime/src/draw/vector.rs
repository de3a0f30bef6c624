//! Plain coordinates, since pictures must work with no ready-made algebra compiled.

pub use crate::arrays::{cross, difference};
pub use crate::mechanics::vector::{divide, dot};

pub type Vector = [f64; 3];

/// `from + along * distance`.
pub fn step(from: Vector, along: Vector, distance: f64) -> Vector {
    [0, 1, 2].map(|i| from[i] + along[i] * distance)
}

pub fn length(v: Vector) -> f64 {
    v[0].hypot(v[1]).hypot(v[2])
}

pub fn unit(v: Vector) -> Vector {
    divide(v, length(v))
}

/// Two unit vectors perpendicular to each other and to the unit vector `normal`.
pub fn tangents(normal: Vector) -> [Vector; 2] {
    let other = if normal[0].abs() < 0.7 {
        [1.0, 0.0, 0.0]
    } else {
        [0.0, 1.0, 0.0]
    };
    let first = unit(cross(normal, other));
    [first, cross(normal, first)]
}
