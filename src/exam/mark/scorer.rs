//! From the audit's verdict on a cell, and the range on the key, to the marks that it earns.

use super::follow_through::{is_made_up, rests_on_nonsense};
use super::outcome::{Line, Outcome};
use crate::audit::{Basis, Cause, JudgedCell, Judgement, Verdict};
use crate::diagnostic::list;
use crate::exam::Posed;
use crate::exam::set::item::Item;
use crate::exam::set::pitfalls::{Pitfall, pitfalls};
use crate::number::{Marks, Numeral, Wide};
use crate::report::{Markup, Remark};
use crate::solve::{About, Column, StepId, StepRole};

pub(super) struct Scorer<'a> {
    posed: &'a Posed,
    judgement: &'a Judgement,
    follow_through: f64,
    pitfalls: Vec<Pitfall>,
    is_made_up: bool,
}

impl<'a> Scorer<'a> {
    pub fn new(posed: &'a Posed, judgement: &'a Judgement, follow_through: f64) -> Self {
        let pitfalls = pitfalls(&posed.solution, &posed.answers());
        let scorer = Self { posed, judgement, follow_through, pitfalls, is_made_up: false };
        let (mut slips, mut right) = (0, 0);
        for judged in &judgement.cells {
            match scorer.outcome(judged) {
                Outcome::Slip(_) => slips += 1,
                Outcome::Right if judged.value != 0.0 => right += 1,
                _ => {}
            }
        }
        Self { is_made_up: is_made_up(slips, right), ..scorer }
    }

    /// `None` for what belongs to the student's own way of splitting the figure.
    fn item(&self, judged: &JudgedCell) -> Option<Item> {
        (self.judgement.basis == Basis::Components || judged.has_truth)
            .then_some(Item::Step(judged.id))
    }

    fn share(&self, outcome: Outcome) -> f64 {
        match outcome {
            Outcome::Right => 1.0,
            Outcome::Carried => self.follow_through,
            _ => 0.0,
        }
    }

    pub fn line(&self, judged: &JudgedCell, remark: Option<Remark>) -> Line {
        let (item, outcome) = (self.item(judged), self.outcome(judged));
        let worth = item.map_or(Marks(0), |item| self.posed.marks(item));
        let comment = match (outcome, &judged.verdict, self.pitfall(judged)) {
            (Outcome::Right, ..) => None,
            (Outcome::Forfeit, ..) => Some(Markup::text(
                "It is, or rests on, working that cannot be right for this figure, so there is no follow-through.",
            )),
            (Outcome::Carried, ..) => Some(self.origin(judged)),
            (_, _, Some(words)) => {
                Some(Markup::text(format!("Consistent with this slip: {}.", words.to_lowercase())))
            }
            (_, Verdict::Ok, _) => {
                Some(Markup::text("It is near, but outside the range accepted: keep more figures."))
            }
            _ => remark.as_ref().map(|remark| remark.reason.sentence(str::to_owned)),
        };
        let subject =
            item.map(|item| self.posed.subject(item)).or(remark.map(|remark| remark.subject));
        let (subject, written) = (subject.unwrap_or_default(), judged.written.text.clone());
        Line {
            item,
            subject,
            written,
            outcome,
            earned: worth.times(self.share(outcome)),
            worth,
            comment,
        }
    }

    /// Names only those slips that were charged.
    fn origin(&self, judged: &JudgedCell) -> Markup {
        let charged = judged
            .verdict
            .origins()
            .iter()
            .map(|&slip| &self.judgement.cells[slip])
            .filter(|slip| matches!(self.outcome(slip), Outcome::Slip(_)));
        let subjects: Vec<Markup> =
            charged.filter_map(|slip| Some(self.posed.subject(self.item(slip)?))).collect();
        match subjects.len() {
            0 => Markup::text("Rightly worked from an earlier slip."),
            count => Markup::sentence(
                &format!("Rightly worked from your {}.", list(&vec!["{}"; count])),
                &subjects,
            ),
        }
    }

