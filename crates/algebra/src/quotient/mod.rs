//! The algebra k[x]/I of a zero-dimensional ideal, in the basis of standard monomials.

mod ordered;
mod tables;

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

pub use ordered::OrderedBasis;
use tables::Border;
pub(crate) use tables::Tables;

use crate::division::remainder;
use crate::field::{Arithmetic, Floats, WordPrime};
use crate::groebner::is_reduced;
use crate::linear::{Column, IntegralOperator, Operator};
use crate::modular::{Fractions, fingerprint};
use crate::staircase::Staircase;
use crate::{Budget, Checked, Computed, Field, IS_FULL, Monomial, Polynomial, Proof, Ring, Scalar, Term, Univariate};

/// Up to this dimension, work over a prime field is quick in any representation.
const LARGEST_BY_SCALARS: usize = 24;

pub struct Quotient {
    ring: Rc<Ring>,
    basis: Checked<Vec<Polynomial>>,
    monomials: Vec<Monomial>,
    positions: BTreeMap<Monomial, usize>,
    border: Rc<Border>,
    /// The normal form of each element's leading monomial.
    tails: Rc<Vec<Vec<Scalar>>>,
    exact: Tables<Field>,
    integral_tails: OnceCell<Rc<Vec<Fractions>>>,
    words: OnceCell<Tables<WordPrime>>,
}

impl Quotient {
    /// The basis must be reduced, with a pure power of each variable among its leading monomials.
    pub fn new(ring: &Rc<Ring>, checked: &Checked<Vec<Polynomial>>) -> Computed<Self> {
        let basis = &checked.value;
        debug_assert!(is_reduced(basis) && Staircase::of(ring, basis).unbounded_variable().is_none());
        let monomials = Staircase::of(ring, basis).standard_monomials(&ring.order)?;
        let mut positions = BTreeMap::new();
        positions.extend(monomials.iter().cloned().zip(0..));
        let tails: Rc<Vec<_>> = Rc::new(basis.iter().map(|g| coordinates(&positions, &-&g.tail())).collect());
        let border = Rc::new(Border::new(ring.variables, &monomials, &positions, basis));
        let exact = Tables::new(ring.field.clone(), &border, {
            let tails = tails.clone();
            Box::new(move |element| tails[element].clone())
        });
        let (ring, basis) = (ring.clone(), checked.clone());
        Ok(Self {
            ring,
            basis,
            monomials,
            positions,
            border,
            tails,
            exact,
            integral_tails: OnceCell::new(),
            words: OnceCell::new(),
        })
    }

    pub fn ring(&self) -> &Rc<Ring> {
        &self.ring
    }

    pub fn basis(&self) -> &[Polynomial] {
        &self.basis.value
    }

    /// The status of the basis, and so of everything computed in this algebra.
    pub fn proof(&self) -> Proof {
        self.basis.proof
    }

    /// The standard monomials, ascending.
    pub fn monomials(&self) -> &[Monomial] {
        &self.monomials
    }

    pub fn dimension(&self) -> usize {
        self.monomials.len()
    }

    pub fn position(&self, monomial: &Monomial) -> Option<usize> {
        self.positions.get(monomial).copied()
    }

    /// The polynomial with these coordinates.
    pub fn element(&self, coordinates: &[Scalar]) -> Polynomial {
        let terms = coordinates.iter().zip(&self.monomials).rev().filter(|(c, _)| !c.is_zero());
        let terms = terms.map(|(c, m)| Term { coefficient: c.clone(), monomial: m.clone() });
        Polynomial::from_sorted(&self.ring, terms.collect())
    }

    /// The matrix of multiplication by one variable.
    pub fn variable(&self, variable: usize, budget: &Budget) -> Computed<Operator<Field>> {
        self.exact.variable(variable, budget)
    }

    /// The matrix m_f, whose column j holds the coordinates of f·bⱼ.
    pub fn multiplication(&self, f: &Polynomial, budget: &Budget) -> Computed<Operator<Field>> {
        if let Some(coefficients) = linear_coefficients(f) {
            return self.exact.linear_form(&coefficients, budget);
        }
        let variables = (0..self.ring.variables).map(|v| self.variable(v, budget)).collect::<Computed<Vec<_>>>()?;
        let mut columns: Vec<Rc<[Scalar]>> = Vec::new();
        for monomial in &self.monomials {
            // f·xb = x·(f·b), and a divisor of a standard monomial comes earlier.
            let factor =
                |v| Some((v, self.position(&monomial.divided_by(&Monomial::variable(v, self.ring.variables))?)?));
            columns.push(match (0..self.ring.variables).rev().find_map(factor) {
                Some((variable, earlier)) => variables[variable].apply(&columns[earlier], budget)?.into(),
                None => coordinates(&self.positions, &remainder(f, self.basis(), budget)?).into(),
            });
        }
        Ok(Operator::new(self.ring.field.clone(), columns.into_iter().map(Column::Dense).collect()))
    }

    /// The normal form of each product of two standard monomials.
    pub fn table(&self, budget: &Budget) -> Computed<Vec<Vec<Polynomial>>> {
        let mut forms = BTreeMap::new();
        let mut row =
            |a: &Monomial| self.monomials.iter().map(|b| self.monomial_form(a * b, &mut forms, budget)).collect();
        self.monomials.iter().map(&mut row).collect()
    }

