//! A brick spun about its middle axis keeps flipping, while its energy should stay the same.

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_runtime::pga3d::{Direction, Inertia, Position, RigidBody};

use crate::{HEIGHT, WIDTH, solids};

const SIDES: [f64; 3] = [3.0, 0.7, 1.8];
/// The time step, in seconds. It is coarse, so that errors show.
const STEP: f64 = 0.1;

type Integrator = fn(&mut RigidBody<f64>, f64);

pub fn picture() -> Result<Picture<2>, Error> {
    let mut body = RigidBody::new(Inertia::from_box(1.0, SIDES)?);
    body.set_velocity([0.5, 0.0, 3.0], [0.0; 3]);

    let mut picture = Picture::new(View::flat([0.0; 2], [1.0; 2]).with_size(2 * WIDTH, HEIGHT))?;
    picture.set_title("A tumbling brick, and the energy error of two integrators");
    picture.inset([0, 0], &brick(body)?);
    picture.inset([WIDTH, 0], &energy_error(body)?);
    Ok(picture)
}

fn brick(mut body: RigidBody<f64>) -> Result<Picture<3>, Error> {
    const EYE: [f64; 3] = [12.0, -8.0, 5.0];
    const FRAMES: usize = 80;
    let view = View::perspective([-1.8, -1.8, -2.4], [1.8, 1.8, 2.6], EYE);
    let mut picture = Picture::new(view.with_size(WIDTH, HEIGHT).with_zoom(1.12))?;
    let mut poses = vec![body.pose()];
    for _ in 0..FRAMES {
        body.step(STEP);
        poses.push(body.pose());
    }

    // The brick turns over, and its angular momentum, drawn from its centre, does not.
    let momentum = body.momentum().moment_about(Position::ORIGIN);
    let along = Direction::from(momentum).normalized();
    picture.arrow(
        Position::ORIGIN + along * 1.9,
        along * 0.7,
        Color::ORANGE.style().with_width(3.0),
    )?;
    picture.label(
        Position::ORIGIN + along * 2.3,
        "angular momentum",
        Color::ORANGE.style().with_offset(12.0, 0.0),
    )?;

    let brick = solids::brick([0.0; 3], SIDES);
    picture.animate(FRAMES as f64 * STEP * 1.5, FRAMES as u32, |frame, t| {
        let pose = poses[(t * FRAMES as f64).round() as usize];
        let corners: Vec<_> = brick
            .vertices
            .iter()
            .map(|&corner| pose.transform(Position::from(corner)))
            .collect();
        frame.mesh(&corners, &brick.faces, Color::BLUE)?;

        // A spot marks the face that starts on top, while the eye can see it.
        let spot = pose.transform(Position::new(0.0, 0.0, SIDES[2] / 2.0));
        if (Position::from(EYE) - spot).dot(pose.transform(Direction::Z)) > 0.0 {
            frame.draw(spot, Color::RED.style().with_scale(1.3))?;
        }
        Ok(())
    })?;
    Ok(picture)
}

/// The largest relative error in each stretch of a long run, on a logarithmic scale.
fn energy_error(start: RigidBody<f64>) -> Result<Picture<2>, Error> {
    const SECONDS: f64 = 1000.0;
    const DECADES: i32 = 8;
    let at = |seconds: f64, error: f64| {
        [
            seconds / SECONDS * 1.25,
            1.0 + error.log10() / f64::from(DECADES),
        ]
    };
    let mut plot = Picture::new(View::flat([-0.27, -0.2], [1.39, 1.18]).with_size(WIDTH, HEIGHT))?;
    let small = Color::GRAY.style().with_scale(0.85);
    plot.label(
        at(0.0, 1.0),
        "relative energy error",
        Color::GRAY.style().with_offset(1.0, -18.0),
    )?;
    for decade in (0..=DECADES).step_by(2) {
        let error = 10.0_f64.powi(-decade);
        plot.segment(
            at(0.0, error),
            at(SECONDS, error),
            small.with_width(1.0).with_opacity(0.35),
        )?;
        plot.label(
            at(0.0, error),
            &format!("{error:e}"),
            small.with_offset(-8.0, 0.0),
        )?;
    }
    for seconds in [0.0, SECONDS / 2.0, SECONDS] {
        plot.label(
            at(seconds, 10.0_f64.powi(-DECADES)),
            &format!("{seconds} s"),
            small.with_offset(0.0, 16.0),
        )?;
    }

    let integrators: [(Integrator, _, _, _); 2] = [
        (RigidBody::step, "step", Color::BLUE, -13.0),
        (RigidBody::step_rk4, "step_rk4", Color::RED, 15.0),
    ];
    for (step, name, color, drop) in integrators {
        let mut body = start;
        let mut worst_of_stretch = |stretch: u32| {
            let errors = (0..(SECONDS / STEP / 100.0).round() as u32).map(|_| {
                step(&mut body, STEP);
                (body.energy() / start.energy() - 1.0).abs()
            });
            at(
                f64::from(stretch) / 100.0 * SECONDS,
                errors.fold(0.0, f64::max),
            )
        };
        let curve: Vec<_> = (1..=100).map(&mut worst_of_stretch).collect();
        plot.path(&curve, color)?;
        plot.label(curve[99], name, color.style().with_offset(-1.0, drop))?;
    }
    Ok(plot)
}
