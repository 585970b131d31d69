// Holds back each answer of lesson.html until the reader guesses or skips, and closes the folds.
// The page as written shows everything, and so does paper.

// This runs before the body is drawn, so that no answer flashes by.
document.documentElement.classList.add("guessing");

function reveal(question) {
  question.classList.add("answered");
  for (const lab of question.querySelectorAll("hnf-lab[held]")) lab.removeAttribute("held");
}

function revealAll() {
  for (const question of document.querySelectorAll(".question")) reveal(question);
}

function skip(question) {
  reveal(question);
  // The Skip button has gone, so the focus moves on to what it uncovered.
  const answer = question.querySelector("p.answer");
  answer.tabIndex = -1;
  answer.focus({ preventScroll: true });
}

function watch(question) {
  question.querySelector("fieldset").addEventListener("change", () => reveal(question));
  question.querySelector(".skip").addEventListener("click", () => skip(question));
  // A figure has a button of its own that shows its answer.
  question.querySelector("hnf-lab[held]")?.addEventListener("change", ({ detail }) => {
    if (!new URLSearchParams(detail.state).has("held")) reveal(question);
  });
}

/** A browser may restore earlier guesses, and a link may lead into an answer. */
function revealWhatIsDue() {
  for (const question of document.querySelectorAll(".question:has(:checked)")) reveal(question);
  const target = document.querySelector(".question:not(.answered) .answer:target");
  if (!target) return;
  reveal(target.closest(".question"));
  target.scrollIntoView();
}

function foldExceptOnPaper() {
  let folded = [...document.querySelectorAll("details")];
  const close = () => {
    for (const fold of folded) fold.open = false;
    folded = [];
  };
  const open = () => {
    folded.push(...document.querySelectorAll("details:not([open])"));
    for (const fold of folded) fold.open = true;
  };
  close();
  addEventListener("beforeprint", open);
  addEventListener("afterprint", close);
  matchMedia("print").addEventListener("change", ({ matches }) => (matches ? open() : close()));
}

// This comes as soon as the page is read, and does not wait for the lab's script.
document.addEventListener(
  "readystatechange",
  () => {
    for (const question of document.querySelectorAll(".question")) watch(question);
    document.querySelector("#show-all")?.addEventListener("click", revealAll);
    foldExceptOnPaper();
  },
  { once: true },
);
addEventListener("pageshow", revealWhatIsDue);
addEventListener("hashchange", revealWhatIsDue);
