//! Systems large enough for the routes that small ones never take.

use std::rc::Rc;

use algebra::division::remainder;
use algebra::field::Arithmetic;
use algebra::groebner::{Options, Record, Strategy, failing_pair, fast_basis};
use algebra::quotient::Quotient;
use algebra::solve::points_of;
use algebra::{Budget, Field, Order, Polynomial, Proof, Ring, Scalar};

use crate::support::*;

fn cyclic(ring: &Rc<Ring>) -> Vec<Polynomial> {
    let n = ring.variables;
    let run = |start: usize, length: usize| (0..length).fold(ring.one(), |f, k| &f * &ring.variable((start + k) % n));
    let sum = |length| (0..n).fold(ring.zero(), |sum, start| &sum + &run(start, length));
    (1..n).map(sum).chain([&run(0, n) - &ring.one()]).collect()
}

#[test]
fn cyclic_six_has_its_156_solutions_over_every_kind_of_field() {
    let finite = [121, 32003, (1 << 28) - 57, (1 << 31) - 1, (1 << 61) - 1].map(|size| Field::finite(size).unwrap());
    for field in [Field::RATIONALS, Field::quadratic(2.into())].into_iter().chain(finite) {
        let (ring, budget) = (Ring::new(field.clone(), Order::GREVLEX, 6), Budget::unlimited());
        // Scaling a variable brings the field's generator into the basis.
        let scale = field.generator().map_or(field.one(), |root| &root + &field.one());
        let images: Vec<_> = (0..6).map(|v| ring.variable(v).scaled(&scale.pow((v == 5).into()))).collect();
        let generators: Vec<_> = cyclic(&ring).iter().map(|f| f.substitute(&ring, &images, &budget).unwrap()).collect();
        let basis = fast_basis(&generators, &budget).unwrap();
        assert_eq!(Quotient::new(&ring, &basis).unwrap().dimension(), 156, "{field:?}");
        assert!(generators.iter().all(|f| remainder(f, &basis.value, &budget).unwrap().is_zero()));
        if field.is_finite() {
            assert_eq!(basis.proof, Proof::Exact);
            assert!(failing_pair(&basis.value, &budget).unwrap().is_none());
        }
    }
}

#[test]
fn a_curve_in_lex_has_the_basis_that_buchberger_finds() {
    for field in [Field::RATIONALS, Field::finite(32003).unwrap()] {
        let generators = parse(&Ring::new(field, Order::LEX, 3), &["x^4 + y^3 + z^2 - 1", "x^3 + y^2 + z^2 - 1"]);
        let options = Options { strategy: Strategy::Sugar, ..Options::default() };
        let (fast, slow) =
            (fast_basis(&generators, &budget(false)).unwrap(), Record::complete(&generators, &options, &budget(false)));
        assert_eq!((fast.value, fast.proof), (slow.unwrap().basis.value, Proof::Exact));
    }
}

#[test]
fn exponents_and_variables_too_many_for_a_packed_key() {
    // All the variables but the first are one root of t³⁰⁰ = 2.
    for count in [16, 40] {
        let ring = Ring::new(Field::finite(32003).unwrap(), Order::GREVLEX, count);
        let (x, budget) = (|v| ring.variable(v), Budget::unlimited());
        let mut generators: Vec<_> = (1..count - 1).map(|v| &x(v) - &x(v + 1)).collect();
        generators.push(&x(0) - &x(1).pow(200, &budget).unwrap());
        generators.push(&x(count - 1).pow(300, &budget).unwrap() - &ring.constant(ring.field.integer(2)));
        let basis = fast_basis(&generators, &budget).unwrap();
        assert_eq!(Quotient::new(&ring, &basis).unwrap().dimension(), 300);
        assert!(generators.iter().all(|f| remainder(f, &basis.value, &budget).unwrap().is_zero()));
    }
}

#[test]
fn a_slanted_grid_of_repeated_points_keeps_its_multiplicities() {
    let finite = [101, (1 << 31) - 1, (1 << 61) - 1].map(|size| Field::finite(size).unwrap());
    for field in [Field::RATIONALS].into_iter().chain(finite) {
        // u = x + 2y is 0, 1, 2 or 3, and v = y − u is 0, 5 or −1.
        let ring = Ring::new(field.clone(), Order::GREVLEX, 2);
        let generators = parse(
            &ring,
            &["(x + 2y)^3 (x + 2y - 1)^2 (x + 2y - 2)(x + 2y - 3)", "(x + y)^2 (x + y + 5)^2 (x + y - 1)"],
        );
        let points = points_of(&generators, 15, &budget(false)).unwrap();
        assert_eq!((points.value.len(), points.proof), (12, Proof::Exact));
        for (u, m) in [(0, 3), (1, 2), (2, 1), (3, 1)] {
            for (v, n) in [(0, 2), (5, 2), (-1, 1)] {
                let place: [Scalar; 2] = [-u - 2 * v, u + v].map(|n| field.integer(n));
                let point = points
                    .value
                    .iter()
                    .find(|point| point.coordinates.iter().map(|c| c.exact()).eq(place.iter().map(Some)));
                assert_eq!(point.map(|point| point.multiplicity), Some(m * n), "{field:?} {u} {v}");
            }
        }
    }
}

#[test]
fn many_roots_are_found_whether_or_not_floats_can_tell_them() {
    let (ring, budget) = (ring(Order::LEX, 1), budget(false));
    let solve = |f: Polynomial| points_of(&[f], 15, &budget).unwrap().value;
    // Wilkinson's polynomial, whose roots floating point loses.
    let linear = |k: i64| &ring.variable(0) - &ring.constant(ring.field.integer(k));
    let points = solve((1..=40).fold(ring.one(), |f, k| &f * &linear(k)));
    assert!(
        points
            .iter()
            .map(|point| point.coordinates[0].exact().cloned())
            .eq((1..=40).map(|k| Some(ring.field.integer(k))))
    );
    // Mignotte's, with two real roots that agree to 30 digits, and by Descartes's rule and its signs, two others.
    let points = solve(parse(&ring, &["x^60 - 2(10x - 1)^2"]).remove(0));
    assert_eq!((points.len(), points.iter().filter(|point| point.is_real()).count()), (60, 4));
    // With the other sign they are a conjugate pair, and no root is real.
    let points = solve(parse(&ring, &["x^60 + 2(10x - 1)^2"]).remove(0));
    assert_eq!((points.len(), points.iter().filter(|point| point.is_real()).count()), (60, 0));
}

#[test]
fn a_single_point_of_high_multiplicity_is_proved() {
    let ring = Ring::new(Field::RATIONALS, Order::GREVLEX, 2);
    let points = points_of(&parse(&ring, &["x^800", "y - x"]), 15, &budget(false)).unwrap();
    assert_eq!((points.value.len(), points.value[0].multiplicity, points.proof), (1, 800, Proof::Exact));
}
