//! The minimal polynomial of each coordinate modulo a prime, in the algebra 𝔽[t]/⟨p⟩ of a separating form.

use crate::field::{Arithmetic, WordPrime};
use crate::linear::{Column, Operator, recurrence};
use crate::{Budget, Computed, IS_FULL, Univariate};

type Image = Univariate<WordPrime>;

/// What this many primes in a row have shown is taken to hold at the others.
const PRIMES_OBSERVED: usize = 3;

/// The degrees of the eliminants, and which are equal, as they often are in a symmetric system.
#[derive(Default)]
pub(super) struct Eliminants {
    /// For each variable, its degree and the first variable with the same eliminant.
    pattern: Vec<(usize, usize)>,
    observed: usize,
}

impl Eliminants {
    /// p has simple roots.
    pub fn modulo(&mut self, coordinates: &[Image], p: &Image, budget: &Budget) -> Computed<Vec<Image>> {
        let mut found: Vec<Image> = Vec::new();
        for (variable, x) in coordinates.iter().enumerate() {
            found.push(match self.pattern.get(variable).filter(|_| self.observed >= PRIMES_OBSERVED) {
                _ if x.coefficients() == [0, 1] => p.clone(),
                Some((_, first)) if *first < variable => found[*first].clone(),
                Some((degree, _)) if IS_FULL && *degree == p.degree() => characteristic_polynomial(x, p, budget)?,
                Some((degree, _)) => minimal_polynomial(x, p, *degree, budget)?,
                None => minimal_polynomial(x, p, p.degree(), budget)?,
            });
        }
        if self.observed < PRIMES_OBSERVED {
            let first = |f: &Image| found.iter().position(|other| other == f).unwrap_or(0);
            let pattern = found.iter().map(|f| (f.degree(), first(f))).collect();
            self.observed = if pattern == self.pattern { self.observed + 1 } else { 1 };
            self.pattern = pattern;
        }
        Ok(found)
    }
}

fn minimal_polynomial(x: &Image, p: &Image, most_degree: usize, budget: &Budget) -> Computed<Image> {
    let prime = *p.numbers();
    Ok(recurrence(prime, &power_projections(x, p, prime.scrambled(p.degree()), 2 * most_degree, budget)?))
}

/// From the traces of the powers of x, by Newton's identities. That takes half as many powers.
fn characteristic_polynomial(x: &Image, p: &Image, budget: &Budget) -> Computed<Image> {
    let (prime, size) = (*p.numbers(), p.degree());
    // Σ Tr(tᵏ)/tᵏ⁺¹ = p′/p
    let shifted = Univariate::new(prime, [&vec![0; size], p.derivative().coefficients()].concat());
    let trace = shifted.divided_by(p).0.padded(size).into_iter().rev().collect();
    let mut traces = power_projections(x, p, trace, size + 1, budget)?;
    traces.truncate(size + 1);
    traces.reverse();
    let mut descending = vec![1];
    for k in 1..=size {
        let sum = prime.dot(&descending, &traces[size - k..]);
        descending.push(prime.negate(&prime.multiply(&sum, &prime.invert(&(k as u32)))));
    }
    descending.reverse();
    Ok(Univariate::new(prime, descending))
}

/// ℓ(xᵏ) for at least `count` values of k, by baby steps and giant steps (Shoup, 1999). The linear form ℓ is given
/// by its values at 1, t, t², …
fn power_projections(x: &Image, p: &Image, mut form: Vec<u32>, count: usize, budget: &Budget) -> Computed<Vec<u32>> {
    let (prime, size) = (*p.numbers(), p.degree());
    let (by_x, mut babies, mut giant) = (multiplication(x.padded(size), p), Vec::new(), prime.unit_vector(size, 0));
    for _ in 0..count.isqrt() {
        let next = by_x.apply(&giant, budget)?;
        babies.push(std::mem::replace(&mut giant, next));
    }
    let (by_giant, mut sequence) = (multiplication(giant, p), Vec::new());
    while sequence.len() < count {
        sequence.extend(babies.iter().map(|baby| prime.dot(baby, &form)));
        form = by_giant.apply_on_left(&form, budget)?;
    }
    Ok(sequence)
}

/// The matrix of an element: each column is t times the one before.
fn multiplication(mut column: Vec<u32>, p: &Image) -> Operator<WordPrime> {
    let (prime, mut columns) = (*p.numbers(), Vec::new());
    for _ in 0..p.degree() {
        columns.push(Column::Dense(column.as_slice().into()));
        column.rotate_right(1);
        let top = std::mem::take(&mut column[0]);
        prime.add_multiple(&mut column, &prime.negate(&top), p.coefficients());
    }
    Operator::new(prime, columns)
}
