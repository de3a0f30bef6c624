//! Angles, complex numbers and matrices.

use super::*;

calls! {
    (a: angle) Rotor::from_angle(a) => Vec2::from_angle(a);
    (r: rotor) r.to_angle() => r.to_angle();
    (a: angle, v: coords) Motor::from_angle_translation(a, v) => pose(Vec2::from_angle(a), v);
    (m: motor) m.to_angle_translation() => (m.rotation.to_angle(), m.translation);
    (c: coords) Rotor::from_complex(c), Rotor::try_from_complex(c)? => c.normalize();
    (c: coords, v: coords) Motor::from_complex_translation(c, v), Motor::try_from_complex_translation(c, v)? => pose(c.normalize(), v);

    // A pose already is a complex number and a translation, so these peers convert from another form.
    (r: half_rotor) r.to_complex() => r.0.rotate(r.0);
    (m: dual_motor) m.to_complex_translation() => m.to_pose();
    (m: dual_motor) m.offset() => m.to_pose().translation;
    (m: dual_motor) m.to_rotor_translator() => (HalfTurn(m.0), m.to_pose().translation);
    (m: translator) m.offset() => m;

    (r: rotor) r.to_cols() => Mat2::from_cols(r, r.perp());
    (r: rotor) r.to_rows() => Mat2::from_cols(r, r.perp()).transpose();
    (m: motor) m.to_cols() => Mat3::from(m.to_affine());
    (m: motor) m.to_rows() => Mat3::from(m.to_affine()).transpose();
    (m: motor) m.to_affine_cols() => m.to_affine();
    (m: motor) m.to_affine_rows() => top_rows(m.to_affine());
    (m: translator) m.to_cols() => in_registers(Mat3::from_translation(m));
    (m: translator) m.to_rows() => Mat3::from_translation(m).transpose();
    (m: translator) m.to_affine_cols() => Affine2::from_translation(m);
    (m: translator) m.to_affine_rows() => top_rows(Affine2::from_translation(m));
    (m: flector) m.to_cols() => Mat3::from(m.to_affine());
    (m: flector) m.to_rows() => Mat3::from(m.to_affine()).transpose();
    (m: flector) m.to_affine_cols() => m.to_affine();
    (m: flector) m.to_affine_rows() => top_rows(m.to_affine());

    // A matrix may be printed to four digits, so the peers normalise the axis that they read.
    (m: matrix2) Rotor::from_cols(m), Rotor::try_from_cols(m)? => m.x_axis.normalize();
    (m: matrix2) Rotor::from_rows(m), Rotor::try_from_rows(m)? => m.row(0).normalize();
    (m: cols) Motor::from_cols(m), Motor::try_from_cols(m)? => of_cols(&m);
    (m: rows) Motor::from_rows(m), Motor::try_from_rows(m)? => of_rows(&m);
    (m: affine_cols) Motor::from_affine_cols(m), Motor::try_from_affine_cols(m)? => of_cols(&m);
    (m: affine_rows) Motor::from_affine_rows(m), Motor::try_from_affine_rows(m)? => of_rows(&m);
    (m: mirror_cols) Flector::from_cols(m), Flector::try_from_cols(m)? => Mirrored(of_cols(&m));
    (m: mirror_rows) Flector::from_rows(m), Flector::try_from_rows(m)? => Mirrored(of_rows(&m));
    (m: mirror_affine_cols) Flector::from_affine_cols(m), Flector::try_from_affine_cols(m)? => Mirrored(of_cols(&m));
    (m: mirror_affine_rows) Flector::from_affine_rows(m), Flector::try_from_affine_rows(m)? => Mirrored(of_rows(&m));
    // The peers presume that there is no shear.
    (m: scaled_cols2) Rotor::from_scaled_cols(m), Rotor::try_from_scaled_cols(m)? => (m.x_axis.normalize(), [m.x_axis.length(), m.y_axis.length()]);
    (m: scaled_cols) Motor::from_scaled_cols(m), Motor::try_from_scaled_cols(m)? => (of_cols(&m.to_cols_array_2d()), [m.x_axis.truncate().length(), m.y_axis.truncate().length()]);
}

#[inline(always)]
fn top_rows(affine: Affine2) -> [[F; 3]; 2] {
    let [x, y, _] = Mat3::from(affine).transpose().to_cols_array_2d();
    [x, y]
}

#[inline(always)]
fn of_cols<const N: usize>(cols: &[[F; N]; 3]) -> Pose {
    pose(
        Vec2::from_slice(&cols[0]).normalize(),
        Vec2::from_slice(&cols[2]),
    )
}

#[inline(always)]
fn of_rows<const N: usize>(rows: &[[F; 3]; N]) -> Pose {
    let column = |i: usize| Vec2::new(rows[0][i], rows[1][i]);
    pose(column(0).normalize(), column(2))
}
