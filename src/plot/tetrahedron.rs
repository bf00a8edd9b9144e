//! The simplex of four coordinates, with an orbit and one region in it.

use super::palette::{Colour, Ink};
use super::scene::{Anchor, Scene};
use super::turn::{Spatial, Turn};
use crate::algorithm::Rule;
use crate::cylinder::Pixel;
use crate::error::{Result, ensure};
use crate::number::{Matrix, Vector, dense, position, quotient, sort_few, variable};
use dashu_base::BitTest;
use dashu_int::IBig;
use serde::Deserialize;
use tsify::Tsify;

type Position = [f64; 4];

const CORNERS: [Spatial; 4] = [
    [0.471_404_5, -0.816_496_6, -0.333_333_3],
    [0.471_404_5, 0.816_496_6, -0.333_333_3],
    [-0.942_809, 0.0, -0.333_333_3],
    [0.0, 0.0, 1.0],
];
const ARROWS: usize = 3;

#[derive(Deserialize, Tsify)]
pub struct Tetrahedron {
    turn: Turn,
    /// The start of the orbit, and the colour of each point's digit.
    cloud: Vec<([f64; 4], usize)>,
    /// The last steps with their points. The last is the current one.
    path: Vec<(usize, [f64; 4])>,
    /// A digit whose cone is shown, or with `nested` the digits whose convergents are.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    word: Vec<u8>,
    nested: bool,
}

/// The faces of the part of the simplex on which these forms are not negative.
fn faces(forms: &[Position]) -> Vec<Vec<Position>> {
    let value = |form: &Position, x: &Position| (0..4).map(|i| form[i] * x[i]).sum::<f64>();
    let mut vertices: Vec<Position> = Vec::new();
    for code in 0..forms.len().pow(3) {
        let planes =
            [code % forms.len(), code / forms.len() % forms.len(), code / forms.len().pow(2)];
        let minor = |out: usize| {
            Matrix::from_fn(|i, j| forms[planes[i]][j + usize::from(j >= out)]).determinant()
        };
        let ray = [minor(0), -minor(1), minor(2), -minor(3)];
        let vertex = ray.map(|entry| entry / ray.iter().sum::<f64>());
        let is_new =
            vertices.iter().all(|other| (0..4).any(|i| (other[i] - vertex[i]).abs() > 1e-9));
        if is_new && forms.iter().all(|form| value(form, &vertex) > -1e-12) {
            vertices.push(vertex);
        }
    }
    let face = |form: &Position| {
        vertices.iter().copied().filter(|x| value(form, x).abs() < 1e-12).collect::<Vec<_>>()
    };
    forms.iter().map(face).filter(|face| face.len() > 2).collect()
}

/// A convex face, with its corners put in order round it.
fn shade(scene: &mut Scene, mut corners: Vec<Pixel>, colour: Colour) {
    let [x, y] = crate::number::middle(&corners);
    sort_few(&mut corners, |corner| (corner[1] - y).atan2(corner[0] - x));
    scene.fill(corners.clone(), colour.faded(0.2));
    scene.outline(corners, colour.faded(0.8), 1.0);
}

impl Tetrahedron {
    fn region(&self, rule: &Rule) -> Result<(Vec<Vec<Position>>, Ink)> {
        let word = rule.decode(&self.word)?;
        let Some(last) = word.last() else { return Ok((Vec::new(), Ink::Muted)) };
        let four = |entries: Vec<f64>| std::array::from_fn(|i| entries[i]);
        let faces = if self.nested {
            let corners: Vec<Position> =
                rule.product(&word).transpose().rows().map(|row| four(position(row))).collect();
            (0..4).map(|out| (0..4).filter(|&k| k != out).map(|k| corners[k]).collect()).collect()
        } else {
            let walls = (0..4).map(|i| vec![(i, 1.into())]);
            let forms = rule.cone(last).into_iter().chain(walls).map(|form| {
                let entries = dense(&form, 4);
                let scale =
                    IBig::ONE << entries.iter().map(IBig::bit_len).max().unwrap_or_default();
                four(entries.iter().map(|entry| quotient(entry, &scale)).collect())
            });
            faces(&forms.collect::<Vec<_>>())
        };
        Ok((faces, Ink::Series(rule.tone(last))))
    }

