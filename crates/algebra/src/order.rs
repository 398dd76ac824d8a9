//! Monomial orders: rows of weights compared in turn, then lex, grlex or grevlex. Variable 0 is the greatest.

use std::cmp::Ordering;

use dashu_base::{Abs, SquareRoot, UnsignedAbs};
use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::field::Arithmetic;
use crate::linear::Echelon;
use crate::modular::clear_denominators;
use crate::{Field, Monomial, Scalar};

/// What decides between monomials of equal weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TieBreak {
    Lex,
    Grlex,
    Grevlex,
}

/// Enough to compare nearly any two exponents at the first attempt.
const FIRST_PLACES: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Order {
    rows: Vec<WeightRow>,
    tie_break: TieBreak,
}

/// Real weights, each rational or quadratic.
#[derive(Clone, Debug, PartialEq)]
struct WeightRow {
    weights: Vec<Scalar>,
    /// A positive multiple of the weights, as Σ √radicand · integer vector.
    components: Vec<(IBig, Vec<IBig>)>,
    /// The same multiple, where it is one vector of small integers, as in every elimination.
    small: Option<Vec<i16>>,
}

#[derive(Debug, PartialEq)]
pub enum InvalidOrder {
    NotReal,
    /// This variable would be smaller than 1.
    BelowOne(usize),
    /// Two different monomials would tie.
    Singular,
}

/// The test that tells two different monomials apart.
#[derive(Debug, PartialEq)]
pub enum Decision {
    Weight { row: usize },
    Degree,
    FirstDifference { variable: usize },
    LastDifference { variable: usize },
}

impl Order {
    pub const LEX: Self = Self { rows: Vec::new(), tie_break: TieBreak::Lex };
    pub const GRLEX: Self = Self { rows: Vec::new(), tie_break: TieBreak::Grlex };
    pub const GREVLEX: Self = Self { rows: Vec::new(), tie_break: TieBreak::Grevlex };

    /// Rows of equal length, with the remaining ties broken by lex.
    pub fn weighted(rows: Vec<Vec<Scalar>>) -> Result<Self, InvalidOrder> {
        if rows.iter().flatten().any(|weight| weight.is_negative().is_none()) {
            return Err(InvalidOrder::NotReal);
        }
        for variable in 0..rows.first().map_or(0, Vec::len) {
            let deciding = rows.iter().map(|row| &row[variable]).find(|weight| !weight.is_zero());
            if deciding.is_some_and(|weight| weight.is_negative() == Some(true)) {
                return Err(InvalidOrder::BelowOne(variable));
            }
        }
        Ok(Self { rows: rows.into_iter().map(WeightRow::new).collect(), tie_break: TieBreak::Lex })
    }

    /// Rows that must leave no ties.
    pub fn matrix(rows: Vec<Vec<Scalar>>) -> Result<Self, InvalidOrder> {
        let variables = rows.first().map_or(0, Vec::len);
        let order = Self::weighted(rows)?;
        // Distinct square roots are independent over ℚ, so each component is a condition of its own.
        let mut span = Echelon::new(Field::RATIONALS);
        for (_, component) in order.rows.iter().flat_map(|row| &row.components) {
            span.insert(component.iter().map(|n| Field::RATIONALS.big_integer(n)).collect());
        }
        if span.rank() < variables { Err(InvalidOrder::Singular) } else { Ok(order) }
    }

    /// An order with `count` new greatest variables that eliminates them, and is this order on the `kept` others.
    pub fn eliminating(&self, count: usize, kept: usize) -> Self {
        if *self == Self::LEX || count == 0 {
            return self.clone();
        }
        let repeated = |n: i64, times: usize| vec![Field::RATIONALS.integer(n); times];
        let padded = self.rows.iter().map(|row| [repeated(0, count), row.weights.clone()].concat());
        let rows = [[repeated(1, count), repeated(0, kept)].concat()].into_iter().chain(padded);
        Self { rows: rows.map(WeightRow::new).collect(), tie_break: self.tie_break }
    }

    /// This order on the first `variables`, and then grevlex on `count` more.
    pub(crate) fn before(&self, variables: usize, count: usize) -> Self {
        let indicator = |range: std::ops::Range<usize>| {
            (0..variables).map(|v| Field::RATIONALS.integer(range.contains(&v).into())).collect::<Vec<_>>()
        };
        let ties = (0..variables).map(|k| match self.tie_break {
            TieBreak::Lex => indicator(k..k + 1),
            TieBreak::Grlex if k > 0 => indicator(k - 1..k),
            TieBreak::Grlex | TieBreak::Grevlex => indicator(0..variables - k),
        });
        let rows = self.rows.iter().map(|row| row.weights.clone()).chain(ties);
        let padded = rows.map(|row| WeightRow::new([row, vec![Field::RATIONALS.zero(); count]].concat()));
        Self { rows: padded.collect(), tie_break: TieBreak::Grevlex }
    }

    /// Compares the degree in each of these sets of variables in turn, and then by grevlex.
    pub(crate) fn by_degrees_in(sets: &[&[usize]], variables: usize) -> Self {
        let row = |set: &&[usize]| (0..variables).map(|v| Field::RATIONALS.integer(set.contains(&v).into())).collect();
        Self { rows: sets.iter().map(row).map(WeightRow::new).collect(), tie_break: TieBreak::Grevlex }
    }

