//! Bad input is an error that names its cause, and leaves the shader as it was.

use std::cell::Cell;

use pga_runtime::curve::{BSpline, Keyframes};
use pga_runtime::prelude::*;
use pga_runtime::shader::{Function, Shader, Traced};
use pga_runtime::{Error, pga2d, pga3d};

use crate::machine::validated;
use crate::methods::space;

type T = Traced;

/// The error of adding a function to a shader that has one, `first`, of a `Motor`.
#[track_caller]
fn refusal<Form, const N: usize>(
    name: &str,
    parameters: [&str; N],
    function: impl Function<Form, N>,
) -> Error {
    let mut shader = Shader::new();
    shader
        .function("first", ["m"], |m: pga3d::Motor<T>| m.s)
        .unwrap();
    let before = shader.wgsl();
    let error = shader.function(name, parameters, function).unwrap_err();
    assert_eq!(shader.wgsl(), before);
    shader.function("after", ["x"], |x: T| x.sqrt()).unwrap();
    validated(&shader.wgsl());
    error
}

#[track_caller]
fn assert_refused<Form>(function: impl Function<Form, 1>, cause: &str) {
    let message = refusal("f", ["x"], function).to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn a_curve_checks_the_inputs_that_are_constants() {
    use pga3d::Motor;
    let through = |times: [T; 2], poses| Keyframes::new(&times, poses).unwrap().at(T::ONE);
    assert_refused(
        |poses: &'static [Motor<T>; 2]| through([T::ONE, T::ZERO], poses),
        "Unordered",
    );
    assert_refused(|t: T| through([T::ZERO, t], &[Motor::ZERO; 2]), "Zero");
    let near = |step: T, pose: Motor<T>| BSpline::new(T::ZERO, step, &[pose; 4]).unwrap().at(step);
    assert_refused(|pose: Motor<T>| near(T::ZERO, pose), "NotPositive");
    assert_refused(|step: T| near(step, Motor::ZERO), "Zero");
}

#[test]
fn a_name_is_only_ever_an_identifier() {
    let long = "x".repeat(256);
    for name in [
        "",
        "_",
        "2d",
        "a b",
        "a__b",
        "__a",
        "é",
        "x\n",
        "f() {} fn g",
        "a/*",
        "r#x",
        &long,
    ] {
        for error in [
            refusal(name, ["x"], |x: T| x),
            refusal("f", [name], |x: T| x),
        ] {
            assert_eq!(
                error,
                Error::InvalidName {
                    name: name.to_owned().leak()
                }
            );
        }
    }
}

#[test]
fn reserved_names_are_refused() {
    let glsl = [
        "float",
        "in",
        "out",
        "half",
        "sample",
        "vec3",
        "gl_Position",
        "sampler2DShadow",
    ];
    let called = ["select", "f32", "bitcast"];
    for &name in naga::keywords::wgsl::RESERVED
        .iter()
        .chain(&glsl)
        .chain(&called)
    {
        for error in [
            refusal(name, ["x"], |x: T| x),
            refusal("f", [name], |x: T| x),
        ] {
            assert_eq!(error, Error::ReservedName { name });
            assert!(error.to_string().contains(&format!("`{name}` is reserved")));
        }
    }
}

/// A function of such a name would hide the built-in one from the rest of the user's shader.
#[test]
fn only_a_parameter_may_have_the_name_of_a_built_in_function() {
    for name in [
        "distance",
        "normalize",
        "step",
        "inverse",
        "main",
        "floor",
        "sqrt",
        "min",
    ] {
        assert_eq!(refusal(name, ["x"], |x: T| x), Error::ReservedName { name });
        let mut shader = Shader::new();
        shader
            .function("f", [name], |x: T| pga3d::Direction::new(x, x, x).length())
            .unwrap();
        validated(&shader.wgsl());
        let is_called = ["sqrt", "min"].contains(&name);
        assert_eq!(
            shader.wgsl().contains(&format!("f({name}: f32)")),
            !is_called
        );
    }
}

#[test]
fn repeated_names_are_refused() {
    let repeated = |name| Error::RepeatedName { name };
    assert_eq!(refusal("first", [], || T::ONE), repeated("first"));
    assert_eq!(refusal("f", ["x", "x"], |x: T, _: T| x), repeated("x"));
    assert_eq!(refusal("Motor", ["x"], |x: T| x), repeated("Motor"));
    assert_eq!(
        refusal("Line", ["l"], |l: pga3d::Line<T>| l),
        repeated("Line")
    );
    assert_eq!(
        refusal("f", ["Line"], |l: pga3d::Line<T>| l),
        repeated("Line")
    );

    let mut shader = Shader::new();
    shader.function("Plane", [], || T::ONE).unwrap();
    let later = shader.function("f", ["p"], |p: pga3d::Plane<T>| p.e0);
    assert_eq!(later, Err(repeated("Plane")));
}

#[test]
fn two_algebras_cannot_share_a_name_even_with_the_same_fields() {
    let clash = Error::TypeClash { name: "Motor" };
    assert_eq!(refusal("f", ["m"], |m: pga2d::Motor<T>| m), clash);
    assert_eq!(refusal("f", ["m"], |m: space::Motor<T>| m), clash);
    let within = refusal("f", ["l"], |l: pga2d::Line<T>| (l, pga3d::Line::<T>::E12));
    assert_eq!(within, Error::TypeClash { name: "Line" });
}

#[test]
fn an_empty_array_is_refused() {
    assert_refused(
        |x: T| (x, [x; 0]),
        "array in the signature of a shader function is empty",
    );
}

#[test]
fn a_value_that_is_kept_is_refused_wherever_it_goes() {
    let mut kept = T::ZERO;
    let keep = |x: T| {
        kept = x * x;
        x
    };
    Shader::new().function("f", ["x"], keep).unwrap();
    let (outside, cause) = (kept + 1.0, "kept from another function");
    for stale in [kept, outside] {
        assert_refused(|_: T| -stale, cause);
        assert_refused(|x: T| x + stale * 0.0, cause);
        assert_refused(
            |x: T| if stale.less_than(T::ONE).any() { x } else { -x },
            cause,
        );
    }
    assert!(kept.to_f64().is_nan());
}

#[test]
fn a_constant_serves_anywhere() {
    let turn = pga3d::Motor::rotation(pga3d::Line::E12, T::from_f64(1.0));
    assert_eq!(turn.s.to_f64(), f64::from(0.5_f64.cos() as f32));
    let moved = |p: pga3d::Position<T>| turn.transform(p);
    assert_eq!(Shader::new().function("f", ["p"], moved), Ok(()));
}

#[test]
fn a_value_on_another_thread_is_refused() {
    fn elsewhere<R: Send>(work: impl FnOnce() -> R + Send) -> R {
        std::thread::scope(|scope| scope.spawn(work).join().unwrap())
    }
    assert_refused(|x: T| elsewhere(|| x * x), "another thread");
    assert_refused(
        |x: T| T::from_f64(elsewhere(|| x.to_f64())),
        "another thread",
    );
    assert_refused(
        |x: T| elsewhere(|| x.less_than(T::ONE).any()),
        "another thread",
    );
}

#[test]
fn one_function_may_be_traced_within_another() {
    let outer = |x: T| {
        let square = x * x;
        assert_eq!(Shader::new().function("g", ["y"], |y: T| y.exp()), Ok(()));
        assert_refused(|y: T| y + x, "kept from another function");
        square + x
    };
    let mut shader = Shader::new();
    shader.function("f", ["x"], outer).unwrap();
    assert!(shader.wgsl().contains("return x * x + x;"));
}

#[test]
fn a_traced_value_has_no_number() {
    assert_refused(|x: T| x * x.to_f64() as f32, "`to_f64`");
    assert_refused(
        |x: T| T::from_i32(x.display().to_string().len() as i32),
        "prints",
    );
    let endless = |mut x: T| loop {
        x *= 0.5;
        if x.to_f64() < 1e-3 {
            break x;
        }
    };
    assert_refused(endless, "`to_f64`");
}

#[test]
fn a_trace_has_a_limit() {
    assert_refused(
        |x: T| (0..u64::MAX).fold(x, |x, _| x.sqrt()),
        "limit is 250,000",
    );
    let until_small = |mut x: T| {
        while T::ONE.less_than(x).any() {
            x = x.sqrt() - 0.5;
        }
        x
    };
    assert_refused(until_small, "limit is 200 tests");
    let is_negative = |x: &T| x.less_than(T::ZERO).any();
    let mut shader = Shader::new();
    let every_path = |x: [T; 64]| T::from_i32(x.into_iter().filter(is_negative).count() as i32);
    let error = shader.function("f", ["x"], every_path).unwrap_err();
    assert!(matches!(error, Error::TraceTooLarge { .. }), "{error}");
}

#[test]
fn a_long_chain_within_the_limit_is_written() {
    let chain = |x: T| (0..20_000).fold(x + 1.0, |y, _| T::select(x.less_than(y), y * y - x, x));
    let mut shader = Shader::new();
    shader.function("f", ["x"], chain).unwrap();
    assert_eq!(shader.wgsl().matches(" * ").count(), 20_000);
}

#[test]
fn a_function_with_state_or_a_panic_is_refused() {
    let runs = Cell::new(0.0);
    let drifting = |x: T| {
        runs.set(runs.get() + 1.0);
        x.less_than(T::from_f64(runs.get())).any()
    };
    assert_refused(drifting, "did not do the same each time");
    let hopeful = |x: T| {
        pga3d::Direction::new(x, x, x)
            .try_normalized()
            .expect("no length")
    };
    assert_refused(hopeful, "panics for some input: no length");
}
