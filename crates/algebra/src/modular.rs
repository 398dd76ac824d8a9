//! Rational results from their images modulo primes: Chinese remaindering and rational reconstruction.

use dashu_base::{BitTest, DivRem, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::field::{Arithmetic, WordPrime, is_prime};
use crate::{Budget, Computed, Progress, Scalar};

/// A fraction is believed only if it leaves this many bits of the modulus unexplained.
const SPARE_BITS: usize = 24;

/// Primes descending from a start that depends on `seed`, a fingerprint of the input.
pub(crate) fn primes(seed: u64) -> impl Iterator<Item = WordPrime> {
    (3..WordPrime::BOUND - seed % (WordPrime::BOUND / 4)).rev().filter(|n| is_prime(*n)).map(|p| WordPrime(p as u32))
}

pub(crate) fn fingerprint<'a>(scalars: impl IntoIterator<Item = &'a Scalar>) -> u64 {
    let bytes = |q: &RBig| [q.numerator().to_le_bytes(), q.denominator().to_le_bytes()].concat();
    exchange::fingerprint(scalars.into_iter().filter_map(Scalar::as_rational).flat_map(bytes))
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

    /// `None` when the prime divides the denominator.
    pub fn modulo(&self, prime: WordPrime) -> Option<Vec<u32>> {
        let denominator = prime.residue(self.denominator.as_ibig());
        let numerators: Vec<u32> = self.numerators.iter().map(|n| prime.residue(n)).collect();
        (denominator != 0).then(|| prime.scaled(&numerators, &prime.invert(&denominator)))
    }
}

/// Integers known modulo a growing product of primes.
pub(crate) struct Remainders {
    pub values: Vec<IBig>,
    pub modulus: IBig,
}

impl Remainders {
    pub fn new(count: usize) -> Self {
        Self { values: vec![IBig::ZERO; count], modulus: IBig::ONE }
    }

    pub fn include<'a>(&mut self, prime: WordPrime, residues: impl Iterator<Item = &'a u32>) {
        let inverse = prime.invert(&prime.residue(&self.modulus));
        for (value, residue) in self.values.iter_mut().zip(residues) {
            *value += &self.modulus * prime.multiply(&prime.subtract(residue, &prime.residue(value)), &inverse);
        }
        self.modulus *= prime.0;
    }

    /// The fractions, or the position of one that needs a larger modulus. Neighbours tend to share
    /// a denominator, so each is first tried with the denominator of those before.
    fn fractions(&self, hardest: usize) -> Result<Vec<Scalar>, usize> {
        let mut shared = UBig::ONE;
        let mut fraction = |position: usize| {
            let value = &self.values[position];
            let scaled = symmetric(value * &shared, &self.modulus);
            if scaled.bit_len() + SPARE_BITS < self.modulus.bit_len() {
                return Ok(RBig::from_parts(scaled, shared.clone()));
            }
            let q = reconstruct(&scaled, &self.modulus).map(|q| q / &shared);
            let q = q.or_else(|| reconstruct(value, &self.modulus)).ok_or(position)?;
            shared = lcm(shared.clone(), q.denominator());
            if shared.bit_len() > self.modulus.bit_len() {
                shared = q.denominator().clone();
            }
            Ok::<RBig, usize>(q)
        };
        if hardest < self.values.len() {
            fraction(hardest)?;
        }
        (0..self.values.len()).map(|position| fraction(position).map(Scalar::Rational)).collect()
    }
}

/// The representative of least absolute value.
pub(crate) fn symmetric(n: IBig, modulus: &IBig) -> IBig {
    let residue = IBig::from(n.rem_euclid(modulus));
    if &residue << 1 > *modulus { residue - modulus } else { residue }
}

/// A fraction congruent to `value`, recognised by an unusually large quotient in Euclid's algorithm
/// (Monagan's maximal quotient reconstruction).
fn reconstruct(value: &IBig, modulus: &IBig) -> Option<RBig> {
    let (mut previous, mut current) = ((modulus.unsigned_abs(), IBig::ZERO), (value.rem_euclid(modulus), IBig::ONE));
    while !current.0.is_zero() {
        let (quotient, remainder) = (&previous.0).div_rem(&current.0);
        if quotient.bit_len() > SPARE_BITS {
            return Some(RBig::from_parts_signed(current.0.into(), current.1));
        }
        let next = (remainder, &previous.1 - quotient * &current.1);
        previous = std::mem::replace(&mut current, next);
    }
    None
}

/// The images at one prime, under a description that unlucky primes get wrong; `None` skips the prime.
pub(crate) type Image<Shape> = Option<(Shape, Vec<Vec<u32>>)>;

/// Checks a reconstruction, and builds the result from one that passes.
pub(crate) type Accept<'a, Shape, T> = &'a dyn Fn(&Shape, Vec<Vec<Scalar>>) -> Computed<Option<T>>;

/// Lifts rows of residues to ℚ. A reconstruction goes to `accept` once two further primes agree with it.
pub(crate) fn lift<Shape: PartialEq, T>(
    seed: u64,
    budget: &Budget,
    image: &dyn Fn(WordPrime) -> Computed<Image<Shape>>,
    accept: Accept<Shape, T>,
) -> Computed<T> {
    let mut groups: Vec<(Shape, Vec<usize>, Lifting)> = Vec::new();
    for (count, prime) in primes(seed).enumerate() {
        budget.report(Progress::Primes(count + 1))?;
        let Some((shape, rows)) = image(prime)? else { continue };
        let lengths: Vec<usize> = rows.iter().map(Vec::len).collect();
        let position = groups.iter().position(|group| group.0 == shape && group.1 == lengths).unwrap_or_else(|| {
            let lifting = Lifting::new(lengths.iter().sum());
            groups.push((shape, lengths, lifting));
            groups.len() - 1
        });
        let (shape, lengths, lifting) = &mut groups[position];
        budget.spend(lifting.remainders.values.len().saturating_mul(1 + lifting.primes / 16))?;
        if let Some(values) = lifting.include(prime, &rows.concat()) {
            let mut values = values.into_iter();
            let rows = lengths.iter().map(|length| values.by_ref().take(*length).collect()).collect();
            if let Some(result) = accept(shape, rows)? {
                return Ok(result);
            }
        }
    }
    Err(crate::Halt::Limit(crate::Limit::Digits))
}

struct Lifting {
    remainders: Remainders,
    primes: usize,
    next_attempt: usize,
    hardest: usize,
    /// A reconstruction, and how many primes have agreed with it since.
    candidate: Option<(Vec<Scalar>, usize)>,
}

impl Lifting {
    fn new(count: usize) -> Self {
        Self { remainders: Remainders::new(count), primes: 0, next_attempt: 2, hardest: 0, candidate: None }
    }

    fn include(&mut self, prime: WordPrime, residues: &[u32]) -> Option<Vec<Scalar>> {
        self.remainders.include(prime, residues.iter());
        self.primes += 1;
        if let Some((values, agreed)) = self.candidate.take() {
            let agrees = |(value, residue): (&Scalar, &u32)| {
                value.as_rational().and_then(|q| prime.rational(q)) == Some(*residue)
            };
            if values.iter().zip(residues).all(agrees) {
                if agreed == 1 {
                    return Some(values);
                }
                self.candidate = Some((values, agreed + 1));
                return None;
            }
        }
        if self.primes >= self.next_attempt {
            self.next_attempt = self.primes + 1 + self.primes / 12;
            match self.remainders.fractions(self.hardest) {
                Ok(values) => self.candidate = Some((values, 0)),
                Err(position) => self.hardest = position,
            }
        }
        None
    }
}
