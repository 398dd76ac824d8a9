//! The glossary, for a request that need not be a readable problem.

use super::Assignment;
use crate::glossary::{self, Definition};
use crate::request::Request;
use crate::writing::view::Block;

pub fn definitions(request: &Request) -> Vec<Definition> {
    glossary::definitions(request.language())
}

/// An example of a term, from the request's problem where possible. It is empty for a term that does not exist.
/// Only the full engine has the sentences for it.
pub fn example(request: Request, term: &str) -> Vec<Block> {
    let language = request.language();
    let problem = Assignment::understand(request).ok().map(|assignment| assignment.problem);
    glossary::example(term, problem.as_ref(), language).unwrap_or_default()
}
