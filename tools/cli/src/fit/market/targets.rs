//! What the fit tries to match. Each residual is a miss over the miss that we would shrug at.

use ample::Result;
use ample::data::Month;
use ample::data::history::RealMonth;
use ample::data::repo::SOFR_FROM;
use ample::data::summary::FULL_VOLUME_FROM;
use ample::models::money_market::misses::Effect;
use ample::models::money_market::{Parameters, solve};
use ample::models::trading_day::record::PUBLISHED_PERCENTILES;

/// Misses run on from month to month, so this many months count as one observation against the priors.
const MONTHS_AN_OBSERVATION: f64 = 3.0;
/// For the tails, the quartiles' distances from the median, and the median.
const PERCENTILE_SCALES_BP: [f64; 5] = [4.0, 2.0, 1.0, 2.0, 6.0];
/// For SOFR, and for the indicative rate before it.
const REPO_SCALES_BP: [f64; 2] = [2.5, 6.0];
/// For the log of volume.
const VOLUME_SCALE: f64 = 0.2;
/// For the square root of the ON RRP's use, and for the standing facility's, in $ billions.
const USE_SCALES: [f64; 2] = [5.0, 1.5];
/// Each measured effect, with its size, its scale, and the last month of the data that measured it.
const EFFECTS: [(Effect, f64, f64, Month); 3] = [
    // Afonso, Giannone, La Spada and Williams find 0.37 on the day and 0.64 to 1.06 after a month, from the changes of
    // 2014 to 2017. A steady comparison is more like the month, so this is the low end of that range.
    (Effect::PassThrough, 0.64, 0.05, Month::new(2017, 12)),
    // The middle of their 3 bp after one month and 7 bp after two.
    (Effect::Relief, 5.0, 0.4, Month::new(2020, 10)),
    // The fed funds rate kept its distance from IORB, to the whole basis point in which it is published.
    (Effect::Cut, 0.0, 0.15, Month::new(2025, 1)),
];

pub struct Target<'a> {
    pub real: &'a RealMonth,
    /// An effect in that month with its size and scale, or else the month's own figures.
    effect: Option<(Effect, f64, f64)>,
}

/// The targets that could be known at the end of `months`.
pub fn over(months: &[RealMonth]) -> Vec<Target<'_>> {
    let find = |month: Month| months.iter().find(|real| real.month == month);
    let effects = EFFECTS.into_iter().filter_map(|(effect, size, scale, known)| {
        find(known).and(find(effect.month())).map(|real| Target { real, effect: Some((effect, size, scale)) })
    });
    months.iter().map(|real| Target { real, effect: None }).chain(effects).collect()
}

impl Target<'_> {
    pub fn residuals(&self, parameters: &Parameters) -> Result<Vec<f64>> {
        let Some((effect, size, scale)) = self.effect else { return self.rates(parameters) };
        Ok(vec![(effect.size(parameters, self.real)? - size) / scale])
    }

    fn rates(&self, parameters: &Parameters) -> Result<Vec<f64>> {
        let (real, outcome) = (self.real, solve(parameters, &self.real.into())?);
        let (trades, repo) = (&outcome.day.trades, outcome.repo);
        let median_miss = trades.median_bp() - real.median_bp;
        let mut residuals = vec![median_miss / PERCENTILE_SCALES_BP[2]];
        for (index, real_bp) in
            real.percentiles_bp().into_iter().flatten().enumerate().filter(|(index, _)| *index != 2)
        {
            let miss = trades.percentile_bp(PUBLISHED_PERCENTILES[index]) - real_bp;
            residuals
                .push((miss - if index % 2 == 1 { median_miss } else { 0.0 }) / PERCENTILE_SCALES_BP[index]);
        }
        // Earlier volumes count only brokered loans.
        let volume_bn = real.volume_bn.filter(|_| real.month >= FULL_VOLUME_FROM);
        residuals
            .extend(volume_bn.map(|real_bn| (trades.volume_bn().max(0.1) / real_bn).ln() / VOLUME_SCALE));
        let scale_bp = REPO_SCALES_BP[usize::from(real.month < SOFR_FROM)];
        residuals.extend(real.repo.sofr_bp.map(|real_bp| (repo.rate_bp - real_bp) / scale_bp));
        if real.repo.sofr_bp.is_some() {
            residuals.push((repo.onrrp_bn.sqrt() - real.onrrp_use_bn.sqrt()) / USE_SCALES[0]);
        }
        residuals.extend(real.repo.srf_use_bn.map(|real_bn| (repo.srf_bn - real_bn) / USE_SCALES[1]));
        Ok(residuals.iter().map(|miss| miss / MONTHS_AN_OBSERVATION.sqrt()).collect())
    }
}
