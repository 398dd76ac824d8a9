//! Gröbner bases: the textbook algorithms for lessons, and the fast path for answers.

mod buchberger;
mod f4;
mod fglm;
mod record;
mod reduction;
mod s_polynomial;

pub use buchberger::{Event, Options, Pair, Strategy, buchberger, failing_pair};
pub use record::Record;
pub use reduction::{Reduction, reduce};
pub use s_polynomial::{Convention, SPolynomial, s_polynomial};

use crate::quotient::Quotient;
use crate::staircase::Staircase;
use crate::{Budget, Computed, Halt, Limit, Order, Polynomial};

/// Below this, Buchberger's algorithm is done before the fast module would have loaded.
const WORK_BEFORE_F4: u64 = 150_000;

/// The reduced basis by the quickest route, without steps.
pub fn reduced_basis(generators: &[Polynomial], budget: &Budget) -> Computed<Vec<Polynomial>> {
    let generators: Vec<Polynomial> = generators.iter().filter(|g| !g.is_zero()).cloned().collect();
    match budget.within(WORK_BEFORE_F4, || by_buchberger(&generators, budget))? {
        Some(basis) => Ok(basis),
        None => fast_basis(&generators, budget),
    }
}

/// The fast path proper: F4 in grevlex, then a change of order. The generators must be nonzero.
pub fn fast_basis(generators: &[Polynomial], budget: &Budget) -> Computed<Vec<Polynomial>> {
    let Some(ring) = generators.first().map(Polynomial::ring) else { return Ok(Vec::new()) };
    if ring.order == Order::GREVLEX {
        return match f4::basis(generators, budget)? {
            Some(basis) => Ok(basis),
            None => by_buchberger(generators, budget),
        };
    }
    let grevlex = ring.with_order(Order::GREVLEX);
    let graded = reduced_basis(&generators.iter().map(|g| g.in_ring(&grevlex)).collect::<Vec<_>>(), budget)?;
    match Staircase::of(&grevlex, &graded).dimension(budget)? {
        None => return Ok(vec![ring.one()]),
        Some(0) => match Quotient::new(&grevlex, &graded) {
            Err(Halt::Limit(Limit::StandardMonomials)) => {}
            quotient => return fglm::change_order(&quotient?, ring, budget),
        },
        Some(_) => {}
    }
    // The homogenised grevlex basis generates the homogenised ideal, whose basis in any order is
    // found degree by degree, without the swell that lex otherwise suffers.
    let homogeneous = f4::homogenize(&graded, &ring.order);
    let basis = match f4::basis(&homogeneous, budget)? {
        Some(basis) => basis,
        None => by_buchberger(&homogeneous, budget)?,
    };
    reduce(&f4::dehomogenize(&basis, ring), budget, None)
}

fn by_buchberger(generators: &[Polynomial], budget: &Budget) -> Computed<Vec<Polynomial>> {
    let options = Options { strategy: Strategy::Sugar, ..Options::default() };
    reduce(&buchberger(generators, &options, budget, None)?, budget, None)
}
