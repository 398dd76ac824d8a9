//! A matrix modulo a prime by its nonzero entries, for one that is mostly zeros and is applied many times.

use super::{Column, Operator};
use crate::field::WordPrime;
use crate::{Budget, Computed};

/// An entry takes about this many times as long here as in a dense column.
const SLOWDOWN: usize = 6;

pub(super) struct Sparse {
    prime: WordPrime,
    /// Each entry with its row.
    columns: Vec<Vec<(usize, u32)>>,
    /// That of the dense matrix, so that both engines count alike.
    work: usize,
}

impl Sparse {
    /// `None` where the dense columns are quicker.
    pub fn of(operator: &Operator<WordPrime>) -> Option<Self> {
        let dense = || {
            operator.columns().iter().filter_map(|column| match column {
                Column::Unit(_) => None,
                Column::Dense(entries) => Some(entries),
            })
        };
        let nonzero: usize = dense().map(|entries| entries.iter().filter(|entry| **entry != 0).count()).sum();
        let entries = |column: &Column<u32>| match column {
            Column::Unit(row) => vec![(*row, 1)],
            Column::Dense(entries) => entries.iter().copied().enumerate().filter(|(_, entry)| *entry != 0).collect(),
        };
        (SLOWDOWN * (nonzero + operator.size()) < dense().count() * operator.size()).then(|| Self {
            prime: *operator.numbers(),
            columns: operator.columns().iter().map(entries).collect(),
            work: operator.work,
        })
    }

    /// `row · self`
    pub fn apply_on_left(&self, row: &[u32], budget: &Budget) -> Computed<Vec<u32>> {
        budget.spend(self.work)?;
        let prime = u64::from(self.prime.0);
        // The high and low halves of the products are summed apart, so that neither sum overflows.
        let entry = |column: &Vec<(usize, u32)>| {
            let products = column.iter().map(|(index, entry)| u64::from(row[*index]) * u64::from(*entry));
            let (high, low) = products.fold((0, 0), |(high, low), p| (high + (p >> 32), low + (p & 0xffff_ffff)));
            ((((high % prime) << 32) + low) % prime) as u32
        };
        Ok(self.columns.iter().map(entry).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_multiplies_as_the_dense_matrix_does() {
        let (prime, size, budget) = (WordPrime((1 << 31) - 1), 200, Budget::unlimited());
        let column = |j: usize| match j % 5 {
            0 => Column::Unit(j / 2),
            _ => Column::Dense(
                (0..size).map(|i| if (i + j).is_multiple_of(17) { prime.0 - 1 - i as u32 } else { 0 }).collect(),
            ),
        };
        let operator = Operator::new(prime, (0..size).map(column).collect());
        let row: Vec<u32> = (1..=size as u32).map(|k| prime.0 - k).collect();
        let product = Sparse::of(&operator).unwrap().apply_on_left(&row, &budget).unwrap();
        assert_eq!(product, operator.apply_on_left(&row, &budget).unwrap());
    }
}
