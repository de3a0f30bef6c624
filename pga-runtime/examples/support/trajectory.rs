//! Reads poses in the formats of TUM, KITTI and EuRoC, or in the columns that a header names.
//! Needs `text.rs` as a sibling module.

#[path = "trajectory/cells.rs"]
mod cells;
#[path = "trajectory/header.rs"]
mod header;
#[path = "trajectory/layout.rs"]
mod layout;
#[path = "trajectory/names.rs"]
mod names;

use std::ops::Deref;
use std::path::Path;

use pga_runtime::pga3d::Motor;

use cells::{FEWEST_CELLS, cells, number, split_comment};
use header::Heading;
use layout::Layout;

/// Where a body is at one time.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    /// In seconds, or 0 if the file has no times.
    pub time: f64,
    pub motor: Motor<f64>,
}

/// Poses in order of time, or in the order of a file that has no times.
#[derive(Debug)]
pub struct Trajectory {
    pub poses: Vec<Pose>,
    pub has_times: bool,
}

impl Deref for Trajectory {
    type Target = [Pose];

    fn deref(&self) -> &[Pose] {
        &self.poses
    }
}

/// Reads a file. The error is one line that names the file, the line and the cause.
pub fn read(path: &Path) -> Result<Trajectory, String> {
    parse(&super::text::read(path)?).map_err(|cause| format!("{}: {cause}", path.display()))
}

/// The same for the text of a file.
pub fn parse(text: &str) -> Result<Trajectory, String> {
    let (mut headings, mut poses) = (Vec::new(), Vec::new());
    let mut layout: Option<Layout> = None;
    for (number, line) in (1..).zip(text.lines()) {
        let at_line = |cause: &str| format!("line {number}: {cause}");
        let (content, comment) = split_comment(line);
        let values = cells(content, 0);
        if values.is_empty() {
            headings.push(Heading {
                line: number,
                text: comment,
                is_comment: true,
            });
            continue;
        }
        // Joined files repeat their header, but any other text among the poses is a fault.
        let heading = Heading {
            line: number,
            text: content,
            is_comment: false,
        };
        if is_text(&values) && (layout.is_none() || heading.layout(0).is_ok()) {
            headings.push(heading);
            continue;
        }
        let named = header::layout(
            &std::mem::take(&mut headings),
            values.len(),
            layout.as_ref(),
        )?;
        let current = match (named, layout.take()) {
            (Some(named), Some(before)) if named.has_times() != before.has_times() => {
                return Err(at_line("only some of the poses have times"));
            }
            (Some(known), _) | (None, Some(known)) => known,
            (None, None) => {
                Layout::without_header(content, &values).map_err(|cause| at_line(&cause))?
            }
        };
        poses.push(
            layout
                .insert(current)
                .pose(content)
                .map_err(|cause| at_line(&cause))?,
        );
    }
    let Some(layout) = layout else {
        header::layout(&headings, 0, None)?;
        return Err(format!("no poses: expected {}", layout::FORMATS));
    };
    poses.sort_by(|a, b| a.time.total_cmp(&b.time));
    Ok(Trajectory {
        poses,
        has_times: layout.has_times(),
    })
}

/// Whether a line is a title or a header, and not a pose with a bad value or a few labels.
fn is_text(cells: &[&str]) -> bool {
    let numbers = cells.iter().filter(|cell| number(cell).is_some()).count();
    numbers < FEWEST_CELLS && 2 * numbers <= cells.len()
}

/// Pairs poses by time or, if either trajectory has no times, one by one.
pub fn pair(
    reference: &Trajectory,
    estimate: &Trajectory,
    max_gap: f64,
) -> Result<Vec<[Pose; 2]>, String> {
    if !(reference.has_times && estimate.has_times) {
        if reference.len() != estimate.len() {
            return Err(format!(
                "poses with no times are paired in order, but the reference has {} and the estimate {}",
                reference.len(),
                estimate.len()
            ));
        }
        return Ok(reference
            .iter()
            .zip(estimate.iter())
            .map(|(&a, &b)| [a, b])
            .collect());
    }
    let pairs = pair_by_time(reference, estimate, max_gap);
    if pairs.is_empty() {
        return Err(format!(
            "no two poses are within {max_gap} s: the reference starts at {} and the estimate at {}",
            reference[0].time, estimate[0].time
        ));
    }
    Ok(pairs)
}

/// Pairs each pose of the sparser trajectory with the nearest of the other, if within `max_gap`.
///
/// Both must be in order of time. Each pair is `[reference, estimate]`.
pub fn pair_by_time(reference: &[Pose], estimate: &[Pose], max_gap: f64) -> Vec<[Pose; 2]> {
    let nearest = |poses: &[Pose], time: f64| {
        let gap = |pose: &Pose| (pose.time - time).abs();
        let next = poses.partition_point(|pose| pose.time < time);
        let neighbours = poses[next.saturating_sub(1)..].iter().copied().take(2);
        neighbours
            .filter(|pose| gap(pose) <= max_gap)
            .min_by(|a, b| gap(a).total_cmp(&gap(b)))
    };
    if estimate.len() <= reference.len() {
        estimate
            .iter()
            .filter_map(|&pose| Some([nearest(reference, pose.time)?, pose]))
            .collect()
    } else {
        reference
            .iter()
            .filter_map(|&pose| Some([pose, nearest(estimate, pose.time)?]))
            .collect()
    }
}
