//! The figure of the demand curve over real observations.

use super::observations::Observations;
use crate::data::summary::MonthRecord;
use crate::figure::format::{billions, spread};
use crate::figure::{Axis, Figure, Ink, Label, Mark, Panel, Shape, Side, Ticks, Tip};
use crate::models::trading_day::calibration::Scenario;
use crate::numerics::interpolate::linear;
use crate::widgets::money_market::{Quartiles, RESERVES_BN, era_months, observed_range};

pub fn figure(
    scenario: &Scenario,
    max_bn: f64,
    rates: Axis,
    curve: &Quartiles,
    median_bp: f64,
    dots: &Observations,
) -> Figure {
    let reserves = Axis::new("Reserves ($ bn)", RESERVES_BN[0], max_bn, Ticks::Dollars);
    let subtitle = "Overnight rate less the Fed’s rate (IORB), in basis points (bp)";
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

    dots.add_to(&mut figure, scenario.onrrp_bp);
    let here = [scenario.reserves_bn, median_bp];
    figure.point("Model: at the levers", here, Ink::Reserves);
    figure.marks.push(dots.own_mark());
    let label = Label::new("Model: median\nand middle half", Ink::Reserves).short("Model").bold();
    figure.labels.push([0.02, 0.1, 0.2, 0.3, 0.45, 0.6].iter().fold(label, |label, share| {
        let x = figure.x.along(*share);
        label.at([x, linear(high, x)], &[Side::AboveRight]).at([x, linear(low, x)], &[Side::BelowLeft])
    }));
    figure
        .tips
        .push(Tip { at: here, text: format!("Model: {} at {}", spread(median_bp), billions(here[0])) });
    figure.set_handle("reserves", here[0], "Reserves supplied", Ink::Reserves);
    figure
}
