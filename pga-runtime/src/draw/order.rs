//! The order of painting: as drawn in 2D, far to near in 3D, and text last.

use std::vec;
use std::vec::Vec;

use super::Vector;
use super::pen::{Form, Mark};
use super::track::Track;
use crate::vector::{add_scaled, difference};

/// About how many pixels of a stroke are sorted among faces as one.
const PIECE_LENGTH: f64 = 24.0;
/// The layer in which marks hide each other.
const SORTED: u8 = 1;

pub fn back_to_front(
    marks: &[Mark],
    moving: &[Track],
    is_flat: bool,
    has_solids: bool,
) -> Vec<Track> {
    let layer = |mark: &Mark| match mark.form {
        Form::Text(_) => SORTED + 2,
        Form::Dot if !is_flat => SORTED + 1,
        Form::Sheet if !is_flat => SORTED - 1,
        _ => SORTED,
    };
    let still: Vec<Mark> = marks
        .iter()
        .filter(|mark| mark.is_shown())
        .flat_map(|mark| {
            if has_solids {
                pieces(mark)
            } else {
                vec![mark.clone()]
            }
        })
        .collect();
    let obstacles: Vec<(Bounds, f64)> = still
        .iter()
        .filter(|mark| has_solids && layer(mark) == SORTED)
        .map(|mark| (Bounds::of([mark]), nearness([mark])))
        .collect();
    let mut tracks: Vec<(f64, Track)> = still
        .into_iter()
        .map(|mark| (nearness([&mark]), Track::still(mark)))
        .collect();
    for track in moving {
        let is_sorted = layer(&track.frames[0]) == SORTED;
        tracks.extend(spans(track, if is_sorted { &obstacles } else { &[] }));
    }
    tracks.sort_by(|(a_nearness, a), (b_nearness, b)| {
        let (a, b) = (&a.frames[0], &b.frames[0]);
        let by_depth = a_nearness.total_cmp(b_nearness);
        layer(a)
            .cmp(&layer(b))
            .then(by_depth)
            .then(a.id[0].cmp(&b.id[0]))
    });
    tracks.into_iter().map(|(_, track)| track).collect()
}

fn nearness<'a>(marks: impl IntoIterator<Item = &'a Mark>) -> f64 {
    let points = marks.into_iter().flat_map(|mark| &mark.points);
    let (sum, count) = points.fold((0.0, 0.0), |(sum, count), point| {
        (sum + point[2], count + 1.0)
    });
    sum / count
}

/// Cuts a track, whose place in an SVG file is fixed, into spans of time that each have one
/// right place among the still marks that it overlaps. Each comes with the nearness to sort by.
fn spans(track: &Track, obstacles: &[(Bounds, f64)]) -> Vec<(f64, Track)> {
    let anywhere = (f64::NEG_INFINITY, f64::INFINITY);
    let mut cuts = vec![(0, anywhere)];
    for (frame, mark) in track
        .frames
        .iter()
        .enumerate()
        .filter(|(_, mark)| mark.is_shown())
    {
        let (swept, own) = (Bounds::of(track.around(frame)), nearness([mark]));
        let overlapping = obstacles
            .iter()
            .filter(|(bounds, _)| bounds.overlaps(&swept));
        let (low, high) = overlapping.fold(anywhere, |(low, high), &(_, other)| {
            if other < own {
                (low.max(other), high)
            } else {
                (low, high.min(other))
            }
        });
        match cuts.last_mut() {
            Some((_, allowed)) if low < allowed.1 && allowed.0 < high => {
                *allowed = (low.max(allowed.0), high.min(allowed.1));
            }
            _ => cuts.push((frame, (low, high))),
        }
    }
    let ends = cuts
        .iter()
        .skip(1)
        .map(|cut| cut.0)
        .chain([track.frames.len()]);
    let span = |(&(start, (low, high)), end): (&(usize, (f64, f64)), usize)| {
        let mean = nearness(
            track.frames[start..end]
                .iter()
                .filter(|mark| mark.is_shown()),
        );
        let place = mean.max(low.next_up()).min(high.next_down());
        mean.is_finite().then(|| (place, track.during(start..end)))
    };
    cuts.iter().zip(ends).filter_map(span).collect()
}

/// Cuts an opaque stroke short enough that it can pass in front of one face and behind another.
fn pieces(mark: &Mark) -> Vec<Mark> {
    let is_opaque = mark
        .attributes
        .iter()
        .any(|(name, value)| *name == "opacity" && value == "1");
    if mark.form != Form::Stroke || !is_opaque {
        return vec![mark.clone()];
    }
    let span = |a: Vector, b: Vector| (a[0] - b[0]).hypot(a[1] - b[1]);
    let mut runs = vec![vec![mark.points[0]]];
    for ends in mark.points.windows(2) {
        let count = (span(ends[0], ends[1]) / PIECE_LENGTH)
            .ceil()
            .clamp(1.0, 256.0);
        for i in 1..=count as u32 {
            let point = add_scaled(ends[0], difference(ends[1], ends[0]), f64::from(i) / count);
            let last = runs.len() - 1;
            runs[last].push(point);
            if span(runs[last][0], point) > PIECE_LENGTH / 2.0 {
                runs.push(vec![point]);
            }
        }
    }
    runs.retain(|run| run.len() > 1);
    runs.into_iter()
        .map(|points| Mark {
            points,
            ..mark.clone()
        })
        .collect()
}

/// A rectangle of pixels.
struct Bounds([(f64, f64); 2]);

impl Bounds {
    fn of<'a>(marks: impl IntoIterator<Item = &'a Mark>) -> Self {
        let points = marks.into_iter().flat_map(|mark| &mark.points);
        Self(
            points.fold([(f64::INFINITY, f64::NEG_INFINITY); 2], |bounds, point| {
                [0, 1].map(|i| (bounds[i].0.min(point[i]), bounds[i].1.max(point[i])))
            }),
        )
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.0
            .iter()
            .zip(&other.0)
            .all(|(a, b)| a.0 <= b.1 && b.0 <= a.1)
    }
}
