//! Solving by the eigenvalues of each variable's matrix.

use std::rc::Rc;

use algebra::solve::{Evaluation, Sieve, Value, by_eigenvalues};
use algebra::{Budget, Computed, Polynomial, Univariate};

use super::Solved;
use super::candidates::write_tree;
use crate::lesson::{Step, Story};
use crate::math::Math;
use crate::parts::matrix::{Multiplication, write_factored};
use crate::parts::points::Shown;
use crate::parts::{Named, named, pictures};
use crate::sheet::Sheet;

struct Method {
    solved: Rc<Solved>,
    equations: Vec<Named>,
    matrices: Vec<Multiplication>,
    minimal: Vec<Univariate>,
    eigenvalues: Vec<Vec<Rc<Value>>>,
    sieve: Option<Sieve>,
}

pub(super) fn steps(solved: Rc<Solved>, equations: &[Polynomial], budget: &Budget) -> Computed<Vec<Step>> {
    let scope = solved.scope().clone();
    let matrix =
        |variable| Multiplication::new(&scope, &solved.structure.quotient, &scope.ring.variable(variable), budget);
    let matrices = (0..scope.names.len()).map(matrix).collect::<Computed<Vec<_>>>()?;
    let minimal =
        matrices.iter().map(|matrix| matrix.operator.minimal_polynomial(budget)).collect::<Computed<Vec<_>>>()?;
    let (eigenvalues, sieve) = by_eigenvalues(&minimal, equations, solved.points().len(), budget)?;
    let mut story =
        Story::new(Method { solved, equations: named("@f_{#}", equations), matrices, minimal, eigenvalues, sieve });
    for variable in 0..scope.names.len() {
        let name = story.matrices[variable].name();
        story.step(t!("matrix.title", name), move |method, sheet| method.matrix(variable, sheet));
        story.step(t!("solve.title.values", variable = scope.variable(variable)), move |method, sheet| {
            method.values(variable, sheet)
        });
    }
    if scope.names.len() > 1 {
        story.step(t!("solve.title.combinations"), Method::combinations);
    }
    Ok(story.into_steps())
}

impl Method {
    fn matrix(&self, variable: usize, sheet: &mut Sheet) {
        let (scope, matrix) = (self.solved.scope(), &self.matrices[variable]);
        sheet.say(t!("quotient.matrix", f = scope.variable(variable), name = matrix.name()));
        matrix.write(sheet);
        matrix.open(sheet);
        if scope.names.len() == 1 {
            sheet.say(t!("solve.companion", polynomial = scope.univariate(&self.minimal[0], 0)));
        }
    }

    fn values(&self, variable: usize, sheet: &mut Sheet) {
        let (scope, values) = (self.solved.scope(), &self.eigenvalues[variable]);
        let (x, name) = (scope.variable(variable), self.matrices[variable].name());
        sheet.say(t!("solve.eliminant", name, ideal = m!(r"@I \cap #[#]", scope.field(), &x), variable = x.clone()));
        write_factored(scope, m!(r"\mu_{#}", &x), &self.minimal[variable], variable, sheet);
        if self.solved.is_finite_field() {
            sheet.say(t!("solve.roots-in-field", field = scope.field(), count = values.len()));
        } else {
            let balls: Vec<Evaluation> =
                values.iter().flat_map(|value| value.ball.clone()).map(Evaluation::Within).collect();
            pictures::eigenvalues(&balls, pictures::Labels::None, sheet);
        }
        if !values.is_empty() {
            sheet.formula(m!(r"# \in \{#\}", x, Math::list(values.iter().map(|value| Shown::value(value).alone()))));
        }
    }

    fn combinations(&self, sheet: &mut Sheet) {
        let Some(sieve) = &self.sieve else { return sheet.say(t!("solve.too-many-combinations")) };
        let candidates: usize = self.eigenvalues.iter().map(Vec::len).product();
        if candidates == 0 {
            return sheet.say(t!("solve.no-combinations", field = self.solved.scope().field()));
        }
        sheet.say(t!("solve.combinations", candidates, count = sieve.solutions().len()));
        write_tree(self.solved.scope(), &sieve.branches, &self.equations, usize::MAX, sheet);
        self.solved.variety.draw(self.solved.points(), None, sheet);
    }
}
