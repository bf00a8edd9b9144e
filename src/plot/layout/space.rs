//! The places in a picture that labels and dots have taken, so that nothing is drawn through them.

use crate::cylinder::Pixel;
use crate::sorting::sort_few;

#[derive(Debug, Clone, Copy)]
pub struct Footprint {
    pub centre: Pixel,
    /// Half the width and half the height.
    pub reach: [f64; 2],
}

fn along(from: Pixel, to: Pixel, share: f64) -> Pixel {
    [0, 1].map(|k| from[k] + share * (to[k] - from[k]))
}

impl Footprint {
    pub fn meets(&self, other: &Self) -> bool {
        (0..2).all(|k| (self.centre[k] - other.centre[k]).abs() < self.reach[k] + other.reach[k])
    }

    pub fn grown(self, by: f64) -> Self {
        Self { reach: self.reach.map(|reach| reach + by), ..self }
    }

    /// The part of a segment that lies inside.
    pub fn within(&self, from: Pixel, to: Pixel) -> Option<[Pixel; 2]> {
        Some(self.crossing(from, to)?.map(|share| along(from, to, share)))
    }

    /// The stretch of the segment that lies inside, as shares of its length.
    fn crossing(&self, from: Pixel, to: Pixel) -> Option<[f64; 2]> {
        let [mut enters, mut leaves] = [0f64, 1.0];
        for k in 0..2 {
            let [a, b] = [-1.0, 1.0]
                .map(|side| (self.centre[k] + side * self.reach[k] - from[k]) / (to[k] - from[k]));
            [enters, leaves] = [enters.max(a.min(b)), leaves.min(a.max(b))];
        }
        (enters < leaves).then_some([enters, leaves])
    }
}

#[derive(Default)]
pub struct Space {
    pub labels: Vec<Footprint>,
    pub dots: Vec<Footprint>,
}

impl Space {
    pub fn is_free(&self, patch: &Footprint) -> bool {
        !self.labels.iter().chain(&self.dots).any(|taken| taken.meets(patch))
    }

    pub fn is_labelled(&self, centre: Pixel) -> bool {
        self.labels.iter().any(|label| label.meets(&Footprint { centre, reach: [1.0; 2] }))
    }

    /// The pieces of a segment that keep clear of every label.
    pub fn around(&self, from: Pixel, to: Pixel) -> Vec<[Pixel; 2]> {
        let mut gaps: Vec<[f64; 2]> =
            self.labels.iter().filter_map(|label| label.grown(2.0).crossing(from, to)).collect();
        sort_few(&mut gaps, |gap| gap[0]);
        let (mut pieces, mut start) = (Vec::new(), 0.0);
        for [enters, leaves] in gaps.into_iter().chain([[1.0; 2]]) {
            if enters > start {
                pieces.push([start, enters].map(|share| along(from, to, share)));
            }
            start = leaves.max(start);
        }
        pieces
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_broken_at_each_label_on_it() {
        let label = |x, y| Footprint { centre: [x, y], reach: [6.0, 4.0] };
        let labels = vec![label(40.0, 0.0), label(32.0, 3.0), label(90.0, 30.0), label(128.0, 0.0)];
        let pieces = Space { labels, dots: Vec::new() }.around([0.0, 0.0], [128.0, 0.0]);
        assert_eq!(pieces, [[[0.0, 0.0], [24.0, 0.0]], [[48.0, 0.0], [120.0, 0.0]]]);
    }
}
