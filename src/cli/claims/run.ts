import { join } from "node:path";
import type { Claim } from "../../../properties/claim.js";
import { type ClaimResult, isAsRecorded } from "../../../properties/claim-result.js";
import { NOT_CHECKABLE, type Uncheckable } from "../../../properties/not-checkable.js";
import { enumeratorOf } from "../../../properties/runner/exhaust.js";
import { InputError } from "../../cdcl-model/errors.js";
import { shellWord } from "../arguments/options.js";
import { makeFolder, print, warn, writeFile } from "../files/files.js";
import { Exit, type JsonOption, printResult, type Row, table } from "../output/result.js";
import { resultsOf, type SearchOptions } from "./results.js";
import { isFile, selectClaims } from "./select.js";
import { linesUnder, noteOf, shortened, summaryOf } from "./text.js";

export interface ClaimsOptions extends JsonOption, SearchOptions {
  readonly save?: string;
  readonly list?: boolean;
}

/** Of an instance on the screen. `--save` and `--json` have all of it. */
const SHOWN_CHARACTERS = 600;

type Entry = ClaimResult & Pick<Claim, "place" | "statement">;

export async function runClaims(names: readonly string[], options: ClaimsOptions): Promise<void> {
  const isExhaustive = options.exhaustive !== undefined;
  if (options.shard && !isExhaustive) throw new InputError("--shard needs --exhaustive");
  const selected = await selectClaims(names);
  const claims = isExhaustive ? enumerable(selected, names) : selected;
  const notCheckable = names.length === 0 && !isExhaustive ? NOT_CHECKABLE : [];
  if (options.list) return list(claims, notCheckable, options);

  const width = Math.max(...[...claims, ...notCheckable].map(({ id }) => id.length));
  const printRow = (id: string, status: string, note: string, under: string[] = []): void => {
    const row = `${id.padEnd(width)}  ${status.padEnd(13)}  ${note}`;
    if (!options.json) print([row, ...under].join("\n"));
  };
  const results: Entry[] = [];
  for await (const result of resultsOf(claims, names, options)) {
    const { place, statement } = claims[results.length];
    results.push(withFilesSaved({ ...result, place, statement }, options.save));
    printRow(result.id, result.status, noteOf(result, options.shard), linesUnder(result));
  }
  for (const { id, reason } of notCheckable) printRow(id, "not checkable", reason);

  const search = ["pebbletrace claims", ...names.filter(isFile).map(shellWord)].join(" ");
  const details = results.flatMap((result) => describe(result, search, options));
  const text = `\n${[...details, summaryOf(results)].join("\n\n")}`;
  printResult(options, { claims: results, notCheckable }, text);
  if (!results.every(isAsRecorded)) process.exitCode = Exit.Failure;
}

/** A claim that is asked for by its id must have an enumerator. Others are left out if they lack one. */
function enumerable(claims: readonly Claim[], names: readonly string[]): readonly Claim[] {
  const some = claims.filter((claim) => claim.exhaustive);
  const wanted = some.length > 0 && names.every(isFile) ? some : claims;
  for (const claim of wanted) enumeratorOf(claim);
  const lacking = claims.length - wanted.length;
  if (lacking > 0) warn(`pebbletrace: claims left out for lack of an enumerator: ${lacking}`);
  return wanted;
}

function list(claims: readonly Claim[], others: readonly Uncheckable[], options: JsonOption): void {
  const entries = claims.map(({ id, place, statement, recorded = "holds", kind }) => {
    return { id, place, statement, recorded, kind };
  });
  const text = [
    ...entries.map(({ id, place, statement, recorded, kind }) =>
      [id, ` (${[place, recorded, kind].filter(Boolean).join("; ")})\n  `, statement].join(""),
    ),
    ...others.map(
      ({ id, statement, reason }) => `${id} (not checkable: ${reason})\n  ${statement}`,
    ),
  ];
  printResult(options, { claims: entries, notCheckable: others }, text.join("\n"));
}

/** Writes the counterexample to FOLDER/ID, and points its command at the files there. */
function withFilesSaved(entry: Entry, folder: string | undefined): Entry {
  const { counterexample, id } = entry;
  if (folder === undefined || !counterexample) return entry;
  const files = { "witness.txt": `${account(entry, [])}\n`, ...counterexample.files };
  makeFolder(join(folder, id));
  for (const [name, contents] of Object.entries(files)) writeFile(join(folder, id, name), contents);
  const command = counterexample.command?.replace(/\S+/g, (word) =>
    Object.hasOwn(files, word) ? shellWord(join(folder, id, word)) : word,
  );
  return { ...entry, counterexample: { ...counterexample, command } };
}

function describe(entry: Entry, search: string, { runs, work, save }: ClaimsOptions): string[] {
  const { id, seed, counterexample, exhaustive } = entry;
  if (!counterexample) return [];
  const sample = `--seed ${seed}${runs ? ` --runs ${runs}` : ""}${work ? ` --work ${work}` : ""}`;
  const again = `${search} ${shellWord(id)} ${exhaustive ? `--exhaustive ${exhaustive.size}` : sample}`;
  const row: Row =
    !counterexample.files || save !== undefined
      ? ["find again", again]
      : ["save files", `${again} --save . && cd ${shellWord(id)}`];
  const description = shortened(counterexample.description, SHOWN_CHARACTERS);
  return [account({ ...entry, counterexample: { ...counterexample, description } }, [row])];
}

function account({ id, statement, counterexample }: Entry, more: readonly Row[]): string {
  const { description = "", reason = "", command } = counterexample ?? {};
  const rows: Row[] = [["instance", description], ["fault", reason], ...more];
  if (command) rows.push(["replay", `pebbletrace ${command}`]);
  return table(`${id} is refuted: ${statement}`, rows);
}
