//! A job on the page's own thread. It asks for rounds of shards, and `www/engine/shards.ts` carries them.

use super::{Fallible, send};
use crate::error::{Result, error};
use crate::job::{Carrier, Task};
use serde::Serialize;
use serde_wasm_bindgen::{Serializer, from_value, preserve, to_value};
use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Data that the page only hands on, or whose type it knows from the job.
#[derive(Serialize, Tsify)]
#[tsify(type = "unknown")]
pub struct Opaque(#[serde(with = "preserve")] JsValue);

#[derive(Serialize, Tsify)]
pub struct Round {
    name: &'static str,
    task: Opaque,
    from: usize,
    to: usize,
}

/// What a job has said since it was last resumed.
#[derive(Default, Serialize, Tsify)]
pub struct JobTurn {
    /// Each with the share of the work that is done.
    news: Vec<(Opaque, f64)>,
    round: Option<Round>,
    result: Option<Opaque>,
}

#[derive(Default)]
pub struct Workers {
    turn: RefCell<JobTurn>,
    part: Cell<Option<JsValue>>,
}

impl Carrier for Workers {
    async fn carry<T: Task>(
        &self,
        task: &T,
        shards: Range<usize>,
        mut take: impl FnMut(T::Part),
    ) -> Result<()> {
        let lost = |cause| error!("A shard could not travel: {cause}");
        // A seed may be too large for a plain number.
        let format = Serializer::new().serialize_large_number_types_as_bigints(true);
        let (task, Range { start: from, end: to }) =
            (Opaque(task.serialize(&format).map_err(lost)?), shards);
        self.turn.borrow_mut().round =
            (from < to).then_some(Round { name: T::NAME, task, from, to });
        for _ in from..to {
            let part =
                std::future::poll_fn(|_| self.part.take().map_or(Poll::Pending, Poll::Ready));
            take(from_value(part.await).map_err(lost)?);
        }
        Ok(())
    }

    fn report(&self, done: f64, news: &impl Serialize) {
        self.turn.borrow_mut().news.extend(to_value(news).map(|own| (Opaque(own), done)));
    }
}

#[wasm_bindgen]
pub struct Driver {
    workers: Rc<Workers>,
    job: Pin<Box<dyn Future<Output = Fallible<JsValue>>>>,
}

impl Driver {
    pub fn new<T: Serialize>(job: impl AsyncFnOnce(&Workers) -> Result<T> + 'static) -> Self {
        let workers = Rc::<Workers>::default();
        let own = workers.clone();
        Self { workers, job: Box::pin(async move { Ok(to_value(&job(&own).await?)?) }) }
    }
}

#[wasm_bindgen]
impl Driver {
    /// Starts the job, or gives it the next part of its round.
    pub fn resume(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "unknown")] part: JsValue,
    ) -> Fallible<Ts<JobTurn>> {
        self.workers.part.set(Some(part).filter(|own| !own.is_undefined()));
        let result = match self.job.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(Opaque(result?)),
            Poll::Pending => None,
        };
        send(JobTurn { result, ..self.workers.turn.take() })
    }
}
