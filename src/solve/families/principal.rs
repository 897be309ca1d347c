//! Principal second moments and their axes, by Mohr's circle.

use crate::expr::{Expr, Role, formula};
use crate::solve::Quantity;
use crate::solve::Quantity::*;
use crate::solve::builder::Builder;

/// Below this share of the mean, Mohr's circle is a point: coordinates typed to ten figures leave
/// that much.
const SAME_MOMENT: f64 = 1e-9;

impl Builder<'_> {
    pub fn add_principal_axes(&mut self) {
        let [ixx, iyy, ixy] = [Ixx, Iyy, Ixy].map(|quantity: Quantity| self.result(quantity));
        let radius = formula!("sqrt(((ixx - iyy)/2)^2 + ixy^2)", ixx, iyy, ixy);
        let centre = formula!("(ixx + iyy)/2", ixx, iyy);
        let least = self.value(&centre) * SAME_MOMENT.max(self.noise);
        let (c, r) =
            (centre.named("C", Role::Worked(4)), radius.clone().named("R", Role::Worked(4)));
        self.add_result(Imax, formula!("c + r", c, r));
        let imax = self.result(Imax);
        self.add_result(Imin, formula!("c - r", c, r)).or(formula!(
            "ixx + iyy - imax",
            ixx,
            iyy,
            imax
        ));
        self.add_gyration(Kmax, Imax);
        self.add_gyration(Kmin, Imin);

        let (excess, product) = ((self.value(&ixx) - self.value(&iyy)) / 2.0, self.value(&ixy));
        let degrees = |whole: i32| Expr::whole(whole).in_degrees();
        let against_product = |angle: Expr| if product > 0.0 { angle.negated() } else { angle };
        let half = formula!("1/2 atand((-2 ixy)/(ixx - iyy))", ixx, iyy, ixy);
        // These hold on every branch, so they still serve when a slip has changed the signs.
        let by_sum = formula!("atand(-ixy/(radius + (ixx - iyy)/2))", ixx, iyy, ixy, radius);
        let by_product = formula!("atand(((ixx - iyy)/2 - radius)/ixy)", ixx, iyy, ixy, radius);
        if excess.is_nan() {
            // A blank worksheet has no values to choose a branch by.
            self.add_result(ThetaP, by_sum).or(by_product);
            return;
        }
        // tan 2θ has two solutions; each case picks the axis of the greater moment.
        let angle = match (product.abs() <= least, excess.abs() <= least, excess > 0.0) {
            (true, true, _) | (true, _, true) => degrees(0),
            (true, false, false) => degrees(90),
            (false, true, _) => against_product(degrees(45)),
            (false, false, true) => half,
            (false, false, false) => Expr::sum([half, against_product(degrees(90))]),
        };
        self.add_result(ThetaP, angle);
        if excess > least {
            self.or(by_sum);
        } else if product.abs() > least {
            self.or(by_product);
        }
    }
}
