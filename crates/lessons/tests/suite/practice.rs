use lessons::Session;
use serde_json::{Value, json};

use crate::{outcome, session, words};

fn verdict(session: &Session, step: usize, question: usize, answer: &str) -> String {
    words(&session.check(&[step], question, answer).expect("a question").spans)
}

fn diagnoses(request: Value, cases: &[(usize, usize, &str, &str)]) {
    let session = session(&request);
    for (step, question, answer, expected) in cases {
        let said = verdict(&session, *step, *question, answer);
        assert!(said.contains(expected), "“{answer}” at step {step} got “{said}”");
    }
}

#[test]
fn a_division_step() {
    diagnoses(
        json!({"task": "divide", "poly": "-6x^2 + xy^3 + y", "input": "y^2 - 1\n2x + y\nx"}),
        &[
            (2, 0, "-(2x)(3x)", "Right"),
            (2, 0, "xy^3", "answer for grlex"),
            (2, 0, "6x^2", "sign"),
            (2, 0, "x^2", "coefficient"),
            (2, 0, "y", "another is greater"),
            (2, 0, "x^", "stops here"),
            (2, 1, "0", "does not divide"),
            (2, 1, "1", "Right"),
            (2, 1, "2", "an earlier one"),
            (2, 1, "3", "does divide"),
            (2, 2, "-3x", "Right"),
        ],
    );
}

#[test]
fn an_s_polynomial_and_its_remainder() {
    // S = (y/2)·f₁ − (x/3)·f₂ = x²/3 + y/2, and x²/3 is not divisible by x²y or xy².
    let cases = [
        (2, 0, "(2x^2 + 3y)/6", "Right"),
        (2, 0, "-x^2/3 - y/2", "reversed"),
        (2, 0, "2x^2 + 3y", "other convention"),
        (2, 0, "-x^2y^2 + x^2 + y", "forgotten"),
    ];
    diagnoses(json!({"task": "groebner", "input": "2x^2y + 1\n3xy^2 - x"}), &cases);
    // S = x − y³, which y² − 1 reduces to x − y.
    diagnoses(
        json!({"task": "groebner", "input": "xy - y^2\ny^2 - 1"}),
        &[(2, 1, "x - y^3", "not finished"), (2, 1, "x - y", "Right")],
    );
}

#[test]
fn a_cell_of_the_table() {
    diagnoses(
        json!({"task": "quotient", "input": "x^2 - y\ny^2 - x - 1"}),
        &[(5, 0, "y^2", "not finished"), (5, 0, "1 + x", "Right")],
    );
}

#[test]
fn a_proposed_basis_is_graded() {
    let grade = |with| {
        let found = outcome(json!({"task": "check", "input": "x^2y - 1\nxy^2 - x", "with": with}));
        ([found.generates, found.groebner, found.minimal, found.reduced].map(Option::unwrap), found.pair)
    };
    assert_eq!(grade("y^2 - 1\nx^2 - y"), ([true; 4], None));
    assert_eq!(grade("x^2 - y^3\ny^2 - 1"), ([true, true, true, false], None));
    assert_eq!(grade("2x^2 - 2y\ny^2 - 1"), ([true, true, false, false], None));
    assert_eq!(grade("x^2y - 1\nxy^2 - x"), ([true, false, false, false], Some(vec![1, 2])));
    assert_eq!([grade("y^2 - 1").0[0], grade("x\ny").0[0]], [false; 2]);
}
