//! The constants of the module fold, to the values that the compiler gives them.

#![allow(
    clippy::excessive_precision,
    clippy::eq_op,
    reason = "the rounding is what is tested"
)]

use fused::{Direction, Position};

use crate::counted::{Counted, count};
use crate::twins::{assert_twins, twins};

mod outside {
    pub struct Settings {
        pub gain: f32,
    }

    pub const SETTINGS: Settings = Settings { gain: 0.5 };
    pub const TABLE: [f64; 2] = [3.0, 5.0];
    pub const POWER: i32 = 3;
    pub const IS_ON: bool = true;

    pub const fn twice(x: f64) -> f64 {
        2.0 * x
    }
}

twins! {
    (p = 2, r = 1) [Direction Line Position] {
        use super::outside;

        type Number = f64;
        type Pair = [Number; SIDES / 2];

        const SIDES: usize = 2 * 2;
        const HALF: f64 = 1.0 / 2.0;
        const SINGLE: f32 = 1e8 + 1.0 - 1e8 + 0.1;
        const LONG: f32 = 16_777_217.0;
        const TURN: f32 = core::f32::consts::PI * 2.0 / SIDES as f32;
        const NOTHING: f64 = 0.0;
        const ONE: f64 = 1.0;
        const IS_OFF: bool = SIDES > 4;
        const DOWN: Direction<f64> = Direction::new(0.0, -HALF * 4.0);
        const CORNERS: [(usize, Position<f64>); 2] = [(1, Position::new(1.0, 2.0)), (0, Position::ORIGIN)];
        const COMPUTED: f64 = outside::twice(HALF);
        const MIRRORS: [Line<f64>; 2] = [Line::new(outside::twice(1.0), 0.0, 1.0), Line::E2];
    }

    fn singles(x: f32) -> [f32; 4] {
        [x * SINGLE, x * LONG, x * TURN, if SINGLE == 0.1 { x } else { -x }]
    }

    fn elements(xs: Pair) -> [Position<f64>; 2] {
        CORNERS.map(|(index, corner)| corner + DOWN * xs[index])
    }

    fn passed_through(x: Number) -> [f64; 7] {
        [
            x * COMPUTED,
            x * MIRRORS[0].e1 + MIRRORS[1].e2,
            x * outside::TABLE[1] * outside::SETTINGS.gain as f64,
            x.powi(outside::POWER),
            if outside::IS_ON { x } else { 0.0 },
            if !outside::IS_ON || IS_OFF { x } else { 0.0 },
            x.min(f64::MAX),
        ]
    }

    fn singular(x: f64) -> f64 {
        x / NOTHING
    }

    fn local(x: f64) -> [f64; 2] {
        use core::f64::consts::{self, TAU as FULL};
        const HALF: f64 = 0.25;
        [x * FULL * HALF, x * consts::E * self::HALF]
    }

    fn free(d: Direction<f64>, x: f64) -> f64 {
        d.dot(DOWN) * ONE + x * NOTHING + if IS_OFF { x.sqrt() } else { NOTHING }
    }
}

#[test]
fn each_has_the_compilers_value() {
    assert_twins!(
        singles(1.0_f32),
        elements([3.0, 5.0]),
        passed_through(2.0),
        singular(2.0),
        local(1.0),
        free(Direction::new(1.0, 3.0), 2.0)
    );
    assert_eq!(fused::elements([3.0, 5.0])[0], Position::new(1.0, -8.0));
}

#[test]
fn zeros_and_ones_cost_nothing() {
    let [x, y, z] = Counted::array(&mut pga_tests::Random(1));
    let (value, (multiplications, additions)) = count(|| fused::free(Direction::new(x, y), z));
    assert_eq!((value, multiplications + additions), (-(y + y), 1));
}
