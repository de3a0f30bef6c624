//! Turns strokes, faces, dots and text into clipped marks on the page.

use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::view::Lens;
use super::{Color, Style, Vector, clip};

const TEXT_SIZE: f64 = 15.0;

/// One SVG element to be.
#[derive(Clone, Debug)]
pub struct Mark {
    /// Its call, part of that call, and piece of that part: the same in each frame of an animation.
    pub id: [usize; 3],
    pub form: Form,
    /// Pixels, each with its nearness to the eye.
    pub points: Vec<Vector>,
    pub attributes: Vec<(&'static str, String)>,
    /// It shows where this is positive.
    pub facing: f64,
}

impl Mark {
    pub fn is_shown(&self) -> bool {
        self.facing > 0.0
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    /// A translucent polygon.
    Sheet,
    /// A polygon that hides what is behind it.
    Face,
    Stroke,
    Dashes,
    Dot,
    Text(String),
}

/// Makes the marks of one call on a picture. Points are in the lens's local coordinates.
pub struct Pen<'a> {
    pub lens: &'a Lens,
    pub style: Style,
    pub marks: &'a mut Vec<Mark>,
    pub id: [usize; 3],
}

impl Pen<'_> {
    /// Adds one part, which counts even if clipping left no piece of it.
    fn part(
        &mut self,
        form: &Form,
        pieces: impl IntoIterator<Item = Vec<Vector>>,
        attributes: &[(&'static str, String)],
        facing: f64,
    ) {
        self.id[1] += 1;
        for (piece, points) in pieces
            .into_iter()
            .filter(|points| !points.is_empty())
            .enumerate()
        {
            let mut attributes = attributes.to_vec();
            attributes.push(("opacity", rounded(self.style.opacity.min(1.0), 2)));
            let id = [self.id[0], self.id[1], piece];
            self.marks.push(Mark {
                id,
                form: form.clone(),
                points,
                attributes,
                facing,
            });
        }
    }

    fn pixels(&self, points: Vec<Vector>) -> Vec<Vector> {
        points
            .into_iter()
            .map(|point| self.lens.project(point))
            .collect()
    }

    /// The pixel of a point, if it is in view.
    pub fn pixel(&self, point: Vector) -> Option<Vector> {
        let is_seen = self.lens.frustum().iter().all(|side| side.holds(point));
        is_seen.then(|| self.lens.project(point))
    }

    fn runs(&self, points: &[Vector]) -> Vec<Vec<Vector>> {
        let runs = clip::path(points, &self.lens.frustum());
        runs.into_iter().map(|run| self.pixels(run)).collect()
    }

    fn outline(&self, width: f64) -> Vec<(&'static str, String)> {
        let mut attributes = vec![
            ("stroke", self.style.color.to_string()),
            ("stroke-width", rounded(width, 2)),
        ];
        if self.style.is_dashed {
            let dash = rounded(2.0 + 2.0 * width, 1);
            attributes.push(("stroke-dasharray", format!("{dash} {dash}")));
        }
        attributes
    }

    pub fn stroke(&mut self, points: &[Vector]) {
        self.stroke_pixels(self.runs(points));
    }

    pub fn stroke_pixels(&mut self, runs: Vec<Vec<Vector>>) {
        let form = if self.style.is_dashed {
            Form::Dashes
        } else {
            Form::Stroke
        };
        self.part(&form, runs, &self.outline(self.style.width), 1.0);
    }

    pub fn arrow(&mut self, from: Vector, to: Vector) {
        let shaft = self.runs(&[from, to]).pop().unwrap_or_default();
        self.arrow_pixels(shaft, self.pixel(to).is_some());
    }

    /// An arrow along a `shaft` of two pixels, or of none.
    pub fn arrow_pixels(&mut self, mut shaft: Vec<Vector>, has_head: bool) {
        let mut head = Vec::new();
        if let ([from, tip], true) = (&mut shaft[..], has_head) {
            let (x, y) = (tip[0] - from[0], tip[1] - from[1]);
            let fraction =
                ((5.0 + 2.5 * self.style.width) * self.style.scale.sqrt() / x.hypot(y)).min(0.6);
            let at = |back: f64, aside: f64| {
                [
                    tip[0] - (x * back + y * aside) * fraction,
                    tip[1] - (y * back - x * aside) * fraction,
                    tip[2],
                ]
            };
            head = vec![*tip, at(1.0, 0.4), at(1.0, -0.4)];
            *tip = at(0.9, 0.0);
        }
        self.stroke_pixels(vec![shaft]);
        self.part(
            &Form::Face,
            [head],
            &[("fill", self.style.color.to_string())],
            1.0,
        );
    }

    pub fn sheet(&mut self, corners: &[Vector]) {
        let mut attributes = self.outline(self.style.width / 2.0);
        attributes.extend([
            ("fill", self.style.color.to_string()),
            ("fill-opacity", ".16".into()),
        ]);
        let corners = self.pixels(clip::polygon(corners, &self.lens.frustum()));
        self.part(&Form::Sheet, [corners], &attributes, 1.0);
    }

    pub fn face(&mut self, corners: &[Vector], fill: Color, facing: f64) {
        let mut attributes = vec![("fill", fill.to_string())];
        if let Some(edges) = self.style.edges {
            attributes.extend([
                ("stroke", edges.to_string()),
                ("stroke-width", rounded(self.style.width / 2.0, 2)),
            ]);
        } else if self.style.opacity >= 1.0 {
            // Antialiasing would leave a hairline between neighbours.
            attributes.push(("stroke", fill.to_string()));
        }
        let corners = self.pixels(clip::polygon(corners, &self.lens.frustum()));
        self.part(&Form::Face, [corners], &attributes, facing);
    }

    pub fn dot(&mut self, pixel: Option<Vector>, radius: f64) {
        let attributes = [
            ("fill", self.style.color.to_string()),
            ("r", rounded(radius * self.style.scale, 1)),
        ];
        self.part(&Form::Dot, pixel.map(|pixel| vec![pixel]), &attributes, 1.0);
    }

    /// Lines of text, the first centred on the height of `pixel`, and running to its `side`.
    pub fn text(&mut self, pixel: Vector, side: f64, text: &str) {
        let size = TEXT_SIZE * self.style.scale;
        let mut attributes = vec![
            ("fill", self.style.color.to_string()),
            ("font-size", rounded(size, 1)),
        ];
        if side <= 0.0 {
            attributes.push((
                "text-anchor",
                if side < 0.0 { "end" } else { "middle" }.into(),
            ));
        }
        for (row, line) in text.lines().enumerate() {
            let baseline = [
                pixel[0],
                pixel[1] + size * (0.35 + 1.3 * row as f64),
                pixel[2],
            ];
            self.part(
                &Form::Text(printable(line)),
                [vec![baseline]],
                &attributes,
                1.0,
            );
        }
    }
}

/// Swaps each character that XML forbids, or that has no glyph, for a symbol that stands for it.
pub fn printable(text: &str) -> String {
    let symbol = |letter| match letter {
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(letter)),
        '\x7f' => Some('\u{2421}'),
        '\u{80}'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => None,
        _ => Some(letter),
    };
    text.chars()
        .map(|letter| symbol(letter).unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// The shortest text for a number, to at most `decimals` places.
pub fn rounded(value: f64, decimals: i32) -> String {
    let factor = 10.0_f64.powi(decimals);
    // Adding zero turns -0 into 0.
    ((value.clamp(-1e9, 1e9) * factor).round() / factor + 0.0).to_string()
}
