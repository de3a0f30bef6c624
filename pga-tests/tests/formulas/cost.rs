//! What formulas cost, as a counting scalar sees it.

use pga_runtime::Scalar;
use pga_tests::Random;

use crate::counted::{Counted, count, unit_motor};
use crate::space::pga::{self, *};

macro_rules! any {
    ($type:ident, $random:ident) => {
        $type::from_array(Counted::array(&mut $random))
    };
}

/// Asserts that the two are equal, and gives what each costs.
macro_rules! costs {
    ($fused:expr, $plain:expr) => {{
        let ((actual, fused), (expected, plain)) = (count(|| $fused), count(|| $plain));
        assert_eq!(Multivector::from(actual), Multivector::from(expected));
        (fused, plain)
    }};
}

#[test]
fn the_manual_gives_the_true_counts() {
    let mut random = Random(1);
    let m = unit_motor!(Plane, &mut random);
    let [a, b] = [Plane::E1, Plane::E2].map(|a| unit_motor!(Plane, &mut random) >> a);
    let p = any!(Position, random);
    let (x, l) = (any!(Point, random), any!(Line, random));
    let rows = [
        (
            "perpendicular",
            costs!(pga::perpendicular(x, l), ((l | x) ^ l) & x),
        ),
        (
            "closest_on_plane",
            costs!(pga::closest_on_plane(p, a), (p | a) * a),
        ),
        ("parallel", costs!(pga::parallel(p, l), (p | l) * p)),
        (
            "reflect_twice",
            costs!(pga::reflect_twice(a, b, x), b * (a * x * a) * b),
        ),
        (
            "height_after",
            costs!(pga::height_after(m, p, a), a ^ (m >> p)),
        ),
    ];
    let manual = include_str!("../../../docs/formulas.md");
    let mut wrong = Vec::new();
    for (name, (fused, plain)) in rows {
        let counts = format!("| {}/{} | {}/{} |", fused.0, fused.1, plain.0, plain.1);
        let is_row =
            |line: &str| line.starts_with(&format!("| `{name}`")) && line.ends_with(&counts);
        if !manual.lines().any(is_row) {
            wrong.push((name, counts));
        }
    }
    assert_eq!(wrong, []);
}

#[test]
fn a_unit_motor_moves_at_the_best_known_counts() {
    let mut random = Random(2);
    let m = unit_motor!(Plane, &mut random);
    macro_rules! at_most {
        ($function:ident, $type:ident, $limit:expr) => {
            let x = any!($type, random);
            let (cost, _) = costs!(pga::$function(m, x), m >> x);
            assert!(cost.0 <= $limit.0 && cost.1 <= $limit.1, "{cost:?}");
        };
    }
    at_most!(move_position, Position, (21, 18));
    at_most!(move_direction, Direction, (18, 12));
    at_most!(move_point, Point, (25, 18));
    at_most!(move_plane, Plane, (26, 18));
    at_most!(move_line, Line, (60, 44));
}

#[test]
fn what_cancels_costs_nothing() {
    let mut random = Random(3);
    let (m, p, l) = (
        unit_motor!(Plane, &mut random),
        any!(Point, random),
        any!(Line, random),
    );
    assert_eq!(count(|| pga::there_and_back(m, p, l)), (p, (0, 0)));
}

#[test]
fn results_share_work_and_unused_components_are_not_computed() {
    let mut random = Random(4);
    let [a, b, c] = [(); 3].map(|()| any!(Motor, random));
    let product = a * b;
    assert_eq!(count(|| pga::shared(a, b)), ((product, -product), (48, 40)));
    assert_eq!(count(|| pga::one_component(a, b)), (product.s, (4, 3)));
    assert_eq!(costs!(pga::distributed(a, b, c), a * b + a * c).0, (48, 48));
}

#[test]
fn a_long_chain_stays_staged_and_is_still_proved() {
    let mut random = Random(5);
    let motors = [(); 20].map(|()| any!(Motor, random));
    let product = || {
        motors[1..]
            .iter()
            .fold(motors[0], |product, &m| product * m)
    };
    assert_eq!(costs!(pga::chain(motors), product()).0, (19 * 48, 19 * 40));

    let p = any!(Point, random);
    let (fused, plain) = costs!(pga::moved_by_chain(motors, p), {
        let m = product();
        m * p * m.reverse()
    });
    assert!(fused.0 < plain.0 && fused.1 < plain.1);

    let [a, b, c] = [(); 3].map(|()| unit_motor!(Plane, &mut random));
    let tip = any!(Position, random);
    costs!(pga::arm([a, b, c], tip), a >> (b >> (c >> tip)));
}

#[test]
fn a_unit_parameter_has_either_sign() {
    let mut random = Random(6);
    let m = unit_motor!(Plane, &mut random);
    let (d, l, one) = (m >> Direction::X, m >> Line::E12, Counted::ONE);
    for weight in [one, -one] {
        let p = any!(Position, random) * weight;
        assert_eq!(
            count(|| pga::unit_length(d, p, l)),
            ((one, one, weight, -one), (0, 0))
        );
    }
}
