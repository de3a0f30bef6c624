//! Every call of the sweep. Each row is compiled in `f32` and in `f64`.

/// The rows that the plane and space share, given all the types and those that can have a weight.
macro_rules! shared {
    ($cases:ident $all:tt $weighted:tt $flats:tt) => {
        pairs! { $cases $all
            $all add (any, any) {Add<R, Output: Record>};
            $all sub (any, any) {Sub<R, Output: Record>};
            $all mul (any, any) {Mul<R, Output: Record>};
            $all div (any, any) {Div<R, Output: Record>};
            $all meet (any, any) {Meet<R, Output: Record>};
            $all join (any, any) {Join<R, Output: Record>};
            $all inner (any, any) {Inner<R, Output: Record>};
            $all commutator (any, any) {Commutator<R, Output: Record>};
            $all left_contraction (any, any) {LeftContraction<R, Output: Record>};
            $all right_contraction (any, any) {RightContraction<R, Output: Record>};
            $all sandwich (any, any) {Sandwich<R, Output: Record>};
            [Motor Rotor Translator] transform (unit, any) {Transform<R>, R: Record};
            [Point Position Flector] transform (any, any) {Transform<R>, R: Record};
            $flats transform (any, any) {Transform<R>, R: Record};
            [Motor] body_to_world world_to_body (unit, any) {Transform<R>, R: Record};
            [Bivector] velocity_of (any, any) {Commutator<R, Output: Record>};
            [Point Position] distance try_distance (any, any) {Distance<R, Output = F>};
            $flats distance try_distance (any, any) {Distance<R, Output = F>};
            [Direction] angle try_angle (any, any) {Angle<R, Output = F>};
            $flats angle try_angle (any, any) {Angle<R, Output = F>};
            [Point Position Direction] project_onto try_project_onto (any, any) {ProjectOnto<R>};
            $flats project_onto try_project_onto (any, any) {ProjectOnto<R>};
            [Point Position Direction] reject_from try_reject_from (any, any) {RejectFrom<R, Output = Direction>};
            [Line] reject_from try_reject_from (any, any) {RejectFrom<R, Output = Line>};
        }
        methods! { $cases, |s|
            $all add sub mul div => |call| call(s.any::<Owner>(), s.weight::<F>());
            $all neg not dual undual reverse involute conjugate (s.any());
            $all norm norm_squared ideal_norm ideal_norm_squared is_finite (s.any());
            $all normalized try_normalized (s.any());
            $all is_normalized => |call| call(s.any::<Owner>().normalized());
            $weighted inverse try_inverse polar (s.any());

            [Point Position Direction] coords try_coords x y is_ideal (s.any());
            [Point] to_position try_to_position (s.any());
            [Point] angle try_angle (s.any::<Direction>().into(), s.any::<Hyperplane>());
            [Direction] angle try_angle (s.any(), Point::from(s.any::<Direction>()));
            [Direction] dot (s.any(), s.any());
            [Direction] length length_squared (s.any());
            [Position] centroid try_centroid (&[s.any(), s.any(), s.any()]);
            [Position Direction] lerp (s.any(), s.any(), s.between(-1.0, 2.0));
            [Point Position] triangle_area try_triangle_area (s.any(), s.any::<Point>(), s.any::<Position>());
            $flats is_ideal (s.any());
            $flats distance_with_tolerance try_distance_with_tolerance (s.any(), s.any::<Hyperplane>(), 2.0);
            $flats distance_with_tolerance try_distance_with_tolerance (s.any(), s.any::<Line>(), 0.0);
            $flats parallel_through try_parallel_through (s.any(), s.any::<Point>());
            $flats perpendicular_line_through try_perpendicular_line_through (s.any(), s.any::<Point>());
            [Hyperplane] signed_distance try_signed_distance (s.any(), s.any::<Point>());
            [Hyperplane] signed_angle try_signed_angle (s.any(), s.any::<Direction>());
            [Hyperplane] from_point_normal try_from_point_normal (s.any::<Point>(), s.any::<Direction>());
            [Line] from_points try_from_points (s.any::<Point>(), s.any::<Point>());
            [Line] from_point_direction try_from_point_direction force (s.any::<Point>(), s.any::<Direction>());

            [Motor Translator] translation (s.any::<Direction>());
            [Motor Translator] offset (s.unit());
            [Motor] to_rotor_translator (s.unit());
            [Motor] from_rotor_translation (s.unit::<Rotor>(), s.place());
            [Motor] translation_along try_translation_along (s.any(), s.length());
            [Motor Rotor Translator] log sqrt (s.any());
            [Motor Rotor Translator] powf (s.any(), s.between(-2.0, 2.0));
            [Motor Rotor Translator] interpolate (s.any(), s.any(), s.between(-1.0, 2.0));
            [Motor] interpolate_straight (s.unit(), s.unit(), s.between(-1.0, 2.0));
            [Motor Rotor Translator] blend try_blend (&[s.unit(), s.unit(), s.unit()], &s.shares::<F, 3>());
            [Motor Rotor] mean (&[s.any(), s.any(), s.any()], &s.shares::<F, 3>());
            [Motor Translator] between (s.any::<Point>(), s.any());
            [Motor Translator] between (s.any::<Position>(), s.any());
            [Motor Rotor] between (s.any::<Direction>(), s.any());
            [Motor] between (s.any::<Line>(), s.any());
            [Motor] between (s.any::<Hyperplane>(), s.any());
            [Motor] try_from_point_pairs (from_fn(|_| s.any::<Point>()), from_fn(|_| s.any()));
            [Motor] fit => |call| { let (from, to) = cloud(s); call(&from, &to) };
            [Motor] fit_weighted => |call| { let (from, to) = cloud(s); call(&from, &to, &s.shares::<F, 5>()) };
            [Bivector] exp (s.unit::<Bivector>() * s.angle::<F>());
            [Bivector] exp (twist(s));
            [Flector] reflection try_reflection (s.any());
            [Flector] glide try_glide (s.any(), s.unit::<Direction>());

            [Motor Rotor Translator] to_rows to_cols (s.unit());
            [Motor Translator] to_affine_rows to_affine_cols (s.unit());
            [Flector] to_rows to_cols to_affine_rows to_affine_cols (s.any());
            [Motor Rotor Flector] from_rows => |call| call(s.unit::<Owner>().to_rows());
            [Motor Rotor Flector] from_cols => |call| call(s.unit::<Owner>().to_cols());
            [Motor Flector] from_affine_rows => |call| call(s.unit::<Owner>().to_affine_rows());
            [Motor Flector] from_affine_cols => |call| call(s.unit::<Owner>().to_affine_cols());
            [Motor Rotor Flector] try_from_rows => |call| call(s.unit::<Owner>().to_rows());
            [Motor Rotor Flector] try_from_cols => |call| call(s.unit::<Owner>().to_cols());
            [Motor Flector] try_from_affine_rows => |call| call(s.unit::<Owner>().to_affine_rows());
            [Motor Flector] try_from_affine_cols => |call| call(s.unit::<Owner>().to_affine_cols());
            [Motor Rotor Flector] from_scaled_rows => |call| call(stretched(s.unit::<Owner>().to_rows(), s));
            [Motor Rotor Flector] from_scaled_cols => |call| call(transposed(stretched(s.unit::<Owner>().to_rows(), s)));
            [Motor Flector] from_scaled_affine_rows => |call| call(stretched(s.unit::<Owner>().to_affine_rows(), s));
            [Motor Flector] from_scaled_affine_cols => |call| call(transposed(stretched(s.unit::<Owner>().to_affine_rows(), s)));
            [Motor Rotor Flector] try_from_scaled_rows => |call| call(stretched(s.unit::<Owner>().to_rows(), s));
            [Motor Rotor Flector] try_from_scaled_cols => |call| call(transposed(stretched(s.unit::<Owner>().to_rows(), s)));
            [Motor Flector] try_from_scaled_affine_rows => |call| call(stretched(s.unit::<Owner>().to_affine_rows(), s));
            [Motor Flector] try_from_scaled_affine_cols => |call| call(transposed(stretched(s.unit::<Owner>().to_affine_rows(), s)));

            [Motor Rotor Translator] transform_slice => |call| written(s, |s, out: &mut [Point]| call(s.unit(), out));
            [Hyperplane Flector] transform_slice => |call| written(s, |s, out: &mut [Line]| call(s.any(), out));
            [Motor Rotor Translator] transform_into => |call| written(s, |s, out| call(s.unit(), &many::<Line>(s), out));
            [Hyperplane Flector] transform_into => |call| written(s, |s, out| call(s.any(), &many::<Position>(s), out));
            [Motor Rotor Translator] transform_arrays => |call| in_arrays(s, |s, axes| call(s.unit(), axes));
            [Hyperplane Flector] transform_arrays => |call| in_arrays(s, |s, axes| call(s.any(), axes));
            [Motor] compose_pairwise => |call| written(s, |s, out| call(&many(s), &many(s), out));
            [Motor] transform_pairwise => |call| written(s, |s, out| call(&from_fn::<_, MANY, _>(|_| s.unit()), &many::<Point>(s), out));
            [Motor] skin => |call| written(s, |s, out| call(&[s.unit(), s.unit()], &[[1, 0]; MANY], &[s.shares(); MANY], &many::<Position>(s), out));

            [Motor] step_body step_world (s.any(), twist(s), s.between(0.0, 1.0));
            [Motor] body_velocity_to world_velocity_to (s.any(), s.any());
            [Bivector] from_velocity (s.any::<Bivector>().angular_velocity(), s.vector());
            [Bivector] from_velocity_at (s.any::<Bivector>().angular_velocity(), s.vector(), s.any::<Point>());
            [Bivector] from_velocity_vectors (s.any::<Bivector>().angular_velocity(), s.any::<Direction>());
            [Bivector] from_velocity_vectors_at (s.any::<Bivector>().angular_velocity(), s.any::<Direction>(), s.any::<Point>());
            [Bivector] angular_velocity linear_velocity linear_velocity_vector (s.any());
            [Bivector] revolute_twist try_revolute_twist (s.any::<Bivector>());
            [Bivector] prismatic_twist try_prismatic_twist (s.any::<Direction>());
            [Motor Rotor] adjoint inversion_jacobian (s.unit());
            [Motor Rotor] compose_jacobians (s.unit(), s.unit());
            [Motor Rotor] transform_jacobians (s.unit(), s.any::<Position>());
            [Motor Rotor] transform_covariance (s.unit(), { let d = twist(s).to_array(); d.map(|a| d.map(|b| a * b)) });
            [Bivector] left_jacobian right_jacobian left_jacobian_inverse right_jacobian_inverse (twist(s));
            [Bivector] try_left_jacobian_inverse try_right_jacobian_inverse (twist(s));
            [Line] couple (s.any::<Bivector>().angular_velocity());
            [Line] moment_about (s.any(), s.any::<Point>());
            [Line] power (s.any(), s.any());
            [Line] resultant (&[s.unit(), s.unit()], 0.0);

            [DualNumber] recip sqrt cbrt ln log2 log10 abs atan asinh (positive(s, 0.0));
            [DualNumber] exp exp_m1 ln_1p sin cos tan sin_cos asin acos sinh cosh tanh atanh (fraction(s));
            [DualNumber] acosh (positive(s, 1.5));
            [DualNumber] atan2 hypot max min (positive(s, 0.0), positive(s, 0.0));
            [DualNumber] powi (positive(s, 0.0), -1);
            [DualNumber] powf (positive(s, 0.0), s.between::<F>(-1.0, 1.0));
            [DualNumber] powd (positive(s, 0.0), fraction(s));
        }
    };
}

