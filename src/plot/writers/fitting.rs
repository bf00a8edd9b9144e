//! A scene brought within what TeX can hold: no far coordinates, and not too many shapes.

use super::raster::Raster;
use crate::cylinder::Pixel;
use crate::number::{Polygon, Vector};
use crate::plot::layout::{Colour, Footprint, Mark, Scene, Specks, Tile};

/// What is cut off lies this far outside the picture, so no cut edge shows.
const MARGIN: f64 = 40.0;
/// TeX's memory holds about twice as many.
const MAX_TILES: usize = 9000;
const MAX_DOTS: usize = 3000;
/// A dot of a smaller radius is one of a crowd.
const SPECK: f64 = 1.7;

impl Scene {
    fn clipped(&self, points: &[Pixel]) -> Vec<Pixel> {
        let (right, bottom) = (self.viewport.width + MARGIN, self.viewport.height + MARGIN);
        let walls =
            [[1.0, 0.0, MARGIN], [0.0, 1.0, MARGIN], [-1.0, 0.0, right], [0.0, -1.0, bottom]];
        let polygon = Polygon(points.iter().map(|&[x, y]| Vector([x, y, 1.0])).collect());
        let kept = polygon.clip_all(walls.map(Vector)).map_or_else(Vec::new, |kept| kept.0);
        kept.iter().map(|vertex| [vertex[0], vertex[1]]).collect()
    }

    fn fitted_mark(&self, mark: Mark) -> Vec<Mark> {
        let frame = Footprint { centre: self.viewport.middle(), reach: self.viewport.middle() }
            .grown(MARGIN);
        let holds = |at: &Pixel| frame.meets(&Footprint { centre: *at, reach: [0.0; 2] });
        match mark {
            Mark::Path { ref points, .. } if points.iter().all(holds) => vec![mark],
            Mark::Path { points, closed: true, fill, stroke } => {
                let points = Some(self.clipped(&points)).filter(|points| !points.is_empty());
                points
                    .map(|points| Mark::Path { points, closed: true, fill, stroke })
                    .into_iter()
                    .collect()
            }
            Mark::Path { points, fill, stroke, .. } => {
                let pieces = points.windows(2).filter_map(|pair| frame.within(pair[0], pair[1]));
                pieces
                    .map(|piece| Mark::Path { points: piece.into(), closed: false, fill, stroke })
                    .collect()
            }
            Mark::Dot { at, .. } | Mark::Label { at, .. } if !holds(&at) => Vec::new(),
            _ => vec![mark],
        }
    }

    /// The tiles as rows of rectangles, on the finest grid that gives few enough.
    fn gridded(&self) -> Vec<Tile> {
        let on_grid = |columns: usize| {
            let side = self.viewport.width / columns as f64;
            let size = [columns, (self.viewport.height / side).ceil() as usize];
            let plain = self.tiles.iter().map(|tile| Tile {
                points: tile.points.clone(),
                edge: 0.0,
                ..*tile
            });
            let raster = Raster::of(
                &Specks::default(),
                &plain.collect::<Vec<_>>(),
                size,
                side.recip(),
                self.style.seam(),
            );
            let mut tiles = Vec::new();
            for (row, pixels) in raster.pixels.chunks(columns).enumerate() {
                let mut column = 0;
                for run in pixels.chunk_by(|a, b| a == b) {
                    let ([red, green, blue, alpha], end) =
                        (run[0].to_le_bytes(), column + run.len());
                    let corners = [[column, row], [end, row], [end, row + 1], [column, row + 1]];
                    let points =
                        corners.map(|corner| corner.map(|index| index as f64 * side)).into();
                    tiles.extend((alpha > 0).then_some(Tile {
                        points,
                        fill: Colour { rgb: [red, green, blue], alpha: 1.0 },
                        edge: 0.0,
                    }));
                    column = end;
                }
            }
            tiles
        };
        let mut grids = [600, 400, 280, 200, 160, 130, 100, 60].into_iter().map(on_grid);
        grids.find(|tiles| tiles.len() <= MAX_TILES).unwrap_or_default()
    }

    /// Returns whether the tiles had to be replaced by a coarser grid.
    pub fn fit_for_tex(&mut self) -> bool {
        let (tiles, marks) = (std::mem::take(&mut self.tiles), std::mem::take(&mut self.marks));
        let Specks { places, colours, radius } = std::mem::take(&mut self.specks);
        let specks = places.into_iter().map(|([x, y], colour)| {
            let corner = |k: u8| {
                let (sin, cos) = (f64::from(k) * std::f64::consts::FRAC_PI_4).sin_cos();
                [f64::from(x) + radius * cos, f64::from(y) + radius * sin]
            };
            Tile {
                points: (0..8).map(corner).collect(),
                fill: colours[usize::from(colour)],
                edge: 0.0,
            }
        });
        let clipped =
            specks.chain(tiles).map(|tile| Tile { points: self.clipped(&tile.points), ..tile });
        self.tiles = clipped.filter(|tile| !tile.points.is_empty()).collect();
        let is_speck = |mark: &Mark| matches!(mark, Mark::Dot { radius, .. } if *radius < SPECK);
        let (stride, mut seen) =
            (marks.iter().filter(|mark| is_speck(mark)).count().div_ceil(MAX_DOTS), 0);
        let kept = marks.into_iter().filter(|mark| {
            seen += usize::from(is_speck(mark));
            !is_speck(mark) || seen % stride == 0
        });
        self.marks = kept.flat_map(|mark| self.fitted_mark(mark)).collect();
        let is_crowded = self.tiles.len() > MAX_TILES;
        if is_crowded {
            self.tiles = self.gridded();
        }
        is_crowded
    }
}
