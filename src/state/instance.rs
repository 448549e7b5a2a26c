//! The edits of the instance, and what follows from each.

use super::State;
use super::session::alert::Refusal;
use super::try_it::TryItState;
use crate::model::{Family, Instance, Time};
use crate::solve::Algorithm;
use crate::study::pair::Pair;
use crate::study::paper::Panel;
use crate::study::slider_instance::SliderInstance;

#[derive(Clone, Debug)]
pub(crate) enum InstanceEdit {
    /// While the gaps are locked, the others follow across whole multiples of p.
    SetGap {
        family: usize,
        gap: Time,
    },
    SetGaps(Vec<Time>),
    SetCount {
        family: usize,
        count: u64,
    },
    SetCounts(Vec<u64>),
    SetOperation(Time),
    SetUnlocked(bool),
    /// Changes as little as lets the sliders show the instance.
    FitSliders,
    SetFamily {
        index: usize,
        family: Family,
    },
    /// Gives the sliders one more family, or if they have no room, adds one task like the last family's.
    AddFamily,
    RemoveFamily(usize),
    SetName {
        index: usize,
        name: String,
    },
    SetTitle(String),
    SetUnit(String),
    /// An instance from a file, with charts that can show it.
    Open(Instance),
    /// A named example, beside its rival. It leaves the lesson.
    LoadExample {
        instance: Instance,
        rival: Algorithm,
        panel: Option<Panel>,
    },
    /// Figure 5, with BSA beside the optimum.
    Reset,
}

impl InstanceEdit {
    /// Whether every field keeps its place and its number, so that what was typed in it can stay.
    pub(super) fn keeps_fields(&self) -> bool {
        use InstanceEdit::{AddFamily, SetName, SetTitle, SetUnit};
        matches!(self, AddFamily | SetName { .. } | SetTitle(_) | SetUnit(_))
    }
}

impl State {
    pub fn pair(&self) -> Option<Pair> {
        Pair::of(&self.instance)
    }

    pub fn slider_instance(&self) -> Option<SliderInstance> {
        SliderInstance::of(&self.instance)
    }

    /// Gaps whose floors differ are unlocked, however they came to.
    pub fn is_unlocked(&self) -> bool {
        self.unlocked
            || self
                .slider_instance()
                .is_some_and(|slider_instance| slider_instance.off_floor().is_some())
    }

    /// Every edit that changes the instance goes through here.
    pub(super) fn set_instance(&mut self, instance: Instance) {
        if instance != self.instance {
            self.try_it = TryItState::default();
        }
        self.instance = instance;
    }

    /// Changes the numbers, and keeps the title, the unit and the names.
    fn set_numbers(&mut self, numbers: Instance) {
        self.set_instance(numbers.named_like(&self.instance));
    }

    pub(super) fn edit_instance(&mut self, edit: InstanceEdit) -> Result<(), Refusal> {
        match edit {
            InstanceEdit::SetGap { family, gap } => {
                self.unlocked = self.is_unlocked();
                let mut slider_instance = self.sliders()?;
                *slider_instance
                    .gaps
                    .get_mut(family)
                    .ok_or(Refusal::ControlIsGone)? = gap;
                if !self.unlocked {
                    slider_instance.carry_along(family);
                }
                self.set_numbers(slider_instance.instance()?);
            }
            InstanceEdit::SetGaps(gaps) => {
                let slider_instance = SliderInstance {
                    gaps,
                    ..self.sliders()?
                };
                self.set_numbers(slider_instance.instance()?);
            }
            InstanceEdit::SetCount { family, count } => {
                let mut slider_instance = self.sliders()?;
                *slider_instance
                    .counts
                    .get_mut(family)
                    .ok_or(Refusal::ControlIsGone)? = count;
                self.set_numbers(slider_instance.instance()?);
            }
            InstanceEdit::SetCounts(counts) => {
                let slider_instance = SliderInstance {
                    counts,
                    ..self.sliders()?
                };
                self.set_numbers(slider_instance.instance()?);
            }
            InstanceEdit::SetOperation(p) => {
                let slider_instance = SliderInstance {
                    p,
                    ..self.sliders()?
                };
                self.set_numbers(slider_instance.instance()?);
            }
            InstanceEdit::SetUnlocked(true) => self.unlocked = true,
            InstanceEdit::SetUnlocked(false) => {
                let mut slider_instance = self.sliders()?;
                slider_instance.carry_along(0);
                self.set_numbers(slider_instance.instance()?);
                self.unlocked = false;
            }
            InstanceEdit::FitSliders => {
                self.set_numbers(SliderInstance::nearest(&self.instance).instance()?);
            }
            InstanceEdit::SetFamily { index, family } => {
                let mut families = self.instance.families().to_vec();
                *families.get_mut(index).ok_or(Refusal::ControlIsGone)? = family;
                self.set_numbers(Instance::new(families)?);
            }
            InstanceEdit::AddFamily => self.set_numbers(self.with_another_family()?),
            InstanceEdit::RemoveFamily(index) => {
                let mut families = self.instance.families().to_vec();
                if index >= families.len() {
                    return Err(Refusal::ControlIsGone);
                }
                families.remove(index);
                let names = families.iter().map(|it| it.name().unwrap_or_default());
                let shorter = Instance::new(families.clone())?.named_like(&self.instance);
                self.set_instance(shorter.with_names(names));
            }
            InstanceEdit::SetName { index, name } => {
                let mut names: Vec<&str> = self.instance.names().collect();
                *names.get_mut(index).ok_or(Refusal::ControlIsGone)? = &name;
                self.instance = self.instance.clone().with_names(names);
            }
            InstanceEdit::SetTitle(title) => {
                self.instance = self.instance.clone().with_title(&title)
            }
            InstanceEdit::SetUnit(unit) => self.instance = self.instance.clone().with_unit(&unit),
            InstanceEdit::Open(instance) => self.open(instance),
            InstanceEdit::LoadExample {
                instance,
                rival,
                panel,
            } => {
                self.load(instance, rival);
                self.compare.panel = panel;
            }
            InstanceEdit::Reset => self.load(Pair::default().built(), Algorithm::Bsa),
        }
        Ok(())
    }

