//! Pictures, as SVG made only of paths and texts, which is all that the image download paints.

mod drawing;
mod line_chart;
mod picture;
mod plot;
mod scale;

pub use line_chart::LineChart;
pub use scale::ScaleView;

/// From this width on, the form and the answer stand side by side. It matches `www/css/layout.css`.
const TWO_COLUMNS: u32 = 860;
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
