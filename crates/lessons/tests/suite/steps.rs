//! What the steps say, in the cases where they must say something in particular.

use serde_json::{Value, json};

use crate::{outcome, session};

/// The walkthrough must hold these passages, in this order.
fn says(request: Value, passages: &[&str]) {
    let text = session(&request).text(true);
    passages.iter().fold(0, |from, passage| {
        from + text[from..].find(passage).unwrap_or_else(|| panic!("no “{passage}” in\n{text}"))
    });
}

#[test]
fn a_division_names_the_actual_terms_and_draws_its_tableau() {
    let request = json!({"task": "divide", "poly": "x^2y + xy^2 + y^2", "input": "xy - 1\ny^2 - 1"});
    says(
        request,
        &[
            "x*y divides x^2*y, so subtract x * f_1",
            "x, so it moves to the remainder",
            "x*y does not divide y^2, but y^2 does",
            "q_1 =  x + y",
            "-(  x^2*y",
            "r = x + y + 1",
        ],
    );
}

#[test]
fn buchberger_names_its_criteria_and_notices_a_basis() {
    let request = |input, algorithm| json!({"task": "groebner", "input": input, "algorithm": algorithm});
    says(
        request("x^2y - 1\nxy^2 - x", ""),
        &["f_3 = x^2 - y", "f_4 = y^2 - 1", "chain criterion", "Drop f_1", "Drop f_2", "minimal", "g_1 = x^2 - y"],
    );
    says(request("x^2y - 1\nxy^2 - x", "rounds"), &["Round 1", "f_3 = x^2 - y", "Round 2", "f_4 = y^2 - 1", "Round 3"]);
    says(
        request("x - y^2\ny^2 - 1", ""),
        &["coprime criterion", "already a Gröbner basis", "Reduce f_1", "g_1 = x - 1"],
    );
}

#[test]
fn a_round_speaks_of_its_own_divisors_and_not_of_the_basis() {
    says(
        json!({"task": "groebner", "input": "x + y\nx\nx + y^2", "algorithm": "rounds"}),
        &["f_4 = y", "= -y^2 + y", "No leading term of the divisors f_1, f_2, f_3 divides", "Round 2"],
    );
}

#[test]
fn the_eigenvector_lesson_passes_to_the_radical_and_shows_a_failing_form() {
    says(
        json!({"input": "x^2 + y^2 = 1\ny = x^2 - 1"}),
        &[
            "The quotient algebra A = Q[x, y]/I",
            "dim A = 4",
            "m_x of multiplication by x is not diagonalisable",
            "g'_1 = ",
            "falls from 4 to 3",
            "y does not separate",
            "y^2 ≡ -y",
            "m'_x =",
            "x^3 ≡ x",
            "So x separates",
            "The multiplicities",
            "m_x =",
            "t^2(t + 1)(t - 1)",
            "dimension 1, where 2 would be needed",
            "3 distinct solutions (4 with multiplicity)",
        ],
    );
    says(json!({"input": "x^2 = 1\ny^2 = 1", "poly": "xy"}), &["x*y does not separate", "(x*y)^2 ≡ 1", "h = x + 2*y"]);
    says(
        json!({"input": "x^2 = 1\ny^2 = 1", "poly": "x + 3xy"}),
        &["f = 3*x*y + x", "m_f = 3*m_x * m_y + m_x", "f separates"],
    );
    says(
        json!({"input": "x = y^2 + z^2\ny^2 = z\nz^2 = 1"}),
        &["x is not a standard monomial", "x ≡ z + 1", "(2, -1, 1)", "(0, i, -1)"],
    );
}

#[test]
fn a_separating_form_may_be_diagonalisable_at_a_multiple_point() {
    says(
        json!({"input": "x^2\ny - 1"}),
        &["The multiplicities", "m_y =", "the full dimension, 2", "not diagonalisable is m_x"],
    );
    says(json!({"input": "(x^3 - x - 1)^2"}), &["The multiplicities", "dimension 3, where 6 would be needed"]);
}

