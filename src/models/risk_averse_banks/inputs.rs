//! What the authors take as given. The appendix leaves the numbers out: the defaults are their own.

/// A kind of shock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shock {
    /// To productivity, (37).
    Technology,
    /// To government purchases, (38).
    Spending,
    /// To the policy rate, (39).
    Policy,
    /// To the spread of firms' luck, and so to defaults, (41).
    Default,
    /// To the size of the shocks to that spread, (42).
    Uncertainty,
}

/// A first-order autoregression.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Process {
    /// The share of a shock that is left a quarter later.
    pub persistence: f64,
    /// The standard deviation of a shock.
    pub size: f64,
}

/// The Taylor rule, (15). Its responses are those of the first quarter: they are not scaled by one less the smoothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rule {
    /// The weight of last quarter's rate, ρ_r.
    pub smoothing: f64,
    /// The response to inflation, φ_π.
    pub inflation: f64,
    /// The response to output, φ_y.
    pub output: f64,
}

/// The averages that the steady state is made to match.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Targets {
    /// Π
    pub inflation: f64,
    /// The share of households' time that they work, H.
    pub hours: f64,
    /// Rⁿ
    pub policy_rate: f64,
    /// Rᴰ
    pub deposit_rate: f64,
    /// Investment over output.
    pub investment: f64,
    /// Government purchases over output.
    pub spending: f64,
    /// Firms' capital over their net worth.
    pub leverage: f64,
    /// Excess reserves over deposits.
    pub excess_reserves: f64,
    /// The share of firms that default in a quarter.
    pub default_rate: f64,
}

/// Everything that the calibration starts from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Inputs {
    /// Banks' absolute risk aversion, ξ. Zero is a risk-neutral bank.
    pub risk_aversion: f64,
    /// Capital's share, α.
    pub capital_share: f64,
    /// Households' share of labour, Ω.
    pub household_share: f64,
    /// The share of prices that stay fixed in a quarter, θ.
    pub stickiness: f64,
    /// The elasticity of substitution between goods, ε.
    pub substitution: f64,
    /// The elasticity of the price of capital to investment, ψ.
    pub adjustment: f64,
    /// δ
    pub depreciation: f64,
    /// Required reserves over deposits, ρ.
    pub requirement: f64,
    /// The central bank's rule.
    pub rule: Rule,
    /// The averages to match.
    pub targets: Targets,
    /// The process for each [`Shock`], in order.
    pub processes: [Process; 5],
    /// The mean of σ_σ, which is the log of the factor on shocks to default risk.
    pub mean_uncertainty: f64,
}

impl Default for Inputs {
    fn default() -> Self {
        Self {
            risk_aversion: 20.0,
            capital_share: 0.35,
            household_share: 0.64 / 0.65,
            stickiness: 0.8,
            substitution: 5.0,
            adjustment: 0.25,
            depreciation: 0.027_253_067_587_2,
            requirement: 0.01,
            rule: Rule { smoothing: 0.9, inflation: 1.5, output: 0.125 },
            targets: Targets {
                inflation: 1.008_528_859_05,
                hours: 0.204_399_766_9,
                policy_rate: 1.011_932_943_93,
                deposit_rate: 1.010_975_756_89,
                investment: 0.169_619_433_931,
                spending: 0.204_574_187_637,
                leverage: 1.287_812_114_08,
                excess_reserves: 0.000_506_24,
                default_rate: 0.0075,
            },
            processes: [
                (0.791_761, 0.006_717_16),
                (0.892_987, 0.014_085),
                (0.0, 0.001_225),
                (0.85, 0.028),
                (0.9, 1.0),
            ]
            .map(|(persistence, size)| Process { persistence, size }),
            mean_uncertainty: 0.119,
        }
    }
}
