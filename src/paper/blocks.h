/* Symmetric block-diagonal matrices, and the semidefinite cone that they live in.
 *
 * A matrix is one array with its blocks in turn: both triangles of a full block, by columns, and
 * the diagonal of a diagonal block. So <M, N> is the arrays' dot product, and an entrywise
 * operation is a single loop over positions. */
#ifndef PAPER_BLOCKS_H
#define PAPER_BLOCKS_H

#include "linalg/dense.h"

typedef struct matrix_block {
    size_t order;
    bool diagonal;
    size_t start; /* the position of its first entry */
} matrix_block;

typedef struct block_layout {
    matrix_block *blocks;
    size_t count;
    size_t order;        /* of the whole matrix */
    size_t length;       /* of its array */
    size_t largest_full; /* the largest order of a full block */
} block_layout;

/* Checks the orders against the limits. Allocates nothing that grows with them. */
gpb_status layout_init(block_layout *layout, const gpb_sdp_block *blocks, size_t count,
                       gpb_error *error);
gpb_status layout_copy(block_layout *copy, const block_layout *layout, gpb_error *error);
bool layout_equal(const block_layout *one, const block_layout *other);
void layout_free(block_layout *layout);

static inline size_t block_position(const matrix_block *block, size_t row, size_t column)
{
    return block->start + (block->diagonal ? row : row + column * block->order);
}

/* Room for the eigendecompositions, made once. The layout must outlive it. */
typedef struct cone_workspace {
    const block_layout *layout;
    eigen_workspace lapack;
    double *vectors; /* of one full block */
    double *values;  /* of the whole matrix, block by block */
} cone_workspace;

gpb_status cone_init(cone_workspace *cone, const block_layout *layout, gpb_error *error);
void cone_free(cone_workspace *cone);

/* Leaves M's eigenvalues in cone->values. */
gpb_status cone_spectrum(cone_workspace *cone, const double *M, gpb_error *error);

/* The positive semidefinite matrix nearest to M: the same eigenvectors, with the negative
 * eigenvalues set to 0. The two arrays must differ. */
gpb_status cone_project(cone_workspace *cone, const double *M, double *projection,
                        gpb_error *error);

#endif
