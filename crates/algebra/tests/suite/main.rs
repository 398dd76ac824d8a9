//! Expected values come from Singular, from SymPy, or from how the input was built.

mod bases;
mod components;
mod division;
mod factoring;
mod fields;
mod large;
mod solving;
mod support;
