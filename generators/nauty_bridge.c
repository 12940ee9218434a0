#include "generators/nauty_bridge.h"

#include <nauty.h>
#include <setjmp.h>
#include <stdlib.h>

#if !HAVE_TLS
#error "crayon runs geng on every thread and needs a nauty built with thread-local storage"
#endif

int crayon_geng_main(int argc, char** argv);

/* geng's callbacks carry no user pointer. */
static _Thread_local const struct CrayonGengHooks* active_hooks;

/* nauty keeps node 0 in the most significant bit. */
static uint64_t mirror(uint64_t word) {
  word = __builtin_bswap64(word);
  word = (word & 0xF0F0F0F0F0F0F0F0U) >> 4 | (word & 0x0F0F0F0F0F0F0F0FU) << 4;
  word = (word & 0xCCCCCCCCCCCCCCCCU) >> 2 | (word & 0x3333333333333333U) << 2;
  return (word & 0xAAAAAAAAAAAAAAAAU) >> 1 | (word & 0x5555555555555555U) << 1;
}

static const uint64_t* mirror_rows(const graph* rows, int nodes, uint64_t* mirrored) {
  for (int node = 0; node < nodes; ++node) mirrored[node] = mirror(rows[node]);
  return mirrored;
}

/* The graph of each size that geng is extending. Only the new row of a candidate needs mirroring. */
static _Thread_local uint64_t parents[MAXN][MAXN];

int crayon_geng_preprune(graph* rows, int nodes, int full_size) {
  (void)full_size;
  if (!active_hooks->reject_candidate) return 0;
  const int newest = nodes - 1;
  const uint64_t* parent = parents[newest];
  const uint64_t neighbors = mirror(rows[newest]);
  uint64_t candidate[MAXN];
  for (int node = 0; node < newest; ++node)
    candidate[node] = parent[node] | (neighbors >> node & 1) << newest;
  candidate[newest] = neighbors;
  return active_hooks->reject_candidate(active_hooks->context, candidate, nodes);
}

int crayon_geng_prune(graph* rows, int nodes, int full_size) {
  if (nodes == full_size) return 0;
  return active_hooks->skip_subtree(active_hooks->context, mirror_rows(rows, nodes, parents[nodes]), nodes);
}

void crayon_geng_output(FILE* file, graph* rows, int nodes) {
  uint64_t mirrored[MAXN];
  (void)file;
  active_hooks->output(active_hooks->context, mirror_rows(rows, nodes, mirrored), nodes);
}

/* geng would exit if it got no memory. It asks for four tables a level, all before its first callback. */
static _Thread_local void* tables[4 * MAXN];
static _Thread_local size_t table_count;
static _Thread_local jmp_buf out_of_memory;

void* crayon_geng_calloc(size_t count, size_t size) {
  void* table = calloc(count, size);
  if (!table) longjmp(out_of_memory, 1);
  if (table_count < sizeof tables / sizeof *tables) tables[table_count++] = table;
  return table;
}

int crayon_geng_run(int argc, char** argv, const struct CrayonGengHooks* hooks) {
  active_hooks = hooks;
  table_count = 0;
  if (setjmp(out_of_memory)) {
    while (table_count > 0) free(tables[--table_count]);
    return 0;
  }
  crayon_geng_main(argc, argv);
  return 1;
}

static _Thread_local int* next_generator;

/* NOLINTNEXTLINE(readability-non-const-parameter): nauty fixes the signature */
static void keep_generator(int count, int* images, int* orbits, int orbit_count, int fixed, int nodes) {
  (void)count, (void)orbits, (void)orbit_count, (void)fixed;
  for (int node = 0; node < nodes; ++node) *next_generator++ = images[node];
}

int crayon_nauty_orbits(const uint64_t* rows, int nodes, int* leaders, int* generators) {
  DEFAULTOPTIONS_GRAPH(options);
  next_generator = generators;
  if (generators) options.userautomproc = keep_generator;
  statsblk stats;
  graph mirrored[MAXN];
  int labels[MAXN];
  int partition[MAXN];
  for (int node = 0; node < nodes; ++node) mirrored[node] = mirror(rows[node]);
  densenauty(mirrored, labels, partition, leaders, &options, &stats, 1, nodes, NULL);
  return stats.numgenerators;
}

const char* crayon_nauty_version(void) { return NAUTYVERSION; }
