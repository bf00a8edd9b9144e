//! The elementary functions on balls, against published digits and identities.

use crate::number::{Precision, decimal};
use crate::syntax::{Typed, parse_point};
use dashu_int::IBig;
use proptest::prelude::*;

fn enclose(text: &str, bits: usize) -> crate::number::Ball {
    let Ok(Typed::Coordinates(values, _)) = parse_point(&format!("{text}, 1, 1")) else {
        panic!("{text}")
    };
    values[0].enclose(Precision(bits)).unwrap().unwrap()
}

#[test]
fn constants_match_their_published_expansions() {
    for (text, digits) in [
        ("pi", "3.1415926535897932384626433832795028841972"),
        ("e", "2.7182818284590452353602874713526624977572"),
        ("ln(2)", "0.6931471805599453094172321214581765680755"),
        ("sin(1)", "0.8414709848078965066525023216302989996226"),
        ("cos(1)", "0.5403023058681397174009366074429766037323"),
        ("tan(1)", "1.5574077246549022305069748074583601730873"),
        ("4 atan(1)", "3.1415926535897932384626433832795028841972"),
        ("6 asin(1/2)", "3.1415926535897932384626433832795028841972"),
        ("acos(-1)", "3.1415926535897932384626433832795028841972"),
        ("cbrt(2)", "1.2599210498948731647672106072782283505703"),
    ] {
        assert_eq!(decimal(&enclose(text, 200).middle, &(IBig::ONE << 200), 40), digits);
    }
}

proptest! {
    #![proptest_config(crate::seeded(64))]
    #[test]
    fn identities_are_enclosed_tightly(top in 1u32..100_000, bottom in 1000u32..100_000) {
        let x = format!("({top}/{bottom}*pi)");
        for zero in [
            format!("ln(exp({x})) - {x}"),
            format!("exp(ln({x})) - {x}"),
            format!("sin({x})^2 + cos({x})^2 - 1"),
            format!("cbrt({x})^3 - sqrt({x})^2"),
            format!("{x}^0.7 * {x}^0.3 / {x} - 1"),
            format!("tan(atan({x})) - {x}"),
            format!("atan({x}) + atan(1/{x}) - pi/2"),
            format!("cos(acos(1/(1 + {x}))) + sin(asin(-1/(1 + {x})))"),
            format!("root({x}, 37)^37 - 7^log({x}, 7)"),
            format!("sin({x} + pi/2) - cos({x})"),
        ] {
            let ball = enclose(&zero, 400);
            prop_assert!(ball.sign().is_none(), "{zero} excludes 0");
            prop_assert!(ball.radius < dashu_int::UBig::ONE << 100, "{zero} is wide");
        }
    }
}
