//! Greatest common divisors and square-free decomposition, in any characteristic.

use crate::field::WordPrime;
use crate::modular::{Fractions, Wanted, fingerprint, lift};
use crate::{Budget, Computed, Sort, Univariate};

/// Over ℚ, Euclid's remainders swell above this degree.
const LARGEST_BY_EUCLID: usize = 6;

impl Univariate {
    /// Monic.
    pub fn gcd(&self, other: &Self, budget: &Budget) -> Computed<Self> {
        if self.numbers.parameters().is_some() {
            // Euclid's remainders would swell.
            let line = crate::Ring::new(self.numbers.clone(), crate::Order::LEX, 1);
            let common = crate::factoring::gcd(&line.univariate(self, 0), &line.univariate(other, 0), budget)?;
            return Ok(common.as_univariate(0).monic());
        }
        if !self.numbers.has_modular_images() || self.degree().min(other.degree()) <= LARGEST_BY_EUCLID {
            budget.spend(self.work())?;
            return Ok(self.euclid(other));
        }
        let integral = [self, other].map(|f| Fractions::new(f.monic().coefficients()));
        let image = |prime: WordPrime| {
            let [Some(a), Some(b)] = integral.each_ref().map(|f| f.modulo(prime)) else { return Ok(None) };
            let (a, b) = (Univariate::new(prime, a), Univariate::new(prime, b));
            budget.spend(a.work())?;
            Ok(Some(((), vec![a.euclid(&b).coefficients])))
        };
        // No image has a lower degree than the gcd, so a candidate that divides both is it.
        lift(Wanted::Fractions, fingerprint(&self.coefficients), budget, &image, &|(), mut rows| {
            let candidate = self.with(rows.remove(0));
            let divides = |f: &Self| candidate.degree() == 0 || f.exact_quotient(&candidate).is_some();
            Ok((divides(self) && divides(other)).then_some(candidate))
        })
    }

    /// Monic coprime factors with simple roots, each with the multiplicity of its roots here, ascending.
    pub fn square_free_factors(&self, budget: &Budget) -> Computed<Vec<(Self, usize)>> {
        if !self.numbers.is_perfect() {
            return Err(crate::Halt::Limit(crate::Limit::ImperfectField));
        }
        let mut factors = Vec::new();
        let mut repeated = self.gcd(&self.derivative(), budget)?;
        // The roots whose multiplicity is not a multiple of the characteristic.
        let mut roots = self.monic().quotient(&repeated);
        let mut multiplicity = 1;
        while roots.degree() > 0 {
            let staying = roots.gcd(&repeated, budget)?;
            if staying.degree() < roots.degree() {
                factors.push((roots.quotient(&staying), multiplicity));
            }
            repeated = repeated.quotient(&staying);
            roots = staying;
            multiplicity += 1;
        }
        // What is left has derivative zero, so it is a pth power.
        if let Some(size) = self.numbers.size().filter(|_| repeated.degree() > 0) {
            let p = self.numbers.characteristic();
            let root = self.with(repeated.coefficients.iter().step_by(p as usize).map(|c| c.pow(size / p)).collect());
            factors.extend(root.square_free_factors(budget)?.into_iter().map(|(f, m)| (f, m * p as usize)));
            factors.order_by_key(|(_, multiplicity)| *multiplicity);
        }
        Ok(factors)
    }

    /// The monic polynomial with the same roots, each once. Not for zero.
    pub fn square_free_part(&self, budget: &Budget) -> Computed<Self> {
        if self.numbers.characteristic() == 0 {
            let repeated = self.gcd(&self.derivative(), budget)?;
            return Ok(self.monic().exact_quotient(&repeated).expect("a gcd divides"));
        }
        Ok(self.square_free_factors(budget)?.iter().fold(Self::one(&self.numbers), |product, (f, _)| product.times(f)))
    }
}
