//! What stands round a calculator: the navigation, its title, notices and the small print.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::action::Action;
use super::app::Root;
use super::kit::{Control, Gather, Pen, View, button, group, on_click, plain, tag};
use super::pages::{Calculator, GROUPS};
use super::settings::Place;
use super::text::words::shell::*;
use super::text::{Lang, Word};
use crate::basics::PositivePrice;
use crate::market::suggest::{known_underlyings, suggest};
use crate::options::strategy::EXAMPLE_SPOT;

/// Every control has a name and a value, so all can be read as inputs.
fn typed(event: InputEvent) -> Action {
    let control: HtmlInputElement = event.target_unchecked_into();
    let is_unticked = control.type_() == "checkbox" && !control.checked();
    Action::Type(control.name(), if is_unticked { String::new() } else { control.value() })
}

fn entered(event: FocusEvent) -> Action {
    let control: HtmlInputElement = event.target_unchecked_into();
    Action::Entered(control.has_attribute("list").then(|| control.name()))
}

fn tab(label: &'static str, is_pressed: bool, lang: Option<&'static str>, onclick: Callback<MouseEvent>) -> Html {
    let pressed = if is_pressed { "true" } else { "false" };
    element!("button", "type" = "button", "aria-pressed" = pressed, "lang" = lang).on_click(onclick).saying(label)
}

impl Root {
    fn is_page(&self) -> bool {
        self.settings.place != Place::Element
    }

    /// In an element these are buttons, since the host's address is not ours to change.
    fn page_link(&self, view: &View, label: Word, to: &Calculator, current: Option<&'static str>) -> Html {
        let href = self.is_page().then(|| format!("#/{}?lang={}", to.name, view.lang.code()));
        let (name, kind) = if self.is_page() { ("a", None) } else { ("button", Some("button")) };
        let go = on_click(&view.send, Action::Go(to.name));
        let onclick = move |event: MouseEvent| {
            let opens_elsewhere = event.ctrl_key() || event.meta_key() || event.shift_key();
            if !opens_elsewhere {
                go.emit(event);
            }
        };
        element!(name, "href" = href, "type" = kind, "aria-current" = current)
            .on_click(onclick.into())
            .saying(view.word(label))
    }

    fn navigation(&self, view: &View) -> Html {
        let current = self.session.calculator;
        let members = |group: Word| self.session.env.offered.iter().filter(move |calculator| calculator.group == group);
        let is_grouped = self.session.env.offered.len() > 5;
        let groups = GROUPS.iter().filter(|_| is_grouped).filter_map(|&group| {
            let is_current = group == current.group;
            let to = if is_current { current } else { members(group).next()? };
            Some(self.page_link(view, group, to, is_current.then_some("true")))
        });
        let pages =
            self.session.env.offered.iter().filter(|calculator| !is_grouped || calculator.group == current.group);
        let pages = pages.map(|to| self.page_link(view, to.title, to, (to.name == current.name).then_some("page")));
        let rows = group([tag("div", "groups", groups.gather()), tag("div", "pages", pages.gather())]);
        // A host may have several elements, and landmarks must differ.
        let (name, role) = if self.is_page() { ("nav", None) } else { ("div", Some("group")) };
        element!(name, "class" = "menu", "role" = role, "aria-label" = view.word(CALCULATORS_NAME)).holding(rows)
    }

    fn switches(&self, view: &View) -> Html {
        let language = |lang: Lang, label| {
            tab(label, lang == view.lang, Some(lang.code()), on_click(&view.send, Action::SetLang(lang)))
        };
        let languages = tag("div", "tabs", group([language(Lang::Thai, "ไทย"), language(Lang::English, "EN")]));
        let theme = button("", Some(view.say(SWITCH_THEME)), "theme", on_click(&view.send, Action::ToggleTheme));
        tag("div", "switches", group([languages, if self.is_page() { theme } else { Html::default() }]))
    }

    fn header(&self, view: &View) -> Html {
        match (self.is_page(), self.session.env.offered.len() == 1) {
            (_, true) => Html::default(),
            (true, _) => {
                let brand = tag("span", "brand", plain("tfex-calc"));
                tag("header", "top", tag("div", "bar", group([brand, self.switches(view), self.navigation(view)])))
            }
            (false, _) => tag("div", "top", tag("div", "bar", self.navigation(view))),
        }
    }

    fn notices(&self, view: &View) -> Html {
        let alert = |content: Html| element!("div", "class" = "notice fault", "role" = "alert").holding(content);
        let faults = (!self.setup_faults.is_empty()).then(|| {
            let list = tag("ul", "", self.setup_faults.iter().map(|fault| view.text("li", "", fault)).gather());
            alert(tag("div", "", group([view.text("b", "", WRONG_SETUP), list])))
        });
        let mut fault = Html::default();
        let mut toast = Html::default();
        if let Some(notice) = &self.notice {
            let reply = notice.reply.as_ref().map(|(label, action)| view.button(*label, "button", action.clone()));
            let dismiss = button("×", Some(view.say(DISMISS)), "remove", on_click(&view.send, Action::Dismiss));
            let content = group([view.text("p", "", &notice.text), reply.unwrap_or_default(), dismiss]);
            if notice.is_fault { fault = alert(content) } else { toast = tag("div", "notice toast", content) }
        }
        group([faults.unwrap_or_default(), fault, element!("div", "aria-live" = "polite").holding(toast)])
    }

