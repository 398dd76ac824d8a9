//! The elimination ideal.

use algebra::Budget;
use algebra::components::Ideals;
use algebra::extension::{Exception, Extension, extensions};

use super::Task;
use crate::request::options::DROP;
use crate::request::refusal::Attempt;
use crate::request::{Problem, Shape};
use crate::topics::elimination::{Eliminated, Extended};
use crate::writing::lesson::{LessonBuilder, TaskOutput};
use crate::writing::math::Math;
use crate::writing::scope::Scope;
use crate::writing::sheet::{Sheet, attempt};
use crate::writing::view::shared;

pub const TASK: Task = Task {
    shape: |request| Shape { dropped: Some(request.text(&DROP).into()), ..Shape::LEX_SYSTEM },
    options: &[DROP],
    has_proof: true,
};

shared! {
    pub struct EliminateResult {
        pub basis: Vec<String>,
    }
}

pub fn run(problem: &Problem, budget: &Budget) -> Attempt<TaskOutput<EliminateResult>> {
    let (extended, generators) = Extended::dropping(problem);
    let mut builder =
        LessonBuilder::new(extended.eliminate_in_any_order(generators, &problem.buchberger_options()?, budget)?);
    builder.step(t!("title.elimination-order"), |eliminated, sheet| {
        sheet.say(t!("eliminate.plan", ideal = eliminated.basis.ideal(m!("@I")), extra = eliminated.extended.extra()));
        eliminated.write_order(sheet);
    });
    builder.step(t!("title.basis"), |eliminated, sheet| {
        eliminated.basis.write_with(&|sheet| eliminated.list(sheet), sheet)
    });
    builder.step(t!("title.survivors"), Eliminated::write_elimination_ideal);
    let proof = builder.proof();
    Ok(builder.conclude(
        proof,
        |eliminated, sheet| {
            let kept = &eliminated.extended.kept;
            sheet.formula(m!(r"@I \cap # = #", kept.polynomial_ring(), kept.ideal(&eliminated.elimination_ideal)));
            write_extensions(eliminated, sheet);
        },
        |eliminated| EliminateResult { basis: eliminated.extended.kept.strings(&eliminated.elimination_ideal) },
    ))
}

/// Which of the partial solutions come from a solution, with the theorem's use behind a link.
fn write_extensions(eliminated: &Eliminated, sheet: &mut Sheet) {
    if eliminated.basis.is_unit() {
        return sheet.say(t!("extension.empty"));
    }
    let (scope, dropped) =
        (eliminated.extended.scope.graded(), (0..eliminated.extended.rings.count).collect::<Vec<_>>());
    let found = attempt(|budget| extensions(&Ideals::new(&scope.ring, budget), eliminated.basis.reduced(), &dropped));
    let Some(found) = found else { return sheet.note(t!("eliminate.closure")) };
    write_verdict(&scope, &found, sheet);
    let link = sheet.link(t!("open.extension"), move |_| {
        let mut builder = LessonBuilder::new((scope.clone(), found.clone()));
        for (index, extension) in found.iter().enumerate() {
            let title = t!("extension.title.variable", x = scope.variable(extension.variable));
            builder.step(title, move |(scope, found), sheet| write_theorem(scope, &found[index], sheet));
        }
        Ok(builder.end(t!("title.answer"), |(scope, found), sheet| write_verdict(scope, found, sheet)))
    });
    sheet.button(link, true);
}

fn write_verdict(scope: &Scope, found: &[Extension], sheet: &mut Sheet) {
    if found.iter().all(|extension| extension.exceptions.is_empty()) {
        return sheet.say(t!("extension.all"));
    }
    sheet.say(t!("extension.most"));
    for extension in found {
        write_exceptions(scope, extension, sheet);
    }
}

fn write_exceptions(scope: &Scope, extension: &Extension, sheet: &mut Sheet) {
    for Exception { prime, extending, is_finite } in &extension.exceptions {
        let (x, place) = (scope.variable(extension.variable), scope.equations(prime.basis()));
        sheet.say(match extending {
            _ if extending.is_unit() => t!("extension.none", place, x),
            _ if extending != prime => t!("extension.some", place, x, only = scope.equations(extending.basis())),
            _ if *is_finite => t!("extension.anyway", place, x),
            _ => t!("extension.generally", place, x),
        });
    }
}

fn write_theorem(scope: &Scope, extension: &Extension, sheet: &mut Sheet) {
    let x = scope.variable(extension.variable);
    if extension.leading.is_empty() {
        return sheet.say(t!("extension.free", x));
    }
    sheet.say(t!("extension.theorem", x));
    sheet.formulas(extension.leading.iter().map(|(g, _)| scope.in_powers(g, extension.variable)));
    let leading = Math::list(extension.leading.iter().map(|(_, c)| scope.poly(c)));
    sheet.say(if extension.exceptions.is_empty() {
        t!("extension.never", leading)
    } else {
        t!("extension.sometimes", leading)
    });
    write_exceptions(scope, extension, sheet);
}
