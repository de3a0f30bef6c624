//! Distances, angles and projections, all read from the grades of one geometric product.
//!
//! Two flats have at most two principal angles. The product of the unit flats has the product
//! of their cosines as its lowest grade, and that of their sines four grades up. In hyperbolic
//! space a distance is an imaginary angle.

use core::ops::Mul;

use crate::element::parts::Parts;
use crate::scalar::Real;
use crate::scalar::shorthand::{half, sign};
use crate::scalar::tolerance::noise;
use crate::vector::moderating_factor;
use crate::versor::logarithm::angle_over_sine;

/// How two flats lie to each other.
pub struct Separation<T> {
    /// The length of their shortest common normal.
    pub distance: T,
    /// The turn about that normal from one to the other.
    pub angle: T,
}

/// The norm of a flat, or NaN if it does not pass through the space.
#[inline]
fn norm<T: Real, X: Parts<T, N>, const N: usize>(x: X) -> T {
    let square = x.signed_weight_squared();
    let is_inside = half(half(noise(x.weight_squared()))).less_than(square);
    T::select(is_inside, square, T::from_f64(f64::NAN)).sqrt()
}

/// The multiple of norm 1, or NaN if `x` does not pass through the space.
#[inline]
pub fn unit<T: Real, X: Parts<T, N>, const N: usize>(x: X) -> X {
    let x = x.moderated();
    x.over(norm(x))
}

#[inline]
fn asinh<T: Real>(sinh: T) -> T {
    sinh * angle_over_sine((T::ONE + sinh * sinh).sqrt())
}

/// `a * b.reverse()` for flats of one grade, which keeps the digits of what parts near ones.
#[inline]
pub fn product_of_like<T, A, B, All, const N: usize, const M: usize, const K: usize>(
    a: A,
    b: B,
    product: impl Fn(A, B) -> All,
) -> All
where
    T: Real,
    A: Parts<T, N>,
    B: Parts<T, M>,
    All: Parts<T, K>,
{
    let whole = product(a, b.reversed());
    // A flat adds only a scalar to its own product, and the gap between near ones is exact.
    let side = sign(whole.scalar() * a.signed_weight_squared());
    let gap = b.plus(a.cast(), -side);
    let is_near = gap.weight_squared().less_than(b.weight_squared());
    let sines = product(a, gap.reversed()).or_else(is_near, whole);
    sines
        .only(|blade| blade.grade() > 0)
        .plus_scalar(whole.scalar())
}

/// The distance and the angle between two flats, given their geometric product.
#[inline]
pub fn separation<T, A, B, All, const N: usize, const M: usize, const K: usize>(
    a: A,
    b: B,
    product: impl Fn(A, B) -> All,
) -> Separation<T>
where
    T: Real,
    A: Parts<T, N>,
    B: Parts<T, M>,
    All: Parts<T, K> + Mul<Output = All>,
{
    let (a, b) = (a.moderated(), b.moderated());
    let grades = [A::blades()[0].grade(), B::blades()[0].grade()];
    let lowest = grades[0].abs_diff(grades[1]);
    let whole = if lowest == 0 {
        product_of_like(a, b, product)
    } else {
        product(a, b.reversed())
    };
    let whole = whole.over(norm(a) * norm(b));
    let [cosines, mixed] = [0, 2].map(|step| whole.of_grade(lowest + step).signed_weight_squared());
    let cosine = if lowest == 0 {
        whole.scalar()
    } else {
        cosines.abs().sqrt()
    };

    if A::SIGNATURE.q > 0 {
        let [first, second] = if grades == [2, 2] && A::SIGNATURE.p == 3 {
            squared_sines_of_hyperbolic_lines(whole)
        } else {
            [mixed, T::ZERO]
        };
        let sinh = first.min(second).abs().sqrt();
        let sine = first.max(second).abs().sqrt();
        let angle = (sine * (T::ONE + sinh * sinh).sqrt()).atan2(cosine);
        return Separation {
            distance: asinh(sinh),
            angle,
        };
    }
    let angle = mixed.sqrt().atan2(cosine);
    if grades.contains(&(A::SIGNATURE.p - 1)) {
        Separation {
            distance: mixed.sqrt().atan2(cosine.abs()),
            angle,
        }
    } else if grades == [2, 2] {
        of_elliptic_lines(whole)
    } else {
        // A hyperplane meets every line. The product carries NaN over from bad input.
        Separation {
            distance: angle * T::ZERO,
            angle,
        }
    }
}

