use algebra::division::remainder;
use algebra::groebner::{Convention, Event, Options, Record, Strategy as Plan, f4, fast_basis, s_polynomial};
use algebra::{Budget, Field, Order, Polynomial, Proof, Ring, UBig};
use polycore::Primes;
use proptest::prelude::*;

use crate::support::*;

fn run(generators: &[Polynomial], options: Options) -> Record {
    Record::complete(generators, &options, &Budget::unlimited()).unwrap()
}

#[test]
fn two_remainders_are_added_in_turn() {
    let generators = parse(&ring(Order::LEX, 2), &["x^2y - 1", "xy^2 - x"]);
    for strategy in [Plan::SmallestLcm, Plan::Rounds] {
        let record = run(&generators, Options { strategy, ..Options::default() });
        assert_eq!(show(&record.elements[2..4]), ["x^2 - y", "y^2 - 1"]);
        assert_eq!(show(&record.basis.value), ["x^2 - y", "y^2 - 1"]);
    }
}

#[test]
fn chosen_pairs_are_taken_first() {
    let generators = parse(&ring(Order::LEX, 2), &["x^2y - 1", "xy^2 - x"]);
    let taken = |choices| {
        run(&generators, Options { choices, ..Options::default() })
            .events
            .iter()
            .filter_map(Event::pair)
            .take(2)
            .collect::<Vec<_>>()
    };
    assert_eq!(taken(vec![]), [(0, 1), (0, 2)]);
    assert_eq!(taken(vec![(0, 1), (1, 2)]), [(0, 1), (1, 2)]);
    assert_eq!(taken(vec![(7, 9), (1, 2)]), [(0, 1), (0, 2)]);
}

proptest! {
    #![proptest_config(seeded(150))]

    /// Checked by the definition, with every pair divided, whichever pairs the run skipped.
    #[test]
    fn every_route_gives_the_one_reduced_basis(
        ring in any_ring(),
        generators in prop::collection::vec(any_terms(1), 1..4),
        choices in prop::collection::vec((0..3usize, 1..4usize), 0..4),
    ) {
        let (generators, budget) = (generators.iter().map(|terms| polynomial(&ring, terms)).collect::<Vec<_>>(), budget(true));
        let record = run(&generators, Options { choices, ..Options::default() });
        let reduces = |f: &Polynomial| remainder(f, &record.basis.value, &budget).unwrap().is_zero();
        prop_assert!(generators.iter().all(reduces));
        for (k, f) in record.basis.value.iter().enumerate() {
            prop_assert!(record.basis.value[..k].iter().all(|g| reduces(&s_polynomial(f, g, Convention::Monic).value)));
        }
        // Each element that was added is a combination of the generators.
        for (k, element) in record.elements.iter().enumerate() {
            let unit = (0..record.elements.len()).map(|j| if j == k { ring.one() } else { ring.zero() }).collect();
            let cofactors = record.in_generators(unit, &budget, &mut |_, _| {}).unwrap();
            prop_assert_eq!(&cofactors.iter().zip(&record.elements).fold(ring.zero(), |sum, (h, f)| &sum + &(h * f)), element);
        }
        let fraction_free = Options { convention: Convention::FractionFree, ..Options::default() };
        prop_assert_eq!(&run(&generators, fraction_free).basis.value, &record.basis.value);
        prop_assert_eq!(&fast_basis(&record.elements[..record.generators], &budget).unwrap().value, &record.basis.value);
    }
}

#[test]
fn coefficients_built_from_the_first_primes_do_not_fool_the_fast_path() {
    let ring = ring(Order::GREVLEX, 2);
    for start in [1 << 23, 1 << 28, 1 << 31] {
        let n = Primes::below(start).take(40).map(UBig::from).product::<UBig>();
        // Modulo each of those primes, the first system has no solution and the second another one.
        let systems = [
            (["x + y - 1".into(), format!("x + (1 + {n})y - 2")], [format!("x - 1 + 1/{n}"), format!("y - 1/{n}")]),
            ([format!("x + y - {n}"), format!("y - {n} - 1")], ["x + 1".into(), format!("y - {n} - 1")]),
        ];
        for (generators, basis) in systems {
            let [generators, basis] = [generators, basis].map(|texts| parse(&ring, &[&texts[0], &texts[1]]));
            assert_eq!(unchecked_reply(&generators), basis);
        }
    }
}

