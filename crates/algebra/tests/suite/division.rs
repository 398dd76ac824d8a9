use algebra::division::{Move, divide};
use algebra::{Budget, Order, Polynomial, Term};
use proptest::prelude::*;

use crate::support::*;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_identity_holds_after_every_step(ring in any_ring(), f in any_terms(4), divisors in prop::collection::vec(any_terms(2), 1..4)) {
        let f = polynomial(&ring, &f);
        let divisors: Vec<Polynomial> = divisors.iter().map(|terms| polynomial(&ring, terms)).filter(|g| !g.is_zero()).collect();
        let (mut quotients, mut remainder, mut left) = (vec![ring.zero(); divisors.len()], ring.zero(), f.clone());
        let sum = |quotients: &[Polynomial], rest: Polynomial| quotients.iter().zip(&divisors).fold(rest, |sum, (q, g)| &sum + &(q * g));
        let mut observer = |made: &Move, after: &[Term]| {
            let first_fit = divisors.iter().position(|g| g.leading_monomial().divides(left.leading_monomial()));
            match made {
                Move::Subtract { divisor, factor } => {
                    assert_eq!(first_fit, Some(*divisor));
                    quotients[*divisor] = &quotients[*divisor] + &ring.term(factor.clone());
                }
                Move::ToRemainder => {
                    assert_eq!(first_fit, None);
                    remainder = &remainder + &ring.term(left.leading_term().clone());
                }
            }
            let after = ring.polynomial(after.to_vec());
            assert!(after.is_zero() || ring.order.compare(after.leading_monomial(), left.leading_monomial()).is_lt());
            left = after;
            assert_eq!(sum(&quotients, &remainder + &left), f, "f = Σ qᵢfᵢ + r + p");
        };
        let division = divide(&f, &divisors, &Budget::unlimited(), Some(&mut observer)).unwrap();
        prop_assert!(left.is_zero());
        prop_assert_eq!((division.quotients, division.remainder), (quotients, remainder));
    }
}

#[test]
fn the_remainder_depends_on_the_order_of_the_divisors() {
    let ring = ring(Order::LEX, 2);
    let remainder = |divisors| {
        divide(&parse(&ring, &["x^2y + xy^2 + y^2"])[0], &parse(&ring, divisors), &Budget::unlimited(), None)
            .unwrap()
            .remainder
    };
    assert_eq!(show(&[remainder(&["xy - 1", "y^2 - 1"]), remainder(&["y^2 - 1", "xy - 1"])]), ["x + y + 1", "2*x + 1"]);
}
