//! Factoring over ℚ up to a chosen degree (Zassenhaus): factor modulo a prime, lift, recombine.
//! Small factors of a polynomial of high degree come quickly, because only they are lifted.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::field::{WordPrime, is_prime};
use crate::modular::{Fractions, symmetric};
use crate::{Budget, Computed, Scalar, Sort, Univariate};

/// Small enough to factor modulo quickly, and large enough to keep a few dozen roots apart.
const FIRST_PRIME_FROM: u64 = 500;

/// Fewer factors modulo the prime mean far fewer products to try, and a few primes find most of that gain.
const PRIMES_COMPARED: usize = 3;

impl Univariate {
    /// For a monic rational polynomial with simple roots: its irreducible factors up to `max_degree`, and what is left.
    pub(crate) fn small_factors(&self, max_degree: usize, budget: &Budget) -> Computed<(Vec<Self>, Self)> {
        if max_degree == 0 || self.degree() == 0 {
            return Ok((Vec::new(), self.clone()));
        }
        let integral = Fractions::new(&self.coefficients);
        let (prime, images) = fewest_factors(&integral, max_degree, budget)?;
        self.recombine(prime, &images, max_degree, budget)
    }

    /// Lifts coprime factors modulo the prime, and finds the products of them, up to `max_degree`, that are true factors.
    pub(super) fn recombine(
        &self,
        prime: WordPrime,
        images: &[Univariate<WordPrime>],
        max_degree: usize,
        budget: &Budget,
    ) -> Computed<(Vec<Self>, Self)> {
        let integral = Fractions::new(&self.coefficients);
        // Mignotte: a factor of degree d, times the leading coefficient, has coefficients below 2ᵈ·‖f‖.
        let norm: UBig = integral.numerators.iter().map(UnsignedAbs::unsigned_abs).sum();
        let bits = norm.bit_len() + max_degree + 2;
        let mut candidates = Candidates {
            modulus: IBig::from(prime.0).pow(bits.div_ceil(prime.0.ilog2() as usize)),
            leading: integral.denominator.clone().into(),
            constant: &integral.numerators[0] * &integral.denominator,
            lifted: Vec::new(),
            rest: self.clone(),
        };
        for image in images {
            candidates.lifted.push(lift_factor(&integral.numerators, image, &candidates.modulus, budget)?);
        }
        let mut factors = Vec::new();
        for degree in 1..=max_degree {
            let mut first = 0;
            while let Some((chosen, factor)) = candidates.search(&mut Vec::new(), first, degree, budget)? {
                first = chosen[0];
                chosen.iter().rev().for_each(|position| drop(candidates.lifted.remove(*position)));
                factors.push(factor);
            }
        }
        factors.order_by_key(|f: &Self| (f.degree(), f.coefficients[0].as_rational().map(|constant| -constant)));
        Ok((factors, candidates.rest))
    }
}

/// Of a few primes that keep the roots distinct, the one with the fewest small factors.
pub(super) fn fewest_factors(
    f: &Fractions,
    max_degree: usize,
    budget: &Budget,
) -> Computed<(WordPrime, Vec<Univariate<WordPrime>>)> {
    let mut best: Option<(WordPrime, Vec<_>)> = None;
    let (mut start, mut compared) = (FIRST_PRIME_FROM, 0);
    loop {
        // Small primes factor quickest, but many roots need a large one to stay apart.
        let prime = WordPrime((start..).find(|n| is_prime(*n)).unwrap_or(2) as u32);
        start = u64::from(prime.0) + if start < WordPrime::BOUND / 4 { start / 4 } else { 1 };
        budget.spend(f.numerators.len())?;
        let image = f.modulo(prime).map(|coefficients| Univariate::new(prime, coefficients));
        let Some(image) = image.filter(Univariate::has_simple_roots) else { continue };
        let found = (prime, image.irreducible_factors(max_degree, budget)?);
        let fewest = best.take().filter(|best| best.1.len() <= found.1.len()).unwrap_or(found);
        compared += 1;
        let is_irreducible = fewest.1.first().is_some_and(|factor| factor.degree() == image.degree());
        if compared == PRIMES_COMPARED || fewest.1.is_empty() || is_irreducible {
            return Ok(fewest);
        }
        best = Some(fewest);
    }
}

/// Monic factors modulo a prime power, whose products are tried as factors over ℚ.
struct Candidates {
    modulus: IBig,
    leading: IBig,
    /// A true factor times `leading` has a constant term that divides this.
    constant: IBig,
    lifted: Vec<Vec<IBig>>,
    rest: Univariate,
}

