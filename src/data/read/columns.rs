//! Finds a table's header, its dates and the series in its columns.

use super::catalog::{self, Entry, Measure};
use super::numbers::is_number;
use super::table::{Row, Table};
use super::{Found, dates, numbers};
use chrono::NaiveDate;
use std::collections::BTreeMap;

/// What a table turned out to hold.
pub enum Contents {
    Series(Vec<Found>),
    /// Nothing that the reader knows, and why.
    Nothing(String),
}

/// A table split at its header.
struct Layout<'a> {
    /// Titles and the Federal Reserve Board's rows of units.
    preamble: &'a [Row],
    header: Option<&'a Row>,
    body: &'a [Row],
    date_column: usize,
}

/// A cell that belongs to a known series.
struct Observation<'a> {
    row: &'a Row,
    column: usize,
    date: NaiveDate,
}

/// Reads the known series in `table`. Errors say the row and the cause.
pub fn series(file: &str, table: &Table, notes: &mut Vec<String>) -> Result<Contents, String> {
    let Some(layout) = Layout::find(&table.rows) else {
        return Ok(Contents::Nothing(
            "no column of dates with values beside it was found. Write dates as YYYY-MM-DD.".to_owned(),
        ));
    };
    let rows = layout.dated_rows(notes)?;
    let cells = layout.known_cells(file, &rows, notes);
    if cells.is_empty() {
        return Ok(Contents::Nothing(if !layout.has_numbers(&rows) || layout.names_a_series(file) {
            "it has a header but no values.".to_owned()
        } else {
            "neither its headers nor its name identify a series. Name the column effr, iorb, onrrp, reserves or \
             assets, or keep the publisher's code, such as WRESBAL."
                .to_owned()
        }));
    }
    let texts = cells.values().flat_map(|(_, cells)| cells).map(|cell| cell.row.cell(cell.column));
    let (decimal, ambiguous) = if table.decimal_point { ('.', None) } else { numbers::decimal_mark(texts) };
    if let Some(cell) = ambiguous {
        notes.push(format!(
            "\"{cell}\" could use either decimal mark. The point was taken as the decimal mark."
        ));
    }
    let mut found = Vec::new();
    for (series, (entry, cells)) in cells {
        let mut observations = values(series, &cells, decimal)?;
        let divisor = layout.divisor(entry, cells[0].column, &observations, notes)?;
        observations.values_mut().for_each(|value| *value /= divisor);
        found.push(Found { series, file: file.to_owned(), observations });
    }
    Ok(Contents::Series(found))
}

fn values(series: &str, cells: &[Observation], decimal: char) -> Result<BTreeMap<NaiveDate, f64>, String> {
    let mut observations = BTreeMap::new();
    for &Observation { row, column, date } in cells {
        let (text, line) = (row.cell(column), row.number);
        let value = numbers::read(text, decimal)
            .ok_or(format!("row {line}: {series} \"{text}\" is not a number."))?;
        if let Some(earlier) = observations.insert(date, value).filter(|earlier| *earlier != value) {
            return Err(format!(
                "row {line}: {series} on {date} is {value}, but was already given as {earlier}."
            ));
        }
    }
    Ok(observations)
}

impl<'a> Layout<'a> {
    fn find(rows: &'a [Row]) -> Option<Self> {
        let named = rows.iter().take(100).enumerate().find_map(|(index, row)| {
            let column = row.cells().position(catalog::is_date_header)?;
            let is_a_title = row.cells().any(|cell| dates::read(cell).is_some());
            (!is_a_title && row.cells().count() > 1).then_some((index + 1, column))
        });
        let (start, date_column) = named.or_else(|| {
            rows.iter().take(100).enumerate().find_map(|(index, row)| {
                let is_date = |cell: &str| cell.parse::<f64>().is_err() && dates::read(cell).is_some();
                let has_number = row.cells().any(is_number);
                Some((index, row.cells().position(is_date).filter(|_| has_number)?))
            })
        })?;
        let (above, body) = rows.split_at(start);
        Some(Self { preamble: &above[..start.saturating_sub(1)], header: above.last(), body, date_column })
    }

