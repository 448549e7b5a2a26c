// Runs in the page, and holds an exercise to its promise: no answer until it is asked for.
import { familiesOf, translations } from "./judge.mjs";

/** Events after which the answer may show. A real click or key may have hit any button. */
const ASKING = /^open |^go back|^real /;
const ASKING_BUTTONS = ["Show the optimum", "Leave the exercise", "Leave the lesson (Esc)"];
const ANSWER_IN_WORDS = /(optimum|best found) (is|takes|spends) ≈?\d|\b(loses|finish(es)?( at most)?) ≈?\d/i;
const ANSWER_IN_A_CHART = ":is([data-algorithm=optimal], [data-algorithm=full-search])[data-makespan]";

const isHidden = (state) => state.has("exercise") && !state.has("revealed") && !state.has("lesson");
const exerciseIn = (state) => JSON.stringify([familiesOf(state), state.get("name")]);

export class SpoilerWatch {
  /** The exercise whose answer was hidden at the last look, unless something has asked for it since. */
  #guarded;
  exercisesSeen = 0;

  note(line) {
    const isButton = ASKING_BUTTONS.flatMap(translations).some((label) => line.includes(label));
    if (isButton || ASKING.test(line)) this.#guarded = undefined;
  }

  /** Returns the fault, if there is one. */
  look(state) {
    // Whoever reads a hand-in can ask without changing its link.
    if (isHidden(state) && !state.has("handed-in")) this.#guarded = exerciseIn(state);
    if (this.#guarded !== exerciseIn(state)) return undefined;
    this.exercisesSeen += 1;
    if (!isHidden(state)) return "an exercise gave up its answer unasked";
    const words = ANSWER_IN_WORDS.exec(document.querySelector("main").innerText)?.[0];
    const shown = words ?? document.querySelector(ANSWER_IN_A_CHART)?.dataset.algorithm;
    return shown && `an exercise shows its answer unasked: ${shown}`;
  }
}
