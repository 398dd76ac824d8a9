//! A [`Request`] in; an answer and its steps out.
//!
//! A task runs the algebra and keeps what happened. Each step is a closure over that record, which
//! writes its sentences and formulas on a sheet only when the step is asked for.

#[macro_use]
mod math;
#[macro_use]
mod locale;

mod answer;
mod format;
mod lesson;
mod parts;
mod practice;
mod problem;
mod refusal;
mod request;
mod scope;
mod session;
mod sheet;
mod tasks;
pub mod view;

pub use algebra::{Host, Progress};
pub use answer::{Answer, Coordinate, Outcome, Solution};
pub use problem::Problem;
pub use refusal::{Failure, Notice};
pub use request::Request;
pub use session::Session;
pub use sheet::Setting;
pub use tasks::{TaskInfo, catalog};
