//! The radical of a zero-dimensional ideal, and the multiplicities of its points.

use std::rc::Rc;

use crate::field::WordPrime;
use crate::groebner::f4::{all_reduce_to_zero, is_groebner};
use crate::groebner::{basis_with, reduced_basis};
use crate::linear::{IntegralOperator, by_hessenberg};
use crate::modular::{Fractions, Wanted, lift};
use crate::proof::confirm;
use crate::quotient::Quotient;
use crate::{Budget, Checked, Computed, Field, Halt, IS_FULL, Polynomial, Proof, Univariate};

/// Up to this dimension, the exact matrices and Buchberger's algorithm are quick.
const LARGEST_BY_FRACTIONS: usize = 24;

/// For all the eliminants: about a tenth of a second. A longer proof waits to be asked for.
const PROOF_WORK: u64 = 600_000;

/// The generator of I ∩ k[x] for one variable.
#[derive(Clone)]
pub struct Eliminant {
    pub minimal: Univariate,
    pub square_free: Univariate,
}

impl Eliminant {
    fn new(minimal: Univariate, budget: &Budget) -> Computed<Self> {
        Ok(Self { square_free: minimal.square_free_part(budget)?, minimal })
    }

    /// Over ℚ, from coprime square-free factors and their exponents.
    fn of_powers(powers: Vec<(Univariate, usize)>) -> Self {
        let minimal = Univariate::product_of_powers(&powers);
        Self { minimal, square_free: product(powers.into_iter().map(|(factor, _)| factor)) }
    }
}

fn product(factors: impl Iterator<Item = Univariate>) -> Univariate {
    Univariate::product_of_powers(&factors.map(|factor| (factor, 1)).collect::<Vec<_>>())
}

#[derive(Clone)]
pub struct Radical {
    pub eliminants: Vec<Eliminant>,
    /// The square-free parts that differ from their eliminants. With none, the ideal is radical.
    pub added: Vec<Polynomial>,
    pub proof: Proof,
}

/// Whether the quotient is large enough to go by linear algebra modulo primes, which only the full engine has.
fn is_large(quotient: &Quotient) -> Computed<bool> {
    match quotient.dimension() > LARGEST_BY_FRACTIONS {
        true if !IS_FULL => Err(Halt::NeedsFullEngine),
        is_large => Ok(IS_FULL && is_large),
    }
}

impl Radical {
    /// Seidenberg's lemma: adding the square-free part of each variable's eliminant gives the radical.
    pub fn new(quotient: &Quotient, budget: &Budget) -> Computed<Self> {
        let ring = quotient.ring();
        let found = if ring.field.has_modular_images() && budget.is_open_ended() && is_large(quotient)? {
            eliminants_by_primes(quotient, budget)?
        } else {
            let exact = |v| Eliminant::new(quotient.minimal_polynomial(&ring.variable(v), budget)?, budget);
            Checked { value: (0..ring.variables).map(exact).collect::<Computed<_>>()?, proof: quotient.proof() }
        };
        let repeated = found.value.iter().enumerate().filter(|(_, found)| found.minimal != found.square_free);
        let added = repeated.map(|(variable, found)| ring.univariate(&found.square_free, variable)).collect();
        Ok(Self { eliminants: found.value, added, proof: found.proof })
    }

    pub fn generators(&self, quotient: &Quotient) -> Vec<Polynomial> {
        [quotient.basis(), &self.added].concat()
    }

    /// Its reduced basis. The added polynomials have high degrees, which suit linear algebra better than division.
    pub fn basis(&self, quotient: &Quotient, budget: &Budget) -> Computed<Checked<Vec<Polynomial>>> {
        if !budget.is_open_ended() || !is_large(quotient)? {
            return Ok(reduced_basis(&self.generators(quotient), budget)?.resting_on(self.proof));
        }
        let repeated = self.eliminants.iter().enumerate().filter(|(_, found)| found.minimal != found.square_free);
        let added: Vec<(usize, Univariate)> = repeated.map(|(v, found)| (v, found.square_free.clone())).collect();
        // No image of the quotient by the radical is smaller than it is, so an ideal that holds the generators is it.
        let check = |candidate: &[Polynomial]| {
            if !is_groebner(candidate, budget)? || !all_reduce_to_zero(quotient.basis(), candidate, budget)? {
                return Ok(false);
            }
            vanish(&Quotient::new(quotient.ring(), &Checked::exact(candidate.to_vec()))?, &added, budget)
        };
        Ok(basis_with(quotient, &added, quotient.ring(), &check, budget)?.resting_on(self.proof))
    }

    pub(super) fn quotient(&self, quotient: &Quotient, budget: &Budget) -> Computed<Rc<Quotient>> {
        Quotient::new(quotient.ring(), &self.basis(quotient, budget)?).map(Rc::new)
    }
}

