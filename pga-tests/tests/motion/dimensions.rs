//! The same motions on the number line and in four and five dimensions.

use nalgebra::{SMatrix, SVector};
use pga_runtime::{Error, derive_algebra};
use pga_tests::{Random, assert_close, in_both_precisions};

use crate::support::*;

#[derive_algebra(p = 1, r = 1)]
pub mod pga1d {}
#[derive_algebra(p = 4, r = 1)]
pub mod pga4d {}
#[derive_algebra(p = 5, r = 1)]
pub mod pga5d {}

fn random_vector<const N: usize>(random: &mut Random) -> SVector<f64, N> {
    random.reals().into()
}

/// The product of `count` reflections in random hyperplanes, where `M` is one more than the dimension.
fn mirrors<const M: usize>(random: &mut Random, count: usize) -> SMatrix<f64, M, M> {
    let reflection = |_| {
        let mirror = random_vector::<M>(random);
        let mut normal = mirror;
        normal[M - 1] = 0.0;
        SMatrix::identity() - normal * mirror.transpose() * (2.0 / normal.norm_squared())
    };
    (0..count).map(reflection).product()
}

macro_rules! high_dimension {
    ($module:ident $algebra:ident $n:literal) => {
        mod $module {
            use super::$algebra::*;
            use super::*;

            #[test]
            fn matrices_come_back() {
                let mut random = Random(7);
                for count in [0, 2, 4, 6, 6, 6] {
                    let matrix = mirrors::<{ $n + 1 }>(&mut random, count);
                    let motor = Motor::<F>::try_from_rows(rows_of(matrix)).unwrap();
                    let (rotor, translator) = motor.to_rotor_translator();
                    assert_rows((translator * rotor).to_rows(), matrix, 64.0);
                    let point = random_vector::<$n>(&mut random);
                    let moved = motor.transform(Point::from(narrow(point))).to_array();
                    assert_close(moved, (matrix * point.push(1.0)).into(), 64.0 * EPSILON);
                    let printed = Motor::<F>::try_from_rows(rows_of(matrix.map(four_decimals)));
                    assert_rows(printed.unwrap().to_rows(), matrix, 3e-4 / EPSILON);

                    let matrix = mirrors::<{ $n + 1 }>(&mut random, count + 1);
                    assert_eq!(
                        Motor::<F>::try_from_rows(rows_of(matrix)),
                        Err(Error::Reflection)
                    );
                    assert_rows(
                        Flector::<F>::try_from_rows(rows_of(matrix))
                            .unwrap()
                            .to_rows(),
                        matrix,
                        64.0,
                    );
                }
            }

            #[test]
            fn every_mix_of_half_turns_converts() {
                for flips in (0u32..1 << $n).filter(|flips| flips.count_ones() % 2 == 0) {
                    let signs =
                        SVector::<f64, $n>::from_fn(
                            |i, _| if flips >> i & 1 == 1 { -1.0 } else { 1.0 },
                        );
                    let matrix = SMatrix::from_diagonal(&signs);
                    assert_rows(
                        Rotor::<F>::try_from_rows(rows_of(matrix))
                            .unwrap()
                            .to_rows(),
                        matrix,
                        4.0,
                    );
                }
            }

            #[test]
            fn between_carries_one_onto_the_other() {
                let mut random = Random(8);
                for (keep, noise) in [
                    (0.0, 1.0),
                    (1.0, 0.0),
                    (1.0, 1e-5),
                    (-1.0, 0.0),
                    (-1.0, 1e-5),
                    (-1.0, 1e-12),
                ] {
                    let [from, other, p, q] = [(); 4].map(|()| random_vector::<$n>(&mut random));
                    let (from, to) = (from.normalize(), (from * keep + other * noise).normalize());
                    let [a, b] = [from, to].map(|way| Direction::<F>::from(narrow(way)));
                    let [start, end] = [p, q].map(|point| Point::<F>::from(narrow(point)));
                    let [first, second] = [from.push(p.x), to.push(q.x)]
                        .map(|all| Hyperplane::<F>::from_array(narrow(all)));
                    macro_rules! check {
                        ($a:expr, $b:expr) => {
                            let moved = Motor::between($a * 3.0, $b * 0.1).unwrap().transform($a);
                            assert_close(moved.to_array(), widen($b.to_array()), 64.0 * EPSILON);
                        };
                    }
                    check!(a, b);
                    check!(start, end);
                    check!(first, second);
                    check!(start & a, end & b);
                }
            }

            #[test]
            fn point_pairs_recover_a_motion() {
                let mut random = Random(9);
                let matrix = mirrors::<{ $n + 1 }>(&mut random, 6);
                let from: [SVector<f64, $n>; $n] = std::array::from_fn(|i| SVector::ith(i, 1.0));
                let to = from.map(|point| narrow((matrix * point.push(1.0)).remove_row($n)));
                let motor = Motor::<F>::try_from_point_pairs(from.map(narrow), to).unwrap();
                assert_rows(motor.to_rows(), matrix, 64.0);
            }

            #[test]
            fn a_double_rotation_halves_on_the_straight_path_and_in_a_blend() {
                let pose = |first: f64, second: f64, shift: f64| {
                    let mut matrix = SMatrix::<f64, { $n + 1 }, { $n + 1 }>::identity();
                    for (corner, angle) in [(0, first), (2, second)] {
                        let block = nalgebra::Rotation2::new(angle).into_inner();
                        matrix
                            .fixed_view_mut::<2, 2>(corner, corner)
                            .copy_from(&block);
                    }
                    matrix[(0, $n)] = shift;
                    matrix
                };
                let read = |matrix| Motor::<F>::try_from_rows(rows_of(matrix)).unwrap();
                let halfway = Motor::IDENTITY.interpolate_straight(read(pose(1.0, 2.0, 4.0)), 0.5);
                assert_rows(halfway.to_rows(), pose(0.5, 1.0, 2.0), 32.0);
                let blend =
                    Motor::blend(&[Motor::IDENTITY, -read(pose(1.0, 2.0, 0.0))], &[1.0, 1.0]);
                assert_rows(blend.to_rows(), pose(0.5, 1.0, 0.0), 32.0);
            }
        }
    };
}

