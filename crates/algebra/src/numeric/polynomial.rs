//! Rational polynomials at complex balls, by Paterson and Stockmeyer's method: a few powers of z, sums of products
//! with them, and Horner's rule in the last of those powers.

use dashu_ratio::RBig;

use super::Ball;
use super::ball::Limbs;
use crate::{Budget, Computed, Univariate};

/// A rational polynomial at one precision.
pub(crate) struct BallPolynomial {
    coefficients: Vec<Limbs>,
    precision: usize,
}

/// To be shared by the polynomials that are evaluated at z.
pub(crate) struct Powers {
    /// 1, z, …, zᵐ⁻¹
    low: Vec<Limbs>,
    /// zᵐ
    stride: Ball,
}

/// The number of low powers is the square root of this times the degree: a sum of products is that much cheaper.
const STRIDE_FACTOR: usize = 4;

impl BallPolynomial {
    pub fn new(polynomial: &Univariate, precision: usize) -> Self {
        Self {
            coefficients: polynomial.coefficients().iter().map(|c| Ball::scalar(c, precision).limbs()).collect(),
            precision,
        }
    }

    pub fn powers(z: &Ball, degree: usize, budget: &Budget) -> Computed<Powers> {
        budget.spend(degree.saturating_mul(8 + (z.precision() / 128).pow(2)))?;
        let mut powers = Powers { low: Vec::new(), stride: Ball::rational(&RBig::ONE, z.precision()) };
        for _ in 0..=(STRIDE_FACTOR * degree).isqrt().min(degree) {
            powers.low.push(powers.stride.limbs());
            powers.stride = &powers.stride * z;
        }
        Ok(powers)
    }

    pub fn at(&self, powers: &Powers) -> Ball {
        let blocks = self
            .coefficients
            .chunks(powers.low.len())
            .rev()
            .map(|block| Limbs::dot(block, &powers.low, self.precision));
        blocks
            .reduce(|sum, block| &(&sum * &powers.stride) + &block)
            .unwrap_or_else(|| Ball::rational(&RBig::ZERO, self.precision))
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::{IBig, UBig};

    use super::*;
    use crate::modular::scrambled;
    use crate::{Field, Scalar};

    #[test]
    fn the_ball_holds_the_exact_value_and_is_narrow() {
        for seed in 0..300 {
            let draw = |position: u64, bound: u64| (scrambled(seed, position) % bound) as usize;
            // Of either sign, and of sizes far apart.
            let number = |k: u64, spread: u64| {
                let numerator = (IBig::from(draw(k, 2001)) - 1000) << draw(k + 1000, spread);
                RBig::from_parts(numerator, UBig::from(1 + draw(k + 2000, 999)) << draw(k + 3000, spread))
            };
            let (degree, precision) = (draw(0, 40), [64, 128, 1024, 9000][draw(1, 4)]);
            let coefficients = (0..=degree as u64).map(|k| Scalar::Rational(number(10 + k, 300))).collect();
            let p = Univariate::new(Field::RATIONALS, coefficients);
            let z = Scalar::surd(number(2, 9), number(3, 9), IBig::NEG_ONE);
            let powers = BallPolynomial::powers(&Ball::scalar(&z, precision), degree, &Budget::unlimited()).unwrap();
            let value = BallPolynomial::new(&p, precision).at(&powers);
            assert!((&Ball::scalar(&p.evaluate(&z), 4 * precision) - &value).contains_zero(), "{seed}");
            assert!(value.accuracy() > precision as f64 - 30.0, "{seed}");
        }
    }
}
