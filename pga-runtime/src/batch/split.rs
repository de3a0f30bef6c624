//! Splits long slices among threads, with the `rayon` feature.

/// Below this, waking a thread takes longer than the work.
pub const LEAST_TO_SPLIT: usize = if cfg!(feature = "rayon") {
    1 << 17
} else {
    usize::MAX
};

#[inline(always)]
pub fn is_split(count: usize) -> bool {
    (LEAST_TO_SPLIT..usize::MAX).contains(&count)
}

/// Slices that can be cut in two at one item.
pub trait Slices: Sized + Send {
    #[cfg_attr(not(feature = "rayon"), allow(dead_code))]
    fn split(self, item: usize) -> (Self, Self);
}

/// Coefficients with the number of them in each item.
pub struct Items<S>(pub S, pub usize);

impl<T: Sync> Slices for Items<&[T]> {
    fn split(self, item: usize) -> (Self, Self) {
        let (left, right) = self.0.split_at(item * self.1);
        (Self(left, self.1), Self(right, self.1))
    }
}

impl<T: Send> Slices for Items<&mut [T]> {
    fn split(self, item: usize) -> (Self, Self) {
        let (left, right) = self.0.split_at_mut(item * self.1);
        (Self(left, self.1), Self(right, self.1))
    }
}

impl<A: Slices, B: Slices> Slices for (A, B) {
    fn split(self, item: usize) -> (Self, Self) {
        let (a, b) = (self.0.split(item), self.1.split(item));
        ((a.0, b.0), (a.1, b.1))
    }
}

impl<A: Slices> Slices for Option<A> {
    fn split(self, item: usize) -> (Self, Self) {
        self.map(|slices| slices.split(item)).unzip()
    }
}

impl<T: Send, const N: usize> Slices for [&mut [T]; N] {
    fn split(mut self, item: usize) -> (Self, Self) {
        let left = self
            .each_mut()
            .map(|slice| slice.split_off_mut(..item).unwrap_or_default());
        (left, self)
    }
}

/// Calls `work` on pieces that together are the `count` items of `slices`.
///
/// Every cut is at a multiple of 64 items, so whole SIMD blocks stay whole.
#[inline]
pub fn in_pieces<S: Slices>(slices: S, count: usize, work: &(impl Fn(S) + Sync)) {
    #[cfg(feature = "rayon")]
    if is_split(count) {
        let half = (count / 2).next_multiple_of(64);
        let (left, right) = slices.split(half);
        rayon::join(
            || in_pieces(left, half, work),
            || in_pieces(right, count - half, work),
        );
        return;
    }
    let _ = count;
    work(slices);
}
