//! Mass, centre and tensor: making, checking, adding and moving them.

use core::array::from_fn;

use super::blur::with_value;
use super::tensor::{Matrix, possible, spread_of, tensor_of};
use crate::error::Error;
use crate::mechanics::screw::{lift, lower};
use crate::scalar::range::is_in_range;
use crate::scalar::{Float, Real};
use crate::vector::eigen::symmetric_eigen;
use crate::vector::{
    Total, Triple, add, add_matrices, all_finite, apply, combine, cross, diagonal, difference,
    divide, dot, largest, one_hot, require_finite, require_not_negative, require_positive, scaled,
    stretch, symmetric, transposed,
};

/// How the mass of a body lies. A body of the plane is a flat plate at `z = 0`.
///
/// The tensor is about the centre, so that distance from the origin costs it no digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mass<T> {
    /// The whole mass.
    pub mass: T,
    /// The centre of mass.
    pub center: [T; 3],
    /// The inertia tensor about the centre.
    pub tensor: Matrix<T>,
}

impl<T: Real> Mass<T> {
    /// The first `N` coordinates of the centre.
    #[inline]
    pub fn center<const N: usize>(&self) -> [T; N] {
        lower(self.center)
    }

    /// The two bodies as one.
    #[must_use]
    pub fn joined(self, other: Self) -> Self {
        let mass = self.mass + other.mass;
        let (offset, share) = (difference(other.center, self.center), other.mass / mass);
        // The share of a much lighter part would underflow.
        let is_heavier = other.mass.at_most(self.mass);
        let reduced = T::select(
            is_heavier,
            other.mass * (self.mass / mass),
            self.mass * share,
        );
        let apart = tensor_of(spread_of(reduced, offset));
        // Starting from the heavier one keeps a light and distant part from blurring the centre.
        let from_self = add(self.center, scaled(offset, share));
        let from_other = difference(other.center, scaled(offset, self.mass / mass));
        Self {
            mass,
            center: from_fn(|i| T::select(is_heavier, from_self[i], from_other[i])),
            tensor: add_matrices(add_matrices(self.tensor, other.tensor), apart),
        }
    }

    /// The body with its centre at `center`, and its directions taken through `turn`.
    #[must_use]
    pub fn moved<const N: usize>(self, center: [T; N], turn: impl Fn([T; N]) -> [T; N]) -> Self {
        let columns: Matrix<T> = from_fn(|i| {
            if i < N {
                lift(turn(one_hot(i)))
            } else {
                one_hot(i)
            }
        });
        let rows = transposed(columns);
        let tensor = symmetric(|i, j| dot(rows[i], combine(&self.tensor, rows[j])));
        Self {
            mass: self.mass,
            center: lift(center),
            tensor,
        }
    }

    /// The angular momentum about the centre at this angular velocity, in `N` dimensions.
    #[inline(always)]
    pub fn spin_momentum<const N: usize>(&self, angular: [T; 3]) -> [T; 3] {
        if N == 2 {
            return [T::ZERO, T::ZERO, self.tensor[2][2] * angular[2]];
        }
        apply(&self.tensor, angular)
    }

    /// The kinetic energy at this angular velocity and this velocity of the centre.
    #[inline]
    pub fn energy<const N: usize>(&self, angular: [T; 3], linear: [T; N]) -> T {
        let momentum = self.spin_momentum::<N>(angular);
        let turning = if N == 2 {
            momentum[2] * angular[2]
        } else {
            dot(momentum, angular)
        };
        (dot(scaled(linear, self.mass), linear) + turning) * T::from_f64(0.5)
    }
}

impl<T: Float> Mass<T> {
    /// The inverse of `spin_momentum` in space, unless the body is near a rod or of an extreme size.
    #[inline(always)]
    pub fn plain_spin(&self, momentum: Triple<T>) -> Option<Triple<T>> {
        let [x, y, z] = self.tensor;
        let trace = x[0] + y[1] + z[2];
        let (x, y, z) = (Triple::new(x), Triple::new(y), Triple::new(z));
        let determinant = x.dot(y.cross(z));
        let is_stout = (trace * trace * trace).less_than(determinant * T::from_i32(1024));
        let (factor, [of_x, of_y, of_z]) = (T::ONE / determinant, momentum.coords());
        let spin =
            y.cross(z) * factor * of_x + z.cross(x) * factor * of_y + x.cross(y) * factor * of_z;
        (is_stout && is_in_range(determinant)).then_some(spin)
    }

