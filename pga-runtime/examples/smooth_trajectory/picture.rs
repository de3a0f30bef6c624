//! The path of the body's origin, before and after.

use std::array::from_fn;

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_runtime::pga3d::{Direction, Motor, Position};

/// The most points on a drawn path.
const POINTS: usize = 4000;
/// How many poses are drawn as axes.
const FRAMES: usize = 8;

pub fn of(given: &[Motor<f64>], smoothed: &[Motor<f64>]) -> Result<Picture<3>, Error> {
    let [before, after] = [given, smoothed].map(|poses| {
        let some = poses.iter().step_by(poses.len().div_ceil(POINTS));
        Vec::from_iter(some.map(|pose| pose.transform(Position::ORIGIN).coords()))
    });
    let corner = |pick: fn(f64, f64) -> f64| {
        let points = before.iter().chain(&after);
        Position::from(points.fold(before[0], |most, point| {
            from_fn(|i| pick(most[i], point[i]))
        }))
    };
    let (least, most) = (corner(f64::min), corner(f64::max));
    // A body that only turns has a path of no size.
    let margin = Direction::from([(0.05 * least.distance(most)).max(0.01); 3]);
    let view = View::orthographic(
        (least - margin).coords(),
        (most + margin).coords(),
        [2.0, -3.0, 2.0],
    );

    let mut picture = Picture::new(view.with_size(960, 720))?;
    picture.set_title("A trajectory in grey, and its smoothed form in purple");
    picture.path(&before, Color::GRAY.style().with_width(0.7))?;
    picture.path(&after, Color::PURPLE.style().with_width(1.6))?;
    for &pose in smoothed.iter().step_by(smoothed.len().div_ceil(FRAMES)) {
        picture.draw(pose, Color::PURPLE)?;
    }
    Ok(picture)
}
