//! `exp` and `log` between bivectors and motors, and the roots, powers and paths that follow.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_exponential {
    (2) => {
        $crate::__pga_exponential! { @motor
            exp(bivector, series) { bivector * series.sinc + series.cos }
            log(motor, series) { motor.grade::<2>() * series.scale }
        }
        $crate::__pga_exponential! { @powers Motor |power| power, |a, b, from, to| a * from.value + b * to.value }
        $crate::__pga_exponential! { @parts Direction }

        impl<T: Real> Position<T> {
            /// The exponential: a clockwise turn of 2 radians about this point.
            #[inline]
            #[must_use]
            pub fn exp(self) -> Motor<T> {
                Point::from(self).exp()
            }
        }
    };
    // A bivector squares to a dual number, so each function of that square adds its derivative.
    (3) => {
        $crate::__pga_exponential! { @motor
            exp(bivector, series) {
                let pitch = bivector.excess() * T::from_f64(-0.5);
                let scale = pitch * -series.slope + series.sinc;
                scale * bivector + (pitch * series.sinc + series.cos)
            }
            log(motor, series) {
                (motor.pseudoscalar_part() * -series.slope + series.scale) * motor.grade::<2>()
            }
        }
        $crate::__pga_exponential! { @powers Motor |power| power, |a, b, from, to| {
            let slide = -a.pseudoscalar_overlap(b) * (a * from.slope + b * to.slope);
            a * from.value + b * to.value - slide
        }}
        $crate::__pga_exponential! { @parts IdealLine }
    };
    (@motor exp($bivector:ident, $of_exp:ident) $exp:block log($motor:ident, $of_log:ident) $log:block) => {
        impl<T: Real> Bivector<T> {
            /// The motor of this bivector, simple or not, ideal or not.
            ///
            /// It moves by twice the bivector, and clockwise: `(axis * (-angle / 2)).exp()`
            /// is `Motor::rotation(axis, angle)` for a unit axis.
            #[inline]
            #[must_use]
            pub fn exp(self) -> Motor<T> {
                let $bivector = self;
                let $of_exp = $crate::__private::euclidean::series::exp(self.norm_squared());
                $exp
            }
        }

        impl<T: Real> Motor<T> {
            /// The bivector whose `exp` is this motion, the short way round.
            ///
            /// It holds half the angle, and its ideal part is not the translation.
            /// It is finite for every unit motor, and the same for every multiple of one.
            #[inline(always)]
            #[must_use]
            pub fn log(self) -> Bivector<T> {
                let ($motor, unit) = $crate::__private::euclidean::series::with_inverse_norm(self, Self::norm_squared);
                let $of_log = $crate::__private::euclidean::series::log($motor.s, unit);
                $log
            }
        }
    };
    (@parts $ideal:ident) => {
        impl<T: Real> Rotor<T> {
            /// The bivector whose `exp` is this rotation, the short way round. It holds half the angle.
            #[inline(always)]
            #[must_use]
            pub fn log(self) -> Bivector<T> {
                let (rotor, unit) = $crate::__private::euclidean::series::with_inverse_norm(self, Self::norm_squared);
                rotor.grade::<2>() * $crate::__private::euclidean::series::log(rotor.s, unit).scale
            }
        }
        $crate::__pga_exponential! { @powers Rotor |power| power.rotor_part(), |a, b, from, to| a * from.value + b * to.value }

        impl<T: Scalar> $ideal<T> {
            /// The exponential, `1 + self`: a translation by twice its size.
            #[inline]
            #[must_use]
            pub fn exp(self) -> Translator<T> {
                Translator::from_array(self.to_array())
            }
        }

        $crate::__pga_exponential! { @translator $ideal }

        impl<T: Real> Translator<T> {
            /// The straight path from `self`, at `t = 0`, to `other`, at `t = 1`, and beyond.
            #[inline]
            #[must_use]
            pub fn interpolate(self, other: Self, t: T) -> Self {
                self * (self.reverse() * other).powf(t)
            }
        }
    };
    // Serves every dimension, given the type that holds a translator's logarithm.
    (@translator $logarithm:ident) => {
        impl<T: Real> Translator<T> {
            /// The ideal bivector whose `exp` is this translation. It holds half the distance.
            #[inline]
            #[must_use]
            pub fn log(self) -> $logarithm<T> {
                self.grade::<2>()
            }

            /// Half of this translation.
            #[inline]
            #[must_use]
            pub fn sqrt(self) -> Self {
                self.powf(T::from_f64(0.5))
            }

            /// This translation, `t` times over.
            #[inline]
            #[must_use]
            pub fn powf(self, t: T) -> Self {
                self.map(|value| value * t)
            }
        }
    };
    (@powers $name:ident |$power:ident| $narrowed:expr, |$a:ident, $b:ident, $from:ident, $to:ident| $sum:expr) => {
        impl<T: Real> $name<T> {
            /// Half of this motion, the short way round.
            #[inline]
            #[must_use]
            pub fn sqrt(self) -> Self {
                let (motion, squared) = $crate::__private::range::weighed(self, Self::norm_squared);
                (motion * $crate::__private::arrays::sign(motion.s) + squared.sqrt()).normalized()
            }

            /// This motion `t` times over, the short way round. `t` may be any number.
            #[inline]
            #[must_use]
            pub fn powf(self, t: T) -> Self {
                let $power = (self.log() * t).exp();
                $narrowed
            }

            /// The steady screw motion from `self`, at `t = 0`, to `other`, at `t = 1`, the short
            /// way round. Other values of `t` extrapolate.
            #[inline]
            #[must_use]
            pub fn interpolate(self, other: Self, t: T) -> Self {
                use $crate::__private::euclidean::series::{path, with_inverse_norm};
                if !(T::ZERO.at_most(t) & t.at_most(T::ONE)).all() {
                    return self.extrapolate(other, t);
                }
                let ($a, start) = with_inverse_norm(self, |x| x.overlap(x));
                let ($b, end) = with_inverse_norm(other, |x| x.overlap(x));
                let [$from, $to] = path($a.overlap($b), [start, end], t);
                $sum
            }

            /// Far outside the ends, their weights would be large and cancel.
            #[inline(never)]
            fn extrapolate(self, other: Self, t: T) -> Self {
                $crate::__private::versor::logarithm::interpolate([self, other], t, Self::normalized, Self::powf).normalized()
            }
        }
    };
}
