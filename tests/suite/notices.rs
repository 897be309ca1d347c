//! Diagnostics as data, with spans into the bytes that were given.

use steiner::{
    Audit, Diagnostics, Exam, HandWork, Options, Severity, Solution, Source, Typesetter,
};

fn errors_in(source: &Source) -> Diagnostics {
    Solution::new(source, Options::default()).err().unwrap()
}

fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes_of).collect()
}

#[test]
fn a_span_is_of_the_file_s_own_bytes_in_each_encoding() {
    type Encode = fn(&str) -> Vec<u8>;
    let utf8: Encode = |text| text.into();
    let little: Encode = |text| utf16(text, u16::to_le_bytes);
    let big: Encode = |text| utf16(text, u16::to_be_bytes);
    let windows: Encode = |text| encoding_rs::WINDOWS_1252.encode(text).0.into();
    let unicode = [utf8, little, big].into_iter();
    let marks = ["", "\u{feff}", "\u{feff}\u{feff}"];
    let unicode = unicode.flat_map(|encode| marks.map(|mark| (encode, mark, "é€𝑥 ")));
    for (encode, mark, letters) in unicode.chain([(windows, "", "é€ ")]) {
        for end in ["\n", "\r\n", "\r"] {
            // The map back is kept in blocks, so the error is moved across several.
            for title in (1..130).map(|count| letters.repeat(count / 4) + &"a".repeat(count)) {
                let before =
                    format!("{mark}title: {title}{end}{end}components:{end}\u{a0} - shape:\u{a0}");
                let (word, after) = ("cér\u{a0}cl€", format!("{end}    radius: 4{end}"));
                let bytes = encode(&format!("{before}{word}{after}"));
                let errors = errors_in(&Source::from_bytes("disc.yaml", &bytes).unwrap());
                let notices: Vec<_> = errors.iter().collect();
                let start = encode(&before).len();
                assert_eq!(notices.len(), 1, "{errors}");
                assert_eq!(notices[0].span, Some(start..start + encode(word).len()), "{before:?}");
                assert_eq!(notices[0].line, Some(4));
            }
        }
    }
}

#[test]
fn a_span_is_of_decoded_text_as_it_was_given_up_to_its_end() {
    let file = "\u{feff}components: [{shape: circle, radius: 4}]\r\nunit:\u{a0}furlong";
    let errors = errors_in(&Source::new("disc.yaml", file));
    assert_eq!(&file[errors.iter().next().unwrap().span.unwrap()], "furlong");

    for cut in (0..file.len()).filter(|&cut| file.is_char_boundary(cut)) {
        let Err(errors) = Solution::new(&Source::new("cut.yaml", &file[..cut]), Options::default())
        else {
            continue;
        };
        for span in errors.iter().filter_map(|notice| notice.span) {
            assert!(file[..cut].get(span).is_some(), "{errors}");
        }
    }
}

#[test]
fn a_warning_has_its_severity_message_and_hint() {
    let file = "components: [{shape: circle, radius: 4, rotate: pi}]";
    let solution = Solution::new(&Source::new("disc.yaml", file), Options::default()).unwrap();
    let notice = solution.warnings().iter().next().unwrap();
    assert_eq!(notice.severity, Severity::Warning);
    assert_eq!(notice.message, "this angle is taken as 3.142°");
    assert_eq!(notice.hints, ["angles are in degrees; for radians, put `rad` after the number"]);
    assert_eq!(&file[notice.span.unwrap()], "pi");
}

#[test]
fn an_error_about_a_whole_file_has_no_place() {
    let errors = errors_in(&Source::new("empty.yaml", ""));
    let notice = errors.iter().next().unwrap();
    assert_eq!((notice.severity, notice.line, notice.span), (Severity::Error, None, None));
}

#[test]
fn an_exam_s_error_names_the_problem_file_that_it_is_in() {
    let exam = Source::new("exam.yaml", "questions: [{problem: disc.yaml, marks: 2}]");
    let problem = "unit: mm\r\ncomponents: [{shape: circle, radius: -4}]";
    let errors = Exam::new(&exam, |_| Ok(problem.into())).err().unwrap();
    let notice = errors.iter().next().unwrap();
    assert_eq!((notice.file, &problem[notice.span.unwrap()]), ("disc.yaml", "-4"));
}

#[test]
fn a_csv_cell_has_a_span_and_a_workbook_s_has_only_its_row() {
    let cells = [["Part", "a", "y"], ["Web", "20", "5"], ["Foot", "3 +* 4", "2"]];
    let errors_in = |bytes: &[u8]| {
        let work = HandWork::from_table("work", bytes).unwrap();
        Audit::of_table(&work, None).unwrap().warnings().clone()
    };
    let csv = cells.map(|row| row.join(",")).join("\r\n");
    let errors = errors_in(csv.as_bytes());
    let notice = errors.iter().next().unwrap();
    assert_eq!((notice.line, &csv[notice.span.unwrap()]), (Some(3), "*"));

    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write_row_matrix(0, 0, cells).unwrap();
    let errors = errors_in(&workbook.save_to_buffer().unwrap());
    let notice = errors.iter().next().unwrap();
    assert_eq!((notice.line, notice.span), (Some(3), None));
}

#[test]
fn an_error_in_typst_source_is_found_after_carriage_returns() {
    let typst = "one\u{a0}line\r\nand another\r\nwith #nonsense in it\r\n";
    let errors = Typesetter::default().pdf(typst).unwrap_err();
    let notice = errors.iter().next().unwrap();
    assert_eq!((notice.line, &typst[notice.span.unwrap()]), (Some(3), "nonsense"));
    assert!(errors.to_string().contains("the Typst source:3:7"), "{errors}");
}
