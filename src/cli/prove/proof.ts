/** `prove` for an entry that builds its proof whole, in whichever system. */

import type { Entry } from "../../entries/entry.js";
import { formulaIn, productOf, systemOf } from "../../entries/product.js";
import { judging } from "../../entries/proofs.js";
import type { Use } from "../arguments/entries.js";
import { type ProofFileOptions, proofFiles, withProofFileOptions } from "../files/proof-file.js";
import { type JsonOption, printOutcome } from "../output/result.js";

interface Options extends JsonOption, ProofFileOptions {
  readonly partial?: boolean;
}

export function proofProver(entry: Entry): Use<Options> {
  const system = systemOf(entry);
  return {
    withOptions: (command) =>
      withProofFileOptions(
        command.option("--cnf <file>", "write the formula"),
        system,
        "the proof",
      ).option("--partial", "write them even if the checker refuses the proof"),
    async run(args, options) {
      const write = proofFiles(system, options);
      const built = await productOf(entry, args);
      const { outcome } = judging(system, () => built);
      const isProof = outcome.verdict !== "SAT" && (outcome.finished || options.partial);
      if (outcome.finished || options.partial) write(formulaIn(built), isProof ? built : undefined);
      printOutcome(outcome, options);
    },
  };
}
