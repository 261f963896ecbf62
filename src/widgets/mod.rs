//! Widgets: each declares its levers, and turns their settings into values and figures.
//!
//! ```
//! let solution = ample::widgets::solve("bank-portfolio", &[("leverage", "12")])?;
//! assert!(solution.number("reserve_ratio") > Some(5.0));
//! # Ok::<(), ample::Error>(())
//! ```

mod bank_portfolio;
mod corridor;
mod day;
mod enough;
mod lever;
mod market;
mod market_fit;
mod money_market;
mod own_data;
mod settings;
mod solution;
mod trading_day;
mod year_2006;

pub use lever::{Kind, Lever, Source, Value};
pub use settings::{Params, Problem, Settings};
pub use solution::{Hint, Readout, Solution, Span};

use crate::data::Dataset;
use crate::{Error, Result};
use serde::Serialize;
use std::sync::LazyLock;

static REGISTRY: LazyLock<Vec<Widget>> = LazyLock::new(|| {
    if !cfg!(feature = "all-widgets") {
        return vec![market::widget()];
    }
    vec![
        market::widget(),
        trading_day::widget(),
        bank_portfolio::widget(),
        market_fit::widget(),
        corridor::fed::widget(),
        corridor::one_bank::widget(),
        corridor::regions::widget(),
        corridor::frictions::widget(),
        day::bargain::widget(),
        day::balances::widget(),
        day::hours::widget(),
        day::trader::widget(),
        day::network::widget(),
        day::required::widget(),
        day::ratios::widget(),
        year_2006::market::widget(),
        year_2006::curve::widget(),
        enough::september::widget(),
        enough::reduced_form::widget(),
        enough::band::widget(),
        enough::needed::widget(),
        enough::desk::widget(),
    ]
});

/// A named scenario worth starting from.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Preset {
    /// The text of its button.
    pub label: &'static str,
    /// The levers that it sets. The others go to their defaults.
    pub params: Params,
}

/// A widget's declaration. Controls, URLs, validation, types and the reference page derive from it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Widget {
    /// Its name in URLs, embeds and the API.
    pub id: &'static str,
    /// Its name in prose.
    pub title: &'static str,
    /// Where its numbers come from, with credit to the papers and the publishers.
    pub credit: &'static str,
    /// Its levers.
    pub params: Vec<Lever>,
    /// Scenarios worth starting from.
    pub presets: Vec<Preset>,
    /// The defaults that depend on the levers which were set.
    #[serde(skip)]
    defaults: fn(&Params) -> Params,
    #[serde(skip)]
    solver: Work,
}

/// How a widget is solved.
#[derive(Debug)]
enum Work {
    /// In one short step.
    Instant(fn(&Params) -> Result<Solution>),
    /// By a new solver, which keeps its state between steps.
    Steps(fn() -> Box<dyn Solver>),
}

impl Widget {
    /// A widget with fixed defaults and no presets.
    fn new(
        id: &'static str,
        title: &'static str,
        credit: &'static str,
        params: Vec<Lever>,
        solver: Work,
    ) -> Self {
        Self { id, title, credit, params, presets: Vec::new(), defaults: |_| Params::default(), solver }
    }

    /// The same, solved in one short step.
    fn instant(
        id: &'static str,
        title: &'static str,
        credit: &'static str,
        params: Vec<Lever>,
        solve: fn(&Params) -> Result<Solution>,
    ) -> Self {
        Self::new(id, title, credit, params, Work::Instant(solve))
    }
}

impl Solver for fn(&Params) -> Result<Solution> {
    fn step(&mut self, settings: &Settings, _: Option<&Dataset>) -> Result<Solution> {
        self(&settings.params)
    }
}

/// A widget's work, in steps short enough for a newer request to overtake.
trait Solver {
    /// Does the next piece of work for `settings`, and returns what is known so far. It may keep work
    /// from earlier settings, but a finished solution must not depend on them.
    fn step(&mut self, settings: &Settings, data: Option<&Dataset>) -> Result<Solution>;
}

/// Every widget.
pub fn all() -> &'static [Widget] {
    &REGISTRY
}

/// The widget called `id`.
pub fn find(id: &str) -> Result<&'static Widget> {
    all().iter().find(|widget| widget.id == id).ok_or_else(|| {
        let names: Vec<_> = all().iter().map(|widget| widget.id).collect();
        Error::Input(format!(
            "There is no widget {}. The widgets are {}.",
            lever::quoted(id),
            names.join(", ")
        ))
    })
}

/// One widget being solved again and again as its levers move.
pub struct Session {
    widget: &'static Widget,
    solver: Box<dyn Solver>,
    data: Option<Dataset>,
}

impl Session {
    /// Starts the widget called `id`, on the embedded summary or with daily and weekly `data` too.
    pub fn new(id: &str, data: Option<Dataset>) -> Result<Self> {
        let widget = find(id)?;
        data.as_ref().map_or(Ok(()), Dataset::check)?;
        let solver = match widget.solver {
            Work::Instant(solve) => Box::new(solve),
            Work::Steps(start) => start(),
        };
        Ok(Self { widget, solver, data })
    }

    /// Does one short piece of work. Call it again with the same levers until the solution's progress is 1.
    pub fn step(&mut self, levers: &[(impl AsRef<str>, impl AsRef<str>)]) -> Result<Solution> {
        let settings = self.widget.check(levers).strict()?;
        let solution = self.solver.step(&settings, self.data.as_ref())?;
        Ok(Solution { params: settings.params, ..solution })
    }

    /// Steps until the solution is finished.
    pub fn finish(&mut self, levers: &[(impl AsRef<str>, impl AsRef<str>)]) -> Result<Solution> {
        loop {
            let solution = self.step(levers)?;
            if solution.progress >= 1.0 {
                return Ok(solution);
            }
        }
    }
}

/// Solves the widget called `id`, with levers written as in a URL.
pub fn solve(id: &str, levers: &[(&str, &str)]) -> Result<Solution> {
    Session::new(id, None)?.finish(levers)
}
