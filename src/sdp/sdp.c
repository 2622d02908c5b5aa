/* Building a general SDP. A call that fails leaves the problem as it was. */
#include "sdp/sdp.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "io/text/buffer.h"
#include "paper/algorithm1_admm.h"

#include <math.h>
#include <string.h>

gpb_status sdp_require_memory(const block_layout *layout, size_t rows, size_t terms,
                              gpb_error *error)
{
    /* Besides Algorithm 1's own: the unscaled data, the solution, and an earlier iterate. */
    const double length = (double)layout->length;
    const double bytes =
        admm_bytes(length, (double)layout->largest_full, (double)rows, (double)terms) +
        9 * sizeof(double) * length + sizeof(constraint_term) * (double)terms;
    char work[96];
    const int written = snprintf(work, sizeof work, "an SDP of order %zu", layout->order);
    if (rows > 0) {
        (void)snprintf(work + written, sizeof work - (size_t)written, " with %zu constraints",
                       rows);
    }
    return machine_require_memory(bytes, work, error);
}

static gpb_status allocate(const block_layout *layout, gpb_sdp **sdp, gpb_error *error)
{
    TRY(sdp_require_memory(layout, 0, 0, error));
    *sdp = NEW(gpb_sdp, 1);
    if (*sdp == NULL) {
        return FAIL_MEMORY(error);
    }
    (*sdp)->seen = NEW(bool, layout->length);
    return (*sdp)->seen != NULL ? form_init(&(*sdp)->form, layout, error) : FAIL_MEMORY(error);
}

gpb_status gpb_sdp_new(const gpb_sdp_block *blocks, size_t block_count, gpb_sdp **sdp,
                       gpb_error *error)
{
    *sdp = NULL;
    if (block_count == 0) {
        return FAIL(error, GPB_ERROR_INPUT, "an SDP needs at least one block");
    }
    block_layout layout;
    TRY(layout_init(&layout, blocks, block_count, error));
    const gpb_status status = allocate(&layout, sdp, error);
    layout_free(&layout);
    if (status != GPB_OK) {
        gpb_sdp_free(*sdp);
        *sdp = NULL;
    }
    return status;
}

void gpb_sdp_free(gpb_sdp *sdp)
{
    if (sdp != NULL) {
        form_free(&sdp->form);
        memory_free(sdp->places);
        memory_free(sdp->seen);
        memory_free(sdp);
    }
}

static const char *entry_fault(const block_layout *layout, gpb_sdp_entry entry)
{
    if (entry.block >= layout->count) {
        return "names a block that does not exist";
    }
    const matrix_block *block = &layout->blocks[entry.block];
    if (entry.row >= block->order || entry.column >= block->order) {
        return "lies outside its block";
    }
    if (block->diagonal && entry.row != entry.column) {
        return "lies off the diagonal of a diagonal block";
    }
    return fabs(entry.value) <= SDP_MAX_MAGNITUDE ? NULL : "is not a number of size at most 1e100";
}

static size_t position_of(const gpb_sdp *sdp, gpb_sdp_entry entry)
{
    return block_position(&sdp->form.layout.blocks[entry.block], entry.row, entry.column);
}

static size_t mirror_of(const gpb_sdp *sdp, gpb_sdp_entry entry)
{
    return block_position(&sdp->form.layout.blocks[entry.block], entry.column, entry.row);
}

const char *sdp_find_fault(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                           size_t *culprit)
{
    const char *fault = NULL;
    size_t good = 0;
    for (; good < count; good++) {
        const gpb_sdp_entry entry = entries[good];
        fault = entry_fault(&sdp->form.layout, entry);
        if (fault == NULL &&
            (sdp->seen[position_of(sdp, entry)] || sdp->seen[mirror_of(sdp, entry)])) {
            fault = "is repeated: it, or its mirror image, came before. Solvers disagree on "
                    "whether a repeat adds or replaces, so give each entry once";
        }
        if (fault != NULL) {
            break;
        }
        sdp->seen[position_of(sdp, entry)] = true;
    }
    for (size_t i = 0; i < good; i++) {
        sdp->seen[position_of(sdp, entries[i])] = false;
    }
    *culprit = good;
    return fault;
}

