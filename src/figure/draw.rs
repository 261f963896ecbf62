//! Draws a figure on any plotters backend.

use super::labels::{self, LINE_PX, Placed, text_width};
use super::painter::{Drawn, Painter};
use super::{Figure, Frame, Ink, Label, Mark, Palette, Point, Shape, Side, Ticks};
use plotters::prelude::{DrawingBackend, IntoDrawingArea, SVGBackend};
use serde::Deserialize;

/// The radius of the grip that the page lays over the top of a handle.
const GRIP_PX: f64 = 13.0;
/// Plotters' SVG backend divides every font size by this.
const SVG_FONT_SHRINK: f64 = 1.24;

/// How a figure is to be drawn.
#[derive(Clone, Debug, Deserialize)]
pub struct View {
    /// Its width in CSS pixels.
    pub width: f64,
    /// Its height in CSS pixels.
    pub height: f64,
    /// Backend pixels to a CSS pixel. Lines look jagged below 2.
    pub scale: f64,
    /// Its colours.
    pub palette: Palette,
    /// The same figure in a pinned scenario, to ghost behind it.
    pub pinned: Option<Figure>,
}

/// Draws `figure`, and says where its axes are.
pub fn draw<Backend: DrawingBackend>(
    backend: Backend,
    figure: &Figure,
    view: &View,
) -> Result<Frame, String> {
    paint(backend, figure, view, 1.0)
}

/// `figure` as an SVG document whose `viewBox` is the view's size times its scale.
pub fn svg(figure: &Figure, view: &View) -> Result<String, String> {
    let mut text = String::new();
    let size = ((view.width * view.scale) as u32, (view.height * view.scale) as u32);
    paint(SVGBackend::with_string(&mut text, size), figure, view, SVG_FONT_SHRINK)?;
    Ok(text)
}

fn paint<B: DrawingBackend>(
    backend: B,
    figure: &Figure,
    view: &View,
    font_scale: f64,
) -> Result<Frame, String> {
    let painter =
        Painter { area: backend.into_drawing_area(), palette: &view.palette, scale: view.scale, font_scale };
    let frame = frame(figure, view);
    let paper = painter.colour(Ink::Paper, 1.0);
    let y_ticks = figure.y.labelled(((frame.bottom - frame.top) / 36.0) as usize);
    painter.rectangle([[0.0, 0.0], [view.width, view.height]], paper)?;
    if !matches!(figure.y.ticks, Ticks::Named(_)) {
        for (value, _) in &y_ticks {
            let y = frame.place([0.0, *value])[1];
            painter.line(&[[frame.left, y], [frame.right, y]], painter.colour(Ink::Grid, 1.0), 1.0)?;
        }
    }

    // A ghost goes over filled shapes, which would hide it, and under live lines and dots.
    let ghosts: Vec<_> =
        view.pinned.iter().flat_map(|pinned| &pinned.marks).filter_map(Mark::ghost).collect();
    let (filled, rest): (Vec<_>, Vec<_>) =
        figure.marks.iter().partition(|mark| matches!(mark.shape, Shape::Area | Shape::Boxes));
    let handle = figure.handle.as_ref().map(|handle| {
        let ends = vec![[handle.x, figure.y.max], [handle.x, figure.y.min]];
        Mark::line(&handle.label, handle.ink, ends).width(1.25)
    });
    let mut inked = Vec::new();
    for mark in filled.into_iter().chain(&ghosts).chain(&handle).chain(rest) {
        draw_mark(&painter, &frame, mark, &mut inked)?;
    }

    // Plotters does not clip, so the margins are painted over whatever ran into them.
    let (right, bottom) = (frame.right + 0.5, frame.bottom + 1.0);
    for corners in [
        [[0.0, 0.0], [frame.left - 0.5, view.height]],
        [[right, 0.0], [view.width, view.height]],
        [[0.0, 0.0], [view.width, frame.top - 1.0]],
        [[0.0, bottom], [view.width, view.height]],
    ] {
        painter.rectangle(corners, paper)?;
    }
    for (value, text) in &y_ticks {
        painter.text(text, [frame.left - 7.0, frame.place([0.0, *value])[1]], -1.0, Ink::Muted, false)?;
    }
    draw_x_ticks(&painter, figure, &frame, view)?;
    draw_labels(&painter, figure, &frame, &inked)?;
    painter.area.present().map_err(|error| error.to_string())?;
    Ok(frame)
}

fn frame(figure: &Figure, view: &View) -> Frame {
    let left = match &figure.y.ticks {
        Ticks::None => 1.0,
        Ticks::Named(names) => {
            names.iter().map(|(_, name)| text_width(name, false)).fold(0.0, f64::max) + 10.0
        }
        Ticks::Dollars if figure.y.max >= 2000.0 => 52.0,
        Ticks::Dollars => 60.0,
        // The margin holds still, unless labels are too long for it.
        ticks => {
            let widths = figure.y.labelled(8).into_iter().map(|(_, text)| text_width(&text, false) + 9.0);
            widths.fold(if *ticks == Ticks::Percent { 43.0 } else { 38.0 }, f64::max)
        }
    };
    let right = view.width - if figure.handle.is_some() { GRIP_PX } else { 1.0 };
    let (x, y) = ([figure.x.min, figure.x.max], [figure.y.min, figure.y.max]);
    Frame { left, top: GRIP_PX + 2.0, right, bottom: view.height - 24.0, x, y }
}

