//! The publishers' JSON as a table. FRED, the New York Fed and the Treasury each send a list of flat records.

use super::table::{MOST_COLUMNS, Row, Table};
use serde_json::Value;

/// The most cells that records with many different keys may spread to.
const MOST_CELLS: usize = 10_000_000;

/// A title in brackets is not JSON, so what follows the first bracket counts too.
pub fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|mark| !mark.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | ']')))
}

/// The longest list of records in `value`.
fn records(value: &Value) -> Option<&[Value]> {
    match value {
        Value::Array(items) if items.first().is_some_and(Value::is_object) => Some(items),
        Value::Object(fields) => fields.values().filter_map(records).max_by_key(|records| records.len()),
        _ => None,
    }
}

/// A row's number is its record's place in the list, from 1.
pub fn table(text: &str, notes: &mut Vec<String>) -> Result<Table, String> {
    let document: Value =
        serde_json::from_str(text).map_err(|error| format!("it is not whole JSON: {error}."))?;
    let records = records(&document).ok_or_else(|| {
        let said = ["error_message", "message", "error"].iter().find_map(|key| document[key].as_str());
        said.map_or("its JSON holds no list of records.".to_owned(), |said| {
            format!("it holds no data, only the message \"{said}\".")
        })
    })?;
    if let Some(pages) = document["meta"]["total-pages"].as_u64().filter(|pages| *pages > 1) {
        notes.push(format!("it is one page of {pages}. The others are needed for the whole series."));
    }
    let mut keys = Vec::<&str>::new();
    for key in records.iter().filter_map(Value::as_object).flat_map(|record| record.keys()) {
        if !keys.contains(&key.as_str()) {
            keys.push(key);
        }
        if keys.len() > MOST_COLUMNS || keys.len() * records.len() > MOST_CELLS {
            return Err("its records have too many different fields to be a table.".to_owned());
        }
    }
    // The New York Fed's "type" is the column that its CSV calls "Rate Type".
    let is_rates = keys.contains(&"effectiveDate");
    let header = keys.iter().map(|key| if is_rates && *key == "type" { "Rate Type" } else { key }.to_owned());
    let cell = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let body = records.iter().map(|record| keys.iter().map(|key| cell(&record[key])).collect());
    let rows =
        [header.collect()].into_iter().chain(body).zip(0..).map(|(cells, number)| Row { number, cells });
    Ok(Table { rows: rows.collect(), decimal_point: true })
}
