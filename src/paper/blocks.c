#include "paper/blocks.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>
#include <string.h>

static gpb_status append_block(block_layout *layout, gpb_sdp_block block, gpb_error *error)
{
    if (block.order == 0) {
        return FAIL(error, GPB_ERROR_INPUT, "a block has order 0");
    }
    if (!block.diagonal && block.order > GPB_MAX_VERTICES) {
        return FAIL(error, GPB_ERROR_LIMIT, "a block has order %zu, and the limit is %d",
                    block.order, GPB_MAX_VERTICES);
    }
    const size_t length = block.diagonal ? block.order : block.order * block.order;
    if (length > INT32_MAX - layout->length) {
        return FAIL(error, GPB_ERROR_LIMIT, "the blocks have more than the limit of %ld entries",
                    (long)INT32_MAX);
    }
    layout->blocks[layout->count++] = (matrix_block){block.order, block.diagonal, layout->length};
    layout->order += block.order;
    layout->length += length;
    if (!block.diagonal && block.order > layout->largest_full) {
        layout->largest_full = block.order;
    }
    return GPB_OK;
}

gpb_status layout_init(block_layout *layout, const gpb_sdp_block *blocks, size_t count,
                       gpb_error *error)
{
    *layout = (block_layout){.blocks = NEW(matrix_block, count)};
    gpb_status status = layout->blocks != NULL ? GPB_OK : FAIL_MEMORY(error);
    for (size_t k = 0; k < count && status == GPB_OK; k++) {
        status = append_block(layout, blocks[k], error);
    }
    if (status != GPB_OK) {
        layout_free(layout);
    }
    return status;
}

gpb_status layout_copy(block_layout *copy, const block_layout *layout, gpb_error *error)
{
    *copy = *layout;
    copy->blocks = NEW(matrix_block, layout->count);
    if (copy->blocks == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(copy->blocks, layout->blocks, layout->count * sizeof *copy->blocks);
    return GPB_OK;
}

bool layout_equal(const block_layout *one, const block_layout *other)
{
    bool equal = one->count == other->count;
    for (size_t k = 0; k < one->count && equal; k++) {
        equal = one->blocks[k].order == other->blocks[k].order &&
                one->blocks[k].diagonal == other->blocks[k].diagonal;
    }
    return equal;
}

void layout_free(block_layout *layout)
{
    memory_free(layout->blocks);
    *layout = (block_layout){0};
}

gpb_status cone_init(cone_workspace *cone, const block_layout *layout, gpb_error *error)
{
    const size_t n = layout->largest_full;
    *cone = (cone_workspace){
        .layout = layout, .vectors = NEW(double, (n * n)), .values = NEW(double, layout->order)};
    const gpb_status status = cone->vectors != NULL && cone->values != NULL
                                  ? eigen_workspace_init(&cone->lapack, n, error)
                                  : FAIL_MEMORY(error);
    if (status != GPB_OK) {
        cone_free(cone);
    }
    return status;
}

void cone_free(cone_workspace *cone)
{
    eigen_workspace_free(&cone->lapack);
    memory_free(cone->vectors);
    memory_free(cone->values);
    *cone = (cone_workspace){0};
}

gpb_status cone_spectrum(cone_workspace *cone, const double *M, gpb_error *error)
{
    double *values = cone->values;
    for (size_t k = 0; k < cone->layout->count; k++) {
        const matrix_block *block = &cone->layout->blocks[k];
        const size_t n = block->order;
        if (block->diagonal) {
            memcpy(values, M + block->start, n * sizeof *values);
        } else {
            memcpy(cone->vectors, M + block->start, n * n * sizeof *M);
            TRY(dense_eigenvalues(&cone->lapack, n, cone->vectors, values, error));
        }
        values += n;
    }
    return GPB_OK;
}

/* sum = the sum of |lambda| v v' over `count` eigenpairs, starting with number `first`. */
static void sum_eigenpairs(cone_workspace *cone, size_t n, size_t first, size_t count, double *sum)
{
    for (size_t j = first; j < first + count; j++) {
        const double root = sqrt(fabs(cone->values[j]));
        for (size_t i = 0; i < n; i++) {
            cone->vectors[i + j * n] *= root;
        }
    }
    dense_gram(n, count, 1, cone->vectors + first * n, sum);
}

/* M = P(M) - P(-M), so either side of the spectrum gives P(M). The smaller side is less work. */
static gpb_status project_full_block(cone_workspace *cone, size_t n, const double *M,
                                     double *projection, gpb_error *error)
{
    memcpy(cone->vectors, M, n * n * sizeof *M);
    TRY(dense_eigenvectors(&cone->lapack, n, cone->vectors, cone->values, error));
    size_t negative = 0;
    while (negative < n && cone->values[negative] <= 0) {
        negative++;
    }
    if (2 * negative >= n) {
        sum_eigenpairs(cone, n, negative, n - negative, projection);
        return GPB_OK;
    }
    sum_eigenpairs(cone, n, 0, negative, projection);
    for (size_t p = 0; p < n * n; p++) {
        projection[p] += M[p];
    }
    return GPB_OK;
}

gpb_status cone_project(cone_workspace *cone, const double *M, double *projection, gpb_error *error)
{
    for (size_t k = 0; k < cone->layout->count; k++) {
        const matrix_block *block = &cone->layout->blocks[k];
        const size_t start = block->start;
        if (block->diagonal) {
            for (size_t p = start; p < start + block->order; p++) {
                projection[p] = fmax(M[p], 0);
            }
        } else {
            TRY(project_full_block(cone, block->order, M + start, projection + start, error));
        }
    }
    return GPB_OK;
}
