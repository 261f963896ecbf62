//! Plotters' elements in fractional CSS pixels.
//!
//! Plotters works in whole pixels, so everything is drawn at a multiple of its size on screen.

use super::labels::FONT_PX;
use super::{Ink, Palette, Point};
use plotters::coord::Shift;
use plotters::element::{DashedPathElement, Drawable, PointCollection};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const FONT_FAMILY: &str = "'Ample Sans', system-ui, sans-serif";

/// A drawing error, in words.
pub(super) type Drawn = Result<(), String>;

pub(super) struct Painter<'a, Backend: DrawingBackend> {
    pub area: DrawingArea<Backend, Shift>,
    pub palette: &'a Palette,
    /// Backend pixels to a CSS pixel.
    pub scale: f64,
    /// What a font size is multiplied by, for a backend that shrinks it.
    pub font_scale: f64,
}

impl<Backend: DrawingBackend> Painter<'_, Backend> {
    fn pixel(&self, [x, y]: Point) -> (i32, i32) {
        let whole = |css: f64| (css * self.scale).round().clamp(-1e5, 1e5) as i32;
        (whole(x), whole(y))
    }

    fn pixels(&self, points: &[Point]) -> Vec<(i32, i32)> {
        points.iter().map(|point| self.pixel(*point)).collect()
    }

    fn length(&self, css: f64) -> u32 {
        (css * self.scale).round().max(1.0) as u32
    }

    pub fn colour(&self, ink: Ink, opacity: f64) -> RGBAColor {
        let [red, green, blue] = self.palette.rgb(ink);
        RGBAColor(red, green, blue, opacity)
    }

    fn put<Element: Drawable<Backend>>(&self, element: &Element) -> Drawn
    where
        for<'e> &'e Element: PointCollection<'e, (i32, i32)>,
    {
        self.area.draw(element).map_err(|error| error.to_string())
    }

    pub fn line(&self, points: &[Point], colour: RGBAColor, width: f64) -> Drawn {
        self.put(&PathElement::new(self.pixels(points), colour.stroke_width(self.length(width))))
    }

    pub fn dashes(&self, points: &[Point], colour: RGBAColor, width: f64) -> Drawn {
        let style = colour.stroke_width(self.length(width));
        self.put(&DashedPathElement::new(self.pixels(points), self.length(5.0), self.length(4.0), style))
    }

    pub fn area(&self, points: &[Point], colour: RGBAColor) -> Drawn {
        self.put(&Polygon::new(self.pixels(points), colour.filled()))
    }

    pub fn rectangle(&self, [one, other]: [Point; 2], colour: RGBAColor) -> Drawn {
        self.put(&Rectangle::new([self.pixel(one), self.pixel(other)], colour.filled()))
    }

    pub fn disc(&self, centre: Point, radius: f64, colour: RGBAColor) -> Drawn {
        self.put(&Circle::new(self.pixel(centre), self.length(radius), colour.filled()))
    }

    pub fn ring(&self, centre: Point, radius: f64, colour: RGBAColor) -> Drawn {
        self.put(&Circle::new(self.pixel(centre), self.length(radius), colour.stroke_width(self.length(1.3))))
    }

    /// One line of text, centred on the height of `at`. It runs left from there if `align` is negative,
    /// right if it is positive, and both ways if it is zero.
    pub fn text(&self, text: &str, at: Point, align: f64, ink: Ink, bold: bool) -> Drawn {
        let anchor = match align {
            _ if align < 0.0 => HPos::Right,
            _ if align > 0.0 => HPos::Left,
            _ => HPos::Center,
        };
        let weight = if bold { FontStyle::Bold } else { FontStyle::Normal };
        let font =
            FontDesc::new(FontFamily::Name(FONT_FAMILY), FONT_PX * self.scale * self.font_scale, weight);
        let style = font.color(&self.colour(ink, 1.0)).pos(Pos::new(anchor, VPos::Center));
        self.put(&Text::new(text.to_owned(), self.pixel(at), style))
    }
}
