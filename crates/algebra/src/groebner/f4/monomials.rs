//! Each monomial of a run is stored once and named by a number, so that a product is found without allocating.

use crate::modular::scrambled;
use crate::{Monomial, Order, Ring};

pub type Id = u32;

const EMPTY: Id = Id::MAX;
const FIRST_SLOTS: usize = 1 << 10;

/// 2⁶⁴ over the golden ratio, as in Fibonacci hashing.
const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;

/// With fewer bits for each exponent, keys would seldom be exact and would often collide.
const LEAST_PACKED_BITS: u32 = 4;

pub struct Monomials {
    pub order: Order,
    /// A key is linear in the exponents with these weights, so that of a product is a sum.
    weights: Vec<u128>,
    /// While every exponent is below this, a product's key holds its exponents side by side, and so is its own.
    exact_below: u32,
    highest_exponent: u32,
    all: Vec<Monomial>,
    keys: Vec<u128>,
    /// Each bit says that some exponent is above some bound, so a divisor has no bit that its multiple lacks.
    masks: Vec<u64>,
    /// Open addressing, at most half full.
    slots: Vec<Id>,
}

impl Monomials {
    pub fn new(ring: &Ring) -> Self {
        let bits = (u128::BITS / ring.variables.max(1) as u32).min(u32::BITS);
        let weight = |variable: usize| match bits {
            LEAST_PACKED_BITS.. => 1 << (bits as usize * variable),
            _ => u128::from(scrambled(0, variable as u64)),
        };
        Self {
            order: ring.order.clone(),
            weights: (0..ring.variables).map(weight).collect(),
            exact_below: if bits >= LEAST_PACKED_BITS { 1 << (bits - 1) } else { 0 },
            highest_exponent: 0,
            all: Vec::new(),
            keys: Vec::new(),
            masks: Vec::new(),
            slots: vec![EMPTY; FIRST_SLOTS],
        }
    }

    pub fn get(&self, id: Id) -> &Monomial {
        &self.all[id as usize]
    }

    pub fn id(&mut self, monomial: &Monomial) -> Id {
        let weighted = monomial.exponents().iter().zip(&self.weights);
        let key =
            weighted.fold(0u128, |sum, (exponent, weight)| sum.wrapping_add(weight.wrapping_mul((*exponent).into())));
        self.find(key, |known| self.get(known) == monomial).unwrap_or_else(|| self.insert(monomial.clone(), key))
    }

    #[inline]
    pub fn product(&mut self, a: Id, b: Id) -> Id {
        let key = self.keys[a as usize].wrapping_add(self.keys[b as usize]);
        let is_product = |known| {
            let factors = self.get(a).exponents().iter().zip(self.get(b).exponents());
            self.get(known).exponents().iter().zip(factors).all(|(c, (a, b))| *c == a + b)
        };
        let found = self.find(key, |known| self.highest_exponent < self.exact_below || is_product(known));
        found.unwrap_or_else(|| self.insert(self.get(a) * self.get(b), key))
    }

    pub fn quotient(&mut self, multiple: Id, divisor: Id) -> Id {
        let key = self.keys[multiple as usize].wrapping_sub(self.keys[divisor as usize]);
        let found = self.find(key, |_| self.highest_exponent < self.exact_below);
        found.unwrap_or_else(|| self.id(&self.get(multiple).divided_by(self.get(divisor)).expect("a divisor")))
    }

    pub fn mask(&self, id: Id) -> u64 {
        self.masks[id as usize]
    }

    #[inline]
    pub fn divides(&self, a: Id, b: Id) -> bool {
        self.mask(a) & !self.mask(b) == 0 && self.get(a).divides(self.get(b))
    }

    fn first_slot(&self, key: u128) -> usize {
        let mixed = (key as u64 ^ ((key >> 64) as u64).wrapping_mul(MIXER)).wrapping_mul(MIXER);
        ((mixed ^ (mixed >> 32)).wrapping_mul(MIXER) >> 32) as usize & (self.slots.len() - 1)
    }

    #[inline]
    fn find(&self, key: u128, is_wanted: impl Fn(Id) -> bool) -> Option<Id> {
        let mut slot = self.first_slot(key);
        while self.slots[slot] != EMPTY {
            let id = self.slots[slot];
            if self.keys[id as usize] == key && is_wanted(id) {
                return Some(id);
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        None
    }

    #[inline(never)]
    fn insert(&mut self, monomial: Monomial, key: u128) -> Id {
        let id = self.all.len() as Id;
        self.highest_exponent = monomial.exponents().iter().copied().fold(self.highest_exponent, u32::max);
        self.masks.push(mask(monomial.exponents()));
        self.keys.push(key);
        self.all.push(monomial);
        if 2 * self.all.len() > self.slots.len() {
            self.slots = vec![EMPTY; 4 * self.slots.len()];
            (0..id).for_each(|earlier| self.place(earlier));
        }
        self.place(id);
        id
    }

    fn place(&mut self, id: Id) {
        let mut slot = self.first_slot(self.keys[id as usize]);
        while self.slots[slot] != EMPTY {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        self.slots[slot] = id;
    }
}

fn mask(exponents: &[u32]) -> u64 {
    let bits = (u64::BITS / exponents.len().max(2) as u32).max(1);
    exponents.iter().fold(0, |mask: u64, exponent| mask.rotate_left(bits) | ((1 << bits.min(*exponent)) - 1))
}
