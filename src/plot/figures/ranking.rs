//! Algorithms ranked by their approximation exponent, between rounding's 1 and Dirichlet's 3/2.

use crate::plot::layout::{Anchor, Ink, Scene, width_of};

const DIRICHLET: f64 = 1.5;
const MAX_NAME: usize = 30;

pub fn draw(entries: &[(String, f64)], scene: &mut Scene) {
    let [width, height] = scene.viewport.size();
    let size = (width / 42.0).clamp(12.0, 17.0);
    let em = size * scene.style.emphasis;
    let least = entries.iter().map(|entry| entry.1).fold(1.0, f64::min).max(-1.0);
    let (left, right, top) = (0.5 * em, width - 0.5 * em, 2.0 * em);
    let place = |eta: f64| {
        left + (right - left) * (eta.clamp(least, DIRICHLET) - least) / (DIRICHLET - least)
    };
    let pitch = ((height - top - 1.8 * em) / entries.len().max(1) as f64).min(4.6 * em);
    let bottom = top + pitch * entries.len() as f64;
    for (eta, text, anchor) in
        [(1.0, "rounding, 1", Anchor::Start), (DIRICHLET, "Dirichlet, 3/2", Anchor::End)]
    {
        scene.line(
            vec![[place(eta), 1.6 * em], [place(eta), bottom]],
            scene.colour(Ink::Muted),
            1.0,
        );
        scene.label([place(eta), 0.8 * em], text, size, Ink::Muted, anchor);
    }
    scene.label(
        [width / 2.0, bottom + em],
        "approximation exponent η*",
        size,
        Ink::Muted,
        Anchor::Middle,
    );
    for (row, (name, eta)) in entries.iter().enumerate() {
        let (y, half) = (top + pitch * (row as f64 + 0.5), 0.38 * pitch);
        scene.rectangle(
            [place(1.0), y - half],
            [place(*eta), y + half],
            scene.colour(Ink::Tint(4)),
        );
        let (name, value) = (name.chars().take(MAX_NAME).collect::<String>(), format!("{eta:.3}"));
        let start = place(1.0) + 0.5 * em;
        if start + (width_of(&name) + 0.5) * em < place(*eta) {
            scene.label([start, y], name, size, Ink::Dark, Anchor::Start);
            scene.label([place(*eta) + 0.4 * em, y], value, size, Ink::Text, Anchor::Start);
        } else {
            let at = [place(eta.max(1.0)) + 0.4 * em, y];
            scene.label(at, format!("{value}  {name}"), size, Ink::Text, Anchor::Start);
        }
    }
}
