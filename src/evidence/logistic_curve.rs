//! The reduced-form demand curve of Lagos and Navarro (D.2.4, equation 40): a falling logistic in reserves,
//! fitted by least squares.
//!
//! ```text
//! spread = floor + height / (1 + exp(steepness × (reserves − middle))),   height ≥ 0, steepness ≥ 0
//! ```
//!
//! Floor and height have a closed form given the other two, so those alone are searched, on grids that close in.

/// The bounds of the search, for reserves in percent of bank assets: the middle, then the steepness.
const BOUNDS: [[f64; 2]; 2] = [[0.0, 25.0], [0.05, 5.0]];
const GRID: u32 = 16;
const ROUNDS: usize = 6;

/// A fitted curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LogisticCurve {
    /// The spread when reserves are abundant.
    pub floor_bp: f64,
    /// How far above that it is when they are scarce.
    pub height_bp: f64,
    /// The reserves at which it is half way.
    pub middle_pct: f64,
    /// How quickly it falls there.
    pub steepness: f64,
}

impl LogisticCurve {
    /// The spread at these reserves.
    pub fn at(&self, reserves_pct: f64) -> f64 {
        self.floor_bp + self.height_bp / (1.0 + libm::exp(self.steepness * (reserves_pct - self.middle_pct)))
    }

    /// Its root mean squared error over pairs of reserves and spread.
    pub fn rmse_bp(&self, points: &[[f64; 2]]) -> f64 {
        (points.iter().map(|[x, y]| (self.at(*x) - y).powi(2)).sum::<f64>() / points.len() as f64).sqrt()
    }

    /// The closest curve to pairs of reserves and spread, or `None` if they are fewer than its four parameters.
    pub fn fit(points: &[[f64; 2]]) -> Option<Self> {
        let mut window = BOUNDS;
        let mut best = (points.len() >= 4).then(|| Self::with_shape(points, BOUNDS.map(|[low, _]| low)))?;
        for _ in 0..ROUNDS {
            let along = |axis: usize, step: u32| {
                window[axis][0] + (window[axis][1] - window[axis][0]) * f64::from(step) / f64::from(GRID)
            };
            let shapes =
                (0..=GRID).flat_map(|one| (0..=GRID).map(move |other| [along(0, one), along(1, other)]));
            best = shapes
                .map(|shape| Self::with_shape(points, shape))
                .chain([best])
                .min_by(|a, b| a.0.total_cmp(&b.0))?;
            let centre = [best.1.middle_pct, best.1.steepness];
            window = [0, 1].map(|axis| {
                let ([low, high], reach) = (BOUNDS[axis], (window[axis][1] - window[axis][0]) / 5.0);
                [(centre[axis] - reach).max(low), (centre[axis] + reach).min(high)]
            });
        }
        Some(best.1)
    }

    /// The best curve of one shape, after its sum of squared errors.
    fn with_shape(points: &[[f64; 2]], [middle_pct, steepness]: [f64; 2]) -> (f64, Self) {
        let unit = Self { floor_bp: 0.0, height_bp: 1.0, middle_pct, steepness };
        let pairs: Vec<_> = points.iter().map(|[x, y]| [unit.at(*x), *y]).collect();
        let means = [0, 1].map(|axis| pairs.iter().map(|pair| pair[axis]).sum::<f64>() / pairs.len() as f64);
        let moment = |one: usize, other: usize| {
            pairs.iter().map(|pair| (pair[one] - means[one]) * (pair[other] - means[other])).sum::<f64>()
        };
        // A shape that is flat across the data says nothing of the height.
        let height_bp = if moment(0, 0) > 1e-12 { (moment(0, 1) / moment(0, 0)).max(0.0) } else { 0.0 };
        let curve = Self { floor_bp: means[1] - height_bp * means[0], height_bp, ..unit };
        (moment(1, 1) - height_bp * moment(0, 1), curve)
    }
}
