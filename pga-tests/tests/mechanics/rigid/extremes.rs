//! Far from the origin, and at the ends of the range of `f32`.

use nalgebra::Vector3;
use pga_runtime::pga3d::{Inertia, Line, Motor, RigidBody};
use pga_runtime::{Error, Float, pga2d};
use pga_tests::{Random, assert_close};

use super::mesh::BOX;
use crate::assert_refused;

const EPSILON: f64 = f32::EPSILON as f64;

/// Results by name, each with the power of the distance from the origin in its relative error.
type Readings = Vec<(&'static str, i32, Vec<f64>)>;

/// Writes `read`, which runs one seeded scene through a module's `Inertia` and `RigidBody`.
macro_rules! scene {
    ($module:ident $n:literal $angular:expr) => {
        mod $module {
            use pga_runtime::$module::{Inertia, Line, Motor, RigidBody};

            use super::{Float, Random, Readings};

            pub fn read<T: Float>(seed: u64, distance: f64, mass: f64) -> Readings {
                let mut random = Random(seed);
                // Both precisions get the same input.
                let cast = |x: f64| T::from_f64(f64::from(x as f32));
                let far = random.reals::<$n>().map(|x| (1.0 + x / 4.0) * distance);
                let mut near = |center: [f64; $n]| center.map(|x| cast(x + random.real()));
                let points = [far; 6].map(&mut near);
                let [linear, push, spin] = [[0.0; $n]; 3].map(near);
                let (mass, angular) = (cast(mass), $angular(spin));

                let inertia = Inertia::from_point_masses(&points, &[mass; 6]).unwrap();
                let brick = Inertia::from_box(mass, [T::ONE; $n]).unwrap();
                let sum = inertia + Motor::translation(points[0]).transform(brick);
                let mut readings = Readings::new();
                let mut note = |name, power, unit: T, values: &[T]| {
                    readings.push((
                        name,
                        power,
                        values.iter().map(|&x| (x / unit).to_f64()).collect(),
                    ));
                };
                note("center", 0, T::ONE, &inertia.center());
                note("moments", 0, mass, &inertia.principal_moments());
                note("moments of a sum", 1, mass, &sum.principal_moments());
                let frame = sum.principal_frame().reverse().transform(sum);
                note("principal frame", 1, T::ONE, &frame.center());

                let mut body = RigidBody::new(sum);
                body.set_velocity(angular, linear);
                let state = body.world_velocity();
                note("energy of a state", 1, mass, &[sum.energy(state)]);
                note(
                    "its momentum",
                    1,
                    mass,
                    &sum.momentum(state).direction().coords(),
                );
                body.apply_impulse(Line::force(points[1], push) * mass);
                note("energy after an impulse", 1, mass, &[body.energy()]);

                for step in [RigidBody::step, RigidBody::step_rk4] {
                    let mut body = RigidBody::new(inertia);
                    body.set_velocity(angular, linear);
                    body.set_gravity(push);
                    for _ in 0..20 {
                        body.apply_force(Line::force(body.center(), push) * mass);
                        step(&mut body, T::from_f64(0.0625));
                    }
                    note("rotation", 0, T::ONE, &body.pose().rotor_part().to_array());
                    note("velocity", 0, T::ONE, &body.linear_velocity());
                    note("energy", 0, mass, &[body.energy()]);
                    note("path", 0, T::ONE, &body.center());
                    let central = Motor::translation(body.center()).world_to_body(body.momentum());
                    note("momentum", 1, mass, &central.to_array());
                }
                readings
            }
        }
    };
}

mod scenes {
    use super::{Float, Random, Readings};
    scene!(pga2d 2 |[spin, _]: [T; 2]| spin);
    scene!(pga3d 3 |spin| spin);

    type Read = fn(u64, f64, f64) -> Readings;
    pub const IN_BOTH_PRECISIONS: [[Read; 2]; 2] = [
        [pga2d::read::<f32>, pga2d::read::<f64>],
        [pga3d::read::<f32>, pga3d::read::<f64>],
    ];
}

#[test]
fn single_precision_loses_only_the_rounding_of_its_input() {
    for [single, double] in scenes::IN_BOTH_PRECISIONS {
        for (seed, distance) in (0..30).zip([1.0, 1e3, 1e5].into_iter().cycle()) {
            for mass in [1e-30, 1.0, 1e30] {
                let pairs = single(seed, distance, mass)
                    .into_iter()
                    .zip(double(seed, distance, mass));
                for ((name, power, found), (_, _, expected)) in pairs {
                    let size = expected.iter().fold(1.0, |most, x| x.abs().max(most));
                    let scale = size * distance.powi(power);
                    for (found, expected) in found.into_iter().zip(expected) {
                        let error = (found - expected).abs() / (EPSILON * scale);
                        assert!(
                            error < 16.0,
                            "{name} at {distance}, mass {mass:e}, seed {seed}: {error}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn shapes_that_are_flat_but_for_rounding_are_told_from_thin_ones() {
    let mut random = Random(14);
    for distance in [0.0, 1e3, 1e5] {
        for _ in 0..50 {
            let [start, along, across] =
                [(); 3].map(|()| Vector3::from(random.reals()).normalize());
            let across = along.cross(&across).normalize();
            let axes = [along, across, along.cross(&across)];
            let place = |steps: [f64; 3]| -> [f32; 3] {
                let offset: Vector3<f64> = (0..3).map(|i| axes[i] * steps[i]).sum();
                (start * distance + offset).cast().into()
            };
            for (width, is_thin) in [(0.0, false), (0.01 + 32.0 * EPSILON * distance, true)] {
                let points = [[0.0; 3], [0.3, width, 0.0], [1.0, 0.0, 0.0]].map(place);
                let rod = Inertia::from_point_masses(&points, &[1.0, 2.0, 3.0]).unwrap();
                assert_eq!(rod.try_velocity(Line::E01).is_ok(), is_thin, "{points:?}");

                let corner =
                    |i: usize| [(i & 1) as f64, (i >> 1 & 1) as f64, width * (i >> 2) as f64];
                let plate: [_; 8] = std::array::from_fn(|i| place(corner(i)));
                let outcome = Inertia::from_mesh(&plate, &BOX, 1.0);
                assert_eq!(outcome.is_ok(), is_thin, "{plate:?}");

                let on_line = |t: f64, off: f64| {
                    [
                        distance + 0.6 * t - 0.8 * off,
                        distance + 0.8 * t + 0.6 * off,
                    ]
                };
                let corners = [
                    on_line(0.0, 0.0),
                    on_line(1.0, 0.0),
                    on_line(random.real(), width),
                ];
                let outcome =
                    pga2d::Inertia::from_polygon(&corners.map(|p| p.map(|x| x as f32)), 1.0);
                assert_eq!(matches!(outcome, Err(Error::Degenerate { .. })), !is_thin);
            }
        }
    }
    let along_x = |y: f64| [[0.0, 0.3, 0.0], [1.0, y, 0.0], [2.0, 0.3, 0.0]];
    let velocity = |y| Inertia::from_point_masses(&along_x(y), &[1.0; 3])?.try_velocity(Line::E01);
    assert_refused(velocity(0.1 + 0.2), "no moment");
    assert!(velocity(0.3 + 1e-12).is_ok());
}

#[test]
fn a_light_part_keeps_its_moment_beside_a_heavy_one() {
    let point = |mass: f32, x| Inertia::from_point_masses(&[[x, 0.0, 0.0]], &[mass]).unwrap();
    let (heavy, light) = (point(1e30, 0.0), point(1e-30, 2.0));
    for sum in [heavy + light, light + heavy] {
        assert_close([sum.tensor()[2][2] * 1e30], [4.0], 8.0 * EPSILON);
    }
}

#[test]
fn errors_name_an_overflow() {
    let triangle = |size: f32| [[0.0, 0.0], [size, 0.0], [0.0, size]];
    let polygon = |size| pga2d::Inertia::from_polygon(&triangle(size), 1.0);
    assert_refused(polygon(1e30), "the mass overflows");
    assert_refused(polygon(1e15), "the inertia tensor overflows");
    assert_refused(polygon(1e-30), "the mass is too small");
    assert_refused(Inertia::<f32>::from_sphere(1e30, 1e10), "tensor overflows");
    let points = [[0.0; 3], [1.0; 3]];
    assert_refused(
        Inertia::from_point_masses(&points, &[f32::MAX; 2]),
        "mass overflows",
    );

    let (dust, blow) = (
        Inertia::<f32>::from_sphere(1e-30, 1.0).unwrap(),
        Line::E12 * 1e30,
    );
    assert_refused(dust.try_velocity(blow), "velocity overflows");
    assert_refused(RigidBody::new(dust).try_apply_impulse(blow), "overflows");
}

#[test]
fn a_pose_may_have_any_weight() {
    let pose = Line::<f32>::from_array([0.3, -0.2, 0.5, 1.0, 0.0, -1.0]).exp();
    for weight in [1e-30, 1e-21, 1e19, 1e30] {
        let mut body = RigidBody::new(Inertia::from_sphere(1.0, 1.0).unwrap());
        body.try_set_pose(pose * weight).unwrap();
        let stepped: Motor = (pose * weight).step_body(Line::ZERO, 1.0);
        for found in [body.pose(), stepped] {
            assert_close(
                found.to_array(),
                pose.to_array().map(f64::from),
                8.0 * EPSILON,
            );
        }
    }
}
