//! The build script's part of the catalogue. It checks each language's folder against the English
//! one, and writes two files for the crate to include:
//!
//! - `languages.rs`: each folder's messages, without their comments, and its lessons.
//! - `signatures.rs`: a struct for each message, with a field for each argument. `t!` constructs
//!   it, so the compiler reports a missing message, a wrong argument and an unused message.

#[path = "build/arguments.rs"]
mod arguments;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use fluent_syntax::ast::Entry;
use fluent_syntax::{parser, serializer};

const FOLDER: &str = "static/locales";
const ENGLISH: &str = "en";
/// The words of the loading screen, which `scripts/loader.mjs` checks and writes into the page.
const LOADING_FILE: &str = "loading.ftl";

/// One language's folder.
struct Folder {
    tag: String,
    /// All its messages as one resource.
    source: String,
    /// For each message, the arguments that it uses.
    messages: BTreeMap<String, BTreeSet<String>>,
    /// By name, without the ending.
    lessons: BTreeMap<String, String>,
}

pub fn generate() {
    let english = Folder::read(&Path::new(FOLDER).join(ENGLISH));
    let mut languages = format!("&[{}", english.as_rust());
    let others =
        entries(Path::new(FOLDER)).filter(|path| path.is_dir() && !path.ends_with(ENGLISH));
    for path in others {
        let translation = Folder::read(&path);
        translation.check_against(&english);
        languages += &translation.as_rust();
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    for (name, text) in [
        ("languages.rs", languages + "]"),
        ("signatures.rs", english.signatures()),
    ] {
        fs::write(out.join(name), text).expect("OUT_DIR is writable");
    }
}

/// In order of name. A folder that is missing has none.
fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten();
    let paths = entries.map(|entry| entry.expect("the folder can be listed").path());
    paths.collect::<BTreeSet<_>>().into_iter()
}

fn texts_in(folder: &Path, ending: &str) -> impl Iterator<Item = (PathBuf, String)> {
    let files = entries(folder).filter(move |path| path.extension().is_some_and(|it| it == ending));
    files.map(|path| match fs::read_to_string(&path) {
        Ok(text) => (path, text.trim_start_matches('\u{feff}').to_owned()),
        Err(error) => panic!("{}: {error}; save it as UTF-8", path.display()),
    })
}

fn stem(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

impl Folder {
    fn read(path: &Path) -> Folder {
        let lessons = path.join("lessons");
        let mut folder = Folder {
            tag: stem(path),
            source: String::new(),
            messages: BTreeMap::new(),
            lessons: texts_in(&lessons, "md")
                .map(|(file, text)| (stem(&file), text))
                .collect(),
        };
        for (file, source) in
            texts_in(path, "ftl").filter(|(file, _)| !file.ends_with(LOADING_FILE))
        {
            for fault in folder.add(&source) {
                println!("cargo::error={}: {fault}", file.display());
            }
        }
        folder
    }

    /// Adds a file's messages, and returns its faults.
    fn add(&mut self, source: &str) -> Vec<String> {
        let mut faults = Vec::new();
        let resource = parser::parse_runtime(source).unwrap_or_else(|(rest, errors)| {
            for error in errors {
                let line = source.as_bytes()[..error.pos.start]
                    .split(|&it| it == b'\n')
                    .count();
                faults.push(format!("line {line}: {error}"));
            }
            rest
        });
        for entry in &resource.body {
            let message = match entry {
                Entry::Message(message) => message,
                Entry::Term(term) => {
                    faults.push(format!("-{}: terms are not used", term.id.name));
                    continue;
                }
                _ => continue,
            };
            let id = message.id.name;
            let used = arguments::of(message).unwrap_or_else(|fault| {
                faults.push(format!("{id}: {fault}"));
                BTreeSet::new()
            });
            let used = used.into_iter().map(String::from).collect();
            if self.messages.insert(id.to_owned(), used).is_some() {
                faults.push(format!("{id}: it is defined twice"));
            }
        }
        self.source += &serializer::serialize(&resource);
        faults
    }

    /// What is lacking is only listed, since English stands in for it.
    fn check_against(&self, english: &Folder) {
        let place = format!("{FOLDER}/{}", self.tag);
        for (id, used) in &self.messages {
            let Some(given) = english.messages.get(id) else {
                println!("cargo::error={place}: {id}: English has no such message");
                continue;
            };
            for argument in used.difference(given) {
                println!("cargo::error={place}: {id}: it has no argument ${argument}");
            }
        }
        let messages = english
            .messages
            .keys()
            .filter(|id| !self.messages.contains_key(*id));
        let lessons = english
            .lessons
            .keys()
            .filter(|name| !self.lessons.contains_key(*name));
        let lacking: Vec<String> = messages
            .cloned()
            .chain(lessons.map(|name| format!("lessons/{name}.md")))
            .collect();
        if !lacking.is_empty() {
            println!("cargo::warning={place} lacks {}", lacking.join(", "));
        }
    }

    fn as_rust(&self) -> String {
        let Folder {
            tag,
            source,
            lessons,
            ..
        } = self;
        let lessons: Vec<_> = lessons.iter().collect();
        format!("Folder {{ tag: {tag:?}, messages: {source:?}, lessons: &{lessons:?} }},\n")
    }

    fn signatures(&self) -> String {
        let mut structs = String::new();
        for (id, arguments) in &self.messages {
            // The compiler does not ask that a field of this type is read.
            let field = |argument| format!(" pub {argument}: std::marker::PhantomData<()>,");
            let fields: String = arguments.iter().map(field).collect();
            let _ = writeln!(structs, "pub(crate) struct {id} {{{fields} }}");
        }
        structs
    }
}
