//! The figures of two dimensions and more.

macro_rules! points_and_hyperplanes {
    () => {
        mod hyperplanes {
            use super::*;
            pga_tests::in_both_precisions!(
                #[test]
                fn points_against_points_and_hyperplanes() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let p = weighted!(point(&frame, &[-1.5, 2.0]), w);
                        let (position, q) = (p.to_position(), weighted!(point(&frame, &[]), v));
                        let wall = weighted!(hyperplane(&frame, &[], &[1.0]), v);
                        assert_distance!(frame, p, q, 2.5);
                        assert_distance!(frame, position, q, 2.5);
                        assert_distance!(frame, position, q.to_position(), 2.5);
                        assert_distance!(frame, p, wall, 1.5);
                        assert_distance!(frame, position, wall, 1.5);
                        frame.assert_length(wall.signed_distance(p), -1.5 * v.signum());

                        assert_eq!(p.project_onto(wall).weight(), p.weight());
                        frame.assert_place(p.project_onto(wall).coords(), &[0.0, 2.0]);
                        frame.assert_place(position.project_onto(wall).coords(), &[0.0, 2.0]);
                        frame.assert_place(p.project_onto(q).coords(), &[]);
                        frame.assert_place(
                            (position - position.reject_from(wall)).coords(),
                            &[0.0, 2.0],
                        );
                        frame.assert_place((p - p.reject_from(wall)).coords(), &[0.0, 2.0]);
                    }
                }

                #[test]
                fn two_hyperplanes() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let wall = weighted!(hyperplane(&frame, &[], &[1.0]), w);
                        let parallel = weighted!(hyperplane(&frame, &[2.0], &[1.0]), v);
                        let crossing = weighted!(hyperplane(&frame, &[2.0], &frame.turned()), v);
                        assert_distance!(frame, wall, parallel, 2.0);
                        assert_distance!(frame, wall, wall * -3.0, 0.0);
                        assert_eq!(wall.distance(crossing), 0.0);
                        let angle = if w * v > 0.0 {
                            frame.angle
                        } else {
                            PI - frame.angle
                        };
                        assert_angle!(wall, crossing, angle);
                        let shadow = hyperplane(&frame, &[], &[1.0]) * frame.angle.cos();
                        frame.assert_flat(crossing.project_onto(wall), shadow, v);
                    }
                }

                #[test]
                fn directions_against_directions_and_hyperplanes() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights.map(f64::abs);
                        let [cos, sin] = frame.turned();
                        let d = weighted!(direction(&frame, &[cos, sin]), w);
                        let axis = weighted!(direction(&frame, &[1.0]), v);
                        let wall = weighted!(hyperplane(&frame, &[], &[1.0]), v);
                        assert_angle!(d, axis, frame.angle);
                        assert_angle!(Point::from(d), axis, frame.angle);
                        assert_angle!(d, wall, (FRAC_PI_2 - frame.angle).abs());
                        assert_close(
                            [wall.signed_angle(d)],
                            [FRAC_PI_2 - frame.angle],
                            8.0 * EPSILON,
                        );

                        let along = [d.project_onto(-axis), d.reject_from(wall)];
                        let across = [d.reject_from(-axis), d.project_onto(wall)];
                        for (along, across) in along.into_iter().zip(across) {
                            assert_close(
                                (along / w as F).coords(),
                                frame.vector(&[cos]),
                                8.0 * EPSILON,
                            );
                            assert_close(
                                (across / w as F).coords(),
                                frame.vector(&[0.0, sin]),
                                8.0 * EPSILON,
                            );
                        }
                    }
                }

                #[test]
                fn constructions_through_a_point() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let p = weighted!(point(&frame, &[-1.5, 2.0]), w);
                        let wall = weighted!(hyperplane(&frame, &[], &[1.0]), v);
                        let parallel = hyperplane(&frame, &[-1.5], &[1.0]);
                        frame.assert_flat(wall.parallel_through(p), parallel, v);
                        frame.assert_flat(wall - wall.reject_from(p), parallel, v);
                        assert!(wall.reject_from(Position::ORIGIN).is_ideal());
                        frame.assert_flat(
                            wall.perpendicular_line_through(p),
                            line(&frame, &[0.0, 2.0], &[1.0]),
                            v,
                        );

                        let (q, r) = (
                            weighted!(point(&frame, &[]), v),
                            weighted!(point(&frame, &[2.0]), v),
                        );
                        frame.assert_length(p.triangle_area(q, r) / frame.scale as F, 2.0);
                        frame.assert_length(Line::from_points(p, q).distance(r), 1.6);
                    }
                }

                #[test]
                fn closest_points_of_crossing_and_parallel_lines() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let a = weighted!(line(&frame, &[3.0], &[1.0]), w);
                        let crossing = weighted!(line(&frame, &[], &frame.turned()), v);
                        assert_distance!(frame, a, crossing, 0.0);
                        let (on_a, on_b) = a.closest_points(crossing);
                        for found in [on_a, on_b] {
                            assert_close(
                                found.coords(),
                                frame.place(&[]),
                                frame.tolerance / frame.angle.sin(),
                            );
                        }

                        let parallel = weighted!(line(&frame, &[1.0, 2.0], &[1.0]), v);
                        assert_distance!(frame, a, parallel, 2.0);
                        assert_distance!(frame, a, a * -3.0, 0.0);
                        let (on_a, on_b) = a.closest_points(parallel);
                        assert_distance!(frame, on_a, on_b, 2.0);
                        assert_distance!(frame, on_a, a, 0.0);
                        assert_distance!(frame, on_b, parallel, 0.0);
                    }
                }
            );
        }
    };
}
