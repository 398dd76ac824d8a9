//! Examples that need only the polynomials themselves.

use algebra::division::divide;
use algebra::field::Arithmetic;
use algebra::groebner::{self, Convention};
use algebra::ideal::elementary_symmetric;
use algebra::linear::{Matrix, RowReduction};
use algebra::{Monomial, Order, Polynomial, Sort, euclid};

use super::sample::Sample;
use crate::writing::math::{Math, Role};
use crate::writing::scope::Scope;
use crate::writing::sheet::{Sheet, attempt};

/// Each variable and monomial takes a line or a column of its own.
const MOST_VARIABLES: usize = 4;
const MOST_COLUMNS: usize = 6;

pub fn monomials(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, f) = (&sample.scope, sample.any()?);
    let monomials = scope.monomials(f.terms().iter().map(|term| &term.monomial));
    sheet.say(t!("example.monomials", f = scope.poly(f), monomials));
    Some(())
}

pub fn degrees(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let term = sample.any()?.leading_term();
    let multidegree = Math::Tuple(term.monomial.exponents().iter().map(|e| (*e as usize).into()).collect());
    let degree = term.monomial.degree() as usize;
    sheet.say(t!("example.degrees", term = sample.scope.term(term), multidegree, degree));
    Some(())
}

fn sorted_in(scope: &Scope, sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let f = sample.any().filter(|f| f.terms().len() > 1)?.in_ring(&scope.ring);
    sheet.say(t!("example.sorted", order = scope.order()));
    sheet.formula(scope.led(&f, Role::Leading));
    Some(())
}

pub fn sorted(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    sorted_in(&sample.scope, sample, sheet)
}

pub fn lex(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    sorted_in(&sample.scope.with_order(Order::LEX), sample, sheet)
}

pub fn grlex(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    sorted_in(&sample.scope.with_order(Order::GRLEX), sample, sheet)
}

pub fn grevlex(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    sorted_in(&sample.scope.with_order(Order::GREVLEX), sample, sheet)
}

pub fn leading(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    // A coefficient other than 1 tells the three apart.
    let telling = sample.poly.iter().chain(&sample.generators).find(|f| f.monic() != **f && f.as_constant().is_none());
    let (scope, f) = (&sample.scope, telling.or(sample.any())?);
    let term = f.leading_term();
    sheet.say(t!("example.leading", order = scope.order(), f = scope.led(f, Role::Leading)));
    sheet.formula(Math::list([
        m!(r"\operatorname{LT} = #", scope.term(term)).whole(),
        m!(r"\operatorname{LM} = #", scope.monomial(&term.monomial)).whole(),
        m!(r"\operatorname{LC} = #", &term.coefficient).whole(),
    ]));
    Some(())
}

pub fn monic(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let scope = &sample.scope;
    sheet.say(match sample.poly.iter().chain(&sample.generators).find(|f| f.monic() != **f) {
        Some(f) => t!("example.not-monic", f = scope.led(f, Role::Leading), monic = scope.poly(&f.monic())),
        None => t!("example.monic", f = scope.led(sample.any()?, Role::Leading)),
    });
    Some(())
}

pub fn division(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, f) = (&sample.scope, sample.dividend()?);
    let done = attempt(|budget| divide(&f, &sample.generators, budget, None))?;
    let remainder = scope.poly(&done.remainder);
    sheet.say(t!("example.division", f = scope.poly(&f), divisors = sample.list(), remainder));
    sheet.identity([scope.poly(&f), scope.combination(&done.quotients, &sample.generators, &done.remainder)]);
    Some(())
}

pub fn lcm(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let scope = &sample.scope;
    // Leading monomials first. Where one divides the other, their lcm would show nothing.
    let leading = sample.generators.iter().map(Polynomial::leading_monomial);
    let others = sample.generators.iter().flat_map(|g| g.terms().iter().take(MOST_COLUMNS)).map(|term| &term.monomial);
    let monomials: Vec<&Monomial> = leading.chain(others).collect();
    let mut pairs = monomials
        .iter()
        .flat_map(|b| monomials.iter().map(move |a| (*a, *b)))
        .filter(|(a, b)| !a.divides(b) && !b.divides(a));
    let (b, a) = pairs.clone().find(|(a, b)| !a.is_coprime(b)).or(pairs.next())?;
    sheet.say(t!(
        "example.lcm",
        first = scope.monomial(a),
        second = scope.monomial(b),
        lcm = scope.monomial(&a.lcm(b))
    ));
    Some(())
}

pub fn s_polynomial(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, pair) = (&sample.scope, sample.pair()?);
    let s = groebner::s_polynomial(pair[0], pair[1], Convention::Monic);
    let [first, second] = pair.map(|f| scope.led(f, Role::Leading));
    let multiple = |k: usize| m!(r"# \cdot #", scope.term(&s.factors[k]).factor(), scope.factor(pair[k]));
    sheet.say(t!("example.s-polynomial", first, second));
    sheet.identity([m!("# - #", multiple(0), multiple(1)), scope.poly(&s.value)]);
    Some(())
}

