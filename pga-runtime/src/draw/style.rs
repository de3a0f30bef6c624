//! How things look.

use core::fmt;

use crate::error::Error;
use crate::vector::require_finite;

/// An sRGB colour. The named ones but black and white read well on light and dark pages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Color([u8; 3]);

#[allow(missing_docs, reason = "each is the colour that it names")]
impl Color {
    pub const RED: Self = Self::rgb(0xe5, 0x48, 0x4d);
    pub const ORANGE: Self = Self::rgb(0xd9, 0x7a, 0x0b);
    pub const GREEN: Self = Self::rgb(0x2f, 0x9e, 0x58);
    pub const TEAL: Self = Self::rgb(0x12, 0x9e, 0xa6);
    pub const BLUE: Self = Self::rgb(0x3b, 0x82, 0xf0);
    pub const PURPLE: Self = Self::rgb(0x9d, 0x62, 0xe6);
    pub const GRAY: Self = Self::rgb(0x7a, 0x82, 0x8e);
    pub const BLACK: Self = Self::rgb(0, 0, 0);
    pub const WHITE: Self = Self::rgb(0xff, 0xff, 0xff);
}

impl Color {
    /// The colour with these components.
    #[must_use]
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self([red, green, blue])
    }

    /// The colour a fraction `t` of the way to `other`.
    #[must_use]
    pub fn mix(self, other: Self, t: f64) -> Self {
        Self(
            [0, 1, 2].map(|i| {
                (f64::from(self.0[i]) * (1.0 - t) + f64::from(other.0[i]) * t).round() as u8
            }),
        )
    }

    /// A style of this colour, to adjust further.
    pub const fn style(self) -> Style {
        Style {
            color: self,
            width: 2.0,
            opacity: 1.0,
            scale: 1.0,
            is_dashed: false,
            edges: None,
            offset: [8.0, -12.0],
        }
    }
}

/// Writes `#rrggbb`.
impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

/// A colour with a line width and more, made by [`Color::style`]. A bare `Color` serves as one.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Style {
    pub(super) color: Color,
    pub(super) width: f64,
    pub(super) opacity: f64,
    pub(super) scale: f64,
    pub(super) is_dashed: bool,
    pub(super) edges: Option<Color>,
    pub(super) offset: [f64; 2],
}

impl Style {
    /// Sets the width of lines in pixels, which is 2 at first.
    pub const fn with_width(self, width: f64) -> Self {
        Self { width, ..self }
    }

    /// Sets the opacity, from 0 to 1.
    pub const fn with_opacity(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    /// Sets the size of dots, arrowheads, a motor's axes and text, as a multiple of the usual.
    pub const fn with_scale(self, scale: f64) -> Self {
        Self { scale, ..self }
    }

    /// Draws lines as dashes.
    pub const fn with_dashes(self) -> Self {
        Self {
            is_dashed: true,
            ..self
        }
    }

    /// Outlines each face of a mesh.
    pub const fn with_edges(self, color: Color) -> Self {
        Self {
            edges: Some(color),
            ..self
        }
    }

    /// Sets how many pixels to the right of its point and below it a label lies.
    ///
    /// The text runs away from the point, and is centred if `right` is 0.
    pub const fn with_offset(self, right: f64, down: f64) -> Self {
        Self {
            offset: [right, down],
            ..self
        }
    }

    pub(super) fn checked(self) -> Result<Self, Error> {
        let sizes = [self.width, self.opacity, self.scale];
        require_finite(&sizes, "the style")?;
        require_finite(&self.offset, "the style")?;
        if sizes.iter().any(|&size| size < 0.0) {
            return Err(Error::Negative {
                what: "a style's width, opacity or scale",
            });
        }
        Ok(self)
    }
}

impl Default for Style {
    fn default() -> Self {
        Color::GRAY.style()
    }
}

impl From<Color> for Style {
    fn from(color: Color) -> Self {
        color.style()
    }
}
