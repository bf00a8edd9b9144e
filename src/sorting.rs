//! Sorting short lists. The standard sort costs up to 10 KB of WebAssembly at each place that uses it.

/// A stable sort by insertion, in time quadratic in the length.
pub fn sort_few<T, Key: PartialOrd>(items: &mut [T], key: impl Fn(&T) -> Key) {
    for next in 1..items.len() {
        let mut place = next;
        while place > 0 && key(&items[place]) < key(&items[place - 1]) {
            items.swap(place, place - 1);
            place -= 1;
        }
    }
}
