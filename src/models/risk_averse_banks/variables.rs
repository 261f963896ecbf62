//! The model's variables by name, and as the lists that a solver sees.

/// Declares a struct of numbers that converts to and from a list.
macro_rules! listed {
    ($(#[$about:meta])* $name:ident { $($field:ident: $symbol:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct $name<T = f64> {
            $(#[doc = $symbol] pub $field: T,)*
        }

        impl $name {
            /// The names of the fields, in the order of the list.
            pub const NAMES: &[&str] = &[$(stringify!($field)),*];

            /// The fields as a list.
            pub fn list(&self) -> Vec<f64> {
                vec![$(self.$field),*]
            }
        }

        impl<T: Copy> $name<T> {
            pub(super) fn from_list(list: &[T]) -> Self {
                let &[$($field),*] = list else { unreachable!("the solver keeps the length of a list") };
                Self { $($field),* }
            }
        }
    };
}

listed! {
    /// One quarter's variables. A stock is what the quarter ends with, and a rate is what is agreed in it.
    Quarter {
        production: "Wholesale output, Y.",
        output: "Final output, Yᶠ.",
        capital: "Next quarter's K.",
        investment: "I",
        capital_price: "Q",
        old_capital_price: "The price of used capital, Q̄.",
        capital_return: "Rᴷ",
        markup: "X",
        hours: "H",
        wage: "W",
        net_worth: "Firms' own funds: next quarter's N.",
        marginal_utility: "Households' λ.",
        consumption: "C",
        firm_consumption: "What the owners of firms consume, Cᵉ.",
        real_rate: "R",
        policy_rate: "Rⁿ",
        deposit_rate: "Rᴰ",
        inflation: "Π",
        excess_reserves: "Mᵉˣ/P",
        loans: "B/P",
        reset_price: "The relative price of a firm that changes its own, P̃.",
        cost_sum: "Its discounted costs, x¹.",
        revenue_sum: "Its discounted revenue, x².",
        dispersion: "The output lost to unequal prices, S.",
        lender_share: "Banks' share of what firms earn, before the cost of defaults, Γ.",
        lender_share_slope: "Γ′, which is also the share of firms that repay.",
        default_share: "The share that is earned by firms which default, Υ.",
        default_share_slope: "Υ′",
        cutoff_score: "The cutoff in standard deviations, Z̃.",
        cutoff: "The luck below which a firm defaults, ω̄.",
        loan_rate: "R̄",
        multiplier: "The value to a firm of easing its bank's terms, λ̃.",
        technology: "Z",
        spending: "G",
        policy_shock: "v",
        firm_risk: "The standard deviation of the log of a firm's luck, σ_ω.",
        uncertainty: "The log of the factor on shocks to that, σ_σ.",
    }
}

listed! {
    /// What a quarter inherits from the one before.
    States {
        capital: "K",
        capital_price: "Q",
        net_worth: "N",
        policy_rate: "Rⁿ",
        dispersion: "S",
        loan_rate: "The R̄ of the loans now due.",
        technology: "Z",
        spending: "G",
        policy_shock: "v",
        firm_risk: "σ_ω",
        uncertainty: "σ_σ",
    }
}
