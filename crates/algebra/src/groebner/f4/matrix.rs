//! Where the entries of one of F4's matrices lie. That does not depend on the coefficients, so it serves every prime.

use std::rc::Rc;

use super::monomials::{Id, Monomials};
use super::pairs::{Element, Pair};
use crate::{Budget, Computed, Polynomial, Ring, Sort};

const UNSEEN: u32 = u32::MAX;

/// A monomial times a polynomial: the same coefficients, in other columns.
#[derive(Clone)]
pub struct Row {
    pub source: usize,
    /// Ascending, as the monomials descend.
    pub columns: Rc<[u32]>,
}

pub struct Matrix {
    pub width: usize,
    /// Monic, and each with a first column of its own.
    pub pivots: Vec<Row>,
    /// What is left of these after division by the pivots is new.
    pub rows: Vec<Row>,
    /// The first columns of those pivots that are themselves wanted, with their tails reduced.
    pub wanted: Vec<u32>,
}

impl Matrix {
    /// Only these rows, with the pivots and columns that they can reach, and the new number of each such column.
    pub fn restricted(&self, rows: &[usize]) -> (Self, Vec<u32>) {
        let mut pivot_at: Vec<Option<&Row>> = vec![None; self.width];
        for pivot in &self.pivots {
            pivot_at[pivot.columns[0] as usize] = Some(pivot);
        }
        let mut is_reached = vec![false; self.width];
        for column in rows.iter().flat_map(|row| &*self.rows[*row].columns).chain(&self.wanted) {
            is_reached[*column as usize] = true;
        }
        let (mut numbers, mut width, mut pivots) = (vec![UNSEEN; self.width], 0, Vec::new());
        for column in 0..self.width {
            if !is_reached[column] {
                continue;
            }
            numbers[column] = width;
            width += 1;
            if let Some(pivot) = pivot_at[column] {
                pivot.columns.iter().for_each(|later| is_reached[*later as usize] = true);
                pivots.push(pivot);
            }
        }
        let matrix = Self {
            width: width as usize,
            pivots: pivots.into_iter().map(|pivot| pivot.renumbered(&numbers)).collect(),
            rows: rows.iter().map(|row| self.rows[*row].renumbered(&numbers)).collect(),
            wanted: self.wanted.iter().map(|column| numbers[*column as usize]).collect(),
        };
        (matrix, numbers)
    }
}

impl Row {
    fn renumbered(&self, numbers: &[u32]) -> Self {
        Self { source: self.source, columns: self.columns.iter().map(|column| numbers[*column as usize]).collect() }
    }
}

/// The monomials of each polynomial of a run, from which its matrices are built.
pub struct Supports {
    pub monomials: Monomials,
    pub of: Vec<Vec<Id>>,
}

/// A multiple of a polynomial, named by its leading monomial.
type Multiple = (Id, usize);

