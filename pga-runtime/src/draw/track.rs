//! A mark over time, written as an SVG element with SMIL animation for what changes.

use core::ops::Range;
use std::collections::{BTreeMap, BTreeSet};
use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use svg::Node;
use svg::node::Text;
use svg::node::element::Element;

use super::pen::{Form, Mark, rounded};

/// One mark through the frames of an animation. A still mark has one frame.
#[derive(Clone, Debug)]
pub struct Track {
    pub frames: Vec<Mark>,
    seconds: f64,
}

impl Track {
    /// Matches the marks of each frame with their counterparts in the others.
    pub fn through(frames: Vec<Vec<Mark>>, seconds: f64, call: usize) -> Vec<Self> {
        let count = frames.len();
        let mut found: BTreeMap<_, Vec<Option<Mark>>> = BTreeMap::new();
        for (frame, marks) in frames.into_iter().enumerate() {
            for mark in marks {
                let slots = found
                    .entry((mark.id, mark.form.clone()))
                    .or_insert_with(|| vec![None; count]);
                slots[frame] = Some(Mark {
                    id: [call, 0, 0],
                    ..mark
                });
            }
        }
        let track = |slots: Vec<Option<Mark>>| Self {
            frames: without_gaps(&slots),
            seconds,
        };
        found.into_values().map(track).collect()
    }

    pub fn still(mark: Mark) -> Self {
        Self {
            frames: vec![mark],
            seconds: 0.0,
        }
    }

    /// The same, but hidden outside a span of frames. Spans that adjoin hand over halfway.
    pub fn during(&self, span: Range<usize>) -> Self {
        let mut track = self.clone();
        for (frame, mark) in track.frames.iter_mut().enumerate() {
            if mark.is_shown() && !span.contains(&frame) {
                mark.facing = -self.frames[frame.clamp(span.start, span.end - 1)]
                    .facing
                    .abs();
            }
        }
        track
    }

    /// The frames just before, at and just after one.
    pub fn around(&self, frame: usize) -> &[Mark] {
        &self.frames[frame.saturating_sub(1)..self.frames.len().min(frame + 2)]
    }

    /// The frames worth writing: without those deep in a hidden stretch, if they are many.
    fn keyframes(&self) -> Vec<usize> {
        let count = self.frames.len();
        let matters = |&frame: &usize| {
            frame == 0 || frame == count - 1 || self.around(frame).iter().any(Mark::is_shown)
        };
        let needed: Vec<usize> = (0..count).filter(matters).collect();
        if needed.len() * 4 < count * 3 {
            needed
        } else {
            (0..count).collect()
        }
    }

    fn time(&self, frame: f64) -> String {
        rounded(frame / (self.frames.len() - 1) as f64, 4)
    }

    pub fn element(&self) -> Element {
        let first = &self.frames[0];
        let mut element = Element::new(match first.form {
            Form::Dot => "circle",
            Form::Text(_) => "text",
            _ => "path",
        });
        if let Form::Text(text) = &first.form {
            element.append(Text::new(text));
        }
        let corners = self
            .frames
            .iter()
            .map(|mark| mark.points.len())
            .max()
            .unwrap_or(0);
        let keyframes = self.keyframes();
        let frames: Vec<_> = keyframes
            .iter()
            .map(|&frame| attributes(&self.frames[frame], corners))
            .collect();
        let names: BTreeSet<&str> = frames.iter().flat_map(BTreeMap::keys).copied().collect();
        for name in names {
            let values: Vec<&str> = frames
                .iter()
                .map(|frame| frame.get(name).map_or(inherited(name), String::as_str))
                .collect();
            if values[0] != inherited(name) {
                element.assign(name, values[0]);
            }
            if values.iter().any(|&value| value != values[0]) {
                let mut animate = self.animation(name, &values);
                if keyframes.len() < self.frames.len() {
                    let times: Vec<_> = keyframes
                        .iter()
                        .map(|&frame| self.time(frame as f64))
                        .collect();
                    animate.assign("keyTimes", times.join(";"));
                }
                element.append(animate);
            }
        }
        if !first.is_shown() {
            element.assign("visibility", "hidden");
        }
        if let Some(switches) = self.visibility() {
            element.append(switches);
        }
        element
    }

    fn animation(&self, name: &str, values: &[&str]) -> Element {
        let mut animate = Element::new("animate");
        animate.assign("attributeName", name);
        animate.assign("values", values.join(";"));
        animate.assign("dur", format!("{}s", self.seconds));
        animate.assign("repeatCount", "indefinite");
        animate
    }

    /// Shows and hides the mark at the moments between frames when it is edge on.
    fn visibility(&self) -> Option<Element> {
        let state = |mark: &Mark| {
            if mark.is_shown() { "visible" } else { "hidden" }
        };
        let (mut times, mut states) = (vec![String::from("0")], vec![state(&self.frames[0])]);
        for (frame, pair) in self.frames.windows(2).enumerate() {
            if state(&pair[0]) != state(&pair[1]) {
                let moment = frame as f64 + pair[0].facing / (pair[0].facing - pair[1].facing);
                times.push(self.time(moment));
                states.push(state(&pair[1]));
            }
        }
        (states.len() > 1).then(|| {
            let mut animate = self.animation("visibility", &states);
            animate.assign("calcMode", "discrete");
            animate.assign("keyTimes", times.join(";"));
            animate
        })
    }
}

/// Fills each frame that lacks the mark with a hidden copy from the nearest that has it.
fn without_gaps(slots: &[Option<Mark>]) -> Vec<Mark> {
    let nearest = |frame: usize| {
        let mut outward = (1..slots.len()).flat_map(|gap| [frame.wrapping_sub(gap), frame + gap]);
        let mark = outward.find_map(|other| slots.get(other)?.clone())?;
        Some(Mark {
            facing: -1.0,
            ..mark
        })
    };
    (0..slots.len())
        .filter_map(|frame| slots[frame].clone().or_else(|| nearest(frame)))
        .collect()
}

/// The value of an attribute that is left out.
fn inherited(name: &str) -> &'static str {
    match name {
        "opacity" | "stroke-width" => "1",
        "text-anchor" => "start",
        _ => "none",
    }
}

/// A path repeats its last point up to `corners`, since only paths of one length blend.
fn attributes(mark: &Mark, corners: usize) -> BTreeMap<&'static str, String> {
    let mut attributes: BTreeMap<_, _> = mark.attributes.iter().cloned().collect();
    let pixel = |index: usize| {
        let point = mark.points[index.min(mark.points.len() - 1)];
        [rounded(point[0], 1), rounded(point[1], 1)]
    };
    match mark.form {
        Form::Dot => attributes.extend(["cx", "cy"].into_iter().zip(pixel(0))),
        Form::Text(_) => attributes.extend(["x", "y"].into_iter().zip(pixel(0))),
        _ => {
            let numbers: Vec<String> = (0..corners).flat_map(pixel).collect();
            let end = if matches!(mark.form, Form::Sheet | Form::Face) {
                "Z"
            } else {
                ""
            };
            attributes.insert("d", format!("M{}{end}", numbers.join(" ")));
        }
    }
    attributes
}
