//! Complex ball arithmetic: every operation returns a disc that holds the true result.
//!
//! Sizes and radii are kept as base-2 logarithms in an `f64`, so they never overflow, and every
//! bound is padded by far more than the rounding of a logarithm.

mod limbs;

use std::ops::{Add, Mul, Neg, Sub};

use dashu_base::{BitTest, Sign, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, Word};
use dashu_ratio::RBig;
use nalgebra::Complex;

pub(super) use self::limbs::Limbs;
use crate::Scalar;

/// A term this many bits below another adds less to the logarithm than `PADDING` does.
const NEGLIGIBLE_BITS: f64 = 24.0;

/// Three words hold a float's 53 bits, however few the top one has.
const FLOAT_WORDS: usize = 3;

/// Two factors of half this many doublings each are still finite floats, and their product saturates.
const WIDEST_SHIFT: isize = 2000;

/// A float's digits, scaled to this many bits, fit an `i64`.
const POINT_BITS: isize = 60;

/// A smaller float is scaled as if it had this size, so that the scale itself is finite.
const LEAST_POINT_SIZE: f64 = -900.0;

/// With this many certain bits, a disc on an axis stays on one side of zero.
const SIGN_BITS: f64 = 2.0;

/// A sum keeps this many bits below its precision until it is rounded.
const SUM_GUARD_BITS: isize = 4;

/// Added to each logarithm of a bound: far more than its rounding error.
const PADDING: f64 = 1e-6;
const NOTHING: f64 = f64::NEG_INFINITY;

/// The disc about (re + im·i)·2^exponent.
#[derive(Clone, Debug)]
pub struct Ball {
    re: IBig,
    im: IBig,
    exponent: isize,
    /// log₂ of the centre's modulus.
    size: f64,
    /// log₂ of the radius.
    radius: f64,
    /// The bits that results keep.
    precision: usize,
}

/// An upper bound for log₂(2ᵃ + 2ᵇ).
fn log_sum(a: f64, b: f64) -> f64 {
    let (high, low) = (a.max(b), a.min(b));
    if low == NOTHING || high - low > NEGLIGIBLE_BITS {
        high + PADDING
    } else {
        high + (1.0 + (low - high).exp2()).log2() + PADDING
    }
}

/// n·2^shift, rounded down.
fn shifted(n: IBig, shift: isize) -> IBig {
    if shift >= 0 { n << shift.unsigned_abs() } else { n >> shift.unsigned_abs() }
}

/// n·2^shift as a float, from the leading words.
fn float(n: &IBig, shift: isize) -> f64 {
    let (sign, words) = n.as_sign_words();
    let skipped = words.len().saturating_sub(FLOAT_WORDS);
    let leading = words[skipped..].iter().rev().fold(0.0, |sum, word| sum * (Word::MAX as f64 + 1.0) + *word as f64);
    let power = ((skipped * Word::BITS as usize) as isize + shift).clamp(-WIDEST_SHIFT, WIDEST_SHIFT) as i64;
    let half = |power: i64| f64::from_bits(((power + 1023) as u64) << 52);
    (if sign == Sign::Negative { -leading } else { leading }) * half(power / 2) * half(power - power / 2)
}

impl Ball {
    fn new(re: IBig, im: IBig, exponent: isize, radius: f64, precision: usize) -> Self {
        let excess = re.bit_len().max(im.bit_len()).saturating_sub(precision);
        let (re, im, exponent) = (re >> excess, im >> excess, exponent + excess as isize);
        let radius = if excess > 0 { log_sum(radius, exponent as f64 + 0.5) } else { radius };
        let bits = re.bit_len().max(im.bit_len()) as isize;
        let (x, y) = (float(&re, -bits), float(&im, -bits));
        Self { size: (x * x + y * y).log2() / 2.0 + (bits + exponent) as f64, re, im, exponent, radius, precision }
    }

    pub(crate) fn rational(q: &RBig, precision: usize) -> Self {
        if q.is_int() {
            return Self::new(q.numerator().clone(), IBig::ZERO, 0, NOTHING, precision);
        }
        let shift = (precision + q.denominator().bit_len()) as isize - q.numerator().bit_len() as isize;
        let scaled = shifted(q.numerator().clone(), shift) / q.denominator();
        Self::new(scaled, IBig::ZERO, -shift, 1.0 - shift as f64, precision)
    }

    /// For a scalar of characteristic zero.
    pub fn scalar(value: &Scalar, precision: usize) -> Self {
        let (rational, coefficient) = value.parts().expect("a number of characteristic zero");
        let Some(radicand) = value.radicand() else { return Self::rational(&rational, precision) };
        let root = IBig::from((radicand.unsigned_abs() << (2 * precision)).sqrt());
        let (re, im) = if radicand.sign() == Sign::Negative { (IBig::ZERO, root) } else { (root, IBig::ZERO) };
        let root = Self::new(re, im, -(precision as isize), -(precision as f64), precision);
        &Self::rational(&rational, precision) + &(&Self::rational(&coefficient, precision) * &root)
    }

