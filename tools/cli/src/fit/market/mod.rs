//! Fits the fed funds and repo markets to the real months, and reports the misses.

mod identified;
mod priors;
mod problem;
pub mod record;
mod targets;

use ample::data::history::{History, RealMonth};
use ample::models::money_market::forward::Vintage;
use ample::models::money_market::misses::{Effect, Misses, Moments};
use ample::models::money_market::{Calibration, Doubt};
use anyhow::{Context, Result};
use priors::{Priors, START};
use problem::Problem;

/// The months before [`START`], and those from it on.
fn split(history: &History) -> (&[RealMonth], &[RealMonth]) {
    history.months().split_at(history.months().partition_point(|real| real.month < START))
}

/// The fit starts from the guesses. Its range rests on the forward record, so make that first.
pub fn run() -> Result<()> {
    let (priors, (early, main)) = (Priors::read()?, split(History::embedded()));
    let [early_targets, main_targets] = [early, main].map(targets::over);
    let fitted =
        Problem::new(&priors, &main_targets, priors.guess(), priors.moving(|from| from >= START))?.descend();
    // The earlier months come second, so that they cannot bend the one calibration.
    let all = Problem::new(&priors, &early_targets, fitted.free.clone(), priors.moving(|from| from < START))?
        .descend();

    let mut calibration = priors.calibration(&all.free);
    let mut vintages: Vec<Vintage> = serde_json::from_slice(&std::fs::read(record::PATH)?)?;
    let [early_doubt, main_doubt] = [
        Doubt::of_misses(&record::past(&mut [], &calibration, early)?),
        Doubt::of_misses(&record::past(&mut vintages, &calibration, main)?),
    ];
    for regime in &mut calibration.regimes {
        regime.doubt = if regime.from < START { early_doubt } else { main_doubt };
    }
    report(&calibration, [early, main])?;
    crate::replace_all(&[
        ("static/market.json".to_owned(), (serde_json::to_string_pretty(&calibration)? + "\n").into_bytes()),
        (
            "static/market-parameters.json".to_owned(),
            identified::table(&priors, [&fitted, &all])?.into_bytes(),
        ),
    ])
}

fn report(calibration: &Calibration, spans: [&[RealMonth]; 2]) -> Result<()> {
    println!(
        "| Months | Median (bp) | Against EFFR (bp) | Quartiles (bp) | Tails (bp) | SOFR (bp) | Volume (%) |"
    );
    println!("|---|---|---|---|---|---|---|");
    for months in spans {
        let model = months.iter().map(|real| Ok(Moments::from(&calibration.solve(&real.into())?)));
        let Misses { median_bp, effr_bp, quartiles_bp, tails_bp, repo_bp, volume_pct, .. } =
            Misses::over(months, &model.collect::<Result<Vec<_>>>()?);
        let (first, last) = (months[0].month, months[months.len() - 1].month);
        println!(
            "| {first} to {last} | {median_bp:.2} | {effr_bp:.2} | {quartiles_bp:.2} | {tails_bp:.1} | {repo_bp:.2} | {volume_pct:.0} |"
        );
    }
    for effect in [Effect::PassThrough, Effect::Relief, Effect::Cut] {
        let real = History::embedded().get(effect.month()).context("the summary lacks a measured month")?;
        println!(
            "{effect:?} in {}: {:.2}",
            real.month.name(),
            effect.size(calibration.at(real.month), real)?
        );
    }
    Ok(())
}
