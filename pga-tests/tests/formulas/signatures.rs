//! Formulas in the plane and in other algebras.

use pga_runtime::{Scalar, derive_algebra};
use pga_tests::{Random, assert_close};

use crate::counted::{Counted, unit_motor};

#[derive_algebra(p = 2, r = 1)]
pub mod plane {
    #[formula]
    pub fn moved_often(#[unit] m: [Motor; 6], p: Position) -> Position {
        m[0] * m[1] * m[2] >> (m[3] >> (m[4] >> (m[5] >> p)))
    }

    #[formula]
    pub fn chain(m: [Motor; 6]) -> Motor {
        m[0] * m[1] * m[2] * m[3] * m[4] * m[5]
    }

    #[formula]
    pub fn slide(d: Direction, l: Line, p: Position) -> (Position, Direction, T) {
        let half = d.exp().sqrt().interpolate(Translator::IDENTITY, 0.25);
        (
            half >> p,
            l.direction() + l.normal().perp(),
            d.perp_dot(l.normal()),
        )
    }

    #[formula]
    pub fn turn(center: Position, angle: T, p: Position) -> Position {
        Motor::rotation(center, angle) >> p
    }
}

#[derive_algebra(p = 1, q = 3)]
pub mod spacetime {
    #[blades(s, e21)]
    pub struct Boost;

    #[formula]
    pub fn boosted(#[unit] boost: Boost, event: Vector) -> Vector {
        boost * event * boost.inverse()
    }

    #[formula]
    pub fn reflected(mirror: Vector, event: Vector) -> Vector {
        -mirror * event / mirror
    }

    #[formula]
    pub fn solved(a: Multivector, b: Multivector) -> Multivector {
        a.inverse() * b
    }
}

#[derive_algebra(p = 5, q = 1)]
pub(crate) mod large {
    /// Being a unit versor takes many equations here, and this needs them all.
    #[formula]
    pub fn turned(#[unit] r: Even, #[unit] b: Bivector, v: Vector) -> (Vector, T) {
        (r * v * r.reverse(), b * b)
    }

    #[formula]
    pub fn reflected(mirror: Vector, v: Vector) -> Vector {
        -mirror * v / mirror
    }

    /// Its product is a loop, which the formula calls.
    #[formula]
    pub fn scalar_of_product(a: Multivector, b: Multivector, v: Vector) -> (T, Bivector) {
        ((a * b).s, v ^ e6)
    }
}

#[test]
fn the_plane_has_its_own_methods() {
    use plane::{Direction, Line, Position, Translator};
    let (d, l, p) = (
        Direction::new(2.0, 4.0),
        Line::new(1.0, 3.0, 5.0),
        Position::new(7.0, 1.0),
    );
    let half = d.exp().sqrt().interpolate(Translator::IDENTITY, 0.25);
    let expected = (
        half.transform(p),
        l.direction() + l.normal().perp(),
        d.perp_dot(l.normal()),
    );
    assert_eq!(plane::slide(d, l, p), expected);

    let turned = plane::turn(
        Position::new(1.0, 0.0),
        std::f64::consts::FRAC_PI_2,
        Position::new(3.0, 0.0),
    );
    assert_close(turned.coords(), [1.0, 2.0], 1e-15);
}

#[test]
fn spacetime_boosts_and_divides() {
    use spacetime::{Boost, Multivector, Vector};
    let boost = Boost {
        s: 0.5_f64.cosh(),
        e21: 0.5_f64.sinh(),
    };
    let expected = [1.0_f64.cosh(), 1.0_f64.sinh(), 0.0, 0.0];
    assert_close(
        spacetime::boosted(boost, Vector::E1).to_array(),
        expected,
        1e-15,
    );

    let event = Vector::from_array([1.0, 2.0, 3.0, 4.0]);
    let reflected = spacetime::reflected(Vector::E2 * 2.0, event);
    assert_close(reflected.to_array(), [1.0, -2.0, 3.0, 4.0], 1e-15);

    let mut random = Random(1);
    let [a, b] = [(); 2].map(|()| Multivector::from_array(random.reals()));
    assert_close(
        (a * spacetime::solved(a, b)).to_array(),
        b.to_array(),
        1e-12,
    );
}

#[test]
fn a_product_that_is_too_large_to_write_out_still_runs_on_integers() {
    use large::{Multivector, Vector};
    let mut random = Random(2);
    let [a, b] = [(); 2].map(|()| Multivector::from_array(random.integers()));
    let v = Vector::from_array(random.integers());
    assert_eq!(
        large::scalar_of_product(a, b, v),
        ((a * b).s, v ^ Vector::E6)
    );
}

#[test]
fn versors_keep_grades_in_six_dimensions() {
    use large::{Bivector, Even, Vector};
    let mut random = Random(3);
    let r: Even<_> = unit_motor!(Vector, &mut random);
    let v = Vector::from_array(Counted::array(&mut random));
    let b = (r >> Bivector::E12).grade::<2>();
    assert_eq!(large::turned(r, b, v), (r >> v, -Counted::ONE));

    let reflected = large::reflected(Vector::E6 * 2.0, Vector::from_array([1.0; 6]));
    assert_close(reflected.to_array(), [1.0, 1.0, 1.0, 1.0, 1.0, -1.0], 1e-15);
}
