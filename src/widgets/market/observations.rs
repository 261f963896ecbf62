//! The real months or weeks that the demand curve is drawn over.

use crate::data::Month;
use crate::data::summarize::WeekRecord;
use crate::data::summary::{self, MonthRecord};
use crate::figure::format::{number, spread};
use crate::figure::{Figure, Ink, Label, Mark, Point, Shape, Side, Tip};
use crate::models::trading_day::calibration::Calibration;
use crate::widgets::money_market::era_months;

/// A dot is pale if its ON RRP spread was further than this from the lever's, as it lies on another curve.
const LIKE_BP: f64 = 5.0;
/// A label for fewer dots than this would hide more than it explains.
const FEWEST_LABELLED: usize = 4;

/// The observations of one era, with reserves rescaled to one month's bank assets.
pub struct Observations {
    pub real: &'static MonthRecord,
    /// "month" or "week".
    period: &'static str,
    /// Each with the month that it falls in.
    dots: Vec<(&'static MonthRecord, Tip)>,
}

impl Observations {
    /// Those of `weeks` that are in the era of `real`, or its months if there are none.
    pub fn new(real: &'static MonthRecord, weeks: &[WeekRecord]) -> Self {
        let dot = |month: &'static MonthRecord, when: String, reserves_pct: f64, median_bp| {
            let (share, rate, onrrp) = (number(reserves_pct, 1), spread(median_bp), spread(month.onrrp_bp));
            let text = format!("{when}: rate {rate}, reserves {share}% of bank assets, ON RRP {onrrp}");
            (month, Tip { at: [reserves_pct / 100.0 * real.assets_bn, median_bp], text })
        };
        let era = Calibration::fitted().era(real.month);
        let by_week = |week: &WeekRecord| {
            let month = summary::record(Month::of(week.ending)).filter(|month| era.contains(month.month))?;
            Some(dot(month, format!("Week to {}", week.ending), week.reserves_pct, week.median_bp))
        };
        let by_month = |month: &'static MonthRecord| {
            dot(month, month.month.name(), month.reserves_pct(), month.median_bp)
        };
        match weeks.iter().filter_map(by_week).collect::<Vec<_>>() {
            dots if dots.is_empty() => {
                Self { real, period: "month", dots: era_months(real).map(by_month).collect() }
            }
            dots => Self { real, period: "week", dots },
        }
    }

    /// The lowest and highest rate among them, or zero if that is beyond them.
    pub fn range_bp(&self) -> [f64; 2] {
        self.dots.iter().fold([0.0, 0.0], |[low, high], (_, dot)| [low.min(dot.at[1]), high.max(dot.at[1])])
    }

    /// Adds the dots, their labels and their description, for an ON RRP lever at `onrrp_bp`.
    pub fn add_to(&self, figure: &mut Figure, onrrp_bp: f64) {
        let (period, real) = (self.period, self.real);
        let own = [real.reserves_bn, real.median_bp];
        let around = [Side::Right, Side::AboveRight, Side::Left, Side::BelowLeft, Side::Above, Side::Below];
        figure.labels.push(Label::new(real.month.name(), Ink::Text).bold().at(own, &around));

        let (mut like, mut unlike, mut relieved) = (Vec::new(), Vec::new(), Vec::new());
        for (month, dot) in &self.dots {
            match month {
                _ if month.slr_relief_pct() > 0.0 => relieved.push(dot.at),
                _ if (month.onrrp_bp - onrrp_bp).abs() > LIKE_BP => unlike.push(dot.at),
                _ => like.push(dot.at),
            }
        }
        let era = Calibration::fitted().era(real.month);
        figure.description = format!(
            "Dots are real {period}s from {} to {}, scaled to the size of banks in {}, when the real rate was {}. \
             {}The curve is dashed beyond the data.",
            era.first.name(),
            era.last.name(),
            real.month.name(),
            spread(real.median_bp),
            if unlike.is_empty() {
                String::new()
            } else {
                format!("Pale ones had an ON RRP spread over {LIKE_BP}\u{a0}bp from the lever’s. ")
            }
        );
        let radius = if period == "week" { 2.0 } else { 2.75 };
        for (points, name, shape, [ink, text_ink], opacity) in [
            (like, format!("Real {period}s"), Shape::Dots, [Ink::Text; 2], 0.6),
            (relieved, "With SLR relief".to_owned(), Shape::Rings, [Ink::Slr; 2], 1.0),
            (unlike, "Another ON RRP spread".to_owned(), Shape::Dots, [Ink::Text, Ink::Muted], 0.22),
        ] {
            if points.len() >= FEWEST_LABELLED {
                figure.labels.push(beside(&points, Label::new(&name, text_ink)));
            }
            figure
                .marks
                .push(Mark::new(&format!("Data: {name}"), shape, ink, points).width(radius).faded(opacity));
        }
        figure.tips.extend(self.dots.iter().map(|(_, dot)| dot.clone()));
    }

    /// The chosen month's own dot.
    pub fn own_mark(&self) -> Mark {
        let own = vec![[self.real.reserves_bn, self.real.median_bp]];
        Mark::new(&format!("Data: {}", self.real.month.name()), Shape::Dots, Ink::Text, own).width(3.5)
    }
}

/// Lets a label go beside any of a few of `points`.
fn beside(points: &[Point], label: Label) -> Label {
    let sides = [Side::Below, Side::AboveRight, Side::Right, Side::Left];
    label.near(points.iter().step_by(points.len() / 8 + 1), &sides)
}
