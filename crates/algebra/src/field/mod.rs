//! ℚ, ℚ(√d), GF(p) and GF(pᵏ). Algorithms see only [`Scalar`] and [`Field`]; the dispatch on the
//! kind of field happens in this folder and nowhere else.

mod arithmetic;
mod galois;
mod prime;
mod scalar;
mod surd;

use dashu_base::RemEuclid;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

pub use arithmetic::Arithmetic;
pub(crate) use arithmetic::{Floats, WordPrime};
pub use galois::GaloisField;
pub(crate) use prime::is_prime;
pub use scalar::Scalar;
pub use surd::Surd;
pub(crate) use surd::{exact_square_root, split_square};

#[derive(Clone, Debug, PartialEq)]
pub enum Field {
    Rationals,
    /// ℚ(√d), for an integer d that is not a square.
    Quadratic(IBig),
    Prime(u64),
    Galois(&'static GaloisField),
}

impl Field {
    pub const MAX_PRIME: u64 = 1 << 62;
    pub const MAX_PRIME_POWER: u64 = 256;

    /// The field with `size` elements, if there is one within the limits.
    pub fn finite(size: u64) -> Option<Self> {
        if size < Self::MAX_PRIME && is_prime(size) {
            return Some(Self::Prime(size));
        }
        GaloisField::of_size(size).map(Self::Galois)
    }

    pub fn is_prime_power(size: &UBig) -> bool {
        let is_power = |k: usize| {
            let root = size.nth_root(k);
            root.pow(k) == *size && u64::try_from(&root).is_ok_and(is_prime)
        };
        (1..=128).any(is_power)
    }

    pub fn characteristic(&self) -> u64 {
        match self {
            Self::Rationals | Self::Quadratic(_) => 0,
            Self::Prime(p) => *p,
            Self::Galois(field) => field.characteristic(),
        }
    }

    /// The number of elements of a finite field.
    pub fn size(&self) -> Option<u64> {
        match self {
            Self::Rationals | Self::Quadratic(_) => None,
            Self::Prime(p) => Some(*p),
            Self::Galois(field) => Some(field.size()),
        }
    }

    pub fn big_integer(&self, n: &IBig) -> Scalar {
        let residue = |p: u64| u64::try_from(n.rem_euclid(IBig::from(p))).expect("a residue is below its modulus");
        match self {
            Self::Rationals | Self::Quadratic(_) => Scalar::Rational(RBig::from(n.clone())),
            Self::Prime(p) => Scalar::Residue { value: residue(*p), modulus: *p },
            Self::Galois(field) => Scalar::Galois { code: residue(field.characteristic()) as u8, field },
        }
    }

    /// `None` when the characteristic divides the denominator.
    pub fn rational(&self, q: &RBig) -> Option<Scalar> {
        if self.characteristic() == 0 {
            return Some(Scalar::Rational(q.clone()));
        }
        let denominator = self.big_integer(q.denominator().as_ibig());
        (!denominator.is_zero()).then(|| &self.big_integer(q.numerator()) / &denominator)
    }

    /// The `index`th element in a fixed enumeration, starting 0, 1.
    pub fn element(&self, index: u64) -> Scalar {
        match self {
            Self::Galois(field) => Scalar::Galois { code: (index % field.size()) as u8, field },
            _ => self.big_integer(&IBig::from(index)),
        }
    }

    /// √d in ℚ(√d), or the root of the Conway polynomial in GF(pᵏ).
    pub fn generator(&self) -> Option<Scalar> {
        match self {
            Self::Quadratic(d) => Some(Scalar::surd(RBig::ZERO, RBig::ONE, d.clone())),
            Self::Galois(field) => Some(self.element(field.characteristic())),
            _ => None,
        }
    }
}