    fn heading(&self, column: usize) -> &'a str {
        self.header.map_or("", |header| header.cell(column))
    }

    fn width(&self) -> usize {
        self.header.or(self.body.first()).map_or(0, |row| row.cells().count())
    }

    /// The body's rows with their dates. A row with no date is a remark if it holds no number, and a
    /// total if it says so. Any other is an error.
    fn dated_rows(&self, notes: &mut Vec<String>) -> Result<Vec<(&'a Row, NaiveDate)>, String> {
        let (mut rows, mut readings, mut skipped) = (Vec::new(), Vec::new(), Vec::new());
        for row in self.body {
            let text = row.cell(self.date_column);
            let is_total =
                row.cells().any(|cell| ["total", "sum", "average", "mean"].contains(&&*catalog::key(cell)));
            if let Some(reading) = dates::read(text) {
                if row.cells().skip(self.width()).any(is_number) {
                    return Err(format!(
                        "row {}: it has more values than the header has columns. Check for a comma inside a number.",
                        row.number
                    ));
                }
                rows.push(row);
                readings.push(reading);
            } else if is_total || !row.cells().any(is_number) {
                skipped.push(row.number);
            } else {
                return Err(format!(
                    "row {}: \"{text}\" is not a date. Write dates as YYYY-MM-DD.",
                    row.number
                ));
            }
        }
        if let Some(first) = skipped.first() {
            notes.push(format!("rows with no date were left out: {}, from row {first}.", skipped.len()));
        }
        let fault = |row: &Row, cause: &str| {
            format!(
                "row {}: \"{}\" {cause}. Write dates as YYYY-MM-DD.",
                row.number,
                row.cell(self.date_column)
            )
        };
        let order = dates::order(&readings)
            .map_err(|index| fault(rows[index], "could be day first or month first"))?;
        let dated = rows.into_iter().zip(readings).map(|(row, reading)| {
            let date = reading
                .in_order(order)
                .ok_or_else(|| fault(row, "orders day and month unlike other rows"))?;
            Ok((row, date))
        });
        dated.collect()
    }

    /// The series in each column, for rows of one `kind`. The file's name serves where there is one
    /// column of values.
    fn entries(&self, file: &str, kind: &str) -> Vec<(usize, &'static Entry)> {
        let columns = (0..self.width()).filter(|column| *column != self.date_column);
        let by_header = |column| Some((column, catalog::find(&format!("{kind} {}", self.heading(column)))?));
        let named: Vec<_> = columns
            .clone()
            .filter(|column| !self.heading(*column).is_empty())
            .filter_map(by_header)
            .collect();
        if !named.is_empty() || !kind.is_empty() {
            return named;
        }
        let holds_numbers = |column: &usize| {
            let is_index = self.header.is_some() && self.heading(*column).is_empty();
            let mut cells = self.body.iter().map(|row| row.cell(*column));
            !is_index && cells.any(is_number)
        };
        match (&columns.filter(holds_numbers).collect::<Vec<_>>()[..], catalog::find_by_file(file)) {
            (&[column], Some(entry)) => vec![(column, entry)],
            _ => Vec::new(),
        }
    }

    fn has_numbers(&self, rows: &[(&Row, NaiveDate)]) -> bool {
        let mut cells = rows.iter().flat_map(|(row, _)| row.cells().enumerate());
        cells.any(|(column, cell)| column != self.date_column && is_number(cell))
    }

    fn names_a_series(&self, file: &str) -> bool {
        !self.entries(file, "").is_empty()
    }

    fn known_cells(
        &self,
        file: &str,
        rows: &[(&'a Row, NaiveDate)],
        notes: &mut Vec<String>,
    ) -> BTreeMap<&'static str, (&'static Entry, Vec<Observation<'a>>)> {
        let kind_column = (0..self.width()).find(|column| catalog::is_kind_header(self.heading(*column)));
        let (mut entries_by_kind, mut gaps) = (BTreeMap::new(), BTreeMap::new());
        let mut cells = BTreeMap::<_, (_, Vec<_>)>::new();
        for &(row, date) in rows {
            let kind = kind_column.map_or("", |column| row.cell(column));
            let entries = entries_by_kind.entry(kind).or_insert_with(|| self.entries(file, kind));
            for &(column, entry) in entries.iter() {
                if numbers::is_missing(row.cell(column)) {
                    gaps.entry(entry.name).or_insert((0, row.number)).0 += 1;
                } else {
                    let observations = &mut cells.entry(entry.name).or_insert((entry, Vec::new())).1;
                    observations.push(Observation { row, column, date });
                }
            }
        }
        notes.extend(gaps.iter().map(|(series, (count, first))| {
            format!("dates with no value of {series} were left out: {count}, from row {first}.")
        }));
        cells
    }

    /// What a column's figures are divided by to give percent or $ billions.
    fn divisor(
        &self,
        entry: &Entry,
        column: usize,
        observations: &BTreeMap<NaiveDate, f64>,
        notes: &mut Vec<String>,
    ) -> Result<f64, String> {
        let heading = self.heading(column).to_lowercase();
        let says =
            |words: &[&str]| heading.split(|c: char| !c.is_alphabetic()).any(|word| words.contains(&word));
        if entry.measure == Measure::Rate {
            return Ok(if says(&["bp", "bps", "basis"]) { 100.0 } else { 1.0 });
        }
        let multiplier =
            self.preamble.iter().find(|row| row.cells().any(|cell| catalog::key(cell) == "multiplier"));
        if let Some(dollars) =
            multiplier.and_then(|row| numbers::read(row.cell(column), '.')).filter(|by| *by > 0.0)
        {
            return Ok(1e9 / dollars);
        }
        let stated = [
            (["millions", "million", "mn"], 1e3),
            (["billions", "billion", "bn"], 1.0),
            (["trillions", "trillion", "tn"], 1e-3),
        ];
        if let Some((_, divisor)) = stated.iter().find(|(words, _)| says(words)) {
            return Ok(*divisor);
        }
        let Some((&date, &latest)) = observations.last_key_value() else { return Ok(1.0) };
        let in_millions = entry.looks_like_millions(date, latest);
        let jump = observations.iter().zip(observations.values().skip(1)).find(|((_, before), after)| {
            entry.measure == Measure::Stock && before.max(**after) > 300.0 * before.min(**after).max(1.0)
        });
        if let Some(((date, before), after)) = jump {
            return Err(format!(
                "{} jumps from {before} to {after} after {date}, so its unit seems to change.",
                entry.name
            ));
        }
        let unit = if in_millions { "millions, from its size" } else { "billions" };
        notes.push(format!("{} has no unit. It was taken as $ {unit}.", entry.name));
        Ok(if in_millions { 1e3 } else { 1.0 })
    }
}
