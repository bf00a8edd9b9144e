//! All the eigenvalues of a matrix without negative entries, and what kind of number the largest is.

use super::complex::{Complex, Disc, roots};
use super::perron::Perron;
use super::polynomial::Polynomial;
use crate::number::ratio::log2;
use dashu_base::UnsignedAbs;
use dashu_int::IBig;

/// A part of an eigenvalue. One that cannot be told from zero is 0.
#[derive(Debug, Clone, PartialEq)]
pub enum Component {
    Whole(IBig),
    /// A numerator and a denominator.
    Near(IBig, IBig),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Eigenvalue {
    pub real: Component,
    pub imaginary: Option<Component>,
}

#[derive(Debug)]
pub struct Spectrum {
    /// The radius and then the others by falling size, each with the binary logarithm of that.
    pub eigenvalues: Vec<(Eigenvalue, f64)>,
    /// The least polynomial of the radius.
    pub minimal: Polynomial,
    /// Whether the radius is above 1, with all its other conjugates inside the unit circle.
    pub is_pisot: bool,
}

/// With so many bits of the roots, the coefficients of any factor are right to 2⁻⁶⁰. Those are at
/// most 2^degree times the polynomial's norm, by Mignotte's bound.
fn factoring_bits(polynomial: &Polynomial) -> usize {
    polynomial.bits() + 2 * polynomial.degree() + 72
}

fn nearest(number: &Complex) -> IBig {
    (&number.parts(-1)[0] + IBig::ONE) >> 1usize
}

/// The monic polynomial with these roots, rounded to integers.
fn with_roots<'a>(roots: impl Iterator<Item = &'a Disc>) -> Polynomial {
    let product = roots.fold(vec![Complex::from(IBig::ONE)], |product, root| {
        let raised = std::iter::once(Complex::default()).chain(product.iter().cloned());
        let scaled = product.iter().map(|own| own.times(&root.centre)).chain([Complex::default()]);
        raised.zip(scaled).map(|(a, b)| a.minus(&b)).collect()
    });
    Polynomial::new(product.iter().map(nearest).collect::<Vec<_>>())
}

/// The least factor that has the radius as a root. Only a set of roots with a whole sum can be a
/// factor's, and each such set is tried by an exact division.
fn least_factor(perron: &Perron, simple: &Polynomial, discs: &[Disc]) -> Polynomial {
    let fraction = |disc: &Disc| {
        disc.centre
            .parts(-64)
            .map(|part| u64::try_from(part & IBig::from(u64::MAX)).unwrap_or_default())
    };
    let fractions: Vec<[u64; 2]> = discs.iter().map(fraction).collect();
    let members = |set: u32| (0..discs.len()).filter(move |k| set >> k & 1 == 1);
    let is_whole = |&set: &u32| {
        let total =
            |part: usize| members(set).fold(0u64, |sum, k| sum.wrapping_add(fractions[k][part]));
        (0..2).all(|part| (total(part) as i64).unsigned_abs() < 1 << 24)
    };
    let mut sets: Vec<u32> = (1..1 << discs.len()).step_by(2).filter(is_whole).collect();
    sets.sort_by_key(|set| set.count_ones());
    let mut factors = sets.into_iter().map(|set| with_roots(members(set).map(|k| &discs[k])));
    let found = factors.find(|factor| {
        simple.divided(factor)[1].is_zero() && perron.radius.sign_of(factor).is_eq()
    });
    found.unwrap_or_else(|| simple.clone())
}

/// An irreducible polynomial with a root on the unit circle reads the same backwards. The roots of
/// any other come off the circle at some precision.
fn is_pisot(minimal: &Polynomial) -> bool {
    let coefficients = minimal.coefficients();
    if minimal.degree() == 1
        || (minimal.degree() > 2 && coefficients.iter().eq(coefficients.iter().rev()))
    {
        return minimal.degree() == 1 && coefficients[0] < IBig::NEG_ONE;
    }
    let mut sides = (6..).filter_map(|k| {
        roots(minimal, 1 << k).iter().map(Disc::is_outside).collect::<Option<Vec<bool>>>()
    });
    sides.next().is_some_and(|sides| sides.iter().filter(|&&is_outside| is_outside).count() == 1)
}

fn eigenvalue(disc: &Disc, simple: &Polynomial) -> Eigenvalue {
    let Complex { re, im, exponent } = &disc.centre;
    let rounded = |part: &IBig| match log2(part) + *exponent as f64 > disc.reach + 30.0 {
        true => Component::Near(
            part << (*exponent).max(0) as usize,
            IBig::ONE << (-exponent).max(0) as usize,
        ),
        false => Component::Whole(IBig::ZERO),
    };
    let whole = nearest(&disc.centre);
    let is_whole = disc.centre.minus(&whole.clone().into()).log2() <= disc.reach
        && simple.sign_at(&whole, &1u8.into()).is_eq();
    Eigenvalue {
        real: if is_whole { Component::Whole(whole) } else { rounded(re) },
        imaginary: (!disc.is_real()).then(|| rounded(im)),
    }
}

impl Spectrum {
    pub fn of(perron: &Perron) -> Self {
        let all = perron.characteristic.coefficients();
        let zeros = all.iter().take_while(|own| own.is_zero()).count();
        let (mut rest, mut eigenvalues) = (Polynomial::new(&all[zeros..]), Vec::new());
        let mut minimal = None;
        // Each round takes every root once more.
        while rest.degree() > 0 {
            let simple = rest.simple();
            let mut discs = roots(&simple, factoring_bits(&simple));
            let unit = discs.iter().map(|disc| disc.centre.exponent).min().unwrap_or_default();
            discs.sort_by_cached_key(|disc| -&disc.centre.parts(unit)[0]);
            minimal.get_or_insert_with(|| least_factor(perron, &simple, &discs));
            eigenvalues
                .extend(discs.iter().map(|disc| (eigenvalue(disc, &simple), disc.centre.log2())));
            rest = rest.divided(&simple)[0].clone();
        }
        let zero = Eigenvalue { real: Component::Whole(IBig::ZERO), imaginary: None };
        eigenvalues.extend(vec![(zero, f64::NEG_INFINITY); zeros]);
        eigenvalues[1..].sort_by(|a, b| b.1.total_cmp(&a.1));
        let minimal = minimal.unwrap_or_else(|| Polynomial::new([IBig::ZERO, IBig::ONE]));
        Self { eigenvalues, is_pisot: is_pisot(&minimal), minimal }
    }

    /// Whether the inverse of the radius is an algebraic integer too.
    pub fn is_unit(&self) -> bool {
        (&self.minimal.coefficients()[0]).unsigned_abs().is_one()
    }
}
