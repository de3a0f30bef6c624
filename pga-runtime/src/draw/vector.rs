//! Plain coordinates, since pictures must work with no ready-made algebra compiled.

pub type Vector = [f64; 3];

pub fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: Vector, b: Vector) -> Vector {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i])
}

/// `from + along * distance`.
pub fn step(from: Vector, along: Vector, distance: f64) -> Vector {
    [0, 1, 2].map(|i| from[i] + along[i] * distance)
}

pub fn difference(a: Vector, b: Vector) -> Vector {
    step(a, b, -1.0)
}

pub fn length(v: Vector) -> f64 {
    v[0].hypot(v[1]).hypot(v[2])
}

pub fn divided(v: Vector, divisor: f64) -> Vector {
    v.map(|x| x / divisor)
}

pub fn unit(v: Vector) -> Vector {
    divided(v, length(v))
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
