//! The form kit. A calculator describes its fields and its answer on a [`Page`], and the views draw that.

#[macro_use]
mod element;
#[macro_use]
mod spec;

mod cautions;
mod field;
mod fields_view;
mod form_view;
mod input_view;
mod page;
mod report;
mod report_view;
mod table_view;
mod view;

use cautions::Caution;
pub(super) use element::*;
pub(super) use field::{Field, SliderRange, split_side};
pub(super) use page::{Layout, Page};
pub(super) use report::*;
pub(super) use spec::*;
pub(super) use view::{Pen, View};
