//! Labels set as mathematics: a letter that stands alone is a variable, and Unicode's raised and
//! lowered characters become true scripts. Only the style is read from the text, never a command.

const RAISED: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ", "0123456789−n"];
const LOWERED: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉", "0123456789"];
/// The size of a script, as a share of the type size.
pub const SCRIPT: f64 = 0.72;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Script {
    Base,
    Raised,
    Lowered,
}

/// Characters in one style.
#[derive(Debug, PartialEq, Eq)]
pub struct TextRun {
    pub text: String,
    pub italic: bool,
    pub script: Script,
}

impl TextRun {
    pub fn is_plain(&self) -> bool {
        !self.italic && self.script == Script::Base
    }

    /// Its size, and how far it stands below the baseline, in units of the type size.
    pub fn metrics(&self) -> (f64, f64) {
        match self.script {
            Script::Base => (1.0, 0.0),
            Script::Raised => (SCRIPT, -0.38),
            Script::Lowered => (SCRIPT, 0.18),
        }
    }
}

fn looked_up([from, to]: [&str; 2], character: char) -> Option<char> {
    from.chars().zip(to.chars()).find(|pair| pair.0 == character).map(|pair| pair.1)
}

pub fn runs(text: &str) -> Vec<TextRun> {
    let characters: Vec<char> = text.chars().collect();
    let is_edge = |place: usize| {
        characters.get(place).is_none_or(|&c| {
            " (),/*|:".contains(c) || RAISED[0].contains(c) || LOWERED[0].contains(c)
        })
    };
    let mut runs: Vec<TextRun> = Vec::new();
    for (place, &c) in characters.iter().enumerate() {
        let was_raised = runs.last().is_some_and(|run| run.script == Script::Raised);
        let (c, script) = match (looked_up(RAISED, c), looked_up(LOWERED, c)) {
            (Some(c), _) => (c, Script::Raised),
            (_, Some(c)) => (c, Script::Lowered),
            _ if c == '⁄' && was_raised => ('/', Script::Raised),
            _ => (c, Script::Base),
        };
        let italic = (c.is_ascii_alphabetic() || ('α'..='ω').contains(&c))
            && (script != Script::Base || (is_edge(place.wrapping_sub(1)) && is_edge(place + 1)));
        match runs.last_mut().filter(|run| (run.italic, run.script) == (italic, script)) {
            Some(run) => run.text.push(c),
            None => runs.push(TextRun { text: c.into(), italic, script }),
        }
    }
    runs
}

/// A guess at the width of text, in units of the type size. It is the same for every writer.
pub fn width_of(text: &str) -> f64 {
    let width = |c: char| match c {
        '…' | '→' | '↦' | 'm' | 'w' => 0.9,
        _ if " .,:()ilftr/".contains(c) => 0.32,
        _ if RAISED[0].contains(c) || LOWERED[0].contains(c) => 0.4,
        _ if c.is_uppercase() => 0.68,
        _ => 0.54,
    };
    text.chars().map(width).sum()
}

#[cfg(test)]
mod tests {
    use super::super::typeset::runs;
    use super::Script::*;

    #[test]
    fn variables_are_italic_and_scripts_are_scripts() {
        let styles = |text| runs(text).into_iter().map(|run| (run.text, run.italic, run.script));
        let expected = [("error ", false, Base), ("q", true, Base), ("−3/2", false, Raised)];
        assert!(styles("error q⁻³⁄²").eq(expected.map(|(text, a, b)| (text.into(), a, b))));
        assert!(styles("λ₂").eq([("λ".into(), true, Base), ("2".into(), false, Lowered)]));
        assert_eq!(styles("<b> Brun").count(), 1);
    }
}
