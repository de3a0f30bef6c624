//! Which cell of a line holds which part of a pose, and in what unit.

use pga_runtime::pga3d::Motor;

use super::Pose;
use super::cells::{cells, number};
use super::names::{Column, Name, words};

/// The lines that need no header.
pub const FORMATS: &str = "8 values (`time tx ty tz qx qy qz qw`), 12 (KITTI) or 17 (EuRoC)";

const TUM: &str = "time tx ty tz qx qy qz qw";
const KITTI: &str = "r11 r12 r13 tx r21 r22 r23 ty r31 r32 r33 tz";
const EUROC: &str =
    "time p_RS_R_x p_RS_R_y p_RS_R_z q_RS_w q_RS_x q_RS_y q_RS_z vx vy vz bwx bwy bwz bax bay baz";

/// A time with no unit that is this large is in nanoseconds since 1970.
const LEAST_NANOSECONDS: f64 = 1e17;

/// How far an entry of a matrix may be from that of a rotation: enough for two decimals.
const MATRIX_ERROR: f64 = 0.01;

/// Where one value is.
struct Field {
    cell: usize,
    name: String,
    /// How many of its units make a second or a metre, if the header says.
    units_in_one: Option<f64>,
}

/// How the lines of one file are written.
pub struct Layout {
    time: Option<Field>,
    position: Vec<Field>,
    /// A quaternion with its scalar last, or a matrix row by row.
    rotation: Vec<Field>,
    names: Vec<String>,
    is_euroc: bool,
    decimal_mark: Option<char>,
    last_time: f64,
}

impl Layout {
    pub const EUROC_WIDTH: usize = 17;

    /// The layout of a file whose first line, with these values, is a pose.
    pub fn without_header(line: &str, values: &[&str]) -> Result<Self, String> {
        let is_in_nanoseconds = number(values[0]).is_some_and(|time| time >= LEAST_NANOSECONDS);
        let header = match values.len() {
            // EuRoC's motion capture files look like this, and so does TUM's order in nanoseconds.
            8 if is_in_nanoseconds
                && line.split(',').count() >= 8
                && line.contains(&format!("{},", values[0])) =>
            {
                return Err(format!(
                    "w may be first or last in 8 values with nanoseconds; add a header such as `{TUM}`"
                ));
            }
            8 => TUM,
            12 => KITTI,
            Self::EUROC_WIDTH => EUROC,
            found => {
                return Err(format!(
                    "expected {FORMATS}, found {found}; a header can name other columns"
                ));
            }
        };
        Self::from_header(&header.split(' ').map(Name::new).collect::<Vec<_>>())
    }

    pub fn from_header(names: &[Name]) -> Result<Self, String> {
        let has = |test: fn(Column) -> bool| names.iter().filter_map(|name| name.column).any(test);
        let is_matrix = has(|column| matches!(column, Column::Entry(..)))
            && !has(|column| matches!(column, Column::Quaternion(_)));
        let base = usize::from(!has(|column| matches!(column, Column::Entry(0, _))));
        let entry = |row: usize, column: usize| Column::Entry(row + base, column + base);

        // With a name that is not understood, a missing time may be that column.
        let has_times =
            has(|column| column == Column::Time) || names.iter().any(|name| name.column.is_none());
        let time = has_times
            .then(|| field(names, &[Column::Time], "time"))
            .transpose()?;
        let position = ["tx", "ty", "tz"]
            .into_iter()
            .enumerate()
            .map(|(axis, usual)| {
                let columns = [Column::Position(axis), entry(axis, 3)];
                field(names, &columns[..=usize::from(is_matrix)], usual)
            });
        let position = position.collect::<Result<_, _>>()?;
        let rotation: Result<_, _> = if is_matrix {
            let entries = (0..9).map(|i| (i / 3, i % 3));
            entries
                .map(|(i, j)| field(names, &[entry(i, j)], &format!("r{}{}", i + base, j + base)))
                .collect()
        } else {
            let parts = ["qx", "qy", "qz", "qw"].into_iter().enumerate();
            parts
                .map(|(i, usual)| field(names, &[Column::Quaternion(i)], usual))
                .collect()
        };
        Ok(Self {
            time,
            position,
            rotation: rotation?,
            names: names.iter().map(|name| name.text.clone()).collect(),
            is_euroc: names
                .iter()
                .any(|name| words(&name.text.to_lowercase()).starts_with(&["p", "rs"])),
            decimal_mark: None,
            last_time: f64::NAN,
        })
    }

    pub fn has_times(&self) -> bool {
        self.time.is_some()
    }

    pub fn is_scalar_first(&self) -> bool {
        matches!(&self.rotation[..], [x, _, _, w] if w.cell < x.cell)
    }

