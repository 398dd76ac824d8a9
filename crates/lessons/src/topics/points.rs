//! Solutions as formulas: the table of all of them, and each one substituted into the equations.

use std::rc::Rc;

use algebra::field::Arithmetic;
use algebra::solve::{Evaluation, Number, Point, Substitution, Value};
use algebra::{Field, Monomial, Order, Polynomial, Proof, Term, Univariate};

use super::Named;
use super::numbers::Shown;
use crate::writing::lesson::{Lesson, LessonBuilder};
use crate::writing::math::Math;
use crate::writing::scope::Scope;
use crate::writing::sheet::Sheet;
use crate::writing::view::{Block, Cell, Row, TableStyle};

pub fn point_name(position: usize) -> Math {
    m!("@P_{#}", position + 1)
}

/// f with the numbers that `value` gives written in place of their variables.
pub fn substituted(scope: &Scope, f: &Polynomial, value: &dyn Fn(usize) -> Option<Math>) -> Math {
    const MOST_TERMS: usize = 30;
    let term = |(position, term): (usize, &Term)| {
        let powers = term.monomial.exponents().iter().enumerate().filter(|(_, exponent)| **exponent > 0);
        let factors: Vec<Math> = powers
            .map(|(variable, exponent)| {
                let base = value(variable).map_or_else(|| scope.variable(variable), |number| Math::Tuple(vec![number]));
                if *exponent == 1 { base } else { m!("#^{#}", base, *exponent as usize) }
            })
            .collect();
        let coefficient =
            scope.term(&Term { coefficient: term.coefficient.clone(), monomial: Monomial::one(scope.names.len()) });
        let is_sum = term.coefficient.parts().is_none_or(|(a, b)| !a.is_zero() && !b.is_zero())
            && scope.ring.field.generator().is_some();
        let product = match Math::List(factors, r" \cdot ") {
            _ if term.monomial.is_one() => coefficient,
            product if term.coefficient.is_one() => product,
            product if (-&term.coefficient).is_one() => m!("-#", product),
            product => m!(r"# \cdot #", if is_sum { coefficient.factor() } else { coefficient }, product),
        };
        if position == 0 { product } else { product.signed() }
    };
    let more = (f.terms().len() > MOST_TERMS).then(|| m!(r"+ \cdots"));
    if f.is_zero() {
        0.into()
    } else {
        Math::List(f.terms().iter().take(MOST_TERMS).enumerate().map(term).chain(more).collect(), " ")
    }
}

/// `name(P) = f with the point's coordinates = result`, with enough digits for the sum to come out.
pub fn write_substitution(
    scope: &Scope,
    f: &Named,
    point: &Point,
    position: usize,
    result: &Number,
    sheet: &mut Sheet,
) {
    let substitution = Substitution::new(&f.value, &|v| &point.coordinates[v]);
    let lost = substitution.digits_lost(result);
    let name = m!("#(#)", &f.name, point_name(position));
    let numbers = substituted(scope, &f.value, &|v| Some(Shown::operand(&point.coordinates[v], lost).math));
    match substitution.evaluate() {
        Evaluation::Decided(Number::Exact(value)) => sheet.identity([name, numbers, (&value).into()]),
        _ => {
            let result = Shown::number(result, super::numbers::STEP_DIGITS).math;
            sheet.formula(m!(r"# \approx # \approx #", name, numbers, result))
        }
    }
}

/// Points that solve some equations.
#[derive(Clone)]
pub struct Solutions {
    pub scope: Scope,
    pub equations: Rc<[Named]>,
    pub points: Rc<[Point]>,
    pub digits: usize,
    pub proof: Proof,
}

