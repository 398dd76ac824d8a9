//! GF(pᵏ) for pᵏ ≤ 256, by tables of logarithms.

use std::sync::OnceLock;

/// Each prime with the Conway polynomial's coefficients below the leading one, lowest first.
const CONWAY: [(u8, &[u8]); 16] = [
    (2, &[1, 1]),
    (2, &[1, 1, 0]),
    (2, &[1, 1, 0, 0]),
    (2, &[1, 0, 1, 0, 0]),
    (2, &[1, 1, 0, 1, 1, 0]),
    (2, &[1, 1, 0, 0, 0, 0, 0]),
    (2, &[1, 0, 1, 1, 1, 0, 0, 0]),
    (3, &[2, 2]),
    (3, &[1, 2, 0]),
    (3, &[2, 0, 0, 2]),
    (3, &[1, 2, 0, 0, 0]),
    (5, &[2, 4]),
    (5, &[3, 3, 0]),
    (7, &[3, 6]),
    (11, &[2, 7]),
    (13, &[2, 12]),
];

static FIELDS: [OnceLock<GaloisField>; CONWAY.len()] = [const { OnceLock::new() }; CONWAY.len()];

/// An element's code holds its coefficients in the generator as digits in base p.
#[derive(Debug)]
pub struct GaloisField {
    p: usize,
    conway: &'static [u8],
    powers: Vec<u8>,
    logarithms: Vec<u8>,
    /// The code of 1 + a, by the code of a.
    successors: Vec<u8>,
}

impl PartialEq for GaloisField {
    fn eq(&self, other: &Self) -> bool {
        self.size() == other.size()
    }
}

impl GaloisField {
    pub(super) fn of_size(size: u64) -> Option<&'static Self> {
        let index = CONWAY.iter().position(|(p, conway)| u64::from(*p).pow(conway.len() as u32) == size)?;
        Some(FIELDS[index].get_or_init(|| Self::new(CONWAY[index].0.into(), CONWAY[index].1, size as usize)))
    }

    fn new(p: usize, conway: &'static [u8], size: usize) -> Self {
        let successors = (0..size).map(|code| (code - code % p + (code + 1) % p) as u8).collect();
        let mut field = Self { p, conway, powers: Vec::new(), logarithms: vec![0; size], successors };
        // A root of a Conway polynomial generates the multiplicative group.
        let mut power = 1;
        for exponent in 0..size - 1 {
            field.powers.push(power);
            field.logarithms[usize::from(power)] = exponent as u8;
            let mut digits = field.digits(power);
            let carried = digits.pop().unwrap_or(0);
            digits.insert(0, 0);
            power = field.code(digits.iter().zip(conway).map(|(d, c)| d + (p - carried) * usize::from(*c)));
        }
        field
    }

    pub fn characteristic(&self) -> u64 {
        self.p as u64
    }

    pub fn size(&self) -> u64 {
        self.logarithms.len() as u64
    }

    /// The coefficients of the Conway polynomial, lowest first.
    pub fn conway_polynomial(&self) -> Vec<usize> {
        self.conway.iter().map(|c| usize::from(*c)).chain([1]).collect()
    }

    /// The coefficients of an element in the generator, lowest first.
    pub fn digits(&self, code: u8) -> Vec<usize> {
        (0..self.conway.len() as u32).map(|k| usize::from(code) / self.p.pow(k) % self.p).collect()
    }

    fn code(&self, digits: impl DoubleEndedIterator<Item = usize>) -> u8 {
        digits.rev().fold(0, |code, digit| code * self.p + digit % self.p) as u8
    }

    pub(super) fn add(&self, a: u8, b: u8) -> u8 {
        // a + b = a·(1 + b/a)
        if a == 0 { b } else { self.multiply(a, self.successors[usize::from(self.multiply(b, self.invert(a)))]) }
    }

    pub(super) fn negate(&self, a: u8) -> u8 {
        self.multiply(a, (self.p - 1) as u8)
    }

    pub(super) fn multiply(&self, a: u8, b: u8) -> u8 {
        if a == 0 || b == 0 {
            return 0;
        }
        self.powers[(self.logarithm(a) + self.logarithm(b)) % self.powers.len()]
    }

    pub(super) fn invert(&self, a: u8) -> u8 {
        self.powers[(self.powers.len() - self.logarithm(a)) % self.powers.len()]
    }

    fn logarithm(&self, a: u8) -> usize {
        self.logarithms[usize::from(a)].into()
    }
}