#[test]
fn the_standard_monomials_take_the_order_asked_for() {
    let request =
        |task, monomials| json!({"task": task, "input": "x^2 + y^2 = 5\nxy = 2", "poly": "x", "monomials": monomials});
    // x·y² ≡ 2y, x·x ≡ 5 − y², x·y ≡ 2 and x·1 = x.
    let matrix = ["[ 0  -1  0  0 ]", "[ 0   0  0  1 ]", "[ 2   0  0  0 ]", "[ 0   5  2  0 ]"];
    for task in ["quotient", "solve"] {
        for monomials in ["y^2,x,y,1", "{y², x, y, 1}", "y^2 x y 1"] {
            says(request(task, monomials), &[&["B = {y^2, x, y, 1}"], &matrix[..]].concat());
        }
        for wrong in ["1,x,y,xy", "1,x,y", "1,x,y,y^2,x", "1,x,y,2y^2", "1,x,y,z", "1,x,y,y^2+1"] {
            let Err(lessons::Failure::Refused { error, .. }) = crate::attempt(&request(task, wrong)) else {
                panic!("{wrong}")
            };
            assert!(error.code == "unsupported" && error.message.contains("1, y, x, y^2"), "{error:?}");
        }
    }
    says(request("solve", "y^2,x,y,1"), &["v_4 belongs to the monomial 1", "P_1 = (-2, -1)"]);
}

#[test]
fn a_linear_system_gets_its_row_operations_or_a_pointer_to_them() {
    let request = |input, method| json!({"input": input, "method": method});
    says(
        request("x + y = 3\nx - y = 1", "elimination"),
        &["R_2 ← R_2 - R_1", "R_2 ← -1/2*R_2", "R_1 ← R_1 - R_2", "x = 2"],
    );
    says(request("x + y = 3\n2x + 2y = 1", "elimination"), &["R_2 ← R_2 - 2*R_1", "0 = -5", "no solution"]);
    says(request("x + y = 3\nx - y = 1", ""), &["m_y =", "Gauss’s row operations"]);
}

#[test]
fn other_lessons_show_what_a_student_would_compute() {
    says(json!({"task": "quotient", "input": "x^2\ny^2 = 1"}), &["(t + 1)^2(t - 1)^2", "Repeats", "D_1 =", "y^2 ≡ 1"]);
    says(
        json!({"task": "radical", "input": "x^2 - 2x + 1\ny - x"}),
        &["I = <f_1, f_2>", "A = Q[x, y]/I", "x^2 ≡ 2*x - 1", "g'_1"],
    );
    says(
        json!({"task": "check", "input": "x^2y - 1\nxy^2 - x", "with": "x^2 - y\ny^2 - 1"}),
        &["Remainder by g_1, g_2", "g'_1 = x^2 - y", "Remainder by g'_1, g'_2", "S(h_1, h_2) = x^2 - y^3   0"],
    );
    says(json!({"task": "dimension", "input": "xy\nxz"}), &["x*y*z", "HF(s) = C(s + 3, 3) - 2*C(s + 1, 3) + C(s, 3)"]);
    says(
        json!({"task": "vanishes", "input": "x^2\ny^2", "poly": "x + y"}),
        &["g'_1 = x^2", "(x + y) * (x + y)", "2*x*y * (x + y)"],
    );
    says(
        json!({"task": "combine", "op": "colon", "input": "x^2y", "with": "2x"}),
        &["J = <h_1>", "x^2*y = 1/2*x*y * 2*x", "g'_1 = x*y"],
    );
    // The multiplier is λ and the objective f, so the eigenvalues and the form take other letters.
    says(
        json!({"task": "lagrange", "input": "x^2 + y^2 = 1", "poly": "xy"}),
        &["∇ f = (y, x)", "F_1 = ", "Try h = ", "The eigenvector for λ~_1"],
    );
}

#[test]
fn the_other_methods_show_what_they_discard() {
    says(
        json!({"input": "x^2 + y^2 = 5\nxy = 2", "method": "eigenvalues"}),
        &["It generates I ∩ Q[x]", "Of 16, 4 survive", "discarded, since f_1 = 3"],
    );
    says(json!({"input": "x^3 - 2", "method": "eigenvalues"}), &["companion matrix", "t * D_1", "t^3 - 2", "2^(1/3)"]);
    says(
        json!({"input": "x^2 + y + z = 1\nx + y^2 + z = 1\nx + y + z^2 = 1", "method": "elimination"}),
        &["z^2(z - 1)^2(z^2 + 2*z - 1)", "z = 1", "y = 1: discarded, since g_3 = 1"],
    );
    says(json!({"input": "x + y = 3\nx - y = 1", "method": "elimination"}), &["Gauss", "[ 1  0 | 2 ]"]);
}

