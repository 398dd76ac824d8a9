//! Coordinates and points, and polynomials evaluated at them.

use std::rc::Rc;

use super::RootTerm;
use crate::field::Arithmetic;
use crate::numeric::{Ball, Decimal};
use crate::{Polynomial, RBig, Scalar, Univariate};

#[derive(Clone, Debug)]
pub enum Form {
    /// Rational, quadratic, or in a finite field.
    Exact(Scalar),
    /// A root of a biquadratic polynomial, as a sum of square roots.
    Radicals(Vec<RootTerm>),
    /// A root of this rational polynomial, which has no factor of the kinds above.
    RootOf(Rc<Univariate>),
}

/// One of the distinct values that a variable takes.
#[derive(Clone, Debug)]
pub struct Value {
    pub form: Form,
    /// Holds the value and none of the variable's others. `None` over a finite field.
    pub ball: Option<Ball>,
    /// Proved, as is `is_imaginary`. Zero is both.
    pub is_real: bool,
    pub is_imaginary: bool,
    /// Orders the variable's values, by real and then imaginary part. Equal values have equal ranks.
    pub rank: u64,
    /// How many significant digits tell all the variable's values apart. The ball has that many.
    pub telling_digits: usize,
}

impl Value {
    pub(super) fn in_finite_field(element: Scalar) -> Self {
        let rank = element.index().unwrap_or_default();
        Self { form: Form::Exact(element), ball: None, is_real: false, is_imaginary: false, rank, telling_digits: 0 }
    }

    pub fn exact(&self) -> Option<&Scalar> {
        match &self.form {
            Form::Exact(scalar) => Some(scalar),
            _ => None,
        }
    }

    /// The real and imaginary parts; `None` over a finite field.
    pub fn decimals(&self, digits: usize) -> Option<[Decimal; 2]> {
        let ball = self.ball.as_ref()?;
        let zero = Decimal::of_rational(&RBig::ZERO, digits);
        Some(self.exact().and_then(|scalar| rational_parts(scalar, digits)).unwrap_or_else(|| {
            let rational = self
                .exact()
                .filter(|_| !self.is_real)
                .and_then(Scalar::parts)
                .map(|(re, _)| Decimal::of_rational(&re, digits));
            let re = if self.is_imaginary {
                zero.clone()
            } else {
                rational.unwrap_or_else(|| Decimal::of_ball(ball, digits))
            };
            [re, if self.is_real { zero } else { Decimal::of_ball(&ball.imaginary_part(), digits) }]
        }))
    }
}

/// The decimals of a number in ℚ(i).
fn rational_parts(scalar: &Scalar, digits: usize) -> Option<[Decimal; 2]> {
    let (re, im) = scalar.parts().filter(|_| scalar.radicand().is_none_or(|d| *d == (-1).into()))?;
    Some([re, im].map(|part| Decimal::of_rational(&part, digits)))
}

#[derive(Clone, Debug)]
pub struct Point {
    pub coordinates: Vec<Rc<Value>>,
    pub multiplicity: usize,
}

impl Point {
    pub fn is_real(&self) -> bool {
        self.coordinates.iter().all(|value| value.is_real)
    }

    pub fn evaluate(&self, f: &Polynomial) -> Evaluation {
        evaluate(f, &|variable| &self.coordinates[variable])
    }
}

#[derive(Clone, Debug)]
pub enum Evaluation {
    Exact(Scalar),
    Within(Ball),
}

impl Evaluation {
    /// Proved nonzero, with enough accuracy to print.
    pub fn is_nonzero(&self) -> bool {
        match self {
            Self::Exact(value) => !value.is_zero(),
            Self::Within(ball) => ball.accuracy() > 24.0,
        }
    }

    /// In characteristic zero.
    pub fn ball(&self) -> Ball {
        match self {
            Self::Exact(value) => Ball::scalar(value, 128 + 2 * value.bits()),
            Self::Within(ball) => ball.clone(),
        }
    }

    /// False only when the two are proved different.
    pub fn may_equal(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Exact(a), Self::Exact(b)) => a == b,
            _ => (&self.ball() - &other.ball()).contains_zero(),
        }
    }
}

/// Exactly where the numbers involved share a field, and otherwise within a ball. `value` is asked
/// only for the variables that occur.
pub fn evaluate<'a>(f: &Polynomial, value: &dyn Fn(usize) -> &'a Value) -> Evaluation {
    let used: Vec<(usize, &Value)> =
        (0..f.ring().variables).filter(|v| f.involves(*v)).map(|v| (v, value(v))).collect();
    let exact: Option<Vec<&Scalar>> = used.iter().map(|(_, value)| value.exact()).collect();
    let share_a_field = |scalars: &Vec<&Scalar>| {
        let coefficients = f.terms().iter().map(|term| &term.coefficient);
        let mut radicands = scalars.iter().copied().chain(coefficients).filter_map(Scalar::radicand);
        radicands.next().is_none_or(|first| radicands.all(|other| other == first))
    };
    if let Some(scalars) = exact.filter(share_a_field) {
        return Evaluation::Exact(f.terms().iter().fold(f.ring().field.zero(), |sum, term| {
            let powers = used.iter().zip(&scalars).map(|((v, _), x)| x.pow(term.monomial.exponents()[*v].into()));
            &sum + &powers.fold(term.coefficient.clone(), |product, power| &product * &power)
        }));
    }
    let balls: Vec<(usize, &Ball)> = used.iter().filter_map(|(v, value)| Some((*v, value.ball.as_ref()?))).collect();
    let precision = balls.iter().map(|(_, ball)| ball.precision()).max().unwrap_or(128);
    Evaluation::Within(f.terms().iter().fold(Ball::rational(&RBig::ZERO, precision), |sum, term| {
        let mut product = Ball::scalar(&term.coefficient, precision);
        for (variable, ball) in &balls {
            let (mut square, mut exponent) = ((*ball).clone(), term.monomial.exponents()[*variable]);
            while exponent > 0 {
                if exponent % 2 == 1 {
                    product = &product * &square;
                }
                (square, exponent) = (&square * &square, exponent / 2);
            }
        }
        &sum + &product
    }))
}
