//! The roots of a polynomial in one variable, and the values of other polynomials at them.

use std::rc::Rc;

use super::certify::bits_for;
use super::classify::{eliminant_factors, values};
use super::formula::Formula;
use super::{Evaluation, Form, Number, Substitution, Value};
use crate::budget::MAX_PRECISION;
use crate::field::Arithmetic;
use crate::linear::Echelon;
use crate::numeric::FIRST_PRECISION;
use crate::numeric::{Discs, RootFinder};
use crate::{Budget, Computed, Field, Halt, Limit, Order, Ring, Sort, Univariate};

/// The distinct roots, real ones first, to `digits` digits. Over a finite field, those in it.
pub fn roots(p: &Univariate, digits: usize, budget: &Budget) -> Computed<Vec<Rc<Value>>> {
    if p.numbers().is_finite() {
        return Ok(p.roots_in_field(budget)?.into_iter().map(|root| Rc::new(Value::in_finite_field(root))).collect());
    }
    let p = p.square_free_part(budget)?;
    let mut roots = if p.coefficients().iter().all(|c| c.as_rational().is_some()) {
        over_the_rationals(&Univariate::new(Field::RATIONALS, p.coefficients().to_vec()), digits, budget)?
    } else {
        let candidates = over_the_rationals(&p.norm().square_free_part(budget)?, digits, budget)?;
        let trials = candidates.iter().map(|root| at(&p, root)).collect();
        zeros(trials, p.degree(), budget)?.into_iter().map(|k| candidates[k].clone()).collect()
    };
    roots.order_by_key(|root| (!root.is_real, root.rank));
    Ok(roots)
}

fn over_the_rationals(p: &Univariate, digits: usize, budget: &Budget) -> Computed<Vec<Rc<Value>>> {
    let mut factors = eliminant_factors(p, budget)?;
    Formula::share_radicands(factors.iter_mut().map(|factor| &mut factor.formula).collect());
    let mut finder = RootFinder::new(p, &|| Ok(None), budget)?;
    let mut precision = FIRST_PRECISION;
    while precision < MAX_PRECISION {
        if let Some(discs) = finder.isolate(precision, budget)?
            && let Some(values) = values(discs.balls().to_vec(), &factors, bits_for(digits), budget)?
        {
            return Ok(values);
        }
        precision *= 2;
    }
    Err(Halt::Limit(Limit::Digits))
}

/// q at one value.
pub fn at(q: &Univariate, value: &Value) -> Substitution {
    Substitution::new(&Ring::new(q.numbers().clone(), Order::LEX, 1).univariate(q, 0), &|_| value)
}

/// The positions of the substitutions that give zero, which are known to be `count` in number.
pub fn zeros(trials: Vec<Substitution>, count: usize, budget: &Budget) -> Computed<Vec<usize>> {
    let mut left: Vec<(usize, Substitution)> = trials.into_iter().enumerate().collect();
    loop {
        left.retain(|(_, trial)| !matches!(trial.evaluate(), Evaluation::Decided(value) if !value.is_zero()));
        if left.len() <= count {
            debug_assert_eq!(left.len(), count);
            return Ok(left.into_iter().map(|(position, _)| position).collect());
        }
        for (_, trial) in &mut left {
            trial.refine(budget)?;
        }
    }
}

/// The position of the candidate that a substitution gives, which must be one of them.
pub fn identify(mut trial: Substitution, candidates: &[Rc<Value>], budget: &Budget) -> Computed<usize> {
    let mut candidates: Vec<Value> = candidates.iter().map(|value| Value::clone(value)).collect();
    loop {
        let ball = match trial.evaluate() {
            Evaluation::Decided(Number::Exact(result)) => {
                if let Some(position) = candidates.iter().position(|value| value.exact() == Some(&result)) {
                    return Ok(position);
                }
                Number::Exact(result).ball()
            }
            Evaluation::Decided(Number::Nonzero(ball)) | Evaluation::Undecided(ball) => ball,
        };
        budget.spend(candidates.len())?;
        let discs = Discs::new(candidates.iter().flat_map(|value| value.ball.clone()).collect());
        if let Some(position) = discs.identify(&ball) {
            return Ok(position);
        }
        trial.refine(budget)?;
        for position in discs.meeting(&ball) {
            candidates[position] = candidates[position].refined(2 * discs.balls()[position].precision(), budget)?;
        }
    }
}

/// q at a root of p, with an exact form where it has one. It is a root of q's minimal polynomial modulo p.
pub fn image(q: &Univariate, p: &Univariate, root: &Value, digits: usize, budget: &Budget) -> Computed<Value> {
    let field = p.numbers();
    let (mut span, mut power) = (Echelon::new(field.clone()), Univariate::one(field));
    let combination = loop {
        budget.spend(span.work().saturating_add(power.work()))?;
        match span.insert(power.padded(p.degree())) {
            Some(combination) => break combination,
            None => power = power.times(q).modulo(p),
        }
    };
    let minimal = Univariate::new(field.clone(), combination.iter().map(|c| -c).chain([field.one()]).collect());
    let candidates = roots(&minimal, digits, budget)?;
    let mut value = Value::clone(&candidates[identify(at(q, root), &candidates, budget)?]);
    if matches!(value.form, Form::Implicit)
        && let Some(radicals) = root.binomial.as_ref().and_then(|root| root.evaluate(q))
    {
        value.form = Form::Radicals(radicals);
    }
    Ok(value)
}
