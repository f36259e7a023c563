//! Pictures, as SVG made only of paths and texts, which is all that the image download paints.

mod drawing;
mod handles;
mod line_chart;
mod picture;
mod plot;
mod price_line;
mod ruler;
mod scale;
mod sketch;

pub use line_chart::LineChart;
pub use price_line::PriceLineView;
pub use scale::ScaleView;
pub use sketch::SketchView;

/// From this width on, the form and the answer stand side by side. It matches `www/css/layout.css`.
pub const TWO_COLUMNS: u32 = 860;
const WIDEST: u32 = 1200;
const FORM_AND_GUTTERS: u32 = 500;
const GUTTERS: u32 = 48;

/// About the room that a picture has, so that its text is drawn at its true size.
pub fn picture_width(calculator_width: u32) -> f64 {
    let width = calculator_width.clamp(320, WIDEST);
    (width
        - if width >= TWO_COLUMNS {
            FORM_AND_GUTTERS
        } else {
            GUTTERS
        })
    .into()
}
