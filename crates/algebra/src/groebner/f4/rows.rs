//! F4's inner loop: dividing a few sparse rows by monic pivots.

use std::rc::Rc;

use crate::field::{Arithmetic, WordPrime};
use crate::modular::kernels::{PRIME_BOUND, add_products};
use crate::{Budget, Computed, Field};

/// Rows divided together share each pass over a pivot. This many sums fill a cache line.
pub const LANES: usize = 8;

/// Above `PRIME_BOUND` a factor is cut at this bit, and a row takes two lanes, so that its sums do not overflow.
const HALF: u32 = 16;

#[derive(Clone)]
pub struct Sparse<N> {
    pub columns: Rc<[u32]>,
    pub coefficients: Rc<[N]>,
}

/// Columns, and the coefficients in them.
pub type Entries<'a, N> = (&'a [u32], &'a [N]);

impl<N> Sparse<N> {
    pub fn whole(&self) -> Entries<'_, N> {
        (&self.columns, &self.coefficients)
    }

    pub fn tail(&self) -> Entries<'_, N> {
        (&self.columns[1..], &self.coefficients[1..])
    }
}

/// Dense rows, in the columns where one of them is not zero.
pub struct Remainders<N> {
    pub columns: Vec<u32>,
    pub rows: Vec<Vec<N>>,
}

pub trait Divides: Arithmetic {
    /// How many rows `remainders` takes at once.
    fn block(&self) -> usize;

    /// `pivots` has a place for each column.
    fn remainders(
        &self,
        rows: &[Entries<Self::Number>],
        pivots: &[Option<Sparse<Self::Number>>],
        budget: &Budget,
    ) -> Computed<Remainders<Self::Number>>;
}

impl Divides for Field {
    fn block(&self) -> usize {
        1
    }

    fn remainders(
        &self,
        rows: &[Entries<Self::Number>],
        pivots: &[Option<Sparse<Self::Number>>],
        budget: &Budget,
    ) -> Computed<Remainders<Self::Number>> {
        budget.spend(1 + pivots.len() / 32)?;
        let mut sums = vec![self.zero(); pivots.len()];
        for (column, coefficient) in rows[0].0.iter().zip(rows[0].1) {
            sums[*column as usize] = coefficient.clone();
        }
        let (mut columns, mut left) = (Vec::new(), Vec::new());
        for (column, pivot) in pivots.iter().enumerate() {
            if sums[column].is_zero() {
                continue;
            }
            let Some((later, coefficients)) = pivot.as_ref().map(Sparse::tail) else {
                columns.push(column as u32);
                left.push(sums[column].clone());
                continue;
            };
            let factor = -&sums[column];
            budget.spend(if self.is_finite() { 1 + later.len() / 8 } else { later.len() * factor.work() })?;
            for (later, coefficient) in later.iter().zip(coefficients) {
                sums[*later as usize] = &sums[*later as usize] + &(&factor * coefficient);
            }
        }
        Ok(Remainders { columns, rows: vec![left] })
    }
}

impl WordPrime {
    fn lanes_per_row(self) -> usize {
        if u64::from(self.0) < PRIME_BOUND { 1 } else { 2 }
    }
}

impl Divides for WordPrime {
    fn block(&self) -> usize {
        LANES / self.lanes_per_row()
    }

    fn remainders(
        &self,
        rows: &[Entries<u32>],
        pivots: &[Option<Sparse<u32>>],
        budget: &Budget,
    ) -> Computed<Remainders<u32>> {
        match rows.len() * self.lanes_per_row() {
            ..=2 => in_lanes::<2>(*self, rows, pivots, budget),
            3..=4 => in_lanes::<4>(*self, rows, pivots, budget),
            _ => in_lanes::<LANES>(*self, rows, pivots, budget),
        }
    }
}

/// Products add up in 64 bits, and a sum is reduced only when its column comes up or it might overflow.
fn in_lanes<const L: usize>(
    prime: WordPrime,
    rows: &[Entries<u32>],
    pivots: &[Option<Sparse<u32>>],
    budget: &Budget,
) -> Computed<Remainders<u32>> {
    let (p, stride) = (u64::from(prime.0), prime.lanes_per_row());
    let capacity = (u64::MAX - u64::from(u32::MAX)) / (p * if stride == 1 { p } else { 1 << HALF });
    let mut sums = vec![[0u64; L]; pivots.len()];
    for (row, (columns, coefficients)) in rows.iter().enumerate() {
        for (column, coefficient) in columns.iter().zip(*coefficients) {
            sums[*column as usize][row * stride] = u64::from(*coefficient);
        }
    }
    let mut left = Remainders { columns: Vec::new(), rows: vec![Vec::new(); rows.len()] };
    // The columns of each pivot that was added since the sums were last reduced.
    let mut added: Vec<&[u32]> = Vec::new();
    let mut work = pivots.len();
    for (column, pivot) in pivots.iter().enumerate() {
        if sums[column].iter().fold(0, |any, sum| any | sum) == 0 {
            continue;
        }
        let mut values = sums[column].map(|sum| (sum % p) as u32);
        if stride == 2 {
            for halves in values.chunks_exact_mut(2) {
                (halves[0], halves[1]) = (((u64::from(halves[0]) + (u64::from(halves[1]) << HALF)) % p) as u32, 0);
            }
        }
        if values.iter().fold(0, |any, value| any | value) == 0 {
            continue;
        }
        let Some((later, coefficients)) = pivot.as_ref().map(Sparse::tail) else {
            left.columns.push(column as u32);
            left.rows.iter_mut().enumerate().for_each(|(k, row)| row.push(values[k * stride]));
            continue;
        };
        let mut factors = values.map(|value| prime.negate(&value));
        if stride == 2 {
            for halves in factors.chunks_exact_mut(2) {
                (halves[0], halves[1]) = (halves[0] & ((1 << HALF) - 1), halves[0] >> HALF);
            }
        }
        if added.len() as u64 == capacity {
            reduce_large(&mut sums, column, &added, p);
            added.clear();
        }
        added.push(later);
        add_products(&mut sums, later, coefficients, &factors);
        work += L + later.len();
    }
    budget.spend(1 + work / (512 / L))?;
    Ok(left)
}

/// Reduces the sums in the columns of the `added` pivots, from `first` on.
fn reduce_large<const L: usize>(sums: &mut [[u64; L]], first: usize, added: &[&[u32]], p: u64) {
    let reduce = |lanes: &mut [u64; L]| {
        if lanes.iter().fold(0, |any, sum| any | sum) >= PRIME_BOUND {
            lanes.iter_mut().for_each(|sum| *sum %= p);
        }
    };
    if added.iter().map(|columns| columns.len()).sum::<usize>() < sums.len() - first {
        added.iter().copied().flatten().for_each(|column| reduce(&mut sums[*column as usize]));
    } else {
        sums[first..].iter_mut().for_each(reduce);
    }
}
