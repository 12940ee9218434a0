// Runs the engine for the Pool of page/pool.js, one question at a time. Emscripten's script comes before this one.

/**
 * @typedef {object} Runtime
 * @property {(text: string) => number} stringToNewUTF8
 * @property {(address: number) => string} UTF8ToString
 * @property {(address: number) => void} _free
 * @property {Uint8Array} HEAPU8
 * @typedef {(question: number, request: number) => unknown} Answerer
 * @typedef {(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => void} Instantiator
 */

/**
 * What TypeScript does not know of. The last two let WebAssembly wait for a promise, and some browsers lack them.
 * @type {{startEngine: (hooks: {instantiateWasm: Instantiator}) => Promise<Runtime>,
 *         WebAssembly: {Suspending: new (wait: () => Promise<boolean>) => Function,
 *                       promising: (answerer: Answerer) => Answerer}}}
 */
const globals = Object(self);

/** A heap never shrinks, so a worker whose heap has passed this makes way for a new one. */
const MOST_IDLE_BYTES = 256 << 20;

let isCancelled = false;
const mail = new MessageChannel();

/** @returns {Promise<boolean>} after a turn of the event loop, which a timer would drag out */
function isCancelledByNow() {
  return new Promise((resume) => {
    mail.port1.onmessage = () => resume(isCancelled);
    mail.port2.postMessage(null);
  });
}

/**
 * @param {WebAssembly.Module} module
 * @param {boolean} canSuspend
 * @returns {Promise<(question: string, request: string) => Promise<boolean>>} which tells if the worker is spent
 */
async function instantiate(module, canSuspend) {
  /** @type {Answerer} */
  let answer;
  const worker = {
    send: (/** @type {number} */ line) => self.postMessage({line: runtime.UTF8ToString(line)}),
    isCancelled: canSuspend ? new globals.WebAssembly.Suspending(isCancelledByNow) : () => false,
  };
  /** @type {Runtime} */
  const runtime = await globals.startEngine({
    instantiateWasm: (imports, receive) => {
      const instance = new WebAssembly.Instance(module, {...imports, worker});
      const exported = /** @type {Answerer} */ (instance.exports.crayon_answer);
      answer = canSuspend ? globals.WebAssembly.promising(exported) : exported;
      receive(instance);
    },
  });
  return async (question, request) => {
    const texts = [question, request].map((text) => runtime.stringToNewUTF8(text));
    if (texts.includes(0)) throw new Error("out of memory");
    await answer(texts[0], texts[1]);
    texts.forEach((text) => runtime._free(text));
    return runtime.HEAPU8.length > MOST_IDLE_BYTES;
  };
}

/** @type {(question: string, request: string) => Promise<boolean>} */
let respond;

self.onmessage = async ({data}) => {
  isCancelled = data === "cancel";
  if (isCancelled) return;
  try {
    if (data.module !== undefined) respond = await instantiate(data.module, data.canSuspend);
    const isSpent = data.question !== undefined && await respond(data.question, data.request);
    self.postMessage({isSpent});
  } catch (error) {
    self.postMessage({crash: String(error)});
  }
};
