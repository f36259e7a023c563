//! Version 2 marked an input that was not typed with a copy of its text, in a second input. This makes those origins.

use super::inputs::Inputs;
use super::origin::Origin;

/// The input that `path` is a mark of, and what it says.
fn marked(calculator: &str, path: &str) -> Option<(String, Origin)> {
    if let Some(row) = path.strip_suffix("quotedPrice") {
        return Some((format!("{row}price"), Origin::Board));
    }
    let figure = path.strip_suffix("MadeUp")?;
    let is_modelled = calculator == "payoff" && figure.ends_with(".price");
    let origin = if is_modelled {
        Origin::Model
    } else {
        Origin::Example
    };
    Some((figure.to_owned(), origin))
}

pub(super) fn migrate(calculator: &str, inputs: &mut Inputs) {
    let (marks, figures) =
        std::mem::take(inputs).partition(|path| marked(calculator, path).is_some());
    *inputs = figures;
    // Backwards, so that a price with both marks ends as made up.
    for (path, copy) in marks.iter().rev() {
        if let Some((figure, origin)) = marked(calculator, path)
            && inputs.get(&figure) == copy
        {
            inputs.set_origin(&figure, origin);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_holds_only_while_it_equals_its_figure() {
        let mut inputs = Inputs::of(&[
            ("legs[0].price", &20),
            ("legs[0].priceMadeUp", &20),
            ("legs[1].price", &11),
            ("legs[1].quotedPrice", &11),
            ("legs[2].price", &5),
            ("legs[2].priceMadeUp", &6),
            ("spot", &980),
            ("spotMadeUp", &980),
        ]);
        migrate("payoff", &mut inputs);
        let origins: Vec<_> = inputs.iter().map(|(path, _)| inputs.origin(path)).collect();
        assert_eq!(
            origins,
            [Origin::Model, Origin::Board, Origin::Typed, Origin::Example]
        );
    }
}
