//! Division and Buchberger's criterion in exact arithmetic, for proofs. They use F4's matrices, and over ℚ no
//! fractions, which makes them many times quicker than the textbook's division.

use dashu_base::{BitTest, Gcd};
use dashu_int::IBig;

use super::echelon::{Coefficients, Echelon, filled};
use super::matrix::{Matrix, Supports};
use super::pairs::{Element, Pairs};
use crate::modular::Fractions;
use crate::{Budget, Computed, Polynomial, Scalar};

/// Whether each polynomial leaves no remainder by the monic divisors.
pub fn all_reduce_to_zero(polynomials: &[Polynomial], divisors: &[Polynomial], budget: &Budget) -> Computed<bool> {
    let mut check = Check::new(divisors, polynomials);
    let divisors: Vec<Element> = (0..divisors.len()).map(|source| check.supports.element(source)).collect();
    let whole: Vec<usize> = (divisors.len()..divisors.len() + polynomials.len()).collect();
    let (matrix, _) = check.supports.dividing(&[], &whole, &divisors, budget)?;
    check.vanishes(&matrix, budget)
}

/// For monic polynomials of which no leading monomial divides another.
pub fn is_groebner(basis: &[Polynomial], budget: &Budget) -> Computed<bool> {
    let (mut check, mut pairs) = (Check::new(basis, &[]), Pairs::default());
    for source in (0..basis.len()).rev() {
        pairs.add(check.supports.element(source), &mut check.supports.monomials, budget)?;
    }
    while let Some(degree) = pairs.least_degree(&check.supports.monomials) {
        let taken = pairs.take(degree, &check.supports.monomials);
        let (matrix, _) = check.supports.dividing(&taken, &[], &pairs.minimal, budget)?;
        if !check.vanishes(&matrix, budget)? {
            return Ok(false);
        }
    }
    Ok(true)
}

struct Check<'a> {
    first: &'a Polynomial,
    supports: Supports,
    coefficients: Coefficients<Scalar>,
    /// Over ℚ.
    integral: Option<Vec<Fractions>>,
}

impl<'a> Check<'a> {
    fn new(divisors: &'a [Polynomial], others: &[Polynomial]) -> Self {
        let (all, ring) = (|| divisors.iter().chain(others), divisors[0].ring());
        let coefficients: Coefficients<Scalar> =
            all().map(|f| f.terms().iter().map(|term| term.coefficient.clone()).collect()).collect();
        let integral =
            ring.field.has_modular_images().then(|| coefficients.iter().map(|row| Fractions::new(row)).collect());
        Self { first: &divisors[0], supports: Supports::new(ring, all()), coefficients, integral }
    }

    fn vanishes(&self, matrix: &Matrix, budget: &Budget) -> Computed<bool> {
        if let Some(integral) = &self.integral {
            return vanishes_in_integers(matrix, integral, budget);
        }
        let (field, rows) = (&self.first.ring().field, filled(&matrix.rows, &self.coefficients));
        Ok(Echelon::new(field, matrix, &rows, &self.coefficients, 1, budget)?.found.is_empty())
    }
}

/// A row is only known up to a factor, so it is scaled whenever a pivot's denominator does not divide its entry.
fn vanishes_in_integers(matrix: &Matrix, integral: &[Fractions], budget: &Budget) -> Computed<bool> {
    let mut pivots = vec![None; matrix.width];
    for pivot in &matrix.pivots {
        pivots[pivot.columns[0] as usize] = Some(pivot);
    }
    let mut sums = vec![IBig::ZERO; matrix.width];
    let start = budget.spent();
    for (done, row) in matrix.rows.iter().enumerate() {
        // The rows ascend, so those that are left take no less work on average.
        budget.foresee((budget.spent() - start) / (done as u64 + 1) * (matrix.rows.len() - done) as u64)?;
        budget.spend(1 + matrix.width / 128)?;
        for (column, numerator) in row.columns.iter().zip(&integral[row.source].numerators) {
            sums[*column as usize] = numerator.clone();
        }
        for column in row.columns[0] as usize..matrix.width {
            if sums[column].is_zero() {
                continue;
            }
            let Some(pivot) = pivots[column] else { return Ok(false) };
            let Fractions { numerators, denominator } = &integral[pivot.source];
            let (mut factor, mut products) = (std::mem::take(&mut sums[column]), numerators.len());
            if !denominator.is_one() {
                let common = (&factor).gcd(denominator);
                let scale = denominator / &common;
                factor /= common;
                if !scale.is_one() {
                    for sum in sums[column..].iter_mut().filter(|sum| !sum.is_zero()) {
                        *sum *= &scale;
                        products += 1;
                    }
                }
            }
            budget.spend(work(products, factor.bit_len(), denominator.bit_len()))?;
            for (later, numerator) in pivot.columns.iter().zip(numerators).skip(1) {
                sums[*later as usize] -= &factor * numerator;
            }
        }
    }
    Ok(true)
}

/// For some products of numbers of these sizes, and a gcd.
fn work(products: usize, bits: usize, other_bits: usize) -> usize {
    let words = (1 + bits / 32).saturating_mul(1 + other_bits / 32);
    let each = if bits + other_bits <= 64 { 16 } else { words.saturating_add(64) };
    1 + (products + 8).saturating_mul(each) / 256
}
