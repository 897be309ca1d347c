//! Parses typed mathematics.
//!
//! ```text
//! sum     = product (("+" | "-") product)*
//! product = signed (("*" | "/")? signed)*        left to right: 1/2 b h is (1/2)·b·h
//! signed  = ("+" | "-")* power                   -2^2 is −4
//! power   = atom (superscript | "°")* ("^" signed)?
//! atom    = number | name | unit | function power? argument | "√" power | "(" sum ")"
//! ```

use std::sync::Arc;

use super::lex::{Kind, Lexer, Token};
use super::{Expr, Function};
use crate::diagnostic::Span;
use crate::number::{Numeral, Unit, Wide};

const DEEPEST: usize = 48;
const LONGEST: usize = 4000;

/// What the names and units in an expression mean.
pub(crate) struct Scope<'a> {
    pub lookup: &'a dyn Fn(&str) -> Option<Expr>,
    /// The unit that lengths are converted to.
    pub unit: Unit,
    pub decimal_comma: bool,
}

/// A way to read notation that people use in two senses. The default is the strict one.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Reading {
    /// `4r/3π` is 4r/(3π); `Some(false)` makes it (4r/3)π, and `None` refuses to choose.
    pub divisor_takes_neighbours: Option<bool>,
    /// `547×10^4/3×10^4` divides by 3×10⁴.
    pub powers_of_ten_bind: bool,
    /// `cos(60)` takes degrees and `atan(1)` gives them.
    pub degrees: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct SyntaxError {
    /// Within the expression's text.
    pub span: Span,
    pub message: String,
    pub hint: String,
    /// The name that the scope did not know, if that is the trouble.
    pub unknown_name: Option<String>,
}

impl SyntaxError {
    pub(super) fn new(span: Span, message: impl Into<String>, hint: &str) -> Self {
        Self { span, message: message.into(), hint: hint.into(), unknown_name: None }
    }
}

type Parsed = Result<Expr, SyntaxError>;

pub(crate) fn parse(text: &str, scope: &Scope, reading: Reading) -> Parsed {
    let whole = Span::new(0, text.len());
    if text.len() > LONGEST {
        let message = format!("this expression is longer than {LONGEST} characters");
        return Err(SyntaxError::new(whole, message, "name its parts under `params`"));
    }
    let lexer = Lexer {
        text,
        at: 0,
        decimal_comma: scope.decimal_comma,
        powers_of_ten_bind: reading.powers_of_ten_bind,
        is_a_name: &|name| (scope.lookup)(name).is_some(),
    };
    let tokens = lexer.tokens()?;
    let tokens: Vec<Token> = tokens.into_iter().flat_map(|token| spell_out(token, scope)).collect();
    let tokens = join_feet_and_inches(&tokens, scope);
    let mut parser = Parser { tokens, at: 0, depth: 0, scope, reading, whole };
    let expr = parser.sum()?;
    match parser.peek() {
        None => Ok(expr),
        Some(_) => Err(parser.error("this has nothing to belong to", "check the brackets")),
    }
}

/// Reads an unknown word as what it plainly stands for: the `x` of `120 x 80`, the `mm4` of a
/// unit, `sin30`, or the letters of `bh`.
fn spell_out(token: Token, scope: &Scope) -> Vec<Token> {
    let Kind::Word(word) = &token.kind else { return vec![token] };
    let known = |name: &str| (scope.lookup)(name).is_some();
    if known(word)
        || word == "pi"
        || Function::from_name(word).is_some()
        || Unit::from_word(word).is_some()
    {
        return vec![token];
    }
    let with_span = |kind| Token { kind, span: token.span };
    let (stem, digits) =
        word.split_at(word.find(|c: char| c.is_ascii_digit()).unwrap_or(word.len()));
    if word.eq_ignore_ascii_case("x") {
        return vec![with_span(Kind::Times)];
    }
    if let (Ok(power @ 1..=9), Some(_)) = (digits.parse(), Unit::from_word(stem)) {
        return vec![with_span(Kind::Word(stem.into())), with_span(Kind::Superscript(power))];
    }
    if let (Ok(number), Some(_)) = (digits.parse(), Function::from_name(stem)) {
        return vec![
            with_span(Kind::Word(stem.into())),
            with_span(Kind::Number(Numeral::whole(number))),
        ];
    }
    if word.chars().all(|letter| known(letter.encode_utf8(&mut [0; 4]))) {
        return word.chars().map(|letter| with_span(Kind::Word(letter.into()))).collect();
    }
    vec![token]
}

