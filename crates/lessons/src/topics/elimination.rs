//! An elimination: a basis in an order that puts some variables first, and the elements free of them.

use algebra::groebner::{Options, Record, from_graded};
use algebra::ideal::Elimination;
use algebra::{Budget, Checked, Computed, Order, Polynomial, Proof};

use super::basis::Basis;
use super::{Letters, Named};
use crate::request::Problem;
use crate::writing::math::{Math, Role};
use crate::writing::scope::Scope;
use crate::writing::sheet::Sheet;

/// By [`Polynomial::work`]: about this many terms with small coefficients.
const LONGEST_DISCARDED: usize = 600;

/// A scope with extra variables in front.
#[derive(Clone)]
pub struct Extended {
    pub rings: Elimination,
    pub scope: Scope,
    pub kept: Scope,
}

impl Extended {
    pub fn new(kept: &Scope, extra: Vec<String>) -> Self {
        let rings = Elimination::new(&kept.ring, extra.len());
        Self {
            scope: Scope { ring: rings.ring.clone(), names: [&extra, &*kept.names].concat().into() },
            rings,
            kept: kept.clone(),
        }
    }

    /// With the problem's dropped variables in front, and its input in that ring.
    pub fn dropping(problem: &Problem) -> (Self, Vec<Polynomial>) {
        let names = &problem.scope.names;
        let extended =
            Self::new(&problem.kept, names.iter().filter(|name| !problem.kept.names.contains(name)).cloned().collect());
        let place =
            |variable: usize| extended.scope.names.iter().position(|name| *name == names[variable]).unwrap_or(variable);
        let generators = problem.input.iter().map(|f| f.moved(&extended.scope.ring, &place)).collect();
        (extended, generators)
    }

    /// With `count` new variables, named t or as near to that as the user's names allow.
    pub fn with_helpers(kept: &Scope, count: usize) -> Self {
        Self::new(kept, kept.helper_names(&["t", "u", "w", "s"], count))
    }

    pub fn extra(&self) -> Math {
        self.scope.variables(0..self.rings.count)
    }

    pub fn eliminate(self, generators: Vec<Polynomial>, options: &Options, budget: &Budget) -> Computed<Eliminated> {
        let basis = Basis::new(&self.scope, &generators, options, budget)?;
        Ok(Eliminated {
            elimination_ideal: self.rings.elimination_ideal(basis.reduced()),
            extended: self,
            generators,
            basis,
            converted: None,
        })
    }

    /// As `eliminate`, for a task that wants only what survives. The whole basis in lex can be vastly larger than
    /// that, and then a block order takes its place.
    pub fn eliminate_in_any_order(
        self,
        generators: Vec<Polynomial>,
        options: &Options,
        budget: &Budget,
    ) -> Computed<Eliminated> {
        let block = Elimination::new(&self.kept.ring.with_order(Order::GREVLEX), self.rings.count);
        if block.ring == self.rings.ring || block.count == 0 || !block.ring.field.has_f4() {
            return self.eliminate(generators, options, budget);
        }
        let record = Record::eliminating(&self.scope.adopt(&generators), &block.ring, options, budget)?;
        let is_in_block = record.basis.value.first().is_some_and(|g| *g.ring() == block.ring);
        let extended = if is_in_block {
            Self { scope: Scope { ring: block.ring.clone(), ..self.scope }, rings: block, kept: self.kept }
        } else {
            self
        };
        let survivors =
            Checked { value: extended.rings.elimination_ideal(&record.basis.value), proof: record.basis.proof };
        let converted = (is_in_block && !survivors.value.is_empty())
            .then(|| from_graded(&survivors, &extended.kept.ring, budget))
            .transpose()?;
        Ok(Eliminated {
            basis: Basis::of(&extended.scope, &generators, record),
            converted: converted.as_ref().map(|basis| basis.proof),
            elimination_ideal: converted.unwrap_or(survivors).value,
            extended,
            generators,
        })
    }
}

