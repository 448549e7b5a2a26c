//! Zip archives, in which Moodle and Canvas name each file after its student.

use miniz_oxide::inflate::decompress_to_vec_with_limit;
use rawzip::{CompressionMethod, ZipArchive};
use rustc_hash::FxHashMap;

use super::sender::{Account, Sender};
use super::{Content, MAX_ENTRIES, Reader, Submission, has_extension, submissions_of};
use crate::error::{Error, ErrorKind, Result};
use crate::formats::link::find::FoundLink;
use crate::model::grouped;

/// Files of other kinds, such as pictures and PDF, are not unpacked.
const READABLE: [&str; 16] = [
    "html", "htm", "txt", "md", "url", "webloc", "csv", "tsv", "eml", "mbox", "zip", "xlsx",
    "docx", "odt", "xml", "rels",
];

pub(super) struct Entry {
    pub path: String,
    /// Empty if the file is not of a readable kind.
    pub bytes: Vec<u8>,
}

pub(super) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

pub(super) fn is_readable(path: &str) -> bool {
    has_extension(path, &READABLE)
}

/// The files of one student, or a file that names its own senders.
enum Item {
    Student(Sender, Vec<FoundLink>),
    Submissions(Vec<Submission>),
}

impl Reader {
    pub(super) fn zip(&mut self, bytes: &[u8]) -> Result<Content> {
        let entries = self.unpack(bytes)?;
        if is_document(&entries) {
            return Ok(self.document(&entries));
        }
        let mut items: Vec<Item> = Vec::new();
        let mut item_of_account: FxHashMap<Account, usize> = FxHashMap::default();
        for Entry { path, bytes } in entries {
            let sender = Sender::of_file(&path);
            let content = match self.file(&path, &bytes) {
                Ok(content) => content,
                Err(error) if error.kind() == ErrorKind::Limit => return Err(error),
                // One student's unreadable file is a submission without a link.
                Err(_) => Content::Text(String::new()),
            };
            let place = match sender.account {
                Some(account) => *item_of_account.entry(account).or_insert(items.len()),
                None => items.len(),
            };
            match (items.get_mut(place), content) {
                (Some(Item::Student(_, links)), content) => links.extend(content.links(self)),
                (_, Content::Submissions(all)) if sender.account.is_none() => {
                    items.push(Item::Submissions(all));
                }
                (_, content) => items.push(Item::Student(sender, content.links(self))),
            }
        }
        let submissions = items.into_iter().flat_map(|item| match item {
            Item::Student(sender, links) => submissions_of(&sender, links),
            Item::Submissions(all) => all,
        });
        Ok(Content::Submissions(submissions.collect()))
    }

    fn unpack(&mut self, bytes: &[u8]) -> Result<Vec<Entry>> {
        let damaged = || Error::invalid("the zip is damaged or incomplete; download it again");
        let archive = ZipArchive::from_slice(bytes).map_err(|_| damaged())?;
        // The limits are checked on the directory, before anything is unpacked.
        let mut headers = Vec::new();
        for header in archive.entries() {
            let header = header.map_err(|_| damaged())?;
            self.entries += 1;
            if self.entries > MAX_ENTRIES {
                let limit = grouped(MAX_ENTRIES);
                return Err(Error::limit(format!(
                    "the zip holds more than the limit of {limit} entries"
                )));
            }
            let path = String::from_utf8_lossy(header.file_path().as_bytes()).replace('\\', "/");
            if header.is_dir() || is_system_file(&path) {
                continue;
            }
            let size = usize::try_from(header.uncompressed_size_hint()).unwrap_or(usize::MAX);
            if is_readable(&path) {
                self.count_text(size)?;
            }
            headers.push((path, size, header));
        }
        let mut entries = Vec::new();
        for (path, size, header) in headers {
            if header.flags().is_encrypted() {
                return Err(Error::invalid(
                    "the zip has a password; unpack it, and add its files",
                ));
            }
            let entry = archive.get_entry(header.wayfinder());
            let packed = entry.map_err(|_| damaged())?.data();
            let bytes = match header.compression_method() {
                _ if !is_readable(&path) => Vec::new(),
                CompressionMethod::STORE if packed.len() == size => packed.to_vec(),
                CompressionMethod::STORE => return Err(damaged()),
                CompressionMethod::DEFLATE => {
                    decompress_to_vec_with_limit(packed, size + 1).map_err(|_| damaged())?
                }
                _ => {
                    return Err(Error::invalid(
                        "the zip is not compressed with Deflate; unpack it, and add its files",
                    ));
                }
            };
            entries.push(Entry { path, bytes });
        }
        Ok(entries)
    }
}

/// Whether the zip is a workbook or a text document.
fn is_document(entries: &[Entry]) -> bool {
    let is_manifest = |path| matches!(path, "[Content_Types].xml" | "META-INF/manifest.xml");
    entries.iter().any(|entry| is_manifest(&entry.path))
}

/// What macOS and Windows add to a folder.
fn is_system_file(path: &str) -> bool {
    let is_added = |name| matches!(name, "__MACOSX" | ".DS_Store" | "Thumbs.db" | "desktop.ini");
    path.split('/').any(is_added)
}
