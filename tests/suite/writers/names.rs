//! The words and symbols that a writer uses.

use super::dice::Dice;
use super::page::Layout;
use super::piece::Shape;
use super::plan::Plan;
use super::working::{Quantity, Quantity::*, Step};

/// Alternatives and lists are parted by `|`.
pub struct Language {
    shapes: &'static str,
    /// Part, total, count, width, height, ratio, distance, own moment, half, hole.
    words: &'static str,
    /// Area, length, volume.
    sizes: &'static str,
    /// The origin, then the low and the high side along x, along y and along z.
    datums: &'static str,
    centroids: &'static str,
    /// The first letter of a second moment, and that of an area.
    letters: [&'static str; 2],
    pub opening: &'static str,
    pub measured: &'static str,
    pub symmetry: &'static str,
    pub halved: &'static str,
    pub in_ratio: &'static str,
    pub moments: &'static str,
    pub transfer: &'static str,
    pub hence: &'static str,
}

pub const ENGLISH: Language = Language {
    shapes: "Rectangle|Triangle|Circle|Semicircle|Quadrant|Rod|Arc|Arc|Block|Cylinder|Cone|Hemisphere",
    words: "Part|Total|No.|Width|Height|Ratio|Distance|Own I|half|hole",
    sizes: "Area|Length|Volume",
    datums: "from O|from the left edge|from the right edge|from the bottom|from the top|from the lowest point|from the top",
    centroids: "#\u{304}|#\u{304}|#bar|#_c|#_G|#c|@",
    letters: ["I", "A|A|a"],
    opening: "Split the figure into # parts.|Solution|Q3 (b)|Example 6.4|We treat it as # simple shapes, as in Fig. 2.",
    measured: "Distances are measured",
    symmetry: "by symmetry",
    halved: "The figure is symmetrical, so work with the left half and double it.",
    in_ratio: "The masses are in the ratio below.",
    moments: "Taking moments,|Step 2: locate the centroid|We know that the centroid is given by",
    transfer: "By the parallel axis theorem:|Step 3: second moment of area|Now the moment of inertia.",
    hence: "Hence|Therefore|So|Answer:|∴",
};

const OTHERS: [Language; 3] = [
    Language {
        shapes: "Rectángulo|Triángulo|Círculo|Semicírculo|Cuadrante|Tramo|Arco|Arco|Prisma|Cilindro|Cono|Semiesfera",
        words: "Figura|TOTALES|Cant.|Base|Altura|Proporción|Distancia|Inercia propia|mitad|hueco",
        sizes: "Área|Longitud|Volumen",
        datums: "desde O|desde la izquierda|desde la derecha|desde abajo|desde arriba|desde abajo|desde arriba",
        centroids: "#_G|#G|@c|#cg",
        letters: ["I", "A"],
        opening: "Dividimos la figura en # partes.|Ejercicio 4",
        measured: "Las distancias se miden",
        symmetry: "por simetría",
        halved: "Por simetría se calcula la mitad izquierda y se duplica.",
        in_ratio: "Las masas guardan esta proporción.",
        moments: "Centro de gravedad:",
        transfer: "Aplicando el teorema de Steiner:",
        hence: "Por tanto|Resultado:",
    },
    Language {
        shapes: "Rechteck|Dreieck|Kreis|Halbkreis|Viertelkreis|Stab|Bogen|Bogen|Quader|Zylinder|Kegel|Halbkugel",
        words: "Teil|Summe|Anzahl|Breite|Höhe|Verhältnis|Abstand|Eigenanteil|halb|Loch",
        sizes: "Fläche|Länge|Volumen",
        datums: "vom Ursprung|von links|von rechts|von unten|von oben|von unten|von oben",
        centroids: "#_S|#s|#S",
        letters: ["I|J", "A|F"],
        opening: "Zerlegung in # Teile.|Aufgabe 2.1",
        measured: "Abstände gemessen",
        symmetry: "Symmetrie",
        halved: "Wegen der Symmetrie wird die linke Hälfte berechnet und verdoppelt.",
        in_ratio: "Die Massen stehen in diesem Verhältnis.",
        moments: "Schwerpunkt:",
        transfer: "Mit dem Satz von Steiner:",
        hence: "Also|Ergebnis:",
    },
    Language {
        shapes: "Rectangle|Triangle|Disque|Demi-disque|Quart de disque|Tige|Arc|Arc|Pavé|Cylindre|Cône|Demi-sphère",
        words: "Élément|Somme|Nb|Largeur|Hauteur|Rapport|Distance|Inertie propre|demi|trou",
        sizes: "Aire|Longueur|Volume",
        datums: "depuis O|depuis la gauche|depuis la droite|depuis le bas|depuis le haut|depuis le bas|depuis le haut",
        centroids: "#_G|#G|@G",
        letters: ["I", "S|A"],
        opening: "On décompose la figure en # parties.|Exercice 3",
        measured: "Les distances sont mesurées",
        symmetry: "par symétrie",
        halved: "Par symétrie, on calcule la moitié gauche et on double.",
        in_ratio: "Les masses sont dans ce rapport.",
        moments: "Centre de gravité :",
        transfer: "Théorème de Huygens :",
        hence: "Donc|D'où",
    },
];

#[derive(Clone, Copy)]
pub enum Word {
    Part,
    Total,
    Count,
    Width,
    Height,
    Ratio,
    Distance,
    Own,
    Half,
    Hole,
}

fn nth(list: &'static str, index: usize) -> &'static str {
    list.split('|').nth(index).unwrap()
}

impl Language {
    pub fn shape(&self, shape: Shape) -> &'static str {
        nth(self.shapes, shape as usize)
    }

    pub fn word(&self, word: Word) -> &'static str {
        nth(self.words, word as usize)
    }
}