#[derive(Clone)]
pub struct Eliminated {
    pub extended: Extended,
    pub generators: Vec<Polynomial>,
    pub basis: Basis,
    pub elimination_ideal: Vec<Polynomial>,
    /// The status of the change to the kept variables' own order, if the basis is in another.
    converted: Option<Proof>,
}

impl Eliminated {
    pub fn proof(&self) -> Proof {
        self.converted.unwrap_or(self.basis.proof())
    }

    /// For generators that are not the user's f₁, f₂, …
    pub fn with_new_generators(self) -> Self {
        Self {
            basis: self.basis.with_letters(Letters { generator: Letters::PRIMED.generator, ..Letters::PLAIN }),
            ..self
        }
    }

    pub fn write_generators(&self, sheet: &mut Sheet) {
        sheet.formula(self.extended.scope.ideal(&self.generators));
    }

    pub fn write_order(&self, sheet: &mut Sheet) {
        sheet.say(t!("elimination.order", extra = self.extended.extra(), order = self.extended.scope.order()));
    }

    /// The order, and the reduced basis for it.
    pub fn write_basis(&self, sheet: &mut Sheet) {
        self.write_order(sheet);
        sheet.say(if self.basis.reduced().is_empty() { t!("basis.zero") } else { t!("elimination.basis") });
        self.list(sheet);
        self.basis.open(sheet);
    }

    /// The basis, with its leading terms marked.
    pub fn list(&self, sheet: &mut Sheet) {
        self.list_as(sheet, |g| self.basis.element(g));
    }

    /// On the page, long elements that will not survive would bury those that do.
    fn list_as(&self, sheet: &mut Sheet, whole: impl Fn(&Named) -> Math) {
        let Extended { rings, scope, .. } = &self.extended;
        let is_discarded = |g: &Polynomial| rings.lower(g).is_none();
        let discarded = self.basis.reduced().iter().filter(|g| is_discarded(g));
        let is_cut =
            sheet.is_abridged() && discarded.map(Polynomial::work).fold(0, usize::saturating_add) > LONGEST_DISCARDED;
        sheet.formulas(self.basis.named().iter().map(|g| {
            match is_cut && is_discarded(&g.value) && g.value.terms().len() > 1 {
                true => {
                    m!(r"# = # + \cdots", &g.name, scope.monomial(g.value.leading_monomial()).marked(Role::Leading))
                }
                false => whole(g),
            }
        }));
        if is_cut {
            sheet.note(t!("elimination.cut", extra = self.extended.extra()));
        }
    }

    /// The basis, with the elements of the elimination ideal marked.
    pub fn write_elimination_ideal(&self, sheet: &mut Sheet) {
        let extended = &self.extended;
        let count = extended.rings.elimination_ideal(self.basis.reduced()).len();
        let names = self.basis.named().into_iter().filter(|g| extended.rings.lower(&g.value).is_some()).map(|g| g.name);
        let (extra, ring) = (extended.extra(), extended.kept.polynomial_ring());
        sheet.say(if count == 0 {
            t!("elimination.none", extra, ring)
        } else {
            t!("elimination.survivors", count, names = Math::list(names), extra, ring)
        });
        self.list_as(sheet, |Named { name, value }| {
            let name =
                if extended.rings.lower(value).is_some() { name.clone().marked(Role::New) } else { name.clone() };
            m!("# = #", name, extended.scope.poly(value))
        });
        if self.converted.is_some() {
            sheet.say(t!("elimination.converted", order = extended.kept.order()));
            sheet.formulas(self.elimination_ideal.iter().map(|g| extended.kept.poly(g)));
        }
    }

    /// All of it, as the end of one step.
    pub fn write(&self, sheet: &mut Sheet) {
        self.write_generators(sheet);
        self.write_order(sheet);
        self.basis.open(sheet);
        self.write_elimination_ideal(sheet);
    }
}
