//! The exam as Moodle XML: a category for each question, and in it a question for each variant.
//!
//! A gap is `{weight:NUMERICAL:=value:margin~%0%wrong:margin#feedback}`. Weights are whole numbers,
//! margins are absolute, and the first alternative that matches wins.

use base64::prelude::{BASE64_STANDARD, Engine};
use num_integer::Integer;

use super::question_paper;
use crate::escape::xml_text;
use crate::exam::set::item::{Answer, Item};
use crate::exam::set::pitfalls::pitfalls;
use crate::exam::{Exam, Posed, Task};
use crate::figure::Figure;
use crate::number::{Numeral, Wide};
use crate::report::Markup;
use crate::report::statement;

impl Exam {
    /// A question bank for Moodle to import.
    pub fn to_moodle(&self) -> String {
        let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
        for (index, question) in self.file.questions.iter().enumerate() {
            let number = index + 1;
            // A slash in a category's own name is doubled.
            let category = format!(
                "$course$/top/{}/Question {number}",
                html(self.file.title.trim_matches('/')).replace('/', "//")
            );
            xml += &format!(
                "<question type=\"category\">\n<category>{}</category>\n</question>\n",
                text(&category)
            );
            for variant in self.variants() {
                match variant.task(index) {
                    Task::Problem(posed) => {
                        xml += &cloze(&format!("Question {number}, {}", variant.id()), &posed)
                    }
                    Task::Derivation(lesson) => {
                        let task = html(&Markup::sentence(&lesson.task, &[]).plain);
                        xml += &format!(
                            "<question type=\"essay\">\n<name>{}</name>\n<questiontext format=\"html\">{}</questiontext>\n<defaultgrade>{}</defaultgrade>\n<responseformat>editor</responseformat>\n<responserequired>0</responserequired>\n<attachments>1</attachments>\n</question>\n",
                            text(&format!("Question {number}")),
                            text(&format!("<p>{task}</p>")),
                            question.marks
                        );
                        break;
                    }
                }
            }
        }
        xml + "</quiz>\n"
    }
}

fn cloze(name: &str, posed: &Posed) -> String {
    let (problem, answers) = (&posed.solution.problem, posed.answers());
    let figure = Figure::of_problem(problem, None);
    // A gap takes only a number, so a problem in letters comes with their values.
    let words = [statement(problem, &posed.solution.sheet, true)]
        .into_iter()
        .chain(question_paper::data(problem));
    let mut body: String = words.map(|words| format!("<p>{}</p>\n", html(&words))).collect();
    body += &format!(
        "<p><img src=\"@@PLUGINFILE@@/figure.png\" alt=\"The dimensioned figure of the question.\" width=\"{:.0}\"></p>\n",
        1.7 * figure.size.width
    );
    body.extend(figure.notes.iter().map(|note| format!("<p>{}</p>\n", html(note))));
    let coin = answers.iter().fold(0, |coin, (item, _)| posed.marks(*item).0.gcd(&coin)).max(1);
    let pitfalls = pitfalls(&posed.solution, &answers);
    let gap = |(item, answer): &(Item, Answer)| {
        let [low, high] = answer.range().map(Numeral::get);
        let margin = (answer.value.get() - low).min(high - answer.value.get());
        let mut gap = format!(
            "{}:NUMERICAL:={}:{}",
            (posed.marks(*item).0 / coin).max(1),
            number(answer.value.get(), 9),
            number(margin, 4)
        );
        for pitfall in &pitfalls {
            for (_, wrong) in pitfall.answers.iter().filter(|wrong| wrong.0 == *item) {
                let margin = posed.tolerance * wrong.get().abs();
                gap += &format!(
                    "~%0%{}:{}#{}?",
                    number(wrong.get(), 9),
                    number(margin, 3),
                    pitfall.words
                );
            }
        }
        format!("<p>{} = {{{gap}}} {}</p>\n", html(&answer.symbol.plain), html(&answer.unit))
    };
    body.extend(answers.iter().map(gap));
    body += "<p>Type numbers alone. A large one may be written like 2.5e6.</p>";
    format!(
        "<question type=\"cloze\">\n<name>{}</name>\n<questiontext format=\"html\">{}\n<file name=\"figure.png\" path=\"/\" encoding=\"base64\">{}</file>\n</questiontext>\n</question>\n",
        text(name),
        text(&body),
        BASE64_STANDARD.encode(figure.to_png())
    )
}

fn number(value: f64, figures: i32) -> String {
    (Numeral::significant(Wide::new(value), figures).get() + 0.0).to_string()
}

/// Users' text as HTML in which nothing is a tag, a gap, or the address of a file.
fn html(words: &str) -> String {
    let entity =
        |c: char| if "&<>\"{}@\\$".contains(c) { format!("&#{};", u32::from(c)) } else { c.into() };
    words.chars().map(entity).collect()
}

fn text(contents: &str) -> String {
    format!("<text>{}</text>", xml_text(contents))
}
