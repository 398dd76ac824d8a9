//! Dense polynomials in one variable.

mod complete;
mod factor;
mod finite;
mod integral;
mod knapsack;
mod square_free;
mod trial;
mod zassenhaus;

pub use complete::{Irreducibles, Method};
pub(crate) use factor::MAX_FULL_DEGREE;
pub use factor::{Factor, Factorization};
pub(crate) use finite::Finite;
pub use trial::Trial;

use crate::Field;
use crate::field::Arithmetic;

/// Up to this many terms in a quotient, subtracting each multiple is quicker than a dot product for each coefficient.
const SHORT_QUOTIENT: usize = 4;

/// Coefficients from the constant upward, with no zero at the top.
#[derive(Clone, Debug, PartialEq)]
pub struct Univariate<A: Arithmetic = Field> {
    numbers: A,
    coefficients: Vec<A::Number>,
}

impl<A: Arithmetic> Univariate<A> {
    pub fn new(numbers: A, mut coefficients: Vec<A::Number>) -> Self {
        while coefficients.last().is_some_and(|c| numbers.is_zero(c)) {
            coefficients.pop();
        }
        Self { numbers, coefficients }
    }

    pub fn zero(numbers: &A) -> Self {
        Self::new(numbers.clone(), Vec::new())
    }

    pub fn one(numbers: &A) -> Self {
        Self::constant(numbers, numbers.one())
    }

    pub fn constant(numbers: &A, value: A::Number) -> Self {
        Self::new(numbers.clone(), vec![value])
    }

    /// t − root
    pub fn linear(numbers: &A, root: &A::Number) -> Self {
        Self::new(numbers.clone(), vec![numbers.negate(root), numbers.one()])
    }

    fn with(&self, coefficients: Vec<A::Number>) -> Self {
        Self::new(self.numbers.clone(), coefficients)
    }

    pub fn numbers(&self) -> &A {
        &self.numbers
    }

    pub fn coefficients(&self) -> &[A::Number] {
        &self.coefficients
    }

    /// The coefficients as a vector of this length, which must exceed the degree.
    pub(crate) fn padded(&self, length: usize) -> Vec<A::Number> {
        debug_assert!(self.coefficients.len() <= length);
        let mut vector = self.coefficients.clone();
        vector.resize(length, self.numbers.zero());
        vector
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// Zero for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    /// The budget's estimate for a product or division with a polynomial of like size.
    pub(crate) fn work(&self) -> usize {
        self.numbers.work(&self.coefficients).saturating_mul(self.coefficients.len())
    }

    pub fn scaled(&self, factor: &A::Number) -> Self {
        self.with(self.numbers.scaled(&self.coefficients, factor))
    }

    pub fn monic(&self) -> Self {
        self.coefficients.last().map_or_else(|| self.clone(), |leading| self.scaled(&self.numbers.invert(leading)))
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.plus_multiple(&self.numbers.one(), other)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus_multiple(&self.numbers.integer(-1), other)
    }

    fn plus_multiple(&self, factor: &A::Number, other: &Self) -> Self {
        let mut sum = self.coefficients.clone();
        sum.resize(sum.len().max(other.coefficients.len()), self.numbers.zero());
        self.numbers.add_multiple(&mut sum, factor, &other.coefficients);
        self.with(sum)
    }

    pub fn times(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return self.with(Vec::new());
        }
        let reversed: Vec<A::Number> = other.coefficients.iter().rev().cloned().collect();
        let coefficient = |power: usize| {
            let first = power.saturating_sub(other.degree());
            self.numbers.dot(&self.coefficients[first..], &reversed[other.degree() + first - power..])
        };
        self.with((0..=self.degree() + other.degree()).map(coefficient).collect())
    }

