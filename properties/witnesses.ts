/** How to show an instance. Those for a graph take the command up to it, and the flags that follow. */

import type { Formula } from "../src/cdcl-model/formula.js";
import type { Trace } from "../src/cdcl-model/trace.js";
import { written } from "../src/io/byte-writer.js";
import { writeDimacs } from "../src/io/dimacs.js";
import type { AnyDag } from "../src/pebbling/dag.js";
import { kthlistOf } from "../src/pebbling/formats/graph.js";
import type { TreePebbling } from "../src/pebbling/trees/tree-pebbling.js";
import { writeTrace } from "../src/systems/cdcl/formats/trace-writer.js";
import { writeTraceCheck } from "../src/systems/resolution/formats/tracecheck-writer.js";
import { resolventsOf } from "../src/systems/resolution/measures.js";
import type { ResolutionProof } from "../src/systems/resolution/proof.js";
import type { PebbledDag } from "./generators/dags.js";

/** How a counterexample is shown and saved. */
export interface Witness {
  /** The instance in a line. */
  readonly description: string;
  /** The arguments of a `pebbletrace` command that shows the fault, given `files`. */
  readonly command?: string;
  /** Contents by file name. */
  readonly files?: Readonly<Record<string, string>>;
}

export function graphWitness(dag: AnyDag, command: string, flags = ""): Witness {
  return {
    description: `graph ${dag}`,
    files: { "graph.kthlist": kthlistOf(dag) },
    command: `${command} graph.kthlist${flags}`,
  };
}

export function pebblingWitness(
  { dag, pebbling }: PebbledDag<AnyDag>,
  command: string,
  flags = "",
): Witness {
  const graph = graphWitness(dag, command, ` --pebbling moves.pebbling${flags}`);
  return beside(graph, "pebbling", "moves.pebbling", pebbling.join(" "));
}

export function treeWitness(tree: TreePebbling, command: string, flags = ""): Witness {
  const graph = graphWitness(tree.dag, command, ` --tree nodes.tree${flags}`);
  return beside(graph, "tree", "nodes.tree", String(tree));
}

/** @param family such as `grid:2x3`, which needs no file */
export function familyWitness(family: unknown, command: string, flags = ""): Witness {
  return { description: String(family), command: `${command} ${family}${flags}` };
}

export function beside(witness: Witness, what: string, file: string, text: string): Witness {
  return {
    ...witness,
    description: `${witness.description}, ${what} ${text}`,
    files: { ...witness.files, [file]: `${text}\n` },
  };
}

/** Such as `(1 -2) (2) (-1)`. */
export function clausesOf(formula: Formula): string {
  return [...formula.clauses()].map((clause) => `(${clause.join(" ")})`).join(" ") || "no clause";
}

export function cnfFile(formula: Formula): Record<string, string> {
  return { "f.cnf": written((output) => writeDimacs(formula, output)) };
}

export function traceFiles(formula: Formula, trace: Trace): Record<string, string> {
  return { ...cnfFile(formula), "f.trace": written((output) => writeTrace(trace, output)) };
}

/** @param command names the formula `f.cnf` */
export function formulaWitness(formula: Formula, command?: string): Witness {
  return { description: clausesOf(formula), command, files: cnfFile(formula) };
}

/** @param command such as `absorb --learn decision` */
export function refutationWitness(proof: ResolutionProof, command: string): Witness {
  const { formula } = proof;
  return {
    description: `a refutation of ${resolventsOf(proof).length} steps on ${formula.variables} variables`,
    command: `prove ${command} f.cnf --proof f.proof`,
    files: { ...cnfFile(formula), "f.proof": written((output) => writeTraceCheck(proof, output)) },
  };
}
