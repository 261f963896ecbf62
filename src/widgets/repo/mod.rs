//! The widgets of the article on repo: autumn 2025, the market one lender at a time, and the forward record.

pub mod autumn;
pub mod lenders;
pub mod record;
