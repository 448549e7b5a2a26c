use std::io::Write;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use rawzip::{CompressionMethod, ZipArchiveWriter};

use super::sender::Account;
use super::*;
use crate::formats::link::pack;

/// Each file is stored as it is.
pub(crate) fn zip_of(files: &[(&str, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = ZipArchiveWriter::new(&mut bytes);
    for (path, content) in files {
        let file = archive
            .new_file(*path)
            .compression_method(CompressionMethod::STORE);
        let (mut entry, config) = file.start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(content.as_ref()).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

fn link(number: u32) -> String {
    let plain = format!("L1=4&L2=4.5&n1=1&n2=0&view=try&exercise=1&handed-in=1&try={number}");
    format!("https://example.org/ct/#{}", pack(&plain))
}

fn assignment() -> String {
    format!(
        "https://example.org/ct/#{}",
        pack("L1=4&view=try&exercise=1")
    )
}

fn page_with(link: &str) -> String {
    let link = link.replace('&', "&amp;");
    format!("<!DOCTYPE html><html><body><p>Here: <a href=\"{link}\">{link}</a></p></body></html>")
}

/// Each as its sender and its link's number, such as `Ada 3`. A `-` is no link, and `?` a damaged one.
fn told(submissions: Result<Vec<Submission>>) -> Vec<String> {
    let tell = |submission: &Submission| {
        let link = match submission.link.as_deref().map(unpack) {
            Some((plain, Check::Holds)) => plain.rsplit('=').next().unwrap().to_owned(),
            Some(_) => "?".into(),
            None => "-".into(),
        };
        format!("{} {link}", submission.sender.name)
            .trim()
            .to_owned()
    };
    submissions.unwrap().iter().map(tell).collect()
}

fn pasted(text: &str) -> Vec<String> {
    told(read_paste(text, "", |_| false))
}

fn opened(name: &str, bytes: impl AsRef<[u8]>) -> Result<Vec<Submission>> {
    read_file(name, bytes.as_ref(), |_| false)
}

fn mail_in_base64(from: &str, body: &str) -> String {
    let encoded = STANDARD.encode(body);
    let lines: Vec<&str> = encoded
        .as_bytes()
        .chunks(76)
        .map(|it| str::from_utf8(it).unwrap())
        .collect();
    format!(
        "From: {from}\r\nDate: Mon, 2 Mar 2026 10:00:00 +0100\r\nMIME-Version: 1.0\r\n\
         Content-Type: text/html; charset=utf-8\r\nContent-Transfer-Encoding: base64\r\n\r\n{}\r\n",
        lines.join("\r\n")
    )
}

#[test]
fn a_zip_names_each_student_once_in_either_systems_layout() {
    let [one, two] = [1, 2].map(|number| page_with(&link(number)));
    let moodle = opened(
        "week3.zip",
        zip_of(&[
            (
                "Zoë Ruiz_11_assignsubmission_onlinetext/onlinetext.html",
                one.as_str(),
            ),
            ("Bo Li_12_assignsubmission_onlinetext_onlinetext.html", &two),
            ("Zoë Ruiz_11_assignsubmission_file/again.txt", &link(1)),
            ("Cy Ng_13_assignsubmission_file_/scan.pdf", "%PDF-1.4"),
            ("__MACOSX/._x", ""),
        ]),
    );
    assert_eq!(
        moodle.as_ref().unwrap()[1].sender.account,
        Some(Account::Moodle(12))
    );
    assert_eq!(told(moodle), ["Zoë Ruiz 1", "Bo Li 2", "Cy Ng -"]);
    let canvas = opened(
        "submissions.zip",
        zip_of(&[
            ("ruizzoë_501_text.html", one.as_str()),
            ("libo_LATE_502_link.html", &two),
            ("ngcy_503_9001_my_work.txt", &link(3)),
            ("week_3_notes.txt", "nothing"),
        ]),
    );
    assert_eq!(
        canvas.as_ref().unwrap()[1].sender.account,
        Some(Account::Canvas(502))
    );
    assert_eq!(
        told(canvas),
        ["ruizzoë 1", "libo 2", "ngcy 3", "week_3_notes -"]
    );
}

#[test]
fn a_forms_zipped_csv_and_its_workbook_name_each_record() {
    let csv = format!(
        "\"Timestamp\",\"Who are you?\",\"Link\"\n\"2026/03/01 10:00\",\"Ada\",\"{}\"\n\
         \"2026/03/01 10:05\",\"Bo\",\"sorry\"",
        link(1)
    );
    assert_eq!(
        told(opened("f.csv.zip", zip_of(&[("f.csv", csv)]))),
        ["Ada 1", "Bo -"]
    );
    let workbook = include_bytes!("../../../tests/data/hand-ins/form.xlsx");
    let submissions = opened("form.xlsx", workbook);
    assert_eq!(
        submissions.as_ref().unwrap()[0].sender.mail_address,
        "ida@example.org"
    );
    assert_eq!(
        told(submissions),
        ["Ida Lorenz 0;1;2;3;4;10.5", "Tom Weller -"]
    );
}

#[test]
fn a_mail_is_read_with_its_sender_its_date_and_its_attachments() {
    let zoe = mail_in_base64(
        "=?ISO-8859-2?Q?Zo=EB_W=B3och?= <zoe@example.org>",
        &page_with(&link(1)),
    );
    let read = opened("1.eml", &zoe);
    assert_eq!(read.as_ref().unwrap()[0].sent_at, Some(1_772_442_000));
    assert_eq!(told(read), ["Zoë Włoch 1"]);

    let with_parts = |from: &str, parts: &[String]| {
        let parts: String = parts
            .iter()
            .map(|part| format!("--b\r\n{part}\r\n"))
            .collect();
        format!("From: {from}\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n{parts}--b--\r\n")
    };
    let document = zip_of(&[
        ("[Content_Types].xml", String::new()),
        (
            "word/document.xml",
            format!(
                "<w:p><w:t>{}</w:t></w:p>",
                link(2).replace("&n", "</w:t><w:t>&amp;n")
            ),
        ),
    ]);
    let attached = format!(
        "Content-Type: application/octet-stream; name=a.docx\r\nContent-Transfer-Encoding: base64\r\n\r\n{}",
        STANDARD.encode(document)
    );
    let bo = with_parts("Bo <bo@example.org>", &["\r\nAttached.".into(), attached]);
    assert_eq!(told(opened("2.eml", &bo)), ["Bo 2"]);
    let forwarded = with_parts(
        "Tutor <t@example.org>",
        &[format!("Content-Type: message/rfc822\r\n\r\n{zoe}")],
    );
    assert_eq!(told(opened("3.eml", forwarded)), ["Zoë Włoch 1"]);
    assert_eq!(pasted(&format!("{zoe}{bo}")), ["Zoë Włoch 1", "Bo 2"]);
}

#[test]
fn a_pasted_mail_is_one_submission_however_often_its_link_occurs() {
    let [one, two] = [1, 2].map(link);
    let assignment = assignment();
    let cut = &one[..one.len() - 20];
    for body in [
        format!("Here: {one}\nor <{one}>.\nAda"),
        format!("{cut}\nSorry, again: {one}\nAda"),
        format!("On Monday, Dr X <x@example.org> wrote:\n> {assignment}\n{one}"),
        format!("{one}\n-----Original Message-----\nFrom: Dr X <x@example.org>\n{assignment}"),
    ] {
        assert_eq!(
            pasted(&format!("From: Ada <a@example.org>\nTo: Dr X\n\n{body}")),
            ["Ada 1"],
            "{body}"
        );
        assert_eq!(pasted(&body), ["1"], "{body}");
    }
    let thread =
        format!("De : Ada\nvoici {two}\n> {one}\nVon: \"Li, Bo\" <b@example.org>\nGleich!");
    assert_eq!(pasted(&thread), ["Ada 1", "Ada 2", "Li, Bo -"]);
    assert_eq!(
        pasted(&format!("Ada <a@example.org>\n10:00\nto me\n{one}")),
        ["Ada 1"]
    );
}

#[test]
fn a_list_has_a_submission_for_each_line() {
    let [one, two] = [1, 2].map(link);
    let list =
        format!("Ada: {one}\nEve: {one}.\n> Ada: {one}\nBo {two}\nCy: https://example.org/ct/");
    assert_eq!(pasted(&list), ["Ada 1", "Eve 1", "Bo 2", "Cy -"]);
    assert_eq!(pasted(&format!("Ada\t{one}\nBo\tlate")), ["Ada 1", "Bo -"]);
}

#[test]
fn a_link_behind_words_is_taken_from_the_clipboards_html() {
    let html = format!(
        "<div>From: Ada</div><a href=\"{}\">mine</a><p>{}</p>",
        link(1),
        assignment()
    );
    let plain = format!("From: Ada\nmine\n{}", assignment());
    assert_eq!(told(read_paste(&plain, &html, |_| false)), ["Ada 1"]);
}

#[test]
fn a_file_is_read_in_the_encodings_that_spreadsheets_write() {
    let text = format!("\u{feff}Zoë,{}", link(1));
    let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [text.as_bytes(), &little, &big] {
        assert_eq!(told(opened("form.csv", bytes)), ["Zoë 1"]);
    }
}

#[test]
fn what_is_past_a_limit_or_unreadable_is_refused_with_its_cause() {
    let cause = |name: &str, bytes: &[u8]| opened(name, bytes).unwrap_err().cause().to_owned();
    let lines = |count| "#L1=4\n".repeat(count);
    assert_eq!(
        opened("a.txt", lines(MAX_SUBMISSIONS)).unwrap().len(),
        MAX_SUBMISSIONS
    );
    assert!(cause("a.txt", lines(MAX_SUBMISSIONS + 1).as_bytes()).contains("10,000 submissions"));
    assert!(cause("a.zip", &zip_of(&[("a.png", ""); MAX_ENTRIES + 1])).contains("20,000 entries"));

    let table = "Ada,#L1=4\n,\n".repeat(2 * MAX_SUBMISSIONS);
    assert!(cause("a.csv", table.as_bytes()).contains("10,000 submissions"));

    // The directory claims 4 GB.
    let mut bomb = zip_of(&[("a.txt", "x")]);
    let directory = bomb.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    bomb[directory + 27] = 0xf0;
    assert!(cause("a.zip", &bomb).contains("32 MiB"));

    let mut nested = zip_of(&[("a.txt", link(1))]);
    for _ in 1..MOST_NESTING {
        nested = zip_of(&[("a.zip", nested)]);
    }
    assert_eq!(told(opened("a.zip", &nested)), ["a 1"]);
    assert!(cause("a.zip", &zip_of(&[("a.zip", &nested)])).contains("inside more than"));
    assert!(cause("a.zip", &nested[..nested.len() / 8]).contains("damaged"));
    assert!(cause("a.msg", b"\xd0\xcf\x11\xe0").contains(".eml"));
}

#[test]
fn no_damage_to_a_file_makes_the_reader_panic() {
    let mail = mail_in_base64("Zoë <z@example.org>", &link(1));
    let text = format!(
        "From: Zoë\n<p>é<a href='{}'>é</a>\n\"a\";\"é\n\";{}",
        link(1),
        link(2)
    );
    let workbook = include_bytes!("../../../tests/data/hand-ins/form.xlsx").to_vec();
    let zip = zip_of(&[("a.eml", &mail), ("b.csv", &text)]);
    let files = [
        ("a.eml", mail.into_bytes()),
        ("a.txt", text.into_bytes()),
        ("a.zip", zip),
        ("a.xlsx", workbook),
    ];
    let mut rng = fastrand::Rng::with_seed(27);
    let mut read = 0;
    for _ in 0..4000 {
        let (name, mut bytes) = files[rng.usize(..files.len())].clone();
        for _ in 0..rng.u32(1..6) {
            let at = rng.usize(..bytes.len());
            bytes[at] = rng.choice(*b"<>\"'=&#%;:,\n \xc3\x00\xffa/").unwrap();
        }
        read += usize::from(opened(name, bytes).is_ok());
    }
    assert!(read > 2000);
}
