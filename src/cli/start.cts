#!/usr/bin/env node
/** The command. It is CommonJS, as Node's loader of ES modules takes 10 ms to start. */
import { bundleFor, loadBundle } from "./bundles.cjs";

/** Node's status for a top-level `await` that nothing will end. Here it would exit with 0. */
const STALLED = 13;

async function start(words: string[]): Promise<void> {
  const stall = (): never => process.exit(STALLED);
  process.once("beforeExit", stall);
  const bundle = bundleFor(words);
  const { run } = bundle ? loadBundle(bundle) : await import("./program.js");
  await run(words);
  process.off("beforeExit", stall);
}

void start(process.argv.slice(2));
