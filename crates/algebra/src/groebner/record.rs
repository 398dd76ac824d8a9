//! A run of the textbook algorithms, kept for a lesson.

use std::rc::Rc;

use super::{Event, Options, Reduction, buchberger, fast_basis, from_graded, graded_basis, reduce};
use crate::{Budget, Checked, Computed, Polynomial, Proof, Ring};

/// The work after which nobody would read on, and the fast path takes over.
const READABLE_WORK: u64 = 250_000;

/// By [`Polynomial::work`]. Each term that a run adds has been through many operations, so it can add no more than this.
const LARGEST_READABLE: usize = READABLE_WORK as usize / 16;

/// Where only the answer is wanted, the fast path takes over after this.
const SHORT_WORK: u64 = 10_000;

/// A few hundredths of a second. A basis that takes longer to convert is too large to read.
const SHORT_CONVERSION: u64 = 40_000;

/// The reduced basis of nonzero generators.
type FastPath<'a> = &'a dyn Fn(&[Polynomial]) -> Computed<Checked<Vec<Polynomial>>>;

/// How many events an abandoned run keeps.
const FIRST_EVENTS: usize = 40;

#[derive(Clone)]
pub struct Record {
    pub options: Options,
    /// The nonzero generators, then each remainder that was added.
    pub elements: Vec<Polynomial>,
    pub generators: usize,
    pub events: Vec<Event>,
    /// `None` when the run was abandoned for the fast path.
    pub reductions: Option<Vec<Reduction>>,
    /// The reduced basis.
    pub basis: Checked<Vec<Polynomial>>,
}

impl Record {
    /// Runs Buchberger's algorithm while that stays readable, and the fast path beyond.
    pub fn new(generators: &[Polynomial], options: &Options, budget: &Budget) -> Computed<Self> {
        Self::or_else(generators, options, budget, &|nonzero| fast_basis(nonzero, budget))
    }

    /// As `new`, for an order that eliminates some variables. Where the basis in it is long to find, the record is in
    /// `block`, whose order must eliminate them too.
    pub fn eliminating(
        generators: &[Polynomial],
        block: &Rc<Ring>,
        options: &Options,
        budget: &Budget,
    ) -> Computed<Self> {
        let record = Self::or_else(generators, options, budget, &|nonzero| {
            let (graded, own) = (graded_basis(nonzero, budget)?, nonzero[0].ring());
            let unproved = graded.clone().resting_on(Proof::Modular);
            let is_short = budget.is_enough(SHORT_CONVERSION, |budget| from_graded(&unproved, own, budget))?;
            from_graded(&graded, if is_short { own } else { block }, budget)
        })?;
        match record.basis.value.first() {
            Some(g) if g.ring() != generators[0].ring() => {
                let generators: Vec<Polynomial> = generators.iter().map(|g| g.in_ring(block)).collect();
                Self::with_fast_basis(&generators, options, &record.basis, budget)
            }
            _ => Ok(record),
        }
    }

    fn or_else(generators: &[Polynomial], options: &Options, budget: &Budget, fast: FastPath) -> Computed<Self> {
        let is_hurried = !budget.wants_steps() && generators.first().is_some_and(|g| g.ring().field.has_f4());
        let mut record =
            Self::within(if is_hurried { SHORT_WORK } else { READABLE_WORK }, generators, options, budget)?;
        if record.reductions.is_some() {
            return Ok(record);
        }
        record.basis = fast(&record.elements[..record.generators])?;
        // The longer run could still add one thing to the answer: by ending, it would prove it.
        let size = |polynomials: &[Polynomial]| polynomials.iter().map(Polynomial::work).fold(0, usize::saturating_add);
        let could_end = size(&record.basis.value) <= size(generators).saturating_add(LARGEST_READABLE);
        if is_hurried && record.basis.proof == Proof::Modular && could_end {
            let longer = Self::within(READABLE_WORK, generators, options, budget)?;
            return Ok(if longer.reductions.is_some() { longer } else { record });
        }
        Ok(record)
    }

    /// As `new`, where the fast path has already found the basis.
    pub fn with_fast_basis(
        generators: &[Polynomial],
        options: &Options,
        fast: &Checked<Vec<Polynomial>>,
        budget: &Budget,
    ) -> Computed<Self> {
        let work = if budget.wants_steps() { READABLE_WORK } else { SHORT_WORK };
        let mut record = Self::within(work, generators, options, budget)?;
        if record.reductions.is_none() {
            record.basis = fast.clone();
        }
        Ok(record)
    }

    fn within(work: u64, generators: &[Polynomial], options: &Options, budget: &Budget) -> Computed<Self> {
        let mut record = Self::start(generators, options);
        if options.without_steps || budget.within(work, || record.run(budget))?.is_none() {
            record.events.truncate(FIRST_EVENTS);
            record.elements.truncate(record.generators);
            record.elements.extend(record.events.iter().filter_map(added).cloned());
        }
        Ok(record)
    }

    /// Runs Buchberger's algorithm to the end, however long.
    pub fn complete(generators: &[Polynomial], options: &Options, budget: &Budget) -> Computed<Self> {
        let mut record = Self::start(generators, options);
        record.run(budget)?;
        Ok(record)
    }

    fn start(generators: &[Polynomial], options: &Options) -> Self {
        let elements: Vec<Polynomial> = generators.iter().filter(|g| !g.is_zero()).cloned().collect();
        let (options, generators) = (options.clone(), elements.len());
        Self { options, generators, elements, events: Vec::new(), reductions: None, basis: Checked::exact(Vec::new()) }
    }

    fn run(&mut self, budget: &Budget) -> Computed<()> {
        let mut reductions = Vec::new();
        self.elements = buchberger(&self.elements, &self.options, budget, Some(&mut |event| self.events.push(event)))?;
        self.basis.value = reduce(&self.elements, budget, Some(&mut |reduction| reductions.push(reduction)))?;
        self.reductions = Some(reductions);
        Ok(())
    }

    /// Rewrites Σ cofactors[k]·elements[k] of a complete run in the generators alone. The observer is
    /// told each added element as it is replaced, last first, with the cofactors that result.
    pub fn in_generators(
        &self,
        mut cofactors: Vec<Polynomial>,
        budget: &Budget,
        observer: &mut dyn FnMut(&Event, &[Polynomial]),
    ) -> Computed<Vec<Polynomial>> {
        for event in self.events.iter().rev() {
            let Event::Divided { pair, s_polynomial, division, added: true } = event else { continue };
            let element = self.elements[cofactors.len() - 1].leading_term();
            let scale = &element.coefficient / &division.remainder.leading_term().coefficient;
            let Some(cofactor) = cofactors.pop().filter(|h| !h.is_zero()).map(|h| h.scaled(&scale)) else { continue };
            // remainder = factors[0]·f − factors[1]·g − Σ quotient·divisor
            cofactors[pair.0] = &cofactors[pair.0] + &cofactor.times_term(&s_polynomial.factors[0]);
            cofactors[pair.1] = &cofactors[pair.1] - &cofactor.times_term(&s_polynomial.factors[1]);
            for (divisor, quotient) in division.quotients.iter().enumerate() {
                cofactors[divisor] = &cofactors[divisor] - &cofactor.times(quotient, budget)?;
            }
            observer(event, &cofactors);
        }
        Ok(cofactors)
    }
}

fn added(event: &Event) -> Option<&Polynomial> {
    match event {
        Event::Divided { division, added: true, .. } => Some(&division.remainder),
        _ => None,
    }
}
