//! Locates the points over ℚ, raising the precision until every claim about them is certain.

use std::rc::Rc;

use super::classify::{EliminantFactor, eliminant_factors, owners, values};
use super::formula::Formula;
use super::radical::by_multiplicity;
use super::related::add_forms;
use super::representation::Representation;
use super::structure::form_coefficients;
use super::{Point, Structure, Value};
use crate::budget::MAX_PRECISION;
use crate::numeric::FIRST_PRECISION;
use crate::numeric::{Ball, BallPolynomial, Discs, RootFinder, eigenvalues};
use crate::{Budget, Checked, Computed, Halt, Limit, Progress, RBig, Univariate};

/// Digits known beyond those asked for, so that the last one is rounded from a nearly exact value.
const GUARD_DIGITS: usize = 8;

/// The accuracy that gives this many certified digits.
pub(super) fn bits_for(digits: usize) -> f64 {
    (digits + GUARD_DIGITS) as f64 * std::f64::consts::LOG2_10
}

pub(super) fn points(structure: &Structure, digits: usize, budget: &Budget) -> Computed<Checked<Vec<Point>>> {
    let form = structure.separating.as_ref().expect("over ℚ some form separates");
    let Checked { value: representation, proof } = Representation::new(&structure.reduced, form, budget)?;
    let by_multiplicity = match structure.radical {
        Some(_) => by_multiplicity(&structure.quotient, form, &representation.polynomial, budget)?,
        None => vec![(representation.polynomial.clone(), 1)],
    };
    let mut factors: Vec<Vec<EliminantFactor>> = Vec::new();
    for (variable, eliminant) in representation.eliminants.iter().enumerate() {
        let same = representation.eliminants[..variable].iter().position(|earlier| earlier == eliminant);
        factors
            .push(same.map_or_else(|| eliminant_factors(eliminant, budget), |earlier| Ok(factors[earlier].clone()))?);
    }
    Formula::share_radicands(factors.iter_mut().flatten().map(|factor| &mut factor.formula).collect());

    let mut finder = RootFinder::new(
        &representation.polynomial,
        &|| {
            let coefficients = form_coefficients(form, RBig::to_f64_fast);
            Ok(eigenvalues(&structure.reduced.approximately().linear_form(&coefficients, budget)?))
        },
        budget,
    )?;
    let bits = bits_for(digits);
    let mut precision = FIRST_PRECISION;
    while precision < MAX_PRECISION {
        budget.report(Progress::Precision(precision))?;
        if let Some(roots) = finder.isolate(precision, budget)?
            && let Some(coordinates) = coordinates(&representation, &roots, &factors, bits, budget)?
            && let Some(owner) =
                owners(&by_multiplicity.iter().map(|(f, _)| f).collect::<Vec<_>>(), roots.balls(), budget)?
        {
            let point = |(k, owner): (usize, usize)| Point {
                coordinates: coordinates.iter().map(|values| values[k].clone()).collect(),
                multiplicity: by_multiplicity[owner].1,
                eigenvalue: Some(roots.balls()[k].clone()),
            };
            let mut points: Vec<Point> = owner.into_iter().enumerate().map(point).collect();
            add_forms(&mut points, &representation, &roots, budget)?;
            return Ok(Checked { value: points, proof });
        }
        precision *= 2;
    }
    Err(Halt::Limit(Limit::Digits))
}

/// For each variable, its value at each root; `None` if the roots are not yet accurate enough.
fn coordinates(
    representation: &Representation,
    roots: &Discs,
    factors: &[Vec<EliminantFactor>],
    bits: f64,
    budget: &Budget,
) -> Computed<Option<Vec<Vec<Rc<Value>>>>> {
    if roots.balls().iter().any(|root| root.accuracy() < bits && !root.contains_zero()) {
        return Ok(None);
    }
    let at_precision = |f: &Univariate| BallPolynomial::new(f, roots.balls()[0].precision());
    let denominator = at_precision(&representation.polynomial.derivative());
    let numerators: Vec<BallPolynomial> = representation.numerators.iter().map(at_precision).collect();
    let mut points: Vec<Vec<Ball>> = Vec::new();
    for (k, root) in roots.balls().iter().enumerate() {
        // A real root needs half the arithmetic, and the conjugate of an earlier one none.
        let root = match roots.identify(&root.conjugate()) {
            Some(mirror) if mirror < k => {
                points.push(points[mirror].iter().map(Ball::conjugate).collect());
                continue;
            }
            Some(mirror) if mirror == k => root.real_part(),
            _ => root.clone(),
        };
        let powers = BallPolynomial::powers(&root, roots.balls().len(), budget)?;
        let Some(inverse) = denominator.at(&powers).inverse().filter(|inverse| inverse.accuracy() >= bits) else {
            return Ok(None);
        };
        points.push(numerators.iter().map(|numerator| &numerator.at(&powers) * &inverse).collect());
    }
    let variable = |(v, factors): (usize, &Vec<EliminantFactor>)| {
        values(points.iter().map(|point| point[v].clone()).collect(), factors, bits, budget)
    };
    factors.iter().enumerate().map(variable).collect()
}
