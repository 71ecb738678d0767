#!/usr/bin/env node
import { bundleFor, loadBundle } from "./bundles.js";

const words = process.argv.slice(2);
const bundle = bundleFor(words);
const { run } = bundle ? loadBundle(bundle) : await import("./program.js");
await run(words);
