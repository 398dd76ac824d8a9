//! A [`Request`] in; an answer and its steps out.
//!
//! A task runs the algebra and keeps what happened. Each step is a closure over that record, which
//! writes its sentences and formulas on a sheet only when the step is asked for.
//!
//! Each folder imports only from those before it: `writing`, `practice`, `request`, `topics`, `glossary`,
//! `tasks`, `output`, `session`, `exercises`.

#[macro_use]
mod writing;

mod exercises;
mod glossary;
mod output;
mod practice;
mod request;
mod session;
mod tasks;
mod topics;

pub use algebra::{Host, IS_FULL, Progress};
pub use exercises::{Address, Plan, exercise_tasks, exercises, worksheet};
pub use output::answer::Answer;
pub use request::Request;
pub use request::refusal::Failure;
pub use session::{Assignment, Paste, Session, definitions, example, paste};
pub use tasks::catalog::{catalog, options};
pub use writing::locale::supply_sentences;
pub use writing::sheet::Setting;
pub use writing::view;
