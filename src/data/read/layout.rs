//! Finds a table's header and its dates.

use super::dates::{self, Order};
use super::numbers::is_number;
use super::table::Row;
use crate::data::catalog;
use chrono::NaiveDate;

/// A table split at its header.
pub struct Layout<'a> {
    /// Titles and the Federal Reserve Board's rows of units.
    pub preamble: &'a [Row],
    pub header: Option<&'a Row>,
    pub body: &'a [Row],
    pub date_column: usize,
}

impl<'a> Layout<'a> {
    pub fn find(rows: &'a [Row]) -> Option<Self> {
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

    pub fn heading(&self, column: usize) -> &'a str {
        self.header.map_or("", |header| header.cell(column))
    }

    pub fn width(&self) -> usize {
        self.header.or(self.body.first()).map_or(0, |row| row.cells().count())
    }

    /// The body's rows with their dates. A row with no date is a remark if it holds no number, and a
    /// total if it says so. Any other is an error.
    pub fn dated_rows(
        &self,
        order: Option<Order>,
        notes: &mut Vec<String>,
    ) -> Result<Vec<(&'a Row, NaiveDate)>, String> {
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
        let given = order;
        let order = given
            .map_or_else(|| dates::order(&readings), Ok)
            .map_err(|index| fault(rows[index], "could be day first or month first"))?;
        let dated = rows.into_iter().zip(readings).map(|(row, reading)| {
            let date = reading.in_order(order).ok_or_else(|| {
                fault(
                    row,
                    if given.is_some() {
                        "does not have day and month in the chosen order"
                    } else {
                        "orders day and month unlike other rows"
                    },
                )
            })?;
            Ok((row, date))
        });
        dated.collect()
    }
}
