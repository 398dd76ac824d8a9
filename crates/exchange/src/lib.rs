//! The engine and the fast module are separate wasm modules with different integer types.
//! They share only these messages.

use serde::{Deserialize, Serialize};

/// Polynomials in one ring: the generators on the way in, their reduced basis on the way out.
#[derive(Serialize, Deserialize)]
pub struct System {
    pub variables: usize,
    /// A prime, or 0 for the rationals.
    pub characteristic: u64,
    /// Rows of weights, compared in turn before `tie_break`.
    pub weights: Vec<Vec<u32>>,
    pub tie_break: TieBreak,
    /// Terms in descending order.
    pub polynomials: Vec<Vec<Term>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TieBreak {
    Lex,
    Grlex,
    Grevlex,
}

/// The coefficient is in lowest terms, as little-endian magnitudes.
#[derive(Serialize, Deserialize)]
pub struct Term {
    pub exponents: Vec<u32>,
    pub negative: bool,
    #[serde(with = "serde_bytes")]
    pub numerator: Vec<u8>,
    #[serde(with = "serde_bytes")]
    pub denominator: Vec<u8>,
}

impl System {
    pub fn encode(&self) -> Vec<u8> {
        postcard::to_allocvec(self).expect("plain data always serialises")
    }

    pub fn decode(bytes: &[u8]) -> Option<Self> {
        postcard::from_bytes(bytes).ok()
    }
}

/// A hash that is the same on every machine. Choosing primes by it keeps runs repeatable, while no
/// input can be built around the primes that it will meet.
pub fn fingerprint(bytes: impl IntoIterator<Item = u8>) -> u64 {
    // FNV-1a
    bytes.into_iter().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}
