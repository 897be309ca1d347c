//! How a writer types numbers, units and formulas.

use super::dice::Dice;
use super::names::Names;
use super::page::Layout;
use super::plan::Plan;
use super::term::{Op, Term, to_figures};
use super::working::{Quantity, Step};

/// How tightly typed text holds together.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Grip {
    Sum,
    Product,
    Power,
    Atom,
}

/// What stands for the operands of a formula.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Numbers,
    /// The writer's own names for earlier steps.
    Names,
    /// As in a table of formulas.
    Letters,
}

pub struct Notation<'a> {
    pub plan: &'a Plan,
    pub steps: &'a [Step],
    pub names: Names<'a>,
    pub is_latex: bool,
    pub has_decimal_comma: bool,
    raises_digits: bool,
    thousands: &'static str,
    times: &'static str,
    minus: &'static str,
    /// Exponents are multiples of this; with 0, large numbers are written out.
    exponents: i32,
    uses_e: bool,
    brackets_factors: bool,
    has_units_inside: bool,
    has_bare_unit_powers: bool,
}

impl<'a> Notation<'a> {
    pub fn new(plan: &'a Plan, steps: &'a [Step], dice: &mut Dice) -> Self {
        let names = Names::new(plan, dice);
        let (is_latex, is_sheet) = (plan.layout.is_latex(), plan.layout == Layout::Spreadsheet);
        let has_decimal_comma = !names.is_english && !dice.one_in(4);
        let is_rich = !is_latex && !is_sheet && dice.one_in(2);
        let has_units_inside = !is_sheet && !plan.layout.is_table() && dice.one_in(8);
        Self {
            plan,
            steps,
            is_latex,
            has_decimal_comma,
            raises_digits: is_rich,
            thousands: dice.phrase(match (is_latex, names.is_english) {
                _ if is_sheet => "",
                (true, true) => r"||\,|{,}|,",
                (true, false) => r"|\,",
                (false, true) => "|||,|,| ",
                (false, false) => "|| ",
            }),
            times: dice.phrase(match () {
                () if is_sheet => "*",
                () if is_latex => r" \times | \cdot ",
                () if has_decimal_comma && !has_units_inside => " · |.| . | x |*",
                () if is_rich => " × | × |×| · ",
                () => " x | x |x|*| * ",
            }),
            minus: if is_rich { dice.phrase("-|−|–") } else { "-" },
            exponents: if plan.digits.decimals.is_some() { 0 } else { dice.pick(&[0, 1, 3, 3]) },
            uses_e: is_sheet || !is_latex && !is_rich && dice.one_in(4),
            brackets_factors: has_units_inside || !is_sheet && names.is_english && dice.one_in(4),
            has_units_inside,
            has_bare_unit_powers: !is_latex && !is_rich && dice.one_in(2),
            names,
        }
    }

    fn raised(&self, power: i32) -> String {
        let raise = |c| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().nth("0123456789-".find(c).unwrap()).unwrap();
        match () {
            () if self.raises_digits => power.to_string().chars().map(raise).collect(),
            () if self.is_latex && !(0..5).contains(&power) => format!("^{{{power}}}"),
            () => format!("^{power}"),
        }
    }

    pub fn number(&self, value: f64) -> String {
        self.numeral(value).0
    }

    fn numeral(&self, value: f64) -> (String, Grip) {
        let size = to_figures(value.abs(), 10);
        let order = if size == 0.0 { 0 } else { (size.log10() + 1e-12).floor() as i32 };
        let is_scaled = order < -4 || self.exponents > 0 && !(-3..5).contains(&order);
        let exponent = if is_scaled { order - order.rem_euclid(self.exponents.max(1)) } else { 0 };
        let digits = to_figures(size / 10f64.powi(exponent), 10).to_string();
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut text = whole.to_string();
        let is_grouped = whole.len() > 4 || self.thousands.contains(',');
        for at in (1..whole.len()).rev().filter(|at| is_grouped && (whole.len() - at) % 3 == 0) {
            text.insert_str(at, self.thousands);
        }
        if !fraction.is_empty() {
            text += [[".", "."], [",", "{,}"]][usize::from(self.has_decimal_comma)]
                [usize::from(self.is_latex)];
            text += fraction;
        }
        let mut grip = Grip::Atom;
        if is_scaled && self.uses_e {
            (text, grip) = (format!("{text}E{exponent:+03}"), Grip::Power);
        } else if is_scaled {
            (text, grip) =
                (format!("{text}{}10{}", self.times, self.raised(exponent)), Grip::Product);
        }
        if value < 0.0 { (format!("{}{text}", self.minus), Grip::Sum) } else { (text, grip) }
    }

