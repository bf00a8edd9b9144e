//! The Rauzy fractal: a word's prefixes, projected along its frequency vector.

use crate::algorithm::Letter;
use crate::number::Vector;
use serde::Deserialize;
use tsify::Tsify;

/// The part of the fractal to show, on a square of `size` cells.
#[derive(Debug, Clone, Copy, Deserialize, Tsify)]
pub struct Lens {
    pub size: usize,
    /// From the fractal's middle, in units of its extent.
    pub centre: [f64; 2],
    pub magnification: f64,
    /// The extent to use in the place of the fractal's own, so that two can share a scale.
    #[tsify(optional)]
    pub extent: Option<f64>,
}

/// Orthonormal coordinates on the plane `x1 + x2 + x3 = 0`, with the second pointing down.
pub fn plane_position(x: &Vector<f64>) -> [f64; 2] {
    [(x[1] - x[0]) / 2f64.sqrt(), (x[0] + x[1] - 2.0 * x[2]) / 6f64.sqrt()]
}

/// The cells by rows (0 if empty, else 1 + the letter after a prefix that falls there) and the
/// fractal's extent. A sparse picture gets larger dots.
pub fn fractal(word: &[Letter], frequencies: &Vector<f64>, lens: &Lens) -> (Vec<u8>, f64) {
    let steps = [0, 1, 2].map(|letter| {
        plane_position(&Vector::from_fn(|i| f64::from(i == letter) - frequencies[i]))
    });
    let points = || {
        word.iter().scan([0.0; 2], |at, &letter| {
            let (here, step) = (*at, steps[usize::from(letter)]);
            *at = [here[0] + step[0], here[1] + step[1]];
            Some((here, letter))
        })
    };
    let (mut low, mut high) = ([0.0; 2], [0.0; 2]);
    for (point, _) in points() {
        for k in 0..2 {
            if point[k] < low[k] {
                low[k] = point[k];
            } else if point[k] > high[k] {
                high[k] = point[k];
            }
        }
    }
    let own = (high[0] - low[0]).max(high[1] - low[1]).max(1.0);
    let (extent, size) = (1.08 * lens.extent.unwrap_or(own), lens.size);
    let scale = size as f64 * lens.magnification / extent;
    let corner = [0, 1]
        .map(|k| (low[k] + high[k]) / 2.0 + lens.centre[k] * extent - size as f64 / 2.0 / scale);

    let mut cells = vec![0; size * size];
    for (point, letter) in points() {
        let [x, y] = [0, 1].map(|k| (point[k] - corner[k]) * scale);
        if x >= 0.0 && y >= 0.0 && x < size as f64 && y < size as f64 {
            cells[y as usize * size + x as usize] = letter + 1;
        }
    }
    // Dots as wide as the mean spacing, or larger where the points are few because they coincide.
    let filled = cells.iter().filter(|&&cell| cell != 0).count();
    let spacing = (size as f64 * lens.magnification / (word.len().max(1) as f64).sqrt())
        .max(if filled < 200 { 1e3 } else { 0.0 });
    (thicken(cells, size, (0.55 * spacing).min(size as f64 / 110.0).round() as usize), own)
}

fn thicken(cells: Vec<u8>, size: usize, radius: usize) -> Vec<u8> {
    if radius == 0 {
        return cells;
    }
    let mut thick = vec![0; cells.len()];
    for (index, &cell) in cells.iter().enumerate().filter(|(_, cell)| **cell != 0) {
        let (x, y) = (index % size, index / size);
        for row in y.saturating_sub(radius)..(y + radius + 1).min(size) {
            let reach = (radius * (radius + 1) - row.abs_diff(y).pow(2)).isqrt();
            thick[row * size + x.saturating_sub(reach)..row * size + (x + reach + 1).min(size)]
                .fill(cell);
        }
    }
    thick
}
