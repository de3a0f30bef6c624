//! The tables of euclidean space. A topic's arms are named for what a dimension must have.

mod angles;
mod between;
mod complex;
mod constructions;
mod coordinates;
mod directions;
mod distances;
mod fit;
mod flectors;
mod lines;
mod look;
mod matrices;
mod motors;
mod projections;
mod quaternions;
mod simplices;
mod space;