/// Draws one mark, and adds to `inked` the places that labels should keep off.
fn draw_mark<B: DrawingBackend>(
    painter: &Painter<B>,
    frame: &Frame,
    mark: &Mark,
    inked: &mut Vec<Point>,
) -> Drawn {
    let points: Vec<_> = mark.points.iter().map(|point| frame.place(*point)).collect();
    let colour = painter.colour(mark.ink, mark.opacity);
    match mark.shape {
        Shape::Outline => Ok(()),
        Shape::Area => painter.area(&points, colour),
        Shape::Line | Shape::Dashes => {
            points.windows(2).for_each(|ends| trace(ends[0], ends[1], inked));
            let stroke = if mark.shape == Shape::Line { Painter::line } else { Painter::dashes };
            stroke(painter, &points, colour, mark.size)
        }
        Shape::Arrow => points.chunks_exact(2).try_for_each(|ends| {
            trace(ends[0], ends[1], inked);
            arrow(ends[0], ends[1], mark.size).map_or(Ok(()), |outline| painter.area(&outline, colour))
        }),
        Shape::Dots | Shape::Rings => points.iter().try_for_each(|&[x, y]| {
            inked.extend([[x - mark.size, y], [x + mark.size, y], [x, y - mark.size], [x, y + mark.size]]);
            let dot = if mark.shape == Shape::Dots { Painter::disc } else { Painter::ring };
            dot(painter, [x, y], mark.size, colour)
        }),
        Shape::Boxes => points.chunks_exact(2).try_for_each(|corners| {
            let ([left, bottom], [right, top]) = (corners[0], corners[1]);
            trace([left, (top + bottom) / 2.0], [right, (top + bottom) / 2.0], inked);
            let gap = ((bottom - top) / 8.0).clamp(0.0, 0.5);
            painter.rectangle([[left, top + gap], [right, bottom - gap]], colour)
        }),
    }
}

/// An arrow's outline. It stops short of the dots at its ends, and is left out if they nearly touch.
fn arrow(from: Point, to: Point, width: f64) -> Option<[Point; 7]> {
    let length = libm::hypot(to[0] - from[0], to[1] - from[1]);
    let ([x, y], half) = ([0, 1].map(|axis| (to[axis] - from[axis]) / length), width / 2.0);
    let (tail, tip) = (11.0, length - 11.0);
    let neck = tip - 7.0 - width;
    let outline = [
        (tail, -half),
        (neck, -half),
        (neck, -half - 3.5),
        (tip, 0.0),
        (neck, half + 3.5),
        (neck, half),
        (tail, half),
    ];
    let place = |(along, aside): (f64, f64)| {
        let right = aside + half + 1.5;
        [from[0] + along * x - right * y, from[1] + along * y + right * x]
    };
    (neck > tail).then(|| outline.map(place))
}

/// Adds a point every few pixels from one end of a straight line to the other.
fn trace(from: Point, to: Point, inked: &mut Vec<Point>) {
    let steps = (((to[0] - from[0]).abs() + (to[1] - from[1]).abs()) / 4.0).clamp(1.0, 400.0) as u32;
    let along = |step: u32| {
        [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * f64::from(step) / f64::from(steps))
    };
    inked.extend((0..steps).map(along));
}

fn draw_x_ticks<B: DrawingBackend>(
    painter: &Painter<B>,
    figure: &Figure,
    frame: &Frame,
    view: &View,
) -> Drawn {
    let mut clear_from = 0.0;
    for (value, text) in figure.x.labelled(((frame.right - frame.left) / 46.0) as usize) {
        let half = text_width(&text, false) / 2.0;
        let x = frame.place([value, 0.0])[0].min(view.width - half).max(half);
        if x - half >= clear_from {
            painter.text(&text, [x, frame.bottom + 14.0], 0.0, Ink::Muted, false)?;
            clear_from = x + half + 4.0;
        }
    }
    Ok(())
}

fn draw_labels<B: DrawingBackend>(
    painter: &Painter<B>,
    figure: &Figure,
    frame: &Frame,
    inked: &[Point],
) -> Drawn {
    let (mut own, mut grip) = (None, None);
    if let Some(handle) = &figure.handle {
        let [x, y] = frame.place([handle.x, figure.y.max]);
        painter.disc([x, y], 5.0, painter.colour(handle.ink, 1.0))?;
        grip = Some([[x - GRIP_PX, y - GRIP_PX], [x + GRIP_PX, y + GRIP_PX]]);
        let beside = (GRIP_PX - 6.0) * (frame.x[1] - frame.x[0]) / (frame.right - frame.left);
        let label = Label::new(&handle.label, handle.ink)
            .bold()
            .at([handle.x + beside, figure.y.max], &[Side::Right]);
        own = Some(label.at([handle.x - beside, figure.y.max], &[Side::Left]));
    }
    for label in labels::place(own.iter().chain(&figure.labels), frame, inked, grip) {
        let Placed { corners: [[left, top], [right, _]], align, .. } = label;
        if label.covers_marks {
            painter.rectangle(label.corners, painter.colour(Ink::Paper, 0.8))?;
        }
        let x = left + (right - left) * (1.0 - align) / 2.0;
        for (row, line) in label.text.lines().enumerate() {
            painter.text(line, [x, top + (row as f64 + 0.5) * LINE_PX], align, label.ink, label.bold)?;
        }
    }
    Ok(())
}
