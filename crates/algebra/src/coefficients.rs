//! A polynomial seen in some of its variables, with the others in its coefficients.

use std::collections::BTreeMap;

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::field::Arithmetic;
use crate::modular::clear_denominators;
use crate::polynomial::merge;
use crate::{Budget, Computed, Monomial, Polynomial, Scalar, Term};

impl Polynomial {
    /// Those that occur.
    pub fn variables(&self) -> Vec<usize> {
        (0..self.ring().variables).filter(|v| self.involves(*v)).collect()
    }

    pub fn degree_in(&self, variable: usize) -> usize {
        self.terms().iter().map(|term| term.monomial.exponents()[variable] as usize).max().unwrap_or(0)
    }

    /// Each monomial in these variables that occurs, with what multiplies it.
    pub fn collected(&self, variables: &[usize]) -> BTreeMap<Monomial, Self> {
        let mut groups: BTreeMap<Monomial, Vec<Term>> = BTreeMap::new();
        for term in self.terms() {
            let (inside, outside) = term.monomial.split(variables);
            groups.entry(inside).or_default().push(Term { coefficient: term.coefficient.clone(), monomial: outside });
        }
        groups.into_iter().map(|(monomial, terms)| (monomial, Self::from_sorted(self.ring(), terms))).collect()
    }

    /// What multiplies this power of the variable.
    pub fn coefficient_of(&self, variable: usize, power: usize) -> Self {
        let monomial = Monomial::power(variable, power as u32, self.ring().variables);
        self.collected(&[variable]).remove(&monomial).unwrap_or_else(|| self.ring().zero())
    }

    pub fn leading_coefficient_in(&self, variable: usize) -> Self {
        self.coefficient_of(variable, self.degree_in(variable))
    }

    /// With numbers in place of some variables.
    pub fn at(&self, values: &[(usize, Scalar)]) -> Self {
        let variables: Vec<usize> = values.iter().map(|(variable, _)| *variable).collect();
        let term = |term: &Term| {
            let power = |(v, value): &(usize, Scalar)| value.pow(term.monomial.exponents()[*v].into());
            let coefficient = values.iter().map(power).fold(term.coefficient.clone(), |product, c| &product * &c);
            Term { coefficient, monomial: term.monomial.split(&variables).1 }
        };
        self.ring().polynomial(self.terms().iter().map(term).collect())
    }

    /// The greatest monomial that divides a nonzero polynomial.
    pub fn common_monomial(&self) -> Monomial {
        self.terms().iter().fold(self.leading_monomial().clone(), |common, term| common.gcd(&term.monomial))
    }

    /// The multiple that one would write: with coprime integers and a positive first term if the coefficients are
    /// rational, and otherwise monic. Parameters stay out of the denominators.
    pub fn primitive(&self) -> Self {
        if self.is_zero() {
            return self.clone();
        }
        let coefficients = self.terms().iter().map(|term| &term.coefficient);
        let Some(parameters) = self.ring().field.parameters() else {
            let scale = primitive_scale(&coefficients.collect::<Vec<_>>());
            return if scale.is_one() { self.clone() } else { self.scaled(&scale) };
        };
        let coefficients = parameters.primitive(&coefficients.cloned().collect::<Vec<_>>());
        let term = |(coefficient, term): (Scalar, &Term)| Term { coefficient, monomial: term.monomial.clone() };
        Self::from_sorted(self.ring(), coefficients.into_iter().zip(self.terms()).map(term).collect())
    }

    /// `None` when the nonzero divisor leaves a remainder.
    pub fn exact_quotient(&self, divisor: &Self, budget: &Budget) -> Computed<Option<Self>> {
        let ring = self.ring();
        let room = |v: usize| self.degree_in(v).checked_sub(divisor.degree_in(v)).map(|degree| degree as u32);
        let Some(largest) = (0..ring.variables).map(room).collect::<Option<Monomial>>() else {
            return Ok(self.is_zero().then(|| self.clone()));
        };
        let (mut quotient, mut left) = (Vec::new(), Vec::from(self.terms()).into_iter());
        let work = divisor.work();
        while let Some(leading) = left.next() {
            let factor = leading.divided_by(divisor.leading_term());
            let Some(factor) = factor.filter(|factor| factor.monomial.divides(&largest)) else { return Ok(None) };
            budget.spend(left.len() / 8 + work.saturating_mul(factor.coefficient.work()))?;
            let negated = factor.negated();
            if divisor.terms().len() > 1 {
                left =
                    merge(&ring.order, left, divisor.terms()[1..].iter().map(|term| term.times(&negated))).into_iter();
            }
            quotient.push(factor);
        }
        Ok(Some(Self::from_sorted(ring, quotient)))
    }

    /// By a divisor that leaves no remainder.
    pub fn quotient(&self, divisor: &Self, budget: &Budget) -> Computed<Self> {
        Ok(self.exact_quotient(divisor, budget)?.expect("the division is exact"))
    }

    /// Whether this is a number, zero included.
    pub fn is_constant(&self) -> bool {
        self.terms().iter().all(|term| term.monomial.is_one())
    }

    pub fn constant_term(&self) -> Scalar {
        let last = self.terms().last().filter(|term| term.monomial.is_one());
        last.map_or_else(|| self.ring().field.zero(), |term| term.coefficient.clone())
    }
}

/// What makes numbers coprime integers, of which the first is positive; or else makes the first 1.
pub(crate) fn primitive_scale(numbers: &[&Scalar]) -> Scalar {
    rational_scale(numbers.iter().copied()).unwrap_or_else(|| {
        let inverse = numbers[0].inverse();
        let monic: Vec<Scalar> = numbers.iter().map(|number| *number * &inverse).collect();
        rational_scale(monic.iter()).map_or(inverse.clone(), |scale| &inverse * &scale)
    })
}

/// `None` unless they are all rational.
fn rational_scale<'a>(numbers: impl Iterator<Item = &'a Scalar>) -> Option<Scalar> {
    let rationals = numbers.map(Scalar::as_rational).collect::<Option<Vec<&RBig>>>()?;
    let (numerators, denominator) = clear_denominators(rationals);
    let common = numerators.iter().fold(UBig::ZERO, |common, n| common.gcd(n.unsigned_abs()));
    Some(Scalar::Rational(RBig::from_parts(numerators[0].sign() * denominator, common)))
}
