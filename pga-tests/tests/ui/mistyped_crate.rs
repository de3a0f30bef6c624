#[pga_runtime::derive_algebra(p = 3, r = 1, crate = pga_runtim)]
pub mod pga {
    #[blades(e1, e2)]
    pub struct Spoke;

    #[formula]
    pub fn moved(m: Motor, p: Position) -> Position {
        if p.x() > 0.0 { m.transform(p) } else { p }
    }
}

fn main() {
    let _ = pga::moved(pga::Motor::IDENTITY, pga::Position::new(1.0, 2.0, 3.0)).coords();
}
