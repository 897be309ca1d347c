//! The blank table as a workbook. Its cells are text, so that a spreadsheet keeps what is typed.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;

use crate::escape::{from_spreadsheet_text, xml_text};
use crate::exam::Exam;
use crate::exam::set::roster::letters;

const SCHEMAS: &str = "http://schemas.openxmlformats.org";
/// Style 1 is text, and style 2 bold text.
const STYLES: &str = r#"<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="3"><xf xfId="0"/><xf numFmtId="49" xfId="0" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>"#;
/// The headings, the ids and the names stay in view.
const FROZEN: &str = r#"<sheetViews><sheetView workbookViewId="0"><pane xSplit="2" ySplit="1" topLeftCell="C2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>"#;

impl Exam {
    /// [`Self::blank_csv`] as an xlsx workbook, with text cells and frozen headings.
    pub fn blank_xlsx(&self) -> Vec<u8> {
        let text = self.blank_csv();
        let reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
        let lines: Vec<csv::StringRecord> = reader.into_records().map_while(Result::ok).collect();
        packed(&sheet(&lines)).expect("memory can be written")
    }
}

fn address(row: usize, column: usize) -> String {
    format!("{}{}", letters(column), row + 1)
}

fn sheet(lines: &[csv::StringRecord]) -> String {
    let column = |at: usize| {
        let width =
            lines.iter().map(|line| line[at].chars().count()).max().unwrap_or(0).clamp(10, 40) + 3;
        format!(r#"<col min="{0}" max="{0}" width="{width}" style="1" customWidth="1"/>"#, at + 1)
    };
    let row = |(row, line): (usize, &csv::StringRecord)| {
        let cell = |(column, text): (usize, &str)| {
            let start =
                format!(r#"<c r="{}" s="{}""#, address(row, column), if row == 0 { 2 } else { 1 });
            match xml_text(from_spreadsheet_text(text)) {
                text if text.is_empty() => start + "/>",
                text => format!(r#"{start} t="inlineStr"><is><t>{text}</t></is></c>"#),
            }
        };
        format!(
            r#"<row r="{}">{}</row>"#,
            row + 1,
            line.iter().enumerate().map(cell).collect::<String>()
        )
    };
    let columns: String = (0..lines[0].len()).map(column).collect();
    let rows: String = lines.iter().enumerate().map(row).collect();
    let all = format!("A1:{}", address(lines.len() - 1, lines[0].len() - 1));
    format!(
        r#"<dimension ref="{all}"/>{FROZEN}<cols>{columns}</cols><sheetData>{rows}</sheetData><ignoredErrors><ignoredError sqref="{all}" numberStoredAsText="1"/></ignoredErrors>"#
    )
}

fn packed(sheet: &str) -> ZipResult<Vec<u8>> {
    let relations = format!("{SCHEMAS}/officeDocument/2006/relationships");
    let link = |kind: &str, path: &str| {
        format!(r#"<Relationship Id="{kind}" Type="{relations}/{kind}" Target="{path}"/>"#)
    };
    let content = |path: &str, kind: &str| {
        format!(
            r#"<Override PartName="/xl/{path}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>"#
        )
    };
    let contents = [
        r#"<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"#.into(),
        content("workbook", "sheet.main"),
        content("styles", "styles"),
        content("worksheets/sheet1", "worksheet"),
    ];
    let workbook = format!(
        r#"<bookViews><workbookView/></bookViews><sheets><sheet xmlns:r="{relations}" name="Answers" sheetId="1" r:id="worksheet"/></sheets>"#
    );
    let (main, links) = ("spreadsheetml/2006/main", "package/2006/relationships");
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, root, schema, inside) in [
        ("[Content_Types].xml", "Types", "package/2006/content-types", contents.concat()),
        ("_rels/.rels", "Relationships", links, link("officeDocument", "xl/workbook.xml")),
        (
            "xl/_rels/workbook.xml.rels",
            "Relationships",
            links,
            link("worksheet", "worksheets/sheet1.xml") + &link("styles", "styles.xml"),
        ),
        ("xl/workbook.xml", "workbook", main, workbook),
        ("xl/styles.xml", "styleSheet", main, STYLES.into()),
        ("xl/worksheets/sheet1.xml", "worksheet", main, sheet.into()),
    ] {
        archive.start_file(path, SimpleFileOptions::DEFAULT.system(zip::System::Unix))?;
        let head = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
        archive.write_all(
            format!(r#"{head}<{root} xmlns="{SCHEMAS}/{schema}">{inside}</{root}>"#).as_bytes(),
        )?;
    }
    Ok(archive.finish()?.into_inner())
}
