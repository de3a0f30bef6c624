//! Mass, centre and tensor: making, checking, adding and moving them.

use core::array::from_fn;

use crate::arrays::{cross, largest, transposed};
use crate::eigen::symmetric_eigen;
use crate::element::one_hot;
use crate::mechanics::statics::{require_not_negative, require_positive};
use crate::mechanics::vector::{
    Total, add, apply, combine, divide, dot, lift, scale, stretch, sub,
};
use crate::norm::require_finite;
use crate::{Error, Float, Real};

pub(super) type Matrix<T> = [[T; 3]; 3];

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

/// The tensor of a body whose second moments, the sums of `m x y` and so on, are `spread`.
pub(super) fn tensor_of<T: Real>(spread: Matrix<T>) -> Matrix<T> {
    // Adding the other two, where the trace less this one would do, keeps a thin rod's small moment.
    let about = |i: usize| spread[(i + 1) % 3][(i + 1) % 3] + spread[(i + 2) % 3][(i + 2) % 3];
    symmetric(|i, j| {
        if i == j {
            about(i)
        } else {
            T::ZERO - spread[i][j]
        }
    })
}

/// The matrix with these entries on and above the diagonal.
fn symmetric<T>(entry: impl Fn(usize, usize) -> T) -> Matrix<T> {
    from_fn(|i| from_fn(|j| entry(i.min(j), i.max(j))))
}

/// The second moments of one point.
pub(super) fn spread_of<T: Real>(mass: T, offset: [T; 3]) -> Matrix<T> {
    offset.map(|coordinate| scale(offset, mass * coordinate))
}

impl<T: Real> Mass<T> {
    /// The two bodies as one.
    #[must_use]
    pub fn joined(self, other: Self) -> Self {
        let mass = self.mass + other.mass;
        let (offset, share) = (sub(other.center, self.center), other.mass / mass);
        let apart = tensor_of(spread_of(self.mass * share, offset));
        // Starting from the heavier one keeps a light and distant part from blurring the centre.
        let from_self = add(self.center, scale(offset, share));
        let from_other = sub(other.center, scale(offset, self.mass / mass));
        let is_heavier = other.mass.at_most(self.mass);
        Self {
            mass,
            center: from_fn(|i| T::select(is_heavier, from_self[i], from_other[i])),
            tensor: from_fn(|i| add(add(self.tensor[i], other.tensor[i]), apart[i])),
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

    /// The kinetic energy at this angular velocity and this velocity of the centre.
    pub fn energy(&self, angular: [T; 3], linear: [T; 3]) -> T {
        let twice =
            dot(scale(linear, self.mass), linear) + dot(apply(&self.tensor, angular), angular);
        twice * T::from_f64(0.5)
    }
}

impl<T: Float> Mass<T> {
    /// Checks the three, and evens out rounding between the two halves of the tensor.
    pub fn new(mass: T, center: [T; 3], tensor: Matrix<T>) -> Result<Self, Error> {
        require_positive(mass, "the mass")?;
        require_finite(&center, "the centre of mass")?;
        require_finite(tensor.as_flattened(), "the inertia tensor")?;
        // A flat plate is on the edge of the possible, and must pass when rounded to ten digits.
        let slack = largest(tensor.as_flattened()) * T::from_f64((32.0 * T::EPSILON).max(2e-9));
        let skew = symmetric(|i, j| tensor[j][i] - tensor[i][j]);
        let tensor = symmetric(|i, j| tensor[i][j] + skew[i][j] * T::from_f64(0.5));
        let ([least, middle, greatest], _) = symmetric_eigen(tensor);
        let why = if slack.less_than(largest(skew.as_flattened())) {
            "it is not symmetric"
        } else if least.less_than(-slack) {
            "a principal moment is negative"
        } else if slack.less_than(greatest - middle - least) {
            "one principal moment exceeds the sum of the other two"
        } else {
            return Ok(Self {
                mass,
                center,
                tensor,
            });
        };
        Err(Error::ImpossibleInertia { why })
    }

    /// A plate with this `moment` about z, and with no direction in it preferred.
    pub fn planar(mass: T, center: [T; 2], moment: T) -> Result<Self, Error> {
        let half = moment * T::from_f64(0.5);
        Self::new(mass, lift(center), diagonal([half, half, moment]))
    }

    /// A solid at the origin whose mean square along each axis is its `size` squared over its `divisor`.
    pub fn solid(
        mass: T,
        sizes: [T; 3],
        divisors: [i32; 3],
        what: &'static str,
    ) -> Result<Self, Error> {
        require_not_negative(&sizes, what)?;
        let squares = stretch(scale(sizes, mass), sizes);
        let spread = diagonal(from_fn(|i| squares[i] / T::from_i32(divisors[i])));
        Self::new(mass, [T::ZERO; 3], tensor_of(spread))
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
            totals(points().map(|(mass, at)| [lift([mass]), scale(sub(at, origin), mass)]));
        let offset = divide(moment, mass);
        let spread =
            totals(points().map(|(mass, at)| spread_of(mass, sub(sub(at, origin), offset))));
        Self::new(mass, add(origin, offset), tensor_of(spread))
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

fn diagonal<T: Real>(entries: [T; 3]) -> Matrix<T> {
    symmetric(|i, j| if i == j { entries[i] } else { T::ZERO })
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
