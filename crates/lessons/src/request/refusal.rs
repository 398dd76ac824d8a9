//! Why there is no answer, and warnings about one.

use algebra::budget::{MAX_COEFFICIENT_TERMS, MAX_DEGREE, MAX_DIGITS, MAX_TERMS};
use algebra::staircase::MAX_STANDARD_MONOMIALS;
use algebra::{Halt, Limit};
use notation::Note;

use crate::writing::locale::{Argument, Language, Sentence};
use crate::writing::view::{Notice, Picture, shared};

shared! {
    #[serde(tag = "kind", rename_all = "kebab-case")]
    pub enum Failure {
        Refused {
            error: Notice,
            /// What the page draws beside the message.
            #[serde(skip_serializing_if = "Option::is_none")]
            picture: Option<Box<Picture>>,
        },
        /// An option is missing, or has a value that it cannot take.
        WrongCall { error: Notice },
        /// Load the full engine and ask again.
        NeedsFullEngine,
    }
}

/// A [`Failure`] before it is put into words.
pub(crate) enum Refusal {
    Note(Note),
    /// With formulas in its sentence, and perhaps a picture.
    Illustrated(Sentence, Option<Box<Picture>>),
    WrongCall(Note),
    NeedsFullEngine,
}

pub(crate) type Attempt<T> = Result<T, Refusal>;

impl From<Note> for Refusal {
    fn from(note: Note) -> Self {
        if note.key == Note::NEEDS_FULL_ENGINE { Self::NeedsFullEngine } else { Self::Note(note) }
    }
}

impl From<Halt> for Refusal {
    fn from(halt: Halt) -> Self {
        let limit = |key, limit: usize| Self::Note(Note::new(key).with("limit", limit));
        match halt {
            Halt::NeedsFullEngine => Self::NeedsFullEngine,
            Halt::Timeout | Halt::OutOfWork => Self::Note(Note::new("timeout.passed")),
            Halt::Limit(Limit::Degree) => limit("limit.grown-degree", MAX_DEGREE as usize),
            Halt::Limit(Limit::Terms) => limit("limit.grown-terms", MAX_TERMS),
            Halt::Limit(Limit::Digits) => limit("limit.grown-digits", MAX_DIGITS),
            Halt::Limit(Limit::CoefficientTerms) => limit("limit.grown-coefficient", MAX_COEFFICIENT_TERMS),
            Halt::Limit(Limit::ImperfectField) => Self::Note(Note::new("unsupported.finite-parameters")),
            Halt::Limit(Limit::StandardMonomials) => limit("limit.standard-monomials", MAX_STANDARD_MONOMIALS),
        }
    }
}

impl Refusal {
    pub fn worded(self, language: Language) -> Failure {
        match self {
            Self::Note(note) => Failure::Refused { error: notice(&note, language), picture: None },
            Self::Illustrated(sentence, picture) => Failure::Refused { error: unplaced(&sentence, language), picture },
            Self::WrongCall(note) => Failure::WrongCall { error: notice(&note, language) },
            Self::NeedsFullEngine => Failure::NeedsFullEngine,
        }
    }
}

pub(crate) fn sentence(note: &Note) -> Sentence {
    Sentence {
        key: note.key.into(),
        arguments: note.arguments.iter().map(|(name, text)| (*name, Argument::Text(text.clone()))).collect(),
    }
}

pub(crate) fn notice(note: &Note, language: Language) -> Notice {
    let place = note.place.filter(|place| place.line > 0);
    Notice {
        source: place.map(|place| place.source.key().into()).or_else(|| option_at_fault(note)),
        line: place.map(|place| place.line),
        column: place.map(|place| place.column),
        length: place.map(|place| place.length),
        letter: note
            .arguments
            .first()
            .filter(|_| note.key == "unknown-variable.letter")
            .map(|(_, name)| name.as_str().into()),
        ..unplaced(&sentence(note), language)
    }
}

fn unplaced(sentence: &Sentence, language: Language) -> Notice {
    let code = sentence.key.split('.').next().unwrap_or_default().into();
    Notice {
        code,
        message: language.plain(sentence),
        source: None,
        line: None,
        column: None,
        length: None,
        letter: None,
    }
}

/// The option that is missing, or has a value that it cannot take. The page then names its box.
fn option_at_fault(note: &Note) -> Option<String> {
    match note.key {
        "empty-input.poly" | "empty-input.with" | "empty-input.drop" => note.key.rsplit('.').next().map(Into::into),
        "empty-input.working" => Some("with".into()),
        "unsupported.option" => note.arguments.iter().find(|(name, _)| *name == "option").map(|(_, key)| key.clone()),
        _ => None,
    }
}
