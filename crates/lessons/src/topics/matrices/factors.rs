//! A polynomial in one variable, with its factors.

use std::rc::Rc;

use algebra::field::Arithmetic;
use algebra::radicals::Binomial;
use algebra::solve::Value;
use algebra::univariate::{Factor, Factorization};
use algebra::{Scalar, Univariate};

use crate::practice::numbers::Set;
use crate::practice::skills;
use crate::topics::numbers::Shown;
use crate::writing::locale::Sentence;
use crate::writing::math::Math;
use crate::writing::question::Question;
use crate::writing::scope::Scope;
use crate::writing::sheet::{Sheet, attempt};

/// The variable in which a minimal or characteristic polynomial is written.
#[derive(Clone)]
pub struct Indeterminate {
    pub(super) scope: Scope,
    pub(super) variable: usize,
}

impl Indeterminate {
    pub fn variable(scope: &Scope, variable: usize) -> Self {
        Self { scope: scope.clone(), variable }
    }

    /// t, or as near to that as the scope's names allow.
    pub fn fresh(scope: &Scope) -> Self {
        Self { scope: scope.line(&["t", "T", "u"]), variable: 0 }
    }

    /// A second variable, for a substitution.
    pub(super) fn another(&self) -> Self {
        Self { scope: self.scope.line(&["u", "w", "s"]), variable: 0 }
    }

    pub fn name(&self) -> Math {
        self.scope.variable(self.variable)
    }

    pub fn poly(&self, f: &Univariate) -> Math {
        self.scope.univariate(f, self.variable)
    }

    /// `name = f = its factors`
    pub fn write_factored(&self, name: Math, f: &Univariate, sheet: &mut Sheet) -> Option<Factorization> {
        let factorization = attempt(|budget| f.factored(budget));
        let factored = factorization.as_ref().map(|factorization| self.scope.factored(factorization, self.variable));
        sheet.identity([name, self.poly(f)].into_iter().chain(factored));
        match &factorization {
            Some(factorization) => {
                for factor in factorization.factors.iter().filter(|factor| !factor.is_known_irreducible) {
                    sheet.note_once(t!(
                        "factors.partial",
                        degree = factor.polynomial.degree(),
                        field = self.scope.field()
                    ));
                }
            }
            None => sheet.note(t!("factors.none")),
        }
        factorization
    }
}

/// How the `roots` of the factors are found. They must be complex numbers.
pub fn write_root_formulas(t: &Indeterminate, factorization: &Factorization, roots: &[Rc<Value>], sheet: &mut Sheet) {
    for Factor { polynomial, .. } in &factorization.factors {
        let (factor, degree) = (t.poly(polynomial), polynomial.degree());
        let solved = |unknown: Math, b: &Scalar, c: &Scalar| {
            let discriminant = &(b * b) - &(&polynomial.numbers().integer(4) * c);
            m!("# = #", unknown, m!(r"# \pm \sqrt{#}", &-b, Math::from(&discriminant).index()).over(2.into()))
        };
        let is_binomial = polynomial.coefficients()[1..degree].iter().all(Scalar::is_zero);
        let is_own =
            |root: &&Rc<Value>| root.polynomial.as_ref().is_some_and(|p| p.coefficients() == polynomial.coefficients());
        match polynomial.coefficients() {
            [_, _] => {}
            [c, _, _] if is_binomial && c.as_rational().is_some() => {}
            [c, ..] if is_binomial => {
                sheet.say(t!("factors.binomial", equation = m!("# = #", t.name().power(degree), &-c), degree))
            }
            [c, b, _] => sheet.say(t!("factors.quadratic", factor, roots = solved(t.name(), b, c))),
            [c, odd, b, cubic, _] if odd.is_zero() && cubic.is_zero() => {
                sheet.say(t!("factors.biquadratic", factor, roots = solved(t.name().power(2), b, c)))
            }
            _ => {
                let Some(Binomial { centre, degree, constant }) =
                    roots.iter().filter(is_own).find_map(|root| root.binomial())
                else {
                    continue;
                };
                let base =
                    t.poly(&Univariate::linear(polynomial.numbers(), &Scalar::Rational(centre.clone()))).factor();
                let equation = m!("# = #", base.power(*degree), &Scalar::Rational(constant.clone()));
                sheet.say(t!("factors.divides-binomial", factor, equation, base, degree = *degree));
            }
        }
    }
    if roots.iter().any(|root| Shown::exact(root).is_none()) {
        sheet.say(t!("factors.numerical"));
    }
}

/// Asks for the distinct roots of a polynomial in `scope`'s field, or in ℂ.
pub fn roots_question(scope: &Scope, prompt: Sentence, roots: &[Rc<Value>]) -> Question {
    let field = &scope.ring.field;
    let solution = m!(r"\{#\}", Math::list(roots.iter().map(|root| Shown::value(root).alone())));
    let question = Set::of_values(field, roots).question(skills::ROOTS, prompt, t!("practice.roots.hint"), solution);
    question.recalling(if field.is_finite() {
        t!("practice.roots.in-field", field = scope.field())
    } else {
        t!("practice.roots.complex")
    })
}
