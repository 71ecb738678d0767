/** The rows that have a target. A row runs alone under its name. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  attempt,
  library,
  microseconds,
  missingOf,
  ours,
  peer,
  piped,
  printHead,
  printRow,
  run,
  seconds,
  sideBySide,
  writeRandom3Cnf,
} from "./measure.js";

const WORKLOADS = ["solve-dp grid:3x128", "binary-pebble pyramid:200", "pebble pyramid:400"];
const REFUTES = /^UNSAT/;
const LRAT_TRIM = peer("lrat-trim -s --no-trim f.cnf f.lrat", /s VERIFIED/);

/** Each row has the most that it may take, as a multiple of lrat-trim's time. */
export const MAIN_JOB = {
  prove: { target: 3, rounds: 3, command: (workload) => ours(`prove ${workload}`, REFUTES) },
  "prove-files": {
    target: 3.5,
    rounds: 3,
    command: (workload) => ours(`prove ${workload} --cnf g.cnf --trace g.trace`, REFUTES),
  },
  "check-file": { target: 1, rounds: 7, command: () => ours("check f.cnf f.trace", REFUTES) },
  "check-pipe": { target: 1.8, command: () => piped("f.trace", ours("check f.cnf -", REFUTES)) },
  "check-library": { target: 2.5, command: () => library("check f.cnf f.trace", REFUTES) },
  "export-lrat": { target: 2.5, command: () => ours("export f.cnf f.trace --to lrat -o g.lrat") },
};

export function mainJob(rows) {
  const names = WORKLOADS.map((workload) => `\`${workload}\``);
  printHead("Against lrat-trim", ...names, "Target");
  const missing = missingOf([LRAT_TRIM]);
  const columns = WORKLOADS.map((workload) => {
    if (missing) return rows.map(() => missing);
    run(ours(`prove ${workload} --cnf f.cnf --trace f.trace`));
    run(ours("export f.cnf f.trace --to lrat -o f.lrat"));
    const commands = rows.map(([, { command, rounds }]) => ({ ...command(workload), rounds }));
    const [theirs, ...all] = sideBySide([{ ...LRAT_TRIM, rounds: 7 }, ...commands], 5);
    return all.map(({ time }) => `${(time / theirs.time).toFixed(2)} (${seconds(time)})`);
  });
  for (const [i, [name, { target }]] of rows.entries()) {
    printRow(name, ...columns.map((column) => column[i]), target);
  }
}

/** The folder of a build of release 0.1.0, to compare with. */
const EARLIER = process.env.PEBBLETRACE_EARLIER;
const FIGURE_8 = fileURLToPath(new URL("../examples/figure-8.cnf", import.meta.url));

function exhaustive() {
  const start = EARLIER && join(EARLIER, "dist/src/cli/start.cjs");
  if (!start || !existsSync(start)) return "PEBBLETRACE_EARLIER names no build of release 0.1.0";
  const now = ours("claims lemma-5.3 --exhaustive 5", /proved/);
  const [a, b] = sideBySide([now, { ...now, words: now.words.with(1, start) }], 3);
  return `1/${(b.cpu / a.cpu).toFixed(1)} (${seconds(a.cpu)} against ${seconds(b.cpu)} of CPU)`;
}

/** A long search runs once. */
function search(line, describe, ...more) {
  const command = ours(`optimum --json ${line}`, /"front"/);
  const first = { ...command, words: [...command.words, ...more], statuses: [0, 1, 2] };
  const once = run(first);
  const { time, stdout } = once.time < 10 ? sideBySide([first], 3)[0] : once;
  return `${describe(JSON.parse(stdout))}, in ${seconds(time)}`;
}

function leastSpace({ front, proved }) {
  if (front.length > 0) return `a run of space ${front[0].space}`;
  return proved ? "none of less, proved" : "less is not ruled out";
}

function perConflict(formula, setUp) {
  const pair = [
    { ...ours(`solve ${formula} --like minisat`, /s UNSAT/), per: /learned +(\d+)/ },
    { ...peer(`minisat ${formula}`, /^UNSAT/m), per: /^conflicts +: (\d+)/m },
  ];
  const missing = missingOf(pair);
  if (missing) return missing;
  setUp();
  const [a, b] = sideBySide(pair, 3).map(({ time }) => time);
  return `${(a / b).toFixed(2)} (${microseconds(a)} against ${microseconds(b)} for each conflict)`;
}

export const LONG_WAITS = {
  "claims-exhaustive": { target: "1/8 of the earlier release's", measure: exhaustive },
  "optimum-front": {
    target: "proved within 60 s",
    measure: () =>
      search("path:4 --time-limit 180", ({ proved }) => (proved ? "proved" : "not proved")),
  },
  "optimum-figure-8": {
    target: "settled",
    measure: () =>
      [
        search("--no-restarts --max-space 5 --time-limit 10", leastSpace, FIGURE_8),
        search("--no-restarts --max-space 4 --time-limit 600", leastSpace, FIGURE_8),
      ].join("; "),
  },
  "solve-pigeons": {
    target: 3,
    measure: () => perConflict("f.cnf", () => run(ours("formula pigeonhole 9 -o f.cnf"))),
  },
  "solve-random": { target: 3, measure: () => perConflict("random.cnf", writeRandom3Cnf) },
};

export function longWaits(rows) {
  printHead("Row", "Measured", "Target");
  for (const [name, { target, measure }] of rows) printRow(name, attempt(measure), target);
}
