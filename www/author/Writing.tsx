// A field of the draft. It takes each key at once, and keeps text that is refused until it is mended.
import type { JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { messageOf } from "../engine/calls";
import { MAX_CHARACTERS, type Mistake, TOO_LONG } from "../tour/file/lesson";

interface Props {
  label: string;
  value: string;
  /** Without them, it is one line. */
  rows?: number;
  placeholder?: string;
  mistakes?: Mistake[];
  isFirst?: boolean;
  /** May throw the cause of a refusal. */
  onInput(text: string): void;
}

export function Complaints({ id, mistakes }: { id?: string; mistakes: Mistake[] }): JSX.Element {
  return (
    <div id={id} class="error" aria-live="polite">
      {mistakes.slice(0, 3).map(({ message }, index) => (
        <div key={index}>{message}</div>
      ))}
    </div>
  );
}

export function Writing({
  label,
  value,
  rows,
  placeholder,
  mistakes = [],
  isFirst,
  onInput,
}: Props): JSX.Element {
  const id = useId();
  const [refusal, setRefusal] = useState<{ over: string; text: string; message: string }>();
  const refused = refusal?.over === value ? refusal : undefined;
  useEffect(() => void (isFirst && document.getElementById(id)?.focus()), []);
  const take = (text: string): void => {
    try {
      if (text.length > MAX_CHARACTERS) throw new Error(TOO_LONG);
      onInput(text);
      setRefusal(undefined);
    } catch (error) {
      setRefusal({
        over: value,
        text,
        message: `${messageOf(error)} This change is not kept until it fits.`,
      });
    }
  };
  const shared = {
    id,
    placeholder,
    value: refused?.text ?? value,
    "aria-invalid": refused !== undefined,
    "aria-describedby": `${id}-error`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => take(currentTarget.value),
  };
  return (
    <div class="writing">
      <label for={id}>{label}</label>
      {rows ? <textarea rows={rows} {...shared} /> : <input type="text" autocomplete="off" {...shared} />}
      <Complaints id={`${id}-error`} mistakes={refused ? [refused] : mistakes} />
    </div>
  );
}
