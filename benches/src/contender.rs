//! The loops that are timed. Every library runs in the same ones.

use std::hint::black_box;

/// One library's way to do a row's work.
pub struct Contender {
    /// The library and the types that it uses.
    pub name: &'static str,
    /// Does the work once.
    pub run: Box<dyn FnMut()>,
    /// The first results, in terms that all contenders share. Empty for a baseline such as `memcpy`.
    pub answers: Vec<f64>,
}

/// The most numbers that are compared: those of 256 points.
const CHECKED: usize = 3 * 256;

impl Contender {
    /// Runs `work` on `state` each time, and reads the answers after the first.
    pub(crate) fn new<S: 'static>(
        name: &'static str,
        mut state: S,
        work: impl Fn(&mut S) + 'static,
        read: impl FnOnce(&S) -> Vec<f64>,
    ) -> Self {
        work(&mut state);
        let answers = read(&state);
        Self {
            name,
            answers,
            run: Box::new(move || work(black_box(&mut state))),
        }
    }

    /// `f` on each pair in turn, with no vectorising across pairs, as in ordinary code.
    pub(crate) fn single<
        A: Copy + 'static,
        B: Copy + 'static,
        C: Copy + Default + 'static,
        R: IntoIterator<Item = f64>,
    >(
        name: &'static str,
        operands: (Vec<A>, Vec<B>),
        f: impl Fn(A, B) -> C + 'static,
        read: impl Fn(C) -> R,
    ) -> Self {
        let apart = move |a, b| {
            black_box(());
            f(a, b)
        };
        Self::looped(name, operands, apart, read)
    }

    /// `f` on each pair, in a loop that the compiler may vectorise.
    pub(crate) fn looped<
        A: Copy + 'static,
        B: Copy + 'static,
        C: Copy + Default + 'static,
        R: IntoIterator<Item = f64>,
    >(
        name: &'static str,
        (a, b): (Vec<A>, Vec<B>),
        f: impl Fn(A, B) -> C + 'static,
        read: impl Fn(C) -> R,
    ) -> Self {
        let output = vec![C::default(); a.len()];
        let work = move |(a, b, output): &mut (Vec<A>, Vec<B>, Vec<C>)| each_pair(a, b, output, &f);
        Self::new(name, (a, b, output), work, |state| answers(&state.2, read))
    }

    /// The product of all the operands, where each step waits for the one before.
    pub(crate) fn chain<A: Copy + 'static, const N: usize>(
        name: &'static str,
        operands: Vec<A>,
        f: impl Fn(A, A) -> A + 'static,
        read: impl Fn(A) -> [f64; N],
    ) -> Self {
        let work = move |(product, operands): &mut (A, Vec<A>)| {
            *product = operands[1..]
                .iter()
                .fold(operands[0], |product, &next| f(product, next));
        };
        Self::new(name, (operands[0], operands), work, |state| {
            read(state.0).into()
        })
    }

    /// `f` from one slice to another.
    pub(crate) fn slices<A: Copy + 'static, const N: usize>(
        name: &'static str,
        input: Vec<A>,
        f: impl Fn(&[A], &mut [A]) + 'static,
        read: impl Fn(A) -> [f64; N],
    ) -> Self {
        let work = move |(input, output): &mut (Vec<A>, Vec<A>)| f(input, output);
        Self::new(name, (input.clone(), input), work, |state| {
            answers(&state.1, read)
        })
    }
}

/// A function of its own, so that the compiler knows that the slices do not overlap.
#[inline(never)]
fn each_pair<A: Copy, B: Copy, C>(a: &[A], b: &[B], output: &mut [C], f: &impl Fn(A, B) -> C) {
    // Zipping a slice of `()` would add a test to each round.
    let (a, b) = (&a[..output.len()], &b[..output.len()]);
    for (i, output) in output.iter_mut().enumerate() {
        *output = f(a[i], b[i]);
    }
}

#[inline(never)]
pub(crate) fn answers<C: Copy, R: IntoIterator<Item = f64>>(
    results: &[C],
    read: impl Fn(C) -> R,
) -> Vec<f64> {
    results
        .iter()
        .flat_map(|&result| read(result))
        .take(CHECKED)
        .collect()
}
