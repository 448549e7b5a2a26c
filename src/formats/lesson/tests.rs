use super::packed::{pack, unpack};
use super::*;

const TWO_STEPS: &str = "# Zwei Schritte

Vorweg.

## Eins

Ein *Block*.
[Zeigen](#n1=5&n2=0)

## 二

https://example.org/app/#families=1x4x1x2_1x4.5x1x3&view=try

How long?

- [ ] 10
- [x] 10.5

See [the end](#n1=4&n2=1) for why.
";

fn text(blocks: &[Node]) -> Vec<String> {
    blocks
        .iter()
        .map(|block| block.text().trim().to_owned())
        .collect()
}

fn said(nodes: &[Node]) -> String {
    nodes
        .iter()
        .map(Node::text)
        .collect::<String>()
        .trim()
        .into()
}

/// Each step on a line: its heading, its passages parted by `|`, and its choices with their feedback.
fn outline_of(source: &str) -> Vec<String> {
    let line = |step: &Step| {
        let passages: Vec<_> = step
            .passages
            .iter()
            .map(|it| text(&it.words).join(" "))
            .collect();
        let mut line = format!("{}: {}", said(&step.heading), passages.join(" | "));
        for choice in step.question.iter().flat_map(|it| &it.choices) {
            let mark = if choice.is_right { "x" } else { " " };
            line += format!(
                " [{mark}] {} {}",
                said(&choice.words),
                said(&choice.feedback)
            )
            .trim_end();
        }
        line.replace('\n', " ").trim_end().to_owned()
    };
    read(source).unwrap().steps.iter().map(line).collect()
}

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("tests/data/lessons/{name}.md")).unwrap()
}

#[test]
fn a_lesson_reads_the_same_however_its_lines_end() {
    let lesson = read(TWO_STEPS).unwrap();
    assert_eq!(lesson.title.as_deref(), Some("Zwei Schritte"));
    let [first, second] = &lesson.steps[..] else {
        panic!("two steps")
    };
    assert_eq!(text(&first.passages[0].words), ["Vorweg.", "Ein Block."]);
    assert_eq!(
        (
            first.view(0).unwrap().hash.as_str(),
            first.view(0).unwrap().line
        ),
        ("n1=5&n2=0", 8)
    );
    assert_eq!(text(&second.heading), ["二"]);
    assert_eq!(
        second.view(0).unwrap().hash,
        "families=1x4x1x2_1x4.5x1x3&view=try"
    );
    assert_eq!(text(&second.passages[0].words), ["How long?"]);
    let question = second.question.as_ref().unwrap();
    let choices: Vec<_> = question
        .choices
        .iter()
        .map(|it| (said(&it.words), it.is_right))
        .collect();
    assert_eq!(choices, [("10".into(), false), ("10.5".into(), true)]);
    assert_eq!(text(&second.passages[1].words), ["See the end for why."]);
    assert_eq!(second.view(1).unwrap().hash, "n1=4&n2=1");

    for ending in ["\r\n", "\r"] {
        let saved = format!("\u{feff}{}", TWO_STEPS.replace('\n', ending));
        assert_eq!(read(&saved).as_ref(), Ok(&lesson));
    }
}

#[test]
fn headings_of_one_rank_are_all_steps_and_choices_may_be_spaced() {
    let lesson = read("# A\n#n1=1\n# B\n[x](#n1=2)\n\n1. [x] yes\n\n2. [ ] no").unwrap();
    assert_eq!((lesson.title, lesson.steps.len()), (None, 2));
    assert_eq!(lesson.steps[1].question.as_ref().unwrap().choices.len(), 2);
}

#[test]
fn html_stays_text_and_an_image_is_its_description() {
    let source = "# A\n#n1=1\n\n<script>go()</script>\n\nA <b>c</b> ![cat](https://example.org/c.png) `#n1=2`";
    let words = text(&read(source).unwrap().steps[0].passages[0].words);
    assert_eq!(words, ["<script>go()</script>", "A <b>c</b> cat #n1=2"]);
}

