//! F4 over each field: directly over a finite one, and modulo primes over ℚ and ℚ(√d).

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use dashu_ratio::RBig;

use super::echelon::Coefficients;
use super::run::{Question, f4};
use super::trace::{Residues, Trace};
use crate::field::{Arithmetic, WordPrime};
use crate::modular::{Fractions, Image, Wanted, fingerprint, hash, lift};
use crate::{Budget, Computed, IBig, Monomial, Polynomial, Progress, Ring, Scalar, Term};

/// After this many primes in a row have gone otherwise, it is the trace that is unlucky.
const MOST_FAILURES: usize = 3;

/// Over a finite field this is exact. Otherwise it is only checked at further primes.
pub fn reduced_basis(question: Question, budget: &Budget) -> Computed<Vec<Polynomial>> {
    budget.report(Progress::FastBasis)?;
    let (ring, field) = (question.ring(), &question.ring().field);
    let basis = if let Some(prime) = field.word_prime() {
        let residues = coefficients(question.generators, WordPrime::of_scalar);
        let answer = f4(&prime, question, residues, budget, &mut |_, _| Ok(()))?;
        let rows = answer.coefficients.iter().map(|row| row.iter().map(|c| prime.scalar(*c)).collect());
        polynomials(ring, &answer.supports, rows)
    } else if field.is_finite() {
        let answer = f4(field, question, coefficients(question.generators, Scalar::clone), budget, &mut |_, _| Ok(()))?;
        polynomials(ring, &answer.supports, answer.coefficients.iter().map(|row| row.to_vec()))
    } else {
        by_primes(question, budget)?
    };
    budget.report(Progress::Working)?;

    Ok(basis)
}

fn coefficients<N>(polynomials: &[Polynomial], convert: impl Fn(&Scalar) -> N) -> Coefficients<N> {
    polynomials.iter().map(|f| f.terms().iter().map(|term| convert(&term.coefficient)).collect()).collect()
}

fn polynomials(
    ring: &Rc<Ring>,
    supports: &[Vec<Monomial>],
    rows: impl Iterator<Item = Vec<Scalar>>,
) -> Vec<Polynomial> {
    let polynomial = |(support, row): (&Vec<Monomial>, Vec<Scalar>)| {
        let terms =
            support.iter().zip(row).map(|(monomial, coefficient)| Term { coefficient, monomial: monomial.clone() });
        Polynomial::from_sorted(ring, terms.filter(|term| !term.coefficient.is_zero()).collect())
    };
    supports.iter().zip(rows).map(polynomial).collect()
}

/// Images belong together when they come from one trace.
struct Learned(Rc<Trace>);

impl PartialEq for Learned {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// The generators, as a + b√d over ℚ(√d), and what the primes so far have taught.
struct Images<'a> {
    question: Question<'a>,
    rational: Vec<Fractions>,
    irrational: Option<(&'a IBig, Vec<Fractions>)>,
    /// The first of the two primes that a trace is learned from.
    first: Cell<Option<Residues>>,
    trace: RefCell<Option<Rc<Trace>>>,
    failures: Cell<usize>,
}

fn by_primes(question: Question, budget: &Budget) -> Computed<Vec<Polynomial>> {
    let radicand = question.generators[0].ring().field.radicand();
    let parts = |choose: fn((RBig, RBig)) -> RBig| {
        coefficients(question.generators, |c| Scalar::Rational(choose(c.parts().expect("of characteristic zero"))))
    };
    let (rational, irrational) = (parts(|parts| parts.0), parts(|parts| parts.1));
    let terms = question.generators.iter().flat_map(Polynomial::terms);
    let exponents = terms.flat_map(|term| term.monomial.exponents()).flat_map(|exponent| exponent.to_le_bytes());
    let seed =
        hash(exponents.chain(fingerprint(rational.iter().chain(&irrational).flat_map(|row| &**row)).to_le_bytes()));
    let cleared = |rows: &Coefficients<Scalar>| rows.iter().map(|row| Fractions::new(row)).collect();
    let images = Images {
        question,
        rational: cleared(&rational),
        irrational: radicand.map(|d| (d, cleared(&irrational))),
        first: Cell::default(),
        trace: RefCell::default(),
        failures: Cell::default(),
    };
    lift(Wanted::Fractions, seed, budget, &|prime| images.at(prime, budget), &|Learned(trace), rows| {
        let joined = |row: Vec<Scalar>| {
            let Some(root) = question.ring().field.generator() else { return row };
            let (a, b) = row.split_at(row.len() / 2);
            a.iter().zip(b).map(|(a, b)| a + &(b * &root)).collect()
        };
        Ok(Some(polynomials(question.ring(), &trace.supports, rows.into_iter().map(joined))))
    })
}

impl Images<'_> {
    /// Over ℚ(√d), a row holds each a and then each b. They come from the images at both square roots of d.
    fn at(&self, prime: WordPrime, budget: &Budget) -> Computed<Image<Learned>> {
        let Some((radicand, _)) = self.irrational else { return self.with_root(prime, 0, budget) };
        let Some(root) = prime.square_root(radicand, budget)? else { return Ok(None) };
        let Some((trace, plus)) = self.with_root(prime, root, budget)? else { return Ok(None) };
        let Some((_, minus)) = self.with_root(prime, prime.negate(&root), budget)? else { return Ok(None) };
        let (half, over_two_roots) = (prime.invert(&2), prime.invert(&prime.add(&root, &root)));
        let row = |(plus, minus): (&Vec<u32>, &Vec<u32>)| {
            let a = plus.iter().zip(minus).map(|(u, v)| prime.multiply(&prime.add(u, v), &half));
            let b = plus.iter().zip(minus).map(|(u, v)| prime.multiply(&prime.subtract(u, v), &over_two_roots));
            a.chain(b).collect()
        };
        Ok(Some((trace, plus.iter().zip(&minus).map(row).collect())))
    }

    fn with_root(&self, prime: WordPrime, root: u32, budget: &Budget) -> Computed<Image<Learned>> {
        let Some(residues) = self.residues(prime, root) else { return Ok(None) };
        let known = self.trace.borrow().clone();
        let Some(trace) = known else {
            match self.first.take() {
                Some(first) => {
                    budget.report(Progress::FastBasis)?;
                    *self.trace.borrow_mut() = Trace::learn(self.question, first, residues, budget)?.map(Rc::new);
                }
                None => self.first.set(Some(residues)),
            }
            return Ok(None);
        };
        let rows = trace.repeat(residues, budget)?;
        self.failures.set(if rows.is_some() { 0 } else { self.failures.get() + 1 });
        if self.failures.get() >= MOST_FAILURES {
            self.trace.take();
        }
        Ok(rows.map(|rows| (Learned(trace), rows)))
    }

    /// `None` when the prime divides a denominator.
    fn residues(&self, prime: WordPrime, root: u32) -> Option<Residues> {
        let mut coefficients = Vec::new();
        for (position, rational) in self.rational.iter().enumerate() {
            let mut row = rational.modulo(prime)?;
            if let Some((_, irrational)) = &self.irrational {
                prime.add_multiple(&mut row, &root, &irrational[position].modulo(prime)?);
            }
            coefficients.push(row.into());
        }
        Some(Residues { prime, coefficients })
    }
}
