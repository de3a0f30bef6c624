#[pga_runtime::derive_algebra(p = 2, r = 1)]
pub mod pga {
    #[blades(e1, e2, e1)]
    pub struct Repeated;
    #[blades(e12, e21)]
    pub struct Reoriented;
    #[blades(e1, e3, e11, x)]
    pub struct Unknown;
    #[blades(1, e12)]
    pub struct Number;
    #[blades()]
    pub struct Empty;
    #[blades(e1)]
    pub struct Fields { pub e1: f32 }
    #[blades(e1)]
    pub enum NotAStruct {}
    #[blades(e1)]
    pub struct Line;
    #[blades(e1)]
    pub struct T;
    #[blades(e1)]
    #[repr(align(16))]
    pub struct Padded;

    #[formula]
    pub fn quiet(a: Line) -> Unknown { a }
}

fn main() {
    let _ = pga::Repeated { e1: 1.0, e2: 2.0 };
}
