//! First guesses for the roots. Nothing is concluded from them.

use std::f64::consts::TAU;

use nalgebra::balancing::balance_parlett_reinsch;
use nalgebra::{Complex, DMatrix, Schur};

use super::{Ball, ROUGH_PRECISION};
use crate::field::Floats;
use crate::linear::Operator;
use crate::{Budget, Computed, IS_FULL, Sort};

/// Squares of larger entries, which the QR algorithm forms, would come near overflow.
const LARGEST_ENTRY: f64 = 1e100;

/// A root's modulus is within this times the degree of its circle's, so a guess further off is wrong.
const CIRCLE_TOLERANCE: f64 = 4.0;

/// Parts equal guesses, and frees real ones from the axis, without spoiling a good one.
const NUDGE: f64 = 1e-13;

/// Turns the points off the axes, from which a real polynomial's iteration could never leave.
const FIRST_ANGLE: f64 = 0.7;

/// Turns each circle against the others so that their points do not line up. It is about the golden angle.
const CIRCLE_TURN: f64 = 2.4;

/// Above this size the QR algorithm costs more than it saves.
const LARGEST_MATRIX: usize = 600;
/// The usual bound, as in LAPACK; two or three are typical.
const ITERATIONS_PER_EIGENVALUE: usize = 30;

/// Up to this degree nalgebra's eigenvalues are as quick as Aberth's iteration, and surer.
const LARGEST_BY_EIGENVALUES: usize = 32;

/// From the Newton polygon, a dozen sweeps are typical.
const MOST_SWEEPS: usize = 60;

/// A root that rounding could move by more than this part of itself is no use as a guess.
const WORST_ERROR: f64 = 1e-5;

/// `None` when nalgebra does not converge, as for the companion matrix of x⁸ − 1.
pub(crate) fn eigenvalues(operator: &Operator<Floats>) -> Option<Vec<Complex<f64>>> {
    let size = operator.size();
    if size > LARGEST_MATRIX {
        return None;
    }
    let mut matrix = DMatrix::from_fn(size, size, |row, column| operator.entry(row, column));
    if !matrix.iter().all(|entry| entry.abs() < LARGEST_ENTRY) {
        return None;
    }
    balance_parlett_reinsch(&mut matrix);
    let eigenvalues = Schur::try_new(matrix, f64::EPSILON, ITERATIONS_PER_EIGENVALUE * size)?.complex_eigenvalues();
    eigenvalues.iter().all(|z| z.re.is_finite() && z.im.is_finite()).then(|| eigenvalues.iter().copied().collect())
}

/// The roots by Aberth's iteration in floating point, or `None` where the coefficients are too rough to tell them.
pub(super) fn in_floats(coefficients: &[Ball], budget: &Budget) -> Computed<Option<Vec<Complex<f64>>>> {
    let ascending: Vec<f64> = coefficients.iter().map(|c| c.roughly().re).collect();
    let degree = ascending.len() - 1;
    if !IS_FULL || degree <= LARGEST_BY_EIGENVALUES || !ascending.iter().all(|c| c.abs() < LARGEST_ENTRY) {
        return Ok(None);
    }
    let descending: Vec<f64> = ascending.iter().rev().copied().collect();
    let mut points: Vec<Complex<f64>> = starting_points(coefficients, None).iter().map(Ball::roughly).collect();
    let mut moving: Vec<usize> = (0..degree).collect();
    for _ in 0..MOST_SWEEPS {
        budget.spend(moving.len() * degree / 16)?;
        for k in std::mem::take(&mut moving) {
            let z = points[k];
            // Outside the unit circle the powers could overflow, so there p(z) = zⁿ·q(1/z).
            let is_inside = z.norm_sqr() <= 1.0;
            let w = if is_inside { z } else { z.inv() };
            let (value, slope, rounding) = horner(if is_inside { &descending } else { &ascending }, w);
            if value.norm_sqr().sqrt() <= rounding {
                if rounding > WORST_ERROR * (slope * w).norm_sqr().sqrt() {
                    return Ok(None);
                }
                continue;
            }
            let logarithmic = if is_inside { slope / value } else { (-w * (slope / value) + degree as f64) * w };
            let repulsion: Complex<f64> = (0..degree).filter(|j| *j != k).map(|j| (z - points[j]).inv()).sum();
            points[k] -= (logarithmic - repulsion).inv();
            moving.push(k);
        }
    }
    Ok(moving.is_empty().then_some(points))
}

/// The value, the derivative, and about how far rounding may have moved the value.
fn horner(descending: &[f64], z: Complex<f64>) -> (Complex<f64>, Complex<f64>, f64) {
    let (mut value, mut slope, mut size, modulus) =
        (Complex::new(0.0, 0.0), Complex::new(0.0, 0.0), 0.0, z.norm_sqr().sqrt());
    for coefficient in descending {
        (value, slope, size) = (value * z + coefficient, slope * z + value, size * modulus + coefficient.abs());
    }
    (value, slope, size * f64::EPSILON * descending.len() as f64)
}

/// One distinct point for each root of a polynomial with a nonzero constant term. An eigenvalue is
/// used where its modulus is plausible, and otherwise a point on a circle of the Newton polygon (Bini, 1996).
pub(super) fn starting_points(coefficients: &[Ball], eigenvalues: Option<Vec<Complex<f64>>>) -> Vec<Ball> {
    let circles = newton_polygon(coefficients);
    let mut eigenvalues = eigenvalues.unwrap_or_default();
    eigenvalues.order_by(|a, b| b.norm_sqr().total_cmp(&a.norm_sqr()));
    let tolerance = (CIRCLE_TOLERANCE * circles.len() as f64).log2();
    let start = |(k, (size, angle)): (usize, &(f64, f64))| {
        let direction = |angle: f64| Complex::new(angle.cos(), angle.sin());
        match eigenvalues.get(k).filter(|z| (z.norm_sqr().log2() / 2.0 - size).abs() < tolerance) {
            Some(z) => Ball::point(z + z * direction(1.0 + k as f64) * NUDGE, 0, ROUGH_PRECISION),
            None => Ball::point(direction(*angle) * size.fract().exp2(), size.trunc() as isize, ROUGH_PRECISION),
        }
    };
    circles.iter().rev().enumerate().map(start).collect()
}

/// log₂ of the expected modulus, ascending, and an angle for each root.
fn newton_polygon(coefficients: &[Ball]) -> Vec<(f64, f64)> {
    let slope = |from: usize, to: usize| (coefficients[to].size() - coefficients[from].size()) / (to - from) as f64;
    let (mut circles, mut from) = (Vec::new(), 0);
    while let Some(to) = (from + 1..coefficients.len()).max_by(|a, b| slope(from, *a).total_cmp(&slope(from, *b))) {
        let angle = |k: usize| TAU * k as f64 / (to - from) as f64 + FIRST_ANGLE + CIRCLE_TURN * from as f64;
        circles.extend((0..to - from).map(|k| (-slope(from, to), angle(k))));
        from = to;
    }
    circles
}
