//! Stable sorting that is compiled once. The standard library's is compiled anew for each comparison,
//! which came to a tenth of the engine's code.

use std::cmp::Ordering;

pub trait Sort<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Each key is computed once.
    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K);
}

impl<T> Sort<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &|a, b| compare(&self[a], &self[b]));
        swaps.into_iter().enumerate().for_each(|(a, b)| self.swap(a, b));
    }

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        swaps(keys.len(), &|a, b| keys[a].cmp(&keys[b])).into_iter().enumerate().for_each(|(a, b)| self.swap(a, b));
    }
}

/// For each position in turn, the position to swap it with.
#[inline(never)]
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sorted: Vec<usize> = (0..length).collect();
    sorted.sort_by(|a, b| compare(*a, *b));
    // Where each item now is, and which item is at each position.
    let (mut places, mut items): (Vec<usize>, Vec<usize>) = ((0..length).collect(), (0..length).collect());
    for (position, item) in sorted.iter_mut().enumerate() {
        let (from, displaced) = (places[*item], items[position]);
        (places[displaced], items[from], *item) = (from, displaced, from);
    }
    sorted
}
