//! A homogeneous ideal has one Hilbert series in every order. Knowing it says how many elements each degree
//! still lacks, and so which pairs must reduce to zero (Traverso, 1996).

use std::collections::BTreeMap;

use dashu_int::IBig;

use crate::staircase::Staircase;
use crate::{Budget, Computed, Monomial};

pub struct Deficit {
    /// The numerator of the series of the leading monomials so far, less that of the ideal.
    numerator: BTreeMap<u32, IBig>,
    leading: Vec<Monomial>,
}

impl Deficit {
    /// From the leading monomials of a basis in another order.
    pub fn new(known: &Staircase, budget: &Budget) -> Computed<Self> {
        let mut numerator = known.hilbert_function(budget)?.numerator;
        numerator.values_mut().for_each(|coefficient| *coefficient = -&*coefficient);
        *numerator.entry(0).or_default() += 1;
        Ok(Self { numerator, leading: Vec::new() })
    }

    /// N(J + ⟨m⟩) = N(J) − t^deg m · N(J : m)
    pub fn add(&mut self, monomial: &Monomial, budget: &Budget) -> Computed<()> {
        budget.spend(1 + self.leading.len())?;
        let colon = Staircase::colon(&self.leading, monomial);
        for (degree, coefficient) in colon.hilbert_function(budget)?.numerator {
            *self.numerator.entry(degree + monomial.degree()).or_default() -= coefficient;
        }
        self.leading.push(monomial.clone());
        Ok(())
    }

    /// How many elements this degree lacks, when the lower ones lack none.
    pub fn in_degree(&self, degree: u32) -> usize {
        self.numerator.get(&degree).map_or(0, |count| usize::try_from(count).unwrap_or(usize::MAX))
    }
}
