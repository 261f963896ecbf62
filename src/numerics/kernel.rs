//! Gaussian kernel estimates of a distribution, with the two bandwidths of Lagos and Navarro (D.2.3).

use super::interpolate::linear;
use super::normal;
use super::root::bracketed;
use std::f64::consts::PI;

/// How many points a distribution is tabulated at.
const POINTS: usize = 256;

/// An even mixture of normal distributions with one standard deviation.
#[derive(Clone, Debug, PartialEq)]
pub struct Kernel {
    /// Their means, in order.
    centres: Vec<f64>,
    bandwidth: f64,
}

impl Kernel {
    /// An estimate with Silverman's rule of thumb, or `None` unless `sample` has only numbers, and some.
    pub fn by_rule_of_thumb(sample: &[f64]) -> Option<Self> {
        let mut centres =
            Some(sample.to_vec()).filter(|all| !all.is_empty() && all.iter().all(|x| x.is_finite()))?;
        centres.sort_by(f64::total_cmp);
        let (count, exact) = (centres.len(), Self { centres, bandwidth: 0.0 });
        let quartiles = exact.centres[count * 3 / 4] - exact.centres[count / 4];
        let spread = if quartiles > 0.0 { exact.sd().min(quartiles / 1.34) } else { exact.sd() };
        Some(Self { bandwidth: 0.9 * spread * libm::pow(count as f64, -0.2), ..exact })
    }

    /// An estimate with the bandwidth of Botev, Grotowski and Kroese, which does not blur separate humps. A
    /// sample that is too small for their equation to have a root gets the rule of thumb.
    pub fn by_diffusion(sample: &[f64]) -> Option<Self> {
        let rough = Self::by_rule_of_thumb(sample)?;
        Some(Self { bandwidth: diffusion_bandwidth(&rough.centres).unwrap_or(rough.bandwidth), ..rough })
    }

    /// The standard deviation of each normal distribution.
    pub fn bandwidth(&self) -> f64 {
        self.bandwidth
    }

    /// Their means, in order.
    pub fn centres(&self) -> &[f64] {
        &self.centres
    }

    /// Moves the whole distribution.
    pub(crate) fn shift(&mut self, by: f64) {
        self.centres.iter_mut().for_each(|centre| *centre += by);
    }

    /// The mixture's mean.
    pub fn mean(&self) -> f64 {
        self.centres.iter().sum::<f64>() / self.centres.len() as f64
    }

    /// Its standard deviation.
    pub fn sd(&self) -> f64 {
        let mean = self.mean();
        let squares: f64 = self.centres.iter().map(|centre| (centre - mean).powi(2)).sum();
        (squares / self.centres.len() as f64 + self.bandwidth.powi(2)).sqrt()
    }

    /// Evenly spaced quantiles, each standing for the same share of it.
    pub fn quantiles(&self) -> Vec<f64> {
        let (count, shares) =
            (self.centres.len() as f64, (0..POINTS).map(|at| (at as f64 + 0.5) / POINTS as f64));
        if self.bandwidth == 0.0 {
            return shares.map(|share| self.centres[(share * count) as usize]).collect();
        }
        // Tabulated around the centres rather than evenly, so that one outlier does not coarsen the rest.
        let around =
            |centre: &f64| [-3.5, -2.5, -1.5, -0.5, 0.5, 1.5, 2.5, 3.5].map(|z| centre + z * self.bandwidth);
        let picked = self.centres.iter().step_by(self.centres.len().div_ceil(32)).chain(self.centres.last());
        let mut places: Vec<_> = picked.flat_map(around).collect();
        places.sort_by(f64::total_cmp);
        let below = |x: f64| {
            self.centres.iter().map(|centre| normal::below((x - centre) / self.bandwidth)).sum::<f64>()
        };
        let inverse: Vec<_> = places.into_iter().map(|x| [below(x) / count, x]).collect();
        shares.map(|share| linear(&inverse, share)).collect()
    }

    /// The distribution whose every quantile is `share` of the way from this one's to `other`'s.
    pub fn towards(&self, other: &Self, share: f64) -> Self {
        let pairs = self.quantiles().into_iter().zip(other.quantiles());
        Self { centres: pairs.map(|(from, to)| from + share * (to - from)).collect(), bandwidth: 0.0 }
    }
}

/// The first root of the paper's fixed-point equation, in which the density's roughness at each order of
/// derivative, from the seventh down, sets the smoothing for the next.
fn diffusion_bandwidth(sorted: &[f64]) -> Option<f64> {
    let (count, range) = (sorted.len() as f64, sorted[sorted.len() - 1] - sorted[0]);
    let (low, span) = (sorted[0] - range / 2.0, Some(2.0 * range).filter(|span| *span > 0.0)?);
    let wave = |k: f64| {
        (k * k * PI * PI, sorted.iter().map(|x| libm::cos(k * PI * (x - low) / span)).sum::<f64>() / count)
    };
    let waves: Vec<_> = (1..POINTS).map(|k| wave(k as f64)).collect();
    let roughness = |order: i32, time: f64| {
        2.0 * waves
            .iter()
            .map(|(rate, size)| rate.powi(order) * size * size * libm::exp(-rate * time))
            .sum::<f64>()
    };
    let gap = |time: f64| {
        let second = (2..7).rev().fold(roughness(7, time), |above, order| {
            let odd_product: f64 = (1..2 * order).step_by(2).map(f64::from).product();
            let constant =
                2.0 * (1.0 + libm::pow(0.5, f64::from(order) + 0.5)) / 3.0 * odd_product / (2.0 * PI).sqrt();
            roughness(order, libm::pow(constant / count / above, 2.0 / f64::from(3 + 2 * order)))
        });
        time - libm::pow(2.0 * count * PI.sqrt() * second, -0.4)
    };
    let times: Vec<_> = (0..15).map(|doublings| 4e-6 * 2.0_f64.powi(doublings)).collect();
    let ends = times.windows(2).find(|ends| gap(ends[0]) < 0.0 && gap(ends[1]) > 0.0)?;
    bracketed(ends[0], ends[1], 1e-12, gap).map(|time| span * time.sqrt())
}
