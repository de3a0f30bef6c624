//! A sample of the signatures of five to eight dimensions.

#[path = "../signatures_low/sweep/mod.rs"]
mod sweep;

// Clippy would take minutes to read the same code again for these.
#[cfg(not(clippy))]
sweep! { complete Even Odd [1 2 3 4 5]: r500(5, 0, 0) r410(4, 1, 0) r320(3, 2, 0) r221(2, 2, 1) r302(3, 0, 2) }
#[cfg(not(clippy))]
sweep! { complete Even Odd [2 3 4]: r600(6, 0, 0) r330(3, 3, 0) r312(3, 1, 2) r006(0, 0, 6) }
#[cfg(not(clippy))]
sweep! { complete Even Odd [2 4 5]: r440(4, 4, 0) }

sweep! { complete Motor Flector [1 2 3 4 5]: r401(4, 0, 1) }
sweep! { complete Motor Flector [2 3 4 5]: r601(6, 0, 1) }
sweep! { inverse_only Even Odd [1 2]: r007(0, 0, 7) }

mod r501 {
    #[pga_runtime::derive_algebra(p = 5, r = 1)]
    pub mod algebra {}
}
mod r701 {
    #[pga_runtime::derive_algebra(p = 7, r = 1)]
    pub mod algebra {}
}

mechanics! {
    mechanics_4d: r401(4, 6, Plane)
    mechanics_5d: r501(5, 10, Bivector)
    mechanics_6d: r601(6, 15, Bivector)
    mechanics_7d: r701(7, 21, Bivector)
}
