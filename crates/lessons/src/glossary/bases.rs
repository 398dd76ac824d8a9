//! Examples that need a Gröbner basis.

use algebra::division::{divide, remainder};
use algebra::groebner::{Convention, Event, s_polynomial};
use algebra::{Field, Order, Polynomial};

use super::matrices::write_points;
use super::sample::{Sample, basis_of};
use crate::topics::basis::Basis;
use crate::topics::elimination::Extended;
use crate::writing::math::{Math, Role};
use crate::writing::scope::Scope;
use crate::writing::sheet::{Sheet, attempt};

const MOST_ELEMENTS: usize = 6;
const HILBERT_VALUES: u32 = 5;

fn write_list(scope: &Scope, polynomials: &[Polynomial], sheet: &mut Sheet) -> Option<()> {
    sheet.formulas(polynomials.iter().map(|g| scope.led(g, Role::Leading)));
    (1..=MOST_ELEMENTS).contains(&polynomials.len()).then_some(())
}

fn corners_of(basis: &Basis) -> Math {
    basis.scope.monomials(basis.reduced().iter().map(Polynomial::leading_monomial))
}

pub fn reduced(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    sheet.say(t!("example.reduced", order = sample.scope.order(), ideal = sample.ideal()));
    write_list(&sample.scope, sample.basis()?.reduced(), sheet)
}

pub fn minimal(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (basis, order) = (sample.basis()?, sample.scope.order());
    let (count, corners) = (basis.reduced().len(), corners_of(&basis));
    sheet.say(t!("example.minimal-basis", ideal = sample.ideal(), order, count, corners));
    Some(())
}

pub fn growth(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let record = sample.basis()?.record;
    sheet.say(t!("example.growth", ideal = sample.ideal(), order = sample.scope.order()));
    write_list(&sample.scope, &record.elements[record.generators..], sheet)
}

pub fn criterion(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let [f, g] = sample.pair()?;
    let left = attempt(|budget| remainder(&s_polynomial(f, g, Convention::Monic).value, &sample.generators, budget))?;
    sheet.say(t!("example.criterion", polynomials = sample.list(), remainder = sample.scope.poly(&left)));
    sheet.say(if left.is_zero() { t!("example.passes") } else { t!("example.fails") });
    Some(())
}

pub fn coprime(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let record = sample.basis()?.record;
    let skipped = |event: &Event| if let Event::Coprime { pair: (i, j) } = event { Some([*i, *j]) } else { None };
    let [first, second] =
        record.events.iter().find_map(skipped)?.map(|k| sample.scope.led(&record.elements[k], Role::Leading));
    sheet.say(t!("example.coprime", first, second));
    Some(())
}

pub fn chain(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, record) = (&sample.scope, sample.basis()?.record);
    let skipped = |event: &Event| {
        if let Event::Chain { pair: (i, j), through } = event { Some([*i, *j, *through]) } else { None }
    };
    let [a, b, c] = record.events.iter().find_map(skipped)?.map(|k| record.elements[k].leading_monomial());
    let (pair, through, lcm) = (scope.monomials([a, b]), scope.monomial(c), scope.monomial(&a.lcm(b)));
    sheet.say(t!("example.chain", ideal = sample.ideal(), pair, through, lcm));
    Some(())
}

pub fn normal_form(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, f, basis) = (&sample.scope, sample.dividend()?, sample.basis()?);
    let form = scope.poly(&attempt(|budget| remainder(&f, basis.reduced(), budget))?);
    sheet.say(t!("example.normal-form", ideal = sample.ideal(), order = scope.order(), f = scope.poly(&f), form));
    Some(())
}

pub fn corners(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let corners = corners_of(&sample.basis()?);
    sheet.say(t!("example.corners", order = sample.scope.order(), ideal = sample.ideal(), corners));
    Some(())
}

pub fn pure_powers(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, basis) = (&sample.scope, sample.basis().filter(|basis| !basis.is_unit())?);
    let staircase = basis.staircase();
    let pure: Vec<_> = (0..scope.names.len()).filter_map(|v| staircase.pure_power(v)).collect();
    let (corners, powers) = (corners_of(&basis), scope.monomials(pure.iter().copied()));
    sheet.say(t!("example.pure-powers", order = scope.order(), ideal = sample.ideal(), corners, powers));
    (!pure.is_empty()).then_some(())
}

