//! What is asked of a directed graph with weights: its strong components, what reaches what, and its spectral radius.

/// For each node, those that it leads to, with the number of ways.
pub type Arrows = Vec<Vec<(usize, f64)>>;

/// The relative distance within which the two bounds on a radius must come, and the work allowed for that.
const TOLERANCE: f64 = 1e-11;
const MAX_WORK: usize = 200_000_000;

pub fn reversed(arrows: &Arrows) -> Arrows {
    let mut back = vec![Vec::new(); arrows.len()];
    for (from, own) in arrows.iter().enumerate() {
        own.iter().for_each(|&(to, ways)| back[to].push((from, ways)));
    }
    back
}

/// The nodes that `start` leads to without passing a marked one, each after all that it leads to. It marks them.
fn explore(arrows: &Arrows, start: usize, is_marked: &mut [bool]) -> Vec<usize> {
    let (mut path, mut finished) = (Vec::new(), Vec::new());
    if !std::mem::replace(&mut is_marked[start], true) {
        path.push((start, 0));
    }
    while let Some((node, next)) = path.pop() {
        let Some(&(to, _)) = arrows[node].get(next) else {
            finished.push(node);
            continue;
        };
        path.push((node, next + 1));
        if !std::mem::replace(&mut is_marked[to], true) {
            path.push((to, 0));
        }
    }
    finished
}

/// For each node, whether one of `starts` leads to it.
pub fn reached(arrows: &Arrows, starts: impl Iterator<Item = usize>) -> Vec<bool> {
    let mut is_reached = vec![false; arrows.len()];
    starts.for_each(|start| drop(explore(arrows, start, &mut is_reached)));
    is_reached
}

/// The strong components that have a cycle, by Kosaraju's method.
pub fn cycling(arrows: &Arrows) -> Vec<Vec<usize>> {
    let (back, mut is_marked) = (reversed(arrows), vec![false; arrows.len()]);
    let order: Vec<usize> =
        (0..arrows.len()).flat_map(|start| explore(arrows, start, &mut is_marked)).collect();
    is_marked.fill(false);
    let components = order.iter().rev().map(|&start| explore(&back, start, &mut is_marked));
    let has_cycle = |own: &Vec<usize>| match own[..] {
        [only] => arrows[only].iter().any(|&(to, _)| to == only),
        _ => !own.is_empty(),
    };
    components.filter(has_cycle).collect()
}

/// The spectral radius of a strong component. For any positive vector it lies between the least and the
/// greatest growth of an entry (Collatz and Wielandt), and the vector is improved until those agree.
pub fn radius(arrows: &Arrows, component: &[usize]) -> Option<f64> {
    let mut vector = vec![0.0; arrows.len()];
    component.iter().for_each(|&node| vector[node] = 1.0);
    let size: usize = component.iter().map(|&node| arrows[node].len()).sum();
    for _ in 0..MAX_WORK / (size + 100) {
        let image = |&node: &usize| arrows[node].iter().map(|&(to, ways)| ways * vector[to]).sum();
        let images: Vec<f64> = component.iter().map(image).collect();
        let ratios = component.iter().zip(&images).map(|(&node, own)| own / vector[node]);
        let (low, high) =
            ratios.fold((f64::MAX, 0.0), |(low, high), own| (own.min(low), own.max(high)));
        if !high.is_finite() {
            return None;
        } else if high - low <= TOLERANCE * high {
            return Some(low.midpoint(high));
        }
        // Half of the old vector stays, so that a component whose cycles have a common length settles too.
        let [old, new] =
            [component.iter().map(|&node| vector[node]).sum::<f64>(), images.iter().sum()];
        for (&node, own) in component.iter().zip(&images) {
            vector[node] = vector[node] / old + own / new;
        }
    }
    None
}
