//! Bases by F4, which only the full engine has, and the proof of those that come from primes.

mod check;
mod echelon;
mod fields;
mod hilbert;
mod matrix;
mod monomials;
mod pairs;
mod rows;
mod run;
mod trace;

use std::rc::Rc;

pub(crate) use self::check::{all_reduce_to_zero, is_groebner};
use self::run::Question;
use super::reduction::{is_reduced, sort_basis};
use crate::proof::confirm;
use crate::staircase::Staircase;
use crate::{Budget, Checked, Computed, Halt, IS_FULL, Monomial, Order, Polynomial, Proof, Ring, Term};

/// About a tenth of a second. A longer proof waits to be asked for.
const PROOF_WORK: u64 = 500_000;

/// Over ℚ(√d), where the check is by fractions, a proof may take some seconds.
const PROOF_WORK_WITH_ROOT: u64 = 20_000_000;

/// A basis larger than this, by [`Polynomial::work`], is not proved within `PROOF_WORK`.
const PROVABLE_SIZE: usize = 20_000;

/// Claims to find the reduced basis of nonzero generators.
pub type Oracle<'a> = &'a dyn Fn(&[Polynomial], &Budget) -> Computed<Vec<Polynomial>>;

/// Whether F4 is to be used. Work with a total is done the same way in both engines, and so without it.
pub(super) fn applies(ring: &Ring, budget: &Budget) -> Computed<bool> {
    match budget.is_open_ended() && ring.field.has_f4() {
        true if !IS_FULL => Err(Halt::NeedsFullEngine),
        applies => Ok(IS_FULL && applies),
    }
}

/// The reduced basis of nonzero generators, before any proof.
pub fn unproved_basis(generators: &[Polynomial], budget: &Budget) -> Computed<Vec<Polynomial>> {
    fields::reduced_basis(Question { generators, known: None, affine: None }, budget)
}

/// What `oracle` says, unless that proves wrong.
pub fn checked_basis(
    generators: &[Polynomial],
    oracle: Oracle,
    budget: &Budget,
) -> Computed<Option<Checked<Vec<Polynomial>>>> {
    checked(oracle(generators, budget)?, generators, oracle, Proof::Exact, budget)
}

/// From the reduced grevlex basis to that in `ring`. Homogenised, it generates the homogenised ideal, whose basis
/// in any order is found degree by degree, without the swell that lex otherwise suffers.
pub(super) fn converted(
    graded: &Checked<Vec<Polynomial>>,
    ring: &Rc<Ring>,
    budget: &Budget,
) -> Computed<Option<Checked<Vec<Polynomial>>>> {
    let padded = |g: &Polynomial| Monomial::new([g.leading_monomial().exponents(), &[0]].concat());
    let known = Staircase::new(ring.variables + 1, graded.value.iter().map(padded).collect());
    let generators: Vec<Polynomial> = graded.value.iter().map(|g| g.in_ring(ring)).collect();
    let homogeneous = homogenize(&generators, &ring.order);
    let question = Question { generators: &homogeneous, known: Some(&known), affine: Some(ring) };
    // The proof asks only for the basis of the homogenised generators.
    let oracle =
        |_: &[Polynomial], budget: &Budget| fields::reduced_basis(Question { affine: None, ..question }, budget);
    checked(fields::reduced_basis(question, budget)?, &generators, &oracle, graded.proof, budget)
}

fn checked(
    reply: Vec<Polynomial>,
    generators: &[Polynomial],
    oracle: Oracle,
    premise: Proof,
    budget: &Budget,
) -> Computed<Option<Checked<Vec<Polynomial>>>> {
    let Some(basis) = plausible(reply, generators) else { return Ok(None) };
    let field = &generators[0].ring().field;
    if field.is_finite() {
        return Ok(Some(Checked { value: basis, proof: premise }));
    }
    let size = basis.iter().map(Polynomial::work).fold(0, usize::saturating_add);
    let work = match field.radicand() {
        Some(_) => PROOF_WORK_WITH_ROOT,
        None if size <= PROVABLE_SIZE => PROOF_WORK,
        None => 0,
    };
    let proof = confirm(premise, work, budget, || is_basis_of(&basis, generators, oracle, budget))?;
    Ok(proof.map(|proof| Checked { value: basis, proof }))
}

