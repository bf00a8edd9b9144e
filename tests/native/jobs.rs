//! Long jobs on threads: their results, their progress and their end.

use reverse_explorer::*;
use std::cell::Cell;
use std::ops::ControlFlow;

fn saved(name: &str) -> String {
    std::fs::read_to_string(format!("tests/data/certificate{name}-v1.json")).unwrap()
}

/// A job, with its result as text.
type Job = fn(&Threads, &Algorithm) -> Result<String, Error>;

const JOBS: [Job; 5] = [
    |threads, own| Ok(format!("{:?}", threads.lyapunov(own, 200_000, u64::MAX)?)),
    |threads, own| Ok(format!("{:?}", threads.corrected_lyapunov(own, 1e-4, 2)?)),
    |threads, own| Ok(format!("{:?}", threads.enclose(own, 0.2)?)),
    |threads, own| Ok(format!("{:?}", threads.certify(own, Method::Paper, 6, Norm::Row)?)),
    |threads, _| Ok(format!("{:?}", threads.verify(&saved(""))?)),
];

#[test]
fn no_result_depends_on_the_threads_and_progress_rises_to_one() {
    let reverse = Algorithm::built_in("reverse").unwrap();
    for job in JOBS {
        let [alone, together] = [1, 5].map(|count| {
            let mut heard = Vec::new();
            let watcher = |done| {
                heard.push(done);
                ControlFlow::Continue(())
            };
            let result = job(&Threads::new(count).watched(watcher), &reverse).unwrap();
            (result, heard)
        });
        assert_eq!(alone, together);
        assert!(alone.1.is_sorted() && alone.1[0] < 0.5, "{:?}", alone.1);
        assert!((alone.1[alone.1.len() - 1] - 1.0).abs() < 1e-9, "{:?}", alone.1);
    }
}

#[test]
fn a_watcher_stops_every_job_and_the_threads_serve_again() {
    let reverse = Algorithm::built_in("reverse").unwrap();
    for (job, count) in JOBS.into_iter().flat_map(|job| [(job, 1), (job, 3)]) {
        let calls = Cell::new(0);
        let threads = Threads::new(count).watched(|_| match calls.replace(calls.get() + 1) {
            1 => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        });
        assert_eq!(job(&threads, &reverse).unwrap_err().kind(), ErrorKind::Cancelled);
        assert_eq!(calls.get(), 2);
        assert!(JOBS[3](&threads, &reverse).is_ok());
    }
}

#[test]
fn a_watcher_may_stop_a_job_at_its_last_report() {
    let reverse = Algorithm::built_in("reverse").unwrap();
    for job in JOBS {
        let (calls, last) = (Cell::new(0), Cell::new(usize::MAX));
        let threads = Threads::new(1).watched(|_| {
            calls.set(calls.get() + 1);
            if calls == last { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        job(&threads, &reverse).unwrap();
        last.set(calls.take());
        assert_eq!(job(&threads, &reverse).unwrap_err().kind(), ErrorKind::Cancelled);
    }
}

#[test]
fn a_defined_algorithm_travels_to_the_threads() {
    let brun = Algorithm::built_in("brun").unwrap();
    let copy = Algorithm::define(brun.definition().unwrap().clone()).unwrap();
    let Estimate { lambda, stderr, known, .. } =
        Threads::new(2).lyapunov(&copy, 100_000, 1).unwrap();
    assert!((lambda[0] - 0.304_484_57).abs() < 4.0 * stderr[0] && known == 3);
    assert_eq!(lyapunov(&brun.with_coordinates(4).unwrap(), 1000, 1).unwrap().known, 2);
}

#[test]
fn a_saved_certificate_holds_unless_it_states_too_much() {
    for name in ["", "-paper", "-corrector"] {
        let mut file: serde_json::Value = serde_json::from_str(&saved(name)).unwrap();
        let found = verify(&saved(name)).unwrap();
        let upper = &mut file["certificate"]["upper"];
        assert!(found.holds && (found.upper - upper.as_f64().unwrap()).abs() < 1e-13);
        *upper = (found.upper - 1e-9).into();
        let altered = verify(&file.to_string()).unwrap();
        assert!(!altered.holds && altered.objection.is_some() && altered.upper == found.upper);
        assert_eq!(verify(&saved(name)[..99]).unwrap_err().kind(), ErrorKind::Damaged);
    }
}
