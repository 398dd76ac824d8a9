//! Operations on ideals (Cox, Little and O'Shea, chapter 4), each by one basis.

use std::cell::Cell;
use std::rc::Rc;

use crate::division::remainder;
use crate::groebner::{reduce, reduced_basis};
use crate::ideal::Elimination;
use crate::staircase::Staircase;
use crate::{Budget, Computed, Order, Polynomial, Proof, Ring, Univariate};

/// By its reduced basis in grevlex, so that equal ideals are equal.
#[derive(Clone, Debug, PartialEq)]
pub struct Ideal(Rc<[Polynomial]>);

impl Ideal {
    /// The caller knows that this is a reduced basis in grevlex.
    pub fn of_basis(basis: &[Polynomial]) -> Self {
        Self(basis.into())
    }

    pub fn basis(&self) -> &[Polynomial] {
        &self.0
    }

    pub fn is_unit(&self) -> bool {
        self.0.first().is_some_and(Polynomial::is_constant)
    }

    pub fn is_monomial(&self) -> bool {
        self.0.iter().all(|g| g.terms().len() == 1)
    }
}

/// The ideals of one ring. It remembers whether every basis so far was proved.
pub struct Ideals<'a> {
    pub ring: Rc<Ring>,
    pub budget: &'a Budget,
    proof: Cell<Proof>,
}

impl<'a> Ideals<'a> {
    pub fn new(ring: &Ring, budget: &'a Budget) -> Self {
        Self { ring: ring.with_order(Order::GREVLEX), budget, proof: Cell::new(Proof::Exact) }
    }

    pub fn proof(&self) -> Proof {
        self.proof.get()
    }

    /// The reduced basis in any ring that has these variables first.
    pub fn basis_in(&self, ring: &Rc<Ring>, generators: &[Polynomial]) -> Computed<Vec<Polynomial>> {
        let basis = reduced_basis(&generators.iter().map(|g| g.in_ring(ring)).collect::<Vec<_>>(), self.budget)?;
        self.proof.set(self.proof().and(basis.proof));
        Ok(basis.value)
    }

    pub fn ideal(&self, generators: &[Polynomial]) -> Computed<Ideal> {
        if generators.iter().all(|g| g.terms().len() == 1) {
            self.budget.spend(generators.len().pow(2))?;
            let monomials: Vec<Polynomial> = generators.iter().map(|g| g.in_ring(&self.ring)).collect();
            return Ok(Ideal(reduce(&monomials, self.budget, None)?.into()));
        }
        Ok(Ideal(self.basis_in(&self.ring, generators)?.into()))
    }

    pub fn unit(&self) -> Ideal {
        Ideal([self.ring.one()].into())
    }

    pub fn plus(&self, ideal: &Ideal, more: &[Polynomial]) -> Computed<Ideal> {
        let mut generators = ideal.basis().to_vec();
        for f in more {
            generators.extend(Some(self.normal_form(f, ideal)?).filter(|f| !f.is_zero()));
        }
        if generators.len() == ideal.basis().len() { Ok(ideal.clone()) } else { self.ideal(&generators) }
    }

    pub fn normal_form(&self, f: &Polynomial, ideal: &Ideal) -> Computed<Polynomial> {
        remainder(f, ideal.basis(), self.budget)
    }

    pub fn has(&self, ideal: &Ideal, f: &Polynomial) -> Computed<bool> {
        Ok(self.normal_form(f, ideal)?.is_zero())
    }

    /// The simplest element of the basis of `other` that `ideal` lacks.
    pub fn outside(&self, ideal: &Ideal, other: &Ideal) -> Computed<Option<Polynomial>> {
        for f in other.basis().iter().rev() {
            if !self.has(ideal, f)? {
                return Ok(Some(f.clone()));
            }
        }
        Ok(None)
    }

    pub fn contains(&self, ideal: &Ideal, other: &Ideal) -> Computed<bool> {
        Ok(self.outside(ideal, other)?.is_none())
    }

    pub fn staircase(&self, ideal: &Ideal) -> Staircase {
        Staircase::of(&self.ring, ideal.basis())
    }

    /// A largest independent set of variables, for an ideal that is not the whole ring.
    pub fn free(&self, ideal: &Ideal) -> Computed<Vec<usize>> {
        Ok(self.staircase(ideal).independent_variables(self.budget)?.unwrap_or_default())
    }

    /// A basis in which these variables count before all others.
    pub fn eliminating(&self, ideal: &Ideal, dropped: &[usize]) -> Computed<Vec<Polynomial>> {
        self.basis_in(&self.ring.with_order(Order::by_degrees_in(&[dropped], self.ring.variables)), ideal.basis())
    }

