//! What each field can do. No match here has a default, so a new field must answer every question.

use dashu_base::Sign;
use dashu_int::IBig;

use super::{Field, Kind, WordPrime};

/// How a polynomial in one variable is factored.
pub(crate) enum Factoring {
    /// Modulo a prime, then lifted (Zassenhaus).
    ByLifting,
    /// Through its norm over ℚ (Trager).
    ByNorm,
    /// By Cantor and Zassenhaus.
    Finite,
    /// With its denominators cleared, as a polynomial in the parameters too (Gauss).
    ByClearing,
}

/// How the points of a zero-dimensional ideal are found.
pub(crate) enum Solving<'a> {
    /// From a rational univariate representation, in certified discs.
    Certified,
    /// Over ℚ, with one more unknown for the square root of this.
    WithSquareRoot(&'a IBig),
    /// By the roots that each variable has in the field.
    BySplitting,
    /// There are no points, but families of them, which `parameters::Families` finds.
    InFamilies,
}

impl Field {
    pub fn is_finite(&self) -> bool {
        self.size().is_some()
    }

    /// Whether an irreducible polynomial has no repeated root. Radicals and components rely on it.
    pub fn is_perfect(&self) -> bool {
        self.is_finite() || self.characteristic() == 0
    }

    /// Whether its elements are complex numbers, and so have decimals. Characteristic zero alone does not say so.
    pub fn embeds_in_complex(&self) -> bool {
        match self.0 {
            Kind::Rationals | Kind::Quadratic(_) => true,
            Kind::Prime(_) | Kind::Galois(_) | Kind::Functions(_) => false,
        }
    }

    pub fn embeds_in_reals(&self) -> bool {
        match &self.0 {
            Kind::Rationals => true,
            Kind::Quadratic(d) => d.sign() == Sign::Positive,
            Kind::Prime(_) | Kind::Galois(_) | Kind::Functions(_) => false,
        }
    }

    /// Whether a result can be computed modulo word-sized primes and lifted back.
    pub(crate) fn has_modular_images(&self) -> bool {
        match self.0 {
            Kind::Rationals => true,
            Kind::Quadratic(_) | Kind::Prime(_) | Kind::Galois(_) | Kind::Functions(_) => false,
        }
    }

    /// Whether F4 computes over it, directly or modulo primes.
    pub fn has_f4(&self) -> bool {
        match self.0 {
            Kind::Rationals | Kind::Quadratic(_) | Kind::Prime(_) | Kind::Galois(_) => true,
            Kind::Functions(_) => false,
        }
    }

    /// The same field in machine words, which dense algorithms run much more quickly in.
    pub(crate) fn word_prime(&self) -> Option<WordPrime> {
        match self.0 {
            Kind::Prime(p) => (p < WordPrime::LIMIT).then_some(WordPrime(p as u32)),
            Kind::Rationals | Kind::Quadratic(_) | Kind::Galois(_) | Kind::Functions(_) => None,
        }
    }

    pub(crate) fn factoring(&self) -> Factoring {
        match self.0 {
            Kind::Rationals => Factoring::ByLifting,
            Kind::Quadratic(_) => Factoring::ByNorm,
            Kind::Prime(_) | Kind::Galois(_) => Factoring::Finite,
            Kind::Functions(_) => Factoring::ByClearing,
        }
    }

    pub(crate) fn solving(&self) -> Solving<'_> {
        match &self.0 {
            Kind::Rationals => Solving::Certified,
            Kind::Quadratic(d) => Solving::WithSquareRoot(d),
            Kind::Prime(_) | Kind::Galois(_) => Solving::BySplitting,
            Kind::Functions(_) => Solving::InFamilies,
        }
    }
}