impl Solutions {
    /// A value exactly, with its decimal as the alternative; or its decimal, beside the name of its polynomial.
    pub fn cell(&self, value: &Value, polynomial: Option<Math>, sheet: &Sheet) -> Cell {
        let decimal = value.ball.as_ref().map(|_| Shown::decimal(value, self.digits));
        let is_integer = value.exact().and_then(|scalar| scalar.as_rational()).is_some_and(|q| q.is_int());
        match (decimal, polynomial) {
            (Some(decimal), Some(polynomial)) => sheet.words(t!("points.root", value = decimal.alone(), polynomial)),
            (Some(decimal), None) if Shown::exact(value).is_none() => sheet.cell(decimal.alone()),
            (Some(decimal), None) if !is_integer => {
                let sign = if decimal.is_exact { "= #" } else { r"\approx #" };
                let exact = Shown::value(value).math;
                let differs = sheet.render(&exact) != sheet.render(&decimal.math);
                Cell { decimal: differs.then(|| sheet.math_spans(&m!(sign, decimal.math))), ..sheet.cell(exact) }
            }
            _ => sheet.cell(Shown::value(value).math),
        }
    }

    pub fn write_table(&self, sheet: &mut Sheet) {
        let scope = &self.scope;
        let has_multiple = self.points.iter().any(|point| point.multiplicity > 1);
        let mut header = vec![sheet.words(t!("points.point"))];
        // After wide coordinates it would be out of sight.
        if has_multiple {
            header.push(sheet.words(t!("points.multiplicity")));
        }
        header.extend((0..scope.names.len()).map(|v| sheet.cell(scope.variable(v))));
        let mut polynomials: Vec<(usize, Rc<Univariate>)> = Vec::new();
        let mut rows = Vec::new();
        for (position, point) in self.points.iter().enumerate() {
            let link = (!self.equations.is_empty()).then(|| self.link(position, sheet));
            let mut cells = vec![Cell { link, ..sheet.cell(point_name(position)) }];
            if has_multiple {
                cells.push(sheet.cell(point.multiplicity));
            }
            for (variable, value) in point.coordinates.iter().enumerate() {
                let name = |polynomial: &Rc<Univariate>| {
                    let known =
                        polynomials.iter().position(|(v, other)| *v == variable && Rc::ptr_eq(other, polynomial));
                    if known.is_none() {
                        polynomials.push((variable, polynomial.clone()));
                    }
                    m!("@p_{#}", known.unwrap_or(polynomials.len() - 1) + 1)
                };
                let polynomial = value.polynomial.as_ref().filter(|_| Shown::exact(value).is_none());
                cells.push(self.cell(value, polynomial.map(name), sheet));
            }
            rows.push(Row { cells, point: Some(position + 1), current: false });
        }
        sheet.blocks.push(Block::Table { style: TableStyle::List, header, rows });
        if !polynomials.is_empty() {
            sheet.say(match self.proof {
                Proof::Exact => t!("points.polynomials", digits = self.digits),
                Proof::Modular => t!("points.polynomials-modular", digits = self.digits),
            });
            let rational = Scope::new(&Field::RATIONALS, Order::LEX, scope.names.to_vec());
            sheet.formulas(
                polynomials
                    .iter()
                    .zip(1..)
                    .map(|((v, p), k): (_, usize)| m!("@p_{#} = #", k, rational.univariate(p, *v))),
            );
        }
    }

    /// Registers the lesson that puts a point into the equations.
    pub fn link(&self, position: usize, sheet: &mut Sheet) -> usize {
        let solutions = self.clone();
        sheet.link(t!("open.substitution", point = point_name(position)), move |_| {
            Ok(solutions.substitution(position).resting_on(solutions.proof))
        })
    }

    fn substitution(&self, position: usize) -> Lesson {
        LessonBuilder::new(self.clone()).end(
            t!("open.substitution", point = point_name(position)),
            move |solutions, sheet| {
                let (scope, point) = (&solutions.scope, &solutions.points[position]);
                sheet.formula(Shown::point(point).named(point_name(position)));
                let is_exact = |f: &Named| {
                    let value = Substitution::new(&f.value, &|v| &point.coordinates[v]).evaluate();
                    matches!(value, Evaluation::Decided(Number::Exact(_)))
                };
                let are_exact = solutions.equations.iter().all(is_exact);
                sheet.say(if are_exact { t!("points.substitute") } else { t!("points.substitute-rounded") });
                for f in solutions.equations.iter() {
                    write_substitution(scope, f, point, position, &Number::Exact(scope.ring.field.zero()), sheet);
                }
            },
        )
    }
}
