//! The exact part of solving: the quotient by the radical, whose dimension counts the distinct points, and a separating form.

use std::rc::Rc;

use super::Radical;
use crate::field::{Arithmetic, WordPrime};

use crate::linear::{projections, recurrence};
use crate::modular::primes;
use crate::quotient::{Quotient, Tables, linear_coefficients};
use crate::{Budget, Computed, IS_FULL, Polynomial, Ring, Scalar};

/// Each form starts this far along from the last one's primes, so that one unlucky prime cannot reject them all.
const PRIMES_APART: u64 = 1000;

/// Up to this dimension a form is rejected only by exact computation, so a lesson can say why.
const LARGEST_EXPLAINED: usize = 64;

/// A finite field may have no separating form, so the search stops after this many sums.
const FINITE_FIELD_FORMS: u64 = 16;

#[derive(Clone)]
pub struct Structure {
    pub quotient: Rc<Quotient>,
    /// How the radical was reached, when the ideal is not radical.
    pub radical: Option<Radical>,
    /// The quotient by the radical.
    pub reduced: Rc<Quotient>,
    /// The linear forms that were tried and proved not to separate the points.
    pub rejected: Vec<Polynomial>,
    /// Takes a different value at each point. `None` only over a finite field.
    pub separating: Option<Polynomial>,
}

/// What a form's minimal polynomial looks like.
struct MinimalSummary {
    degree: usize,
    simple_roots: bool,
    exact: bool,
}

impl Structure {
    /// The quotient must not be zero.
    pub fn new(quotient: Rc<Quotient>, budget: &Budget) -> Computed<Self> {
        let ring = quotient.ring().clone();
        let mut found =
            Self { reduced: quotient.clone(), quotient, radical: None, rejected: Vec::new(), separating: None };
        let (mut attempt, mut known_radical) = (0, false);
        while let Some(form) = linear_form(&ring, attempt) {
            let summary = summarise(&found.reduced, &form, attempt, known_radical, budget)?;
            attempt += 1;
            // Every variable is tried before any sum, so an ideal that is not radical is always noticed.
            if !summary.simple_roots && !known_radical {
                let radical = Radical::new(&found.quotient, budget)?;
                if !radical.added.is_empty() {
                    found.reduced = radical.quotient(&found.quotient, budget)?;
                    found.radical = Some(radical);
                }
                (attempt, known_radical) = (0, true);
                found.rejected.clear();
            } else if summary.simple_roots && summary.degree == found.reduced.dimension() {
                found.separating = Some(form);
                break;
            } else if summary.exact {
                found.rejected.push(form);
            }
        }
        Ok(found)
    }
}

/// The forms in their fixed order: each variable from the last, then x + ky + k²z + … for k = 1, 2, …
/// Two points agree under fewer than n of these, so in characteristic zero one of them separates.
pub(crate) fn linear_form(ring: &Rc<Ring>, attempt: usize) -> Option<Polynomial> {
    if attempt < ring.variables {
        return Some(ring.variable(ring.variables - 1 - attempt));
    }
    let k = (attempt - ring.variables + 1) as u64;
    if ring.field.size().is_some_and(|size| k >= size.min(FINITE_FIELD_FORMS)) {
        return None;
    }
    let term = |v: usize| ring.variable(v).scaled(&ring.field.element(k).pow(v as u64));
    Some((0..ring.variables).fold(ring.zero(), |sum, v| &sum + &term(v)))
}

/// In characteristic zero, the algebra modulo some prime.
fn image(quotient: &Quotient, attempt: usize, budget: &Budget) -> Computed<Option<Tables<WordPrime>>> {
    let field = &quotient.ring().field;
    let mut primes = primes(quotient.fingerprint().wrapping_add(PRIMES_APART * attempt as u64));
    if field.has_modular_images() {
        return Ok(primes.find_map(|prime| quotient.modulo(prime)));
    }
    let Some(radicand) = field.radicand().filter(|_| IS_FULL && field.embeds_in_complex()) else { return Ok(None) };
    for prime in primes {
        if let Some(tables) =
            prime.square_root(radicand, budget)?.and_then(|root| quotient.modulo_with_root(prime, root))
        {
            return Ok(Some(tables));
        }
    }
    Ok(None)
}

fn summarise(
    quotient: &Quotient,
    form: &Polynomial,
    attempt: usize,
    known_radical: bool,
    budget: &Budget,
) -> Computed<MinimalSummary> {
    if let Some(tables) = image(quotient, attempt, budget)? {
        let prime = *tables.numbers();
        let operator = tables.multiplication(form, budget)?;
        let minimal = recurrence(prime, &projections(&operator, &[prime.unit_vector(operator.size(), 0)], budget)?[0]);
        let summary =
            MinimalSummary { degree: minimal.degree(), simple_roots: minimal.has_simple_roots(), exact: false };
        // Distinct eigenvalues modulo a prime are distinct themselves, so a success here is a proof.
        // A repeated one sends the search to the radical, which decides for itself.
        let is_decided = if summary.simple_roots { summary.degree == operator.size() } else { !known_radical };
        if is_decided || (quotient.ring().field.has_modular_images() && operator.size() > LARGEST_EXPLAINED) {
            return Ok(summary);
        }
    }
    let minimal = quotient.minimal_polynomial(form, budget)?;
    Ok(MinimalSummary {
        degree: minimal.degree(),
        simple_roots: minimal.square_free_part(budget)? == minimal,
        exact: true,
    })
}

/// The integer coefficients of one of the linear forms over ℚ, in another arithmetic.
pub(super) fn form_coefficients<N>(form: &Polynomial, convert: impl Fn(&dashu_ratio::RBig) -> N) -> Vec<N> {
    linear_coefficients(form).expect("a linear form").iter().filter_map(Scalar::as_rational).map(convert).collect()
}
