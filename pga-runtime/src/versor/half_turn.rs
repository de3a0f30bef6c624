//! Finds the plane in which a versor comes nearest to a half turn.

use super::matrix::{Column, Matrix};
use super::parts::{Parts, Spread, is_negative, negated_if, noise};
use crate::norm::tolerance;
use crate::{Real, Signature};

pub struct Search<T: Real, B> {
    /// A simple bivector of square -1 that commutes with the versor, oriented as its logarithm is.
    pub plane: B,
    pub is_found: T::Mask,
    /// Whether the turn is so nearly exact that another attempt may find what this one missed.
    pub is_down_to_chance: T::Mask,
}

/// The component along basis vector `row` of the image of basis vector `column`.
fn image<T: Real>(signature: Signature, versor: &Spread<T>, row: usize, column: usize) -> T {
    let even = (0..=signature.all_vectors()).filter(|blade| blade.count_ones() & 1 == 0);
    even.fold(T::ZERO, |sum, left| {
        let middle = left ^ 1 << column;
        let right = middle ^ 1 << row;
        match (
            is_negative(signature, left, 1 << column),
            is_negative(signature, middle, right),
        ) {
            (Some(first), Some(second)) => {
                let is_reversed = right.count_ones() & 2 != 0;
                sum + negated_if(first ^ second ^ is_reversed, versor[left] * versor[right])
            }
            _ => sum,
        }
    })
}

/// Inverse iteration on the versor's matrix, which tells planes apart however near a half turn they are.
pub fn search<T: Real, E: Parts<T, N>, B: Parts<T, M>, const N: usize, const M: usize>(
    unit: E,
    attempt: usize,
) -> Search<T, B> {
    let (signature, versor) = (E::SIGNATURE, unit.spread());
    let [p, q, r] = [signature.p, signature.q, signature.r].map(|count| count as usize);
    let n = p + q;
    let dot = |a: Column<T>, b: Column<T>| {
        (0..n).fold(T::ZERO, |sum, i| sum + negated_if(i >= p, a[i] * b[i]))
    };
    let turn = Matrix::from_fn(n, |i, j| image(signature, &versor, i + r, j + r));

    // Exact half turns have no preferred planes. A turn as small as rounding error picks some.
    let error = noise(unit.weight_squared());
    let nudged = Matrix::from_fn(n, |i, j| {
        let pattern =
            T::from_f64(((i * j * (attempt + 2) + i + j + attempt) % 17) as f64 / 8.0 - 1.0625);
        let nudge = if (i < p) == (j < p) {
            negated_if(i > j, error * pattern)
        } else {
            T::ZERO
        };
        turn.at(i, j) + if i == j { T::ONE } else { nudge }
    });
    let inverse = nudged.inverse();
    let cayley = Matrix::from_fn(n, |i, j| {
        negated_if((i < p) != (j < p), inverse.at(j, i)) - inverse.at(i, j)
    });
    let size = cayley.size_squared(0).sqrt();
    let cayley = cayley.affine(T::ONE / size, T::ZERO);

    let power = (cayley * cayley).affine(-T::ONE, T::ZERO).dominant_power();
    let from = (0..n)
        .map(|j| power.column(j))
        .fold([T::ZERO; 8], |best, column| {
            let is_better = dot(best, best).abs().less_than(dot(column, column).abs());
            core::array::from_fn(|i| T::select(is_better, column[i], best[i]))
        });
    let square = dot(from, from);
    let toward = cayley.apply(from);
    let tangent = (dot(toward, toward) / square).sqrt();
    let toward = toward.map(|value| value / tangent);
    let back = cayley.apply(toward);
    let leak = (0..n).fold(T::ZERO, |leak, i| {
        leak.max((back[i] / tangent + from[i]).abs())
    });

    // The plane's ideal part is where its centre is: the offsets that turn along with it.
    let turned = turn.apply(from);
    let (versine, sine) = (
        T::ONE - dot(turned, from) / square,
        dot(turned, toward) / square,
    );
    let (mut first, mut second) = ([T::ZERO; 8], [T::ZERO; 8]);
    for i in 0..r {
        let (a, b) = (0..n).fold((T::ZERO, T::ZERO), |(a, b), j| {
            let offset = image(signature, &versor, i, j + r) / (versine * versine + sine * sine);
            (a + offset * from[j], b + offset * toward[j])
        });
        (first[i], second[i]) = (-versine * a - sine * b, sine * a - versine * b);
    }
    first[r..r + n].copy_from_slice(&from[..n]);
    second[r..r + n].copy_from_slice(&toward[..n]);
    Search {
        plane: B::gather(|blade| {
            let (i, j) = (blade.trailing_zeros() as usize, blade.ilog2() as usize);
            (second[i] * first[j] - second[j] * first[i]) / square
        }),
        is_found: T::from_f64(1.25).less_than(tangent * size)
            & leak.at_most(tolerance::<T>() * square.abs().sqrt()),
        is_down_to_chance: T::ONE.less_than(size * tolerance()),
    }
}
