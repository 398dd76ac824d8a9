//! The reduced echelon form of what a matrix's rows leave after division by its pivots.

use std::rc::Rc;

use super::matrix::{Matrix, Row};
use super::rows::{Divides, Entries, Remainders, Sparse};
use crate::{Budget, Computed};

/// The coefficients of each polynomial of a run.
pub type Coefficients<N> = Vec<Rc<[N]>>;

pub struct Echelon<N> {
    /// Monic and fully reduced, with their leading monomials descending.
    pub found: Vec<Sparse<N>>,
    /// The positions of rows that are enough to give them.
    pub useful: Vec<usize>,
}

pub fn filled<N>(rows: &[Row], coefficients: &[Rc<[N]>]) -> Vec<Sparse<N>> {
    rows.iter()
        .map(|row| Sparse { columns: row.columns.clone(), coefficients: coefficients[row.source].clone() })
        .collect()
}

impl<N: Clone> Echelon<N> {
    /// `rows` stand for the matrix's own. It stops at `rank` new elements, where no more can be had.
    pub fn new<A: Divides<Number = N>>(
        numbers: &A,
        matrix: &Matrix,
        rows: &[Sparse<N>],
        coefficients: &[Rc<[N]>],
        rank: usize,
        budget: &Budget,
    ) -> Computed<Self> {
        let mut pivots: Vec<Option<Sparse<N>>> = vec![None; matrix.width];
        for pivot in filled(&matrix.pivots, coefficients) {
            let column = pivot.columns[0] as usize;
            pivots[column] = Some(pivot);
        }
        let (mut leading, mut useful) = (matrix.wanted.clone(), Vec::new());
        for (number, block) in rows.chunks(numbers.block()).enumerate() {
            if useful.len() >= rank {
                break;
            }
            let block: Vec<Entries<N>> = block.iter().map(Sparse::whole).collect();
            let mut left = numbers.remainders(&block, &pivots, budget)?;
            for (row, first) in among_themselves(numbers, &mut left.rows) {
                let column = left.columns[first];
                pivots[column as usize] = Some(sparse(numbers, None, &left, row));
                leading.push(column);
                useful.push(number * numbers.block() + row);
            }
        }
        leading.sort_unstable();
        // The rows of a single block have already been reduced by each other.
        if !matrix.wanted.is_empty() || rows.len() > numbers.block() {
            for block in leading.rchunks(numbers.block()) {
                let tails: Vec<Entries<N>> =
                    block.iter().flat_map(|column| &pivots[*column as usize]).map(Sparse::tail).collect();
                let left = numbers.remainders(&tails, &pivots, budget)?;
                for (row, column) in block.iter().enumerate() {
                    pivots[*column as usize] = Some(sparse(numbers, Some(*column), &left, row));
                }
            }
        }
        Ok(Self { found: leading.iter().filter_map(|column| pivots[*column as usize].take()).collect(), useful })
    }
}

/// Gauss and Jordan's elimination in place. Returns each row that is not zero, with the position of its leading 1.
fn among_themselves<A: Divides>(numbers: &A, rows: &mut [Vec<A::Number>]) -> Vec<(usize, usize)> {
    let mut independent = Vec::new();
    for row in 0..rows.len() {
        let Some(first) = rows[row].iter().position(|entry| !numbers.is_zero(entry)) else { continue };
        let entries = std::mem::take(&mut rows[row]);
        let monic = numbers.scaled(&entries, &numbers.invert(&entries[first]));
        for other in rows.iter_mut().filter(|other| other.get(first).is_some_and(|entry| !numbers.is_zero(entry))) {
            let factor = numbers.negate(&other[first]);
            numbers.add_multiple(&mut other[first..], &factor, &monic[first..]);
        }
        rows[row] = monic;
        independent.push((row, first));
    }
    independent
}

/// One of the rows without its zeros, after a 1 in the column `leading`.
fn sparse<A: Divides>(
    numbers: &A,
    leading: Option<u32>,
    left: &Remainders<A::Number>,
    row: usize,
) -> Sparse<A::Number> {
    let (mut columns, mut coefficients) =
        (Vec::with_capacity(left.columns.len() + 1), Vec::with_capacity(left.columns.len() + 1));
    if let Some(column) = leading {
        columns.push(column);
        coefficients.push(numbers.one());
    }
    for (column, entry) in left.columns.iter().zip(&left.rows[row]).filter(|(_, entry)| !numbers.is_zero(entry)) {
        columns.push(*column);
        coefficients.push(entry.clone());
    }
    Sparse { columns: columns.into(), coefficients: coefficients.into() }
}
