//! Minimal polynomials. For the matrix of f, μ(m_f) = 0 exactly when μ(f) = 0, so the vector 1 decides.

use super::sparse::Sparse;
use super::{Echelon, IntegralOperator, Operator};
use crate::field::{Arithmetic, WordPrime};
use crate::modular::{Wanted, lift};
use crate::{Budget, Computed, Field, IS_FULL, Univariate};

/// Above this size, fractions swell enough that primes are quicker.
pub(super) const LARGEST_BY_FRACTIONS: usize = 10;

impl<A: Arithmetic> Operator<A> {
    /// The monic polynomial μ of least degree with μ(self)·vector = 0: the first dependence among the powers.
    /// The observer is told each power, from `vector` itself to the one that depends on the others.
    pub(crate) fn annihilator(
        &self,
        vector: &[A::Number],
        budget: &Budget,
        observer: &mut dyn FnMut(&[A::Number]),
    ) -> Computed<Univariate<A>> {
        let numbers = self.numbers();
        let mut span = Echelon::new(numbers.clone());
        let mut power = vector.to_vec();
        loop {
            budget.spend(span.work())?;
            observer(&power);
            if let Some(combination) = span.insert(power.clone()) {
                let coefficients = combination.iter().map(|c| numbers.negate(c)).chain([numbers.one()]);
                return Ok(Univariate::new(numbers.clone(), coefficients.collect()));
            }
            power = self.apply(&power, budget)?;
        }
    }
}

impl Operator<Field> {
    pub fn minimal_polynomial(&self, budget: &Budget) -> Computed<Univariate> {
        let field = self.numbers();
        if self.size() == 0 {
            return Ok(Univariate::one(field));
        }
        if !field.has_modular_images() || self.size() <= LARGEST_BY_FRACTIONS {
            return self.annihilator(&field.unit_vector(self.size(), 0), budget, &mut |_| {});
        }
        let integral = IntegralOperator::new(self);
        let image = |prime: WordPrime| {
            let Some(operator) = integral.modulo(prime) else { return Ok(None) };
            let sequence = projections(&operator, &[prime.unit_vector(self.size(), 0)], budget)?;
            Ok(Some(((), vec![recurrence(prime, &sequence[0]).coefficients().to_vec()])))
        };
        lift(Wanted::Fractions, integral.fingerprint, budget, &image, &|(), mut rows| {
            // No image has a higher degree than the minimal polynomial, so a candidate that annihilates is it.
            let candidate = Univariate::new(Field::RATIONALS, rows.remove(0));
            Ok(integral.evaluate(&candidate, budget)?.is_zero().then_some(candidate))
        })
    }
}

impl Operator<WordPrime> {
    /// Wiedemann's method gives a factor of it, which nearly always is all of it unless the prime is small.
    pub(crate) fn minimal_polynomial(&self, budget: &Budget) -> Computed<Univariate<WordPrime>> {
        let (prime, one) = (*self.numbers(), self.numbers().unit_vector(self.size(), 0));
        let factor = recurrence(prime, &projections(self, std::slice::from_ref(&one), budget)?[0]);
        if factor.degree() == self.size() {
            return Ok(factor);
        }
        Ok(factor.times(&self.annihilator(&self.evaluate(&factor, &one, budget)?, budget, &mut |_| {})?))
    }
}

/// ℓ(Mᵏv) for each v and k < 2·size, where ℓ is a scrambled linear form (Wiedemann's method).
pub(crate) fn projections(
    operator: &Operator<WordPrime>,
    vectors: &[Vec<u32>],
    budget: &Budget,
) -> Computed<Vec<Vec<u32>>> {
    let prime = *operator.numbers();
    let mut form = prime.scrambled(operator.size());
    let mut sequences = vec![Vec::new(); vectors.len()];
    let sparse = if IS_FULL { Sparse::of(operator) } else { None };
    for _ in 0..2 * operator.size() {
        sequences.iter_mut().zip(vectors).for_each(|(sequence, vector)| sequence.push(prime.dot(&form, vector)));
        form = match &sparse {
            Some(sparse) => sparse.apply_on_left(&form, budget)?,
            None => operator.apply_on_left(&form, budget)?,
        };
    }
    Ok(sequences)
}

/// The monic polynomial of the shortest recurrence that generates `sequence` (Berlekamp and Massey).
pub(crate) fn recurrence(prime: WordPrime, sequence: &[u32]) -> Univariate<WordPrime> {
    let reversed: Vec<u32> = sequence.iter().rev().copied().collect();
    let (mut current, mut previous) = (vec![1], vec![1]);
    let (mut length, mut gap, mut previous_inverse) = (0, 1, 1);
    for position in 0..sequence.len() {
        let discrepancy = prime.dot(&current, &reversed[sequence.len() - 1 - position..]);
        if discrepancy != 0 {
            let before = current.clone();
            current.resize(current.len().max(previous.len() + gap), 0);
            prime.add_multiple(
                &mut current[gap..],
                &prime.negate(&prime.multiply(&discrepancy, &previous_inverse)),
                &previous,
            );
            if 2 * length <= position {
                (length, gap) = (position + 1 - length, 0);
                (previous, previous_inverse) = (before, prime.invert(&discrepancy));
            }
        }
        gap += 1;
    }
    current.resize(length + 1, 0);
    current.reverse();
    Univariate::new(prime, current)
}
