//! The graph of a tiling's overlaps. Each is drawn as its two tiles.

use crate::plot::layout::{Anchor, Ink, Scene, spread_out};
use crate::syntax::Alphabet;
use crate::words::WrittenOverlap;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

const MAX_NODES: usize = 150;

#[derive(Serialize, Deserialize, Tsify)]
pub struct OverlapNode {
    tiles: [u8; 2],
    /// The two lengths and the offset.
    sizes: [f64; 3],
    at: [f64; 2],
    /// Whether its image holds a coincidence, and whether it is in the part that grows fastest.
    coincides: bool,
    leads: bool,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct OverlapGraph {
    nodes: Vec<OverlapNode>,
    edges: Vec<[usize; 2]>,
    alphabet: Alphabet,
}

impl OverlapGraph {
    /// Of the overlaps that a cycle leads to or, if those are too many, of the part that grows fastest.
    pub fn new(all: &[WrittenOverlap], alphabet: Alphabet) -> Option<Self> {
        let among = |is_shown: fn(&WrittenOverlap) -> bool| {
            let shown: Vec<usize> = (0..all.len()).filter(|&place| is_shown(&all[place])).collect();
            (1..=MAX_NODES).contains(&shown.len()).then_some(shown)
        };
        let shown = among(|own| own.recurs && !own.coincides).or_else(|| among(|own| own.leads))?;
        let arrows = shown
            .iter()
            .enumerate()
            .flat_map(|(from, &place)| all[place].holds.iter().map(move |own| (from, own.0)));
        let edges: Vec<_> =
            arrows.filter_map(|(from, to)| Some([from, shown.binary_search(&to).ok()?])).collect();
        let node = |(&place, at): (&usize, [f64; 2])| {
            let WrittenOverlap { tiles, sizes, leads, ref holds, .. } = all[place];
            OverlapNode {
                tiles,
                sizes,
                at,
                coincides: holds.iter().any(|own| all[own.0].coincides),
                leads,
            }
        };
        let nodes =
            shown.iter().zip(spread_out(shown.len(), edges.iter().copied())).map(node).collect();
        Some(Self { nodes, edges, alphabet })
    }

    pub fn draw(&self, scene: &mut Scene) {
        let [width, height] = scene.viewport.size();
        let room = (width * height / (self.nodes.len() as f64 * 16_000.0)).sqrt();
        scene.style.emphasis = room.clamp(0.3, 1.6 * scene.style.emphasis);
        let (unit, places) =
            (scene.style.emphasis, self.nodes.iter().map(|own| own.at).collect::<Vec<_>>());
        let places = scene.fitted(&places, 8.0 + 40.0 * unit);
        let span = |&OverlapNode { sizes: [first, second, offset], .. }: &OverlapNode| {
            first.max(offset + second)
        };
        let scale = 58.0 * unit / self.nodes.iter().map(span).fold(f64::MIN_POSITIVE, f64::max);
        for &[from, to] in &self.edges {
            let (Some(source), Some(target)) = (self.nodes.get(from), self.nodes.get(to)) else {
                continue;
            };
            let (ink, weight) =
                if source.leads && target.leads { (Ink::Text, 1.5) } else { (Ink::Muted, 0.8) };
            let reach = [scale * span(target) / 2.0 + 3.0 * unit, 16.0 * unit];
            scene.link([places[from], places[to]], reach, scene.colour(ink), weight);
        }
        for (node, [x, y]) in self.nodes.iter().zip(places) {
            let left = x - scale * span(node) / 2.0;
            for (k, letter) in node.tiles.into_iter().enumerate() {
                let (from, top) =
                    (left + scale * node.sizes[2] * k as f64, y + (k as f64 - 1.0) * 13.0 * unit);
                let (length, colour) =
                    ((scale * node.sizes[k]).max(1.0), scene.colour(Ink::Tint(letter.into())));
                scene.rectangle([from, top], [from + length, top + 12.0 * unit], colour);
                if unit > 0.7 && length > 8.0 * unit {
                    let at = [from + length / 2.0, top + 6.5 * unit];
                    scene.label(
                        at,
                        self.alphabet.spell(&[letter]),
                        11.0,
                        Ink::Dark,
                        Anchor::Middle,
                    );
                }
            }
            if node.coincides {
                scene.dot(
                    [left + scale * span(node) + 5.0 * unit, y - 12.0 * unit],
                    3.2,
                    scene.colour(Ink::Warning),
                );
            }
        }
    }
}
