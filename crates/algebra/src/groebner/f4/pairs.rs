//! The pairs that still need reducing, by the criteria of Gebauer and Möller (1988).

use super::monomials::{Id, Monomials};
use crate::{Budget, Computed, Monomial, Sort};

/// A polynomial of the run, by its position among them all.
#[derive(Clone, Copy, PartialEq)]
pub struct Element {
    pub source: usize,
    pub leading: Id,
}

pub struct Pair {
    pub lcm: Id,
    pub elements: [Element; 2],
}

#[derive(Default)]
pub struct Pairs {
    pub waiting: Vec<Pair>,
    /// The elements whose leading monomial no later one divides.
    pub minimal: Vec<Element>,
}

impl Pairs {
    pub fn add(&mut self, new: Element, monomials: &mut Monomials, budget: &Budget) -> Computed<()> {
        budget.spend(1 + self.minimal.len() / 4 + self.waiting.len() / 64)?;
        let leading = monomials.get(new.leading).clone();
        self.waiting.retain(|pair| {
            let has_same_lcm = |old: &Element| is_lcm(monomials.get(pair.lcm), monomials.get(old.leading), &leading);
            !monomials.divides(new.leading, pair.lcm) || pair.elements.iter().any(has_same_lcm)
        });
        // A pair is needless if another's lcm divides its own. Of those with one lcm, a coprime one comes first,
        // and so excuses the rest.
        let mut partners = self.minimal.clone();
        partners.order_by_key(|old| {
            let old = monomials.get(old.leading);
            let lcm_degree: u32 = old.exponents().iter().zip(leading.exponents()).map(|(a, b)| *a.max(b)).sum();
            (lcm_degree, lcm_degree != old.degree() + leading.degree())
        });
        let mut least: Vec<Monomial> = Vec::new();
        for old in partners {
            let other = monomials.get(old.leading);
            if least.iter().any(|factor| factor.divides(other)) {
                continue;
            }
            // The part of the lcm above `leading`: another lcm is a multiple when its partner is one of this.
            let above = other.exponents().iter().zip(leading.exponents()).map(|(a, b)| if a > b { *a } else { 0 });
            least.push(above.collect());
            if !other.is_coprime(&leading) {
                let lcm = other.lcm(&leading);
                self.waiting.push(Pair { lcm: monomials.id(&lcm), elements: [old, new] });
            }
        }
        self.minimal.retain(|old| !monomials.divides(new.leading, old.leading));
        self.minimal.push(new);
        Ok(())
    }

    pub fn least_degree(&self, monomials: &Monomials) -> Option<u32> {
        self.waiting.iter().map(|pair| monomials.get(pair.lcm).degree()).min()
    }

    pub fn take(&mut self, degree: u32, monomials: &Monomials) -> Vec<Pair> {
        self.waiting.extract_if(.., |pair| monomials.get(pair.lcm).degree() == degree).collect()
    }
}

fn is_lcm(lcm: &Monomial, a: &Monomial, b: &Monomial) -> bool {
    lcm.exponents().iter().zip(a.exponents().iter().zip(b.exponents())).all(|(lcm, (a, b))| lcm == a.max(b))
}
