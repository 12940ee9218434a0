// The workbench's engine in WebAssembly: what it and worker/worker.js, which runs it, ask of each other.
#pragma once

#ifdef __wasm__
#define CRAYON_FROM_WORKER(name) __attribute__((import_module("worker"), import_name(name)))
#else
#define CRAYON_FROM_WORKER(name)
#endif

extern "C" {

/// Answers a request in JSON, by lines as in answer_lines.hpp. Throws nothing.
void crayon_answer(const char* question, const char* request);

CRAYON_FROM_WORKER("send") void crayon_send(const char* line);
/// Whether the page has cancelled the question. The worker reads its mail meanwhile, if the browser lets it.
CRAYON_FROM_WORKER("isCancelled") int crayon_is_cancelled();
}
