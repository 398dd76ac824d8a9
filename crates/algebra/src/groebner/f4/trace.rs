//! A run of F4 at one prime, kept so that other primes repeat only the rows that gave something (Traverso, 1988).

use std::rc::Rc;

use super::echelon::{Coefficients, Echelon, filled};
use super::matrix::Matrix;
use super::rows::Sparse;
use super::run::{Question, f4};
use crate::field::{Arithmetic, WordPrime};
use crate::{Budget, Computed, Monomial};

/// The generators modulo a prime.
pub struct Residues {
    pub prime: WordPrime,
    pub coefficients: Coefficients<u32>,
}

struct Step {
    matrix: Matrix,
    /// The columns of each polynomial that it gives.
    found: Vec<Rc<[u32]>>,
}

pub struct Trace {
    steps: Vec<Step>,
    /// The monomials of the reduced basis, with the leading ones ascending.
    pub supports: Vec<Vec<Monomial>>,
}

impl Trace {
    /// A row can vanish at one prime by chance, and no repetition would notice. So a scrambled combination of all
    /// the rows of each matrix must give nothing more at a second prime. `None` if it does.
    pub fn learn(question: Question, first: Residues, second: Residues, budget: &Budget) -> Computed<Option<Self>> {
        let (mut steps, mut witness) = (Vec::new(), Some(second));
        let answer = f4(&first.prime, question, first.coefficients, budget, &mut |matrix, echelon| {
            if let Some(Residues { prime, coefficients }) = &mut witness {
                let all = filled(&matrix.rows, coefficients);
                let mut rows: Vec<Sparse<u32>> = echelon.useful.iter().map(|row| all[*row].clone()).collect();
                rows.push(combination(*prime, &all, matrix.width));
                let repeated = Echelon::new(prime, matrix, &rows, coefficients, usize::MAX, budget)?;
                match fitted(repeated.found, &echelon.found.iter().map(|row| row.columns.clone()).collect::<Vec<_>>()) {
                    Some(found) => coefficients.extend(found),
                    None => witness = None,
                }
            }
            if !echelon.found.is_empty() {
                let (matrix, numbers) = matrix.restricted(&echelon.useful);
                let columns = |row: &Sparse<u32>| row.columns.iter().map(|column| numbers[*column as usize]).collect();
                steps.push(Step { matrix, found: echelon.found.iter().map(columns).collect() });
            }
            Ok(())
        })?;
        Ok(witness.map(|_| Self { steps, supports: answer.supports }))
    }

    /// The coefficients of the reduced basis; `None` at a prime where the run goes otherwise.
    pub fn repeat(&self, residues: Residues, budget: &Budget) -> Computed<Option<Vec<Vec<u32>>>> {
        let Residues { prime, mut coefficients } = residues;
        for Step { matrix, found } in &self.steps {
            let rows = filled(&matrix.rows, &coefficients);
            let echelon = Echelon::new(&prime, matrix, &rows, &coefficients, usize::MAX, budget)?;
            let Some(found) = fitted(echelon.found, found) else { return Ok(None) };
            coefficients.extend(found);
        }
        Ok(Some(coefficients.iter().rev().take(self.supports.len()).map(|row| row.to_vec()).collect()))
    }
}

fn combination(prime: WordPrime, rows: &[Sparse<u32>], width: usize) -> Sparse<u32> {
    let mut sum = vec![0; width];
    for (row, factor) in rows.iter().zip(prime.scrambled(rows.len())) {
        for (column, addend) in row.columns.iter().zip(prime.scaled(&row.coefficients, &factor)) {
            sum[*column as usize] = prime.add(&sum[*column as usize], &addend);
        }
    }
    Sparse { columns: (0..width as u32).collect(), coefficients: sum.into() }
}

/// The rows' coefficients in the expected columns, where some may be zero. `None` if the rows do not fit them.
fn fitted(rows: Vec<Sparse<u32>>, expected: &[Rc<[u32]>]) -> Option<Coefficients<u32>> {
    let fit = |(row, columns): (Sparse<u32>, &Rc<[u32]>)| {
        if row.columns == *columns {
            return Some(row.coefficients);
        }
        let mut coefficients = vec![0; columns.len()];
        for (column, coefficient) in row.columns.iter().zip(row.coefficients.iter()) {
            coefficients[columns.binary_search(column).ok()?] = *coefficient;
        }
        (coefficients[0] == 1).then(|| coefficients.into())
    };
    if rows.len() == expected.len() { rows.into_iter().zip(expected).map(fit).collect() } else { None }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Field, Order, Ring};

    /// x + y and x + 8y, which are one equation modulo 7.
    fn with_lines<T>(test: impl Fn(Question, &dyn Fn(u32) -> Residues) -> T) -> T {
        let ring = Ring::new(Field::RATIONALS, Order::GREVLEX, 2);
        let line = |slope| &ring.variable(0) + &ring.variable(1).scaled(&ring.field.integer(slope));
        let residues = |p| Residues { prime: WordPrime(p), coefficients: vec![[1, 1].into(), [1, 8 % p].into()] };
        test(Question { generators: &[line(1), line(8)], known: None, affine: None }, &residues)
    }

    #[test]
    fn a_row_that_vanishes_by_chance_is_noticed_at_the_second_prime() {
        with_lines(|question, at| {
            assert!(Trace::learn(question, at(7), at(32003), &Budget::unlimited()).unwrap().is_none())
        });
    }

    #[test]
    fn an_unlucky_prime_does_not_repeat_the_trace() {
        with_lines(|question, at| {
            let budget = Budget::unlimited();
            let trace = Trace::learn(question, at(101), at(32003), &budget).unwrap().unwrap();
            assert_eq!(trace.repeat(at(7), &budget).unwrap(), None);
            assert_eq!(trace.repeat(at(11), &budget).unwrap(), Some(vec![vec![1], vec![1]]));
        });
    }
}
