#[pga_runtime::derive_algebra(p = 2)]
pub mod pga {
    #[formula]
    pub fn itself(x: T) -> T { x * itself(x) }
    #[formula]
    pub fn ping(x: T) -> T { pong(x) }
    #[formula]
    pub fn pong(x: T) -> T { self::ping(x) }
    #[formula]
    pub fn bystander(x: T) -> T { ping(x) }
}

fn main() {}
