//! A seeded fuzz of the readers. `FUZZ_ROUNDS` sets its length, and `FUZZ_SEED` its seed.

use std::panic;

use fastrand::Rng;

use super::question::{Obstacle, Opened, Precision, Question, Role, Unit, open};
use super::{Parsed, read_with_doubts};
use crate::model::{Family, Instance};

const SAMPLES: [&str; 9] = [
    include_str!("../../../tests/data/samples/bare.txt"),
    include_str!("../../../tests/data/samples/figure5.json"),
    include_str!("../../../tests/data/samples/paint-shop.csv"),
    include_str!("../../../tests/data/samples/schedule.csv"),
    include_str!("../../../tests/data/samples/salon.csv"),
    include_str!("../../../tests/data/samples/radar.dzn"),
    "Lp;Was;x;gap;y;Menge\n1;u;0:30;1 h;20;4 Stk\n2;v;0:10;2 h;5;2 Stk\n;Summe;0:40;3 h;25;6 Stk\n",
    "Colour,30,40,20\nCut,30,,\n",
    r#"{"a": 10, "L": [82, 40], "n": 2}"#,
];
const NAMES: &str = "a|gap|b|count|L|n|p|name|x||gap (h)|a_s|Anzahl|Lp|algorithm|task|family|#|start|end|Jobs|total";
const CELLS: &str = "0|1|1|2|2|3|4|4,5|1.000|9/2|½|1e6|1e400|-1|30 min|1h30|0:30|0:00:01,5|4 Stk|x4||-|\
                     Summe|Total|Max|#1|h|min|é|e\u{301}|99999999999999999999|٤";
const PIECES: &str = "\n~\r~\t~ ~,~;~|~\"~#~%~(~[~]~{~}~:~=~.~/~/*~*/~-~0~7~e9~½~é~\0~\u{feff}~gap~ h~\
                      sep=~\n2\n~# b L a\n~array1d(~n = 2;";

fn pick<'a>(rng: &mut Rng, list: &'a str, separator: char) -> &'a str {
    let items: Vec<&str> = list.split(separator).collect();
    items[rng.usize(..items.len())]
}

fn random_table(rng: &mut Rng) -> String {
    let separator = pick(rng, ",~;~\t~ ~|", '~');
    let width = rng.usize(1..7);
    let mut text = String::new();
    for line in 0..rng.usize(1..7) {
        let list = if line == 0 && rng.u8(..4) > 0 {
            NAMES
        } else {
            CELLS
        };
        let cells: Vec<&str> = (0..width).map(|_| pick(rng, list, '|')).collect();
        text += &(cells.join(separator) + "\n");
    }
    text
}

fn random_file(rng: &mut Rng) -> Vec<u8> {
    let mut bytes = if rng.bool() {
        SAMPLES[rng.usize(..SAMPLES.len())].into()
    } else {
        random_table(rng).into_bytes()
    };
    for _ in 0..rng.usize(..5) {
        let at = rng.usize(..=bytes.len());
        let end = bytes.len().min(at + rng.usize(..4));
        let piece = match rng.u8(..8) {
            0 => vec![rng.u8(..)],
            1 => pick(rng, CELLS, '|').into(),
            _ => pick(rng, PIECES, '~').into(),
        };
        bytes.splice(at..end, piece);
    }
    bytes
}

/// Whatever the user may choose gives an instance or a reason.
fn answer_at_random(question: &Question, rng: &mut Rng) {
    let mut choices = question.guess().clone();
    assert_eq!(choices.is_task.len(), question.remarks().len());
    for is_task in &mut choices.is_task {
        *is_task = rng.u8(..4) > 0;
    }
    let roles = [
        Role::A,
        Role::Gap,
        Role::B,
        Role::Count,
        Role::P,
        Role::Label,
        Role::Name,
        Role::Start,
    ];
    for _ in 0..3 {
        match question.answer(&choices).contents {
            Ok(contents) => assert!(!contents.instance.families().is_empty()),
            Err(Obstacle::Fault(error)) => assert!(!error.cause().is_empty()),
            Err(_) => {}
        }
        let column = rng.usize(..choices.roles.len());
        choices.roles[column] = roles[rng.usize(..roles.len())];
        choices.column_units[column] = rng.choice(Unit::ALL);
        choices.precision = [Precision::Exact, Precision::Rounded][rng.usize(..2)];
        choices.unit = rng.choice(Unit::ALL);
        choices.marks_thousands = Some(rng.bool());
    }
}

enum Fate {
    Read,
    Asked,
    Refused,
}

/// The page and the library must agree. Only the page reads starts, which group tasks and may be faulty.
fn try_file(bytes: &[u8], seed: u64) -> Fate {
    let reading = read_with_doubts(bytes);
    if let Err(error) = &reading {
        let is_placed = error.field().starts_with("line ") || error.cause().starts_with("the file");
        assert!(is_placed, "{error}");
    }
    let shown = Instance::new([Family::new(1, 4, 1, 2).unwrap()]).unwrap();
    let has_starts = bytes
        .windows(5)
        .any(|word| word.eq_ignore_ascii_case(b"start"));
    match Parsed::of(bytes).and_then(|file| open(file.infer(), &shown)) {
        Ok(Opened::Plain(contents)) => {
            let reading = reading.unwrap();
            assert_eq!(reading.doubts, []);
            assert_eq!(
                reading.instance.task_count(),
                contents.instance.task_count()
            );
            assert!(has_starts || reading.instance.is_identical(&contents.instance));
            Fate::Read
        }
        Ok(Opened::Doubtful(question)) => {
            assert!(!question.reasons().is_empty());
            let mut rng = Rng::with_seed(seed);
            answer_at_random(&question, &mut rng);
            if let Some(turned) = question.turned() {
                answer_at_random(&turned, &mut rng);
            }
            Fate::Asked
        }
        Ok(Opened::Roundable(_)) => Fate::Asked,
        Err(error) => {
            assert!(has_starts || reading == Err(error));
            Fate::Refused
        }
    }
}

#[test]
fn no_file_and_no_answer_makes_the_readers_panic() {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let rounds: u64 = setting("FUZZ_ROUNDS", 5000);
    let mut rng = Rng::with_seed(setting("FUZZ_SEED", 1));
    let mut fates = [0; 3];
    for round in 0..rounds {
        let bytes = random_file(&mut rng);
        match panic::catch_unwind(|| try_file(&bytes, round)) {
            Ok(fate) => fates[fate as usize] += 1,
            Err(_) => panic!("round {round}: b\"{}\"", bytes.escape_ascii()),
        }
    }
    println!("read, asked and refused: {fates:?}");
    assert!(fates.iter().all(|&files| files > rounds / 20), "{fates:?}");
}
