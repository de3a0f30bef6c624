#[pga_runtime::derive_algebra(p = 3)]
pub mod pga {
    #[formula]
    pub fn nested(x: T) -> T {
        ((((((((((((((((((((((((((((((((
        x))))))))))))))))))))))))))))))))
    }
    #[formula]
    pub fn tuples(x: T) -> T {
        let x = (x, x, x, x);
        let x = (x, x, x, x);
        let x = (x, x, x, x);
        let x = (x, x, x, x);
        1
    }
    #[formula]
    pub fn array(x: [T; 4000000000]) -> T { x[0] }
    #[formula]
    pub fn tree0(a: Even, b: Even) -> Even { a * b }
    #[formula]
    pub fn tree1(a: Even, b: Even) -> Even { tree0(tree0(tree0(tree0(a, b), b), b), b) }
    #[formula]
    pub fn tree2(a: Even, b: Even) -> Even { tree1(tree1(tree1(tree1(a, b), b), b), b) }
    #[formula]
    pub fn tree3(a: Even, b: Even) -> Even { tree2(tree2(tree2(tree2(a, b), b), b), b) }
    #[formula]
    pub fn tree4(a: Even, b: Even) -> Even { tree3(tree3(tree3(tree3(a, b), b), b), b) }
    #[formula]
    pub fn tree5(a: Even, b: Even) -> Even { tree4(tree4(tree4(tree4(a, b), b), b), b) }
    #[formula]
    pub fn tree6(a: Even, b: Even) -> Even { tree5(tree5(tree5(tree5(a, b), b), b), b) }
    #[formula]
    pub fn tree7(a: Even, b: Even) -> Even { tree6(tree6(tree6(tree6(a, b), b), b), b) }
    #[formula]
    pub fn tree8(a: Even, b: Even) -> Even { tree7(tree7(tree7(tree7(a, b), b), b), b) }
    #[formula]
    pub fn deep0(x: T) -> T { x }
    #[formula]
    pub fn deep1(x: T) -> T { deep0(x) }
    #[formula]
    pub fn deep2(x: T) -> T { deep1(x) }
    #[formula]
    pub fn deep3(x: T) -> T { deep2(x) }
    #[formula]
    pub fn deep4(x: T) -> T { deep3(x) }
    #[formula]
    pub fn deep5(x: T) -> T { deep4(x) }
    #[formula]
    pub fn deep6(x: T) -> T { deep5(x) }
    #[formula]
    pub fn deep7(x: T) -> T { deep6(x) }
    #[formula]
    pub fn deep8(x: T) -> T { deep7(x) }
    #[formula]
    pub fn deep9(x: T) -> T { deep8(x) }
    #[formula]
    pub fn deep10(x: T) -> T { deep9(x) }
    #[formula]
    pub fn deep11(x: T) -> T { deep10(x) }
    #[formula]
    pub fn deep12(x: T) -> T { deep11(x) }
    #[formula]
    pub fn deep13(x: T) -> T { deep12(x) }
    #[formula]
    pub fn deep14(x: T) -> T { deep13(x) }
    #[formula]
    pub fn deep15(x: T) -> T { deep14(x) }
    #[formula]
    pub fn deep16(x: T) -> T { deep15(x) }
    #[formula]
    pub fn deep17(x: T) -> T { deep16(x) }
    #[formula]
    pub fn deep18(x: T) -> T { deep17(x) }
    #[formula]
    pub fn deep19(x: T) -> T { deep18(x) }
    #[formula]
    pub fn deep20(x: T) -> T { deep19(x) }
    #[formula]
    pub fn deep21(x: T) -> T { deep20(x) }
    #[formula]
    pub fn deep22(x: T) -> T { deep21(x) }
    #[formula]
    pub fn deep23(x: T) -> T { deep22(x) }
    #[formula]
    pub fn deep24(x: T) -> T { deep23(x) }
    #[formula]
    pub fn deep25(x: T) -> T { deep24(x) }
    #[formula]
    pub fn deep26(x: T) -> T { deep25(x) }
    #[formula]
    pub fn deep27(x: T) -> T { deep26(x) }
    #[formula]
    pub fn deep28(x: T) -> T { deep27(x) }
    #[formula]
    pub fn deep29(x: T) -> T { deep28(x) }
    #[formula]
    pub fn deep30(x: T) -> T { deep29(x) }
    #[formula]
    pub fn deep31(x: T) -> T { deep30(x) }
    #[formula]
    pub fn deep32(x: T) -> T { deep31(x) }
    #[formula]
    pub fn deep33(x: T) -> T { deep32(x) }
}

fn main() {}
