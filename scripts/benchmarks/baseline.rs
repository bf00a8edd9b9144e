//! Plain scalar loops, compiled natively, against which the speed ratios are measured.
//! Usage: `baseline ALGORITHM[:COORDINATES]`, `baseline certificate` or `baseline balance < word`.
//! Prints the seconds taken, the amount of work, and the result.

use std::array::from_fn;
use std::time::Instant;

type Triple = [f64; 3];

const STEPS: usize = 100_000_000;
const BLOCK: usize = 16;
/// A division uses up the bits of a float sooner than a subtraction does.
const DIVIDING_BLOCK: usize = 4;
const DEPTH: usize = 12;

/// Takes `x[from]` from `x[to]`, and does the transposed thing to the covector.
macro_rules! subtract {
    ($x:ident, $w:ident, $to:expr, $from:expr) => {{
        $x[$to] -= $x[$from];
        $w[$from] += $w[$to];
    }};
}

/// Runs the body with `i`, `j` and `k` as constants such that `x[i] ≤ x[j] ≤ x[k]`.
macro_rules! in_order {
    ($x:ident, |$i:pat_param, $j:pat_param, $k:pat_param| $body:expr) => {{
        macro_rules! with {
            ($order:expr) => {{
                let [$i, $j, $k] = $order;
                $body
            }};
        }
        match ($x[0] < $x[1], $x[1] < $x[2], $x[0] < $x[2]) {
            (true, true, _) => with!([0, 1, 2]),
            (true, false, true) => with!([0, 2, 1]),
            (true, false, false) => with!([2, 0, 1]),
            (false, true, true) => with!([1, 0, 2]),
            (false, true, false) => with!([1, 2, 0]),
            (false, false, _) => with!([2, 1, 0]),
        }
    }};
}

#[inline(always)]
fn arnoux_rauzy(x: &mut Triple, w: &mut Triple) -> bool {
    for (i, j, k) in [(0, 1, 2), (1, 0, 2), (2, 0, 1)] {
        if x[i] > x[j] + x[k] {
            x[i] -= x[j] + x[k];
            (w[j], w[k]) = (w[j] + w[i], w[k] + w[i]);
            return true;
        }
    }
    false
}

/// Takes `x[from]` from the largest, which is first, and moves what is left to its place in the order.
#[inline(always)]
fn reduce_largest<const N: usize>(x: &mut [f64; N], w: &mut [f64; N], from: usize) {
    subtract!(x, w, 0, from);
    let (left, entry, mut place) = (x[0], w[0], 0);
    while place + 1 < N && x[place + 1] > left {
        (x[place], w[place]) = (x[place + 1], w[place + 1]);
        place += 1;
    }
    (x[place], w[place]) = (left, entry);
}

#[inline(always)]
fn jacobi_perron<const N: usize>(x: &mut [f64; N], w: &mut [f64; N]) {
    let (divisor, mut entry) = (x[0], w[0]);
    for i in 1..N {
        let quotient = (x[i] / divisor).floor();
        entry += quotient * w[i];
        (x[i - 1], w[i - 1]) = (x[i] - quotient * divisor, w[i]);
    }
    (x[N - 1], w[N - 1]) = (divisor, entry);
}

/// Returns the number of steps, and λ1 and λ2. The vectors are scaled once in a `block` of steps.
fn lyapunov<const N: usize>(
    block: usize,
    step: impl Fn(&mut [f64; N], &mut [f64; N]),
) -> (usize, [f64; 2]) {
    let mut x: [f64; N] =
        from_fn(|i| (-0.3 * i as f64).exp().powf(1.0 + (i as f64).sqrt() / 9.0) + 0.1);
    let (mut w, mut sums, mut bits) = (from_fn(|i| i as f64), [0.0; 2], 1u64);
    for _ in 0..STEPS / block {
        for _ in 0..block {
            step(&mut x, &mut w);
        }
        let sum: f64 = x.iter().sum();
        for entry in &mut x {
            bits = bits.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            *entry = entry.abs() / sum + (bits >> 40) as f64 * 1e-20;
        }
        let along: f64 = (0..N).map(|i| x[i] * w[i]).sum();
        w = w.map(|entry| entry - along);
        let size: f64 = w.iter().map(|entry| entry.abs()).sum();
        w = w.map(|entry| entry / size);
        sums = [sums[0] - sum.ln(), sums[1] + size.ln()];
    }
    (STEPS, sums.map(|sum| sum / STEPS as f64))
}

fn sized<const N: usize>(algorithm: &str) -> Option<(usize, [f64; 2])> {
    match algorithm {
        "brun" => Some(lyapunov::<N>(BLOCK, |x, w| reduce_largest(x, w, 1))),
        "selmer" => Some(lyapunov::<N>(BLOCK, |x, w| reduce_largest(x, w, N - 1))),
        "jacobi-perron" => Some(lyapunov::<N>(DIVIDING_BLOCK, jacobi_perron)),
        _ => None,
    }
}

