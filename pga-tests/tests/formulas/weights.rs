//! Formulas that square a weight, where that square leaves the range.

use pga_runtime::derive_algebra;
use pga_tests::assert_close;

#[derive_algebra(p = 3, r = 1)]
mod pga {
    #[blades(e1, e2, e0)]
    pub struct Wall;

    #[formula]
    pub fn image(a: Plane, p: Position) -> Position {
        a.transform(p)
    }

    #[formula]
    pub fn weighted_image(a: Plane, p: Position) -> Point {
        a.transform(p.into())
    }

    #[formula]
    pub fn image_in_wall(wall: Wall, other: Wall) -> Wall {
        wall.transform(other)
    }

    #[formula]
    pub fn moved(m: Motor, p: Position) -> Direction {
        (m * p / m).direction_part()
    }

    #[formula]
    pub fn foot(a: Plane, p: Position) -> Position {
        (p | a) / a
    }
}

pga_tests::in_both_precisions!(
    /// From where the square is zero, through where it is subnormal, to where it is infinite.
    fn weights() -> impl Iterator<Item = F> {
        let most = F::MAX_10_EXP * 3 / 4;
        (-most..=most).map(|power| F::powi(10.0, power))
    }

    #[test]
    fn a_mirror_of_any_weight() {
        for w in weights() {
            let mirror = pga::Plane::new(0.0, 0.0, 2.0, -2.0) * w;
            let p = pga::Position::new(1.0, 2.0, 3.0);
            let (image, weighted) = (pga::image(mirror, p), pga::weighted_image(mirror, p));
            assert_close(image.coords(), [1.0, 2.0, -1.0], 8.0 * EPSILON);
            assert_close(weighted.to_array(), [1.0, 2.0, -1.0, 1.0], 8.0 * EPSILON);
            let [wall, other] = [[1.0, 0.0, -1.0], [1.0, 1.0, 0.0]].map(pga::Wall::from_array);
            let image = pga::image_in_wall(wall * w, other);
            assert_close(image.to_array(), [-1.0, 1.0, 2.0], 8.0 * EPSILON);
        }
    }

    #[test]
    fn a_quotient_is_right_or_not_finite() {
        let p = pga::Position::<F>::new(1.0, 2.0, 3.0);
        for w in weights() {
            let moved = pga::moved(pga::Motor::translation([1.0, 0.0, 0.0]) * w, p);
            let foot = pga::foot(pga::Plane::new(0.0, 0.0, 1.0, -1.0) * w, p);
            for (actual, expected) in [
                (moved.coords(), [2.0, 2.0, 3.0]),
                (foot.coords(), [1.0, 2.0, 1.0]),
            ] {
                if (w * w * 16.0).is_normal() && (w * w).is_normal()
                    || actual.iter().all(|x| x.is_finite())
                {
                    assert_close(actual, expected, 16.0 * EPSILON);
                }
            }
        }
    }
);
