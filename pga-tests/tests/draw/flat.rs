//! Elements of the plane.

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_tests::{Random, in_both_precisions};

use crate::own2d::{Direction, Flector, Line, Motor, Point, Position, Translator};
use crate::paper;
use crate::xml::{outlines, read};

in_both_precisions!(
    #[test]
    fn a_point_of_any_weight_or_module_is_a_dot() {
        let mut picture = paper();
        for weight in [1.0, -3.0, 1e-30, 1e30] {
            picture
                .draw(Point::<F>::new(2.0, 3.0) * weight, Color::RED)
                .unwrap();
        }
        picture
            .draw(Position::<F>::new(2.0, 3.0), Color::RED)
            .unwrap();
        picture
            .draw(pga_runtime::pga2d::Point::<F>::new(2.0, 3.0), Color::RED)
            .unwrap();
        picture
            .draw(Point::<F>::new(20.0, 3.0), Color::RED)
            .unwrap();
        assert_eq!(outlines(&picture), vec![vec![[120.0, 70.0]]; 6]);
        assert!(
            read(&picture)
                .iter()
                .all(|node| node.name == "circle" && node.get("fill") == "#e5484d")
        );
    }

    #[test]
    fn a_line_is_clipped_to_the_view() {
        let mut picture = paper();
        picture
            .draw(Point::<F>::new(0.0, 5.0) & Point::new(1.0, 6.0), Color::RED)
            .unwrap();
        picture
            .draw(Line::<F>::new(1.0, 0.0, -11.0), Color::RED)
            .unwrap();
        let mut lines = outlines(&picture);
        lines[0].sort_by(|a, b| a[0].total_cmp(&b[0]));
        assert_eq!(lines, [[[0.0, 150.0], [150.0, 0.0]]]);
    }

    #[test]
    fn random_lines_end_on_the_border_and_on_their_equation() {
        let mut random = Random(1);
        for _ in 0..100 {
            let [a, b, c] = random.reals();
            let mut picture = paper();
            let c = c * 9.0 * a.hypot(b);
            picture
                .draw(Line::new(a as F, b as F, c as F), Color::RED)
                .unwrap();
            for [x, y] in &outlines(&picture)[0] {
                let (x, y) = (x / 10.0 - 10.0, 10.0 - y / 10.0);
                assert!((a * x + b * y + c).abs() < 0.01 * a.hypot(b));
                assert_eq!(x.abs().max(y.abs()), 10.0);
            }
        }
    }

    #[test]
    fn a_direction_is_an_arrow_at_the_edge() {
        for (direction, tip) in [([5.0, 0.0], [194.0, 100.0]), ([-1e-20, 1e-20], [6.0, 6.0])] {
            let mut picture = paper();
            picture
                .draw(Direction::<F>::from(direction), Color::RED)
                .unwrap();
            assert_eq!(outlines(&picture)[1][0], tip);
        }
    }

    #[test]
    fn lines_that_are_parallel_but_for_rounding_meet_in_a_direction() {
        let meet = Line::<F>::new(1.0, 1.0, 0.0) ^ Line::new(1.0, 1.0 + F::EPSILON, -5.0);
        assert_ne!(meet.weight(), 0.0);
        let mut picture = paper();
        picture.draw(meet, Color::RED).unwrap();
        assert_eq!(outlines(&picture)[1][0], [6.0, 6.0]);
    }

    #[test]
    fn the_ideal_line_is_a_dashed_ring() {
        let mut picture = paper();
        picture.draw(Line::<F>::E0, Color::RED).unwrap();
        let ring = &read(&picture)[0];
        assert_ne!(ring.get("stroke-dasharray"), "");
        assert!(
            ring.pixels()
                .iter()
                .all(|[x, y]| ((x - 100.0).hypot(y - 100.0) - 94.0).abs() < 0.1)
        );
    }

    #[test]
    fn a_motion_is_where_it_takes_the_axes() {
        // The tips of the two arrows, and the dot.
        let ends = |picture: &Picture<2>| [1, 3, 4].map(|i| outlines(picture)[i][0]);
        let mut picture = paper();
        let quarter_turn = Motor::rotation(Point::ORIGIN, std::f64::consts::FRAC_PI_2 as F);
        picture
            .draw(
                Motor::<F>::translation([2.0, 1.0]) * quarter_turn * -3.0,
                Color::GRAY,
            )
            .unwrap();
        assert_eq!(ends(&picture), [[120.0, 50.0], [80.0, 90.0], [120.0, 90.0]]);

        let mut picture = paper();
        picture
            .draw(Translator::<F>::translation([2.0, 1.0]), Color::GRAY)
            .unwrap();
        assert_eq!(
            ends(&picture),
            [[160.0, 90.0], [120.0, 50.0], [120.0, 90.0]]
        );

        let mut picture = paper();
        picture
            .draw(Flector::from(Line::<F>::new(1.0, 0.0, -1.0)), Color::GRAY)
            .unwrap();
        assert_eq!(
            ends(&picture),
            [[80.0, 100.0], [120.0, 60.0], [120.0, 100.0]]
        );
    }

    #[test]
    fn what_cannot_be_drawn_is_reported_and_leaves_no_trace() {
        let (mut picture, red) = (paper(), Color::RED);
        let not_finite = |what| Err(Error::NotFinite { what });
        for bad in [F::NAN, F::INFINITY] {
            let point = Point::new(bad, 0.0);
            assert_eq!(picture.draw(point, red), not_finite("the point"));
            assert_eq!(
                picture.draw(Line::new(1.0, 0.0, bad), red),
                not_finite("the line")
            );
            assert_eq!(
                picture.draw(Motor::IDENTITY * bad, red),
                not_finite("the motion")
            );
            assert_eq!(picture.label(point, "P", red), not_finite("the point"));
            assert_eq!(
                picture.arrow([0.0, 0.0], point, red),
                not_finite("the point")
            );
            assert_eq!(
                picture.path(&[[0.0, 0.0], [1.0, 1.0], [bad, 0.0]], red),
                not_finite("the point")
            );
            assert_eq!(
                picture.caption([bad.into(), 0.0], "P", red),
                not_finite("the pixel")
            );
            assert_eq!(
                picture.draw(Point::<F>::ORIGIN, red.style().with_width(bad.into())),
                not_finite("the style")
            );
        }
        assert_eq!(
            picture.draw(Line::<F>::ZERO, red),
            Err(Error::Zero { what: "the line" })
        );
        assert_eq!(
            picture.draw(Motor::<F>::E01, red),
            Err(Error::Ideal { what: "the motion" })
        );
        assert_eq!(
            picture.segment([0.0, 0.0], Direction::<F>::X, red),
            Err(Error::Ideal { what: "the point" })
        );
        assert!(matches!(
            picture.draw(Point::<F>::ORIGIN, red.style().with_scale(-1.0)),
            Err(Error::Negative { .. })
        ));
        assert_eq!(picture.to_svg(), paper().to_svg());
    }

    #[test]
    fn the_unit_of_length_does_not_matter() {
        let scene = |unit: f64| {
            let mut picture = Picture::new(View::flat([-unit; 2], [2.0 * unit; 2])).unwrap();
            let at = |x: f64, y: f64| Point::new((x * unit) as F, (y * unit) as F);
            picture.draw(at(0.5, 0.25), Color::RED).unwrap();
            picture
                .draw(at(0.5, 0.25) & at(1.0, 1.0), Color::RED)
                .unwrap();
            picture
                .draw(Motor::rotation(at(0.5, 0.25), 1.0), Color::RED)
                .unwrap();
            picture.to_svg()
        };
        assert_eq!(scene(1e-9), scene(1.0));
        assert_eq!(scene(1e9), scene(1.0));
    }
);

