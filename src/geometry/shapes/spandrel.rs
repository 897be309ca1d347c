//! The area under y = h(x/b)ⁿ, from its vertex.

use std::sync::Arc;

use kurbo::{Affine, Point};

use super::size;
use crate::expr::{Expr, Role, formula};
use crate::geometry::{Curve, Hull, Landmark, Properties, Shape};

pub(crate) fn spandrel(width: Expr, height: Expr, power: Expr) -> Shape {
    let ((b, width), (h, height)) = (size(width, "b"), size(height, "h"));
    let n = power.named("n", Role::Plain);
    let power = n.value().get();
    let properties = if n.is_same_as(&Expr::whole(2)) {
        Properties {
            area: formula!("b h/3", b, h),
            x: formula!("3b/4", b),
            y: formula!("3h/10", h),
            igx: formula!("37 b h^3/2100", b, h),
            igy: formula!("h b^3/80", b, h),
            igxy: formula!("b^2 h^2/120", b, h),
        }
    } else {
        Properties {
            area: formula!("b h/(n + 1)", b, h, n),
            x: formula!("(n + 1) b/(n + 2)", b, n),
            y: formula!("(n + 1) h/(4n + 2)", h, n),
            igx: formula!("(7n^2 + 4n + 1) b h^3/(12(3n + 1)(2n + 1)^2)", b, h, n),
            igy: formula!("h b^3/((n + 3)(n + 2)^2)", b, h, n),
            igxy: formula!("n b^2 h^2/(4(n + 1)(n + 2)(2n + 1))", b, h, n),
        }
    };
    let curve = Curve::Graph {
        frame: Affine::scale_non_uniform(width, height),
        height: Arc::new(move |x| libm::pow(x.max(0.0), power)),
        from: 1.0,
        to: 0.0,
    };
    let (foot, top) = (Point::new(width, 0.0), Point::new(width, height));
    let text = format!(
        "y = {}",
        formula!("k x^n", k = Expr::Variable("k".into()), x = Expr::Variable("x".into()), n)
            .with_values()
    );
    let mut landmarks = vec![Landmark::Equation { curve: curve.clone(), text, is_primed: false }];
    landmarks.extend([Point::ZERO, foot, top].map(Landmark::Corner));
    Shape::new(
        properties,
        vec![Curve::Line(Point::ZERO, foot), Curve::Line(foot, top), curve],
        landmarks,
    )
    .within(
        Hull::from_origin([[&b, &Expr::ZERO], [&b, &h]])
            .and(Hull::of_curve(|t| [formula!("b t", b, t), formula!("h t^n", h, t, n)])),
    )
}
