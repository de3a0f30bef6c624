//! The best rigid motion between point sets, and what it is built on.

mod derivatives;
mod eigen;
mod errors;
mod plane;
mod space;
