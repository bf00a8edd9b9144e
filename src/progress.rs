//! How far a long computation has come, for whoever watches it. It never changes a result.

use std::cell::Cell;

/// A listener hears of a gain no smaller than this.
const GRAIN: f64 = 0.01;

#[derive(Clone, Copy)]
struct Watch {
    listener: fn(f64),
    /// Where the part in hand starts within the whole, and its share of it.
    from: f64,
    share: f64,
}

thread_local! {
    static WATCH: Cell<Option<Watch>> = const { Cell::new(None) };
    static TOLD: Cell<f64> = const { Cell::new(0.0) };
}

fn under<T>(watch: Option<Watch>, work: impl FnOnce() -> T) -> T {
    let outer = WATCH.replace(watch);
    let result = work();
    WATCH.set(outer);
    result
}

/// Does `work`, and gives `listener` its progress as rising numbers from 0 to 1.
pub fn watch<T>(listener: fn(f64), work: impl FnOnce() -> T) -> T {
    TOLD.set(0.0);
    under(Some(Watch { listener, from: 0.0, share: 1.0 }), work)
}

/// Does `work` as the stretch from `start` to `end` of the part in hand.
pub fn part<T>(start: f64, end: f64, work: impl FnOnce() -> T) -> T {
    let inner = WATCH.get().map(|outer| Watch {
        from: outer.from + outer.share * start,
        share: outer.share * (end - start),
        ..outer
    });
    under(inner, work)
}

/// Does `work` as one of `count` equal stretches, and reports its end.
pub fn one_of<T>(index: usize, count: usize, work: impl FnOnce() -> T) -> T {
    let [start, end] = [index, index + 1].map(|done| done as f64 / count as f64);
    let result = part(start, end, work);
    report(end);
    result
}

/// Says that this share of the part in hand is done.
pub fn report(done: f64) {
    let Some(Watch { listener, from, share }) = WATCH.get() else { return };
    let whole = from + share * done.min(1.0);
    if whole >= TOLD.get() + GRAIN {
        TOLD.set(whole);
        listener(whole);
    }
}
