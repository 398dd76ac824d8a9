//! The radical. With finitely many solutions, it comes from one polynomial in each variable.

mod infinite;

use algebra::Budget;
use algebra::solve::{Eliminant, Radical};

use super::Task;
use crate::request::refusal::Attempt;
use crate::request::{Problem, Shape};
use crate::topics::Letters;
use crate::topics::algebra::Algebra;
use crate::topics::basis::Basis;
use crate::topics::matrices::{Indeterminate, LARGEST_WORKED, Multiplication};
use crate::writing::lesson::{LessonBuilder, TaskOutput};
use crate::writing::sheet::{Sheet, attempt};
use crate::writing::view::shared;

pub const TASK: Task = Task { shape: |_| Shape::SYSTEM, options: &[], has_proof: true };

shared! {
    pub struct RadicalResult {
        pub basis: Vec<String>,
        /// Whether the ideal was radical.
        pub radical: bool,
    }
}

struct Found {
    ideal: Basis,
    radical: Radical,
    /// The basis of the radical, if that is larger.
    larger: Option<Basis>,
}

pub fn run(problem: &Problem, budget: &Budget) -> Attempt<TaskOutput<RadicalResult>> {
    problem.require_perfect_field()?;
    let options = problem.buchberger_options()?;
    let ideal = Basis::new(&problem.scope, &problem.input, &options, budget)?;
    if ideal.staircase().unbounded_variable().is_some() {
        return Ok(infinite::lesson(ideal, budget)?);
    }
    let algebra = Algebra::new(&ideal, None)?;
    let quotient = algebra.basis.quotient.clone();
    let radical = Radical::new(&quotient, budget)?;
    let larger = (!radical.added.is_empty())
        .then(|| Basis::new(&problem.scope, &radical.generators(&quotient), &options, budget))
        .transpose()?
        .map(|larger| larger.with_letters(Letters::PRIMED));
    let mut builder = LessonBuilder::new(Found { ideal, radical, larger });
    builder.step(t!("title.basis"), |found, sheet| {
        sheet.say(t!("radical.plan", ideal = found.ideal.ideal(m!("@I"))));
        found.ideal.write(sheet);
    });
    if !builder.ideal.is_unit() {
        builder.step(t!("title.finiteness"), |found, sheet| {
            found.ideal.define_algebra(sheet);
            found.ideal.write_finiteness(sheet);
        });
        builder.step(t!("radical.title.eliminants"), move |found, sheet| {
            write_eliminants(&algebra, &found.radical, sheet);
            write_added(&algebra, &found.radical, sheet);
        });
    }
    if let Some(larger) = builder.larger.clone() {
        builder.step(t!("title.radical"), move |_, sheet| larger.write(sheet));
    }
    let proof = builder.radical.proof.and(builder.basis().proof());
    Ok(builder.conclude(
        proof,
        |found, sheet| {
            sheet.say(if found.larger.is_some() { t!("radical.no") } else { t!("radical.yes") });
            sheet.formula(m!(r"\sqrt{@I} = #", found.ideal.scope.ideal(found.basis().reduced())));
        },
        |found| RadicalResult {
            basis: found.ideal.scope.strings(found.basis().reduced()),
            radical: found.larger.is_none(),
        },
    ))
}

impl Found {
    fn basis(&self) -> &Basis {
        self.larger.as_ref().unwrap_or(&self.ideal)
    }
}

/// Each variable's minimal polynomial, with its powers behind a link.
pub(super) fn write_eliminants(algebra: &Algebra, radical: &Radical, sheet: &mut Sheet) {
    sheet.say(t!("radical.eliminants", minimal = m!("@mu")));
    for (variable, eliminant) in radical.eliminants.iter().enumerate() {
        let x = Indeterminate::variable(&algebra.scope, variable);
        x.write_factored(m!("@mu_{#}", x.name()), &eliminant.minimal, sheet);
        if algebra.dimension() <= LARGEST_WORKED
            && let Some(matrix) = attempt(|budget| Multiplication::by_variable(algebra, variable, budget))
        {
            matrix.open_powers(&x, sheet);
        }
        x.open_factoring(&eliminant.minimal, true, sheet);
    }
}

/// The square-free parts that are added.
pub(super) fn write_added(algebra: &Algebra, radical: &Radical, sheet: &mut Sheet) {
    sheet.say(if radical.added.is_empty() {
        t!("radical.nothing-added")
    } else {
        t!("radical.added", count = radical.added.len())
    });
    for (variable, Eliminant { minimal, square_free }) in radical.eliminants.iter().enumerate() {
        if minimal != square_free {
            let x = Indeterminate::variable(&algebra.scope, variable);
            x.write_factored(x.poly(square_free), square_free, sheet);
        }
    }
}
