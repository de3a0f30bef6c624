//! Loops, closures and iterators, against the same tokens as ordinary Rust.

// The tests are of what the lints would have written otherwise.
#![allow(clippy::all)]

use fused::{Even, Vector};
use pga_tests::Random;

use crate::twins::{assert_twins, twins};

twins! {
    (p = 2) [Even Vector] { const N: usize = 5; }

    fn ranges(xs: [f64; N]) -> [f64; 4] {
        let mut sums = [0.0; 4];
        for i in 0..N { sums[0] += xs[i] * i as f64; }
        for i in (1..=4).rev().step_by(2) { sums[1] = sums[1] * 2.0 + xs[(i + 3) % N]; }
        for i in 0..3 { for j in i..3 { if i != j { sums[2] += xs[i] * xs[j]; } } }
        let mut k = 8;
        while k > 1 { k >>= 1; sums[3] += xs[k]; }
        for _ in 3..3 { sums[3] = 0.0; }
        sums
    }

    fn arrays(mut xs: [f64; N], vs: &[Vector<f64>; 2]) -> ([f64; N], Vector<f64>) {
        let mut total = Vector::ZERO;
        for v in vs { total += *v; }
        for (i, &Vector { e1, .. }) in vs.iter().enumerate() { total.e2 += e1 * xs[i]; }
        for x in &mut xs { *x *= 2.0; }
        for (x, k) in xs.iter_mut().zip(1..4) { if *x > 0.0 { *x += k as f64; } }
        let [first, .., last] = xs;
        for pair in xs[1..].windows(2) { total.e1 += pair[0] * pair[1] - first * last; }
        (xs, total)
    }

    fn exits(xs: [f64; N]) -> [f64; 3] {
        let (mut sum, mut seen) = (0.0, 0);
        'rows: for i in 0..N {
            if xs[i] < -5.0 { continue; }
            for j in 0..i {
                if xs[j] == xs[i] { continue 'rows; }
                if xs[j] > 7.0 { break 'rows; }
                if xs[j] < 0.0 { break; }
                sum += xs[j];
                if sum > 12.0 { return [sum, -1.0, j as f64]; }
            }
            seen += 1;
        }
        [sum, seen as f64, xs.len() as f64]
    }

    fn closures(xs: [f64; N]) -> [f64; 5] {
        let mut scale = xs[0];
        let (frozen, mut calls) = (move |x: f64| x * scale, 0.0);
        scale = xs[1];
        let x = 100.0;
        let shifted = |y| x + y * scale;
        let x = 5.0;
        let mut counted = |x: f64| -> f64 {
            calls += 1.0;
            if x < 0.0 { return 0.0; }
            calls += x;
            x
        };
        let twice = |x| square(square(x));
        [frozen(x), shifted(x), counted(xs[2]) + counted(xs[3]), calls, twice(xs[4])]
    }

    fn square(x: f64) -> f64 { x * x }

    fn iterators(xs: [f64; N]) -> [f64; 9] {
        [
            xs.iter().sum(),
            xs.into_iter().map(square).product::<f64>(),
            xs.iter().copied().fold(f64::NEG_INFINITY, f64::max),
            xs.iter().zip(xs.iter().skip(1)).map(|(a, b)| a * b).take(3).sum::<f64>(),
            xs.iter().filter(|x| **x > 0.0).map(|x| x * 2.0).filter(|&x| x < 12.0).sum(),
            xs.iter().filter(|&&x| x < 0.0).count() as f64,
            (0..N).filter(|i| i % 2 == 0).map(|i| xs[i]).chain([1.0]).rev().fold(0.0, |a, x| a * 3.0 + x),
            (1..=4).sum::<i32>() as f64,
            xs.chunks(2).map(|chunk| chunk[chunk.len() - 1]).sum(),
        ]
    }

    fn tests(xs: [f64; N]) -> [bool; 3] {
        [xs.iter().all(|&x| x > -7.0), xs.iter().any(|&x| x == 3.0), xs.iter().filter(|&&x| x > 0.0).all(|&x| x > 2.0)]
    }

    fn nested(xs: [f64; N], vs: [Vector<f64>; 2]) -> ([f64; 3], bool) {
        let digits = |a: f64, x: f64| a * 3.0 + x;
        let sums = [
            vs.map(Vector::to_array).into_iter().flatten().fold(0.0, digits),
            vs.iter().filter(|v| v.e1 > 0.0).flat_map(|v| v.to_array()).fold(0.0, digits),
            (0..N).filter(|&i| xs[i] < 3.0).flat_map(|i| xs[..i].iter().copied().filter(|&x| x > 0.0)).fold(0.0, digits),
        ];
        (sums, xs.contains(&vs[0].e2))
    }

    fn by_name(vs: [Vector<f64>; 2]) -> f64 { vs.into_iter().flat_map(declared_later).sum() }

    fn declared_later(v: Vector<f64>) -> [f64; 2] { [v.e1 * v.e2, v.e2] }

    fn in_place(mut xs: [f64; N], mut vs: [Vector<f64>; 2]) -> ([f64; N], [Vector<f64>; 2]) {
        for i in 1..N { for j in 0..N - i { if xs[j] > xs[j + 1] { xs.swap(j, j + 1); } } }
        if vs[0].e1 < 0.0 { xs.reverse(); }
        if xs[2] > 0.0 { std::mem::swap(&mut xs[0], &mut vs[1].e2); } else { let v = vs[0] * xs[1]; vs.fill(v); }
        (xs, vs)
    }

    fn elements(vs: [Vector<f64>; 2], x: f64) -> (Vector<f64>, [Even<f64>; 2], [f64; 3]) {
        let powers: [f64; 3] = std::array::from_fn(|i| x.powi(i as i32 + 1));
        (vs.into_iter().sum::<Vector<f64>>().map(|c| c * x), vs.map(|v| v * vs[0]).map(Even::reverse), powers)
    }
}

#[test]
fn each_construct_is_that_of_rust() {
    let mut random = Random(9);
    for _ in 0..500 {
        let xs = random.integers().map(|x| x as f64);
        let vs = [(); 2].map(|()| Vector::from_array(random.integers().map(|x| x as f64)));
        assert_twins!(
            ranges(xs),
            arrays(xs, &vs),
            exits(xs),
            closures(xs),
            iterators(xs),
            tests(xs),
            nested(xs, vs),
            by_name(vs),
            in_place(xs, vs),
            elements(vs, xs[0])
        );
    }
}

#[test]
fn a_loop_without_a_condition_needs_no_reals() {
    assert_eq!(fused::ranges([1, 2, 3, 4, 5]), [40, 7, 11, 10]);
    assert_eq!(
        fused::elements([Vector::E1, Vector::E2], 2).1,
        [Even::ONE, Even::E12]
    );
}