pub struct Names<'a> {
    plan: &'a Plan,
    pub language: &'static Language,
    pub is_english: bool,
    size: &'static str,
    second: &'static str,
    own: &'static str,
    distance: &'static str,
    centroid: &'static str,
    inertia: &'static str,
    total: &'static str,
    /// How a row's number is joined to a symbol; `$` is its name, and `₁` a lowered digit.
    index: &'static str,
    label: &'static str,
}

impl<'a> Names<'a> {
    pub fn new(plan: &'a Plan, dice: &mut Dice) -> Self {
        let other = OTHERS.get(dice.roll(12));
        let language = other.unwrap_or(&ENGLISH);
        let is_named = other.is_none() && plan.rows.iter().all(|row| !row.piece.name.is_empty());
        let is_only_ixx = plan.axes.iter().all(|axis| axis.index == 1);
        let size = [language.letters[1], "L|l", "V|v"][plan.matter as usize];
        let is_typed_plainly = plan.layout == Layout::Spreadsheet;
        Self {
            plan,
            language,
            is_english: other.is_none(),
            size: if plan.ratio.is_some() { "m" } else { dice.phrase(size) },
            second: dice.phrase(language.letters[0]),
            own: dice.phrase("G|g|c|o"),
            distance: dice.phrase("d|d|h|e"),
            centroid: dice.phrase(language.centroids),
            inertia: dice.phrase(if is_only_ixx {
                "##|##|#|_#|_NA||_@@"
            } else {
                "##|##|#|_#|_@@|G#"
            }),
            total: dice.phrase(if is_typed_plainly { "#|#_tot" } else { "#|#|Σ#|#_tot" }),
            index: match () {
                () if is_named && dice.one_in(2) => "_$",
                () if is_typed_plainly => dice.phrase("#|_#"),
                () => dice.phrase("#|#|_#|_{#}|₁"),
            },
            label: if is_named { "$" } else { dice.phrase("#|(#)|@ #|@ #") },
        }
    }

    /// What stands above a row's own lines.
    pub fn title(&self, at: usize) -> String {
        let (part, label) = (self.language.word(Word::Part), self.label(at));
        if self.label.contains(['@', '$']) { label } else { format!("{part} {label}") }
    }

    /// What a row is called in a table.
    pub fn label(&self, at: usize) -> String {
        let row = &self.plan.rows[at];
        let name =
            if row.count > 1.0 && row.piece.name.contains(' ') { "Flange" } else { row.piece.name };
        let mut label = (self.label.replace('#', &(at + 1).to_string()).replace('$', name))
            .replace('@', self.language.shape(row.piece.shape));
        if row.piece.is_hole && self.label.contains('@') {
            label += &format!(" ({})", self.language.word(Word::Hole));
        }
        match self.label.contains('#') {
            _ if row.count == 1.0 || self.plan.has_count_column && self.plan.layout.is_table() => {
                label
            }
            true => format!("{label} (x{})", row.count),
            false => format!("{} x {}", row.count, label.to_lowercase()),
        }
    }