#[test]
fn sets_that_are_not_finite_are_never_listed() {
    says(json!({"input": "x = 1\nx = 2"}), &["no solution", "{1}"]);
    says(json!({"input": "x + y + z = 1\ny - z = 2"}), &["dimension 1", "z free", "x = -2*z - 1", "y = z + 2"]);
    let family = outcome(json!({"input": "x(x - 1)\nx(y - 2)"}));
    assert_eq!((family.dimension, family.free, family.solutions.is_some()), (Some(1), Some(vec!["y".into()]), false));
}

#[test]
fn finite_fields_count_the_points_outside_and_may_lack_a_separating_form() {
    says(json!({"input": "x^2 + y^2 = 2\ny = x^2", "field": "GF(5)"}), &["2 in F_5, and 2 only in its extensions"]);
    says(
        json!({"input": "xy + z", "field": "GF(2)", "field-equations": "1"}),
        &["x^2 + x = 0", "there may be none", "There are 4 solutions"],
    );
}

#[test]
fn an_elimination_takes_a_block_order_only_where_lex_is_long() {
    let request = |input| json!({"task": "eliminate", "input": input, "vars": "s,t,x,y,z", "drop": "s,t"});
    let patch = request("x = s^3 + 2st^2 - t + 1; y = t^3 - 3s^2t + s^2; z = s^2t + st + 5t^2 - s");
    says(patch.clone(), &["the weights (1, 1, 0, 0, 0)", "is free of s, t", "only this part is converted", "lex"]);
    // The page shows only the leading monomials of the long elements that are discarded.
    for step in &crate::formulas::steps(&session(&patch), &[])[1..3] {
        let shown = serde_json::to_string(&step.blocks).unwrap();
        assert!(shown.contains("are long, so only their") && shown.len() < 10_000, "{shown}");
    }
    // The surface has degree 9, by Bézout's theorem, and the answer alone is the same.
    let alone = std::rc::Rc::new(lessons::Assignment::read(crate::options(&patch)).unwrap()).answer(None).unwrap();
    let basis = outcome(patch).basis.unwrap();
    assert!(basis.len() == 1 && basis[0].contains("117649*z^9"), "{basis:?}");
    assert_eq!(crate::Outcome::of(&alone).basis.unwrap(), basis);
    let enneper = request("x = 3s + 3st^2 - s^3; y = 3t + 3s^2t - t^3; z = 3s^2 - 3t^2");
    assert!(!session(&enneper).text(true).contains("converted"));
}

#[test]
fn a_long_run_switches_to_the_fast_path_and_says_how_far_it_is_proved() {
    let katsura = "a+2b+2c+2d+2u+2v+2w-9876543212345678998765432123456789987654321/1234567\na^2+2b^2+2c^2+2d^2+2u^2+2v^2+2w^2-a\n2ab+2bc+2cd+2du+2uv+2vw-b\nb^2+2ac+2bd+2cu+2dv+2uw-c\n2bc+2ad+2bu+2cv+2dw-d\nc^2+2bd+2au+2bv+2cw-u\n2cd+2bu+2av+2bw-v";
    let request = |task, verify| json!({"task": task, "input": katsura, "order": "grevlex", "verify": verify});
    says(request("groebner", ""), &["The pair (f_1, f_2)", "On to the fast path", "has not been proved"]);
    let proofs = [("groebner", ""), ("dimension", ""), ("groebner", "1")]
        .map(|(task, verify)| outcome(request(task, verify)).proof.unwrap());
    assert_eq!(proofs, ["modular", "modular", "exact"]);
    // The computation behind a link keeps the mark.
    let last_of_link =
        |verify| session(&request("dimension", verify)).step_latex(&[1, 1, usize::MAX], None, lessons::Setting::Alone);
    assert!(last_of_link("").contains("not been proved") && !last_of_link("1").contains("proved"));
    let solved = session(&json!({"input": katsura, "algorithm": "fast"})).text(false);
    assert!(solved.contains("not been proved") && !solved.contains("certified"));
}

