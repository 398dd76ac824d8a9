//! What the basis of a case says, using only what holds at every value in it.

use algebra::field::Arithmetic;
use algebra::parameters::Quadratic;
use algebra::solve::points_of;
use algebra::staircase::Staircase;
use algebra::{Budget, Computed, Order, Polynomial, Ring, Univariate};
use notation::Branch;

use super::Asked;
use crate::topics::matrices::eigenvalue_symbol;
use crate::topics::numbers::{STEP_DIGITS, Shown};
use crate::writing::locale::Sentence;
use crate::writing::math::Math;
use crate::writing::scope::Scope;
use crate::writing::sheet::attempt;

/// More points than this would not fit a cell of the table.
const MOST_POINTS: usize = 4;

#[derive(Clone)]
pub struct Described {
    /// Such as "one solution" or "a plane".
    pub kind: Sentence,
    pub formulas: Vec<Math>,
}

pub fn linear_kind(dimension: usize) -> Sentence {
    match dimension {
        0 => t!("component.point"),
        1 => t!("component.line"),
        2 => t!("component.plane"),
        _ => t!("component.linear"),
    }
}

/// A polynomial in λ at the roots of a factor, which has these formulas if it is quadratic.
pub fn family_value(p: &Univariate, quadratic: Option<&Quadratic>, branch: Branch) -> Math {
    match quadratic {
        Some(roots) if p.degree() > 0 => Math::WithRoot(roots.image(p).into(), branch),
        _ => eigenvalue_symbol().substituted_in(p),
    }
}

/// The dimension, which is −1 for no solution, and the number of solutions if that is 0.
pub(super) fn size(scope: &Scope, basis: &[Polynomial]) -> (i32, Option<usize>) {
    let staircase = Staircase::of(&scope.ring, basis);
    match staircase.dimension(&Budget::unlimited()).ok().flatten() {
        None => (-1, None),
        Some(0) => (0, staircase.standard_monomials(&scope.ring.order).ok().map(|all| all.len())),
        Some(dimension) => (dimension as i32, None),
    }
}

impl Described {
    pub fn new(scope: &Scope, basis: Option<&[Polynomial]>, asked: Asked) -> Self {
        let Some(basis) = basis else { return Self { kind: t!("cases.undefined"), formulas: Vec::new() } };
        if asked == Asked::Basis {
            let elements = m!(r"\{#\}", Math::list(basis.iter().map(|g| scope.poly(g))));
            return Self { kind: t!("cases.kind.basis", count = basis.len()), formulas: vec![elements] };
        }
        let is_linear = basis.iter().all(|g| g.total_degree() == 1);
        let solved =
            || {
                Math::list(basis.iter().map(|g| {
                    m!("# = #", scope.monomial(g.leading_monomial()), scope.poly(&-&g.monic().tail())).whole()
                }))
            };
        let (kind, formulas) = match size(scope, basis) {
            (-1, _) => (t!("cases.kind.none"), Vec::new()),
            _ if basis.is_empty() => (t!("cases.kind.everything"), Vec::new()),
            (0, Some(1)) => (t!("cases.kind.one"), vec![solved()]),
            (0, count) => {
                let formulas = attempt(|budget| {
                    if count == Some(2) { pair(scope, basis, budget).map(Some) } else { numbers(scope, basis, budget) }
                });
                (
                    t!("cases.kind.count", count = count.unwrap_or_default()),
                    formulas.flatten().unwrap_or_else(|| vec![scope.equations(basis)]),
                )
            }
            (dimension @ (1 | 2), _) if is_linear => {
                (t!("cases.kind.linear", kind = linear_kind(dimension as usize)), vec![solved()])
            }
            (dimension, _) => (
                t!("cases.kind.infinite", dimension = dimension as usize),
                vec![if is_linear { solved() } else { scope.equations(basis) }],
            ),
        };
        Self { kind, formulas }
    }
}

/// Two solutions: one element is quadratic in an unknown, and the others give the rest from that one.
fn pair(scope: &Scope, basis: &[Polynomial], budget: &Budget) -> Computed<Vec<Math>> {
    let quadratic =
        basis.iter().find(|g| g.leading_monomial().degree() == 2).expect("there are two standard monomials");
    let (own, field) = (quadratic.leading_monomial().support()[0], &scope.ring.field);
    let coordinate = |v: usize| match basis.iter().find(|g| v != own && g.leading_monomial().exponents()[v] == 1) {
        Some(g) => (-&g.monic().tail()).as_univariate(own),
        None => Univariate::linear(field, &field.zero()),
    };
    let coordinates: Vec<Univariate> = (0..scope.names.len()).map(coordinate).collect();
    let point = |value: &dyn Fn(&Univariate) -> Math| {
        Math::list(coordinates.iter().enumerate().map(|(v, p)| m!("# = #", scope.variable(v), value(p)).whole()))
    };
    let mut formulas = Vec::new();
    for factor in quadratic.monic().as_univariate(own).factored(budget)?.factors {
        formulas.push(match factor.polynomial.coefficients() {
            [constant, _] => point(&|p| Math::from(&p.evaluate(&-constant))),
            _ => {
                let roots = Quadratic::new(&factor.polynomial, budget)?;
                point(&|p| family_value(p, Some(&roots), Branch::Both))
            }
        });
    }
    Ok(formulas)
}

/// The points themselves, where they are few and no parameter is left.
fn numbers(scope: &Scope, basis: &[Polynomial], budget: &Budget) -> Computed<Option<Vec<Math>>> {
    if basis.iter().flat_map(Polynomial::terms).any(|term| term.coefficient.as_function().is_some()) {
        return Ok(None);
    }
    let ring = Ring::new(scope.ring.field.numbers().clone(), Order::GREVLEX, scope.names.len());
    let points = points_of(&basis.iter().map(|g| g.in_ring(&ring)).collect::<Vec<_>>(), STEP_DIGITS, budget)?.value;
    let point = |point: &algebra::solve::Point| {
        Math::list(
            point.coordinates.iter().enumerate().map(|(v, value)| Shown::value(value).named(scope.variable(v)).whole()),
        )
    };
    Ok((points.len() <= MOST_POINTS).then(|| points.iter().map(point).collect()))
}
