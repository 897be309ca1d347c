//! The system's fonts, which are looked at only for a character that no other font has.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use resvg::usvg::fontdb::{Database, FaceInfo, Source, Stretch, Style};

static SYSTEM: LazyLock<Database> = LazyLock::new(|| {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    fonts
});

/// Each file is read once, by its path.
static FILES: Mutex<BTreeMap<std::path::PathBuf, Arc<[u8]>>> = Mutex::new(BTreeMap::new());

/// The regular and bold files of the family that suits a character best.
pub fn system_fonts_for(c: char) -> Vec<Arc<[u8]>> {
    let has_it = |face: &&FaceInfo| {
        let glyph = |data: &[u8], index| ttf_parser::Face::parse(data, index).ok()?.glyph_index(c);
        SYSTEM.with_face_data(face.id, glyph).flatten().is_some()
    };
    let family =
        |face: &FaceInfo| face.families.first().map(|family| family.0.clone()).unwrap_or_default();
    let mut faces: Vec<&FaceInfo> = SYSTEM
        .faces()
        .filter(|face| !family(face).replace(' ', "").contains("LastResort"))
        .collect();
    // Fonts that have a little of every script seldom join its letters properly.
    faces.sort_by_cached_key(|face| {
        let (name, is_plain) =
            (family(face), face.style == Style::Normal && face.stretch == Stretch::Normal);
        let is_catch_all =
            ["Unifont", "Free", "Computer Modern"].iter().any(|word| name.contains(word));
        (
            is_catch_all,
            !is_plain,
            face.weight.0.abs_diff(400),
            !name.contains("Serif"),
            name,
            face.post_script_name.clone(),
        )
    });
    let Some(regular) = faces.iter().copied().find(has_it) else { return Vec::new() };
    let bold =
        faces.iter().copied().find(|face| face.weight.0 == 700 && family(face) == family(regular));
    let contents = |face: &FaceInfo| {
        let (Source::File(path) | Source::SharedFile(path, _)) = &face.source else { return None };
        let mut files = FILES.lock().unwrap_or_else(PoisonError::into_inner);
        if !files.contains_key(path) {
            files.insert(path.clone(), std::fs::read(path).ok()?.into());
        }
        files.get(path).cloned()
    };
    [regular].into_iter().chain(bold).filter_map(contents).collect()
}