    pub fn draw(&self, rule: &Rule, scene: &mut Scene) -> Result<()> {
        ensure!(rule.coordinates() == 4, "The tetrahedron is for four coordinates.");
        let (corners, viewport) = (CORNERS.map(self.turn.view()), scene.viewport);
        let size = (viewport.side() / 26.0).clamp(12.0, 19.0);
        let radius = 0.5 * viewport.width.min(viewport.height) - 1.6 * size * scene.style.emphasis;
        let place = |x: &Position| -> Spatial {
            std::array::from_fn(|k| (0..4).map(|i| x[i] * corners[i][k]).sum())
        };
        let pixel = |at: Spatial| [0, 1].map(|k| viewport.middle()[k] + radius * at[k]);
        // A face is seen when the corner opposite it is at the back, and an edge when one of its faces is.
        let edges = |scene: &mut Scene, seen: bool| {
            for [a, b, c, d] in
                [[0, 1, 2, 3], [0, 2, 1, 3], [0, 3, 1, 2], [1, 2, 0, 3], [1, 3, 0, 2], [2, 3, 0, 1]]
            {
                if (corners[c][2] < 0.0 || corners[d][2] < 0.0) == seen {
                    let colour = scene.colour(Ink::Muted).faded(if seen { 1.0 } else { 0.35 });
                    scene.line(
                        vec![pixel(corners[a]), pixel(corners[b])],
                        colour,
                        if seen { 1.6 } else { 1.0 },
                    );
                }
            }
        };
        edges(scene, false);
        let (faces, ink) = self.region(rule)?;
        for face in faces {
            shade(scene, face.iter().map(|x| pixel(place(x))).collect(), scene.colour(ink));
        }
        let mut cloud: Vec<_> = self.cloud.iter().map(|(x, tone)| (place(x), *tone)).collect();
        sort_few(&mut cloud, |dot| dot.0[2]);
        for (at, tone) in cloud {
            scene.dot(
                pixel(at),
                2.6 + at[2],
                scene.colour(Ink::Series(tone)).faded(0.55 + 0.3 * at[2]),
            );
        }
        edges(scene, true);
        for (index, corner) in corners.iter().enumerate() {
            let reach =
                1.0 + size * scene.style.emphasis / radius / corner[0].hypot(corner[1]).max(0.3);
            scene.label(
                pixel(Vector(*corner).map(|entry| entry * reach).0),
                variable(index),
                size,
                Ink::Muted,
                Anchor::Middle,
            );
        }
        let stops: Vec<Pixel> = self.path.iter().map(|(_, x)| pixel(place(x))).collect();
        for (age, pair) in stops.windows(2).rev().take(ARROWS).enumerate() {
            let (from, to, colour) =
                (pair[0], pair[1], scene.colour(Ink::Text).faded([0.95, 0.55, 0.28][age]));
            let length = (to[0] - from[0]).hypot(to[1] - from[1]);
            scene.dot(from, 3.0, colour);
            if length > 24.0 {
                let tip = [0, 1].map(|k| to[k] + (from[k] - to[k]) * 9.0 / length);
                scene.line(vec![from, tip], colour, 1.5);
                scene.arrowhead(from, tip, colour);
            }
        }
        if let Some((&at, (step, _))) = stops.last().zip(self.path.last()) {
            scene.dot(at, 8.0, scene.colour(Ink::Paper));
            scene.dot(at, 6.0, scene.colour(Ink::Text));
            let text = if self.nested { "the point".into() } else { format!("step {step}") };
            scene.label(
                [at[0] + 12.0 * scene.style.emphasis, at[1]],
                text,
                0.85 * size,
                Ink::Text,
                Anchor::Start,
            );
        }
        Ok(())
    }
}
