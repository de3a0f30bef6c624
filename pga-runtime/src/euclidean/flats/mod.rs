//! Points, lines and planes: their coordinates, distances, angles, projections and constructions.

pub mod angle;
pub mod centroid;
pub mod constructions;
pub mod coordinates;
pub mod degenerate;
pub mod distance;
pub mod gap;
pub mod lines;
pub mod projection;
pub mod simplex;
mod usual;
