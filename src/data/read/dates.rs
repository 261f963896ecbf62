//! Dates in their many spellings. Day or month first is settled for a whole column, never guessed.

use crate::data::month::MONTH_NAMES;
use chrono::{Days, NaiveDate};

/// What a cell could mean as a date.
#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    /// It has one meaning.
    Certain(NaiveDate),
    /// It starts with two numbers, and each order that makes a date is given.
    ByOrder { month_first: Option<NaiveDate>, day_first: Option<NaiveDate> },
}

/// Which of day and month a column writes first.
#[derive(Clone, Copy, Debug, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Order {
    /// 12/31/2024.
    MonthFirst,
    /// 31/12/2024.
    DayFirst,
}

impl Reading {
    pub fn in_order(self, order: Order) -> Option<NaiveDate> {
        match (self, order) {
            (Self::Certain(date), _) => Some(date),
            (Self::ByOrder { month_first, .. }, Order::MonthFirst) => month_first,
            (Self::ByOrder { day_first, .. }, Order::DayFirst) => day_first,
        }
    }
}

/// Reads a date, ignoring any time of day after it.
pub fn read(cell: &str) -> Option<Reading> {
    let date_part = match cell.split_once(':') {
        Some((before, _)) => {
            before.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches(['T', ' '])
        }
        None => cell,
    };
    let mut parts: Vec<_> =
        date_part.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty()).collect();
    if parts.len() == 4 && is_weekday(parts[0]) {
        parts.remove(0);
    }
    let ymd = |year: &str, month: &str, day: &str| {
        let day = day.trim_end_matches(['s', 't', 'n', 'd', 'r', 'h']).parse().ok()?;
        NaiveDate::from_ymd_opt(full_year(year)?, month.parse().ok().or_else(|| month_number(month))?, day)
    };
    let certain = match parts[..] {
        [digits] if digits.len() == 8 && digits.is_ascii() => ymd(&digits[..4], &digits[4..6], &digits[6..]),
        [serial] if serial.len() == 5 => spreadsheet_day(serial.parse().ok()?),
        [joined] => joined.split_at_checked(4).and_then(|(year, part)| period(year, part, false)),
        [year, part] if year.len() == 4 && year.parse::<u16>().is_ok() => {
            period(year, part, date_part.contains(['-', '/']))
        }
        [part, year] => period(year, part, date_part.contains(['-', '/'])),
        [month, day, year] if month_number(month).is_some() => ymd(year, month, day),
        [year, month, day] if year.len() == 4 && year.parse::<u16>().is_ok() => ymd(year, month, day),
        [day, month, year] if month_number(month).is_some() => ymd(year, month, day),
        [first, second, year] => {
            let (month_first, day_first) = (ymd(year, first, second), ymd(year, second, first));
            return month_first.or(day_first).map(|_| Reading::ByOrder { month_first, day_first });
        }
        _ => None,
    };
    certain.map(Reading::Certain)
}

/// The first day of a month or quarter: "2020-01", "Jan 2020", "2020M01" or "2020 Q1". A bare number is a month
/// only if `is_dashed`, since "2020.01" may be an amount.
fn period(year: &str, part: &str, is_dashed: bool) -> Option<NaiveDate> {
    let numbered = |letters: [char; 2]| part.strip_prefix(letters)?.parse::<u8>().ok().map(u32::from);
    let month = month_number(part)
        .or_else(|| numbered(['M', 'm']))
        .or_else(|| (3 * numbered(['Q', 'q'])?).checked_sub(2))
        .or_else(|| part.parse().ok().filter(|_| is_dashed))?;
    NaiveDate::from_ymd_opt(full_year(year).filter(|_| year.len() == 4)?, month, 1)
}

/// The order that the first telling date in a column shows. If none tells, and it matters, the
/// error is the index of a date that could go either way.
pub fn order(readings: &[Reading]) -> Result<Order, usize> {
    let meanings =
        |reading: &Reading| (reading.in_order(Order::MonthFirst), reading.in_order(Order::DayFirst));
    let told = readings.iter().find_map(|reading| match meanings(reading) {
        (Some(_), None) => Some(Order::MonthFirst),
        (None, Some(_)) => Some(Order::DayFirst),
        _ => None,
    });
    let ambiguous = || readings.iter().map(meanings).position(|(one, other)| one != other);
    told.map_or_else(|| ambiguous().map_or(Ok(Order::MonthFirst), Err), Ok)
}

/// Two-digit years follow POSIX: 69 to 99 are in the 1900s.
fn full_year(text: &str) -> Option<i32> {
    match (text.len(), text.parse().ok()?) {
        (4, year @ 1900..=2199) => Some(year),
        (2, year @ 69..) => Some(1900 + year),
        (2, year) => Some(2000 + year),
        _ => None,
    }
}

fn starts(name: &str, text: &str) -> bool {
    text.len() >= 3 && name.get(..text.len()).is_some_and(|start| start.eq_ignore_ascii_case(text))
}

fn month_number(text: &str) -> Option<u32> {
    (1..).zip(MONTH_NAMES).find(|(_, name)| starts(name, text)).map(|(number, _)| number)
}

fn is_weekday(text: &str) -> bool {
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]
        .iter()
        .any(|day| starts(day, text))
}

/// Spreadsheets count days from 30 December 1899. Only 1954 to 2064 is taken for such a count.
fn spreadsheet_day(serial: u64) -> Option<NaiveDate> {
    let epoch = NaiveDate::from_ymd_opt(1899, 12, 30)?;
    epoch.checked_add_days(Days::new(serial)).filter(|_| (20_000..60_000).contains(&serial))
}
