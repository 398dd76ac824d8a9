//! Factors, components, points and resultants. Expected values are worked by hand, or are Singular's.

use lessons::{Failure, Setting};
use serde_json::{Value, json};

use crate::{attempt, session};

fn result(request: Value) -> Value {
    serde_json::to_value(session(&request).answer(false).result).unwrap()
}

fn says(request: Value, phrases: &[&str]) {
    let text = session(&request).text(false);
    for phrase in phrases {
        assert!(text.contains(phrase), "no “{phrase}” in {text}");
    }
}

fn refusal(request: Value) -> String {
    match attempt(&request).err() {
        Some(Failure::Refused { error, .. } | Failure::WrongCall { error }) => {
            format!("{}: {}", error.code, error.message)
        }
        _ => panic!("{request} was answered"),
    }
}

#[test]
fn components_are_named_and_parametrised() {
    says(json!({"input": "xy, xz"}), &["V_1 is a plane", "V_2 is a line", "Irreducible means over"]);
    says(json!({"input": "(x^2 + y^2 - 1)(x^2 - 2y^2)"}), &["a conic", "conjugate lines"]);
    says(
        json!({"input": "y - x^2, z - x^3"}),
        &["dimension 1 and degree 3", "y = x^2, z = x^3", "each of its points once"],
    );
    says(json!({"input": "xy = 1"}), &["none is missed"]);
    // Whitney's umbrella: z = x²/y² misses its handle.
    says(json!({"input": "x^2 - y^2z"}), &["z = (x^2)/(y^2)", "misses", "x = 0, y = 0"]);
}

#[test]
fn isolated_points_keep_their_multiplicities_and_embedded_ones_are_left_out() {
    let found = result(json!({"input": "x^2(x - 1)^2, x(y - 2)"}));
    assert_eq!(found["isolated"].as_array().unwrap().len(), 1);
    assert_eq!(found["isolated"][0]["multiplicity"], 2);
    assert_eq!(found["isolated"][0]["coordinates"][0]["exact"], "1");
    let linear = result(json!({"input": "x + y = 1"}));
    assert_eq!((&linear["components"][0]["basis"], &linear["isolated"]), (&json!(["x + y - 1"]), &json!([])));
}

#[test]
fn the_released_steps_of_an_infinite_system_keep_their_numbers() {
    let session = session(&json!({"input": "x(x - 1), x(y - 2)"}));
    let said = |step| session.step(&[step], Setting::Alone).announcement;
    assert!(said(2).starts_with("The finiteness test") && said(3).starts_with("Independent variables"));
    assert!(said(4).contains("forming a set of dimension 1"), "{}", said(4));
}

#[test]
fn critical_points_that_are_not_finite_get_their_values() {
    // On the sphere, z² is 0 on the equator and 1 at the poles.
    let request = json!({"task": "lagrange", "poly": "z^2", "input": "x^2 + y^2 + z^2 = 1"});
    says(request.clone(), &["f = 0", "f = 1"]);
    assert_eq!(result(request)["isolated"].as_array().unwrap().len(), 2);
}

#[test]
fn verdicts_have_witnesses() {
    let found = result(json!({"task": "decompose", "input": "x^2, y"}));
    assert_eq!(
        (&found["is_primary"], &found["is_prime"], &found["witnesses"]["radical"]),
        (&json!(true), &json!(false), &json!("x"))
    );
    assert_eq!(found["witnesses"]["prime"], json!(["x", "x"]));
    let unit = result(json!({"task": "decompose", "input": "x, x + 1"}));
    assert_eq!((&unit["components"], &unit["is_prime"]), (&json!([]), &json!(false)));
    assert_eq!(result(json!({"task": "decompose", "input": "0"}))["is_prime"], true);
    assert_eq!(result(json!({"task": "decompose", "input": "x^2 + y^2", "field": "QQ(i)"}))["is_prime"], false);
}

#[test]
fn points_are_read_as_they_are_written() {
    let spellings = [
        "(1,0),(0,1)",
        "(1, 0)\n(0, 1)\n(1, 0)",
        "1, 0\n0, 1",
        "[[1, 0], [0, 1]]",
        "{{1, 0}, {0, 1}}",
        r"$V = \{ (1,0), \left(0, \frac{2}{2}\right) \}$.",
        "P1 = (1; 0) y P_{2} = (0,0; 1,0)",
        "A(1, 0), B(0, 1)",
        "(1, 0) (0, 1)",
    ];
    for input in spellings {
        assert_eq!(
            result(json!({"task": "points", "input": input, "order": "lex"}))["basis"],
            json!(["x + y - 1", "y^2 - y"]),
            "{input}"
        );
    }
    assert_eq!(result(json!({"task": "points", "input": "{1, 2}", "vars": "t"}))["basis"], json!(["t^2 - 3*t + 2"]));
    assert_eq!(result(json!({"task": "points", "input": "(i, 1), (-i, 1)"}))["basis"], json!(["x^2 + 1", "y - 1"]));
    assert_eq!(session(&json!({"task": "auto", "input": "(1,0),(0,1)"})).answer(false).task, "points");
    for (input, said) in [
        ("(1, 0), (1, 2, 3)", "this one has 3"),
        ("(1, t)", "one number"),
        ("(0,5, 1,5)", "decimal"),
        ("(1, , 2)", "not a point"),
        ("(1, 2), 3", "not a point"),
        ("1 -2", "not a point"),
    ] {
        assert!(refusal(json!({"task": "points", "input": input})).contains(said), "{input}");
    }
    assert!(refusal(json!({"task": "groebner", "input": "(1,0),(0,1)"})).contains("list of points"));
}

