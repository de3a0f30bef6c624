//! `Inertia`, with the tensors and shapes of the plane and of space.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_inertia {
    (any $n:tt) => {
        /// The mass of a rigid body and how it lies: the map from a velocity state to a momentum.
        ///
        /// Inertias in one frame add with `+`, and `motor.transform(inertia)` moves one.
        #[doc = self::example!(Inertia)]
        #[derive(Clone, Copy, ::core::fmt::Debug, PartialEq)]
        pub struct Inertia<T = f32>(Mass<T>);

        impl<T: Float> Inertia<T> {
            /// The body made of `masses` at `positions`. One point, or a row of them, will do.
            ///
            /// # Errors
            ///
            /// If the slices are empty or of unequal lengths, a mass is not positive, or an input is not finite.
            pub fn from_point_masses(positions: &[[T; $n]], masses: &[T]) -> Result<Self, Error> {
                Mass::of_points(positions, masses).map(Self)
            }
            /// A solid box centred on the origin, whose whole edges along the axes are `size`.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, an edge is negative, or an input is not finite.
            pub fn from_box(mass: T, size: [T; $n]) -> Result<Self, Error> { Mass::of_box(mass, size).map(Self) }
            /// The moments about the principal axes, from the least to the greatest.
            ///
            /// In 2D those axes lie in the plane, and the two moments add up to `tensor()`.
            #[must_use]
            pub fn principal_moments(&self) -> [T; $n] { self.0.principal().0 }
            /// The principal axes, as unit lines through the centre of mass, in the order of
            /// `principal_moments` and right-handed. Between equal moments the choice is arbitrary.
            #[must_use]
            pub fn principal_axes(&self) -> [Line<T>; $n] { inertia::principal_axes::<T, Space<T>, _>(&self.0) }
            /// The motor that carries the origin to the centre of mass, and the coordinate axes
            /// onto `principal_axes`.
            #[must_use]
            pub fn principal_frame(&self) -> Motor<T> { inertia::or_nan(Motor::try_from_rows(self.0.principal_rows::<$n, _>())) }
            /// The velocity state that has this `momentum`: the inverse of `momentum`.
            ///
            /// Not finite if the body has no moment about some axis; see `try_velocity`.
            #[inline] #[must_use]
            pub fn velocity(&self, momentum: Line<T>) -> Bivector<T> { inertia::or_nan(self.try_velocity(momentum)) }
            /// The velocity state that has this `momentum`.
            ///
            /// # Errors
            ///
            /// If the momentum is not finite, the body is a point or (in 3D) a thin rod, or the
            /// velocity overflows.
            #[inline]
            pub fn try_velocity(&self, momentum: Line<T>) -> Result<Bivector<T>, Error> {
                inertia::velocity::<T, Space<T>, _>(&self.0, momentum)
            }
        }
        impl<T: Real> Inertia<T> {
            /// The whole mass.
            #[inline] #[must_use]
            pub fn mass(&self) -> T { self.0.mass }
            /// The centre of mass.
            #[inline] #[must_use]
            pub fn center(&self) -> [T; $n] { self.0.center() }
            /// The momentum at this `velocity` state, in the same frame: linear momentum as the
            /// direction, and angular momentum about the origin as the moment.
            #[inline] #[must_use]
            pub fn momentum(&self, velocity: Bivector<T>) -> Line<T> { inertia::momentum::<Space<T>, _>(&self.0, velocity) }
            /// The kinetic energy at this `velocity` state.
            #[inline] #[must_use]
            pub fn energy(&self, velocity: Bivector<T>) -> T { inertia::energy::<Space<T>, _>(&self.0, velocity) }
        }
        impl<T: Real> Add for Inertia<T> {
            type Output = Self;
            /// The two bodies, fixed together.
            #[inline] fn add(self, rhs: Self) -> Self { Self(self.0.joined(rhs.0)) }
        }
        impl<T: Real> ::core::ops::AddAssign for Inertia<T> {
            #[inline] fn add_assign(&mut self, rhs: Self) { *self = *self + rhs; }
        }
        $crate::__pga_inertia! { moved_by Motor Rotor Translator }
    };
    (moved_by $($motion:ident)*) => {$(
        impl<T: Real> Transform<Inertia<T>> for $motion<T> {
            fn transform(self, body: Inertia<T>) -> Inertia<T> { Inertia(inertia::moved::<Space<T>, _>(body.0, self)) }
        }
    )*};
    (plane) => {
        impl<T: Float> Inertia<T> {
            /// The body with this mass, centre of mass, and moment of inertia about that centre,
            /// which is all that the tensor is in 2D.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, the moment is negative, or an input is not finite.
            pub fn from_tensor(mass: T, center: [T; 2], tensor_about_center: T) -> Result<Self, Error> {
                Mass::planar(mass, center, tensor_about_center).map(Self)
            }
            /// A solid disk centred on the origin.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, the radius is negative, or an input is not finite.
            pub fn from_disk(mass: T, radius: T) -> Result<Self, Error> { Mass::of_disk(mass, radius).map(Self) }
            /// The inside of a polygon, convex or not, with `density` mass per area.
            ///
            /// The vertices run anticlockwise, and the sides must not cross. The first may be repeated at the end.
            ///
            /// # Errors
            ///
            /// If the polygon is empty, clockwise or has no area, the density is not positive, or
            /// an input is not finite.
            pub fn from_polygon(vertices: &[[T; 2]], density: T) -> Result<Self, Error> {
                Mass::of_polygon(vertices, density).map(Self)
            }
        }
        impl<T: Real> Inertia<T> {
            /// The moment of inertia about the centre of mass.
            #[inline] #[must_use]
            pub fn tensor(&self) -> T { self.0.tensor[2][2] }
        }
    };
    (space) => {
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
            pub fn from_tensor(mass: T, center: [T; 3], tensor_about_center: [[T; 3]; 3]) -> Result<Self, Error> {
                Mass::new(mass, center, tensor_about_center).map(Self)
            }
            /// A solid ball centred on the origin.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, the radius is negative, or an input is not finite.
            pub fn from_sphere(mass: T, radius: T) -> Result<Self, Error> { Mass::of_sphere(mass, radius).map(Self) }
            /// A solid cylinder centred on the origin, with its whole `height` along z.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, the radius or height is negative, or an input is not finite.
            pub fn from_cylinder(mass: T, radius: T, height: T) -> Result<Self, Error> {
                Mass::of_cylinder(mass, radius, height).map(Self)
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
            pub fn from_mesh(vertices: &[[T; 3]], triangles: &[[u32; 3]], density: T) -> Result<Self, Error> {
                Mass::of_mesh(vertices, triangles, density).map(Self)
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
            pub fn from_open_mesh(vertices: &[[T; 3]], triangles: &[[u32; 3]], density: T) -> Result<(Self, $crate::Holes<T>), Error> {
                Mass::of_open_mesh(vertices, triangles, density).map(|(mass, holes)| (Self(mass), holes))
            }
        }
        impl<T: Real> Inertia<T> {
            /// The inertia tensor about the centre of mass.
            #[inline] #[must_use]
            pub fn tensor(&self) -> [[T; 3]; 3] { self.0.tensor }
        }
    };
}
