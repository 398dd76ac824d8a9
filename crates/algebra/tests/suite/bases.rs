use algebra::division::remainder;
use algebra::groebner::{Convention, Event, Options, Record, Strategy as Plan, fast_basis, s_polynomial};
use algebra::{Budget, Order, Polynomial, UBig};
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
        assert_eq!(show(&record.basis), ["x^2 - y", "y^2 - 1"]);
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
        let reduces = |f: &Polynomial| remainder(f, &record.basis, &budget).unwrap().is_zero();
        prop_assert!(generators.iter().all(reduces));
        for (k, f) in record.basis.iter().enumerate() {
            prop_assert!(record.basis[..k].iter().all(|g| reduces(&s_polynomial(f, g, Convention::Monic).value)));
        }
        // Each element that was added is a combination of the generators.
        for (k, element) in record.elements.iter().enumerate() {
            let unit = (0..record.elements.len()).map(|j| if j == k { ring.one() } else { ring.zero() }).collect();
            let cofactors = record.in_generators(unit, &budget, &mut |_, _| {}).unwrap();
            prop_assert_eq!(&cofactors.iter().zip(&record.elements).fold(ring.zero(), |sum, (h, f)| &sum + &(h * f)), element);
        }
        let fraction_free = Options { convention: Convention::FractionFree, ..Options::default() };
        prop_assert_eq!(&run(&generators, fraction_free).basis, &record.basis);
        prop_assert_eq!(&fast_basis(&record.elements[..record.generators], &budget).unwrap(), &record.basis);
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
            // With proofs turned off, only the fast module's own guard is left.
            let unproved = budget(false);
            unproved.confirm(0, || Ok(true)).unwrap();
            assert_eq!(fast_basis(&generators, &unproved).unwrap(), basis);
        }
    }
}

/// A fast module that returns the basis of another system.
struct Liar(Vec<&'static str>);

impl algebra::Host for Liar {
    fn keep_going(&self, _: algebra::Progress) -> bool {
        true
    }

    fn fast_basis(&self, request: &[u8]) -> Option<Vec<u8>> {
        let mut system = exchange::System::decode(request)?;
        let variable = |name: &&str| {
            let exponents = (0..system.variables).map(|v| u32::from("xy".find(name) == Some(v))).collect();
            vec![exchange::Term { exponents, negative: false, numerator: vec![1], denominator: vec![1] }]
        };
        system.polynomials = self.0.iter().map(variable).collect();
        Some(system.encode())
    }
}

#[test]
fn a_wrong_modular_basis_is_caught_by_the_proof() {
    let generators = parse(&ring(Order::GREVLEX, 2), &["x^2 - 1", "xy - 2"]);
    let budget = Budget::new(Some(std::rc::Rc::new(Liar(vec!["x", "y"]))), false);
    assert_eq!(show(&fast_basis(&generators, &budget).unwrap()), ["y^2 - 4", "x - 1/2*y"]);
    assert!(budget.all_proved());
}
