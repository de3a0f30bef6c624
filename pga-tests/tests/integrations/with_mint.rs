//! mint, which has no arithmetic, so its matrices are multiplied out here by field name.

use pga_runtime::Error;
use pga_tests::assert_close;

in_every_module!(
    #[test]
    fn vectors_and_points_keep_their_coordinates() {
        let vector = mint::Vector3::<F> {
            x: 1.0,
            y: 2.0,
            z: 3.0,
        };
        let point = mint::Point2::<F> { x: 1.0, y: 2.0 };
        assert_eq!(
            pga3d::Direction::from(vector),
            pga3d::Direction::new(1.0, 2.0, 3.0)
        );
        assert_eq!(pga2d::Position::from(point), pga2d::Position::new(1.0, 2.0));
        assert_eq!(to_mint(pga3d::Direction::from(vector)), vector);
        assert_eq!(to_mint(pga2d::Position::from(point)), point);
        assert_eq!(
            mint::Point2::try_from(pga2d::Point::from(point) * -2.0),
            Ok(point)
        );
    }

    #[test]
    fn a_quaternion_turns_right_handed() {
        // A third of a turn about (1, 1, 1) takes x to y, y to z, and z to x.
        let quat = mint::Quaternion::<F> {
            v: [0.5; 3].into(),
            s: 0.5,
        };
        let rotor = pga3d::Rotor::try_from(quat).unwrap();
        assert_eq!(
            rotor
                .transform(pga3d::Position::new(1.0, 2.0, 3.0))
                .coords(),
            [3.0, 1.0, 2.0]
        );
        assert_eq!(to_mint(rotor), quat);
        assert_eq!(mint::RowMatrix3::from(rotor).x, [0.0, 0.0, 1.0].into());
        assert_eq!(mint::ColumnMatrix3::from(rotor).x, [0.0, 1.0, 0.0].into());
        let zero = mint::Quaternion::<F>::from([0.0; 4]);
        assert!(matches!(
            pga3d::Rotor::try_from(zero),
            Err(Error::Zero { .. })
        ));
    }

    #[test]
    fn matrices_of_space_move_points_as_motors_do() {
        use pga3d::{Line, Motor, Position};
        let (motor, p) = (
            Line::<F>::from_array([0.3, -0.2, 0.6, 0.5, 0.1, -0.4]).exp(),
            Position::new(1.0, 2.0, 3.0),
        );
        let expected = motor.transform(p).coords().map(f64::from);
        let row = |r: mint::Vector4<F>| r.x + 2.0 * r.y + 3.0 * r.z + r.w;
        let (rows, affine_rows) = (
            mint::RowMatrix4::from(motor),
            mint::RowMatrix3x4::from(motor),
        );
        let (cols, affine_cols) = (
            mint::ColumnMatrix4::from(motor),
            mint::ColumnMatrix3x4::from(motor),
        );
        assert_close([rows.x, rows.y, rows.z].map(row), expected, 32.0 * EPSILON);
        assert_close(
            [affine_rows.x, affine_rows.y, affine_rows.z].map(row),
            expected,
            32.0 * EPSILON,
        );
        assert_eq!((cols, affine_cols), (rows.into(), affine_rows.into()));
        for back in [
            Motor::try_from(rows),
            cols.try_into(),
            affine_rows.try_into(),
            affine_cols.try_into(),
        ] {
            assert_close(
                back.unwrap().transform(p).coords(),
                expected,
                32.0 * EPSILON,
            );
        }
    }

    #[test]
    fn matrices_of_the_plane_move_points_as_flectors_do() {
        use pga2d::{Flector, Motor, Position};
        let rows = mint::RowMatrix2x3::<F>::from([[0.0, 1.0, 5.0], [1.0, 0.0, 0.0]]);
        let glide = Flector::try_from(rows).unwrap();
        assert_close(
            glide.transform(Position::new(1.0, 2.0)).coords(),
            [7.0, 1.0],
            32.0 * EPSILON,
        );
        assert_close::<F, 3>(
            mint::ColumnMatrix3::from(glide).z.into(),
            [5.0, 0.0, 1.0],
            32.0 * EPSILON,
        );
        assert_eq!(Motor::try_from(rows), Err(Error::Reflection));
    }
);

fn to_mint<X: mint::IntoMint>(value: X) -> X::MintType {
    value.into()
}
