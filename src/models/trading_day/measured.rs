//! The paper's general inputs: any opening distribution, and payments by pair of types (C.1, D.2.3).

use super::{Economy, GSE, TYPE_NAMES, TYPES};
use crate::numerics::kernel::Kernel;
use crate::{Error, Result};

/// Unexpected payments between the banks of two types. Each is as likely to run one way as the other: what a
/// bank expects to receive belongs in its opening balance (D.2.1).
#[derive(Clone, Debug, PartialEq)]
pub struct Payments {
    /// The two types, which may be the same.
    pub between: [usize; 2],
    /// How many pass in a day, among all the banks of those types.
    pub per_day: f64,
    /// The distribution of their sizes, in $ billions.
    pub sizes: Kernel,
}

/// What replaces an economy's normal opening balances and smooth payments. By default nothing does.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Measured {
    pub(super) openings: [Option<Kernel>; TYPES],
    /// For each type, the sizes of its payments, each with how many a day one bank has.
    pub(super) payments: [Vec<[f64; 2]>; TYPES],
}

impl Economy {
    /// Gives type `kind` this distribution of opening balances. Its mean and standard deviation follow.
    pub fn set_opening(&mut self, kind: usize, balances: Kernel) {
        (self.types[kind].opening_mean_bn, self.types[kind].opening_sd_bn) = (balances.mean(), balances.sd());
        self.measured.openings[kind] = Some(balances);
    }

    /// Adds an amount to every opening balance of each type of bank, measured or not.
    pub(crate) fn add_to_openings(&mut self, added_bn: [f64; GSE]) {
        for (kind, amount_bn) in added_bn.into_iter().enumerate() {
            self.types[kind].opening_mean_bn += amount_bn;
            self.measured.openings[kind].iter_mut().for_each(|kernel| kernel.shift(amount_bn));
        }
    }

    /// Replaces every bank's payments. Set the counts first. Each type's standard deviation follows.
    pub fn set_payments(&mut self, flows: &[Payments]) -> Result<()> {
        let mut payments: [Vec<[f64; 2]>; TYPES] = Default::default();
        for Payments { between, per_day, sizes } in flows {
            if between.iter().any(|kind| *kind >= GSE) || !(0.0..f64::INFINITY).contains(per_day) {
                let banks = TYPE_NAMES[..GSE].join(", ");
                return Err(Error::Input(format!(
                    "payments must be zero or more a day, between banks of types {banks}."
                )));
            }
            let sizes = sizes.quantiles();
            for &kind in between {
                let each = per_day / self.types[kind].count / sizes.len() as f64;
                payments[kind].extend(sizes.iter().map(|size| [size.abs(), each]));
            }
        }
        for (bank, own) in self.types[..GSE].iter_mut().zip(&payments) {
            bank.payment_sd_bn = own.iter().map(|[size, per_day]| per_day * size * size).sum::<f64>().sqrt();
        }
        self.measured.payments = payments;
        Ok(())
    }
}