pub fn ideal(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let ring = &sample.scope.ring;
    let used = &sample.generators[..sample.generators.len().min(2)];
    if used.is_empty() || ring.variables == 0 {
        return None;
    }
    let factors = [ring.variable(ring.variables - 1), ring.variable(0)];
    let member = factors.iter().zip(used).fold(ring.zero(), |sum, (h, g)| &sum + &(h * g));
    sheet.say(t!("example.ideal", ideal = sample.ideal()));
    sheet.identity([sample.scope.combination(&factors, used, &ring.zero()), sample.scope.poly(&member)]);
    Some(())
}

pub fn echelon(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, field) = (&sample.scope, &sample.scope.ring.field);
    let mut columns: Vec<&Monomial> = sample.generators.iter().flat_map(|g| g.terms()).map(|t| &t.monomial).collect();
    columns.order_by(|a, b| scope.ring.order.compare(b, a));
    columns.dedup();
    if sample.generators.len() < 2 || columns.len() > MOST_COLUMNS {
        return None;
    }
    let coefficient = |g: &Polynomial, monomial: &Monomial| {
        let term = g.terms().iter().find(|term| term.monomial == *monomial);
        term.map_or_else(|| field.zero(), |term| term.coefficient.clone())
    };
    let rows = sample.generators.iter().map(|g| columns.iter().map(|b| coefficient(g, b)).collect()).collect();
    let reduction = attempt(|budget| RowReduction::new(Matrix { field: field.clone(), rows }, columns.len(), budget))?;
    sheet.say(t!("example.echelon", polynomials = sample.list(), monomials = scope.monomials(columns)));
    sheet.formula(m!(r"# \to #", &reduction.start, &reduction.reduced));
    Some(())
}

pub fn roots_of_unity(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let ring = &sample.scope.ring;
    let is_cyclic = |f: &&Polynomial| {
        let power = f.leading_monomial();
        power.degree() > 1
            && power.exponents().contains(&power.degree())
            && *f + &ring.one() == ring.monomial(power.clone())
    };
    let f = sample.generators.iter().find(is_cyclic).filter(|_| ring.field.embeds_in_complex())?;
    sheet.say(t!("example.roots-of-unity", f = sample.scope.poly(f), degree = f.total_degree() as usize));
    Some(())
}

pub fn field_equations(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let scope = &sample.scope;
    let size = usize::try_from(scope.ring.field.size()?).ok().filter(|_| scope.names.len() <= MOST_VARIABLES)?;
    sheet.say(t!("example.field-equations", field = scope.field()));
    sheet.formulas((0..scope.names.len()).map(|v| m!("# - # = 0", scope.variable(v).power(size), scope.variable(v))));
    Some(())
}

pub fn gcd(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let scope = &sample.scope;
    let polynomials = match &sample.generators[..] {
        _ if scope.names.len() != 1 => return None,
        [] => return None,
        [f] => vec![f.clone(), f.derivative(0)],
        several => several.to_vec(),
    };
    let found = attempt(|budget| euclid::gcd(&polynomials, budget, &mut |_| {}))?.monic();
    let gcd = scope.poly(&found.value);
    sheet.say(t!("example.gcd", polynomials = Math::list(polynomials.iter().map(|f| scope.poly(f))), gcd));
    sheet.identity([gcd, scope.combination(&found.cofactors, &polynomials, &scope.ring.zero())]);
    Some(())
}

pub fn symmetric(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let scope = &sample.scope;
    if !(2..=MOST_VARIABLES).contains(&scope.names.len()) {
        return None;
    }
    sheet.say(t!("example.symmetric", variables = scope.variables(0..scope.names.len())));
    sheet.formulas(attempt(|budget| elementary_symmetric(&scope.ring, budget))?.iter().map(|e| scope.poly(e)));
    Some(())
}

pub fn gradient(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, f) = (&sample.scope, sample.any()?);
    let gradient = Math::Tuple((0..scope.names.len()).map(|v| scope.poly(&f.derivative(v))).collect());
    sheet.say(t!("example.gradient", f = scope.poly(f), gradient));
    Some(())
}

pub fn critical(sample: &Sample, sheet: &mut Sheet) -> Option<()> {
    let (scope, f) = (&sample.scope, sample.any()?);
    let partials: Vec<Polynomial> =
        (0..scope.names.len()).map(|v| f.derivative(v)).filter(|partial| !partial.is_zero()).collect();
    sheet.say(t!("example.critical", f = scope.poly(f)));
    sheet.formula(Math::list(partials.iter().map(|side| m!("# = 0", scope.poly(side)).whole())));
    partials.iter().all(|partial| partial.as_constant().is_none()).then_some(())
}