    pub fn datum(&self, index: usize) -> &'static str {
        let axis = self.plan.axes.iter().find(|axis| axis.index == index).unwrap();
        let side = match axis.datum {
            datum if datum.sense < 0.0 => 2 * index + 2,
            datum if datum.at == axis.bounds[0] => 2 * index + 1,
            _ => 0,
        };
        nth(self.language.datums, side)
    }

    /// A quantity's symbol, with no row number.
    pub fn symbol(&self, quantity: Quantity, axis: usize) -> String {
        let (along, about) = (["x", "y", "z"][axis], ["y", "x", ""][axis]);
        let spell = |form: &str, letter: &str| {
            form.replace('#', letter).replace('@', &letter.to_uppercase())
        };
        let tag = |letter| if self.plan.axes.len() > 1 || axis == 0 { letter } else { "" };
        let (size, second) = (self.size, self.second);
        let by_base = self.plan.goes_by_base
            && self.plan.axes.iter().any(|it| it.index == axis && !it.is_symmetrical);
        let half = format!("_{}", self.language.word(Word::Half));
        match quantity {
            Size => size.into(),
            Arm => along.into(),
            Moment => format!("{size}{along}"),
            Own => format!("{second}{}{}", self.own, tag(about)),
            Distance => format!("{}{}", self.distance, tag(along)),
            Transfer => {
                let arm = self.symbol(if by_base { Arm } else { Distance }, axis);
                format!("{size}{}{arm}²", if arm.len() > 1 { " " } else { "" })
            }
            Share => format!("{second}{}", tag(about)),
            TotalSize if self.plan.is_half => format!("{size}{half}"),
            TotalSize if self.total.starts_with('Σ') => format!("Σ{size}"),
            TotalSize => self.total.replace('#', &size.to_uppercase()),
            TotalMoment if self.total.starts_with('Σ') || self.plan.power(Size) != 2 => {
                format!("Σ{size}{along}")
            }
            TotalMoment => format!("Q{about}"),
            TotalOwn => format!("Σ{}", self.symbol(Own, axis)),
            TotalTransfer => format!("Σ{}", self.symbol(Transfer, axis)),
            TotalShare if self.plan.is_half => format!("{second}{half}"),
            TotalShare => format!("Σ{}", self.symbol(Share, axis)),
            AboutBase if self.own == "G" => format!("{second}_{}", ["AC", "AB"][axis]),
            AboutBase => format!("{second}{about}_ref"),
            Centroid => spell(self.centroid, along).replace("y\u{304}", "ȳ"),
            Inertia => format!("{second}{}", spell(self.inertia, about)),
            Gyration => format!("{}{about}", if self.is_english { "k" } else { "i" }),
        }
    }

    pub fn of(&self, step: &Step) -> String {
        let Some(at) = step.row else { return self.symbol(step.quantity, step.axis) };
        let index = match self.index {
            "₁" => char::from_u32('₁' as u32 + at as u32).unwrap().to_string(),
            "_$" => {
                let label = self.label(at).to_lowercase();
                format!("_{}", label.split(' ').find(|word| word.len() > 1).unwrap())
            }
            form => form.replace('#', &(at + 1).to_string()),
        };
        match step.quantity {
            Moment if self.index == "#" => {
                format!("{}{index}{}{index}", self.size, self.symbol(Arm, step.axis))
            }
            Moment => format!("M{}{index}", ["y", "x", "xy"][step.axis]),
            Transfer => format!("T{}{index}", ["y", "x"][step.axis]),
            quantity => self.symbol(quantity, step.axis) + &index,
        }
    }

    /// A column's heading in words, where people have one.
    pub fn heading(&self, quantity: Quantity, axis: usize) -> String {
        let word = match quantity {
            Size if self.plan.ratio.is_some() => self.language.word(Word::Ratio),
            Size => nth(self.language.sizes, self.plan.matter as usize),
            Own if self.plan.axes.len() == 1 => self.language.word(Word::Own),
            Distance if self.plan.axes.len() == 1 => self.language.word(Word::Distance),
            _ => return self.symbol(quantity, axis),
        };
        word.into()
    }
}