/// Over ℚ, whether each polynomial is zero at its variable.
fn vanish(quotient: &Quotient, polynomials: &[(usize, Univariate)], budget: &Budget) -> Computed<bool> {
    // The last variable's matrix is the simplest, so no other takes less work.
    for (left, (variable, f)) in polynomials.iter().enumerate().rev() {
        let x = IntegralOperator::new(&quotient.variable(*variable, budget)?);
        if !Fractions::evaluate(f, &x.powers(f.degree(), left + 1, budget)?, budget)?.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Their square-free factors are what is lifted, since those take fewer primes. The exact matrices, whose fractions are
/// long, are needed only for the proof.
fn eliminants_by_primes(quotient: &Quotient, budget: &Budget) -> Computed<Checked<Vec<Eliminant>>> {
    let image = |prime| {
        let Some(tables) = quotient.modulo(prime) else { return Ok(None) };
        let (mut multiplicities, mut rows) = (Vec::new(), Vec::new());
        for variable in 0..quotient.ring().variables {
            let factors = square_free_factors(&tables.variable(variable, budget)?.minimal_polynomial(budget)?);
            multiplicities.push(factors.iter().map(|(_, multiplicity)| *multiplicity).collect::<Vec<_>>());
            rows.extend(factors.iter().map(|(factor, _)| factor.coefficients().to_vec()));
        }
        Ok(Some((multiplicities, rows)))
    };
    // What the proof counts even where there is nothing to multiply, as for a high power of a variable.
    let bookkeeping = 2 * quotient.ring().variables as u64 * (quotient.dimension() as u64).pow(2);
    lift(Wanted::Fractions, quotient.fingerprint(), budget, &image, &|multiplicities, rows| {
        let mut factors = rows.into_iter().map(|row| Univariate::new(Field::RATIONALS, row));
        let eliminant = |exponents: &Vec<usize>| {
            Eliminant::of_powers(exponents.iter().zip(&mut factors).map(|(k, factor)| (factor, *k)).collect())
        };
        // Monic factors that are coprime and square-free modulo a prime are so over ℚ.
        let eliminants: Vec<Eliminant> = multiplicities.iter().map(eliminant).collect();
        let candidates: Vec<_> = eliminants.iter().map(|found| found.minimal.clone()).enumerate().collect();
        // No image has a higher degree than the minimal polynomial, so a candidate that annihilates is it.
        let proof =
            confirm(quotient.proof(), PROOF_WORK + bookkeeping, budget, || vanish(quotient, &candidates, budget))?;
        Ok(proof.map(|proof| Checked { value: eliminants, proof }))
    })
}

/// Over ℚ, the factors of p, the minimal polynomial of a separating form on the radical, by the multiplicity of their
/// points. By Stickelberger's theorem the characteristic polynomial of m_f is Π (t − f(P))^multiplicity(P).
pub(super) fn by_multiplicity(
    quotient: &Quotient,
    form: &Polynomial,
    p: &Univariate,
    budget: &Budget,
) -> Computed<Vec<(Univariate, usize)>> {
    if p.degree() == 1 {
        return Ok(vec![(p.clone(), quotient.dimension())]);
    }
    let image = |prime| {
        let Some(tables) = quotient.modulo(prime) else { return Ok(None) };
        let factors = square_free_factors(&by_hessenberg(&tables.multiplication(form, budget)?, budget)?);
        // Where the roots of p stay apart, each keeps its multiplicity.
        if factors.iter().map(|(factor, _)| factor.degree()).sum::<usize>() != p.degree() {
            return Ok(None);
        }
        // The largest factor is what the others leave of p.
        let largest = (0..factors.len()).max_by_key(|k| factors[*k].0.degree()).unwrap_or(0);
        let mut rows: Vec<Vec<u32>> = factors.iter().map(|(factor, _)| factor.coefficients().to_vec()).collect();
        rows[largest].clear();
        Ok(Some((factors.iter().map(|(_, multiplicity)| *multiplicity).collect::<Vec<_>>(), rows)))
    };
    lift(Wanted::Fractions, quotient.fingerprint(), budget, &image, &|multiplicities, rows| {
        let factors: Vec<Univariate> = rows.into_iter().map(|row| Univariate::new(Field::RATIONALS, row)).collect();
        // Modulo a prime that keeps its roots apart, no two monic divisors of p are alike. So this is a proof.
        let others = product(factors.iter().filter(|f| !f.is_zero()).cloned());
        let Some(largest) = p.exact_quotient(&others) else { return Ok(None) };
        let factors = factors.into_iter().map(|f| if f.is_zero() { largest.clone() } else { f });
        Ok(Some(factors.zip(multiplicities.iter().copied()).collect()))
    })
}

/// Of a monic polynomial whose degree is below the prime.
fn square_free_factors(f: &Univariate<WordPrime>) -> Vec<(Univariate<WordPrime>, usize)> {
    let (mut factors, mut repeated) = (Vec::new(), f.euclid(&f.derivative()));
    let (mut roots, mut multiplicity) = (f.quotient(&repeated), 1);
    while roots.degree() > 0 {
        let staying = roots.euclid(&repeated);
        if staying.degree() < roots.degree() {
            factors.push((roots.quotient(&staying), multiplicity));
        }
        (repeated, multiplicity) = (repeated.quotient(&staying), multiplicity + 1);
        roots = staying;
    }
    factors
}
