//! An element of any of the fields. Operands must come from one field; a rational belongs to every ℚ(√d),
//! and a number to the rational functions over its field.

use std::ops::{Add, Div, Mul, Neg, Sub};
use std::rc::Rc;

use dashu_base::{BitTest, Sign};
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::{Arithmetic, GaloisField, RationalFunction, Surd, prime, split_square};
use crate::IS_FULL;

#[derive(Clone, Debug, PartialEq)]
pub enum Scalar {
    Rational(RBig),
    Surd(Rc<Surd>),
    Residue { value: u64, modulus: u64 },
    Galois { code: u8, field: &'static GaloisField },
    Function(Rc<RationalFunction>),
}

use Scalar::{Galois, Rational, Residue};

impl Scalar {
    /// `rational + coefficient·√radicand`, for a radicand that is 1 or not a square.
    pub fn surd(rational: RBig, coefficient: RBig, radicand: IBig) -> Self {
        if coefficient.is_zero() || radicand.is_one() {
            return Rational(rational + coefficient);
        }
        Self::Surd(Rc::new(Surd { rational, coefficient, radicand }))
    }

    /// The principal square root, simplified.
    pub fn square_root(q: &RBig) -> Self {
        if q.is_zero() {
            return Rational(RBig::ZERO);
        }
        let (outside, inside) = split_square(&(q.numerator() * q.denominator()));
        Self::surd(RBig::ZERO, RBig::from_parts(outside.into(), q.denominator().clone()), inside)
    }

    pub fn is_zero(&self) -> bool {
        match self {
            Rational(q) => q.is_zero(),
            Self::Surd(_) | Self::Function(_) => false,
            Residue { value, .. } => *value == 0,
            Galois { code, .. } => *code == 0,
        }
    }

    pub fn is_one(&self) -> bool {
        match self {
            Rational(q) => q.is_one(),
            Self::Surd(_) | Self::Function(_) => false,
            Residue { value, .. } => *value == 1,
            Galois { code, .. } => *code == 1,
        }
    }

    pub fn as_rational(&self) -> Option<&RBig> {
        match self {
            Rational(q) => Some(q),
            _ => None,
        }
    }

    /// Always `None` in the small engine, which so leaves out the code for parameters.
    pub fn as_function(&self) -> Option<&RationalFunction> {
        match self {
            Self::Function(f) if IS_FULL => Some(f),
            _ => None,
        }
    }

    pub fn radicand(&self) -> Option<&IBig> {
        match self {
            Self::Surd(surd) => Some(&surd.radicand),
            _ => None,
        }
    }

    /// (a, b) for a + b√d in characteristic zero.
    pub fn parts(&self) -> Option<(RBig, RBig)> {
        match self {
            Rational(q) => Some((q.clone(), RBig::ZERO)),
            Self::Surd(surd) => Some((surd.rational.clone(), surd.coefficient.clone())),
            _ => None,
        }
    }

    /// a − b√d for a + b√d. Any other scalar is its own.
    pub fn conjugate(&self) -> Self {
        match self {
            Self::Surd(surd) => Self::surd(surd.rational.clone(), -&surd.coefficient, surd.radicand.clone()),
            _ => self.clone(),
        }
    }

    /// Whether a real number is below zero; `None` for any other scalar.
    pub fn is_negative(&self) -> Option<bool> {
        match self {
            Rational(q) => Some(q.sign() == Sign::Negative),
            Self::Surd(surd) if surd.radicand.sign() == Sign::Positive => Some(surd.sign() == Sign::Negative),
            _ => None,
        }
    }

    /// The position of a finite field's element in [`super::Field::element`]'s enumeration.
    pub fn index(&self) -> Option<u64> {
        match self {
            Residue { value, .. } => Some(*value),
            Galois { code, .. } => Some((*code).into()),
            _ => None,
        }
    }

    /// The storage size, from which work is estimated.
    pub fn bits(&self) -> usize {
        let bits = |q: &RBig| q.numerator().bit_len() + q.denominator().bit_len();
        match self {
            Rational(q) => bits(q),
            Self::Surd(surd) => 64 + 2 * (bits(&surd.rational) + bits(&surd.coefficient)),
            Self::Function(f) if IS_FULL => [&f.numerator, &f.denominator]
                .iter()
                .flat_map(|part| part.terms())
                .map(|term| term.coefficient.bits())
                .sum(),
            _ => 1,
        }
    }

