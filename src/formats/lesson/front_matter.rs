//! The YAML block that editors and slide tools put at the top of a file.

/// The longest language tag that is taken.
const MAX_TAG_LENGTH: usize = 35;

#[derive(Default)]
pub(super) struct FrontMatter {
    pub title: Option<String>,
    /// A tag such as `pl` or `en-GB`.
    pub language: Option<String>,
    /// Whether it is written for Marp or Quarto, where a rule starts a slide.
    pub is_slides: bool,
}

/// The front matter, and the source with empty lines in its place.
pub(super) fn split(source: &str) -> (FrontMatter, String) {
    let lines: Vec<&str> = source.split('\n').collect();
    let Some(block) = block(&lines) else {
        return (FrontMatter::default(), source.to_owned());
    };
    let value = |wanted: &str| {
        let (_, value) = lines[block.clone()]
            .iter()
            .filter_map(|line| entry(line))
            .find(|(key, _)| *key == wanted)?;
        let value = value.split(" #").next().unwrap_or(value);
        Some(value.trim().trim_matches(['"', '\'']).to_owned())
    };
    let is_tag = |tag: &String| {
        let is_plain = tag
            .chars()
            .all(|it| it.is_ascii_alphanumeric() || it == '-');
        is_plain && (2..=MAX_TAG_LENGTH).contains(&tag.len())
    };
    let language = value("lang").or_else(|| value("language"));
    let front_matter = FrontMatter {
        title: value("title").filter(|title| title.chars().any(char::is_alphanumeric)),
        language: language.map(|tag| tag.replace('_', "-")).filter(is_tag),
        is_slides: value("marp").or_else(|| value("format")).is_some(),
    };
    let after = block.end + 1;
    (
        front_matter,
        "\n".repeat(after) + &lines[after..].join("\n"),
    )
}

/// The lines between the two rows of dashes. A file may also begin with a mere rule.
fn block(lines: &[&str]) -> Option<std::ops::Range<usize>> {
    let is_blank = |line: &str| line.trim().is_empty();
    let opening = lines.iter().position(|line| !is_blank(line))?;
    let start = (lines[opening].trim_end() == "---").then_some(opening + 1)?;
    let is_end = |line: &&str| matches!(line.trim_end(), "---" | "...");
    let block = start..start + lines[start..].iter().position(is_end)?;
    let mut content = lines[block.clone()].iter();
    let first = content.find(|line| !is_blank(line) && !line.starts_with('#'))?;
    let has_view = lines[block.clone()].iter().any(|line| line.contains("](#"));
    (entry(first).is_some() && !has_view).then_some(block)
}

/// The key and the value of a line such as `lang: pl`.
fn entry(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once(':')?;
    let is_key = key
        .chars()
        .all(|it| it.is_alphanumeric() || "-_ \"".contains(it));
    (is_key && !key.starts_with(' ') && !value.starts_with("//")).then_some((key.trim(), value))
}
