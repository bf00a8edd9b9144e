//! The Rauzy graph: factors of one length, joined by the factors one letter longer.

use crate::algorithm::Letter;
use crate::plot::layout::{Anchor, Ink, Key, Scene, corners_between, spread_out};
use crate::syntax::Alphabet;
use serde::{Deserialize, Serialize};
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
        let places = spread_out(factors.len(), edges.iter().map(|&[from, to, _]| [from, to]));
        let nodes = factors.iter().zip(places).enumerate().map(|(node, (word, at))| GraphNode {
            word: alphabet.spell(word),
            extensions: [1, 0].map(|end| edges.iter().filter(|edge| edge[end] == node).count()),
            at,
        });
        Self { nodes: nodes.collect(), edges, alphabet }
    }

    pub fn draw(&self, scene: &mut Scene) {
        let size = scene.viewport.size();
        Key::of_letters("letter added", &self.alphabet, scene, Ink::Series).draw_along(12.0, scene);
        // A small graph in a large picture is drawn larger.
        let room = (size[0] * size[1] / (self.nodes.len() as f64 * 22_000.0)).sqrt();
        scene.style.emphasis = scene.style.emphasis.max(room.min(1.8));
        let emphasis = scene.style.emphasis;
        let places: Vec<_> = self.nodes.iter().map(|node| node.at).collect();
        let places = scene.fitted(&places, 45.0 * emphasis);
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
            if let (Some(&a), Some(&b)) = (places.get(from), places.get(to)) {
                scene.link([a, b], half(&self.nodes[to]), scene.colour(Ink::Series(letter)), 1.8);
            }
        }
        for (node, [x, y]) in self.nodes.iter().zip(places) {
            let [w, h] = half(node);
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
