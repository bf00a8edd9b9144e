// A script of its own, which runs before all others and notices if the page's script or style sheet
// does not arrive. Nothing has been done by then, so the other try is a reload, which also finds an updated site.

addEventListener(
  "error",
  ({ target }) => {
    if (!(target instanceof Element && target.matches("script, link[rel=stylesheet]"))) return;
    document.documentElement.dataset.incomplete = "";
  },
  true,
);

addEventListener("load", () => {
  if (!("incomplete" in document.documentElement.dataset)) return;
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (visit && visit.type !== "reload") return location.reload();
  const [splash, button] = ["splash", "reload"].map((id) => document.getElementById(id));
  splash?.setAttribute("role", "alert");
  splash?.replaceChildren(
    "The page could not be loaded. The connection may be down, or the site may be being updated.",
  );
  button?.removeAttribute("hidden");
  button?.addEventListener("click", () => location.reload());
});
