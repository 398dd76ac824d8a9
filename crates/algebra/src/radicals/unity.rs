//! Roots of unity in square roots. By Gauss and Wantzel, their order must be a power of 2 times
//! distinct Fermat primes. Those here are 3, 5 and 17; the formulas for 257 and 65537 fill books.

use std::f64::consts::TAU;

use dashu_ratio::RBig;
use num_rational::Ratio;

use super::Radicals;

/// exp(2πi·k/n), if square roots can write it.
pub(super) fn root_of_unity(k: usize, n: usize) -> Option<Radicals> {
    let (k, n) = in_lowest_terms(k, n);
    let mut orders = vec![1 << n.trailing_zeros()];
    orders.extend([3, 5, 17].into_iter().filter(|p| n.is_multiple_of(*p)));
    if orders.iter().product::<usize>() != n {
        return None;
    }
    // Partial fractions: k/n ≡ Σ j/order modulo 1.
    let mut product = integer(1);
    for order in orders {
        let j = (0..order).find(|j| j * (n / order) % order == k % order)?;
        let cosine = twice_cosine(j, order);
        // (2 sin θ)² = 2 − 2 cos 2θ
        let sine = integer(2).plus(&negated(&twice_cosine(2 * j, order))).square_root();
        let sine = if 2 * j > order { negated(&sine) } else { sine };
        product = product.times(&halved(&cosine.plus(&sine.times(&Radicals::i()))));
    }
    Some(product)
}

/// 2 cos(2π·k/n), where n is a power of 2, or 3, 5 or 17.
fn twice_cosine(k: usize, n: usize) -> Radicals {
    match in_lowest_terms(k, n) {
        (_, 1) => integer(2),
        (_, 2) => integer(-2),
        (_, 3) => integer(-1),
        (k, 5) => quadratic_root(&integer(-1), &integer(5), k == 1 || k == 4),
        (k, 17) => period_of_two(k),
        (k, n) => {
            // (2 cos θ)² = 2 + 2 cos 2θ
            let size = integer(2).plus(&twice_cosine(k, n / 2)).square_root();
            if n < 4 * k && 4 * k < 3 * n { negated(&size) } else { size }
        }
    }
}

// Gauss's periods for ζ = exp(2πi/17). Each is a root of a quadratic in the longer ones.

/// η(k) = ζᵏ + ζ⁻ᵏ. Its sum with η(4k) is β(k), and their product is β(3k).
fn period_of_two(k: usize) -> Radicals {
    let discriminant = integer(4).plus(&period_of_four(2 * k)).plus(&period_of_four(3 * k).scaled(&RBig::from(-2)));
    quadratic_root(&period_of_four(k), &discriminant, is_larger(&[k], &[4 * k]))
}

/// β(k) = η(k) + η(4k). Its sum with β(2k) is α(k), and their product is −1.
fn period_of_four(k: usize) -> Radicals {
    let sum = period_of_eight(k);
    quadratic_root(&sum, &integer(8).plus(&negated(&sum)), is_larger(&[k, 4 * k], &[2 * k, 8 * k]))
}

/// α(k) = β(k) + β(2k), which is (−1 + √17)/2 when k is a square modulo 17.
fn period_of_eight(k: usize) -> Radicals {
    quadratic_root(&integer(-1), &integer(17), (1..17).any(|j| j * j % 17 == k % 17))
}

/// Compares two sums of η. They differ in the first decimal, far above any rounding.
fn is_larger(first: &[usize], second: &[usize]) -> bool {
    let sum = |ks: &[usize]| ks.iter().map(|k| (TAU * *k as f64 / 17.0).cos()).sum::<f64>();
    sum(first) > sum(second)
}

/// (sum ± √discriminant)/2
fn quadratic_root(sum: &Radicals, discriminant: &Radicals, is_larger: bool) -> Radicals {
    let root = discriminant.square_root();
    halved(&sum.plus(&if is_larger { root } else { negated(&root) }))
}

/// The angle k/n as a fraction of one turn.
fn in_lowest_terms(k: usize, n: usize) -> (usize, usize) {
    Ratio::new(k, n).fract().into_raw()
}

fn integer(n: i8) -> Radicals {
    Radicals::rational(n.into())
}

fn negated(value: &Radicals) -> Radicals {
    value.scaled(&RBig::NEG_ONE)
}

fn halved(value: &Radicals) -> Radicals {
    value.scaled(&(RBig::ONE / RBig::from(2)))
}
