//! A problem with the task that is to be done on it.

use std::rc::Rc;

use algebra::{Budget, Host};
use notation::read_computation;

use super::Session;
use crate::output::answer::Answer;
use crate::output::echo::echo;
use crate::output::export::{Export, export};
use crate::request::options::{INPUT, TASK, VARS};
use crate::request::refusal::{Attempt, Failure};
use crate::request::{Problem, Request, choose};
use crate::tasks::{Entry, TASKS};
use crate::writing::math::Medium;
use crate::writing::view::Echo;

/// The task that does what a script asks.
pub(super) const AUTO: &str = "auto";

/// The tasks whose result does not depend on how a basis was found, as the cofactors of `member` do.
const SAME_WITHOUT_STEPS: [&str; 4] = ["groebner", "solve", "eliminate", "implicitize"];

pub struct Assignment {
    pub(super) entry: &'static Entry,
    pub(super) problem: Problem,
}

impl Assignment {
    pub fn read(request: Request) -> Result<Self, Failure> {
        let language = request.language();
        Self::understand(request).map_err(|refusal| refusal.worded(language))
    }

    pub(super) fn understand(request: Request) -> Attempt<Self> {
        let is_automatic = request.text(&TASK) == AUTO;
        let asked = if is_automatic { read_computation(request.text(&INPUT), request.text(&VARS))? } else { None };
        // The first task is the default.
        let named = if is_automatic { "" } else { request.text(&TASK) };
        let id = asked.map_or(named, |computation| computation.task());
        let ids: Vec<&str> = TASKS.iter().map(|entry| entry.id).collect();
        let entry = &TASKS[choose(TASK.key, id, &ids)?];
        let shape = (entry.task.shape)(&request);
        Ok(Self { entry, problem: Problem::read(request, &shape, asked.is_none().then_some(entry.id))? })
    }

    /// Without a host there is no deadline.
    pub fn solve(self: &Rc<Self>, host: Option<Rc<dyn Host>>) -> Result<Session, Failure> {
        self.run(&Budget::new(host, self.problem.verifies()))
    }

    /// The answer without its steps, which for a large system is quicker than the lesson.
    pub fn answer(self: &Rc<Self>, host: Option<Rc<dyn Host>>) -> Result<Answer, Failure> {
        let budget = Budget::new(host, self.problem.verifies());
        let budget = if SAME_WITHOUT_STEPS.contains(&self.entry.id) { budget.for_answer_alone() } else { budget };
        Ok(self.run(&budget)?.answer(false))
    }

    fn run(self: &Rc<Self>, budget: &Budget) -> Result<Session, Failure> {
        let output = self.worded((self.entry.run)(&self.problem, budget))?;
        Ok(Session::new(self.clone(), output))
    }

    pub fn echo(&self) -> Echo {
        self.echo_in(Medium::Page, true)
    }

    pub(super) fn echo_in(&self, medium: Medium, abridged: bool) -> Echo {
        echo(self.entry.id, &self.problem, medium, abridged)
    }

    /// The system as the input of `sage`, `singular`, `macaulay2`, `sympy` or `msolve`.
    pub fn export(&self, system: &str) -> Result<Export, Failure> {
        self.worded(export(&self.problem, system))
    }

    fn worded<T>(&self, attempt: Attempt<T>) -> Result<T, Failure> {
        attempt.map_err(|refusal| refusal.worded(self.problem.request.language()))
    }
}
