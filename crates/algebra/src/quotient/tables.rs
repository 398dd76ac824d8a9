//! Multiplication matrices of the variables, without any division: a product that leaves the
//! staircase is a leading monomial, or a variable times a smaller such product.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::linear_coefficients;
use crate::field::{Arithmetic, WordPrime};
use crate::linear::{Column, Operator};
use crate::{Budget, Computed, Monomial, Polynomial, Scalar};

/// How the normal form of a variable times a standard monomial is found.
#[derive(Clone, Copy)]
enum BorderMonomial {
    /// It is not on the border after all, but the standard monomial at this position.
    Standard(usize),
    /// The leading monomial of this element of the basis.
    Leading(usize),
    /// A variable times a smaller border monomial.
    Multiple { variable: usize, divisor: usize },
}

/// Each variable times each standard monomial. It does not depend on the coefficients, so one serves every prime.
pub(super) struct Border {
    size: usize,
    /// The position of each product in `monomials`, by variable and standard monomial.
    products: Vec<Vec<usize>>,
    monomials: Vec<BorderMonomial>,
}

impl Border {
    pub fn new(
        variables: usize,
        monomials: &[Monomial],
        positions: &BTreeMap<Monomial, usize>,
        basis: &[Polynomial],
    ) -> Self {
        let variable = |v: usize| Monomial::variable(v, variables);
        let mut indices: BTreeMap<Monomial, usize> = BTreeMap::new();
        let mut index_of = |product: Monomial| {
            let next = indices.len();
            *indices.entry(product).or_insert(next)
        };
        let products = (0..variables).map(|v| monomials.iter().map(|b| index_of(b * &variable(v))).collect()).collect();
        let mut border = vec![BorderMonomial::Standard(0); indices.len()];
        for (product, index) in &indices {
            let multiple = |v: usize| {
                let divisor = product.divided_by(&variable(v)).filter(|divisor| !positions.contains_key(divisor))?;
                Some(BorderMonomial::Multiple { variable: v, divisor: indices[&divisor] })
            };
            border[*index] = if let Some(position) = positions.get(product) {
                BorderMonomial::Standard(*position)
            } else if let Some(multiple) = (0..variables).rev().find_map(multiple) {
                multiple
            } else {
                let element = basis.iter().position(|g| g.leading_monomial() == product);
                BorderMonomial::Leading(
                    element.expect("a minimal monomial outside the staircase is a leading monomial"),
                )
            };
        }
        Self { size: monomials.len(), products, monomials: border }
    }
}

/// The normal form of an element's leading monomial.
type Tails<N> = Box<dyn Fn(usize) -> Vec<N>>;

/// The products' normal forms in one arithmetic, each computed when first needed.
pub(crate) struct Tables<A: Arithmetic> {
    numbers: A,
    border: Rc<Border>,
    tails: Tails<A::Number>,
    forms: Vec<OnceCell<Column<A::Number>>>,
}

impl<A: Arithmetic> Tables<A> {
    pub(super) fn new(numbers: A, border: &Rc<Border>, tails: Tails<A::Number>) -> Self {
        Self { numbers, border: border.clone(), tails, forms: vec![OnceCell::new(); border.monomials.len()] }
    }

    pub fn numbers(&self) -> &A {
        &self.numbers
    }

    pub fn variable(&self, variable: usize, budget: &Budget) -> Computed<Operator<A>> {
        let columns = self.border.products[variable].iter().map(|index| self.form(*index, budget).cloned());
        Ok(Operator::new(self.numbers.clone(), columns.collect::<Computed<_>>()?))
    }

    /// The coordinates of a variable itself.
    pub fn coordinates(&self, variable: usize, budget: &Budget) -> Computed<Vec<A::Number>> {
        let form = self.form(self.border.products[variable][0], budget)?;
        Ok(Column::combination(&self.numbers, self.border.size, &[self.numbers.one()], &|_| form))
    }

    pub fn linear_form(&self, coefficients: &[A::Number], budget: &Budget) -> Computed<Operator<A>> {
        let used: Vec<usize> = (0..coefficients.len()).filter(|v| !self.numbers.is_zero(&coefficients[*v])).collect();
        if let [variable] = used[..]
            && coefficients[variable] == self.numbers.one()
        {
            return self.variable(variable, budget);
        }
        let column = |b: usize| {
            for variable in &used {
                self.form(self.border.products[*variable][b], budget)?;
            }
            let sum = Column::combination(&self.numbers, self.border.size, coefficients, &|v| {
                self.known(self.border.products[v][b])
            });
            Ok(Column::Dense(sum.into()))
        };
        Ok(Operator::new(self.numbers.clone(), (0..self.border.size).map(column).collect::<Computed<_>>()?))
    }

    fn known(&self, index: usize) -> &Column<A::Number> {
        self.forms[index].get().expect("computed before use")
    }

    /// Uses a stack of its own, since a border monomial can depend on a chain of thousands of others.
    fn form(&self, wanted: usize, budget: &Budget) -> Computed<&Column<A::Number>> {
        let mut pending = vec![wanted];
        while let Some(index) = pending.pop() {
            if self.forms[index].get().is_some() {
                continue;
            }
            let form = match self.border.monomials[index] {
                BorderMonomial::Standard(position) => Column::Unit(position),
                BorderMonomial::Leading(element) => Column::Dense((self.tails)(element).into()),
                BorderMonomial::Multiple { variable, divisor: factor } => {
                    let Some(Column::Dense(factor)) = self.forms[factor].get() else {
                        pending.extend([index, factor]);
                        continue;
                    };
                    let products = &self.border.products[variable];
                    let needed = products.iter().zip(factor.iter()).filter(|(_, c)| !self.numbers.is_zero(c));
                    let missing: Vec<usize> = needed
                        .clone()
                        .map(|(index, _)| *index)
                        .filter(|index| self.forms[*index].get().is_none())
                        .collect();
                    if !missing.is_empty() {
                        pending.push(index);
                        pending.extend(missing);
                        continue;
                    }
                    budget.spend(self.numbers.work(factor).saturating_mul(needed.count()))?;
                    Column::Dense(
                        Column::combination(&self.numbers, self.border.size, factor, &|b| self.known(products[b]))
                            .into(),
                    )
                }
            };
            self.forms[index].get_or_init(|| form);
        }
        Ok(self.known(wanted))
    }
}

impl Tables<WordPrime> {
    /// The matrix of a linear form whose coefficients are integers or residues.
    pub fn multiplication(&self, form: &Polynomial, budget: &Budget) -> Computed<Operator<WordPrime>> {
        let residue = |c: &Scalar| {
            c.as_rational().map_or_else(|| WordPrime::of_scalar(c), |q| self.numbers.residue(q.numerator()))
        };
        self.linear_form(
            &linear_coefficients(form).expect("a linear form").iter().map(residue).collect::<Vec<_>>(),
            budget,
        )
    }
}
