//! Each kind of operand in space: our form, and the peer's.

use super::*;

pub fn coords(random: &mut Random) -> ([F; 3], Vec3A) {
    let coords = random.array();
    (coords, coords.into())
}

pub fn position(random: &mut Random) -> (Position, Vec3A) {
    let (ours, peer) = coords(random);
    (ours.into(), peer)
}

pub fn direction(random: &mut Random) -> (Direction, Vec3A) {
    let (ours, peer) = coords(random);
    (ours.into(), peer)
}

/// A point of weight 1.
pub fn point(random: &mut Random) -> (Point, Vec3A) {
    let (ours, peer) = coords(random);
    (ours.into(), peer)
}

pub fn weighted_point(random: &mut Random) -> (Point, Homogeneous) {
    let ((ours, peer), weight) = (point(random), scalar(random).0);
    (ours * weight, Homogeneous(peer.extend(1.0) * weight))
}

pub fn ideal_point(random: &mut Random) -> (Point, Vec3A) {
    let (ours, peer) = direction(random);
    (ours.into(), peer)
}

pub fn triangle(random: &mut Random) -> ([Position; 3], [Vec3A; 3]) {
    let corners = [(); 3].map(|()| position(random));
    (
        corners.map(|corner| corner.0),
        corners.map(|corner| corner.1),
    )
}

pub fn line(random: &mut Random) -> (Line, Ray) {
    let (origin, direction) = (position(random), direction(random));
    (origin.0 & direction.0, ray(origin.1, direction.1))
}

pub fn plucker(random: &mut Random) -> (([F; 3], [F; 3]), Wrench) {
    let (ours, peer) = line(random);
    (ours.to_plucker(), Wrench::at(peer.origin, peer.direction))
}

pub fn ideal_line(random: &mut Random) -> (IdealLine, Vec3A) {
    let (ours, peer) = coords(random);
    (IdealLine::from_array(ours), peer)
}

pub fn plane(random: &mut Random) -> (Plane, Vec4) {
    let coefficients = random.array();
    (Plane::from_array(coefficients), coefficients.into())
}

/// A plane that faces +x enough that no two are nearly opposite, and meet very far away.
pub fn wall(random: &mut Random) -> (Plane, Vec4) {
    let peer = plane(random).1 + Vec4::X * 1.25;
    (Plane::from_array(peer.into()), peer)
}

pub fn quat(random: &mut Random) -> ([F; 4], Quat) {
    let quat = Quat::from_axis_angle(coords(random).1.normalize().into(), angle(random).0);
    (quat.to_array(), quat)
}

pub fn rotor(random: &mut Random) -> (Rotor, Quat) {
    let (ours, peer) = quat(random);
    (Rotor::from_quat(ours), peer)
}

pub fn drifted_rotor(random: &mut Random) -> (Rotor, Quat) {
    let (ours, peer) = rotor(random);
    (ours * 1.01, peer * 1.01)
}

pub fn translator(random: &mut Random) -> (Translator, Vec3A) {
    let (ours, peer) = coords(random);
    (Translator::translation(ours), peer)
}

pub fn motor(random: &mut Random) -> (Motor, Pose) {
    let (rotor, translator) = (rotor(random), translator(random));
    (translator.0 * rotor.0, pose(rotor.1, translator.1))
}

pub fn drifted_motor(random: &mut Random) -> (Motor, Pose) {
    let (ours, peer) = motor(random);
    (ours * 1.01, pose(peer.rotation * 1.01, peer.translation))
}

/// A motor whose peer is a dual quaternion.
pub fn dual_motor(random: &mut Random) -> (Motor, DualQuat) {
    let (ours, peer) = motor(random);
    (ours, DualQuat::new(peer))
}

pub fn dual_quat(random: &mut Random) -> (([F; 4], [F; 4]), DualQuat) {
    let DualQuat(real, dual) = dual_motor(random).1;
    let (real, dual) = (real * 1.01, dual * 1.01);
    ((real.to_array(), dual.to_array()), DualQuat(real, dual))
}

