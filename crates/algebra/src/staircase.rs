//! What the leading monomials of a Gröbner basis tell: dimension, standard monomials, Hilbert function.

use std::collections::BTreeMap;

use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::field::Arithmetic;
use crate::{Budget, Computed, Field, Halt, Limit, Monomial, Order, Polynomial, Ring, Scalar, Sort, Univariate};

pub const MAX_STANDARD_MONOMIALS: usize = 4096;

/// A monomial ideal, by its minimal generators.
#[derive(Clone, Debug)]
pub struct Staircase {
    variables: usize,
    corners: Vec<Monomial>,
}

impl Staircase {
    pub fn of(ring: &Ring, polynomials: &[Polynomial]) -> Self {
        Self::new(ring.variables, polynomials.iter().map(|g| g.leading_monomial().clone()).collect())
    }

    pub(crate) fn new(variables: usize, mut monomials: Vec<Monomial>) -> Self {
        monomials.order_by_key(Monomial::degree);
        let mut staircase = Self { variables, corners: Vec::new() };
        for monomial in monomials {
            if !staircase.contains(&monomial) {
                staircase.corners.push(monomial);
            }
        }
        staircase
    }

    /// ⟨generators⟩ : monomial
    pub(crate) fn colon(generators: &[Monomial], monomial: &Monomial) -> Self {
        let quotient =
            |m: &Monomial| m.exponents().iter().zip(monomial.exponents()).map(|(a, b)| a.saturating_sub(*b)).collect();
        Self::new(monomial.exponents().len(), generators.iter().map(quotient).collect())
    }

    pub fn corners(&self) -> &[Monomial] {
        &self.corners
    }

    pub fn contains(&self, monomial: &Monomial) -> bool {
        self.corners.iter().any(|corner| corner.divides(monomial))
    }

    pub fn pure_power(&self, variable: usize) -> Option<&Monomial> {
        self.corners.iter().find(|corner| corner.exponents()[variable] == corner.degree())
    }

    /// The finiteness theorem: there are finitely many solutions exactly when this is `None`.
    pub fn unbounded_variable(&self) -> Option<usize> {
        (0..self.variables).find(|variable| self.pure_power(*variable).is_none())
    }

    /// Ascending. The staircase must be finite.
    pub fn standard_monomials(&self, order: &Order) -> Computed<Vec<Monomial>> {
        let mut found: Vec<Monomial> =
            [Monomial::one(self.variables)].into_iter().filter(|m| !self.contains(m)).collect();
        for variable in 0..self.variables {
            let mut next = 0;
            while let Some(monomial) = found.get(next) {
                let multiple = monomial * &Monomial::variable(variable, self.variables);
                if !self.contains(&multiple) {
                    found.push(multiple);
                }
                if found.len() > MAX_STANDARD_MONOMIALS {
                    return Err(Halt::Limit(Limit::StandardMonomials));
                }
                next += 1;
            }
        }
        found.order_by(|a, b| order.compare(a, b));
        Ok(found)
    }

    /// The standard monomials as disjoint families (Stanley): a monomial, times any monomial in some variables.
    pub fn families(&self, budget: &Budget) -> Computed<Vec<(Monomial, Vec<usize>)>> {
        let mut families = Vec::new();
        // With each start and its variables, the ideal of what it must not be multiplied by.
        let mut pending = vec![(Monomial::one(self.variables), (0..self.variables).collect::<Vec<_>>(), self.clone())];
        while let Some((start, free, avoided)) = pending.pop() {
            budget.spend(1 + avoided.corners.len().pow(2))?;
            let Some(corner) = avoided.corners.first() else {
                families.push((start, free));
                continue;
            };
            let Some(variable) = support(corner).next() else { continue };
            let x = Monomial::variable(variable, self.variables);
            let divided = avoided.corners.iter().map(|m| m.divided_by(&x).unwrap_or_else(|| m.clone())).collect();
            pending.push((&start * &x, free.clone(), Self::new(self.variables, divided)));
            let without = avoided.corners.into_iter().filter(|m| !x.divides(m)).collect();
            pending.push((
                start,
                free.into_iter().filter(|v| *v != variable).collect(),
                Self::new(self.variables, without),
            ));
        }
        Ok(families)
    }

