//! Households and firms (Proposition F.1), whose demands depend only on this month's returns.

use libm::pow;

/// A demand with a constant elasticity in the gross return, Θ R^ε, given by one of its points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Schedule {
    /// The real amount wanted at `gross_return`.
    pub amount: f64,
    /// The return at that point.
    pub gross_return: f64,
    /// Its elasticity, which is negative for loans. That of deposits may be infinite, which fixes their return.
    pub elasticity: f64,
}

impl Schedule {
    /// The amount wanted at `gross_return`.
    pub fn at(&self, gross_return: f64) -> f64 {
        self.amount * pow(gross_return / self.gross_return, self.elasticity)
    }

    /// The return at which `amount` is wanted.
    pub fn return_for(&self, amount: f64) -> f64 {
        self.gross_return * pow(amount / self.amount, 1.0 / self.elasticity)
    }
}

/// Everyone but banks and the government.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Public {
    /// Firms' demand for loans, which pay their wages.
    pub loans: Schedule,
    /// Households' supply of deposits.
    pub deposits: Schedule,
    /// Their demand for currency, whose return is one over gross inflation.
    pub currency: Schedule,
    /// Their real demand for government bonds, which we take to be inelastic.
    pub bonds: f64,
    /// The inverse of their elasticity of labour supply (ν). With the elasticity of loans it fixes labour's share.
    pub reluctance: f64,
}

/// What firms do with a month's loans.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Production {
    /// The hours that they hire.
    pub hours: f64,
    /// What those produce a month later.
    pub output: f64,
    /// What is left once the loans are repaid.
    pub profit: f64,
}

impl Public {
    /// The exponent on hours in production (α), by Table IV.
    pub fn labour_share(&self) -> f64 {
        (1.0 + self.reluctance) * (1.0 + 1.0 / self.loans.elasticity)
    }

    /// Hours, output and profit when loans cost `loan_return` (F.7 and F.8).
    pub fn production(&self, loan_return: f64) -> Production {
        let wages = self.loans.at(loan_return);
        let output = loan_return * wages / self.labour_share();
        Production {
            hours: pow(wages, 1.0 / (1.0 + self.reluctance)),
            output,
            profit: output - loan_return * wages,
        }
    }
}
