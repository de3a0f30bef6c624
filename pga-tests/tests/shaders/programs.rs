//! Whole functions: the table of calls, the ready shaders, and seeded random programs.

use pga_runtime::prelude::*;
use pga_runtime::shader::{Shader, Traced};
use pga_runtime::{Error, derive_algebra, pga2d, pga3d};
use pga_tests::{Random, assert_close};

use crate::cases::{Inputs, Sample, Trial, agree};
use crate::judge::{assert_one_run, assert_right};
use crate::machine::{Arithmetic, run, validated};
use crate::table;

#[test]
fn operations_on_any_pair_of_types_in_any_algebra() {
    for cases in [table::plane(), table::space(), table::others()] {
        assert_right(&cases);
        assert_one_run(&cases);
    }
}

#[test]
fn a_curve_finds_its_segment_in_the_shader() {
    let cases = table::curves();
    assert_right(&cases);
    assert_one_run(&cases);
}

#[test]
fn code_with_its_own_branches() {
    assert_right(&table::branching());
}

#[test]
fn a_result_is_a_branch() {
    use pga3d::Direction;
    let mut shader = Shader::new();
    let or_up = |d: Direction<Traced>| d.try_normalized().unwrap_or(Direction::Z);
    shader.function("or_up", ["d"], or_up).unwrap();
    let module = validated(&shader.wgsl());
    for (given, expected) in [
        ([3.0, 0.0, 4.0], [0.6, 0.0, 0.8]),
        ([0.0; 3], [0.0, 0.0, 1.0]),
    ] {
        assert_eq!(run(&module, "or_up", &given, Arithmetic::Ieee).0, expected);
    }
}

#[test]
fn the_arctangent_is_within_three_units_all_round() {
    let mut shader = Shader::new();
    shader.function("angle", ["y", "x"], Traced::atan2).unwrap();
    let (module, mut random) = (validated(&shader.wgsl()), Random(7));
    let axes = [
        [0.0, 0.0],
        [0.0, -1.0],
        [1.0, 0.0],
        [-1e-30, 0.0],
        [1e-30, 1.0],
        [1e30, -1e30],
    ];
    let others = (0..4000).map(|_| random.reals().map(|x| x as f32));
    for [y, x] in axes.into_iter().chain(others) {
        let (actual, _) = run(&module, "angle", &[y, x], Arithmetic::Careless(-7.0));
        let expected = f64::from(y).atan2(x.into());
        assert_close(
            [actual[0]],
            [expected],
            3.0 * f64::from(f32::EPSILON) * expected.abs(),
        );
    }
}

#[derive_algebra(p = 6)]
mod six {}

#[test]
fn six_dimensions_normalise_and_have_no_room_for_a_logarithm() {
    let mut shader = Shader::new();
    let turn = |a: Traced, b: Traced| (six::Bivector::E12 * a + b) * (six::Bivector::E34 * a + b);
    shader
        .function("unit", ["a", "b"], |a: Traced, b: Traced| {
            turn(a, b).normalized().s
        })
        .unwrap();
    let (actual, _) = run(
        &validated(&shader.wgsl()),
        "unit",
        &[3.0, 4.0],
        Arithmetic::Ieee,
    );
    assert_close([actual[0]], [0.64], 1e-6);
    let log = shader.function("logarithm", ["x"], six::Even::<Traced>::log);
    assert!(matches!(log, Err(Error::TraceTooLarge { .. })), "{log:?}");
}

#[test]
fn six_dimensions_have_an_exponential() {
    let mut shader = Shader::new();
    let turn = |a: Traced, b: Traced| (six::Bivector::E12 * a + six::Bivector::E34 * b).exp();
    let parts = |a, b| [turn(a, b)].map(|x: six::Even<Traced>| [x.s, x.e12, x.e34, x.e1234])[0];
    shader.function("turn", ["a", "b"], parts).unwrap();
    let module = validated(&shader.wgsl());
    for [a, b] in [[0.0, 0.0], [0.1, -0.3], [3.0, 7.0]] {
        let ((sin_a, cos_a), (sin_b, cos_b)) = (f64::sin_cos(a), f64::sin_cos(b));
        let (actual, _) = run(&module, "turn", &[a as f32, b as f32], Arithmetic::Ieee);
        let expected = [cos_a * cos_b, sin_a * cos_b, cos_a * sin_b, sin_a * sin_b];
        assert_close(<[f32; 4]>::try_from(actual).unwrap(), expected, 1e-5);
    }
}

/// The rows are the matrices of a 60-digit matrix exponential.
#[test]
fn the_ready_exponential_matches_the_reference() {
    let module = validated(&Shader::pga3d().wgsl());
    let call = |name, inputs: &[f32]| run(&module, name, inputs, Arithmetic::Careless(0.0)).0;
    for (bivector, angle, rows) in pga_tests::reference::motions() {
        let motor = call("motor_exp", &bivector.map(|x| x as f32));
        let image = call(
            "motor_transform_position",
            &[motor, vec![1.0, 2.0, 3.0]].concat(),
        );
        let expected = rows.map(|[x, y, z, offset]| (x + 2.0 * y + 3.0 * z + offset) as f32);
        let share = 5e-7 * (1.0 + angle as f32);
        assert!(
            agree(&image, &expected, share, 4.0),
            "{bivector:?}: {image:?} for {expected:?}"
        );
    }
}

