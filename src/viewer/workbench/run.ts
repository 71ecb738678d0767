/** Runs a job as `prove` would. */

import { argumentsOf } from "../../catalogue/instances.js";
import { ENTRIES, entryIn } from "../../catalogue/list.js";
import { InputError } from "../../cdcl-model/errors.js";
import { prove } from "../../engine/driver/prove.js";
import type { Entry } from "../../entries/entry.js";
import { type Files, filesOf } from "../../entries/files.js";
import { together } from "../../entries/notes.js";
import {
  flagOf,
  type OptionSpecs,
  parseOption,
  parsing,
  type Settings,
  withDefaults,
} from "../../entries/options.js";
import { failed } from "../../entries/outcome.js";
import { productOf, systemOf } from "../../entries/product.js";
import { judging } from "../../entries/proofs.js";
import type { Makes, Product } from "../../entries/system.js";
import { readFormula } from "../../io/formula.js";
import { readLiterals } from "../../io/literals.js";
import { InvalidProof } from "../../systems/resolution/invalid-proof.js";
import { within } from "../problem.js";
import { type Progress, Recorder } from "../recorder.js";
import { respelt } from "../shown-names.js";
import { DROPPED, type Job, type Judged, judged, type MadeRun, TYPED, TYPED_FILE } from "./job.js";
import { itemOf } from "./menu.js";
import { runDropped } from "./run-dropped.js";
import { runTyped, TYPED_ITEM } from "./typed.js";

export async function run(job: Job, progress?: Progress): Promise<MadeRun | Judged> {
  if (job.entry === DROPPED) return runDropped(job, progress);
  if (job.entry === TYPED) return runFormula(job, progress);
  const entry = await entryIn(ENTRIES, job.entry);
  if (!entry) throw new InputError(`this page has no construction ${job.entry}`);
  return runEntry(entry, job, progress);
}

function runFormula(job: Job, progress?: Progress): MadeRun {
  if (job.file.trim() === "") throw new InputError("type a formula, one clause a line");
  const { settings, files } = requestOf(job, TYPED_ITEM.options);
  const formula = files.read(fileNameIn(job), readFormula);
  const typed = respelt(job.options.decisions ?? "", formula);
  const decisions = within("--decisions", () => readLiterals(typed, formula)).filter(Boolean);
  const recorder = new Recorder(formula, progress);
  const remarks = runTyped(formula, decisions, { ...settings, sink: recorder.sink });
  const command = "in a page, from a typed formula";
  return { files: recorder.files(), title: "Your formula", command, remarks };
}

async function runEntry(entry: Entry, job: Job, progress?: Progress): Promise<MadeRun | Judged> {
  const item = await itemOf(job.entry, entry);
  const instance = job.file ? fileNameIn(job) : instanceIn(job.instance, entry);
  if (item.instance && !instance) {
    throw new InputError(`name an instance, such as ${item.example.instance}`);
  }
  const { settings, files, flags } = requestOf(job, item.options);
  const words = item.instance?.name.includes(",") ? instance.split(",") : [instance];
  const command = ["prove", job.entry, ...words, ...flags].join(" ");
  let product: Product<Makes>;
  try {
    product = await productOf(entry, await argumentsOf(entry, instance, settings, files));
  } catch (error) {
    if (!(error instanceof InvalidProof)) throw error;
    return judged(failed(systemOf(entry).name, error), command);
  }
  if (!("schedule" in product)) {
    return judged(judging(systemOf(entry), () => product).outcome, command);
  }
  const recorder = new Recorder(product.formula, progress);
  const { learn, order, seed, reduce } = settings as Record<string, never>;
  const report = prove(product, { learn, order, seed, reduce, sink: recorder.sink });
  const { rows } = together(product.notes, report.legal ? product.notesOn?.(report) : undefined);
  return { files: recorder.files(), title: command, command, rows };
}

/** A graph that was dropped keeps its name. */
function fileNameIn({ instance }: Job): string {
  return /^[^:]+\.\w+$/.test(instance) ? instance : TYPED_FILE;
}

/** Spaces stand for commas, and mean nothing around a colon. */
function instanceIn(typed: string, { takes }: Entry): string {
  if (takes === "text") return typed.trim();
  return typed
    .trim()
    .replace(/\s*:\s*/g, ":")
    .replace(/[\s,]+/g, ",");
}

interface Request {
  readonly settings: Settings;
  /** What was typed in place of files. */
  readonly files: Files;
  /** The options as a command line would give them. */
  readonly flags: readonly string[];
}

function requestOf(job: Job, specs: OptionSpecs): Request {
  const typed: Record<string, string> = job.file ? { [fileNameIn(job)]: job.file } : {};
  const flags: string[] = [];
  const given = Object.entries(job.options).map(([name, text]) => {
    const flag = flagOf(name);
    if (!Object.hasOwn(specs, name)) throw new InputError(`${job.entry} has no option ${flag}`);
    const spec = specs[name];
    const rival = spec.conflicts?.find((other) => other in job.options);
    if (rival) throw new InputError(`${flag} cannot be used with ${flagOf(rival)}`);
    if (spec.type === "file") typed[`${name}.txt`] = text;
    const word = spec.type === "file" ? `${name}.txt` : text.trim();
    const value = parsing(flag, word, () => parseOption(spec, word));
    flags.push(spec.type !== "flag" ? `${flag} ${word}` : value ? flag : `--no-${flag.slice(2)}`);
    return [name, value];
  });
  const { exists, read } = filesOf(typed);
  return {
    settings: withDefaults(specs, Object.fromEntries(given)),
    files: { exists, read: (name, use) => within(name, () => read(name, use)) },
    flags,
  };
}
