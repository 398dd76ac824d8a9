use notation::{Texts, read};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::json;

use crate::outcome;

fn is_zero(expression: &str, field: &str) -> bool {
    read(Texts { input: &format!("0 + {expression}"), field: Some(field), ..Texts::default() }).unwrap().input[0]
        .is_zero()
}

fn combination(cofactors: &[String], generators: &[String]) -> String {
    assert_eq!(cofactors.len(), generators.len());
    cofactors.iter().zip(generators).map(|(h, f)| format!("({h})*({f})")).collect::<Vec<_>>().join(" + ")
}

fn polynomial(monomials: &'static [&'static str]) -> impl Strategy<Value = String> {
    let terms = prop::collection::vec((-4..5i32, prop::sample::select(monomials)), 1..4);
    terms.prop_map(|terms| terms.iter().map(|(c, monomial)| format!("({c})*{monomial}")).collect::<Vec<_>>().join("+"))
}

const PLANE: &[&str] = &["1", "x", "y", "x^2", "x*y", "y^2", "x^2*y"];
const LINE: &[&str] = &["1", "x", "x^2", "x^3", "x^5"];

fn field() -> impl Strategy<Value = &'static str> {
    prop::sample::select(&["QQ", "QQ(i)", "GF(2)", "GF(7)", "GF(9)"][..])
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn membership_cofactors_multiply_out(
        field in field(),
        pairs in prop::collection::vec((polynomial(PLANE), polynomial(PLANE)), 1..4),
        extra in prop::option::of(polynomial(PLANE)),
        algorithm in prop::sample::select(&["improved", "rounds", "fast"][..]),
    ) {
        let (multipliers, generators): (Vec<String>, Vec<String>) = pairs.into_iter().unzip();
        let f = format!("{} + {}", combination(&multipliers, &generators), extra.as_deref().unwrap_or("0"));
        let found = outcome(json!({"task": "member", "input": generators.join("\n"), "poly": f, "field": field, "vars": "x,y", "algorithm": algorithm}));
        prop_assert!(extra.is_some() || found.member == Some(true));
        let difference = format!("{} + ({}) - ({f})", combination(&found.cofactors.unwrap(), &generators), found.remainder.unwrap());
        prop_assert!(is_zero(&difference, field));
    }

    #[test]
    fn bezout_cofactors_multiply_out(field in field(), common in polynomial(LINE), others in prop::collection::vec(polynomial(LINE), 1..4)) {
        let inputs: Vec<String> = others.iter().map(|other| format!("({common})*({other})")).collect();
        let found = outcome(json!({"task": "gcd", "input": inputs.join("\n"), "field": field}));
        let gcd = found.gcd.unwrap();
        let difference = format!("{} - ({gcd})", combination(&found.cofactors.unwrap(), &inputs));
        prop_assert!(is_zero(&difference, field));
        for input in inputs.iter().filter(|_| gcd != "0") {
            prop_assert_eq!(outcome(json!({"task": "divide", "input": gcd, "poly": input, "field": field})).remainder.unwrap(), "0");
        }
    }

    #[test]
    fn an_inverse_composes_with_its_map(field in field(), first in polynomial(&["1", "y", "y^2"]), second in polynomial(&["1", "X", "X^2"])) {
        // Two shears.
        let u = format!("x + {first}");
        let v = format!("y + {}", second.replace('X', &format!("({u})")));
        let found = outcome(json!({"task": "invert", "input": format!("u = {u}\nv = {v}"), "vars": "x,y", "field": field}));
        for (inverse, variable) in found.inverse.unwrap().iter().zip(["x", "y"]) {
            let difference = format!("({}) - {variable}", inverse.replace('u', &format!("({u})")).replace('v', &format!("({v})")));
            prop_assert!(is_zero(&difference, field));
        }
        let squared = outcome(json!({"task": "invert", "input": format!("u = ({u})^2\nv = {v}"), "vars": "x,y", "field": field}));
        prop_assert_eq!(squared.invertible, Some(false));
    }

    #[test]
    fn a_symmetric_polynomial_is_recovered(field in field(), expression in polynomial(&["1", "e1", "e2", "e3", "e1^2*e2", "e2*e3"])) {
        let poly = expression.replace("e1", "(x+y+z)").replace("e2", "(xy+xz+yz)").replace("e3", "(xyz)");
        let found = outcome(json!({"task": "symmetric", "poly": poly, "vars": "x,y,z", "field": field})).expression.unwrap();
        let difference = format!("({found}) - ({expression})");
        prop_assert!(is_zero(&difference, field));
    }
}

#[test]
fn operations_on_monomial_ideals() {
    let combine = |op, with| {
        outcome(json!({"task": "combine", "op": op, "input": "x^3y\nxz^2", "with": with, "order": "lex"}))
            .basis
            .unwrap()
    };
    assert_eq!(combine("intersect", "y^2"), ["x^3*y^2", "x*y^2*z^2"]);
    assert_eq!(combine("colon", "x\nz"), ["x^3*y", "x^2*y*z", "x*z^2"]);
    assert_eq!(combine("saturate", "x\nz"), ["x*y", "x*z^2"]);
    assert_eq!(combine("colon", "0"), ["1"]);
}

#[test]
fn the_least_power_the_hilbert_polynomial_and_extrema() {
    assert_eq!(outcome(json!({"task": "vanishes", "input": "x^3\ny^2", "poly": "x + y"})).power, Some(4));
    // A plane quartic, in lex, which is not graded.
    assert_eq!(outcome(json!({"task": "dimension", "input": "x - y^4", "order": "lex"})).hilbert.unwrap(), "4*s - 2");
    let extrema = outcome(json!({"task": "lagrange", "poly": "x + y", "input": "x^2 + y^2 = 1"}));
    assert_eq!(
        extrema.values.unwrap().into_iter().map(|value| value.exact.unwrap()).collect::<Vec<_>>(),
        ["-sqrt(2)", "sqrt(2)"]
    );
    let sorted =
        outcome(json!({"task": "order", "poly": "xy^2z - 5x^3 + 7x^2z^2", "order": "weights(0,0,1)"})).orders.unwrap();
    assert_eq!(
        sorted.iter().map(|sorted| sorted.lt.as_str()).collect::<Vec<_>>(),
        ["-5*x^3", "7*x^2*z^2", "x*y^2*z", "7*x^2*z^2"]
    );
}