    pub fn unit(&self, power: i32) -> String {
        let unit = if self.is_latex {
            format!(r"\mathrm{{{}}}", self.plan.unit)
        } else {
            self.plan.unit.into()
        };
        match power {
            0 => String::new(),
            1 => unit,
            _ if self.has_bare_unit_powers => format!("{unit}{power}"),
            _ => unit + &self.raised(power),
        }
    }

    pub fn with_unit(&self, value: f64, power: i32) -> String {
        let gap = if power == 0 {
            ""
        } else if self.is_latex {
            r"\,"
        } else {
            " "
        };
        format!("{}{gap}{}", self.number(value), self.unit(power))
    }

    /// A symbol as typed: in LaTeX, all but its first letter is lowered.
    pub fn symbol(&self, plain: &str) -> String {
        if !self.is_latex {
            return if self.raises_digits { plain.into() } else { plain.replace('²', "^2") };
        }
        if let Some(rest) = plain.strip_prefix('Σ') {
            return format!(r"\sum {}", self.symbol(rest));
        }
        if let Some(rest) = plain.strip_suffix('²') {
            return format!("{} {}^2", &rest[..1], self.symbol(rest[1..].trim()));
        }
        let lower = |c| "₁₂₃₄₅₆₇₈".find(c).map_or(c, |at| char::from(b'1' + at as u8 / 3));
        let plain: String =
            plain.replace('ȳ', "ybar").replace('\u{304}', "bar").chars().map(lower).collect();
        let (plain, word) = match plain.split_once('_') {
            Some((plain, word)) if word.len() > 2 && !word.contains('{') => (plain.into(), word),
            _ => (plain.replace(['_', '{', '}'], ""), ""),
        };
        let (letter, rest) = plain.split_at(1);
        let is_moment = letter == self.names.symbol(Quantity::Size, 0);
        match (rest, rest.find(['x', 'y', 'z'])) {
            ("", _) if !word.is_empty() => format!(r"{letter}_{{\text{{{word}}}}}"),
            _ if !word.is_empty() => format!(r"{letter}_{{{rest},\text{{{word}}}}}"),
            ("", _) => letter.into(),
            ("bar", _) => format!(r"\bar{{{letter}}}"),
            (_, Some(at)) if is_moment => {
                format!("{} {}", self.symbol(&plain[..=at]), self.symbol(&rest[at..]))
            }
            _ if rest.len() == 1 => format!("{letter}_{rest}"),
            _ => format!("{letter}_{{{rest}}}"),
        }
    }

    pub fn name(&self, step: &Step) -> String {
        self.symbol(&self.names.of(step))
    }

    pub fn formula(&self, term: &Term, form: Form) -> String {
        self.typed(term, form).0
    }

    /// Typed so as to stand beside a factor.
    pub fn factor(&self, term: &Term) -> String {
        self.held(term, Form::Numbers, Grip::Atom)
    }

    fn held(&self, term: &Term, form: Form, least: Grip) -> String {
        match self.typed(term, form) {
            (text, grip) if grip >= least => text,
            (text, _) => self.bracketed(&text),
        }
    }

    fn bracketed(&self, text: &str) -> String {
        if text.contains(r"\frac") { format!(r"\left({text}\right)") } else { format!("({text})") }
    }

    fn measure(&self, value: f64, power: i32) -> (String, Grip) {
        let is_bare = !self.has_units_inside || power == 0;
        let grip = if value < 0.0 { Grip::Sum } else { Grip::Product };
        if is_bare { self.numeral(value) } else { (self.with_unit(value, power), grip) }
    }

