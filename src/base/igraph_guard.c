#include "base/igraph_guard.h"

#include <pthread.h>

static pthread_mutex_t in_use = PTHREAD_MUTEX_INITIALIZER;

guard_settings guard_enter_igraph(void)
{
    (void)pthread_mutex_lock(&in_use);
    return (guard_settings){
        .on_error = igraph_set_error_handler(igraph_error_handler_ignore),
        .on_warning = igraph_set_warning_handler(igraph_warning_handler_ignore),
        .attributes = igraph_set_attribute_table(NULL),
    };
}

void guard_leave_igraph(guard_settings before)
{
    (void)igraph_set_attribute_table(before.attributes);
    (void)igraph_set_warning_handler(before.on_warning);
    (void)igraph_set_error_handler(before.on_error);
    (void)pthread_mutex_unlock(&in_use);
}
