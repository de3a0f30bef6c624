//! Which geometry and dimension gets which topic. The order is that of a type's page in the docs.

/// Everything for a whole algebra, given its geometry and the dimension of its space.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_algebra {
    (euclidean 1) => {
        $crate::__pga_coordinates! { number_line Position Direction }
        $crate::__pga_versors! { general Flector }
        $crate::__pga_algebra! { @euclidean 1 Bivector }
        $crate::__pga_projections! { onto Point by projection::of_point: Direction }
        $crate::__pga_flectors! { point }
        $crate::__pga_space! { axes by weighted::Weighted::unit_weight }
        $crate::__pga_space! { number_line }
        $crate::__pga_adjoints! { any 1, adjoint::of_bivectors: Motor }
    };
    (euclidean 2) => {
        $crate::__pga_motors! { plane }
        $crate::__pga_coordinates! { 2: x X 0, y Y 1; "line `ax + by + c = 0`": a b c }
        $crate::__pga_algebra! { @euclidean 2 Direction }
        $crate::__pga_batch! { positions 2: Rotor }
        $crate::__pga_batch! { pairwise 2: Line Point Position Direction }
        $crate::__pga_algebra! { @other_crates plane }
        $crate::__pga_algebra! { @from_2d 2 }
        $crate::__pga_directions! { plane }
        $crate::__pga_angles! { plane Direction Line }
        $crate::__pga_simplices! { plane }
        $crate::__pga_look! { plane }
        $crate::__pga_complex! {}
        $crate::__pga_advice! { Motor: coords x y to_position distance }
        $crate::__pga_fit! { in_plane "If either set is a single place, which leaves the rotation free. Collinear points are fine." }
        $crate::__pga_space! { axes by weighted::Weighted::unit_weight }
        $crate::__pga_space! { turning 2 }
        $crate::__pga_algebra! { @mechanics 2, T }
        $crate::__pga_adjoints! { euclidean 2, 3, matrix::adjoint_in_plane::<Space<T>> }
        $crate::__pga_algebra! { @rigid_bodies 2 plane 3, T }
    };
    (euclidean 3) => {
        $crate::__pga_motors! { space }
        $crate::__pga_coordinates! { 3: x X 0, y Y 1, z Z 2; "plane `ax + by + cz + d = 0`": a b c d }
        $crate::__pga_algebra! { @euclidean 3 IdealLine }
        $crate::__pga_batch! { positions 3: Rotor }
        $crate::__pga_batch! { pairwise 3: Plane Line IdealLine Point Position Direction }
        $crate::__pga_algebra! { @other_crates space }
        $crate::__pga_algebra! { @from_2d 3 }
        $crate::__pga_algebra! { @from_3d 3 perpendicular_plane_through try_perpendicular_plane_through }
        $crate::__pga_directions! { space Line IdealLine }
        $crate::__pga_constructions! { space }
        $crate::__pga_lines! { space }
        $crate::__pga_simplices! { space }
        $crate::__pga_look! { space }
        $crate::__pga_look! { frustum }
        $crate::__pga_flectors! { point }
        $crate::__pga_quaternions! {}
        $crate::__pga_advice! { Flector: coords x y z to_position distance }
        $crate::__pga_fit! { in_space "If either set lies on one line, which leaves the rotation free. Coplanar points are fine." }
        $crate::__pga_space! { axes by screw::unit_axis }
        $crate::__pga_space! { turning 3 }
        $crate::__pga_algebra! { @mechanics 3, [T; 3] }
        $crate::__pga_adjoints! { euclidean 3, 6, matrix::adjoint_in_space::<Space<T>> }
        $crate::__pga_algebra! { @rigid_bodies 3 space 6, [T; 3] }
    };
    (euclidean 4) => {
        $crate::__pga_coordinates! { 4: x X 0, y Y 1, z Z 2, w W 3; "hyperplane `ax + by + cz + dw + e = 0`": a b c d e }
        $crate::__pga_algebra! { @from_4d 4 }
        $crate::__pga_algebra! { @mechanics 4, [T; 6] }
    };
    // A point is a flector only where it is the meet of an odd number of hyperplanes.
    (euclidean 5) => {
        $crate::__pga_coordinates! { numbered 5: x5 X5 4 a5 }
        $crate::__pga_algebra! { @from_4d 5 }
        $crate::__pga_algebra! { @mechanics 5, [T; 10] }
        $crate::__pga_flectors! { point }
    };
    (euclidean 6) => {
        $crate::__pga_coordinates! { numbered 6: x5 X5 4 a5, x6 X6 5 a6 }
        $crate::__pga_algebra! { @from_4d 6 }
        $crate::__pga_algebra! { @mechanics 6, [T; 15] }
    };
    (euclidean 7) => {
        $crate::__pga_coordinates! { numbered 7: x5 X5 4 a5, x6 X6 5 a6, x7 X7 6 a7 }
        $crate::__pga_algebra! { @from_4d 7 }
        $crate::__pga_algebra! { @mechanics 7, [T; 21] }
        $crate::__pga_flectors! { point }
    };
    // One vector makes no bivector.
    (abstract 1) => {
        $crate::__pga_versors! { one_vector }
        $crate::__pga_batch! { slices Even }
    };
    (abstract $n:tt) => { $crate::__pga_algebra! { @versors Vector $n } };
    ($elliptic_or_hyperbolic:ident $n:tt) => {
        $crate::__pga_algebra! { @curved $n }
        $crate::__pga_algebra! { @versors Point $n + 1 }
    };

    (@versors $point:ident $vectors:expr) => {
        $crate::__pga_versors! { general Odd }
        $crate::__pga_batch! { slices Even }
        $crate::__pga_adjoints! { general $point $vectors }
    };
    (@curved 2) => {
        $crate::__pga_curved_space! { coordinates 2 [] x a, y b; c }
        $crate::__pga_curved_space! { plane }
    };
    (@curved 3) => {
        $crate::__pga_curved_space! { coordinates 3 [-] x a, y b, z c; d }
        $crate::__pga_curved_space! { space }
    };
    (@curved 4) => { $crate::__pga_curved_space! { numbered 4 [] } };
    (@curved 5) => { $crate::__pga_curved_space! { numbered 5 [-] x5 a5 } };
    (@curved 6) => { $crate::__pga_curved_space! { numbered 6 [] x5 a5, x6 a6 } };
    (@curved 7) => { $crate::__pga_curved_space! { numbered 7 [-] x5 a5, x6 a6, x7 a7 } };

    // The last name is the type that holds a translator's logarithm.
    (@euclidean $n:tt $ideal:ident) => {
        $crate::__pga_motors! { any $ideal }
        $crate::__pga_between! { any Point Position }
        $crate::__pga_flectors! { any }
        $crate::__pga_matrices! { any $n }
        $crate::__pga_distances! { any }
        $crate::__pga_angles! { any $n }
        $crate::__pga_projections! { any }
        $crate::__pga_directions! { any Direction Position }
        $crate::__pga_simplices! { centroid }
        $crate::__pga_constructions! { ideal Point Position Direction }
        $crate::__pga_space! { any $n }
        $crate::__pga_batch! { positions $n: Motor Translator Vector Flector }
        $crate::__pga_dual_number! {}
        $crate::__pga_velocities! { any }
        $crate::__pga_joints! { any }
    };
    (@other_crates $plane_or_space:ident) => {
        $crate::__pga_glam_032! { $plane_or_space }
        $crate::__pga_glam_033! { $plane_or_space }
        $crate::__pga_glam_034! { $plane_or_space }
        $crate::__pga_mint! { $plane_or_space }
        $crate::__pga_nalgebra! { $plane_or_space }
        $crate::__pga_rand! {}
    };
    (@from_2d $n:tt) => {
        $crate::__pga_motors! { turning }
        $crate::__pga_between! { turning $n }
        $crate::__pga_flectors! { glide }
        $crate::__pga_matrices! { rotor $n }
        $crate::__pga_distances! { hyperplanes $n }
        $crate::__pga_angles! { hyperplanes $n }
        $crate::__pga_projections! { hyperplanes }
        $crate::__pga_directions! { hyperplanes }
        $crate::__pga_constructions! { hyperplanes }
        $crate::__pga_lines! { any }
        $crate::__pga_simplices! { any }
    };
    (@from_3d $n:tt $cross_section:ident $checked:ident) => {
        $crate::__pga_between! { Motor Line by lines }
        $crate::__pga_distances! { lines $n }
        $crate::__pga_angles! { lines $n }
        $crate::__pga_projections! { lines }
        $crate::__pga_directions! { lines }
        $crate::__pga_constructions! { lines $cross_section $checked }
    };
    (@from_4d $n:tt) => {
        $crate::__pga_motors! { high }
        $crate::__pga_versors! { general Flector }
        $crate::__pga_algebra! { @euclidean $n Bivector }
        $crate::__pga_algebra! { @from_2d $n }
        $crate::__pga_algebra! { @from_3d $n perpendicular_hyperplane_through try_perpendicular_hyperplane_through }
        $crate::__pga_distances! { planes $n }
        $crate::__pga_angles! { planes }
        $crate::__pga_projections! { planes }
        $crate::__pga_constructions! { span Plane }
        $crate::__pga_space! { axes by weighted::Weighted::unit_weight }
        $crate::__pga_space! { turning $n }
        $crate::__pga_adjoints! { euclidean $n, $n * ($n + 1) / 2, adjoint::of_bivectors }
        $crate::__pga_joints! { about Bivector }
    };
    // The last argument of these two is the type of an angular quantity.
    (@mechanics $n:tt, $angular:ty) => {
        $crate::__pga_velocities! { turning $n, $angular }
        $crate::__pga_velocities! { vectors $n, $angular }
        $crate::__pga_forces! { any $angular }
        $crate::__pga_particle! {}
    };
    (@rigid_bodies $n:tt $plane_or_space:ident $blades:tt, $angular:ty) => {
        $crate::__pga_velocities! { $plane_or_space }
        $crate::__pga_joints! { $plane_or_space }
        $crate::__pga_jacobians! { $blades }
        $crate::__pga_forces! { resultant }
        $crate::__pga_inertia! { any $n }
        $crate::__pga_inertia! { $plane_or_space }
        $crate::__pga_rigid_body! { $n, $angular }
        $crate::__pga_rigid_body! { $plane_or_space }
    };
}
