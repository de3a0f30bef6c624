//! The weight of a multivector as a complex matrix, of at most 16 rows.
//!
//! Each basis vector is a tensor product of Pauli matrices, so each blade has one entry in
//! each column. Inverting the matrix costs less than one dense product, and loses only the
//! digits that its condition number takes. Determinant formulas lose that many several times.

use crate::element::parts::Parts;
use crate::element::{Blade, Signature};
use crate::scalar::Real;
use crate::scalar::shorthand::negated_if;
use crate::vector::elimination::{Complex, Entry, solve};

/// The matrix whose column `c` has `i^turns (-1)^|c & signs|` in row `c ^ shift`.
#[derive(Clone, Copy)]
struct Pauli {
    shift: usize,
    signs: usize,
    turns: u32,
}

impl Pauli {
    const IDENTITY: Self = Self {
        shift: 0,
        signs: 0,
        turns: 0,
    };

    const fn times(self, rhs: Self) -> Self {
        Self {
            shift: self.shift ^ rhs.shift,
            signs: self.signs ^ rhs.signs,
            turns: self.turns + rhs.turns + 2 * (self.signs & rhs.shift).count_ones(),
        }
    }

    /// The matrix of a vector, counted from the first that is not null.
    const fn of_vector(signature: Signature, index: u32) -> Self {
        let bit = 1 << (index / 2);
        let turns = (index >= signature.p) as u32;
        if bit == rows(signature) {
            Self {
                shift: 0,
                signs: bit - 1,
                turns,
            }
        } else if index & 1 == 0 {
            Self {
                shift: bit,
                signs: bit - 1,
                turns,
            }
        } else {
            Self {
                shift: bit,
                signs: 2 * bit - 1,
                turns: turns + 1,
            }
        }
    }

    /// The matrix of each blade, with its null vectors left out.
    const fn of_blades<const N: usize>(signature: Signature, blades: &[Blade; N]) -> [Self; N] {
        let mut matrices = [Self::IDENTITY; N];
        let mut field = 0;
        while field < N {
            matrices[field].turns = 2 * blades[field].flipped as u32;
            let mut index = 0;
            while index < signature.p + signature.q {
                if blades[field].vectors >> (index + signature.r) & 1 == 1 {
                    matrices[field] = matrices[field].times(Self::of_vector(signature, index));
                }
                index += 1;
            }
            field += 1;
        }
        matrices
    }

    /// The place of a column's entry among `n` rows of `n`, and whether it is negative.
    #[inline]
    fn entry(self, n: usize, column: usize) -> (usize, bool) {
        let minus_signs = self.turns / 2 + (column & self.signs).count_ones();
        ((column ^ self.shift) * n + column, minus_signs & 1 == 1)
    }

    #[inline]
    fn is_imaginary(self) -> bool {
        self.turns & 1 == 1
    }
}

/// An odd last vector needs no more rows if the pseudoscalar can stand for `i`.
const fn rows(signature: Signature) -> usize {
    let count = signature.p + signature.q;
    let pseudoscalar_is_imaginary = (count / 2 + signature.q) & 1 == 1;
    1 << if pseudoscalar_is_imaginary {
        count / 2
    } else {
        count.div_ceil(2)
    }
}

/// The inverse of the weight of `x`, which must be a type with every blade, and the sum
/// of the squares of its coefficients.
///
/// That sum comes from the matrix, since the huge inverse of a singular one can lie outside
/// the real algebra, and then is lost on the way back.
#[inline]
pub fn inverse_of_weight<T: Real, X: Parts<T, N>, const N: usize>(x: X) -> (X, T) {
    let n = const { rows(X::SIGNATURE) };
    let paulis = const { &Pauli::of_blades(X::SIGNATURE, &X::FIELDS) };
    let mut storage = [[[Complex {
        re: T::ZERO,
        im: T::ZERO,
    }; N]; 2]; 2];
    let [matrix, inverse] = storage.each_mut().map(|half| half.as_flattened_mut());
    let weight = || (0..N).filter(|&field| X::is_weight(X::blades()[field]));
    let values = x.to_array();
    for column in 0..n {
        inverse[column * n + column].re = T::ONE;
        for field in weight() {
            let (place, is_negative) = paulis[field].entry(n, column);
            let Complex { re, im } = &mut matrix[place];
            let part = if paulis[field].is_imaginary() { im } else { re };
            *part = *part + negated_if(is_negative, values[field]);
        }
    }
    solve::<T, Complex<T>>(n, matrix, inverse);
    // The blades' matrices are orthogonal, so each coefficient is a projection.
    let mut sums = [T::ZERO; N];
    for field in weight() {
        for column in 0..n {
            let (place, is_negative) = paulis[field].entry(n, column);
            let Complex { re, im } = inverse[place];
            let part = if paulis[field].is_imaginary() { im } else { re };
            sums[field] = sums[field] + negated_if(is_negative, part);
        }
    }
    let size = inverse[..n * n]
        .iter()
        .fold(T::ZERO, |sum, &entry| sum + Entry::<T>::size(entry));
    let per_row = T::from_f64(1.0 / n as f64);
    (X::from_array(sums).scaled(per_row), size * per_row)
}
