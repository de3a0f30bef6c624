//! `Inertia`: the map from a velocity state to a momentum.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_inertia {
    ($n:tt) => {
        /// The mass of a rigid body and how it lies: the map from a velocity state to a momentum.
        ///
        /// Inertias in one frame add with `+`, and `motor.transform(inertia)` moves one.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct Inertia<T = f32>(__mechanics::rigid::Mass<T>);

        impl<T: Float> Inertia<T> {
            /// The body made of `masses` at `positions`. One point, or a row of them, will do.
            ///
            /// # Errors
            ///
            /// If the slices are empty or of unequal lengths, a mass is not positive, or an input is not finite.
            pub fn from_point_masses(positions: &[[T; $n]], masses: &[T]) -> Result<Self, Error> {
                __mechanics::rigid::Mass::of_points(positions, masses).map(Self)
            }

            /// A solid box centred on the origin, whose whole edges along the axes are `size`.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, an edge is negative, or an input is not finite.
            pub fn from_box(mass: T, size: [T; $n]) -> Result<Self, Error> {
                __mechanics::rigid::Mass::solid(mass, __vector::lift(size), [12; 3], "the size").map(Self)
            }

            /// The moments about the principal axes, from the least to the greatest.
            ///
            /// In 2D those axes lie in the plane, and the two moments add up to `tensor()`.
            #[must_use]
            pub fn principal_moments(&self) -> [T; $n] {
                self.0.principal().0
            }

            /// The principal axes, as unit lines through the centre of mass, in the order of
            /// `principal_moments` and right-handed. Between equal moments the choice is arbitrary.
            #[must_use]
            pub fn principal_axes(&self) -> [Line<T>; $n] {
                let center = Position::from_array(self.center());
                self.0.principal().1.map(|axis| center & Direction::from_array(axis))
            }

            /// The motor that carries the origin to the centre of mass, and the coordinate axes
            /// onto `principal_axes`.
            #[must_use]
            pub fn principal_frame(&self) -> Motor<T> {
                let rows = self.0.principal_rows::<$n, { $n + 1 }>();
                Motor::try_from_rows(rows).unwrap_or(Motor::IDENTITY * T::from_f64(f64::NAN))
            }

            /// The velocity state that has this `momentum`: the inverse of `momentum`.
            ///
            /// Not finite if the body has no moment about some axis; see `try_velocity`.
            #[must_use]
            pub fn velocity(&self, momentum: Line<T>) -> Bivector<T> {
                self.try_velocity(momentum).unwrap_or(Bivector::ZERO * T::from_f64(f64::NAN))
            }

            /// The velocity state that has this `momentum`.
            ///
            /// # Errors
            ///
            /// If the momentum is not finite, the body is a point or (in 3D) a thin rod, or the
            /// velocity overflows.
            pub fn try_velocity(&self, momentum: Line<T>) -> Result<Bivector<T>, Error> {
                $crate::__private::vector::require_finite(&momentum.to_array(), "the momentum")?;
                let top = __mechanics::rigid::Top::new(&self.0, $n);
                top.require_invertible()?;
                let momentum = __vector::Screw::from_force(momentum.to_array()).about(self.0.center);
                let central = Bivector::from_array(top.central_velocity(momentum).to_velocity());
                let velocity = Translator::translation(self.center()).transform(central);
                velocity.is_finite().then_some(velocity).ok_or(Error::Overflow { what: "the velocity" })
            }
        }

        impl<T: Real> Inertia<T> {
            /// The whole mass.
            #[inline]
            #[must_use]
            pub fn mass(&self) -> T {
                self.0.mass
            }

            /// The centre of mass.
            #[inline]
            #[must_use]
            pub fn center(&self) -> [T; $n] {
                __vector::lower(self.0.center)
            }

            /// The momentum at this `velocity` state, in the same frame: linear momentum as the
            /// direction, and angular momentum about the origin as the moment.
            #[inline]
            #[must_use]
            pub fn momentum(&self, velocity: Bivector<T>) -> Line<T> {
                let center = Position::from_array(self.center());
                let angular = __vector::Screw::from_velocity(velocity.to_array()).angular;
                let couple = Line::couple(__vector::Angular::<T>::lower($crate::__private::vector::apply(&self.0.tensor, angular)));
                Particle::new(self.0.mass, center, velocity.velocity_of(center)).momentum() + couple
            }

            /// The kinetic energy at this `velocity` state.
            #[inline]
            #[must_use]
            pub fn energy(&self, velocity: Bivector<T>) -> T {
                let linear = velocity.velocity_of(Position::from_array(self.center())).coords();
                self.0.energy(__vector::Screw::from_velocity(velocity.to_array()).angular, __vector::lift(linear))
            }
        }

        impl<T: Real> Add for Inertia<T> {
            type Output = Self;
            /// The two bodies, fixed together.
            #[inline]
            fn add(self, rhs: Self) -> Self {
                Self(self.0.joined(rhs.0))
            }
        }

        impl<T: Real> ::core::ops::AddAssign for Inertia<T> {
            #[inline]
            fn add_assign(&mut self, rhs: Self) {
                self.0 = self.0.joined(rhs.0);
            }
        }

        $crate::__pga_inertia! { @moved_by Motor Rotor Translator }
    };
    (@moved_by $($motion:ident)*) => {$(
        impl<T: Real> Transform<Inertia<T>> for $motion<T> {
            fn transform(self, inertia: Inertia<T>) -> Inertia<T> {
                let center = Transform::transform(self, Position::from_array(inertia.center()));
                let turn = |axis| Transform::transform(self, Direction::from_array(axis)).coords();
                Inertia(inertia.0.moved(center.coords(), turn))
            }
        }
    )*};
}

