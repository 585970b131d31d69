// The entry of dist/hnf-lab.js.
import "./old-browser.js";
import "./hnf-lab.js";
