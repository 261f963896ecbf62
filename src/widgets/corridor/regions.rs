//! Poole's demand curve for the whole market, and its scarce, ample and abundant regions.

use super::{demand_chart, reserves_lever, risk_lever, target_lever, window_lever};
use crate::Result;
use crate::figure::format::{spread, trimmed};
use crate::figure::{Ink, Label, Mark, Shape, Side, next_rung};
use crate::models::corridor::Poole;
use crate::widgets::{Params, Solution, Widget};

/// The slopes at which ample reserves turn scarce and abundant, in bp for 1% of bank assets. Nobody publishes
/// such lines, so these are ours.
const EDGES_BP: [f64; 2] = [2.0, 0.1];

pub fn widget() -> Widget {
    Widget::instant(
        "demand-regions",
        "Scarce, ample and abundant reserves",
        "Poole’s model, as Afonso, Giannone, La Spada and Williams state it. The numbers and the regions’ edges are \
         assumed, for illustration.",
        vec![reserves_lever(11.0), target_lever(6.0), risk_lever(), window_lever()],
        solve,
    )
}

fn solve(params: &Params) -> Result<Solution> {
    let [reserves, target, risk, window_bp] = params.numbers(["reserves", "target", "risk", "window"]);
    let banks = Poole { risk, window_bp, asset_cost_bp: 0.0 };
    let [ample_from, abundant_from] = EDGES_BP.map(|slope| target + banks.cushion_at_slope(slope));
    let regions = [
        ("Scarce", f64::NEG_INFINITY, ample_from),
        ("Ample", ample_from, abundant_from),
        ("Abundant", abundant_from, f64::INFINITY),
    ];
    let region = regions[usize::from(reserves >= ample_from) + usize::from(reserves >= abundant_from)].0;
    let rate_at = |reserves: f64| banks.bid_bp(reserves - target);
    let (spread_bp, drain_bp) = (rate_at(reserves), rate_at(reserves - 1.0) - rate_at(reserves));

    let mut solution = Solution::finished(None);
    solution.report("spread", "Rate, from IORB", spread_bp, "bp", 1);
    solution.report("drain_effect", "Rise if 1% of assets is drained", drain_bp, "bp", 1);
    solution.report("ample_from", "Ample from", ample_from, "%", 1);
    solution.report("abundant_from", "Abundant from", abundant_from, "%", 1);
    let (region, rate, rise) = (region.to_lowercase(), spread(spread_bp), trimmed(drain_bp, 1));
    solution.say(
        &format!("Reserves are *{region}*. The rate is *{rate}* from IORB, and draining 1% of bank assets would lift it *{rise}\u{a0}bp*."),
        &[Ink::Reserves],
    );

    let top = next_rung(&[60.0, 115.0], window_bp + 8.0);
    let mut figure = demand_chart("Steep, then gentle, then flat", params, -0.17 * top, top);
    for (name, from, to) in regions {
        let [from, to] = [from, to].map(|edge| edge.clamp(figure.x.min, figure.x.max));
        if name == "Ample" {
            let corners = vec![[from, figure.y.min], [to, figure.y.max]];
            figure.marks.push(Mark::new(name, Shape::Boxes, Ink::Reserves, corners).faded(0.1).guide());
        }
        let label = Label::new(name, Ink::Text).bold().at([(from + to) / 2.0, figure.y.min], &[Side::Above]);
        figure.labels.extend((from < to).then_some(label));
    }
    figure.marks.push(Mark::line("Model: rate", Ink::Reserves, figure.x.trace(rate_at)).compared());
    figure.point("Model: at the levers", [reserves, spread_bp], Ink::Reserves);
    figure.description = format!(
        "We call reserves ample where the slope has eased to between {} and {} bp for 1% of bank assets.",
        EDGES_BP[1], EDGES_BP[0]
    );
    solution.figures.push(figure);
    Ok(solution)
}
