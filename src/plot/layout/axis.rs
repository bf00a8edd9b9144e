//! An axis: its range, and round numbers to mark on it.

use crate::syntax::power_of_ten;
use serde::Deserialize;
use tsify::Tsify;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Spacing {
    #[default]
    Linear,
    /// Linear, and marked at whole numbers only.
    Whole,
    Log,
    /// Logarithmic, for values that are given as their decimal logarithms.
    Exponents,
    /// Linear within a thousandth of zero, and logarithmic on both sides of that.
    Signed,
}

const NEAR_ZERO: f64 = 1e-3;

#[derive(Debug, Deserialize, Tsify)]
pub struct Axis {
    pub label: String,
    #[serde(default)]
    pub spacing: Spacing,
    /// A value that the axis reaches whatever the data.
    #[tsify(optional)]
    pub include: Option<f64>,
}

fn minus(text: String) -> String {
    text.replace('-', "−")
}

/// `mark · 10^decade` for a whole `mark`, written out if that is short, and otherwise with one
/// digit before the point.
fn multiple(mark: f64, decade: i64) -> String {
    let digits = format!("{:.0}", mark.abs());
    let (sign, exponent) = (if mark < 0.0 { "−" } else { "" }, decade + digits.len() as i64 - 1);
    match digits.trim_end_matches('0').split_at_checked(1) {
        None => "0".into(),
        _ if (-3..=3).contains(&exponent) => {
            minus(format!("{:.*}", (-decade).max(0) as usize, mark * 10f64.powi(decade as i32)))
        }
        Some(("1", "")) => format!("{sign}{}", power_of_ten(exponent)),
        Some((head, "")) => format!("{sign}{head}×{}", power_of_ten(exponent)),
        Some((head, tail)) => format!("{sign}{head}.{tail}×{}", power_of_ten(exponent)),
    }
}

impl Spacing {
    /// Where a value stands along the axis.
    pub fn place(self, value: f64) -> f64 {
        match self {
            Self::Log => value.log10(),
            Self::Signed => (value / NEAR_ZERO).asinh(),
            _ => value,
        }
    }

    /// A value, to as many digits as an axis that spans `range` can tell apart.
    pub fn write(self, value: f64, [low, high]: [f64; 2]) -> String {
        let decade = match self {
            Self::Exponents => {
                return multiple(
                    10f64.powf(value - value.floor() + 2.0).round(),
                    value.floor() as i64 - 2,
                );
            }
            _ if value.fract() == 0.0 && value.abs() < 1e7 => return minus(format!("{value:.0}")),
            Self::Log | Self::Signed => value.abs().log10().floor() - 2.0,
            _ => (high - low).log10().floor() - 2.0,
        };
        multiple((value / 10f64.powf(decade)).round(), decade as i64)
    }

