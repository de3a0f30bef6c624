use pga_runtime::{Resultant, pga2d, pga3d};
use pga_tests::{Random, assert_close, in_both_precisions};

use crate::{assert_refused, vector};

in_both_precisions!(
    use pga3d::{Direction, Line, Particle, Point};

    #[test]
    fn moments_and_power_match_vector_mechanics() {
        let mut random = Random(5);
        for _ in 0..50 {
            let [at, push, torque, pivot, angular, linear] =
                [(); 6].map(|()| random.reals().map(|x| x as F));
            let force = Line::force(Point::from(at) * -2.0, push) + Line::couple(torque);
            let moment = (vector(at) - vector(pivot)).cross(&vector(push)) + vector(torque);
            assert_eq!(force.direction().coords(), push);
            assert_close(force.moment_about(pivot), moment.into(), 16.0 * EPSILON);

            let speed = vector(linear) + vector(angular).cross(&vector(at));
            let power = speed.dot(&vector(push)) + vector(angular).dot(&vector(torque));
            assert_close(
                [force.power(Line::from_velocity(angular, linear))],
                [power],
                16.0 * EPSILON,
            );
        }
    }

    #[test]
    fn a_lever_in_the_plane() {
        use pga2d::{Line, Point};
        let load = Line::<F>::force([2.0, 0.0], [0.0, -3.0]);
        assert_eq!(load.moment_about([0.0, 5.0]), -6.0);
        assert_eq!(load.power(Point::from_velocity(2.0, [7.0, 1.0])), -15.0);
        assert_eq!(
            Line::<F>::couple(4.0).power(Point::from_velocity(2.0, [7.0, 1.0])),
            8.0
        );

        let (effort, pivot) = (
            Line::force([-6.0, 0.0], [0.0, -1.0]),
            Line::force([0.0, 0.0], [0.0, 4.0]),
        );
        assert_eq!(
            Line::resultant(&[load, effort, pivot], 6.0),
            Ok(Resultant::Equilibrium)
        );
        assert_eq!(
            Line::resultant(&[load, effort], 6.0),
            Ok(Resultant::Force(-pivot))
        );
        let lift = Line::force([0.0, 0.0], [0.0, 3.0]);
        assert_eq!(
            Line::resultant(&[load, lift], 2.0),
            Ok(Resultant::Couple(Line::couple(-6.0)))
        );
    }

    #[test]
    fn resultants_are_told_apart_through_rounding_at_any_scale() {
        let mut random = Random(6);
        for (length, strength, offset) in [
            (1.0, 1.0, 0.0),
            (1e-6, 1e-12, 0.0),
            (1e6, 1e15, 0.0),
            (1.0, 1.0, 30.0),
        ] {
            for _ in 0..20 {
                let [a, b] =
                    [(); 2].map(|()| Direction::from(random.reals().map(|x| x as F)).normalized());
                let knot = pga3d::Position::new(offset, -offset, offset) + Direction::ZERO;
                // Ropes that pull on one knot, each tied somewhere along its own line.
                let rope =
                    |way: Direction<F>| Line::force(knot + way * (0.7 * length), way * strength);
                let resultant =
                    |forces: &[Line<F>]| Line::resultant(forces, length + offset).unwrap();
                let twist =
                    Line::couple(((a + b).normalized() * (0.01 * length * strength)).coords());

                assert_eq!(
                    resultant(&[rope(a), rope(b), rope(-a - b)]),
                    Resultant::Equilibrium
                );
                assert!(matches!(
                    resultant(&[rope(a), rope(b)]),
                    Resultant::Force(_)
                ));
                assert!(matches!(
                    resultant(&[rope(a), rope(b), twist]),
                    Resultant::Wrench(_)
                ));
                let couple = resultant(&[rope(a), rope(b), rope(-a - b), twist]);
                assert!(
                    matches!(couple, Resultant::Couple(line) if line.norm() == 0.0),
                    "{couple:?}"
                );
            }
        }
        assert_eq!(Line::<F>::resultant(&[], 1.0), Ok(Resultant::Equilibrium));
        assert_refused(Line::resultant(&[Line::couple([F::NAN; 3])], 1.0), "NaN");
        assert_refused(Line::<F>::resultant(&[], -1.0), "negative");
    }

    #[test]
    fn a_particle_has_a_spear_momentum_and_energy() {
        let particle = Particle::<F>::new(2.0, [1.0, 0.0, 0.0], [0.0, 3.0, 4.0]);
        assert_eq!(particle.spear().to_array(), [0.0, 3.0, 4.0, 0.0, -4.0, 3.0]);
        assert_eq!(
            particle.momentum().to_array(),
            [0.0, 6.0, 8.0, 0.0, -8.0, 6.0]
        );
        assert_eq!(particle.energy(), 25.0);
        assert_eq!(
            particle.velocity_state().velocity_of(particle.position),
            particle.velocity
        );
        assert_eq!(
            particle.velocity_state(),
            Line::from(particle.spear().polar() / 2.0)
        );
        assert_eq!(-(particle.velocity_state() & particle.momentum()), 25.0);

        let particle = pga2d::Particle::<F>::try_new(2.0, [1.0, 0.0], [4.0, 3.0]).unwrap();
        assert_eq!(particle.momentum().direction().coords(), [8.0, 6.0]);
        assert_eq!(
            (
                particle.momentum().moment_about([0.0, 0.0]),
                particle.energy()
            ),
            (6.0, 25.0)
        );
        assert_eq!(particle.velocity_state().linear_velocity(), [4.0, 3.0]);
        assert_refused(
            Particle::<F>::try_new(0.0, [0.0; 3], [0.0; 3]),
            "mass must be positive",
        );
        assert_refused(
            Particle::try_new(1.0, [0.0; 3], [F::NAN; 3]),
            "velocity is not finite",
        );
    }
);

#[test]
fn a_couple_is_seen_far_from_the_origin() {
    use pga3d::Line;
    let resultant = |lever: f32| {
        let push = Line::force([1e5, 1e5, 1e5], [0.6, 0.0, 0.8]);
        let pull = Line::force([1e5, 1e5 + lever, 1e5], [-0.6, 0.0, -0.8]);
        Line::resultant(&[push, pull], 1e5)
    };
    assert_eq!(resultant(0.01), Ok(Resultant::Equilibrium));
    assert!(matches!(resultant(0.5), Ok(Resultant::Couple(_))));
    assert_refused(
        Line::resultant(&[Line::E12 * f32::MAX; 2], 1.0),
        "overflows",
    );
}

#[test]
fn a_particle_may_have_any_mass() {
    for (mass, speed, energy) in [(1e30, 1e-25, 5e-21), (1e-30, 1e25, 5e19)] {
        let particle = pga2d::Particle::<f32>::new(mass, [0.0, -speed], [speed, 0.0]);
        let moment = particle.momentum().moment_about([0.0, 0.0]);
        assert_close(
            [particle.energy() / energy, moment / energy],
            [1.0, 2.0],
            1e-6,
        );
    }
}
