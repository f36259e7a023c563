//! Files for the reader. The browsers inside LINE and Facebook can drop a download, so each comes with other ways to get it.

use web_sys::Element;
use yew::{AttrValue, NodeRef};

use super::state::State;
use crate::ui::components::{Dialog, DownloadedFile, Input, Notice};
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::handover::{NO_FILE, SHARE_OR_COPY};
use crate::ui::report::Table;

impl State {
    fn offer_other_ways(&mut self, text: Option<AttrValue>) {
        let file = DownloadedFile {
            text,
            outcome: None,
        };
        self.notice = Some(Notice {
            text: NO_FILE.to_text(),
            is_fault: false,
            reply: Some((SHARE_OR_COPY, Input::OpenDialog(Dialog::File(file)))),
        });
    }

    fn file_name(&self, extension: &str) -> String {
        format!("tfex-calc-{}.{extension}", self.session.calculator.name)
    }

    pub fn download(&mut self, name: &str, media_type: &str, text: String) {
        self.host.download(name, media_type, &text);
        self.offer_other_ways(Some(text.into()));
    }

    pub fn download_table(&mut self, table: &Table) {
        let csv = table.csv(self.session.env.lang);
        self.download(&self.file_name("csv"), "text/csv;charset=utf-8", csv);
    }

    pub fn download_picture(&mut self, block: &NodeRef) {
        let block = block.cast::<Element>();
        if let Some(svg) = block.and_then(|block| block.query_selector("svg").ok()?) {
            self.host.save_chart(&svg, &self.file_name("png"));
            self.offer_other_ways(None);
        }
    }
}