/// For homogeneous generators it is enough that the basis is Gröbner and covers them, since it has the leading
/// monomials of their basis modulo a prime (Arnold, 2003). Others are homogenised first.
fn is_basis_of(basis: &[Polynomial], generators: &[Polynomial], oracle: Oracle, budget: &Budget) -> Computed<bool> {
    if generators.iter().all(is_homogeneous) {
        return Ok(all_reduce_to_zero(generators, basis, budget)? && is_groebner(basis, budget)?);
    }
    let ring = generators[0].ring();
    let homogeneous = homogenize(generators, &ring.order);
    let Some(homogeneous_basis) = plausible(oracle(&homogeneous, budget)?, &homogeneous) else { return Ok(false) };
    // Once that is proved, this is a Gröbner basis of the ideal, though not the reduced one.
    let proved = dehomogenize(&homogeneous_basis, ring);
    Ok(covers(basis, &proved)
        && is_basis_of(&homogeneous_basis, &homogeneous, oracle, budget)?
        && all_reduce_to_zero(basis, &proved, budget)?)
}

/// Whether the leading monomial of each polynomial is a multiple of one of the basis.
fn covers(basis: &[Polynomial], polynomials: &[Polynomial]) -> bool {
    polynomials.iter().all(|f| basis.iter().any(|g| g.leading_monomial().divides(f.leading_monomial())))
}

fn is_homogeneous(f: &Polynomial) -> bool {
    f.terms().iter().all(|term| term.monomial.degree() == f.leading_monomial().degree())
}

/// The reply in order, if it passes what can be checked at once, however large it is.
fn plausible(mut basis: Vec<Polynomial>, generators: &[Polynomial]) -> Option<Vec<Polynomial>> {
    if basis.iter().any(Polynomial::is_zero) || !is_reduced(&basis) || !covers(&basis, generators) {
        return None;
    }
    sort_basis(&mut basis);
    // A homogeneous ideal has nothing below the degree of its generators; in particular, not 1.
    let least_degree = generators.iter().map(Polynomial::total_degree).min().unwrap_or(0);
    let keeps_degrees = !generators.iter().all(is_homogeneous)
        || basis.iter().all(|g| is_homogeneous(g) && g.total_degree() >= least_degree);
    keeps_degrees.then_some(basis)
}

/// With a new last variable, in an order that is `order` on the terms of a homogeneous polynomial.
pub(crate) fn homogenize(polynomials: &[Polynomial], order: &Order) -> Vec<Polynomial> {
    let Some(affine) = polynomials.first().map(Polynomial::ring) else { return Vec::new() };
    let ring = Ring::new(affine.field.clone(), order.homogenized(affine.variables), affine.variables + 1);
    let homogenize = |f: &Polynomial| {
        let degree = f.total_degree();
        let pad = |m: &Monomial| Monomial::new([m.exponents(), &[degree - m.degree()]].concat());
        ring.polynomial(f.terms().iter().map(|t| Term { monomial: pad(&t.monomial), ..t.clone() }).collect())
    };
    polynomials.iter().map(homogenize).collect()
}

pub(super) fn dehomogenize(polynomials: &[Polynomial], ring: &Rc<Ring>) -> Vec<Polynomial> {
    let shorten = |t: &Term| Term { monomial: Monomial::new(&t.monomial.exponents()[..ring.variables]), ..t.clone() };
    polynomials.iter().map(|f| ring.polynomial(f.terms().iter().map(shorten).collect())).collect()
}
