//! Lays out and draws a chart.

use super::drawing::{Drawing, text_width};
use super::ruler::{Ruler, span, ticks};
use crate::ui::i18n::{Lang, Style, Text};
use crate::ui::report::{Band, Chart, Line, Mark, Stroke};

const LINE_HEIGHT: f64 = 15.0;
const RIGHT_MARGIN: f64 = 10.0;
const LEGEND_SAMPLE: f64 = 20.0;

impl Stroke {
    fn class(self) -> &'static str {
        match self {
            Self::Main => "line curve",
            Self::Second => "line second",
            Self::Warning => "line warned",
            Self::Danger => "line danger",
            Self::Pinned => "line pinned",
        }
    }
}

/// Rows of labels, each keeping the stretches that are taken.
struct Lanes([Vec<(f64, f64)>; 2]);

impl Lanes {
    fn claim(&mut self, x: f64, label: &str) -> Option<usize> {
        let half = text_width(label) / 2.0 + 3.0;
        let lane = self.0.iter().position(|taken| {
            taken
                .iter()
                .all(|&(from, to)| to < x - half || from > x + half)
        })?;
        self.0[lane].push((x - half, x + half));
        Some(lane)
    }
}

pub(super) struct Plot<'a> {
    chart: &'a Chart,
    lang: Lang,
    pub(super) size: (f64, f64),
    pub(super) x: Ruler,
    y: Ruler,
    y_ticks: Vec<(f64, String)>,
    /// Where the entry of each line, and then of the band, starts in the legend, and on which row.
    legend: Vec<(f64, f64)>,
}

impl<'a> Plot<'a> {
    pub(super) fn new(chart: &'a Chart, lang: Lang, width: f64) -> Self {
        let points = || chart.lines.iter().flat_map(|line| &line.points);
        let x_values = span(
            points().map(|point| point.0),
            if chart.has_dots { 0.04 } else { 0.0 },
        );
        let y_values = span(
            points()
                .map(|point| point.1)
                .chain(chart.is_shaded.then_some(0.0)),
            0.1,
        );
        let label = |tick: f64| (tick, chart.y_style.brief().of(tick).translate(lang));
        let y_ticks: Vec<_> = ticks(y_values, 7.0, 0.0001)
            .into_iter()
            .map(label)
            .collect();
        let left = y_ticks
            .iter()
            .map(|(_, label)| text_width(label))
            .fold(0.0, f64::max)
            .min(width / 2.0)
            + 8.0;

        let mut legend = Vec::new();
        let mut at = (0.0, 0.0);
        let names = chart.lines.iter().map(|line| &line.name);
        for name in names.chain(chart.band.iter().map(|band| &band.name)) {
            let room = LEGEND_SAMPLE + text_width(&name.translate(lang)) + 20.0;
            if at.0 > 0.0 && at.0 + room > width {
                at = (0.0, at.1 + 1.0);
            }
            legend.push(at);
            at.0 += room;
        }
        let top = if chart.marks.is_empty() {
            8.0
        } else {
            2.0 * LINE_HEIGHT + 4.0
        };
        let bottom = top + (width * 0.42).clamp(140.0, 270.0);
        let x = Ruler {
            values: x_values,
            pixels: (left, width - RIGHT_MARGIN),
        };
        let y = Ruler {
            values: y_values,
            pixels: (bottom, top),
        };
        Self {
            chart,
            lang,
            size: (width, bottom + (at.1 + 3.0) * (LINE_HEIGHT + 3.0) + 4.0),
            x,
            y,
            y_ticks,
            legend,
        }
    }

    fn place(&self, (x, y): (f64, f64)) -> (f64, f64) {
        (self.x.place(x), self.y.place(y))
    }

    fn upright(&self, x: f64) -> [(f64, f64); 2] {
        [
            (self.x.place(x), self.y.pixels.0),
            (self.x.place(x), self.y.pixels.1),
        ]
    }

    fn axes(&self, drawing: &mut Drawing) {
        let (left, right) = self.x.pixels;
        let bottom = self.y.pixels.0;
        for (tick, label) in &self.y_ticks {
            let y = self.y.place(*tick);
            drawing.path(
                if *tick == 0.0 { "zero" } else { "rule" },
                &[&[(left, y), (right, y)]],
            );
            drawing.text("end", (left - 6.0, y + 4.0), label.clone());
        }
        let least_step = if self.chart.x_style == Style::NUMBER {
            1.0
        } else {
            0.0001
        };
        let room = if self.chart.first_day.is_some() {
            76.0
        } else {
            48.0
        };
        for tick in ticks(self.x.values, ((right - left) / room).min(10.0), least_step) {
            let number = self.chart.x_style.brief().of(tick);
            let label = self
                .chart
                .day_at(tick)
                .map_or(number, Text::Day)
                .translate(self.lang);
            drawing.centred_text(
                "middle",
                (self.x.place(tick), bottom + LINE_HEIGHT),
                label,
                self.size.0,
            );
        }
        drawing.text(
            "end",
            (right, bottom + 2.0 * LINE_HEIGHT + 2.0),
            self.chart.x_name.get(self.lang).into(),
        );
    }

