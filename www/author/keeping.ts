// Where the text of the draft is kept: in the browser's storage or, failing that, with this tab's history.

const KEY = "reverse-explorer-lesson";

function stored(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The history has it only while the storage does not. */
function held(): string | undefined {
  const text: unknown = history.state?.[KEY];
  return typeof text === "string" ? text : undefined;
}

function hold(text: string | undefined): void {
  try {
    if (text !== held()) history.replaceState(text === undefined ? null : { [KEY]: text }, "");
  } catch {
    // The next change tries again, and the user has been warned.
  }
}

export const keptText = (): string => held() ?? stored() ?? "";

/** Says whether it will outlast the tab. */
export function keep(text: string): boolean {
  try {
    localStorage.setItem(KEY, text);
    hold(undefined);
    return true;
  } catch {
    hold(text);
    return false;
  }
}

/** Calls `hear` with each text that another tab stores. */
export function followOtherTabs(hear: (text: string) => void): void {
  addEventListener("storage", ({ key, newValue }) => key === KEY && newValue !== null && hear(newValue));
}