impl Candidates {
    /// Extends `chosen` by positions from `first` on, adding up to `degree`, until a product divides `rest`.
    fn search(
        &mut self,
        chosen: &mut Vec<usize>,
        first: usize,
        degree: usize,
        budget: &Budget,
    ) -> Computed<Option<(Vec<usize>, Univariate)>> {
        if degree == 0 {
            budget.spend(chosen.len() * (1 + self.modulus.bit_len() / 64))?;
            return Ok(self.divide_out(chosen).map(|factor| (chosen.clone(), factor)));
        }
        for position in first..self.lifted.len() {
            let Some(left) = degree.checked_sub(self.lifted[position].len() - 1) else { continue };
            chosen.push(position);
            if let Some(found) = self.search(chosen, position + 1, left, budget)? {
                return Ok(Some(found));
            }
            chosen.pop();
        }
        Ok(None)
    }

    fn divide_out(&mut self, chosen: &[usize]) -> Option<Univariate> {
        let constant =
            chosen.iter().fold(self.leading.clone(), |c, k| symmetric(c * &self.lifted[*k][0], &self.modulus));
        if !constant.is_zero() && !(&self.constant % &constant).is_zero() {
            return None;
        }
        let product =
            chosen.iter().fold(vec![self.leading.clone()], |f, k| multiply(&f, &self.lifted[*k], &self.modulus));
        let coefficient = |c: IBig| Scalar::Rational(RBig::from_parts_signed(c, self.leading.clone()));
        let factor = self.rest.with(product.into_iter().map(coefficient).collect());
        // A wrong candidate has huge coefficients, so rule it out at another prime before dividing.
        let prime = crate::modular::primes(0).next()?;
        let reduced = |f: &Univariate| Some(Univariate::new(prime, Fractions::new(&f.coefficients).modulo(prime)?));
        if reduced(&self.rest).zip(reduced(&factor)).is_some_and(|(rest, factor)| !rest.modulo(&factor).is_zero()) {
            return None;
        }
        let (quotient, remainder) = self.rest.divided_by(&factor);
        remainder.is_zero().then(|| {
            self.rest = quotient;
            factor
        })
    }
}

/// Hensel's lemma as Newton's method: g ← g + (f mod g)·(f div g)⁻¹ mod g doubles the precision.
pub(super) fn lift_factor(
    f: &[IBig],
    image: &Univariate<WordPrime>,
    target: &IBig,
    budget: &Budget,
) -> Computed<Vec<IBig>> {
    let prime = image.numbers;
    let integers = |f: &Univariate<WordPrime>| f.coefficients.iter().map(|c| IBig::from(*c)).collect::<Vec<_>>();
    let cofactor = Univariate::new(prime, f.iter().map(|c| prime.residue(c)).collect()).quotient(image);
    let mut inverse = integers(&cofactor.inverse_modulo(image).expect("the roots are simple"));
    let (mut factor, mut modulus) = (integers(image), IBig::from(prime.0));
    while modulus < *target {
        let previous = modulus.clone();
        modulus = IBig::from(modulus.sqr()).min(target.clone());
        budget.spend(f.len() * factor.len() * (1 + modulus.bit_len() / 256))?;
        let (cofactor, remainder) = divide(f.to_vec(), &factor, &modulus);
        let times = |a: &[IBig], b: &[IBig], modulus: &IBig| divide(multiply(a, b, modulus), &factor, modulus).1;
        // inverse ← inverse·(2 − cofactor·inverse)
        let cofactor = divide(cofactor, &factor, &previous).1;
        let mut correction: Vec<IBig> = times(&cofactor, &inverse, &previous).into_iter().map(|c| -c).collect();
        correction[0] += 2;
        inverse = times(&inverse, &correction, &previous);
        let step = times(&remainder, &inverse, &modulus);
        factor.iter_mut().zip(step).for_each(|(c, step)| *c = symmetric(&*c + step, &modulus));
    }
    Ok(factor)
}

pub(super) fn multiply(a: &[IBig], b: &[IBig], modulus: &IBig) -> Vec<IBig> {
    let mut product = vec![IBig::ZERO; a.len() + b.len() - 1];
    for (i, a) in a.iter().enumerate() {
        product[i..].iter_mut().zip(b).for_each(|(sum, b)| *sum += a * b);
    }
    product.into_iter().map(|c| symmetric(c, modulus)).collect()
}

/// Quotient and remainder by a monic divisor. The remainder keeps its leading zeros.
pub(super) fn divide(mut dividend: Vec<IBig>, divisor: &[IBig], modulus: &IBig) -> (Vec<IBig>, Vec<IBig>) {
    let degree = divisor.len() - 1;
    dividend.resize(dividend.len().max(degree), IBig::ZERO);
    for top in (0..dividend.len()).rev() {
        let factor = symmetric(std::mem::take(&mut dividend[top]), modulus);
        if top >= degree {
            dividend[top - degree..top].iter_mut().zip(divisor).for_each(|(c, d)| *c -= &factor * d);
        }
        dividend[top] = factor;
    }
    (dividend.split_off(degree), dividend)
}
