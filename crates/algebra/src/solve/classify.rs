//! Decides what one variable's values are: which are equal, real, imaginary, or have an exact form.

use std::rc::Rc;

use super::formula::Formula;
use super::{Form, Value};
use crate::field::Arithmetic;
use crate::numeric::{Ball, BallPolynomial, Discs};
use crate::radicals::Binomial;
use crate::univariate::MAX_FULL_DEGREE;
use crate::{Budget, Computed, Field, RBig, Scalar, Sort, Univariate};

/// With no factor of degree 1 or 2, a polynomial of a lower degree than this is irreducible.
const LEAST_REDUCIBLE: usize = 6;

/// Digits known beyond those that tell the values apart, so that the last of those is rounded rightly.
const SPARE_DIGITS: usize = 3;

/// A factor of a variable's minimal polynomial.
#[derive(Clone)]
pub(super) struct EliminantFactor {
    polynomial: Rc<Univariate>,
    pub formula: Formula,
    /// A binomial that it divides.
    binomial: Option<Binomial>,
}

/// Splits off the linear, quadratic and biquadratic factors, and those whose roots come in pairs ±α.
/// Any other factor is coprime to its reflection, so has no imaginary root.
pub(super) fn eliminant_factors(eliminant: &Univariate, budget: &Budget) -> Computed<Vec<EliminantFactor>> {
    let (mut factors, rest) = eliminant.small_factors(2, budget)?;
    let even = rest.gcd(&rest.reflected(), budget)?;
    let in_squares = even.in_squares().expect("its roots come in pairs ±α, and 0 has been split off");
    let (quadratics, other) = in_squares.small_factors(2, budget)?;
    let of_square = |f: &Univariate| {
        let spread = f.coefficients().iter().flat_map(|c| [c.clone(), Field::RATIONALS.zero()]);
        Univariate::new(Field::RATIONALS, spread.collect())
    };
    factors.extend(quadratics.iter().map(of_square));
    for large in [of_square(&other), rest.quotient(&even)].into_iter().filter(|f| f.degree() > 0) {
        if (LEAST_REDUCIBLE..=MAX_FULL_DEGREE).contains(&large.degree()) {
            factors.extend(large.factored(budget)?.factors.into_iter().map(|factor| factor.polynomial));
        } else {
            factors.push(large);
        }
    }
    let with_formulas = |f: Univariate| {
        let binomial = binomial(&f, eliminant, budget)?;
        Ok(EliminantFactor { formula: Formula::of(&f), binomial, polynomial: Rc::new(f) })
    };
    factors.into_iter().map(with_formulas).collect()
}

/// The roots of a binomial lie round its centre. So that is sought at 0, and at the mean of the factor's
/// roots and of all the eliminant's.
fn binomial(factor: &Univariate, eliminant: &Univariate, budget: &Budget) -> Computed<Option<Binomial>> {
    if factor.degree() <= 2 {
        return Ok(None);
    }
    let mean = |f: &Univariate| Some(-f.coefficients()[f.degree() - 1].as_rational()? / RBig::from(f.degree()));
    let mut centres: Vec<RBig> = [Some(RBig::ZERO), mean(factor), mean(eliminant)].into_iter().flatten().collect();
    centres.dedup();
    for centre in &centres {
        if let Some(binomial) = Binomial::divisible_by(factor, centre, budget)? {
            return Ok(Some(binomial));
        }
    }
    Ok(None)
}

fn is_symmetric(f: &Univariate) -> bool {
    f.reflected().monic() == *f
}

