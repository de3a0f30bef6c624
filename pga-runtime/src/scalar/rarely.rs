//! Keeps the code for rare input out of the way of the usual path.

/// The result of `work`, which is compiled out of line.
///
/// Give it a `move` closure. The operands are then copied only when it runs, and the result only
/// after that, so that the usual path keeps both in registers.
#[inline(always)]
pub fn rarely<R>(work: impl FnOnce() -> R) -> R {
    out_of_line((work, 0)).0
}

/// Without the spare bytes, the compiler would skip those copies, and keep the originals in memory.
#[cold]
#[inline(never)]
fn out_of_line<R>((work, _): (impl FnOnce() -> R, u8)) -> (R, u8) {
    (work(), 0)
}