#[test]
fn a_mistake_names_its_line() {
    let step = "# A\n\n[v](#n1=1)\n\n";
    for (rest, line, cause) in [
        ("# B\n\n[v](n1=2)", 7, "write a link"),
        ("# B\n\n[v](#n1 = 2)", 7, "write a link"),
        ("- [ ] 17\n  No, that is BSA.\n- [x] 16", 5, "feedback"),
        ("[ ] 10\n[x] 10.5", 5, "a list of their own"),
        (
            "\\- \\[ \\] 10\n\n\\- \\[x\\] 10.5",
            5,
            "a list of their own",
        ),
        (
            "1. Which?\n   - [ ] a\n   - [x] b",
            6,
            "a list of their own",
        ),
        ("<!-- it is 10\n\n# B", 5, "end it with -->"),
        ("::: notes\nIt is 10.\n\n# B", 5, "end it with :::"),
        ("```\ncode\n\n## B", 5, "end it with ```"),
        ("[w](#n1=2)", 5, "one view"),
        ("- [ ] x\n- [ ] y", 5, "mark the right"),
        ("- [x] x", 5, "two choices"),
        ("- [x] x\n- y", 6, "starts with [ ]"),
        ("- [x] x\n- [ ] y\nBecause.", 6, "empty line"),
        (
            "- [x] x\n- [ ] y\n\nAnd?\n\n- [x] z\n- [ ] w",
            10,
            "one question",
        ),
        (&">".repeat(5000), 5, "20 levels"),
        (&step.repeat(100), 401, "limit of 100"),
    ] {
        let error = read(&format!("{step}{rest}")).unwrap_err();
        assert_eq!(error.field(), format!("line {line}"), "{error}");
        assert!(error.cause().contains(cause), "{error}");
    }
    assert!(read("Only words.").unwrap_err().cause().contains("no step"));
    assert_eq!(read(&"x".repeat(MAX_LESSON_BYTES + 1)), Err(too_long()));
}

#[test]
fn a_packed_lesson_comes_back_whole_or_is_refused() {
    let packed = pack(TWO_STEPS);
    assert_eq!(unpack(&packed).as_deref(), Ok(TWO_STEPS));
    for cut in 0..packed.len() {
        assert!(unpack(&packed[..cut]).is_err(), "cut at {cut}");
    }
    assert_eq!(
        unpack(&pack(&"x".repeat(MAX_LESSON_BYTES + 1))),
        Err(too_long())
    );
}

#[test]
fn no_edit_of_a_lesson_panics() {
    let mut rng = fastrand::Rng::with_seed(5);
    let noise: Vec<char> = "#[]()x-*>`<&=$:{|\\\n\n \t二".chars().collect();
    let mut accepted = 0;
    for _ in 0..2000 {
        let mut source: Vec<char> = TWO_STEPS.chars().collect();
        for _ in 0..rng.u32(1..8) {
            let at = rng.usize(..source.len());
            source.splice(at..at + rng.usize(..2), [noise[rng.usize(..noise.len())]]);
        }
        match read(&source.iter().collect::<String>()) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(error.field().starts_with("line "), "{error}"),
        }
    }
    assert!((200..1900).contains(&accepted), "{accepted}");
}

#[test]
fn front_matter_is_no_step() {
    let lesson = read(&format!("---\nauthor: Ada\nlang: de\n---\n\n{TWO_STEPS}")).unwrap();
    assert_eq!(lesson.title.as_deref(), Some("Zwei Schritte"));
    assert_eq!(
        text(&lesson.steps[0].passages[0].words),
        ["Vorweg.", "Ein Block."]
    );
}

#[test]
fn lessons_as_teachers_write_them_play_and_give_nothing_away() {
    let samples: [(&str, &[&str]); 9] = [
        (
            "asterisks",
            &[
                "Work: The work is 2*4+2*12, and the ratio is C/C* with C* the optimum. What is the work? |  [x] 2*4+2*12 [ ] 4*4+2*12",
            ],
        ),
        (
            "escaped-quiz",
            &["One block: How long is the block? | One long gap costs a half. [ ] 10 [x] 10.5"],
        ),
        (
            "feedback",
            &[
                "Who wins?: What is the optimum? |  [ ] 17 No, that is BSA. [x] 16 Right, well done.",
            ],
        ),
        (
            "formulas",
            &[
                r"The bound: We want $C_{\max} \ge \sum_j (a_j + b_j)$. Is $C^*_{\max} < 2C^*_{LB}$? | Take $\{1, 2\}$. [x] $C^*=36$, so $C^*<38$ [ ] $C^*=38$",
            ],
        ),
        (
            "notes-marp",
            &[
                "One block: How long is this block? | One long gap costs a half. [ ] 10 [x] 10.5",
                "Twelve long tasks:",
            ],
        ),
        ("notes-quarto", &["One block: Five tasksOne long gap"]),
        ("rules", &["One:", "Two:", "Three:"]),
        (
            "sections",
            &["A full block:", "A mixed block:", "Figure 5:"],
        ),
        (
            "wrapped-choice",
            &[
                "Why?: Why does BSA lose? | The optimum splits the hole. [ ] Because it puts the long tasks into the first block and not into the last [x] Because it leaves all of its idle time in one hole of the last block",
            ],
        ),
    ];
    for (name, expected) in samples {
        assert_eq!(outline_of(&sample(name)), expected, "{name}");
        assert_eq!(read(&sample(name)).unwrap().warnings, []);
    }
    let feedback = read(&sample("feedback")).unwrap();
    assert_eq!(
        said(&feedback.steps[0].question.as_ref().unwrap().choices[0].words),
        "17"
    );
    let parts: Vec<_> = read(&sample("sections"))
        .unwrap()
        .steps
        .into_iter()
        .map(|it| it.part.unwrap())
        .collect();
    assert_eq!(parts, ["Part one", "Part one", "Part two"]);
}

