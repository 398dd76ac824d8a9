//! The equations of a polynomial or rational parametrisation.

use algebra::Budget;

use super::Task;
use crate::request::refusal::Attempt;
use crate::request::{Input, Problem, Shape};
use crate::topics::elimination::{Eliminated, Extended};
use crate::topics::pictures::Variety;
use crate::writing::lesson::{LessonBuilder, TaskOutput};
use crate::writing::scope::Scope;
use crate::writing::view::shared;

pub const TASK: Task =
    Task { shape: |_| Shape { input: Input::Map, ..Shape::LEX_SYSTEM }, options: &[], has_proof: true };

shared! {
    pub struct ImplicitizeResult {
        pub basis: Vec<String>,
    }
}

pub fn run(problem: &Problem, budget: &Budget) -> Attempt<TaskOutput<ImplicitizeResult>> {
    let (parameters, kept) = (&problem.scope, &problem.kept);
    let is_rational = problem.denominators.iter().any(|denominator| denominator.as_constant().is_none());
    let everything = Scope::new(&kept.ring.field, algebra::Order::LEX, [&*parameters.names, &kept.names].concat());
    let helpers = everything.helper_names(&["w", "s", "h"], is_rational.into());
    let extended = Extended::new(kept, [&helpers, &*parameters.names].concat());
    let graph = extended.rings.graph(&problem.map(), budget)?;
    let mut builder =
        LessonBuilder::new(extended.eliminate_in_any_order(graph, &problem.buchberger_options()?, budget)?);
    let variety = Variety::new(kept, &builder.elimination_ideal);
    builder.step(t!("implicitize.title.graph"), move |eliminated, sheet| {
        sheet.say(t!("implicitize.graph"));
        if is_rational {
            sheet.say(t!("implicitize.denominators", helper = eliminated.extended.scope.variable(0)));
        }
        eliminated.write_generators(sheet);
    });
    builder.step(t!("title.basis"), Eliminated::write_basis);
    builder.step(t!("title.survivors"), Eliminated::write_elimination_ideal);
    let proof = builder.proof();
    Ok(builder.conclude(
        proof,
        move |eliminated, sheet| {
            let kept = &eliminated.extended.kept;
            if eliminated.elimination_ideal.is_empty() {
                return sheet.say(t!("implicitize.independent", variables = kept.variables(0..kept.names.len())));
            }
            let equations = eliminated.elimination_ideal.iter().map(|g| m!("# = 0", kept.poly(g)));
            sheet.sum_up(equations.clone());
            sheet.say(t!("implicitize.answer"));
            sheet.formulas(equations);
            sheet.note(t!("implicitize.closure"));
            variety.draw(&[], None, sheet);
        },
        |eliminated| ImplicitizeResult { basis: eliminated.extended.kept.strings(&eliminated.elimination_ideal) },
    ))
}
