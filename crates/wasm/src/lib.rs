//! The engine's boundary with JavaScript. No mathematics happens here.
//!
//! A refusal is thrown as a `Failure`. A panic is reported to the host and then traps, after which
//! the instance must not be used again.

use std::rc::Rc;

use lessons::{Host, Progress, Request};
use serde::Serialize;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const HOST: &str = r#"
export type Stage = "working" | "pairs" | "fast" | "primes" | "precision";
export interface Host {
    /** Returns false when time is up. */
    keepGoing(stage: Stage, first: number, second: number): boolean;
    /** Runs the fast module, if it is loaded. */
    fastBasis(system: Uint8Array): Uint8Array | undefined;
}"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "Host")]
    pub type JsHost;

    #[wasm_bindgen(method, js_name = keepGoing)]
    fn keep_going(this: &JsHost, stage: &str, first: usize, second: usize) -> bool;

    #[wasm_bindgen(method, js_name = fastBasis)]
    fn fast_basis(this: &JsHost, system: &[u8]) -> Option<Vec<u8>>;

    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

impl Host for JsHost {
    fn keep_going(&self, progress: Progress) -> bool {
        let (stage, first, second) = match progress {
            Progress::Working => ("working", 0, 0),
            Progress::Pairs { basis, waiting } => ("pairs", basis, waiting),
            Progress::FastBasis => ("fast", 0, 0),
            Progress::Primes(count) => ("primes", count, 0),
            Progress::Precision(bits) => ("precision", bits, 0),
        };
        JsHost::keep_going(self, stage, first, second)
    }

    fn fast_basis(&self, system: &[u8]) -> Option<Vec<u8>> {
        JsHost::fast_basis(self, system)
    }
}

#[wasm_bindgen(start)]
fn log_panics() {
    std::panic::set_hook(Box::new(|panic| log_error(&panic.to_string())));
}

fn to_js(value: impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).expect("plain data always serialises")
}

#[wasm_bindgen(unchecked_return_type = "TaskInfo[]")]
pub fn catalog(language: &str) -> JsValue {
    to_js(lessons::catalog(language))
}

#[wasm_bindgen]
pub struct Problem(Rc<lessons::Problem>);

#[wasm_bindgen]
impl Problem {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Request")] request: JsValue) -> Result<Self, JsValue> {
        let request: Request = from_value(request)?;
        Ok(Self(lessons::Problem::read(request).map_err(to_js)?.into()))
    }

    #[wasm_bindgen(unchecked_return_type = "Echo")]
    pub fn echo(&self) -> JsValue {
        to_js(self.0.echo())
    }

    #[wasm_bindgen(js_name = exportTo)]
    pub fn export_to(&self, system: &str) -> Result<String, JsValue> {
        self.0.export(system).map_err(to_js)
    }

    pub fn solve(&self, host: JsHost) -> Result<Session, JsValue> {
        self.0.solve(Some(Rc::new(host))).map(Session).map_err(to_js)
    }
}

#[wasm_bindgen]
pub struct Session(lessons::Session);

#[wasm_bindgen]
impl Session {
    #[wasm_bindgen(js_name = isProved)]
    pub fn is_proved(&self) -> bool {
        self.0.is_proved()
    }

    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn answer(&self, with_steps: bool) -> JsValue {
        to_js(self.0.answer(with_steps))
    }

    #[wasm_bindgen(unchecked_return_type = "Position")]
    pub fn step(
        &self,
        path: &[usize],
        #[wasm_bindgen(unchecked_param_type = "Setting")] setting: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(self.0.step(path, from_value(setting)?)))
    }

    #[wasm_bindgen(unchecked_return_type = "OutlineEntry[]")]
    pub fn outline(&self, path: &[usize]) -> JsValue {
        to_js(self.0.outline(path))
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict | null")]
    pub fn check(&self, path: &[usize], question: usize, answer: &str) -> JsValue {
        to_js(self.0.check(path, question, answer))
    }

    #[wasm_bindgen(unchecked_return_type = "Chapter[]")]
    pub fn walkthrough(&self) -> JsValue {
        to_js(self.0.walkthrough())
    }

    pub fn text(&self, with_steps: bool) -> String {
        self.0.text(with_steps)
    }

    pub fn latex(&self, as_document: bool) -> String {
        self.0.latex(as_document)
    }

    #[wasm_bindgen(js_name = stepLatex)]
    pub fn step_latex(
        &self,
        path: &[usize],
        formula: Option<usize>,
        #[wasm_bindgen(unchecked_param_type = "Setting")] setting: JsValue,
    ) -> Result<String, JsValue> {
        Ok(self.0.step_latex(path, formula, from_value(setting)?))
    }
}