    /// `None` for the whole ring, which has no solutions.
    pub fn dimension(&self, budget: &Budget) -> Computed<Option<usize>> {
        Ok(self.independent_variables(budget)?.map(|variables| variables.len()))
    }

    /// A largest set of variables in which no corner can be written, preferring the smallest variables.
    pub fn independent_variables(&self, budget: &Budget) -> Computed<Option<Vec<usize>>> {
        let mut best = None;
        self.cover(&mut Vec::new(), &mut best, budget)?;
        Ok(best.map(|cover: Vec<usize>| (0..self.variables).filter(|v| !cover.contains(v)).collect()))
    }

    /// Branch and bound for the fewest variables that meet every corner.
    fn cover(&self, chosen: &mut Vec<usize>, best: &mut Option<Vec<usize>>, budget: &Budget) -> Computed<()> {
        budget.spend(1 + self.corners.len())?;
        if best.as_ref().is_some_and(|best| best.len() <= chosen.len()) {
            return Ok(());
        }
        let missed = self.corners.iter().filter(|corner| chosen.iter().all(|v| corner.exponents()[*v] == 0));
        let Some(narrowest) = missed.min_by_key(|corner| support(corner).count()) else {
            *best = Some(chosen.clone());
            return Ok(());
        };
        for variable in support(narrowest) {
            chosen.push(variable);
            self.cover(chosen, best, budget)?;
            chosen.pop();
        }
        Ok(())
    }

    pub fn hilbert_function(&self, budget: &Budget) -> Computed<HilbertFunction> {
        let mut numerator: BTreeMap<u32, IBig> = BTreeMap::new();
        let mut pending = vec![(self.clone(), 0, 1)];
        while let Some((mut staircase, shift, sign)) = pending.pop() {
            *numerator.entry(shift).or_default() += sign;
            // N(J + ⟨m⟩) = N(J) − t^deg m · N(J : m)
            while let Some(corner) = staircase.corners.pop() {
                budget.spend(1 + staircase.corners.len().pow(2) / 8)?;
                pending.push((Self::colon(&staircase.corners, &corner), shift + corner.degree(), -sign));
            }
        }
        numerator.retain(|_, coefficient| !coefficient.is_zero());
        Ok(HilbertFunction { variables: self.variables, numerator })
    }
}

fn support(monomial: &Monomial) -> impl Iterator<Item = usize> {
    monomial.exponents().iter().enumerate().filter(|(_, exponent)| **exponent > 0).map(|(variable, _)| variable)
}

/// The number of standard monomials of degree at most s: Σ cₖ·C(s − k + n, n) over the terms cₖtᵏ,
/// with k ≤ s, of the numerator of the Hilbert series.
pub struct HilbertFunction {
    variables: usize,
    pub(crate) numerator: BTreeMap<u32, IBig>,
}

impl HilbertFunction {
    pub fn at(&self, s: u32) -> Scalar {
        self.sum_up_to(s).evaluate(&Field::RATIONALS.integer(s.into()))
    }

    pub fn polynomial(&self) -> Univariate {
        self.sum_up_to(u32::MAX)
    }

    /// Each cₖ with its k.
    pub fn terms(&self) -> Vec<(u32, Scalar)> {
        self.numerator.iter().map(|(k, c)| (*k, Field::RATIONALS.big_integer(c))).collect()
    }

    /// The least s from which the function is its polynomial.
    pub fn agrees_from(&self) -> u32 {
        self.numerator.keys().last().map_or(0, |degree| degree.saturating_sub(self.variables as u32))
    }

    fn sum_up_to(&self, s: u32) -> Univariate {
        let field = Field::RATIONALS;
        self.numerator.range(..=s).fold(Univariate::zero(&field), |sum, (shift, coefficient)| {
            let factor = |j: i64| {
                let linear = Univariate::linear(&field, &field.integer(i64::from(*shift) - j));
                linear.scaled(&Scalar::Rational(RBig::ONE / RBig::from(j)))
            };
            let start = Univariate::constant(&field, field.big_integer(coefficient));
            sum.plus(&(1..=self.variables as i64).fold(start, |product, j| product.times(&factor(j))))
        })
    }
}