#[test]
fn the_lessons_own_letters_give_way_to_the_users() {
    says(json!({"task": "quotient", "input": "t^2 - f\nf^2 - 2", "vars": "t,f"}), &["f~_1 = t^2 - f", "T^2 - 2"]);
    says(json!({"task": "vanishes", "input": "t^2", "poly": "t + u"}), &["1 - w * f = 0"]);
    assert_eq!(outcome(json!({"task": "lagrange", "poly": "λ", "input": "λ^2 = 1"})).multipliers.unwrap(), ["μ"]);
    assert_eq!(outcome(json!({"task": "symmetric", "poly": "e1 + e2"})).expression.unwrap(), "σ1");
}

#[test]
fn steps_show_enough_digits_to_be_true() {
    // The roots of u³ − 3u + 1 are 2·cos(8π/9), 2·cos(4π/9) and 2·cos(2π/9), here scaled by 10⁻⁴ about 1000.
    says(
        json!({"input": "(x-1000)^3 - 3(x-1000)/10^8 + 1/10^12"}),
        &["λ_1 ≈ 999.99981", "λ_2 ≈ 1000.0000", "λ_3 ≈ 1000.0001"],
    );
    says(json!({"input": "x^3 - 2", "poly": "10^60(x^3 - 2) + x"}), &["λ_1 = 2^(1/3)"]);
    says(
        // The plastic number is 1.324717957244746…
        json!({"input": "x^3 = x + 1\ny = 1000000x - 1324718", "vars": "y,x"}),
        &["λ_1 ≈ 1.324717957244", "1000000*λ - 1324718 ≈ -0.0427553"],
    );
}

#[test]
fn a_coefficient_is_decided_before_it_is_shown_or_dropped() {
    let request = |input| json!({"input": input, "method": "elimination"});
    // ∛2 = 1.25992104989487316476721060727822835057025146…
    says(
        request("y^3 = 2\nx^2 = 10^35y - 125992104989487316476721060727822835"),
        &["y ≈ 1.2599210498948731647672106072782283505702", "x^2 - 0.0570251 ≈ 0", "x ≈ -0.238799"],
    );
    // At a root of the cubic the constant term is zero, which no decimal could show.
    says(request("(y^3 - y - 1)(y - 1)\nx^2 - x + y^3 - y - 1"), &["Extending y ≈ 1.32472", "x^2 - x = 0"]);
    let check = session(&request("y^3 = 2\nx^2 = 10^35y - 125992104989487316476721060727822835"));
    let substituted = check.step_latex(&[usize::MAX, 1, 1], None, lessons::Setting::Alone);
    assert!(substituted.contains("1.259921049894873164767210607278228350570"), "{substituted}");
}

#[test]
fn back_substitution_in_a_finite_field_shows_the_roots_that_do_not_extend() {
    let request = json!({"input": "y^2 - y\nx^2 + y", "field": "GF(3)", "method": "elimination"});
    says(request, &["2 distinct roots", "Extending y = 1", "x^2 + 1 = 0", "0 distinct roots"]);
}

#[test]
fn generators_keep_their_numbers_beside_a_zero() {
    says(json!({"task": "member", "input": "0\nx", "poly": "x^2"}), &["f_2 = x", "f = x * f_2"]);
}

/// Found by fuzzing, where holding every point's part of the algebra at once used gigabytes.
#[test]
fn many_points_in_a_finite_field_are_split_off_one_at_a_time() {
    let found = outcome(json!({"input": "x - 1", "vars": "x,y,z,w", "field": "GF(8)", "field-equations": "1"}));
    assert_eq!(found.solutions.unwrap().len(), 512);
}

