//! Points over a finite field, where no separating form need exist: split the algebra by the roots of
//! each variable in turn. What is left at the end is a point's local ring, whose dimension is its multiplicity.

use std::rc::Rc;

use super::{Point, Value};
use crate::linear::{Echelon, Operator};
use crate::quotient::Quotient;
use crate::univariate::Finite;
use crate::{Budget, Computed, Scalar, Univariate};

pub(super) fn points(quotient: &Quotient, budget: &Budget) -> Computed<Vec<Point>> {
    let variables = 0..quotient.ring().variables;
    match quotient.in_words() {
        Some(tables) => {
            let operators = variables.map(|v| tables.variable(v, budget)).collect::<Computed<Vec<_>>>()?;
            split(&operators, &|residue| tables.numbers().scalar(residue), budget)
        }
        None => {
            split(&variables.map(|v| quotient.variable(v, budget)).collect::<Computed<Vec<_>>>()?, &|root| root, budget)
        }
    }
}

fn split<A: Finite>(
    operators: &[Operator<A>],
    scalar: &dyn Fn(A::Number) -> Scalar,
    budget: &Budget,
) -> Computed<Vec<Point>> {
    let (field, size) = (operators[0].numbers(), operators[0].size());
    // Each part is the ideal of the algebra that one vector generates, with the coordinates fixed so far.
    // Taking the newest first keeps few of those vectors at a time.
    let (mut parts, mut points) = (vec![(field.unit_vector(size, 0), Vec::new())], Vec::new());
    while let Some((generator, known)) = parts.pop() {
        let Some(variable) = (operators.len() - known.len()).checked_sub(1) else {
            let multiplicity = ideal_dimension(generator, operators, budget)?;
            points.push(Point { coordinates: known, multiplicity, eigenvalue: None });
            continue;
        };
        let mut powers = Vec::new();
        let minimal = operators[variable].annihilator(&generator, budget, &mut |power| powers.push(power.to_vec()))?;
        for root in minimal.finite_roots(budget)? {
            let (mut others, factor) = (minimal.clone(), Univariate::linear(field, &root));
            while field.is_zero(&others.evaluate(&root)) {
                others = others.quotient(&factor);
            }
            // This is zero on the parts of the other roots, and a unit on this root's.
            let mut generator = vec![field.zero(); size];
            budget.spend(field.work(&powers[0]).saturating_mul(powers.len()))?;
            field.add_multiples(
                &mut generator,
                &others.coefficients().iter().zip(powers.iter().map(Vec::as_slice)).collect::<Vec<_>>(),
            );
            parts.push((generator, [vec![Rc::new(Value::in_finite_field(scalar(root)))], known.clone()].concat()));
        }
    }
    Ok(points)
}

fn ideal_dimension<A: Finite>(
    generator: Vec<A::Number>,
    operators: &[Operator<A>],
    budget: &Budget,
) -> Computed<usize> {
    let mut span = Echelon::new(operators[0].numbers().clone());
    let mut pending = vec![generator];
    while let Some(vector) = pending.pop() {
        budget.spend(span.work())?;
        if span.insert(vector.clone()).is_none() {
            for operator in operators {
                pending.push(operator.apply(&vector, budget)?);
            }
        }
    }
    Ok(span.rank())
}
