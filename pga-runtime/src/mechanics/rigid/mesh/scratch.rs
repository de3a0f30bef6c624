//! Working memory that needs no allocator.

/// Lends `work` the `wanted` number of blanks. Without `std` it gets no more than `ON_STACK`.
// Not inlined, so that only a call which needs the stack takes it.
#[inline(never)]
pub fn with_scratch<const ON_STACK: usize, X: Copy, R>(
    wanted: usize,
    blank: X,
    work: impl FnOnce(&mut [X]) -> R,
) -> R {
    #[cfg(feature = "std")]
    if wanted > ON_STACK {
        return work(&mut std::vec![blank; wanted]);
    }
    work(&mut [blank; ON_STACK][..wanted.min(ON_STACK)])
}
