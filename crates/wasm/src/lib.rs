//! The engine's boundary with JavaScript. No mathematics happens here.
//!
//! A refusal is thrown as a `Failure`. A panic is written to the console and then traps, after which
//! the instance must not be used again.

#[cfg(feature = "typeset")]
mod typeset;
mod worker;

use std::rc::Rc;

use lessons::{Assignment, Failure, IS_FULL, Request};
use serde::Serialize;
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;

use crate::worker::Worker;

/// Keeps what follows out of the small engine.
fn full_only() -> Result<(), JsValue> {
    if IS_FULL { Ok(()) } else { Err(to_js(Failure::NeedsFullEngine)) }
}

fn to_js(value: impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).expect("plain data always serialises")
}

#[wasm_bindgen(js_name = supplySentences)]
pub fn supply_sentences(language: &str, file: String) {
    lessons::supply_sentences(language, file);
}

#[wasm_bindgen(unchecked_return_type = "TaskInfo[]")]
pub fn catalog(language: &str) -> JsValue {
    to_js(lessons::catalog(language))
}

#[wasm_bindgen(unchecked_return_type = "OptionInfo[]")]
pub fn options() -> Result<JsValue, JsValue> {
    full_only()?;
    Ok(to_js(lessons::options()))
}

#[wasm_bindgen(unchecked_return_type = "Paste | null")]
pub fn paste(
    #[wasm_bindgen(unchecked_param_type = "[string, string][]")] request: JsValue,
) -> Result<JsValue, JsValue> {
    lessons::paste(&from_value(request)?).map(to_js).map_err(to_js)
}

#[wasm_bindgen(unchecked_return_type = "Definition[]")]
pub fn definitions(
    #[wasm_bindgen(unchecked_param_type = "[string, string][]")] request: JsValue,
) -> Result<JsValue, JsValue> {
    Ok(to_js(lessons::definitions(&from_value(request)?)))
}

#[wasm_bindgen(unchecked_return_type = "Block[]")]
pub fn example(
    #[wasm_bindgen(unchecked_param_type = "[string, string][]")] request: JsValue,
    term: &str,
) -> Result<JsValue, JsValue> {
    full_only()?;
    Ok(to_js(lessons::example(from_value(request)?, term)))
}

#[wasm_bindgen(js_name = exerciseTasks, unchecked_return_type = "string[]")]
pub fn exercise_tasks() -> Result<JsValue, JsValue> {
    full_only()?;
    Ok(to_js(lessons::exercise_tasks()))
}

#[wasm_bindgen(unchecked_return_type = "Exercise[]")]
pub fn exercises(#[wasm_bindgen(unchecked_param_type = "Plan")] plan: JsValue) -> Result<JsValue, JsValue> {
    full_only()?;
    lessons::exercises(&from_value(plan)?).map(to_js).map_err(to_js)
}

/// A document for pdflatex.
#[wasm_bindgen]
pub fn worksheet(
    #[wasm_bindgen(unchecked_param_type = "Plan")] plan: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Address[]")] addresses: JsValue,
) -> Result<String, JsValue> {
    full_only()?;
    lessons::worksheet(&from_value(plan)?, &from_value::<Vec<_>>(addresses)?).map_err(to_js)
}

#[wasm_bindgen]
pub struct Problem(Rc<Assignment>);

#[wasm_bindgen]
impl Problem {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "[string, string][]")] request: JsValue) -> Result<Self, JsValue> {
        let request: Request = from_value(request)?;
        Ok(Self(Assignment::read(request).map_err(to_js)?.into()))
    }

    #[wasm_bindgen(unchecked_return_type = "Echo")]
    pub fn echo(&self) -> JsValue {
        to_js(self.0.echo())
    }

    #[wasm_bindgen(js_name = exportTo, unchecked_return_type = "Export")]
    pub fn export_to(&self, system: &str) -> Result<JsValue, JsValue> {
        full_only()?;
        self.0.export(system).map(to_js).map_err(to_js)
    }

    /// Gives up after `allowed` milliseconds, and posts its progress every `interval`.
    pub fn solve(&self, allowed: f64, interval: f64) -> Result<Session, JsValue> {
        self.0.solve(Some(Rc::new(Worker::new(allowed, interval)))).map(Session).map_err(to_js)
    }

    /// As `solve`, where only the answer is wanted.
    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn answer(&self, allowed: f64, interval: f64) -> Result<JsValue, JsValue> {
        full_only()?;
        self.0.answer(Some(Rc::new(Worker::new(allowed, interval)))).map(to_js).map_err(to_js)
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
    pub fn answer(&self, with_steps: bool) -> Result<JsValue, JsValue> {
        full_only()?;
        Ok(to_js(self.0.answer(with_steps)))
    }

    #[wasm_bindgen(unchecked_return_type = "Position")]
    pub fn step(
        &self,
        path: &[usize],
        #[wasm_bindgen(unchecked_param_type = "Setting")] setting: JsValue,
    ) -> Result<JsValue, JsValue> {
        Ok(to_js(self.0.step(path, from_value(setting)?)))
    }

    /// For the general problem, with the values that a request gives its parameters, if it can be read.
    #[wasm_bindgen(unchecked_return_type = "Sliders")]
    pub fn sliders(
        &self,
        #[wasm_bindgen(unchecked_param_type = "[string, string][]")] request: JsValue,
    ) -> Result<JsValue, JsValue> {
        full_only()?;
        Ok(to_js(self.0.sliders(Assignment::read(from_value(request)?).ok().as_ref())))
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> JsValue {
        to_js(self.0.summary())
    }

    #[wasm_bindgen(unchecked_return_type = "OutlineEntry[]")]
    pub fn outline(&self, path: &[usize]) -> JsValue {
        to_js(self.0.outline(path))
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict | null")]
    pub fn check(&self, path: &[usize], question: usize, answer: &str) -> Result<JsValue, JsValue> {
        full_only()?;
        Ok(to_js(self.0.check(path, question, answer)))
    }

    #[wasm_bindgen(unchecked_return_type = "Chapter[]")]
    pub fn walkthrough(&self) -> JsValue {
        to_js(self.0.walkthrough())
    }

    pub fn text(&self, with_steps: bool) -> Result<String, JsValue> {
        full_only()?;
        Ok(self.0.text(with_steps))
    }

    pub fn latex(&self, as_document: bool) -> Result<String, JsValue> {
        full_only()?;
        Ok(self.0.latex(as_document))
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
