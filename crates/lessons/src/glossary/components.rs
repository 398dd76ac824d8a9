//! Examples of factors and components.

use algebra::components::{Decomposition, Ideals, Splitting};
use algebra::factoring::Factored;
use algebra::resultant::{determinant, sylvester};

use super::sample::Sample;
use crate::topics::factoring::product;
use crate::writing::math::Math;
use crate::writing::sheet::{Sheet, attempt};

/// A longer list of ideals, or a larger matrix, is no example.
const MOST_LISTED: usize = 4;
const LARGEST_MATRIX: usize = 8;

pub fn factors(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, all) = (&sample.scope, sample.poly.iter().chain(&sample.generators));
    let mut factored =
        all.filter(|f| !f.is_constant()).filter_map(|f| Some((f, attempt(|budget| Factored::new(f, budget))?)));
    let (f, found) = factored.find(|(f, found)| f.terms().len() > 1 && !found.is_irreducible())?;
    sheet.identity([scope.poly(f), product(scope, &found.unit, &found.factors)]);
    Some(())
}

pub fn primes(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let splitting = attempt(|budget| {
        let ideals = Ideals::new(&sample.scope.ring, budget);
        Splitting::new(&ideals, &ideals.ideal(&sample.generators)?, &[], None)
    })?;
    let primes = Some(splitting.prime_ideals()).filter(|primes| (2..=MOST_LISTED).contains(&primes.len()))?;
    let primes = Math::list(primes.iter().map(|prime| sample.scope.generated(prime)));
    sheet.say(t!("example.minimal-primes", ideal = sample.ideal(), primes));
    Some(())
}

/// The decomposition as a formula, and whether its last component is embedded.
fn decomposition(sample: &Sample) -> Option<(Math, bool)> {
    let found = attempt(|budget| {
        let ideals = Ideals::new(&sample.scope.ring, budget);
        Decomposition::new(&ideals, &ideals.ideal(&sample.generators)?, &[], None)
    })?;
    let last = found.components.last().filter(|_| (2..=MOST_LISTED).contains(&found.components.len()))?;
    let primaries = found.components.iter().map(|component| sample.scope.generated(&component.primary));
    Some((m!("# = #", sample.ideal(), Math::List(primaries.collect(), r" \cap ")), last.is_embedded))
}

pub fn primary(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    sheet.formula(decomposition(sample)?.0);
    Some(())
}

pub fn embedded(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (decomposition, _) = decomposition(sample).filter(|(_, is_embedded)| *is_embedded)?;
    sheet.say(t!("example.embedded", decomposition));
    Some(())
}

pub fn resultant(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, [f, g]) = (&sample.scope, sample.pair()?);
    let x =
        f.variables().into_iter().find(|v| g.involves(*v) && f.degree_in(*v) + g.degree_in(*v) <= LARGEST_MATRIX)?;
    let value = attempt(|budget| determinant(&sylvester(f, g, x), budget, &mut |_| {}))?;
    let pair = Math::list([scope.poly(f), scope.poly(g)]);
    sheet.say(t!("example.resultant", variable = scope.variable(x), pair, resultant = scope.poly(&value)));
    Some(())
}

pub fn integral(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, one) = (&sample.scope, sample.scope.ring.one());
    let mut pairs = sample.generators.iter().flat_map(|g| g.variables().into_iter().map(move |v| (g, v)));
    let (g, x) = pairs.find(|(g, v)| g.leading_coefficient_in(*v) == one)?;
    sheet.say(t!("example.integral", equation = m!("# = 0", scope.in_powers(g, x)), variable = scope.variable(x)));
    Some(())
}
