//! Exact linear algebra for multiplication matrices.

mod characteristic;
mod echelon;
mod integral;
mod minimal;
mod operator;

pub use echelon::Echelon;
pub(crate) use integral::IntegralOperator;
pub(crate) use minimal::{projections, recurrence};
pub(crate) use operator::Column;
pub use operator::Operator;
