//! Each kind of operand in the plane: our form, and the peer's.

use super::*;

pub fn coords(random: &mut Random) -> ([F; 2], Vec2) {
    let coords = random.array();
    (coords, coords.into())
}

pub fn position(random: &mut Random) -> (Position, Vec2) {
    let (ours, peer) = coords(random);
    (ours.into(), peer)
}

pub fn direction(random: &mut Random) -> (Direction, Vec2) {
    let (ours, peer) = coords(random);
    (ours.into(), peer)
}

/// A point of weight 1.
pub fn point(random: &mut Random) -> (Point, Vec2) {
    let (ours, peer) = coords(random);
    (ours.into(), peer)
}

pub fn weighted_point(random: &mut Random) -> (Point, Homogeneous) {
    let ((ours, peer), weight) = (point(random), scalar(random).0);
    (ours * weight, Homogeneous(peer * weight, weight))
}

pub fn ideal_point(random: &mut Random) -> (Point, Vec2) {
    let (ours, peer) = direction(random);
    (ours.into(), peer)
}

pub fn segment(random: &mut Random) -> ([Position; 2], [Vec2; 2]) {
    let (a, b) = (position(random), position(random));
    ([a.0, b.0], [a.1, b.1])
}

pub fn line(random: &mut Random) -> (Line, Ray) {
    let (origin, direction) = (position(random), direction(random));
    (origin.0 & direction.0, ray(origin.1, direction.1))
}

/// A line that runs along +x enough that no two are nearly opposite, and meet very far away.
pub fn wall(random: &mut Random) -> (Line, Ray) {
    let (origin, direction) = (position(random), coords(random).1 + Vec2::X * 1.25);
    (
        origin.0 & Direction::from(direction.to_array()),
        ray(origin.1, direction),
    )
}

pub fn rotor(random: &mut Random) -> (Rotor, Vec2) {
    let angle = angle(random).0;
    (Rotor::from_angle(angle), Vec2::from_angle(angle))
}

/// A rotor whose peer holds half its angle.
pub fn half_rotor(random: &mut Random) -> (Rotor, HalfTurn) {
    let angle = angle(random).0;
    (
        Rotor::from_angle(angle),
        HalfTurn(Vec2::from_angle(angle * 0.5)),
    )
}

pub fn drifted_rotor(random: &mut Random) -> (Rotor, Vec2) {
    let (ours, peer) = rotor(random);
    (ours * 1.01, peer * 1.01)
}

pub fn translator(random: &mut Random) -> (Translator, Vec2) {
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

/// A motor whose peer is a dual complex number.
pub fn dual_motor(random: &mut Random) -> (Motor, DualComplex) {
    let (ours, peer) = motor(random);
    let half = Vec2::from_angle(peer.rotation.to_angle() * 0.5);
    (
        ours,
        DualComplex(half, conjugate(half).rotate(peer.translation) * 0.5),
    )
}

pub fn flector(random: &mut Random) -> (Flector, Mirrored) {
    let (ours, peer) = motor(random);
    (ours * Line::new(0.0, 1.0, 0.0), Mirrored(peer))
}

pub fn drifted_flector(random: &mut Random) -> (Flector, Mirrored) {
    let (ours, Mirrored(peer)) = flector(random);
    (
        ours * 1.01,
        Mirrored(pose(peer.rotation * 1.01, peer.translation)),
    )
}

pub fn twist(random: &mut Random) -> (Point, Twist) {
    let (angular, (ours, linear)) = (random.between(0.3, 3.0), coords(random));
    (
        Point::from_velocity(angular, ours),
        Twist { angular, linear },
    )
}

pub fn wrench(random: &mut Random) -> (Line, Wrench) {
    let (ours, peer) = line(random);
    (ours, Wrench::at(peer.origin, peer.direction))
}

pub fn particle(random: &mut Random) -> (Particle, (F, Vec2, Vec2)) {
    let (mass, place, velocity) = (scalar(random).0, coords(random), coords(random));
    (
        Particle::new(mass, place.0, velocity.0),
        (mass, place.1, velocity.1),
    )
}

pub fn inertia(random: &mut Random) -> (Inertia, Body) {
    let (mass, center, moment) = (scalar(random).0, coords(random), scalar(random).0);
    let ours = Inertia::from_tensor(mass, center.0, moment);
    (
        ours.expect("the moment is possible"),
        Body {
            mass,
            center: center.1,
            moment,
        },
    )
}

pub fn matrix2(random: &mut Random) -> ([[F; 2]; 2], Mat2) {
    let matrix = Mat2::from_angle(angle(random).0);
    (matrix.to_cols_array_2d(), matrix)
}

fn scaled_affine(random: &mut Random) -> Affine2 {
    motor(random).1.to_affine() * Affine2::from_scale(Vec2::new(scalar(random).0, scalar(random).0))
}

pub fn scaled_cols2(random: &mut Random) -> ([[F; 2]; 2], Mat2) {
    let matrix = scaled_affine(random).matrix2;
    (matrix.to_cols_array_2d(), matrix)
}

pub fn scaled_cols(random: &mut Random) -> ([[F; 3]; 3], Mat3) {
    let matrix = Mat3::from(scaled_affine(random));
    (matrix.to_cols_array_2d(), matrix)
}

/// The four layouts of the matrix that `$draw` gives, as arrays for both libraries.
macro_rules! layouts {
    ($($cols:ident $rows:ident $affine_cols:ident $affine_rows:ident = $draw:expr;)*) => {$(
        pub fn $affine_cols(random: &mut Random) -> ([[F; 2]; 3], [[F; 2]; 3]) {
            let draw: fn(&mut Random) -> Affine2 = $draw;
            shared(draw(random).to_cols_array_2d())
        }

        pub fn $cols(random: &mut Random) -> ([[F; 3]; 3], [[F; 3]; 3]) {
            shared(Mat3::from(Affine2::from_cols_array_2d(&$affine_cols(random).0)).to_cols_array_2d())
        }

        pub fn $rows(random: &mut Random) -> ([[F; 3]; 3], [[F; 3]; 3]) {
            shared(Mat3::from_cols_array_2d(&$cols(random).0).transpose().to_cols_array_2d())
        }

        pub fn $affine_rows(random: &mut Random) -> ([[F; 3]; 2], [[F; 3]; 2]) {
            let [x, y, _] = $rows(random).0;
            shared([x, y])
        }
    )*};
}

layouts! {
    cols rows affine_cols affine_rows = |random| motor(random).1.to_affine();
    mirror_cols mirror_rows mirror_affine_cols mirror_affine_rows = |random| flector(random).1.to_affine();
}
