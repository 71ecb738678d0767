import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../dist/src/cli/start.cjs", import.meta.url));

/** Where the workloads are written. */
export const folder = mkdtempSync(join(tmpdir(), "pebbletrace-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

// Node would read these certificates at each start, which takes longer than the start itself.
delete process.env.NODE_EXTRA_CA_CERTS;

/** A command: its words, and what its output must show, so that a failure is never timed. */
export function ours(line, shows = /./) {
  const words = line.split(" ");
  return { name: `\`${words[0]}\``, words: [process.execPath, MAIN, ...words], shows };
}

export function peer(line, shows) {
  const words = line.split(" ");
  return { name: words[0], words, shows };
}

export function isOnPath(program) {
  return spawnSync("which", [program]).status === 0;
}

const PEAK = join(folder, "peak");
/** GNU time gives the peak memory of any program. */
const TIME =
  spawnSync("time", ["-f", "%M", "true"]).status === 0 ? ["time", "-qf%M", "-o", PEAK] : [];

/** Runs a command once. Its wall time in seconds is divided by the number that `per` matches. */
export function run({ words, shows, per }) {
  const [program, ...args] = [...TIME, ...words];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const time = (performance.now() - start) / 1000 / (per ? per.exec(stdout)?.[1] : 1);
  if (![0, 20].includes(status) || !shows.test(`${stdout} `) || Number.isNaN(time)) {
    throw new Error(`${words.join(" ")} failed:\n${stdout}${stderr}`);
  }
  const megabytes = TIME.length > 0 ? (readFileSync(PEAK, "utf8") * 1024) / 1e6 : Number.NaN;
  return { time, megabytes, stdout };
}

/** The medians of each command. They take turns, so that a slow spell falls on all. */
export function sideBySide(commands, rounds) {
  const runs = Array.from({ length: rounds }, () => commands.map(run));
  return commands.map((_, i) => {
    const median = (key) => runs.map((round) => round[i][key]).sort((a, b) => a - b)[rounds >> 1];
    return { ...runs[0][i], time: median("time"), megabytes: median("megabytes") };
  });
}

export function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Starts a Markdown table. */
export function printHead(...cells) {
  console.log();
  printRow(...cells);
  console.log(`|${"---|".repeat(cells.length)}`);
}

export const seconds = (value) => `${value.toFixed(value < 0.1 ? 3 : 2)} s`;