pub fn congruence(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, g) = (&sample.scope, sample.generators.first()?);
    sheet.say(t!("example.congruence", ideal = sample.ideal(), member = scope.poly(g)));
    sheet.formula(m!(r"# \equiv #", scope.term(g.leading_term()), scope.poly(&-&g.tail())));
    Some(())
}

pub fn dimension(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let basis = sample.basis()?;
    let dimension = attempt(|budget| basis.staircase().dimension(budget))??;
    sheet.say(t!("example.dimension", ideal = sample.ideal(), dimension));
    if let Ok(quotient) = basis.quotient() {
        sheet.say(t!("example.algebra-dimension", dimension = quotient.dimension()));
    }
    Some(())
}

pub fn variety(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let basis = sample.basis()?;
    let dimension = attempt(|budget| basis.staircase().dimension(budget))??;
    sheet.say(t!("example.dimension", ideal = sample.ideal(), dimension));
    write_points(sample, sheet);
    Some(())
}

pub fn nullstellensatz(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let ideal = sample.ideal();
    sheet.say(if sample.basis()?.is_unit() {
        t!("example.inconsistent", ideal)
    } else {
        t!("example.consistent", ideal)
    });
    Some(())
}

pub fn elimination(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let basis = sample.basis_for(Order::LEX).filter(|_| sample.scope.names.len() > 1)?;
    let left: Vec<Polynomial> = basis.reduced().iter().filter(|g| !g.involves(0)).cloned().collect();
    let (variable, left) = (sample.scope.variable(0), basis.scope.ideal(&left));
    sheet.say(t!("example.elimination", variable, ideal = sample.ideal(), left));
    Some(())
}

pub fn hilbert(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let staircase = sample.basis_for(Order::GREVLEX)?.staircase();
    let function = attempt(|budget| staircase.hilbert_function(budget))?;
    let values = Math::list((0..HILBERT_VALUES).map(|s| Math::from(&function.at(s))));
    let line = Scope::new(&Field::RATIONALS, Order::LEX, vec!["s".into()]);
    sheet.say(t!(
        "example.hilbert",
        ideal = sample.ideal(),
        values,
        polynomial = line.univariate(&function.polynomial(), 0)
    ));
    Some(())
}

/// One polynomial to divide the ideal by: the first of the second list, or else the first variable.
fn divisor(sample: &Sample) -> Option<Polynomial> {
    let variable = || (!sample.scope.names.is_empty()).then(|| sample.scope.ring.variable(0));
    let divisor = sample.with.iter().find(|h| !h.is_zero()).cloned().or_else(variable);
    divisor.filter(|_| !sample.generators.is_empty())
}

pub fn colon(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, by) = (&sample.scope, [divisor(sample)?]);
    let Extended { rings, scope: larger, .. } = Extended::with_helpers(scope, 1);
    let multiples = rings.elimination_ideal(basis_of(&larger, &rings.intersection(&sample.generators, &by))?.reduced());
    let quotient = |g| attempt(|budget| divide(g, &by, budget, None))?.quotients.pop();
    let colon = basis_of(scope, &multiples.iter().map(quotient).collect::<Option<Vec<_>>>()?)?;
    sheet.formula(m!("# : # = #", sample.ideal(), scope.ideal(&by), scope.ideal(colon.reduced())));
    (colon.reduced() != sample.basis()?.reduced()).then_some(())
}

pub fn saturation(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, by) = (&sample.scope, [divisor(sample)?]);
    let Extended { rings, scope: larger, .. } = Extended::with_helpers(scope, 1);
    let saturated = rings.elimination_ideal(basis_of(&larger, &rings.saturation(&sample.generators, &by))?.reduced());
    sheet.formula(m!(r"# : #^{\infty} = #", sample.ideal(), scope.ideal(&by), scope.ideal(&saturated)));
    (saturated != sample.basis()?.reduced()).then_some(())
}
