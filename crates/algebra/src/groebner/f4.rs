//! Calls to the fast module, and the proof of what it returns.

use std::rc::Rc;

use dashu_base::Sign;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::reduction::sort_basis;
use super::{failing_pair, reduce};
use crate::division::remainder;
use crate::{Budget, Computed, Field, Halt, Monomial, Order, Polynomial, Progress, Ring, Scalar, Term};

const PROOF_WORK: u64 = 3_000_000;

/// A basis larger than this, by [`Polynomial::work`], is not proved within `PROOF_WORK`.
const PROVABLE_SIZE: usize = 20_000;

/// `None` when the fast module does not cover this ring, or its answer proved wrong.
pub(super) fn basis(generators: &[Polynomial], budget: &Budget) -> Computed<Option<Vec<Polynomial>>> {
    let Some(basis) = call(generators, budget)? else { return Ok(None) };
    let size = basis.iter().map(Polynomial::work).fold(0, usize::saturating_add);
    let work = if size <= PROVABLE_SIZE { PROOF_WORK } else { 0 };
    Ok(budget.confirm(work, || is_basis_of(&basis, generators, budget))?.then_some(basis))
}

/// Over GF(p), F4 only ever combines the generators, so it is enough that the basis is Gröbner and
/// covers them. Over ℚ that is enough for homogeneous generators, since the basis has the leading
/// monomials of their basis modulo a prime (Arnold, 2003); others are homogenised first.
fn is_basis_of(basis: &[Polynomial], generators: &[Polynomial], budget: &Budget) -> Computed<bool> {
    let ring = generators[0].ring();
    let is_homogeneous =
        |g: &Polynomial| g.terms().iter().all(|t| t.monomial.degree() == g.leading_monomial().degree());
    if ring.field == Field::Rationals && !generators.iter().all(is_homogeneous) {
        let homogeneous = homogenize(generators, &ring.order);
        let Some(cone) = call(&homogeneous, budget)? else { return Ok(false) };
        return Ok(
            is_basis_of(&cone, &homogeneous, budget)? && reduce(&dehomogenize(&cone, ring), budget, None)? == basis
        );
    }
    for generator in generators {
        if !remainder(generator, basis, budget)?.is_zero() {
            return Ok(false);
        }
    }
    Ok(failing_pair(basis, budget)?.is_none())
}

/// With a new last variable, in an order that is `order` on the terms of a homogeneous polynomial.
pub(super) fn homogenize(polynomials: &[Polynomial], order: &Order) -> Vec<Polynomial> {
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

fn call(generators: &[Polynomial], budget: &Budget) -> Computed<Option<Vec<Polynomial>>> {
    let ring = generators[0].ring();
    let (Field::Rationals | Field::Prime(_), Some(weights), Some(host)) =
        (&ring.field, ring.order.natural_weights(), budget.host())
    else {
        return Ok(None);
    };
    let system = exchange::System {
        variables: ring.variables,
        characteristic: ring.field.characteristic(),
        weights,
        tie_break: ring.order.tie_break(),
        polynomials: generators.iter().map(|g| g.terms().iter().map(encode).collect()).collect(),
    };
    budget.report(Progress::FastBasis)?;
    let reply = host.fast_basis(&system.encode()).ok_or(Halt::NeedsFastModule)?;
    budget.report(Progress::Working)?;
    Ok(exchange::System::decode(&reply).map(|reply| {
        let polynomial = |terms: Vec<exchange::Term>| {
            Polynomial::from_sorted(ring, terms.into_iter().map(|term| decode(term, &ring.field)).collect())
        };
        let mut basis: Vec<Polynomial> = reply.polynomials.into_iter().map(polynomial).collect();
        sort_basis(&mut basis);
        basis
    }))
}

fn encode(term: &Term) -> exchange::Term {
    let residue = || RBig::from(term.coefficient.index().unwrap_or_default());
    let (numerator, denominator) = term.coefficient.as_rational().cloned().unwrap_or_else(residue).into_parts();
    let (sign, magnitude) = numerator.into_parts();
    exchange::Term {
        exponents: term.monomial.exponents().to_vec(),
        negative: sign == Sign::Negative,
        numerator: magnitude.to_le_bytes().into(),
        denominator: denominator.to_le_bytes().into(),
    }
}

fn decode(term: exchange::Term, field: &Field) -> Term {
    let numerator = IBig::from_parts(Sign::from(term.negative), UBig::from_le_bytes(&term.numerator));
    let coefficient = match field {
        Field::Rationals => Scalar::Rational(RBig::from_parts(numerator, UBig::from_le_bytes(&term.denominator))),
        _ => field.big_integer(&numerator),
    };
    Term { coefficient, monomial: Monomial::new(term.exponents) }
}
