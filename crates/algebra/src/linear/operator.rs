use std::rc::Rc;

use crate::field::Arithmetic;
use crate::{Budget, Computed, Univariate};

/// Multiplying a standard monomial by a variable often gives another, so many columns are unit vectors.
#[derive(Clone)]
pub(crate) enum Column<N> {
    Unit(usize),
    Dense(Rc<[N]>),
}

/// The matrix of multiplication by an element of a quotient algebra, whose first basis vector is 1.
#[derive(Clone)]
pub struct Operator<A: Arithmetic> {
    numbers: A,
    columns: Vec<Column<A::Number>>,
    /// Of one application.
    pub(super) work: usize,
}

impl<A: Arithmetic> Operator<A> {
    pub(crate) fn new(numbers: A, columns: Vec<Column<A::Number>>) -> Self {
        debug_assert!(columns.iter().all(|column| match column {
            Column::Unit(row) => *row < columns.len(),
            Column::Dense(entries) => entries.len() == columns.len(),
        }));
        let work = |column: &Column<A::Number>| match column {
            Column::Unit(_) => 0,
            Column::Dense(entries) => numbers.work(entries),
        };
        Self { work: columns.iter().map(work).fold(1 + columns.len() / 8, usize::saturating_add), numbers, columns }
    }

    pub fn numbers(&self) -> &A {
        &self.numbers
    }

    pub fn size(&self) -> usize {
        self.columns.len()
    }

    pub(crate) fn columns(&self) -> &[Column<A::Number>] {
        &self.columns
    }

    pub fn column(&self, index: usize) -> Vec<A::Number> {
        match &self.columns[index] {
            Column::Unit(row) => self.numbers.unit_vector(self.size(), *row),
            Column::Dense(entries) => entries.to_vec(),
        }
    }

    pub fn entry(&self, row: usize, column: usize) -> A::Number {
        match &self.columns[column] {
            Column::Unit(one) => self.numbers.integer((*one == row).into()),
            Column::Dense(entries) => entries[row].clone(),
        }
    }

    pub fn rows(&self) -> Vec<Vec<A::Number>> {
        (0..self.size()).map(|row| (0..self.size()).map(|column| self.entry(row, column)).collect()).collect()
    }

    pub fn apply(&self, vector: &[A::Number], budget: &Budget) -> Computed<Vec<A::Number>> {
        budget.spend(self.work.saturating_add(self.numbers.work(vector)))?;
        Ok(Column::combination(&self.numbers, self.size(), vector, &|index| &self.columns[index]))
    }

    /// `row · self`
    pub(crate) fn apply_on_left(&self, row: &[A::Number], budget: &Budget) -> Computed<Vec<A::Number>> {
        budget.spend(self.work)?;
        let entry = |column: &Column<A::Number>| match column {
            Column::Unit(index) => row[*index].clone(),
            Column::Dense(entries) => self.numbers.dot(row, entries),
        };
        Ok(self.columns.iter().map(entry).collect())
    }

    /// `polynomial(self) · vector`, by Horner's rule.
    pub(crate) fn evaluate(
        &self,
        polynomial: &Univariate<A>,
        vector: &[A::Number],
        budget: &Budget,
    ) -> Computed<Vec<A::Number>> {
        polynomial.coefficients().iter().rev().try_fold(vec![self.numbers.zero(); self.size()], |sum, coefficient| {
            let mut sum = self.apply(&sum, budget)?;
            self.numbers.add_multiple(&mut sum, coefficient, vector);
            Ok(sum)
        })
    }
}

impl<N> Column<N> {
    /// Σ coefficients[j]·column(j), asking only for the columns that take part.
    pub(crate) fn combination<'a, A: Arithmetic<Number = N>>(
        numbers: &A,
        size: usize,
        coefficients: &'a [N],
        column: &dyn Fn(usize) -> &'a Self,
    ) -> Vec<N>
    where
        N: Clone,
    {
        let mut sum = vec![numbers.zero(); size];
        let mut multiples = Vec::new();
        for (index, coefficient) in coefficients.iter().enumerate().filter(|(_, c)| !numbers.is_zero(c)) {
            match column(index) {
                Self::Unit(row) => sum[*row] = numbers.add(&sum[*row], coefficient),
                Self::Dense(entries) => multiples.push((coefficient, &**entries)),
            }
        }
        numbers.add_multiples(&mut sum, &multiples);
        sum
    }
}
