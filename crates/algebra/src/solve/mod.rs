//! The solutions of a zero-dimensional system. Counts and multiplicities come from exact algebra;
//! floating point only locates points already counted. `docs/methods.md` has the argument.

mod candidates;
mod certify;
mod classify;
mod eliminants;
mod evaluation;
mod finite;
mod formula;
mod radical;
mod related;
mod representation;
pub mod roots;
mod structure;
mod value;

use std::rc::Rc;

use dashu_ratio::RBig;

pub use candidates::{Branch, CandidateTree, by_back_substitution, by_eigenvalues};
pub use evaluation::{Evaluation, Number, Substitution, digits_cancelled};
pub use radical::{Eliminant, Radical};
pub use structure::Structure;
pub(crate) use structure::linear_form;
pub use value::{Form, Point, Value};

use crate::field::Solving;
use crate::groebner::reduced_basis;
use crate::quotient::Quotient;
use crate::{Budget, Checked, Computed, Field, IBig, Order, Polynomial, Ring, Scalar, Sort, Term};

/// The distinct solutions, real ones first, each coordinate to `digits` digits. Over a finite field,
/// those with all their coordinates in it.
pub fn points(structure: &Structure, digits: usize, budget: &Budget) -> Computed<Checked<Vec<Point>>> {
    let mut points = match structure.quotient.ring().field.solving() {
        Solving::Certified => certify::points(structure, digits, budget)?,
        Solving::WithSquareRoot(radicand) => over_quadratic_field(&structure.quotient, radicand, digits, budget)?,
        Solving::InFamilies => unreachable!("a solution with parameters is no point"),
        Solving::BySplitting => Checked::exact(finite::points(&structure.quotient, budget)?),
    };
    points
        .value
        .order_by_key(|point| (!point.is_real(), point.coordinates.iter().map(|value| value.rank).collect::<Vec<_>>()));
    let (listed, counted) = (points.value.len(), points.value.iter().map(|point| point.multiplicity).sum::<usize>());
    let (distinct, total) = (structure.reduced.dimension(), structure.quotient.dimension());
    // Over a finite field, the points in its extensions are left out.
    debug_assert!(if structure.quotient.ring().field.is_finite() {
        listed <= distinct && counted <= total
    } else {
        (listed, counted) == (distinct, total)
    });
    Ok(points.resting_on(structure.reduced.proof()))
}

/// The solutions of generators known to have finitely many, and at least one.
pub fn points_of(generators: &[Polynomial], digits: usize, budget: &Budget) -> Computed<Checked<Vec<Point>>> {
    let quotient = Quotient::new(generators[0].ring(), &reduced_basis(generators, budget)?)?;
    points(&Structure::new(Rc::new(quotient), budget)?, digits, budget)
}

/// Solves over ℚ with one more unknown s, where s² = d, and keeps the points at which s is √d and not −√d.
fn over_quadratic_field(
    quotient: &Quotient,
    radicand: &IBig,
    digits: usize,
    budget: &Budget,
) -> Computed<Checked<Vec<Point>>> {
    let variables = quotient.ring().variables;
    let ring = Ring::new(Field::RATIONALS, Order::GREVLEX, variables + 1);
    let s = ring.variable(variables);
    let part = |g: &Polynomial, choose: fn((RBig, RBig)) -> RBig| {
        let term = |t: &Term| Some(Term { coefficient: Scalar::Rational(choose(t.coefficient.parts()?)), ..t.clone() });
        g.ring().polynomial(g.terms().iter().filter_map(term).collect()).in_ring(&ring)
    };
    let mut generators: Vec<Polynomial> =
        quotient.basis().iter().map(|g| &part(g, |p| p.0) + &(&s * &part(g, |p| p.1))).collect();
    generators.push(&(&s * &s) - &ring.constant(ring.field.big_integer(radicand)));
    let mut points = points_of(&generators, digits, budget)?;
    // The eigenvalues are those of a form in the larger ring.
    points.value.iter_mut().for_each(|point| point.eigenvalue = None);
    let root = quotient.ring().field.generator();
    points.value.retain_mut(|point| point.coordinates.pop().is_some_and(|s| s.exact() == root.as_ref()));
    Ok(points)
}
