//! Rational reconstruction.

use dashu_base::{BitTest, DivRem, RemEuclid};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// A fraction is believed only if it leaves this many bits of the modulus unexplained.
pub const SPARE_BITS: usize = 24;

/// The leading bits from which Lehmer's steps are taken. Their cofactors then fit in half of that.
const LEADING_BITS: usize = 60;

/// A fraction congruent to `value`, recognised by an unusually large quotient in Euclid's algorithm
/// (Monagan's maximal quotient reconstruction).
pub fn reconstruct(value: &IBig, modulus: &UBig) -> Option<RBig> {
    let mut remainders = [modulus.as_ibig().clone(), value.rem_euclid(modulus.as_ibig()).into()];
    let mut cofactors = [IBig::ZERO, IBig::ONE];
    while !remainders[1].is_zero() {
        if let Some(steps) = small_steps(&remainders) {
            for pair in [&mut remainders, &mut cofactors] {
                *pair = steps.map(|[a, b]| &pair[0] * a + &pair[1] * b);
            }
            continue;
        }
        let (quotient, remainder) = (&remainders[0]).div_rem(&remainders[1]);
        if quotient.bit_len() > SPARE_BITS {
            let ([_, numerator], [_, denominator]) = (remainders, cofactors);
            return Some(RBig::from_parts_signed(numerator, denominator));
        }
        remainders = [std::mem::take(&mut remainders[1]), remainder];
        cofactors = [cofactors[1].clone(), &cofactors[0] - quotient * &cofactors[1]];
    }
    // A value that is zero at all but an unlucky prime shares most of the modulus.
    (remainders[0].bit_len() > cofactors[1].bit_len() + SPARE_BITS).then_some(RBig::ZERO)
}

/// The matrix of the next steps, as far as the leading bits decide them and no quotient is large
/// (Knuth, 4.5.2, algorithm L). `None` if there is no such step.
fn small_steps(remainders: &[IBig; 2]) -> Option<[[i32; 2]; 2]> {
    let shift = remainders[0].bit_len().checked_sub(LEADING_BITS)?;
    let (mut u, mut v) = (i64::try_from(&remainders[0] >> shift).ok()?, i64::try_from(&remainders[1] >> shift).ok()?);
    let [[mut a, mut b], [mut c, mut d]] = [[1i64, 0], [0, 1]];
    while v + c > 0 && v + d > 0 {
        let quotient = (u + a) / (v + c);
        if quotient != (u + b) / (v + d) || quotient >> SPARE_BITS > 0 || i32::try_from(b - quotient * d).is_err() {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (u, v) = (v, u - quotient * v);
    }
    (b != 0).then_some([[a as i32, b as i32], [c as i32, d as i32]])
}