/// The paper's L2 with the column-sum norm: every cylinder, no symmetry, no rounding control.
fn certificate([a, b, c]: [Triple; 3], determinant: f64, levels: usize) -> f64 {
    if levels > 0 {
        let add = |p: Triple, q: Triple| from_fn(|i| p[i] + q[i]);
        let (ab, ac, bc) = (add(a, b), add(a, c), add(b, c));
        let children =
            [([a, ab, ac], 1.0), ([ab, b, bc], 1.0), ([ac, bc, c], 1.0), ([bc, ac, ab], 2.0)];
        return children
            .iter()
            .map(|&(child, factor)| certificate(child, determinant * factor, levels - 1))
            .sum();
    }
    let p = [a, b, c].map(|column| column[0] + column[1] + column[2]);
    let (mut norm, mut least, mut most) = (0.0_f64, [1.0_f64; 3], [0.0_f64; 3]);
    for (column, sum) in [(a, p[0]), (b, p[1]), (c, p[2])] {
        let x = column.map(|entry| entry / sum);
        for i in [1, 2] {
            norm = norm.max(
                (b[i] - a[i] - (p[1] - p[0]) * x[i]).abs()
                    + (c[i] - a[i] - (p[2] - p[0]) * x[i]).abs(),
            );
        }
        (least, most) =
            (from_fn(|i| least[i].min(1.0 - x[i])), from_fn(|i| most[i].max(1.0 - x[i])));
    }
    if least.contains(&0.0) {
        return 0.0;
    }
    let factors = if norm > 1.0 { least } else { most };
    determinant / (p[0] * p[1] * p[2] * factors[0] * factors[1] * factors[2]) * norm.ln()
}

/// Every window of every length, through prefix sums.
fn balance(word: &[u8]) -> i32 {
    let spreads = [b'1', b'2', b'3'].map(|letter| {
        let mut sums = vec![0];
        word.iter().for_each(|&other| sums.push(sums[sums.len() - 1] + i32::from(other == letter)));
        let spread = |n: usize| {
            let counts = sums[n..].iter().zip(&sums).map(|(end, start)| end - start);
            let (least, most) = counts
                .fold((i32::MAX, 0), |(least, most), count| (least.min(count), most.max(count)));
            most - least
        };
        (1..=word.len()).map(spread).max().unwrap_or(0)
    });
    spreads.into_iter().max().unwrap_or(0)
}

fn main() -> std::io::Result<()> {
    let name = std::env::args().nth(1).unwrap_or_default();
    let word =
        if name == "balance" { std::io::read_to_string(std::io::stdin())? } else { String::new() };
    let start = Instant::now();
    let (work, result) = match name.as_str() {
        "balance" => (word.len(), [balance(word.as_bytes()).into(), 0.0]),
        "certificate" => {
            let sum = certificate(
                from_fn(|j| from_fn(|i| f64::from(u8::from(i == j)))),
                1.0,
                std::hint::black_box(DEPTH),
            );
            (1 << (2 * DEPTH), [sum * 2.0 / (std::f64::consts::PI.powi(2) * DEPTH as f64), 0.0])
        }
        "reverse" => lyapunov::<3>(BLOCK, |x, w| {
            if !arnoux_rauzy(x, w) {
                let (half, total) = ((x[0] + x[1] + x[2]) / 2.0, w[0] + w[1] + w[2]);
                (*x, *w) = (x.map(|entry| half - entry), w.map(|entry| total - entry));
            }
        }),
        "brun" => lyapunov::<3>(BLOCK, |x, w| in_order!(x, |_, j, k| subtract!(x, w, k, j))),
        "selmer" => lyapunov::<3>(BLOCK, |x, w| in_order!(x, |i, _, k| subtract!(x, w, k, i))),
        "cassaigne" => lyapunov::<3>(BLOCK, |x, w| match x[0] >= x[2] {
            true => (*x, *w) = ([x[0] - x[2], x[2], x[1]], [w[0], w[0] + w[2], w[1]]),
            false => (*x, *w) = ([x[1], x[0], x[2] - x[0]], [w[1], w[0] + w[2], w[2]]),
        }),
        "arp" => lyapunov::<3>(BLOCK, |x, w| {
            if !arnoux_rauzy(x, w) {
                in_order!(x, |i, j, k| {
                    subtract!(x, w, k, j);
                    subtract!(x, w, j, i);
                })
            }
        }),
        "triangle" => lyapunov::<3>(DIVIDING_BLOCK, |x, w| {
            let quotient = ((x[0] - x[1]) / x[2]).floor();
            *x = [x[1], x[2], x[0] - x[1] - quotient * x[2]];
            *w = [w[0] + w[1], quotient * w[0] + w[2], w[0]];
        }),
        _ => match name.split_once(':') {
            Some((algorithm, "3")) => sized::<3>(algorithm),
            Some((algorithm, "4")) => sized::<4>(algorithm),
            Some((algorithm, "8")) => sized::<8>(algorithm),
            Some((algorithm, "16")) => sized::<16>(algorithm),
            _ => None,
        }
        .ok_or_else(|| std::io::Error::other("unknown baseline"))?,
    };
    println!("{} {work} {} {}", start.elapsed().as_secs_f64(), result[0], result[1]);
    Ok(())
}
