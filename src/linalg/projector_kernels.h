/* Following eigenvectors from one matrix to the next. projector.c includes this once for each
 * precision, with REAL the type, TYPED(name) a name of its own for that type, and LAPACK(name) the
 * matching routine. */

/* The parts of the projector's one block of numbers. */
typedef struct TYPED(arrays) {
    int n;
    int work_length;
    REAL *A;           /* n x n, the lower triangle */
    REAL *vectors;     /* n x n: eigenvectors, or a search space and its image under A */
    REAL *basis;       /* the tracked vectors */
    REAL *values;      /* ascending */
    REAL *subdiagonal; /* of the tridiagonal form */
    REAL *reflectors;
    REAL *work;
} TYPED(arrays);

static TYPED(arrays) TYPED(lay_out)(const projector *p)
{
    const size_t n = p->n;
    TYPED(arrays) m = {.n = (int)n, .work_length = (int)work_length(n), .A = p->numbers};
    m.vectors = m.A + n * n;
    m.basis = m.vectors + n * n;
    m.values = m.basis + n * most_tracked(n);
    m.subdiagonal = m.values + n;
    m.reflectors = m.subdiagonal + n;
    m.work = m.reflectors + n;
    return m;
}

/* Copies `count` numbers, times `factor`, and returns the sum of their sizes. */
static double TYPED(narrow)(size_t count, double factor, const double *from, REAL *to)
{
    REAL size = 0;
#pragma omp simd reduction(+ : size)
    for (size_t i = 0; i < count; i++) {
        to[i] = (REAL)(factor * from[i]);
        size += to[i] < 0 ? -to[i] : to[i];
    }
    return (double)size;
}

static size_t TYPED(count_positive)(size_t count, const REAL *ascending)
{
    size_t positive = 0;
    while (positive < count && ascending[count - 1 - positive] > 0) {
        positive++;
    }
    return positive;
}

/* A = V Diag(values) V', from the last `rank` columns before `end` and values before `values`. */
static void TYPED(rebuild)(const TYPED(arrays) * m, size_t rank, const REAL *end,
                           const REAL *values)
{
    const size_t n = (size_t)m->n;
    const REAL *V = end - rank * n;
    for (size_t k = 0; k < rank; k++) {
        const REAL root = (REAL)sqrt((double)(values - rank)[k]);
#pragma omp simd
        for (size_t i = 0; i < n; i++) {
            m->work[i + k * n] = root * V[i + k * n];
        }
    }
    const int columns = (int)rank;
    const REAL one = 1;
    const REAL zero = 0;
    LAPACK(syrk)("L", "N", &m->n, &columns, &one, m->work, &m->n, &zero, m->A, &m->n, 1, 1);
}

static void TYPED(apply_matrix)(const TYPED(arrays) * m, int columns, const REAL *V, REAL *image)
{
    const REAL one = 1;
    const REAL zero = 0;
    LAPACK(symm)("L", "L", &m->n, &columns, &one, m->A, &m->n, V, &m->n, &zero, image, &m->n, 1, 1);
}

/* product = op(left) right, for matrices without padding. */
static void TYPED(multiply)(const char *op, int rows, int inner, int columns, const REAL *left,
                            const REAL *right, REAL *product)
{
    const REAL one = 1;
    const REAL zero = 0;
    LAPACK(gemm)
    (op, "N", &rows, &columns, &inner, &one, left, *op == 'T' ? &inner : &rows, right, &inner,
     &zero, product, &rows, 1, 1);
}

/* With V the basis and A V at the start of `image`, makes `space` an orthonormal basis of
 * [V, A V] = Q R and `image` = A Q. The first half of Q is V / R11, so its image is at hand. */
static void TYPED(extend_space)(const TYPED(arrays) * m, size_t tracked, REAL *space, REAL *image)
{
    const size_t half = tracked * (size_t)m->n;
    const int columns = (int)tracked;
    const int width = 2 * columns;
    const REAL one = 1;
    int info = 0;
    memcpy(space, m->basis, half * sizeof(REAL));
    memcpy(space + half, image, half * sizeof(REAL));
    LAPACK(geqrf)(&m->n, &width, space, &m->n, m->reflectors, m->work, &m->work_length, &info);
    LAPACK(trsm)("R", "U", "N", "N", &m->n, &columns, &one, space, &m->n, image, &m->n, 1, 1, 1, 1);
    LAPACK(orgqr)
    (&m->n, &width, &width, space, &m->n, m->reflectors, m->work, &m->work_length, &info);
    TYPED(apply_matrix)(m, columns, space + half, image + half);
}

