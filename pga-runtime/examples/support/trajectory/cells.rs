//! Splits a line into its comment and its cells, as programs and spreadsheets write them.

/// What follows `#` in a cell whose formula failed, which must not pass for a comment.
const SPREADSHEET_ERRORS: [&str; 7] = ["N/A", "DIV/0!", "VALUE!", "REF!", "NUM!", "NAME?", "NULL!"];

/// The fewest values that a pose takes.
pub const FEWEST_CELLS: usize = 7;

/// What is before a line's comment, and what is in it.
pub fn split_comment(line: &str) -> (&str, &str) {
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
    // EuRoC's first column is named `#timestamp`, and may have been moved.
    let is_name = |before: &str, rest: &str| {
        before
            .trim_end_matches([' ', '"'])
            .ends_with([',', ';', '\t'])
            && before.contains("_RS_")
            && rest.starts_with("timestamp")
    };
    let parts = line
        .split_once('#')
        .filter(|(before, rest)| !is_failed_cell(rest) && !is_name(before, rest));
    parts.unwrap_or((line, ""))
}

/// The cells of a line, without quotes, and without empty ones past `width`.
pub fn cells(line: &str, width: usize) -> Vec<&str> {
    // A comma may be a decimal mark and a tab may be padding, so count the words first.
    let split = |separator| split_outside_quotes(line, separator);
    let words: Vec<&str> = line.split_whitespace().map(unquoted).collect();
    let is_bare = |word: &&str| !word.starts_with(',') && !word.ends_with(',');
    let has_bare_words = words.len() >= FEWEST_CELLS && words.iter().all(is_bare);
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

/// A spreadsheet quotes a cell that holds the separator, or a whole line that it took for one cell.
fn split_outside_quotes(line: &str, separator: char) -> Vec<&str> {
    let line = if line.matches('"').count() == 2 && unquoted(line).len() + 2 == line.trim().len() {
        unquoted(line)
    } else {
        line
    };
    let mut is_quoted = false;
    let is_end = |letter| {
        is_quoted ^= letter == '"';
        letter == separator && !is_quoted
    };
    line.split(is_end).map(unquoted).collect()
}

/// A cell without its padding and quotes.
pub fn unquoted(cell: &str) -> &str {
    cell.trim().trim_matches('"').trim()
}

/// A finite number, with either decimal mark.
pub fn number(cell: &str) -> Option<f64> {
    let value: f64 = cell
        .replace(',', ".")
        .replace('\u{2212}', "-")
        .parse()
        .ok()?;
    value.is_finite().then_some(value)
}