    /// Checks the three, and mends what printing has done to the tensor.
    pub fn new(mass: T, center: [T; 3], tensor: Matrix<T>) -> Result<Self, Error> {
        require_positive(mass, "the mass")?;
        require_finite(&center, "the centre of mass")?;
        require_finite(tensor.as_flattened(), "the inertia tensor")?;
        Ok(Self {
            mass,
            center,
            tensor: possible(tensor)?,
        })
    }

    /// The body with these second moments, all worked out from input that was checked.
    pub(super) fn of_spread(mass: T, center: [T; 3], spread: Matrix<T>) -> Result<Self, Error> {
        let tensor = tensor_of(spread);
        if !mass.is_finite() {
            Err(Error::Overflow { what: "the mass" })
        } else if mass.at_most(T::ZERO) {
            Err(Error::OutOfRange {
                why: "the mass is too small for the scalar type",
            })
        } else if !all_finite(tensor.as_flattened()) {
            Err(Error::Overflow {
                what: "the inertia tensor",
            })
        } else {
            Self::new(mass, center, tensor)
        }
    }

    /// A plate with this `moment` about z, and with no direction in it preferred.
    pub fn planar(mass: T, center: [T; 2], moment: T) -> Result<Self, Error> {
        let half = moment * T::from_f64(0.5);
        Self::new(mass, lift(center), diagonal([half, half, moment]))
    }

    /// A box at the origin with these whole edges.
    pub fn of_box<const N: usize>(mass: T, size: [T; N]) -> Result<Self, Error> {
        Self::solid(mass, lift(size), [12; 3], "the size")
    }

    /// A disk at the origin.
    pub fn of_disk(mass: T, radius: T) -> Result<Self, Error> {
        Self::solid(mass, [radius, radius, T::ZERO], [4; 3], "the radius")
    }

    /// A ball at the origin.
    pub fn of_sphere(mass: T, radius: T) -> Result<Self, Error> {
        Self::solid(mass, [radius; 3], [5; 3], "the radius")
    }

    /// A cylinder at the origin, with its whole `height` along z.
    pub fn of_cylinder(mass: T, radius: T, height: T) -> Result<Self, Error> {
        let sizes = [radius, radius, height];
        Self::solid(mass, sizes, [4, 4, 12], "the radius or height")
    }

    /// A solid at the origin whose mean square along each axis is its `size` squared over its `divisor`.
    fn solid(
        mass: T,
        sizes: [T; 3],
        divisors: [i32; 3],
        what: &'static str,
    ) -> Result<Self, Error> {
        require_not_negative(&sizes, what)?;
        require_positive(mass, "the mass")?;
        let squares = stretch(scaled(sizes, mass), sizes);
        let spread = diagonal(from_fn(|i| squares[i] / T::from_i32(divisors[i])));
        Self::of_spread(mass, [T::ZERO; 3], spread)
    }

    /// The body made of these `masses` at these `positions`.
    pub fn of_points<const N: usize>(positions: &[[T; N]], masses: &[T]) -> Result<Self, Error> {
        if positions.len() != masses.len() {
            return Err(Error::LengthMismatch {
                left: positions.len(),
                right: masses.len(),
            });
        }
        require_finite(positions.as_flattened(), "a position")?;
        masses
            .iter()
            .try_for_each(|&mass| require_positive(mass, "a mass"))?;
        let points = || {
            masses
                .iter()
                .copied()
                .zip(positions.iter().copied().map(lift))
        };
        let heaviest = points().reduce(|a, b| if a.0.less_than(b.0) { b } else { a });
        let (_, origin) = heaviest.ok_or(Error::Empty {
            what: "the list of point masses",
        })?;

        let [[mass, ..], moment] =
            totals(points().map(|(mass, at)| [lift([mass]), scaled(difference(at, origin), mass)]));
        let offset = divide(moment, mass);
        let spread = totals(
            points().map(|(mass, at)| spread_of(mass, difference(difference(at, origin), offset))),
        );
        let offsets = points().map(|(_, at)| difference(at, origin));
        Self::of_spread(
            mass,
            add(origin, offset),
            without_blur(spread, origin, offsets),
        )
    }