/// Makes a bracketed sum of `5 ft 6 in`, and of a drawing's `5'-6"`, whose hyphen is no minus.
fn join_feet_and_inches(mut rest: &[Token], scope: &Scope) -> Vec<Token> {
    let is_length = |pair: &[Token], unit| {
        matches!(pair[0].kind, Kind::Number(_) | Kind::Fraction(..))
            && unit_of(&pair[1], scope) == Some(unit)
    };
    let mut joined = Vec::with_capacity(rest.len());
    while let [first, after @ ..] = rest {
        let has_hyphen = matches!(after, [foot, dash, ..]
            if dash.kind == Kind::Minus && (foot.kind == Kind::Word("'".into()) || foot.span.end == dash.span.start));
        let start = 2 + usize::from(has_hyphen);
        match rest
            .get(start..start + 2)
            .filter(|inches| is_length(rest, Unit::Foot) && is_length(inches, Unit::Inch))
        {
            Some(inches) => {
                let [open, plus, close] = [Kind::Open, Kind::Plus, Kind::Close]
                    .map(|kind| [Token { kind, span: first.span }]);
                joined.extend([&open, &rest[..2], &plus, inches, &close].concat());
                rest = &rest[start + 2..];
            }
            None => {
                joined.push(first.clone());
                rest = after;
            }
        }
    }
    joined
}

fn unit_of(token: &Token, scope: &Scope) -> Option<Unit> {
    match &token.kind {
        Kind::Word(word) if (scope.lookup)(word).is_none() => Unit::from_word(word),
        _ => None,
    }
}

struct Parser<'a> {
    tokens: Vec<Token>,
    at: usize,
    depth: usize,
    scope: &'a Scope<'a>,
    reading: Reading,
    whole: Span,
}

