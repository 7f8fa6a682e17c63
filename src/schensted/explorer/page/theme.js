// The system's theme, unless the button has chosen the other.

const button = document.getElementById("theme");
const system = matchMedia("(prefers-color-scheme: dark)");
const { dataset } = document.documentElement;

const isDark = () => (dataset.theme ? dataset.theme === "dark" : system.matches);

function apply(theme) {
  try {
    if (theme) localStorage.setItem("schensted-theme", theme);
    dataset.theme = localStorage.getItem("schensted-theme") ?? "";
  } catch {
    dataset.theme = theme ?? ""; // storage may be forbidden
  }
  button.ariaPressed = isDark();
}

button.addEventListener("click", () => apply(isDark() ? "light" : "dark"));
apply();
