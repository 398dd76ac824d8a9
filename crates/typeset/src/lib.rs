//! katex-rs as a wasm module of its own, so that it downloads and compiles beside the engine.

use katex::{KatexContext, Settings, StrictMode, StrictSetting, TrustSetting, render_to_string};
use wasm_bindgen::prelude::wasm_bindgen;

thread_local! {
    static CONTEXT: KatexContext = KatexContext::default();
}

/// HTML and MathML for one formula, in inline layout so that it can wrap at + and −.
#[wasm_bindgen]
pub fn typeset(latex: &str) -> Result<String, String> {
    // Lessons mark terms with \htmlClass. No other command may reach the document.
    let trust = TrustSetting::Function(std::sync::Arc::new(|context| Some(context.command == "\\htmlClass")));
    let settings =
        Settings::builder().strict(StrictSetting::Mode(StrictMode::Ignore)).trust(trust).max_expand(usize::MAX).build();
    CONTEXT.with(|context| render_to_string(context, latex, &settings)).map_err(|error| error.to_string())
}
