// Builds the site; with `--mode single`, the same page as one file; with `--mode engine`, the npm package.
import { defineConfig, type Plugin, type UserConfig } from "vite";

/** Every browser that can run the page reads WOFF2, so KaTeX's other font formats are left out. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    /katex.*\.css$/.test(id) ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "") : null,
};

/** Moves the one script, the one style sheet and the icon into the page. */
const singleFile: Plugin = {
  name: "single-file",
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      let [page, script, style, icon] = ["", "", "", ""];
      for (const [name, file] of Object.entries(bundle)) {
        if (file.type === "chunk") script += file.code;
        else if (name.endsWith(".css")) style += file.source;
        else if (name.endsWith(".html")) page = String(file.source);
        else if (name.endsWith(".png")) icon = Buffer.from(file.source).toString("base64");
        else this.error(`${name} was not inlined`);
        delete bundle[name];
      }
      const code = script.replace(/<(?=\/script|!--)/gi, "\\x3C");
      const source = page
        .replace(/<link rel="icon"[^>]*>/, `<link rel="icon" href="data:image/png;base64,${icon}">`)
        .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
        .replace(/<script[^>]*><\/script>/, () => `<script type="module">${code}</script>`);
      this.emitFile({ type: "asset", fileName: "reverse-explorer.html", source });
    },
  },
};

const builds: Record<string, UserConfig["build"]> = {
  single: {
    outDir: "../dist",
    emptyOutDir: false,
    assetsInlineLimit: () => true,
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: { output: { codeSplitting: false } },
  },
  engine: {
    outDir: "../packages/npm",
    emptyOutDir: true,
    minify: false,
    lib: { entry: "engine/package.ts", formats: ["es"], fileName: "index" },
  },
};

export default defineConfig(({ mode }) => ({
  root: import.meta.dirname,
  base: "./",
  plugins: [woff2Only, mode === "single" && singleFile],
  build: builds[mode] ?? { outDir: "../dist", emptyOutDir: true },
}));
