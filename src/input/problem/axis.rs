//! `axes`: named lines to take moments about.

use crate::diagnostic::Span;
use crate::expr::Expr;
use crate::input::yaml::Node;
use crate::input::yaml::fields::{Fields, entries};
use crate::input::yaml::reader::Reader;
use crate::number::Wide;

const MOST_AXES: usize = 26;
const LONGEST_NAME: usize = 24;

#[derive(Clone)]
pub(crate) struct Axis {
    pub name: String,
    pub through: [Expr; 2],
    /// In degrees, from 0 up to 180.
    pub angle: Wide,
    pub is_angle_free: bool,
    pub span: Span,
}

impl Reader {
    pub(crate) fn axes(&mut self, node: &Node) -> Option<Vec<Axis>> {
        let declared =
            entries(node, |name| name.trim().into(), "AB: {y: -60}", &mut self.diagnostics)?;
        if declared.len() > MOST_AXES {
            return self.fail(node, format!("there are more than {MOST_AXES} axes"), "use fewer");
        }
        Some(
            declared
                .into_iter()
                .filter_map(|(name, key, node)| self.axis(name, key, node))
                .collect(),
        )
    }

    fn axis(&mut self, name: String, key: &Node, node: &Node) -> Option<Axis> {
        if !(1..=LONGEST_NAME).contains(&name.chars().count()) {
            let message = format!("the name of an axis has from 1 to {LONGEST_NAME} characters");
            return self.fail(key, message, "call it something like `AB`");
        }
        let mut fields = Fields::of(node, "{y: -60}", &mut self.diagnostics)?;
        let given = ["x", "y", "through", "angle"].map(|key| fields.get(key));
        fields.finish("an axis", &mut self.diagnostics).then_some(())?;
        let (through, angle) = match given {
            [Some(x), None, None, None] => ([self.length(x)?, Expr::ZERO], Expr::whole(90)),
            [None, Some(y), None, None] => ([Expr::ZERO, self.length(y)?], Expr::ZERO),
            [None, None, through, Some(angle)] => {
                let origin = Some([Expr::ZERO, Expr::ZERO]);
                let (through, angle) =
                    (through.map_or(origin, |node| self.point(node)), self.angle(angle));
                (through?, angle?)
            }
            _ => {
                let hint = "write `{y: -60}`, `{x: 0}` or `{through: [0, 0], angle: 30}`";
                return self.fail(node, format!("this does not fix the axis `{name}`"), hint);
            }
        };
        let (is_angle_free, angle) = (angle.is_free(), angle.value());
        let half_turns = Wide::new((angle.get() / 180.0).floor());
        Some(Axis {
            name,
            span: key.span,
            is_angle_free,
            through,
            angle: angle - half_turns * Wide::new(180.0),
        })
    }
}
