//! Solving by the left eigenvectors of one multiplication matrix.

use std::rc::Rc;

use algebra::division::remainder;
use algebra::solve::Evaluation;
use algebra::{Budget, Computed, Polynomial};

use super::{Eigenvalues, Solved};
use crate::lesson::{Step, Story};
use crate::math::Math;
use crate::parts::basis::Basis;
use crate::parts::matrix::{LARGEST_SHOWN, Multiplication, eigenvalue_line, write_factored};
use crate::parts::pictures;
use crate::parts::points::{Shown, digits_at, digits_lost, point_name, substituted};
use crate::sheet::Sheet;
use crate::tasks::radical::write_eliminants;
use crate::view::{Block, Row, TableStyle};

/// After this many, the forms that fail are only listed.
const FAILURES_EXPLAINED: usize = 2;

struct Method {
    solved: Rc<Solved>,
    form: Option<Polynomial>,
    eigenvalues: Eigenvalues,
}

pub(super) fn steps(solved: Rc<Solved>, own_form: Option<&Polynomial>, budget: &Budget) -> Computed<Vec<Step>> {
    let structure = &solved.structure;
    let (mut form, mut rejected) = (structure.separating.clone(), structure.rejected.clone());
    if let Some(own) = own_form {
        if structure.reduced.multiplication(own, budget)?.minimal_polynomial(budget)?.degree() == solved.distinct() {
            (form, rejected) = (Some(own.clone()), Vec::new());
        } else {
            rejected.retain(|other| other != own);
            rejected.insert(0, own.clone());
        }
    }
    let eigenvalues = form.as_ref().map(|form| solved.eigenvalues(form, budget)).transpose()?.unwrap_or_default();
    let mut story = Story::new(Method { solved: solved.clone(), form, eigenvalues });
    if structure.radical.is_some() {
        story.step(t!("title.radical"), Method::radical);
    }
    let others = rejected.split_off(rejected.len().min(FAILURES_EXPLAINED));
    for failed in rejected {
        story.step(t!("solve.title.fails", f = solved.scope().poly(&failed)), move |method, sheet| {
            method.failure(&failed, sheet)
        });
    }
    if story.form.is_some() {
        story.step(t!("solve.title.separating"), move |method, sheet| method.separating(&others, sheet));
        story.step(t!("solve.title.eigenvalues"), Method::spectrum);
    } else {
        story.step(t!("solve.title.split"), |method, sheet| {
            sheet.say(t!("solve.split", field = method.solved.scope().field()))
        });
    }
    for position in 0..solved.points().len() {
        story.step(t!("solve.title.point", point = point_name(position)), move |method, sheet| {
            method.point(position, sheet)
        });
    }
    if structure.radical.is_some() {
        story.step(t!("solve.title.multiplicities"), |method, sheet| {
            method.solved.write_multiplicities(method.form.as_ref(), &method.eigenvalues, sheet)
        });
    }
    Ok(story.into_steps())
}

impl Method {
    /// A form's matrix on the quotient by the radical, if that is quick to find.
    fn matrix(&self, form: &Polynomial, sheet: &Sheet) -> Option<Multiplication> {
        sheet.attempt(|budget| Multiplication::new(self.solved.scope(), &self.solved.structure.reduced, form, budget))
    }

    fn radical(&self, sheet: &mut Sheet) {
        let (solved, structure) = (&self.solved, &self.solved.structure);
        let Some(radical) = &structure.radical else { return };
        write_eliminants(solved.scope(), radical, sheet);
        sheet.say(t!("solve.radical-basis"));
        sheet.formulas(
            structure
                .reduced
                .basis()
                .iter()
                .zip(1..)
                .map(|(g, k): (_, usize)| m!("@g_{#} = #", k, solved.scope().poly(g))),
        );
        let (scope, generators) = (solved.scope().clone(), radical.generators(&structure.quotient));
        let options = solved.basis.record.options.clone();
        sheet.open_essential(t!("open.buchberger"), move |budget| {
            Ok(Basis::new(&scope, &generators, &options, budget)?.lesson())
        });
        sheet.say(t!("solve.radical", count = structure.quotient.dimension(), distinct = solved.distinct()));
        sheet.formula(solved.basis.standard_monomials(&structure.reduced));
        pictures::staircase(solved.scope(), structure.reduced.basis(), solved.basis.reduced(), sheet);
    }

    fn failure(&self, form: &Polynomial, sheet: &mut Sheet) {
        let (solved, f) = (&self.solved, self.solved.scope().poly(form));
        sheet.say(t!("solve.fails", f, distinct = solved.distinct()));
        let Some(matrix) = self.matrix(form, sheet) else { return };
        if let Some(minimal) = sheet.attempt(|budget| matrix.operator.minimal_polynomial(budget)) {
            let line = eigenvalue_line(solved.scope());
            write_factored(&line, m!(r"\mu(#)", line.variable(0)), &minimal, 0, sheet);
            sheet.say(t!("solve.fails-degree", f, degree = minimal.degree(), distinct = solved.distinct()));
            // The points that seem to share a value do share it once the values are as few as that degree says.
            let values: Vec<Evaluation> = solved.points().iter().map(|point| point.evaluate(form)).collect();
            let twins: Vec<(usize, usize)> = (0..values.len())
                .filter_map(|k| Some((values[..k].iter().position(|other| other.may_equal(&values[k]))?, k)))
                .collect();
            if let Some(&(first, second)) =
                twins.first().filter(|_| solved.is_finite_field() || values.len() - twins.len() == minimal.degree())
            {
                let [first_point, second_point] = [first, second].map(|k| Shown::point(&solved.points()[k]).math);
                sheet.say(t!(
                    "solve.fails-example",
                    first_point,
                    second_point,
                    value = Shown::evaluation(&values[first]).named(f)
                ));
            }
        }
        matrix.open(sheet);
    }

