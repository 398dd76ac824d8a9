//! Characteristic polynomials, through the Hessenberg form.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::integral::IntegralColumn;
use super::minimal::LARGEST_BY_FRACTIONS;
use super::{IntegralOperator, Operator};
use crate::field::{Arithmetic, WordPrime};
use crate::modular::{Wanted, lift};
use crate::{Budget, Computed, Field, Scalar, Univariate};

impl Operator<Field> {
    /// det(t·Id − self)
    pub fn characteristic_polynomial(&self, budget: &Budget) -> Computed<Univariate> {
        if !self.numbers().has_modular_images() || self.size() <= LARGEST_BY_FRACTIONS {
            return by_hessenberg(self, budget);
        }
        // Clearing each column's denominator gives an integer polynomial, whose coefficients add up to
        // at most the product of the columns' sums. Primes past that bound determine it: no check is needed.
        let integral = IntegralOperator::new(self);
        let (mut scale, mut bound) = (UBig::ONE, UBig::from(2u8));
        for column in &integral.columns {
            match column {
                IntegralColumn::Dense(entries) => {
                    scale *= &entries.denominator;
                    bound *=
                        entries.numerators.iter().map(UnsignedAbs::unsigned_abs).sum::<UBig>() + &entries.denominator;
                }
                IntegralColumn::Unit(_) => bound <<= 1,
            }
        }
        let image = |prime: WordPrime| {
            let Some(operator) = integral.modulo(prime) else { return Ok(None) };
            let image = by_hessenberg(&operator, budget)?.scaled(&prime.residue(scale.as_ibig()));
            Ok(Some(((), vec![image.coefficients().to_vec()])))
        };
        let unscale = Scalar::Rational(RBig::from_parts(IBig::ONE, scale.clone()));
        lift(Wanted::Integers { bits: bound.bit_len() }, integral.fingerprint, budget, &image, &|(), mut rows| {
            Ok(Some(Univariate::new(Field::RATIONALS, rows.swap_remove(0)).scaled(&unscale)))
        })
    }
}

pub(crate) fn by_hessenberg<A: Arithmetic>(operator: &Operator<A>, budget: &Budget) -> Computed<Univariate<A>> {
    let (numbers, size) = (operator.numbers(), operator.size());
    let mut rows = operator.rows();
    for below in 1..size {
        let column = below - 1;
        let Some(pivot) = (below..size).find(|row| !numbers.is_zero(&rows[*row][column])) else { continue };
        rows.swap(pivot, below);
        rows.iter_mut().for_each(|row| row.swap(pivot, below));
        let (pivot_row, inverse) = (rows[below].clone(), numbers.invert(&rows[below][column]));
        let factors: Vec<A::Number> =
            rows[below + 1..].iter().map(|row| numbers.multiply(&row[column], &inverse)).collect();
        budget.spend(numbers.work(&pivot_row).saturating_mul(2 * size))?;
        for (row, factor) in rows[below + 1..].iter_mut().zip(&factors) {
            numbers.add_multiple(&mut row[column..], &numbers.negate(factor), &pivot_row[column..]);
        }
        // The inverse operation on the columns keeps the matrix similar.
        for row in &mut rows {
            row[below] = numbers.add(&row[below], &numbers.dot(&row[below + 1..], &factors));
        }
    }
    // Expand each leading minor along its last column.
    let mut minors = vec![Univariate::one(numbers)];
    for last in 0..size {
        budget.spend(numbers.work(minors[last].coefficients()).saturating_mul(last))?;
        let mut minor = minors[last].times(&Univariate::linear(numbers, &rows[last][last])).coefficients().to_vec();
        let mut subdiagonal = numbers.integer(-1);
        for row in (0..last).rev() {
            subdiagonal = numbers.multiply(&subdiagonal, &rows[row + 1][row]);
            numbers.add_multiple(
                &mut minor,
                &numbers.multiply(&subdiagonal, &rows[row][last]),
                minors[row].coefficients(),
            );
        }
        minors.push(Univariate::new(numbers.clone(), minor));
    }
    debug_assert_eq!(minors[size].degree(), size);
    Ok(minors.swap_remove(size))
}
