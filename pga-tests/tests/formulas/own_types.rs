//! Types declared with `#[blades]`.

use std::any::type_name_of_val;
use std::collections::HashSet;

use pga_tests::Random;

use crate::counted::{Counted, count};
use crate::space::pga::{self, Line, Motor, Multivector, Odd, PlanarMotor, Plane, Wall};

#[test]
fn it_has_the_usual_traits() {
    let wall = Wall {
        e1: 1,
        e2: -2,
        e0: 3,
    };
    assert_eq!(Wall::<f32>::BLADES, ["e1", "e2", "e0"]);
    assert_eq!(size_of::<Wall>(), 12);
    assert_eq!(Wall::from_array(wall.to_array()), wall);
    assert_eq!(Wall::default(), Wall::from_array([0; 3]));
    assert_eq!(format!("{wall:?}"), "Wall { e1: 1, e2: -2, e0: 3 }");
    assert_eq!(wall.to_string(), "e1 - 2 e2 + 3 e0");
    assert_eq!(HashSet::from([wall, wall, Wall::E0]).len(), 2);
    assert!(Wall::ZERO < wall);
    assert!(wall.map(f64::from).is_finite());
}

#[test]
fn it_has_the_linear_operators() {
    let mut wall = Wall::from_array([1.0, 2.0, 3.0]);
    wall += 2.0_f64 * -Wall::E2 - Wall::E1;
    wall *= 4.0;
    assert_eq!((wall / 2.0).to_array(), [0.0, 0.0, 6.0]);
    assert_eq!([wall, wall].into_iter().sum::<Wall<f64>>(), wall * 2.0);
    assert_eq!(wall + 1.0, Plane::from(wall) + 1.0);
    assert_eq!((Odd::E13 - 2).to_array(), [1, -2, 0]);
}

#[test]
fn conversions_follow_the_orientation_of_each_name() {
    let odd = Odd {
        e13: 2,
        s: 3,
        e10: 5,
    };
    let motor = Motor::from(3) + Line::E31 * -2 + Line::E01 * -5;
    assert_eq!(Motor::from(odd), motor);
    assert_eq!(Multivector::from(odd), motor.into());
    assert_eq!((motor + Line::E12).odd_part(), odd);
    assert_eq!(Odd::from(pga::Scalar { e31: 7 }).to_array(), [-7, 0, 0]);
    assert_eq!(Odd::from(4), Odd::ONE * 4);
    assert_eq!(odd.to_string(), "3 + 2 e13 + 5 e10");
    assert_eq!(Plane::new(1, 2, 3, 4).wall_part().to_array(), [1, 2, 4]);
}

#[test]
fn it_is_a_parameter_and_a_result() {
    let mut random = Random(1);
    let (odd, m) = (
        Odd::from_array(random.integers()),
        Motor::from_array(random.integers()),
    );
    let doubled = Odd::from_array([2 * odd.e13, 2 * odd.s, 2 * odd.e10 + 1]);
    let part = Odd::from_array([-m.e31, m.s, -m.e01]);
    assert_eq!(
        pga::oriented(odd, m),
        (odd.e13 + m.e31, part, doubled, Motor::from(odd) * m)
    );

    let quarter_turn = Motor::translation([1.0, 0.0, 0.0])
        * Motor::rotation(Line::E12, std::f64::consts::FRAC_PI_2);
    let moved = pga::move_wall(
        quarter_turn.planar_motor_part(),
        Wall::from_array([0.0, 1.0, -2.0]),
    );
    pga_tests::assert_close(moved.to_array(), [-1.0, 0.0, -1.0], 1e-15);
}

#[test]
fn its_zeros_cost_nothing() {
    let mut random = Random(2);
    let [a, b] = [(); 2].map(|()| Wall::from_array(Counted::array(&mut random)));
    let line = Plane::from(a) ^ Plane::from(b);
    assert_eq!(count(|| pga::corner(a, b)), (line, (6, 3)));

    let [a, b] = [(); 2].map(|()| PlanarMotor::from_array(Counted::array(&mut random)));
    let product = (Motor::from(a) * Motor::from(b)).planar_motor_part();
    assert_eq!(count(|| pga::compose_planar(a, b)), (product, (12, 8)));
}

#[test]
fn built_in_results_keep_their_types() {
    // The polar of a point has only `e0`, which a `Wall` would hold in fewer fields.
    let polar = pga::Point::new(1, 2, 3).polar();
    assert!(type_name_of_val(&polar).ends_with("::Plane<i32>"));
}
