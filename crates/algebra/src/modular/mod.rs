//! The one modular layer: choosing primes, images modulo them, and lifting results back.

pub(crate) mod kernels;
mod lifting;
mod reconstruction;
mod remainders;

use dashu_base::{Gcd, RemEuclid};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

pub(crate) use self::lifting::{Image, Wanted, lift};
use crate::field::{Arithmetic, WordPrime, is_prime};
use crate::{Polynomial, Scalar};

/// Primes descending from a start that depends on `seed`, a fingerprint of the input.
pub(crate) fn primes(seed: u64) -> impl Iterator<Item = WordPrime> {
    (3..WordPrime::BOUND - seed % (WordPrime::BOUND / 4)).rev().filter(|n| is_prime(*n)).map(|p| WordPrime(p as u32))
}

/// A hash that is the same on every machine. Choosing primes by it keeps runs repeatable, while no
/// input can be built around the primes that it will meet.
pub(crate) fn hash(bytes: impl IntoIterator<Item = u8>) -> u64 {
    // FNV-1a
    bytes.into_iter().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// A number with no pattern, the same on every run: the `position`th of the `attempt`th sequence.
pub(crate) fn scrambled(attempt: u64, position: u64) -> u64 {
    // One round leaves the low bits following those of the input.
    let first = hash([attempt, position].into_iter().flat_map(u64::to_le_bytes));
    hash(first.to_le_bytes()) >> 16
}

pub(crate) fn fingerprint<'a>(scalars: impl IntoIterator<Item = &'a Scalar>) -> u64 {
    let bytes = |q: &RBig| [q.numerator().to_le_bytes(), q.denominator().to_le_bytes()].concat();
    hash(scalars.into_iter().filter_map(Scalar::as_rational).flat_map(bytes))
}

/// Integers with their least common denominator.
pub(crate) fn clear_denominators<'a>(fractions: impl IntoIterator<Item = &'a RBig> + Clone) -> (Vec<IBig>, UBig) {
    let common = fractions.clone().into_iter().fold(UBig::ONE, |common, q| lcm(common, q.denominator()));
    (fractions.into_iter().map(|q| q.numerator() * (&common / q.denominator())).collect(), common)
}

pub(crate) fn lcm(a: UBig, b: &UBig) -> UBig {
    if (&a % b).is_zero() { a } else { b / (&a).gcd(b) * a }
}

/// Rational scalars over one denominator.
#[derive(PartialEq)]
pub(crate) struct Fractions {
    pub numerators: Vec<IBig>,
    pub denominator: UBig,
}

impl Fractions {
    pub fn new(scalars: &[Scalar]) -> Self {
        let (numerators, denominator) = clear_denominators(scalars.iter().map(|c| c.as_rational().expect("over ℚ")));
        Self { numerators, denominator }
    }

    pub fn of(f: &Polynomial) -> Self {
        Self::new(&f.terms().iter().map(|term| term.coefficient.clone()).collect::<Vec<_>>())
    }

    pub fn zero(length: usize) -> Self {
        Self { numerators: vec![IBig::ZERO; length], denominator: UBig::ONE }
    }

    /// `None` when the prime divides the denominator.
    pub fn modulo(&self, prime: WordPrime) -> Option<Vec<u32>> {
        let denominator = prime.residue(self.denominator.as_ibig());
        let numerators: Vec<u32> = self.numerators.iter().map(|n| prime.residue(n)).collect();
        (denominator != 0).then(|| prime.scaled(&numerators, &prime.invert(&denominator)))
    }
}

/// The representative of least absolute value.
pub(crate) fn symmetric(n: IBig, modulus: &IBig) -> IBig {
    let residue = IBig::from(n.rem_euclid(modulus));
    if &residue << 1 > *modulus { residue - modulus } else { residue }
}
