// Inputs that check what is typed, say what is wrong beside it, and keep the last good value.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../engine/calls";
import { FIELDS, type Key, type State, type WholeKey } from "../state/fields";
import { state, update } from "../state/store";
import { formatWhole } from "../state/whole";

const PAUSE_MS = 450;

/** Refused text, and the value that it was typed over. */
export interface Memory {
  refused?: string;
  value?: string;
}

interface TextProps {
  label: string;
  value: string;
  /** Throws the message for bad text. It may return the text as `value` will show it. */
  check(text: string, signal: AbortSignal): unknown;
  onCommit(text: string): void;
  placeholder?: string;
  /** In characters; without it, the field takes the room that is left. */
  width?: number;
  /** Otherwise good text takes effect after a pause in the typing too. */
  waitsForEnter?: boolean;
  /** A note beside the text. */
  children?: ComponentChildren;
  /** What `check` depends on. When that changes, refused text is tried again. */
  context?: string;
  /** Where refused text waits, for a field that several views show in turn. */
  memory?: Memory;
  /** What to offer beside the message for refused text. */
  remedy?(text: string): ComponentChildren;
}

export function TextField({
  label,
  value,
  check,
  onCommit,
  placeholder,
  width,
  ...rest
}: TextProps): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<{ text: string; message: string }>();
  const [isSlow, setSlow] = useState(false);
  const own = useRef({
    committed: value,
    refused: undefined as string | undefined,
    timer: 0,
    checking: new AbortController(),
  }).current;

  const refuse = (cause: typeof error): void => {
    setError(cause);
    own.refused = cause?.text;
    Object.assign(rest.memory ?? {}, { refused: cause?.text, value: own.committed });
  };
  const stop = (): void => {
    clearTimeout(own.timer);
    own.timer = 0;
    own.checking.abort();
    setSlow(false);
  };
  const revert = (): void => {
    stop();
    setDraft(undefined);
    refuse(undefined);
  };
  const submit = async (text: string): Promise<void> => {
    stop();
    own.checking = new AbortController();
    const { signal } = own.checking;
    const notice = setTimeout(() => signal.aborted || setSlow(true), PAUSE_MS);
    try {
      const outcome = check(text, signal);
      const shown = outcome instanceof Promise ? await outcome : outcome;
      if (signal.aborted) return;
      own.committed = typeof shown === "string" ? shown : text;
      refuse(undefined);
      onCommit(own.committed);
    } catch (cause) {
      if (!signal.aborted) refuse({ text, message: messageOf(cause) });
    } finally {
      clearTimeout(notice);
      if (!signal.aborted) setSlow(false);
    }
  };
  useLayoutEffect(() => {
    if (value !== own.committed) revert();
    own.committed = value;
  }, [value]);
  useLayoutEffect(() => {
    const refused = rest.memory?.value === value ? rest.memory.refused : undefined;
    setDraft(refused);
    if (refused !== undefined) void submit(refused);
    return stop;
  }, []);
  useEffect(() => void (own.refused !== undefined && submit(own.refused)), [rest.context]);

  return (
    <div class={width ? "field" : "field wide"}>
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        value={draft ?? value}
        placeholder={placeholder}
        style={width ? { width: `${width + 3}ch` } : undefined}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        aria-invalid={error !== undefined}
        aria-describedby={error ? `${id}-error` : undefined}
        onInput={({ currentTarget: { value: text } }) => {
          stop();
          setDraft(text);
          own.timer = window.setTimeout(() => rest.waitsForEnter || submit(text), PAUSE_MS);
        }}
        onBlur={({ currentTarget }) => own.timer && submit(currentTarget.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === "Enter") void submit(currentTarget.value);
          if (key === "Escape") revert();
        }}
      />
      {rest.children}
      {isSlow && <span role="status">Checking… Escape cancels.</span>}
      {error && (
        <p id={`${id}-error`} class="error" role="alert">
          {error.message}
        </p>
      )}
      {error && rest.remedy?.(error.text)}
    </div>
  );
}

/** `check` may refuse a number that is in range but does not suit the other settings. */
export function WholeField({
  label,
  name,
  check,
}: {
  label: string;
  name: WholeKey;
  check?(value: number): void;
}): JSX.Element {
  const field = FIELDS[name];
  const read = (text: string): string => {
    const value = field.parse(text);
    check?.(value);
    return formatWhole(value);
  };
  return (
    <TextField
      label={label}
      value={formatWhole(state[name].value)}
      width={Math.min(String(field.most).length, 8)}
      check={read}
      onCommit={(text) => update({ [name]: field.parse(text) })}
    />
  );
}

export function PrecisionField({ label, name }: { label: string; name: "width" | "error" }): JSX.Element {
  const read = (text: string): number => FIELDS[name].parse(text);
  return (
    <TextField
      label={label}
      value={String(state[name].value)}
      width={8}
      check={(text) => String(read(text))}
      onCommit={(text) => update({ [name]: read(text) })}
    />
  );
}

interface SelectProps<T extends string> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, name: string, disabled?: boolean])[];
  onChange(value: T): void;
}

export function Select<T extends string>({ label, value, options, onChange }: SelectProps<T>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => {
          // A choice that leads elsewhere, and sets no value, leaves the menu as it was.
          const chosen = currentTarget.value as T;
          currentTarget.value = value;
          onChange(chosen);
        }}
      >
        {options.map(([option, name, disabled]) => (
          <option key={option} value={option} disabled={disabled}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

type TextKey = Exclude<Key, WholeKey | "depth" | "tier" | "width" | "error">;

export function Choice<K extends TextKey>(props: {
  label: string;
  name: K;
  options: SelectProps<State[K]>["options"];
}): JSX.Element {
  const value = state[props.name].value as State[K];
  return <Select {...props} value={value} onChange={(chosen) => update({ [props.name]: chosen })} />;
}

/** A few choices side by side, each with what choosing it does. */
export function Segments({
  label,
  options,
}: {
  label: string;
  options: [name: string, isChosen: boolean, choose: () => void][];
}): JSX.Element {
  return (
    <fieldset class="segments" aria-label={label}>
      {options.map(([name, isChosen, choose]) => (
        <button type="button" key={name} aria-pressed={isChosen} onClick={choose}>
          {name}
        </button>
      ))}
    </fieldset>
  );
}

interface SliderProps {
  label: string;
  value: number;
  /** What the value stands for, if not itself. */
  text?: string;
  most: number;
  onChange(value: number): void;
}

export function Slider({ label, value, text, most, onChange }: SliderProps): JSX.Element {
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={text}
      min={0}
      max={most}
      value={value}
      onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
    />
  );
}

export function Check(props: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

/** It opens by itself when what is inside `isNeeded`. */
export function Disclosure({
  title,
  isNeeded,
  children,
}: {
  title: string;
  isNeeded?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  useLayoutEffect(() => void (isNeeded && setOpen(true)), [isNeeded]);
  return (
    <details class="disclosure" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && children}
    </details>
  );
}

interface FileProps {
  label: string;
  accept?: string;
  onFile(file: File): void;
}

export function FileButton({ label, accept = ".json,application/json", onFile }: FileProps): JSX.Element {
  const choose = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) onFile(file);
    input.value = "";
  };
  return (
    <label class="button">
      {label}
      <input
        type="file"
        accept={accept}
        class="unseen"
        onChange={({ currentTarget }) => choose(currentTarget)}
      />
    </label>
  );
}
