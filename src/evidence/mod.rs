//! Estimators: data in, estimates out. They know no model.

pub mod logistic_curve;