macro_rules! plane {
    ($cases:ident $all:tt) => {
        shared!($cases $all [Line Point Position DualNumber Rotor Translator Motor Flector Multivector] [Line]);
        methods! { $cases, |s|
            [Direction] perp (s.any());
            [Direction] perp_dot (s.any(), s.any());
            [Direction Line] angle_to try_angle_to (s.any(), s.any());
            [Point Position] signed_triangle_area try_signed_triangle_area (s.any(), s.any::<Point>(), s.any::<Position>());
            [Line] closest_points try_closest_points (s.any(), s.any());
            [Point] null_line (s.any(), s.any::<Point>());
            [Position Direction] exp (s.any());
            [Motor] rotation try_rotation (s.any::<Point>(), s.angle());
            [Motor] look_at try_look_at (s.any::<Point>(), s.any::<Point>());
            [Motor] from_angle_translation (s.angle(), s.place());
            [Motor] from_complex_translation try_from_complex_translation (s.vector(), s.place());
            [Motor] to_angle_translation to_complex_translation (s.unit());
            [Motor] to_center_angle (s.any());
            [Rotor] look_to try_look_to (s.any::<Direction>());
            [Motor Rotor] from_angle (s.angle());
            [Rotor] from_complex try_from_complex (s.vector());
            [Rotor] to_angle (s.any());
            [Rotor] to_complex (s.unit());
        }
    };
}

