//! Finds the series in a table's columns, and reads their figures.

use super::layout::Layout;
use super::numbers::{self, is_number};
use super::table::{Row, Table};
use super::units::{self, Figures, Unit};
use super::{Column, Decimal, Found, Reading};
use crate::data::catalog::{self, Entry};
use chrono::NaiveDate;
use std::collections::BTreeMap;

/// A file that mixes kinds of row has a few. With more than this, the column is not of kinds.
const MOST_KINDS: usize = 100;

/// A few unknown columns may be misnamed, and get a note. Many are a publisher's other series.
const FEW_COLUMNS: usize = 6;

/// What a table turned out to hold.
pub enum Contents {
    Series(Vec<Found>),
    /// Nothing that the reader knows, and why.
    Nothing(String),
}

/// One column, over the rows of one kind, that holds a known series.
struct Source<'a> {
    entry: &'static Entry,
    kind: &'a str,
    column: usize,
    /// Its place among the file's reported columns.
    report: usize,
}

struct Columns<'a> {
    layout: Layout<'a>,
    kind_column: Option<usize>,
}

/// Reads the known series in `table`. Errors say the row and the cause.
pub fn series(table: &Table, reading: &mut Reading) -> Result<Contents, String> {
    let Some(layout) = Layout::find(&table.rows) else {
        let why = "no column of dates with values beside it was found. Write dates as YYYY-MM-DD.";
        return Ok(Contents::Nothing(why.to_owned()));
    };
    let kind_column = (0..layout.width()).find(|column| catalog::is_kind_header(layout.heading(*column)));
    let (columns, reported) = (Columns { layout, kind_column }, reading.columns.len());
    let sources = columns.sources(reading)?;
    let rows = columns.layout.dated_rows(reading.corrections.dates, &mut reading.notes)?;
    let cells = columns.filled_cells(&sources, &rows, &mut reading.notes);
    if cells.iter().all(Vec::is_empty) {
        let is_unknown = sources.is_empty() && reading.columns.len() > reported && !rows.is_empty();
        let why = match is_unknown {
            true => {
                "neither its headers nor its name identify a series. Name the column effr, market_rate, iorb, \
                     reserves or assets, or keep the publisher's code, such as WRESBAL."
            }
            false => "it has a header but no values.",
        };
        return Ok(Contents::Nothing(why.to_owned()));
    }
    let is_unknown =
        |column: &&Column| column.series.is_none() && reading.corrections.of(&column.label).is_none();
    let unknown: Vec<_> =
        reading.columns[reported..].iter().filter(is_unknown).map(|column| &*column.label).collect();
    if kind_column.is_none() && (1..=FEW_COLUMNS).contains(&unknown.len()) {
        reading
            .notes
            .push(format!("columns that name no known series were left out: {}.", unknown.join("; ")));
    }
    let texts = sources
        .iter()
        .zip(&cells)
        .flat_map(|(source, rows)| rows.iter().map(|(row, _)| row.cell(source.column)));
    let (decimal, ambiguous) = match reading.corrections.decimal {
        Some(mark) => (if mark == Decimal::Point { '.' } else { ',' }, None),
        None if table.decimal_point => {
            (numbers::decimal_mark(texts.filter(|text| text.contains(','))).0, None)
        }
        None => numbers::decimal_mark(texts),
    };
    if let Some(cell) = ambiguous {
        reading.notes.push(format!(
            "\"{cell}\" could use either decimal mark. The point was taken as the decimal mark."
        ));
    }
    let mut found = BTreeMap::<&str, Figures>::new();
    for (source, rows) in sources.iter().zip(&cells).filter(|(_, rows)| !rows.is_empty()) {
        let (name, mut figures) = (source.entry.name, Figures::new());
        for (row, date) in rows {
            let text = row.cell(source.column);
            let decimal = if table.decimal_point && !text.contains(',') { '.' } else { decimal };
            let value = numbers::read(text, decimal)
                .ok_or_else(|| format!("row {}: {name} \"{text}\" is not a number.", row.number))?;
            add(&mut figures, name, *date, (value, row.number))?;
        }
        let divisor = columns.unit(source, &figures, reading)?.map_or(1.0, Unit::divisor);
        for (date, (value, row)) in figures {
            add(found.entry(name).or_default(), name, date, (value / divisor, row))?;
        }
    }
    let found = found.into_iter().map(|(series, figures)| Found {
        series,
        file: reading.name.to_owned(),
        observations: figures.into_iter().map(|(date, (value, _))| (date, value)).collect(),
    });
    Ok(Contents::Series(found.collect()))
}

fn add(figures: &mut Figures, name: &str, date: NaiveDate, (value, row): (f64, u64)) -> Result<(), String> {
    match figures.insert(date, (value, row)) {
        _ if !value.is_finite() => Err(format!("row {row}: {name} is too large to be a number.")),
        Some((earlier, first)) if earlier != value => Err(format!(
            "row {row}: {name} on {date} is {value}, but was already given as {earlier} in row {first}."
        )),
        _ => Ok(()),
    }
}

