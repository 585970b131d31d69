import type uPlot from "uplot";

let loading: Promise<typeof uPlot> | undefined;

function isLanguageTag(language: string): boolean {
  try {
    Intl.getCanonicalLocales(language);
    return true;
  } catch {
    return false;
  }
}

// As it loads, uPlot hands navigator.language to Intl, which throws if that is no language tag, as under LANG=C.
// Such a browser is lent English for that moment. The plots' numbers are all worded by us.
async function load(): Promise<typeof uPlot> {
  if (isLanguageTag(navigator.language)) return (await import("uplot")).default;
  const own = Object.getOwnPropertyDescriptor(window, "navigator") as PropertyDescriptor;
  Object.defineProperty(window, "navigator", { value: { language: "en" }, configurable: true });
  try {
    return (await import("uplot")).default;
  } finally {
    Object.defineProperty(window, "navigator", own);
  }
}

/** uPlot is in the script, but is set up only for the first plot: it looks up locales, which is slow. */
export function loadUPlot(): Promise<typeof uPlot> {
  loading ??= load();
  return loading;
}
