//! Arithmetic modulo a prime below 2⁶², and primality.

pub(super) fn multiply(a: u64, b: u64, modulus: u64) -> u64 {
    // Wasm has no 128-bit product, so avoid one where 64 bits are enough.
    a.checked_mul(b)
        .map_or_else(|| (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64, |product| product % modulus)
}

/// By the extended Euclidean algorithm.
pub(super) fn invert(a: u64, prime: u64) -> u64 {
    let (mut previous, mut current) = ((prime as i64, 0), (a as i64, 1));
    while current.0 > 1 {
        let quotient = previous.0 / current.0;
        (previous, current) = (current, (previous.0 - quotient * current.0, previous.1 - quotient * current.1));
    }
    current.1.rem_euclid(prime as i64) as u64
}

/// Miller and Rabin's test with these bases is exact below 2⁶⁴.
const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

pub(crate) fn is_prime(n: u64) -> bool {
    if n < 2 || BASES.iter().any(|base| n.is_multiple_of(*base)) {
        return BASES.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    BASES.iter().all(|base| {
        let bits = (twos..=n.ilog2()).rev().map(|bit| (n - 1) >> bit & 1 == 1);
        let start =
            bits.fold(1, |power, is_set| multiply(multiply(power, power, n), if is_set { *base } else { 1 }, n));
        let mut squares = std::iter::successors(Some(start), |x| Some(multiply(*x, *x, n))).take(twos as usize);
        start == 1 || squares.any(|x| x == n - 1)
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn primality_agrees_with_polycore() {
        // The last three fool the first few bases.
        let large =
            (0..2000).map(|k| (1 << 62) - k).chain([3_215_031_751, 341_550_071_728_321, 3_825_123_056_546_413_051]);
        for n in (0..5000).chain(large) {
            assert_eq!(super::is_prime(n), polycore::modp::is_prime(n), "{n}");
        }
    }
}