#[test]
fn a_resultant_has_its_sign_and_meets_the_elimination_ideal() {
    let resultant = |input| result(json!({"task": "resultant", "input": input, "drop": "x"}))["resultant"].clone();
    // Res(x − a, g) = g(a).
    assert_eq!([resultant("x - y, x^3 - 2"), resultant("x^3 - 2, x - y")], ["y^3 - 2", "-y^3 + 2"]);
    assert_eq!([resultant("y, x^2 + 1"), resultant("x^2 - y^2, x - y")], ["y^2", "0"]);
    let steps = session(&json!({"task": "resultant", "input": "xy - 1, xy + y - 2", "drop": "x"})).text(true);
    assert!(steps.contains("does not generate"), "{steps}");
}

#[test]
fn elimination_says_which_partial_solutions_extend() {
    let eliminate = |input| json!({"task": "eliminate", "input": input, "drop": "x"});
    says(eliminate("xy = 1, xz = 1"), &["Where y = 0, z = 0, no value of x"]);
    says(eliminate("x^2 = y, x^3 = z"), &["every solution of these equations extends"]);
    says(eliminate("xy = z"), &["Where y = 0, a value of x can extend it only if y = 0, z = 0"]);
    says(eliminate("xy = y^2"), &["all the same"]);
}

#[test]
fn an_infinite_quotient_is_described() {
    let said = refusal(json!({"task": "quotient", "input": "x^2, xy"}));
    assert!(said.starts_with("not-zero-dimensional") && said.contains("is {y^b, x}, where"), "{said}");
}

#[test]
fn scripts_reach_these_tasks() {
    let singular = |last: &str| format!("LIB \"primdec.lib\"; ring r = 0,(x,y),dp; ideal i = x2, xy; {last};");
    let cases = [
        (singular("primdecGTZ(i)"), "decompose"),
        (singular("list l = minAssGTZ(std(i))"), "decompose"),
        (singular("factorize(x2-y2)"), "factor"),
        (singular("resultant(x2-y, xy-1, x)"), "resultant"),
        ("R = QQ[x,y]\nI = ideal(x^2, x*y)\nprimaryDecomposition I".into(), "decompose"),
        ("R.<x,y> = QQ[]\nI = R.ideal(x^2, x*y)\nI.is_prime()".into(), "decompose"),
        ("from sympy import *\nx, y = symbols('x y')\nfactor(x**2 - y**2)".into(), "factor"),
        ("from sympy import *\nx, y = symbols('x y')\nsolve([factor(x**2 - 1), y], x, y)".into(), "solve"),
        ("Factor[x^2 - y^2]".into(), "factor"),
    ];
    for (input, task) in cases {
        assert_eq!(session(&json!({"task": "auto", "input": input})).answer(false).task, task, "{input}");
    }
    for script in [
        "Factor[x^2 + 1, Modulus -> 5]",
        "ring r = 5,x,dp; factorize(x2+1);",
        "from sympy import *\nx = symbols('x')\nfactor(x**2 + 1, gaussian=True)",
    ] {
        for request in [json!({"task": "auto", "input": script}), json!({"task": "factor", "poly": script})] {
            assert_eq!(result(request)["factors"].as_array().unwrap().len(), 2, "{script}");
        }
    }
}

#[test]
fn a_resultant_takes_the_first_variable_where_its_system_would() {
    let sympy = |call: &str| format!("from sympy import *\nx, y = symbols('x y')\n{call}");
    // The values are SymPy's.
    for (task, input, expected) in [
        ("auto", "R.<x,y> = QQ[]\nf = x*y-1; g = x^2+y^2-4\nf.resultant(g)".into(), "y^4 - 4*y^2 + 1"),
        ("auto", sympy("resultant(x*y-1, x**2+y**2-4)"), "y^4 - 4*y^2 + 1"),
        ("auto", sympy("resultant(x**2-1, x**3-2)"), "3"),
        ("resultant", "x^2-1, x^3-2".into(), "3"),
    ] {
        assert_eq!(result(json!({"task": task, "input": input}))["resultant"], expected, "{input}");
    }
    assert!(crate::attempt(&json!({"task": "resultant", "input": "xy-1, x^2+y^2-4"})).is_err());
}

#[test]
fn answers_say_what_they_leave_open() {
    for (request, said) in [
        // The greatest value is at the singular point, which the method misses.
        (json!({"task": "lagrange", "input": "x^2+y^2=z^3(1-z)", "poly": "(3z-2)^2"}), "only candidates"),
        (json!({"task": "decompose", "input": "x^2, xy"}), "There is one: <x>"),
        (json!({"task": "decompose", "input": "x^2-2, y^2-2z^2"}), "in the original variables"),
        (json!({"task": "resultant", "input": "xy-1, xy^2+x-2", "drop": "x"}), "never both zero"),
        (json!({"task": "factor", "poly": "x^4+1", "field": "GF(2)"}), "Go on with the root"),
    ] {
        let text = session(&request).text(true);
        assert!(text.contains(said), "{text}");
    }
}
