//! Writes a scene as SVG.

use super::palette::{Colour, Ink, Style};
use super::scene::{Anchor, FONT, Mark, Scene, Stroke, letter_runs};
use crate::cylinder::{Pixel, Viewport};

fn escaped(text: &str) -> String {
    text.replace(char::is_control, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

fn paint(fill: Option<Colour>, stroke: Option<Stroke>) -> String {
    let colour = |role: &str, colour: Colour| {
        let opacity = if colour.alpha < 1.0 {
            format!(" {role}-opacity=\"{:.2}\"", colour.alpha)
        } else {
            String::new()
        };
        format!(" {role}=\"{}\"{opacity}", colour.hex())
    };
    let stroke = stroke.map(|stroke| {
        format!("{} stroke-width=\"{:.2}\"", colour("stroke", stroke.colour), stroke.width)
    });
    fill.map_or(" fill=\"none\"".into(), |fill| colour("fill", fill)) + &stroke.unwrap_or_default()
}

fn path(points: &[Pixel], closed: bool, fill: Option<Colour>, stroke: Option<Stroke>) -> String {
    let points: Vec<String> = points.iter().map(|[x, y]| format!("{x:.2},{y:.2}")).collect();
    format!(
        "<{} points=\"{}\"{}/>\n",
        if closed { "polygon" } else { "polyline" },
        points.join(" "),
        paint(fill, stroke)
    )
}

pub fn body(scene: &Scene) -> String {
    let tiles = scene.tiles.iter().map(|tile| {
        let colour = tile.fill.mixed(scene.colour(Ink::Paper), tile.edge);
        path(&tile.points, true, Some(tile.fill), Some(Stroke { colour, width: 0.4 }))
    });
    let marks = scene.marks.iter().map(|mark| match mark {
        Mark::Path { points, closed, fill, stroke } => path(points, *closed, *fill, *stroke),
        Mark::Dot { at: [x, y], radius, fill, stroke } => {
            format!("<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{radius:.2}\"{}/>\n", paint(*fill, *stroke))
        }
        Mark::Label { at: [x, y], text, size, colour, anchor } => {
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
            };
            let (y, paint, text) = (y + 0.32 * size, paint(Some(*colour), None), escaped(text));
            format!("<text x=\"{x:.2}\" y=\"{y:.2}\" font-size=\"{size:.1}\" text-anchor=\"{anchor}\"{paint}>{text}</text>\n")
        }
        Mark::Letters(cells) => {
            let mut outlines = <[String; 3]>::default();
            for (letter, x, y, length) in letter_runs(cells) {
                outlines[letter % 3] += &format!("M{x} {y}h{length}v1h-{length}z");
            }
            let scale = scene.viewport.width / cells.len().isqrt() as f64;
            let paths = outlines.iter().enumerate().map(|(letter, outline)| {
                format!("<path transform=\"scale({scale})\" d=\"{outline}\"{}/>\n", paint(Some(scene.colour(Ink::Series(letter))), None))
            });
            paths.collect()
        }
    });
    tiles.chain(marks).collect()
}

pub fn document(
    body: &str,
    Viewport { width, height }: Viewport,
    style: Style,
    note: &str,
) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"{FONT}\" stroke-linejoin=\"round\">\n<desc>{}</desc>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"{}\"/>\n{body}</svg>\n",
        escaped(note),
        style.colour(Ink::Paper).hex(),
    )
}
