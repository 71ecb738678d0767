import type { Limits } from "../../engine/heuristics/budget.js";
import { defineSimulation } from "../../entries/entry.js";
import { FINDING } from "../../entries/papers.js";
import { counted } from "../../io/counted.js";
import type { FollowProgress } from "../follow/contest.js";
import { DEFAULT_EFFORT, follow } from "../follow/follow.js";

export default defineSimulation({
  summary: "follow a resolution proof by 1UIP without restarts; no bound on the time is promised",
  paper: FINDING,
  from: "resolution",
  to: "cdcl",
  example: "pigeonhole:4",
  makesEveryChoice: true,
  options: {
    maxSpace: { type: "number", help: "hold at most this many learned clauses, at a cost in time" },
    effort: {
      type: "number",
      help: "how long to look for a better run, in millions of steps",
      default: DEFAULT_EFFORT,
    },
  },
  build({ proof }, options, files) {
    const { maxSpace, effort, seed, timeLimit, maxConflicts } = options as typeof options & Limits;
    const onProgress = (state: FollowProgress): void => files.progress?.(describe(state));
    const run = follow(proof, { maxSpace, effort, seed, timeLimit, maxConflicts, onProgress });
    files.progress?.();
    const { runs, stopped } = run;
    const told = `${counted(runs, "run")} tried${stopped ? "" : "; a faster one may exist"}`;
    return { ...run, notes: { json: { runs }, rows: [["search", told]] } };
  },
});

function describe({ runs, spent, best }: FollowProgress): string {
  const found = best ? `the best has time ${best.time}, space ${best.space}` : "none has ended";
  return `${Math.min(99, Math.floor(100 * spent))}%, ${counted(runs, "run")} tried, ${found}`;
}