/// Which factor each root belongs to, given one ball for each root of their product. A root's ball
/// makes its own factor contain zero, so a factor that does so at just `degree` balls owns those.
pub(super) fn owners(factors: &[&Univariate], roots: &[Ball], budget: &Budget) -> Computed<Option<Vec<usize>>> {
    let Some(largest) = (0..factors.len()).max_by_key(|k| factors[*k].degree()) else { return Ok(None) };
    let mut owner = vec![largest; roots.len()];
    for (k, factor) in factors.iter().enumerate().filter(|(k, _)| *k != largest) {
        let polynomial = BallPolynomial::new(factor, roots[0].precision());
        let mut owned = 0;
        for (root, owner) in roots.iter().zip(&mut owner).filter(|(_, owner)| **owner == largest) {
            if polynomial.at(&BallPolynomial::powers(root, factor.degree(), budget)?).contains_zero() {
                (*owner, owned) = (k, owned + 1);
            }
        }
        if owned != factor.degree() {
            return Ok(None);
        }
    }
    Ok(Some(owner))
}

/// The value in each ball, one ball for each point; `None` if they are too wide to decide everything,
/// or to give `bits` bits of each nonzero part.
pub(super) fn values(
    balls: Vec<Ball>,
    factors: &[EliminantFactor],
    bits: f64,
    budget: &Budget,
) -> Computed<Option<Vec<Rc<Value>>>> {
    let all = Discs::new(balls);
    let (count, cluster) = all.clusters();
    // Each ball holds a root and each root is in a ball, so with one cluster for each root, a cluster is one value.
    if count != factors.iter().map(|factor| factor.polynomial.degree()).sum() {
        return Ok(None);
    }
    let first = |wanted| cluster.iter().position(|c| *c == wanted).map(|k| all.balls()[k].clone());
    let roots = Discs::new((0..count).filter_map(first).collect());
    let polynomials: Vec<&Univariate> = factors.iter().map(|factor| &*factor.polynomial).collect();
    let Some(owner) = owners(&polynomials, roots.balls(), budget)? else { return Ok(None) };
    let symmetric: Vec<bool> = polynomials.iter().map(|f| is_symmetric(f)).collect();
    let ranks = ranks(roots.balls());
    let telling_digits = roots.telling_digits();
    let bits = bits.max((telling_digits + SPARE_DIGITS) as f64 * std::f64::consts::LOG2_10);
    let value = |k: usize| {
        let (ball, factor) = (&roots.balls()[k], &factors[owner[k]]);
        // The mirror image of a root is a root. If it can only be this one, this one is on the mirror.
        let is_real = roots.identify(&ball.conjugate())? == k;
        let is_imaginary = symmetric[owner[k]] && roots.identify(&-&ball.conjugate())? == k;
        let binomial = match &factor.binomial {
            Some(binomial) => Some(binomial.root_in(ball)?),
            None => None,
        };
        let form = match factor.formula.root_in(ball)? {
            Form::Implicit => binomial.as_ref().and_then(|root| root.value()).map_or(Form::Implicit, Form::Radicals),
            form => form,
        };
        let ball = match &form {
            Form::Exact(rational @ Scalar::Rational(_)) => Ball::scalar(rational, ball.precision()),
            _ => ball.clone(),
        };
        let accurate = (is_imaginary || ball.real_part().accuracy() >= bits)
            && (is_real || ball.imaginary_part().accuracy() >= bits);
        let (polynomial, ball, rank) = (Some(factor.polynomial.clone()), Some(ball), ranks[k]);
        accurate
            .then(|| Rc::new(Value { form, polynomial, binomial, ball, is_real, is_imaginary, rank, telling_digits }))
    };
    let distinct: Option<Vec<Rc<Value>>> = (0..count).map(value).collect();
    Ok(distinct.map(|distinct| cluster.iter().map(|c| distinct[*c].clone()).collect()))
}

/// Positions by real part, and by imaginary part among those whose real parts cannot be told apart.
fn ranks(balls: &[Ball]) -> Vec<u64> {
    let mut order: Vec<usize> = (0..balls.len()).collect();
    order.order_by_key(|k| balls[*k].real_centre());
    for level in order.chunk_by_mut(|a, b| (&balls[*a] - &balls[*b]).real_part().contains_zero()) {
        level.order_by_key(|k| balls[*k].imaginary_part().real_centre());
    }
    let mut ranks = vec![0; balls.len()];
    order.into_iter().zip(0..).for_each(|(k, rank)| ranks[k] = rank);
    ranks
}
