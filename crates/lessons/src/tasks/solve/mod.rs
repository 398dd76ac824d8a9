//! Solving a system: the part that the three methods share.

mod back_substitution;
mod candidates;
mod eigenvalues;
mod eigenvectors;
mod not_finite;

use algebra::groebner::Options;
use algebra::solve::{Point, Structure, points};
use algebra::{Budget, Monomial, Polynomial};
use notation::Note;
use notation::limits::MAX_DEGREE;

use crate::lesson::{Step, Story, Taught};
use crate::parts::basis::Basis;
use crate::parts::matrix::{Multiplication, eigenvalue_line, write_factored};
use crate::parts::pictures::Variety;
use crate::parts::points::{Shown, Solutions, point_name};
use crate::problem::choose;
use crate::refusal::Attempt;
use crate::request::is_set;
use crate::scope::Scope;
use crate::sheet::Sheet;
use crate::{Outcome, Problem, Solution};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Method {
    Eigenvectors,
    Eigenvalues,
    Elimination,
}

pub(super) struct System<'a> {
    pub scope: &'a Scope,
    pub equations: &'a [Polynomial],
    pub method: Method,
    /// The user's own form, for the eigenvector method.
    pub form: Option<&'a Polynomial>,
    pub field_equations: bool,
    pub digits: usize,
    pub options: Options,
}

/// A system with finitely many solutions, and at least one.
struct Solved {
    basis: Basis,
    structure: Structure,
    solutions: Solutions,
    variety: Variety,
}

pub fn teach(problem: &Problem, budget: &Budget) -> Attempt<Taught> {
    let method = choose("method", &problem.request.method, &["eigenvectors", "eigenvalues", "elimination"])?;
    let system = System {
        scope: &problem.scope,
        equations: &problem.input,
        method: [Method::Eigenvectors, Method::Eigenvalues, Method::Elimination][method],
        form: problem.poly.as_ref(),
        field_equations: is_set(&problem.request.field_equations),
        digits: problem.digits()?,
        options: problem.buchberger_options()?,
    };
    Ok(lesson(&system, budget)?.0)
}

/// Also returns the solutions, unless there are infinitely many.
pub(super) fn lesson(system: &System, budget: &Budget) -> Attempt<(Taught, Option<Solutions>)> {
    let scope = system.scope;
    let added = if system.field_equations { field_equations(scope)? } else { Vec::new() };
    let generators = [system.equations, &added].concat();
    let basis = Basis::new(scope, &generators, &system.options, budget)?;
    let opening = opening(&basis, added);
    let listing = |points: Vec<_>| Solutions {
        scope: scope.clone(),
        equations: system.equations.into(),
        points: points.into(),
        digits: system.digits,
    };
    let variety = Variety::new(scope, system.equations);
    match basis.staircase().independent_variables(budget)? {
        None => return Ok((not_finite::none(opening, basis, generators, variety), Some(listing(Vec::new())))),
        Some(free) if !free.is_empty() => {
            return Ok((not_finite::infinitely_many(opening, basis, system, free, variety, budget)?, None));
        }
        Some(_) => {}
    }
    let structure = Structure::new(basis.quotient()?, budget)?;
    let solutions = listing(points(&structure, system.digits, budget)?);
    let mut story = Story::new(Solved { basis, structure, solutions: solutions.clone(), variety });
    story.extend(opening);
    story.step(t!("solve.title.count"), |solved, sheet| {
        solved.basis.write_finiteness(sheet);
        solved.basis.write_standard_monomials(&solved.structure.quotient, sheet);
        sheet.say(t!("solve.count", count = solved.structure.quotient.dimension()));
    });
    story.extend(match system.method {
        Method::Eigenvectors => eigenvectors::steps(story.record(), system.form, budget)?,
        Method::Eigenvalues => eigenvalues::steps(story.record(), &generators, budget)?,
        Method::Elimination => back_substitution::steps(story.record(), &generators, &system.options, budget)?,
    });
    if story.structure.radical.is_some() && system.method != Method::Eigenvectors {
        story.step(t!("solve.title.multiplicities"), |solved, sheet| {
            solved.write_multiplicities(solved.structure.separating.as_ref(), sheet)
        });
    }
    Ok((story.conclude(Solved::conclusion, Solved::outcome), Some(solutions)))
}

