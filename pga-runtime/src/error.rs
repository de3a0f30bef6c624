//! Why an operation failed.

use core::fmt;

/// The cause of a failure in a `try_` method or a checked constructor.
///
/// `what` names the input, and `why` says what is wrong with it. Both are for people to
/// read, and their wording may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's doc covers its fields")]
pub enum Error {
    /// An input holds NaN or an infinity.
    NotFinite { what: &'static str },
    /// An input is zero, so it has no direction or norm.
    Zero { what: &'static str },
    /// An input lies at infinity, where a finite one is needed.
    Ideal { what: &'static str },
    /// The inputs do not determine one answer.
    Degenerate { why: &'static str },
    /// The element has no inverse.
    NotInvertible,
    /// The element is not a product of vectors, nor near one.
    NotVersor,
    /// The versor is not the exponential of any real bivector.
    NoRealLogarithm,
    /// The versor is not the square of any real versor.
    NoRealRoot,
    /// A matrix scales lengths.
    Scale,
    /// A matrix's axes are not perpendicular.
    Shear,
    /// A matrix turns a right hand into a left one.
    Reflection,
    /// A homogeneous matrix's last row is not zeros and a one.
    Projective,
    /// Points lie on one line but for rounding, which leaves a rotation or a plane free.
    Collinear,
    /// An input has no items.
    Empty { what: &'static str },
    /// Two slices that are read in pairs have the lengths `left` and `right`.
    LengthMismatch { left: usize, right: usize },
    /// An `index` is not below `len`.
    IndexOutOfRange { index: usize, len: usize },
    /// A quantity such as a mass is zero or negative.
    NotPositive { what: &'static str },
    /// A quantity such as a weight is negative.
    Negative { what: &'static str },
    /// No distribution of mass has this inertia tensor.
    ImpossibleInertia { why: &'static str },
    /// A mesh has a hole, or faces that are wound in different ways.
    OpenMesh,
    /// A mesh or polygon encloses a negative volume.
    InsideOut,
    /// The inputs are finite, but a result is too large for the scalar type.
    Overflow { what: &'static str },
    /// An input is beyond the range in which the method is accurate.
    OutOfRange { why: &'static str },
    /// There are only `len` poses, where a curve needs at `least` so many.
    TooFew { least: usize, len: usize },
    /// The time at `index` is earlier than the one before it.
    Unordered { index: usize },
    /// The time at `index` equals the one before it.
    Repeated { index: usize },
    /// An iteration did not settle on its result.
    NoConvergence { what: &'static str },
    /// A `name` for a shader is not an identifier.
    #[cfg(feature = "shader")]
    InvalidName { name: &'static str },
    /// WGSL or GLSL has its own use for a `name`.
    #[cfg(feature = "shader")]
    ReservedName { name: &'static str },
    /// Two functions of a shader, two parameters, or one of those and a type have one `name`.
    #[cfg(feature = "shader")]
    RepeatedName { name: &'static str },
    /// Two types in one shader, as a rule of two algebras, have one `name`.
    #[cfg(feature = "shader")]
    TypeClash { name: &'static str },
    /// A function does something that a shader cannot.
    #[cfg(feature = "shader")]
    Untraceable { why: &'static str },
    /// A function does too much to become a shader function.
    #[cfg(feature = "shader")]
    TraceTooLarge { why: &'static str },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotFinite { what } => {
                write!(f, "{what} is not finite: it holds NaN or an infinity")
            }
            Self::Zero { what } => write!(f, "{what} is zero"),
            Self::Ideal { what } => write!(
                f,
                "{what} is ideal: its weight is zero, so it lies at infinity"
            ),
            Self::Degenerate { why } => write!(f, "degenerate input: {why}"),
            Self::NotInvertible => f.write_str(
                "the element is singular (zero, ideal or a zero divisor), so it has no inverse",
            ),
            Self::NotVersor => {
                f.write_str("the element is not a versor: no product of vectors is near it")
            }
            Self::NoRealLogarithm => f.write_str("the versor has no real logarithm"),
            Self::NoRealRoot => f.write_str("the versor has no real square root"),
            Self::Scale => f.write_str("the matrix has a scale, so it is not a rigid motion; `try_from_scaled_rows` or `try_from_scaled_cols` gives the nearest one"),
            Self::Shear => f.write_str("the matrix has a shear, so it is not a rigid motion; `try_from_scaled_rows` or `try_from_scaled_cols` gives the nearest one"),
            Self::Reflection => {
                f.write_str("the matrix has a reflection, so it is not a rigid motion")
            }
            Self::Projective => f.write_str(
                "the matrix is projective: its last row is not zeros and a one (is it transposed?)",
            ),
            Self::Collinear => f.write_str(
                "the points are collinear or coincide, so they do not fix a rotation or a plane",
            ),
            Self::Empty { what } => write!(f, "{what} is empty"),
            Self::LengthMismatch { left, right } => {
                write!(f, "the slices have unequal lengths: {left} and {right}")
            }
            Self::IndexOutOfRange { index, len } => {
                write!(f, "index {index} is out of range for a length of {len}")
            }
            Self::NotPositive { what } => write!(f, "{what} must be positive"),
            Self::Negative { what } => write!(f, "{what} must not be negative"),
            Self::ImpossibleInertia { why } => write!(f, "impossible inertia tensor: {why}"),
            Self::OpenMesh => f.write_str(
                "the mesh is open, not closed: it has a hole, or faces wound in different ways; \
                 `open_edges` finds them, and `Inertia::from_open_mesh` accepts them",
            ),
            Self::InsideOut => f.write_str(
                "the shape is inside out: its volume is negative, so reverse its winding",
            ),
            Self::Overflow { what } => {
                write!(f, "{what} overflows: it is too large for the scalar type")
            }
            Self::OutOfRange { why } => write!(f, "out of range: {why}"),
            Self::TooFew { least, len } => {
                write!(f, "too few poses: the curve needs at least {least}, but got {len}")
            }
            Self::Unordered { index } => write!(f, "the times are unordered: they must be increasing, but the one at index {index} goes back"),
            Self::Repeated { index } => write!(f, "a time is repeated: they must be increasing, but the one at index {index} equals the one before"),
            Self::NoConvergence { what } => write!(f, "{what} did not converge"),
            #[cfg(feature = "shader")]
            Self::InvalidName { name } => write!(f, "the name `{}` is not a valid identifier: use up to 255 ASCII letters, digits and single underscores, and do not start with a digit", name.escape_debug()),
            #[cfg(feature = "shader")]
            Self::ReservedName { name } => write!(f, "the name `{name}` is reserved in WGSL or GLSL: choose another"),
            #[cfg(feature = "shader")]
            Self::RepeatedName { name } => write!(f, "the name `{name}` is repeated: a function, a parameter or a type already has it"),
            #[cfg(feature = "shader")]
            Self::TypeClash { name } => write!(f, "two different types have the name `{name}`: give each algebra its own `Shader`"),
            #[cfg(feature = "shader")]
            Self::Untraceable { why } => write!(f, "the function cannot be traced: {why}"),
            #[cfg(feature = "shader")]
            Self::TraceTooLarge { why } => write!(f, "the trace is too large: {why}"),
        }
    }
}

impl core::error::Error for Error {}
