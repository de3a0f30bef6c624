//! A fit can be differentiated, even where singular values tie.

use pga_runtime::pga3d::{DualNumber, Motor, Position};
use pga_runtime::{Real, pga2d};
use pga_tests::{Random, assert_close};

type Second = DualNumber<DualNumber<f64>>;

fn lift(x: f64) -> Second {
    Second::from_f64(x)
}

/// The value, both copies of the first derivative, and the second.
fn parts(x: Second) -> [f64; 4] {
    let (value, slope) = (x.value(), x.derivative());
    [value.s, value.derivative(), slope.s, slope.derivative()]
}

#[test]
fn the_fit_of_a_moving_set_moves_with_it() {
    let mut random = Random(1);
    let cube = [0, 1, 2, 3, 4, 5, 6, 7].map(|i| [1, 2, 4].map(|bit| f64::from(i & bit != 0)));
    let scattered = [(); 8].map(|()| random.reals());
    for points in [&cube[..], &cube[..4], &scattered] {
        for time in [0.0, 0.7] {
            let t = DualNumber::variable(DualNumber::variable(time));
            let motion =
                Motor::from_quat_translation([t, t * t, t.sin(), t.exp()], [t, lift(1.0), t * t]);
            let from: Vec<_> = points.iter().map(|p| Position::from(p.map(lift))).collect();
            let to: Vec<_> = from.iter().map(|&p| motion.transform(p)).collect();
            let fitted = Motor::fit(&from, &to).unwrap();
            for (actual, expected) in fitted.to_array().into_iter().zip(motion.to_array()) {
                assert_close(parts(actual), parts(expected), 1e-13);
            }
        }
    }
}

#[test]
fn the_angle_follows_a_weight() {
    // One pair asks for no turn and the other for a quarter turn, so the angle is atan(weight).
    let position = |coords: [f64; 2]| pga2d::Position::from(coords.map(lift));
    let from = [[1.0, 0.0], [-1.0, 0.0], [0.0, 1.0], [0.0, -1.0]].map(position);
    let to = [[1.0, 0.0], [-1.0, 0.0], [-1.0, 0.0], [1.0, 0.0]].map(position);
    let weight = DualNumber::variable(DualNumber::variable(2.0));
    let motor = pga2d::Motor::fit_weighted(&from, &to, &[lift(1.0), lift(1.0), weight, weight]);
    let (angle, _) = motor.unwrap().to_angle_translation();
    assert_close(parts(angle), [2.0_f64.atan(), 0.2, 0.2, -0.16], 1e-15);
}
