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
        if let Some(exact) =
            Numeral::exact(self.value, if self.role == Role::Measured { 8 } else { 12 })
        {
            return Some(self.marked(Expr::numeral(exact)));
        }
        (self.freedom.is_none() && self.role != Role::Measured).then_some(())?;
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

impl Expr {
    /// With each given put in as a number, and only the file's symbols left as letters.
    pub fn with_values(&self) -> Expr {
        self.replace(&mut |node| match node {
            Expr::Named(named) if named.freedom.is_some() => Some(node.clone()),
            Expr::Named(named) if named.varied.is_some() && named.definition.children().len() <= MOST_PARTS => {
                let uses_others = named.definition.any(&|inner| matches!(inner, Expr::Named(other) if other.freedom.is_none() && other.varied.is_some()));
                // One level only, so that parameters built on each other cannot multiply.
                Some(if uses_others { node.clone() } else { named.definition.with_values() })
            }
            Expr::Named(named) => Some(named.as_given(8)),
            _ => None,
        })
    }
}
