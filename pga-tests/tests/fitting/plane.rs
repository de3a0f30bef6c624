//! `Motor::fit` in 2D, against plain trigonometry.

use std::f64::consts::PI;

use pga_runtime::pga2d::{Direction, Motor, Position};
use pga_tests::{Random, assert_close, in_both_precisions};

#[pga_runtime::derive_algebra(p = 2, q = 0, r = 1)]
mod own {}

fn moved([x, y]: [f64; 2], angle: f64, shift: f64) -> [f64; 2] {
    let (sin, cos) = angle.sin_cos();
    [cos * x - sin * y + shift, sin * x + cos * y - shift]
}

in_both_precisions!(
    fn position(coords: [f64; 2]) -> Position<F> {
        coords.map(|x| x as F).into()
    }

    #[test]
    fn recovers_motions_of_wide_and_collinear_sets_at_any_scale() {
        let mut random = Random(1);
        for scale in [1e-30, 1.0, 1e30] {
            for width in [1.0, 0.0] {
                for angle in [0.0, 1e-7, 1.0, -2.0, PI - 1e-7, PI] {
                    let from =
                        [(); 9].map(|()| [random.real() * scale, random.real() * scale * width]);
                    let to = from.map(|p| moved(p, angle, scale));
                    let motor = Motor::fit(&from.map(position), &to.map(position)).unwrap();
                    let (sin, cos) = angle.sin_cos();
                    assert_close(
                        motor.transform(Direction::X).coords(),
                        [cos, sin],
                        8.0 * EPSILON,
                    );
                    assert_close(
                        motor.transform(position(from[0])).coords(),
                        to[0],
                        16.0 * EPSILON * scale,
                    );
                }
            }
        }
    }

    #[test]
    fn exact_points_far_from_the_origin_give_an_exact_rotation() {
        let far = 0.125 / EPSILON;
        let from = [[far, far], [far + 7.0, far], [far + 2.0, far + 5.0]];
        let motor = Motor::fit(&from.map(position), &from.map(|[x, y]| position([-y, x]))).unwrap();
        assert_close(
            motor.transform(Direction::X).coords(),
            [0.0, 1.0],
            4.0 * EPSILON,
        );
    }

    #[test]
    fn weights_set_the_compromise() {
        // One pair of points asks for no turn, and the other for a quarter turn.
        let from = [[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]].map(position);
        let to = [[6.0, 0.0], [4.0, 0.0], [4.0, 0.0], [6.0, 0.0]].map(position);
        let motor = Motor::fit_weighted(&from, &to, &[3.0, 3.0, 4.0, 4.0]).unwrap();
        assert_close(
            motor.transform(from[0]).coords(),
            [5.6, 0.8],
            16.0 * EPSILON,
        );
    }

    #[test]
    fn a_mirrored_set_keeps_its_long_axis() {
        let from = [[2.0, 0.0], [-2.0, 0.0], [0.0, 1.0], [0.0, -1.0]];
        let motor = Motor::fit(&from.map(position), &from.map(|[x, y]| position([-x, y]))).unwrap();
        assert_close(
            motor.transform(Position::new(2.0, 1.0)).coords(),
            [-2.0, -1.0],
            8.0 * EPSILON,
        );
    }
);

#[test]
fn a_users_module_fits_bare_literals() {
    use own::{Motor, Position};
    let from = [Position::new(0.0, 0.0), Position::new(2.0, 0.0)];
    let to = vec![Position::new(1.0, 1.0), Position::new(1.0, 3.0)];
    let motor = Motor::fit(&from, &to).unwrap();
    assert_close(
        motor.transform(Position::new(0.0, 1.0)).coords(),
        [0.0, 1.0],
        1e-15,
    );
}