macro_rules! space {
    ($cases:ident $all:tt) => {
        shared!($cases $all [Plane Line Point Position DualNumber Rotor Translator Motor Flector Multivector] [Line Plane]);
        pairs! { $cases $all
            [Plane] reject_from try_reject_from (any, any) {RejectFrom<R, Output = Plane>};
        }
        /// The rows of a view's matrix, with reversed depth and any scale.
        fn camera(scene: &mut Scene) -> [[F; 4]; 4] {
            let ([x, y, z, w], near) = (scene.unit::<Motor>().to_rows(), scene.length::<F>().abs());
            let scale = scene.weight::<F>().abs().clamp(1e-20, 1e20);
            [x, y, w.map(|w| w * near), z.map(|z| -z)].map(|row| scene.given(row.map(|x| x * scale)))
        }
        methods! { $cases, |s|
            [Point Position Direction] z (s.any());
            [Direction] cross (s.any(), s.any());
            [Point Position] tetrahedron_volume try_tetrahedron_volume signed_tetrahedron_volume try_signed_tetrahedron_volume
                (s.any(), s.any::<Point>(), s.any::<Position>(), s.any::<Point>());
            [Plane] from_points try_from_points (s.any::<Point>(), s.any::<Point>(), s.any::<Point>());
            [Plane] perpendicular_plane_through try_perpendicular_plane_through (s.any(), s.any());
            [Line] perpendicular_plane_through try_perpendicular_plane_through null_plane (s.any(), s.any::<Point>());
            [Line] null_point closest_points try_closest_points common_normal try_common_normal (s.any(), s.any());
            [Plane] frustum_from_rows => |call| call(camera(s), DepthRange::OneToZero);
            [Plane] frustum_from_cols => |call| call(transposed(camera(s)), DepthRange::OneToZero);
            [Line] is_simple angular_velocity_vector (s.any());
            [Line] axis try_axis pitch try_pitch decompose (twist(s) * s.weight::<F>());
            [Line] try_from_plucker => |call| { let line: Line = s.any(); call(line.direction(), line.moment()) };
            [IdealLine] exp is_ideal (s.any());
            [Motor] rotation try_rotation (s.any(), s.angle());
            [Motor] screw try_screw (s.any(), s.angle(), s.length());
            [Motor] look_at try_look_at (s.any::<Point>(), s.any::<Point>(), s.any::<Direction>());
            [Motor] from_quat_translation try_from_quat_translation (s.vector(), s.place());
            [Motor] from_dual_quat try_from_dual_quat => |call| { let (real, dual) = s.any::<Motor>().to_dual_quat(); call(real, dual) };
            [Motor] to_quat_translation to_screw (s.unit());
            [Rotor] look_to try_look_to (s.any::<Direction>(), s.any::<Direction>());
            [Rotor] from_quat try_from_quat (s.vector());
            [Motor Rotor] from_axis_angle try_from_axis_angle (s.any::<Direction>(), s.angle());
            [Rotor] from_rotation_vector ([s.angle(), s.angle(), s.angle()]);
            [Rotor] to_axis_angle to_rotation_vector (s.any());
            [Rotor] from_euler (EulerOrder::ZYX, [s.angle(), s.angle(), s.angle()]);
            [Rotor] to_euler (s.any(), EulerOrder::ZYX);
            [Rotor] to_euler (s.any(), EulerOrder::ZXZ);
            [Flector] point_reflection try_point_reflection (s.any::<Point>());
        }
    };
}

