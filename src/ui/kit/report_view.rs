//! Draws the answer, or what stands in its way.

use yew::prelude::*;

use super::table_view::TableView;
use super::{Block, Caution, Fact, Gather, Headline, View, group, keyed, plain, tag};
use crate::ui::action::Action;
use crate::ui::chart::{ChartView, picture_width};
use crate::ui::text::Text;
use crate::ui::text::words::cautions::TO_CHECK;
use crate::ui::text::words::shell::*;

/// The answer's box stays in view on a phone, so it lists only the first few problems.
const PROBLEMS_LISTED: usize = 2;

impl View<'_> {
    fn headline(&self, headline: &Headline) -> Html {
        tag(
            "div",
            "",
            group([self.text("dt", "", &headline.label), self.text("dd", headline.tone.class(), &headline.value)]),
        )
    }

    fn problem(&self, (index, message): &(Option<usize>, Text)) -> Html {
        let field = index.map(|index| &self.layout.fields[index]);
        let link = field.map(|field| self.button(field.full_label(), "link", Action::Focus(field.path.clone())));
        tag("p", "problem", group([link.unwrap_or_default(), plain(" "), plain(&self.say(message))]))
    }

    pub(in crate::ui) fn answer(&self) -> Html {
        let report = &self.layout.report;
        let problems = &self.layout.problems;
        let content = match problems.is_empty() {
            true => tag("dl", "headlines", report.headlines.iter().map(|headline| self.headline(headline)).gather()),
            false => problems.iter().take(PROBLEMS_LISTED).map(|problem| self.problem(problem)).gather(),
        };
        // On a phone the answer stays in view while the cautions scroll away.
        let count = self.layout.cautions.len();
        let flag = (count > 0 && problems.is_empty())
            .then(|| self.button(say!(TO_CHECK, count), "flag", Action::ShowCautions));
        element!("div", "class" = "answer", "role" = "status").holding(group([content, flag.unwrap_or_default()]))
    }

    fn fact(&self, (label, value, line): &Fact) -> Html {
        let line = line.as_ref().map(|line| self.text("dd", "line", line)).unwrap_or_default();
        tag("div", "", group([self.text("dt", "", label), self.text("dd", "", value), line]))
    }

    fn block(&self, block: &Block) -> Html {
        let lang = self.lang;
        let send = self.send.clone();
        let width = picture_width(self.width);
        match block {
            Block::Chart(chart) => html! { <ChartView chart={chart.clone()} {lang} {width} {send} /> },
            Block::Scale(scale) => scale.view(lang, width, &send),
            Block::Table(table) => html! { <TableView table={table.clone()} {lang} {send} /> },
            Block::Facts(title, facts) => {
                let facts = tag("dl", "facts", facts.iter().map(|fact| self.fact(fact)).gather());
                tag("div", "block", group([self.text("h2", "", title), facts]))
            }
            Block::Controls(fields) => tag("div", "controls", self.fields(fields, false)),
            Block::Buttons(buttons) => tag(
                "div",
                "buttons",
                buttons.iter().map(|(label, action)| self.button(label, "button", action.clone())).gather(),
            ),
        }
    }

    /// A block keeps its elements, and so its focus, while blocks of other kinds come and go.
    fn blocks(&self, blocks: &[Block]) -> Html {
        let keyed_block = |(index, block): (usize, &Block)| {
            let kind = std::mem::discriminant(block);
            let earlier = blocks[..index].iter().filter(|other| std::mem::discriminant(*other) == kind).count();
            keyed(&format!("{kind:?} {earlier}"), self.block(block))
        };
        blocks.iter().enumerate().map(keyed_block).gather()
    }

    fn caution(&self, caution: &Caution) -> Html {
        let remedies = caution.remedies.iter().map(|(label, action)| self.button(label, "chip", action.clone()));
        tag("p", "caution", group([plain(&self.say(&caution.text)), plain(" "), remedies.gather()]))
    }

    pub(in crate::ui) fn cautions(&self) -> Html {
        let cautions = self.layout.cautions.iter().map(|caution| self.caution(caution)).gather();
        element!("div", "class" = "cautions", "tabindex" = "-1").holding(cautions)
    }

    fn working(&self, steps: &[(Text, Text)]) -> Html {
        let step = |(label, formula): &(Text, Text)| {
            tag("li", "", group([self.text("span", "", label), self.text("p", "", formula)]))
        };
        self.fold("block working printed", WORKING, tag("ol", "", steps.iter().map(step).gather()))
    }

    /// Everything under the answer. With a problem there is only what was read, so that no stale figure is on show.
    pub(in crate::ui) fn details(&self) -> Html {
        let report = &self.layout.report;
        let readings = self.blocks(&report.readings);
        if !self.layout.problems.is_empty() {
            return group([self.text("p", "waiting", WAITING), readings]);
        }
        let notes = (!report.notes.is_empty()).then(|| {
            let list = tag("ul", "notes", report.notes.iter().map(|note| self.text("li", "", note)).gather());
            tag("div", "block", group([self.text("h2", "", NOTES), list]))
        });
        let answered = group([
            self.text("p", "sentence", Text::joined(report.sentences.clone(), " ")),
            self.blocks(&report.blocks),
            notes.unwrap_or_default(),
            self.working(&report.working),
        ]);
        group([answered, readings])
    }
}
