//! A minimal primary decomposition, and whether the ideal is prime, primary or radical.

mod general;
mod textbook;

use algebra::components::{Decomposition, Ideal, Ideals, Route, Verdicts};
use algebra::hypersurface::DRAWN_DIGITS;
use algebra::solve::{Point, points_of};
use algebra::{Budget, Polynomial};

use super::Task;
use super::solve::Component;
use crate::request::refusal::Attempt;
use crate::request::{Problem, Shape};
use crate::topics::basis::Basis;
use crate::topics::factoring::product;
use crate::topics::ideals::tidy;
use crate::topics::pictures::Variety;
use crate::topics::{division, named};
use crate::writing::lesson::{LessonBuilder, TaskOutput};
use crate::writing::locale::Sentence;
use crate::writing::math::Math;
use crate::writing::scope::Scope;
use crate::writing::sheet::{Sheet, attempt};
use crate::writing::view::shared;

pub const TASK: Task = Task { shape: |_| Shape::SYSTEM, options: &[], has_proof: true };

/// About half a minute for a tree of cases. What is left by then is named as undecided.
const WORK: u64 = 300_000_000;

shared! {
    pub struct DecomposeResult {
        #[serde(skip_serializing_if = "Option::is_none")]
        pub components: Option<Vec<Component>>,
        /// Each is null while something is undecided.
        #[cfg_attr(feature = "typescript", tsify(type = "boolean | null"))]
        pub is_prime: Option<bool>,
        #[cfg_attr(feature = "typescript", tsify(type = "boolean | null"))]
        pub is_primary: Option<bool>,
        #[cfg_attr(feature = "typescript", tsify(type = "boolean | null"))]
        pub is_radical: Option<bool>,
        pub witnesses: Witnesses,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub undecided: Option<Vec<Vec<String>>>,
    }

    /// Each is left out when its verdict is yes.
    #[derive(Default)]
    pub struct Witnesses {
        /// f and g, whose product is in the ideal although neither is.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub prime: Option<Vec<String>>,
        /// Likewise, and no power of g is in it.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub primary: Option<Vec<String>>,
        /// It is not in the ideal, but a power of it is.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub radical: Option<String>,
    }
}

struct Decomposed {
    basis: Basis,
    /// In grevlex, in which the work is done.
    scope: Scope,
    ideal: Ideal,
    decomposition: Decomposition,
    /// Each component's prime and primary ideal, in the user's order.
    bases: Vec<[Vec<Polynomial>; 2]>,
    /// `None` while something is undecided.
    verdicts: Option<Verdicts>,
}

pub fn run(problem: &Problem, budget: &Budget) -> Attempt<TaskOutput<DecomposeResult>> {
    problem.require_perfect_field()?;
    let basis = Basis::new(&problem.scope, &problem.input, &problem.buchberger_options()?, budget)?;
    let ideals = Ideals::new(&problem.scope.ring, budget);
    let ideal = basis.graded(&ideals)?;
    let decomposition = Decomposition::new(&ideals, &ideal, &problem.input, Some(WORK))?;
    let verdicts =
        decomposition.undecided.is_empty().then(|| Verdicts::new(&ideals, &ideal, &decomposition)).transpose()?;
    let mut bases = Vec::new();
    for component in &decomposition.components {
        let ring = &problem.scope.ring;
        bases.push([ideals.converted(&component.prime, ring)?, ideals.converted(&component.primary, ring)?]);
    }
    let (proof, scope) = (basis.proof().and(ideals.proof()), problem.scope.graded());
    let mut builder = LessonBuilder::new(Decomposed { basis, scope, ideal, decomposition, bases, verdicts });
    builder.step(t!("title.basis"), |found, sheet| {
        sheet.say(t!("decompose.plan", ideal = found.basis.ideal(m!("@I"))));
        found.basis.write(sheet);
    });
    builder.extend(match &builder.decomposition.route {
        Route::WholeRing => Vec::new(),
        Route::Monomial(splitting) => textbook::monomial(&builder.scope, splitting),
        Route::Principal(factored) => textbook::principal(&builder.scope, &builder.ideal, factored),
        Route::Finite(splits) => textbook::finite(&problem.scope, splits),
        Route::General(rounds) => general::steps(&problem.scope, &builder.ideal, rounds),
    });
    if builder.verdicts.is_some() && !builder.ideal.is_unit() {
        builder.step(t!("decompose.title.check"), Decomposed::write_check);
        builder.step(t!("decompose.title.verdicts"), Decomposed::write_verdicts);
    }
    Ok(builder.conclude(proof, Decomposed::conclusion, Decomposed::result))
}

