//! What an element means, found from its blades alone, so that any module's types can be drawn.

use super::Vector;
use super::view::Lens;
use crate::element::dense::{Product, blade_product};
use crate::element::{Element, Signature, components};
use crate::error::Error;
use crate::scalar::{Float, Real};
use crate::vector::{add_scaled, cross, difference, divide, dot, length, require_finite, unit};

/// A figure in a lens's local coordinates. Directions and normals are of unit length.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Point(Vector),
    Direction(Vector),
    /// Through `point`, its nearest to the centre.
    Line {
        point: Vector,
        direction: Vector,
    },
    /// The directions perpendicular to `normal`.
    IdealLine {
        normal: Vector,
    },
    /// Through `point`, its nearest to the centre.
    Plane {
        point: Vector,
        normal: Vector,
    },
    /// Every direction: the ideal line of the plane, or the ideal plane of space.
    Horizon,
    Frame {
        origin: Vector,
        axes: [Vector; 3],
    },
}

/// Where something is drawn: a `Point`, a `Position` or an array of `N` coordinates.
///
/// Labels and the heads of arrows also take a `Direction`. This trait is sealed.
pub trait Place<const N: usize>: Copy + sealed::Locate<N> {}

impl<P: Copy + sealed::Locate<N>, const N: usize> Place<N> for P {}

mod sealed {
    pub trait Locate<const N: usize> {
        /// The gap between 1 and the next number of its precision.
        const EPSILON: f64;
        /// The coordinates times the weight, and the weight.
        fn locate<const D: usize>(self) -> ([f64; 3], f64);
    }
}

impl<T: Float, const N: usize> sealed::Locate<N> for [T; N] {
    const EPSILON: f64 = T::EPSILON;

    fn locate<const D: usize>(self) -> (Vector, f64) {
        const {
            assert!(
                N == D,
                "a place needs as many coordinates as the picture's view has"
            )
        };
        (
            [0, 1, 2].map(|i| self.get(i).map_or(0.0, |x| x.to_f64())),
            1.0,
        )
    }
}

impl<X: Element<N, Scalar: Float>, const N: usize> sealed::Locate<N> for X {
    const EPSILON: f64 = X::Scalar::EPSILON;

    fn locate<const D: usize>(self) -> (Vector, f64) {
        const {
            assert!(
                grades::<X, N, D>() == 1 << D,
                "a place must be a `Point`, a `Position` or a `Direction`"
            )
        };
        Dense::of(self).lifted::<D>().as_point()
    }
}

/// The weighted coordinates and the weight of a place.
pub fn homogeneous<P: Place<N>, const N: usize, const D: usize>(
    place: P,
) -> Result<(Vector, f64), Error> {
    let (coords, weight) = place.locate::<D>();
    require_finite(&[coords[0], coords[1], coords[2], weight], "the point")?;
    if coords == [0.0; 3] && weight == 0.0 {
        return Err(Error::Zero { what: "the point" });
    }
    Ok((coords, weight))
}

/// The local coordinates of a place that must be finite.
pub fn position<P: Place<N>, const N: usize, const D: usize>(
    place: P,
    lens: &Lens,
) -> Result<Vector, Error> {
    let (coords, weight) = homogeneous::<P, N, D>(place)?;
    within_reach(lens.local(divide(coords, weight)))
}

/// Refuses a local point whose square would overflow.
pub fn within_reach(point: Vector) -> Result<Vector, Error> {
    if length(point) < 1e100 {
        Ok(point)
    } else {
        Err(Error::Ideal { what: "the point" })
    }
}

impl Shape {
    /// A point or a direction.
    pub fn of_place<P: Place<N>, const N: usize, const D: usize>(
        place: P,
        lens: &Lens,
    ) -> Result<Self, Error> {
        let (coords, weight) = homogeneous::<P, N, D>(place)?;
        Ok(Self::point(coords, weight, lens, P::EPSILON))
    }

    pub fn of<X: Element<N, Scalar: Float>, const N: usize, const D: usize>(
        element: X,
        lens: &Lens,
    ) -> Result<Self, Error> {
        let kind = const { Kind::of(grades::<X, N, D>(), D) };
        let what = kind.name();
        let x = Dense::of(element);
        require_finite(&x.0, what)?;
        let largest =
            x.0.iter()
                .fold(0.0, |largest: f64, value| largest.max(value.abs()));
        if largest == 0.0 {
            return Err(Error::Zero { what });
        }
        let x = Dense(x.0.map(|value| value / largest));
        let epsilon = X::Scalar::EPSILON;
        Ok(match kind {
            Kind::Point => {
                let (coords, weight) = x.lifted::<D>().as_point();
                Self::point(coords, weight, lens, epsilon)
            }
            Kind::Line => match Self::line(x.lifted::<D>(), lens, epsilon) {
                Self::IdealLine { .. } if D == 2 => Self::Horizon,
                line => line,
            },
            Kind::Plane => Self::plane(x, lens, epsilon),
            Kind::Motion => Self::frame(x, lens).ok_or(Error::Ideal { what })?,
        })
    }

    fn point(coords: Vector, weight: f64, lens: &Lens, epsilon: f64) -> Self {
        let point = divide(coords, weight);
        if is_ideal(point, lens, epsilon) {
            Self::Direction(unit(coords))
        } else {
            Self::Point(lens.local(point))
        }
    }

