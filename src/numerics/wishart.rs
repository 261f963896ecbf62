//! The inverse-Wishart distribution of a covariance matrix.

use nalgebra::DMatrix;
use rand::Rng;
use rand_distr::{ChiSquared, StandardNormal};
use serde::{Deserialize, Serialize};

/// Its mean is `scale / (degrees − size − 1)`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct InverseWishart {
    /// The scale matrix.
    pub scale: DMatrix<f64>,
    /// The degrees of freedom.
    pub degrees: usize,
}

impl InverseWishart {
    /// The posterior after `count` normal draws with mean zero, whose outer products sum to `scatter`.
    pub fn after(&self, count: usize, scatter: &DMatrix<f64>) -> Self {
        Self { scale: &self.scale + scatter, degrees: self.degrees + count }
    }

    /// A draw, by Bartlett's decomposition. `None` if the scale is singular or the degrees are too few.
    pub fn draw(&self, random: &mut impl Rng) -> Option<DMatrix<f64>> {
        let size = self.scale.nrows();
        let mut bartlett = DMatrix::<f64>::zeros(size, size);
        for row in 0..size {
            let squares = ChiSquared::new(self.degrees.checked_sub(row)? as f64).ok()?;
            bartlett[(row, row)] = random.sample::<f64, _>(squares).sqrt();
            for column in 0..row {
                bartlett[(row, column)] = random.sample(StandardNormal);
            }
        }
        let root = bartlett.solve_lower_triangular(&self.scale.clone().cholesky()?.l().transpose())?;
        Some(root.tr_mul(&root))
    }
}