    /// The moments about the `N` principal axes, ascending, and those axes, right-handed.
    pub fn principal<const N: usize>(&self) -> ([T; N], [[T; N]; N]) {
        let (moments, mut axes) =
            symmetric_eigen::<T, N>(from_fn(|i| from_fn(|j| self.tensor[i][j])));
        if determinant(axes.map(lift)).less_than(T::ZERO) {
            axes[N - 1] = axes[N - 1].map(|coordinate| T::ZERO - coordinate);
        }
        (moments.map(|moment| moment.max(T::ZERO)), axes)
    }

    /// The homogeneous matrix, of size `H = N + 1`, of the frame of those axes at the centre.
    pub fn principal_rows<const N: usize, const H: usize>(&self) -> [[T; H]; H] {
        let (_, axes) = self.principal::<N>();
        let entry = |i: usize, j: usize| axes.get(j).map_or(self.center[i], |axis| axis[i]);
        from_fn(|i| {
            if i < N {
                from_fn(|j| entry(i, j))
            } else {
                one_hot(N)
            }
        })
    }
}

/// The `spread` of points at `offsets` from one of them at `origin`. It is that of a rod or a
/// point if only the rounding of their coordinates gives them width or length.
fn without_blur<T: Float>(
    spread: Matrix<T>,
    origin: [T; 3],
    mut offsets: impl Iterator<Item = [T; 3]> + Clone,
) -> Matrix<T> {
    let blur = scaled(origin.map(T::abs), T::from_f64(2.0 * T::EPSILON));
    let is_within =
        |vector: [T; 3], limits: [T; 3]| (0..3).all(|i| vector[i].abs().at_most(limits[i]));
    if offsets.clone().all(|offset| is_within(offset, blur)) {
        return symmetric(|i, j| with_value(spread[i][j], T::ZERO));
    }
    let longer = |a: [T; 3], b: [T; 3]| {
        if largest(&a).less_than(largest(&b)) {
            b
        } else {
            a
        }
    };
    let farthest = offsets.clone().fold([T::ZERO; 3], longer);
    let axis = divide(farthest, largest(&farthest));
    let limits = from_fn(|i| {
        let (j, k) = ((i + 1) % 3, (i + 2) % 3);
        blur[j] * axis[k].abs() + blur[k] * axis[j].abs()
    });
    let main = (0..3).fold(0, |a, b| {
        if spread[a][a].less_than(spread[b][b]) {
            b
        } else {
            a
        }
    });
    let (row, length) = (spread[main], spread[main][main]);
    if T::ZERO.less_than(length) && offsets.all(|offset| is_within(cross(offset, axis), limits)) {
        symmetric(|i, j| with_value(spread[i][j], row[i] * (row[j] / length)))
    } else {
        spread
    }
}

/// The sum of each of `K` triples, without drift.
pub(super) fn totals<T: Real, const K: usize>(
    terms: impl Iterator<Item = [[T; 3]; K]>,
) -> [[T; 3]; K] {
    let mut sums = [Total::new([T::ZERO; 3]); K];
    for term in terms {
        sums.iter_mut()
            .zip(term)
            .for_each(|(sum, term)| sum.push(term));
    }
    sums.map(|sum| sum.value)
}

/// The determinant of two vectors of the plane, or three of space.
fn determinant<T: Real, const N: usize>(vectors: [[T; 3]; N]) -> T {
    dot(vectors[0], normal(&vectors[1..]))
}

/// The vector whose dot product with a first row is the determinant, given the `other` rows.
pub(super) fn normal<T: Real>(others: &[[T; 3]]) -> [T; 3] {
    cross(others[0], others.get(1).copied().unwrap_or(one_hot(2)))
}
