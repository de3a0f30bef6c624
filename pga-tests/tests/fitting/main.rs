//! The best rigid motion between point sets, and what it is built on.

mod eigen;
