#include "tree/agenda.h"

#include "base/error.h"
#include "base/growth.h"

/* Among equal bounds the newest comes first, which finishes a subtree before it starts another. */
static bool comes_before(const task *one, const task *other)
{
    return one->bound != other->bound ? one->bound < other->bound : one->number > other->number;
}

gpb_status agenda_add(agenda *list, task waiting, gpb_error *error)
{
    task *tasks = memory_grow(list->tasks, &list->room, list->count + 1, sizeof *tasks);
    if (tasks == NULL) {
        return FAIL_MEMORY(error);
    }
    list->tasks = tasks;
    waiting.number = list->arrivals++;
    if (waiting.start != NULL) {
        waiting.start->users++;
    }
    size_t at = list->count++;
    for (; at > 0 && comes_before(&waiting, &tasks[(at - 1) / 2]); at = (at - 1) / 2) {
        tasks[at] = tasks[(at - 1) / 2];
    }
    tasks[at] = waiting;
    return GPB_OK;
}

task agenda_take(agenda *list)
{
    task *tasks = list->tasks;
    const task first = tasks[0];
    const task last = tasks[--list->count];
    size_t at = 0;
    for (size_t child = 1; child < list->count; at = child, child = 2 * at + 1) {
        child += child + 1 < list->count && comes_before(&tasks[child + 1], &tasks[child]);
        if (!comes_before(&tasks[child], &last)) {
            break;
        }
        tasks[at] = tasks[child];
    }
    tasks[at] = last;
    return first;
}

void shared_snapshot_release(shared_snapshot *start, spool *store)
{
    if (start != NULL && --start->users == 0) {
        spool_release(store, &start->block);
        memory_free(start);
    }
}

void agenda_free(agenda *list, spool *store)
{
    for (size_t k = 0; k < list->count; k++) {
        shared_snapshot_release(list->tasks[k].start, store);
    }
    memory_free(list->tasks);
    *list = (agenda){0};
}
