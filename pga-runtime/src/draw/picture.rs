//! The picture, and all that can be put in it.

use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, fs, io};

use svg::Document;
use svg::node::element::{Rectangle, Title};

use super::order::back_to_front;
use super::pen::{Mark, Pen, printable};
use super::shape::{Shape, homogeneous, position, within_reach};
use super::track::Track;
use super::view::Lens;
use super::{Color, Place, Style, Vector, View};
use crate::element::Element;
use crate::error::Error;
use crate::scalar::Float;
use crate::vector::{add_scaled, divide, require_finite};

/// A drawing of the plane (`D` = 2) or of space (`D` = 3), which is written as SVG.
///
/// What lies outside the view is clipped. A call that fails draws nothing, and the picture
/// stays usable. Any call fails on a [`Style`] with a negative or non-finite size.
#[derive(Clone, Debug)]
pub struct Picture<const D: usize> {
    lens: Lens,
    title: Option<String>,
    background: Option<Color>,
    marks: Vec<Mark>,
    tracks: Vec<Track>,
    insets: Vec<Document>,
    calls: usize,
    has_solids: bool,
}

impl<const D: usize> Picture<D> {
    /// An empty picture with a transparent background.
    ///
    /// # Errors
    ///
    /// If the view is empty or not finite, or its camera is in the box or looks along its up direction.
    pub fn new(view: View<D>) -> Result<Self, Error> {
        view.lens().map(Self::through)
    }

    fn through(lens: Lens) -> Self {
        Self {
            lens,
            title: None,
            background: None,
            marks: Vec::new(),
            tracks: Vec::new(),
            insets: Vec::new(),
            calls: 0,
            has_solids: false,
        }
    }

    /// Sets the text that screen readers and tooltips give for the picture.
    pub fn set_title(&mut self, title: &str) {
        self.title = Some(printable(title));
    }

    /// Fills the page behind the drawing.
    pub fn set_background(&mut self, color: Color) {
        self.background = Some(color);
    }

    /// Draws an element of any weight as what it means.
    ///
    /// | Element | Shown as |
    /// |---|---|
    /// | point | a dot |
    /// | line, plane | its part in the view; of a twist, the axis |
    /// | direction, ideal point | an arrow at the edge of the page, pointing that way |
    /// | ideal line in 3D | the dashed circle of its directions |
    /// | ideal plane, ideal line in 2D | a dashed ring round the page |
    /// | motor, rotor, translator, flector | where it takes the x, y and z axes, in red, green and blue |
    ///
    /// Any other type, or one of another dimension, does not compile.
    ///
    /// # Errors
    ///
    /// If the element is zero or not finite, or is a motion of norm zero.
    pub fn draw<const N: usize>(
        &mut self,
        element: impl Element<N, Scalar: Float>,
        style: impl Into<Style>,
    ) -> Result<(), Error> {
        let shape = Shape::of::<_, N, D>(element, &self.lens)?;
        self.pen(style)?.shape(shape);
        Ok(())
    }

    /// Writes `text` beside a point or a direction. It stays text, whatever it holds.
    ///
    /// A line break starts a new line, and other control characters show as symbols such as ␀.
    ///
    /// # Errors
    ///
    /// If the place is zero or not finite.
    pub fn label<const N: usize>(
        &mut self,
        place: impl Place<N>,
        text: &str,
        style: impl Into<Style>,
    ) -> Result<(), Error> {
        let place = Shape::of_place::<_, N, D>(place, &self.lens)?;
        self.pen(style)?.label(place, text);
        Ok(())
    }

    /// Writes `text` as [`label`](Self::label) does, starting at a `pixel` counted from the top left.
    ///
    /// # Errors
    ///
    /// If the pixel is not finite.
    pub fn caption(
        &mut self,
        pixel: [f64; 2],
        text: &str,
        style: impl Into<Style>,
    ) -> Result<(), Error> {
        require_finite(&pixel, "the pixel")?;
        self.pen(style)?.text([pixel[0], pixel[1], 0.0], 1.0, text);
        Ok(())
    }

    /// Draws the segment between two points.
    ///
    /// # Errors
    ///
    /// If a point is ideal or not finite.
    pub fn segment<const M: usize, const N: usize>(
        &mut self,
        from: impl Place<M>,
        to: impl Place<N>,
        style: impl Into<Style>,
    ) -> Result<(), Error> {
        let ends = [
            position::<_, M, D>(from, &self.lens)?,
            position::<_, N, D>(to, &self.lens)?,
        ];
        self.pen(style)?.stroke(&ends);
        Ok(())
    }

    /// Draws an arrow from a point `to` another, or by the whole length of a direction.
    ///
    /// # Errors
    ///
    /// If `from` is ideal, `to` is zero, or either is not finite.
    pub fn arrow<const M: usize, const N: usize>(
        &mut self,
        from: impl Place<M>,
        to: impl Place<N>,
        style: impl Into<Style>,
    ) -> Result<(), Error> {
        let tail = position::<_, M, D>(from, &self.lens)?;
        let tip = match homogeneous::<_, N, D>(to)? {
            (offset, 0.0) => within_reach(add_scaled(tail, divide(offset, self.lens.radius), 1.0))?,
            _ => position::<_, N, D>(to, &self.lens)?,
        };
        self.pen(style)?.arrow(tail, tip);
        Ok(())
    }

