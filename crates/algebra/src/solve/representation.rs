//! The rational univariate representation of a radical ideal over ℚ (Rouillier, 1999). It is the left
//! eigenvector of m_f with the eigenvalue t left as a symbol: the entry of xᵢ is gᵢ(t)/p′(t).

use std::cell::RefCell;

use super::eliminants::Eliminants;
use crate::field::{Arithmetic, WordPrime};
use crate::linear::{IntegralOperator, projections, recurrence};
use crate::modular::{Fractions, Image, Wanted, lift};
use crate::proof::confirm;
use crate::quotient::Quotient;
use crate::{Budget, Checked, Computed, Field, Polynomial, Univariate};

/// Its units are cheap, since it takes no gcds. A longer proof waits to be asked for.
const PROOF_WORK: u64 = 6_000_000;

pub(super) struct Representation {
    /// p, the minimal polynomial of the separating form.
    pub polynomial: Univariate,
    /// gᵢ for each variable.
    pub numerators: Vec<Univariate>,
    /// The minimal polynomial of each variable.
    pub eliminants: Vec<Univariate>,
}

impl Representation {
    pub fn new(quotient: &Quotient, form: &Polynomial, budget: &Budget) -> Computed<Checked<Self>> {
        let eliminants = RefCell::default();
        lift(
            Wanted::Fractions,
            quotient.fingerprint(),
            budget,
            &|prime| image(quotient, form, prime, &mut eliminants.borrow_mut(), budget),
            &|(), rows| {
                let mut rows = rows.into_iter().map(|row| Univariate::new(Field::RATIONALS, row));
                let polynomial = rows.next().expect("an image begins with p");
                let numerators = rows.by_ref().take(quotient.ring().variables).collect();
                let candidate = Self { polynomial, numerators, eliminants: rows.collect() };
                let proof = confirm(quotient.proof(), PROOF_WORK, budget, || candidate.holds(quotient, form, budget))?;
                Ok(proof.map(|proof| Checked { value: candidate, proof }))
            },
        )
    }

    /// Checks p(f) = 0, p′(f)·xᵢ = gᵢ(f) and each eliminant in the quotient. No image has a higher
    /// degree than a minimal polynomial, so these are the minimal ones.
    fn holds(&self, quotient: &Quotient, form: &Polynomial, budget: &Budget) -> Computed<bool> {
        let f = IntegralOperator::new(&quotient.multiplication(form, budget)?);
        // Combining the powers of f, and the eliminants, take at least as long again.
        let powers = f.powers(self.polynomial.degree(), 2, budget)?;
        let combined = self.numerators.iter().chain([&self.polynomial]);
        budget.foresee(combined.map(|q| Fractions::least_work(q, &powers)).sum())?;
        let at_f = |q: &Univariate| Fractions::evaluate(q, &powers, budget);
        let denominator = at_f(&self.polynomial.derivative())?;
        for (variable, (numerator, eliminant)) in self.numerators.iter().zip(&self.eliminants).enumerate() {
            let x = IntegralOperator::new(&quotient.variable(variable, budget)?);
            let is_form = *form == quotient.ring().variable(variable) && *eliminant == self.polynomial;
            if x.apply(&denominator, budget)? != at_f(numerator)?
                || !(is_form || x.evaluate(eliminant, budget)?.is_zero())
            {
                return Ok(false);
            }
        }
        Ok(at_f(&self.polynomial)?.is_zero())
    }
}

fn image(
    quotient: &Quotient,
    form: &Polynomial,
    prime: WordPrime,
    eliminants: &mut Eliminants,
    budget: &Budget,
) -> Computed<Image<()>> {
    let Some(tables) = quotient.modulo(prime) else { return Ok(None) };
    let size = quotient.dimension();
    let operator = tables.multiplication(form, budget)?;
    let mut vectors = vec![prime.unit_vector(size, 0)];
    for variable in 0..quotient.ring().variables {
        vectors.push(tables.coordinates(variable, budget)?);
    }
    let sequences = projections(&operator, &vectors, budget)?;
    let p = recurrence(prime, &sequences[0]);
    // Σ ℓ(fᵏv)/tᵏ⁺¹ = G_v(t)/p(t), and v = G_v(f)/G₁(f) in the algebra.
    let numerator = |sequence: &Vec<u32>| {
        Univariate::new(prime, (1..=size).map(|power| prime.dot(&p.coefficients()[power..], sequence)).collect())
    };
    let Some(inverse) = (p.degree() == size).then(|| numerator(&sequences[0]).inverse_modulo(&p)).flatten() else {
        return Ok(None);
    };
    let coordinates: Vec<_> = sequences[1..].iter().map(|s| numerator(s).times(&inverse).modulo(&p)).collect();
    let mut rows = vec![p.coefficients().to_vec()];
    rows.extend(coordinates.iter().map(|x| x.times(&p.derivative()).modulo(&p).coefficients().to_vec()));
    rows.extend(eliminants.modulo(&coordinates, &p, budget)?.iter().map(|f| f.coefficients().to_vec()));
    Ok(Some(((), rows)))
}
