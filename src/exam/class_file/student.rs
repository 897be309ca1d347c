//! One student, and the folder that their files go into.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Default)]
pub(crate) struct Student {
    pub id: String,
    /// The id as its cell holds it, before any format. Draws depend on this.
    pub bare_id: String,
    pub name: String,
    pub email: String,
    /// Whatever else tells who they are, under the heading of its column.
    pub other_ids: BTreeMap<String, String>,
    pub folder: String,
}

/// The names in use, in lower case since Windows and macOS ignore it.
pub(crate) struct Folders(BTreeSet<String>);

/// Windows refuses these names, whatever follows them after a dot.
fn is_device(name: &str) -> bool {
    let name = name.trim_end().to_lowercase();
    let port = name.strip_suffix(char::is_numeric);
    ["con", "prn", "aux", "nul"].contains(&&*name) || matches!(port, Some("com" | "lpt"))
}

impl Folders {
    pub fn new() -> Self {
        Self(BTreeSet::new())
    }

    /// The id, with `%2F` and the like for whatever a name cannot safely hold.
    pub fn name_for(&mut self, id: &str) -> String {
        // The run's own files have these endings.
        let is_like_a_file = [".pdf", ".csv", ".xlsx", ".xml", ".json"]
            .iter()
            .any(|end| id.to_lowercase().ends_with(end));
        let keeps_dots =
            !is_like_a_file && !id.contains("..") && !id.split('.').take(1).any(is_device);
        let mut plain = String::new();
        for (at, c) in id.char_indices() {
            let is_inner_dot = c == '.' && at > 0 && at + 1 < id.len() && keeps_dots;
            if !c.is_ascii() || c.is_ascii_alphanumeric() || " -_@+".contains(c) || is_inner_dot {
                plain.push(c);
            } else {
                plain += &format!("%{:02X}", u32::from(c));
            }
        }
        let mut tries =
            [plain.clone()].into_iter().chain((2..).map(|count| format!("{plain}~{count}")));
        tries
            .find(|folder| !is_device(folder) && self.0.insert(folder.to_lowercase()))
            .unwrap_or(plain.clone())
    }
}
