//! What a step writes on. A sheet knows the language and the medium, so that steps need not.

use std::rc::Rc;

use algebra::{Budget, Computed};

use crate::writing::lesson::{Lesson, LessonBuilder};
use crate::writing::locale::{Language, Sentence};
use crate::writing::math::{Math, Medium, Renderer};
use crate::writing::question::Question;
use crate::writing::view::{Block, Cell, Offer, Picture, Row, Span, Summary, TableStyle};

/// The work that a step may do when it is shown, and that a link may do when it is opened.
const STEP_WORK: u64 = 2_000_000;
const LINK_WORK: u64 = 20_000_000;

/// More formulas than this do not fit the two lines of a summary.
const MOST_SUMMARISED: usize = 12;

/// On the page, a list of formulas is cut short after this many.
const LONGEST_ABRIDGED: usize = 60;

#[derive(Clone, Copy, PartialEq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Setting {
    /// One step, with the state of the algorithm beside it.
    Alone,
    /// Among all the others, where that state would only repeat.
    InSequence,
    /// The last step, above the lesson.
    AsAnswer,
}

type Opener = Rc<dyn Fn(&Budget) -> Computed<Lesson>>;

#[derive(Clone)]
pub struct Link {
    pub label: Sentence,
    /// Whether a whole walkthrough includes it.
    pub is_essential: bool,
    opener: Opener,
}

impl Link {
    pub fn open(&self, verify: bool) -> Lesson {
        (self.opener)(&Budget::of(LINK_WORK, verify)).unwrap_or_else(|_| {
            LessonBuilder::new(()).end(self.label.clone(), |(), sheet| sheet.note(t!("common.too-long")))
        })
    }
}

/// A computation made only for display; `None` if it would take too long.
pub fn attempt<T>(compute: impl FnOnce(&Budget) -> Computed<T>) -> Option<T> {
    compute(&Budget::of(STEP_WORK, false)).ok()
}

pub struct Sheet {
    language: Language,
    renderer: Renderer,
    pub setting: Setting,
    /// Whether long lists and large tables are cut short.
    abridged: bool,
    pub blocks: Vec<Block>,
    pub aside: Vec<Block>,
    pub links: Vec<Link>,
    pub questions: Vec<Question>,
    summary: Option<Summary>,
    offers: Vec<Offer>,
    formulas: usize,
}

impl Sheet {
    pub fn new(language: Language, renderer: Renderer, setting: Setting) -> Self {
        Self {
            language,
            abridged: renderer.abridged,
            renderer,
            setting,
            blocks: Vec::new(),
            aside: Vec::new(),
            links: Vec::new(),
            questions: Vec::new(),
            summary: None,
            offers: Vec::new(),
            formulas: 0,
        }
    }

    /// With the same blocks, but no polynomial cut short: for copying.
    pub fn in_full(mut self) -> Self {
        self.renderer.abridged = false;
        self
    }

    pub fn is_abridged(&self) -> bool {
        self.abridged
    }

    pub fn spans(&self, sentence: &Sentence) -> Vec<Span> {
        self.language.spans(sentence, &self.renderer)
    }

    pub fn render(&self, math: &Math) -> String {
        self.renderer.render(math)
    }

    pub fn math_spans(&self, math: &Math) -> Vec<Span> {
        vec![Span::Math { math: self.render(math) }]
    }

    pub fn say(&mut self, sentence: Sentence) {
        self.blocks.push(Block::Text { spans: self.spans(&sentence) });
    }

    pub fn note(&mut self, sentence: Sentence) {
        self.blocks.push(Block::Note { spans: self.spans(&sentence) });
    }

    /// Unless the step has this note already.
    pub fn note_once(&mut self, sentence: Sentence) {
        let own = self.spans(&sentence);
        if !self.blocks.iter().any(|block| matches!(block, Block::Note { spans } if *spans == own)) {
            self.blocks.push(Block::Note { spans: own });
        }
    }

    pub fn heading(&mut self, sentence: Sentence) {
        self.blocks.push(Block::Heading { spans: self.spans(&sentence) });
    }

    pub fn formula(&mut self, math: Math) {
        self.display(&math, false);
    }

    /// Sides that are all equal as polynomials, once any names in them are replaced by what they name.
    pub fn identity(&mut self, sides: impl IntoIterator<Item = Math>) {
        let mut sides: Vec<Math> = sides.into_iter().collect();
        sides.dedup_by_key(|side| self.render(side));
        self.display(&Math::List(sides.into_iter().map(Math::whole).collect(), " = "), true);
    }

    fn display(&mut self, math: &Math, identity: bool) {
        self.blocks.push(Block::Formula { math: self.render(math), identity, index: self.formulas });
        self.formulas += 1;
    }

    pub fn formulas(&mut self, formulas: impl IntoIterator<Item = Math>) {
        let mut formulas = formulas.into_iter();
        let shown = if self.is_abridged() { LONGEST_ABRIDGED } else { usize::MAX };
        formulas.by_ref().take(shown).for_each(|math| self.formula(math));
        let count = formulas.count();
        if count > 0 {
            self.say(t!("common.more", count));
        }
    }

    pub fn cell(&self, math: impl Into<Math>) -> Cell {
        Cell { spans: self.math_spans(&math.into()), ..Cell::default() }
    }

