//! Floating point, used only to locate points that exact algebra has already counted.

mod ball;
mod decimal;
mod discs;
mod guess;
mod polynomial;
mod roots;

pub use ball::Ball;
pub use decimal::Decimal;
pub use discs::Discs;
pub(crate) use guess::eigenvalues;
pub(crate) use polynomial::BallPolynomial;
pub(crate) use roots::{RootFinder, refine_root};

/// The bits that certified work starts with: two words, enough for the usual fifteen digits.
pub(crate) const FIRST_PRECISION: usize = 128;

/// The bits for a number that only steers or is only drawn: a little more than a float holds.
pub const ROUGH_PRECISION: usize = 64;