impl<'a> Columns<'a> {
    fn kind(&self, row: &'a Row) -> &'a str {
        self.kind_column.map_or("", |column| row.cell(column))
    }

    /// Reports each column of numbers, and returns those that hold a series.
    fn sources(&self, reading: &mut Reading) -> Result<Vec<Source<'a>>, String> {
        let (layout, mut by_kind, mut sources) = (&self.layout, BTreeMap::<_, Vec<_>>::new(), Vec::new());
        layout.body.iter().for_each(|row| by_kind.entry(self.kind(row)).or_default().push(row));
        if by_kind.len() > MOST_KINDS {
            return Err(format!("it mixes more than {MOST_KINDS} kinds of row."));
        }
        for (kind, rows) in by_kind {
            let example =
                |column: usize| rows.iter().map(|row| row.cell(column)).find(|cell| is_number(cell));
            let columns = (0..layout.width()).filter(|column| *column != layout.date_column);
            let examples: Vec<_> = columns.map(|column| (column, example(column))).collect();
            let recognised = self.recognise(kind, &examples, reading);
            let mut labels = Vec::new();
            for (column, example) in examples
                .into_iter()
                .filter(|(column, example)| example.is_some() || recognised.contains_key(column))
            {
                let heading = layout.heading(column);
                let is_unclear = heading.is_empty() || labels.contains(&heading);
                let label = if is_unclear { format!("column {}", column + 1) } else { heading.to_owned() };
                let label = if kind.is_empty() { label } else { format!("{kind}: {label}") };
                labels.push(heading);
                let entry =
                    match reading.corrections.of(&label).and_then(|own| own.series.as_deref()) {
                        None => recognised.get(&column).copied(),
                        Some("none") => None,
                        Some(name) => Some(catalog::named(name).ok_or(format!(
                            "\"{label}\" cannot be \"{name}\", as no series has that name."
                        ))?),
                    };
                sources.extend(entry.map(|entry| Source {
                    entry,
                    kind,
                    column,
                    report: reading.columns.len(),
                }));
                let (example, series) = (example.unwrap_or("").to_owned(), entry.map(|entry| entry.name));
                reading.columns.push(Column { label, example, series, unit: None, assumed: false });
            }
        }
        Ok(sources)
    }

    /// The series that headers name. The file's name serves where there is one column of numbers.
    fn recognise(
        &self,
        kind: &str,
        examples: &[(usize, Option<&str>)],
        reading: &mut Reading,
    ) -> BTreeMap<usize, &'static Entry> {
        let layout = &self.layout;
        let headed =
            examples.iter().map(|(column, _)| *column).filter(|column| !layout.heading(*column).is_empty());
        let by_header =
            |column| Some((column, catalog::find(&format!("{kind} {}", layout.heading(column)))?));
        let mut named: BTreeMap<_, _> = headed.clone().filter_map(by_header).collect();
        let has = |name: &str| named.values().any(|entry| entry.name == name);
        // A bare "rate" could be any, unless the rate on reserves stands beside it.
        let bare = headed.clone().find(|column| catalog::key(layout.heading(*column)) == "rate");
        if let Some(column) = bare.filter(|_| has("iorb") && !has("effr") && !has("market_rate")) {
            if reading.corrections.of(layout.heading(column)).is_none() {
                reading.notes.push(format!(
                    "\"{}\" was taken as a market rate that is not the Fed’s.",
                    layout.heading(column)
                ));
            }
            named.extend(catalog::named("market_rate").map(|entry| (column, entry)));
        }
        let is_index = |column: usize| layout.header.is_some() && layout.heading(column).is_empty();
        let numbers: Vec<_> =
            examples.iter().filter(|(column, example)| example.is_some() && !is_index(*column)).collect();
        if let (true, [(column, _)]) = (named.is_empty() && kind.is_empty(), &numbers[..]) {
            named.extend(catalog::find_by_file(reading.name).map(|entry| (*column, entry)));
        }
        named
    }

    /// Each source's rows that are not marked as missing.
    fn filled_cells(
        &self,
        sources: &[Source],
        rows: &[(&'a Row, NaiveDate)],
        notes: &mut Vec<String>,
    ) -> Vec<Vec<(&'a Row, NaiveDate)>> {
        let filled = |source: &Source| {
            let own = rows.iter().copied().filter(|(row, _)| self.kind(row) == source.kind);
            let (gaps, filled): (Vec<_>, _) =
                own.partition(|(row, _)| numbers::is_missing(row.cell(source.column)));
            if let Some((first, _)) = gaps.first() {
                let (name, count) = (source.entry.name, gaps.len());
                notes.push(format!(
                    "dates with no value of {name} were left out: {count}, from row {}.",
                    first.number
                ));
            }
            filled
        };
        sources.iter().map(filled).collect()
    }

    fn unit(
        &self,
        source: &Source,
        figures: &Figures,
        reading: &mut Reading,
    ) -> Result<Option<Unit>, String> {
        let (entry, report) = (source.entry, &mut reading.columns[source.report]);
        let given = reading.corrections.of(&report.label).and_then(|own| own.unit);
        if let Some(unit) = given.filter(|unit| !Unit::of(entry.measure).contains(unit)) {
            return Err(format!("{} cannot be in {}.", entry.name, format!("{unit:?}").to_lowercase()));
        }
        let stated = given.map_or_else(
            || units::stated(&self.layout, source.column, entry.measure),
            |unit| Ok(Some(unit)),
        )?;
        report.unit = stated
            .map_or_else(|| units::assumed(entry, figures, &mut reading.notes), |unit| Ok(Some(unit)))?;
        report.assumed = stated.is_none() && report.unit.is_some();
        Ok(report.unit)
    }
}
