//! Vertices that each follow a blend of several motors.

use super::{Level, assert_same_length};
use crate::ops::Transform;
use crate::simd::{Flat, Job};
use crate::{Element, Real};

/// The bones of each vertex, and their weights.
pub type Influences<'a, T, const J: usize> = (&'a [[u16; J]], &'a [[T; J]]);

/// Writes each vertex to `output`, moved by the weighted sum of its bones, as `normalize` leaves that.
#[inline]
#[track_caller]
pub fn skin<L: Level, T, M, X, const K: usize, const J: usize>(
    level: L,
    bones: &[M],
    influences: Influences<T, J>,
    (input, output): (&[X], &mut [X]),
    normalize: impl Fn(M) -> M + Sync,
) where
    T: Real,
    M: Element<K, Scalar = T> + Flat<Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
{
    assert_same_length(["the input", "the joints"], input.len(), influences.0.len());
    assert_same_length(
        ["the input", "the weights"],
        input.len(),
        influences.1.len(),
    );
    assert_same_length(["the input", "the output"], input.len(), output.len());
    // Checked first, so that a panic leaves the output as it was.
    if let Some(last) = influences.0.as_flattened().iter().copied().max() {
        assert!(
            usize::from(last) < bones.len(),
            "joint {last} is out of range for {} bones",
            bones.len()
        );
    }
    L::run::<T, _>(Skin::<L, T, M, X, _, K, J> {
        level,
        bones,
        influences,
        input,
        output,
        normalize,
    });
}

#[cfg_attr(not(feature = "simd"), allow(dead_code))]
struct Skin<'a, L, T, M, X, F, const K: usize, const J: usize> {
    level: L,
    bones: &'a [M],
    influences: Influences<'a, T, J>,
    input: &'a [X],
    output: &'a mut [X],
    normalize: F,
}

/// The weighted sum of one vertex's bones, each with the sign that is nearer to its heaviest one.
///
/// This is what `blend` sums, with an index for the heaviest, which lanes could not share.
#[cfg(feature = "simd")]
#[inline(always)]
fn sum<T: crate::Float, M: Element<K, Scalar = T>, const K: usize, const J: usize>(
    bones: &[[T; K]],
    joints: &[u16; J],
    weights: &[T; J],
) -> M {
    use core::array::from_fn;
    use core::hint::select_unpredictable;
    let (mut pivot, mut heaviest) = (0, -T::ONE);
    for (&joint, weight) in joints.iter().zip(weights) {
        let is_heavier = heaviest.less_than(weight.abs());
        pivot = select_unpredictable(is_heavier, joint, pivot);
        heaviest = T::select(is_heavier, weight.abs(), heaviest);
    }
    let mut total = [T::ZERO; K];
    for (&joint, &weight) in joints.iter().zip(weights) {
        let (bone, pivot) = (&bones[usize::from(joint)], &bones[usize::from(pivot)]);
        // A motor's rotation is the first half of its fields.
        let alignment = (1..K / 2).fold(bone[0] * pivot[0], |sum, i| sum + bone[i] * pivot[i]);
        let weight = T::select(alignment.less_than(T::ZERO), -weight, weight);
        total = from_fn(|field| total[field] + weight * bone[field]);
    }
    M::from_array(total)
}

impl<L: Level, T, M, X, F, const K: usize, const J: usize> Job<T> for Skin<'_, L, T, M, X, F, K, J>
where
    T: Real,
    M: Element<K, Scalar = T> + Flat<Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
    F: Fn(M) -> M + Sync,
{
    type Output = ();

    #[inline(always)]
    fn portable(self) {
        let influences = self.influences.0.iter().zip(self.influences.1);
        for (((joints, weights), &vertex), output) in influences.zip(self.input).zip(self.output) {
            let bones = joints.map(|joint| self.bones[usize::from(joint)]);
            *output =
                (self.normalize)(crate::motion::blend::mean(&bones, weights)).transform(vertex);
        }
    }

    #[cfg(feature = "simd")]
    fn native(self)
    where
        T: crate::simd::Native,
    {
        use super::split::{Items, in_pieces};
        use crate::simd::{flatten, flatten_mut};
        const BLOCK: usize = 16;
        type Slices<'a, T, const J: usize> = (
            (Items<&'a [[u16; J]]>, Items<&'a [[T; J]]>),
            (Items<&'a [T]>, Items<&'a mut [T]>),
        );

        let Self {
            level,
            influences,
            normalize,
            ..
        } = self;
        let (bones, count) = (flatten(self.bones).as_chunks().0, self.input.len());
        let vertices = (
            Items(flatten(self.input), X::LEN),
            Items(flatten_mut(self.output), X::LEN),
        );
        let slices = ((Items(influences.0, 1), Items(influences.1, 1)), vertices);
        in_pieces(
            slices,
            count,
            &|((joints, weights), (input, output)): Slices<T, J>| {
                fearless_simd::dispatch!(level.resolve(), _simd => {
                    // Three short loops overlap their iterations, where one long one would wait on each.
                    let mut motors = [M::from_array([T::ZERO; K]); BLOCK];
                    let vertices = input.0.chunks(BLOCK * X::LEN).zip(output.0.chunks_mut(BLOCK * X::LEN));
                    for ((joints, weights), (input, output)) in joints.0.chunks(BLOCK).zip(weights.0.chunks(BLOCK)).zip(vertices) {
                        let motors = &mut motors[..joints.len()];
                        for ((motor, joints), weights) in motors.iter_mut().zip(joints).zip(weights) {
                            *motor = sum::<T, M, K, J>(bones, joints, weights);
                        }
                        for motor in motors.iter_mut() {
                            *motor = normalize(*motor);
                        }
                        let vertices = input.chunks_exact(X::LEN).zip(output.chunks_exact_mut(X::LEN));
                        for (motor, (vertex, output)) in motors.iter().zip(vertices) {
                            output.copy_from_slice(motor.transform(X::from_fn(|i| vertex[i])).as_slice());
                        }
                    }
                });
            },
        );
    }
}
