/* igraph's handlers and its stack of clean-ups are global, and by default it prints and aborts. So
 * every use of it stands between these two calls, which admit one thread at a time. */
#ifndef BASE_IGRAPH_GUARD_H
#define BASE_IGRAPH_GUARD_H

#ifndef IGRAPH_VERIFY_FINALLY_STACK
#define IGRAPH_VERIFY_FINALLY_STACK 0 /* igraph's header tests it without defining it */
#endif
#include <igraph.h>

/* What the program had set before. */
typedef struct guard_settings {
    igraph_error_handler_t *on_error;
    igraph_warning_handler_t *on_warning;
    igraph_attribute_table_t *attributes;
} guard_settings;

/* Makes igraph silent, so that a failure is only a code, and turns its attributes off. The caller
 * may then set handlers of its own. */
guard_settings guard_enter_igraph(void);

void guard_leave_igraph(guard_settings before);

#endif
