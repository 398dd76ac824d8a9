//! Change of order by linear algebra in the quotient (Faugère, Gianni, Lazard and Mora, 1993).

use std::rc::Rc;

use super::reduction::sort_basis;
use crate::field::{Arithmetic, WordPrime};
use crate::linear::{Echelon, Operator};
use crate::modular::{Fractions, Wanted, lift};
use crate::proof::confirm;
use crate::quotient::{Quotient, Tables};
use crate::{Budget, Checked, Computed, Monomial, Polynomial, Ring, Scalar, Term, Univariate};

/// Beyond this, the fractions have swollen enough that primes are quicker.
const EXACT_WORK: u64 = 500_000;
/// Its units are cheap, since it takes few gcds. A longer proof waits to be asked for.
const PROOF_WORK: u64 = 4_000_000;

/// Above this dimension, primes and a proof are quicker than fractions.
const LARGEST_BY_FRACTIONS: usize = 24;

/// The standard monomials of the new order, and each leading monomial with its normal form in them.
struct Relations<N> {
    standard: Vec<Monomial>,
    leading: Vec<(Monomial, Vec<N>)>,
}

pub(crate) fn change_order(
    quotient: &Quotient,
    ring: &Rc<Ring>,
    budget: &Budget,
) -> Computed<Checked<Vec<Polynomial>>> {
    // Its staircase has the right size, so a candidate inside the ideal is the basis.
    let check = |candidate: &[Polynomial]| quotient.contains_all(candidate, budget);
    basis_with(quotient, &[], ring, &check, budget)
}

/// The reduced basis in `ring` of the quotient's ideal together with, for some variables, a polynomial in that one.
/// Over ℚ, `check` proves a candidate that has the staircase of the basis modulo a prime.
pub(crate) fn basis_with(
    quotient: &Quotient,
    added: &[(usize, Univariate)],
    ring: &Rc<Ring>,
    check: &dyn Fn(&[Polynomial]) -> Computed<bool>,
    budget: &Budget,
) -> Computed<Checked<Vec<Polynomial>>> {
    let variables = 0..ring.variables;
    let as_sure = |relations| Checked { value: basis(ring, relations), proof: quotient.proof() };
    let in_words = |tables: &Tables<WordPrime>, added: &[(usize, Univariate<WordPrime>)]| {
        relations(
            ring,
            &variables.clone().map(|v| tables.variable(v, budget)).collect::<Computed<Vec<_>>>()?,
            added,
            budget,
        )
    };
    if let Some(tables) = quotient.in_words() {
        let prime = *tables.numbers();
        let residues =
            |f: &Univariate| Univariate::new(prime, f.coefficients().iter().map(WordPrime::of_scalar).collect());
        let Relations { standard, leading } =
            in_words(tables, &added.iter().map(|(v, f)| (*v, residues(f))).collect::<Vec<_>>())?;
        let leading = leading.into_iter().map(|(m, form)| (m, form.into_iter().map(|c| prime.scalar(c)).collect()));
        return Ok(as_sure(Relations { standard, leading: leading.collect() }));
    }
    let exact = || {
        let operators = variables.clone().map(|v| quotient.variable(v, budget)).collect::<Computed<Vec<_>>>()?;
        relations(ring, &operators, added, budget).map(as_sure)
    };
    if !ring.field.has_modular_images() {
        return exact();
    }
    if quotient.dimension() <= LARGEST_BY_FRACTIONS
        && let Some(basis) = budget.within(EXACT_WORK, exact)?
    {
        return Ok(basis);
    }
    let integral: Vec<(usize, Fractions)> = added.iter().map(|(v, f)| (*v, Fractions::new(f.coefficients()))).collect();
    let image = |prime| {
        let added: Option<Vec<_>> =
            integral.iter().map(|(v, f)| Some((*v, Univariate::new(prime, f.modulo(prime)?)))).collect();
        let (Some(tables), Some(added)) = (quotient.modulo(prime), added) else { return Ok(None) };
        let Relations { standard, leading } = in_words(&tables, &added)?;
        let (monomials, forms): (Vec<Monomial>, Vec<Vec<u32>>) = leading.into_iter().unzip();
        Ok(Some(((standard, monomials), forms)))
    };
    lift(Wanted::Fractions, quotient.fingerprint(), budget, &image, &|(standard, monomials), forms| {
        let leading = monomials.iter().cloned().zip(forms).collect();
        let candidate = basis(ring, Relations { standard: standard.clone(), leading });
        let proof = confirm(quotient.proof(), PROOF_WORK, budget, || check(&candidate))?;
        Ok(proof.map(|proof| Checked { value: candidate, proof }))
    })
}

