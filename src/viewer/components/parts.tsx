/** What the panes are made of. */
import { type ComponentChildren, createContext, type JSX } from "preact";
import type { Notes } from "../../entries/entry.js";

/** The command and the version that made the run on the screen. */
export const MadeBy = createContext("");

interface PaneProps {
  readonly title: string;
  readonly kind?: string;
  /** Beside the title. */
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Pane({ title, kind = "", tools, children }: PaneProps): JSX.Element {
  return (
    <section class={`pane ${kind}`} aria-label={title}>
      <div class="pane-head">
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

/** What went wrong, if anything did. */
export function Alert({
  kind,
  text,
}: {
  kind: "problem" | "refusal";
  text: ComponentChildren;
}): JSX.Element | null {
  if (!text) return null;
  return (
    <p class={kind} role="alert">
      {text}
    </p>
  );
}

export function Table({ rows = [] }: { rows: Notes["rows"] }): JSX.Element {
  const cells = rows.flatMap(([label, value], row) => [
    <dt key={2 * row}>{label}</dt>,
    <dd key={2 * row + 1}>{value}</dd>,
  ]);
  return <dl>{cells}</dl>;
}

export function download(name: string, parts: (string | Uint8Array)[]): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts as BlobPart[]));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