static gpb_status check_entries(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                                gpb_error *error)
{
    size_t culprit = 0;
    const char *fault = sdp_find_fault(sdp, entries, count, &culprit);
    return fault == NULL ? GPB_OK : FAIL(error, GPB_ERROR_INPUT, "entry %zu %s", culprit, fault);
}

static gpb_status check_interval(double lower, double upper, gpb_error *error)
{
    if (!(lower == -HUGE_VAL || fabs(lower) <= SDP_MAX_MAGNITUDE) ||
        !(upper == HUGE_VAL || fabs(upper) <= SDP_MAX_MAGNITUDE)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "a bound must be a number of size at most 1e100, or infinite on its own side");
    }
    if (lower > upper) {
        return FAIL(error, GPB_ERROR_INPUT, "a lower bound is above its upper bound");
    }
    return GPB_OK;
}

static void set_symmetric(const gpb_sdp *sdp, double *matrix, gpb_sdp_entry entry)
{
    matrix[position_of(sdp, entry)] = entry.value;
    matrix[mirror_of(sdp, entry)] = entry.value;
}

gpb_status gpb_sdp_set_objective(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                                 gpb_error *error)
{
    TRY(check_entries(sdp, entries, count, error));
    memset(sdp->form.C, 0, sdp->form.layout.length * sizeof *sdp->form.C);
    for (size_t i = 0; i < count; i++) {
        set_symmetric(sdp, sdp->form.C, entries[i]);
    }
    return GPB_OK;
}

static gpb_status make_room_for_place(gpb_sdp *sdp, gpb_error *error)
{
    const size_t count = sdp_constraint_count(sdp);
    if (count == sdp->place_room) {
        constraint_place *places =
            array_grow(sdp->places, &sdp->place_room, count + 1, sizeof *places, error);
        if (places == NULL) {
            return GPB_ERROR_MEMORY;
        }
        sdp->places = places;
    }
    return GPB_OK;
}

gpb_status gpb_sdp_add_constraint(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                                  double lower, double upper, gpb_error *error)
{
    TRY(check_interval(lower, upper, error));
    TRY(check_entries(sdp, entries, count, error));
    TRY(make_room_for_place(sdp, error));
    constraints *list = lower == upper ? &sdp->form.A : &sdp->form.B;
    TRY(constraints_reserve(list, 1, 2 * count, error));
    sdp->places[sdp_constraint_count(sdp)] =
        (constraint_place){.equation = lower == upper, .row = list->rows};
    constraints_add_row(list, lower, upper);
    for (size_t i = 0; i < count; i++) {
        constraints_add_entry(list, &sdp->form.layout.blocks[entries[i].block], entries[i].row,
                              entries[i].column, entries[i].value);
    }
    return GPB_OK;
}

gpb_status gpb_sdp_bound_all(gpb_sdp *sdp, double lower, double upper, gpb_error *error)
{
    TRY(check_interval(lower, upper, error));
    form_bound_all(&sdp->form, lower, upper);
    return GPB_OK;
}

gpb_status gpb_sdp_bound_entry(gpb_sdp *sdp, size_t block, size_t row, size_t column, double lower,
                               double upper, gpb_error *error)
{
    TRY(check_interval(lower, upper, error));
    const char *fault = entry_fault(&sdp->form.layout, (gpb_sdp_entry){block, row, column, 0});
    if (fault != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "the entry %s", fault);
    }
    set_symmetric(sdp, sdp->form.L, (gpb_sdp_entry){block, row, column, lower});
    set_symmetric(sdp, sdp->form.U, (gpb_sdp_entry){block, row, column, upper});
    return GPB_OK;
}
