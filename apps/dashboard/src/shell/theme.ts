export type Theme = "light" | "dark" | "system";

export const themeKey = "fieldcase.theme";

/**
 * Stands inline in the head, so that it runs before the first paint; the page's policy allows it by
 * its hash. It also follows a choice made in another tab. Reading throws where storage is blocked.
 */
export const themeScript = `{
  const apply = () => { try { document.documentElement.dataset.theme = localStorage.getItem("${themeKey}") ?? "system" } catch {} };
  apply();
  addEventListener("storage", apply);
}`;
