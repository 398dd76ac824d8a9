//! The roots of linear, quadratic and biquadratic polynomials, in simplified radicals.

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Form;
use crate::field::exact_square_root;
use crate::numeric::Ball;
use crate::radicals::Radicals;
use crate::{Scalar, Sort, Univariate};

/// A rational polynomial with simple roots, and the formula for them if it has one.
#[derive(Clone)]
pub(super) enum Formula {
    Rational(RBig),
    /// centre ± offset
    Quadratic {
        centre: RBig,
        offset: Scalar,
    },
    /// ±√(centre ± offset)
    Biquadratic {
        centre: RBig,
        offset: Scalar,
    },
    None,
}

impl Formula {
    /// For a monic polynomial that is irreducible or has no factor with a formula.
    pub fn of(polynomial: &Univariate) -> Self {
        let coefficients: Vec<&RBig> = polynomial.coefficients().iter().filter_map(Scalar::as_rational).collect();
        let complete_square = |c: &RBig, b: &RBig| {
            let centre = -b / RBig::from(2);
            (Scalar::square_root(&(centre.sqr() - c)), centre)
        };
        match coefficients[..] {
            [c, _] => Self::Rational(-c),
            [c, b, _] => {
                let (offset, centre) = complete_square(c, b);
                Self::Quadratic { centre, offset }
            }
            [c, odd, b, cubic, _] if odd.is_zero() && cubic.is_zero() => {
                let (offset, centre) = complete_square(c, b);
                Self::Biquadratic { centre, offset }
            }
            _ => Self::None,
        }
    }

    /// Writes roots that lie in one quadratic field with one radicand, even where it hides a square
    /// too large for trial division.
    pub fn share_radicands(formulas: Vec<&mut Self>) {
        let offsets = formulas.into_iter().filter_map(|formula| match formula {
            Self::Quadratic { offset, .. } => Some(offset),
            _ => None,
        });
        let offsets: Vec<&mut Scalar> = offsets.collect();
        let mut radicands: Vec<IBig> = offsets.iter().filter_map(|offset| offset.radicand().cloned()).collect();
        radicands.order_by(IBig::cmp);
        radicands.dedup();
        for offset in offsets {
            let Scalar::Surd(surd) = &*offset else { continue };
            let same_field = radicands.iter().filter(|d| exact_square_root(&(*d * &surd.radicand)).is_some());
            let common: UBig = same_field.fold((&surd.radicand).unsigned_abs(), |common, d| common.gcd(d));
            let common = IBig::from_parts(surd.radicand.sign(), common);
            if let Some(outside) = exact_square_root(&(&surd.radicand / &common)) {
                *offset = Scalar::surd(RBig::ZERO, &surd.coefficient * outside, common);
            }
        }
    }

    /// The form of the root in `ball`; `None` if the ball is too wide to tell.
    pub fn root_in(&self, ball: &Ball) -> Option<Form> {
        let branch = |value: &Ball, centre: &RBig, offset: &Scalar| {
            let below = (value - &Ball::rational(centre, ball.precision())).is_negative()?;
            let centre = Scalar::Rational(centre.clone());
            Some(if below { &centre - offset } else { &centre + offset })
        };
        Some(match self {
            Self::None => Form::Implicit,
            Self::Rational(root) => Form::Exact(Scalar::Rational(root.clone())),
            Self::Quadratic { centre, offset } => Form::Exact(branch(ball, centre, offset)?),
            Self::Biquadratic { centre, offset } => {
                Form::Radicals(square_root_in(&branch(&(ball * ball), centre, offset)?, ball)?)
            }
        })
    }
}

/// The square root of a quadratic irrational that lies in `ball`.
fn square_root_in(square: &Scalar, ball: &Ball) -> Option<Radicals> {
    let Scalar::Surd(surd) = square else { return None };
    match square.is_negative() {
        Some(false) => Some(real_root(square, ball.is_negative()?, false)),
        Some(true) => Some(real_root(&-square, ball.is_negative()?, true)),
        None => {
            // √w = ±√((|w| + Re w)/2) ± i·√((|w| − Re w)/2)
            let half = |q: &RBig| Scalar::Rational(q / RBig::from(2));
            let modulus = &Scalar::square_root(&surd.norm()) * &half(&RBig::ONE);
            let re = real_root(&(&modulus + &half(&surd.rational)), ball.real_part().is_negative()?, false);
            let im = real_root(&(&modulus - &half(&surd.rational)), ball.imaginary_part().is_negative()?, true);
            Some(re.plus(&im))
        }
    }
}

/// ±√w for a positive w, denested where that is possible.
fn real_root(w: &Scalar, negative: bool, imaginary: bool) -> Radicals {
    if let Scalar::Surd(surd) = w
        && let Scalar::Rational(root) = Scalar::square_root(&surd.norm())
    {
        // √(a ± b√d) = √((a + r)/2) ± √((a − r)/2), where r² = a² − b²d
        let half = |q: RBig| Scalar::Rational(q / RBig::from(2));
        let second = real_root(&half(&surd.rational - &root), negative != (surd.coefficient < RBig::ZERO), imaginary);
        return real_root(&half(&surd.rational + &root), negative, imaginary).plus(&second);
    }
    let size = Radicals::scalar(w).square_root();
    let signed = if negative { size.scaled(&RBig::NEG_ONE) } else { size };
    if imaginary { signed.times(&Radicals::i()) } else { signed }
}
