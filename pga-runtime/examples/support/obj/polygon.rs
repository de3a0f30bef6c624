//! Cuts a face into triangles that stay inside it.

use pga_runtime::pga3d::{Direction, Position};

/// Areas below this part of the face's are taken for rounding.
const FLAT: f64 = 1e-12;

/// Triangles that index the corners, wound as they are. Every edge of the face is kept, so a
/// closed mesh stays closed.
pub fn triangles(corners: &[Position<f64>]) -> Vec<[usize; 3]> {
    let fan: Vec<_> = (2..corners.len()).map(|i| [0, i - 1, i]).collect();
    let area = |[a, b, c]: [usize; 3]| (corners[b] - corners[a]).cross(corners[c] - corners[a]);
    let whole: Direction<f64> = fan.iter().copied().map(area).sum();
    let (normal, size) = (whole.normalized(), whole.length());
    let share = |triangle| area(triangle).dot(normal) / size;
    if !fan.iter().any(|&triangle| share(triangle) < -FLAT) {
        return fan;
    }

    // A corner on the edge of an ear blocks it, unless a cut to a hole visits that place twice.
    let is_inside = |ear @ [a, b, c]: [usize; 3], other: usize| {
        [[a, b, other], [b, c, other], [c, a, other]]
            .into_iter()
            .all(|part| share(part) >= -FLAT)
            && ear.iter().all(|&corner| corners[corner] != corners[other])
    };
    let mut left: Vec<usize> = (0..corners.len()).collect();
    let (mut triangles, mut start) = (Vec::new(), 0);
    while left.len() >= 3 {
        let corner = |i: usize| [left.len() - 1, 0, 1].map(|step| left[(i + step) % left.len()]);
        let is_ear = |&i: &usize| {
            let ear = corner(i);
            share(ear) > FLAT && !left.iter().any(|&other| is_inside(ear, other))
        };
        // What has no ear has no area or crosses itself, and its thinnest corner does least harm.
        let thinnest = || {
            (0..left.len())
                .min_by(|&i, &j| share(corner(i)).abs().total_cmp(&share(corner(j)).abs()))
        };
        start = (start..left.len())
            .chain(0..start)
            .find(is_ear)
            .or_else(thinnest)
            .unwrap_or(0);
        triangles.push(corner(start));
        left.remove(start);
    }
    triangles
}
