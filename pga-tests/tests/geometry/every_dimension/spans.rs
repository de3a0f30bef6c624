//! The figures with lines and planes that are not hyperplanes.

macro_rules! lines {
    () => {
        mod lines {
            use super::*;
            pga_tests::in_both_precisions!(
                #[test]
                fn points_against_lines() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let p = weighted!(point(&frame, &[1.0, -1.5, 2.0]), w);
                        let axis = weighted!(line(&frame, &[], &[1.0]), v);
                        assert_distance!(frame, p, axis, 2.5);
                        assert_distance!(frame, p.to_position(), axis, 2.5);
                        assert_eq!(p.project_onto(axis).weight(), p.weight());
                        frame.assert_place(p.project_onto(axis).coords(), &[1.0]);
                        frame.assert_place(p.to_position().project_onto(axis).coords(), &[1.0]);
                        frame.assert_place((p - p.reject_from(axis)).coords(), &[1.0]);
                        frame.assert_flat(
                            axis.parallel_through(p),
                            line(&frame, &[0.0, -1.5, 2.0], &[1.0]),
                            v,
                        );

                        let down = axis.perpendicular_line_through(p);
                        frame.assert_place((p.to_position() + down.direction()).coords(), &[1.0]);
                        assert_distance!(frame, p, down, 0.0);
                    }
                }

                #[test]
                fn skew_lines() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let a = weighted!(line(&frame, &[3.0], &[1.0]), w);
                        let b = weighted!(line(&frame, &[0.0, 0.0, 2.0], &frame.turned()), v);
                        assert_distance!(frame, a, b, 2.0);
                        let angle = if w * v > 0.0 {
                            frame.angle
                        } else {
                            PI - frame.angle
                        };
                        assert_angle!(a, b, angle);
                        assert_angle!(a, b.direction(), angle);

                        // A tilt by one rounding moves them along the lines by gap / sine².
                        let sine = frame.angle.sin();
                        let tolerance =
                            (frame.tolerance + 8.0 * EPSILON * frame.scale / sine) / sine;
                        let (on_a, on_b) = a.closest_points(b);
                        assert_close(on_a.coords(), frame.place(&[]), tolerance);
                        assert_close(on_b.coords(), frame.place(&[0.0, 0.0, 2.0]), tolerance);
                    }
                }

                #[test]
                fn lines_against_hyperplanes() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let [cos, sin] = frame.turned();
                        let floor = weighted!(hyperplane(&frame, &[], &[0.0, 1.0]), v);
                        let level = weighted!(line(&frame, &[0.0, 2.0], &[cos, 0.0, sin]), w);
                        let slope = weighted!(line(&frame, &[0.0, 0.0, 1.0], &[cos, sin]), w);
                        assert_distance!(frame, level, floor, 2.0);
                        assert_eq!(slope.distance(floor), 0.0);
                        assert_angle!(slope, floor, frame.angle.min(PI - frame.angle));

                        frame.assert_flat(
                            level.project_onto(floor),
                            line(&frame, &[], &[cos, 0.0, sin]),
                            w,
                        );
                        frame.assert_flat(
                            slope.project_onto(floor),
                            line(&frame, &[0.0, 0.0, 1.0], &[cos]),
                            w,
                        );
                        frame.assert_flat(
                            slope.reject_from(floor),
                            line(&frame, &[0.0, 0.0, 1.0], &[0.0, sin]),
                            w,
                        );
                        let tilted = hyperplane(&frame, &[], &[-sin * cos, cos * cos]);
                        frame.assert_flat(floor.project_onto(slope), tilted, v);
                        frame.assert_flat(
                            level.project_onto(slope),
                            line(&frame, &[0.0, 0.0, 1.0], &[cos, sin]) * (cos * cos),
                            w,
                        );
                    }
                }
            );
        }
    };
}

macro_rules! planes {
    () => {
        mod planes {
            use super::*;

            fn plane(frame: &Frame, at: &[f64], first: &[f64], second: &[f64]) -> pga::Plane<f64> {
                line(frame, at, first) & direction(frame, second)
            }

            pga_tests::in_both_precisions!(
                #[test]
                fn points_and_directions_against_planes() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let [cos, sin] = frame.turned();
                        let sheet = weighted!(plane(&frame, &[], &[1.0], &[0.0, 1.0]), v);
                        let p = weighted!(point(&frame, &[1.0, 0.5, -1.5, 2.0]), w);
                        assert_distance!(frame, p, sheet, 2.5);
                        frame.assert_place(p.project_onto(sheet).coords(), &[1.0, 0.5]);
                        frame.assert_place((p - p.reject_from(sheet)).coords(), &[1.0, 0.5]);
                        let parallel = plane(&frame, &[0.0, 0.0, -1.5, 2.0], &[1.0], &[0.0, 1.0]);
                        frame.assert_flat(sheet.parallel_through(p), parallel, v);

                        let slope = weighted!(line(&frame, &[], &[cos, 0.0, sin]), w);
                        assert_angle!(slope, sheet, frame.angle.min(PI - frame.angle));
                        assert_angle!(slope.direction(), sheet, frame.angle.min(PI - frame.angle));
                        frame.assert_flat(slope.project_onto(sheet), line(&frame, &[], &[cos]), w);
                    }
                }

                #[test]
                fn flats_against_planes() {
                    for frame in Frame::all(N, EPSILON) {
                        let [w, v] = frame.weights;
                        let [cos, sin] = frame.turned();
                        let (x, y, at) = ([1.0], [0.0, 1.0], [1.0, 0.5, -1.5, 2.0]);
                        let sheet = weighted!(plane(&frame, &[], &x, &y), v);
                        assert_distance!(
                            frame,
                            sheet,
                            weighted!(line(&frame, &at, &[cos, sin]), w),
                            2.5
                        );
                        assert_distance!(
                            frame,
                            sheet,
                            weighted!(line(&frame, &at, &[0.6, 0.0, 0.8]), w),
                            2.0
                        );
                        assert_distance!(
                            frame,
                            sheet,
                            weighted!(plane(&frame, &at, &y, &x), w),
                            2.5
                        );
                        let hinged = weighted!(plane(&frame, &at, &y, &[0.6, 0.0, 0.8]), w);
                        assert_distance!(frame, sheet, hinged, 2.0);
                        let crossing = plane(&frame, &at, &[0.0, 0.6, 0.0, 0.8], &[0.6, 0.0, 0.8]);
                        assert_distance!(frame, sheet, weighted!(crossing, w), 0.0);
                        assert_distance!(
                            frame,
                            sheet,
                            weighted!(hyperplane(&frame, &at, &[0.0, 0.0, 1.0]), w),
                            1.5
                        );
                        assert_distance!(
                            frame,
                            sheet,
                            weighted!(hyperplane(&frame, &at, &[sin, 0.0, cos]), w),
                            0.0
                        );
                    }
                }
            );
        }
    };
}
