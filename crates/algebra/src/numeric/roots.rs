//! All roots of a rational polynomial with simple roots, by Aberth's iteration, in certified discs.

use dashu_ratio::RBig;
use nalgebra::Complex;

use super::guess::{in_floats, starting_points};
use super::{Ball, BallPolynomial, Discs, ROUGH_PRECISION};
use crate::budget::MAX_PRECISION;
use crate::{Budget, Computed, Halt, Limit, Univariate};

/// Bits carried beyond those wanted, for the rounding in evaluating a polynomial.
const GUARD_BITS: usize = 32;

/// A value with fewer certain bits than this is mostly rounding, and gives no direction to move in.
const STEERING_BITS: f64 = 3.0;

/// A step within this many bits of the last place moves nothing.
const STANDSTILL_BITS: f64 = 4.0;

/// The squared distances whose inverses a float can hold.
const FLOAT_RANGE: std::ops::Range<f64> = 1e-200..1e200;

/// Points closer than this, squared and relative to their size, share over half of a float's digits.
const FLOAT_RESOLUTION: f64 = 1e-16;

/// The squared ratio within which two points are taken for mirror images. A wrong guess only costs time.
const MIRROR_TOLERANCE: f64 = 1e-6;

/// Narrows a disc that holds a nonzero simple root, far from any other, by Newton's method.
pub(crate) fn refine_root(polynomial: &Univariate, disc: &Ball, bits: usize, budget: &Budget) -> Computed<Ball> {
    let degree = polynomial.degree();
    let (mut z, mut precision) = (disc.clone(), disc.precision().max(bits + GUARD_BITS));
    while precision < 2 * MAX_PRECISION {
        let [p, derivative] = [polynomial, &polynomial.derivative()].map(|f| BallPolynomial::new(f, precision));
        // Each step doubles the correct bits, so these are enough unless the precision is what is lacking.
        for _ in 0..precision.ilog2() {
            z = z.centre(precision);
            let powers = BallPolynomial::powers(&z, degree, budget)?;
            let Some(inverse_slope) = derivative.at(&powers).inverse() else { break };
            let newton = &p.at(&powers) * &inverse_slope;
            // Some root lies within degree·|p/p′| of any point, and only ours lies near `disc`.
            let narrower = z.with_radius(newton.bound() + (degree as f64).log2());
            if narrower.accuracy() >= bits as f64 && (&narrower - disc).contains_zero() {
                return Ok(narrower);
            }
            if newton.contains_zero() {
                break;
            }
            z = &z - &newton.centre(precision);
        }
        precision *= 2;
    }
    Err(Halt::Limit(Limit::Digits))
}

pub(crate) struct RootFinder {
    /// Without the root 0, which has no relative accuracy to converge in.
    polynomial: Univariate,
    has_zero_root: bool,
    points: Vec<Ball>,
    /// Whether the last attempt took points to mirror each other, and failed.
    has_failed: bool,
}

impl RootFinder {
    /// The eigenvalues are asked for unless floating point alone finds the roots.
    pub fn new(
        polynomial: &Univariate,
        eigenvalues: &dyn Fn() -> Computed<Option<Vec<Complex<f64>>>>,
        budget: &Budget,
    ) -> Computed<Self> {
        let has_zero_root = polynomial.coefficients()[0].is_zero();
        let coefficients = polynomial.coefficients()[usize::from(has_zero_root)..].to_vec();
        let polynomial = Univariate::new(polynomial.numbers().clone(), coefficients);
        let rough: Vec<Ball> = polynomial.coefficients().iter().map(|c| Ball::scalar(c, ROUGH_PRECISION)).collect();
        let guesses = in_floats(&rough, budget)?.map_or_else(eigenvalues, |roots| Ok(Some(roots)))?;
        Ok(Self { points: starting_points(&rough, guesses), polynomial, has_zero_root, has_failed: false })
    }

