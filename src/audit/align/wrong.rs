//! Places the statements whose values fit no step: those that hold a slip, or carry one.
//!
//! The best evidence is what a number is later used for: put on the right step, it makes later
//! statements follow. Without that, its name must leave no doubt, since placing it accuses it.

use super::board::{Board, Standing};
use super::claim::Claim;
use super::known::Fact;
use super::lines::LearntNames;
use super::tables::Heading;
use crate::expr::Expr;
use crate::solve::{About, Column, StepId, StepRole, asked};

/// How many steps may be worked again in trials, for one layout.
pub(super) const BUDGET: usize = 150_000;
/// What a name must be worth to place a part's statement with no later one to bear it out: its
/// role, its part and its column must all be known.
const SURE_OF_A_PART: f64 = 3.2;

/// Claims, each with the step that it would go on.
type Move = Vec<(usize, StepId)>;

pub(super) struct Mender<'b, 'a> {
    pub board: &'b Board<'a>,
    pub facts: &'b [Option<Fact>],
    pub headings: &'b [Heading],
}

impl Mender<'_, '_> {
    /// The best thing to suppose next, if anything has enough behind it.
    pub fn best_move(&self, budget: &mut usize) -> Option<Move> {
        let (board, learnt) = (self.board, LearntNames::of(self.board));
        let targets = board.targets();
        let wrong: Vec<usize> =
            (0..board.claims.len()).filter(|&at| board.standings[at] == Standing::Wrong).collect();
        let options = |at: usize| -> Vec<(StepId, f64)> {
            targets.iter().filter_map(|&id| Some((id, self.support(at, id, &learnt)?))).collect()
        };
        let is_suspect = |&at: &usize| {
            let claim = &board.claims[at];
            let feeds_wrong = || {
                wrong.iter().any(|&later| {
                    later > at
                        && board.standings[later] == Standing::Wrong
                        && (claim.is_used_by(&board.claims[later]) || board.claims[later].is_bare())
                })
            };
            claim.is_loose()
                && (board.placed[at].is_none()
                    || (!claim.is_aside() && !self.is_settled(at, &learnt) && feeds_wrong()))
        };
        let suspects: Vec<(usize, Vec<(StepId, f64)>)> =
            (0..board.claims.len()).filter(is_suspect).map(|at| (at, options(at))).collect();
        // What each wrong statement may turn out to be, once the slip before it is placed.
        let hopes = |&at: &usize| match board.placed[at] {
            Some(id) => Some((at, vec![id])),
            None if board.claims[at].figures < 3 || board.claims[at].is_aside() => None,
            None => Some((
                at,
                suspects
                    .iter()
                    .find(|suspect| suspect.0 == at)?
                    .1
                    .iter()
                    .filter(|option| option.1 >= 1.0)
                    .map(|option| option.0)
                    .collect(),
            )),
        };
        let hopes: Vec<(usize, Vec<StepId>)> = wrong.iter().filter_map(hopes).collect();
        let mut moves: Vec<(Move, f64)> = self.whole_columns();
        for (at, options) in &suspects {
            let is_innocent = board.placed[*at].is_some() || self.facts[*at].is_some();
            let is_used = wrong
                .iter()
                .any(|&later| later > *at && board.claims[*at].is_used_by(&board.claims[later]));
            let least = match (is_innocent, is_used) {
                (true, false) => 2.5,
                (true, true) => 1.0,
                (false, is_used) => {
                    if is_used {
                        0.0
                    } else {
                        0.7
                    }
                }
            };
            let options = options
                .iter()
                .filter(|option| option.1 >= least || self.is_sure(*at, option.0, option.1));
            moves.extend(options.map(|&(id, support)| (vec![(*at, id)], support)));
        }
        moves.extend(self.whole_series(&suspects, &learnt));
        moves.sort_by(|a, b| b.1.total_cmp(&a.1));
        let written = board.written(|_| false);
        let mut best: Option<(f64, Move)> = None;
        for (trial, support) in moves {
            let can_try = *budget >= written.len() && !board.claims[trial[0].0].is_aside();
            *budget -= if can_try { written.len() } else { 0 };
            let gain = if can_try { self.gain(&trial, &written, &hopes) } else { 0 };
            let is_sure = matches!(trial[..], [(at, id)] if board.claims[at].is_loose() && self.is_sure(at, id, support));
            let score = 2.0 * gain as f64 + 0.3 * support + self.nearness(trial[0]);
            if (gain > 0 || is_sure) && best.as_ref().is_none_or(|best| score > best.0) {
                best = Some((score, trial));
            }
        }
        best.map(|best| best.1)
    }