    /// Of a bivector that is not simple, this is the axis.
    fn line(Dense(x): Dense, lens: &Lens, epsilon: f64) -> Self {
        let direction = [x[E2 | E3], -x[E1 | E3], x[E1 | E2]];
        let moment = [x[E0 | E1], x[E0 | E2], x[E0 | E3]];
        let point = cross(unit(direction), divide(moment, length(direction)));
        if is_ideal(point, lens, epsilon) {
            return Self::IdealLine {
                normal: unit(moment),
            };
        }
        let (point, direction) = (lens.local(point), unit(direction));
        Self::Line {
            point: add_scaled(point, direction, -dot(point, direction)),
            direction,
        }
    }

    fn plane(Dense(x): Dense, lens: &Lens, epsilon: f64) -> Self {
        let normal = [x[E1], x[E2], x[E3]];
        let (normal, distance) = (unit(normal), -x[E0] / length(normal));
        let point = normal.map(|x| x * distance);
        if is_ideal(point, lens, epsilon) {
            return Self::Horizon;
        }
        let height = dot(lens.local(point), normal);
        Self::Plane {
            point: normal.map(|x| x * height),
            normal,
        }
    }

    fn frame(versor: Dense, lens: &Lens) -> Option<Self> {
        let norm = versor
            .0
            .iter()
            .step_by(2)
            .fold(0.0, |norm: f64, &x| norm.hypot(x));
        let versor = Dense(versor.0.map(|x| x / norm));
        let image = |blade, sign| {
            versor
                .times(Dense::blade(blade, sign))
                .times(versor.reverse())
                .as_point()
        };
        let (origin, weight) = image(E1 | E2 | E3, 1.0);
        let axes = [
            (E0 | E2 | E3, -1.0),
            (E0 | E1 | E3, 1.0),
            (E0 | E1 | E2, -1.0),
        ];
        Some(Self::Frame {
            origin: within_reach(lens.local(divide(origin, weight))).ok()?,
            axes: axes.map(|(blade, sign)| divide(image(blade, sign).0, weight)),
        })
    }
}

/// Whether a world point is so far away that only rounding gave it a weight, as when parallels meet.
fn is_ideal(point: Vector, lens: &Lens, epsilon: f64) -> bool {
    let reach = (lens.radius + length(lens.center)) / (16.0 * epsilon);
    let is_near = length(difference(point, lens.center)) < reach;
    !is_near
}

#[derive(Clone, Copy)]
enum Kind {
    Point,
    Line,
    Plane,
    Motion,
}

impl Kind {
    const fn of(grades: u32, dimensions: usize) -> Self {
        match (grades, dimensions) {
            (0b100, 2) | (0b1000, 3) => Self::Point,
            (0b10, 2) | (0b100, 3) => Self::Line,
            (0b10, 3) => Self::Plane,
            (0b101 | 0b1010 | 0b10101, _) => Self::Motion,
            _ => panic!(
                "only points, lines, planes and motions can be drawn; take a part, as with `point_part()`"
            ),
        }
    }

    const fn name(self) -> &'static str {
        match self {
            Self::Point => "the point",
            Self::Line => "the line",
            Self::Plane => "the plane",
            Self::Motion => "the motion",
        }
    }
}

/// One bit for each grade of a type, which must belong to (D,0,1).
const fn grades<X: Element<N>, const N: usize, const D: usize>() -> u32 {
    assert!(
        matches!(X::SIGNATURE, Signature { p, q: 0, r: 1 } if p as usize == D),
        "a flat view shows elements of (2,0,1), and a 3D view those of (3,0,1)"
    );
    let mut grades = match X::FIXED {
        Some(blade) => 1 << blade.grade(),
        None => 0,
    };
    let mut field = 0;
    while field < N {
        grades |= 1 << X::FIELDS[field].grade();
        field += 1;
    }
    grades
}

const E0: usize = 1;
const E1: usize = 2;
const E2: usize = 4;
const E3: usize = 8;

/// A multivector of (3,0,1), which holds (2,0,1) too, by blades of ascending indices.
#[derive(Clone, Copy)]
struct Dense([f64; 16]);

impl Dense {
    fn of<X: Element<N, Scalar: Float>, const N: usize>(element: X) -> Self {
        let mut dense = [0.0; 16];
        for (blade, value) in components(element) {
            dense[blade.vectors] = if blade.flipped { -value } else { value }.to_f64();
        }
        Self(dense)
    }

    fn blade(blade: usize, value: f64) -> Self {
        Self(core::array::from_fn(
            |i| if i == blade { value } else { 0.0 },
        ))
    }

    /// A point or a line of the plane, as its meet with z = 0.
    fn lifted<const D: usize>(self) -> Self {
        if D == 2 {
            Self(core::array::from_fn(|i| self.0[i ^ E3]))
        } else {
            self
        }
    }

    fn times(self, other: Self) -> Self {
        let mut sum = [0.0; 16];
        for (a, b) in (0..256).map(|pair| (pair / 16, pair % 16)) {
            if let Some((blade, negative)) =
                blade_product(Product::Geometric, Signature::new(3, 0, 1), a, b)
            {
                sum[blade] += self.0[a] * if negative { -other.0[b] } else { other.0[b] };
            }
        }
        Self(sum)
    }

    fn reverse(self) -> Self {
        Self(core::array::from_fn(|i| {
            if i.count_ones() & 2 == 0 {
                self.0[i]
            } else {
                -self.0[i]
            }
        }))
    }

    fn as_point(self) -> (Vector, f64) {
        let x = self.0;
        (
            [-x[E0 | E2 | E3], x[E0 | E1 | E3], -x[E0 | E1 | E2]],
            x[E1 | E2 | E3],
        )
    }
}
