//! The readers of pasted and opened tables. Each finds its own header among the rows, unless it is told the columns.

mod bids_and_offers;
mod board;
mod board_header;
mod cell;
mod clock;
mod columns;
mod dates;
mod decode;
mod html;
mod json;
mod list;
mod option_board;
mod positions;
mod price_header;
mod prices;
#[cfg(feature = "ui")]
mod quotes;
mod row;
#[cfg(feature = "ui")]
pub(crate) mod sample;
mod sheet;
mod split;
mod table;
mod trades;

pub(crate) use bids_and_offers::{Board, TwoSides, board_volatility};
pub use dates::DateOrder;
pub use decode::decode_text;

#[cfg(feature = "ui")]
pub(crate) use list::{REPEATABLE_ROLES, layout_of};
pub use option_board::{BoardQuote, OptionBoard, OptionBoardRequest, PriceSource, option_board};
pub use positions::{Portfolio, PortfolioRow, read_portfolio};
pub use prices::{PriceList, PriceListRequest, read_prices};
#[cfg(feature = "ui")]
pub(crate) use quotes::Quotes;
pub use sheet::{SheetReading, read_margin_sheet};
pub use table::{Reading, SkippedRow, TextRequest, UnusedColumn, UnusedReason};
pub use trades::{PriceRow, TradeList, TradeRow, TradesRequest, TransferRow, read_trades};
#[cfg(feature = "ui")]
pub(crate) use {
    option_board::value_board,
    table::{MAX_BYTES, Table as Cells},
};
