//! Reduced Gröbner bases without steps, by the `groebner` crate's F4. A wasm module of its own,
//! loaded only when a system outgrows the textbook algorithm.

mod rational;

use exchange::{System, Term, TieBreak};
use groebner::groebner_basis_f4;
use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use polycore::{Field, Fp, Monomial, Order, Poly};
use wasm_bindgen::prelude::wasm_bindgen;

/// An encoded [`System`] in, and its reduced basis out. An empty reply means that F4 gave up.
#[wasm_bindgen]
pub fn basis(request: &[u8]) -> Vec<u8> {
    let reply = || {
        let mut system = System::decode(request)?;
        system.polynomials = match system.characteristic {
            0 => {
                let basis = rational::basis(&read(&system, Some)?, exchange::fingerprint(request.iter().copied()))?;
                write(basis, |q| q)
            }
            p => {
                let basis = groebner_basis_f4(read(&system, |q| Fp::from_rational(&q, p))?, true).ok()?;
                write(basis, |residue| BigRational::from_integer(residue.value().into()))
            }
        };
        Some(system.encode())
    };
    reply().unwrap_or_default()
}

fn read<F: Field>(system: &System, coefficient: impl Fn(BigRational) -> Option<F>) -> Option<Vec<Poly<F>>> {
    let tie_break = match system.tie_break {
        TieBreak::Lex => Order::Lex,
        TieBreak::Grlex => Order::GrLex,
        TieBreak::Grevlex => Order::GRevLex,
    };
    let order = system.weights.iter().rev().fold(tie_break, |order, row| Order::weighted(row.clone(), order));
    let term = |term: &Term| {
        let numerator = BigInt::from_bytes_le(if term.negative { Sign::Minus } else { Sign::Plus }, &term.numerator);
        let value = BigRational::new_raw(numerator, BigInt::from_bytes_le(Sign::Plus, &term.denominator));
        Some((Monomial::new(term.exponents.clone()), coefficient(value)?))
    };
    let polynomial = |terms: &Vec<Term>| {
        Some(Poly::new(terms.iter().map(term).collect::<Option<_>>()?, system.variables, order.clone()))
    };
    system.polynomials.iter().map(polynomial).collect()
}

fn write<F>(basis: Vec<Poly<F>>, rational: impl Fn(F) -> BigRational) -> Vec<Vec<Term>> {
    let term = |(monomial, coefficient): (Monomial, F)| {
        let (numerator, denominator) = rational(coefficient).into_raw();
        let bytes = |n: &BigInt| n.iter_u32_digits().flat_map(u32::to_le_bytes).collect();
        Term {
            exponents: monomial.exps().to_vec(),
            negative: numerator.sign() == Sign::Minus,
            numerator: bytes(&numerator),
            denominator: bytes(&denominator),
        }
    };
    basis.into_iter().map(|f| f.terms.into_iter().map(term).collect()).collect()
}
