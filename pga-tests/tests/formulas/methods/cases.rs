// Written by `generate.rs`; see `mod.rs`.
cases! {
    plane(p = 2, r = 1) [Motor Rotor Flector] [Line Point Position Direction Translator DualNumber]
    any_real {
    fn any_ideal_norm(a: Point<f64>) -> f64 { a.ideal_norm() }
    fn any_is_finite(a: Point<f64>) -> bool { a.is_finite() }
    fn any_is_normalized(a: Point<f64>) -> bool { a.is_normalized() }
    fn any_norm(a: Point<f64>) -> f64 { a.norm() }
    fn any_normalized(a: Point<f64>) -> Point<f64> { a.normalized() }
    fn bivector_angular_velocity(a: Point<f64>) -> f64 { a.angular_velocity() }
    fn bivector_exp(a: Point<f64>) -> Motor<f64> { a.exp() }
    fn bivector_from_velocity(a: f64, b: [f64; 2]) -> Point<f64> { Point::from_velocity(a, b) }
    fn bivector_from_velocity_at(a: f64, b: [f64; 2], c: Point<f64>) -> Point<f64> { Point::from_velocity_at(a, b, c) }
    fn bivector_from_velocity_vectors(a: f64, b: Direction<f64>) -> Point<f64> { Point::from_velocity_vectors(a, b) }
    fn bivector_from_velocity_vectors_at(a: f64, b: Direction<f64>, c: Point<f64>) -> Point<f64> { Point::from_velocity_vectors_at(a, b, c) }
    fn bivector_left_jacobian(a: Point<f64>) -> [[f64; 3]; 3] { a.left_jacobian() }
    fn bivector_left_jacobian_inverse(a: Point<f64>) -> [[f64; 3]; 3] { a.left_jacobian_inverse() }
    fn bivector_linear_velocity(a: Point<f64>) -> [f64; 2] { a.linear_velocity() }
    fn bivector_linear_velocity_vector(a: Point<f64>) -> Direction<f64> { a.linear_velocity_vector() }
    fn bivector_prismatic_twist(a: Direction<f64>) -> Point<f64> { Point::prismatic_twist(a) }
    fn bivector_right_jacobian(a: Point<f64>) -> [[f64; 3]; 3] { a.right_jacobian() }
    fn bivector_right_jacobian_inverse(a: Point<f64>) -> [[f64; 3]; 3] { a.right_jacobian_inverse() }
    fn bivector_velocity_of(a: Point<f64>, b: Position<f64>) -> Direction<f64> { a.velocity_of(b) }
    fn direction_angle(a: Direction<f64>, b: Direction<f64>) -> f64 { a.angle(b) }
    fn direction_angle_to(a: Direction<f64>, b: Direction<f64>) -> f64 { a.angle_to(b) }
    fn direction_coords(a: Direction<f64>) -> [f64; 2] { a.coords() }
    fn direction_dot(a: Direction<f64>, b: Direction<f64>) -> f64 { a.dot(b) }
    fn direction_exp(a: Direction<f64>) -> Translator<f64> { a.exp() }
    fn direction_is_ideal(a: Direction<f64>) -> bool { a.is_ideal() }
    fn direction_length(a: Direction<f64>) -> f64 { a.length() }
    fn direction_length_squared(a: Direction<f64>) -> f64 { a.length_squared() }
    fn direction_lerp(a: Direction<f64>, b: Direction<f64>, c: f64) -> Direction<f64> { a.lerp(b, c) }
    fn direction_perp(a: Direction<f64>) -> Direction<f64> { a.perp() }
    fn direction_perp_dot(a: Direction<f64>, b: Direction<f64>) -> f64 { a.perp_dot(b) }
    fn direction_project_onto(a: Direction<f64>, b: Direction<f64>) -> Direction<f64> { a.project_onto(b) }
    fn direction_reject_from(a: Direction<f64>, b: Direction<f64>) -> Direction<f64> { a.reject_from(b) }
    fn direction_x(a: Direction<f64>) -> f64 { a.x() }
    fn direction_y(a: Direction<f64>) -> f64 { a.y() }
    fn dualnumber_abs(a: DualNumber<f64>) -> DualNumber<f64> { a.abs() }
    fn dualnumber_acos(a: DualNumber<f64>) -> DualNumber<f64> { a.acos() }
    fn dualnumber_acosh(a: DualNumber<f64>) -> DualNumber<f64> { a.acosh() }
    fn dualnumber_asin(a: DualNumber<f64>) -> DualNumber<f64> { a.asin() }
    fn dualnumber_asinh(a: DualNumber<f64>) -> DualNumber<f64> { a.asinh() }
    fn dualnumber_atan(a: DualNumber<f64>) -> DualNumber<f64> { a.atan() }
    fn dualnumber_atan2(a: DualNumber<f64>, b: DualNumber<f64>) -> DualNumber<f64> { a.atan2(b) }
    fn dualnumber_atanh(a: DualNumber<f64>) -> DualNumber<f64> { a.atanh() }
    fn dualnumber_cbrt(a: DualNumber<f64>) -> DualNumber<f64> { a.cbrt() }
    fn dualnumber_constant(a: f64) -> DualNumber<f64> { DualNumber::constant(a) }
    fn dualnumber_cos(a: DualNumber<f64>) -> DualNumber<f64> { a.cos() }
    fn dualnumber_cosh(a: DualNumber<f64>) -> DualNumber<f64> { a.cosh() }
    fn dualnumber_derivative(a: DualNumber<f64>) -> f64 { a.derivative() }
    fn dualnumber_exp(a: DualNumber<f64>) -> DualNumber<f64> { a.exp() }
    fn dualnumber_exp_m1(a: DualNumber<f64>) -> DualNumber<f64> { a.exp_m1() }
    fn dualnumber_hypot(a: DualNumber<f64>, b: DualNumber<f64>) -> DualNumber<f64> { a.hypot(b) }
    fn dualnumber_ln(a: DualNumber<f64>) -> DualNumber<f64> { a.ln() }
    fn dualnumber_ln_1p(a: DualNumber<f64>) -> DualNumber<f64> { a.ln_1p() }
    fn dualnumber_log10(a: DualNumber<f64>) -> DualNumber<f64> { a.log10() }
    fn dualnumber_log2(a: DualNumber<f64>) -> DualNumber<f64> { a.log2() }
    fn dualnumber_max(a: DualNumber<f64>, b: DualNumber<f64>) -> DualNumber<f64> { a.max(b) }
    fn dualnumber_min(a: DualNumber<f64>, b: DualNumber<f64>) -> DualNumber<f64> { a.min(b) }
    fn dualnumber_new(a: f64, b: f64) -> DualNumber<f64> { DualNumber::new(a, b) }
    fn dualnumber_powd(a: DualNumber<f64>, b: DualNumber<f64>) -> DualNumber<f64> { a.powd(b) }
    fn dualnumber_powf(a: DualNumber<f64>) -> DualNumber<f64> { a.powf(1.5) }
    fn dualnumber_powi(a: DualNumber<f64>) -> DualNumber<f64> { a.powi(-3) }
    fn dualnumber_recip(a: DualNumber<f64>) -> DualNumber<f64> { a.recip() }
    fn dualnumber_sin(a: DualNumber<f64>) -> DualNumber<f64> { a.sin() }
    fn dualnumber_sin_cos(a: DualNumber<f64>) -> (DualNumber<f64>, DualNumber<f64>) { a.sin_cos() }
    fn dualnumber_sinh(a: DualNumber<f64>) -> DualNumber<f64> { a.sinh() }
    fn dualnumber_sqrt(a: DualNumber<f64>) -> DualNumber<f64> { a.sqrt() }
    fn dualnumber_tan(a: DualNumber<f64>) -> DualNumber<f64> { a.tan() }
    fn dualnumber_tanh(a: DualNumber<f64>) -> DualNumber<f64> { a.tanh() }
    fn dualnumber_value(a: DualNumber<f64>) -> f64 { a.value() }
    fn dualnumber_variable(a: f64) -> DualNumber<f64> { DualNumber::variable(a) }
    fn flector_glide(a: Line<f64>, b: Direction<f64>) -> Flector<f64> { Flector::glide(a, b) }
    fn flector_is_normalized(a: Flector<f64>) -> bool { a.is_normalized() }
    fn flector_normalized(a: Flector<f64>) -> Flector<f64> { a.normalized() }
    fn flector_reflection(a: Line<f64>) -> Flector<f64> { Flector::reflection(a) }
    fn flector_to_affine_cols(a: Flector<f64>) -> [[f64; 2]; 2+1] { a.to_affine_cols() }
    fn flector_to_affine_rows(a: Flector<f64>) -> [[f64; 2+1]; 2] { a.to_affine_rows() }
    fn flector_to_cols(a: Flector<f64>) -> [[f64; 2+1]; 2+1] { a.to_cols() }
    fn flector_to_rows(a: Flector<f64>) -> [[f64; 2+1]; 2+1] { a.to_rows() }
    fn line_angle_to(a: Line<f64>, b: Line<f64>) -> f64 { a.angle_to(b) }
    fn line_closest_points(a: Line<f64>, b: Line<f64>) -> (Position<f64>, Position<f64>) { a.closest_points(b) }
    fn line_couple(a: f64) -> Line<f64> { Line::couple(a) }
    fn line_direction(a: Line<f64>) -> Direction<f64> { a.direction() }
    fn line_force(a: Point<f64>, b: Direction<f64>) -> Line<f64> { Line::force(a, b) }
    fn line_from_point_direction(a: Point<f64>, b: Direction<f64>) -> Line<f64> { Line::from_point_direction(a, b) }
    fn line_from_points(a: Point<f64>, b: Point<f64>) -> Line<f64> { Line::from_points(a, b) }
    fn line_moment_about(a: Line<f64>, b: Point<f64>) -> f64 { a.moment_about(b) }
    fn line_power(a: Line<f64>, b: Point<f64>) -> f64 { a.power(b) }
    fn motor_adjoint(a: Motor<f64>) -> [[f64; 3]; 3] { a.adjoint() }
    fn motor_blend(a: [Motor<f64>; 3], b: [f64; 3]) -> Motor<f64> { Motor::blend(&a, &b) }
    fn motor_body_to_world(a: Motor<f64>, b: Position<f64>) -> Position<f64> { a.body_to_world(b) }
    fn motor_body_velocity_to(a: Motor<f64>, b: Motor<f64>) -> Point<f64> { a.body_velocity_to(b) }
    fn motor_compose_jacobians(a: Motor<f64>, b: Motor<f64>) -> ([[f64; 3]; 3], [[f64; 3]; 3]) { a.compose_jacobians(b) }
    fn motor_from_angle(a: f64) -> Motor<f64> { Motor::from_angle(a) }
    fn motor_from_angle_translation(a: f64, b: [f64; 2]) -> Motor<f64> { Motor::from_angle_translation(a, b) }
    fn motor_from_complex_translation(a: [f64; 2], b: [f64; 2]) -> Motor<f64> { Motor::from_complex_translation(a, b) }
    fn motor_from_rotor_translation(a: Rotor<f64>, b: Direction<f64>) -> Motor<f64> { Motor::from_rotor_translation(a, b) }
    fn motor_interpolate(a: Motor<f64>, b: Motor<f64>, c: f64) -> Motor<f64> { a.interpolate(b, c) }
    fn motor_interpolate_straight(a: Motor<f64>, b: Motor<f64>, c: f64) -> Motor<f64> { a.interpolate_straight(b, c) }
    fn motor_inversion_jacobian(a: Motor<f64>) -> [[f64; 3]; 3] { a.inversion_jacobian() }
    fn motor_is_normalized(a: Motor<f64>) -> bool { a.is_normalized() }
    fn motor_log(a: Motor<f64>) -> Point<f64> { a.log() }
    fn motor_look_at(a: Point<f64>, b: Point<f64>) -> Motor<f64> { Motor::look_at(a, b) }
    fn motor_normalized(a: Motor<f64>) -> Motor<f64> { a.normalized() }
    fn motor_offset(a: Motor<f64>) -> Direction<f64> { a.offset() }
    fn motor_powf(a: Motor<f64>, b: f64) -> Motor<f64> { a.powf(b) }
    fn motor_rotation(a: Point<f64>, b: f64) -> Motor<f64> { Motor::rotation(a, b) }
    fn motor_sqrt(a: Motor<f64>) -> Motor<f64> { a.sqrt() }
    fn motor_step_body(a: Motor<f64>, b: Point<f64>, c: f64) -> Motor<f64> { a.step_body(b, c) }
    fn motor_step_world(a: Motor<f64>, b: Point<f64>, c: f64) -> Motor<f64> { a.step_world(b, c) }
    fn motor_to_affine_cols(a: Motor<f64>) -> [[f64; 2]; 2+1] { a.to_affine_cols() }
    fn motor_to_affine_rows(a: Motor<f64>) -> [[f64; 2+1]; 2] { a.to_affine_rows() }
    fn motor_to_angle_translation(a: Motor<f64>) -> (f64, [f64; 2]) { a.to_angle_translation() }
    fn motor_to_center_angle(a: Motor<f64>) -> (Point<f64>, f64) { a.to_center_angle() }
    fn motor_to_cols(a: Motor<f64>) -> [[f64; 2+1]; 2+1] { a.to_cols() }
    fn motor_to_complex_translation(a: Motor<f64>) -> ([f64; 2], [f64; 2]) { a.to_complex_translation() }
    fn motor_to_rotor_translator(a: Motor<f64>) -> (Rotor<f64>, Translator<f64>) { a.to_rotor_translator() }
    fn motor_to_rows(a: Motor<f64>) -> [[f64; 2+1]; 2+1] { a.to_rows() }
    fn motor_transform_covariance(a: Motor<f64>, b: [[f64; 3]; 3]) -> [[f64; 3]; 3] { a.transform_covariance(b) }
    fn motor_transform_jacobians(a: Motor<f64>, b: Position<f64>) -> ([[f64; 3]; 2], [[f64; 2]; 2]) { a.transform_jacobians(b) }
    fn motor_translation(a: Direction<f64>) -> Motor<f64> { Motor::translation(a) }
    fn motor_translation_along(a: Line<f64>, b: f64) -> Motor<f64> { Motor::translation_along(a, b) }
    fn motor_world_to_body(a: Motor<f64>, b: Position<f64>) -> Position<f64> { a.world_to_body(b) }
    fn motor_world_velocity_to(a: Motor<f64>, b: Motor<f64>) -> Point<f64> { a.world_velocity_to(b) }
    fn point_angle(a: Point<f64>, b: Point<f64>) -> f64 { Point::from(a.direction_part()).angle(b.direction_part()) }
    fn point_coords(a: Point<f64>) -> [f64; 2] { a.coords() }
    fn point_distance(a: Point<f64>, b: Point<f64>) -> f64 { a.distance(b) }
    fn point_is_ideal(a: Point<f64>) -> bool { a.is_ideal() }
    fn point_null_line(a: Point<f64>, b: Point<f64>) -> Line<f64> { a.null_line(b) }
    fn point_project_onto(a: Point<f64>, b: Line<f64>) -> Point<f64> { a.project_onto(b) }
    fn point_reject_from(a: Point<f64>, b: Line<f64>) -> Direction<f64> { a.reject_from(b) }
    fn point_revolute_twist(a: Point<f64>) -> Point<f64> { Point::revolute_twist(a) }
    fn point_signed_triangle_area(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> f64 { a.signed_triangle_area(b, c) }
    fn point_to_position(a: Point<f64>) -> Position<f64> { a.to_position() }
    fn point_triangle_area(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> f64 { a.triangle_area(b, c) }
    fn point_weight(a: Point<f64>) -> f64 { a.weight() }
    fn point_x(a: Point<f64>) -> f64 { a.x() }
    fn point_y(a: Point<f64>) -> f64 { a.y() }
    fn position_centroid(a: [Position<f64>; 3]) -> Position<f64> { Position::centroid(&a) }
    fn position_coords(a: Position<f64>) -> [f64; 2] { a.coords() }
    fn position_distance(a: Position<f64>, b: Position<f64>) -> f64 { a.distance(b) }
    fn position_exp(a: Position<f64>) -> Motor<f64> { a.exp() }
    fn position_is_ideal(a: Position<f64>) -> bool { a.is_ideal() }
    fn position_lerp(a: Position<f64>, b: Position<f64>, c: f64) -> Position<f64> { a.lerp(b, c) }
    fn position_project_onto(a: Position<f64>, b: Line<f64>) -> Position<f64> { a.project_onto(b) }
    fn position_reject_from(a: Position<f64>, b: Line<f64>) -> Direction<f64> { a.reject_from(b) }
    fn position_signed_triangle_area(a: Position<f64>, b: Point<f64>, c: Point<f64>) -> f64 { a.signed_triangle_area(b, c) }
    fn position_triangle_area(a: Position<f64>, b: Point<f64>, c: Point<f64>) -> f64 { a.triangle_area(b, c) }
    fn position_weight(a: Position<f64>) -> f64 { a.weight() }
    fn position_x(a: Position<f64>) -> f64 { a.x() }
    fn position_y(a: Position<f64>) -> f64 { a.y() }
    fn real_abs(a: f64) -> f64 { a.abs() }
    fn real_at_most(a: f64, b: f64) -> bool { a.at_most(b) }
    fn real_atan2(a: f64, b: f64) -> f64 { a.atan2(b) }
    fn real_exp(a: f64) -> f64 { a.exp() }
    fn real_is_finite(a: f64) -> bool { a.is_finite() }
    fn real_less_than(a: f64, b: f64) -> bool { a.less_than(b) }
    fn real_ln(a: f64) -> f64 { a.ln() }
    fn real_max(a: f64, b: f64) -> f64 { a.max(b) }
    fn real_min(a: f64, b: f64) -> f64 { a.min(b) }
    fn real_multiply_add(a: f64, b: f64, c: f64) -> f64 { a.multiply_add(b, c) }
    fn real_select(a: bool, b: f64, c: f64) -> f64 { f64::select(a, b, c) }
    fn real_sin_cos(a: f64) -> (f64, f64) { a.sin_cos() }
    fn real_sqrt(a: f64) -> f64 { a.sqrt() }
    fn realfunctions_acos(a: f64) -> f64 { a.acos() }
    fn realfunctions_acosh(a: f64) -> f64 { a.acosh() }
    fn realfunctions_asin(a: f64) -> f64 { a.asin() }
    fn realfunctions_asinh(a: f64) -> f64 { a.asinh() }
    fn realfunctions_at_least(a: f64, b: f64) -> bool { a.at_least(b) }
    fn realfunctions_atan(a: f64) -> f64 { a.atan() }
    fn realfunctions_atanh(a: f64) -> f64 { a.atanh() }
    fn realfunctions_cbrt(a: f64) -> f64 { a.cbrt() }
    fn realfunctions_ceil(a: f64) -> f64 { a.ceil() }
    fn realfunctions_clamp(a: f64, b: f64, c: f64) -> f64 { a.clamp(b, b + c.abs()) }
    fn realfunctions_copysign(a: f64, b: f64) -> f64 { a.copysign(b) }
    fn realfunctions_cos(a: f64) -> f64 { a.cos() }
    fn realfunctions_cosh(a: f64) -> f64 { a.cosh() }
    fn realfunctions_exp_m1(a: f64) -> f64 { a.exp_m1() }
    fn realfunctions_floor(a: f64) -> f64 { a.floor() }
    fn realfunctions_fract(a: f64) -> f64 { a.fract() }
    fn realfunctions_greater_than(a: f64, b: f64) -> bool { a.greater_than(b) }
    fn realfunctions_hypot(a: f64, b: f64) -> f64 { a.hypot(b) }
    fn realfunctions_is_nan(a: f64) -> bool { a.is_nan() }
    fn realfunctions_ln_1p(a: f64) -> f64 { a.ln_1p() }
    fn realfunctions_log10(a: f64) -> f64 { a.log10() }
    fn realfunctions_log2(a: f64) -> f64 { a.log2() }
    fn realfunctions_pi() -> f64 { f64::pi() }
    fn realfunctions_powf(a: f64, b: f64) -> f64 { a.powf(b) }
    fn realfunctions_powi(a: f64) -> f64 { a.powi(-3) }
    fn realfunctions_recip(a: f64) -> f64 { a.recip() }
    fn realfunctions_rem_euclid(a: f64, b: f64) -> f64 { a.rem_euclid(b) }
    fn realfunctions_round(a: f64) -> f64 { a.round() }
    fn realfunctions_signum(a: f64) -> f64 { a.signum() }
    fn realfunctions_sin(a: f64) -> f64 { a.sin() }
    fn realfunctions_sinh(a: f64) -> f64 { a.sinh() }
    fn realfunctions_tan(a: f64) -> f64 { a.tan() }
    fn realfunctions_tanh(a: f64) -> f64 { a.tanh() }
    fn realfunctions_tau() -> f64 { f64::tau() }
    fn realfunctions_to_degrees(a: f64) -> f64 { a.to_degrees() }
    fn realfunctions_to_radians(a: f64) -> f64 { a.to_radians() }
    fn realfunctions_trunc(a: f64) -> f64 { a.trunc() }
    fn rotor_adjoint(a: Rotor<f64>) -> [[f64; 3]; 3] { a.adjoint() }
    fn rotor_blend(a: [Rotor<f64>; 3], b: [f64; 3]) -> Rotor<f64> { Rotor::blend(&a, &b) }
    fn rotor_compose_jacobians(a: Rotor<f64>, b: Rotor<f64>) -> ([[f64; 3]; 3], [[f64; 3]; 3]) { a.compose_jacobians(b) }
    fn rotor_from_angle(a: f64) -> Rotor<f64> { Rotor::from_angle(a) }
    fn rotor_from_complex(a: [f64; 2]) -> Rotor<f64> { Rotor::from_complex(a) }
    fn rotor_interpolate(a: Rotor<f64>, b: Rotor<f64>, c: f64) -> Rotor<f64> { a.interpolate(b, c) }
    fn rotor_inversion_jacobian(a: Rotor<f64>) -> [[f64; 3]; 3] { a.inversion_jacobian() }
    fn rotor_is_normalized(a: Rotor<f64>) -> bool { a.is_normalized() }
    fn rotor_log(a: Rotor<f64>) -> Point<f64> { a.log() }
    fn rotor_look_to(a: Direction<f64>) -> Rotor<f64> { Rotor::look_to(a) }
    fn rotor_normalized(a: Rotor<f64>) -> Rotor<f64> { a.normalized() }
    fn rotor_powf(a: Rotor<f64>, b: f64) -> Rotor<f64> { a.powf(b) }
    fn rotor_sqrt(a: Rotor<f64>) -> Rotor<f64> { a.sqrt() }
    fn rotor_to_angle(a: Rotor<f64>) -> f64 { a.to_angle() }
    fn rotor_to_cols(a: Rotor<f64>) -> [[f64; 2]; 2] { a.to_cols() }
    fn rotor_to_complex(a: Rotor<f64>) -> [f64; 2] { a.to_complex() }
    fn rotor_to_rows(a: Rotor<f64>) -> [[f64; 2]; 2] { a.to_rows() }
    fn rotor_transform_covariance(a: Rotor<f64>, b: [[f64; 3]; 3]) -> [[f64; 3]; 3] { a.transform_covariance(b) }
    fn rotor_transform_jacobians(a: Rotor<f64>, b: Position<f64>) -> ([[f64; 3]; 2], [[f64; 2]; 2]) { a.transform_jacobians(b) }
    fn translator_blend(a: [Translator<f64>; 3], b: [f64; 3]) -> Translator<f64> { Translator::blend(&a, &b) }
    fn translator_interpolate(a: Translator<f64>, b: Translator<f64>, c: f64) -> Translator<f64> { a.interpolate(b, c) }
    fn translator_log(a: Translator<f64>) -> Direction<f64> { a.log() }
    fn translator_offset(a: Translator<f64>) -> Direction<f64> { a.offset() }
    fn translator_powf(a: Translator<f64>, b: f64) -> Translator<f64> { a.powf(b) }
    fn translator_sqrt(a: Translator<f64>) -> Translator<f64> { a.sqrt() }
    fn translator_to_affine_cols(a: Translator<f64>) -> [[f64; 2]; 2+1] { a.to_affine_cols() }
    fn translator_to_affine_rows(a: Translator<f64>) -> [[f64; 2+1]; 2] { a.to_affine_rows() }
    fn translator_to_cols(a: Translator<f64>) -> [[f64; 2+1]; 2+1] { a.to_cols() }
    fn translator_to_rows(a: Translator<f64>) -> [[f64; 2+1]; 2+1] { a.to_rows() }
    fn translator_translation(a: Direction<f64>) -> Translator<f64> { Translator::translation(a) }
    fn vector_angle(a: Line<f64>, b: Line<f64>) -> f64 { a.angle(b) }
    fn vector_distance(a: Line<f64>, b: Line<f64>) -> f64 { a.distance(b) }
    fn vector_distance_with_tolerance(a: Line<f64>, b: Line<f64>, c: f64) -> f64 { a.distance_with_tolerance(b, c) }
    fn vector_from_point_normal(a: Point<f64>, b: Direction<f64>) -> Line<f64> { Line::from_point_normal(a, b) }
    fn vector_is_ideal(a: Line<f64>) -> bool { a.is_ideal() }
    fn vector_normal(a: Line<f64>) -> Direction<f64> { a.normal() }
    fn vector_parallel_through(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.parallel_through(b) }
    fn vector_perpendicular_line_through(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.perpendicular_line_through(b) }
    fn vector_project_onto(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.project_onto(b) }
    fn vector_reject_from(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.reject_from(b) }
    fn vector_signed_angle(a: Line<f64>, b: Direction<f64>) -> f64 { a.signed_angle(b) }
    fn vector_signed_distance(a: Line<f64>, b: Point<f64>) -> f64 { a.signed_distance(b) }
    }
    only_float {
    fn flector_from_affine_cols(a: [[f64; 2]; 2+1]) -> Flector<f64> { Flector::from_affine_cols(a) }
    fn flector_from_affine_rows(a: [[f64; 2+1]; 2]) -> Flector<f64> { Flector::from_affine_rows(a) }
    fn flector_from_cols(a: [[f64; 2+1]; 2+1]) -> Flector<f64> { Flector::from_cols(a) }
    fn flector_from_rows(a: [[f64; 2+1]; 2+1]) -> Flector<f64> { Flector::from_rows(a) }
    fn flector_from_scaled_affine_cols(a: [[f64; 2]; 2+1]) -> (Flector<f64>, [f64; 2]) { Flector::from_scaled_affine_cols(a) }
    fn flector_from_scaled_affine_rows(a: [[f64; 2+1]; 2]) -> (Flector<f64>, [f64; 2]) { Flector::from_scaled_affine_rows(a) }
    fn flector_from_scaled_cols(a: [[f64; 2+1]; 2+1]) -> (Flector<f64>, [f64; 2]) { Flector::from_scaled_cols(a) }
    fn flector_from_scaled_rows(a: [[f64; 2+1]; 2+1]) -> (Flector<f64>, [f64; 2]) { Flector::from_scaled_rows(a) }
    fn motor_from_affine_cols(a: [[f64; 2]; 2+1]) -> Motor<f64> { Motor::from_affine_cols(a) }
    fn motor_from_affine_rows(a: [[f64; 2+1]; 2]) -> Motor<f64> { Motor::from_affine_rows(a) }
    fn motor_from_cols(a: [[f64; 2+1]; 2+1]) -> Motor<f64> { Motor::from_cols(a) }
    fn motor_from_rows(a: [[f64; 2+1]; 2+1]) -> Motor<f64> { Motor::from_rows(a) }
    fn motor_from_scaled_affine_cols(a: [[f64; 2]; 2+1]) -> (Motor<f64>, [f64; 2]) { Motor::from_scaled_affine_cols(a) }
    fn motor_from_scaled_affine_rows(a: [[f64; 2+1]; 2]) -> (Motor<f64>, [f64; 2]) { Motor::from_scaled_affine_rows(a) }
    fn motor_from_scaled_cols(a: [[f64; 2+1]; 2+1]) -> (Motor<f64>, [f64; 2]) { Motor::from_scaled_cols(a) }
    fn motor_from_scaled_rows(a: [[f64; 2+1]; 2+1]) -> (Motor<f64>, [f64; 2]) { Motor::from_scaled_rows(a) }
    fn rotor_from_cols(a: [[f64; 2]; 2]) -> Rotor<f64> { Rotor::from_cols(a) }
    fn rotor_from_rows(a: [[f64; 2]; 2]) -> Rotor<f64> { Rotor::from_rows(a) }
    fn rotor_from_scaled_cols(a: [[f64; 2]; 2]) -> (Rotor<f64>, [f64; 2]) { Rotor::from_scaled_cols(a) }
    fn rotor_from_scaled_rows(a: [[f64; 2]; 2]) -> (Rotor<f64>, [f64; 2]) { Rotor::from_scaled_rows(a) }
    }
    only_formula {
    fn float_acos(a: f64) -> f64 { a.acos() }
    fn float_acosh(a: f64) -> f64 { a.acosh() }
    fn float_asin(a: f64) -> f64 { a.asin() }
    fn float_asinh(a: f64) -> f64 { a.asinh() }
    fn float_atan(a: f64) -> f64 { a.atan() }
    fn float_atanh(a: f64) -> f64 { a.atanh() }
    fn float_cbrt(a: f64) -> f64 { a.cbrt() }
    fn float_ceil(a: f64) -> f64 { a.ceil() }
    fn float_clamp(a: f64, b: f64, c: f64) -> f64 { a.clamp(b, b + c.abs()) }
    fn float_copysign(a: f64, b: f64) -> f64 { a.copysign(b) }
    fn float_cosh(a: f64) -> f64 { a.cosh() }
    fn float_div_euclid(a: f64, b: f64) -> f64 { a.div_euclid(b) }
    fn float_exp2(a: f64) -> f64 { a.exp2() }
    fn float_exp_m1(a: f64) -> f64 { a.exp_m1() }
    fn float_floor(a: f64) -> f64 { a.floor() }
    fn float_fract(a: f64) -> f64 { a.fract() }
    fn float_hypot(a: f64, b: f64) -> f64 { a.hypot(b) }
    fn float_is_infinite(a: f64) -> bool { a.is_infinite() }
    fn float_is_sign_negative(a: f64) -> bool { a.is_sign_negative() }
    fn float_is_sign_positive(a: f64) -> bool { a.is_sign_positive() }
    fn float_ln_1p(a: f64) -> f64 { a.ln_1p() }
    fn float_log(a: f64, b: f64) -> f64 { a.log(b) }
    fn float_log10(a: f64) -> f64 { a.log10() }
    fn float_log2(a: f64) -> f64 { a.log2() }
    fn float_max(a: f64, b: f64) -> f64 { a.max(b) }
    fn float_midpoint(a: f64, b: f64) -> f64 { a.midpoint(b) }
    fn float_min(a: f64, b: f64) -> f64 { a.min(b) }
    fn float_mul_add(a: f64, b: f64, c: f64) -> f64 { a.mul_add(b, c) }
    fn float_rem(a: f64, b: f64) -> f64 { a % b }
    fn float_rem_euclid(a: f64, b: f64) -> f64 { a.rem_euclid(b) }
    fn float_round(a: f64) -> f64 { a.round() }
    fn float_signum(a: f64) -> f64 { a.signum() }
    fn float_sinh(a: f64) -> f64 { a.sinh() }
    fn float_tan(a: f64) -> f64 { a.tan() }
    fn float_tanh(a: f64) -> f64 { a.tanh() }
    fn float_trunc(a: f64) -> f64 { a.trunc() }
    }
}
cases! {
    space(p = 3, r = 1) [Motor Rotor Flector] [Plane Line IdealLine Point Position Direction Translator]
    any_real {
    fn any_ideal_norm(a: Point<f64>) -> f64 { a.ideal_norm() }
    fn any_is_finite(a: Point<f64>) -> bool { a.is_finite() }
    fn any_is_normalized(a: Point<f64>) -> bool { a.is_normalized() }
    fn any_norm(a: Point<f64>) -> f64 { a.norm() }
    fn any_normalized(a: Point<f64>) -> Point<f64> { a.normalized() }
    fn bivector_angular_velocity(a: Line<f64>) -> [f64; 3] { a.angular_velocity() }
    fn bivector_angular_velocity_vector(a: Line<f64>) -> Direction<f64> { a.angular_velocity_vector() }
    fn bivector_exp(a: Line<f64>) -> Motor<f64> { a.exp() }
    fn bivector_from_velocity(a: [f64; 3], b: [f64; 3]) -> Line<f64> { Line::from_velocity(a, b) }
    fn bivector_from_velocity_at(a: [f64; 3], b: [f64; 3], c: Point<f64>) -> Line<f64> { Line::from_velocity_at(a, b, c) }
    fn bivector_from_velocity_vectors(a: Direction<f64>, b: Direction<f64>) -> Line<f64> { Line::from_velocity_vectors(a, b) }
    fn bivector_from_velocity_vectors_at(a: Direction<f64>, b: Direction<f64>, c: Point<f64>) -> Line<f64> { Line::from_velocity_vectors_at(a, b, c) }
    fn bivector_left_jacobian(a: Line<f64>) -> [[f64; 6]; 6] { a.left_jacobian() }
    fn bivector_left_jacobian_inverse(a: Line<f64>) -> [[f64; 6]; 6] { a.left_jacobian_inverse() }
    fn bivector_linear_velocity(a: Line<f64>) -> [f64; 3] { a.linear_velocity() }
    fn bivector_linear_velocity_vector(a: Line<f64>) -> Direction<f64> { a.linear_velocity_vector() }
    fn bivector_prismatic_twist(a: Direction<f64>) -> Line<f64> { Line::prismatic_twist(a) }
    fn bivector_right_jacobian(a: Line<f64>) -> [[f64; 6]; 6] { a.right_jacobian() }
    fn bivector_right_jacobian_inverse(a: Line<f64>) -> [[f64; 6]; 6] { a.right_jacobian_inverse() }
    fn bivector_velocity_of(a: Line<f64>, b: Position<f64>) -> Direction<f64> { a.velocity_of(b) }
    fn direction_angle(a: Direction<f64>, b: Direction<f64>) -> f64 { a.angle(b) }
    fn direction_coords(a: Direction<f64>) -> [f64; 3] { a.coords() }
    fn direction_cross(a: Direction<f64>, b: Direction<f64>) -> Direction<f64> { a.cross(b) }
    fn direction_dot(a: Direction<f64>, b: Direction<f64>) -> f64 { a.dot(b) }
    fn direction_is_ideal(a: Direction<f64>) -> bool { a.is_ideal() }
    fn direction_length(a: Direction<f64>) -> f64 { a.length() }
    fn direction_length_squared(a: Direction<f64>) -> f64 { a.length_squared() }
    fn direction_lerp(a: Direction<f64>, b: Direction<f64>, c: f64) -> Direction<f64> { a.lerp(b, c) }
    fn direction_project_onto(a: Direction<f64>, b: Direction<f64>) -> Direction<f64> { a.project_onto(b) }
    fn direction_reject_from(a: Direction<f64>, b: Direction<f64>) -> Direction<f64> { a.reject_from(b) }
    fn direction_x(a: Direction<f64>) -> f64 { a.x() }
    fn direction_y(a: Direction<f64>) -> f64 { a.y() }
    fn direction_z(a: Direction<f64>) -> f64 { a.z() }
    fn flector_glide(a: Plane<f64>, b: Direction<f64>) -> Flector<f64> { Flector::glide(a, b) }
    fn flector_is_normalized(a: Flector<f64>) -> bool { a.is_normalized() }
    fn flector_normalized(a: Flector<f64>) -> Flector<f64> { a.normalized() }
    fn flector_point_reflection(a: Point<f64>) -> Flector<f64> { Flector::point_reflection(a) }
    fn flector_reflection(a: Plane<f64>) -> Flector<f64> { Flector::reflection(a) }
    fn flector_to_affine_cols(a: Flector<f64>) -> [[f64; 3]; 3+1] { a.to_affine_cols() }
    fn flector_to_affine_rows(a: Flector<f64>) -> [[f64; 3+1]; 3] { a.to_affine_rows() }
    fn flector_to_cols(a: Flector<f64>) -> [[f64; 3+1]; 3+1] { a.to_cols() }
    fn flector_to_rows(a: Flector<f64>) -> [[f64; 3+1]; 3+1] { a.to_rows() }
    fn idealline_exp(a: IdealLine<f64>) -> Translator<f64> { a.exp() }
    fn idealline_is_ideal(a: IdealLine<f64>) -> bool { a.is_ideal() }
    fn idealline_moment(a: IdealLine<f64>) -> Direction<f64> { a.moment() }
    fn line_angle(a: Line<f64>, b: Line<f64>) -> f64 { a.angle(b) }
    fn line_axis(a: Line<f64>) -> Line<f64> { a.axis() }
    fn line_closest_points(a: Line<f64>, b: Line<f64>) -> (Position<f64>, Position<f64>) { a.closest_points(b) }
    fn line_common_normal(a: Line<f64>, b: Line<f64>) -> Line<f64> { a.common_normal(b) }
    fn line_couple(a: [f64; 3]) -> Line<f64> { Line::couple(a) }
    fn line_decompose(a: Line<f64>) -> (Line<f64>, IdealLine<f64>) { a.decompose() }
    fn line_direction(a: Line<f64>) -> Direction<f64> { a.direction() }
    fn line_distance(a: Line<f64>, b: Line<f64>) -> f64 { a.distance(b) }
    fn line_distance_with_tolerance(a: Line<f64>, b: Line<f64>, c: f64) -> f64 { a.distance_with_tolerance(b, c) }
    fn line_force(a: Point<f64>, b: Direction<f64>) -> Line<f64> { Line::force(a, b) }
    fn line_from_plucker(a: Direction<f64>, b: Direction<f64>) -> Line<f64> { Line::from_plucker(a, b) }
    fn line_from_point_direction(a: Point<f64>, b: Direction<f64>) -> Line<f64> { Line::from_point_direction(a, b) }
    fn line_from_points(a: Point<f64>, b: Point<f64>) -> Line<f64> { Line::from_points(a, b) }
    fn line_is_ideal(a: Line<f64>) -> bool { a.is_ideal() }
    fn line_is_simple(a: Line<f64>) -> bool { a.is_simple() }
    fn line_moment(a: Line<f64>) -> Direction<f64> { a.moment() }
    fn line_moment_about(a: Line<f64>, b: Point<f64>) -> [f64; 3] { a.moment_about(b) }
    fn line_null_plane(a: Line<f64>, b: Point<f64>) -> Plane<f64> { a.null_plane(b) }
    fn line_null_point(a: Line<f64>, b: Plane<f64>) -> Point<f64> { a.null_point(b) }
    fn line_parallel_through(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.parallel_through(b) }
    fn line_perpendicular_line_through(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.perpendicular_line_through(b) }
    fn line_perpendicular_plane_through(a: Line<f64>, b: Point<f64>) -> Plane<f64> { a.perpendicular_plane_through(b) }
    fn line_pitch(a: Line<f64>) -> f64 { a.pitch() }
    fn line_power(a: Line<f64>, b: Line<f64>) -> f64 { a.power(b) }
    fn line_project_onto(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.project_onto(b) }
    fn line_reject_from(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.reject_from(b) }
    fn line_revolute_twist(a: Line<f64>) -> Line<f64> { Line::revolute_twist(a) }
    fn line_to_plucker(a: Line<f64>) -> ([f64; 3], [f64; 3]) { a.to_plucker() }
    fn motor_adjoint(a: Motor<f64>) -> [[f64; 6]; 6] { a.adjoint() }
    fn motor_blend(a: [Motor<f64>; 3], b: [f64; 3]) -> Motor<f64> { Motor::blend(&a, &b) }
    fn motor_body_to_world(a: Motor<f64>, b: Position<f64>) -> Position<f64> { a.body_to_world(b) }
    fn motor_body_velocity_to(a: Motor<f64>, b: Motor<f64>) -> Line<f64> { a.body_velocity_to(b) }
    fn motor_compose_jacobians(a: Motor<f64>, b: Motor<f64>) -> ([[f64; 6]; 6], [[f64; 6]; 6]) { a.compose_jacobians(b) }
    fn motor_from_axis_angle(a: Direction<f64>, b: f64) -> Motor<f64> { Motor::from_axis_angle(a, b) }
    fn motor_from_dual_quat(a: [f64; 4], b: [f64; 4]) -> Motor<f64> { Motor::from_dual_quat(a, b) }
    fn motor_from_quat_translation(a: [f64; 4], b: [f64; 3]) -> Motor<f64> { Motor::from_quat_translation(a, b) }
    fn motor_from_rotor_translation(a: Rotor<f64>, b: Direction<f64>) -> Motor<f64> { Motor::from_rotor_translation(a, b) }
    fn motor_interpolate(a: Motor<f64>, b: Motor<f64>, c: f64) -> Motor<f64> { a.interpolate(b, c) }
    fn motor_interpolate_straight(a: Motor<f64>, b: Motor<f64>, c: f64) -> Motor<f64> { a.interpolate_straight(b, c) }
    fn motor_inversion_jacobian(a: Motor<f64>) -> [[f64; 6]; 6] { a.inversion_jacobian() }
    fn motor_is_normalized(a: Motor<f64>) -> bool { a.is_normalized() }
    fn motor_log(a: Motor<f64>) -> Line<f64> { a.log() }
    fn motor_look_at(a: Point<f64>, b: Point<f64>, c: Direction<f64>) -> Motor<f64> { Motor::look_at(a, b, c) }
    fn motor_normalized(a: Motor<f64>) -> Motor<f64> { a.normalized() }
    fn motor_offset(a: Motor<f64>) -> Direction<f64> { a.offset() }
    fn motor_powf(a: Motor<f64>, b: f64) -> Motor<f64> { a.powf(b) }
    fn motor_rotation(a: Line<f64>, b: f64) -> Motor<f64> { Motor::rotation(a, b) }
    fn motor_screw(a: Line<f64>, b: f64, c: f64) -> Motor<f64> { Motor::screw(a, b, c) }
    fn motor_sqrt(a: Motor<f64>) -> Motor<f64> { a.sqrt() }
    fn motor_step_body(a: Motor<f64>, b: Line<f64>, c: f64) -> Motor<f64> { a.step_body(b, c) }
    fn motor_step_world(a: Motor<f64>, b: Line<f64>, c: f64) -> Motor<f64> { a.step_world(b, c) }
    fn motor_to_affine_cols(a: Motor<f64>) -> [[f64; 3]; 3+1] { a.to_affine_cols() }
    fn motor_to_affine_rows(a: Motor<f64>) -> [[f64; 3+1]; 3] { a.to_affine_rows() }
    fn motor_to_cols(a: Motor<f64>) -> [[f64; 3+1]; 3+1] { a.to_cols() }
    fn motor_to_dual_quat(a: Motor<f64>) -> ([f64; 4], [f64; 4]) { a.to_dual_quat() }
    fn motor_to_quat_translation(a: Motor<f64>) -> ([f64; 4], [f64; 3]) { a.to_quat_translation() }
    fn motor_to_rotor_translator(a: Motor<f64>) -> (Rotor<f64>, Translator<f64>) { a.to_rotor_translator() }
    fn motor_to_rows(a: Motor<f64>) -> [[f64; 3+1]; 3+1] { a.to_rows() }
    fn motor_to_screw(a: Motor<f64>) -> (Line<f64>, f64, f64) { a.to_screw() }
    fn motor_transform_covariance(a: Motor<f64>, b: [[f64; 6]; 6]) -> [[f64; 6]; 6] { a.transform_covariance(b) }
    fn motor_transform_jacobians(a: Motor<f64>, b: Position<f64>) -> ([[f64; 6]; 3], [[f64; 3]; 3]) { a.transform_jacobians(b) }
    fn motor_translation(a: Direction<f64>) -> Motor<f64> { Motor::translation(a) }
    fn motor_translation_along(a: Line<f64>, b: f64) -> Motor<f64> { Motor::translation_along(a, b) }
    fn motor_world_to_body(a: Motor<f64>, b: Position<f64>) -> Position<f64> { a.world_to_body(b) }
    fn motor_world_velocity_to(a: Motor<f64>, b: Motor<f64>) -> Line<f64> { a.world_velocity_to(b) }
    fn plane_from_points(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> Plane<f64> { Plane::from_points(a, b, c) }
    fn plane_perpendicular_plane_through(a: Plane<f64>, b: Line<f64>) -> Plane<f64> { a.perpendicular_plane_through(b) }
    fn point_angle(a: Point<f64>, b: Point<f64>) -> f64 { Point::from(a.direction_part()).angle(b.direction_part()) }
    fn point_coords(a: Point<f64>) -> [f64; 3] { a.coords() }
    fn point_distance(a: Point<f64>, b: Point<f64>) -> f64 { a.distance(b) }
    fn point_is_ideal(a: Point<f64>) -> bool { a.is_ideal() }
    fn point_project_onto(a: Point<f64>, b: Plane<f64>) -> Point<f64> { a.project_onto(b) }
    fn point_reject_from(a: Point<f64>, b: Plane<f64>) -> Direction<f64> { a.reject_from(b) }
    fn point_signed_tetrahedron_volume(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> f64 { a.signed_tetrahedron_volume(b, c, d) }
    fn point_tetrahedron_volume(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> f64 { a.tetrahedron_volume(b, c, d) }
    fn point_to_position(a: Point<f64>) -> Position<f64> { a.to_position() }
    fn point_triangle_area(a: Point<f64>, b: Point<f64>, c: Point<f64>) -> f64 { a.triangle_area(b, c) }
    fn point_weight(a: Point<f64>) -> f64 { a.weight() }
    fn point_x(a: Point<f64>) -> f64 { a.x() }
    fn point_y(a: Point<f64>) -> f64 { a.y() }
    fn point_z(a: Point<f64>) -> f64 { a.z() }
    fn position_centroid(a: [Position<f64>; 3]) -> Position<f64> { Position::centroid(&a) }
    fn position_coords(a: Position<f64>) -> [f64; 3] { a.coords() }
    fn position_distance(a: Position<f64>, b: Position<f64>) -> f64 { a.distance(b) }
    fn position_is_ideal(a: Position<f64>) -> bool { a.is_ideal() }
    fn position_lerp(a: Position<f64>, b: Position<f64>, c: f64) -> Position<f64> { a.lerp(b, c) }
    fn position_project_onto(a: Position<f64>, b: Plane<f64>) -> Position<f64> { a.project_onto(b) }
    fn position_reject_from(a: Position<f64>, b: Plane<f64>) -> Direction<f64> { a.reject_from(b) }
    fn position_signed_tetrahedron_volume(a: Position<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> f64 { a.signed_tetrahedron_volume(b, c, d) }
    fn position_tetrahedron_volume(a: Position<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> f64 { a.tetrahedron_volume(b, c, d) }
    fn position_triangle_area(a: Position<f64>, b: Point<f64>, c: Point<f64>) -> f64 { a.triangle_area(b, c) }
    fn position_weight(a: Position<f64>) -> f64 { a.weight() }
    fn position_x(a: Position<f64>) -> f64 { a.x() }
    fn position_y(a: Position<f64>) -> f64 { a.y() }
    fn position_z(a: Position<f64>) -> f64 { a.z() }
    fn rotor_adjoint(a: Rotor<f64>) -> [[f64; 6]; 6] { a.adjoint() }
    fn rotor_blend(a: [Rotor<f64>; 3], b: [f64; 3]) -> Rotor<f64> { Rotor::blend(&a, &b) }
    fn rotor_compose_jacobians(a: Rotor<f64>, b: Rotor<f64>) -> ([[f64; 6]; 6], [[f64; 6]; 6]) { a.compose_jacobians(b) }
    fn rotor_from_axis_angle(a: Direction<f64>, b: f64) -> Rotor<f64> { Rotor::from_axis_angle(a, b) }
    fn rotor_from_euler(b: [f64; 3]) -> Rotor<f64> { Rotor::from_euler(pga_runtime::EulerOrder::ZYX, b) }
    fn rotor_from_quat(a: [f64; 4]) -> Rotor<f64> { Rotor::from_quat(a) }
    fn rotor_from_rotation_vector(a: Direction<f64>) -> Rotor<f64> { Rotor::from_rotation_vector(a) }
    fn rotor_interpolate(a: Rotor<f64>, b: Rotor<f64>, c: f64) -> Rotor<f64> { a.interpolate(b, c) }
    fn rotor_inversion_jacobian(a: Rotor<f64>) -> [[f64; 6]; 6] { a.inversion_jacobian() }
    fn rotor_is_normalized(a: Rotor<f64>) -> bool { a.is_normalized() }
    fn rotor_log(a: Rotor<f64>) -> Line<f64> { a.log() }
    fn rotor_look_to(a: Direction<f64>, b: Direction<f64>) -> Rotor<f64> { Rotor::look_to(a, b) }
    fn rotor_normalized(a: Rotor<f64>) -> Rotor<f64> { a.normalized() }
    fn rotor_powf(a: Rotor<f64>, b: f64) -> Rotor<f64> { a.powf(b) }
    fn rotor_sqrt(a: Rotor<f64>) -> Rotor<f64> { a.sqrt() }
    fn rotor_to_axis_angle(a: Rotor<f64>) -> ([f64; 3], f64) { a.to_axis_angle() }
    fn rotor_to_cols(a: Rotor<f64>) -> [[f64; 3]; 3] { a.to_cols() }
    fn rotor_to_euler(a: Rotor<f64>) -> [f64; 3] { a.to_euler(pga_runtime::EulerOrder::ZYX) }
    fn rotor_to_quat(a: Rotor<f64>) -> [f64; 4] { a.to_quat() }
    fn rotor_to_rotation_vector(a: Rotor<f64>) -> [f64; 3] { a.to_rotation_vector() }
    fn rotor_to_rows(a: Rotor<f64>) -> [[f64; 3]; 3] { a.to_rows() }
    fn rotor_transform_covariance(a: Rotor<f64>, b: [[f64; 6]; 6]) -> [[f64; 6]; 6] { a.transform_covariance(b) }
    fn rotor_transform_jacobians(a: Rotor<f64>, b: Position<f64>) -> ([[f64; 6]; 3], [[f64; 3]; 3]) { a.transform_jacobians(b) }
    fn translator_blend(a: [Translator<f64>; 3], b: [f64; 3]) -> Translator<f64> { Translator::blend(&a, &b) }
    fn translator_interpolate(a: Translator<f64>, b: Translator<f64>, c: f64) -> Translator<f64> { a.interpolate(b, c) }
    fn translator_log(a: Translator<f64>) -> IdealLine<f64> { a.log() }
    fn translator_offset(a: Translator<f64>) -> Direction<f64> { a.offset() }
    fn translator_powf(a: Translator<f64>, b: f64) -> Translator<f64> { a.powf(b) }
    fn translator_sqrt(a: Translator<f64>) -> Translator<f64> { a.sqrt() }
    fn translator_to_affine_cols(a: Translator<f64>) -> [[f64; 3]; 3+1] { a.to_affine_cols() }
    fn translator_to_affine_rows(a: Translator<f64>) -> [[f64; 3+1]; 3] { a.to_affine_rows() }
    fn translator_to_cols(a: Translator<f64>) -> [[f64; 3+1]; 3+1] { a.to_cols() }
    fn translator_to_rows(a: Translator<f64>) -> [[f64; 3+1]; 3+1] { a.to_rows() }
    fn translator_translation(a: Direction<f64>) -> Translator<f64> { Translator::translation(a) }
    fn vector_angle(a: Plane<f64>, b: Plane<f64>) -> f64 { a.angle(b) }
    fn vector_distance(a: Plane<f64>, b: Plane<f64>) -> f64 { a.distance(b) }
    fn vector_distance_with_tolerance(a: Plane<f64>, b: Plane<f64>, c: f64) -> f64 { a.distance_with_tolerance(b, c) }
    fn vector_from_point_normal(a: Point<f64>, b: Direction<f64>) -> Plane<f64> { Plane::from_point_normal(a, b) }
    fn vector_is_ideal(a: Plane<f64>) -> bool { a.is_ideal() }
    fn vector_normal(a: Plane<f64>) -> Direction<f64> { a.normal() }
    fn vector_parallel_through(a: Plane<f64>, b: Point<f64>) -> Plane<f64> { a.parallel_through(b) }
    fn vector_perpendicular_line_through(a: Plane<f64>, b: Point<f64>) -> Line<f64> { a.perpendicular_line_through(b) }
    fn vector_project_onto(a: Plane<f64>, b: Point<f64>) -> Plane<f64> { a.project_onto(b) }
    fn vector_reject_from(a: Plane<f64>, b: Point<f64>) -> Plane<f64> { a.reject_from(b) }
    fn vector_signed_angle(a: Plane<f64>, b: Direction<f64>) -> f64 { a.signed_angle(b) }
    fn vector_signed_distance(a: Plane<f64>, b: Point<f64>) -> f64 { a.signed_distance(b) }
    }
    only_float {
    fn flector_from_affine_cols(a: [[f64; 3]; 3+1]) -> Flector<f64> { Flector::from_affine_cols(a) }
    fn flector_from_affine_rows(a: [[f64; 3+1]; 3]) -> Flector<f64> { Flector::from_affine_rows(a) }
    fn flector_from_cols(a: [[f64; 3+1]; 3+1]) -> Flector<f64> { Flector::from_cols(a) }
    fn flector_from_rows(a: [[f64; 3+1]; 3+1]) -> Flector<f64> { Flector::from_rows(a) }
    fn flector_from_scaled_affine_cols(a: [[f64; 3]; 3+1]) -> (Flector<f64>, [f64; 3]) { Flector::from_scaled_affine_cols(a) }
    fn flector_from_scaled_affine_rows(a: [[f64; 3+1]; 3]) -> (Flector<f64>, [f64; 3]) { Flector::from_scaled_affine_rows(a) }
    fn flector_from_scaled_cols(a: [[f64; 3+1]; 3+1]) -> (Flector<f64>, [f64; 3]) { Flector::from_scaled_cols(a) }
    fn flector_from_scaled_rows(a: [[f64; 3+1]; 3+1]) -> (Flector<f64>, [f64; 3]) { Flector::from_scaled_rows(a) }
    fn motor_from_affine_cols(a: [[f64; 3]; 3+1]) -> Motor<f64> { Motor::from_affine_cols(a) }
    fn motor_from_affine_rows(a: [[f64; 3+1]; 3]) -> Motor<f64> { Motor::from_affine_rows(a) }
    fn motor_from_cols(a: [[f64; 3+1]; 3+1]) -> Motor<f64> { Motor::from_cols(a) }
    fn motor_from_rows(a: [[f64; 3+1]; 3+1]) -> Motor<f64> { Motor::from_rows(a) }
    fn motor_from_scaled_affine_cols(a: [[f64; 3]; 3+1]) -> (Motor<f64>, [f64; 3]) { Motor::from_scaled_affine_cols(a) }
    fn motor_from_scaled_affine_rows(a: [[f64; 3+1]; 3]) -> (Motor<f64>, [f64; 3]) { Motor::from_scaled_affine_rows(a) }
    fn motor_from_scaled_cols(a: [[f64; 3+1]; 3+1]) -> (Motor<f64>, [f64; 3]) { Motor::from_scaled_cols(a) }
    fn motor_from_scaled_rows(a: [[f64; 3+1]; 3+1]) -> (Motor<f64>, [f64; 3]) { Motor::from_scaled_rows(a) }
    fn rotor_from_cols(a: [[f64; 3]; 3]) -> Rotor<f64> { Rotor::from_cols(a) }
    fn rotor_from_rows(a: [[f64; 3]; 3]) -> Rotor<f64> { Rotor::from_rows(a) }
    fn rotor_from_scaled_cols(a: [[f64; 3]; 3]) -> (Rotor<f64>, [f64; 3]) { Rotor::from_scaled_cols(a) }
    fn rotor_from_scaled_rows(a: [[f64; 3]; 3]) -> (Rotor<f64>, [f64; 3]) { Rotor::from_scaled_rows(a) }
    }
    only_formula {
    }
}
cases! {
    number_line(p = 1, r = 1) [Motor Flector] [Point Position Direction Translator Pseudoscalar]
    any_real {
    fn any_normalized(a: Point<f64>) -> Point<f64> { a.normalized() }
    fn bivector_exp(a: Pseudoscalar<f64>) -> Motor<f64> { a.exp() }
    fn bivector_velocity_of(a: Pseudoscalar<f64>, b: Position<f64>) -> Direction<f64> { a.velocity_of(b) }
    fn direction_coords(a: Direction<f64>) -> [f64; 1] { a.coords() }
    fn direction_dot(a: Direction<f64>, b: Direction<f64>) -> f64 { a.dot(b) }
    fn direction_length(a: Direction<f64>) -> f64 { a.length() }
    fn direction_length_squared(a: Direction<f64>) -> f64 { a.length_squared() }
    fn direction_lerp(a: Direction<f64>, b: Direction<f64>, c: f64) -> Direction<f64> { a.lerp(b, c) }
    fn direction_x(a: Direction<f64>) -> f64 { a.x() }
    fn even_interpolate(a: Motor<f64>, b: Motor<f64>, c: f64) -> Motor<f64> { a.interpolate(b, c) }
    fn even_log(a: Motor<f64>) -> Pseudoscalar<f64> { a.log() }
    fn even_normalized(a: Motor<f64>) -> Motor<f64> { a.normalized() }
    fn even_powf(a: Motor<f64>, b: f64) -> Motor<f64> { a.powf(b) }
    fn even_sqrt(a: Motor<f64>) -> Motor<f64> { a.sqrt() }
    fn flector_normalized(a: Flector<f64>) -> Flector<f64> { a.normalized() }
    fn flector_point_reflection(a: Point<f64>) -> Flector<f64> { Flector::point_reflection(a) }
    fn flector_to_affine_cols(a: Flector<f64>) -> [[f64; 1]; 1+1] { a.to_affine_cols() }
    fn flector_to_affine_rows(a: Flector<f64>) -> [[f64; 1+1]; 1] { a.to_affine_rows() }
    fn flector_to_cols(a: Flector<f64>) -> [[f64; 1+1]; 1+1] { a.to_cols() }
    fn flector_to_rows(a: Flector<f64>) -> [[f64; 1+1]; 1+1] { a.to_rows() }
    fn motor_body_to_world(a: Motor<f64>, b: Position<f64>) -> Position<f64> { a.body_to_world(b) }
    fn motor_offset(a: Motor<f64>) -> Direction<f64> { a.offset() }
    fn motor_step_body(a: Motor<f64>, b: Pseudoscalar<f64>, c: f64) -> Motor<f64> { a.step_body(b, c) }
    fn motor_step_world(a: Motor<f64>, b: Pseudoscalar<f64>, c: f64) -> Motor<f64> { a.step_world(b, c) }
    fn motor_to_affine_cols(a: Motor<f64>) -> [[f64; 1]; 1+1] { a.to_affine_cols() }
    fn motor_to_affine_rows(a: Motor<f64>) -> [[f64; 1+1]; 1] { a.to_affine_rows() }
    fn motor_to_cols(a: Motor<f64>) -> [[f64; 1+1]; 1+1] { a.to_cols() }
    fn motor_to_rows(a: Motor<f64>) -> [[f64; 1+1]; 1+1] { a.to_rows() }
    fn motor_translation(a: Direction<f64>) -> Motor<f64> { Motor::translation(a) }
    fn motor_world_to_body(a: Motor<f64>, b: Position<f64>) -> Position<f64> { a.world_to_body(b) }
    fn point_coords(a: Point<f64>) -> [f64; 1] { a.coords() }
    fn point_normal(a: Point<f64>) -> Direction<f64> { a.normal() }
    fn point_to_position(a: Point<f64>) -> Position<f64> { a.to_position() }
    fn point_weight(a: Point<f64>) -> f64 { a.weight() }
    fn position_coords(a: Position<f64>) -> [f64; 1] { a.coords() }
    fn position_lerp(a: Position<f64>, b: Position<f64>, c: f64) -> Position<f64> { a.lerp(b, c) }
    fn position_x(a: Position<f64>) -> f64 { a.x() }
    fn translator_interpolate(a: Translator<f64>, b: Translator<f64>, c: f64) -> Translator<f64> { a.interpolate(b, c) }
    fn translator_log(a: Translator<f64>) -> Pseudoscalar<f64> { a.log() }
    fn translator_offset(a: Translator<f64>) -> Direction<f64> { a.offset() }
    fn translator_powf(a: Translator<f64>, b: f64) -> Translator<f64> { a.powf(b) }
    fn translator_sqrt(a: Translator<f64>) -> Translator<f64> { a.sqrt() }
    fn translator_to_affine_cols(a: Translator<f64>) -> [[f64; 1]; 1+1] { a.to_affine_cols() }
    fn translator_to_affine_rows(a: Translator<f64>) -> [[f64; 1+1]; 1] { a.to_affine_rows() }
    fn translator_to_cols(a: Translator<f64>) -> [[f64; 1+1]; 1+1] { a.to_cols() }
    fn translator_to_rows(a: Translator<f64>) -> [[f64; 1+1]; 1+1] { a.to_rows() }
    fn translator_translation(a: Direction<f64>) -> Translator<f64> { Translator::translation(a) }
    }
    only_float {
    }
    only_formula {
    }
}
cases! {
    four(p = 4, r = 1) [Motor Rotor Flector] [Hyperplane Plane Line Point Position Direction Translator]
    any_real {
    fn any_normalized(a: Point<f64>) -> Point<f64> { a.normalized() }
    fn bivector_angular_velocity(a: Plane<f64>) -> [f64; 6] { a.angular_velocity() }
    fn bivector_exp(a: Plane<f64>) -> Motor<f64> { a.exp() }
    fn bivector_from_velocity(a: [f64; 6], b: [f64; 4]) -> Plane<f64> { Plane::from_velocity(a, b) }
    fn bivector_from_velocity_at(a: [f64; 6], b: [f64; 4], c: Point<f64>) -> Plane<f64> { Plane::from_velocity_at(a, b, c) }
    fn bivector_linear_velocity(a: Plane<f64>) -> [f64; 4] { a.linear_velocity() }
    fn bivector_velocity_of(a: Plane<f64>, b: Position<f64>) -> Direction<f64> { a.velocity_of(b) }
    fn direction_coords(a: Direction<f64>) -> [f64; 4] { a.coords() }
    fn direction_dot(a: Direction<f64>, b: Direction<f64>) -> f64 { a.dot(b) }
    fn direction_length(a: Direction<f64>) -> f64 { a.length() }
    fn direction_length_squared(a: Direction<f64>) -> f64 { a.length_squared() }
    fn direction_lerp(a: Direction<f64>, b: Direction<f64>, c: f64) -> Direction<f64> { a.lerp(b, c) }
    fn direction_w(a: Direction<f64>) -> f64 { a.w() }
    fn direction_x(a: Direction<f64>) -> f64 { a.x() }
    fn direction_y(a: Direction<f64>) -> f64 { a.y() }
    fn direction_z(a: Direction<f64>) -> f64 { a.z() }
    fn even_interpolate(a: Motor<f64>, b: Motor<f64>, c: f64) -> Motor<f64> { a.interpolate(b, c) }
    fn even_log(a: Motor<f64>) -> Plane<f64> { a.log() }
    fn even_normalized(a: Motor<f64>) -> Motor<f64> { a.normalized() }
    fn even_powf(a: Motor<f64>, b: f64) -> Motor<f64> { a.powf(b) }
    fn even_sqrt(a: Motor<f64>) -> Motor<f64> { a.sqrt() }
    fn flector_normalized(a: Flector<f64>) -> Flector<f64> { a.normalized() }
    fn flector_to_affine_cols(a: Flector<f64>) -> [[f64; 4]; 4+1] { a.to_affine_cols() }
    fn flector_to_affine_rows(a: Flector<f64>) -> [[f64; 4+1]; 4] { a.to_affine_rows() }
    fn flector_to_cols(a: Flector<f64>) -> [[f64; 4+1]; 4+1] { a.to_cols() }
    fn flector_to_rows(a: Flector<f64>) -> [[f64; 4+1]; 4+1] { a.to_rows() }
    fn line_couple(a: [f64; 6]) -> Line<f64> { Line::couple(a) }
    fn line_direction(a: Line<f64>) -> Direction<f64> { a.direction() }
    fn line_force(a: Point<f64>, b: Direction<f64>) -> Line<f64> { Line::force(a, b) }
    fn line_from_point_direction(a: Point<f64>, b: Direction<f64>) -> Line<f64> { Line::from_point_direction(a, b) }
    fn line_from_points(a: Point<f64>, b: Point<f64>) -> Line<f64> { Line::from_points(a, b) }
    fn line_moment_about(a: Line<f64>, b: Point<f64>) -> [f64; 6] { a.moment_about(b) }
    fn line_perpendicular_hyperplane_through(a: Line<f64>, b: Point<f64>) -> Hyperplane<f64> { a.perpendicular_hyperplane_through(b) }
    fn line_perpendicular_line_through(a: Line<f64>, b: Point<f64>) -> Line<f64> { a.perpendicular_line_through(b) }
    fn line_power(a: Line<f64>, b: Plane<f64>) -> f64 { a.power(b) }
    fn motor_body_to_world(a: Motor<f64>, b: Position<f64>) -> Position<f64> { a.body_to_world(b) }
    fn motor_from_rotor_translation(a: Rotor<f64>, b: Direction<f64>) -> Motor<f64> { Motor::from_rotor_translation(a, b) }
    fn motor_offset(a: Motor<f64>) -> Direction<f64> { a.offset() }
    fn motor_step_body(a: Motor<f64>, b: Plane<f64>, c: f64) -> Motor<f64> { a.step_body(b, c) }
    fn motor_step_world(a: Motor<f64>, b: Plane<f64>, c: f64) -> Motor<f64> { a.step_world(b, c) }
    fn motor_to_affine_cols(a: Motor<f64>) -> [[f64; 4]; 4+1] { a.to_affine_cols() }
    fn motor_to_affine_rows(a: Motor<f64>) -> [[f64; 4+1]; 4] { a.to_affine_rows() }
    fn motor_to_cols(a: Motor<f64>) -> [[f64; 4+1]; 4+1] { a.to_cols() }
    fn motor_to_rotor_translator(a: Motor<f64>) -> (Rotor<f64>, Translator<f64>) { a.to_rotor_translator() }
    fn motor_to_rows(a: Motor<f64>) -> [[f64; 4+1]; 4+1] { a.to_rows() }
    fn motor_translation(a: Direction<f64>) -> Motor<f64> { Motor::translation(a) }
    fn motor_world_to_body(a: Motor<f64>, b: Position<f64>) -> Position<f64> { a.world_to_body(b) }
    fn plane_perpendicular_line_through(a: Plane<f64>, b: Point<f64>) -> Line<f64> { a.perpendicular_line_through(b) }
    fn point_coords(a: Point<f64>) -> [f64; 4] { a.coords() }
    fn point_to_position(a: Point<f64>) -> Position<f64> { a.to_position() }
    fn point_w(a: Point<f64>) -> f64 { a.w() }
    fn point_weight(a: Point<f64>) -> f64 { a.weight() }
    fn point_x(a: Point<f64>) -> f64 { a.x() }
    fn point_y(a: Point<f64>) -> f64 { a.y() }
    fn point_z(a: Point<f64>) -> f64 { a.z() }
    fn position_coords(a: Position<f64>) -> [f64; 4] { a.coords() }
    fn position_lerp(a: Position<f64>, b: Position<f64>, c: f64) -> Position<f64> { a.lerp(b, c) }
    fn position_w(a: Position<f64>) -> f64 { a.w() }
    fn position_weight(a: Position<f64>) -> f64 { a.weight() }
    fn position_x(a: Position<f64>) -> f64 { a.x() }
    fn position_y(a: Position<f64>) -> f64 { a.y() }
    fn position_z(a: Position<f64>) -> f64 { a.z() }
    fn rotor_interpolate(a: Rotor<f64>, b: Rotor<f64>, c: f64) -> Rotor<f64> { a.interpolate(b, c) }
    fn rotor_log(a: Rotor<f64>) -> Plane<f64> { a.log() }
    fn rotor_normalized(a: Rotor<f64>) -> Rotor<f64> { a.normalized() }
    fn rotor_powf(a: Rotor<f64>, b: f64) -> Rotor<f64> { a.powf(b) }
    fn rotor_sqrt(a: Rotor<f64>) -> Rotor<f64> { a.sqrt() }
    fn rotor_to_cols(a: Rotor<f64>) -> [[f64; 4]; 4] { a.to_cols() }
    fn rotor_to_rows(a: Rotor<f64>) -> [[f64; 4]; 4] { a.to_rows() }
    fn translator_interpolate(a: Translator<f64>, b: Translator<f64>, c: f64) -> Translator<f64> { a.interpolate(b, c) }
    fn translator_log(a: Translator<f64>) -> Plane<f64> { a.log() }
    fn translator_offset(a: Translator<f64>) -> Direction<f64> { a.offset() }
    fn translator_powf(a: Translator<f64>, b: f64) -> Translator<f64> { a.powf(b) }
    fn translator_sqrt(a: Translator<f64>) -> Translator<f64> { a.sqrt() }
    fn translator_to_affine_cols(a: Translator<f64>) -> [[f64; 4]; 4+1] { a.to_affine_cols() }
    fn translator_to_affine_rows(a: Translator<f64>) -> [[f64; 4+1]; 4] { a.to_affine_rows() }
    fn translator_to_cols(a: Translator<f64>) -> [[f64; 4+1]; 4+1] { a.to_cols() }
    fn translator_to_rows(a: Translator<f64>) -> [[f64; 4+1]; 4+1] { a.to_rows() }
    fn translator_translation(a: Direction<f64>) -> Translator<f64> { Translator::translation(a) }
    fn vector_from_point_normal(a: Point<f64>, b: Direction<f64>) -> Hyperplane<f64> { Hyperplane::from_point_normal(a, b) }
    fn vector_normal(a: Hyperplane<f64>) -> Direction<f64> { a.normal() }
    fn vector_perpendicular_line_through(a: Hyperplane<f64>, b: Point<f64>) -> Line<f64> { a.perpendicular_line_through(b) }
    }
    only_float {
    }
    only_formula {
    }
}
cases! {
    sphere(p = 3, geometry = elliptic) [Motor Flector] [Point]
    any_real {
    fn any_normalized(a: Point<f64>) -> Point<f64> { a.normalized() }
    fn bivector_exp(a: Point<f64>) -> Motor<f64> { a.exp() }
    fn even_interpolate(a: Motor<f64>, b: Motor<f64>, c: f64) -> Motor<f64> { a.interpolate(b, c) }
    fn even_log(a: Motor<f64>) -> Point<f64> { a.log() }
    fn even_normalized(a: Motor<f64>) -> Motor<f64> { a.normalized() }
    fn even_powf(a: Motor<f64>, b: f64) -> Motor<f64> { a.powf(b) }
    fn even_sqrt(a: Motor<f64>) -> Motor<f64> { a.sqrt() }
    fn odd_normalized(a: Flector<f64>) -> Flector<f64> { a.normalized() }
    fn point_coords(a: Point<f64>) -> [f64; 2] { a.coords() }
    fn point_weight(a: Point<f64>) -> f64 { a.weight() }
    }
    only_float {
    }
    only_formula {
    }
}
cases! {
    hyperbolic(p = 3, q = 1, geometry = hyperbolic) [Motor Flector] [Line Point]
    any_real {
    fn any_normalized(a: Point<f64>) -> Point<f64> { a.normalized() }
    fn bivector_exp(a: Line<f64>) -> Motor<f64> { a.exp() }
    fn even_interpolate(a: Motor<f64>, b: Motor<f64>, c: f64) -> Motor<f64> { a.interpolate(b, c) }
    fn even_log(a: Motor<f64>) -> Line<f64> { a.log() }
    fn even_normalized(a: Motor<f64>) -> Motor<f64> { a.normalized() }
    fn even_powf(a: Motor<f64>, b: f64) -> Motor<f64> { a.powf(b) }
    fn even_sqrt(a: Motor<f64>) -> Motor<f64> { a.sqrt() }
    fn odd_normalized(a: Flector<f64>) -> Flector<f64> { a.normalized() }
    fn point_coords(a: Point<f64>) -> [f64; 3] { a.coords() }
    fn point_weight(a: Point<f64>) -> f64 { a.weight() }
    }
    only_float {
    }
    only_formula {
    }
}