    /// An order with one new last variable: by degree, then by this order on the `variables` others.
    pub(crate) fn homogenized(&self, variables: usize) -> Self {
        if self.rows.is_empty() && self.tie_break != TieBreak::Grlex {
            return if self.tie_break == TieBreak::Lex { Self::GRLEX } else { Self::GREVLEX };
        }
        let (zero, ones) = (Field::RATIONALS.zero(), vec![Field::RATIONALS.one(); variables + 1]);
        let affine_degree = (self.tie_break != TieBreak::Lex).then(|| &ones[..variables]);
        let padded =
            self.weights().into_iter().chain(affine_degree).map(|row| [row, std::slice::from_ref(&zero)].concat());
        Self { rows: [ones.clone()].into_iter().chain(padded).map(WeightRow::new).collect(), tie_break: self.tie_break }
    }

    pub fn tie_break(&self) -> TieBreak {
        self.tie_break
    }

    pub fn weights(&self) -> Vec<&[Scalar]> {
        self.rows.iter().map(|row| row.weights.as_slice()).collect()
    }

    pub fn is_graded(&self) -> bool {
        let is_degree =
            |row: &WeightRow| !row.weights[0].is_zero() && row.weights.iter().all(|weight| *weight == row.weights[0]);
        self.rows.first().map_or(self.tie_break != TieBreak::Lex, is_degree)
    }

    pub fn compare(&self, a: &Monomial, b: &Monomial) -> Ordering {
        self.decide(a, b).map_or(Ordering::Equal, |(ordering, _)| ordering)
    }

    /// `None` for equal monomials.
    #[inline]
    pub fn decide(&self, a: &Monomial, b: &Monomial) -> Option<(Ordering, Decision)> {
        for (row, weights) in self.rows.iter().enumerate() {
            let ordering = weights.compare(a, b);
            if ordering.is_ne() {
                return Some((ordering, Decision::Weight { row }));
            }
        }
        if self.tie_break != TieBreak::Lex && a.degree() != b.degree() {
            return Some((a.degree().cmp(&b.degree()), Decision::Degree));
        }
        let (a, b) = (a.exponents(), b.exponents());
        let mut pairs = a.iter().zip(b);
        if self.tie_break == TieBreak::Grevlex {
            let variable = pairs.rposition(|(a, b)| a != b)?;
            Some((b[variable].cmp(&a[variable]), Decision::LastDifference { variable }))
        } else {
            let variable = pairs.position(|(a, b)| a != b)?;
            Some((a[variable].cmp(&b[variable]), Decision::FirstDifference { variable }))
        }
    }
}

impl WeightRow {
    fn new(weights: Vec<Scalar>) -> Self {
        let mut radicands = vec![IBig::ONE];
        for radicand in weights.iter().filter_map(Scalar::radicand) {
            if !radicands.contains(radicand) {
                radicands.push(radicand.clone());
            }
        }
        let part = |weight: &Scalar, radicand: &IBig| match weight.parts() {
            Some((rational, _)) if radicand.is_one() => rational,
            Some((_, coefficient)) if weight.radicand() == Some(radicand) => coefficient,
            _ => RBig::ZERO,
        };
        let parts: Vec<RBig> = radicands.iter().flat_map(|d| weights.iter().map(move |w| part(w, d))).collect();
        let (integers, _) = clear_denominators(&parts);
        let components = radicands.into_iter().zip(integers.chunks(weights.len().max(1)).map(<[IBig]>::to_vec));
        let components: Vec<(IBig, Vec<IBig>)> = components.collect();
        let small = match &components[..] {
            [(_, integers)] => integers.iter().map(|n| i16::try_from(n).ok()).collect(),
            _ => None,
        };
        Self { components, small, weights }
    }

    fn compare(&self, a: &Monomial, b: &Monomial) -> Ordering {
        if let Some(small) = &self.small {
            let weight =
                |m: &Monomial| m.exponents().iter().zip(small).map(|(e, w)| i64::from(*e) * i64::from(*w)).sum::<i64>();
            return weight(a).cmp(&weight(b));
        }
        let difference = |weights: &[IBig]| -> IBig {
            let steps = a.exponents().iter().zip(b.exponents()).map(|(a, b)| i64::from(*a) - i64::from(*b));
            steps.zip(weights).filter(|(step, _)| *step != 0).map(|(step, weight)| weight * step).sum()
        };
        if let [(_, weights)] = self.components.as_slice() {
            return difference(weights).cmp(&IBig::ZERO);
        }
        let terms = self.components.iter().map(|(radicand, weights)| (radicand, difference(weights)));
        sign_of_root_sum(&terms.filter(|(_, c)| !c.is_zero()).collect::<Vec<_>>())
    }
}

/// The sign of Σ c·√d over distinct square-free d. The sum is zero only when it is empty, so
/// enough binary places always decide.
fn sign_of_root_sum(terms: &[(&IBig, IBig)]) -> Ordering {
    let mut places = FIRST_PLACES;
    loop {
        let scaled =
            |(d, c): &(&IBig, IBig)| IBig::from_parts(c.sign(), ((c.sqr() * d.unsigned_abs()) << (2 * places)).sqrt());
        let sum: IBig = terms.iter().map(scaled).sum();
        if (&sum).abs() >= IBig::from(terms.len()) {
            return sum.cmp(&IBig::ZERO);
        }
        places *= 2;
    }
}
