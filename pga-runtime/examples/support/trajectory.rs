//! Reads timed poses, one `time tx ty tz qx qy qz qw` a line. Needs `text.rs` as a sibling module.

use std::path::Path;

use pga_runtime::pga3d::Motor;

/// Where a body is at one time.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    pub time: f64,
    pub motor: Motor<f64>,
}

/// The names that a header may give each column, in the order of a file without one.
const COLUMNS: [&[&str]; 8] = [
    &["time", "timestamp", "stamp", "t"],
    &["tx", "x", "px"],
    &["ty", "y", "py"],
    &["tz", "z", "pz"],
    &["qx"],
    &["qy"],
    &["qz"],
    &["qw"],
];

/// What follows `#` in a cell whose formula failed, which must not pass for a comment.
const SPREADSHEET_ERRORS: [&str; 7] = ["N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?", "NULL!"];

const FORMAT: &str = "`time tx ty tz qx qy qz qw`";

/// The poses in order of time. The error is one line that names the file, the line and the cause.
pub fn read(path: &Path) -> Result<Vec<Pose>, String> {
    parse(&super::text::read(path)?).map_err(|cause| format!("{}: {cause}", path.display()))
}

/// The same for the text of a file.
pub fn parse(text: &str) -> Result<Vec<Pose>, String> {
    let mut layout = Layout::default();
    let mut poses = Vec::new();
    for (index, line) in text.lines().enumerate() {
        let at_line = |cause| format!("line {}: {cause}", index + 1);
        let (content, comment) = split_comment(line);
        let [cells, remarks] = [content, comment].map(|text| cells(text, layout.width));
        let is_name = |cell: &&str| column_named(cell).is_some();
        if cells.iter().all(|cell| cell.is_empty()) {
            // A header is often a comment, and may put `qw` first.
            if poses.is_empty() && remarks.len() == COLUMNS.len() && remarks.iter().all(is_name) {
                layout = Layout::from_header(&remarks).map_err(at_line)?;
            }
        } else if poses.is_empty() && cells.iter().any(is_name) {
            layout = Layout::from_header(&cells).map_err(at_line)?;
        } else {
            poses.push(layout.pose(&cells).map_err(at_line)?);
        }
    }
    if poses.is_empty() {
        return Err(format!("no poses: expected lines of {FORMAT}"));
    }
    poses.sort_by(|a, b| a.time.total_cmp(&b.time));
    Ok(poses)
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

/// What is before a line's comment, and what is in it.
fn split_comment(line: &str) -> (&str, &str) {
    let start = line.trim_start().trim_start_matches('"');
    if let Some(comment) = ["%", "//", "sep="]
        .iter()
        .find_map(|mark| start.strip_prefix(mark))
    {
        return ("", comment);
    }
    let is_failed_cell = |rest: &str| {
        SPREADSHEET_ERRORS
            .iter()
            .any(|error| rest.starts_with(error))
    };
    let parts = line
        .split_once('#')
        .filter(|(_, rest)| !is_failed_cell(rest));
    parts.unwrap_or((line, ""))
}

/// The cells of a line, without quotes, and without empty ones past `width`.
fn cells(line: &str, width: usize) -> Vec<&str> {
    // A comma may be a decimal mark and a tab may be padding, so count the words first.
    let split = |separator| line.split(separator).map(unquoted).collect::<Vec<_>>();
    let words: Vec<&str> = line.split_whitespace().map(unquoted).collect();
    let is_bare = |word: &&str| !word.starts_with(',') && !word.ends_with(',');
    let has_bare_words = words.len() >= COLUMNS.len() && words.iter().all(is_bare);
    let mut cells = match split('\t') {
        _ if line.contains(';') => split(';'),
        tabbed if tabbed.len() == width => tabbed,
        _ if line.contains(',') && !has_bare_words => split(','),
        _ => words,
    };
    while cells.len() > width && cells.last() == Some(&"") {
        cells.pop();
    }
    cells
}

fn unquoted(cell: &str) -> &str {
    cell.trim().trim_matches('"').trim()
}

fn number(cell: &str) -> Option<f64> {
    let value: f64 = cell
        .replace(',', ".")
        .replace('\u{2212}', "-")
        .parse()
        .ok()?;
    value.is_finite().then_some(value)
}

fn column_named(cell: &str) -> Option<usize> {
    COLUMNS
        .iter()
        .position(|names| names.iter().any(|name| cell.eq_ignore_ascii_case(name)))
}

/// How the lines of one file are written.
struct Layout {
    /// The cell of each of `COLUMNS`.
    places: [usize; 8],
    width: usize,
    decimal_mark: Option<char>,
}

impl Default for Layout {
    fn default() -> Self {
        Self {
            places: std::array::from_fn(|column| column),
            width: 8,
            decimal_mark: None,
        }
    }
}

impl Layout {
    fn from_header(cells: &[&str]) -> Result<Self, String> {
        let mut layout = Self {
            width: cells.len(),
            ..Self::default()
        };
        for (column, place) in layout.places.iter_mut().enumerate() {
            let mut matches =
                (0..cells.len()).filter(|&cell| column_named(cells[cell]) == Some(column));
            let name = COLUMNS[column][0];
            *place = matches
                .next()
                .ok_or_else(|| format!("the header has no column `{name}`; expected {FORMAT}"))?;
            if matches.next().is_some() {
                return Err(format!("the header has more than one column for `{name}`"));
            }
        }
        Ok(layout)
    }

    fn pose(&mut self, cells: &[&str]) -> Result<Pose, String> {
        if cells.len() != self.width {
            let (expected, found) = (self.width, cells.len());
            return Err(format!(
                "expected {expected} values for {FORMAT}, found {found}; a comment starts with `#`"
            ));
        }
        let mut values = [0.0; 8];
        for (column, value) in values.iter_mut().enumerate() {
            *value = self
                .value(cells[self.places[column]])
                .map_err(|cause| format!("{} is {cause}", COLUMNS[column][0]))?;
        }
        let [time, tx, ty, tz, quat @ ..] = values;
        let motor = Motor::try_from_quat_translation(quat, [tx, ty, tz])
            .map_err(|error| error.to_string())?;
        Ok(Pose { time, motor })
    }

    /// Refuses a second kind of decimal mark, since one of the two must then separate thousands.
    fn value(&mut self, cell: &str) -> Result<f64, String> {
        if cell.is_empty() {
            return Err("empty".to_owned());
        }
        let value =
            number(cell).ok_or_else(|| format!("`{cell}`, which is not a finite number"))?;
        match cell.chars().find(|letter| matches!(letter, '.' | ',')) {
            Some(mark) if *self.decimal_mark.get_or_insert(mark) != mark => Err(format!(
                "`{cell}`, but earlier numbers have the other decimal mark; remove any thousands separators"
            )),
            _ => Ok(value),
        }
    }
}
