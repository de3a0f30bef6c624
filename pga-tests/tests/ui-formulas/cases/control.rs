#![allow(dead_code)]

#[pga_runtime::derive_algebra(p = 2, r = 1)]
pub mod pga {
    #[formula]
    pub fn not_a_condition(a: T) -> T { if a { a } else { -a } }
    #[formula]
    pub fn unordered(a: Line, b: Line) -> bool { a < b }
    #[formula]
    pub fn no_else(a: T) -> T { if a > 0.0 { a } }
    #[formula]
    pub fn unlike_branches(a: Line, p: Point) -> T { let x = if a.e1 > 0.0 { a } else { p }; x.norm() }
    #[formula]
    pub fn truth_times(a: T) -> T { (a > 0.0) * a }
    #[formula]
    pub fn matched(a: T) -> T { match a > 0.0 { true => a, false => -a } }
    #[formula]
    pub fn endless(mut a: T) -> T { loop { a *= 2.0; } }
    #[formula]
    pub fn unknown_turns(mut a: T) -> T { while a < 1.0 { a *= 2.0; } a }
    #[formula]
    pub fn unknown_end(mut a: T) -> T { for _ in 0..crate::STEPS { a *= 2.0; } a }
    #[formula]
    pub fn open_end(mut a: T) -> T { for _ in 0.. { a *= 2.0; } a }
    #[formula]
    pub fn too_many_turns(a: T) -> T { for _ in 0..1_000_000 {} a }
    #[formula]
    pub fn past_the_end(a: [T; 3]) -> T { (0..4).map(|i| a[i]).sum() }
    #[formula]
    pub fn chosen_index(a: [T; 2]) -> T { a[if a[0] < a[1] { 0 } else { 1 }] }
    #[formula]
    pub fn halved_count(a: [T; 2]) -> T { (a.iter().filter(|x| **x > 0.0).count() / 2) as f32 }
    #[formula]
    pub fn filtered_places(a: [T; 2]) -> T { a.iter().filter(|x| **x > 0.0).take(1).sum() }
    #[formula]
    pub fn lazy_effect(a: [T; 2]) -> T { let mut k = 0.0; a.iter().map(|x| { k += x; k }).sum() }
    #[formula]
    pub fn unknown_adapter(a: [T; 2]) -> T { a.iter().reduce(f32::max) }
    #[formula]
    pub fn closure_arguments(a: [T; 2]) -> [T; 2] { a.map(|x, y| x * y) }
    #[formula]
    pub fn unknown_length(a: T) -> T { core::array::from_fn(|_| a)[0] }
    #[formula]
    pub fn fallible(a: Line) -> Line { a.try_normalized().unwrap() }
    #[formula]
    pub fn wrong_argument(a: Position, l: Line) -> Position { a.lerp(l, 0.5) }
    #[formula]
    pub fn varying_power(a: T) -> T { a.powi(a) }
    #[formula]
    pub fn inner_function(a: T) -> T { fn one() -> f32 { 1.0 } a }
}

const STEPS: usize = 3;

fn main() {}
