//! Errors and warnings, as message keys. The sentences are in the lessons' locale files.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Source {
    #[default]
    Input,
    Poly,
    With,
    Vars,
    Drop,
    Params,
    At,
    Order,
    Field,
    Monomials,
    Answer,
}

impl Source {
    /// The option that holds the text.
    pub fn key(self) -> &'static str {
        match self {
            Self::Input => "input",
            Self::Poly => "poly",
            Self::With => "with",
            Self::Vars => "vars",
            Self::Drop => "drop",
            Self::Params => "params",
            Self::At => "at",
            Self::Order => "order",
            Self::Field => "field",
            Self::Monomials => "monomials",
            Self::Answer => "answer",
        }
    }
}

/// Lines and columns count from 1, in the characters that the user wrote.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub source: Source,
    pub line: u32,
    pub column: u32,
    pub length: u32,
}

impl Place {
    /// From here to the end of `last`, if that is on the same line.
    pub fn through(self, last: Self) -> Self {
        if last.line == self.line && last.column >= self.column {
            Self { length: last.column + last.length - self.column, ..self }
        } else {
            self
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    /// An error's key begins with its public code, as in `syntax.unclosed`.
    pub key: &'static str,
    pub arguments: Vec<(&'static str, String)>,
    pub place: Option<Place>,
}

/// Longer quotations of the user's text are cut.
const LONGEST_ARGUMENT: usize = 60;

impl Note {
    /// The key with which the small engine declines a script. It has no sentence, since no user sees it.
    pub const NEEDS_FULL_ENGINE: &str = "needs-full-engine";

    pub fn new(key: &'static str) -> Self {
        Self { key, arguments: Vec::new(), place: None }
    }

    pub fn at(key: &'static str, place: Place) -> Self {
        Self { place: Some(place), ..Self::new(key) }
    }

    pub fn with(mut self, name: &'static str, value: impl std::fmt::Display) -> Self {
        let mut text = value.to_string();
        if let Some((cut, _)) = text.char_indices().nth(LONGEST_ARGUMENT) {
            text.replace_range(cut.., "…");
        }
        self.arguments.push((name, text));
        self
    }
}

pub(crate) type Read<T> = Result<T, Note>;