    fn typed(&self, term: &Term, form: Form) -> (String, Grip) {
        let held = |at: usize, least| self.held(&term.args[at], form, least);
        let is_sheet = self.plan.layout == Layout::Spreadsheet;
        match term.op {
            Op::Number(value) => self.numeral(value),
            Op::Length(_, letter) if form == Form::Letters && !letter.is_empty() => {
                (letter.into(), Grip::Atom)
            }
            Op::Length(value, _) => self.measure(value, 1),
            Op::Pi if is_sheet => ("PI()".into(), Grip::Atom),
            Op::Pi if self.is_latex => (r"\pi".into(), Grip::Atom),
            Op::Pi => (if self.raises_digits { "π" } else { "pi" }.into(), Grip::Atom),
            Op::Step(at) if form == Form::Numbers => {
                self.measure(self.steps[at].quoted, self.plan.power(self.steps[at].quantity))
            }
            Op::Step(at) => (self.name(&self.steps[at]), Grip::Atom),
            Op::Minus => (format!("{}{}", self.minus, held(0, Grip::Product)), Grip::Sum),
            Op::Sum => {
                let next = |(at, arg): (usize, &Term)| match arg.op {
                    _ if at == 0 && arg.op != Op::Sum => held(0, Grip::Sum),
                    Op::Minus => {
                        format!(" {} {}", self.minus, self.held(&arg.args[0], form, Grip::Product))
                    }
                    _ if at == 0 => held(0, Grip::Product),
                    _ => format!(" + {}", held(at, Grip::Product)),
                };
                (term.args.iter().enumerate().map(next).collect(), Grip::Sum)
            }
            Op::Product => (self.product(term, form), Grip::Product),
            Op::Over if self.is_latex => (
                format!(r"\frac{{{}}}{{{}}}", held(0, Grip::Sum), held(1, Grip::Sum)),
                Grip::Product,
            ),
            Op::Over => {
                (format!("{}/{}", held(0, Grip::Product), held(1, Grip::Power)), Grip::Product)
            }
            Op::Power(power) if self.brackets_factors && form == Form::Numbers => {
                (self.bracketed(&held(0, Grip::Sum)) + &self.raised(power), Grip::Power)
            }
            Op::Power(power) => (held(0, Grip::Atom) + &self.raised(power), Grip::Power),
            Op::Root if self.is_latex => (format!(r"\sqrt{{{}}}", held(0, Grip::Sum)), Grip::Atom),
            Op::Root => {
                let root = if self.raises_digits {
                    "√"
                } else if is_sheet {
                    "SQRT"
                } else {
                    "sqrt"
                };
                (format!("{root}({})", held(0, Grip::Sum)), Grip::Power)
            }
        }
    }

    fn product(&self, term: &Term, form: Form) -> String {
        fn factors(term: &Term) -> Vec<&Term> {
            if term.op == Op::Product {
                term.args.iter().flat_map(factors).collect()
            } else {
                vec![term]
            }
        }
        let is_sheet = self.plan.layout == Layout::Spreadsheet;
        let mut text = String::new();
        for factor in factors(term) {
            let is_first = text.is_empty();
            let is_bracketed = self.brackets_factors && form == Form::Numbers;
            let is_loose =
                is_bracketed || factor.op == Op::Over && form != Form::Numbers && !self.is_latex;
            let next = self.held(factor, form, if is_loose { Grip::Power } else { Grip::Product });
            let is_symbol = !is_sheet
                && form != Form::Numbers
                && !next.starts_with(|c: char| c.is_ascii_digit() || c == '(')
                && !next.starts_with(r"\frac");
            let is_crowded = self.times == "x"
                && (form != Form::Numbers
                    || next.starts_with(char::is_alphabetic)
                    || text.ends_with(char::is_alphabetic));
            text += &match () {
                () if is_first => next,
                () if is_symbol => format!(" {next}"),
                () if !is_bracketed && is_crowded => format!(" x {next}"),
                () if !is_bracketed => format!("{}{next}", self.times),
                () if next.starts_with(['(', 'π', 'p', '\\']) => next,
                () => self.bracketed(&next),
            };
        }
        text
    }
}
