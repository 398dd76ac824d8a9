//! The glossary's entries, their examples, and the terms that steps mark.

use lessons::view::{Block, Span};
use lessons::{Setting, definitions, example};
use serde_json::{Value, json};

use crate::{files, options, session, words};

/// An example as one line, without the braces and spaces of its LaTeX.
fn shown(request: &Value, term: &str) -> String {
    let bare = |latex: &str| latex.replace(r"\allowbreak\ ", "").replace(['{', '}', ' '], "");
    let span =
        |span: &Span| if let Span::Math { math } = span { bare(math) } else { words(std::slice::from_ref(span)) };
    let line = |block: &Block| match block {
        Block::Text { spans } | Block::Heading { spans } => spans.iter().map(span).collect(),
        Block::Formula { math, .. } => bare(math),
        _ => String::new(),
    };
    example(options(request), term).iter().map(line).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_term_has_two_sentences_and_an_example_even_without_a_problem() {
    for (lang, heading) in [("en", "In another problem "), ("es", "En otro problema ")] {
        let request = json!({"lang": lang, "input": "x + ("});
        let entries = definitions(&options(&request));
        let defined = files("crates/lessons/locales")[0].matches(".means = ").count();
        assert_eq!(entries.len(), defined);
        for entry in entries {
            let meaning = words(&entry.meaning);
            assert!(meaning.split(". ").count() == 2 && meaning.ends_with('.'), "{meaning}");
            assert!(shown(&request, &entry.term).starts_with(heading), "{}", entry.term);
        }
    }
}

#[test]
fn any_problem_gets_an_example_of_every_term() {
    let gallery =
        files("web/gallery").into_iter().map(|file| serde_json::from_str::<Value>(&file).unwrap()["request"].clone());
    let odd = ["0", "3", "x", "0, x^2", "x^99999 - y, y^2"].map(|input| json!({"input": input}));
    for request in gallery.chain(odd) {
        for entry in definitions(&options(&request)) {
            assert!(shown(&request, &entry.term).len() > "In another problem ".len(), "{} for {request}", entry.term);
        }
    }
}

/// The parabola touches the circle at (0, −1), and crosses it at (±1, 0).
#[test]
fn examples_come_from_the_problem_in_hand() {
    let request = json!({"input": "x^2 + y^2 = 1\ny = x^2 - 1"});
    for (term, said) in [
        ("leading-coefficient", r"\operatornameLC=-1"),
        ("lcm", "is x^2y^2."),
        ("square-free", "part is t^2+t"),
        ("variety", "(0,-1), of multiplicity 2"),
        ("standard-monomial", "are 1,y,x,xy."),
        ("minimal-polynomial", "of y is t^2+t."),
        ("characteristic", "t^4+2t^3+t^2=t^2(t+1)^2"),
        ("separating", "3 distinct solutions, at which y takes only 2 values"),
        ("multiplicity", "3 distinct solutions, with multiplicities that add up to 4"),
        ("diagonalisable", "matrix of y is diagonalisable"),
        ("seidenberg", "x^3-x,y^2+y"),
        ("elimination", r"leaves the ideal \langley^2+y\rangle"),
        ("saturation", r"=\langlex^2-1,y\rangle"),
        ("colon", r"=\langle"),
        ("hilbert", "begins 1,3,4,4,4"),
    ] {
        let example = shown(&request, term);
        assert!(example.starts_with("In this problem") && example.contains(said), "{example}");
    }
    assert!(shown(&json!({"input": "xy = 1"}), "eigenvector").starts_with("In another problem"));
}

#[test]
fn a_step_marks_the_first_use_of_each_term_by_its_longest_name() {
    let marked = |lang| {
        let step =
            session(&json!({"task": "groebner", "input": "x - y, y^2", "lang": lang})).step(&[99], Setting::Alone);
        let Block::Text { spans } = &step.step.blocks[0] else { panic!("no sentence") };
        let term =
            |span: &Span| if let Span::Term { text, term } = span { Some(format!("{term}: {text}")) } else { None };
        spans.iter().filter_map(term).collect::<Vec<_>>()
    };
    assert_eq!(
        marked("en"),
        ["reduced-basis: reduced Gröbner basis", "lex: lex", "monic: monic", "leading-term: leading term"]
    );
    assert_eq!(marked("es")[0], "reduced-basis: base de Gröbner reducida");
}
