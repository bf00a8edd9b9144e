//! The carrier of a native program.

use super::{Carrier, Task};
use crate::error::{Result, ensure};
use serde::Serialize;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::ops::{ControlFlow, Range};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::channel;
use std::task::{Context, Poll, Waker};

type Watcher<'a> = Box<dyn FnMut(f64) -> ControlFlow<()> + 'a>;

/// The threads that a long job runs on, and who watches it. No result depends on their number.
///
/// ```
/// use reverse_explorer::{Algorithm, ErrorKind, Threads, lyapunov};
/// use std::ops::ControlFlow;
///
/// let reverse = Algorithm::built_in("reverse")?;
/// assert_eq!(Threads::new(1).lyapunov(&reverse, 100_000, 1)?, lyapunov(&reverse, 100_000, 1)?);
///
/// let half = |done| if done < 0.5 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
/// let stopped = Threads::all().watched(half).lyapunov(&reverse, 100_000, 1);
/// assert_eq!(stopped.unwrap_err().kind(), ErrorKind::Cancelled);
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
pub struct Threads<'a> {
    count: usize,
    watcher: RefCell<Watcher<'a>>,
    is_stopped: Cell<bool>,
}

impl<'a> Threads<'a> {
    /// So many threads. With 1, or 0, all work is done on the calling one.
    pub fn new(count: usize) -> Self {
        let watcher: Watcher = Box::new(|_| ControlFlow::Continue(()));
        Self { count, watcher: watcher.into(), is_stopped: false.into() }
    }

    /// One thread for each core.
    pub fn all() -> Self {
        Self::new(std::thread::available_parallelism().map_or(1, usize::from))
    }

    /// After each shard, `watcher` hears on the calling thread what share of the job is done, from 0
    /// to 1. If it breaks, the shards in hand are finished and the job gives an error.
    pub fn watched(self, watcher: impl FnMut(f64) -> ControlFlow<()> + 'a) -> Self {
        Self { watcher: RefCell::new(Box::new(watcher)), ..self }
    }

    /// The result of a job that these threads carry.
    pub(crate) fn finish<T>(&self, job: impl Future<Output = Result<T>>) -> Result<T> {
        self.is_stopped.set(false);
        match std::pin::pin!(job).poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => result.and_then(|own| self.check_wanted().map(|()| own)),
            Poll::Pending => unreachable!("threads are waited for, and never leave a job pending"),
        }
    }

    fn check_wanted(&self) -> Result<()> {
        ensure!(!self.is_stopped.get(), Cancelled, "The work was cancelled.");
        Ok(())
    }
}

impl std::fmt::Debug for Threads<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Threads").field("count", &self.count).finish_non_exhaustive()
    }
}

impl Carrier for Threads<'_> {
    async fn carry<T: Task>(
        &self,
        task: &T,
        mut shards: Range<usize>,
        mut take: impl FnMut(T::Part),
    ) -> Result<()> {
        self.check_wanted()?;
        let mut take =
            |part: Result<T::Part>| part.map(&mut take).and_then(|()| self.check_wanted());
        let count = self.count.min(shards.len());
        if count < 2 {
            return shards.try_for_each(|index| take(task.shard(index)));
        }
        let (next, end) = (&AtomicUsize::new(shards.start), shards.end);
        let shard = |index| (index, catch_unwind(AssertUnwindSafe(|| task.shard(index))));
        std::thread::scope(|scope| {
            // Once the receiver is gone, each thread ends with the shard in hand.
            let (sender, receiver) = channel();
            for sender in std::iter::repeat_n(sender, count) {
                let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                let mut indices = indices.take_while(move |&index| index < end);
                scope.spawn(move || indices.all(|index| sender.send(shard(index)).is_ok()));
            }
            let mut early = HashMap::new();
            for (index, part) in receiver {
                early.insert(index, part.unwrap_or_else(|panic| resume_unwind(panic)));
                while let Some(part) = early.remove(&shards.start) {
                    shards.start += 1;
                    take(part)?;
                }
            }
            Ok(())
        })
    }

    fn report(&self, done: f64, _news: &impl Serialize) {
        if !self.is_stopped.get() {
            self.is_stopped.set(self.watcher.borrow_mut()(done).is_break());
        }
    }
}