/// Holds each function of a ready shader to the Rust that its documentation names.
macro_rules! assert_ready {
    ($algebra:ident $bivector:ident $normal:ident $($more:tt)*) => {{
        use $algebra::*;
        assert_ready!(@rows Shader::$algebra();
            motor_identity() Motor::<f32>::IDENTITY;
            motor_compose(a: Motor, b: Motor) a * b;
            motor_reverse(m: Motor) m.reverse();
            motor_normalized(m: [f32; Motor::<f32>::BLADES.len()]) Motor::from_array(m).normalized();
            motor_transform_position(m: Motor, p: Position) m.transform(p);
            motor_transform_direction(m: Motor, d: Direction) m.transform(d);
            motor_transform_point(m: Motor, p: Point) m.transform(p);
            motor_transform_line(m: Motor, l: Line) m.transform(l);
            motor_exp(b: $bivector) b.exp();
            motor_log(m: Motor) m.log();
            motor_interpolate(a: Motor, b: Motor, t: f32) a.interpolate(b, t);
            motor_blend4(bones: [Motor; 4], weights: [f32; 4]) Motor::blend(&bones, &weights);
            rotor_compose(a: Rotor, b: Rotor) a * b;
            rotor_transform_direction(r: Rotor, d: Direction) r.transform(d);
            rotor_tangent(r: Rotor) r.transform(Direction::X);
            rotor_normal(r: Rotor) r.transform(Direction::$normal);
            $($more)*
        );
    }};
    (@rows $shader:expr; $($name:ident($($parameter:ident: $type:ty),*) $rust:expr;)*) => {
        let (module, mut random) = (validated(&$shader.wgsl()), Random(3));
        assert_eq!(module.functions.len(), [$(stringify!($name)),*].len());
        for _ in 0..8 {$(
            let source = &mut || Inputs::Ordinary.coefficient(random.real());
            let trial = Trial::of(source, |($($parameter,)*): ($($type,)*)| $rust);
            let (actual, _) = run(&module, stringify!($name), &trial.inputs, Arithmetic::Ieee);
            assert!(agree(&actual, &trial.outputs, 2e-5, 1.0), "{}", stringify!($name));
        )*}
    };
}

#[test]
fn the_ready_shaders_have_what_they_say() {
    assert_ready!(pga2d Point Y);
    assert_ready!(pga3d Line Z motor_transform_plane(m: Motor, p: Plane) m.transform(p););
}

/// Code that its `seed` picks, step by step. On small integers all of it is exact.
fn random_program<T: Real>(seed: u64, inputs: [T; 4]) -> ([T; 4], T::Mask) {
    let mut random = Random(seed);
    let mut pick = |count: usize| random.bits() as usize % count;
    let mut numbers = Vec::from_iter([-1, 0, 1, 2].map(T::from_i32).into_iter().chain(inputs));
    let mut masks = vec![inputs[0].less_than(inputs[1])];
    let mut tests = 0;
    for _ in 0..60 {
        // Recent values are likelier, which makes long chains that only one side of a choice needs.
        let mut recent = |count: usize| pick(count).max(pick(count));
        let [a, b] = [(); 2].map(|()| numbers[recent(numbers.len())]);
        let [m, n] = [(); 2].map(|()| masks[recent(masks.len())]);
        let limit = T::from_i32(64);
        match pick(16) {
            0 => masks.push(a.less_than(b)),
            1 => masks.push(a.at_most(-b)),
            2 => masks.push(m & !n),
            3 => masks.push(!(m | n) | m & n),
            4 | 5 => numbers.push(a + b),
            6 => numbers.push(a - b),
            7 => numbers.push((a * -b).max(-limit).min(limit)),
            8 => numbers.push(-(a - b).abs()),
            9 => numbers.push((a * T::from_i32(2)) * T::from_f64(-0.5)),
            10 if tests < 4 => {
                tests += 1;
                numbers.push(if m.any() { a + b } else { -b });
            }
            11 if tests < 4 => {
                tests += 1;
                numbers.push(if m.all() {
                    a
                } else {
                    T::select(m, a, a + a - b)
                });
            }
            12 => numbers.extend([
                T::select(m, a + b, b),
                T::select(!m, a, -(a + b + b + a + b)),
            ]),
            _ => numbers.push(T::select(m, a, b)),
        }
    }
    (
        std::array::from_fn(|i| numbers[numbers.len() - 1 - 2 * i]),
        masks[masks.len() - 1],
    )
}

pub fn random_shader(seed: u64) -> Shader {
    let mut shader = Shader::new();
    let program = |x: [Traced; 4]| random_program(seed, x);
    shader.function("tested", ["x"], program).unwrap();
    shader
}

#[test]
fn random_programs_give_exactly_what_rust_gives() {
    let count = std::env::var("SHADER_PROGRAMS").map_or(200, |count| count.parse().unwrap());
    for seed in 0..count {
        let text = random_shader(seed).wgsl();
        let (module, mut random) = (validated(&text), Random(seed));
        for _ in 0..24 {
            let inputs = random.integers().map(|x| (x / 2) as f32);
            let (actual, _) = run(&module, "tested", &inputs, Arithmetic::Ieee);
            let expected = random_program(seed, inputs).numbers();
            assert_eq!(actual, expected, "seed {seed} on {inputs:?}:\n{text}");
        }
    }
}
