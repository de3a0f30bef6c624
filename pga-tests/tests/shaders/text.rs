//! What the text looks like, and what it costs.

use pga_runtime::pga3d::{Direction, Line, Motor, Position};
use pga_runtime::prelude::*;
use pga_runtime::shader::{Function, Shader, Traced, TracedMask};

use crate::machine::{Arithmetic, Counts, run, validated};

type T = Traced;

#[track_caller]
fn shader<Form, const N: usize>(parameters: [&str; N], function: impl Function<Form, N>) -> Shader {
    let mut shader = Shader::new();
    shader.function("f", parameters, function).unwrap();
    validated(&shader.wgsl());
    shader
}

fn counts(shader: &Shader, name: &str, inputs: &[f32]) -> Counts {
    run(&validated(&shader.wgsl()), name, inputs, Arithmetic::Ieee).1
}

fn screw(angle: f32) -> [f32; 8] {
    Motor::screw(Line::E12 + Line::E23 + Line::E02, angle, 0.5).to_array()
}

#[test]
fn a_small_function_reads_as_a_person_would_write_it() {
    let function = |d: Direction<T>, limit: T| {
        let squared = d.length_squared();
        d * T::select(
            squared.at_most(limit * limit),
            T::ONE,
            limit / squared.sqrt(),
        )
    };
    let shader = shader(["d", "limit"], function);
    let wgsl = "\
struct Direction {
    e032: f32,
    e013: f32,
    e021: f32,
}

fn f(d: Direction, limit: f32) -> Direction {
    var result: Direction;
    let sum_1 = d.e032 * d.e032 + d.e013 * d.e013 + d.e021 * d.e021;
    var choice_2: f32;
    if sum_1 <= limit * limit {
        choice_2 = 1.0;
    } else {
        choice_2 = limit / sqrt(sum_1);
    }
    result.e032 = d.e032 * choice_2;
    result.e013 = d.e013 * choice_2;
    result.e021 = d.e021 * choice_2;
    return result;
}
";
    assert_eq!(shader.wgsl(), wgsl);
    assert!(
        shader
            .glsl()
            .contains("Direction f(Direction d, float limit) {\n")
    );
}

#[test]
fn constants_fold_and_dead_code_goes() {
    let function = |x: T, y: T| {
        let _unused = y.exp();
        let six = T::from_i32(36).sqrt() + T::ZERO * y;
        T::select(six.less_than(T::ONE), y, -(-x * T::ONE) * six * 0.5 - 0.0)
    };
    let expected = "fn f(x: f32, y: f32) -> f32 {\n    return x * 3.0;\n}\n";
    assert_eq!(shader(["x", "y"], function).wgsl(), expected);
}

#[test]
fn the_products_keep_their_counts() {
    let shader = Shader::pga3d();
    for (name, inputs, multiplications, additions) in [
        ("motor_transform_position", 11, 21, 18),
        ("motor_compose", 16, 48, 40),
    ] {
        let expected = Counts {
            multiplications,
            additions,
            others: 0,
        };
        assert_eq!(counts(&shader, name, &vec![0.5; inputs]), expected);
    }
}

#[test]
fn a_call_that_is_repeated_is_made_once() {
    let once = shader(["m", "t"], |m: Motor<T>, t: T| m.powf(t));
    let twice = shader(["m", "t"], |m: Motor<T>, t: T| [m.powf(t), m.powf(t)]);
    let inputs = [&screw(1.0)[..], &[0.3]].concat();
    assert_eq!(counts(&twice, "f", &inputs), counts(&once, "f", &inputs));
}

#[test]
fn the_manual_has_the_cost_of_each_usual_path() {
    let module = validated(&Shader::pga3d().wgsl());
    let [a, b] = [0.3, 3.0].map(screw);
    let cost = |name, inputs: &[&[f32]]| {
        run(&module, name, &inputs.concat(), Arithmetic::Ieee)
            .1
            .total()
    };
    let [between, beyond] = [0.4, 1.5].map(|t| cost("motor_interpolate", &[&a, &b, &[t]]));
    let costs = [
        cost("motor_compose", &[&a, &b]),
        cost("motor_transform_position", &[&a, &[1.0; 3]]),
        cost("motor_normalized", &[&a]),
        cost("motor_exp", &[&[0.5; 6]]),
        cost("motor_log", &[&a]),
        cost("motor_blend4", &[&a, &b, &a, &b, &[0.25; 4]]),
    ];
    let row = String::from_iter(costs.map(|cost| format!("| {cost} ")));
    let row = format!("{row}| {between}, or {beyond} to extrapolate |");
    assert!(
        include_str!("../../../docs/shaders.md").contains(&row),
        "the manual lacks {row}"
    );
}

#[test]
fn the_rare_paths_of_two_methods_cost_the_usual_path_nothing() {
    let function = |d: Direction<T>| (d * d.length()).normalized() + d.normalized();
    let apart = shader(["d"], |d: Direction<T>| d.normalized());
    let [one, three] = [apart, shader(["d"], function)].map(|x| counts(&x, "f", &[1.0, 2.0, 3.0]));
    // A dot product, a root and three quotients.
    assert_eq!(one.total(), 9);
    assert!(three.total() <= 9 + 9 + 1 + 3 + 3, "{three:?}");
}

