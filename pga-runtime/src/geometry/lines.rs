//! The geometry of two lines, and of the bivectors of 3D.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_lines {
    (1) => {};
    (3) => {
        $crate::__pga_lines! { @closest 3 }

        impl<T: Real> Line<T> {
            /// The unit line that meets both lines at right angles. Any weights will do.
            ///
            /// It runs along the cross product of their directions. Parallels have many: this
            /// one goes through `closest_points`, from `self` to `other`, or any way across if
            /// they coincide. Not finite if either is ideal or zero; see `try_common_normal`.
            #[must_use]
            pub fn common_normal(self, other: Self) -> Self {
                let (a, b) = (self.as_span(), other.as_span());
                Position::from_array(a.closest_points(b).0) & Direction::from_array(a.common_normal(b))
            }

            $crate::__pga_checked! {
                try_common_normal common_normal(other: Self => Line) -> Self,
                element "If a line is ideal, zero or not finite."
            }

            /// Whether this bivector is a line, finite or ideal, and not a screw.
            ///
            /// That is so if its moment is perpendicular to its direction to half the digits,
            /// or is no more than the rounding of a line through the origin.
            #[inline]
            #[must_use]
            pub fn is_simple(self) -> bool {
                let norm = self.norm();
                // Joined points lie about `norm` apart, and round in proportion to that.
                let rounding = T::from_f64(2.0 * T::EPSILON) * norm.min(T::ONE);
                let allowed = $crate::__private::tolerance::drift::<T>() * self.ideal_norm() / norm + rounding;
                (self.pitch().abs().at_most(allowed) | norm.at_most(T::ZERO)).all() && self.is_finite()
            }

            /// The unit line about which this bivector screws, with the same direction.
            ///
            /// That of an ideal line is itself, normalised. Not finite for zero; see `try_axis`.
            #[inline]
            #[must_use]
            pub fn axis(self) -> Self {
                let is_ideal = self.norm().at_most(T::ZERO);
                let axis = $crate::__private::arrays::select(is_ideal, self.to_array(), self.decompose().0.to_array());
                Self::from_array(axis).normalized()
            }

            /// The same as `axis`, where that is finite.
            ///
            /// # Errors
            ///
            /// If `self` is zero or not finite.
            pub fn try_axis(self) -> Result<Self, Error> {
                self.try_normalized()?;
                $crate::__private::arrays::representable(self.axis())
            }

            /// How far this bivector slides along its axis for each radian that it turns.
            ///
            /// It is positive for a right-handed screw, 0 for a line, infinite for an ideal
            /// line, and NaN for zero; see `try_pitch`. It is the same for every multiple.
            #[inline]
            #[must_use]
            pub fn pitch(self) -> T {
                let (line, squared) = $crate::__private::range::weighed(self, Self::norm_squared);
                let pitch = line.direction().dot(line.moment()) / squared;
                if T::ZERO.less_than(squared).all() {
                    return pitch;
                }
                T::select(self.norm().at_most(T::ZERO), self.ideal_norm() / T::ZERO, pitch)
            }

            $crate::__pga_checked! {
                try_pitch pitch() -> T,
                number "If `self` is ideal, zero or not finite."
            }

            /// The two commuting parts that add up to this bivector: a multiple of its axis,
            /// which turns, and an ideal line, which slides along that axis.
            ///
            /// An ideal bivector is all slide.
            #[inline]
            #[must_use]
            pub fn decompose(self) -> (Self, IdealLine<T>) {
                use $crate::__private::{arrays::select, geometry::vector::with_leading};
                let (unit, moment) = (self.direction().normalized(), self.moment());
                let is_ideal = self.norm().at_most(T::ZERO);
                // Cross products keep the turn a line even where the slide is far larger.
                let turn = select(is_ideal, [T::ZERO; 3], unit.cross(moment).cross(unit).to_array());
                let slide = select(is_ideal, moment.to_array(), (unit * unit.dot(moment)).to_array());
                let turn = Self::from(IdealLine::from_array(turn)).to_array();
                (Self::from_array(with_leading(turn, self.direction().to_array())), IdealLine::from_array(slide))
            }
        }
    };
    ($n:tt) => {
        $crate::__pga_lines! { @closest $n }
    };
    (@closest $n:tt) => {
        impl<T: Real> Line<T> {
            /// The point of `self` that is nearest to `other`, and the point of `other` that is
            /// nearest to `self`. Any weights will do.
            ///
            /// Parallels have many such pairs, and give the one nearest to the origin.
            /// Not finite if a line is ideal or zero; see `try_closest_points`.
            #[inline]
            #[must_use]
            pub fn closest_points(self, other: Self) -> (Position<T>, Position<T>) {
                let (on_self, on_other) = self.as_span().closest_points(other.as_span());
                (Position::from_array(on_self), Position::from_array(on_other))
            }

            $crate::__pga_checked! {
                try_closest_points closest_points(other: Self => Line) -> (Position<T>, Position<T>),
                pair "If a line is ideal, zero or not finite."
            }

            #[inline(always)]
            fn as_span(self) -> $crate::__private::geometry::flat::Span<T, $n, 1> {
                let anchor = Position::ORIGIN.project_onto(self);
                $crate::__private::geometry::flat::Span::line(anchor.to_array(), self.direction().to_array())
            }
        }
    };
}
