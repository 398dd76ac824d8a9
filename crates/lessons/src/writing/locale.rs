//! Sentences, from the files in `locales/`.
//!
//! Each line is `key = sentence`. In a sentence, `{name}` is an argument, `{name|one|many}` chooses by a
//! count, and `$…$` is a formula template.

use std::sync::OnceLock;

use algebra::{IS_FULL, Sort};

use crate::writing::math::{Math, Medium, Renderer};
use crate::writing::view::{Span, plain};

/// A sentence by its key, with arguments as `name = value`, or as `name` for a variable of that name.
macro_rules! t {
    (@value $name:ident) => { $crate::writing::locale::Argument::from($name.clone()) };
    (@value $name:ident $value:expr) => { $crate::writing::locale::Argument::from($value) };
    ($key:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::writing::locale::Sentence { key: $key.into(), arguments: vec![$((stringify!($name), t!(@value $name $($value)?))),*] }
    };
}

/// The first is the default.
const FILES: [(&str, &str); 2] =
    [("en", built_in(include_str!("../../locales/en.txt"))), ("es", built_in(include_str!("../../locales/es.txt")))];

/// The small engine is given a language when it is wanted, so that nobody downloads the others.
const fn built_in(file: &'static str) -> &'static str {
    if IS_FULL { file } else { "" }
}

/// Each language's keys and sentences, sorted.
static TABLES: [OnceLock<Vec<(&str, &str)>>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];

fn table(file: &str) -> Vec<(&str, &str)> {
    let mut table: Vec<_> = file.lines().filter_map(|line| line.split_once(" = ")).collect();
    table.order_by(Ord::cmp);
    table
}

/// Gives the small engine the sentences of a language, which it needs before any request in that language.
pub fn supply_sentences(tag: &str, file: String) {
    if let Some(Language(position)) = Language::find(tag).filter(|_| !IS_FULL) {
        TABLES[position].get_or_init(|| table(file.leak()));
    }
}

#[derive(Clone, Copy, Default)]
pub struct Language(usize);

#[derive(Clone)]
pub struct Sentence {
    pub key: std::borrow::Cow<'static, str>,
    pub arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone)]
pub enum Argument {
    Math(Math),
    Count(usize),
    Text(String),
    Sentence(Sentence),
}

impl From<Math> for Argument {
    fn from(math: Math) -> Self {
        Self::Math(math)
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<Sentence> for Argument {
    fn from(sentence: Sentence) -> Self {
        Self::Sentence(sentence)
    }
}

impl Language {
    /// By a tag such as `es-MX`.
    pub fn find(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_']).next()?;
        FILES.iter().position(|(code, _)| code.eq_ignore_ascii_case(primary)).map(Self)
    }

    fn message(self, key: &str) -> &'static str {
        let (code, file) = FILES[self.0];
        let table = TABLES[self.0].get_or_init(|| table(file));
        let position = table.binary_search_by_key(&key, |(key, _)| key);
        table[position.unwrap_or_else(|_| panic!("no message {key} in {code}"))].1
    }

    pub fn spans(self, sentence: &Sentence, renderer: &Renderer) -> Vec<Span> {
        let argument = |name: &str| {
            let found = sentence.arguments.iter().find(|(other, _)| *other == name);
            &found.unwrap_or_else(|| panic!("{} needs the argument {name}", sentence.key)).1
        };
        let mut spans = Vec::new();
        let mut rest = self.message(&sentence.key);
        while let Some(start) = rest.find(['{', '$']) {
            push_text(&mut spans, &rest[..start]);
            let is_math = rest[start..].starts_with('$');
            let (inside, after) =
                rest[start + 1..].split_once(if is_math { '$' } else { '}' }).expect("a closed placeholder");
            rest = after;
            if is_math {
                spans.push(Span::Math { math: renderer.template(inside, &[]) });
                continue;
            }
            let parts: Vec<&str> = inside.split('|').collect();
            match (argument(parts[0]), &parts[1..]) {
                (Argument::Count(count), [one, many]) => push_text(&mut spans, if *count == 1 { one } else { many }),
                (Argument::Count(count), _) => push_text(&mut spans, &count.to_string()),
                (Argument::Text(text), _) => push_text(&mut spans, text),
                (Argument::Math(math), _) => spans.push(Span::Math { math: renderer.render(math) }),
                (Argument::Sentence(inner), _) => spans.extend(self.spans(inner, renderer)),
            }
        }
        push_text(&mut spans, rest);
        spans
    }

    pub fn plain(self, sentence: &Sentence) -> String {
        let renderer = Renderer { medium: Medium::Plain, abridged: true, taken: [].into() };
        plain(&self.spans(sentence, &renderer))
    }
}

fn push_text(spans: &mut Vec<Span>, addition: &str) {
    match spans.last_mut() {
        Some(Span::Text { text }) => text.push_str(addition),
        _ if addition.is_empty() => {}
        _ => spans.push(Span::Text { text: addition.into() }),
    }
}
