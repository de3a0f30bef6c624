//! Euclidean space of any dimension: the algebras (n,0,1).

pub mod conversions;
pub mod fit;
pub mod flats;
pub mod isometries;
pub mod motions;
pub mod roles;
pub mod space;