impl Parser<'_> {
    fn sum(&mut self) -> Parsed {
        let mut terms = vec![self.product()?];
        loop {
            if self.eat(&Kind::Plus) {
                terms.push(self.product()?);
            } else if self.eat(&Kind::Minus) {
                terms.push(Expr::Neg(Arc::new(self.product()?)));
            } else {
                return Ok(if terms.len() == 1 {
                    terms.remove(0)
                } else {
                    Expr::Sum(terms.into())
                });
            }
        }
    }

    fn product(&mut self) -> Parsed {
        if self.eat(&Kind::Minus) {
            return self.nested(|parser| Ok(Expr::Neg(Arc::new(parser.product()?))));
        }
        let mut factors = vec![self.signed()?];
        let mut divisions = 0;
        loop {
            if self.eat(&Kind::Slash) {
                divisions += 1;
                if divisions > DEEPEST {
                    return Err(self.too_deep());
                }
                let top = product_of(factors);
                let bottom = self.divisor(&top)?;
                factors = vec![Expr::Quotient(Arc::new([top, bottom]))];
            } else if self.eat(&Kind::Times) || self.factor_follows()? {
                factors.push(self.signed()?);
            } else {
                return Ok(product_of(factors));
            }
        }
    }

    fn divisor(&mut self, top: &Expr) -> Parsed {
        let start = self.span();
        let mut factors = vec![self.signed()?];
        match self.reading.divisor_takes_neighbours {
            Some(true) => {
                while self.factor_follows()? {
                    factors.push(self.signed()?);
                }
            }
            None if !matches!(top, Expr::Number(_))
                && self.touches_previous()
                && self.factor_follows()?
                && unit_of(&self.tokens[self.at], self.scope).is_none() =>
            {
                let hint = "add brackets, as in `4r/(3π)` or `(4r/3)π`";
                let message = "it is not clear how much of this is under the line";
                return Err(SyntaxError::new(start.to(self.span()), message, hint));
            }
            _ => {}
        }
        Ok(product_of(factors))
    }

    fn signed(&mut self) -> Parsed {
        self.nested(|parser| {
            if parser.eat(&Kind::Minus) {
                Ok(Expr::Neg(Arc::new(parser.signed()?)))
            } else if parser.eat(&Kind::Plus) {
                parser.signed()
            } else {
                parser.power()
            }
        })
    }

    fn power(&mut self) -> Parsed {
        let mut base = self.atom()?;
        if let Some(power) = self.exponent()? {
            base = match (base, power) {
                (Expr::Unit(unit, 1, size), Expr::Number(n)) if n.place == 0 && n.digits < 10 => {
                    Expr::Unit(unit, n.digits as i32, size.powi(n.digits as i32))
                }
                (base, power) => Expr::Power(Arc::new([base, power])),
            };
        }
        if self.eat(&Kind::Degree) || self.eat_word(&["deg", "degree", "degrees"]) {
            base = Expr::Degrees(Arc::new(base));
        }
        Ok(base)
    }

    fn exponent(&mut self) -> Result<Option<Expr>, SyntaxError> {
        if let Some(&Kind::Superscript(power)) = self.peek() {
            self.at += 1;
            return Ok(Some(Expr::numeral(Numeral::whole(power))));
        }
        if self.eat(&Kind::Caret) { self.signed().map(Some) } else { Ok(None) }
    }

    fn atom(&mut self) -> Parsed {
        let (span, kind) = (self.span(), self.peek().cloned());
        self.at += 1;
        match kind {
            Some(Kind::Number(numeral)) => Ok(Expr::Number(numeral)),
            Some(Kind::Fraction(top, bottom)) => {
                Ok(Expr::Quotient(Arc::new([Expr::whole(top), Expr::whole(bottom)])))
            }
            Some(Kind::Root) => Ok(Expr::Call(Function::Sqrt, Arc::new(self.signed()?))),
            Some(Kind::Word(word)) => self.word(&word, span),
            Some(Kind::Open) => {
                let inner = self.sum()?;
                if self.eat(&Kind::Close) {
                    return Ok(inner);
                }
                Err(SyntaxError::new(span, "this bracket is never closed", "add a `)`"))
            }
            _ => {
                let hint = "write a number or a sum such as `80 + 4*r`";
                Err(SyntaxError::new(span, "a number is missing here", hint))
            }
        }
    }

    fn word(&mut self, word: &str, span: Span) -> Parsed {
        if let Some(known) = (self.scope.lookup)(word) {
            return Ok(known);
        }
        if word == "π" || word.eq_ignore_ascii_case("pi") {
            return Ok(Expr::Pi);
        }
        if let Some(function) = Function::from_name(word) {
            return self.call(function);
        }
        // A unit needs a number before it; alone, `m` is a name that was never defined.
        let follows_number = self.at >= 2
            && matches!(
                self.tokens[self.at - 2].kind,
                Kind::Number(_)
                    | Kind::Fraction(..)
                    | Kind::Word(_)
                    | Kind::Superscript(_)
                    | Kind::Close
            );
        if follows_number && ["rad", "radian", "radians"].contains(&word) {
            let per_radian = Expr::Quotient(Arc::new([Expr::whole(180), Expr::Pi]));
            return Ok(Expr::Degrees(Arc::new(per_radian)));
        }
        if let Some(unit) = Unit::from_word(word).filter(|_| follows_number) {
            let size: Option<Wide> = unit.measured_in(self.scope.unit);
            return size.map(|size| Expr::Unit(unit, 1, size)).ok_or_else(|| {
                let message = format!("`{word}` cannot be converted, because the file has no unit");
                SyntaxError::new(span, message, "add a line such as `unit: mm`")
            });
        }
        let error = SyntaxError::new(span, format!("`{word}` is not defined"), "");
        Err(SyntaxError { unknown_name: Some(word.into()), ..error })
    }

    fn call(&mut self, mut function: Function) -> Parsed {
        let mut power = self.exponent()?;
        if let Some(inverse) = function.inverse()
            && power.as_ref().is_some_and(|power| power.value() == -Wide::ONE)
        {
            (function, power) = (inverse, None);
        }
        let mut argument = if self.peek() == Some(&Kind::Open) {
            self.nested(Self::atom)?
        } else {
            let mut factors = vec![self.signed()?];
            while self.touches_previous() && self.factor_follows()? {
                factors.push(self.signed()?);
            }
            product_of(factors)
        };
        if self.reading.degrees && function.takes_angle() && !argument.is_in_degrees() {
            argument = Expr::Degrees(Arc::new(argument));
        }
        let mut call = Expr::Call(function, Arc::new(argument));
        if self.reading.degrees && function.gives_radians() {
            call = Expr::Quotient(Arc::new([product_of(vec![call, Expr::whole(180)]), Expr::Pi]));
        }
        Ok(match power {
            Some(power) => Expr::Power(Arc::new([call, power])),
            None => call,
        })
    }

    /// Whether the next token multiplies what came before, with no sign between.
    fn factor_follows(&self) -> Result<bool, SyntaxError> {
        match self.peek() {
            Some(Kind::Word(_) | Kind::Open | Kind::Root) => Ok(true),
            Some(Kind::Number(_) | Kind::Fraction(..)) => match self.tokens[self.at - 1].kind {
                Kind::Number(_) => Err(self.error(
                    "two numbers stand side by side",
                    "put a sign between them, or take out the space",
                )),
                _ => Ok(true),
            },
            _ => Ok(false),
        }
    }

    fn touches_previous(&self) -> bool {
        self.peek().is_some() && self.tokens[self.at - 1].span.end >= self.span().start
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if self.depth >= DEEPEST {
            return Err(self.too_deep());
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn too_deep(&self) -> SyntaxError {
        let message = format!("this expression is nested more than {DEEPEST} deep");
        self.error(&message, "name its parts under `params`")
    }

    fn peek(&self) -> Option<&Kind> {
        self.tokens.get(self.at).map(|token| &token.kind)
    }

    fn span(&self) -> Span {
        self.tokens.get(self.at).or(self.tokens.last()).map_or(self.whole, |token| token.span)
    }

    fn eat(&mut self, kind: &Kind) -> bool {
        let found = self.peek() == Some(kind);
        self.at += usize::from(found);
        found
    }

    fn eat_word(&mut self, any_of: &[&str]) -> bool {
        let found =
            matches!(self.peek(), Some(Kind::Word(word)) if any_of.contains(&word.as_str()));
        self.at += usize::from(found);
        found
    }

    fn error(&self, message: &str, hint: &str) -> SyntaxError {
        SyntaxError::new(self.span(), message, hint)
    }
}

fn product_of(mut factors: Vec<Expr>) -> Expr {
    if factors.len() == 1 { factors.remove(0) } else { Expr::Product(factors.into()) }
}
