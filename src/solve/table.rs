//! The table: a row for each component, its sums, and the centroid that they give.

use super::Column::{self, *};
use super::Quantity;
use super::builder::Builder;
use crate::expr::{Expr, formula};
use crate::geometry::Properties;

impl Builder<'_> {
    pub fn add_row(&mut self, row: usize, properties: &Properties, is_hole: bool) {
        let signed =
            |formula: &Expr| if is_hole { formula.clone().negated() } else { formula.clone() };
        let size = self.size;
        self.add_cell(row, A, signed(&properties.area));
        self.add_cell(row, X, properties.x.clone()).zero_beside(size);
        self.add_cell(row, Y, properties.y.clone()).zero_beside(size);
        self.add_cell(row, Igx, signed(&properties.igx));
        self.add_cell(row, Igy, signed(&properties.igy));
        let [a, x, y, igx, igy] = [A, X, Y, Igx, Igy].map(|column| self.cell(row, column));
        let own_scale = (self.value(&igx) * self.value(&igy)).sqrt();
        self.add_cell(row, Igxy, signed(&properties.igxy)).zero_beside(own_scale);
        self.add_cell(row, Ax, formula!("a x", a, x));
        self.add_cell(row, Ay, formula!("a y", a, y));
        let [ax, ay] = [Ax, Ay].map(|column| self.cell(row, column));
        self.add_cell(row, Ax2, formula!("a x^2", a, x)).or(formula!("ax x", ax, x));
        self.add_cell(row, Ay2, formula!("a y^2", a, y)).or(formula!("ay y", ay, y));
        self.add_cell(row, Axy, formula!("a x y", a, x, y))
            .or(formula!("ax y", ax, y))
            .or(formula!("ay x", ay, x));
        self.add_sum_of(row, IxxRef, Igx, Ay2);
        self.add_sum_of(row, IyyRef, Igy, Ax2);
    }

    fn add_sum_of(&mut self, row: usize, column: Column, own: Column, transfer: Column) {
        let (own, transfer) = (self.cell(row, own), self.cell(row, transfer));
        self.add_cell(row, column, formula!("own + transfer", own, transfer));
    }

    /// The sum of a column whose cells may cancel.
    fn add_signed_total(&mut self, column: Column) {
        let cells = (0..self.sheet.rows).map(|row| self.value(&self.cell(row, column)).abs());
        let gross = cells.sum();
        self.add_total(column).zero_beside(gross);
    }

    pub fn add_centroid(&mut self) {
        for column in [A, Ax2, Ay2, Igx, Igy, IxxRef, IyyRef] {
            self.add_total(column);
        }
        for column in [Ax, Ay, Axy, Igxy] {
            self.add_signed_total(column);
        }
        let [a, ax, ay] = [A, Ax, Ay].map(|column| self.total(column));
        self.add_result(Quantity::Area, a.clone());
        self.add_result(Quantity::Qx, ay.clone());
        self.add_result(Quantity::Qy, ax.clone());
        let area = self.result(Quantity::Area);
        for (bar, sum, moment) in
            [(Quantity::Xbar, ax, Quantity::Qy), (Quantity::Ybar, ay, Quantity::Qx)]
        {
            let moment = self.result(moment);
            self.add_result(bar, formula!("sum/a", sum, a)).or(formula!(
                "moment/area",
                moment,
                area
            ));
        }
    }

    /// The columns that carry each component to the centroid.
    pub fn add_transfers(&mut self) {
        let [xbar, ybar] = [Quantity::Xbar, Quantity::Ybar].map(|quantity| self.result(quantity));
        let size = self.size;
        for row in 0..self.sheet.rows {
            let [a, x, y] = [A, X, Y].map(|column| self.cell(row, column));
            self.add_cell(row, Dx, formula!("x - xbar", x, xbar)).zero_beside(size);
            self.add_cell(row, Dy, formula!("y - ybar", y, ybar)).zero_beside(size);
            let [dx, dy] = [Dx, Dy].map(|column| self.cell(row, column));
            self.add_cell(row, Adx2, formula!("a dx^2", a, dx));
            self.add_cell(row, Ady2, formula!("a dy^2", a, dy));
            self.add_cell(row, Adxdy, formula!("a dx dy", a, dx, dy));
            self.add_sum_of(row, Ixx, Igx, Ady2);
            self.add_sum_of(row, Iyy, Igy, Adx2);
            self.add_sum_of(row, Ixy, Igxy, Adxdy);
        }
        for column in [Adx2, Ady2, Ixx, Iyy] {
            self.add_total(column);
        }
        for column in [Adxdy, Ixy] {
            self.add_signed_total(column);
        }
    }
}
