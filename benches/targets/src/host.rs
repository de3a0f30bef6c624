//! Output and a clock. In WebAssembly they come from `.ci/wasm.mjs`.

#[cfg(target_arch = "wasm32")]
#[allow(unsafe_code, reason = "both take and give only numbers")]
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn put(byte: u8);
    safe fn now() -> f64;
}

pub fn print(text: &str) {
    #[cfg(target_arch = "wasm32")]
    text.bytes().for_each(|byte| put(byte));
    #[cfg(not(target_arch = "wasm32"))]
    print!("{text}");
}

/// The time since some fixed moment.
pub fn nanoseconds() -> f64 {
    #[cfg(target_arch = "wasm32")]
    return now() * 1e6;
    #[cfg(not(target_arch = "wasm32"))]
    {
        use std::{sync::LazyLock, time::Instant};
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed().as_nanos() as f64
    }
}
