//! A Gröbner basis that a lesson rests on: its result in the step, and its computation behind a link.

use std::rc::Rc;

use algebra::components::{Ideal, Ideals};
use algebra::groebner::{Options, Record};
use algebra::quotient::Quotient;
use algebra::staircase::Staircase;
use algebra::{Budget, Computed, Monomial, Polynomial, Proof};

use super::buchberger::Run;
use super::{Letters, Named, named, pictures};
use crate::request::refusal::{Attempt, Refusal};
use crate::writing::lesson::Lesson;
use crate::writing::math::{Math, Role};
use crate::writing::scope::Scope;
use crate::writing::sheet::{Sheet, attempt};

/// More families of standard monomials than this would not be read in a message.
const MOST_FAMILIES: usize = 16;

#[derive(Clone)]
pub struct Basis {
    pub scope: Scope,
    pub record: Rc<Record>,
    /// The generators as given, zeros included.
    given: Rc<[Polynomial]>,
    pub letters: Letters,
    /// With parameters, what the computation divided by.
    divisors: Vec<Polynomial>,
}

impl Basis {
    pub fn new(scope: &Scope, generators: &[Polynomial], options: &Options, budget: &Budget) -> Computed<Self> {
        let (record, divisors) = scope.ring.field.recording(|| Record::new(&scope.adopt(generators), options, budget));
        Ok(Self { divisors, ..Self::of(scope, generators, record?) })
    }

    pub fn of(scope: &Scope, generators: &[Polynomial], record: Record) -> Self {
        Self {
            scope: scope.clone(),
            record: record.into(),
            given: generators.into(),
            letters: Letters::PLAIN,
            divisors: Vec::new(),
        }
    }

    pub fn with_letters(self, letters: Letters) -> Self {
        Self { letters, ..self }
    }

    /// The generators as given, under their names.
    pub fn generators(&self) -> Vec<Named> {
        named(self.letters.generator, &self.given)
    }

    pub fn equations(&self) -> Vec<Polynomial> {
        self.scope.adopt(&self.given)
    }

    /// I = ⟨f₁, …, fₛ⟩
    pub fn ideal(&self, name: Math) -> Math {
        let generators = if self.given.is_empty() { 0.into() } else { super::names(&self.generators()) };
        m!(r"# = \langle #\rangle", name, generators)
    }

    pub fn reduced(&self) -> &[Polynomial] {
        &self.record.basis.value
    }

    pub fn proof(&self) -> Proof {
        self.record.basis.proof
    }

    /// g₁, g₂, …
    pub fn named(&self) -> Vec<Named> {
        named(self.letters.reduced, self.reduced())
    }

    pub fn had_zero(&self) -> bool {
        self.given.len() > self.record.generators
    }

    /// The run's elements as f₁, f₂, …. Each generator keeps its number, although zeros are left out.
    pub fn elements(&self) -> Vec<Named> {
        let numbers = (0..).filter(|k| self.given.get(*k).is_none_or(|g| !g.is_zero()));
        self.record
            .elements
            .iter()
            .zip(numbers)
            .map(|(value, k)| Named { name: m!(self.letters.generator, k + 1), value: value.clone() })
            .collect()
    }

    pub fn is_unit(&self) -> bool {
        self.reduced().first().is_some_and(|g| g.as_constant().is_some())
    }

    pub fn staircase(&self) -> Staircase {
        Staircase::of(&self.scope.ring, self.reduced())
    }

    /// The same ideal, for taking apart.
    pub fn graded(&self, ideals: &Ideals) -> Computed<Ideal> {
        if self.scope.ring == ideals.ring { Ok(Ideal::of_basis(self.reduced())) } else { ideals.ideal(&self.given) }
    }

    /// Whether the generators were a Gröbner basis as given: their leading monomials cover the reduced basis's.
    pub fn was_groebner(&self) -> bool {
        let given = Staircase::of(&self.scope.ring, &self.record.elements[..self.record.generators]);
        self.reduced().iter().all(|g| given.contains(g.leading_monomial()))
    }

    /// Refused unless there are finitely many solutions.
    pub fn quotient(&self) -> Attempt<Rc<Quotient>> {
        if let Some(variable) = self.staircase().unbounded_variable() {
            return Err(self.infinite_basis(variable));
        }
        Ok(Quotient::new(&self.scope.ring, &self.record.basis)?.into())
    }

