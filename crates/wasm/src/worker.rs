//! The worker that the engine runs in: its clock, and its messages to the page.

use std::cell::Cell;

use lessons::{Host, Progress};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, Performance, js_sys};

#[wasm_bindgen(typescript_custom_section)]
const PROGRESS: &str = r#"
export type Stage = "working" | "pairs" | "fast" | "primes" | "precision";
export interface ProgressMessage {
    kind: "progress";
    stage: Stage;
    first: number;
    second: number;
}"#;

#[derive(Serialize)]
struct ProgressMessage {
    kind: &'static str,
    stage: &'static str,
    first: usize,
    second: usize,
}

/// The rest of the time allowed is kept for the operation in hand, and for writing the answer.
const SHARE_FOR_EXTRAS: f64 = 0.7;

/// Times are in milliseconds.
pub struct Worker {
    scope: DedicatedWorkerGlobalScope,
    clock: Performance,
    deadline: f64,
    /// When what an answer can do without is given up.
    last_call: f64,
    interval: f64,
    next_report: Cell<f64>,
}

impl Worker {
    pub fn new(allowed: f64, interval: f64) -> Self {
        // Unchecked, since Node's worker has the same members under another class.
        let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
        let clock = scope.performance().expect("a worker has a clock");
        let now = clock.now();
        Self {
            scope,
            clock,
            deadline: now + allowed,
            last_call: now + SHARE_FOR_EXTRAS * allowed,
            interval,
            next_report: Cell::new(now + interval),
        }
    }

    fn post(&self, progress: Progress) {
        let (stage, first, second) = match progress {
            Progress::Working => ("working", 0, 0),
            Progress::Pairs { basis, waiting } => ("pairs", basis, waiting),
            Progress::FastBasis => ("fast", 0, 0),
            Progress::Primes(count) => ("primes", count, 0),
            Progress::Precision(bits) => ("precision", bits, 0),
        };
        let message = crate::to_js(ProgressMessage { kind: "progress", stage, first, second });
        self.scope.post_message(&message).expect("plain data can always be posted");
    }
}

impl Host for Worker {
    fn keep_going(&self, progress: Progress) -> bool {
        let now = self.clock.now();
        if now >= self.next_report.get() {
            self.next_report.set(now + self.interval);
            self.post(progress);
        }
        now < self.deadline
    }

    fn has_time_to_spare(&self) -> bool {
        self.clock.now() < self.last_call
    }
}

#[wasm_bindgen(start)]
fn log_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}
