//! Technical terms: their definitions, an example of each from the problem in hand, and where a step uses them.

mod bases;
mod components;
mod marking;
mod matrices;
mod polynomials;
mod sample;
mod terms;

pub use self::marking::mark_terms;
use self::sample::Sample;
use self::terms::{NAMES, TERMS};
use crate::request::Problem;
use crate::writing::locale::Language;
use crate::writing::math::{Medium, Renderer};
use crate::writing::sheet::{Setting, Sheet};
use crate::writing::view::{Block, Span, shared};

shared! {
    pub struct Definition {
        pub term: String,
        pub name: String,
        pub meaning: Vec<Span>,
    }
}

/// An example with a longer formula than this, in LaTeX, would explain nothing.
const LONGEST_FORMULA: usize = 400;

/// The name of a term, and then the other words for it.
fn words_for(term: &str, language: Language) -> Vec<String> {
    language.plain(&t!(format!("term.{term}"))).split('|').map(Into::into).collect()
}

pub fn definitions(language: Language) -> Vec<Definition> {
    let renderer = Renderer { medium: Medium::Page, abridged: true, taken: [].into() };
    let define = |term: &str| Definition {
        term: term.into(),
        name: words_for(term, language).swap_remove(0),
        meaning: language.spans(&t!(format!("term.{term}.means")), &renderer),
    };
    NAMES.into_iter().map(define).collect()
}

/// From the problem where that has a short one, and otherwise from a stock problem.
pub fn example(term: &str, problem: Option<&Problem>, language: Language) -> Option<Vec<Block>> {
    let (_, write) = TERMS.iter().find(|(known, _)| *known == term)?;
    // The examples are written for numbers.
    let problem = problem.filter(|problem| problem.scope.ring.field.parameters().is_none());
    let own = problem.map(|problem| (Sample::of(problem), t!("example.here")));
    let stock = Sample::stock().map(|sample| (sample, t!("example.elsewhere")));
    own.into_iter().chain(stock).find_map(|(sample, heading)| {
        let renderer = Renderer { medium: Medium::Page, abridged: true, taken: sample.scope.names.clone() };
        let mut sheet = Sheet::new(language, renderer, Setting::InSequence);
        sheet.heading(heading);
        write(&sample, &mut sheet)?;
        sheet.blocks.iter().all(is_short).then_some(sheet.blocks)
    })
}

fn is_short(block: &Block) -> bool {
    match block {
        Block::Formula { math, .. } => math.len() <= LONGEST_FORMULA,
        Block::Text { spans } => {
            spans.iter().all(|span| !matches!(span, Span::Math { math } if math.len() > LONGEST_FORMULA))
        }
        _ => true,
    }
}
