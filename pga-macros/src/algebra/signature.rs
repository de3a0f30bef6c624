//! The metric of an algebra, and the space that it models.

use std::fmt;

/// The most basis vectors that an algebra may have.
pub const MAX_DIMENSIONS: u32 = 8;

/// How many basis vectors square to +1 (`p`), -1 (`q`) and 0 (`r`).
///
/// The vectors are ordered null, positive, negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signature {
    pub p: u32,
    pub q: u32,
    pub r: u32,
}

impl Signature {
    pub fn dimensions(self) -> u32 {
        self.p + self.q + self.r
    }

    /// One bit for each vector that squares to 0.
    pub fn null_vectors(self) -> usize {
        (1 << self.r) - 1
    }

    /// One bit for each vector that squares to -1.
    pub fn negative_vectors(self) -> usize {
        ((1 << self.q) - 1) << (self.r + self.p)
    }

    /// The digit in the name of the first vector.
    pub fn first_index(self) -> u32 {
        u32::from(self.r == 0)
    }

    /// Whether this is (n,0,1), the algebra of euclidean n-space.
    pub fn is_euclidean(self) -> bool {
        self.p >= 1 && self.q == 0 && self.r == 1
    }
}

impl fmt::Display for Signature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({},{},{})", self.p, self.q, self.r)
    }
}

/// The space whose points, lines and planes name an algebra's types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Geometry {
    /// No space: types are named by grade.
    Abstract,
    Euclidean,
    Elliptic,
    Hyperbolic,
}
