// Types of the JavaScript API, `window.coupledTasks`.

/** A number, or text such as "4.5", "4,5" or "9/2". */
type CoupledTasksNumber = number | bigint | string;

interface CoupledTasksRequest {
  families: {
    gap: CoupledTasksNumber;
    count: CoupledTasksNumber;
    a?: CoupledTasksNumber;
    b?: CoupledTasksNumber;
  }[];
  /** "optimal" (the default), "bsa", "bsa-last-blocks", "orman-potts", "plain-blocks", "greedy", "full-search" or a registered name. */
  algorithm?: string;
  /** Default 10000. */
  timeLimitMs?: number;
  /** Default 1. */
  seed?: number;
  /** Greedy's order: "random" (the default) or "longest-gap-first". */
  order?: string;
}

/** Times are exact and in lowest terms: "36", "73/2". */
interface CoupledTasksSolution {
  makespan: string;
  lowerBound: string;
  status: "optimal" | "feasible";
  /** The method that proved it optimal, such as "theorem-b". */
  provedBy?: string;
  softwareVersion: string;
  /** Start times by family. Left out above 100,000 tasks. */
  starts?: string[][];
}

interface CoupledTasksReading {
  families: { a: string; gap: string; b: string; count: number; name?: string }[];
  title?: string;
  /** The unit of time, such as "min". */
  unit?: string;
  /** Why the file may mean something else. Empty if no other reading is likely. */
  doubts: string[];
}

/** An array, or a typed array such as `Int32Array`. */
type CoupledTasksList<T> = T[] | (ArrayBufferView & ArrayLike<T>);

type CoupledTasksProposal =
  /** A family's index for each task. The tasks are placed in turn, each at its earliest fit. */
  | { order: CoupledTasksList<number> }
  /** Start times by family. A solution has them up to 100,000 tasks. */
  | { starts: CoupledTasksList<CoupledTasksNumber>[] }
  | CoupledTasksSolution;

interface CoupledTasksHeuristic {
  /** Up to 40 letters, digits and hyphens, from a letter. */
  name: string;
  /** The name by default. */
  title?: string;
  /** It is called for 1 to 100,000 tasks, and what it returns is checked. */
  schedule(
    families: CoupledTasksReading["families"],
  ): CoupledTasksProposal | PromiseLike<CoupledTasksProposal>;
}

declare var coupledTasks: {
  /** Replaces any heuristic of that name, and redraws. Throws if the definition is malformed. */
  register(heuristic: CoupledTasksHeuristic): void;
  solve(request: CoupledTasksRequest): Promise<CoupledTasksSolution>;
  read(bytes: Uint8Array | ArrayBuffer): Promise<CoupledTasksReading>;
  /** Up to 100,000 tasks. `starts` has a list for each family, in any order. */
  check(schedule: {
    families: CoupledTasksRequest["families"];
    starts: CoupledTasksList<CoupledTasksNumber>[];
  }): Promise<{ feasible: true; makespan: string } | { feasible: false; reason: string }>;
};
