//! Numbers with either decimal mark. The mark is settled for a whole table, never guessed silently.

/// What publishers and spreadsheets write for a missing value, in lower case.
const MISSING: [&str; 15] =
    ["", ".", "..", "-", "--", "–", "—", "na", "n/a", "n.a.", "nd", "#n/a", "nan", "null", "none"];

pub fn is_missing(cell: &str) -> bool {
    MISSING.iter().any(|mark| mark.eq_ignore_ascii_case(cell))
}

/// Whether `cell` is a number with either decimal mark.
pub fn is_number(cell: &str) -> bool {
    read(cell, '.').or_else(|| read(cell, ',')).is_some()
}

/// Reads `cell` with `decimal` as its decimal mark. The other mark may only separate thousands.
pub fn read(cell: &str, decimal: char) -> Option<f64> {
    // Accounts write a negative number in brackets, or with its minus last.
    let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).or(cell.strip_suffix('-'));
    let text: String = bracketed
        .unwrap_or(cell)
        .chars()
        .filter(|c| !c.is_whitespace() && !matches!(c, '$' | '€' | '£' | '¥' | '%' | '\'' | '’'))
        .map(|c| if matches!(c, '−' | '–') { '-' } else { c })
        .collect();
    let (whole, fraction) = text.split_once(decimal).unwrap_or((&text, "0"));
    let mut groups = whole.split(if decimal == '.' { ',' } else { '.' });
    let (lead, rest): (&str, Vec<_>) = (groups.next()?, groups.collect());
    let lead_digits = lead.trim_start_matches(['-', '+']);
    let grouped = (1..=3).contains(&lead_digits.len()) && !lead_digits.starts_with('0');
    if !(rest.is_empty() || grouped && rest.iter().all(|group| group.len() == 3)) {
        return None;
    }
    let digits = format!("{lead}{}", rest.concat());
    let value: f64 =
        if text.contains(decimal) { format!("{digits}.{fraction}") } else { digits }.parse().ok()?;
    value.is_finite().then_some(if bracketed.is_some() { -value } else { value })
}

/// The decimal mark that the first telling cell shows. If none tells, it is a point, and the second
/// part is a cell such as "1,234" that would read differently with a comma.
pub fn decimal_mark<'a>(cells: impl Iterator<Item = &'a str>) -> (char, Option<&'a str>) {
    let mut ambiguous = None;
    for cell in cells {
        match (read(cell, '.'), read(cell, ',')) {
            (Some(_), None) => return ('.', None),
            (None, Some(_)) => return (',', None),
            (point, comma) if point != comma => ambiguous = ambiguous.or(Some(cell)),
            _ => {}
        }
    }
    ('.', ambiguous)
}
