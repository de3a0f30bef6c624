#![forbid(unsafe_code)]

#[pga_runtime::derive_algebra(p = 2)]
pub mod pga {
    #[blades(e1, e2)]
    #[repr(packed(8))]
    pub struct Packed;

    #[blades(e1, e2)]
    #[cfg_attr(all(), repr(align(2)))]
    pub struct Aligned;
}

fn main() {}
