//! The inner loops of arithmetic modulo a prime below 2³¹.

use dashu_int::Word;

pub const PRIME_BOUND: u64 = 1 << 28;

/// This many products and a residue add up within 64 bits.
fn products_per_sum(prime: u32) -> usize {
    if u64::from(prime) < PRIME_BOUND { 255 } else { 4 }
}

/// Stops at the end of the shorter slice.
#[inline(never)]
pub fn dot(a: &[u32], b: &[u32], prime: u32) -> u32 {
    let batches = a.chunks(products_per_sum(prime)).zip(b.chunks(products_per_sum(prime)));
    batches.fold(0, |sum, (a, b)| (sum + sum_of_products(a, b)) % u64::from(prime)) as u32
}

fn one_by_one(a: &[u32], b: &[u32]) -> u64 {
    a.iter().zip(b).map(|(a, b)| u64::from(*a) * u64::from(*b)).sum()
}

#[cfg(not(target_feature = "simd128"))]
pub fn sum_of_products(a: &[u32], b: &[u32]) -> u64 {
    one_by_one(a, b)
}

#[cfg(target_feature = "simd128")]
pub fn sum_of_products(a: &[u32], b: &[u32]) -> u64 {
    use std::arch::wasm32::*;

    let length = a.len().min(b.len());
    let ((a_blocks, a_rest), (b_blocks, b_rest)) = (a[..length].as_chunks::<8>(), b[..length].as_chunks::<8>());
    let lanes = |words: &[u32]| u32x4(words[0], words[1], words[2], words[3]);
    let products = |a, b| u64x2_add(u64x2_extmul_low_u32x4(a, b), u64x2_extmul_high_u32x4(a, b));
    let sum = a_blocks.iter().zip(b_blocks).fold(u64x2_splat(0), |sum, (a, b)| {
        u64x2_add(sum, u64x2_add(products(lanes(a), lanes(b)), products(lanes(&a[4..]), lanes(&b[4..]))))
    });
    u64x2_extract_lane::<0>(sum) + u64x2_extract_lane::<1>(sum) + one_by_one(a_rest, b_rest)
}

/// sums[column] += coefficient·factors for each entry of a sparse row, in an even number of lanes.
#[inline(never)]
pub fn add_products<const L: usize>(sums: &mut [[u64; L]], columns: &[u32], coefficients: &[u32], factors: &[u32; L]) {
    let factors = *factors;
    for (column, coefficient) in columns.iter().zip(coefficients) {
        let pairs = sums[*column as usize].as_chunks_mut::<2>().0;
        for (sums, factors) in pairs.iter_mut().zip(factors.as_chunks::<2>().0) {
            add_two_products(sums, *coefficient, *factors);
        }
    }
}

#[cfg(not(target_feature = "simd128"))]
#[inline(always)]
fn add_two_products(sums: &mut [u64; 2], coefficient: u32, factors: [u32; 2]) {
    sums[0] += u64::from(coefficient) * u64::from(factors[0]);
    sums[1] += u64::from(coefficient) * u64::from(factors[1]);
}

#[cfg(target_feature = "simd128")]
#[inline(always)]
fn add_two_products(sums: &mut [u64; 2], coefficient: u32, factors: [u32; 2]) {
    use std::arch::wasm32::*;

    let products = u64x2_extmul_low_u32x4(u32x4_splat(coefficient), u32x4(factors[0], factors[1], 0, 0));
    let sum = u64x2_add(u64x2(sums[0], sums[1]), products);
    *sums = [u64x2_extract_lane::<0>(sum), u64x2_extract_lane::<1>(sum)];
}

/// By Shoup's multiplication, which needs one division for the whole row.
#[inline(never)]
pub fn add_multiple(target: &mut [u32], factor: u32, source: &[u32], prime: u32) {
    let ratio = ((u64::from(factor) << 32) / u64::from(prime)) as u32;
    let reduced = |n: u32| n.min(n.wrapping_sub(prime));
    for (entry, addend) in target.iter_mut().zip(source) {
        let quotient = ((u64::from(ratio) * u64::from(*addend)) >> 32) as u32;
        *entry = reduced(*entry + reduced(factor.wrapping_mul(*addend).wrapping_sub(quotient.wrapping_mul(prime))));
    }
}

/// Each source is as long as the target.
#[inline(never)]
pub fn add_multiples(target: &mut [u32], multiples: &[(&u32, &[u32])], prime: u32) {
    for batch in multiples.chunks(products_per_sum(prime)) {
        // The sums of a few entries stay in registers while every source is added.
        let (blocks, rest) = target.as_chunks_mut::<8>();
        for (number, block) in blocks.iter_mut().enumerate() {
            for (entry, sum) in block.iter_mut().zip(sums_in_block(batch, number)) {
                *entry = ((u64::from(*entry) + sum) % u64::from(prime)) as u32;
            }
        }
        for (entry, position) in rest.iter_mut().zip(8 * blocks.len()..) {
            let sum: u64 = batch.iter().map(|(factor, source)| u64::from(**factor) * u64::from(source[position])).sum();
            *entry = ((u64::from(*entry) + sum) % u64::from(prime)) as u32;
        }
    }
}

#[cfg(not(target_feature = "simd128"))]
fn sums_in_block(multiples: &[(&u32, &[u32])], block: usize) -> [u64; 8] {
    let mut sums = [0; 8];
    for (factor, source) in multiples {
        for (sum, addend) in sums.iter_mut().zip(&source.as_chunks::<8>().0[block]) {
            *sum += u64::from(**factor) * u64::from(*addend);
        }
    }
    sums
}

#[cfg(target_feature = "simd128")]
fn sums_in_block(multiples: &[(&u32, &[u32])], block: usize) -> [u64; 8] {
    use std::arch::wasm32::*;

    let mut sums = [u64x2_splat(0); 4];
    for (factor, source) in multiples {
        let (factor, words) = (u32x4_splat(**factor), &source.as_chunks::<8>().0[block]);
        for (sums, words) in sums.as_chunks_mut::<2>().0.iter_mut().zip(words.as_chunks::<4>().0) {
            let addends = u32x4(words[0], words[1], words[2], words[3]);
            sums[0] = u64x2_add(sums[0], u64x2_extmul_low_u32x4(factor, addends));
            sums[1] = u64x2_add(sums[1], u64x2_extmul_high_u32x4(factor, addends));
        }
    }
    std::array::from_fn(|k| {
        if k % 2 == 0 { u64x2_extract_lane::<0>(sums[k / 2]) } else { u64x2_extract_lane::<1>(sums[k / 2]) }
    })
}

/// The residue of a number whose words come least significant first.
#[inline(never)]
pub fn residue(words: &[Word], prime: u32) -> u32 {
    let halves = |word: Word| (0..Word::BITS / 32).rev().map(move |half| u64::from((word >> (32 * half)) as u32));
    words.iter().rev().copied().flat_map(halves).fold(0, |residue, half| (residue << 32 | half) % u64::from(prime))
        as u32
}
