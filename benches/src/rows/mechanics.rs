//! One step of a free rigid body.

use pga_runtime::pga3d::{Inertia, RigidBody};

use crate::{Contender, Row};

const STEPS: usize = 64;

pub fn rows() -> Vec<Row> {
    let tensor = [[2.0, 1.0, 0.0], [1.0, 2.0, 0.0], [0.0, 0.0, 3.0]];
    let inertia =
        Inertia::from_tensor(1.0, [0.1, 0.2, 0.3], tensor).expect("the tensor is possible");
    let mut body = RigidBody::<f64>::new(inertia);
    body.set_velocity([1.0, 0.5, 1.5], [0.0; 3]);
    let steps = |name, step: fn(&mut RigidBody<f64>, f64)| {
        let work = move |body: &mut RigidBody<f64>| (0..STEPS).for_each(|_| step(body, 0.01));
        Contender::new(name, body, work, |body| body.angular_velocity().into())
    };
    let contenders = vec![
        steps("pga", RigidBody::step),
        steps("pga step_rk4", RigidBody::step_rk4),
    ];
    vec![Row::new("rigid body step, f64", STEPS, contenders)]
}
