//! The numbers and names that a worksheet puts beside its equations: `1)`, `2.`, `(a)`, `eq1:`, `(3.1)`.

use super::text::{blank, is_word_character};
use super::{Letter, Text};
use crate::Note;

pub(crate) fn blank_numbering(letters: &mut [Letter], warnings: &mut Vec<Note>) {
    let mut depth = 0;
    for line in letters.split_mut(|letter| letter.value == '\n') {
        // A line inside brackets continues a polynomial.
        if depth <= 0 {
            let indent = Text(line).count(char::is_whitespace);
            for range in [leading(Text(line).from(indent)).map(|length| indent..indent + length), trailing(Text(line))]
                .into_iter()
                .flatten()
            {
                let mark = Text(&line[range.clone()]);
                if mark.at(0) == '(' {
                    warnings.push(Note::at("warning.numbering", mark.place()).with("text", mark));
                }
                blank(&mut line[range]);
            }
        }
        depth +=
            line.iter().map(|l| i32::from("([{".contains(l.value)) - i32::from(")]}".contains(l.value))).sum::<i32>();
    }
}

fn leading(line: Text) -> Option<usize> {
    let opened = usize::from(line.at(0) == '(');
    let end = opened + line.from(opened).count(is_word_character);
    let is_number =
        (1..=2).contains(&(end - opened)) && line.from(opened).count(|c| c.is_ascii_digit()) == end - opened;
    let rest = line.from(end + 1);
    let starts_polynomial = rest.at(0) == ' ' && !rest.trim().is_empty() && !"+*/^=,;(".contains(rest.trim().at(0));
    let marks = match line.at(end) {
        ':' => opened == 0 && end > 0 && rest.at(0) != '=',
        ')' if opened == 0 => is_number || (1..=3).contains(&end),
        ')' | '.' => is_number && starts_polynomial && (opened == 1) == (line.at(end) == ')'),
        _ => false,
    };
    marks.then_some(end + 1)
}

/// A bracketed number at the end, set apart by two spaces, or by one after an equation.
fn trailing(line: Text) -> Option<std::ops::Range<usize>> {
    let end = line.0.iter().rposition(|letter| letter.value != ' ').filter(|end| line.at(*end) == ')')?;
    let start = line.until(end).0.iter().rposition(|letter| !letter.value.is_ascii_digit() && letter.value != '.')?;
    let before = line.until(start);
    let last = before.0.iter().rposition(|letter| letter.value != ' ')?;
    let apart = start - last > 2 || (start - last == 2 && before.contains("=") && before.at(last).is_ascii_digit());
    let ends_polynomial = is_word_character(before.at(last)) || ")},.;".contains(before.at(last));
    (line.at(start) == '(' && end > start + 1 && apart && ends_polynomial).then_some(start..end + 1)
}
