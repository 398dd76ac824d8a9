//! Solving a system: the part that the three methods share.

mod back_substitution;
mod candidates;
mod components;
mod denominators;
mod eigenvalues;
mod eigenvectors;
mod gauss;
mod general;
mod multiplicities;
mod not_finite;
mod options;
mod questions;
mod result;
mod roots;
mod suggestion;

use std::rc::Rc;

use algebra::solve::{Evaluation, Point, Structure, Substitution, points};
use algebra::{Budget, Checked, Halt, IS_FULL, Limit, Monomial, Polynomial};
use notation::Note;
use notation::limits::MAX_DEGREE;

pub use self::components::{Components, component_name};
use self::denominators::Cleared;
use self::gauss::is_linear;
pub use self::general::General;
use self::options::Method;
pub use self::options::System;
use self::options::{FIELD_EQUATIONS, METHOD};
use self::result::Solution;
pub use self::result::{Component, Coordinate, SolveResult};
pub use self::suggestion::suggesting;
use super::Task;
use crate::request::Problem;
use crate::request::options::{DIGITS, MONOMIALS};
use crate::request::refusal::Attempt;
use crate::topics::algebra::Algebra;
use crate::topics::basis::Basis;
use crate::topics::named;
use crate::topics::numbers::Shown;
use crate::topics::pictures::{self, Labels, Variety};
use crate::topics::points::{Solutions, point_name};
use crate::writing::lesson::{LessonBuilder, Step, TaskOutput};
use crate::writing::math::Math;
use crate::writing::scope::Scope;
use crate::writing::sheet::Sheet;

pub const TASK: Task =
    Task { shape: options::shape, options: &[METHOD, DIGITS, MONOMIALS, FIELD_EQUATIONS], has_proof: true };

/// A separating form, and what it is called.
#[derive(Clone)]
struct Form {
    value: Polynomial,
    letter: Math,
}

/// A system with finitely many solutions, and at least one.
struct Solved {
    basis: Basis,
    algebra: Algebra,
    structure: Structure,
    solutions: Solutions,
    variety: Variety,
}

pub fn run(problem: &Problem, budget: &Budget) -> Attempt<TaskOutput<SolveResult>> {
    let Finished { output, found } = lesson(&System::read(problem)?, budget)?;
    suggesting(output, &found, problem, "solve", |_, equations, _| equations.to_vec())
}

/// The lesson, and what it found, for a task that goes on from there.
pub(super) struct Finished {
    pub output: TaskOutput<SolveResult>,
    pub found: Found,
}

pub(super) enum Found {
    Points(Solutions),
    /// One linear space, with this basis.
    Linear(Vec<Polynomial>),
    Components(Rc<Components>),
    General(Rc<General>),
}

pub(super) fn lesson(system: &System, budget: &Budget) -> Attempt<Finished> {
    let parameters = system.scope.ring.field.parameters();
    if !IS_FULL || (parameters.is_none() && system.poles.is_empty()) {
        return with_numbers(system, budget);
    }
    if !system.scope.ring.field.is_perfect() {
        return Err(Halt::Limit(Limit::ImperfectField).into());
    }
    if parameters.is_some_and(|own| own.has_roots()) {
        return roots::lesson(system, budget);
    }
    if system.poles.is_empty() {
        return general::lesson(system, system, budget);
    }
    let cleared = Rc::new(Cleared::new(system, budget)?);
    let rest = cleared.system(system);
    let finished =
        if parameters.is_some() { general::lesson(&rest, system, budget)? } else { with_numbers(&rest, budget)? };
    Ok(cleared.around(finished))
}

