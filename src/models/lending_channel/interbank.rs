//! From the interbank market's tightness to the chances of a match, the liquidity yields and the fed funds rate.
//!
//! ```text
//! χ⁺ = (θ̄/θ)^η (θ^η θ̄^(1−η) − θ) / (θ̄ − 1),    χ⁻ = (θ̄/θ)^η (θ^η θ̄^(1−η) − 1) / (θ̄ − 1)
//! ```
//!
//! Tightness `θ` is deficits over surpluses. By the close it has become `θ̄ = 1 + (θ − 1) e^λ` if `θ > 1`, and else
//! `1 / (1 + (1/θ − 1) e^λ)`. This is (I.1) with its ratio mended, and (K.7) with its two cases swapped back.

use libm::{exp, expm1, log1p};

/// How banks find each other and bargain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Search {
    /// How many chances of a match the short side of the market gets in a day (λ).
    pub efficiency: f64,
    /// The borrower's share of the gain from a loan (η).
    pub power: f64,
}

/// The market's outcome. Rates are over interest on reserves, as shares of the corridor up to the window's rate.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Yields {
    /// The chance that a spare dollar finds a borrower (Ψ⁺).
    pub lender_match: f64,
    /// The chance that a missing dollar finds a lender (Ψ⁻).
    pub borrower_match: f64,
    /// What a spare dollar earns on average (χ⁺).
    pub surplus: f64,
    /// What a missing dollar costs on average (χ⁻).
    pub deficit: f64,
    /// The mean rate on the loans that are made. With none made, it is the limit as they become few.
    pub rate: f64,
}

impl Search {
    /// The outcome at `tightness`, written so that nothing cancels near a tightness of 1.
    pub fn yields(&self, tightness: f64) -> Yields {
        let Self { efficiency, power } = *self;
        let (matched, gap) = (-expm1(-efficiency), tightness - 1.0);
        // ln(θ̄/θ) and θ̄ − 1.
        let drift = gap.signum() * log1p(gap.abs() * expm1(efficiency) / tightness.max(1.0));
        let closing_gap = gap * exp(efficiency + drift.min(0.0));
        let over_gap =
            |share: f64| if gap == 0.0 { share * matched } else { expm1(share * drift) / closing_gap };
        let per_tightness = exp(power * drift) * over_gap(1.0 - power);
        Yields {
            lender_match: matched * tightness.min(1.0),
            borrower_match: matched / tightness.max(1.0),
            surplus: tightness * per_tightness,
            deficit: 1.0 - over_gap(power),
            rate: if matched > 1e-100 { per_tightness * tightness.max(1.0) / matched } else { 1.0 - power },
        }
    }
}
