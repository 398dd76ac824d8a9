//! The one budget that long loops consult.
//!
//! Work is counted, not timed, so the same input takes the same path on every machine. Only the
//! host looks at a clock. A caller estimates its work from the sizes at hand; a divisor in such an estimate
//! is how many of its cheaper operations make one unit. Changing one moves the point at which a lesson is cut short.

use std::cell::Cell;
use std::rc::Rc;

use crate::IS_FULL;

pub const MAX_DEGREE: u32 = 1_000_000;
pub const MAX_TERMS: usize = 2_000_000;
pub const MAX_DIGITS: usize = 1_000_000;

/// In one coefficient with parameters. A single operation on larger ones could not be stopped in time.
pub const MAX_COEFFICIENT_TERMS: usize = 2_000;

/// A decimal digit takes a little under 10/3 bits.
pub(crate) const MAX_BITS: usize = MAX_DIGITS * 10 / 3;

/// The bits of working precision at which numerical work gives up: more than `MAX_DIGITS` need.
pub(crate) const MAX_PRECISION: usize = 4 * MAX_DIGITS;

/// Work between two calls to the host. One unit is about one operation on a small term.
const WORK_BETWEEN_REPORTS: u64 = 20_000;

/// About a second in the small engine. Beyond it, the full engine's speed repays its download.
const SMALL_ENGINE_WORK: u64 = 3_000_000;

thread_local! {
/// The work of all arithmetic on rational functions so far. An operator has no budget to hand, so each budget
/// charges what has been added since it last looked.
static ARITHMETIC: Cell<u64> = const { Cell::new(0) };
}

pub(crate) fn count_arithmetic(work: u64) {
    ARITHMETIC.set(ARITHMETIC.get() + work);
}

/// What the platform provides.
pub trait Host {
    /// Receives progress, and returns false when time is up.
    fn keep_going(&self, progress: Progress) -> bool;

    /// False once the time that is left is needed for finishing the answer.
    fn has_time_to_spare(&self) -> bool {
        true
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Progress {
    #[default]
    Working,
    Pairs {
        basis: usize,
        waiting: usize,
    },
    FastBasis,
    Primes(usize),
    Precision(usize),
}

/// Why a computation ended without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Timeout,
    Limit(Limit),
    /// This is the small engine. The host should load the full one and ask again.
    NeedsFullEngine,
    /// Caught by [`Budget::within`], or by whoever set the total.
    OutOfWork,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Degree,
    Terms,
    Digits,
    CoefficientTerms,
    /// Factors and radicals are not found over a finite field with parameters.
    ImperfectField,
    StandardMonomials,
}

pub type Computed<T> = Result<T, Halt>;

pub struct Budget {
    host: Option<Rc<dyn Host>>,
    prove_everything: bool,
    is_open_ended: bool,
    is_optional: bool,
    wants_steps: bool,
    arithmetic_seen: Cell<u64>,
    spent: Cell<u64>,
    cap: Cell<u64>,
    next_report: Cell<u64>,
    progress: Cell<Progress>,
}

impl Budget {
    /// Without a host there is no deadline.
    pub fn new(host: Option<Rc<dyn Host>>, prove_everything: bool) -> Self {
        Self {
            host,
            prove_everything,
            is_open_ended: true,
            is_optional: false,
            wants_steps: true,
            arithmetic_seen: Cell::new(ARITHMETIC.get()),
            spent: Cell::new(0),
            cap: Cell::new(u64::MAX),
            next_report: Cell::new(WORK_BETWEEN_REPORTS),
            progress: Cell::default(),
        }
    }

    /// For a computation whose steps nobody will read.
    pub fn for_answer_alone(self) -> Self {
        Self { wants_steps: false, ..self }
    }

    /// A total of `work`, past which [`Budget::spend`] gives [`Halt::OutOfWork`].
    pub fn of(work: u64, prove_everything: bool) -> Self {
        Self { is_open_ended: false, cap: Cell::new(work), ..Self::new(None, prove_everything) }
    }

    /// For a part that an answer can do without: `None` once it has used `work`, or time is short, or it is past a
    /// limit. It uses nothing that cannot be interrupted.
    pub fn optional<T>(&self, work: u64, attempt: impl FnOnce(&Self) -> Computed<T>) -> Option<T> {
        let left = self.cap.get().saturating_sub(self.spent.get());
        let own =
            Self { host: self.host.clone(), is_optional: true, ..Self::of(work.min(left / 2), self.prove_everything) };
        let outcome = attempt(&own).ok();
        self.arithmetic_seen.set(ARITHMETIC.get());
        self.spent.set(self.spent.get().saturating_add(own.spent().min(left / 2)));
        outcome
    }

    pub fn unlimited() -> Self {
        Self::new(None, false)
    }

    pub fn spend(&self, work: usize) -> Computed<()> {
        let arithmetic = if IS_FULL { ARITHMETIC.get() - self.arithmetic_seen.replace(ARITHMETIC.get()) } else { 0 };
        let spent = self.spent.get().saturating_add(work as u64).saturating_add(arithmetic);
        self.spent.set(spent);
        if spent > self.cap.get() {
            return Err(Halt::OutOfWork);
        }
        if !IS_FULL && self.is_open_ended && spent > SMALL_ENGINE_WORK {
            return Err(Halt::NeedsFullEngine);
        }
        if spent >= self.next_report.get() {
            self.next_report.set(spent + WORK_BETWEEN_REPORTS);
            return self.report(self.progress.get());
        }
        Ok(())
    }

    /// Gives up at once if this much more work, which is sure to come, would pass the cap.
    pub(crate) fn foresee(&self, work: u64) -> Computed<()> {
        if self.spent.get().saturating_add(work) > self.cap.get() { Err(Halt::OutOfWork) } else { Ok(()) }
    }

    pub fn report(&self, progress: Progress) -> Computed<()> {
        self.progress.set(progress);
        match &self.host {
            Some(host) if !host.keep_going(progress) || (self.is_optional && !host.has_time_to_spare()) => {
                Err(Halt::Timeout)
            }
            _ => Ok(()),
        }
    }

    /// Runs `attempt`, giving up with `None` once it has used `work`.
    pub fn within<T>(&self, work: u64, attempt: impl FnOnce() -> Computed<T>) -> Computed<Option<T>> {
        let outer = self.cap.get();
        self.cap.set(outer.min(self.spent.get().saturating_add(work)));
        let outcome = attempt();
        self.cap.set(outer);
        match outcome {
            Err(Halt::OutOfWork) if self.spent.get() <= outer => Ok(None),
            other => other.map(Some),
        }
    }

    /// Whether `attempt` would end within `work`, however many proofs were asked for.
    pub(crate) fn is_enough<T>(&self, work: u64, attempt: impl FnOnce(&Self) -> Computed<T>) -> Computed<bool> {
        let own = Self::new(self.host.clone(), false);
        let outcome = own.within(work, || attempt(&own))?;
        self.spend(own.spent().min(work) as usize)?;
        Ok(outcome.is_some())
    }

    pub(crate) fn wants_steps(&self) -> bool {
        self.wants_steps
    }

    pub(crate) fn spent(&self) -> u64 {
        self.spent.get()
    }

    /// Whether a proof may take any amount of work.
    pub fn allows_every_proof(&self) -> bool {
        self.prove_everything
    }

    /// Whether no total was set.
    pub(crate) fn is_open_ended(&self) -> bool {
        self.is_open_ended
    }
}
