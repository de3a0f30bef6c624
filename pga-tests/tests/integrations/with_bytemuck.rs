//! Casts, in a crate that forbids `unsafe`.

use bytemuck::{Zeroable, cast, cast_slice, cast_slice_mut, try_cast_slice};

in_every_module!(
    #[test]
    fn a_vertex_buffer_is_moved_in_place() {
        let mut buffer: [F; 6] = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0];
        for position in cast_slice_mut::<F, pga3d::Position<F>>(&mut buffer) {
            *position = pga3d::Motor::translation([10.0, 20.0, 30.0]).transform(*position);
        }
        assert_eq!(buffer, [11.0, 22.0, 33.0, 14.0, 25.0, 36.0]);

        let flat: &[pga2d::Position<F>] = cast_slice(&buffer);
        assert_eq!(
            (flat.as_ptr().cast(), flat[1]),
            (buffer.as_ptr(), pga2d::Position::new(33.0, 14.0))
        );
        assert!(try_cast_slice::<F, pga3d::Position<F>>(&buffer[..5]).is_err());
    }

    #[test]
    fn motors_are_pairs_of_four_vectors() {
        let motors = [
            pga3d::Motor::<F>::IDENTITY,
            pga3d::Motor::translation([2.0, 4.0, 6.0]),
        ];
        let one = [0.0, 0.0, 0.0, 1.0];
        assert_eq!(
            cast_slice::<_, [F; 4]>(&motors),
            [one, [0.0; 4], one, [-1.0, -2.0, -3.0, 0.0]]
        );
        assert_eq!(cast_slice::<_, u8>(&motors).len(), 16 * size_of::<F>());
        assert_eq!(pga3d::Motor::<F>::zeroed(), pga3d::Motor::ZERO);
    }
);

#[test]
fn a_type_of_your_own_is_its_coefficients() {
    let wall: crate::own3d::Wall<i16> = cast([1_i16, 2, 3]);
    assert_eq!([wall.e1, wall.e2, wall.e0], [1, 2, 3]);
}
