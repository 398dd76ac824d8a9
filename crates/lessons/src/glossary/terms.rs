//! The technical terms, in the order of a course. The locales have `term.NAME` and `term.NAME.means` for each.

use super::sample::Sample;
use super::{bases, components, matrices, polynomials};
use crate::writing::sheet::Sheet;

/// Writes an example from the sample, or gives `None` if it has none.
pub type Example = fn(&Sample, &mut Sheet) -> Option<()>;

pub const TERMS: &[(&str, Example)] = &[
    ("monomial", polynomials::monomials),
    ("degree", polynomials::degrees),
    ("order", polynomials::sorted),
    ("lex", polynomials::lex),
    ("grlex", polynomials::grlex),
    ("grevlex", polynomials::grevlex),
    ("leading-term", polynomials::leading),
    ("leading-monomial", polynomials::leading),
    ("leading-coefficient", polynomials::leading),
    ("monic", polynomials::monic),
    ("remainder", polynomials::division),
    ("lcm", polynomials::lcm),
    ("s-polynomial", polynomials::s_polynomial),
    ("ideal", polynomials::ideal),
    ("groebner-basis", bases::reduced),
    ("minimal-basis", bases::minimal),
    ("reduced-basis", bases::reduced),
    ("buchberger", bases::growth),
    ("criterion", bases::criterion),
    ("coprime", bases::coprime),
    ("chain", bases::chain),
    ("fast-path", bases::reduced),
    ("normal-form", bases::normal_form),
    ("staircase", bases::corners),
    ("pure-power", bases::pure_powers),
    ("quotient-algebra", bases::congruence),
    ("standard-monomial", matrices::standard_monomials),
    ("dimension", bases::dimension),
    ("multiplication-matrix", matrices::matrix),
    ("characteristic", matrices::characteristic),
    ("minimal-polynomial", matrices::minimal),
    ("dependence", matrices::dependence),
    ("eigenvalue", matrices::characteristic),
    ("eigenvector", matrices::eigenvector),
    ("stickelberger", matrices::characteristic),
    ("separating", matrices::separation),
    ("multiplicity", matrices::counts),
    ("radical", matrices::radical),
    ("seidenberg", matrices::eliminants),
    ("diagonalisable", matrices::diagonalisable),
    ("companion", matrices::companion),
    ("echelon", polynomials::echelon),
    ("minor", matrices::minor),
    ("transpose", matrices::transpose),
    ("roots-of-unity", polynomials::roots_of_unity),
    ("algebraic-closure", matrices::counts),
    ("field-equations", polynomials::field_equations),
    ("variety", bases::variety),
    ("nullstellensatz", bases::nullstellensatz),
    ("elimination", bases::elimination),
    ("closure", bases::elimination),
    ("gcd", polynomials::gcd),
    ("bezout", polynomials::gcd),
    ("square-free", matrices::square_free),
    ("hilbert", bases::hilbert),
    ("colon", bases::colon),
    ("saturation", bases::saturation),
    ("irreducible", components::factors),
    ("prime", components::primes),
    ("primary", components::primary),
    ("embedded", components::embedded),
    ("resultant", components::resultant),
    ("integral", components::integral),
    ("symmetric", polynomials::symmetric),
    ("gradient", polynomials::gradient),
    ("critical-point", polynomials::critical),
];

/// Apart from their examples, which then stay out of the small engine.
pub const NAMES: [&str; TERMS.len()] = {
    let (mut names, mut position) = ([""; TERMS.len()], 0);
    while position < names.len() {
        names[position] = TERMS[position].0;
        position += 1;
    }
    names
};
