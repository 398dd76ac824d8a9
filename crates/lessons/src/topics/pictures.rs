//! The data behind the pictures. The page only draws it.

use std::cell::OnceCell;

use algebra::hypersurface::real_singular_points;
use algebra::numeric::{Ball, ROUGH_PRECISION};
use algebra::solve::Point;
use algebra::staircase::Staircase;
use algebra::{Computed, Halt, IS_FULL, Order, Polynomial};

use super::repeated::without_repeats;
use crate::writing::math::Math;
use crate::writing::scope::Scope;
use crate::writing::sheet::{Sheet, attempt};
use crate::writing::view::{Equation, Mark, Picture, Shape};

/// A plot squares its coordinates, which must stay finite.
const LARGEST_COORDINATE: f64 = 1e150;

/// For each computation behind a picture, which is not worth a wait.
const PICTURE_WORK: u64 = 60_000;

/// The page has this many colours and dashes.
const MOST_SHAPES: usize = 6;
/// Above this, floating point no longer finds the signs.
const HIGHEST_DRAWN_DEGREE: u32 = 40;

fn is_drawable(scope: &Scope) -> bool {
    (2..=3).contains(&scope.names.len())
}

pub fn staircase(scope: &Scope, polynomials: &[Polynomial], previous: &[Polynomial], sheet: &mut Sheet) {
    sheet.picture(|_| staircase_of(scope, polynomials, previous));
}

pub fn staircase_of(scope: &Scope, polynomials: &[Polynomial], previous: &[Polynomial]) -> Option<Picture> {
    let corners = |polynomials: &[Polynomial]| {
        Staircase::of(&scope.ring, polynomials).corners().iter().map(|m| m.exponents().to_vec()).collect()
    };
    is_drawable(scope).then(|| Picture::Staircase {
        names: scope.names.to_vec(),
        corners: corners(polynomials),
        previous: corners(previous),
    })
}

/// Whether eigenvalues stand for the solutions, in order, and if so which one the step is about.
#[derive(Clone, Copy, PartialEq)]
pub enum Labels {
    None,
    Solutions(Option<usize>),
}

pub fn eigenvalues(values: &[Ball], labels: Labels, sheet: &mut Sheet) {
    let mark = |(k, value): (usize, &Ball)| {
        let z = value.roughly();
        Mark {
            point: (labels != Labels::None).then_some(k + 1),
            at: vec![z.re, z.im],
            current: labels == Labels::Solutions(Some(k)),
        }
    };
    sheet.picture(|_| {
        finite(values.iter().enumerate().map(mark).collect()).map(|points| Picture::Eigenvalues { points })
    });
}

/// `None` if a point is beyond floating point.
fn finite(marks: Vec<Mark>) -> Option<Vec<Mark>> {
    marks.iter().flat_map(|mark| &mark.at).all(|x| x.abs() < LARGEST_COORDINATE).then_some(marks)
}

pub fn real_coordinates(point: &Point) -> Vec<f64> {
    point.coordinates.iter().flat_map(|value| &value.ball).map(|ball| ball.roughly().re).collect()
}

/// The real zeros of some polynomials, or of some ideals, prepared when they are first drawn.
pub struct Variety {
    scope: Scope,
    /// Each shape's label, and its equations.
    parts: Vec<(Math, Vec<Polynomial>)>,
    are_components: bool,
    labels_points: bool,
    shapes: OnceCell<Vec<Shape>>,
}

impl Variety {
    pub fn new(scope: &Scope, polynomials: &[Polynomial]) -> Self {
        let parts = polynomials
            .iter()
            .filter(|f| f.as_constant().is_none())
            .map(|f| (m!("# = 0", scope.poly(f)), vec![f.clone()]));
        Self {
            scope: scope.clone(),
            parts: parts.collect(),
            are_components: false,
            labels_points: true,
            shapes: OnceCell::new(),
        }
    }

    /// Curves and surfaces, each with its name. A curve in space has several equations.
    pub fn of_components(scope: &Scope, mut parts: Vec<(Math, Vec<Polynomial>)>) -> Self {
        parts.retain(|(_, equations)| !equations.is_empty());
        Self { scope: scope.clone(), parts, are_components: true, labels_points: true, shapes: OnceCell::new() }
    }

