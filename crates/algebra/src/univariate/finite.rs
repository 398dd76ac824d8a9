//! Factoring over a finite field (Cantor and Zassenhaus), with a fixed sequence in place of random choices.

use crate::field::{Arithmetic, WordPrime};
use crate::modular::hash;
use crate::{Budget, Computed, Field, IBig, Scalar, Sort, Univariate};

/// The low bits of the hash follow those of its input too closely to use.
const WEAK_BITS: u32 = 16;

pub trait Finite: Arithmetic {
    fn order(&self) -> u64;
    fn nth(&self, index: u64) -> Self::Number;
}

impl Finite for Field {
    fn order(&self) -> u64 {
        self.size().expect("a finite field")
    }

    fn nth(&self, index: u64) -> Scalar {
        self.element(index)
    }
}

impl Finite for WordPrime {
    fn order(&self) -> u64 {
        self.0.into()
    }

    fn nth(&self, index: u64) -> u32 {
        (index % self.order()) as u32
    }
}

impl<A: Finite> Univariate<A> {
    /// The irreducible factors up to `max_degree`, ascending in degree, of a monic polynomial with simple roots.
    pub(crate) fn irreducible_factors(&self, max_degree: usize, budget: &Budget) -> Computed<Vec<Self>> {
        let t = Self::linear(&self.numbers, &self.numbers.zero());
        let (mut rest, mut frobenius, mut factors) = (self.clone(), t.clone(), Vec::new());
        for degree in 1..=max_degree {
            if rest.degree() < 2 * degree {
                factors.extend((1..=max_degree).contains(&rest.degree()).then_some(rest));
                break;
            }
            // t^(q^d) − t is the product of the irreducibles whose degree divides d.
            frobenius = frobenius.power_modulo(self.numbers.order(), &rest, budget)?;
            let product = rest.euclid(&frobenius.minus(&t));
            rest = rest.quotient(&product);
            factors.extend(product.split(degree, budget)?);
        }
        Ok(factors)
    }

    /// Splits a product of distinct irreducibles of one degree.
    fn split(self, degree: usize, budget: &Budget) -> Computed<Vec<Self>> {
        let (numbers, order) = (self.numbers.clone(), self.numbers.order());
        let (mut pending, mut factors, mut attempt) = (vec![self], Vec::new(), 0u64);
        while let Some(product) = pending.pop() {
            if product.degree() <= degree {
                factors.extend((product.degree() == degree).then_some(product));
                continue;
            }
            attempt += 1;
            let scrambled =
                |k: u64| numbers.nth(hash([attempt, k].into_iter().flat_map(u64::to_le_bytes)) >> WEAK_BITS);
            let mut power = product.with((0..product.degree() as u64).map(scrambled).collect());
            // The trace lies in a subfield at each root; one more map sends about half of them to zero.
            let (base, terms) = if order % 2 == 0 { (2, degree * order.ilog2() as usize) } else { (order, degree) };
            let mut trace = power.clone();
            for _ in 1..terms {
                power = power.power_modulo(base, &product, budget)?;
                trace = trace.plus(&power);
            }
            if order % 2 == 1 {
                trace = trace.power_modulo(order / 2, &product, budget)?.minus(&Self::one(&numbers));
            }
            let part = product.euclid(&trace);
            pending.extend([product.quotient(&part), part]);
        }
        Ok(factors)
    }

    fn power_modulo(&self, exponent: u64, modulus: &Self, budget: &Budget) -> Computed<Self> {
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(Self::one(&self.numbers), |power, bit| {
            budget.spend(modulus.work())?;
            let square = power.times(&power).modulo(modulus);
            Ok(if exponent >> bit & 1 == 1 { square.times(self).modulo(modulus) } else { square })
        })
    }
}

impl<A: Finite> Univariate<A> {
    /// The distinct roots in the field: those of its gcd with t^q − t.
    pub(crate) fn finite_roots(&self, budget: &Budget) -> Computed<Vec<A::Number>> {
        if self.degree() == 0 {
            return Ok(Vec::new());
        }
        let t = Self::linear(&self.numbers, &self.numbers.zero());
        let product = self.euclid(&t.power_modulo(self.numbers.order(), self, budget)?.minus(&t));
        Ok(product.split(1, budget)?.iter().map(|factor| self.numbers.negate(&factor.coefficients[0])).collect())
    }
}

impl WordPrime {
    /// A nonzero square root, if there is one.
    pub(crate) fn square_root(self, n: &IBig, budget: &Budget) -> Computed<Option<u32>> {
        let square = Univariate::new(self, vec![self.negate(&self.residue(n)), 0, 1]);
        Ok(square.finite_roots(budget)?.into_iter().find(|root| *root != 0))
    }
}

impl Univariate<WordPrime> {
    /// The same polynomial over the prime field itself.
    pub(crate) fn in_field(&self, field: &Field) -> Univariate {
        Univariate::new(field.clone(), self.coefficients.iter().map(|c| self.numbers.scalar(*c)).collect())
    }
}

impl Univariate {
    /// The distinct roots in a finite field of coefficients, in the field's enumeration.
    pub fn roots_in_field(&self, budget: &Budget) -> Computed<Vec<Scalar>> {
        let mut roots = self.finite_roots(budget)?;
        roots.order_by_key(Scalar::index);
        Ok(roots)
    }
}
