//! Exact linear algebra for multiplication matrices.

mod characteristic;
mod echelon;
mod gauss;
mod integral;
pub mod laplace;
mod lattice;
mod matrix;
mod minimal;
mod operator;
mod sparse;

pub(crate) use characteristic::by_hessenberg;
pub use echelon::Echelon;
pub use gauss::{RowOperation, RowReduction};
pub(crate) use integral::IntegralOperator;
pub(crate) use lattice::Lattice;
pub use matrix::Matrix;
pub(crate) use minimal::{projections, recurrence};
pub(crate) use operator::Column;
pub use operator::Operator;
