/* The bytes never leave this process, so they are in the machine's own layout. The matrices are
 * packed and in single precision, which is plenty for a start. */
#include "tree/snapshot.h"

#include "base/error.h"
#include "base/memory.h"

#include <string.h>

typedef struct snapshot_head {
    size_t order;
    size_t inequalities;
    size_t members;
    double step_size;
} snapshot_head;

/* Where each part starts. They come in order of falling alignment. */
typedef struct snapshot_layout {
    size_t leader, y, items, X, Z, members, end;
} snapshot_layout;

static snapshot_layout lay_out(const snapshot_head *head)
{
    snapshot_layout at = {.y = sizeof *head};
    at.items = at.y + head->order * sizeof(double);
    at.leader = at.items + head->inequalities * sizeof(inequality);
    at.X = at.leader + head->order * sizeof(size_t);
    at.Z = at.X + packed_length(head->order) * sizeof(float);
    at.members = at.Z + packed_length(head->order) * sizeof(float);
    at.end = at.members + head->members * sizeof(member);
    return at;
}

gpb_status warm_start_init(warm_start *start, size_t order, gpb_error *error)
{
    *start = (warm_start){.order = order, .leader = NEW(size_t, order)};
    return start->leader != NULL ? iterate_init(&start->point, order, error) : FAIL_MEMORY(error);
}

void warm_start_free(warm_start *start)
{
    memory_free(start->leader);
    iterate_free(&start->point);
    *start = (warm_start){0};
}

static void pack_matrix(size_t n, const double *matrix, char *bytes)
{
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j; i < n; i++, bytes += sizeof(float)) {
            const float entry = (float)matrix[i + j * n];
            memcpy(bytes, &entry, sizeof entry);
        }
    }
}

static void unpack_matrix(size_t n, const char *bytes, double *matrix)
{
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j; i < n; i++, bytes += sizeof(float)) {
            float entry = 0;
            memcpy(&entry, bytes, sizeof entry);
            matrix[i + j * n] = matrix[j + i * n] = entry;
        }
    }
}

gpb_status snapshot_pack(const contraction *where, const iterate *point, double step_size,
                         char **bytes, size_t *length, gpb_error *error)
{
    const pool *list = &point->dual.inequalities;
    const snapshot_head head = {where->numeric.n, list->count, list->member_count, step_size};
    const snapshot_layout at = lay_out(&head);
    char *packed = *bytes = NEW(char, at.end);
    *length = at.end;
    if (packed == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(packed, &head, sizeof head);
    memcpy(packed + at.y, point->dual.y, head.order * sizeof(double));
    memcpy(packed + at.leader, where->leader, head.order * sizeof(size_t));
    pack_matrix(head.order, point->X, packed + at.X);
    pack_matrix(head.order, point->dual.Z, packed + at.Z);
    if (list->count > 0) {
        memcpy(packed + at.items, list->items, list->count * sizeof(inequality));
        memcpy(packed + at.members, list->members, list->member_count * sizeof(member));
    }
    return GPB_OK;
}

gpb_status snapshot_unpack(const char *bytes, warm_start *start, gpb_error *error)
{
    snapshot_head head;
    memcpy(&head, bytes, sizeof head);
    const snapshot_layout at = lay_out(&head);
    TRY(warm_start_init(start, head.order, error));
    pool *list = &start->point.dual.inequalities;
    TRY(pool_reserve(list, head.inequalities, head.members, error));
    list->count = head.inequalities;
    list->member_count = head.members;
    start->step_size = head.step_size;
    memcpy(start->point.dual.y, bytes + at.y, head.order * sizeof(double));
    memcpy(start->leader, bytes + at.leader, head.order * sizeof(size_t));
    unpack_matrix(head.order, bytes + at.X, start->point.X);
    unpack_matrix(head.order, bytes + at.Z, start->point.dual.Z);
    memcpy(list->items, bytes + at.items, list->count * sizeof(inequality));
    memcpy(list->members, bytes + at.members, list->member_count * sizeof(member));
    return GPB_OK;
}
