//! Products and exact quotients over ℚ with the denominators cleared, which spares a gcd at every operation.

use dashu_base::DivRem;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::modular::Fractions;
use crate::{Field, IS_FULL, Scalar, Univariate};

fn over(numerators: Vec<IBig>, denominator: &UBig) -> Univariate {
    let fraction = |numerator| Scalar::Rational(RBig::from_parts(numerator, denominator.clone()));
    Univariate::new(Field::RATIONALS, numerators.into_iter().map(fraction).collect())
}

impl Univariate {
    /// The quotient by a monic divisor, if it leaves no remainder.
    pub(crate) fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        if !IS_FULL || !self.numbers.has_modular_images() {
            let (quotient, remainder) = self.divided_by(divisor);
            return remainder.is_zero().then_some(quotient);
        }
        // A monic polynomial's numerators are coprime, so by Gauss's lemma an exact quotient has no fractions.
        let Fractions { numerators: mut rest, denominator } = Fractions::new(&self.coefficients);
        let (degree, divisor) = (divisor.degree(), Fractions::new(&divisor.coefficients).numerators);
        let mut quotient = vec![IBig::ZERO; rest.len().saturating_sub(degree)];
        for power in (0..quotient.len()).rev() {
            let (factor, left) = rest.pop()?.div_rem(&divisor[degree]);
            if !left.is_zero() {
                return None;
            }
            rest[power..].iter_mut().zip(&divisor).for_each(|(entry, coefficient)| *entry -= &factor * coefficient);
            quotient[power] = factor * &divisor[degree];
        }
        rest.iter().all(IBig::is_zero).then(|| over(quotient, &denominator))
    }

    /// Π fᵏ, for nonzero factors over ℚ.
    pub(crate) fn product_of_powers(factors: &[(Self, usize)]) -> Self {
        if let [(only, 1)] = factors {
            return only.clone();
        }
        let (mut numerators, mut denominator) = (vec![IBig::ONE], UBig::ONE);
        for (factor, exponent) in factors {
            let factor = Fractions::new(&factor.coefficients);
            for _ in 0..*exponent {
                let mut product = vec![IBig::ZERO; numerators.len() + factor.numerators.len() - 1];
                for (power, a) in numerators.iter().enumerate() {
                    product[power..].iter_mut().zip(&factor.numerators).for_each(|(sum, b)| *sum += a * b);
                }
                (numerators, denominator) = (product, denominator * &factor.denominator);
            }
        }
        over(numerators, &denominator)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn polynomial(numerators: &[i64], denominator: u8) -> Univariate {
        over(numerators.iter().map(|n| IBig::from(*n)).collect(), &denominator.into())
    }

    #[test]
    fn products_and_quotients_agree_with_those_by_fractions() {
        let (f, g) = (polynomial(&[3, -4, 0, 6], 6), polynomial(&[-10, 15, 35], 4));
        let product = f.times(&f).times(&g);
        assert_eq!(Univariate::product_of_powers(&[(f.clone(), 2), (g.clone(), 1)]), product);
        assert_eq!(product.exact_quotient(&f), Some(f.times(&g)));
        assert_eq!(g.exact_quotient(&polynomial(&[1], 1)), Some(g.clone()));
        assert_eq!(polynomial(&[], 1).exact_quotient(&f), Some(polynomial(&[], 1)));
        for spoiled in [g, product.plus(&polynomial(&[1], 1)), product.plus(&polynomial(&[0, 0, 0, 0, 0, 1], 7))] {
            assert_eq!(spoiled.exact_quotient(&f), None);
        }
    }
}