/// Polynomials with no parameter.
fn with_numbers(system: &System, budget: &Budget) -> Attempt<Finished> {
    let scope = system.scope;
    let added = if system.field_equations { field_equations(scope)? } else { Vec::new() };
    let generators = [system.equations, &added].concat();
    let basis = Basis::new(scope, &generators, &system.options, budget)?.with_letters(system.letters);
    let opening = opening(&basis, added, system.method);
    let listing = |points: Checked<Vec<_>>| Solutions {
        scope: scope.clone(),
        equations: named(system.letters.generator, system.equations).into(),
        points: points.value.into(),
        proof: points.proof,
        digits: system.digits,
    };
    let variety = Variety::new(scope, system.equations).in_this_engine()?;
    let free = basis.staircase().independent_variables(budget)?;
    if let Some(free) = free.filter(|free| !free.is_empty()) {
        if let Some(chosen) = &system.monomials {
            return Err(Note::at("unsupported.infinite-monomials", chosen.place).into());
        }
        return Ok(not_finite::infinitely_many(opening, basis, system, free, variety, budget)?);
    }
    let algebra = Algebra::new(&basis, system.monomials.as_ref())?;
    if basis.is_unit() {
        let none = listing(Checked { value: Vec::new(), proof: basis.proof() });
        return Ok(Finished {
            output: not_finite::none(opening, basis, generators, variety),
            found: Found::Points(none),
        });
    }
    let structure = Structure::new(algebra.basis.quotient.clone(), budget)?;
    let solutions = listing(points(&structure, system.digits, budget)?);
    let mut proof = solutions.proof;
    let mut builder = LessonBuilder::new(Solved { basis, algebra, structure, solutions: solutions.clone(), variety });
    builder.extend(opening);
    builder.step(t!("solve.title.count"), |solved, sheet| {
        solved.basis.define_algebra(sheet);
        solved.basis.write_finiteness(sheet);
        solved.algebra.write_standard_monomials(sheet);
        sheet.say(t!("solve.count", count = solved.algebra.dimension()));
        solved.algebra.open_table(sheet);
    });
    let mut form = builder.structure.separating.clone().map(|value| Form { value, letter: system.form_letter.clone() });
    match system.method {
        Method::Eigenvectors => {
            let search = eigenvectors::Search::new(&builder.structure, system, budget)?;
            form = search.form.clone();
            builder.extend(eigenvectors::steps(builder.record(), search));
        }
        Method::Eigenvalues => builder.extend(eigenvalues::steps(builder.record(), budget)?),
        Method::Elimination => {
            let steps = back_substitution::steps(builder.record(), &generators, &system.options, budget)?;
            proof = proof.and(steps.proof);
            builder.extend(steps.value);
        }
    }
    let drawn = form.clone().filter(|_| system.draws_eigenvalues);
    if builder.structure.radical.is_some() {
        builder.extend(multiplicities::steps(builder.record(), form));
    }
    let conclusion = move |solved: &Solved, sheet: &mut Sheet| {
        solved.conclusion(sheet);
        if let Some(form) = drawn.as_ref().filter(|_| IS_FULL && !solved.is_finite_field()) {
            solved.draw_eigenvalues(form, sheet);
        }
    };
    Ok(Finished { output: builder.conclude(proof, conclusion, Solved::result), found: Found::Points(solutions) })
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
fn opening(basis: &Basis, field_equations: Vec<Polynomial>, method: Method) -> Vec<Step> {
    let mut builder = LessonBuilder::new(basis.clone());
    if !field_equations.is_empty() {
        builder.step(t!("solve.title.field-equations"), move |basis, sheet| {
            sheet.say(t!("solve.field-equations", field = basis.scope.field()));
            let generators = basis.generators();
            let added = &generators[generators.len() - field_equations.len()..];
            sheet.formulas(added.iter().map(|f| m!("# = # = 0", &f.name, basis.scope.poly(&f.value))));
        });
    }
    builder.step(t!("title.basis"), move |basis, sheet| {
        sheet.say(t!("solve.plan", ideal = basis.ideal(m!("@I"))));
        basis.write(sheet);
        // A linear system with no solution has no later step for its row operations.
        if basis.is_unit() && is_linear(&basis.equations()) {
            match method {
                Method::Elimination => gauss::write(basis, sheet),
                _ => gauss::point_to(basis, sheet),
            }
        }
    });
    builder.into_steps()
}

impl Solved {
    fn scope(&self) -> &Scope {
        &self.basis.scope
    }

    fn is_finite_field(&self) -> bool {
        self.scope().ring.field.is_finite()
    }

    fn points(&self) -> &[Point] {
        &self.solutions.points
    }

    /// How many distinct solutions there are over the algebraic closure.
    fn distinct(&self) -> usize {
        self.structure.reduced.dimension()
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
        sheet.sum_up(
            self.points().iter().enumerate().map(|(k, point)| Shown::point(point).named(point_name(k)).whole()),
        );
        if count > distinct {
            sheet.offer("radical", t!("offer.radical"));
        }
        if listed > 0 {
            self.solutions.write_table(sheet);
        }
        self.variety.draw(self.points(), None, sheet);
    }

    fn draw_eigenvalues(&self, form: &Form, sheet: &mut Sheet) {
        let value = |point: &Point| match Substitution::new(&form.value, &|v| &point.coordinates[v]).evaluate() {
            Evaluation::Decided(number) => number.ball(),
            Evaluation::Undecided(ball) => ball,
        };
        pictures::eigenvalues(&self.points().iter().map(value).collect::<Vec<_>>(), Labels::Solutions(None), sheet);
        sheet.note(t!("solve.drawn-eigenvalues", f = self.scope().poly(&form.value)));
    }

    fn result(&self) -> SolveResult {
        SolveResult {
            dimension: 0,
            count: Some(self.structure.quotient.dimension()),
            distinct: Some(self.distinct()),
            outside: self.is_finite_field().then(|| self.distinct() - self.points().len()),
            solutions: Some(self.points().iter().map(|point| Solution::new(point, self.solutions.digits)).collect()),
            ..SolveResult::default()
        }
    }
}
