//! A curve or surface without its repeated factors, for its picture.

use algebra::factoring::square_free_part;
use algebra::field::Arithmetic;
use algebra::groebner::reduced_basis;
use algebra::ideal::Elimination;
use algebra::{Budget, Computed, IS_FULL, Order, Polynomial, Ring};

/// Up to a constant, in characteristic zero. The small engine has no gcd in several variables, and uses bases instead.
pub fn without_repeats(f: &Polynomial, budget: &Budget) -> Computed<Polynomial> {
    if IS_FULL {
        return square_free_part(f, budget);
    }
    if is_square_free_on_a_line(f, budget)? {
        return Ok(f.clone());
    }
    let mut repeated = f.clone();
    for variable in f.variables() {
        repeated = gcd(&repeated, &f.derivative(variable), budget)?;
    }
    f.quotient(&repeated, budget)
}

/// If so, f is square-free: a repeated factor stays one on any line where f keeps its degree.
fn is_square_free_on_a_line(f: &Polynomial, budget: &Budget) -> Computed<bool> {
    let line = Ring::new(f.ring().field.clone(), Order::LEX, 1);
    let number = |n: i64| line.constant(line.field.integer(n));
    let coordinate = |k: i64| &(&number(2 * k + 1) * &line.variable(0)) + &number(k * k + 2);
    let images: Vec<Polynomial> = (0..f.ring().variables as i64).map(coordinate).collect();
    let g = f.substitute(&line, &images, budget)?.as_univariate(0);
    Ok(g.degree() == f.total_degree() as usize && g.gcd(&g.derivative(), budget)?.degree() == 0)
}

/// Of nonzero polynomials: fg over the generator of ⟨f⟩ ∩ ⟨g⟩ (Cox, Little and O'Shea, chapter 4, §3).
fn gcd(f: &Polynomial, g: &Polynomial, budget: &Budget) -> Computed<Polynomial> {
    let elimination = Elimination::new(f.ring(), 1);
    let generators = elimination.intersection(std::slice::from_ref(f), std::slice::from_ref(g));
    let lcm = elimination.elimination_ideal(&reduced_basis(&generators, budget)?.value);
    f.times(g, budget)?.quotient(&lcm[0], budget)
}