    /// The point z·2^scale, for a finite z.
    pub(crate) fn point(z: Complex<f64>, scale: isize, precision: usize) -> Self {
        let shift = POINT_BITS
            - z.re.abs().max(z.im.abs()).log2().clamp(LEAST_POINT_SIZE, f64::from(f64::MAX_EXP - 1)) as isize;
        let integer = |x: f64| IBig::from((x * (shift as f64).exp2()) as i64);
        Self::new(integer(z.re), integer(z.im), scale - shift, NOTHING, precision)
    }

    pub(crate) fn centre(&self, precision: usize) -> Self {
        Self { radius: NOTHING, precision, ..self.clone() }
    }

    pub(crate) fn with_radius(&self, radius: f64) -> Self {
        Self { radius: radius + PADDING, ..self.clone() }
    }

    pub fn precision(&self) -> usize {
        self.precision
    }

    /// log₂ of the centre's modulus.
    pub(crate) fn size(&self) -> f64 {
        self.size
    }

    /// log₂ of the radius.
    pub(crate) fn radius(&self) -> f64 {
        self.radius
    }

    /// log₂ of a bound on the modulus of every point.
    pub fn bound(&self) -> f64 {
        log_sum(self.size, self.radius)
    }

    /// How many leading bits are certain.
    pub fn accuracy(&self) -> f64 {
        if self.size == NOTHING { NOTHING } else { self.size - self.radius }
    }

    pub fn contains_zero(&self) -> bool {
        self.accuracy() <= PADDING
    }

    /// The centre, in floating point.
    pub fn roughly(&self) -> Complex<f64> {
        Complex::new(float(&self.re, self.exponent), float(&self.im, self.exponent))
    }

    /// The angle of the centre, from −π to π.
    pub(crate) fn argument(&self) -> f64 {
        let bits = self.re.bit_len().max(self.im.bit_len()) as isize;
        float(&self.im, -bits).atan2(float(&self.re, -bits))
    }

    /// The real part of the centre.
    pub(crate) fn real_centre(&self) -> RBig {
        let power = IBig::ONE << self.exponent.unsigned_abs();
        if self.exponent >= 0 { RBig::from(&self.re * power) } else { RBig::from_parts_signed(self.re.clone(), power) }
    }

    pub fn real_part(&self) -> Self {
        Self::new(self.re.clone(), IBig::ZERO, self.exponent, self.radius, self.precision)
    }

    pub fn imaginary_part(&self) -> Self {
        Self::new(self.im.clone(), IBig::ZERO, self.exponent, self.radius, self.precision)
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self { im: -&self.im, ..self.clone() }
    }

    /// For a number known to lie on an axis: whether it is on the negative half. `None` when too close to call.
    pub(crate) fn is_negative(&self) -> Option<bool> {
        (self.accuracy() > SIGN_BITS).then(|| (&self.re + &self.im).sign() == Sign::Negative)
    }

    /// `None` when the disc comes near zero.
    pub(crate) fn inverse(&self) -> Option<Self> {
        if self.accuracy() <= 1.0 + PADDING {
            return None;
        }
        let norm = IBig::from(self.re.sqr() + self.im.sqr());
        let shift = self.precision + norm.bit_len() / 2 + 2;
        let exponent = -self.exponent - shift as isize;
        // |1/z − 1/c| ≤ r / (|c|·(|c| − r)) ≤ 2r/|c|²
        let radius = log_sum(1.0 + self.radius - 2.0 * self.size, exponent as f64 + 0.5);
        Some(Self::new((&self.re << shift) / &norm, (-&self.im << shift) / &norm, exponent, radius, self.precision))
    }
}

impl Add for &Ball {
    type Output = Ball;

    fn add(self, other: Self) -> Ball {
        let (radius, precision) = (log_sum(self.radius, other.radius), self.precision.max(other.precision));
        if self.size == NOTHING || other.size == NOTHING {
            return Ball { radius, precision, ..if self.size == NOTHING { other } else { self }.clone() };
        }
        let finest = self.exponent.min(other.exponent);
        let exponent = finest.max(self.size.max(other.size) as isize - precision as isize - SUM_GUARD_BITS);
        let radius = if exponent > finest { log_sum(radius, exponent as f64 + 1.5) } else { radius };
        let sum = |a: &IBig, b: &IBig| {
            shifted(a.clone(), self.exponent - exponent) + shifted(b.clone(), other.exponent - exponent)
        };
        Ball::new(sum(&self.re, &other.re), sum(&self.im, &other.im), exponent, radius, precision)
    }
}

impl Neg for &Ball {
    type Output = Ball;

    fn neg(self) -> Ball {
        Ball { re: -&self.re, im: -&self.im, ..*self }
    }
}

impl Sub for &Ball {
    type Output = Ball;

    fn sub(self, other: Self) -> Ball {
        self.add(&other.neg())
    }
}

impl Mul for &Ball {
    type Output = Ball;

    fn mul(self, other: Self) -> Ball {
        let radius = log_sum(log_sum(self.size + other.radius, self.radius + other.size), self.radius + other.radius);
        let (re, im) = (&self.re * &other.re - &self.im * &other.im, &self.re * &other.im + &self.im * &other.re);
        Ball::new(re, im, self.exponent + other.exponent, radius, self.precision.max(other.precision))
    }
}