    pub fn words(&self, sentence: Sentence) -> Cell {
        Cell { spans: self.spans(&sentence), ..Cell::default() }
    }

    pub fn table(&mut self, header: Vec<Cell>, rows: Vec<Vec<Cell>>) {
        let rows = rows.into_iter().map(|cells| Row { cells, ..Row::default() }).collect();
        self.blocks.push(Block::Table { style: TableStyle::List, header, rows });
    }

    /// Registers a lesson that a cell or a button can open, and returns its number. Released links
    /// hold these numbers, so a step registers any new link after its old ones, wherever it shows it.
    pub fn link(&mut self, label: Sentence, opener: impl Fn(&Budget) -> Computed<Lesson> + 'static) -> usize {
        self.links.push(Link { label, is_essential: false, opener: Rc::new(opener) });
        self.links.len()
    }

    /// Shows a registered link. If it `is_essential`, a whole walkthrough includes its steps.
    pub fn button(&mut self, link: usize, is_essential: bool) {
        self.links[link - 1].is_essential = is_essential;
        self.blocks.push(Block::Open { label: self.spans(&self.links[link - 1].label), link });
    }

    pub fn open(&mut self, label: Sentence, opener: impl Fn(&Budget) -> Computed<Lesson> + 'static) {
        let link = self.link(label, opener);
        self.button(link, false);
    }

    pub fn linked_cell(
        &mut self,
        math: Math,
        label: Sentence,
        opener: impl Fn(&Budget) -> Computed<Lesson> + 'static,
    ) -> Cell {
        Cell { link: Some(self.link(label, opener)), ..self.cell(math) }
    }

    /// A table whose first column is a header too.
    pub fn grid(&mut self, header: Vec<Cell>, rows: Vec<Vec<Cell>>) {
        let rows = rows.into_iter().map(|cells| Row { cells, ..Row::default() }).collect();
        self.blocks.push(Block::Table { style: TableStyle::Grid, header, rows });
    }

    /// Writes beside the step. That is left out where the step stands among the others.
    pub fn beside(&mut self, write: impl FnOnce(&mut Self)) {
        if self.setting != Setting::InSequence {
            std::mem::swap(&mut self.blocks, &mut self.aside);
            write(self);
            std::mem::swap(&mut self.blocks, &mut self.aside);
        }
    }

    /// Only the page draws pictures.
    pub fn picture(&mut self, draw: impl FnOnce(&Self) -> Option<Picture>) {
        if self.renderer.medium == Medium::Page {
            self.beside(|sheet| sheet.blocks.extend(draw(sheet).map(|picture| Block::Picture { picture })));
        }
    }

    pub fn ask(&mut self, question: impl Into<Question>) {
        self.questions.push(question.into());
    }

    /// For an answer whose opening does not sum it up: the first sentence so far, if any, and these formulas.
    pub fn sum_up(&mut self, formulas: impl IntoIterator<Item = Math>) {
        if self.setting == Setting::AsAnswer {
            let formulas = formulas.into_iter().take(MOST_SUMMARISED + 1).map(|math| self.render(&math)).collect();
            self.summary = Some(Summary { formulas, ..self.opening() });
        }
    }

    /// For an answer whose first sentence is too long for a summary.
    pub fn sum_up_as(&mut self, sentence: Sentence, formulas: impl IntoIterator<Item = Math>) {
        self.sum_up(formulas);
        self.summary = self.summary.take().map(|summary| Summary { sentence: self.spans(&sentence), ..summary });
    }

    /// Offers another task on the same polynomials.
    pub fn offer(&mut self, task: &str, question: Sentence) {
        self.offers.push(Offer { task: task.into(), question: self.language.plain(&question), params: None });
    }

    /// Offers the same task, with these letters as parameters.
    pub fn offer_parameters(&mut self, task: &str, letters: &[String]) {
        let question =
            self.language.plain(&t!("offer.parameters", letters = letters.join(", "), count = letters.len()));
        self.offers.insert(0, Offer { task: task.into(), question, params: Some(letters.join(", ")) });
    }

    /// Adds to the summary of an answer that has been written.
    pub fn sum_up_also(&mut self, formulas: impl IntoIterator<Item = Math>) {
        if self.setting == Setting::AsAnswer {
            let mut summary = self.summary.take().unwrap_or_else(|| self.opening());
            summary.formulas.extend(formulas.into_iter().map(|math| self.render(&math)));
            self.summary = Some(summary);
        }
    }

    /// The first sentence, if the sheet begins with one, and the formulas that follow it.
    fn opening(&self) -> Summary {
        let (sentence, rest) = match &self.blocks[..] {
            [Block::Text { spans }, rest @ ..] => (spans.clone(), rest),
            all => (Vec::new(), all),
        };
        let formula = |block: &Block| if let Block::Formula { math, .. } = block { Some(math.clone()) } else { None };
        Summary { sentence, formulas: rest.iter().map_while(formula).collect(), offers: Vec::new() }
    }

    pub fn into_summary(self) -> Summary {
        let mut summary = self.summary.clone().unwrap_or_else(|| self.opening());
        if summary.formulas.len() > MOST_SUMMARISED {
            summary.formulas.splice(MOST_SUMMARISED.., [self.render(&m!(r"\ldots"))]);
        }
        Summary { offers: self.offers, ..summary }
    }
}