/// The roots of a quadratic: the square of the angle's sine, and minus that of the distance's sinh.
#[inline]
fn squared_sines_of_hyperbolic_lines<
    T: Real,
    All: Parts<T, K> + Mul<Output = All>,
    const K: usize,
>(
    whole: All,
) -> [T; 2] {
    // Near parallel, the pseudoscalar is mostly rounding error, but the bivector implies it.
    let (cosine, bivector) = (whole.scalar(), whole.of_grade(2));
    let implied = (bivector * bivector).over(cosine + cosine);
    let product = implied
        .or_else(T::from_f64(0.5).less_than(cosine.abs()), whole)
        .square_of_grade(4);
    let sum = bivector.signed_weight_squared() + product + product;
    let first = half(sum + sign(sum) * (sum * sum - product * T::from_i32(4)).sqrt());
    [
        first,
        T::select(first.abs().at_most(T::ZERO), T::ZERO, product / first),
    ]
}

/// The quadratic has a double root for Clifford parallels, so this reads the sum and the
/// difference of the angles from the self-dual and anti-self-dual halves.
#[inline]
fn of_elliptic_lines<T: Real, All: Parts<T, K> + Mul<Output = All>, const K: usize>(
    whole: All,
) -> Separation<T> {
    let polar = whole * All::basis(All::SIGNATURE.all_vectors());
    let [plus, minus] = [T::ONE, -T::ONE].map(|side| {
        let quaternion = whole.plus(polar, side);
        half(quaternion.of_grade(2).weight_squared())
            .sqrt()
            .atan2(quaternion.scalar())
    });
    Separation {
        distance: half(plus - minus).abs(),
        angle: half(plus + minus),
    }
}

/// The distance from a hyperplane to a point, given their geometric product.
#[inline]
pub fn signed_distance<T, A, B, All, const N: usize, const K: usize>(
    hyperplane: A,
    point: B,
    product: impl Fn(A, B) -> All,
) -> T
where
    T: Real,
    A: Parts<T, N>,
    B: Parts<T, N>,
    All: Parts<T, K>,
{
    let whole = product(unit(hyperplane), unit(point));
    let sine = whole.to_array()[K - 1] * sign(point.to_array()[0]);
    if A::SIGNATURE.q > 0 {
        asinh(sine)
    } else {
        sine.atan2(whole.of_grade(A::SIGNATURE.p - 2).weight_squared().sqrt())
    }
}

/// `(x | target) / target`, with the norm of `x`, given their geometric product.
#[inline]
pub fn projection<T, A, B, All, const N: usize, const M: usize, const K: usize>(
    x: A,
    target: B,
    product: impl Fn(A, B) -> All,
) -> A
where
    T: Real,
    A: Parts<T, N>,
    B: Parts<T, M>,
    All: Parts<T, K> + Mul<Output = All>,
{
    let (factor, target) = (moderating_factor(x.to_array()), unit(target));
    let x = x.scaled(factor);
    let inner =
        product(x, target).of_grade(A::blades()[0].grade().abs_diff(B::blades()[0].grade()));
    let rounding = noise((x.weight_squared() * target.weight_squared()).sqrt());
    let image: A = (inner * target.reversed().cast::<All, K>()).cast();
    let image = image.moderated();
    image
        .scaled(norm(x) / norm(image))
        .over(factor)
        .provided(rounding.less_than(inner.weight_squared().sqrt()))
}