    /// The budget's estimate for one operation on numbers of this size.
    pub fn work(&self) -> usize {
        // A rational function counts its own.
        let words = if self.as_function().is_some() { 1 } else { self.bits() / 32 };
        1 + words + words.saturating_mul(words) / 32
    }

    pub fn inverse(&self) -> Self {
        assert!(!self.is_zero(), "zero has no inverse");
        match self {
            Rational(q) => Rational(RBig::ONE / q),
            Self::Surd(surd) => {
                let norm = surd.norm();
                Self::surd(&surd.rational / &norm, -&surd.coefficient / &norm, surd.radicand.clone())
            }
            Residue { value, modulus } => Residue { value: prime::invert(*value, *modulus), modulus: *modulus },
            Galois { code, field } => Galois { code: field.invert(*code), field },
            Self::Function(_) => self.function().inverse(),
        }
    }

    pub fn pow(&self, exponent: u64) -> Self {
        let one = match self {
            Rational(_) | Self::Surd(_) => Rational(RBig::ONE),
            Residue { modulus, .. } => Residue { value: 1, modulus: *modulus },
            Galois { field, .. } => Galois { code: 1, field },
            Self::Function(f) => f.parameters.ring.field.one(),
        };
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(one, |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { &square * self } else { square }
        })
    }

    fn function(&self) -> &RationalFunction {
        self.as_function().expect("only the full engine has parameters")
    }

    /// Both operands as a + b√d, with their common d.
    fn as_surds(&self, other: &Self) -> ((RBig, RBig), (RBig, RBig), IBig) {
        let radicand = self.radicand().or(other.radicand());
        match (self.parts(), other.parts(), radicand) {
            (Some(a), Some(b), Some(d)) if other.radicand().is_none_or(|e| e == d) => (a, b, d.clone()),
            _ => panic!("scalars from different fields"),
        }
    }
}

impl Add for &Scalar {
    type Output = Scalar;

    fn add(self, other: Self) -> Scalar {
        match (self, other) {
            // Fractions take gcds, even over a denominator of 1.
            (Rational(a), Rational(b)) if a.is_int() && b.is_int() => Rational((a.numerator() + b.numerator()).into()),
            (Rational(a), Rational(b)) => Rational(a + b),
            (&Residue { value: a, modulus }, &Residue { value: b, .. }) => {
                Residue { value: (a + b) % modulus, modulus }
            }
            (&Galois { code: a, field }, &Galois { code: b, .. }) => Galois { code: field.add(a, b), field },
            (f @ Scalar::Function(_), _) | (_, f @ Scalar::Function(_)) => f.function().parameters.add(self, other),
            _ => {
                let ((a, b), (c, e), radicand) = self.as_surds(other);
                Scalar::surd(a + c, b + e, radicand)
            }
        }
    }
}

impl Mul for &Scalar {
    type Output = Scalar;

    fn mul(self, other: Self) -> Scalar {
        match (self, other) {
            (Rational(a), Rational(b)) if a.is_int() && b.is_int() => Rational((a.numerator() * b.numerator()).into()),
            (Rational(a), Rational(b)) => Rational(a * b),
            (&Residue { value: a, modulus }, &Residue { value: b, .. }) => {
                Residue { value: prime::multiply(a, b, modulus), modulus }
            }
            (&Galois { code: a, field }, &Galois { code: b, .. }) => Galois { code: field.multiply(a, b), field },
            (f @ Scalar::Function(_), _) | (_, f @ Scalar::Function(_)) => {
                f.function().parameters.multiply(self, other)
            }
            _ => {
                let ((a, b), (c, e), radicand) = self.as_surds(other);
                Scalar::surd(&a * &c + &b * &e * &radicand, a * e + b * c, radicand)
            }
        }
    }
}

impl Neg for &Scalar {
    type Output = Scalar;

    fn neg(self) -> Scalar {
        match self {
            Rational(q) => Rational(-q),
            Scalar::Surd(surd) => Scalar::surd(-&surd.rational, -&surd.coefficient, surd.radicand.clone()),
            &Residue { value, modulus } => Residue { value: (modulus - value) % modulus, modulus },
            &Galois { code, field } => Galois { code: field.negate(code), field },
            Scalar::Function(_) => self.function().negated(),
        }
    }
}

impl Sub for &Scalar {
    type Output = Scalar;

    fn sub(self, other: Self) -> Scalar {
        self.add(&other.neg())
    }
}

impl Div for &Scalar {
    type Output = Scalar;

    fn div(self, other: Self) -> Scalar {
        self.mul(&other.inverse())
    }
}