    /// The pose on a line that has no comment.
    pub fn pose(&mut self, line: &str) -> Result<Pose, String> {
        let cells = cells(line, self.names.len());
        if cells.len() != self.names.len() {
            let (expected, names, found) = (self.names.len(), self.names.join(" "), cells.len());
            return Err(format!(
                "expected {expected} values for `{names}`, found {found}; a comment starts with `#`"
            ));
        }
        let mut read = |fields: &[Field]| -> Result<Vec<f64>, String> {
            let values = fields.iter().map(|field| {
                let value = value(cells[field.cell], &mut self.decimal_mark);
                let value = value.map_err(|cause| format!("{} is {cause}", field.name))?;
                Ok(value / field.units_in_one.unwrap_or(1.0))
            });
            values.collect()
        };
        let (time, position, rotation) = (
            read(self.time.as_slice())?,
            read(&self.position)?,
            read(&self.rotation)?,
        );
        let motor = motor(&rotation, std::array::from_fn(|axis| position[axis]))?;
        let Some(field) = &self.time else {
            return Ok(Pose { time: 0.0, motor });
        };
        let (time, cell) = (time[0], cells[field.cell]);
        if std::mem::replace(&mut self.last_time, time) == time && cell.contains("E+") {
            return Err(format!(
                "the time `{cell}` repeats; a spreadsheet may have cut its digits"
            ));
        }
        if field.units_in_one.is_some() || !self.is_euroc && time < LEAST_NANOSECONDS {
            Ok(Pose { time, motor })
        } else if time.fract() == 0.0 {
            Ok(Pose {
                time: time / 1e9,
                motor,
            })
        } else {
            Err(format!(
                "the time `{cell}` is not in whole nanoseconds, as EuRoC's are; a header can say `time [s]`"
            ))
        }
    }
}

/// The one cell that is any of these columns.
fn field(names: &[Name], columns: &[Column], usual: &str) -> Result<Field, String> {
    let mut matches = names
        .iter()
        .enumerate()
        .filter(|(_, name)| name.column.is_some_and(|column| columns.contains(&column)));
    let Some((cell, name)) = matches.next() else {
        let unknown = names.iter().filter(|name| name.column.is_none());
        let unknown: Vec<_> = unknown.map(|name| format!("`{}`", name.text)).collect();
        let note = if unknown.is_empty() {
            String::new()
        } else {
            format!(" (not understood: {})", unknown.join(", "))
        };
        return Err(format!(
            "the header has no column `{usual}`{note}; expected names such as `{TUM}`"
        ));
    };
    if let Some((_, other)) = matches.next() {
        return Err(format!(
            "the header has more than one column for `{usual}`: `{}` and `{}`",
            name.text, other.text
        ));
    }
    let bare = name.text.split(['[', '(']).next().unwrap_or_default();
    Ok(Field {
        cell,
        name: bare.to_owned(),
        units_in_one: name.units_in_one()?,
    })
}

/// Refuses a second kind of decimal mark, since one of the two must then separate thousands.
fn value(cell: &str, decimal_mark: &mut Option<char>) -> Result<f64, String> {
    if cell.is_empty() {
        return Err("empty".to_owned());
    }
    let value = number(cell).ok_or_else(|| format!("`{cell}`, which is not a finite number"))?;
    match cell.chars().find(|letter| matches!(letter, '.' | ',')) {
        Some(mark) if *decimal_mark.get_or_insert(mark) != mark => Err(format!(
            "`{cell}`, but earlier numbers have the other decimal mark; remove any thousands separators"
        )),
        _ => Ok(value),
    }
}

fn motor(rotation: &[f64], position: [f64; 3]) -> Result<Motor<f64>, String> {
    if let Ok(quat) = rotation.try_into() {
        return Motor::try_from_quat_translation(quat, position).map_err(|error| error.to_string());
    }
    let rows = std::array::from_fn(|i| {
        [
            rotation[3 * i],
            rotation[3 * i + 1],
            rotation[3 * i + 2],
            position[i],
        ]
    });
    let not_rigid = |cause: &str| format!("expected the rows of a rigid 3x4 matrix, but {cause}");
    let (motor, _) =
        Motor::try_from_scaled_affine_rows(rows).map_err(|error| not_rigid(&error.to_string()))?;
    let nearest = motor.rotor_part().to_rows();
    let mut gaps = nearest
        .as_flattened()
        .iter()
        .zip(rotation)
        .map(|(a, b)| (a - b).abs());
    if gaps.any(|gap| gap > MATRIX_ERROR) {
        return Err(not_rigid("it has a scale or a shear"));
    }
    Ok(motor)
}
