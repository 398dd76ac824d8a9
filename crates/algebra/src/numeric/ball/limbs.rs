//! Sums of products of balls, added up limb by limb in machine words and rounded once.

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{Ball, NOTHING};

/// Three bytes, so that many products add up within a word.
const LIMB_BITS: isize = 24;

/// A column takes this many products between two carries.
const PRODUCTS_PER_CARRY: usize = 1 << 14;

/// Limbs kept below the precision, to hold what the dropped products would have carried.
const GUARD_LIMBS: isize = 3;

/// Above this precision, long multiplication is slower than the library's.
const MOST_BITS: usize = 8192;

/// A ball whose centre is also written in base 2²⁴.
pub struct Limbs {
    ball: Ball,
    /// Least significant first, each with the sign of its number.
    parts: [Vec<i32>; 2],
    /// The power of the base at which the first limbs stand.
    place: isize,
}

impl Ball {
    pub(in crate::numeric) fn limbs(&self) -> Limbs {
        let limbs = |n: &IBig| {
            let sign = if n.sign() == Sign::Negative { -1 } else { 1 };
            let bytes = (n.unsigned_abs() << self.exponent.rem_euclid(LIMB_BITS) as usize).to_le_bytes();
            bytes
                .chunks(3)
                .map(|limb| sign * limb.iter().rev().fold(0, |sum, byte| sum << 8 | i32::from(*byte)))
                .collect()
        };
        Limbs {
            ball: self.clone(),
            parts: [limbs(&self.re), limbs(&self.im)],
            place: self.exponent.div_euclid(LIMB_BITS),
        }
    }
}

impl Limbs {
    /// Σ reals[k]·values[k]
    pub fn dot(reals: &[Self], values: &[Self], precision: usize) -> Ball {
        let terms = || reals.iter().zip(values);
        if precision > MOST_BITS {
            return terms().map(|(a, b)| &a.ball * &b.ball).reduce(|sum, term| &sum + &term).expect("a term");
        }
        let (mut largest, mut worst, mut longest) = (NOTHING, NOTHING, 0);
        for (Self { ball: a, parts, .. }, Self { ball: b, .. }) in terms() {
            debug_assert!(a.im.is_zero());
            largest = largest.max(a.size + b.size);
            worst = worst.max(a.size + b.radius).max(a.radius + b.size).max(a.radius + b.radius);
            longest = longest.max(parts[0].len());
        }
        let (mut centre, mut first) = ([IBig::ZERO, IBig::ZERO], 0);
        if largest > NOTHING {
            first = (largest as isize - precision as isize).div_euclid(LIMB_BITS) - GUARD_LIMBS;
            centre = [0, 1].map(|part| {
                // No product of limbs stands above the largest term, and two more columns take the carries.
                let mut columns = vec![0; ((largest as isize + 1).div_euclid(LIMB_BITS) - first) as usize + 3];
                for (count, (a, b)) in terms().enumerate() {
                    add_product(&mut columns, &a.parts[0], &b.parts[part], a.place + b.place - first);
                    if (count + 1).is_multiple_of(PRODUCTS_PER_CARRY / longest) {
                        carry(&mut columns);
                    }
                }
                integer(columns)
            });
            // Each limb of a real factor drops less than itself times a unit of the first column, in each part.
            worst = worst.max(((first + 1) * LIMB_BITS) as f64 + (2.0 * longest as f64).log2());
        }
        let [re, im] = centre;
        // Each term errs in four ways, each by at most `worst`.
        Ball::new(re, im, first * LIMB_BITS, worst + (4.0 * reals.len() as f64 + 1.0).log2(), precision)
    }
}

/// The product of the first limbs belongs in the column `offset`. Those that fall below the first are dropped.
fn add_product(columns: &mut [i64], a: &[i32], b: &[i32], offset: isize) {
    for (limb, column) in a.iter().zip(offset..) {
        let Some(kept) = b.get((-column).max(0) as usize..).filter(|kept| !kept.is_empty()) else { continue };
        for (sum, other) in columns[column.max(0) as usize..][..kept.len()].iter_mut().zip(kept) {
            *sum += i64::from(*limb) * i64::from(*other);
        }
    }
}

/// Leaves a limb in every column but the last, which has the sign.
fn carry(columns: &mut [i64]) {
    for column in 1..columns.len() {
        columns[column] += columns[column - 1] >> LIMB_BITS;
        columns[column - 1] &= (1 << LIMB_BITS) - 1;
    }
}

fn integer(mut columns: Vec<i64>) -> IBig {
    carry(&mut columns);
    let top = columns.pop().unwrap_or(0);
    let mut bytes = Vec::with_capacity(3 * columns.len());
    for limb in &columns {
        bytes.extend_from_slice(&limb.to_le_bytes()[..3]);
    }
    (IBig::from(top) << (8 * bytes.len())) + UBig::from_le_bytes(&bytes)
}
