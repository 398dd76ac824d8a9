//! Euclid's algorithm with Bézout cofactors, for polynomials in one variable.

use crate::division::{Division, divide};
use crate::{Budget, Computed, Polynomial};

/// `value = Σ cofactors[i]·polynomials[i]`
#[derive(Clone)]
pub struct Combination {
    pub value: Polynomial,
    pub cofactors: Vec<Polynomial>,
}

pub struct Step {
    /// The position of the polynomial that is being brought into the gcd.
    pub input: usize,
    pub dividend: Polynomial,
    pub divisor: Polynomial,
    pub division: Division,
    /// Of the remainder.
    pub cofactors: Vec<Polynomial>,
}

/// The last nonzero remainder, which is a gcd, or zero if every polynomial is. There must be at least one.
pub fn gcd(polynomials: &[Polynomial], budget: &Budget, observer: &mut dyn FnMut(Step)) -> Computed<Combination> {
    let ring = polynomials[0].ring();
    let given = |input: usize| Combination {
        value: polynomials[input].clone(),
        cofactors: (0..polynomials.len()).map(|k| if k == input { ring.one() } else { ring.zero() }).collect(),
    };
    let mut a = given(0);
    for input in 1..polynomials.len() {
        let mut b = given(input);
        if a.value.is_zero() || a.value.total_degree() < b.value.total_degree() {
            std::mem::swap(&mut a, &mut b);
        }
        while !b.value.is_zero() {
            let division = divide(&a.value, std::slice::from_ref(&b.value), budget, None)?;
            let cofactor = |(h, k): (&Polynomial, &Polynomial)| Ok(h - &k.times(&division.quotients[0], budget)?);
            let cofactors: Vec<Polynomial> =
                a.cofactors.iter().zip(&b.cofactors).map(cofactor).collect::<Computed<_>>()?;
            let next = Combination { value: division.remainder.clone(), cofactors: cofactors.clone() };
            observer(Step { input, dividend: a.value, divisor: b.value.clone(), division, cofactors });
            a = std::mem::replace(&mut b, next);
        }
    }
    Ok(a)
}

impl Combination {
    pub fn monic(&self) -> Self {
        let Some(leading) = self.value.terms().first() else { return self.clone() };
        let scale = leading.coefficient.inverse();
        Self { value: self.value.scaled(&scale), cofactors: self.cofactors.iter().map(|h| h.scaled(&scale)).collect() }
    }
}