    /// The slip on the key that gives this value.
    fn pitfall(&self, judged: &JudgedCell) -> Option<&'static str> {
        let is_it = |&(item, wrong): &(Item, Numeral)| {
            item.step_id() == Some(judged.id)
                && (judged.value - wrong.get()).abs()
                    <= 0.5 * self.posed.tolerance * wrong.get().abs()
        };
        self.pitfalls
            .iter()
            .find(|pitfall| pitfall.answers.iter().any(is_it))
            .map(|pitfall| pitfall.words)
    }

    fn outcome(&self, judged: &JudgedCell) -> Outcome {
        // An answer in letters has no range: the audit tries it at other values.
        let has_range = !self.posed.solution.problem.is_in_letters();
        let answer = self.item(judged).filter(|_| has_range).map(|item| self.posed.answer(item));
        let own = judged.own_working.as_ref().map_or(f64::NAN, |own| own.2);
        let is_near_own = (judged.value - own).abs() <= self.posed.tolerance * own.abs();
        let carried = || {
            let is_forfeit =
                self.is_made_up || rests_on_nonsense(judged, self.judgement, &self.posed.solution);
            if is_forfeit { Outcome::Forfeit } else { Outcome::Carried }
        };
        match (&judged.verdict, answer) {
            (Verdict::Slip(finding), _) if finding.cause == Cause::Unit || finding.ends_right => {
                Outcome::Slip(finding.cause)
            }
            (_, Some(answer)) if answer.accepts(judged.value) => Outcome::Right,
            (Verdict::Slip(_), Some(answer)) if is_near_own && !answer.accepts(own) => carried(),
            (Verdict::Slip(finding), _) => Outcome::Slip(finding.cause),
            (Verdict::Carried(_), _) => carried(),
            (_, Some(answer)) => {
                let has_three_figures = Numeral::exact(Wide::new(judged.value), 2).is_none();
                if (judged.value - own).abs() <= answer.margin
                    || (judged.has_shown_inputs && has_three_figures)
                {
                    Outcome::Right
                } else if self.judgement.slips() > 0 && self.pitfall(judged).is_some() {
                    carried()
                } else {
                    Outcome::Slip(Cause::Rounding)
                }
            }
            (_, None) => Outcome::Right,
        }
    }

    /// A step of the scheme that is not written may have its like in the student's own way of working.
    pub fn unwritten(&self, item: Item, worth: Marks) -> Line {
        let earned = item.step_id().and_then(|step_id| {
            self.in_another_layout(step_id).or_else(|| self.in_another_split(step_id))
        });
        let outcome = earned.unwrap_or(Outcome::Blank);
        Line {
            item: Some(item),
            subject: self.posed.subject(item),
            written: String::new(),
            outcome: if let Outcome::Slip(_) = outcome { Outcome::Blank } else { outcome },
            earned: worth.times(self.share(outcome)),
            worth,
            comment: earned
                .map(|_| Markup::text("Marked by your own way of setting out the table.")),
        }
    }

    fn in_another_layout(&self, step_id: StepId) -> Option<Outcome> {
        use StepRole::{OwnMoment, SecondMoment, Transfer};
        let transfers = [(Transfer, About::Origin), (Transfer, About::Centroid)];
        let moments = [(SecondMoment, About::Centroid), (SecondMoment, About::Origin)];
        let column = step_id.column()?;
        let likes = match (column.role(), step_id.row()) {
            // Those who add Ig to each row's transfer term never sum it alone.
            (OwnMoment, None) => moments.to_vec(),
            (Transfer | SecondMoment, _) => [transfers, moments].concat(),
            _ => return None,
        };
        let mut unmarked = likes
            .into_iter()
            .filter_map(|(role, about)| Column::with(role, column.meaning().arms, about))
            .map(|like| StepId::in_column(step_id.row(), like))
            .filter(|&like| self.posed.marks(Item::Step(like)).0 == 0);
        let judged = unmarked.find_map(|like| {
            self.judgement
                .cells
                .iter()
                .find(|judged| judged.id == like && self.item(judged).is_some())
        })?;
        Some(self.outcome(judged))
    }

    /// Each wrong or missing cell of the student's column costs one cell of the scheme's.
    fn in_another_split(&self, step_id: StepId) -> Option<Outcome> {
        let is_like = |judged: &&JudgedCell| match (judged.id, step_id) {
            (StepId::Row(_, own), StepId::Row(_, column)) => own == column,
            (own, step_id) => own == step_id,
        };
        let own: Vec<&JudgedCell> = self
            .judgement
            .cells
            .iter()
            .filter(|judged| self.item(judged).is_none())
            .filter(is_like)
            .collect();
        let needed = if step_id.row().is_some() { self.judgement.row_names.len() } else { 1 };
        let right = own
            .iter()
            .filter(|judged| matches!(self.outcome(judged), Outcome::Right | Outcome::Carried))
            .count();
        let is_earned = right > 0
            && !self.judgement.rows_are_off
            && step_id.row().unwrap_or(0) >= needed - right;
        (!own.is_empty()).then_some(if is_earned { Outcome::Right } else { Outcome::Blank })
    }
}