pub fn flector(random: &mut Random) -> (Flector, Mirrored) {
    let (ours, peer) = motor(random);
    (ours * Flector::point_reflection([0.0; 3]), Mirrored(peer))
}

pub fn drifted_flector(random: &mut Random) -> (Flector, Mirrored) {
    let (ours, Mirrored(peer)) = flector(random);
    (
        ours * 1.01,
        Mirrored(pose(peer.rotation * 1.01, peer.translation)),
    )
}

pub fn twist(random: &mut Random) -> (Line, Twist) {
    let angular = coords(random).1.normalize() * random.between::<F>(0.3, 3.0);
    let (ours, linear) = coords(random);
    (
        Line::from_velocity(angular.into(), ours),
        Twist { angular, linear },
    )
}

pub fn wrench(random: &mut Random) -> (Line, Wrench) {
    let (force, torque) = (coords(random), coords(random));
    (
        Line::from_plucker(force.0, torque.0),
        Wrench {
            force: force.1,
            torque: torque.1,
        },
    )
}

pub fn particle(random: &mut Random) -> (Particle, (F, Vec3A, Vec3A)) {
    let (mass, place, velocity) = (scalar(random).0, coords(random), coords(random));
    (
        Particle::new(mass, place.0, velocity.0),
        (mass, place.1, velocity.1),
    )
}

pub fn inertia(random: &mut Random) -> (Inertia, Body) {
    let (mass, center, axes) = (scalar(random).0, coords(random), cols3(random).1);
    let tensor = axes * Mat3A::from_diagonal([2.0, 3.0, 4.0].into()) * axes.transpose();
    let ours = Inertia::from_tensor(mass, center.0, tensor.to_cols_array_2d());
    (
        ours.expect("the tensor is possible"),
        Body {
            mass,
            center: center.1,
            tensor,
        },
    )
}

pub fn cols3(random: &mut Random) -> ([[F; 3]; 3], Mat3A) {
    let matrix = Mat3A::from_quat(quat(random).1);
    (matrix.to_cols_array_2d(), matrix)
}

pub fn rows3(random: &mut Random) -> ([[F; 3]; 3], [[F; 3]; 3]) {
    shared(cols3(random).0)
}

pub fn scaled_cols3(random: &mut Random) -> ([[F; 3]; 3], Mat3A) {
    let matrix = scaled_affine(random).matrix3;
    (matrix.to_cols_array_2d(), matrix)
}

fn scaled_affine(random: &mut Random) -> Affine3A {
    let scale = [(); 3].map(|()| scalar(random).0);
    motor(random).1.to_affine() * Affine3A::from_scale(scale.into())
}

/// The four layouts of the matrix that `$draw` gives. Both libraries take rows as arrays.
macro_rules! layouts {
    ($($cols:ident $rows:ident $affine_cols:ident $affine_rows:ident = $draw:expr;)*) => {$(
        pub fn $affine_cols(random: &mut Random) -> ([[F; 3]; 4], Affine3A) {
            let draw: fn(&mut Random) -> Affine3A = $draw;
            let matrix = draw(random);
            (matrix.to_cols_array_2d(), matrix)
        }

        pub fn $cols(random: &mut Random) -> ([[F; 4]; 4], Mat4) {
            let matrix = Mat4::from($affine_cols(random).1);
            (matrix.to_cols_array_2d(), matrix)
        }

        pub fn $rows(random: &mut Random) -> ([[F; 4]; 4], [[F; 4]; 4]) {
            shared($cols(random).1.transpose().to_cols_array_2d())
        }

        pub fn $affine_rows(random: &mut Random) -> ([[F; 4]; 3], [[F; 4]; 3]) {
            let [x, y, z, _] = $rows(random).0;
            shared([x, y, z])
        }
    )*};
}

layouts! {
    cols rows affine_cols affine_rows = |random| motor(random).1.to_affine();
    mirror_cols mirror_rows mirror_affine_cols mirror_affine_rows = |random| flector(random).1.to_affine();
}

pub fn scaled_cols(random: &mut Random) -> ([[F; 4]; 4], Mat4) {
    let matrix = Mat4::from(scaled_affine(random));
    (matrix.to_cols_array_2d(), matrix)
}
