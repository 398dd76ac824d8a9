//! Faugère's F4 over a finite field: all the pairs of the least degree are reduced at once, as the rows of a matrix.

use std::rc::Rc;

use super::echelon::{Coefficients, Echelon, filled};
use super::hilbert::Deficit;
use super::matrix::{Matrix, Supports};
use super::monomials::{Id, Monomials};
use super::pairs::{Element, Pairs};
use super::rows::Divides;
use crate::budget::MAX_DEGREE;
use crate::staircase::Staircase;
use crate::{Budget, Computed, Halt, Limit, Monomial, Polynomial, Ring, Sort};

/// What to find the reduced basis of.
#[derive(Clone, Copy)]
pub struct Question<'a> {
    /// Nonzero.
    pub generators: &'a [Polynomial],
    /// For homogeneous generators, the leading monomials of their basis in another order.
    pub known: Option<&'a Staircase>,
    /// For homogenised generators, the ring in which the basis is wanted: the last variable is set to 1.
    pub affine: Option<&'a Rc<Ring>>,
}

impl Question<'_> {
    pub fn ring(&self) -> &Rc<Ring> {
        self.affine.unwrap_or(self.generators[0].ring())
    }
}

/// The reduced basis, with its leading monomials ascending.
pub struct Answer<N> {
    pub supports: Vec<Vec<Monomial>>,
    pub coefficients: Coefficients<N>,
}

/// Told each matrix, and what came of it.
pub type Observer<'a, N> = &'a mut dyn FnMut(&Matrix, &Echelon<N>) -> Computed<()>;

/// The polynomials are numbered: the generators first, and then each one found.
struct Run<'a, A: Divides> {
    numbers: &'a A,
    supports: Supports,
    coefficients: Coefficients<A::Number>,
    observer: Observer<'a, A::Number>,
    budget: &'a Budget,
}

/// `coefficients` stand for the generators' own.
pub fn f4<'a, A: Divides>(
    numbers: &'a A,
    question: Question,
    coefficients: Coefficients<A::Number>,
    budget: &'a Budget,
    observer: Observer<'a, A::Number>,
) -> Computed<Answer<A::Number>> {
    let supports = Supports::new(question.generators[0].ring(), question.generators.iter());
    let mut run = Run { numbers, supports, coefficients, observer, budget };
    let mut basis = run.minimal_basis(question)?;
    if let Some(ring) = question.affine {
        basis = run.dehomogenize(&basis, ring);
    }
    let (matrix, monomials) = run.supports.reducing(&basis, budget)?;
    let reduced = run.eliminate(&matrix, &monomials, usize::MAX)?;
    let support =
        |g: &Element| run.supports.of[g.source].iter().map(|m| run.supports.monomials.get(*m).clone()).collect();
    Ok(Answer {
        supports: reduced.iter().rev().map(support).collect(),
        coefficients: reduced.iter().rev().map(|g| run.coefficients[g.source].clone()).collect(),
    })
}

impl<A: Divides> Run<'_, A> {
    fn minimal_basis(&mut self, question: Question) -> Computed<Vec<Element>> {
        let mut deficit = question.known.map(|known| Deficit::new(known, self.budget)).transpose()?;
        // A generator waits, as a pair does, until its degree comes up.
        let mut generators: Vec<(u32, usize)> =
            question.generators.iter().map(Polynomial::total_degree).zip(0..).collect();
        let mut pairs = Pairs::default();
        while let Some(degree) =
            generators.iter().map(|g| g.0).chain(pairs.least_degree(&self.supports.monomials)).min()
        {
            if degree > MAX_DEGREE {
                return Err(Halt::Limit(Limit::Degree));
            }
            let taken = pairs.take(degree, &self.supports.monomials);
            let whole: Vec<usize> = generators.extract_if(.., |g| g.0 == degree).map(|g| g.1).collect();
            let rank = deficit.as_ref().map_or(usize::MAX, |deficit| deficit.in_degree(degree));
            if rank == 0 {
                continue;
            }
            let (matrix, monomials) = self.supports.dividing(&taken, &whole, &pairs.minimal, self.budget)?;
            // They descend, so none has a leading monomial that an earlier one's divides.
            for element in self.eliminate(&matrix, &monomials, rank)? {
                let leading = self.supports.monomials.get(element.leading);
                if leading.is_one() {
                    return Ok(vec![element]);
                }
                if let Some(deficit) = &mut deficit {
                    deficit.add(leading, self.budget)?;
                }
                pairs.add(element, &mut self.supports.monomials, self.budget)?;
            }
        }
        Ok(pairs.minimal)
    }

    fn eliminate(&mut self, matrix: &Matrix, monomials: &[Id], rank: usize) -> Computed<Vec<Element>> {
        let rows = filled(&matrix.rows, &self.coefficients);
        let echelon = Echelon::new(self.numbers, matrix, &rows, &self.coefficients, rank, self.budget)?;
        (self.observer)(matrix, &echelon)?;
        let first = self.coefficients.len();
        for row in echelon.found {
            self.supports.of.push(row.columns.iter().map(|column| monomials[*column as usize]).collect());
            self.coefficients.push(row.coefficients);
        }
        Ok((first..self.coefficients.len()).map(|source| self.supports.element(source)).collect())
    }

    /// A minimal basis in `ring`. The terms of a homogeneous polynomial keep their order there.
    fn dehomogenize(&mut self, basis: &[Element], ring: &Ring) -> Vec<Element> {
        let homogeneous = std::mem::replace(&mut self.supports.monomials, Monomials::new(ring));
        let shortened = |m: Id| Monomial::new(&homogeneous.get(m).exponents()[..ring.variables]);
        let mut basis: Vec<(Monomial, usize)> = basis.iter().map(|g| (shortened(g.leading), g.source)).collect();
        basis.order_by_key(|(leading, _)| leading.degree());
        let mut minimal: Vec<Element> = Vec::new();
        for (leading, source) in basis {
            if !minimal.iter().any(|g| self.supports.monomials.get(g.leading).divides(&leading)) {
                for monomial in &mut self.supports.of[source] {
                    *monomial = self.supports.monomials.id(&shortened(*monomial));
                }
                minimal.push(self.supports.element(source));
            }
        }
        minimal
    }
}