    fn with_another_family(&self) -> crate::error::Result<Instance> {
        if let Some(mut sliders) = self.slider_instance().filter(SliderInstance::has_room) {
            sliders.add_family();
            return sliders.instance();
        }
        let mut families = self.instance.families().to_vec();
        let last = &families[families.len() - 1];
        families.push(Family::new(last.a(), last.gap(), last.b(), 1)?);
        Instance::new(families)
    }

    fn sliders(&self) -> Result<SliderInstance, Refusal> {
        self.slider_instance().ok_or(Refusal::ControlIsGone)
    }

    fn load(&mut self, instance: Instance, rival: Algorithm) {
        self.set_instance(instance);
        self.unlocked = false;
        self.compare.algorithms = [rival.into(), Algorithm::Optimal.into()];
    }

    fn open(&mut self, instance: Instance) {
        self.set_instance(instance);
        self.compare.panel = None;
        self.compare.algorithms = self
            .compare
            .algorithms
            .map(|algorithm| self.or_stand_in(algorithm));
    }
}

#[cfg(test)]
mod tests {
    use super::InstanceEdit::*;
    use super::*;
    use crate::state::tests::link_after;

    fn gaps(state: &State) -> Vec<String> {
        state
            .slider_instance()
            .unwrap()
            .gaps
            .iter()
            .map(Time::typed)
            .collect()
    }

    fn set_gap(state: &State, family: usize, gap: &str) -> State {
        let gap = gap.parse().unwrap();
        state.after(SetGap { family, gap }).unwrap()
    }

    #[test]
    fn a_locked_gap_carries_the_other_and_an_unlocked_one_does_not() {
        let state = set_gap(&State::default(), 1, "7.1");
        assert_eq!(gaps(&state), ["7", "7.1"]);
        let state = set_gap(&state, 0, "1000000");
        assert_eq!(gaps(&state), ["1000000", "1000000"]);
        let state = set_gap(&state.after(SetUnlocked(true)).unwrap(), 0, "2.5");
        assert_eq!(gaps(&state), ["2.5", "1000000"]);
        assert_eq!(
            gaps(&state.after(SetUnlocked(false)).unwrap()),
            ["2.5", "2"]
        );
    }

    #[test]
    fn added_families_share_the_floor_and_cross_it_together() {
        let mut state = State::default();
        for _ in 0..4 {
            state = state.after(AddFamily).unwrap();
        }
        assert_eq!(gaps(&state), ["4", "4.5", "4.75", "4.85", "4.9", "4.95"]);
        let state = set_gap(&state, 2, "2.1").after(RemoveFamily(0)).unwrap();
        assert_eq!(gaps(&state), ["2.5", "2.1", "2.85", "2.9", "2.95"]);
    }

    #[test]
    fn every_change_of_the_instance_clears_the_attempt_and_nothing_else_does() {
        let link = "view=try&try=0;1";
        let family = Family::new(2, 3, 4, 5).unwrap();
        let instance = Instance::new([family.clone()]).unwrap();
        let changes = [
            SetGap {
                family: 0,
                gap: 3.into(),
            },
            SetGaps(vec![3.into(), 3.into()]),
            SetCount {
                family: 1,
                count: 3,
            },
            SetCounts(vec![3, 3]),
            SetOperation(2.into()),
            SetFamily { index: 0, family },
            AddFamily,
            RemoveFamily(1),
            Open(instance.clone()),
            LoadExample {
                instance,
                rival: Algorithm::Greedy,
                panel: None,
            },
        ];
        for edit in changes {
            assert!(
                !link_after(link, edit.clone()).contains("try=0"),
                "{edit:?}"
            );
        }
        for edit in [
            SetCount {
                family: 0,
                count: 4,
            },
            SetUnlocked(true),
            Reset,
        ] {
            assert!(
                link_after(link, edit.clone()).contains("try=0;1"),
                "{edit:?}"
            );
        }
    }

    #[test]
    fn the_way_back_to_the_sliders_keeps_gaps_counts_and_names() {
        for (families, sliders) in [
            ("1:4:1:4;1:4.5:2:137", "L1=4&L2=4.5&n1=4&n2=137"),
            ("5:4:2:4;2:0:0:1&names=A", "L1=4&L2=0&n1=4&n2=1&p=2&names=A"),
            ("30:60:20:8", "L1=60&L2=60&n1=8&n2=0&p=30"),
        ] {
            assert_eq!(
                link_after(&format!("families={families}"), FitSliders),
                sliders
            );
        }
    }

    #[test]
    fn an_impossible_edit_is_refused() {
        let single = State::from_link("families=1:2:3:4").0;
        assert!(single.after(RemoveFamily(0)).is_err());
        assert!(single.after(SetOperation(2.into())).is_err());
        assert!(
            State::default()
                .after(SetCount {
                    family: 2,
                    count: 1
                })
                .is_err()
        );
    }
}