    /// The quotient and the remainder. The divisor must be nonzero.
    pub fn divided_by(&self, divisor: &Self) -> (Self, Self) {
        let (numbers, degree) = (&self.numbers, divisor.degree());
        let inverse = numbers.invert(divisor.coefficients.last().expect("division by zero"));
        let lower: Vec<A::Number> = divisor.coefficients[..degree].iter().rev().cloned().collect();
        let mut quotient = vec![numbers.zero(); self.coefficients.len().saturating_sub(degree)];
        for power in (0..quotient.len()).rev() {
            let left =
                numbers.subtract(&self.coefficients[power + degree], &numbers.dot(&quotient[power + 1..], &lower));
            quotient[power] = numbers.multiply(&left, &inverse);
        }
        let mut remainder: Vec<A::Number> = self.coefficients.iter().take(degree).cloned().collect();
        if quotient.len() <= SHORT_QUOTIENT {
            for (power, factor) in quotient.iter().enumerate().take(degree) {
                numbers.add_multiple(&mut remainder[power..], &numbers.negate(factor), &divisor.coefficients);
            }
        } else {
            for (power, entry) in remainder.iter_mut().enumerate() {
                *entry = numbers.subtract(entry, &numbers.dot(&quotient, &lower[degree - 1 - power..]));
            }
        }
        (self.with(quotient), self.with(remainder))
    }

    /// By a divisor that leaves no remainder.
    pub fn quotient(&self, divisor: &Self) -> Self {
        let (quotient, remainder) = self.divided_by(divisor);
        debug_assert!(remainder.is_zero(), "the division is exact");
        quotient
    }

    pub fn modulo(&self, divisor: &Self) -> Self {
        self.divided_by(divisor).1
    }

    pub fn derivative(&self) -> Self {
        let terms = self.coefficients.iter().zip(0..).skip(1);
        self.with(terms.map(|(c, power)| self.numbers.multiply(c, &self.numbers.integer(power))).collect())
    }

    /// tⁿ − p, for a monic p of degree n: what the top power equals at a root.
    pub fn lower_terms_negated(&self) -> Self {
        self.with(self.coefficients[..self.degree()].iter().map(|c| self.numbers.negate(c)).collect())
    }

    /// p(−t)
    pub fn reflected(&self) -> Self {
        let terms = self.coefficients.iter().enumerate();
        self.with(terms.map(|(power, c)| if power % 2 == 0 { c.clone() } else { self.numbers.negate(c) }).collect())
    }

    /// p(t + shift)
    pub fn shifted(&self, shift: &A::Number) -> Self {
        let argument = Self::linear(&self.numbers, &self.numbers.negate(shift));
        let horner = |sum: Self, c: &A::Number| sum.times(&argument).plus(&Self::constant(&self.numbers, c.clone()));
        self.coefficients.iter().rev().fold(Self::zero(&self.numbers), horner)
    }

    pub fn evaluate(&self, point: &A::Number) -> A::Number {
        let numbers = &self.numbers;
        self.coefficients.iter().rev().fold(numbers.zero(), |sum, c| numbers.add(&numbers.multiply(&sum, point), c))
    }

    /// The monic gcd, by Euclid's algorithm.
    pub(crate) fn euclid(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            (a, b) = (b.clone(), a.modulo(&b).monic());
        }
        a.monic()
    }

    /// `None` when this polynomial shares a factor with the modulus.
    pub(crate) fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        let mut previous = (modulus.clone(), Self::zero(&self.numbers));
        let mut current = (self.modulo(modulus), Self::one(&self.numbers));
        while current.0.degree() > 0 {
            let (quotient, remainder) = previous.0.divided_by(&current.0);
            // Monic remainders keep fractions from swelling.
            let scale = self.numbers.invert(remainder.coefficients.last()?);
            let next = (remainder.scaled(&scale), previous.1.minus(&quotient.times(&current.1)).scaled(&scale));
            previous = std::mem::replace(&mut current, next);
        }
        current.0.coefficients.first().map(|unit| current.1.scaled(&self.numbers.invert(unit)))
    }

    pub(crate) fn has_simple_roots(&self) -> bool {
        self.euclid(&self.derivative()).degree() == 0
    }
}