    /// Where the lesson has not named the points.
    pub fn unlabelled(self) -> Self {
        Self { labels_points: false, ..self }
    }

    fn equations(&self) -> impl Iterator<Item = &Polynomial> {
        self.parts.iter().flat_map(|(_, equations)| equations)
    }

    fn has_picture(&self) -> bool {
        let is_simple = (1..=MOST_SHAPES).contains(&self.parts.len())
            && self.equations().all(|f| f.total_degree() <= HIGHEST_DRAWN_DEGREE);
        self.scope.ring.field.embeds_in_reals() && is_simple && is_drawable(&self.scope)
    }

    /// A step cannot ask for the full engine, so the small one makes sure beforehand that it can draw the same picture.
    pub fn in_this_engine(self) -> Computed<Self> {
        let is_quick = |f: &Polynomial| {
            attempt(|budget| budget.within(PICTURE_WORK, || without_repeats(&graded(f), budget))).flatten().is_some()
        };
        if IS_FULL || !self.has_picture() || self.equations().all(is_quick) {
            Ok(self)
        } else {
            Err(Halt::NeedsFullEngine)
        }
    }

    pub fn draw(&self, points: &[Point], current: Option<usize>, sheet: &mut Sheet) {
        if !self.has_picture() {
            return;
        }
        let real = points.iter().enumerate().filter(|(_, point)| point.is_real());
        let marks = real.map(|(k, point)| Mark {
            point: self.labels_points.then_some(k + 1),
            at: real_coordinates(point),
            current: current == Some(k),
        });
        sheet.picture(|sheet| {
            let shape = |(label, equations): &(Math, Vec<Polynomial>)| shape(sheet.render(label), equations);
            let shapes = self.shapes.get_or_init(|| self.parts.iter().map(shape).collect()).clone();
            let in_range = can_draw(&shapes);
            let (names, components) = (self.scope.names.to_vec(), self.are_components);
            Some(Picture::Variety { names, points: finite(marks.collect())?, shapes, components }).filter(|_| in_range)
        });
    }
}

/// The real zeros of some equations, which must be at least one.
pub fn shape(math: String, equations: &[Polynomial]) -> Shape {
    let (reduced, singular) = if let [f] = equations { hypersurface(f) } else { (equations[0].clone(), Vec::new()) };
    let equations = [reduced].iter().chain(&equations[1..]).map(roughly).collect();
    Shape { math, equations, singular: singular.iter().map(real_coordinates).collect() }
}

/// Whether the page has colours for them all, and floating point their coefficients.
pub fn can_draw(shapes: &[Shape]) -> bool {
    let mut coefficients = shapes.iter().flat_map(|shape| &shape.equations).flat_map(|f| &f.coefficients);
    shapes.len() <= MOST_SHAPES && coefficients.all(|c| c.is_finite())
}

fn graded(f: &Polynomial) -> Polynomial {
    f.in_ring(&f.ring().with_order(Order::GREVLEX))
}

/// f without repeated factors, and its real singular points, as far as those come quickly.
fn hypersurface(f: &Polynomial) -> (Polynomial, Vec<Point>) {
    let quickly = |budget: &algebra::Budget| {
        let graded = graded(f);
        let singular =
            budget.within(PICTURE_WORK, || real_singular_points(&graded, budget))?.filter(|points| !points.is_empty());
        let reduced = budget.within(PICTURE_WORK, || without_repeats(&graded, budget))?.unwrap_or(graded);
        let singular = match singular {
            None if reduced.total_degree() < f.total_degree() => {
                budget.within(PICTURE_WORK, || real_singular_points(&reduced, budget))?
            }
            found => found,
        };
        Ok((reduced, singular.unwrap_or_default()))
    };
    attempt(quickly).unwrap_or((f.clone(), Vec::new()))
}

fn roughly(f: &Polynomial) -> Equation {
    let monic = f.monic();
    Equation {
        coefficients: monic
            .terms()
            .iter()
            .map(|term| Ball::scalar(&term.coefficient, ROUGH_PRECISION).roughly().re)
            .collect(),
        exponents: monic.terms().iter().map(|term| term.monomial.exponents().to_vec()).collect(),
    }
}