    /// The refusal of a quotient of infinite dimension, with its standard monomials in families.
    fn infinite_basis(&self, unbounded: usize) -> Refusal {
        let (scope, name) = (&self.scope, self.scope.variable(unbounded));
        let letters = if scope.ring.field.conway_polynomial().is_some() { "bcdjkmn" } else { "abcdjkmn" }
            .chars()
            .map(String::from)
            .filter(|letter| !scope.letters().contains(letter));
        let exponents: Vec<String> = letters.chain(scope.helper_names(&["e", "r"], scope.names.len())).collect();
        let family = |(start, free): &(Monomial, Vec<usize>)| {
            let power = |v: usize| match (start.exponents()[v] as usize, free.contains(&v)) {
                (0, false) => None,
                (fixed, false) => Some(scope.variable(v).power(fixed)),
                (0, true) => Some(m!("#^{#}", scope.variable(v), Math::Name(exponents[v].clone()))),
                (fixed, true) => {
                    Some(m!("#^{#}", scope.variable(v), m!("#+#", Math::Name(exponents[v].clone()), fixed).index()))
                }
            };
            let powers: Vec<Math> = (0..scope.names.len()).filter_map(power).collect();
            if powers.is_empty() { 1.into() } else { Math::List(powers, r"\cdot") }
        };
        let (corners, families) =
            (scope.monomials(self.staircase().corners()), attempt(|budget| self.staircase().families(budget)));
        let description = match families.filter(|families| families.len() <= MOST_FAMILIES) {
            Some(families) => t!("quotient.families", families = m!(r"\{#\}", Math::list(families.iter().map(family)))),
            None => t!("quotient.outside", corners),
        };
        Refusal::Illustrated(
            t!("not-zero-dimensional.variable", name, description),
            pictures::staircase_of(scope, self.reduced(), self.reduced()).map(Box::new),
        )
    }

    pub fn list(&self, sheet: &mut Sheet) {
        sheet.formulas(self.named().iter().map(|g| self.element(g)));
    }

    /// Under its name, with its leading term marked.
    pub fn element(&self, g: &Named) -> Math {
        m!("# = #", &g.name, self.scope.led(&g.value, Role::Leading))
    }

    /// What the parameters must satisfy for this to be the basis at their values.
    pub fn write_assumptions(&self, sheet: &mut Sheet) {
        let Some(parameters) = self.scope.ring.field.parameters() else { return };
        let leading = self.record.elements.iter().map(|g| g.leading_term().coefficient.clone());
        sheet.assume(&leading.chain(self.divisors.iter().map(|h| parameters.scalar(h))).collect::<Vec<_>>());
    }

    pub fn open(&self, sheet: &mut Sheet) {
        self.write_assumptions(sheet);
        if self.proof() == Proof::Modular {
            sheet.note(t!("basis.modular"));
        }
        let basis = self.clone();
        let link = sheet.link(t!("open.buchberger"), move |_| Ok(basis.clone().lesson()));
        sheet.button(link, true);
    }

    pub fn lesson(self) -> Lesson {
        let proof = self.proof();
        Run::lesson_builder(self, false).end(t!("title.basis"), Run::conclusion).resting_on(proof)
    }

    /// The step "compute the reduced basis".
    pub fn write(&self, sheet: &mut Sheet) {
        self.write_with(&|sheet| self.list(sheet), sheet);
    }

    /// The same step, where `list` writes the elements.
    pub fn write_with(&self, list: &dyn Fn(&mut Sheet), sheet: &mut Sheet) {
        sheet.say(match (self.reduced().is_empty(), self.record.reductions.is_some()) {
            (true, _) => t!("basis.zero"),
            (false, true) => t!("basis.computed", order = self.scope.order()),
            (false, false) => t!("basis.computed-fast", order = self.scope.order()),
        });
        list(sheet);
        self.open(sheet);
        self.draw(sheet);
    }

    pub fn draw(&self, sheet: &mut Sheet) {
        pictures::staircase(&self.scope, self.reduced(), self.reduced(), sheet);
    }

    /// The finiteness test, for a basis that passes it and is not {1}.
    pub fn write_finiteness(&self, sheet: &mut Sheet) {
        let staircase = self.staircase();
        let powers = self.scope.monomials((0..self.scope.names.len()).filter_map(|v| staircase.pure_power(v)));
        sheet.say(t!("basis.finite", powers));
        self.draw(sheet);
    }

    /// Says what the quotient algebra is.
    pub fn define_algebra(&self, sheet: &mut Sheet) {
        sheet.say(t!("algebra.definition", algebra = m!("@A = #/@I", self.scope.polynomial_ring())));
    }
}