fn intersection(ideals: impl IntoIterator<Item = Math>) -> Math {
    Math::List(ideals.into_iter().collect(), r" \cap ")
}

impl Decomposed {
    /// Prime, primary and radical.
    fn answers(&self) -> Option<[bool; 3]> {
        let (is_radical, is_primary) =
            (self.verdicts.as_ref()?.nilpotent.is_none(), self.decomposition.components.len() == 1);
        Some([is_radical && is_primary, is_primary, is_radical])
    }

    fn write_check(&self, sheet: &mut Sheet) {
        let (scope, components) = (&self.scope, &self.decomposition.components);
        let primaries: Vec<Ideal> = components.iter().map(|component| component.primary.clone()).collect();
        if primaries.len() == 1 {
            return sheet.say(t!("decompose.check-one"));
        }
        sheet.say(t!("decompose.check"));
        sheet.formula(m!(
            "# = # = @I",
            intersection(primaries.iter().map(|ideal| scope.generated(ideal))),
            scope.generated(&self.ideal)
        ));
        scope.open_intersection(&primaries, sheet);
        sheet.say(t!("decompose.minimal"));
    }

    fn write_verdicts(&self, sheet: &mut Sheet) {
        let (Some(Verdicts { nilpotent, zero_divisors }), scope) = (&self.verdicts, &self.scope) else { return };
        let times = |factors: &[(Polynomial, usize)]| product(scope, &scope.ring.field.element(1), factors);
        let mut members = Vec::new();
        match nilpotent {
            Some((f, power)) => {
                members.push(vec![(f.clone(), *power as usize)]);
                sheet.say(t!("decompose.not-radical", f = scope.poly(f), power = times(&members[0])));
            }
            None => sheet.say(t!("decompose.radical")),
        }
        match zero_divisors {
            Some((f, g)) => {
                members.push(vec![(f.clone(), 1), (g.clone(), 1)]);
                let product = m!(r"# \cdot #", scope.factor(f), scope.factor(g));
                sheet.say(t!("decompose.not-primary", f = scope.poly(f), g = scope.poly(g), product));
            }
            None => sheet.say(t!("decompose.primary")),
        }
        sheet.say(match (nilpotent, zero_divisors) {
            (None, None) => t!("decompose.prime"),
            (_, Some(_)) => t!("decompose.not-prime"),
            (Some((f, power)), None) => {
                let rest = times(&[(f.clone(), *power as usize - 1)]);
                t!("decompose.not-prime-power", product = m!(r"# \cdot #", scope.factor(f), rest.factor()))
            }
        });
        for factors in members {
            let multiplied = attempt(|budget| {
                factors
                    .iter()
                    .try_fold(scope.ring.one(), |all, (f, power)| all.times(&f.pow(*power as u32, budget)?, budget))
            });
            if let Some(member) = multiplied {
                let opener = division::opener(scope, m!("@f"), &member, &named("@g_{#}", self.ideal.basis()));
                sheet.open(t!("open.cell", product = scope.poly(&member)), opener);
            }
        }
    }

    fn verdict(&self) -> Sentence {
        let count = self.bases.len();
        match self.answers() {
            None => t!("decompose.answer.partial"),
            Some([true, ..]) => t!("decompose.answer.prime"),
            Some([_, true, _]) => t!("decompose.answer.primary"),
            Some([.., true]) => t!("decompose.answer.radical", count),
            Some(_) => t!("decompose.answer.neither", count),
        }
    }