#[test]
fn finite_shapes_are_cut_just_outside_the_page() {
    let mut picture = paper();
    picture
        .segment([-1e30, 1.0], [1e30, 1.0], Color::RED)
        .unwrap();
    picture
        .path(
            &[[0.0, 0.0], [50.0, 0.0], [50.0, 5.0], [0.0, 5.0]],
            Color::RED,
        )
        .unwrap();
    picture
        .polygon(&[[0.0, 0.0], [1e6, 0.0], [0.0, 1e6]], Color::RED)
        .unwrap();
    let expected = [
        vec![[-8.0, 90.0], [208.0, 90.0]],
        vec![[100.0, 100.0], [208.0, 100.0]],
        vec![[208.0, 50.0], [100.0, 50.0]],
        vec![[100.0, 100.0], [208.0, 100.0], [208.0, -8.0], [100.0, -8.0]],
    ];
    assert_eq!(outlines(&picture), expected);
}

#[test]
fn an_arrow_ends_at_a_point_or_spans_a_direction() {
    let (mut to_point, mut by_direction) = (paper(), paper());
    to_point
        .arrow([1.0, 1.0], Point::new(4.0, 5.0) * -2.0, Color::RED)
        .unwrap();
    by_direction
        .arrow([1.0, 1.0], Direction::new(3.0, 4.0), Color::RED)
        .unwrap();
    assert_eq!(outlines(&to_point)[1][0], [140.0, 50.0]);
    assert_eq!(to_point.to_svg(), by_direction.to_svg());

    let mut picture = paper();
    picture.arrow([1.0, 1.0], [1.0, 1.0], Color::RED).unwrap();
    assert!(
        outlines(&picture)
            .concat()
            .iter()
            .all(|&pixel| pixel == [110.0, 90.0])
    );
}

#[test]
fn an_inset_is_a_nested_picture_and_a_background_comes_first() {
    let (mut picture, mut small) = (paper(), crate::room());
    small
        .draw(crate::own3d::Point::new(1.0, 0.0, 0.0), Color::RED)
        .unwrap();
    picture.inset([30, 40], &small);
    picture.set_background(Color::rgb(1, 2, 255));
    let nodes = read(&picture);
    assert_eq!(
        (nodes[0].name.as_str(), nodes[0].get("fill")),
        ("rect", "#0102ff")
    );
    assert_eq!(nodes[1].pixels(), [[30.0, 40.0]]);
    assert_eq!(nodes[1].children, read(&small));
}

#[test]
fn saving_writes_the_text_or_names_the_file() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("empty.svg");
    paper().save(&path).unwrap();
    assert_eq!(std::fs::read_to_string(&path).unwrap(), paper().to_svg());
    let error = paper().save(path.join("inside.svg")).unwrap_err();
    assert!(error.to_string().contains("inside.svg"), "{error}");
}
