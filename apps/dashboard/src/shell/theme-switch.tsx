import { type LucideIcon, Monitor, Moon, Sun } from "lucide-react";
import { type ReactNode, useSyncExternalStore } from "react";
import { type Theme, themeKey } from "./theme.ts";

const choices: { theme: Theme; label: string; icon: LucideIcon }[] = [
  { theme: "light", label: "Light theme", icon: Sun },
  { theme: "dark", label: "Dark theme", icon: Moon },
  { theme: "system", label: "System theme", icon: Monitor },
];

function watchTheme(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => observer.disconnect();
}

function choose(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  try {
    localStorage.setItem(themeKey, theme);
  } catch {
    // Storage is blocked or full, so the choice lasts until the page is reloaded.
  }
}

export function ThemeSwitch(): ReactNode {
  const current = useSyncExternalStore(
    watchTheme,
    () => document.documentElement.dataset.theme ?? "system",
    () => undefined,
  );
  return (
    <div className="ms-2 flex w-fit gap-0.5 rounded-lg border p-0.5">
      {choices.map(({ theme, label, icon: Icon }) => (
        <button
          key={theme}
          type="button"
          aria-label={label}
          title={label}
          aria-pressed={theme === current}
          className="grid pointer-coarse:size-10 size-6 place-items-center rounded-md text-muted hover:text-ink aria-pressed:bg-hover aria-pressed:text-ink"
          onClick={() => choose(theme)}
        >
          <Icon className="size-3.5" />
        </button>
      ))}
    </div>
  );
}
