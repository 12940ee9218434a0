"use strict";

/**
 * @typedef {object} OpeningOwner
 * @property {() => Promise<void>} started
 * @property {(rules: string, name?: string) => void} useRules with the name of their file, if it holds only them
 * @property {(figure: Figure) => void} useGraph
 * @property {(rules: string, execution: Counterexample) => void} useTrace
 */

const MOST_FILE_BYTES = 16 << 20;

/**
 * @param {ArrayBuffer} buffer
 * @returns {string}
 */
function hexadecimal(buffer) {
  const digits = new TextEncoder().encode("0123456789abcdef");
  const bytes = new Uint8Array(buffer);
  const spelt =
    new Uint8Array(2 * bytes.length).map((_, index) => digits[bytes[index >> 1] >> (index % 2 ? 0 : 4) & 15]);
  return new TextDecoder().decode(spelt);
}

/** Opens the files that the user picks or drops. The engine tells what is in them. */
class FileOpener {
  /** @param {OpeningOwner} owner */
  constructor(owner) {
    this.owner = owner;
    this.channel = new Channel();
    this.dialog = /** @type {HTMLDialogElement} */ (part("#opened"));
    /** A file that arrives after one of these is no longer wanted. */
    this.dismissals = 0;
    /** Those of the last proof that was accepted. */
    this.provedRules = "";
    const picker = /** @type {HTMLInputElement} */ (part("#file-picker"));
    part("#open-file").addEventListener("click", () => picker.click());
    picker.addEventListener("change", () => {
      this.open([...picker.files || []]);
      picker.value = "";
    });
    for (const kind of /** @type {("dragover" | "drop")[]} */ (["dragover", "drop"])) {
      // Before the editor, which would insert the file's text, and the browser, which would leave the page for it.
      window.addEventListener(kind, (event) => {
        if (event.dataTransfer === null || !event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        if (kind === "drop") this.open([...event.dataTransfer.files]);
      }, {capture: true});
    }
    // Not on "close", which arrives late, when the next file may be on its way.
    part("#close-opened").addEventListener("click", () => this.dismiss());
    this.dialog.addEventListener("cancel", () => this.dismiss());
    part("#use-proved").addEventListener("click", () => {
      this.dialog.close();
      owner.useRules(this.provedRules);
    });
  }

  dismiss() {
    ++this.dismissals;
    this.channel.cancel();
    retract("opening");
    this.dialog.close();
  }

  /**
   * @param {string} verdict
   * @param {Verdict | "faint"} kind faint while the work goes on
   * @param {string} details
   */
  show(verdict, kind, details = "") {
    withAttributes(part("#opened-verdict"), {class: kind}).textContent = verdict;
    part("#opened-details").textContent = details;
    part("#opened progress").hidden = kind !== "faint";
    part("#close-opened").textContent = kind === "faint" ? "Cancel" : "Close";
    part("#use-proved").hidden = kind !== "holds";
    if (!this.dialog.open) this.dialog.showModal();
    part("#opened-details").scrollTop = part("#opened-details").scrollHeight;
  }

  /** @param {File[]} files */
  async open(files) {
    if (files.length === 0) return;
    this.dismiss();
    const [{name, size}] = files;
    part("#opened-title").textContent = files.length > 1 ? `${files.length} files` : name;
    /** @type {(why: string) => void} */
    const error = (why) => {
      retract("opening");
      this.show(`Not opened: ${why}.`, "incomplete");
    };
    if (files.length > 1) return error("the page takes one file at a time");
    if (size > MOST_FILE_BYTES) return error(`the page takes files of at most ${MOST_FILE_BYTES >> 20} MiB`);
    const {dismissals} = this;
    const bytes = await files[0].arrayBuffer().then(hexadecimal, () => null);
    await this.owner.started();
    if (dismissals !== this.dismissals) return;
    if (bytes === null) return error("the browser cannot read it");
    tell(`Reading ${name}…`, "faint", "opening");
    await this.channel.ask("open", {name, bytes}, {error, ...this.listeners(name), done: () => retract("opening")});
  }

  /**
   * @param {string} name
   * @returns {Listeners}
   */
  listeners(name) {
    /** @type {string[]} */
    const notes = [];
    return {
      rules: ({text, hasLostBytes}) => {
        this.owner.useRules(text, name.replace(/\.gz$/, ""));
        if (hasLostBytes) warnOfLostBytes(name);
      },
      note: (note) => notes.push(note),
      figure: (figure) => {
        tell(notes.length === 0 ? `Opened ${name}.` : `${notes.join("; ")}.`);
        this.owner.useGraph(figure);
      },
      trace: ({rules, execution}) => this.owner.useTrace(rules, execution),
      certifying: () => this.show("Checking the proof…", "faint"),
      certified: (certified) => {
        this.provedRules = certified.rules;
        this.show("The proof is valid. It proves exactly this:", "holds",
                  [certified.text, ...certified.notes.map((note) => `Note: ${note}`)].join("\n"));
      },
      wrong: (why) => this.show(`The proof is wrong: ${why}.`, "violated"),
    };
  }
}