    /// Breaks ties: the nearer in value, and of two answers the later.
    fn nearness(&self, (at, id): (usize, StepId)) -> f64 {
        let times = (self.board.claims[at].value(self.board.power(id)) / self.board.truth(id))
            .abs()
            .ln()
            .abs();
        let lateness = if id.is(StepRole::SecondMoment) && id.is_result() {
            at as f64 / self.board.claims.len() as f64
        } else {
            0.0
        };
        0.5 * lateness - 0.05 * if times.is_finite() { times.min(3.0) } else { 3.0 }
    }

    /// How many wrong statements would follow.
    fn gain(&self, trial: &Move, written: &[f64], hopes: &[(usize, Vec<StepId>)]) -> usize {
        let board = self.board;
        let is_moved = |at: usize| trial.iter().any(|moved| moved.0 == at);
        let has_left = trial.iter().any(|moved| board.placed[moved.0].is_some());
        let reworked = board
            .reworked_with(if has_left { board.written(is_moved) } else { written.into() }, trial);
        let follows = |(at, ids): &&(usize, Vec<StepId>)| {
            let claim = &board.claims[*at];
            let is_close = |id: &StepId| {
                // The same number on a step of another name is no consequence.
                let is_copy = trial.iter().any(|moved| {
                    board.claims[moved.0].statement.result().face()
                        == claim.statement.result().face()
                });
                let fit = board
                    .fit(claim, *id, &reworked)
                    .filter(|_| !is_copy || board.placed[*at].is_some());
                fit.is_some_and(|fit| {
                    fit.standing == Standing::Follows && fit.miss <= claim.last_place() + 2e-3
                })
            };
            !is_moved(*at) && ids.iter().any(is_close)
        };
        hopes.iter().filter(follows).count()
    }

    fn whole_columns(&self) -> Vec<(Move, f64)> {
        let is_size =
            |&at: &usize| self.facts[at] == Some(Fact::Size) && self.board.claims[at].is_bare();
        let is_waiting = |heading: &Heading| {
            !self.board.is_placed(heading)
                && (heading.is_known || !heading.cells.iter().all(is_size))
        };
        let waiting = self.headings.iter().enumerate().filter(|(_, heading)| is_waiting(heading));
        let moves = waiting.flat_map(|(at, heading)| {
            let free = heading
                .meanings
                .iter()
                .filter(move |&&column| self.board.is_free(self.headings, at, column));
            free.enumerate().map(move |(rank, &column)| {
                (self.board.column_as(heading, column), 2.0 - 0.05 * rank as f64)
            })
        });
        moves.filter(|trial| !trial.0.is_empty()).collect()
    }

    /// Statements of one stem together, since one wrong formula spoils them all.
    fn whole_series(
        &self,
        suspects: &[(usize, Vec<(StepId, f64)>)],
        learnt: &LearntNames,
    ) -> Vec<(Move, f64)> {
        let claims = self.board.claims;
        let mut series: Vec<(&str, Column, Move)> = Vec::new();
        for (at, options) in suspects {
            for &(id, _) in options {
                let StepId::Row(group, column) = id else { continue };
                if learnt.pull(&claims[*at], group) <= 0.0 || !claims[*at].suggests(column.role()) {
                    continue;
                }
                match series
                    .iter_mut()
                    .find(|known| (known.0, known.1) == (&*claims[*at].hint.stem, column))
                {
                    Some(known) if known.2.iter().all(|moved| moved.1 != id && moved.0 != *at) => {
                        known.2.push((*at, id))
                    }
                    Some(_) => {}
                    None => series.push((&claims[*at].hint.stem, column, vec![(*at, id)])),
                }
            }
        }
        series
            .into_iter()
            .filter(|series| series.2.len() > 1)
            .map(|series| (series.2, 2.0))
            .collect()
    }

