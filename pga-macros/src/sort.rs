//! One sort for the whole crate. Each instance of the standard one costs users build time.

/// Sorts by ascending key, keeping the order of equal items.
pub fn sort_by_key<T>(items: &mut [T], key: impl Fn(&T) -> u128) {
    let mut keys = Vec::with_capacity(items.len());
    let mut is_sorted = true;
    for item in items.iter() {
        let next = (key(item), keys.len());
        is_sorted &= keys.last().is_none_or(|last| *last < next);
        keys.push(next);
    }
    if is_sorted {
        return;
    }
    keys.sort_unstable();
    // Each swap puts one item in its place, from wherever earlier swaps have left it.
    for place in 0..keys.len() {
        let mut source = keys[place].1;
        while source < place {
            source = keys[source].1;
        }
        keys[place].1 = source;
        items.swap(place, source);
    }
}
