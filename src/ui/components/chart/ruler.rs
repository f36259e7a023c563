//! Values laid along pixels.

/// A range of values laid along a range of pixels.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Ruler {
    pub(super) values: (f64, f64),
    pub(super) pixels: (f64, f64),
}

impl Ruler {
    pub(super) fn place(self, value: f64) -> f64 {
        self.pixels.0 + (value - self.values.0) / self.values_a_pixel()
    }

    pub(super) fn values_a_pixel(self) -> f64 {
        (self.values.1 - self.values.0) / (self.pixels.1 - self.pixels.0)
    }

    pub(super) fn holds(self, value: f64) -> bool {
        (self.values.0..=self.values.1).contains(&value)
    }
}

/// The least and greatest of `values`, widened by `margin` of their span, and never a single point.
pub(super) fn span(values: impl Iterator<Item = f64>, margin: f64) -> (f64, f64) {
    let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| {
        (low.min(value), high.max(value))
    });
    let room = if high > low {
        (high - low) * margin
    } else {
        (high.abs() * 0.1).max(0.01)
    };
    (low - room, high + room)
}

/// At most `most` round values in a range, no closer than `least_step`.
pub(super) fn ticks((low, high): (f64, f64), most: f64, least_step: f64) -> Vec<f64> {
    let size = ((high - low) / most).max(least_step);
    let power = 10_f64.powf(size.log10().floor());
    let step = [1.0, 2.0, 5.0]
        .into_iter()
        .find(|times| times * power >= size)
        .unwrap_or(10.0)
        * power;
    (0..=most as u32)
        .map(|index| ((low / step).ceil() + f64::from(index)) * step)
        .filter(|&tick| tick <= high)
        .collect()
}
