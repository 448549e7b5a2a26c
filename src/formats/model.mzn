% Coupled tasks on one machine: an operation a, an exact gap, then an operation b.
% Run `minizinc coupled-tasks.mzn`, and paste or drop what it prints on the page to see the schedule.
% Chuffed's integers end at 500,000,000. If the tasks end to end take more ticks than that, use Gecode.

% Each family's durations, in ticks. So many ticks make one unit of time.
% DATA

set of int: Family = index_set(copies);
set of int: Task = 1..sum(copies);
array[Task] of Family: family = [f | f in Family, k in 1..copies[f]];
array[Task] of int: delay = [a[family[t]] + gap[family[t]] | t in Task];
array[Task] of int: span = [delay[t] + b[family[t]] | t in Task];
int: work = sum(t in Task)(a[family[t]] + b[family[t]]);

array[Task] of var 0..sum(span): start;
var work..sum(span): makespan = max(t in Task)(start[t] + span[t]);

% The machine does one operation at a time. A task whose b is 0 has only its a.
include "disjunctive.mzn";
constraint disjunctive(
  start ++ [start[t] + delay[t] | t in Task where b[family[t]] > 0],
  [a[family[t]] | t in Task] ++ [b[family[t]] | t in Task where b[family[t]] > 0]
);

% Symmetry: equal tasks start in the order of their numbers, and the first task starts at 0.
test equal(Family: f, Family: g) = a[f] = a[g] /\ gap[f] = gap[g] /\ b[f] = b[g];
constraint forall(t in Task)(
  let { set of int: later = {u | u in t + 1..max(Task) where equal(family[t], family[u])} }
  in if card(later) > 0 then start[t] + max(a[family[t]], b[family[t]]) <= start[min(later)] else true endif
);
constraint min(start) = 0;

solve :: int_search(start, smallest, indomain_min) minimize makespan;

function string: time(var int: t) = "\"\(t)/\(ticks)\"";
output [
  opening, "{\"algorithm\":\"MiniZinc\",\"makespan\":", time(makespan), ",\"starts\":[",
  join(",", ["[" ++ join(",", [time(start[t]) | t in Task where family[t] = f]) ++ "]" | f in Family]),
  "]}]}\n"
];