#[test]
fn work_is_shared_after_a_branch_in_rust_too() {
    let waves = |x: T, weights: [T; 8]| -> T {
        let heavy = (0..20).fold(x, |x, _| (x * x + 1.0).ln());
        let wave =
            |weight: T| T::select(T::ZERO.less_than(weight), (heavy * weight).sin(), T::ZERO);
        weights.map(wave).into_iter().sum()
    };
    let plain = shader(["x", "weights"], waves);
    let after_a_test = shader(["x", "weights"], |x: T, weights: [T; 8]| {
        if x.less_than(T::ZERO).any() {
            1.0 - x
        } else {
            waves(x, weights)
        }
    });
    assert_eq!(
        counts(&after_a_test, "f", &[1.0; 9]),
        counts(&plain, "f", &[1.0; 9])
    );
    assert_eq!(counts(&after_a_test, "f", &[-1.0; 9]).total(), 1);
}

#[test]
fn a_maximum_that_may_hide_a_nan_stays() {
    let text = shader(["x"], |x: T| x.sqrt().max(T::ZERO)).wgsl();
    assert!(text.contains("max(sqrt(x), 0.0)"), "{text}");
}

#[test]
fn a_chain_of_methods_grows_with_its_length() {
    let measures = |length: usize| {
        let chain =
            |a: Motor<T>, b: Motor<T>, t: T| (0..length).fold(a, |a, _| a.interpolate(b, t));
        let shader = shader(["a", "b", "t"], chain);
        let inputs = [&screw(0.3)[..], &screw(2.0), &[0.4]].concat();
        [
            shader.wgsl().lines().count(),
            counts(&shader, "f", &inputs).total(),
        ]
    };
    let (one, four) = (measures(1), measures(4));
    assert!(
        four[0] <= 4 * one[0] && four[1] <= 4 * one[1],
        "{four:?} against {one:?}"
    );
}

#[test]
fn shortcuts_that_are_written_for_lanes_leave_one_path() {
    let step = |x: T| {
        let is_large = T::ONE.less_than(x);
        if is_large.any() {
            T::select(is_large, x.ln(), x) + 0.5
        } else {
            x + 0.5
        }
    };
    let text = shader(["x"], |x: T| (0..10).fold(x, |x, _| step(x))).wgsl();
    assert_eq!(text.matches("log(").count(), 10);
}

#[test]
fn what_has_no_literal_is_made_of_bits() {
    let function = |x: T| {
        let [huge, lost] = [f64::INFINITY, f64::NAN].map(T::from_f64);
        let largest = T::from(f32::MAX);
        [
            -huge,
            lost,
            x / 0.0,
            x.min(huge),
            T::select(x.less_than(huge), largest, x),
        ]
    };
    let module = validated(&shader(["x"], function).wgsl());
    let (results, _) = run(&module, "f", &[2.0], Arithmetic::Ieee);
    let expected = [-f32::INFINITY, f32::NAN, f32::INFINITY, 2.0, f32::MAX];
    assert_eq!(format!("{results:?}"), format!("{expected:?}"));
}

#[test]
fn any_shape_is_a_parameter_or_a_result() {
    let function =
        |pair: (Position<T>, [[T; 2]; 3]), given: &[T; 2], on: bool, mask: TracedMask| {
            let chosen = if on { pair.1[2][0] } else { given[1] };
            (chosen, [(pair.0, !mask)], on)
        };
    let text = shader(["pair", "given", "on", "mask"], function).wgsl();
    let signature = "fn f(pair: Tuple2_Position_Array3_Array2_f32, given: array<f32, 2>, on: bool, mask: bool) \
        -> Tuple3_f32_Array1_Tuple2_Position_bool_bool {";
    assert!(text.contains(signature), "{text}");
    let numbers = Vec::from_iter((1..=11_u8).map(f32::from));
    for (on, chosen) in [(1.0, 8.0), (0.0, 11.0)] {
        let inputs = [&numbers[..], &[on, on]].concat();
        let (results, _) = run(&validated(&text), "f", &inputs, Arithmetic::Ieee);
        assert_eq!(results, [chosen, 1.0, 2.0, 3.0, 1.0 - on, on]);
    }
}

#[test]
fn its_own_names_give_way_to_the_users() {
    let function = |a: T, b: T, c: T| [(a + b) * (a + b), c * f32::NAN];
    let text = shader(["result", "sum_2", "undefined"], function).wgsl();
    let (results, _) = run(&validated(&text), "f", &[1.0, 2.0, 3.0], Arithmetic::Ieee);
    assert!(results[0] == 9.0 && results[1].is_nan(), "{text}");
}

#[test]
fn every_thread_writes_the_same_text() {
    let texts = || [Shader::pga2d(), Shader::pga3d()].map(|shader| shader.wgsl() + &shader.glsl());
    let expected = texts();
    std::thread::scope(|scope| {
        for thread in [(); 4].map(|()| scope.spawn(texts)) {
            assert_eq!(thread.join().unwrap(), expected);
        }
    });
}