/// What F4 returns, before any proof.
fn unchecked_reply(generators: &[Polynomial]) -> Vec<Polynomial> {
    let mut basis = f4::unproved_basis(generators, &Budget::unlimited()).unwrap();
    basis.sort_by(|a, b| a.ring().order.compare(b.leading_monomial(), a.leading_monomial()));
    basis
}

#[test]
fn nor_do_small_coefficients_that_build_those_primes() {
    // u = 2048, vₖ = 4096u − (2²³ − pₖ) = pₖ and w = 5 + ∏vₖ, in the variables w, v₁, …, v₄₀, u.
    let (ring, primes) = (ring(Order::GREVLEX, 42), Primes::below(1 << 23).take(40).collect::<Vec<u64>>());
    let number = |n: UBig| ring.constant(ring.field.big_integer(&n.into()));
    let (w, u) = (ring.variable(0), ring.variable(41));
    let mut generators = vec![&u - &number(2048u32.into())];
    for (k, p) in primes.iter().enumerate() {
        generators.push(&(&ring.variable(k + 1) - &(&u * &number(4096u32.into()))) + &number(((1 << 23) - p).into()));
    }
    let product = (1..=40).fold(ring.one(), |product, k| &product * &ring.variable(k));
    generators.push(&(&w - &number(5u8.into())) - &product);
    let value = primes.into_iter().map(UBig::from).product::<UBig>() + 5u8;
    assert_eq!(unchecked_reply(&generators)[0], &w - &number(value));
}

#[test]
fn a_wrong_reply_from_f4_is_refused() {
    let refuses = |field: Field, generators: &[&str], reply: &[&str], expected: &[&str]| {
        let (ring, budget) = (Ring::new(field, Order::GREVLEX, 2), Budget::unlimited());
        let generators = parse(&ring, generators);
        // The same reply to every question, in the ring of the question.
        let liar = |asked: &[Polynomial], _: &Budget| Ok(parse(asked[0].ring(), reply));
        assert!(f4::checked_basis(&generators, &liar, &budget).unwrap().is_none(), "{reply:?}");
        let basis = f4::checked_basis(&generators, &f4::unproved_basis, &budget).unwrap().unwrap();
        assert_eq!((basis.value, basis.proof), (parse(&ring, expected), Proof::Exact));
    };
    for field in [Field::RATIONALS, Field::quadratic(5.into())] {
        refuses(field.clone(), &["x^2 - 1", "xy - 2"], &["x", "y"], &["y^2 - 4", "x - y/2"]);
        refuses(field.clone(), &["x^2 - 1", "xy - 2"], &["1"], &["y^2 - 4", "x - y/2"]);
        refuses(field.clone(), &["x^2", "xy"], &["1"], &["x^2", "xy"]);
        // Reduced, and with the generators in it, but not a Gröbner basis.
        refuses(field.clone(), &["x^2 - y^2", "xy"], &["x^2 - y^2", "xy"], &["y^3", "x^2 - y^2", "xy"]);
        // A Gröbner basis with the right leading monomials, of another ideal.
        refuses(field.clone(), &["x^2 - y^2", "xy"], &["y^3", "x^2 - 2y^2/3", "xy"], &["y^3", "x^2 - y^2", "xy"]);
        // Gröbner bases of the ideal, but not the reduced one.
        refuses(field.clone(), &["x + y", "y"], &["x + y", "y"], &["x", "y"]);
        refuses(field.clone(), &["x + y", "y"], &["x", "2y"], &["x", "y"]);
        refuses(field.clone(), &["x + y", "y"], &["x", "y", "xy"], &["x", "y"]);
        refuses(field, &["x + y", "y"], &["x", "y", "0"], &["x", "y"]);
    }
}