    pub fn eliminate(&self, ideal: &Ideal, dropped: &[usize]) -> Computed<Ideal> {
        let is_kept = |g: &&Polynomial| dropped.iter().all(|v| !g.involves(*v));
        if ideal.basis().iter().all(|g| is_kept(&g)) {
            return Ok(ideal.clone());
        }
        Ok(Ideal(self.eliminating(ideal, dropped)?.iter().filter(is_kept).map(|g| g.in_ring(&self.ring)).collect()))
    }

    /// The polynomial in one variable whose roots are the values of f on the solutions; zero if those are infinitely many.
    pub fn values(&self, ideal: &Ideal, f: &Polynomial) -> Computed<Univariate> {
        let (count, field) = (self.ring.variables, &self.ring.field);
        let form = self.normal_form(&f.in_ring(&self.ring), ideal)?;
        if let Some(value) = form.as_constant() {
            return Ok(Univariate::linear(field, &value));
        }
        let all: Vec<usize> = (0..count).collect();
        let ring = Ring::new(field.clone(), Order::by_degrees_in(&[&all], count + 1), count + 1);
        let basis = self.basis_in(&ring, &[ideal.basis(), &[&ring.variable(count) - &form.in_ring(&ring)]].concat())?;
        let least = basis.last().filter(|g| g.variables() == [count]);
        Ok(least.map_or_else(|| Univariate::zero(field), |g| g.as_univariate(count)))
    }

    /// The reduced basis in another order.
    pub fn converted(&self, ideal: &Ideal, ring: &Rc<Ring>) -> Computed<Vec<Polynomial>> {
        if *ring == self.ring { Ok(ideal.basis().to_vec()) } else { self.basis_in(ring, ideal.basis()) }
    }

    fn with_helper(&self, generators: impl FnOnce(&Elimination) -> Vec<Polynomial>) -> Computed<Ideal> {
        let rings = Elimination::new(&self.ring, 1);
        Ok(Ideal(rings.elimination_ideal(&self.basis_in(&rings.ring, &generators(&rings))?).into()))
    }

    pub fn intersect(&self, first: &Ideal, second: &Ideal) -> Computed<Ideal> {
        if self.contains(first, second)? {
            return Ok(second.clone());
        }
        if self.contains(second, first)? {
            return Ok(first.clone());
        }
        if first.is_monomial() && second.is_monomial() {
            let lcm =
                |f: &Polynomial, g: &Polynomial| self.ring.monomial(f.leading_monomial().lcm(g.leading_monomial()));
            return self
                .ideal(&first.0.iter().flat_map(|f| second.0.iter().map(move |g| lcm(f, g))).collect::<Vec<_>>());
        }
        self.with_helper(|rings| rings.intersection(first.basis(), second.basis()))
    }

    pub fn intersect_all<'i>(&self, all: impl IntoIterator<Item = &'i Ideal>) -> Computed<Ideal> {
        all.into_iter().try_fold(self.unit(), |so_far, ideal| self.intersect(&so_far, ideal))
    }

    /// I : f^∞
    pub fn saturate(&self, ideal: &Ideal, f: &Polynomial) -> Computed<Ideal> {
        self.with_helper(|rings| rings.saturation(ideal.basis(), std::slice::from_ref(f)))
    }

    /// I : f
    pub fn colon_by(&self, ideal: &Ideal, f: &Polynomial) -> Computed<Ideal> {
        let f = self.normal_form(f, ideal)?.monic();
        if f.is_zero() {
            return Ok(self.unit());
        }
        // The quotients of a basis of I ∩ ⟨f⟩ are a Gröbner basis already.
        let multiples = self.intersect(ideal, &Ideal([f.clone()].into()))?;
        let quotients = multiples.0.iter().map(|g| g.quotient(&f, self.budget)).collect::<Computed<Vec<_>>>()?;
        Ok(Ideal(reduce(&quotients, self.budget, None)?.into()))
    }

    /// I : J
    pub fn colon(&self, ideal: &Ideal, by: &Ideal) -> Computed<Ideal> {
        let mut colon = self.unit();
        for f in by.basis().iter().rev() {
            let mut adds_nothing = true;
            for g in colon.basis() {
                adds_nothing = adds_nothing && self.has(ideal, &f.times(g, self.budget)?)?;
            }
            if !adds_nothing {
                colon = self.intersect(&colon, &self.colon_by(ideal, f)?)?;
            }
        }
        Ok(colon)
    }
}