#[test]
fn other_lessons_of_those_kinds_play_too() {
    for (source, expected) in [
        (
            "## A\nSee <!-- it is\n\n## 10\n\n--> this `<!-- -->`",
            &["A: See this <!-- -->"][..],
        ),
        (
            "## A {#intro .smaller}\nThe set {1, 2}\n::: {.notes}\n::: x\n:::\n10\n:::",
            &["A: The set {1, 2}"],
        ),
        (
            "## A\nx\n???\nIt is 10.\n\n---\n## B\n%% 10 %%",
            &["A: x", "B:"],
        ),
        (
            "## A\nx\n<details>\n<summary>Answer</summary>\n\n10\n</details>",
            &["A: x | 10"],
        ),
        (
            "## A\n[v](#n1=1)\n---\n##B\nWords\n---\n## C",
            &["A:", "B: Words", "C:"],
        ),
        ("---\n## A\n#n1=1\n\n---\n## B\n#n1=2", &["A:", "B:"]),
        (
            "---\nmarp: true\n---\n## A\nWhat?\n\n---\n\n10",
            &["A: What? | 10"],
        ),
        (
            "# T\n## P\nIntro\n### A\n#n1=1\n### B\n#n1=2",
            &["P: Intro", "A:", "B:"],
        ),
        (
            "## A\n- ☐ a\n  - Too few.\n- ☑ b\n\n  Yes.",
            &["A:  |  [ ] a Too few. [x] b Yes."],
        ),
        (
            "## A\nx**2+y**2 is *not* 2*(a+b)*c",
            &["A: x**2+y**2 is not 2*(a+b)*c"],
        ),
    ] {
        assert_eq!(outline_of(source), expected, "{source}");
    }
}

#[test]
fn subheadings_and_rules_within_a_step_still_make_no_step() {
    for (source, expected) in [
        (
            "# A\n## Sub\n#n1=1\n## More\nx\n# B\n#n1=2",
            ["A: Sub More x", "B:"],
        ),
        (
            "## A\n#n1=1\n\nx\n\n---\n\ny\n## B\n#n1=2",
            ["A: x y", "B:"],
        ),
        ("A\n---\n#n1=1\n\nB\n---\n#n1=2", ["A:", "B:"]),
    ] {
        assert_eq!(outline_of(source), expected, "{source}");
    }
}

#[test]
fn a_reveal_with_a_view_starts_afresh_and_any_other_adds() {
    let source =
        "## A\na\n. . .\nb\n#n1=1\n. . .\nc\n- [x] y\n- [ ] n\n\nd\n#n1=2\n. . .\ne\n#n1=3";
    let step = &read(source).unwrap().steps[0];
    let screen = |shown| {
        (
            step.first_on_screen(shown),
            step.view(shown).map(|it| it.hash.as_str()),
        )
    };
    assert_eq!(
        [0, 1, 2, 3, 4].map(screen),
        [
            (0, None),
            (1, Some("n1=1")),
            (1, Some("n1=1")),
            (1, Some("n1=2")),
            (4, Some("n1=3"))
        ]
    );
}

#[test]
fn prices_are_no_formulas_and_an_unread_formula_names_its_line() {
    let lesson = read("## A\n\n$5-$10, or 5$-10$\n\n$\\nosuch x$\n\n$\\frac{1$").unwrap();
    let words = &lesson.steps[0].passages[0].words;
    assert_eq!(
        text(words),
        ["$5-$10, or 5$-10$", "$\\nosuch x$", "$\\frac{1$"]
    );
    assert!(
        words[0]
            .children
            .iter()
            .all(|it| matches!(it.kind, Kind::Text(_)))
    );
    let lines: Vec<_> = lesson.warnings.iter().map(Error::field).collect();
    assert_eq!(lines, ["line 5", "line 7"]);
}

#[test]
fn front_matter_gives_the_language_and_the_title() {
    let lesson = read("---\ntitle: \"Zadania\"\nlang: pl_PL # Polish\n---\n## A").unwrap();
    assert_eq!(
        (lesson.title.unwrap(), lesson.language.unwrap()),
        ("Zadania".into(), "pl-PL".into())
    );
}

#[test]
fn a_lesson_with_too_many_elements_is_refused() {
    let table = |size: usize| {
        format!(
            "## A\n\n{}\n{}\n{}",
            "|a".repeat(size),
            "|-".repeat(size),
            "|b\n".repeat(size)
        )
    };
    assert!(read(&table(100)).is_ok());
    for source in [
        table(500),
        table(10_000),
        table(100).repeat(20),
        "## A\n".to_owned() + &"$abcdefgh$ ".repeat(4000),
    ] {
        let error = read(&source).unwrap_err();
        assert!(
            error.cause().contains("limit of 30,000 elements"),
            "{error}"
        );
    }
}
