//! Euler angles, to and from quaternions.

use crate::scalar::Real;
use crate::vector::{length, moderate, select};

/// The axes of three Euler angles.
///
/// The order `ZYX` with the angles `[a, b, c]` is `Rz(a) * Ry(b) * Rx(c)`: turns about the
/// body's own z, then its new y, then its new x (intrinsic). That is the same as turns about
/// the world's fixed x, y and z (extrinsic), so for those reverse both the order and the angles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EulerOrder {
    /// `Rx(a) * Ry(b) * Rz(c)`
    XYZ,
    /// `Rx(a) * Rz(b) * Ry(c)`
    XZY,
    /// `Ry(a) * Rx(b) * Rz(c)`: yaw, pitch and roll where y is up.
    YXZ,
    /// `Ry(a) * Rz(b) * Rx(c)`
    YZX,
    /// `Rz(a) * Rx(b) * Ry(c)`
    ZXY,
    /// `Rz(a) * Ry(b) * Rx(c)`: yaw, pitch and roll where z is up, as in ROS and aviation.
    ZYX,
    /// `Rx(a) * Ry(b) * Rx(c)`
    XYX,
    /// `Rx(a) * Rz(b) * Rx(c)`
    XZX,
    /// `Ry(a) * Rx(b) * Ry(c)`
    YXY,
    /// `Ry(a) * Rz(b) * Ry(c)`
    YZY,
    /// `Rz(a) * Rx(b) * Rz(c)`
    ZXZ,
    /// `Rz(a) * Ry(b) * Rz(c)`
    ZYZ,
}

/// The axes of an order, by their places in a quaternion.
struct Axes<T> {
    first: usize,
    second: usize,
    other: usize,
    /// 1 if `first`, `second` and `other` are right-handed, and -1 if not.
    hand: T,
    /// Whether the last turn is about `first` again, and not about `other`.
    repeats: bool,
}

impl<T: Real> Axes<T> {
    #[inline]
    fn of(order: EulerOrder) -> Self {
        let [first, second, last] = match order {
            EulerOrder::XYZ => [0, 1, 2],
            EulerOrder::XZY => [0, 2, 1],
            EulerOrder::YXZ => [1, 0, 2],
            EulerOrder::YZX => [1, 2, 0],
            EulerOrder::ZXY => [2, 0, 1],
            EulerOrder::ZYX => [2, 1, 0],
            EulerOrder::XYX => [0, 1, 0],
            EulerOrder::XZX => [0, 2, 0],
            EulerOrder::YXY => [1, 0, 1],
            EulerOrder::YZY => [1, 2, 1],
            EulerOrder::ZXZ => [2, 0, 2],
            EulerOrder::ZYZ => [2, 1, 2],
        };
        let is_right_handed = second == (first + 1) % 3;
        Self {
            first,
            second,
            other: 3 - first - second,
            hand: if is_right_handed { T::ONE } else { -T::ONE },
            repeats: first == last,
        }
    }
}

/// The quaternion of three Euler angles.
#[inline]
pub fn to_quat<T: Real>(order: EulerOrder, angles: [T; 3]) -> [T; 4] {
    let axes = Axes::<T>::of(order);
    let [(sin_a, cos_a), (sin_b, cos_b), (sin, cos)] =
        angles.map(|angle| (angle * T::from_f64(0.5)).sin_cos());
    // The first two turns, in units that multiply as i, j and k do.
    let [i, j, k, w] = [sin_a * cos_b, cos_a * sin_b, sin_a * sin_b, cos_a * cos_b];
    let [i, j, k, w] = if axes.repeats {
        [
            i * cos + w * sin,
            j * cos + k * sin,
            k * cos - j * sin,
            w * cos - i * sin,
        ]
    } else {
        let sin = sin * axes.hand;
        [
            i * cos + j * sin,
            j * cos - i * sin,
            k * cos + w * sin,
            w * cos - k * sin,
        ]
    };
    let mut quat = [w; 4];
    (quat[axes.first], quat[axes.second], quat[axes.other]) = (i, j, k * axes.hand);
    quat
}

/// The Euler angles of a quaternion.
///
/// It is read as two complex numbers, whose arguments are half the sum and half the difference
/// of the outer angles. Near gimbal lock one of them is tiny and its argument is noise, but the
/// noise enters both angles so as to cancel in the rotation.
#[inline]
pub fn from_quat<T: Real>(order: EulerOrder, quat: [T; 4]) -> [T; 3] {
    let (axes, quat) = (Axes::<T>::of(order), moderate(quat));
    let [i, j, k, w] = [
        quat[axes.first],
        quat[axes.second],
        quat[axes.other] * axes.hand,
        quat[3],
    ];
    let (sum, gap) = if axes.repeats {
        ([w, i], [j, k])
    } else {
        ([w + j, i + k], [w - j, i - k])
    };
    let (sum_size, gap_size, two) = (length(sum), length(gap), T::from_i32(2));
    let (middle, last_sign) = if axes.repeats {
        (two * gap_size.__angle(sum_size), T::ONE)
    } else {
        (
            (two * (w * j + i * k)).__angle(sum_size * gap_size),
            axes.hand,
        )
    };
    let noise = T::from_f64(2.0 * T::EPSILON);
    let [a, b] = select(sum_size.at_most(noise * gap_size), gap, sum);
    let [c, d] = select(gap_size.at_most(noise * sum_size), sum, gap);
    [
        (b * c + a * d).__angle(a * c - b * d),
        middle,
        ((b * c - a * d) * last_sign).__angle(a * c + b * d),
    ]
}
