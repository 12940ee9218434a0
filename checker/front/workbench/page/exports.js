"use strict";

/**
 * @param {string} name
 * @param {string} text
 */
function download(name, text) {
  const address = URL.createObjectURL(new Blob([text], {type: "application/octet-stream"}));
  make("a", {href: address, download: name}).click();
  window.setTimeout(() => URL.revokeObjectURL(address), 60000);
  tell(`Downloaded ${name}.`);
}

/**
 * @param {string} name of an algorithm
 * @returns {string} fit to begin the name of a file
 */
function stemOf(name) {
  return name.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "").slice(0, 40) || "crayon";
}

/** The buttons that download the execution on the stage, or the rules. */
class ExportButtons {
  /** @param {(format: string) => object | null} requestFor null if there is nothing to export */
  constructor(requestFor) {
    this.requestFor = requestFor;
    /** Of the algorithm. */
    this.name = "";
    /** @type {Record<string, string>} */
    this.endings = {tikz: ".tex", svg: ".svg", html: ".html", trace: ".json", latex: "-table.tex"};
    for (const [format, ending] of Object.entries(this.endings)) {
      part(`[data-export=${format}]`).addEventListener("click", () => {
        const stem = stemOf(this.name);
        new Channel().ask("export", {...requestFor(format), format}, {text: (text) => download(stem + ending, text)});
      });
    }
  }

  update() {
    for (const format of Object.keys(this.endings))
      part(`[data-export=${format}]`).toggleAttribute("disabled", this.requestFor(format) === null);
  }
}
