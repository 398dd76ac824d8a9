//! A rational matrix with its denominators cleared: quick to reduce modulo a prime, and to apply without gcds.

use dashu_base::{BitTest, Gcd};
use dashu_int::{IBig, UBig};

use super::{Column, Operator};
use crate::field::WordPrime;
use crate::modular::{Fractions, fingerprint, lcm};
use crate::{Budget, Computed, Field, Univariate};

pub(super) enum IntegralColumn {
    /// The unit vector with its 1 in this row.
    Unit(usize),
    Dense(Fractions),
}

pub(crate) struct IntegralOperator {
    pub(super) columns: Vec<IntegralColumn>,
    denominator: UBig,
    pub(super) fingerprint: u64,
}

impl IntegralOperator {
    pub fn new(operator: &Operator<Field>) -> Self {
        let (mut columns, mut denominator, mut dense_entries) = (Vec::new(), UBig::ONE, Vec::new());
        for column in operator.columns() {
            columns.push(match column {
                Column::Unit(row) => IntegralColumn::Unit(*row),
                Column::Dense(entries) => {
                    let fractions = Fractions::new(entries);
                    denominator = lcm(denominator, &fractions.denominator);
                    dense_entries.extend(entries.iter());
                    IntegralColumn::Dense(fractions)
                }
            });
        }
        Self { columns, denominator, fingerprint: fingerprint(dense_entries) }
    }

    pub fn modulo(&self, prime: WordPrime) -> Option<Operator<WordPrime>> {
        let column = |column: &IntegralColumn| match column {
            IntegralColumn::Unit(row) => Some(Column::Unit(*row)),
            IntegralColumn::Dense(entries) => Some(Column::Dense(entries.modulo(prime)?.into())),
        };
        Some(Operator::new(prime, self.columns.iter().map(column).collect::<Option<_>>()?))
    }

    pub fn apply(&self, vector: &Fractions, budget: &Budget) -> Computed<Fractions> {
        let mut numerators = vec![IBig::ZERO; self.columns.len()];
        for (column, factor) in self.columns.iter().zip(&vector.numerators).filter(|(_, factor)| !factor.is_zero()) {
            match column {
                IntegralColumn::Unit(row) => numerators[*row] += factor * &self.denominator,
                IntegralColumn::Dense(entries) => {
                    let factor = factor * (&self.denominator / &entries.denominator);
                    let mut work = 0;
                    for (sum, entry) in numerators.iter_mut().zip(&entries.numerators).filter(|(_, e)| !e.is_zero()) {
                        *sum += entry * &factor;
                        work += product_work(entry, &factor);
                    }
                    budget.spend(work)?;
                }
            }
        }
        budget.spend(self.columns.len())?;
        Ok(Fractions { numerators, denominator: &vector.denominator * &self.denominator }.in_lowest_terms())
    }

    /// The coordinates of 1, f, …, f^degree. No power costs much less than the one before, so this gives up as soon
    /// as `uses` times the work that is left would pass the budget's cap.
    pub fn powers(&self, degree: usize, uses: usize, budget: &Budget) -> Computed<Vec<Fractions>> {
        let mut powers = vec![Fractions::zero(self.columns.len())];
        powers[0].numerators[0] = IBig::ONE;
        for power in 1..=degree {
            let before = budget.spent();
            powers.push(self.apply(&powers[power - 1], budget)?);
            budget.foresee((budget.spent() - before).saturating_mul((uses * (degree - power)) as u64))?;
        }
        Ok(powers)
    }

    /// The coordinates of `polynomial(f)`, where this is the matrix of f.
    pub fn evaluate(&self, polynomial: &Univariate, budget: &Budget) -> Computed<Fractions> {
        let Fractions { numerators: coefficients, denominator } = Fractions::new(polynomial.coefficients());
        let mut sum = Fractions::zero(self.columns.len());
        for coefficient in coefficients.iter().rev() {
            sum = self.apply(&sum, budget)?;
            sum.numerators[0] += coefficient * &sum.denominator;
        }
        sum.denominator *= denominator;
        Ok(sum.in_lowest_terms())
    }
}

fn product_work(a: &IBig, b: &IBig) -> usize {
    1 + (1 + a.bit_len() / 32) * b.bit_len() / 4096
}

impl Fractions {
    /// A polynomial in f, from the coordinates of its powers.
    pub(crate) fn evaluate(polynomial: &Univariate, powers: &[Self], budget: &Budget) -> Computed<Self> {
        let Self { numerators: coefficients, denominator } = Self::new(polynomial.coefficients());
        let mut sum = Self::zero(powers[0].numerators.len());
        for (coefficient, power) in coefficients.iter().zip(powers).rev() {
            sum.add_multiple(coefficient, power, budget)?;
        }
        sum.denominator *= denominator;
        Ok(sum.in_lowest_terms())
    }

    /// No more than the work that [`Self::evaluate`] takes.
    pub(crate) fn least_work(polynomial: &Univariate, powers: &[Self]) -> u64 {
        let coefficients = Self::new(polynomial.coefficients()).numerators;
        let products = coefficients.iter().zip(powers).flat_map(|(coefficient, power)| {
            power
                .numerators
                .iter()
                .filter(|entry| !entry.is_zero())
                .map(|entry| product_work(entry, coefficient) as u64)
        });
        products.sum()
    }

    pub(crate) fn add_multiple(&mut self, factor: &IBig, other: &Self, budget: &Budget) -> Computed<()> {
        let common = lcm(self.denominator.clone(), &other.denominator);
        let (scale, factor) = (&common / &self.denominator, factor * (&common / &other.denominator));
        let mut work = 1;
        for (sum, entry) in self.numerators.iter_mut().zip(&other.numerators) {
            if !scale.is_one() {
                *sum *= &scale;
            }
            if !entry.is_zero() {
                *sum += entry * &factor;
                work += product_work(entry, &factor);
            }
        }
        self.denominator = common;
        budget.spend(work)
    }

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