    fn conclusion(&self, sheet: &mut Sheet) {
        let (scope, components) = (&self.basis.scope, &self.decomposition.components);
        if self.ideal.is_unit() {
            return sheet.say(t!("decompose.whole-ring"));
        }
        sheet.say(self.verdict());
        if self.verdicts.is_some() {
            sheet
                .formula(m!("@I = #", intersection(self.bases.iter().map(|[_, primary]| scope.ideal(&tidy(primary))))));
        }
        let header =
            [t!("decompose.component"), t!("decompose.associated"), t!("decompose.dimension"), t!("decompose.kind")];
        let mut rows = Vec::new();
        for (component, [prime, primary]) in components.iter().zip(&self.bases) {
            let kind =
                sheet.words(if component.is_embedded { t!("decompose.embedded") } else { t!("decompose.isolated") });
            let [primary, prime] = [primary, prime].map(|basis| sheet.cell(scope.ideal(&tidy(basis))));
            rows.push(vec![primary, prime, sheet.cell(component.dimension), kind]);
        }
        if !rows.is_empty() {
            sheet.table(header.map(|title| sheet.words(title)).into(), rows);
        }
        for ideal in &self.decomposition.undecided {
            sheet.note(t!("decompose.undecided", ideal = scope.generated(ideal)));
        }
        if components.iter().any(|component| component.is_embedded) {
            let isolated = components.iter().zip(&self.bases).filter(|(component, _)| !component.is_embedded);
            let primes: Vec<Math> = isolated.map(|(_, [prime, _])| scope.ideal(&tidy(prime))).collect();
            if self.verdicts.is_some() {
                sheet.say(t!("decompose.minimal-primes", count = primes.len(), primes = Math::list(primes)));
            }
            sheet.note(t!("decompose.not-unique"));
        }
        if components.iter().flat_map(|component| component.prime.basis()).any(|g| g.total_degree() > 1) {
            sheet.note(t!("decompose.field", field = scope.field()));
        }
        sheet.offer("solve", t!("offer.solve"));
        if self.answers().is_some_and(|[.., is_radical]| !is_radical) {
            sheet.offer("radical", t!("offer.radical"));
        }
        let drawn = components.iter().filter(|component| component.dimension > 0);
        let shapes = drawn.map(|component| (scope.generated(&component.prime), component.prime.basis().to_vec()));
        Variety::of_components(scope, shapes.collect()).unlabelled().draw(&self.points(), None, sheet);
    }

    /// The primes of dimension zero, for the picture. Those that take long are left out of it.
    fn points(&self) -> Vec<Point> {
        let is_drawn = self.scope.ring.field.embeds_in_reals() && self.scope.names.len() <= 3;
        let finite = self.decomposition.components.iter().filter(|component| is_drawn && component.dimension == 0);
        finite
            .filter_map(|component| attempt(|budget| points_of(component.prime.basis(), DRAWN_DIGITS, budget)))
            .flat_map(|points| points.value)
            .collect()
    }

    fn result(&self) -> DecomposeResult {
        let (scope, Decomposition { components, undecided, .. }) = (&self.basis.scope, &self.decomposition);
        let string = |f: &Polynomial| scope.string(&f.in_ring(&scope.ring));
        let mut witnesses = Witnesses::default();
        if let Some(Verdicts { nilpotent, zero_divisors }) = &self.verdicts {
            witnesses.radical = nilpotent.as_ref().map(|(f, _)| string(f));
            witnesses.primary = zero_divisors.as_ref().map(|(f, g)| vec![string(f), string(g)]);
            let powers = nilpotent.as_ref().map(|(f, power)| match power - 1 {
                1 => vec![string(f), string(f)],
                rest => vec![string(f), format!("({})^{rest}", string(f))],
            });
            witnesses.prime = witnesses.primary.clone().or(powers);
        }
        let listed = components.iter().zip(&self.bases).map(|(component, [prime, primary])| Component {
            prime: Some(scope.strings(prime)),
            primary: Some(scope.strings(primary)),
            dimension: component.dimension,
            embedded: Some(component.is_embedded),
            ..Component::default()
        });
        let [is_prime, is_primary, is_radical] = [0, 1, 2].map(|k| self.answers().map(|answers| answers[k]));
        let undecided =
            (!undecided.is_empty()).then(|| undecided.iter().map(|ideal| scope.strings(ideal.basis())).collect());
        DecomposeResult { components: Some(listed.collect()), is_prime, is_primary, is_radical, witnesses, undecided }
    }
}
