//! Elements of space, cameras and meshes.

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_tests::{Random, assert_close, in_both_precisions};

use crate::own3d::{Direction, IdealLine, Line, Motor, Plane, Point, Position};
use crate::xml::{outlines, read};
use crate::{cube, room};

fn sorted(mut pixels: Vec<[f64; 2]>) -> Vec<[f64; 2]> {
    pixels.sort_by(|a, b| a.partial_cmp(b).unwrap());
    pixels.dedup();
    pixels
}

/// The near face of the box, at y = -10, fills the page and is 20 from the eye.
fn perspective() -> Picture<3> {
    let view = View::perspective([-10.0; 3], [10.0; 3], [0.0, -30.0, 0.0]);
    Picture::new(view.with_size(200, 200)).unwrap()
}

in_both_precisions!(
    #[test]
    fn far_points_shrink_and_those_behind_the_eye_vanish() {
        let mut picture = perspective();
        for y in [10.0, -10.0, -30.0, -50.0] {
            picture
                .draw(Point::<F>::new(4.0, y, 2.0), Color::RED)
                .unwrap();
        }
        picture
            .draw(
                pga_runtime::pga3d::Position::<F>::new(-4.0, 50.0, 0.0),
                Color::RED,
            )
            .unwrap();
        assert_eq!(
            outlines(&picture),
            [[[90.0, 100.0]], [[120.0, 90.0]], [[140.0, 80.0]]]
        );
    }

    #[test]
    fn a_line_or_the_axis_of_a_twist_ends_at_the_box() {
        let line = Point::<F>::new(4.0, 0.0, 2.0) & Direction::Y;
        for bivector in [line, line * -7.0, line + line.polar() * 3.0] {
            let mut picture = perspective();
            picture.draw(bivector, Color::RED).unwrap();
            assert_eq!(
                sorted(outlines(&picture).concat()),
                [[120.0, 90.0], [140.0, 80.0]]
            );
        }
    }

    #[test]
    fn a_plane_is_its_section_of_the_box() {
        let section = |plane: Plane<F>| {
            let mut picture = room();
            picture.draw(plane, Color::RED).unwrap();
            sorted(outlines(&picture).concat())
        };
        assert_eq!(
            section(Plane::new(1.0, 1.0, 1.0, -20.0)),
            [[100.0, 0.0], [200.0, 0.0], [200.0, 100.0]]
        );
        let wall = section(Plane::new(0.0, 3.0, 0.0, -30.0));
        assert_eq!(
            wall,
            [[0.0, 0.0], [0.0, 200.0], [200.0, 0.0], [200.0, 200.0]]
        );
        assert!(section(Plane::new(0.0, 1.0, 0.0, -11.0)).is_empty());
    }

    #[test]
    fn ideal_elements_are_their_directions() {
        let mut picture = room();
        picture
            .draw(Direction::<F>::new(0.0, 5.0, -1.0), Color::RED)
            .unwrap();
        assert_eq!(outlines(&picture)[1][0], [100.0, 194.0]);

        // Towards the eye it is a ring and a dot, and away from it a ring and a cross.
        for (y, names) in [(-1.0, vec!["path", "circle"]), (1.0, vec!["path"; 3])] {
            let mut picture = room();
            picture
                .draw(Direction::<F>::new(0.0, y, 0.0), Color::RED)
                .unwrap();
            assert_eq!(
                read(&picture)
                    .into_iter()
                    .map(|node| node.name)
                    .collect::<Vec<_>>(),
                names
            );
        }

        let mut picture = room();
        picture
            .draw(
                Plane::<F>::new(0.0, 1.0, 0.0, 0.0) ^ Plane::new(0.0, 1.0, 0.0, 3.0),
                Color::RED,
            )
            .unwrap();
        picture.draw(IdealLine::<F>::E02, Color::RED).unwrap();
        picture.draw(Plane::<F>::E0, Color::RED).unwrap();
        let mut radii = Vec::new();
        for ring in read(&picture) {
            assert_ne!(ring.get("stroke-dasharray"), "");
            radii.extend(
                ring.pixels()
                    .iter()
                    .map(|[x, y]| (x - 100.0).hypot(y - 100.0).round() as u32),
            );
        }
        radii.sort_unstable();
        assert_eq!(radii, [vec![94; 65], vec![100; 130]].concat());
    }

    #[test]
    fn the_axes_of_a_motor_are_where_transform_takes_them() {
        let mut random = Random(2);
        for _ in 0..20 {
            let motor = Line::from_array(random.reals().map(|x| x as F)).exp();
            let mut picture = room();
            picture.draw(motor, Color::GRAY).unwrap();
            let nodes = read(&picture);
            let ends = [
                (Color::RED, Direction::X),
                (Color::GREEN, Direction::Y),
                (Color::BLUE, Direction::Z),
                (Color::GRAY, Direction::ZERO),
            ];
            for (color, axis) in ends {
                let [x, _, z] = motor
                    .transform(Position::ORIGIN + axis * 4.0)
                    .coords()
                    .map(f64::from);
                let head = nodes
                    .iter()
                    .find(|node| node.get("fill") == color.to_string())
                    .unwrap();
                assert_close(
                    head.pixels()[0],
                    [100.0 + 10.0 * x, 100.0 - 10.0 * z],
                    0.051,
                );
            }
        }
    }

    #[test]
    fn bad_elements_are_reported() {
        let mut picture = room();
        let plane = Plane::new(F::NAN, 0.0, 0.0, 0.0);
        assert_eq!(
            picture.draw(plane, Color::RED),
            Err(Error::NotFinite { what: "the plane" })
        );
        assert_eq!(
            picture.draw(Motor::<F>::ZERO, Color::RED),
            Err(Error::Zero { what: "the motion" })
        );
        assert_eq!(picture.to_svg(), room().to_svg());
    }
);