impl Supports {
    pub fn new<'a>(ring: &Ring, polynomials: impl Iterator<Item = &'a Polynomial>) -> Self {
        let mut monomials = Monomials::new(ring);
        let of = polynomials.map(|f| f.terms().iter().map(|term| monomials.id(&term.monomial)).collect()).collect();
        Self { monomials, of }
    }

    pub fn element(&self, source: usize) -> Element {
        Element { source, leading: self.of[source][0] }
    }

    /// The matrix that divides the pairs' S-polynomials, and some whole polynomials. Also each column's monomial.
    pub fn dividing(
        &mut self,
        pairs: &[Pair],
        whole: &[usize],
        divisors: &[Element],
        budget: &Budget,
    ) -> Computed<(Matrix, Vec<Id>)> {
        let mut halves: Vec<Multiple> =
            pairs.iter().flat_map(|pair| pair.elements.map(|element| (pair.lcm, element.source))).collect();
        halves.order_by_key(|(lcm, source)| (*lcm, self.of[*source].len(), *source));
        halves.dedup();
        let (mut pivots, mut rows) = (Vec::new(), Vec::new());
        rows.extend(whole.iter().map(|source| (self.of[*source][0], *source)));
        for group in halves.chunk_by(|a, b| a.0 == b.0) {
            pivots.push(group[0]);
            rows.extend(&group[1..]);
        }
        self.matrix(&pivots, &rows, divisors, budget)
    }

    /// The matrix that reduces the tails of a minimal basis.
    pub fn reducing(&mut self, basis: &[Element], budget: &Budget) -> Computed<(Matrix, Vec<Id>)> {
        let pivots: Vec<Multiple> = basis.iter().map(|g| (g.leading, g.source)).collect();
        let (mut matrix, monomials) = self.matrix(&pivots, &[], basis, budget)?;
        matrix.wanted = matrix.pivots[..basis.len()].iter().map(|pivot| pivot.columns[0]).collect();
        Ok((matrix, monomials))
    }

    /// Symbolic preprocessing: every monomial that occurs, and that a divisor divides, gets a pivot.
    fn matrix(
        &mut self,
        pivots: &[Multiple],
        rows: &[Multiple],
        divisors: &[Element],
        budget: &Budget,
    ) -> Computed<(Matrix, Vec<Id>)> {
        let mut divisors = divisors.to_vec();
        divisors.order_by_key(|g| self.of[g.source].len());
        let masks: Vec<u64> = divisors.iter().map(|g| self.monomials.mask(g.leading)).collect();
        let mut seen = Seen::default();
        pivots.iter().for_each(|(leading, _)| _ = seen.number(*leading));
        let mut multiples = |multiples: &[Multiple]| {
            multiples.iter().map(|multiple| self.row(*multiple, &mut seen, budget)).collect::<Computed<Vec<Row>>>()
        };
        let (mut next, mut pivots, mut rows) = (pivots.len(), multiples(pivots)?, multiples(rows)?);
        while let Some(&monomial) = seen.monomials.get(next) {
            budget.spend(2 + divisors.len() / 128)?;
            let absent = !self.monomials.mask(monomial);
            let mut likely = masks.iter().zip(&divisors).filter(|(mask, _)| *mask & absent == 0);
            if let Some((_, divisor)) = likely.find(|(_, g)| self.monomials.divides(g.leading, monomial)) {
                pivots.push(self.row((monomial, divisor.source), &mut seen, budget)?);
            }
            next += 1;
        }
        let (mut monomials, table) = (seen.monomials, &self.monomials);
        monomials.sort_unstable_by(|a, b| table.order.compare(table.get(*b), table.get(*a)));
        let mut columns = vec![0; monomials.len()];
        for (column, monomial) in monomials.iter().enumerate() {
            columns[seen.numbers[*monomial as usize] as usize] = column as u32;
        }
        for row in pivots.iter_mut().chain(&mut rows) {
            Rc::make_mut(&mut row.columns).iter_mut().for_each(|column| *column = columns[*column as usize]);
        }
        rows.order_by_key(|row| (std::cmp::Reverse(row.columns[0]), row.columns.len()));
        Ok((Matrix { width: monomials.len(), pivots, rows, wanted: Vec::new() }, monomials))
    }

    /// With its columns numbered in the order in which they were seen.
    fn row(&mut self, (leading, source): Multiple, seen: &mut Seen, budget: &Budget) -> Computed<Row> {
        let support = &self.of[source];
        budget.spend(1 + support.len() / 8)?;
        let factor = self.monomials.quotient(leading, support[0]);
        Ok(Row { source, columns: support.iter().map(|m| seen.number(self.monomials.product(factor, *m))).collect() })
    }
}

#[derive(Default)]
struct Seen {
    monomials: Vec<Id>,
    /// The position in `monomials` of each.
    numbers: Vec<u32>,
}

impl Seen {
    fn number(&mut self, monomial: Id) -> u32 {
        let id = monomial as usize;
        if id >= self.numbers.len() {
            self.numbers.resize(2 * id + 1, UNSEEN);
        }
        if self.numbers[id] == UNSEEN {
            self.numbers[id] = self.monomials.len() as u32;
            self.monomials.push(monomial);
        }
        self.numbers[id]
    }
}