    fn separating(&self, failed: &[Polynomial], sheet: &mut Sheet) {
        let (scope, Some(form)) = (self.solved.scope(), &self.form) else { return };
        if !failed.is_empty() {
            sheet.say(t!(
                "solve.fail-too",
                forms = Math::list(failed.iter().map(|f| scope.poly(f))),
                count = failed.len()
            ));
        }
        let monomials = scope.monomials(self.solved.structure.reduced.monomials());
        sheet.say(t!(
            "solve.separating",
            f = m!("@f = #", scope.poly(form)),
            distinct = self.solved.distinct(),
            monomials
        ));
        match self.matrix(form, sheet) {
            Some(matrix) => {
                matrix.write(sheet);
                matrix.open(sheet);
            }
            None => sheet.note(t!("common.too-long")),
        }
    }

    fn spectrum(&self, sheet: &mut Sheet) {
        let (scope, Some(form)) = (self.solved.scope(), &self.form) else { return };
        sheet.say(t!("solve.stickelberger"));
        if let Some(matrix) = self.matrix(form, sheet)
            && let Some(characteristic) = sheet.attempt(|budget| matrix.operator.minimal_polynomial(budget))
        {
            matrix.write_characteristic(&characteristic, sheet);
        }
        if self.solved.is_finite_field() {
            sheet.say(t!("solve.roots-in-field", field = scope.field(), count = self.solved.points().len()));
        }
        let row = |position: usize| {
            let cells = vec![sheet.cell(point_name(position)), sheet.cell(self.eigenvalue(position))];
            Row { cells, point: Some(position + 1), current: false }
        };
        let rows: Vec<Row> = (0..self.eigenvalues.values.len()).map(row).collect();
        if !rows.is_empty() {
            let header = vec![sheet.words(t!("points.point")), sheet.words(t!("solve.eigenvalue"))];
            sheet.blocks.push(Block::Table { style: TableStyle::List, header, rows });
        }
        sheet.say(t!(
            "solve.left-eigenvectors",
            vector = Math::Tuple(vec![scope.monomials(self.solved.structure.reduced.monomials())])
        ));
        self.draw_eigenvalues(None, sheet);
    }

    fn eigenvalue(&self, position: usize) -> Math {
        self.eigenvalues.shown(position).named(m!("@lambda_{#}", position + 1))
    }

    fn draw_eigenvalues(&self, current: Option<usize>, sheet: &mut Sheet) {
        if !self.solved.is_finite_field() {
            pictures::eigenvalues(&self.eigenvalues.values, pictures::Labels::Solutions(current), sheet);
        }
    }

    fn point(&self, position: usize, sheet: &mut Sheet) {
        let (scope, quotient, point) =
            (self.solved.scope(), &self.solved.structure.reduced, &self.solved.points()[position]);
        sheet.say(match self.form {
            Some(_) => t!("solve.eigenvector", eigenvalue = self.eigenvalue(position)),
            None => t!("solve.common-eigenvector"),
        });
        // A long eigenvector is shown only where it is read.
        let shown = || quotient.monomials().iter().filter(|b| quotient.dimension() <= LARGEST_SHOWN || b.degree() <= 1);
        let entries = shown().map(|b| {
            sheet.cell(Shown::evaluation_to(&point.evaluate(&scope.ring.monomial(b.clone())), digits_at(point)).alone())
        });
        let header = [sheet.words(t!("solve.monomial"))]
            .into_iter()
            .chain(shown().map(|b| sheet.cell(scope.monomial(b))))
            .collect();
        sheet.table(header, vec![[sheet.cell(m!("@v_{#}", position + 1))].into_iter().chain(entries).collect()]);

        let variables = 0..scope.names.len();
        let is_standard = |v: &usize| quotient.position(scope.ring.variable(*v).leading_monomial()).is_some();
        let coordinate = |v: usize| Shown::value(&point.coordinates[v]).named(scope.variable(v));
        let read: Vec<Math> = variables.clone().filter(is_standard).map(coordinate).collect();
        if !read.is_empty() {
            sheet.say(t!("solve.read-off", count = read.len(), coordinates = Math::list(read)));
        }
        for variable in variables.filter(|v| !is_standard(v)) {
            let Some(form) =
                sheet.attempt(|budget| remainder(&scope.ring.variable(variable), quotient.basis(), budget))
            else {
                continue;
            };
            sheet.say(t!(
                "solve.recover",
                variable = scope.variable(variable),
                equation = m!("# = #", scope.variable(variable), scope.poly(&form))
            ));
            if form.total_degree() > 0 {
                let value = point.evaluate(&form);
                let is_exact = matches!(value, Evaluation::Exact(_));
                let lost = if value.is_nonzero() { digits_lost(point, &value) } else { 0 };
                let numbers = substituted(scope, &form, &|v| Some(Shown::operand(&point.coordinates[v], lost).math));
                let result = Shown { is_exact, ..Shown::operand(&point.coordinates[variable], 0) };
                sheet.formula(result.named(Shown { math: numbers, is_exact }.named(scope.variable(variable))));
            }
        }
        sheet.formula(Shown::point(point).named(point_name(position)));
        if point.is_real() {
            self.solved.variety.draw(self.solved.points(), Some(position), sheet);
        }
        self.draw_eigenvalues(Some(position), sheet);
    }
}