    /// Whether a placed claim's name bears its place out.
    fn is_settled(&self, at: usize, learnt: &LearntNames) -> bool {
        let (board, claim) = (self.board, &self.board.claims[at]);
        let Some(id) = board.placed[at] else { return false };
        let has_mate = |column: Column| {
            let is_mate =
                |other: &usize| *other != at && board.claims[*other].hint.stem == claim.hint.stem;
            (0..board.claims.len()).filter(is_mate).any(|other| {
                board.placed[other]
                    .is_some_and(|id| id.row().is_some() && id.column() == Some(column))
            })
        };
        let is_first = board.holders(id).next() == Some(at);
        let suits = id.role().is_some_and(|role| board.suits(claim, role))
            && board.has_its_letter(claim, id) != Some(false);
        board.standings[at] == Standing::Wrong
            || is_first
                && suits
                && match id {
                    StepId::Row(group, column) => {
                        learnt.pull(claim, group) >= 0.0
                            && has_mate(column)
                            && learnt.column(claim) == Some(column)
                    }
                    StepId::Result(_) => true,
                    _ => claim.hint.index.is_none() && claim.named.is_none_or(|named| named == id),
                }
    }

    /// How far all but its value says that a claim is a step that no other gives.
    fn support(&self, at: usize, id: StepId, learnt: &LearntNames) -> Option<f64> {
        let (board, claim) = (self.board, &self.board.claims[at]);
        let (role, power) = (id.role()?, board.power(id));
        let (suits, has_its_unit) = (board.suits(claim, role), claim.power == Some(power));
        let times = (claim.value(power) / board.truth(id)).abs();
        // Masses may be in any ratio to the areas.
        let is_in_ratio = role == StepRole::Measure && claim.hint.stem.starts_with(['m', 'w']);
        let is_ruled_out = board.holders(id).next().is_some()
            || (claim.statement.result().has_other_unit
                && !matches!(role, StepRole::Weight | StepRole::WeightMoment))
            || (!suits && !has_its_unit && (claim.power.is_some() || !(0.2..5.0).contains(&times)))
            || (claim.is_bare()
                && self.facts[at] == Some(Fact::Size)
                && (!suits || claim.hint.letter.is_none() && claim.hint.index.is_none()))
            || (!suits
                && !claim.hint.roles.is_empty()
                && (power == 1 || (id.is_result() && !has_its_unit)))
            || (id.row().is_some() && claim.power.is_some_and(|own| own != power))
            || (id.row().is_none()
                && role == StepRole::Transfer
                && claim.suggests(StepRole::OwnMoment)
                && !claim.hint.is_whole
                && claim.hint.index.is_none())
            || (is_in_ratio && board.layout.ratio == 1.0)
            || board.is_idle(claim, id)
            || (board.is_called_a_result(at) && !(suits && id.is_result()))
            || board.has_its_letter(claim, id) == Some(false);
        let by_role = if suits {
            1.0
        } else if has_its_unit {
            0.7
        } else {
            0.0
        };
        let is_numbered =
            claim.hint.index.as_ref().is_some_and(|index| index.starts_with(char::is_numeric));
        let by_place = match id {
            _ if is_ruled_out => return None,
            StepId::Row(..)
                if claim.hint.is_whole
                    || claim.hint.is_of_the_figure
                    || claim.is_aside()
                    || claim.is_sum_of_parts =>
            {
                return None;
            }
            StepId::Row(group, column) => {
                let is_other_part = learnt.group(claim).is_some_and(|own| own != group);
                // `I_NA` is no part's, unless something else says so.
                let is_indexed_like = |other: &Claim| {
                    other.is_loose()
                        && other.hint.index.is_some()
                        && other.hint.roles == claim.hint.roles
                };
                let is_lone_name = learnt.pull(claim, group) < 1.0
                    && match claim.hint.index {
                        Some(_) => !board.has_shared_index(at),
                        None => {
                            claim.suggests(StepRole::SecondMoment)
                                && board.claims.iter().any(is_indexed_like)
                        }
                    };
                let is_unsaid_term = role == StepRole::Transfer
                    && claim.suggests(StepRole::OwnMoment)
                    && learnt.column(claim) != Some(column);
                (!is_other_part && !is_lone_name && !is_unsaid_term).then_some(())?;
                let by_stem = learnt
                    .column(claim)
                    .map_or(0.0, |usual| if usual == column { 1.0 } else { -1.0 });
                let mut others = (0..board.layout.groups.len()).filter(|&other| other != group);
                let is_only_gap = board.layout.groups.len() > 1
                    && others
                        .all(|other| board.holders(StepId::Row(other, column)).next().is_some());
                let by_index = if claim.hint.index.is_some() { 0.3 } else { 0.0 };
                learnt.pull(claim, group).min(1.5)
                    + by_stem
                    + by_index
                    + f64::from(u8::from(is_only_gap))
                    + self.shared_numbers(claim, group)
            }
            _ if (learnt.group(claim).is_some() || is_numbered)
                && !claim.is_sum_of_parts
                && claim.named != Some(id) =>
            {
                return None;
            }
            _ => {
                let signs = [
                    (
                        claim.hint.index.is_none() || claim.hint.is_whole || claim.is_sum_of_parts,
                        1.0,
                    ),
                    (claim.named == Some(id), 1.0),
                    (self.is_asked(id), 0.3),
                    (
                        claim.hint.is_central
                            && (id.is_centroid() || id.meaning()?.about == About::Centroid),
                        0.3,
                    ),
                    (matches!(id, StepId::Total(_)) == claim.hint.is_whole, 0.1),
                ];
                signs.into_iter().filter(|sign| sign.0).map(|sign| sign.1).sum()
            }
        };
        Some(by_role + by_place)
    }