    fn heading(&self, view: &View) -> Html {
        let calculator = self.session.calculator;
        let title =
            element!(if self.is_page() { "h1" } else { "h2" }, "tabindex" = "-1").saying(view.word(calculator.title));
        let example = match (self.session.is_example(), self.session.starting_inputs(calculator).is_some()) {
            (true, true) => Html::default(),
            (true, false) => view.text("span", "badge", EXAMPLE),
            (false, is_hosted) => {
                view.button(if is_hosted { START_AGAIN } else { SHOW_EXAMPLE }, "link reset", Action::ShowExample)
            }
        };
        let mode = |&(name, label): &(&'static str, Word)| {
            tab(view.word(label), name == self.session.mode(), None, on_click(&view.send, Action::ChooseMode(name)))
        };
        let modes = tag("div", "tabs modes", calculator.modes.iter().map(mode).gather());
        tag(
            "div",
            "heading",
            group([tag("div", "title", group([title, example])), view.text("p", "lead", calculator.lead), modes]),
        )
    }

    /// One list serves every symbol field, and follows the one that the reader is in.
    fn suggestions(&self) -> Html {
        let fields = &self.layout.fields;
        let env = &self.session.env;
        let value = |key: &str| fields.iter().find(|field| field.key == key).map_or("", |field| field.value());
        let spot = value("spot").parse().or_else(|_| PositivePrice::new(EXAMPLE_SPOT));
        let field = fields.iter().find(|field| field.path == self.suggesting);
        let symbols = match (field.map(|field| (field.spec.control, field.value())), spot) {
            (Some((Control::Symbol(wanted), typed)), Ok(spot)) => {
                suggest(typed, wanted, value("date").parse().unwrap_or(env.today), spot, &env.config.holidays)
            }
            (Some((Control::Underlying, _)), _) => known_underlyings().iter().map(ToString::to_string).collect(),
            _ => Vec::new(),
        };
        let options: Html = symbols.into_iter().map(|value| element!("option", "value" = value).empty()).gather();
        element!("datalist", "id" = "suggestions").holding(options)
    }

    fn sharing(&self, view: &View) -> Html {
        if !self.is_page() {
            return Html::default();
        }
        let buttons =
            group([view.button(COPY_LINK, "button", Action::CopyLink), view.button(PRINT, "button", Action::Print)]);
        let shelf = if self.is_embedded { Html::default() } else { self.shelf.view(view) };
        group([tag("div", "buttons sharing", buttons), shelf])
    }

    fn footer(&self, view: &View) -> Html {
        let disclaimer = match &self.session.env.config.disclaimer {
            Some(own) => view.text("p", "", own.say(view.lang)),
            None => view.text("p", "", DISCLAIMER),
        };
        let link = |href: &'static str, download: Option<&'static str>, label| {
            element!("a", "href" = href, "download" = download).saying(view.word(label))
        };
        let links = (self.settings.place == Place::Site && !self.is_embedded).then(|| {
            tag(
                "p",
                "links",
                group([
                    link("tfex-calc.html", Some("tfex-calc.html"), DOWNLOAD_FILE),
                    link("NOTICES.txt", None, LICENCES),
                ]),
            )
        });
        tag(if self.is_page() { "footer" } else { "div" }, "bottom", group([disclaimer, links.unwrap_or_default()]))
    }

    pub(super) fn shell(&self) -> Html {
        let pen = Pen { lang: self.session.env.lang, send: self.send.clone() };
        let is_first_frame = self.is_first_frame;
        let view = &View { pen, layout: &self.layout, width: self.settings.width, is_first_frame };
        let details = if is_first_frame {
            Html::default()
        } else {
            tag("div", "details", group([view.details(), self.sharing(view)]))
        };
        // The key gives each page and mode fresh folds and charts.
        let key = [self.session.calculator.name, self.session.mode()].concat();
        let work = html! { <><div class="work" {key}>{group([view.answer(), view.cautions(), tag("div", "form", view.form()), details])}</div></> };
        let main = group([self.notices(view), self.heading(view), work]);
        html! {
            <div class="tfex-calc" lang={view.lang.code()} data-theme={self.shown_theme()}
                oninput={self.send.reform(typed)} onfocusin={self.send.reform(entered)}>
                {group([self.header(view), tag(if self.is_page() { "main" } else { "div" }, "main", main), if is_first_frame { Html::default() } else { self.footer(view) }, self.suggestions()])}
            </div>
        }
    }
}