    /// Over ℚ, whether each polynomial, which may be in another order, lies in the ideal. The high powers in a lex
    /// basis are those of the last variable, which come from its matrix without fractions.
    pub(crate) fn contains_all(&self, polynomials: &[Polynomial], budget: &Budget) -> Computed<bool> {
        let last = self.ring.variables - 1;
        let operator = IntegralOperator::new(&self.variable(last, budget)?);
        let (mut forms, mut multiples) = (BTreeMap::new(), BTreeMap::<Monomial, Vec<Fractions>>::new());
        for f in polynomials {
            let mut sum = Fractions::zero(self.dimension());
            for (term, coefficient) in f.terms().iter().zip(Fractions::of(f).numerators).rev() {
                let (power, rest) = term.monomial.split(&[last]);
                let known = multiples.entry(rest.clone()).or_default();
                if known.is_empty() {
                    known.push(Fractions::new(&coordinates(
                        &self.positions,
                        &self.monomial_form(rest, &mut forms, budget)?,
                    )));
                }
                while known.len() <= power.degree() as usize {
                    known.push(operator.apply(&known[known.len() - 1], budget)?);
                }
                sum.add_multiple(&coefficient, &known[power.degree() as usize], budget)?;
            }
            if !sum.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A monomial's normal form, from that of a divisor already in `forms` where there is one.
    fn monomial_form(
        &self,
        monomial: Monomial,
        forms: &mut BTreeMap<Monomial, Polynomial>,
        budget: &Budget,
    ) -> Computed<Polynomial> {
        if let Some(form) = forms.get(&monomial) {
            return Ok(form.clone());
        }
        let known = |v| {
            Some(
                forms.get(&monomial.divided_by(&Monomial::variable(v, self.ring.variables))?)? * &self.ring.variable(v),
            )
        };
        let start =
            (0..self.ring.variables).rev().find_map(known).unwrap_or_else(|| self.ring.monomial(monomial.clone()));
        let form = remainder(&start, self.basis(), budget)?;
        forms.insert(monomial, form.clone());
        Ok(form)
    }

    /// The algebra over ℚ modulo a prime, unless the prime divides a denominator of the basis.
    pub(crate) fn modulo(&self, prime: WordPrime) -> Option<Tables<WordPrime>> {
        let tails =
            self.integral_tails.get_or_init(|| Rc::new(self.tails.iter().map(|t| Fractions::new(t)).collect())).clone();
        let reducible = tails.iter().all(|tail| prime.residue(tail.denominator.as_ibig()) != 0);
        let tail = move |element: usize| tails[element].modulo(prime).expect("the denominators were checked");
        reducible.then(|| Tables::new(prime, &self.border, Box::new(tail)))
    }

    /// The algebra over ℚ(√d) modulo a prime, with `root` for √d, unless the prime divides a denominator of the basis.
    pub(crate) fn modulo_with_root(&self, prime: WordPrime, root: u32) -> Option<Tables<WordPrime>> {
        let residue = |c: &Scalar| {
            let (a, b) = c.parts()?;
            Some(prime.add(&prime.rational(&a)?, &prime.multiply(&prime.rational(&b)?, &root)))
        };
        let tails: Vec<Vec<u32>> =
            self.tails.iter().map(|tail| tail.iter().map(residue).collect()).collect::<Option<_>>()?;
        Some(Tables::new(prime, &self.border, Box::new(move |element| tails[element].clone())))
    }

    /// The algebra over a prime field in machine words, if the prime fits and the size repays it.
    pub(crate) fn in_words(&self) -> Option<&Tables<WordPrime>> {
        let prime = self.ring.field.word_prime().filter(|_| IS_FULL && self.dimension() > LARGEST_BY_SCALARS)?;
        let tails = self.tails.clone();
        let tail = move |element: usize| tails[element].iter().map(WordPrime::of_scalar).collect();
        Some(self.words.get_or_init(|| Tables::new(prime, &self.border, Box::new(tail))))
    }

    /// The minimal polynomial of a linear form.
    pub(crate) fn minimal_polynomial(&self, form: &Polynomial, budget: &Budget) -> Computed<Univariate> {
        let Some(tables) = self.in_words() else {
            return self.multiplication(form, budget)?.minimal_polynomial(budget);
        };
        Ok(tables.multiplication(form, budget)?.minimal_polynomial(budget)?.in_field(&self.ring.field))
    }

    /// The algebra over ℚ in floating point.
    pub(crate) fn approximately(&self) -> Tables<Floats> {
        let tails = self.tails.clone();
        let float = |c: &Scalar| c.as_rational().map_or(f64::NAN, |q| q.to_f64_fast());
        Tables::new(Floats, &self.border, Box::new(move |element| tails[element].iter().map(float).collect()))
    }

    pub(crate) fn fingerprint(&self) -> u64 {
        fingerprint(self.tails.iter().flatten())
    }
}

/// The coordinates of a polynomial in normal form.
fn coordinates(positions: &BTreeMap<Monomial, usize>, form: &Polynomial) -> Vec<Scalar> {
    let mut vector = vec![form.ring().field.zero(); positions.len()];
    for term in form.terms() {
        vector[positions[&term.monomial]] = term.coefficient.clone();
    }
    vector
}

/// Each variable's coefficient in a linear form.
pub(crate) fn linear_coefficients(f: &Polynomial) -> Option<Vec<Scalar>> {
    let mut coefficients = vec![f.ring().field.zero(); f.ring().variables];
    for term in f.terms() {
        let variable = term.monomial.exponents().iter().position(|e| *e > 0).filter(|_| term.monomial.degree() == 1)?;
        coefficients[variable] = term.coefficient.clone();
    }
    Some(coefficients)
}
