//! Finds the first move that takes an account under a level of its margin.

use crate::basics::{Decimal, Result, dec, limit_decimals};

/// A move is sought this far each way, as shares of the price.
pub(super) const FARTHEST_FALL: Decimal = dec!(-0.99);
pub(super) const FARTHEST_RISE: Decimal = dec!(1);
const STEPS: i64 = 40;
const HALVINGS: usize = 20;

/// The move, no farther than `limit`, at which `is_under` first holds.
pub(super) fn first_move(
    limit: Decimal,
    is_under: impl Fn(Decimal) -> Result<bool>,
) -> Result<Option<Decimal>> {
    let step = limit / Decimal::from(STEPS);
    for steps in 1..=STEPS {
        let mut far = step * Decimal::from(steps);
        if is_under(far)? {
            let mut near = far - step;
            for _ in 0..HALVINGS {
                let middle = limit_decimals((near + far) / Decimal::TWO);
                if is_under(middle)? {
                    far = middle
                } else {
                    near = middle
                }
            }
            return Ok(Some(far));
        }
    }
    Ok(None)
}
