//! What LaTeX's commands leave on the page.

use crate::expr::{Function, greek};

/// Stands for `\over` until its group is closed.
pub(super) const OVER: char = '\u{1}';

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Command {
    Text(&'static str),
    Letter(char),
    /// Nothing, for itself and for so many arguments.
    Skip(usize),
    /// Its one argument.
    Contents,
    /// Sizes the bracket after it.
    Delimiter,
    Fraction,
    Root,
    /// An accent over a letter.
    Bar,
    /// A brace over or under a term, with its caption.
    Brace,
    Sum,
    /// A number, before its unit.
    Quantity,
    /// A cell that spans columns.
    Columns,
    Begin,
    End,
}

const COMMANDS: &[(&str, Command)] = {
    use Command::*;
    &[
        ("frac dfrac tfrac cfrac nicefrac sfrac", Fraction),
        ("sqrt", Root),
        ("bar overline tilde widetilde hat widehat", Bar),
        ("underbrace overbrace", Brace),
        ("sum", Sum),
        ("SI qty", Quantity),
        ("multicolumn", Columns),
        ("begin", Begin),
        ("end", End),
        ("left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr", Delimiter),
        ("text textrm textbf textit mathrm mathbf mathit mbox boxed fbox underline", Contents),
        ("emph operatorname num si unit section subsection subsubsection paragraph", Contents),
        ("label tag ref eqref cite hspace vspace color textcolor cline cmidrule", Skip(1)),
        ("documentclass usepackage includegraphics rowcolor cellcolor phantom", Skip(1)),
        ("multirow setlength newcommand renewcommand rule", Skip(2)),
        ("over", Letter(OVER)),
        ("times", Letter('×')),
        ("cdot cdotp bullet ast", Letter('·')),
        ("div", Letter('÷')),
        ("approx simeq cong doteq approxeq equiv", Letter('≈')),
        ("Rightarrow rightarrow to implies Longrightarrow longrightarrow", Letter('⇒')),
        ("therefore iff Leftrightarrow", Letter('⇒')),
        ("pi", Letter('π')),
        ("Sigma", Letter('Σ')),
        ("Delta", Letter('Δ')),
        ("sigma", Letter('σ')),
        ("tau", Letter('τ')),
        ("int iint", Letter('∫')),
        ("circ degree", Letter('°')),
        ("prime", Letter('′')),
        ("ell", Letter('l')),
        ("pm", Letter('±')),
        ("le leq ll", Letter('<')),
        ("ge geq gg ne neq", Letter('>')),
        ("dots ldots cdots", Letter('…')),
        ("newline par item cr", Letter('\n')),
        ("quad qquad hfill", Text("   ")),
        ("space thinspace enspace", Letter(' ')),
        ("milli meter metre", Letter('m')),
        ("centi", Letter('c')),
        ("mm", Text("mm")),
        ("cm", Text("cm")),
        ("inch", Text("in")),
        ("squared", Letter('²')),
        ("cubed", Letter('³')),
        ("tothe", Letter('^')),
    ]
};

fn listed(name: &str) -> Option<Command> {
    let entry = COMMANDS.iter().find(|entry| entry.0.split(' ').any(|known| known == name));
    let function = || {
        let names = [" sin ", " cos ", " tan ", " arctan ", " arcsin ", " arccos ", " ln "];
        names.into_iter().find(|known| known.trim() == name && Function::from_name(name).is_some())
    };
    entry
        .map(|entry| entry.1)
        .or(greek(name).map(Command::Letter))
        .or(function().map(Command::Text))
}

/// One that is not known leaves nothing, and its arguments are read as text.
pub(super) fn command(name: &str) -> Command {
    listed(name).unwrap_or(Command::Delimiter)
}

pub(super) fn is_known(name: &str) -> bool {
    listed(name).is_some()
}

/// Whether it changes the font for the rest of its group.
pub(super) fn is_switch(name: &str) -> bool {
    ["rm", "bf", "it", "displaystyle", "color", "small", "large"].contains(&name)
}

/// For an environment that is a table, how many arguments come before its rows.
pub(super) fn table_arguments(environment: &str) -> Option<usize> {
    match environment {
        "tabular" | "array" | "longtable" | "tblr" => Some(1),
        "tabularx" | "tabular*" | "tabulary" => Some(2),
        _ => None,
    }
}
