#!/usr/bin/env node
/** The command. It is CommonJS, as Node's loader of ES modules takes 10 ms to start. */

/** Node's status for a top-level `await` that nothing will end. Here it would exit with 0. */
const STALLED = 13;

/**
 * Whether a command line can run from the bundle that `scripts/build-command.js` makes. A user's
 * module cannot, as it must share the classes of the library.
 */
function isBundled(words: readonly string[]): boolean {
  // Some packages are ES modules, which the bundle has to `require`.
  if (!process.features.require_module) return false;
  // A file of claims is known by a slash too.
  if (words[0] === "claims" && words.some((word) => /[/\\]/.test(word))) return false;
  return !words.some((word) => /\.[cm]?[jt]s\b/.test(word));
}

async function start(words: string[]): Promise<void> {
  const stall = (): never => process.exit(STALLED);
  process.once("beforeExit", stall);
  const { run } = isBundled(words)
    ? require("./bundle.cjs")("./program.js")
    : await import("./program.js");
  await run(words);
  process.off("beforeExit", stall);
}

void start(process.argv.slice(2));
