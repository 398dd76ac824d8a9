//! Gröbner bases: the textbook algorithms for lessons, and the fast path for answers.

mod buchberger;
pub mod f4;
mod fglm;
mod record;
mod reduction;
mod s_polynomial;

pub use buchberger::{Event, Options, Pair, Strategy, buchberger, failing_pair};
pub(crate) use fglm::{basis_with, change_order};
pub use record::Record;
pub(crate) use reduction::is_reduced;
pub use reduction::{Reduction, reduce};
pub use s_polynomial::{Convention, SPolynomial, s_polynomial};

use std::rc::Rc;

use crate::quotient::Quotient;
use crate::staircase::Staircase;
use crate::{Budget, Checked, Computed, Halt, Limit, Order, Polynomial, Ring};

/// Below this, Buchberger's algorithm is done before the full engine would have loaded.
pub(crate) const WORK_BEFORE_F4: u64 = 150_000;

/// A second or two.
const FGLM_WORK_WITH_ROOT: u64 = 10_000_000;

/// The reduced basis by the quickest route, without steps.
pub fn reduced_basis(generators: &[Polynomial], budget: &Budget) -> Computed<Checked<Vec<Polynomial>>> {
    let generators: Vec<Polynomial> = generators.iter().filter(|g| !g.is_zero()).cloned().collect();
    short_basis(&generators, budget)?.map_or_else(|| fast_basis(&generators, budget), Ok)
}

/// The reduced basis of nonzero generators, if Buchberger's algorithm finds it at once.
pub(crate) fn short_basis(generators: &[Polynomial], budget: &Budget) -> Computed<Option<Checked<Vec<Polynomial>>>> {
    Ok(budget.within(WORK_BEFORE_F4, || by_buchberger(generators, budget))?.map(Checked::exact))
}

/// The fast path proper: F4 in grevlex, then a change of order. The generators must be nonzero.
pub fn fast_basis(generators: &[Polynomial], budget: &Budget) -> Computed<Checked<Vec<Polynomial>>> {
    let Some(ring) = generators.first().map(Polynomial::ring) else { return Ok(Checked::exact(Vec::new())) };
    if ring.order == Order::GREVLEX {
        return by_f4(generators, budget);
    }
    from_graded(&graded_basis(generators, budget)?, ring, budget)
}

/// The reduced grevlex basis of nonzero generators.
fn graded_basis(generators: &[Polynomial], budget: &Budget) -> Computed<Checked<Vec<Polynomial>>> {
    let grevlex = generators[0].ring().with_order(Order::GREVLEX);
    reduced_basis(&generators.iter().map(|g| g.in_ring(&grevlex)).collect::<Vec<_>>(), budget)
}

/// The reduced basis in `ring`, from that in grevlex of an ideal that is not zero.
pub fn from_graded(
    graded: &Checked<Vec<Polynomial>>,
    ring: &Rc<Ring>,
    budget: &Budget,
) -> Computed<Checked<Vec<Polynomial>>> {
    if let [generator] = &graded.value[..] {
        return Ok(Checked { value: vec![generator.in_ring(ring).monic()], proof: graded.proof });
    }
    let grevlex = graded.value[0].ring();
    if Staircase::of(grevlex, &graded.value).dimension(budget)? == Some(0) {
        match Quotient::new(grevlex, graded) {
            Err(Halt::Limit(Limit::StandardMonomials)) => {}
            quotient => {
                if let Some(basis) = by_fglm(&quotient?, ring, budget)? {
                    return Ok(basis);
                }
            }
        }
    }
    if f4::applies(ring, budget)?
        && let Some(basis) = f4::converted(graded, ring, budget)?
    {
        return Ok(basis);
    }
    // Degree by degree, there is none of the swell that lex otherwise suffers.
    let homogeneous = by_buchberger(&f4::homogenize(&graded.value, &ring.order), budget)?;
    Ok(Checked { value: reduce(&f4::dehomogenize(&homogeneous, ring), budget, None)?, proof: graded.proof })
}

/// Over ℚ(√d) it goes by fractions, and so gives way to F4 when they swell.
fn by_fglm(quotient: &Quotient, ring: &Rc<Ring>, budget: &Budget) -> Computed<Option<Checked<Vec<Polynomial>>>> {
    let convert = || fglm::change_order(quotient, ring, budget);
    if ring.field.radicand().is_some() && ring.field.has_f4() && budget.is_open_ended() {
        budget.within(FGLM_WORK_WITH_ROOT, convert)
    } else {
        convert().map(Some)
    }
}

/// Or by Buchberger's algorithm, where F4 does not apply or its reply is refused.
fn by_f4(generators: &[Polynomial], budget: &Budget) -> Computed<Checked<Vec<Polynomial>>> {
    if f4::applies(generators[0].ring(), budget)?
        && let Some(basis) = f4::checked_basis(generators, &f4::unproved_basis, budget)?
    {
        return Ok(basis);
    }
    by_buchberger(generators, budget).map(Checked::exact)
}

fn by_buchberger(generators: &[Polynomial], budget: &Budget) -> Computed<Vec<Polynomial>> {
    let options = Options { strategy: Strategy::Sugar, ..Options::default() };
    reduce(&buchberger(generators, &options, budget, None)?, budget, None)
}
