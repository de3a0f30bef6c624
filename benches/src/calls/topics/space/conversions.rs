//! Quaternions, angles and matrices. The peers that read or write a matrix presume a unit quaternion.

use glam::EulerRot;
use pga_runtime::EulerOrder;

use super::*;

calls! {
    (q: quat) Rotor::from_quat(q), Rotor::try_from_quat(q)? => q.normalize();
    (v: direction, a: angle) Rotor::from_axis_angle(v, a), Rotor::try_from_axis_angle(v, a)? => Quat::from_axis_angle(v.normalize().into(), a);
    (r: rotor) r.to_axis_angle() => r.to_axis_angle();
    (v: direction) Rotor::from_rotation_vector(v) => Quat::from_scaled_axis(v.into());
    (r: rotor) r.to_rotation_vector() => r.to_scaled_axis();
    (a: angle, b: angle, c: angle) Rotor::from_euler(EulerOrder::ZYX, [a, b, c]) => Quat::from_euler(EulerRot::ZYX, a, b, c);
    (r: rotor) r.to_euler(EulerOrder::ZYX) => r.to_euler(EulerRot::ZYX);
    (q: dual_quat) Motor::from_dual_quat(q.0, q.1), Motor::try_from_dual_quat(q.0, q.1)? => q.normalize();
    (l: plucker) Line::try_from_plucker(l.0, l.1)? => l.decompose().0;

    // A pose already is a quaternion and a translation, so these peers convert to and from another form.
    (q: quat, v: coords) Motor::from_quat_translation(q, v), Motor::try_from_quat_translation(q, v)? => pose(q, v).to_affine();
    (a: translator, b: rotor) a * b => DualQuat::new(pose(b, a));
    (m: dual_motor) m.offset() => m.translation();
    (m: dual_motor) m.to_quat_translation() => (Vec4::from(m.0), m.translation());
    (m: dual_motor) m.to_rotor_translator() => (m.0, m.translation());
    (m: translator) m.offset() => m;

    (r: rotor) r.to_cols() => Mat3::from_quat(r);
    (r: rotor) r.to_rows() => Mat3::from_quat(r).transpose();
    (m: motor) m.to_cols() => m.to_mat4();
    (m: motor) m.to_rows() => m.to_mat4().transpose();
    (m: motor) m.to_affine_cols() => m.to_affine();
    (m: motor) m.to_affine_rows() => top_rows(m.to_mat4());
    (m: translator) m.to_cols() => in_registers(Mat4::from_translation(m.into()));
    (m: translator) m.to_rows() => Mat4::from_translation(m.into()).transpose();
    (m: translator) m.to_affine_cols() => Affine3A { matrix3: in_registers(Mat3A::IDENTITY), translation: in_registers(m) };
    (m: translator) m.to_affine_rows() => top_rows(Mat4::from_translation(m.into()));
    (m: flector) m.to_cols() => Mat4::from(m.to_affine());
    (m: flector) m.to_rows() => Mat4::from(m.to_affine()).transpose();
    (m: flector) m.to_affine_cols() => m.to_affine();
    (m: flector) m.to_affine_rows() => top_rows(m.to_affine().into());

    (m: cols3) Rotor::from_cols(m), Rotor::try_from_cols(m)? => quat_of(m);
    (m: rows3) Rotor::from_rows(m), Rotor::try_from_rows(m)? => Quat::from_mat3(&Mat3::from_cols_array_2d(&m).transpose());
    (m: cols) Motor::from_cols(m), Motor::try_from_cols(m)? => Pose::from_mat4(m);
    (m: rows) Motor::from_rows(m), Motor::try_from_rows(m)? => Pose::from_mat4(of_rows(m));
    (m: affine_cols) Motor::from_affine_cols(m), Motor::try_from_affine_cols(m)? => Pose::from_affine(m);
    (m: affine_rows) Motor::from_affine_rows(m), Motor::try_from_affine_rows(m)? => Pose::from_mat4(of_top_rows(m));
    (m: mirror_cols) Flector::from_cols(m), Flector::try_from_cols(m)? => Mirrored::from_mat4(m);
    (m: mirror_rows) Flector::from_rows(m), Flector::try_from_rows(m)? => Mirrored::from_mat4(of_rows(m));
    (m: mirror_affine_cols) Flector::from_affine_cols(m), Flector::try_from_affine_cols(m)? => Mirrored::from_affine(m);
    (m: mirror_affine_rows) Flector::from_affine_rows(m), Flector::try_from_affine_rows(m)? => Mirrored::from_mat4(of_top_rows(m));
    // glam presumes that there is no shear.
    (m: scaled_cols3) Rotor::from_scaled_cols(m), Rotor::try_from_scaled_cols(m)? => { let (scale, turn, _) = Affine3A { matrix3: m, translation: Vec3A::ZERO }.to_scale_rotation_translation(); (turn, scale) };
    (m: scaled_cols) Motor::from_scaled_cols(m), Motor::try_from_scaled_cols(m)? => { let (scale, turn, offset) = m.to_scale_rotation_translation(); (pose(turn, offset.into()), scale) };
}

#[inline(always)]
fn top_rows(matrix: Mat4) -> [Vec4; 3] {
    let rows = matrix.transpose();
    [rows.x_axis, rows.y_axis, rows.z_axis]
}

#[inline(always)]
fn of_rows(rows: [[F; 4]; 4]) -> Mat4 {
    Mat4::from_cols_array_2d(&rows).transpose()
}

#[inline(always)]
fn of_top_rows([x, y, z]: [[F; 4]; 3]) -> Mat4 {
    of_rows([x, y, z, [0.0, 0.0, 0.0, 1.0]])
}
