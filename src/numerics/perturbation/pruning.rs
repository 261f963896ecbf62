//! Paths of the variables, pruned as by Andreasen, Fernández-Villaverde and Rubio-Ramírez (2018).
//!
//! A polynomial that is fed its own output grows terms of ever higher order, and can explode. So each state is kept as
//! a sum of parts of order one, two and three, and no product above the rules' order is formed. Every part then fades
//! as the linear rule does.

use super::Rules;
use crate::numerics::random::Draws;
use nalgebra::DVector;

impl Rules {
    /// The stochastic steady state: where the variables rest when shocks are expected but none come.
    pub fn rest(&self) -> Vec<f64> {
        (&self.steady_state + &self.settled).data.into()
    }

    /// The variables in each of `periods`, starting from rest. `shock` gives a size from a period and a shock's place.
    pub fn path(&self, periods: usize, mut shock: impl FnMut(usize, usize) -> f64) -> Vec<Vec<f64>> {
        let none = DVector::zeros(self.steady_state.len());
        let mut parts = [none.clone(), self.settled.clone(), none];
        let period = |period: usize| {
            let state =
                |part: &DVector<f64>, input: usize| self.states.get(input).map_or(0.0, |place| part[*place]);
            let mut inputs =
                parts.each_ref().map(|part| DVector::from_fn(self.inputs(), |input, _| state(part, input)));
            for (place, input) in inputs[0].iter_mut().skip(self.states.len()).enumerate() {
                *input = shock(period, place);
            }
            parts = self.terms(&inputs);
            (&self.steady_state + &parts[0] + &parts[1] + &parts[2]).data.into()
        };
        (0..periods).map(period).collect()
    }

    /// The path after one shock of `size` standard deviations in the first period, and no others.
    pub fn impulse(&self, shock: usize, size: f64, periods: usize) -> Vec<Vec<f64>> {
        self.path(periods, |period, place| if (period, place) == (0, shock) { size } else { 0.0 })
    }

    /// The path under random shocks. A seed gives the same shocks to any rules that have as many.
    pub fn simulate(&self, seed: u64, periods: usize) -> Vec<Vec<f64>> {
        let mut draws = Draws::new(seed);
        self.path(periods, |_, _| draws.normal())
    }
}
