//! A given quantity as it is put into a line of working: never rounded if that can be helped.

use super::{Expr, Named, Role};
use crate::number::Numeral;

/// An expression with more parts than this is clearer as a decimal.
const MOST_PARTS: usize = 8;

impl Named {
    /// 12.345 for a decimal that ends, and 50√3 for a short expression that does not. Anything
    /// else is rounded to `figures`.
    pub fn as_given(&self, figures: i32) -> Expr {
        self.in_full(&mut { MOST_PARTS }).unwrap_or_else(|| {
            self.marked(Expr::numeral(Numeral::significant(self.value, figures)))
        })
    }

    fn in_full(&self, parts_left: &mut usize) -> Option<Expr> {
        if let Some(exact) = Numeral::exact(self.value, 12) {
            return Some(self.marked(Expr::numeral(exact)));
        }
        let mut is_short = true;
        let spelt_out = self.definition.replace(&mut |node| {
            let replacement = match node {
                _ if *parts_left == 0 => None,
                Expr::Named(inner) => {
                    *parts_left -= 1;
                    inner.in_full(parts_left)
                }
                _ => {
                    *parts_left -= 1;
                    return None;
                }
            };
            is_short &= replacement.is_some();
            replacement.or(Some(Expr::ZERO))
        });
        is_short.then(|| self.marked(spelt_out))
    }

    fn marked(&self, number: Expr) -> Expr {
        let lacks_mark = self.role == Role::Angle && !number.is_in_degrees();
        if lacks_mark { number.in_degrees() } else { number }
    }
}
