//! A rational matrix with its denominators cleared: quick to reduce modulo a prime, and to apply without gcds.

use dashu_base::{BitTest, Gcd};
use dashu_int::{IBig, UBig};

use super::{Column, Operator};
use crate::field::WordPrime;
use crate::modular::{Fractions, fingerprint, lcm};
use crate::{Budget, Computed, Field, Univariate};

pub(crate) struct IntegralOperator {
    /// `Err` holds the row of a unit column.
    pub(super) columns: Vec<Result<Fractions, usize>>,
    denominator: UBig,
    pub(super) fingerprint: u64,
}

impl IntegralOperator {
    pub fn new(operator: &Operator<Field>) -> Self {
        let dense = |column| match column {
            &Column::Unit(row) => Err(row),
            Column::Dense(entries) => Ok(&**entries),
        };
        let entries = operator.columns().iter().map(dense);
        let columns: Vec<_> = entries.clone().map(|column| column.map(Fractions::new)).collect();
        let denominator = columns.iter().flatten().fold(UBig::ONE, |common, column| lcm(common, &column.denominator));
        Self { columns, denominator, fingerprint: fingerprint(entries.flatten().flatten()) }
    }

    pub fn modulo(&self, prime: WordPrime) -> Option<Operator<WordPrime>> {
        let column = |column: &Result<Fractions, usize>| match column {
            Ok(entries) => Some(Column::Dense(entries.modulo(prime)?.into())),
            Err(row) => Some(Column::Unit(*row)),
        };
        Some(Operator::new(prime, self.columns.iter().map(column).collect::<Option<_>>()?))
    }

    pub fn apply(&self, vector: &Fractions, budget: &Budget) -> Computed<Fractions> {
        let mut numerators = vec![IBig::ZERO; self.columns.len()];
        for (column, factor) in self.columns.iter().zip(&vector.numerators).filter(|(_, factor)| !factor.is_zero()) {
            match column {
                Err(row) => numerators[*row] += factor * &self.denominator,
                Ok(entries) => {
                    let factor = factor * (&self.denominator / &entries.denominator);
                    let mut work = 0;
                    for (sum, entry) in numerators.iter_mut().zip(&entries.numerators).filter(|(_, e)| !e.is_zero()) {
                        *sum += entry * &factor;
                        work += 1 + (1 + entry.bit_len() / 32) * factor.bit_len() / 4096;
                    }
                    budget.spend(work)?;
                }
            }
        }
        budget.spend(self.columns.len())?;
        Ok(Fractions { numerators, denominator: &vector.denominator * &self.denominator }.in_lowest_terms())
    }

    /// The coordinates of `polynomial(f)`, where this is the matrix of f.
    pub fn evaluate(&self, polynomial: &Univariate, budget: &Budget) -> Computed<Fractions> {
        let Fractions { numerators: coefficients, denominator } = Fractions::new(polynomial.coefficients());
        let mut sum = Fractions { numerators: vec![IBig::ZERO; self.columns.len()], denominator: UBig::ONE };
        for coefficient in coefficients.iter().rev() {
            sum = self.apply(&sum, budget)?;
            sum.numerators[0] += coefficient * &sum.denominator;
        }
        sum.denominator *= denominator;
        Ok(sum.in_lowest_terms())
    }
}

impl Fractions {
    fn in_lowest_terms(mut self) -> Self {
        let mut common = self.denominator.clone();
        for numerator in &self.numerators {
            if !common.is_one() && !(numerator % common.as_ibig()).is_zero() {
                common = (&common).gcd(numerator);
            }
        }
        if !common.is_one() {
            self.numerators.iter_mut().for_each(|numerator| *numerator /= &common);
            self.denominator /= common;
        }
        self
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.numerators.iter().all(IBig::is_zero)
    }
}
