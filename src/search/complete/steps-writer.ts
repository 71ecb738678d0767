import type { Clause, Formula, Literal } from "../../cdcl-model/formula.js";
import type { Trace } from "../../cdcl-model/trace.js";
import { ByteWriter, type Output } from "../../io/byte-writer.js";
import { VariableNames } from "../../io/names.js";
import { LINE_FEED } from "../../io/text.js";
import type { Report } from "../../systems/cdcl/interpreter.js";
import { check } from "../../systems/cdcl/replay.js";
import { Listing, type ListingLine, type ListingOptions } from "./listing-lines.js";

/** What stands alone after a slash with a meaning of its own. */
const MARKS = ["d", "u", "σ"];

/** Replays a trace and writes it in paper notation, from which `complete` gets the same measures. */
export function writeSteps(
  formula: Formula,
  trace: Trace,
  output: Output,
  options?: ListingOptions,
): Report {
  const writer = new StepsWriter(output, new VariableNames(formula));
  const listing = new Listing((line) => writer.write(line), options);
  const report = check(formula, trace, { observer: listing });
  listing.flush();
  writer.flush();
  return report;
}

class StepsWriter extends ByteWriter {
  private readonly names: VariableNames;
  /** By variable, for those that have been written. */
  private readonly spellings: string[] = [];

  constructor(output: Output, names: VariableNames) {
    super(output);
    this.names = names;
  }

  write(line: ListingLine): void {
    if (line.kind === "enter" || line.kind === "leave") return;
    if (line.kind === "verdict") this.text(line.verdict);
    else if (line.hidden) return;
    else if (line.kind === "restart") this.text("R");
    else if (line.kind === "learn" || line.kind === "delete") {
      this.text(line.kind === "learn" ? "add " : "del ");
      this.clause(line.clause);
      if (line.derivation) this.because(line.derivation);
    } else {
      this.text(this.spell(line.literal));
      this.text(line.literal > 0 ? " = 1" : " = 0");
      if (line.kind === "decide") this.text(" / d");
      else this.because([line.clause]);
    }
    this.byte(LINE_FEED);
  }

  private because(clauses: readonly Clause[]): void {
    const [[first, second]] = clauses;
    const isAlone = clauses.length === 1 && first > 0 && second === undefined;
    if (isAlone && MARKS.includes(this.spell(first))) this.text(` / "${this.spell(first)}"`);
    else {
      for (let i = 0; i < clauses.length; i++) {
        this.text(i === 0 ? " / " : " ; ");
        this.clause(clauses[i]);
      }
    }
  }

  private clause(clause: Clause): void {
    for (let i = 0; i < clause.length; i++) {
      if (i > 0) this.text(" | ");
      if (clause[i] < 0) this.text("~");
      this.text(this.spell(clause[i]));
    }
  }

  private spell(literal: Literal): string {
    const variable = Math.abs(literal);
    this.spellings[variable] ??= this.names.spell(variable);
    return this.spellings[variable];
  }
}
