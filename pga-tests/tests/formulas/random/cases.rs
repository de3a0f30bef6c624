// Written by `generate.rs`; see `mod.rs`.
cases! {
    space(p = 3, r = 1) Plane {
        fn f0(#[unit] a: Motor, b: Rotor, c: IdealLine) -> (Motor, Motor) { let x = c.right_contraction(a).grade::<2>(); let y = (!(c * b)); let x = ((x.involute() * (y * c)) * x.involute().reverse()); (((!b).commutator(Line::<T>::E31) + T::from_i32(2)), ((y ^ c) * b)) }
        fn f1(a: Plane, b: Pseudoscalar) -> (Plane, Direction) { ((-a).grade::<1>().grade::<1>(), (b * a).conjugate()) }
        fn f2(a: Point, #[unit] b: Motor, c: Translator) -> (Rotor, Plane) { let x = ((c + T::from_i32(2)) >> DualNumber::<T>::E0123); ((x * b).involute().undual(), (a.involute() * x.involute())) }
        fn f3(a: Direction, #[unit] b: Motor) -> (Direction, Multivector) { let x = ((a & a) * b); let y = ((!a) | b); (((b * a).right_contraction(Line::<T>::E03) - a), ((!b) + y.grade::<3>())) }
        fn f4(a: Position, b: Rotor) -> (Multivector, T) { let x = (b * a).involute(); let y = (a >> a).involute(); let x = (!(x - b)); ((!(y & x).reverse()), y.reverse().e013) }
        fn f5(a: Motor, #[unit] b: Motor, c: Flector) -> (Motor, Flector) { let x = (c >> DualNumber::<T>::E0123).left_contraction(b); let y = (-(a * x)); let x = x.reverse().s; ((((!b) & IdealLine::<T>::E02) + c.right_contraction(c)), (((c * a) * c.reverse()) ^ c)) }
        fn f6(a: Motor, b: Translator, c: Pseudoscalar) -> (Motor, Motor) { let x = (b.left_contraction(a) & c); ((-((x * a) * x.reverse()).conjugate()), (c * x).conjugate()) }
        fn f7(#[unit] a: Motor, #[unit] b: Motor) -> (Motor, Motor) { let x = ((b.transform(a) * (a >> a)) * b.transform(a).reverse()); let y = x.reverse().conjugate(); let x = (b * a).left_contraction(b); ((x.undual().left_contraction(b.left_contraction(x)) & x), ((x * a) * x.reverse()).conjugate()) }
        fn f8(a: IdealLine, b: DualNumber, c: IdealLine) -> (Motor, IdealLine) { let x = (b + c).left_contraction((c + c)); let y = ((c | b) + Line::<T>::E12); let x = (b | b).right_contraction((c + y)); (((a * y) * (y & c)).reverse(), ((y * y) & x.conjugate())) }
        fn f9(a: Translator, b: IdealLine, #[unit] c: Motor) -> (Motor, Pseudoscalar) { let x = (-(b * a)); let y = a.polar().grade::<4>(); let x = (c.grade::<2>() >> ((c * b) * c.reverse())); ((c.involute() * (b - x)).conjugate(), (((-a) * a.polar()) * (-a).reverse())) }
        fn f10(a: Position, b: Direction, c: Direction) -> (T, Multivector) { (a.undual().grade::<1>().e2, ((a * c) + c)) }
        fn f11(a: DualNumber, b: Pseudoscalar) -> (T, DualNumber) { let x = ((a * a) ^ (a | a)); (((x * x) - b).grade::<0>(), (((a * x) * a.reverse()) * (-x))) }
        fn f12(a: DualNumber) -> (T, DualNumber) { let x = (a | a).left_contraction(a.involute()); let y = (a * a).grade::<4>(); ((a.undual() - (a | x)).grade::<0>(), (a * x).reverse()) }
        fn f13(a: Translator) -> (T, Motor) { let x = ((a * a) * a.reverse()).right_contraction(a.conjugate()); let y = (-a).polar(); ((!y).involute().reverse(), (((a * x) * a.reverse()) ^ (a + y))) }
        fn f14(a: Plane, b: Point, c: Motor) -> (Line, T) { let x = ((b >> a) - Plane::<T>::E1); (((c * a).conjugate() >> (a | b).grade::<2>()), (c + T::from_i32(5)).e01) }
        fn f15(a: Pseudoscalar) -> (Pseudoscalar, Pseudoscalar) { let x = ((-a) & a.involute()); (a.reverse().grade::<4>().conjugate(), (a.involute() & x)) }
        fn f16(a: Direction, b: Direction, c: Point) -> (Direction, Point) { let x = a.commutator(c).reverse(); let y = (x + c).grade::<3>(); let x = (c.involute() >> a); (((a * y).reverse() * c), y.grade::<3>().grade::<3>()) }
        fn f17(a: Motor, #[unit] b: Motor) -> (Motor, Motor) { let x = (b.left_contraction(a) + T::from_i32(3)); let y = ((x * x) >> (a ^ b)); let x = (b.grade::<2>() + ((x * b) * x.reverse())); ((((x | b) - x) + y.involute().grade::<4>()), b.involute().reverse()) }
        fn f18(a: Motor, b: Rotor, c: IdealLine) -> (Motor, Flector) { let x = a.commutator(a).e03; let y = ((b * b) * b.reverse()).commutator(b); let x = a.commutator(a).reverse(); ((((y ^ c) - T::from_i32(4)) * (y + a)), (b.grade::<2>() * Direction::<T>::E021)) }
        fn f19(a: Line) -> (Line, IdealLine) { let x = ((a * a) * a.right_contraction(a)); let y = x.undual().polar(); (x.left_contraction(a).left_contraction(x.involute()).undual(), (a * Pseudoscalar::<T>::E0123).reverse()) }
        fn f20(#[unit] a: Motor, #[unit] b: Motor) -> (Motor, Direction) { ((((b * b) * b.reverse()) - a.conjugate()).right_contraction(b), (b * Direction::<T>::E021).commutator(a)) }
        fn f21(a: Flector, b: Pseudoscalar) -> (Motor, T) { let x = ((a.grade::<3>() * b.e0123) * a.grade::<3>().reverse()); let y = ((a * b) - a); let x = b.conjugate().grade::<4>(); (((a & x) * (y >> Point::<T>::E123)).polar(), (!(x & b))) }
        fn f22(a: Motor, b: Multivector) -> (Multivector, Multivector) { (((a >> b).polar() * b.conjugate()), (-(b | b))) }
        fn f23(a: Pseudoscalar, b: Point, c: Pseudoscalar) -> (Plane, Pseudoscalar) { ((-b.conjugate().commutator(c)), ((a & b) * (a * b))) }
        fn f24(a: Direction) -> (Direction, Plane) { ((-a.undual().undual()), (!a).grade::<1>()) }
        fn f25(a: Motor, b: DualNumber, c: Point) -> (Direction, Motor) { let x = ((a * c) & (b >> c)); let y = x.right_contraction(Motor::<T>::E12).right_contraction((c >> c)); (((a.left_contraction(a) * c.commutator(Line::<T>::E02)) * a.left_contraction(a).reverse()).conjugate(), x.involute().conjugate()) }
        fn f26(a: Rotor, b: DualNumber, c: Pseudoscalar) -> (Multivector, Motor) { let x = c.right_contraction(Line::<T>::E23).reverse(); let y = (-(-x)); ((y.grade::<2>().grade::<2>() - Plane::<T>::E0), ((a & c) * (c & x))) }
        fn f27(a: Plane, b: Pseudoscalar, #[unit] c: Motor) -> (T, Motor) { (((!c) & (c ^ b)).e02, ((c.grade::<2>() * c.polar()) * c.grade::<2>().reverse())) }
        fn f28(a: Flector) -> (Flector, T) { let x = (((a >> a) * (a & a)) * (a >> a).reverse()); let y = x.undual().reverse(); ((a.undual().polar() - y.involute()), a.reverse().e013) }
        fn f29(a: Position, b: Plane) -> (Direction, Motor) { ((((((a + b) * (a * a)) * (a + b).reverse()) * (!a).polar()) * (((a + b) * (a * a)) * (a + b).reverse()).reverse()), (a * b).conjugate()) }
        fn f30(a: Point, #[unit] b: Motor) -> (T, Line) { let x = (b ^ b).grade::<2>(); let y = b.involute().undual(); (((y.left_contraction(x) * b.commutator(Plane::<T>::E2)) * y.left_contraction(x).reverse()).e013, (((y & Direction::<T>::E032) * y.grade::<2>()) * (y & Direction::<T>::E032).reverse())) }
        fn f31(a: IdealLine, b: Pseudoscalar, #[unit] c: Motor) -> (Rotor, Motor) { let x = (c.transform(c) * T::from_i32(3)); let y = (!c).commutator((x >> a)); let x = a.involute().right_contraction(c); ((!(x.grade::<2>() + (b * T::from_i32(2)))), (x.grade::<2>() * c)) }
        fn f32(a: Line, b: IdealLine, c: Flector) -> (Multivector, Flector) { let x = (c >> c).grade::<1>(); (((b * a).undual() + c), (a.undual() * (c * b))) }
        fn f33(a: Line, #[unit] b: Motor, #[unit] c: Motor) -> (Motor, Pseudoscalar) { let x = (c + a).undual(); ((((a & x) >> a) | (a + b).left_contraction((c + c))), (x * x).grade::<4>()) }
        fn f34(#[unit] a: Motor) -> (Line, Motor) { let x = (a * a).reverse(); let y = (!(a >> a)); let x = (x * T::from_i32(5)).polar(); (y.involute().commutator(a).involute(), ((x * y) ^ a)) }
        fn f35(a: Flector, b: Pseudoscalar, c: Direction) -> (Pseudoscalar, Plane) { let x = c.grade::<3>().grade::<3>(); let y = (b.reverse() - x); let x = (!x).polar(); (((x + a).involute() ^ x), ((a - c) & Motor::<T>::E31)) }
        fn f36(a: DualNumber, #[unit] b: Motor) -> (DualNumber, Motor) { let x = ((b | b) * b); let y = (a.left_contraction(Direction::<T>::E021) - x); (((b - a).right_contraction((x + T::from_i32(3))) >> a), (y.polar() - DualNumber::<T>::E0123)) }
        fn f37(#[unit] a: Motor, b: Motor) -> (Motor, Line) { let x = (-(a >> a)); let y = (((x * b) * x.reverse()) - T::from_i32(3)); let x = (((b * y) * b.reverse()) - x.grade::<2>()); (((-(a >> y)) & a), (((a >> b) * b.grade::<2>()) * (a >> b).reverse())) }
        fn f38(a: Line, b: Multivector, c: Point) -> (T, Multivector) { (((((c - c) * (a * a)) * (c - c).reverse()) - c.e123), ((b * a) * b.reverse()).left_contraction(b)) }
        fn f39(a: Translator, #[unit] b: Motor, c: Point) -> (Line, Flector) { let x = (c.involute() ^ ((b * b) * b.reverse())); let y = ((b * c) * b.reverse()).right_contraction(a.undual()); ((b.right_contraction(b) * T::from_i32(4)).grade::<2>(), (b.undual() * (x + c))) }
    }
}
cases! {
    plane(p = 2, r = 1) Line {
        fn f0(#[unit] a: Motor, #[unit] b: Motor, c: Rotor) -> (Motor, Motor) { let x = (b.conjugate() >> (b ^ c)); let y = ((b * b) * b.reverse()).right_contraction(x); (((a * b) | b).right_contraction(b), ((b - x) | a)) }
        fn f1(a: Multivector, b: Position, c: Position) -> (Multivector, Position) { let x = (c ^ a).left_contraction(b); ((((x + x) | (a | a)) ^ ((a * c) * a.reverse())), ((c.conjugate() * ((b * b) * b.reverse())) * c.conjugate().reverse())) }
        fn f2(#[unit] a: Motor) -> (Motor, Motor) { ((((a * a) + a) - a), (a * T::from_i32(5)).left_contraction(a)) }
        fn f3(a: Pseudoscalar, #[unit] b: Motor, c: Translator) -> (Multivector, Line) { let x = (b.grade::<2>() * (b * a)); let y = (!b.transform(b)); (((x ^ y) - (b * c)).left_contraction((c + a)), b.grade::<2>().polar()) }
        fn f4(a: Multivector, b: Rotor, c: Translator) -> (Multivector, Multivector) { let x = (((b * b) * (b & c)) * (b * b).reverse()); ((((a + T::from_i32(2)) - c.right_contraction(a)) ^ b), (((-a) * x.commutator(a)) * (-a).reverse())) }
        fn f5(#[unit] a: Motor) -> (T, Motor) { let x = (((a + a) * a.right_contraction(a)) * (a + a).reverse()); (((a * x).reverse() * (x * a)), (-x).conjugate()) }
        fn f6(a: Pseudoscalar, b: Pseudoscalar, #[unit] c: Motor) -> (Point, Flector) { ((-(-c)).grade::<2>(), a.grade::<3>().right_contraction(c)) }
        fn f7(a: Multivector, b: Position, c: Point) -> (T, Line) { let x = (((b * c) * b.reverse()) >> (b >> c)); ((-b.grade::<2>()).e12, ((-x) | Pseudoscalar::<T>::E012)) }
        fn f8(a: Point, b: Line, #[unit] c: Motor) -> (Multivector, Line) { ((((b * b) | Rotor::<T>::E12) + b), a.grade::<2>().right_contraction((-b))) }
        fn f9(a: Point, b: Line) -> (Line, Direction) { let x = (a.conjugate() * (a >> b)); (((x * x) * b).conjugate(), (x.right_contraction(b) * T::from_i32(3))) }
        fn f10(a: Pseudoscalar, #[unit] b: Motor) -> (Flector, T) { (b.transform(Multivector::<T>::E012).right_contraction(b).conjugate(), (a ^ b).e012) }
        fn f11(a: DualNumber) -> (Pseudoscalar, T) { let x = (a.undual() & (a * a)); ((((x - a) * a) >> Pseudoscalar::<T>::E012), (a * a).grade::<0>()) }
        fn f12(a: Point, b: Translator, #[unit] c: Motor) -> (Motor, Point) { let x = (a.commutator(b) + c); let y = (((c * a) * c.reverse()) >> (b | x)); ((((a * T::from_i32(5)).grade::<2>() * ((a * x) | c)) * (a * T::from_i32(5)).grade::<2>().reverse()), x.left_contraction(a).grade::<2>()) }
        fn f13(#[unit] a: Motor, #[unit] b: Motor) -> (T, Motor) { let x = ((a + b) * ((b * b) * b.reverse())); let y = (x * b).conjugate(); (((b | y) * b).e20, (-(x * b))) }
        fn f14(a: Point, b: Motor, #[unit] c: Motor) -> (T, Point) { let x = ((c >> a) & c); let y = ((c | x) - Flector::<T>::E0); let x = (-(a + b)); ((b.reverse() >> x.involute()).e01, (a.reverse() ^ c)) }
        fn f15(a: Line, b: Position, #[unit] c: Motor) -> (Direction, T) { let x = (c - c).polar(); let y = (-(a * T::from_i32(2))); ((a.grade::<1>() + y).polar(), (c ^ c).s) }
        fn f16(#[unit] a: Motor, b: Direction, c: Translator) -> (T, Direction) { let x = ((!a) * a); ((!(x * a)).e12, (b.grade::<2>() * c)) }
        fn f17(a: Position, b: Pseudoscalar, c: Line) -> (Point, T) { let x = (c.conjugate() >> (a * c)); let y = ((-b) * c.conjugate()); (((a.grade::<2>() * (c * T::from_i32(4))) >> Point::<T>::E12), (x >> b).e012) }
        fn f18(a: Motor, #[unit] b: Motor, c: Multivector) -> (Multivector, Multivector) { let x = ((c * c) * (-b)); ((((b + x) >> b) - c.grade::<1>()), (-b.commutator(x))) }
        fn f19(a: Rotor, b: Motor, c: Motor) -> (Motor, Flector) { let x = (a.right_contraction(c) - a); let y = ((a.left_contraction(b) * (x * T::from_i32(5))) * a.left_contraction(b).reverse()); let x = (b.grade::<2>() * a); ((((b - a) * (a + a)) ^ x), ((b * c) * b.reverse()).undual()) }
    }
}
cases! {
    spacetime(p = 1, q = 3) Vector {
        fn f0(#[unit] a: Even, b: Multivector, c: Pseudoscalar) -> (Multivector, T) { let x = c.right_contraction(a).grade::<2>(); let y = (!(c * b)); let x = x.left_contraction(b).left_contraction(a); (((((c * b) * c.reverse()) * c.right_contraction(y)) * ((c * b) * c.reverse()).reverse()).commutator(a), (c * T::from_i32(5)).left_contraction(((a * y) * a.reverse()))) }
        fn f1(#[unit] a: Even, b: Odd, c: Bivector) -> (Odd, Trivector) { let x = ((c | a) * a); let y = (b ^ c).conjugate(); ((((b >> b) - y) * (c - Pseudoscalar::<T>::E1234)), b.grade::<3>().grade::<3>()) }
        fn f2(a: Trivector, b: Even, c: Vector) -> (Bivector, Trivector) { let x = ((b * b) | (a * a)); let y = (a.involute() * (x * a)); let x = y.right_contraction(Trivector::<T>::E123).reverse(); (y.reverse().grade::<2>().grade::<2>(), ((a + b) >> c.polar())) }
        fn f3(a: Vector, b: Trivector, c: Trivector) -> (Trivector, Multivector) { let x = ((b * Pseudoscalar::<T>::E1234) ^ b); let y = (((a * x) * a.reverse()) - c.undual()); (((a.commutator(b).grade::<4>() * ((c - b) * T::from_i32(2))) * a.commutator(b).grade::<4>().reverse()), ((y * x) + c)) }
        fn f4(a: Multivector) -> (Multivector, Multivector) { let x = (!((a * a) * a.reverse())); let y = ((a * T::from_i32(2)) ^ Bivector::<T>::E13); (((y.right_contraction(x) * Trivector::<T>::E123) - Bivector::<T>::E13), ((a * x) * a.reverse()).right_contraction((-x))) }
        fn f5(#[unit] a: Even, b: Pseudoscalar, c: Odd) -> (Even, Even) { let x = (((a >> a) * b.grade::<4>()) * (a >> a).reverse()); let y = (a + b).grade::<2>(); let x = (((c * c) * c.reverse()) * (!y)); ((((y >> a).undual() * ((c >> Even::<T>::E13) * y)) * (y >> a).undual().reverse()), (a.transform(a) + b)) }
        fn f6(a: Multivector, b: Odd, c: Even) -> (Multivector, Multivector) { let x = ((a >> c) * a); let y = ((b & a) - b); let x = a.grade::<1>().commutator(a); ((((a * x) * a.reverse()).involute() + (y + y)), b.left_contraction(y).undual()) }
        fn f7(a: Even, #[unit] b: Even) -> (Even, Even) { let x = a.right_contraction(a).conjugate(); (((a.grade::<2>() | a) * ((b * b) * b.reverse())), ((b ^ x) * (b * a))) }
        fn f8(#[unit] a: Even, b: Bivector, c: Bivector) -> (Vector, Bivector) { ((((a.reverse() * (b * a)) * a.reverse().reverse()) >> (b & Odd::<T>::E123)), ((b * b) * b.reverse()).reverse()) }
        fn f9(a: Pseudoscalar, b: Pseudoscalar, c: Bivector) -> (T, Bivector) { let x = (!((c * c) * c.reverse())); (x.involute().commutator(Trivector::<T>::E124).e234, (c >> c).grade::<2>()) }
    }
}