    /// Draws segments from each point to the next.
    ///
    /// # Errors
    ///
    /// If a point is ideal or not finite.
    pub fn path<const N: usize>(
        &mut self,
        points: &[impl Place<N>],
        style: impl Into<Style>,
    ) -> Result<(), Error> {
        let points = self.positions(points)?;
        self.pen(style)?.stroke(&points);
        Ok(())
    }

    /// Draws a translucent polygon with an outline.
    ///
    /// # Errors
    ///
    /// If a corner is ideal or not finite.
    pub fn polygon<const N: usize>(
        &mut self,
        corners: &[impl Place<N>],
        style: impl Into<Style>,
    ) -> Result<(), Error> {
        let corners = self.positions(corners)?;
        self.pen(style)?.sheet(&corners);
        Ok(())
    }

    /// Draws solid faces, each a list of three or more indices into `vertices`. In 3D they are lit.
    ///
    /// Faces are painted from far to near, so ones that cut through each other can overlap wrongly.
    ///
    /// # Errors
    ///
    /// If a vertex is ideal or not finite, or an index is out of range.
    pub fn mesh<const N: usize>(
        &mut self,
        vertices: &[impl Place<N>],
        faces: &[impl AsRef<[u32]>],
        style: impl Into<Style>,
    ) -> Result<(), Error> {
        let vertices = self.positions(vertices)?;
        let faces: Vec<&[u32]> = faces.iter().map(AsRef::as_ref).collect();
        let len = vertices.len();
        let mut indices = faces.iter().copied().flatten().map(|&index| index as usize);
        if let Some(index) = indices.find(|&index| index >= len) {
            return Err(Error::IndexOutOfRange { index, len });
        }
        let style = style.into();
        self.pen(style)?.mesh(&vertices, &faces);
        self.has_solids |= D == 3 && style.opacity >= 1.0;
        Ok(())
    }

    /// Adds a loop that lasts `seconds`, by calling `frame` at `steps + 1` times from 0 to 1.
    ///
    /// The viewer blends each drawing call into the same call of the next frame, so make them
    /// in one order. A viewer without animation shows the first frame. Moving things pass in
    /// front of and behind still ones, but are ordered among themselves by their mean depth.
    ///
    /// # Errors
    ///
    /// If `seconds` or `steps` is not positive, or `frame` fails, animates or adds an inset.
    pub fn animate(
        &mut self,
        seconds: f64,
        steps: u32,
        mut frame: impl FnMut(&mut Self, f64) -> Result<(), Error>,
    ) -> Result<(), Error> {
        require_finite(&[seconds], "the duration")?;
        if seconds <= 0.0 || steps == 0 {
            return Err(Error::NotPositive {
                what: "the duration and the number of steps",
            });
        }
        let (mut frames, mut has_solids) = (Vec::new(), false);
        for step in 0..=steps {
            let mut still = Self::through(self.lens);
            frame(&mut still, f64::from(step) / f64::from(steps))?;
            if !(still.tracks.is_empty() && still.insets.is_empty()) {
                return Err(Error::Degenerate {
                    why: "a frame cannot hold an animation or an inset",
                });
            }
            has_solids |= still.has_solids;
            frames.push(still.marks);
        }
        self.calls += 1;
        self.has_solids |= has_solids;
        self.tracks
            .extend(Track::through(frames, seconds, self.calls));
        Ok(())
    }

    /// Lays a copy of `other` over this picture, with its top left corner at `pixel`.
    pub fn inset<const E: usize>(&mut self, pixel: [u32; 2], other: &Picture<E>) {
        self.insets
            .push(other.document().set("x", pixel[0]).set("y", pixel[1]));
    }

    /// The text of the SVG file. It has no scripts, ids or style sheets, so it can be inlined in a page.
    #[must_use]
    pub fn to_svg(&self) -> String {
        self.document().to_string() + "\n"
    }

    /// Writes the SVG file.
    ///
    /// # Errors
    ///
    /// If the file cannot be written. The message names it.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let path = path.as_ref();
        fs::write(path, self.to_svg()).map_err(|error| {
            io::Error::new(
                error.kind(),
                format!("cannot write {}: {error}", path.display()),
            )
        })
    }

    fn document(&self) -> Document {
        let [width, height] = self.lens.size;
        let mut document = Document::new()
            .set("viewBox", format!("0 0 {width} {height}"))
            .set("width", width)
            .set("height", height)
            .set("fill", "none")
            .set("stroke-linecap", "round")
            .set("stroke-linejoin", "round")
            .set("font-family", "system-ui, sans-serif");
        if let Some(title) = &self.title {
            document = document.add(Title::new(title));
        }
        if let Some(color) = self.background {
            let page = Rectangle::new().set("width", width).set("height", height);
            document = document.add(page.set("fill", color.to_string()));
        }
        let tracks = back_to_front(&self.marks, &self.tracks, D == 2, self.has_solids);
        let document = tracks
            .iter()
            .map(Track::element)
            .fold(document, Document::add);
        self.insets.iter().cloned().fold(document, Document::add)
    }

    fn positions<const N: usize>(&self, places: &[impl Place<N>]) -> Result<Vec<Vector>, Error> {
        places
            .iter()
            .map(|&place| position::<_, N, D>(place, &self.lens))
            .collect()
    }

    fn pen(&mut self, style: impl Into<Style>) -> Result<Pen<'_>, Error> {
        let style = style.into().checked()?;
        self.calls += 1;
        Ok(Pen {
            lens: &self.lens,
            style,
            marks: &mut self.marks,
            id: [self.calls, 0, 0],
        })
    }
}
