//! Writes a scene as a TikZ picture in a small LaTeX document.

use super::palette::{Colour, Ink};
use super::scene::{Anchor, Mark, Scene, Stroke};
use crate::cylinder::Pixel;

/// The picture's width in points, which fits the text block of an article.
const WIDTH: f64 = 340.0;

/// Text that TeX prints and never runs.
fn escaped(text: &str) -> String {
    let digit = |table: &str, c: char| table.chars().position(|entry| entry == c);
    let piece = |c: char| match c {
        'a'..='z'
        | 'A'..='Z'
        | '0'..='9'
        | ' '
        | '.'
        | ','
        | ':'
        | '('
        | ')'
        | '/'
        | '+'
        | '-'
        | '=' => c.to_string(),
        '−' => "$-$".into(),
        '⁻' => "$^{-}$".into(),
        'μ' => "$\\mu$".into(),
        '…' => "\\ldots{}".into(),
        '×' => "$\\times$".into(),
        _ if c.is_ascii_graphic() => format!("\\texttt{{\\symbol{{{}}}}}", c as u32),
        _ => match (digit("⁰¹²³⁴⁵⁶⁷⁸⁹", c), digit("₀₁₂₃₄₅₆₇₈₉", c))
        {
            (Some(raised), _) => format!("$^{{{raised}}}$"),
            (_, Some(lowered)) => format!("$_{{{lowered}}}$"),
            _ => "?".into(),
        },
    };
    text.chars().map(piece).collect()
}

pub fn document(scene: &Scene, note: &str) -> String {
    let unit = WIDTH / scene.viewport.width;
    let point = |[x, y]: &Pixel| format!("({:.2},{:.2})", x * unit, -y * unit);
    let colour = |role: &str, colour: Colour| {
        let ([r, g, b], alpha) = (colour.rgb, colour.alpha);
        let opacity =
            if alpha < 1.0 { format!("{role} opacity={alpha:.2},") } else { String::new() };
        format!("{role}={{rgb,255:red,{r};green,{g};blue,{b}}},{opacity}")
    };
    let paint = |fill: Option<Colour>, stroke: Option<Stroke>| {
        let stroke = stroke.map(|stroke| {
            format!("{}line width={:.2}pt", colour("draw", stroke.colour), stroke.width * unit)
        });
        fill.map(|fill| colour("fill", fill)).unwrap_or_default() + &stroke.unwrap_or_default()
    };
    let path = |points: &[Pixel], closed: bool, fill, stroke| {
        let points: Vec<String> = points.iter().map(point).collect();
        format!(
            "\\path[{}] {}{};\n",
            paint(fill, stroke),
            points.join("--"),
            if closed { "--cycle" } else { "" }
        )
    };
    let tiles = scene.tiles.iter().map(|tile| {
        let colour = tile.fill.mixed(scene.colour(Ink::Paper), tile.edge);
        path(&tile.points, true, Some(tile.fill), Some(Stroke { colour, width: 0.4 }))
    });
    let marks = scene.marks.iter().map(|mark| match mark {
        Mark::Path { points, closed, fill, stroke } => path(points, *closed, *fill, *stroke),
        Mark::Dot { at, radius, fill, stroke } => format!(
            "\\path[{}] {} circle ({:.2});\n",
            paint(*fill, *stroke),
            point(at),
            radius * unit
        ),
        Mark::Label { at, text, size, colour: ink, anchor } => {
            let anchor = match anchor {
                Anchor::Start => "west",
                Anchor::Middle => "center",
            };
            let options =
                format!("{}anchor={anchor},scale={:.2}", colour("text", *ink), size * unit / 10.0);
            format!("\\node[{options}] at {} {{{}}};\n", point(at), escaped(text))
        }
        Mark::Letters(_) => String::new(),
    });
    format!(
        "% {}\n\\documentclass{{article}}\n\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n\
         \\begin{{tikzpicture}}[x=1pt,y=1pt,line join=round,inner sep=0pt]\n\\clip (0,0) rectangle {};\n{}\\end{{tikzpicture}}\n\\end{{document}}\n",
        note.replace(|c: char| !c.is_ascii_graphic(), " "),
        point(&[scene.viewport.width, scene.viewport.height]),
        tiles.chain(marks).collect::<String>(),
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_cannot_become_commands() {
        assert_eq!(
            super::escaped("\\a{%x₁"),
            "\\texttt{\\symbol{92}}a\\texttt{\\symbol{123}}\\texttt{\\symbol{37}}x$_{1}$"
        );
    }
}