/// A module whose `cases` are the rows of one algebra, in each precision.
macro_rules! algebra {
    ($rows:ident $algebra:ident $n:tt $hyperplane:ident $bivector:ident $all:tt) => {
        pub mod $algebra {
            pga_tests::in_both_precisions!(
                use std::array::from_fn;
                use std::ops::{Add, Div, Mul, Neg, Not, Sub};

                use pga_runtime::ops::*;
                use pga_runtime::*;

                use crate::cases::{Case, Run, name_of, outcome, push_pairs};
                use crate::dense::Dense;
                use crate::outcome::{Outcome, Record};
                use crate::scene::{Draw, Scene};

                elements!($algebra $all);
                type Hyperplane = $hyperplane;
                type Bivector = $bivector;

                /// Enough for a slice to take its SIMD path, and to leave a rest.
                const MANY: usize = 17;

                fn many<X: Draw>(scene: &mut Scene) -> [X; MANY] {
                    [scene.any(); MANY]
                }

                /// The first and the last item that `write` leaves in a slice.
                fn written<X: Draw>(scene: &mut Scene, write: impl Fn(&mut Scene, &mut [X])) -> [X; 2] {
                    let mut items = many(scene);
                    write(scene, &mut items);
                    [items[0], items[MANY - 1]]
                }

                fn in_arrays(scene: &mut Scene, write: impl Fn(&mut Scene, [&mut [F]; $n])) -> [[F; $n]; 2] {
                    let mut axes = scene.place::<F, $n>().map(|x| [x; MANY]);
                    write(scene, axes.each_mut().map(|axis| &mut axis[..]));
                    [0, MANY - 1].map(|item| axes.map(|axis| axis[item]))
                }

                /// The matrix after an uneven scale of any size.
                fn stretched<const R: usize, const C: usize>(rows: [[F; C]; R], scene: &mut Scene) -> [[F; C]; R] {
                    let size = scene.weight::<F>().abs();
                    let scale = from_fn::<F, C, _>(|i| if i < $n { size * scene.between::<F>(0.3, 1.0) } else { 1.0 });
                    rows.map(|row| scene.given(from_fn(|i| row[i] * scale[i])))
                }

                fn transposed<const R: usize, const C: usize>(rows: [[F; C]; R]) -> [[F; R]; C] {
                    from_fn(|column| rows.map(|row| row[column]))
                }

                /// A bivector that turns by up to a radian, and slides.
                fn twist(scene: &mut Scene) -> Bivector {
                    let slide = Translator::translation(scene.unit::<Direction>()).log();
                    scene.unit::<Bivector>() * scene.between::<F>(-0.5, 0.5) + slide
                }

                fn cloud(scene: &mut Scene) -> ([Position; 5], [Position; 5]) {
                    let motor: Motor = scene.unit();
                    let from = from_fn(|_| scene.any());
                    let to = from.map(|p| motor.transform(p) + scene.unit::<Direction>() * 0.01);
                    (from, to.map(|p| scene.given(p.coords()).into()))
                }

                /// A variable of any size above `least`.
                fn positive(scene: &mut Scene, least: F) -> DualNumber {
                    let value = scene.weight::<F>().abs() + least;
                    DualNumber::variable(scene.given([value])[0])
                }

                fn fraction(scene: &mut Scene) -> DualNumber {
                    DualNumber::new(scene.between(-1.0, 1.0), scene.angle())
                }

                #[allow(clippy::vec_init_then_push, reason = "the rows are in macros")]
                pub fn cases() -> Vec<Case> {
                    let mut cases = Vec::new();
                    $rows!(cases $all);
                    cases
                }
            );

            /// Each case in `f32`, and how to run it in `f64`.
            pub fn cases() -> Vec<(crate::cases::Case, crate::cases::Run)> {
                let references = double::cases().into_iter().map(|case| case.run);
                single::cases().into_iter().zip(references).collect()
            }
        }
    };
}

algebra!(plane pga2d 2 Line Point
    [Line Point Position Direction Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector]);
algebra!(space pga3d 3 Plane Line
    [Plane Line IdealLine Point Position Direction Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector]);
