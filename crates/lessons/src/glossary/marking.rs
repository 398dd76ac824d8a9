//! Finds the technical terms in a step's sentences.

use algebra::Sort;

use super::terms::NAMES;
use super::words_for;
use crate::writing::locale::Language;
use crate::writing::view::{Block, Span};

/// Marks the first use of each term in these blocks. Marking every use would clutter them.
pub fn mark_terms<'a>(blocks: impl Iterator<Item = &'a mut Block>, language: Language) {
    let mut phrases = Vec::new();
    for term in NAMES {
        phrases.extend(words_for(term, language).into_iter().map(|phrase| (phrase, term)));
    }
    // "Reduced Gröbner basis" must win over "Gröbner basis".
    phrases.order_by_key(|(phrase, _)| std::cmp::Reverse(phrase.len()));
    let mut marker = Marker { phrases, marked: Vec::new() };
    for block in blocks {
        if let Block::Text { spans } | Block::Note { spans } = block {
            *spans = std::mem::take(spans).into_iter().flat_map(|span| marker.split(span)).collect();
        }
    }
}

struct Marker {
    /// Each with its term, the longest first.
    phrases: Vec<(String, &'static str)>,
    marked: Vec<&'static str>,
}

impl Marker {
    fn split(&mut self, span: Span) -> Vec<Span> {
        let Span::Text { text } = span else { return vec![span] };
        let (mut spans, mut written, mut position) = (Vec::new(), 0, 0);
        while let Some(first) = text[position..].chars().next() {
            let rest = &text[position..];
            let found = self.phrases.iter().find(|(phrase, _)| starts_with_phrase(rest, phrase));
            let length = match found {
                Some((phrase, _)) => phrase.len(),
                None => rest.find(|c| !is_in_word(c)).unwrap_or(rest.len()).max(first.len_utf8()),
            };
            if let Some((_, term)) = found.filter(|(_, term)| !self.marked.contains(term)) {
                self.marked.push(term);
                spans.push(Span::Text { text: text[written..position].into() });
                spans.push(Span::Term { text: rest[..length].into(), term: (*term).into() });
                written = position + length;
            }
            position += length;
        }
        spans.push(Span::Text { text: text[written..].into() });
        spans.retain(|span| !matches!(span, Span::Text { text } if text.is_empty()));
        spans
    }
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '-'
}

/// As whole words, in either case.
fn starts_with_phrase(text: &str, phrase: &str) -> bool {
    let Some((start, after)) = text.split_at_checked(phrase.len()) else { return false };
    // In the Latin alphabets, the two cases of a letter differ in this one bit of its last byte.
    const CASE: u8 = 0x20;
    start.bytes().zip(phrase.bytes()).all(|(a, b)| a | CASE == b | CASE) && !after.starts_with(is_in_word)
}
