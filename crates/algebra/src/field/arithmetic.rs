//! What dense algorithms need of their numbers. They run exactly over a [`Field`], quickly modulo a
//! [`WordPrime`], and roughly in [`Floats`] for first guesses.

use dashu_base::Sign;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::{Field, Scalar, prime};
use crate::modular::{hash, kernels};

pub trait Arithmetic: Clone + PartialEq {
    type Number: Clone + PartialEq + std::fmt::Debug;

    fn integer(&self, n: i64) -> Self::Number;
    fn is_zero(&self, a: &Self::Number) -> bool;
    fn add(&self, a: &Self::Number, b: &Self::Number) -> Self::Number;
    fn negate(&self, a: &Self::Number) -> Self::Number;
    fn multiply(&self, a: &Self::Number, b: &Self::Number) -> Self::Number;
    fn invert(&self, a: &Self::Number) -> Self::Number;

    fn zero(&self) -> Self::Number {
        self.integer(0)
    }

    fn one(&self) -> Self::Number {
        self.integer(1)
    }

    fn subtract(&self, a: &Self::Number, b: &Self::Number) -> Self::Number {
        self.add(a, &self.negate(b))
    }

    /// The budget's estimate for one pass over `vector`.
    fn work(&self, vector: &[Self::Number]) -> usize {
        1 + vector.len() / 128
    }

    /// Stops at the end of the shorter slice.
    fn dot(&self, a: &[Self::Number], b: &[Self::Number]) -> Self::Number {
        let products = a.iter().zip(b).filter(|(a, b)| !self.is_zero(a) && !self.is_zero(b));
        products.fold(self.zero(), |sum, (a, b)| self.add(&sum, &self.multiply(a, b)))
    }

    fn add_multiple(&self, target: &mut [Self::Number], factor: &Self::Number, source: &[Self::Number]) {
        if self.is_zero(factor) {
            return;
        }
        for (entry, addend) in target.iter_mut().zip(source).filter(|(_, addend)| !self.is_zero(addend)) {
            *entry = self.add(entry, &self.multiply(factor, addend));
        }
    }

    fn add_multiples(&self, target: &mut [Self::Number], multiples: &[(&Self::Number, &[Self::Number])]) {
        for (factor, source) in multiples {
            self.add_multiple(target, factor, source);
        }
    }

    fn scaled(&self, vector: &[Self::Number], factor: &Self::Number) -> Vec<Self::Number> {
        let mut scaled = vec![self.zero(); vector.len()];
        self.add_multiple(&mut scaled, factor, vector);
        scaled
    }

    fn unit_vector(&self, length: usize, index: usize) -> Vec<Self::Number> {
        let mut vector = vec![self.zero(); length];
        vector[index] = self.one();
        vector
    }
}

impl Arithmetic for Field {
    type Number = Scalar;

    fn integer(&self, n: i64) -> Scalar {
        self.big_integer(&IBig::from(n))
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        a + b
    }

    fn negate(&self, a: &Scalar) -> Scalar {
        -a
    }

    fn multiply(&self, a: &Scalar, b: &Scalar) -> Scalar {
        a * b
    }

    fn invert(&self, a: &Scalar) -> Scalar {
        a.inverse()
    }

    fn work(&self, vector: &[Scalar]) -> usize {
        1 + vector.iter().filter(|c| !c.is_zero()).map(Scalar::work).fold(vector.len() / 16, usize::saturating_add)
    }
}

/// A prime below [`WordPrime::LIMIT`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WordPrime(pub u32);

impl WordPrime {
    /// The primes that we choose ourselves are below this, where sums of products are quickest.
    pub const BOUND: u64 = kernels::PRIME_BOUND;
    /// Two residues must add up within a word.
    pub const LIMIT: u64 = 1 << 31;

    pub fn of_scalar(residue: &Scalar) -> u32 {
        residue.index().expect("an element of a prime field") as u32
    }

    pub fn scalar(self, residue: u32) -> Scalar {
        Scalar::Residue { value: residue.into(), modulus: self.0.into() }
    }

    fn reduce(self, n: u64) -> u32 {
        (n % u64::from(self.0)) as u32
    }

    pub fn residue(self, n: &IBig) -> u32 {
        let (sign, words) = n.as_sign_words();
        let residue = kernels::residue(words, self.0);
        if sign == Sign::Negative { self.negate(&residue) } else { residue }
    }

    /// Residues with no pattern, the same on every run.
    pub fn scrambled(self, length: usize) -> Vec<u32> {
        (0..length as u32).map(|k| self.reduce(hash([k, self.0, k].into_iter().flat_map(u32::to_le_bytes)))).collect()
    }

    /// `None` when the prime divides the denominator.
    pub fn rational(self, q: &RBig) -> Option<u32> {
        let denominator = self.residue(q.denominator().as_ibig());
        (denominator != 0).then(|| self.multiply(&self.residue(q.numerator()), &self.invert(&denominator)))
    }
}

impl Arithmetic for WordPrime {
    type Number = u32;

    fn integer(&self, n: i64) -> u32 {
        n.rem_euclid(self.0.into()) as u32
    }

    fn is_zero(&self, a: &u32) -> bool {
        *a == 0
    }

    fn add(&self, a: &u32, b: &u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.0))
    }

    fn negate(&self, a: &u32) -> u32 {
        if *a == 0 { 0 } else { self.0 - a }
    }

    fn multiply(&self, a: &u32, b: &u32) -> u32 {
        self.reduce(u64::from(*a) * u64::from(*b))
    }

    fn invert(&self, a: &u32) -> u32 {
        prime::invert((*a).into(), self.0.into()) as u32
    }

    fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        kernels::dot(a, b, self.0)
    }

    fn add_multiple(&self, target: &mut [u32], factor: &u32, source: &[u32]) {
        kernels::add_multiple(target, *factor, source, self.0);
    }

    fn add_multiples(&self, target: &mut [u32], multiples: &[(&u32, &[u32])]) {
        kernels::add_multiples(target, multiples, self.0);
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Floats;

impl Arithmetic for Floats {
    type Number = f64;

    fn integer(&self, n: i64) -> f64 {
        n as f64
    }

    fn is_zero(&self, a: &f64) -> bool {
        *a == 0.0
    }

    fn add(&self, a: &f64, b: &f64) -> f64 {
        a + b
    }

    fn negate(&self, a: &f64) -> f64 {
        -a
    }

    fn multiply(&self, a: &f64, b: &f64) -> f64 {
        a * b
    }

    fn invert(&self, a: &f64) -> f64 {
        a.recip()
    }
}
