//! Says where a scenario leaves the data behind.

use super::real_month;
use crate::data::summary::{self, MonthRecord};
use crate::figure::format::{number, spread, trimmed};
use crate::models::trading_day::calibration::Calibration;
use crate::models::trading_day::{Economy, GSE};
use crate::widgets::{Hint, Params, Solution};

/// The months that were fitted together with `real`.
pub fn era_months(real: &MonthRecord) -> impl Iterator<Item = &'static MonthRecord> + Clone {
    let era = Calibration::fitted().era(real.month);
    summary::months().iter().filter(|other| era.contains(other.month))
}

/// The least and the most that `field` was in `months`.
pub fn observed_range<'a>(
    months: impl Iterator<Item = &'a MonthRecord>,
    field: fn(&MonthRecord) -> f64,
) -> [f64; 2] {
    months
        .map(field)
        .fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| [low.min(value), high.max(value)])
}

/// A note, if `reserves_bn` is a share of bank assets that `real`'s era never saw.
pub fn beyond_the_data(real: &MonthRecord, reserves_bn: f64) -> Option<String> {
    let [low, high] = observed_range(era_months(real), MonthRecord::reserves_pct);
    (!(low..=high).contains(&(100.0 * reserves_bn / real.assets_bn))).then(|| {
        format!(
            "Extrapolation: this reads the curve outside the {}% to {}% of bank assets that its era saw.",
            number(low, 1),
            number(high, 1)
        )
    })
}

/// Marks each lever that is outside the data's range, and adds the notes that the scenario calls for.
pub fn add_cautions(solution: &mut Solution, params: &Params, economy: &Economy) {
    let real = real_month(params);
    let era = Calibration::fitted().era(real.month);
    let during = format!("from {} to {}", era.first.name(), era.last.name());
    let reserves_pct = 100.0 * params.number("reserves") / real.assets_bn;
    let text = Some(format!("{}% of bank assets", number(reserves_pct, 1)));
    solution.hints.insert("reserves", Hint { text, extrapolated: false });

    let mut mark =
        |lever, value: f64, [low, high]: [f64; 2], what: &str, write: fn(f64) -> String, when: &str| {
            if !(low - 1e-9..=high + 1e-9).contains(&value) {
                let range = if low == high {
                    format!("always {}", write(low))
                } else {
                    format!("{} to {}", write(low), write(high))
                };
                let hint = solution.hints.entry(lever).or_default();
                hint.extrapolated = true;
                hint.text.get_or_insert(format!("data: {range}"));
                solution.notes.push(format!("Extrapolation: {what} {range} {when}."));
            }
        };
    let in_era = |field| observed_range(era_months(real), field);
    let percent = |value| format!("{}%", trimmed(value, 2));
    let share = |value| format!("{}%", number(value, 1));
    let of_assets = format!("of bank assets {during}");
    mark("reserves", reserves_pct, in_era(MonthRecord::reserves_pct), "reserves were", share, &of_assets);
    // IORB moves no spread, so every month is evidence on it.
    let iorb_range = observed_range(summary::months().iter(), |real| real.iorb_pct);
    mark("iorb", params.number("iorb"), iorb_range, "IORB was", percent, "in all the months of data");
    mark(
        "onrrp",
        params.number("onrrp"),
        in_era(|real| real.onrrp_bp),
        "the ON RRP spread was",
        spread,
        &during,
    );
    mark(
        "window",
        params.number("window"),
        in_era(|real| real.window_bp),
        "the window spread was",
        spread,
        &during,
    );
    mark(
        "slr",
        params.number("slr"),
        in_era(MonthRecord::slr_relief_pct),
        "SLR relief was",
        percent,
        &during,
    );

    if economy.types[..GSE].iter().all(|bank| economy.onrrp_bp >= -bank.cost_bp) {
        solution.notes.push(
            "The ON RRP now pays more than a bank with spare reserves would bid, so lending dries up as reserves \
             grow. The few loans left go to banks caught short, and their median can creep up."
                .to_owned(),
        );
    }
}
