// A lesson as one HTML file: the page's single file, told on which link to open.
import { persistently } from "../engine/download";
import { CORE_URL, WHOLE_URL } from "../engine/modules";
import { SINGLE_FILE } from "../files/provenance";

const SPLASH = `<div id="app"><main class="splash"><p id="splash" role="status">Loading…</p><button id="reload" type="button" hidden>Reload</button><noscript>This page needs JavaScript and WebAssembly.</noscript></main></div>`;

/** The single file cannot fetch itself. Its script and styles are in its head, and its licences in a comment. */
function ownSource(): string {
  const comments = [...document.childNodes].flatMap((node) =>
    node instanceof Comment ? `<!--${node.data}-->` : [],
  );
  return `<!doctype html>\n<html lang="en">${document.head.outerHTML}<body>${SPLASH}</body></html>\n${comments.join("")}\n`;
}

const hostedSource = (): Promise<string> =>
  persistently("The offline page", async () => {
    const response = await fetch(SINGLE_FILE);
    const source = await response.text();
    // Some hosts answer for a missing file with their front page.
    if (!response.ok || !source.includes('<script type="module">')) throw new Error();
    return source;
  });

export async function offlinePage(title: string, fragment: string): Promise<string> {
  const [name, opening] = [document.createElement("title"), document.createElement("meta")];
  name.textContent = title;
  Object.assign(opening, { name: "opening", content: fragment });
  const source = CORE_URL === WHOLE_URL ? ownSource() : await hostedSource();
  return source.replace(
    /<title>[^<]*<\/title>(<meta name="opening"[^>]*>)?/,
    () => name.outerHTML + opening.outerHTML,
  );
}
