//! Vertices that each follow a blend of several motors.

use super::{Level, assert_same_length};
use crate::element::Element;
use crate::element::ops::Transform;
use crate::element::parts::Parts;
use crate::scalar::range::rescaling_factor;
use crate::scalar::tolerance::is_zero;
use crate::scalar::{Mask, Real};
use crate::simd::{Flat, Job};
use crate::vector::{largest, scaled};
use crate::versor::blend::mean;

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
    assert_joints_in_range(influences, bones.len());
    L::run::<T, _>(Skin::<L, T, M, X, _, K, J> {
        level,
        bones,
        influences,
        input,
        output,
        normalize,
    });
}

/// Exporters pad with any joint at weight 0, so only the others must name a bone.
#[inline]
#[track_caller]
fn assert_joints_in_range<T: Real, const J: usize>(
    (joints, weights): Influences<T, J>,
    len: usize,
) {
    let (joints, weights) = (joints.as_flattened(), weights.as_flattened());
    let Ok(len) = u16::try_from(len) else { return };
    if joints.iter().copied().max().is_none_or(|last| last < len) {
        return;
    }
    let is_fault = |(&joint, &weight): (&u16, &T)| (joint >= len) & !is_zero(weight).all();
    let influences = || joints.iter().zip(weights);
    // A fold runs in SIMD, where a search would not.
    if influences().fold(false, |any, influence| any | is_fault(influence))
        && let Some((joint, _)) = influences().find(|&influence| is_fault(influence))
    {
        panic!("joint {joint} is out of range for {len} bones, and its weight is not 0");
    }
}

/// The bones that one vertex names, with the identity for a joint that is out of range.
#[inline(always)]
fn gathered<T: Real, M: Element<K, Scalar = T>, const K: usize, const J: usize>(
    bone: impl Fn(usize) -> Option<M>,
    joints: &[u16; J],
) -> [M; J] {
    joints.map(|joint| bone(usize::from(joint)).unwrap_or(M::constant(T::ONE)))
}

/// The mean of one vertex's bones, at weights of any size. With no weight it is the identity.
#[cold]
fn careful_mean<T: Real, M: Element<K, Scalar = T>, const K: usize, const J: usize>(
    mut bones: [M; J],
    weights: &[T; J],
) -> M {
    let identity = M::constant(T::ONE);
    for (bone, &weight) in bones.iter_mut().zip(weights) {
        // A finite bone stays, since a weight of 0 may have a derivative.
        *bone = identity.or_else(is_zero(weight) & !bone.finite(), *bone);
    }
    let heaviest = largest(weights);
    let weights = scaled(*weights, rescaling_factor(heaviest));
    identity.or_else(is_zero(heaviest), mean(&bones, &weights))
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
fn sum<T: crate::scalar::Float, M: Element<K, Scalar = T>, const K: usize, const J: usize>(
    bones: &[[T; K]],
    joints: &[u16; J],
    weights: &[T; J],
) -> M {
    use core::array::from_fn;
    use core::hint::select_unpredictable;
    let Some(last) = bones.len().checked_sub(1) else {
        return M::constant(T::ZERO);
    };
    // A joint that is out of range has weight 0, so any bone can stand in for it.
    let bone = |joint| &bones[usize::from(joint).min(last)];
    let (mut pivot, mut heaviest) = (0, -T::ONE);
    for (&joint, weight) in joints.iter().zip(weights) {
        let is_heavier = heaviest.less_than(weight.abs());
        pivot = select_unpredictable(is_heavier, joint, pivot);
        heaviest = T::select(is_heavier, weight.abs(), heaviest);
    }
    let mut total = [T::ZERO; K];
    for (&joint, &weight) in joints.iter().zip(weights) {
        let (bone, pivot) = (bone(joint), bone(pivot));
        // A motor's rotation is the first half of its fields.
        let alignment = (1..K / 2).fold(bone[0] * pivot[0], |sum, i| {
            bone[i].multiply_add(pivot[i], sum)
        });
        let weight = T::select(alignment.less_than(T::ZERO), -weight, weight);
        total = from_fn(|field| weight.multiply_add(bone[field], total[field]));
    }
    M::from_array(total)
}

/// Whether the results of `sum` are finite, and come from weights that can be used as they are.
#[cfg(feature = "simd")]
#[inline(always)]
fn are_sound<T: crate::scalar::Float, M: Element<K, Scalar = T>, const K: usize, const J: usize>(
    sums: &[M],
    weights: &[[T; J]],
) -> bool {
    let is_moderate = |weights: &[T; J]| {
        let total = weights.iter().copied().reduce(T::add).unwrap_or(T::ZERO);
        crate::scalar::range::is_moderate(total * total)
    };
    let total = sums
        .iter()
        .fold(M::constant(T::ZERO), |total, &sum| total.plus(sum, T::ONE));
    weights
        .iter()
        .fold(total.finite(), |all, weights| all & is_moderate(weights))
}

/// Takes each sum that is not sound again, with care.
#[cfg(feature = "simd")]
#[cold]
fn mend<T: crate::scalar::Float, M: Element<K, Scalar = T>, const K: usize, const J: usize>(
    sums: &mut [M],
    bones: &[[T; K]],
    (joints, weights): Influences<T, J>,
) {
    for ((sum, joints), weights) in sums.iter_mut().zip(joints).zip(weights) {
        if !are_sound(&[*sum], &[*weights]) {
            let bone = |joint| bones.get(joint).copied().map(M::from_array);
            *sum = careful_mean(gathered(bone, joints), weights);
        }
    }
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
            let bones = || gathered(|joint| self.bones.get(joint).copied(), joints);
            let mut motor = (self.normalize)(mean(&bones(), weights));
            // Any coefficient that is not finite spoils the sum.
            if !motor
                .folded(T::ZERO, |sum, _, value| sum + value)
                .is_finite()
                .all()
            {
                motor = (self.normalize)(careful_mean(bones(), weights));
            }
            *output = motor.transform(vertex);
        }
    }

    #[cfg(feature = "simd")]
    fn native(self)
    where
        T: crate::simd::Native,
    {
        use super::split::{Items, in_pieces};
        use crate::simd::{flatten, flatten_mut};
        const BLOCK: usize = 32;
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
        let (bones, count) = (flatten(self.bones).as_chunks::<K>().0, self.input.len());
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
                        if !are_sound(motors, weights) {
                            mend(motors, bones, (joints, weights));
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
