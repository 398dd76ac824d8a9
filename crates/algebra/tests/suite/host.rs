//! A host that runs the fast module natively. The lessons' tests include this file too.

use algebra::{Host, Progress};

pub struct WithFastModule;

impl Host for WithFastModule {
    fn keep_going(&self, _: Progress) -> bool {
        true
    }

    fn fast_basis(&self, system: &[u8]) -> Option<Vec<u8>> {
        Some(fast::basis(system))
    }
}
