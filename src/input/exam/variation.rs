//! `vary` and `where`: the values that a question's parameters may take.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use crate::diagnostic::{Span, did_you_mean};
use crate::expr::Expr;
use crate::input::problem::condition::may_be_result;
use crate::input::yaml::fields::{Fields, entries};
use crate::input::yaml::reader::Reader;
use crate::input::yaml::{Node, Value};
use crate::input::{Param, ProblemFile};
use crate::number::{Numeral, Wide, magnitude};

const MOST_VALUES: usize = 10_000;
const MOST_VARIED: usize = 24;

/// Longer signs come before those that they start with.
const SIGNS: [(&str, &[Ordering]); 10] = [
    ("<=", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("!=", &[Less, Greater]),
    ("==", &[Equal]),
    ("≤", &[Less, Equal]),
    ("≥", &[Greater, Equal]),
    ("≠", &[Less, Greater]),
    ("<", &[Less]),
    (">", &[Greater]),
    ("=", &[Equal]),
];

pub(crate) struct Variation {
    /// Each parameter with the text of its values, in order of name.
    pub choices: Vec<(String, Vec<String>)>,
    pub constraints: Vec<Constraint>,
}

pub(crate) struct Constraint {
    pub text: String,
    pub span: Span,
    /// Parameters and results are variables in them.
    pub sides: Vec<Expr>,
    /// What is allowed between each side and the next.
    signs: Vec<&'static [Ordering]>,
}

impl Constraint {
    /// Or the first name that has no value.
    pub fn holds(&self, value_of: impl Fn(&str) -> Option<Wide>) -> Result<bool, String> {
        let mut stranger = None;
        for side in &self.sides {
            side.visit(&mut |node| match node {
                Expr::Variable(name) if value_of(name).is_none() => {
                    _ = stranger.get_or_insert(name)
                }
                _ => {}
            });
        }
        if let Some(name) = stranger {
            return Err(name.to_string());
        }
        let supply =
            |node: &Expr| if let Expr::Variable(name) = node { value_of(name) } else { None };
        let values: Vec<f64> = self.sides.iter().map(|side| side.eval(&supply).get()).collect();
        Ok(values.windows(2).zip(&self.signs).all(|(pair, allowed)| {
            let is_equal = (pair[0] - pair[1]).abs() < 1e-12 * pair[0].abs();
            let order = if is_equal { Some(Equal) } else { pair[0].partial_cmp(&pair[1]) };
            order.is_some_and(|order| allowed.contains(&order))
        }))
    }
}

impl Reader {
    pub(super) fn variation(
        &mut self,
        file: &ProblemFile,
        vary: Option<&Node>,
        constraints: Option<&Node>,
    ) -> Option<Variation> {
        let (unit, params) = file.params();
        let mut inner = Reader { unit, ..Reader::default() };
        let example = "{r: [20, 25, 30]}";
        let listed =
            vary.and_then(|node| entries(node, str::to_owned, example, &mut self.diagnostics));
        let mut choices = Vec::new();
        for (name, key, node) in listed.unwrap_or_default() {
            let names: Vec<&str> = params.iter().map(|param| param.name.as_str()).collect();
            let values = match params.iter().find(|param| param.name == name) {
                _ if choices.len() == MOST_VARIED => {
                    return self.fail(
                        key,
                        format!("more than {MOST_VARIED} parameters vary"),
                        "fix some of them",
                    );
                }
                Some(param) => inner.values(node, param),
                None => {
                    let hint = match names[..] {
                        [] => format!(
                            "add `params: {{{name}: 40}}` to it, and use `{name}` as a size"
                        ),
                        _ => did_you_mean(&name, &names),
                    };
                    let message =
                        format!("`{name}` is not among the `params` of `{}`", file.name());
                    inner.fail(key, message, hint)
                }
            };
            choices.extend(values.map(|values| (name, values)));
        }
        choices.sort();
        inner.params.extend(params.into_iter().map(|param| (param.name, Some(param.expr))));
        let constraints = constraints.map_or(&[][..], Node::items);
        let constraints = constraints.iter().filter_map(|node| inner.constraint(node)).collect();
        self.diagnostics.append(&mut inner.diagnostics);
        Some(Variation { choices, constraints })
    }

    /// Each value once, as it will stand in the problem file.
    fn values(&mut self, node: &Node, param: &Param) -> Option<Vec<String>> {
        let is_angle = param.expr.is_in_degrees();
        let mut values: Vec<(String, f64)> = Vec::new();
        if let Value::Map(_) = node.value {
            let (numbers, has_degrees) = self.stepped(node)?;
            let sign = if is_angle || has_degrees { "°" } else { "" };
            let typed = |n: Numeral| format!("{}{sign}", n.mantissa("").replace('−', "-"));
            return Some(numbers.into_iter().map(typed).collect());
        }
        if !(1..=MOST_VALUES).contains(&node.items().len()) {
            let message = format!("there must be from 1 to {MOST_VALUES} values");
            return self.fail(node, message, "write it like `[20, 25, 30]`");
        }
        // In `[1,200, 1,500]` the commas are not all alike.
        let is_tight = |pair: &[Node]| pair[0].span.end + 1 == pair[1].span.start;
        let pairs = || node.items().windows(2);
        let has_padding = |pair: &[Node]| pair[1].text().is_some_and(|text| text.starts_with("00"));
        if let Some(pair) =
            pairs().find(|pair| is_tight(pair) && (has_padding(pair) || !pairs().all(is_tight)))
        {
            let hint = "every comma starts a new value: write `1200` or `1.5`, and a space after each comma";
            return self.fail(&pair[1], "the comma before this may split a number in two", hint);
        }
        for item in node.items() {
            let (text, expr) = (self.text(item, "a number")?, self.quantity(item)?);
            let text =
                if is_angle && !expr.is_in_degrees() { format!("({text})°") } else { text.into() };
            if !values.iter().any(|known| known.1 == expr.value().get()) {
                values.push((text, expr.value().get()));
            }
        }
        Some(values.into_iter().map(|value| value.0).collect())
    }

    /// Also says whether they are in degrees.
    fn stepped(&mut self, node: &Node) -> Option<(Vec<Numeral>, bool)> {
        let mut fields = Fields::of(node, "{from: 20, to: 45, step: 5}", &mut self.diagnostics)?;
        let [from, to] = ["from", "to"].map(|key| fields.need(key));
        let step = fields.get("step");
        fields.finish("a range", &mut self.diagnostics).then_some(())?;
        let [from, to] = [self.quantity(from?)?, self.quantity(to?)?];
        let step = step.map_or(Some(Wide::ONE), |node| Some(self.quantity(node)?.value()))?;
        let steps = ((to.value() - from.value()) / step).get();
        if step.get() <= 0.0 || steps < 0.0 {
            let hint = "`to` must be at least `from`, and `step` more than zero";
            return self.fail(node, "this range has no values", hint);
        } else if steps >= MOST_VALUES as f64 {
            let message = format!("this range has more than {MOST_VALUES} values");
            return self.fail(node, message, "use a larger `step`");
        }
        let value = |index: usize| {
            let value = from.value() + step * Wide::new(index as f64);
            Numeral::round(value, magnitude(step.get()) - 9).trimmed()
        };
        Some(((0..=(steps + 1e-9) as usize).map(value).collect(), from.is_in_degrees()))
    }

    fn constraint(&mut self, node: &Node) -> Option<Constraint> {
        let text = self.text(node, "a condition such as `r < w/3`")?;
        let (mut sides, mut signs, mut start) = (Vec::new(), Vec::new(), 0);
        for (at, _) in text.char_indices() {
            let sign = SIGNS.iter().find(|sign| at >= start && text[at..].starts_with(sign.0));
            if let Some((sign, allowed)) = sign {
                sides.push(Span::new(start, at));
                signs.push(*allowed);
                start = at + sign.len();
            }
        }
        if signs.is_empty() {
            let hint = "write it like `r < w/3`, with <, <=, >, >=, = or !=";
            return self.fail(node, "this compares nothing", hint);
        }
        sides.push(Span::new(start, text.len()));
        let sides = sides.into_iter().map(|side| self.parsed(node, side, &may_be_result));
        Some(Constraint {
            text: text.into(),
            span: node.span,
            sides: sides.collect::<Option<_>>()?,
            signs,
        })
    }
}
