//! Multiplication matrices of the variables, without any division: a product that leaves the
//! staircase is a leading monomial, or a variable times a smaller such product.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use crate::field::Arithmetic;
use crate::linear::{Column, Operator};
use crate::{Budget, Computed, Monomial, Polynomial};

#[derive(Clone, Copy)]
enum Recipe {
    Standard(usize),
    /// The leading monomial of this element of the basis.
    Leading(usize),
    /// A variable times the product in another cell.
    Multiple {
        variable: usize,
        cell: usize,
    },
}

/// How to get each variable times each standard monomial. It does not depend on the coefficients,
/// so one serves every prime.
pub(super) struct Border {
    size: usize,
    /// The cell of each product, by variable and standard monomial. Equal products share a cell.
    cells: Vec<Vec<usize>>,
    recipes: Vec<Recipe>,
}

impl Border {
    pub fn new(
        variables: usize,
        monomials: &[Monomial],
        positions: &BTreeMap<Monomial, usize>,
        basis: &[Polynomial],
    ) -> Self {
        let variable = |v: usize| Monomial::variable(v, variables);
        let mut products: BTreeMap<Monomial, usize> = BTreeMap::new();
        let mut cell = |product: Monomial| {
            let next = products.len();
            *products.entry(product).or_insert(next)
        };
        let cells = (0..variables).map(|v| monomials.iter().map(|b| cell(b * &variable(v))).collect()).collect();
        let mut recipes = vec![Recipe::Standard(0); products.len()];
        for (product, cell) in &products {
            let multiple = |v: usize| {
                let divisor = product.divided_by(&variable(v)).filter(|divisor| !positions.contains_key(divisor))?;
                Some(Recipe::Multiple { variable: v, cell: products[&divisor] })
            };
            let leading = || basis.iter().position(|g| g.leading_monomial() == product).map(Recipe::Leading);
            let recipe = positions.get(product).copied().map(Recipe::Standard);
            let recipe = recipe.or_else(|| (0..variables).rev().find_map(multiple)).or_else(leading);
            recipes[*cell] = recipe.expect("a minimal monomial outside the staircase is a leading monomial");
        }
        Self { size: monomials.len(), cells, recipes }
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
        Self { numbers, border: border.clone(), tails, forms: vec![OnceCell::new(); border.recipes.len()] }
    }

    pub fn variable(&self, variable: usize, budget: &Budget) -> Computed<Operator<A>> {
        let columns = self.border.cells[variable].iter().map(|cell| self.form(*cell, budget).cloned());
        Ok(Operator::new(self.numbers.clone(), columns.collect::<Computed<_>>()?))
    }

    /// The coordinates of a variable itself.
    pub fn coordinates(&self, variable: usize, budget: &Budget) -> Computed<Vec<A::Number>> {
        let form = self.form(self.border.cells[variable][0], budget)?;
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
            used.iter().try_for_each(|v| self.form(self.border.cells[*v][b], budget).map(drop))?;
            let sum = Column::combination(&self.numbers, self.border.size, coefficients, &|v| {
                self.known(self.border.cells[v][b])
            });
            Ok(Column::Dense(sum.into()))
        };
        Ok(Operator::new(self.numbers.clone(), (0..self.border.size).map(column).collect::<Computed<_>>()?))
    }

    fn known(&self, cell: usize) -> &Column<A::Number> {
        self.forms[cell].get().expect("computed before use")
    }

    /// Uses a stack of its own, since a cell can depend on a chain of thousands of others.
    fn form(&self, wanted: usize, budget: &Budget) -> Computed<&Column<A::Number>> {
        let mut pending = vec![wanted];
        while let Some(cell) = pending.pop() {
            if self.forms[cell].get().is_some() {
                continue;
            }
            let form = match self.border.recipes[cell] {
                Recipe::Standard(position) => Column::Unit(position),
                Recipe::Leading(element) => Column::Dense((self.tails)(element).into()),
                Recipe::Multiple { variable, cell: factor } => {
                    let Some(Column::Dense(factor)) = self.forms[factor].get() else {
                        pending.extend([cell, factor]);
                        continue;
                    };
                    let cells = &self.border.cells[variable];
                    let needed = cells.iter().zip(factor.iter()).filter(|(_, c)| !self.numbers.is_zero(c));
                    let missing: Vec<usize> = needed
                        .clone()
                        .map(|(cell, _)| *cell)
                        .filter(|cell| self.forms[*cell].get().is_none())
                        .collect();
                    if !missing.is_empty() {
                        pending.push(cell);
                        pending.extend(missing);
                        continue;
                    }
                    budget.spend(self.numbers.work(factor).saturating_mul(needed.count()))?;
                    Column::Dense(
                        Column::combination(&self.numbers, self.border.size, factor, &|b| self.known(cells[b])).into(),
                    )
                }
            };
            self.forms[cell].get_or_init(|| form);
        }
        Ok(self.known(wanted))
    }
}