    /// Disjoint discs that hold one root each, or `None` if this precision does not part them.
    pub fn isolate(&mut self, precision: usize, budget: &Budget) -> Computed<Option<Discs>> {
        let degree = self.polynomial.degree();
        let [p, derivative] =
            [&self.polynomial, &self.polynomial.derivative()].map(|f| BallPolynomial::new(f, precision));
        let mut rough: Vec<Complex<f64>> = self.points.iter().map(Ball::roughly).collect();
        let mut discs: Vec<Option<Ball>> = vec![None; degree];
        // The coefficients are real, so a point that mirrors one above the axis need only follow it.
        let mirrors = if self.has_failed { vec![None; degree] } else { mirrors(&rough) };
        let mut moving: Vec<usize> = (0..degree).filter(|k| !mirrors.contains(&Some(*k))).collect();
        // Points close in on a cluster of roots by about one bit a sweep.
        for _ in 0..precision + degree {
            for k in std::mem::take(&mut moving) {
                let z = self.points[k].centre(precision);
                let powers = BallPolynomial::powers(&z, degree, budget)?;
                let value = p.at(&powers);
                let Some(inverse_slope) = derivative.at(&powers).inverse() else { continue };
                let newton = &value * &inverse_slope;
                // Some root lies within degree·|p/p′| of any point.
                discs[k] = Some(z.with_radius(newton.bound() + (degree as f64).log2()));
                if value.accuracy() > STEERING_BITS && newton.size() > z.size() - precision as f64 + STANDSTILL_BITS {
                    let newton = newton.centre(precision);
                    let one = Ball::rational(&RBig::ONE, precision);
                    let damping = (&one - &(&newton * &self.repulsion(k, &rough))).centre(precision).inverse();
                    self.points[k] = &z - &(&newton * &damping.unwrap_or(one));
                    rough[k] = self.points[k].roughly();
                    moving.push(k);
                }
                if let Some(mirror) = mirrors[k] {
                    (self.points[mirror], rough[mirror]) = (self.points[k].conjugate(), rough[k].conj());
                    discs[mirror] = discs[k].as_ref().map(Ball::conjugate);
                }
            }
        }
        let zero = self.has_zero_root.then(|| Some(Ball::rational(&RBig::ZERO, precision)));
        let discs = discs.into_iter().chain(zero).collect::<Option<Vec<Ball>>>().map(Discs::new);
        // As many disjoint discs as roots, each with a root in it.
        let isolated = discs.filter(|discs| discs.clusters().0 == discs.balls().len());
        self.has_failed = isolated.is_none() && mirrors.iter().any(Option::is_some);
        if self.has_failed {
            // Two points that mirror each other exactly could never become two real roots.
            for k in mirrors.into_iter().flatten() {
                self.points[k] = nudged(&self.points[k]);
            }
        }
        Ok(isolated)
    }

    /// Σ 1/(zₖ − zⱼ), which only steers, so floating point serves wherever it can tell the points apart.
    fn repulsion(&self, k: usize, rough: &[Complex<f64>]) -> Ball {
        let z = self.points[k].centre(self.points[k].precision());
        let (mut far, mut near) = (Complex::new(0.0, 0.0), Ball::rational(&RBig::ZERO, ROUGH_PRECISION));
        for j in (0..rough.len()).filter(|j| *j != k) {
            let gap = rough[k] - rough[j];
            if FLOAT_RANGE.contains(&gap.norm_sqr()) && gap.norm_sqr() > FLOAT_RESOLUTION * rough[k].norm_sqr() {
                far += gap.inv();
            } else if let Some(inverse) = (&z - &self.points[j]).centre(ROUGH_PRECISION).inverse() {
                near = &near + &inverse;
            }
        }
        &near + &Ball::point(far, 0, ROUGH_PRECISION)
    }
}

/// For each point above the axis, another that is its mirror image, far more nearly than any point is near it.
fn mirrors(points: &[Complex<f64>]) -> Vec<Option<usize>> {
    let mut mirrors = vec![None; points.len()];
    for (k, z) in points.iter().enumerate().filter(|(_, z)| z.im > 0.0) {
        let others = || (0..points.len()).filter(|j| *j != k);
        let nearest = others().map(|j| (points[j] - z).norm_sqr()).fold(z.im * z.im, f64::min);
        mirrors[k] = others().find(|j| (points[*j] - z.conj()).norm_sqr() < MIRROR_TOLERANCE * nearest);
    }
    mirrors
}

/// Moved along the axis by a small part of its height.
fn nudged(z: &Ball) -> Ball {
    z + &(&z.imaginary_part() * &Ball::point(Complex::new(MIRROR_TOLERANCE, 0.0), 0, z.precision()))
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;
    use crate::Field;
    use crate::field::{Arithmetic, Floats};
    use crate::linear::{Column, Operator};
    use crate::numeric::eigenvalues;

    #[test]
    fn the_eighth_roots_of_unity_are_found_although_nalgebra_does_not_converge() {
        let companion = Operator::new(Floats, (0..8).map(|k| Column::Unit((k + 1) % 8)).collect());
        let guesses = eigenvalues(&companion);
        assert!(guesses.is_none(), "nalgebra converged, so this no longer tests the fallback");
        let coefficients = [-1, 0, 0, 0, 0, 0, 0, 0, 1].map(|n| Field::RATIONALS.integer(n));
        let mut finder = RootFinder::new(
            &Univariate::new(Field::RATIONALS, coefficients.to_vec()),
            &|| Ok(guesses.clone()),
            &Budget::unlimited(),
        )
        .unwrap();
        let discs = finder.isolate(128, &Budget::unlimited()).unwrap().expect("isolated");
        for angle in (0..8).map(|k| TAU * f64::from(k) / 8.0) {
            let near = |disc: &&Ball| (disc.roughly() - Complex::new(angle.cos(), angle.sin())).norm_sqr() < 1e-28;
            assert!(discs.balls().iter().find(near).expect("a disc at each root").accuracy() > 100.0);
        }
    }
}