in_both_precisions!(
    high_dimension!(four pga4d 4);
    high_dimension!(five pga5d 5);

    #[test]
    fn a_point_of_five_dimensions_is_a_flector() {
        let flector = pga5d::Flector::<F>::point_reflection([1.0; 5]);
        let moved = flector.transform(pga5d::Point::new(1.0, 2.0, 3.0, 4.0, 5.0));
        assert_eq!(moved.coords(), [1.0, 0.0, -1.0, -2.0, -3.0]);
    }

    #[test]
    fn the_number_line_only_slides() {
        use pga1d::{Direction, Motor, Point};
        let motor = Motor::<F>::between(Point::new(1.0) * -2.0, Point::new(5.0)).unwrap();
        assert_eq!(motor.to_rows(), [[1.0, 4.0], [0.0, 1.0]]);
        assert_eq!(Motor::try_from_cols([[1.0, 0.0], [4.0, 1.0]]), Ok(motor));
        assert_eq!(Motor::<F>::try_from_rows([[2.0, 4.0], [0.0, 1.0]]), Err(Error::Scale));
        assert_eq!(Motor::IDENTITY.interpolate_straight(motor, 0.25).offset().coords(), [1.0]);
        assert_eq!(Motor::blend(&[Motor::IDENTITY, -motor], &[1.0, 3.0]).offset().coords(), [3.0]);
        assert_eq!(Motor::<F>::between(Direction::new(2.0), Direction::new(3.0)), Ok(Motor::IDENTITY));
        assert_says(Motor::<F>::between(Direction::new(2.0), Direction::new(-3.0)), "reverses");
    }

    #[test]
    fn a_mirror_of_the_number_line_is_a_point() {
        use pga1d::{Flector, Point};
        let rows: [[F; 2]; 2] = [[-1.0, 6.0], [0.0, 1.0]];
        for flector in [Flector::reflection(Point::new(3.0)), Flector::point_reflection([3.0]), Flector::try_from_rows(rows).unwrap()] {
            assert_eq!(flector.to_rows(), rows);
        }
    }
);
