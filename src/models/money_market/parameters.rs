//! From a scenario to a trading day and a repo market.
//!
//! The paper calibrates to confidential bank-level data. This stand-in keeps its 2019 head count, and scales every amount
//! with bank assets. `tools/cli/src/fit/market/priors.csv` has each number's bounds and source.

use super::{RepoMarket, Scenario};
use crate::models::trading_day::{Economy, GSE, Resolution};
use serde::{Deserialize, Serialize};

/// The resolution that the fit and the widgets share.
pub const RESOLUTION: Resolution = Resolution { grid: 31, steps: 24 };
/// The repo market's sizes are stated at these reserves and private Treasuries, in percent of bank assets.
const USUAL_PCT: [f64; 2] = [12.0, 80.0];

/// The numbers that hold between two changes of rule. One that ends in `pct` is a percentage of bank assets. A list of
/// three is for fast, medium and slow banks.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Parameters {
    /// The reserves that banks act as if they must hold.
    pub needed_pct: f64,
    /// What each type opens with in all, above its target, when reserves are just what is needed.
    pub buffer_pct: [f64; GSE],
    /// The share of each further dollar that each type has free to trade.
    pub spare_share: [f64; GSE],
    /// Fast banks borrow to earn IORB, and do not hoard. Their share fades out as spare reserves pass this.
    pub fast_limit_pct: f64,
    /// The standard deviation of a bank's opening balance, times the banks of its type.
    pub scatter_pct: [f64; GSE],
    /// The same for a day's net payments.
    pub payments_pct: [f64; GSE],
    /// Meetings a day, for the banks and then the GSEs.
    pub meetings: [f64; GSE + 1],
    /// What a dollar borrowed costs a fast bank on top of its interest, without SLR relief.
    pub cost_bp: f64,
    /// What it costs a medium or a slow bank beyond that.
    pub extra_cost_bp: [f64; 2],
    /// The part of those costs that the leverage rule causes, and that relief removes.
    pub leverage_cost_bp: f64,
    /// What a bank would pay on top of the window's rate to avoid being seen there.
    pub stigma_bp: f64,
    /// What the GSEs have to lend.
    pub gse_cash_pct: f64,
    /// A GSE's share of the gain from a loan.
    pub gse_power: f64,
    /// How far under SOFR a GSE would lend fed funds rather than lend in repo.
    pub wedge_bp: f64,
    /// Money funds' cash for repo.
    pub fund_cash_pct: f64,
    /// What they gain from each further dollar of reserves.
    pub fund_share: f64,
    /// A fund's mean cost of placing a dollar with a dealer rather than at the Fed.
    pub reach_bp: f64,
    /// What dealers would borrow at IORB, beyond the funds' cash.
    pub dealer_gap_pct: f64,
    /// What they borrow for each further dollar of Treasuries in private hands.
    pub collateral_share: f64,
    /// How much less they borrow for each basis point.
    pub dealer_slope_pct: f64,
    /// What banks lend for each basis point that repo pays above a reserve's worth.
    pub bank_slope_pct: f64,
    /// What they borrow for each basis point that a reserve is worth above repo and their cost.
    pub borrowing_slope_pct: f64,
    /// How far under the standing facility's rate SOFR is when the dearest borrowers start to use it.
    pub srf_onset_bp: f64,
    /// What it lends when SOFR is 10 bp past that point.
    pub srf_scale_pct: f64,
}

impl Parameters {
    /// What relief takes off the cost of a dollar of balance sheet.
    fn relief_bp(&self, scenario: &Scenario) -> f64 {
        self.leverage_cost_bp.min(self.cost_bp) * scenario.slr_relief_pct / 100.0
    }

    /// The rate from which a premium for scarcity is counted: the most that a bank with no use for a reserve would pay
    /// to borrow one, or the ON RRP's if that is higher.
    pub fn sated_bp(&self, scenario: &Scenario) -> f64 {
        (self.relief_bp(scenario) - self.cost_bp).max(scenario.onrrp_bp)
    }

    /// The trading day before repo has any say: GSEs fall back on the ON RRP, and the standing facility lends nothing.
    pub fn economy(&self, scenario: &Scenario) -> Economy {
        let mut types = Economy::example().types;
        let spare_bn = scenario.reserves_above_bn(self.needed_pct);
        let limit_bn = scenario.of_assets(self.fast_limit_pct);
        let kept_bn = spare_bn.min(limit_bn * libm::tanh(spare_bn / limit_bn));
        for (kind, bank) in types[..GSE].iter_mut().enumerate() {
            let each = |share_pct: f64| scenario.of_assets(share_pct) / bank.count;
            bank.opening_mean_bn = each(self.buffer_pct[kind])
                + self.spare_share[kind] * if kind == 0 { kept_bn } else { spare_bn } / bank.count;
            bank.opening_sd_bn = each(self.scatter_pct[kind]);
            bank.payment_sd_bn = each(self.payments_pct[kind]);
            let extra_bp = kind.checked_sub(1).map_or(0.0, |slower| self.extra_cost_bp[slower]);
            bank.cost_bp = self.cost_bp + extra_bp - self.relief_bp(scenario);
        }
        for (kind, meetings) in types.iter_mut().zip(self.meetings) {
            kind.meetings = meetings;
        }
        let (gse, cash_bn) = (&mut types[GSE], scenario.of_assets(self.gse_cash_pct));
        gse.opening_sd_bn *= cash_bn / gse.count / gse.opening_mean_bn;
        gse.opening_mean_bn = cash_bn / gse.count;
        // Opening balances are net of yesterday's loans (D.2.1), and fast banks have just repaid the GSEs.
        types[0].opening_mean_bn -= cash_bn / types[0].count;
        Economy {
            types,
            onrrp_bp: scenario.onrrp_bp,
            window_bp: scenario.window_bp,
            stigma_bp: self.stigma_bp,
            gse_power: self.gse_power,
            ..Economy::example()
        }
    }

    /// The repo market.
    pub fn repo_market(&self, scenario: &Scenario) -> RepoMarket {
        let [usual_reserves_pct, usual_treasuries_pct] = USUAL_PCT;
        let usual_cash_bn = scenario.of_assets(self.fund_cash_pct);
        let from_reserves_bn = self.fund_share * scenario.reserves_above_bn(usual_reserves_pct);
        let dealer_slope_bn = scenario.of_assets(self.dealer_slope_pct);
        let collateral_bn = scenario.treasuries_bn - scenario.of_assets(usual_treasuries_pct);
        RepoMarket {
            dealer_need_bn: usual_cash_bn
                + scenario.of_assets(self.dealer_gap_pct)
                + self.collateral_share * collateral_bn
                + dealer_slope_bn * self.relief_bp(scenario),
            dealer_slope_bn,
            fund_cash_bn: (usual_cash_bn + from_reserves_bn + scenario.spare_cash_bn).max(0.0),
            reach_bp: self.reach_bp,
            onrrp_bp: scenario.onrrp_bp,
            bank_slope_bn: scenario.of_assets(self.bank_slope_pct),
            borrowing_slope_bn: scenario.of_assets(self.borrowing_slope_pct),
            borrowing_cost_bp: self.cost_bp - self.relief_bp(scenario),
            srf_from_bp: scenario.srf_bp.map(|rate_bp| rate_bp - self.srf_onset_bp),
            srf_scale_bn: scenario.of_assets(self.srf_scale_pct),
        }
    }
}