#[test]
fn a_factorisation_is_complete_or_says_that_it_may_not_be() {
    let minimal =
        |input: &str, field| session(&json!({"task": "quotient", "input": input, "field": field})).text(false);
    for (input, field) in [("(x^13 - 2)(x^13 - 3)", "QQ"), ("(x^7 - 2)(x^7 - 3)", "QQ(i)"), ("x^29 + x + 1", "GF(2)")] {
        assert!(minimal(input, field).contains("may be incomplete"), "{input}");
    }
    for (input, field, factors) in [
        ("(x^12 - 2)(x^12 - 3)", "QQ", ["(t^12 - 2)", "(t^12 - 3)"]),
        ("x^4 + 1", "QQ(i)", ["(t^2 - i)", "(t^2 + i)"]),
        ("x^4 + 1", "QQ(sqrt(2))", ["(t^2 - sqrt(2)*t + 1)", "(t^2 + sqrt(2)*t + 1)"]),
        ("(x - sqrt(5))^2 (x^2 - 5)(x^3 - 2)", "QQ(sqrt(5))", ["(t - sqrt(5))^3", "(t^3 - 2)"]),
    ] {
        let text = minimal(input, field);
        assert!(factors.iter().all(|factor| text.contains(factor)) && !text.contains("incomplete"), "{text}");
    }
}

#[test]
fn plain_text_holds_a_cell_of_any_width() {
    let request = json!({"task": "quotient", "input": "x^2 - 10^14000", "poly": "x^11"});
    assert!(session(&request).text(false).contains(&"0".repeat(70_000)));
}

#[test]
fn factors_are_found_by_trying_the_possible_roots() {
    says(
        json!({"input": "x = y^2 + z^2\ny^2 = z\nz^2 = 1", "poly": "x + y + z", "order": "lex"}),
        &[
            "1    15",
            "-1   15",
            "2    0",
            "= (t - 2) * (t^3 - 2*t^2 - 6*t - 8)",
            "= (t - 4) * (t^2 + 2*t + 2)",
            "None is a root",
        ],
    );
    says(json!({"input": "(x^2 - 3)^2 (x^2 - 12)"}), &["u = x^2", "u^3 - 18*u^2 + 81*u - 108", "(u - 3) * (u - 12)"]);
    says(json!({"input": "(x^2 + x + 2)(x^2 + 3)"}), &["None is a root", "factoring algorithm"]);
    says(json!({"input": "x^5 = 1"}), &["t^5 = 1", "roots of unity"]);
    assert!(!session(&json!({"input": "x^3 - 3x^2 + 3x - 3"})).text(true).contains("numerically"));
}

#[test]
fn a_walkthrough_numbers_the_computations_of_a_step_as_one_run_in_the_order_shown() {
    let text = session(&json!({"input": "y^2 - 3\n6y - x^3 + 9x", "order": "lex", "poly": "x - y"})).text(true);
    let numbers: Vec<&str> =
        text.lines().filter_map(|line| line.trim().split_once(". ")).map(|(number, _)| number).collect();
    let inner: Vec<usize> = numbers.iter().filter_map(|number| number.strip_prefix("3.")?.parse().ok()).collect();
    assert!(inner.len() > 10 && inner.iter().copied().eq(1..=inner.len()), "{inner:?}");
    assert!(text.find("The remainder of x^6").unwrap() < text.find("f'_3 = ").unwrap());
}

/// Its coordinates include fifth roots of unity, and the search for forms in them once took minutes.
#[test]
fn cyclic_five_is_solved() {
    let input = "a+b+c+d+e\nab+bc+cd+de+ea\nabc+bcd+cde+dea+eab\nabcd+bcde+cdea+deab+eabc\nabcde-1";
    assert_eq!(outcome(json!({"input": input})).distinct, Some(70));
}

#[test]
fn a_product_that_may_wrap_has_signs_between_its_factors() {
    let latex = |input| session(&json!({"task": "quotient", "input": input})).latex(false);
    assert!(latex("x^2 - 1").contains("(t - 1)(t + 1)") || latex("x^2 - 1").contains("(t + 1)(t - 1)"));
    let long = latex("(x - 1)(x - 2)(x - 3)(x - 4)(x - 5)(x - 6)(x - 7)(x - 8)");
    assert!(long.contains(r") \cdot (t - 5) \cdot (") && !long.contains(r")\allowbreak"), "{long}");
}

#[test]
fn a_multiplicity_stands_before_the_coordinates() {
    let text = session(&json!({"input": "(x - 5)^3, y - 7"})).text(false);
    let row = text.lines().find(|line| line.contains("P_1")).unwrap();
    let numbers: Vec<&str> = row.split_whitespace().filter(|cell| cell.parse::<u8>().is_ok()).collect();
    assert_eq!(numbers, ["3", "5", "7"], "{text}");
}
