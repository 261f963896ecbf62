//! A file's bytes as rows of text, whatever its format, encoding and separator.

use super::{MOST_BYTES, json};
use calamine::{DataRef, Reader, Xlsx};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::io::{Cursor, Read};

/// No series file is wider. The limit keeps a stray cell far to the right from filling memory.
pub const MOST_COLUMNS: usize = 1000;

/// A row that is not empty.
pub struct Row {
    /// Its line in the file, or its row in the sheet, from 1.
    pub number: u64,
    pub(super) cells: Vec<String>,
}

impl Row {
    /// The trimmed text in `column`, which is empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.trim())
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.trim())
    }

    fn is_blank(&self) -> bool {
        self.cells().all(str::is_empty)
    }
}

/// A text file, or one sheet of a workbook.
pub struct Table {
    pub rows: Vec<Row>,
    /// Whether the format writes its numbers with a decimal point. Its cells of text may still have a comma.
    pub decimal_point: bool,
}

/// The tables in a file that have anything in them.
pub fn tables(bytes: &[u8], notes: &mut Vec<String>) -> Result<Vec<Table>, String> {
    if bytes.len() > MOST_BYTES {
        return Err(too_large("it is"));
    }
    let mut tables = match bytes {
        [b'P', b'K', 3, 4, ..] => archived(bytes, notes)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err("it is an old or password-protected Excel file. Save it as xlsx or CSV.".to_owned());
        }
        _ => {
            let text = decode(bytes, notes)?;
            vec![if json::is_json(&text) { json::table(&text, notes)? } else { delimited(&text)? }]
        }
    };
    tables.iter_mut().for_each(|table| table.rows.retain(|row| !row.is_blank()));
    let cells = tables.iter_mut().flat_map(|table| &mut table.rows).flat_map(|row| &mut row.cells);
    cells.filter(|cell| !cell.is_ascii()).for_each(|cell| *cell = cell.chars().map(narrowed).collect());
    tables.retain(|table| !table.rows.is_empty());
    Ok(tables)
}

/// East Asian keyboards type full-width copies of ASCII's letters, digits and brackets.
fn narrowed(letter: char) -> char {
    if ('！'..='～').contains(&letter) { char::from((u32::from(letter) - 0xFEE0) as u8) } else { letter }
}

fn too_large(subject: &str) -> String {
    format!("{subject} more than {} MB, which is the most that can be read.", MOST_BYTES / 1_000_000)
}

fn decode<'a>(bytes: &'a [u8], notes: &mut Vec<String>) -> Result<Cow<'a, str>, String> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let text = match (marked, bytes) {
        (Some(encoding), _) => encoding.decode(bytes).0,
        (None, [1..=255, 0, _, 0, ..]) => UTF_16LE.decode(bytes).0,
        (None, [0, 1..=255, 0, _, ..]) => UTF_16BE.decode(bytes).0,
        _ => std::str::from_utf8(bytes).map(Cow::Borrowed).unwrap_or_else(|_| {
            notes.push("it is not UTF-8, so it was read as Windows-1252.".to_owned());
            WINDOWS_1252.decode(bytes).0
        }),
    };
    match text.split_once('\0') {
        Some((before, _)) => {
            let line = before.matches('\n').count() + 1;
            Err(format!("line {line} holds a zero byte, so it is damaged, or is not CSV, TSV or xlsx."))
        }
        None => Ok(text),
    }
}

fn delimited(text: &str) -> Result<Table, String> {
    // DOS programs end a file with Ctrl-Z. The CSV parser numbers lines by line feeds alone.
    let text = text.trim_end_matches(['\u{1a}', '\r', '\n']).replace("\r\n", "\n").replace('\r', "\n");
    let records = |separator: u8| {
        let mut builder = csv::ReaderBuilder::new();
        builder
            .has_headers(false)
            .flexible(true)
            .delimiter(separator)
            .from_reader(text.as_bytes())
            .into_records()
    };
    // The separator that splits the most rows. A comma must beat the others, as it may be a decimal mark.
    let rows_split =
        |separator: &u8| records(*separator).take(200).flatten().filter(|row| row.len() > 1).count();
    let separator = [b',', b'|', b';', b'\t'].into_iter().max_by_key(rows_split).unwrap_or(b',');
    let row = |record: csv::Result<csv::StringRecord>| {
        let record = record.map_err(|error| error.to_string())?;
        // A record's position is before the blank lines that the parser skipped to reach it.
        let number = record.position().map_or(0, |start| {
            start.line()
                + text.bytes().skip(start.byte() as usize).take_while(|byte| *byte == b'\n').count() as u64
        });
        Ok(Row { number, cells: record.iter().take(MOST_COLUMNS).map(str::to_owned).collect() })
    };
    Ok(Table { rows: records(separator).map(row).collect::<Result<_, String>>()?, decimal_point: false })
}

fn unreadable(error: &dyn std::fmt::Display) -> String {
    format!("it is not a readable xlsx workbook ({error}).")
}

/// A workbook, or the zip of CSV files in which FRED sends several series.
fn archived(bytes: &[u8], notes: &mut Vec<String>) -> Result<Vec<Table>, String> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|error| unreadable(&error))?;
    if archive.decompressed_size().is_some_and(|size| size > MOST_BYTES as u128) {
        return Err(too_large("it unpacks to"));
    }
    // The sizes that an archive declares may be false, so they are also counted.
    let (mut room, mut texts) = (MOST_BYTES, Vec::new());
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).map_err(|error| unreadable(&error))?;
        let mut contents = Vec::new();
        entry
            .by_ref()
            .take(room as u64 + 1)
            .read_to_end(&mut contents)
            .map_err(|error| unreadable(&error))?;
        room = room.checked_sub(contents.len()).ok_or_else(|| too_large("it unpacks to"))?;
        let name = entry.name_raw().to_ascii_lowercase();
        if name.ends_with(b".csv") && !name.starts_with(b"__macosx/") && !name.starts_with(b"xl/") {
            texts.push(contents);
        }
    }
    if texts.is_empty() {
        sheets(bytes)
    } else {
        texts.iter().map(|text| delimited(&decode(text, notes)?)).collect()
    }
}

fn sheets(bytes: &[u8]) -> Result<Vec<Table>, String> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|error| unreadable(&error))?;
    let mut tables = Vec::new();
    for sheet in workbook.sheet_names() {
        // A sheet that holds only a chart has no cells to read.
        let Ok(mut cells) = workbook.worksheet_cells_reader(&sheet) else { continue };
        let mut rows = Vec::<Row>::new();
        while let Some(cell) = cells.next_cell().map_err(|error| unreadable(&error))? {
            let (number, column) = (u64::from(cell.get_position().0) + 1, cell.get_position().1 as usize);
            if rows.last().is_none_or(|row| row.number != number) {
                rows.push(Row { number, cells: Vec::new() });
            }
            if let Some(row) = rows.last_mut().filter(|_| column < MOST_COLUMNS) {
                row.cells.resize(row.cells.len().max(column + 1), String::new());
                row.cells[column] = cell_text(cell.get_value());
            }
        }
        tables.push(Table { rows, decimal_point: true });
    }
    Ok(tables)
}

fn cell_text(value: &DataRef) -> String {
    match value {
        DataRef::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        other => calamine::Data::from(other.clone()).to_string(),
    }
}
