/** Buttons and fields. */
import type { ComponentChildren, ComponentProps, JSX } from "preact";
import { useKeys } from "../hooks.js";

interface ButtonProps extends Omit<ComponentProps<"button">, "role"> {
  readonly text?: ComponentChildren;
  readonly press?: () => void;
  /** For a button that stays pressed. */
  readonly isOn?: boolean;
}

export function Button({ text, press, isOn, ...attributes }: ButtonProps): JSX.Element {
  return (
    <button type="button" aria-pressed={isOn} onClick={press} {...attributes}>
      {text}
    </button>
  );
}

/** How a button prints a key whose name is not what stands on it. */
const CAPS: Partial<Record<string, string>> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  " ": "Space",
  Home: "",
  End: "",
};

/** A button that a key presses too. @param hotkey as in `KeyboardEvent.key` */
export function KeyButton({ hotkey, ...button }: ButtonProps & { hotkey: string }): JSX.Element {
  useKeys({ [hotkey]: () => button.disabled || button.press?.() });
  const cap = CAPS[hotkey] ?? hotkey;
  return <Button {...button} text={[button.text, " ", cap && <kbd key="cap">{cap}</kbd>]} />;
}

/** The attributes of a field that holds names, which a phone must not correct. */
export function typing(value: string, set: (value: string) => void) {
  const onInput = (event: { currentTarget: { value: string } }): void =>
    set(event.currentTarget.value);
  return { value, onInput, autocapitalize: "off", autocomplete: "off", spellcheck: false } as const;
}

/** A control with its name, and a note below it. */
export function Field(props: Record<"name" | "note" | "children", ComponentChildren>): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the children are one
    <label class="field">
      <span>{props.name}</span>
      {props.children}
      <span class="note">{props.note}</span>
    </label>
  );
}

interface SelectProps<T> {
  readonly label: string;
  readonly choices: readonly T[];
  readonly value: T;
  readonly text?: (choice: T) => string;
  readonly set: (choice: T) => void;
}

export function Select<T extends string | number>(props: SelectProps<T>): JSX.Element {
  const { label, choices, value, text = String, set } = props;
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={(event) => set(choices[event.currentTarget.selectedIndex])}
    >
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {text(choice)}
        </option>
      ))}
    </select>
  );
}

interface NumberProps {
  readonly label: string;
  /** What an empty field means. */
  readonly placeholder: string;
  readonly set: (value: number | undefined) => void;
}

export function NumberField({ label, placeholder, set }: NumberProps): JSX.Element {
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void =>
    set(currentTarget.value === "" ? undefined : currentTarget.valueAsNumber);
  return (
    <label>
      {label} <input type="number" min={0} placeholder={placeholder} onInput={take} />
    </label>
  );
}