    fn band(&self, drawing: &mut Drawing) {
        let Some(Band { from, to, name }) = &self.chart.band else {
            return;
        };
        let rectangle = |[left, right]: [f64; 2], (bottom, top): (f64, f64)| {
            [(left, bottom), (left, top), (right, top), (right, bottom)]
        };
        let edges = [from, to].map(|x| self.x.place(x.clamp(self.x.values.0, self.x.values.1)));
        let (left, y) = self.legend_entry(self.chart.lines.len());
        let sample = rectangle([left + 2.0, left + LEGEND_SAMPLE], (y + 2.0, y - 10.0));
        drawing.path("band", &[&rectangle(edges, self.y.pixels), &sample]);
        drawing.text(
            "strong",
            (left + LEGEND_SAMPLE + 6.0, y),
            name.translate(self.lang),
        );
    }

    /// Its left end, and the baseline of its text.
    fn legend_entry(&self, index: usize) -> (f64, f64) {
        let (left, row) = self.legend[index];
        (
            left,
            self.y.pixels.0 + (row + 3.0) * (LINE_HEIGHT + 3.0) - 4.0,
        )
    }

    fn points_shown(&self, line: &Line) -> Vec<(f64, f64)> {
        let points = line.points.iter().copied();
        points.filter(|point| self.x.holds(point.0)).collect()
    }

    fn lines(&self, drawing: &mut Drawing) {
        for (index, line) in self.chart.lines.iter().enumerate().rev() {
            let points: Vec<_> = self
                .points_shown(line)
                .into_iter()
                .map(|point| self.place(point))
                .collect();
            let (left, y) = self.legend_entry(index);
            drawing.path(
                line.stroke.class(),
                &[
                    &points,
                    &[(left + 2.0, y - 4.0), (left + LEGEND_SAMPLE, y - 4.0)],
                ],
            );
            drawing.text(
                "strong",
                (left + LEGEND_SAMPLE + 6.0, y),
                line.name.translate(self.lang),
            );
            if self.chart.has_dots && matches!(line.stroke, Stroke::Main | Stroke::Second) {
                let class = if line.stroke == Stroke::Main {
                    "dot small"
                } else {
                    "dot small second"
                };
                drawing.path(class, &points.chunks(1).collect::<Vec<_>>());
            }
        }
    }

    fn marks(&self, drawing: &mut Drawing) {
        let mut over = Lanes(Default::default());
        let mut on_zero = Lanes(Default::default());
        for (mark, value, label) in self
            .chart
            .marks
            .iter()
            .filter(|(_, value, _)| self.x.holds(*value))
        {
            let mut x = self.x.place(*value);
            let label = label.translate(self.lang);
            let y = if *mark == Mark::BreakEven {
                drawing.path("dot", &[&[self.place((*value, 0.0))]]);
                // Under the line and on the side of the profit, the curve is not in the way.
                let rises = self.chart.lines[0]
                    .points
                    .iter()
                    .find(|point| point.0 > *value + 0.01)
                    .is_none_or(|next| next.1 >= 0.0);
                x += (text_width(&label) / 2.0 + 5.0) * if rises { 1.0 } else { -1.0 };
                on_zero
                    .claim(x, &label)
                    .map(|lane| self.y.place(0.0) + (lane + 1) as f64 * LINE_HEIGHT)
            } else {
                drawing.path(
                    if *mark == Mark::Spot {
                        "spot"
                    } else {
                        "strike"
                    },
                    &[&self.upright(*value)],
                );
                over.claim(x, &label)
                    .map(|lane| self.y.pixels.1 - 5.0 - lane as f64 * LINE_HEIGHT)
            };
            if let Some(y) = y {
                drawing.centred_text(
                    if *mark == Mark::Strike {
                        "middle"
                    } else {
                        "middle strong halo"
                    },
                    (x, y),
                    label,
                    self.size.0,
                );
            }
        }
    }

    pub(super) fn draw(&self, cursor: Option<f64>) -> Drawing {
        let mut drawing = Drawing::default();
        self.band(&mut drawing);
        self.axes(&mut drawing);
        if let Some(first) = self.chart.lines.first().filter(|_| self.chart.is_shaded) {
            drawing.shade((self.x, self.y), &self.points_shown(first));
        }
        self.lines(&mut drawing);
        self.marks(&mut drawing);
        if let Some(cursor) = cursor {
            drawing.path("cursor", &[&self.upright(cursor)]);
            let under = self
                .chart
                .lines
                .iter()
                .filter_map(|line| line.points.iter().find(|point| point.0 == cursor));
            let dots: Vec<_> = under.map(|&point| self.place(point)).collect();
            drawing.path("dot", &dots.chunks(1).collect::<Vec<_>>());
        }
        drawing
    }
}
