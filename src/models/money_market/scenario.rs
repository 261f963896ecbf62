//! What the market takes as given.

use crate::data::Month;
use crate::data::history::RealMonth;
use serde::{Deserialize, Serialize};

/// The Fed's levers and the quantities of one month. Start from a real month, and change its fields.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Scenario {
    /// The month, which picks the rules in force.
    pub month: Month,
    /// Commercial banks' assets.
    pub assets_bn: f64,
    /// Reserves supplied. Whatever the standing repo facility lends comes on top.
    pub reserves_bn: f64,
    /// How many more reserves banks want than the calibration says. It moves the demand curve sideways.
    pub demand_bn: f64,
    /// The cash that money funds had to spare in the real month, which is its use of the ON RRP.
    pub spare_cash_bn: f64,
    /// Marketable Treasuries outside the Fed.
    pub treasuries_bn: f64,
    /// The ON RRP rate, from IORB.
    pub onrrp_bp: f64,
    /// The discount window's rate, from IORB.
    pub window_bp: f64,
    /// The standing repo facility's rate, from IORB, if it is open.
    pub srf_bp: Option<f64>,
    /// The percentage of reserves that the leverage rule leaves out.
    pub slr_relief_pct: f64,
}

impl From<&RealMonth> for Scenario {
    fn from(real: &RealMonth) -> Self {
        Self {
            month: real.month,
            assets_bn: real.assets_bn,
            reserves_bn: real.reserves_bn,
            demand_bn: 0.0,
            spare_cash_bn: real.onrrp_use_bn,
            treasuries_bn: real.repo.private_treasuries_bn(),
            onrrp_bp: real.onrrp_bp,
            window_bp: real.window_bp,
            srf_bp: real.repo.srf_bp(),
            slr_relief_pct: real.slr_relief_pct(),
        }
    }
}

impl Scenario {
    /// `share_pct` of bank assets, in $ billions.
    pub fn of_assets(&self, share_pct: f64) -> f64 {
        self.assets_bn * share_pct / 100.0
    }

    /// How far reserves exceed `share_pct` of bank assets and the extra demand.
    pub(super) fn reserves_above_bn(&self, share_pct: f64) -> f64 {
        self.reserves_bn - self.demand_bn - self.of_assets(share_pct)
    }
}
