//! What x means in a TikZ picture. Where it has a time axis, x is time, so that an author can add marks.

use crate::chart::scene::{Scene, TimedStretch, length};
use crate::model::Time;

/// TeX's numbers and lengths end at 16,384. Coordinates and their distances from 0 stay under this.
const LARGEST: f64 = 8000.0;

pub(super) struct Abscissa {
    /// The pixel at which x is 0, and the pixels to one unit of x.
    origin: f64,
    pub unit: f64,
    /// Tells the author what x is.
    pub comment: String,
}

impl Abscissa {
    pub fn of(scene: &Scene) -> Abscissa {
        let mut stretches = scene.timed.iter().filter(|it| length(&it.pixels) >= 1.0);
        let Some(first) = stretches.next() else {
            return Abscissa {
                origin: 0.0,
                unit: 1.0,
                comment: format!(
                    "% x runs from 0 at the left to {:.0} at the right.",
                    scene.width
                ),
            };
        };
        let mut abscissa = Abscissa::timed(first, scene.width);
        for TimedStretch { times, pixels } in stretches {
            abscissa.comment += &format!(
                "\n% After a break in the axis, times {} to {} lie at x = {} to {}.",
                times.start.typed(),
                times.end.typed(),
                abscissa.x(pixels.start),
                abscissa.x(pixels.end)
            );
        }
        abscissa
    }

    /// Times that TeX cannot hold are counted from a later zero, or in a power of ten.
    fn timed(TimedStretch { times, pixels }: &TimedStretch, width: f64) -> Abscissa {
        let per_time = length(pixels) / times.end.float_since(&times.start);
        let mut step = Time::ONE;
        while width / per_time / step.to_f64() > LARGEST / 2.0 {
            step = step * 10;
        }
        while per_time * step.to_f64() > LARGEST / 2.0 {
            step = step / 10;
        }
        let unit = per_time * step.to_f64();
        let steps = &times.start / &step;
        let is_far = steps.to_f64() * unit.max(1.0) > LARGEST;
        let zero = if is_far {
            steps.floor() * &step
        } else {
            Time::ZERO
        };
        let meaning = match (zero.is_zero(), step == Time::ONE) {
            (true, true) => "time".to_owned(),
            (true, false) => format!("time / {}", step.typed()),
            (false, true) => format!("time - {}", zero.typed()),
            (false, false) => format!("(time - {}) / {}", zero.typed(), step.typed()),
        };
        Abscissa {
            origin: pixels.start - times.start.float_since(&zero) * per_time,
            unit,
            comment: format!("% x is {meaning}."),
        }
    }

    /// To a tenth of a pixel or finer, without trailing zeros.
    pub fn x(&self, pixel: f64) -> String {
        let places = (self.unit.log10().ceil() + 1.0).max(1.0) as usize;
        let text = format!("{:.places$}", (pixel - self.origin) / self.unit);
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    }
}
