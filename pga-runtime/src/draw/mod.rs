//! SVG pictures of points, lines, planes, motors and meshes, still or animated.
//!
//! A [`View`] says what part of the plane or of space to show. A [`Picture`] takes the
//! elements of any (2,0,1) or (3,0,1) module, in either precision.
//!
//! ```
//! use pga_runtime::draw::{Color, Picture, View};
//! use pga_runtime::pga2d::Point;
//!
//! let (p, q) = (Point::new(-1.0, 0.0), Point::new(1.0, 1.0));
//! let mut picture = Picture::new(View::flat([-2.0, -1.0], [2.0, 2.0]))?;
//! picture.draw(p & q, Color::BLUE)?;
//! picture.draw(p, Color::RED)?;
//! picture.label(p, "P", Color::RED)?;
//! assert!(picture.to_svg().starts_with("<svg"));
//! # Ok::<(), pga_runtime::Error>(())
//! ```

mod clip;
mod figure;
mod mesh;
mod order;
mod pen;
mod picture;
mod shape;
mod style;
mod track;
mod view;

pub use picture::Picture;
pub use shape::Place;
pub use style::{Color, Style};
pub use view::View;

/// Plain coordinates, since pictures must work with no ready-made algebra compiled.
type Vector = [f64; 3];
