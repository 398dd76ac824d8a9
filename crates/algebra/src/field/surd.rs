//! Numbers a + b√d, and taking square factors out of a root.

use dashu_base::{Sign, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// Square factors are sought by trial division up to here, which finds them all below 10¹⁵.
const TRIAL_DIVISORS: u32 = 100_000;

/// `rational + coefficient·√radicand`, with a nonzero coefficient and a radicand that is not a square.
/// The root of a negative radicand is the one in the upper half-plane.
#[derive(Clone, Debug, PartialEq)]
pub struct Surd {
    pub rational: RBig,
    pub coefficient: RBig,
    pub radicand: IBig,
}

impl Surd {
    pub(crate) fn norm(&self) -> RBig {
        self.rational.sqr() - self.coefficient.sqr() * &self.radicand
    }

    /// The sign of a real surd.
    pub(crate) fn sign(&self) -> Sign {
        if self.norm().sign() == Sign::Positive { self.rational.sign() } else { self.coefficient.sign() }
    }
}

pub(crate) fn exact_square_root(n: &IBig) -> Option<UBig> {
    let n = n.as_ubig()?;
    let root = n.sqrt();
    (root.sqr() == *n).then_some(root)
}

/// Writes a nonzero n as s²·d.
pub(crate) fn split_square(n: &IBig) -> (UBig, IBig) {
    let (mut outside, mut inside, mut rest) = (UBig::ONE, UBig::ONE, n.unsigned_abs());
    for divisor in [2].into_iter().chain((3..TRIAL_DIVISORS).step_by(2)) {
        if rest < UBig::from(u64::from(divisor).pow(3)) {
            break;
        }
        let mut count = 0;
        while &rest % divisor == 0 {
            rest /= divisor;
            count += 1;
        }
        if count > 0 {
            outside *= UBig::from(divisor).pow(count / 2);
            inside *= UBig::from(divisor).pow(count % 2);
        }
    }
    match exact_square_root(rest.as_ibig()) {
        Some(root) => outside *= root,
        None => inside *= rest,
    }
    (outside, IBig::from_parts(n.sign(), inside))
}
