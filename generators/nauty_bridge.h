/* All that crayon asks of nauty, whose headers are C only. In rows, node i is bit i. */
#pragma once

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* geng builds a graph node by node. The callbacks must not throw. */
struct CrayonGengHooks {
  void* context;
  /* Sees a candidate before the isomorph test; nonzero rejects it. May be null. */
  int (*reject_candidate)(void* context, const uint64_t* rows, int nodes);
  /* Sees each accepted graph that is not yet of full size; nonzero skips all that grow from it. */
  int (*skip_subtree)(void* context, const uint64_t* rows, int nodes);
  void (*output)(void* context, const uint64_t* rows, int nodes);
};

/* Runs geng on this thread. geng exits on arguments that allow no graph, so pass none such.
   Returns 0 if there is no memory for its tables. */
int crayon_geng_run(int argc, char** argv, const struct CrayonGengHooks* hooks);
/* Unless `generators` is null, it gets those of the automorphism group, one after another, and their number
   is returned. There are fewer than nodes. */
int crayon_nauty_orbits(const uint64_t* rows, int nodes, int* leaders, int* generators);
const char* crayon_nauty_version(void);

#ifdef __cplusplus
}
#endif
