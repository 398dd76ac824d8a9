//! Rational results from their images modulo primes.

use dashu_base::BitTest;
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::reconstruction::{SPARE_BITS, reconstruct};
use super::remainders::Remainders;
use super::{lcm, primes};
use crate::field::{Arithmetic, WordPrime};
use crate::{Budget, Computed, Progress, Scalar};

/// Reconstructed fractions stand once this many further primes agree with them.
const FURTHER_PRIMES: usize = 2;

/// Each attempt at reconstruction waits for one more prime in this many, so that the attempts cost less than the images.
const GROWTH_BETWEEN_ATTEMPTS: usize = 12;

/// What the residues stand for, which decides when there are enough of them.
#[derive(Clone, Copy)]
pub(crate) enum Wanted {
    /// Of unknown size. The smaller ones should come first, since each is settled as soon as it can be.
    Fractions,
    /// Any modulus of more than `bits` bits determines them.
    Integers { bits: usize },
}

/// The images at one prime, under a description that unlucky primes get wrong; `None` skips the prime.
pub(crate) type Image<Shape> = Option<(Shape, Vec<Vec<u32>>)>;

/// Checks a reconstruction, and builds the result from one that passes.
pub(crate) type Accept<'a, Shape, T> = &'a dyn Fn(&Shape, Vec<Vec<Scalar>>) -> Computed<Option<T>>;

/// Lifts rows of residues to ℚ, taking primes until `accept` passes a reconstruction.
pub(crate) fn lift<Shape: PartialEq, T>(
    wanted: Wanted,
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
            let lifting = Lifting::default();
            groups.push((shape, lengths, lifting));
            groups.len() - 1
        });
        let (shape, lengths, lifting) = &mut groups[position];
        budget.spend(lengths.iter().sum::<usize>().saturating_mul(1 + lifting.primes.len() / 16))?;
        lifting.primes.push(prime);
        lifting.residues.push(rows.concat());
        let values = match wanted {
            Wanted::Fractions => lifting.fractions(),
            Wanted::Integers { bits } => lifting.integers(bits),
        };
        if let Some(values) = values {
            let mut values = values.into_iter();
            let rows = lengths.iter().map(|length| values.by_ref().take(*length).collect()).collect();
            if let Some(result) = accept(shape, rows)? {
                return Ok(result);
            }
        }
    }
    Err(crate::Halt::Limit(crate::Limit::Digits))
}

#[derive(Default)]
struct Lifting {
    primes: Vec<WordPrime>,
    /// For each prime.
    residues: Vec<Vec<u32>>,
    /// The first values, as reconstructed so far.
    settled: Vec<RBig>,
    /// How many primes there were when the last value was settled.
    used: usize,
    next_attempt: usize,
}

impl Lifting {
    fn integers(&self, bits: usize) -> Option<Vec<Scalar>> {
        // A bit to spare keeps each value away from half the modulus.
        if self.primes.iter().map(|prime| f64::from(prime.0).log2()).sum::<f64>() < bits as f64 + 1.0 {
            return None;
        }
        let remainders = Remainders::new(&self.primes);
        let weights = remainders.weights(&UBig::ONE);
        let integer = |position| Scalar::Rational(remainders.combine(self.residues_of(position), &weights).into());
        Some((0..self.residues[0].len()).map(integer).collect())
    }

    fn residues_of(&self, position: usize) -> impl Iterator<Item = u32> {
        self.residues.iter().map(move |residues| residues[position])
    }

    fn fractions(&mut self) -> Option<Vec<Scalar>> {
        let (count, primes) = (self.residues[0].len(), self.primes.len());
        if self.settled.len() == count {
            if primes < self.used + FURTHER_PRIMES {
                return None;
            }
            match (0..count).find(|position| !self.agrees(*position)) {
                Some(wrong) => self.settled.truncate(wrong),
                None => return Some(self.settled.drain(..).map(Scalar::Rational).collect()),
            }
        }
        if primes >= self.next_attempt.max(2) {
            (self.used, self.next_attempt) = (primes, primes + 1 + primes / GROWTH_BETWEEN_ATTEMPTS);
            self.settle();
        }
        None
    }

    fn agrees(&self, position: usize) -> bool {
        let q = &self.settled[position];
        self.primes.iter().zip(self.residues_of(position)).skip(self.used).all(|(prime, residue)| {
            prime.residue(q.numerator()) == prime.multiply(&residue, &prime.residue(q.denominator().as_ibig()))
        })
    }

    /// Goes on until a value needs a larger modulus. Neighbours tend to share a denominator, so each is first tried
    /// with the denominator of those before.
    fn settle(&mut self) {
        let remainders = Remainders::new(&self.primes);
        let (modulus, plain) = (remainders.modulus(), remainders.weights(&UBig::ONE));
        let mut shared = self.settled.last().map_or(UBig::ONE, |q| q.denominator().clone());
        let mut weights = remainders.weights(&shared);
        for position in self.settled.len()..self.residues[0].len() {
            let scaled = remainders.combine(self.residues_of(position), &weights);
            if scaled.bit_len() + SPARE_BITS < modulus.bit_len() {
                self.settled.push(RBig::from_parts(scaled, shared.clone()));
                continue;
            }
            let alone = || reconstruct(&remainders.combine(self.residues_of(position), &plain), modulus);
            let with_shared = if shared.is_one() { None } else { reconstruct(&scaled, modulus) };
            let Some(q) = with_shared.map(|q| q / &shared).or_else(alone) else { return };
            shared = lcm(shared, q.denominator());
            if shared.bit_len() > 2 * q.denominator().bit_len() + SPARE_BITS {
                shared = q.denominator().clone();
            }
            weights = remainders.weights(&shared);
            self.settled.push(q);
        }
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;

    use super::*;

    fn lifted(wanted: Wanted, values: &[RBig], spoiled: Option<usize>) -> Vec<RBig> {
        let count = std::cell::Cell::new(0);
        let image = |prime: WordPrime| {
            let error = u32::from(spoiled == Some(count.replace(count.get() + 1)));
            let row: Option<Vec<u32>> = values.iter().map(|q| Some(prime.add(&prime.rational(q)?, &error))).collect();
            Ok(row.map(|row| ((), vec![row])))
        };
        let found = lift(wanted, 1, &Budget::unlimited(), &image, &|(), mut rows| Ok(rows.pop())).unwrap();
        found.iter().flat_map(Scalar::as_rational).cloned().collect()
    }

    #[test]
    fn fractions_of_every_size_come_back_even_past_a_wrong_image() {
        let fraction =
            |(top, bottom): (usize, usize)| RBig::from_parts(IBig::from(-3).pow(top) - 1, UBig::from(7u8).pow(bottom));
        let values = [(0, 0), (1, 1), (40, 3), (901, 500), (900, 500), (3, 2000), (5001, 0), (2, 1)].map(fraction);
        for spoiled in [None, Some(0), Some(30)] {
            assert_eq!(lifted(Wanted::Fractions, &values, spoiled), values);
        }
    }

    #[test]
    fn integers_come_back_up_to_their_bound() {
        for bits in [2, 28, 29, 448, 449, 5000] {
            let largest: IBig = (IBig::ONE << (bits - 1)) - 1;
            let values = [largest.clone(), -largest, IBig::ZERO, IBig::NEG_ONE].map(RBig::from);
            assert_eq!(lifted(Wanted::Integers { bits }, &values, None), values);
        }
    }
}
