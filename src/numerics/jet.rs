//! Automatic differentiation to the third order, in a number that equations can be written with as they are printed.

use super::normal;
use num_dual::{DualNum, HyperHyperDual64};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A number that carries its derivatives along three directions: by each, by each pair, and by all three.
///
/// It adds two things to the dual number that it wraps: a plain number on the left of an operator, and the normal
/// distribution.
#[derive(Clone, Copy, Debug)]
pub struct Jet(HyperHyperDual64);

impl Jet {
    /// A `value` with its derivatives by directions 1, 2, 3, 12, 13, 23 and 123.
    pub fn new(value: f64, [a, b, c, ab, ac, bc, abc]: [f64; 7]) -> Self {
        Self(HyperHyperDual64::new(value, a, b, c, ab, ac, bc, abc))
    }

    /// The number itself.
    pub fn value(self) -> f64 {
        self.0.re
    }

    /// Its derivatives, in the order of [`Jet::new`].
    pub fn derivatives(self) -> [f64; 7] {
        let Self(own) = self;
        [own.eps1, own.eps2, own.eps3, own.eps1eps2, own.eps1eps3, own.eps2eps3, own.eps1eps2eps3]
    }

    /// e to this power.
    pub fn exp(self) -> Self {
        Self(self.0.exp())
    }

    /// The same less one, without loss of digits near zero.
    pub fn exp_m1(self) -> Self {
        Self(self.0.exp_m1())
    }

    /// The natural logarithm.
    pub fn ln(self) -> Self {
        Self(self.0.ln())
    }

    /// This positive number to the `power`.
    pub fn pow(self, power: f64) -> Self {
        Self(self.0.powf(power))
    }

    /// The standard normal density here.
    pub fn normal_density(self) -> Self {
        normal::density(0.0) * (-0.5 * self * self).exp()
    }

    /// The chance of a standard normal draw below this number.
    pub fn normal_below(self) -> Self {
        // A step with no value of its own has no fourth power, so the series ends here.
        let (z, step) = (self.value(), self - self.value());
        normal::below(z) + normal::density(z) * step * (1.0 + step * ((z * z - 1.0) / 6.0 * step - z / 2.0))
    }
}

impl From<f64> for Jet {
    fn from(constant: f64) -> Self {
        Self(constant.into())
    }
}

impl Neg for Jet {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

macro_rules! operator {
    ($name:ident, $method:ident, $from_the_left:expr) => {
        impl $name for Jet {
            type Output = Jet;

            fn $method(self, other: Jet) -> Jet {
                Jet(self.0.$method(other.0))
            }
        }

        impl $name<f64> for Jet {
            type Output = Jet;

            fn $method(self, other: f64) -> Jet {
                Jet(self.0.$method(other))
            }
        }

        impl $name<Jet> for f64 {
            type Output = Jet;

            fn $method(self, other: Jet) -> Jet {
                let operation: fn(f64, HyperHyperDual64) -> HyperHyperDual64 = $from_the_left;
                Jet(operation(self, other.0))
            }
        }
    };
}

operator!(Add, add, |plain, dual| dual + plain);
operator!(Sub, sub, |plain, dual| -dual + plain);
operator!(Mul, mul, |plain, dual| dual * plain);
operator!(Div, div, |plain, dual| dual.recip() * plain);