    /// Whether a claim's working has a part's area in it, or a result already placed in its row.
    fn shared_numbers(&self, claim: &Claim, group: usize) -> f64 {
        let board = self.board;
        let is_in_row = |at: &usize| {
            board.placed[*at].and_then(StepId::row) == Some(group) && board.claims[*at].figures > 2
        };
        if (0..board.claims.len()).filter(is_in_row).any(|at| board.claims[at].is_used_by(claim)) {
            0.8
        } else {
            0.0
        }
    }

    fn is_asked(&self, id: StepId) -> bool {
        let problem = self.board.layout.problem.as_deref();
        problem.is_none_or(|problem| {
            asked(problem).iter().any(|group| {
                group.quantities.iter().any(|&quantity| StepId::Result(quantity) == id)
            })
        })
    }

    /// Whether a claim that fits nothing can be no other step than this.
    fn is_sure(&self, at: usize, id: StepId, support: f64) -> bool {
        let (board, claim) = (self.board, &self.board.claims[at]);
        let is_right = |later: usize| {
            board.standings[later] == Standing::True
                && board.placed[later].is_some_and(|other| {
                    other.row().is_none()
                        && !(id.is_centroid()
                            && other.meaning().is_some_and(|other| other.about == About::Origin))
                })
        };
        let is_behind_right = |from: usize| {
            (from + 1..board.claims.len())
                .any(|later| is_right(later) && board.claims[from].is_used_by(&board.claims[later]))
        };
        let is_a_stage = |&later: &usize| {
            board.placed[later].is_none() && claim.is_used_by(&board.claims[later])
        };
        let is_borne_out = claim.figures > 1
            && (is_behind_right(at)
                || (at + 1..board.claims.len()).filter(is_a_stage).any(is_behind_right));
        if board.placed[at].is_some() || is_borne_out {
            return false;
        }
        let has_all = |column: Column| {
            (0..board.layout.groups.len())
                .all(|group| board.holders(StepId::Row(group, column)).next().is_some())
        };
        let has_own_column =
            || id.column().is_some_and(has_all) || (id.is(StepRole::Measure) && has_all(Column::A));
        match id.role() {
            _ if id.row().is_some() => {
                support >= SURE_OF_A_PART + if self.facts[at].is_some() { 1.1 } else { 0.0 }
            }
            // There are many such facts, and three figures may be one by chance.
            _ if self.facts[at] == Some(Fact::OfTheWhole)
                && (claim.figures > 3 || claim.named != Some(id)) =>
            {
                false
            }
            _ if claim.is_aside()
                && (claim.power != Some(board.power(id))
                    || claim.figures < 3
                    || self.facts[at].is_some()) =>
            {
                false
            }
            Some(StepRole::Centroid) => self.is_the_centroid(at, id, support),
            Some(StepRole::SecondMoment) => self.is_the_second_moment(at, id, support),
            Some(StepRole::Gyration) => {
                support >= 2.0
                    && (claim.named == Some(id) || !claim.is_bare())
                    && self.facts[at] != Some(Fact::Size)
                    && (claim.named == Some(id) || self.has_moment_for(id))
            }

            Some(StepRole::Measure) => {
                support >= 2.0
                    && claim.suggests(StepRole::Measure)
                    && (claim.hint.is_whole || has_own_column())
            }
            _ if matches!(id, StepId::Total(_)) => {
                support >= 2.0
                    && claim.hint.is_whole
                    && (claim.named == Some(id) || has_own_column())
            }
            _ => claim.named == Some(id) && self.is_asked(id),
        }
    }