#[test]
fn shapes_that_pass_behind_the_eye_stay_on_the_page() {
    let mut random = Random(3);
    let mut picture = perspective();
    for _ in 0..50 {
        let corners = [(); 3].map(|()| random.reals::<3>().map(|x| x * 80.0));
        picture.path(&corners, Color::RED).unwrap();
        picture.mesh(&corners, &[[0, 1, 2]], Color::RED).unwrap();
    }
    let numbers = outlines(&picture).concat().concat();
    assert!(numbers.len() > 200 && numbers.iter().all(|x| (-8.0..=208.0).contains(x)));
}

#[test]
fn a_solid_shows_its_near_side_however_it_is_wound() {
    let (corners, mut faces) = cube([0.0; 3], 5.0);
    for _ in 0..2 {
        let mut picture = perspective();
        picture.mesh(&corners, &faces, Color::RED).unwrap();
        assert_eq!(
            sorted(outlines(&picture).concat()),
            [[60.0, 60.0], [60.0, 140.0], [140.0, 60.0], [140.0, 140.0]]
        );
        faces.iter_mut().for_each(|face| face.reverse());
    }
    let (mut open, mut glass) = (perspective(), perspective());
    open.mesh(&corners, &faces[1..], Color::RED).unwrap();
    glass
        .mesh(&corners, &faces, Color::RED.style().with_opacity(0.5))
        .unwrap();
    assert_eq!((read(&open).len(), read(&glass).len()), (5, 6));
}

#[test]
fn a_line_passes_behind_a_face_and_comes_out_in_front() {
    let mut picture = room();
    picture
        .segment([-9.0, 9.0, 0.0], [9.0, -9.0, 0.0], Color::BLUE)
        .unwrap();
    let wall = [
        [-9.0, 0.0, -9.0],
        [9.0, 0.0, -9.0],
        [9.0, 0.0, 9.0],
        [-9.0, 0.0, 9.0],
    ];
    picture.mesh(&wall, &[[0, 1, 2, 3]], Color::RED).unwrap();
    let shapes = outlines(&picture);
    let face = shapes.iter().position(|shape| shape.len() == 4).unwrap();
    let (behind, ahead) = (
        sorted(shapes[..face].concat()),
        sorted(shapes[face + 1..].concat()),
    );
    assert_eq!([behind[0][0], behind[behind.len() - 1][0]], [10.0, 100.0]);
    assert_eq!([ahead[0][0], ahead[ahead.len() - 1][0]], [100.0, 190.0]);
}

#[test]
fn a_bad_index_is_an_error_and_a_face_without_area_is_harmless() {
    let (mut picture, corners) = (room(), [[1.0, 2.0, 3.0]; 3]);
    let outcome = picture.mesh(&corners, &[[0, 1, 3]], Color::RED);
    assert_eq!(outcome, Err(Error::IndexOutOfRange { index: 3, len: 3 }));
    picture
        .mesh(&corners, &[vec![], vec![0], vec![0, 1, 2]], Color::RED)
        .unwrap();
    assert_eq!(outlines(&picture), [[[110.0, 70.0]; 3]]);
}

#[test]
fn up_and_zoom_turn_and_magnify_the_page() {
    let view = View::orthographic([-10.0; 3], [10.0; 3], [0.0, 0.0, 1.0]).with_size(200, 200);
    let mut picture = Picture::new(view.with_up([0.0, 1.0, 0.0]).with_zoom(2.0)).unwrap();
    picture.draw(Point::new(1.0, 2.0, 3.0), Color::RED).unwrap();
    assert_eq!(outlines(&picture), [[[120.0, 60.0]]]);
}

#[test]
fn a_bad_view_is_an_error_that_says_why() {
    let (min, max, eye) = ([-1.0; 3], [1.0; 3], [5.0; 3]);
    for (view, cause) in [
        (View::perspective(max, min, eye), "each side"),
        (View::perspective(min, [f64::NAN; 3], eye), "not finite"),
        (
            View::perspective(min, max, [0.5, 0.0, 0.0]),
            "in front of the eye",
        ),
        (View::perspective(min, max, [0.0; 3]), "in front of the eye"),
        (View::perspective(min, max, [0.0, 0.0, 9.0]), "with_up"),
        (View::perspective(min, max, eye).with_size(0, 9), "size"),
        (View::perspective(min, max, eye).with_zoom(-1.0), "zoom"),
    ] {
        let message = Picture::new(view).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_type_of_your_own_is_drawn_by_its_blades() {
    let (mut wall, mut plane) = (room(), room());
    wall.draw(crate::own3d::Wall::from_array([1.0, 2.0, 3.0]), Color::RED)
        .unwrap();
    plane
        .draw(Plane::new(1.0, 2.0, 0.0, 3.0), Color::RED)
        .unwrap();
    assert_eq!((read(&wall).len(), wall.to_svg()), (1, plane.to_svg()));
}