    /// At most about `count` round places from `low` to `high`, with their labels.
    pub fn ticks(self, [low, high]: [f64; 2], count: f64) -> Vec<(f64, String)> {
        if self == Self::Signed {
            let marks =
                (-3..=3).flat_map(|decade| [(-1.0, decade), (1.0, decade)]).chain([(0.0, 0)]);
            let ticks = marks.map(|(mark, decade)| {
                (self.place(mark * 10f64.powi(decade)), multiple(mark, decade.into()))
            });
            return ticks.filter(|tick| (low..=high).contains(&tick.0)).collect();
        }
        let is_log = matches!(self, Self::Log | Self::Exponents);
        if is_log && (0.7..2.2).contains(&(high - low)) {
            let marks: &[f64] =
                if count < 2.5 * (high - low) { &[1.0, 3.0] } else { &[1.0, 2.0, 5.0] };
            let decades = (low.floor() as i64..=high.ceil() as i64)
                .flat_map(|decade| marks.iter().map(move |&mark| (decade, mark)));
            let ticks = decades
                .map(|(decade, mark)| (decade as f64 + mark.log10(), multiple(mark, decade)));
            return ticks.filter(|tick| (low..=high).contains(&tick.0)).collect();
        }
        if is_log && high - low < 0.7 {
            let ticks = Self::Linear.ticks([10f64.powf(low), 10f64.powf(high)], count - 1.0);
            return ticks.into_iter().map(|(value, label)| (value.log10(), label)).collect();
        }
        let rough =
            ((high - low) / count.max(2.0)).max(if self == Self::Linear { 1e-300 } else { 1.0 });
        let decade = 10f64.powf(rough.log10().floor());
        let step = decade
            * [1.0, 2.0, 5.0]
                .into_iter()
                .find(|factor| factor * decade >= rough * 0.999)
                .unwrap_or(10.0);
        let exponent = (step.log10() + 1e-9).floor() as i64;
        let label = |place: f64| match () {
            () if is_log => multiple(1.0, place as i64),
            () if place == 0.0 => "0".into(),
            () if !(-7..5).contains(&exponent) => {
                multiple((place / 10f64.powi(exponent as i32)).round(), exponent)
            }
            () => minus(format!("{place:.*}", (-exponent).max(0) as usize)),
        };
        let places = ((low / step).ceil() as i64..=(high / step).floor() as i64)
            .take(50)
            .map(|k| k as f64 * step);
        places.map(|place| (place, label(place))).collect()
    }
}

impl Axis {
    /// The range of places that shows these values, with a margin of `padding` times its length.
    pub fn range(&self, values: impl Iterator<Item = f64>, padding: f64) -> [f64; 2] {
        let places = values.chain(self.include).map(|value| self.spacing.place(value));
        let [low, high] = extent(places);
        let margin = if high - low > 1e-12 * high.abs() { padding * (high - low) } else { 0.5 };
        [low - margin, high + margin]
    }
}

/// The least and the greatest of the finite values; `[0, 1]` if there are none.
pub fn extent(values: impl Iterator<Item = f64>) -> [f64; 2] {
    let finite = values.filter(|value| value.is_finite()).map(|value| [value; 2]);
    finite.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or([0.0, 1.0])
}

#[cfg(test)]
mod tests {
    use super::super::axis::Spacing;

    #[test]
    fn ticks_are_round_and_few() {
        let labels = |spacing: Spacing, range| {
            spacing.ticks(range, 4.0).into_iter().map(|tick| tick.1).collect::<Vec<_>>()
        };
        assert_eq!(labels(Spacing::Linear, [-0.11, 0.06]), ["−0.10", "−0.05", "0", "0.05"]);
        assert_eq!(labels(Spacing::Whole, [0.0, 2.1]), ["0", "1", "2"]);
        assert_eq!(labels(Spacing::Exponents, [-2100.0, 0.0]), ["10⁻²⁰⁰⁰", "10⁻¹⁰⁰⁰", "1"]);
        assert_eq!(labels(Spacing::Log, [0.0, 1.4]), ["1", "2", "5", "10", "20"]);
        assert_eq!(
            labels(Spacing::Linear, [-1e-12, 1e-12]),
            ["−10⁻¹²", "−5×10⁻¹³", "0", "5×10⁻¹³", "10⁻¹²"]
        );
        assert_eq!(labels(Spacing::Linear, [4e5, 2e6]), ["5×10⁵", "10⁶", "1.5×10⁶", "2×10⁶"]);
    }

    #[test]
    fn a_value_has_the_digits_that_its_axis_resolves() {
        assert_eq!(Spacing::Linear.write(-0.10319723, [-0.1034, -0.1030]), "−0.103197");
        assert_eq!(
            Spacing::Exponents.write(-2000.0 + 3.25f64.log10(), [-3e3, 0.0]),
            "3.25×10⁻²⁰⁰⁰"
        );
        assert_eq!(Spacing::Log.write(1234.0, [0.0, 4.0]), "1234");
    }
}
