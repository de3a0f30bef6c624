//! The methods that are polynomial, or are made of other methods, written as formulas.

/// The types, the names and the body of each. The first that fits counts.
///
/// A body sees the parameters of `signatures.txt`, which also says which algebras have the method.
/// `n` is the dimension of the space, and `collect` gives an array.
#[rustfmt::skip]
pub const DEFINITIONS: &[(&str, &str, &str)] = &[
    ("T", "recip", "1 / self"),
    ("T", "sin", "self.sin_cos().0"),
    ("T", "cos", "self.sin_cos().1"),
    ("T", "multiply_add mul_add", "self * factor + addend"),
    ("T", "pi", "3.141592653589793"),
    ("T", "tau", "2 * T::pi()"),
    ("T", "to_radians", "self * (T::pi() / 180)"),
    ("T", "to_degrees", "self * (180 / T::pi())"),
    ("T", "less_than", "self < other"),
    ("T", "at_most", "self <= other"),
    ("T", "greater_than", "self > other"),
    ("T", "at_least", "self >= other"),
    ("T", "select", "if mask { if_true } else { if_false }"),
    ("T", "powi", "
        let (mut power, mut square, mut rest) = (1.0, self, exponent.abs());
        while rest > 0 {
            if rest % 2 == 1 { power *= square; }
            rest /= 2;
            if rest > 0 { square *= square; }
        }
        if exponent < 0 { 1 / power } else { power }"),

    ("DualNumber", "new", "Self::from_array([value, derivative])"),
    ("DualNumber", "variable", "Self::new(value, 1)"),
    ("DualNumber", "constant", "Self::new(value, 0)"),
    ("DualNumber", "value", "self.s"),
    ("DualNumber", "derivative", "self.to_array()[1]"),

    ("Position Translator", "normalized", "self"),
    ("Position", "weight", "1"),
    ("Point", "weight", "if is_curved { self.to_array()[0] } else if n == 1 { self.e1 } else { self.to_array()[n] }"),
    ("Point", "to_position", "self / self.weight()"),
    ("Point", "coords", "
        if is_curved { (self.undual() / self.weight()).to_array()[..n] } else { self.to_position().coords() }"),
    ("Position Direction", "coords", "if n == 1 { [-self.e0] } else { self.to_array() }"),
    ("Point Position Direction", "x", "self.coords()[0]"),
    ("Point Position Direction", "y", "self.coords()[1]"),
    ("Point Position Direction", "z", "self.coords()[2]"),
    ("Point Position Direction", "w", "self.coords()[3]"),
    ("Point Position Direction", "x5", "self.coords()[4]"),
    ("Point Position Direction", "x6", "self.coords()[5]"),
    ("Point Position Direction", "x7", "self.coords()[6]"),

    ("Position Direction", "lerp", "self * (1 - t) + other * t"),
    ("Direction", "dot", "!self | !other"),
    ("Direction", "length_squared", "self.ideal_norm_squared()"),
    ("Direction", "length", "self.ideal_norm()"),
    ("Direction", "perp", "Self::new(-self.y(), self.x())"),
    ("Direction", "perp_dot", "self.perp().dot(other)"),
    ("Direction", "cross", "(self & other).moment()"),
    ("Vector", "normal", "if n == 1 { [self.e1] } else { self.to_array()[..n] }"),
    ("Line", "direction", "if n == 2 { [self.e2, -self.e1] } else { self.to_array()[..n] }"),
    ("Line IdealLine", "moment", "[self.e01, self.e02, self.e03]"),

    ("Line", "from_points", "let a = a.to_position(); a & b.to_position() - a"),
    ("Line", "from_point_direction", "point.to_position() & direction"),
    ("Line", "from_plucker", "Self::from_array(direction.coords().iter().chain(moment.coords()).collect())"),
    ("Line", "to_plucker", "(self.direction().coords(), self.moment().coords())"),
    ("Vector", "from_point_normal", "Self::from_array(normal.coords().iter().chain([-normal.dot(point.coords())]).collect())"),
    ("Vector", "perpendicular_line_through", "Line::from_point_direction(point, self.normal())"),
    ("Line", "perpendicular_plane_through perpendicular_hyperplane_through", "Vector::from_point_normal(point, self.direction())"),
    ("Point Position", "signed_triangle_area", "
        let [b, c] = [b, c].map(|corner| corner.to_position() - Point::from(self).to_position());
        b.perp_dot(c) * 0.5"),
    ("Point Position", "signed_tetrahedron_volume", "
        let [b, c, d] = [b, c, d].map(|corner| corner.to_position() - Point::from(self).to_position());
        b.cross(c).dot(d) / 6"),
    ("Point Position", "tetrahedron_volume", "self.signed_tetrahedron_volume(b, c, d).abs()"),
    ("Flector", "point_reflection", "center.to_position()"),

    ("Motor Translator", "translation", "Translator::from(1 + offset * 0.5 / Position::ORIGIN)"),
    ("Motor Translator", "offset", "self.transform(Position::ORIGIN) - Position::ORIGIN"),
    ("IdealLine Direction", "exp", "1 + self"),
    ("Translator", "log", "self.grade::<2>()"),
    ("Translator", "sqrt", "self.powf(0.5)"),
    ("Translator", "powf", "1 + self.log() * t"),
    ("Translator", "interpolate", "self * (self.reverse() * other).powf(t)"),
    ("Motor", "to_rotor_translator", "(self.rotor_part(), Translator::translation(self.offset()))"),
    ("Motor", "from_rotor_translation", "Translator::translation(offset) * rotor"),
    ("Motor", "from_angle_translation", "Translator::translation(translation) * Rotor::from_angle(angle)"),
    ("Motor", "to_angle_translation", "(self.rotor_part().to_angle(), self.offset().coords())"),
    ("Rotor", "to_complex", "self.to_cols()[0]"),
    ("Motor", "to_complex_translation", "(self.rotor_part().to_complex(), self.offset().coords())"),
    ("Rotor", "to_quat", "[-self.e23, -self.e31, -self.e12, self.s]"),
    ("Motor", "to_quat_translation", "(self.rotor_part().to_quat(), self.offset().coords())"),
    ("Motor", "to_dual_quat", "(self.rotor_part().to_quat(), [-self.e01, -self.e02, -self.e03, -self.e0123])"),

    ("Rotor", "to_cols", "Motor::from(self).to_affine_cols()[..n]"),
    ("Motor Translator", "to_affine_cols", "
        let axis = |j| Direction::from((0..n).map(|i| f32::from(i == j)).collect());
        (0..n).map(|j| self.transform(axis(j))).chain([self.offset()]).map(Direction::coords).collect()"),
    ("Motor Translator", "to_cols", "
        let columns = self.to_affine_cols();
        (0..=n).map(|j| columns[j].iter().chain([f32::from(j == n)]).collect()).collect()"),
    ("Rotor Motor Translator", "to_rows", "
        let columns = self.to_cols();
        (0..columns.len()).map(|i| columns.map(|column| column[i])).collect()"),
    ("Motor Translator", "to_affine_rows", "self.to_rows()[..n]"),

    ("Motor", "body_to_world", "self.transform(x)"),
    ("Motor", "world_to_body", "self.reverse().transform(x)"),
    ("Motor", "step_body", "(self * (velocity * dt).exp()).normalized()"),
    ("Motor", "step_world", "((velocity * dt).exp() * self).normalized()"),
    ("Bivector", "velocity_of", "(self + self).commutator(x)"),
    ("Bivector", "from_velocity", "
        let fields = if n == 2 { [-linear[1], linear[0], angular] } else { angular.iter().chain(linear).collect() };
        Self::from_array(fields) * -0.5"),
    ("Bivector", "from_velocity_at", "Translator::translation(point.coords()).transform(Self::from_velocity(angular, linear))"),
    ("Bivector", "angular_velocity", "if n == 2 { self.e12 * -2 } else { (self * -2).to_array()[..n * (n - 1) / 2] }"),
    ("Bivector", "linear_velocity", "(self * -2).undual().direction().coords()"),
    ("Bivector", "null_line null_plane", "self & point"),
    ("Bivector", "null_point", "self ^ plane"),
    ("Line", "force", "Self::from_point_direction(point, vector)"),
    ("Line", "couple", "
        let fields = if n == 2 { [0.0, 0.0, torque] } else { torque.iter().chain([0.0; n]).collect() };
        Bivector::from_array(fields).undual()"),
    ("Line", "moment_about", "
        let moments = Translator::translation(-Direction::from(point.coords())).transform(self).dual();
        if n == 2 { moments.e12 } else { moments.to_array()[..n * (n - 1) / 2] }"),
    ("Line", "power", "(velocity & self) * -2"),
];
