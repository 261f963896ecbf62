//! The figure of the demand curve over real observations.

use super::curve::Quartiles;
use crate::data::Month;
use crate::data::summarize::WeekRecord;
use crate::data::summary::{MonthRecord, SLR_RELIEF};
use crate::figure::format::{billions, number, spread};
use crate::figure::{Axis, Figure, Handle, Ink, Label, Mark, Panel, Point, Shape, Side, Ticks, Tip};
use crate::models::trading_day::calibration::{Calibration, Scenario};
use crate::numerics::interpolate::linear;
use crate::widgets::money_market::{RESERVES_BN, era_months, observed_range};

/// The real months or weeks of one era, with reserves rescaled to one month's bank assets.
pub struct Observations {
    real: &'static MonthRecord,
    /// "month" or "week".
    period: &'static str,
    dots: Vec<(Month, Tip)>,
}

impl Observations {
    /// Those of `weeks` that are in the era of `real`, or its months if there are none.
    pub fn new(real: &'static MonthRecord, weeks: &[WeekRecord]) -> Self {
        let dot = |month, when: String, reserves_pct: f64, median_bp| {
            let text = format!(
                "{when}: reserves {}% of bank assets, rate {}",
                number(reserves_pct, 1),
                spread(median_bp)
            );
            (month, Tip { at: [reserves_pct / 100.0 * real.assets_bn, median_bp], text })
        };
        let era = Calibration::fitted().era(real.month);
        let weeks = weeks.iter().filter(|week| era.contains(Month::of(week.ending)));
        let by_week = |week: &WeekRecord| {
            dot(Month::of(week.ending), format!("Week to {}", week.ending), week.reserves_pct, week.median_bp)
        };
        let by_month =
            |other: &MonthRecord| dot(other.month, other.month.name(), other.reserves_pct(), other.median_bp);
        match weeks.map(by_week).collect::<Vec<_>>() {
            dots if dots.is_empty() => {
                Self { real, period: "month", dots: era_months(real).map(by_month).collect() }
            }
            dots => Self { real, period: "week", dots },
        }
    }

    /// The lowest and highest rate among them.
    pub fn range_bp(&self) -> [f64; 2] {
        self.dots.iter().fold([0.0, 0.0], |[low, high], (_, dot)| [low.min(dot.at[1]), high.max(dot.at[1])])
    }

    fn add_to(&self, figure: &mut Figure) {
        let points = |relief: bool| -> Vec<Point> {
            self.dots
                .iter()
                .filter(|(month, _)| SLR_RELIEF.contains(month) == relief)
                .map(|(_, dot)| dot.at)
                .collect()
        };
        let (plain, relieved) = (points(false), points(true));
        let (period, real) = (self.period, self.real);
        let radius = if period == "week" { 2.0 } else { 2.75 };
        let own = [real.reserves_bn, real.median_bp];
        let around = [Side::Right, Side::AboveRight, Side::Left, Side::BelowLeft, Side::Above, Side::Below];
        figure.labels.push(Label::new(real.month.name(), Ink::Text).bold().at(own, &around));
        let near = |points: &[Point], label: Label, sides: &[Side]| {
            let mut points = points.to_vec();
            points.sort_by(|a, b| b[0].total_cmp(&a[0]));
            points.iter().step_by(points.len() / 6 + 1).fold(label, |label, point| label.at(*point, sides))
        };
        let label = Label::new(format!("Real {period}s"), Ink::Text);
        figure.labels.push(near(&plain, label, &[Side::Right, Side::Below, Side::Above]));
        figure.labels.push(near(
            &relieved,
            Label::new("With SLR relief", Ink::Slr),
            &[Side::AboveRight, Side::Above],
        ));
        figure.marks.extend([
            Mark::new(&format!("Data: {period}s"), Shape::Dots, Ink::Text, plain).width(radius).faded(0.45),
            Mark::new(&format!("Data: {period}s with SLR relief"), Shape::Rings, Ink::Slr, relieved)
                .width(radius),
            Mark::new(&format!("Data: {}", real.month.name()), Shape::Dots, Ink::Text, vec![own]).width(3.5),
        ]);
        figure.tips.extend(self.dots.iter().map(|(_, dot)| dot.clone()));
        let era = Calibration::fitted().era(real.month);
        figure.description = format!(
            "Dots are real {period}s from {} to {}, scaled to the size of banks in {}. The curve is dashed beyond them.",
            era.first.name(),
            era.last.name(),
            real.month.name()
        );
    }
}

pub fn figure(
    scenario: &Scenario,
    max_bn: f64,
    rates: Axis,
    curve: &Quartiles,
    median_bp: f64,
    dots: &Observations,
) -> Figure {
    let reserves = Axis::new("Reserves ($ bn)", RESERVES_BN[0], max_bn, Ticks::Dollars);
    let subtitle = "Overnight rate in basis points (bp) from IORB, against reserves";
    let mut figure = Figure::new(
        "demand",
        Panel::Main,
        "More reserves, lower rate, up to a point",
        subtitle,
        reserves,
        rates,
    );
    let [low, median, high] = curve;
    figure.marks.push(Mark::band("Model: middle half", Ink::Reserves, low, high).faded(0.15));
    figure.level(0.0, Ink::Iorb, "IORB: what the Fed pays banks", "IORB");
    figure.level(scenario.onrrp_bp, Ink::Onrrp, "ON RRP: what it pays other lenders", "ON RRP");
    let window = spread(scenario.window_bp);
    figure.level(
        scenario.window_bp,
        Ink::Window,
        &format!("Discount window, {window}"),
        &format!("Window, {window}"),
    );

    let [first, last] = observed_range(era_months(dots.real), MonthRecord::reserves_pct)
        .map(|pct| pct / 100.0 * scenario.assets_bn);
    let on_curve = |x: f64| [x, linear(median, x)];
    let within = median.iter().copied().filter(|point| first < point[0] && point[0] < last);
    let solid = [on_curve(first)].into_iter().chain(within).chain([on_curve(last)]).collect();
    figure
        .marks
        .push(Mark::new("Model: median", Shape::Dashes, Ink::Reserves, median.clone()).width(2.0).compared());
    figure.marks.push(Mark::line("Model: median within the data", Ink::Reserves, solid).guide());

    let here = [scenario.reserves_bn, median_bp];
    figure.marks.extend([
        Mark::new("Halo", Shape::Dots, Ink::Paper, vec![here]).width(8.5).guide(),
        Mark::new("Model: at the levers", Shape::Dots, Ink::Reserves, vec![here]).width(6.5).compared(),
    ]);
    dots.add_to(&mut figure);
    let label = Label::new("Model: median\nand middle half", Ink::Reserves).short("Model").bold();
    figure.labels.push([0.02, 0.1, 0.2, 0.3, 0.45, 0.6].iter().fold(label, |label, share| {
        let x = figure.x.along(*share);
        label.at([x, linear(high, x)], &[Side::AboveRight]).at([x, linear(low, x)], &[Side::BelowLeft])
    }));
    figure
        .tips
        .push(Tip { at: here, text: format!("Model: {} at {}", spread(median_bp), billions(here[0])) });
    figure.handle = Some(Handle {
        lever: "reserves".into(),
        x: here[0],
        label: "Reserves supplied".into(),
        ink: Ink::Reserves,
    });
    figure
}
