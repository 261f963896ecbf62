//! The series that the reader knows, and the names that publishers give them.

use chrono::{Datelike, NaiveDate};

/// How a series is measured.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    /// Percent a year.
    Rate,
    /// Dollars, always published in billions.
    Billions,
    /// Dollars, published in millions or billions.
    Stock,
}

/// A known series.
pub struct Entry {
    pub name: &'static str,
    pub measure: Measure,
    /// Headers and file names that mean it, as [`key`] writes them. In a file that mixes kinds of
    /// row, an alias is the row's kind followed by the header.
    aliases: &'static [&'static str],
}

const fn entry(name: &'static str, measure: Measure, aliases: &'static [&'static str]) -> Entry {
    Entry { name, measure, aliases }
}

use Measure::{Billions, Rate, Stock};

static CATALOG: [Entry; 24] = [
    entry("effr", Rate, &["effrrate", "effectivefederalfundsrate", "federalfundseffectiverate"]),
    entry("effr_p1", Rate, &["effr1stpercentile", "1stpercentilerate"]),
    entry("effr_p25", Rate, &["effr25thpercentile", "25thpercentilerate"]),
    entry("effr_p50", Rate, &["50thpercentilerate"]),
    entry("effr_p75", Rate, &["effr75thpercentile", "75thpercentilerate"]),
    entry("effr_p99", Rate, &["effr99thpercentile", "99thpercentilerate"]),
    entry("effr_volume", Billions, &["effrvol", "volume"]),
    entry("sofr", Rate, &["sofrrate"]),
    entry("iorb", Rate, &["ioer"]),
    entry("onrrp", Rate, &["rrpontsyaward"]),
    entry("window", Rate, &["dpcredit"]),
    entry("target_low", Rate, &["dfedtarl"]),
    entry("target_high", Rate, &["dfedtaru"]),
    entry("reserves", Stock, &["wresbal"]),
    entry("assets", Stock, &["tlaacbw027sbog", "bankassets"]),
    entry("fed_assets", Stock, &["walcl"]),
    entry("onrrp_use", Billions, &["rrpontsyd"]),
    entry("gdp", Billions, &[]),
    // Each day's opening balance, the one figure that keeps its column across the statement's formats.
    entry(
        "treasury_account",
        Stock,
        &[
            "federalreserveaccountopeningbalancetoday",
            "treasurygeneralaccountopeningbalancetoday",
            "treasurygeneralaccountopeningbalanceopeningbalancetoday",
        ],
    ),
    entry("h8_assets", Stock, &["b1151ncbd"]),
    entry("h8_loans", Stock, &["b1020ncbd"]),
    entry("h8_cash", Stock, &["b1048ncbd"]),
    entry("h8_deposits", Stock, &["b1058ncbd"]),
    entry("h8_equity", Stock, &["b1091ncbd"]),
];

/// A header or name without its case, punctuation and bracketed remarks.
pub fn key(text: &str) -> String {
    let outside_brackets = text.split('(').map(|part| part.split_once(')').map_or(part, |(_, after)| after));
    outside_brackets
        .flat_map(str::chars)
        .filter(char::is_ascii_alphanumeric)
        .map(|c| c.to_ascii_lowercase())
        .collect()
}

/// The series that `text` names.
pub fn find(text: &str) -> Option<&'static Entry> {
    let text = key(text);
    CATALOG.iter().find(|entry| key(entry.name) == text || entry.aliases.contains(&text.as_str()))
}

/// The series that a file's name or its first word names, as in "WRESBAL (2).csv" or "EFFR_2024.csv".
pub fn find_by_file(name: &str) -> Option<&'static Entry> {
    let base = name.rsplit(['/', '\\']).next()?.split('.').next()?;
    let undated = base.trim_end_matches(|c: char| !c.is_alphabetic() && c != ')');
    find(base).or_else(|| find(undated)).or_else(|| find(base.split([' ', '_', '-']).next()?))
}

pub fn is_date_header(text: &str) -> bool {
    let names =
        ["date", "observationdate", "effectivedate", "recorddate", "asofdate", "timeperiod", "weekending"];
    names.contains(&key(text).as_str())
}

/// Whether a column says what kind of row this is, in a file that mixes several.
pub fn is_kind_header(text: &str) -> bool {
    ["ratetype", "typeofaccount"].contains(&key(text).as_str())
}

impl Entry {
    /// Whether `value` on `date` is too large to be in billions. Reserves stayed under $1,000 bn until
    /// 2009, and none of these series has reached $100,000 bn.
    pub fn looks_like_millions(&self, date: NaiveDate, value: f64) -> bool {
        let small = self.name == "treasury_account" || (self.name == "reserves" && date.year() < 2009);
        self.measure == Stock && value > if small { 2500.0 } else { 100_000.0 }
    }
}