/// x^q − x for each variable.
fn field_equations(scope: &Scope) -> Attempt<Vec<Polynomial>> {
    let size = scope.ring.field.size().ok_or(Note::new("unsupported.field-equations"))?;
    if size > MAX_DEGREE as u64 {
        return Err(Note::new("limit.degree").with("limit", MAX_DEGREE).into());
    }
    let count = scope.names.len();
    Ok((0..count)
        .map(|v| &scope.ring.monomial(Monomial::power(v, size as u32, count)) - &scope.ring.variable(v))
        .collect())
}

/// The steps up to the reduced basis.
fn opening(basis: &Basis, field_equations: Vec<Polynomial>) -> Vec<Step> {
    let mut story = Story::new(basis.clone());
    if !field_equations.is_empty() {
        story.step(t!("solve.title.field-equations"), move |basis, sheet| {
            sheet.say(t!("solve.field-equations", field = basis.scope.field()));
            sheet.formulas(field_equations.iter().map(|f| m!("# = 0", basis.scope.poly(f))));
        });
    }
    story.step(t!("title.basis"), |basis, sheet| {
        sheet.say(t!("solve.plan"));
        basis.write(sheet);
    });
    story.into_steps()
}

impl Solved {
    fn scope(&self) -> &Scope {
        &self.basis.scope
    }

    fn is_finite_field(&self) -> bool {
        self.scope().ring.field.characteristic() > 0
    }

    fn points(&self) -> &[Point] {
        &self.solutions.points
    }

    /// How many distinct solutions there are over the algebraic closure.
    fn distinct(&self) -> usize {
        self.structure.reduced.dimension()
    }

    /// From the characteristic polynomial of a separating form, on the whole algebra.
    fn write_multiplicities(&self, form: Option<&Polynomial>, sheet: &mut Sheet) {
        let (scope, count) = (self.scope(), self.structure.quotient.dimension());
        let Some(form) = form else {
            return sheet.say(t!("solve.multiplicities-local", count, distinct = self.distinct()));
        };
        sheet.say(t!("solve.multiplicities", count, distinct = self.distinct(), f = scope.poly(form)));
        let computed = sheet.attempt(|budget| {
            let matrix = Multiplication::new(scope, &self.structure.quotient, form, budget)?;
            Ok((matrix.operator.characteristic_polynomial(budget)?, matrix))
        });
        if let Some((characteristic, matrix)) = computed {
            let line = eigenvalue_line(scope);
            write_factored(
                &line,
                m!(r"\det(#\,\mathrm{Id} - #)", line.variable(0), matrix.name()),
                &characteristic,
                0,
                sheet,
            );
            matrix.open(sheet);
        }
        let row = |(position, point): (usize, &Point)| {
            let value = Shown::evaluation(&point.evaluate(form)).alone();
            vec![
                sheet.cell(Shown::point(point).named(point_name(position))),
                sheet.cell(value),
                sheet.cell(point.multiplicity),
            ]
        };
        let header =
            vec![sheet.words(t!("points.point")), sheet.cell(scope.poly(form)), sheet.words(t!("points.multiplicity"))];
        sheet.table(header, self.points().iter().enumerate().map(row).collect());
    }

    fn conclusion(&self, sheet: &mut Sheet) {
        let (count, distinct, listed) = (self.structure.quotient.dimension(), self.distinct(), self.points().len());
        let real = self.points().iter().filter(|point| point.is_real()).count();
        let total =
            if count == distinct { t!("solve.total", count) } else { t!("solve.total-multiple", count, distinct) };
        sheet.say(match (self.is_finite_field(), distinct - listed) {
            (true, 0) => t!("solve.answer.in-field", total, field = self.scope().field()),
            (true, outside) => t!("solve.answer.extensions", total, listed, outside, field = self.scope().field()),
            _ if real == distinct => t!("solve.answer.all-real", total, real),
            _ if real == 0 => t!("solve.answer.none-real", total, distinct),
            _ => t!("solve.answer.some-real", total, real),
        });
        if listed > 0 {
            self.solutions.write_table(sheet);
        }
        self.variety.draw(self.points(), None, sheet);
    }

    fn outcome(&self) -> Outcome {
        Outcome {
            dimension: Some(0),
            count: Some(self.structure.quotient.dimension()),
            distinct: Some(self.distinct()),
            outside: self.is_finite_field().then(|| self.distinct() - self.points().len()),
            solutions: Some(self.points().iter().map(|point| Solution::new(point, self.solutions.digits)).collect()),
            ..Outcome::default()
        }
    }
}
