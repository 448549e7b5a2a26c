//! A label's text as LaTeX that prints the same characters.

/// Letters that TeX's fonts would join to a following one, as `--` becomes a dash and `fi` one glyph.
const LIGATURE_STARTS: &str = "-,!?f–’‘";

/// The page's own signs become commands that every LaTeX has, so that they need no font.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        match command(letter) {
            Some(command) => escaped += command,
            None if "#$%&_{}".contains(letter) => escaped.extend(['\\', letter]),
            None if letter.is_control() => escaped.push(' '),
            None => escaped.push(letter),
        }
        let may_join = |next: &char| *next == letter || "-–’‘`fil".contains(*next);
        if LIGATURE_STARTS.contains(letter) && letters.peek().is_some_and(may_join) {
            // LuaTeX would look past an empty group.
            escaped += r"\kern0pt{}";
        }
    }
    escaped
}

fn command(letter: char) -> Option<&'static str> {
    Some(match letter {
        '\\' => r"\textbackslash{}",
        '~' => r"\textasciitilde{}",
        '^' => r"\textasciicircum{}",
        '`' => r"\textasciigrave{}",
        '\'' => r"\textquotesingle{}",
        '"' => r"\textquotedbl{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '×' => r"$\times$",
        '÷' => r"$\div$",
        '≈' => r"$\approx$",
        '≤' => r"$\le$",
        '≥' => r"$\ge$",
        '·' => r"$\cdot$",
        '−' => "$-$",
        '←' => r"$\leftarrow$",
        '→' => r"$\rightarrow$",
        '↑' => r"$\uparrow$",
        '↓' => r"$\downarrow$",
        '…' => r"\dots{}",
        '–' => "--",
        '’' => "'",
        '\u{a0}' => "~",
        '\u{2009}' | '\u{202f}' => r"\,",
        '\u{2068}' | '\u{2069}' => "",
        _ => return None,
    })
}

/// Whether pdfLaTeX needs the T1 encoding for it, as its default lacks ą, « and the straight quote.
pub(super) fn needs_t1(text: &str) -> bool {
    text.chars()
        .any(|letter| letter == '"' || (!letter.is_ascii() && command(letter).is_none()))
}
