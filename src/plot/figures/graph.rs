//! The Rauzy graph: factors of one length, joined by the factors one letter longer.

use crate::algorithm::Letter;
use crate::cylinder::Pixel;
use crate::plot::layout::{Anchor, Ink, Key, Scene, corners_between, extent};
use crate::syntax::Alphabet;
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;
use tsify::Tsify;

#[derive(Debug, Serialize, Deserialize, Tsify)]
pub struct GraphNode {
    pub word: String,
    /// How many letters can stand before it, and after it. More than one makes it special.
    pub extensions: [usize; 2],
    /// Its place in the layout.
    pub at: [f64; 2],
}

#[derive(Debug, Serialize, Deserialize, Tsify)]
pub struct Graph {
    pub nodes: Vec<GraphNode>,
    /// From, to, and the letter that is added on the right.
    pub edges: Vec<[usize; 3]>,
    pub alphabet: Alphabet,
}

impl Graph {
    /// From the sorted factors of two consecutive lengths.
    pub fn new(factors: &[Vec<Letter>], longer: &[Vec<Letter>], alphabet: Alphabet) -> Self {
        let index = |word: &[Letter]| factors.binary_search_by(|factor| factor[..].cmp(word)).ok();
        let edge = |word: &Vec<Letter>| {
            Some([index(&word[..word.len() - 1])?, index(&word[1..])?, word[word.len() - 1].into()])
        };
        let edges: Vec<[usize; 3]> = longer.iter().filter_map(edge).collect();
        let nodes = factors.iter().zip(layout(factors.len(), &edges)).enumerate().map(
            |(node, (word, at))| GraphNode {
                word: alphabet.spell(word),
                extensions: [1, 0].map(|end| edges.iter().filter(|edge| edge[end] == node).count()),
                at,
            },
        );
        Self { nodes: nodes.collect(), edges, alphabet }
    }

    pub fn draw(&self, scene: &mut Scene) {
        let size = scene.viewport.size();
        Key::of_letters("letter added", &self.alphabet, scene, Ink::Series).draw_along(12.0, scene);
        // A small graph in a large picture is drawn larger.
        let room = (size[0] * size[1] / (self.nodes.len() as f64 * 22_000.0)).sqrt();
        scene.style.emphasis = scene.style.emphasis.max(room.min(1.8));
        let emphasis = scene.style.emphasis;
        let ranges = [0, 1].map(|k| extent(self.nodes.iter().map(|node| node.at[k])));
        let place = |node: &GraphNode| -> Pixel {
            [0, 1].map(|k| {
                size[k] / 2.0
                    + (size[k] - 90.0 * emphasis)
                        * (node.at[k] - (ranges[k][0] + ranges[k][1]) / 2.0)
                        / (ranges[k][1] - ranges[k][0]).max(0.5)
            })
        };
        let letters = self.nodes.first().map_or(0, |node| node.word.chars().count()) as f64;
        let is_special = |node: &GraphNode| node.extensions.iter().any(|&count| count > 1);
        let is_roomy = self.nodes.len() as f64 * (letters + 4.0).powi(2) * 260.0 * emphasis
            < size[0] * size[1];
        let is_named = |node: &GraphNode| is_roomy || is_special(node);
        let half = |node: &GraphNode| {
            if is_named(node) { [3.3 * letters + 6.0, 10.0] } else { [4.0; 2] }
                .map(|half| half * emphasis)
        };

        for &[from, to, letter] in &self.edges {
            let (Some(source), Some(target)) = (self.nodes.get(from), self.nodes.get(to)) else {
                continue;
            };
            let (a, b) = (place(source), place(target));
            let curve = (0..=24).map(|k| f64::from(k) / 24.0).map(|t| match from == to {
                true => [
                    a[0] + 14.0 * emphasis * (TAU * t).sin(),
                    a[1] - 16.0 * emphasis * (1.0 - (TAU * t).cos()),
                ],
                false => [0, 1].map(|k| {
                    a[k] + t * (b[k] - a[k]) + 0.35 * t * (1.0 - t) * [b[1] - a[1], a[0] - b[0]][k]
                }),
            });
            let points: Vec<Pixel> = curve
                .filter(|point| (0..2).any(|k| (point[k] - b[k]).abs() > half(target)[k]))
                .collect();
            if let [.., before, tip] = points[..] {
                let colour = scene.colour(Ink::Series(letter));
                scene.line(points[..points.len() - 1].into(), colour, 1.8);
                scene.arrowhead(before, tip, colour);
            }
        }
        for node in &self.nodes {
            let ([x, y], [w, h]) = (place(node), half(node));
            if !is_named(node) {
                scene.dot([x, y], 3.5, scene.colour(Ink::Muted));
                continue;
            }
            let corners = corners_between([x - w, y - h], [x + w, y + h]);
            scene.fill(corners.clone(), scene.colour(Ink::Paper));
            scene.outline(
                corners,
                scene.colour(if is_special(node) { Ink::Text } else { Ink::Rule }),
                1.4,
            );
            scene.label([x, y + 1.0], &node.word, 13.0, Ink::Text, Anchor::Middle);
        }
    }
}

/// Stress majorisation: places whose distances are near those in the graph. The best of a few starts is kept.
fn layout(count: usize, edges: &[[usize; 3]]) -> Vec<[f64; 2]> {
    let mut steps = vec![vec![(count as f64).sqrt() * 2.0; count]; count];
    for &[from, to, _] in edges {
        (steps[from][to], steps[to][from]) = (1.0, 1.0);
    }
    for (via, from, to) in (0..count)
        .flat_map(|via| (0..count).flat_map(move |from| (0..count).map(move |to| (via, from, to))))
    {
        steps[from][to] = steps[from][to].min(steps[from][via] + steps[via][to]);
    }
    let settle = |start: u64| {
        let mut random = crate::random::Random::new(0, start);
        let mut places: Vec<[f64; 2]> =
            (0..count).map(|_| [2.0 * random.unit(), random.unit()]).collect();
        let mut stress = 0.0;
        for _ in 0..120 {
            stress = 0.0;
            for node in 0..count {
                let (mut pull, mut weights) = ([0.0; 2], 1e-9);
                for other in (0..count).filter(|&other| other != node) {
                    let (gap, wanted) =
                        ([0, 1].map(|k| places[node][k] - places[other][k]), steps[node][other]);
                    let (length, weight) =
                        ((gap[0] * gap[0] + gap[1] * gap[1]).sqrt().max(1e-9), wanted.powi(-2));
                    pull = [0, 1]
                        .map(|k| pull[k] + weight * (places[other][k] + wanted * gap[k] / length));
                    (weights, stress) =
                        (weights + weight, stress + weight * (length - wanted).powi(2));
                }
                places[node] = pull.map(|pull| pull / weights);
            }
        }
        (stress, places)
    };
    (0..8).map(settle).min_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1).unwrap_or_default()
}
