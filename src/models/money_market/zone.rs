//! The one rule by which every page calls reserves scarce, ample or abundant. Nobody publishes such lines, so it is ours.
//!
//! A bank with no use for one more reserve will borrow it only for IORB less its borrowing cost. Whatever the market's
//! rate adds to that is a premium for scarcity. The rule is in that premium and not in the curve's slope, because the
//! curve flattens again near its ceiling, where reserves are scarcest.

/// Reserves are scarce above the first premium, and abundant below the second.
pub const ZONE_EDGES_BP: [f64; 2] = [8.0, 2.0];

/// How plentiful reserves are, from the fewest up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Zone {
    /// Banks pay well for them.
    Scarce,
    /// They pay a little.
    Ample,
    /// They pay next to nothing.
    Abundant,
}

impl Zone {
    /// The zone of a premium for scarcity.
    pub fn of(premium_bp: f64) -> Self {
        match ZONE_EDGES_BP {
            [scarce_bp, _] if premium_bp > scarce_bp => Self::Scarce,
            [_, abundant_bp] if premium_bp < abundant_bp => Self::Abundant,
            _ => Self::Ample,
        }
    }

    /// Its name in prose and among a widget's values.
    pub fn name(self) -> &'static str {
        match self {
            Self::Scarce => "scarce",
            Self::Ample => "ample",
            Self::Abundant => "abundant",
        }
    }
}
