// The entry of a worker.
import { expose } from "comlink";
import { engine } from "./index.js";

expose(engine);
