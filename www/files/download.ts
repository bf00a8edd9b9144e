// Hands a file to the browser.

export function download(title: string, extension: string, type: string, ...parts: BlobPart[]): void {
  const name =
    title
      .toLowerCase()
      .normalize("NFKD")
      .match(/[a-z0-9]+/g)
      ?.slice(0, 8)
      .join("-") ?? "reverse-explorer";
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts, { type }));
  link.download = `${name}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