    /// Whether the second moment that a radius of gyration comes from is on the page.
    fn has_moment_for(&self, radius: StepId) -> bool {
        let (board, own) = (self.board, radius.meaning().map(|own| (own.arms, own.about)));
        board.placed.iter().flatten().any(|id| {
            id.is_result()
                && id.is(StepRole::SecondMoment)
                && id.meaning().map(|moment| (moment.arms, moment.about)) == own
        })
    }

    fn is_the_centroid(&self, at: usize, id: StepId, support: f64) -> bool {
        let (board, claim) = (self.board, &self.board.claims[at]);
        let arms = id.meaning().map(|meaning| meaning.arms);
        let is_its_input = |other: &StepId| {
            other.meaning().is_some_and(|other| {
                Some(other.arms) == arms
                    && other.about == About::Origin
                    && matches!(
                        other.role,
                        StepRole::Arm | StepRole::FirstMoment | StepRole::WeightMoment
                    )
            })
        };
        let has_inputs = board.placed[..at].iter().flatten().any(is_its_input);
        let is_lettered = board.has_its_letter(claim, id) == Some(true);
        let is_mean = board.is_a_mean(claim, board.truth(StepId::Total(Column::A)));
        let has_twin = board.holders(id.twin()).next().is_some();
        let times = claim.value(1) / board.truth(id);
        // With no letter to go by, it is the coordinate that the page has been working towards.
        let is_this_one = is_lettered || has_inputs || (!has_twin && (0.5..2.0).contains(&times));
        let is_last_word = at + 1 == board.claims.len()
            && has_inputs
            && !has_twin
            && claim.figures > 2
            && (0.7..1.4).contains(&times);
        let is_quotient = claim.statement.working().any(|link| {
            matches!(link.exprs[0], Expr::Quotient(_))
                && link.numbers().iter().all(|number| number.get() != 2.0)
        });
        let is_from_a_side = is_quotient && claim.qualifier.is_some();
        let is_called_so = support >= 2.0
            && claim.suggests(StepRole::Centroid)
            && (claim.hint.is_central || ((has_inputs || is_from_a_side) && is_lettered));
        (is_this_one && (is_called_so || (is_mean && support >= 1.0)))
            || (is_last_word && self.facts[at].is_none() && claim.hint.roles.is_empty())
    }

    fn is_the_second_moment(&self, at: usize, id: StepId, support: f64) -> bool {
        let (board, claim) = (self.board, &self.board.claims[at]);
        let Some(meaning) = id.meaning() else { return false };
        let is_lettered = board.has_its_letter(claim, id) == Some(true);
        let is_rival = |other: &usize| {
            let Some(placed) = board.placed[*other]
                .filter(|placed| placed.is_result() && placed.is(StepRole::SecondMoment))
                .and_then(StepId::meaning)
            else {
                return false;
            };
            let is_a_stage = placed.about == About::Origin && *other < at;
            !is_a_stage && (!is_lettered || placed.arms == meaning.arms) && claim.named != Some(id)
        };
        let is_wanted = claim.named == Some(id)
            || (meaning.arms.axis().is_some()
                && (meaning.about == About::Centroid || self.is_asked(id)))
            || (meaning.about == About::NamedAxis && self.is_asked(id));
        let is_later_right = (at + 1..board.claims.len()).any(|later| {
            board.placed[later].is_some_and(|other| {
                other.is_result()
                    && other.meaning().is_some_and(|other| {
                        other.role == meaning.role && other.arms == meaning.arms
                    })
            })
        });
        let is_a_part =
            self.facts[at].is_some() && at + 1 < board.claims.len() && claim.named != Some(id);
        support >= 1.3
            && is_wanted
            && !is_a_part
            && !(is_later_right && meaning.about != About::Origin)
            && !(0..board.claims.len()).any(|other| is_rival(&other))
    }
}