/// The span of the ideal that the `added` polynomials generate in the algebra.
fn ideal<A: Arithmetic>(
    operators: &[Operator<A>],
    added: &[(usize, Univariate<A>)],
    budget: &Budget,
) -> Computed<Echelon<A>> {
    let numbers = operators[0].numbers();
    let (mut span, one) = (Echelon::new(numbers.clone()), numbers.unit_vector(operators[0].size(), 0));

    let mut vectors: Vec<Vec<A::Number>> = Vec::new();
    let mut keep = |vector: Vec<A::Number>, vectors: &mut Vec<_>| {
        budget.spend(span.work())?;
        vectors.extend(span.insert(vector.clone()).is_none().then_some(vector));
        Ok(())
    };
    for (variable, f) in added {
        keep(operators[*variable].evaluate(f, &one, budget)?, &mut vectors)?;
    }
    // The variables commute, so closing the span under one keeps it closed under those before.
    for operator in operators.iter().rev() {
        let mut next = 0;
        while next < vectors.len() {
            keep(operator.apply(&vectors[next], budget)?, &mut vectors)?;
            next += 1;
        }
    }
    Ok(span)
}

fn relations<A: Arithmetic>(
    ring: &Ring,
    operators: &[Operator<A>],
    added: &[(usize, Univariate<A>)],
    budget: &Budget,
) -> Computed<Relations<A::Number>> {
    let numbers = operators[0].numbers();
    let mut found = Relations { standard: Vec::new(), leading: Vec::new() };
    let mut span = ideal(operators, added, budget)?;
    let vanishing = span.rank();
    let mut vectors: Vec<Vec<A::Number>> = Vec::new();
    // Each candidate but 1 is a variable times a standard monomial already found.
    let mut candidates: Vec<(Monomial, Option<(usize, usize)>)> = vec![(Monomial::one(ring.variables), None)];
    while let Some(least) =
        (0..candidates.len()).min_by(|a, b| ring.order.compare(&candidates[*a].0, &candidates[*b].0))
    {
        let (monomial, origin) = candidates.swap_remove(least);
        if found.standard.last() == Some(&monomial) || found.leading.iter().any(|(m, _)| m.divides(&monomial)) {
            continue;
        }
        let vector = match origin {
            Some((variable, factor)) => operators[variable].apply(&vectors[factor], budget)?,
            None => numbers.unit_vector(operators[0].size(), 0),
        };
        budget.spend(span.work())?;
        if let Some(combination) = span.insert(vector.clone()) {
            found.leading.push((monomial, combination[vanishing..].to_vec()));
            continue;
        }
        let multiple = |v| (&monomial * &Monomial::variable(v, ring.variables), Some((v, vectors.len())));
        candidates.extend((0..ring.variables).map(multiple));
        found.standard.push(monomial);
        vectors.push(vector);
    }
    debug_assert!(found.standard.len() <= operators[0].size());
    Ok(found)
}

fn basis(ring: &Rc<Ring>, relations: Relations<Scalar>) -> Vec<Polynomial> {
    let element = |(leading, form): (Monomial, Vec<Scalar>)| {
        let terms =
            form.into_iter().zip(&relations.standard).map(|(coefficient, m)| Term { coefficient, monomial: m.clone() });
        &ring.monomial(leading) - &ring.polynomial(terms.collect())
    };
    let mut basis: Vec<Polynomial> = relations.leading.into_iter().map(element).collect();
    sort_basis(&mut basis);
    basis
}
