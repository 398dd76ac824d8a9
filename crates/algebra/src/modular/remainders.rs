//! Chinese remaindering for many numbers at once: x ≡ Σ yᵢ·M/pᵢ modulo M = Π pᵢ, summed along a tree of products.

use dashu_int::{IBig, UBig};

use crate::field::{Arithmetic, WordPrime};

/// This many products of a residue and 32 bits add up, with a carry, within 64 bits.
const LEAF_PRIMES: usize = 16;

/// The product of a leaf's primes has at most 14 limbs of 32 bits, and a sum of its multiples one more.
const LEAF_LIMBS: usize = 15;

pub struct Remainders {
    primes: Vec<WordPrime>,
    tree: Tree,
    /// The inverse of M/pᵢ modulo pᵢ.
    inverses: Vec<u32>,
}

struct Tree {
    product: UBig,
    below: Below,
}

enum Below {
    /// For each limb, that limb of the product over each prime.
    Cofactors(Box<[[u32; LEAF_PRIMES]; LEAF_LIMBS]>),
    /// And how many primes the first has.
    Halves(Box<[Tree; 2]>, usize),
}

impl Remainders {
    pub fn new(primes: &[WordPrime]) -> Self {
        let (tree, mut inverses) = (Tree::new(primes), Vec::new());
        tree.invert_cofactors(primes, UBig::ONE, &mut inverses);
        Self { primes: primes.to_vec(), tree, inverses }
    }

    pub fn modulus(&self) -> &UBig {
        &self.tree.product
    }

    /// The weights with which `combine` gives `factor` times the number.
    pub fn weights(&self, factor: &UBig) -> Vec<u32> {
        self.primes
            .iter()
            .zip(&self.inverses)
            .map(|(p, inverse)| p.multiply(&p.residue(factor.as_ibig()), inverse))
            .collect()
    }

    /// The integer of least absolute value with these residues, one for each prime. Where that is very near half
    /// the modulus, it may be the other one that is.
    pub fn combine(&self, residues: impl Iterator<Item = u32>, weights: &[u32]) -> IBig {
        let terms: Vec<u32> = residues.zip(weights).zip(&self.primes).map(|((r, w), p)| p.multiply(&r, w)).collect();
        let turns: f64 = terms.iter().zip(&self.primes).map(|(y, p)| f64::from(*y) / f64::from(p.0)).sum();
        IBig::from(self.tree.sum(&terms)) - self.modulus() * (turns.round() as u32)
    }
}

impl Tree {
    fn new(primes: &[WordPrime]) -> Self {
        if primes.len() > LEAF_PRIMES {
            let middle = primes.len().div_ceil(2 * LEAF_PRIMES) * LEAF_PRIMES;
            let halves = [Self::new(&primes[..middle]), Self::new(&primes[middle..])];
            return Self {
                product: &halves[0].product * &halves[1].product,
                below: Below::Halves(halves.into(), middle),
            };
        }
        let product = primes.iter().fold(UBig::ONE, |product, prime| product * prime.0);
        let mut cofactors = [[0; LEAF_PRIMES]; LEAF_LIMBS];
        for (position, prime) in primes.iter().enumerate() {
            for (place, byte) in (&product / prime.0).to_le_bytes().iter().enumerate() {
                cofactors[place / 4][position] |= u32::from(*byte) << (8 * (place % 4));
            }
        }
        Self { product, below: Below::Cofactors(cofactors.into()) }
    }

    /// `outside` is the product of the primes that are not in this tree, modulo its own product.
    fn invert_cofactors(&self, primes: &[WordPrime], outside: UBig, inverses: &mut Vec<u32>) {
        if let Below::Halves(halves, middle) = &self.below {
            let [first, second] = &**halves;
            first.invert_cofactors(&primes[..*middle], &outside * &second.product % &first.product, inverses);
            return second.invert_cofactors(&primes[*middle..], outside * &first.product % &second.product, inverses);
        }
        for prime in primes {
            let others = primes.iter().filter(|other| *other != prime);
            let cofactor =
                others.fold(prime.residue(outside.as_ibig()), |product, other| prime.multiply(&product, &other.0));
            inverses.push(prime.invert(&cofactor));
        }
    }

    fn sum(&self, terms: &[u32]) -> UBig {
        match &self.below {
            Below::Halves(halves, middle) => {
                let [first, second] = &**halves;
                first.sum(&terms[..*middle]) * &second.product + second.sum(&terms[*middle..]) * &first.product
            }
            Below::Cofactors(cofactors) => {
                let (mut bytes, mut carry) = ([0; 4 * LEAF_LIMBS], 0);
                for (limb, cofactors) in bytes.as_chunks_mut::<4>().0.iter_mut().zip(cofactors.iter()) {
                    carry += super::kernels::sum_of_products(terms, cofactors);
                    *limb = (carry as u32).to_le_bytes();
                    carry >>= 32;
                }
                UBig::from_le_bytes(&bytes)
            }
        }
    }
}
