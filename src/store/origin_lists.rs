//! How origins are kept in a link or a saved calculation, which hold only texts by path.
//!
//! Each origin but typing has one more input, which lists its paths: `fromExample=spot legs[0].price`.

use super::inputs::Inputs;
use super::origin::Origin;

const LISTS: [(&str, Origin); 4] = [
    ("fromExample", Origin::Example),
    ("fromModel", Origin::Model),
    ("fromBoard", Origin::Board),
    ("fromPage", Origin::Handed),
];

pub(super) fn write_origins(inputs: &Inputs) -> Inputs {
    let mut written = inputs.clone().with_origin(Origin::Typed);
    for (list, origin) in LISTS {
        let paths: Vec<&str> = inputs.paths_from(origin).collect();
        if !paths.is_empty() {
            written.set(list, &paths.join(" "));
        }
    }
    written
}

pub(super) fn read_origins(inputs: &mut Inputs) {
    for (list, origin) in LISTS {
        let paths = inputs.get(list).to_owned();
        inputs.remove(list);
        for path in paths.split_whitespace() {
            inputs.set_origin(path, origin);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_origin_is_read_back() {
        let mut inputs = Inputs::of(&[("typed", &1)]);
        for (row, (_, origin)) in LISTS.into_iter().enumerate() {
            inputs.set_from(&format!("legs[{row}].price"), "20", origin);
        }
        let mut read = Inputs::from_json(&write_origins(&inputs).to_json()).unwrap();
        assert_ne!(read, inputs);
        read_origins(&mut read);
        assert_eq!(read, inputs);
    }
}