/// What differs between the plane and space: the tensor and the shapes.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_inertia_shapes {
    (2) => {
        impl<T: Float> Inertia<T> {
            /// The body with this mass, centre of mass, and moment of inertia about that centre,
            /// which is all that the tensor is in 2D.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, the moment is negative, or an input is not finite.
            pub fn from_tensor(
                mass: T,
                center: [T; 2],
                tensor_about_center: T,
            ) -> Result<Self, Error> {
                __mechanics::rigid::Mass::planar(mass, center, tensor_about_center).map(Self)
            }

            /// A solid disk centred on the origin.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, the radius is negative, or an input is not finite.
            pub fn from_disk(mass: T, radius: T) -> Result<Self, Error> {
                __mechanics::rigid::Mass::solid(
                    mass,
                    [radius, radius, T::ZERO],
                    [4; 3],
                    "the radius",
                )
                .map(Self)
            }

            /// The inside of a polygon, convex or not, with `density` mass per area.
            ///
            /// The vertices run anticlockwise, and the sides must not cross. The first may be repeated at the end.
            ///
            /// # Errors
            ///
            /// If the polygon is empty, clockwise or has no area, the density is not positive, or
            /// an input is not finite.
            pub fn from_polygon(vertices: &[[T; 2]], density: T) -> Result<Self, Error> {
                __mechanics::rigid::Mass::of_polygon(vertices, density).map(Self)
            }
        }

        impl<T: Real> Inertia<T> {
            /// The moment of inertia about the centre of mass.
            #[inline]
            #[must_use]
            pub fn tensor(&self) -> T {
                self.0.tensor[2][2]
            }
        }
    };
    (3) => {
        impl<T: Float> Inertia<T> {
            /// The body with this mass, centre of mass, and inertia tensor about that centre.
            ///
            /// The tensor takes angular velocity to angular momentum, so its `xy` entry is minus
            /// the sum of `m x y`. A flat plate, a thin rod and a point are all possible. One that
            /// printing to four digits or more has made impossible becomes a plate or a rod again.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, an input is not finite, or the tensor is impossible: not
            /// symmetric, or with a principal moment that is negative or exceeds the other two together.
            pub fn from_tensor(
                mass: T,
                center: [T; 3],
                tensor_about_center: [[T; 3]; 3],
            ) -> Result<Self, Error> {
                __mechanics::rigid::Mass::new(mass, center, tensor_about_center).map(Self)
            }

            /// A solid ball centred on the origin.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, the radius is negative, or an input is not finite.
            pub fn from_sphere(mass: T, radius: T) -> Result<Self, Error> {
                __mechanics::rigid::Mass::solid(mass, [radius; 3], [5; 3], "the radius").map(Self)
            }

            /// A solid cylinder centred on the origin, with its whole `height` along z.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, the radius or height is negative, or an input is not finite.
            pub fn from_cylinder(mass: T, radius: T, height: T) -> Result<Self, Error> {
                __mechanics::rigid::Mass::solid(
                    mass,
                    [radius, radius, height],
                    [4, 4, 12],
                    "the radius or height",
                )
                .map(Self)
            }

            /// The solid inside a closed mesh, with `density` mass per volume.
            ///
            /// Triangles run anticlockwise as seen from outside, and meet edge to edge. Vertices
            /// may be duplicated at seams, where copies may differ as files print them. A shell wound
            /// the other way is a cavity. It needs no allocator, and uses none on a mesh that is
            /// closed to rounding.
            ///
            /// # Errors
            ///
            /// If the mesh is empty, open, wound inconsistently, inside out or flat, an index is out
            /// of range, the density is not positive, or an input is not finite.
            pub fn from_mesh(
                vertices: &[[T; 3]],
                triangles: &[[u32; 3]],
                density: T,
            ) -> Result<Self, Error> {
                __mechanics::rigid::Mass::of_mesh(vertices, triangles, density).map(Self)
            }

            /// The same as `from_mesh` for a mesh that may have holes, such as a scan.
            ///
            /// Each hole is closed with a fan of triangles about the middle of its rim. The `Holes`
            /// say how many there were, and how uncertain they leave the volume.
            ///
            /// # Errors
            ///
            /// As for `from_mesh`, but never `OpenMesh`. Without the feature `std`, also if there
            /// are more than 2,048 open edges.
            pub fn from_open_mesh(
                vertices: &[[T; 3]],
                triangles: &[[u32; 3]],
                density: T,
            ) -> Result<(Self, $crate::Holes<T>), Error> {
                let (mass, holes) =
                    __mechanics::rigid::Mass::of_open_mesh(vertices, triangles, density)?;
                Ok((Self(mass), holes))
            }
        }

        impl<T: Real> Inertia<T> {
            /// The inertia tensor about the centre of mass.
            #[inline]
            #[must_use]
            pub fn tensor(&self) -> [[T; 3]; 3] {
                self.0.tensor
            }
        }
    };
}