/* One Rayleigh-Ritz step on the span of V and A V. It leaves the leading Ritz vectors in the
 * basis, their values in `values` and their images at the start of `image`. */
static int TYPED(refine)(projector *p, const TYPED(arrays) * m, REAL *image)
{
    const size_t n = p->n;
    const size_t span = 2 * p->tracked;
    const int width = (int)span;
    const int integer_length = (int)integer_count(n);
    REAL *space = m->vectors;
    REAL *small = m->work;
    const int work_left = m->work_length - width * width;
    int info = 0;
    TYPED(extend_space)(m, p->tracked, space, image);
    TYPED(multiply)("T", width, m->n, width, space, image, small);
    LAPACK(syevd)
    ("V", "L", &width, small, &width, m->values, small + span * span, &work_left, p->integers,
     &integer_length, &info, 1, 1);
    p->rank = TYPED(count_positive)(span, m->values);
    p->tracked = vectors_to_track(p);
    if (info != 0 || p->tracked == 0 || p->tracked > span) {
        p->tracked = 0;
        return info;
    }
    const REAL *leading = small + (span - p->tracked) * span;
    memmove(m->values, m->values + span - p->tracked, p->tracked * sizeof(REAL));
    TYPED(multiply)("N", m->n, width, (int)p->tracked, space, leading, m->basis);
    TYPED(multiply)("N", m->n, width, (int)p->tracked, image, leading, space);
    memcpy(image, space, p->tracked * n * sizeof(REAL));
    return 0;
}

/* A Ritz pair with residual r is off by an angle of about |r| / (distance to the rest of the
 * spectrum), which costs the projection its value times that angle. */
static double TYPED(projection_error)(const projector *p, const TYPED(arrays) * m,
                                      const REAL *image)
{
    double total = 0;
    for (size_t k = p->tracked - p->rank; k < p->tracked; k++) {
        REAL square = 0;
#pragma omp simd reduction(+ : square)
        for (size_t i = k * p->n; i < (k + 1) * p->n; i++) {
            const REAL residual = image[i] - m->values[k] * m->basis[i];
            square += residual * residual;
        }
        const double share = (double)(m->values[k] / (m->values[k] - m->values[0]));
        total += (double)square * share * share;
    }
    return sqrt(total);
}

/* False if the vectors could not be followed, and A is then still as it was. */
static bool TYPED(project_tracked)(projector *p, const TYPED(arrays) * m, double accuracy)
{
    REAL *image = m->vectors + 2 * most_tracked(p->n) * p->n;
    TYPED(apply_matrix)(m, (int)p->tracked, m->basis, image);
    for (size_t step = 0; step < MOST_REFINEMENTS; step++) {
        if (TYPED(refine)(p, m, image) != 0 || p->tracked == 0) {
            return false;
        }
        if (TYPED(projection_error)(p, m, image) <= accuracy) {
            TYPED(rebuild)(m, p->rank, m->basis + p->tracked * p->n, m->values + p->tracked);
            return true;
        }
    }
    return false;
}

/* A = side * packed. False unless that is finite, as LAPACK may stop the program on a NaN. */
static bool TYPED(take_in)(const projector *p, const TYPED(arrays) * m, const double *packed)
{
    const size_t n = p->n;
    double size = 0;
    for (size_t j = 0; j < n; j++) {
        size += TYPED(narrow)(n - j, p->side, packed + packed_column(n, j) + j, m->A + j * n + j);
    }
    return isfinite(size);
}

/* With P(side * packed) in A, the positive part is P for side +1, and packed + P for side -1. */
static bool TYPED(hand_back)(const projector *p, const TYPED(arrays) * m, double *packed)
{
    const size_t n = p->n;
    double trace = 0;
    for (size_t j = 0; j < n; j++) {
        trace += (double)m->A[j + j * n];
    }
    const double kept = p->side < 0;
    for (size_t j = 0; j < n && isfinite(trace); j++) {
        double *column = packed + packed_column(n, j);
#pragma omp simd
        for (size_t i = j; i < n; i++) {
            column[i] = kept * column[i] + (double)m->A[i + j * n];
        }
    }
    return isfinite(trace);
}

/* False if the vectors could not be followed, and the matrix is then still as it was. */
static bool TYPED(follow)(projector *p, double *packed, double accuracy)
{
    const TYPED(arrays) m = TYPED(lay_out)(p);
    return TYPED(take_in)(p, &m, packed) && TYPED(project_tracked)(p, &m, accuracy) &&
           TYPED(hand_back)(p, &m, packed);
}
