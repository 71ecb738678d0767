/** What tells the visitor something, or asks. */

import type { ComponentChildren, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { onKey } from "../hooks.js";
import type { Problem } from "../problem.js";
import { TYPED_FILE } from "../workbench/job.js";
import type { Work } from "../workbench/use-worker.js";
import { Button } from "./controls.js";

/** For an element that comes into view, and takes the focus, when it appears. */
export function useFocus(isWanted = true): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isWanted) return;
    ref.current?.focus({ preventScroll: true });
    ref.current?.scrollIntoView({ block: "nearest" });
  }, []);
  return ref;
}

interface DialogProps {
  readonly id: string;
  readonly title: string;
  readonly onClose?: () => void;
  readonly children: ComponentChildren;
}

/** A button opens it by `popovertarget`. Esc or a click outside closes it. */
export function Dialog({ id, title, onClose, children }: DialogProps): JSX.Element {
  return (
    <div
      id={id}
      popover="auto"
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onToggle={({ newState, currentTarget }) => {
        if (newState === "open") currentTarget.focus();
        else onClose?.();
      }}
    >
      <div class="row">
        <h2>{title}</h2>
        <Button text="×" class="close" aria-label="Close" popovertarget={id} />
      </div>
      {children}
    </div>
  );
}

interface OffersProps<T> {
  readonly offers: readonly T[];
  readonly take: (offer: T) => void;
}

/** The buttons of a dialog, each with what it is good for. */
export function Offers<T extends { label: string; use: string }>(
  props: OffersProps<T>,
): JSX.Element {
  const item = (offer: T): JSX.Element => (
    <li key={offer.label}>
      <Button text={offer.label} press={() => props.take(offer)} />
      <span class="note">{offer.use}</span>
    </li>
  );
  return <ul class="offers">{props.offers.map(item)}</ul>;
}

interface NoticeProps {
  readonly kind: "refusal" | "remark";
  readonly takesFocus?: boolean;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

export function Notice({ kind, takesFocus = false, onClose, children }: NoticeProps): JSX.Element {
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: its role is one of two
    <div
      ref={useFocus(takesFocus)}
      class={`notice ${kind}`}
      role={kind === "refusal" ? "alert" : "status"}
      tabIndex={-1}
      onKeyDown={(event) => onKey(event, { Escape: onClose })}
    >
      <p>{children}</p>
      <Button text="×" class="close" aria-label="Close" press={onClose} />
    </div>
  );
}

/** @param source the text that was typed, to quote the line from */
export function ProblemText(props: Problem & { source?: string }): JSX.Element {
  const { problem, file, line, source } = props;
  const where =
    file === TYPED_FILE ? line && `Line ${line}` : [file, line].filter(Boolean).join(":");
  const quoted = line && source?.split("\n")[line - 1];
  return (
    <>
      {quoted && <code class="quoted">{quoted}</code>}
      {where ? `${where}: ${problem}` : problem}
    </>
  );
}

export function Running({ elements, stop }: Pick<Work, "elements" | "stop">): JSX.Element | null {
  if (elements === undefined) return null;
  return (
    <p class="row running" role="status">
      Running…{elements > 0 && ` ${elements} elements so far`}
      <Button text="Stop" press={stop} />
    </p>
  );
}
