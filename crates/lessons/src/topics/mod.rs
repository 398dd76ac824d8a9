//! Walkthroughs that several tasks share.

pub mod algebra;
pub mod basis;
pub mod buchberger;
pub mod cases;
pub mod division;
pub mod elimination;
pub mod factoring;
pub mod ideals;
pub mod matrices;
pub mod numbers;
pub mod pictures;
pub mod points;
mod repeated;
pub mod s_polynomial;
pub mod special;
pub mod splitting;
mod tableau;

use ::algebra::Polynomial;

use crate::writing::math::Math;

/// A polynomial with what a lesson calls it, such as f₂.
#[derive(Clone)]
pub struct Named {
    pub name: Math,
    pub value: Polynomial,
}

impl Named {
    /// As a question takes it.
    pub fn pair(&self) -> (Math, Polynomial) {
        (self.name.clone(), self.value.clone())
    }
}

/// Templates for the names of what belongs to one ideal. A lesson's second ideal gets primes.
#[derive(Clone, Copy)]
pub struct Letters {
    pub generator: &'static str,
    pub reduced: &'static str,
    pub algebra: &'static str,
    pub monomials: &'static str,
    pub matrix: &'static str,
}

impl Letters {
    pub const PLAIN: Self =
        Self { generator: "@f_{#}", reduced: "@g_{#}", algebra: "@A", monomials: "@B", matrix: "@m_{#}" };
    pub const PRIMED: Self =
        Self { generator: "@f'_{#}", reduced: "@g'_{#}", algebra: "@A'", monomials: "@B'", matrix: "@m'_{#}" };
    /// For the ideal of the second list.
    pub const SECOND_LIST: Self = Self { generator: "@h_{#}", ..Self::PRIMED };
}

/// Numbers the polynomials from 1, with a template such as `@f_{#}`.
pub fn named(template: &'static str, polynomials: &[Polynomial]) -> Vec<Named> {
    polynomials
        .iter()
        .zip(1..)
        .map(|(value, k): (_, usize)| Named { name: m!(template, k), value: value.clone() })
        .collect()
}

pub fn values(polynomials: &[Named]) -> Vec<Polynomial> {
    polynomials.iter().map(|f| f.value.clone()).collect()
}

/// A longer list of consecutive names is written with dots.
const MOST_NAMES: usize = 4;

/// f₁, f₂, f₃, or f₁, …, f₉.
pub fn names(polynomials: &[Named]) -> Math {
    match polynomials {
        [first, .., last] if polynomials.len() > MOST_NAMES => {
            Math::list([first.name.clone(), m!(r"\ldots"), last.name.clone()])
        }
        _ => Math::list(polynomials.iter().map(|f| f.name.clone())),
    }
}
