//! The solved series.

use super::linear::inverse;
use super::terms::place;
use nalgebra::{DMatrix, DVector};

/// Every variable as a polynomial in the inputs: last period's states less their steady values, and then the shocks.
#[derive(Clone, Debug)]
pub struct Rules {
    pub(super) steady_state: DVector<f64>,
    pub(super) states: Vec<usize>,
    /// The derivatives by one, two and three inputs, as far as the order goes.
    tables: Vec<DMatrix<f64>>,
    /// The second derivative by the scale of future shocks, and then its slopes, as far as the order goes.
    risk: Vec<DMatrix<f64>>,
    /// How far risk moves the variables once the states have settled.
    pub(super) settled: DVector<f64>,
}

impl Rules {
    pub(super) fn new(
        steady_state: Vec<f64>,
        states: Vec<usize>,
        tables: Vec<DMatrix<f64>>,
        risk: Vec<DMatrix<f64>>,
    ) -> Option<Self> {
        let mut settled = DVector::zeros(steady_state.len());
        if let Some(shift) = risk.first() {
            let (shift, by_states) = (0.5 * shift.column(0), tables[0].columns(0, states.len()));
            let fading = DMatrix::identity(states.len(), states.len()) - by_states.select_rows(&states);
            settled = by_states * (inverse(fading)? * shift.select_rows(&states)) + shift;
        }
        let is_finite = tables.iter().chain(&risk).all(|table| table.norm().is_finite());
        is_finite.then(|| Self { steady_state: steady_state.into(), states, tables, risk, settled })
    }

    /// The number of inputs.
    pub fn inputs(&self) -> usize {
        self.tables[0].ncols()
    }

    /// The point of expansion.
    pub fn steady_state(&self) -> &[f64] {
        self.steady_state.as_slice()
    }

    /// Every variable's derivative by the inputs at these places. `None` beyond the order, or for no such input.
    pub fn derivative(&self, by: &[usize]) -> Option<&[f64]> {
        self.column(self.tables.get(by.len().checked_sub(1)?)?, by)
    }

    /// The same, after two more derivatives by the scale of future shocks.
    pub fn risk_derivative(&self, by: &[usize]) -> Option<&[f64]> {
        self.column(self.risk.get(by.len())?, by)
    }

    fn column<'a>(&self, table: &'a DMatrix<f64>, by: &[usize]) -> Option<&'a [f64]> {
        let exists = by.iter().all(|input| *input < self.inputs());
        table.as_slice().chunks(table.nrows()).nth(place(by)).filter(|_| exists)
    }

    /// The terms of each order, given the inputs' parts of each order. A product belongs to the sum of its factors'
    /// orders, and is dropped if that is more than the rules' own.
    pub(super) fn terms(&self, parts: &[DVector<f64>; 3]) -> [DVector<f64>; 3] {
        let mut terms = parts.each_ref().map(|part| &self.tables[0] * part);
        let [first, second, _] = parts;
        let mut add = |order: usize, weight: f64, derivative: Option<&[f64]>| {
            if let Some(derivative) = derivative.filter(|_| order <= self.tables.len() && weight != 0.0) {
                terms[order - 1].iter_mut().zip(derivative).for_each(|(term, slope)| *term += weight * slope);
            }
        };
        add(2, 0.5, self.risk_derivative(&[]));
        for c in 0..self.inputs() {
            add(3, 0.5 * first[c], self.risk_derivative(&[c]));
            for b in 0..=c {
                let (share, pair) = (if b == c { 0.5 } else { 1.0 }, self.derivative(&[b, c]));
                add(2, share * first[b] * first[c], pair);
                add(3, share * (first[b] * second[c] + second[b] * first[c]), pair);
                for a in (0..=b).filter(|_| self.tables.len() == 3 && first[b] * first[c] != 0.0) {
                    let repeats = if a == c {
                        6.0
                    } else if a == b || b == c {
                        2.0
                    } else {
                        1.0
                    };
                    add(3, first[a] * first[b] * first[c] / repeats, self.derivative(&[a, b, c]));
                }
            }
        }
        terms
    }

    /// The variables at these inputs. Any that are missing are zero.
    pub fn at(&self, inputs: &[f64]) -> Vec<f64> {
        let given = |list: &[f64]| {
            DVector::from_fn(self.inputs(), |input, _| list.get(input).copied().unwrap_or(0.0))
        };
        let [first, second, third] = self.terms(&[given(inputs), given(&[]), given(&[])]);
        (&self.steady_state + first + second + third).data.into()
    }
}
