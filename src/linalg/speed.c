#include "linalg/speed.h"

#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "base/random.h"
#include "linalg/dense.h"
#include "linalg/spectrum.h"

#include <math.h>

/* The trials take about 30 ms with OpenBLAS. The shortest counts, since another process may have
 * cut into the rest. Below twice their order, no step is long. */
enum { TRIAL_ORDER = 256, TRIAL_ENTRIES = TRIAL_ORDER * TRIAL_ORDER, TRIALS = 6 };

/* Times grow as these powers of the order. A tridiagonal form reads the matrix once for each
 * column, and so slows down as the matrix outgrows each cache: 3.2 fits orders up to 6,000. */
static const dense_speed POWERS = {.pass = 2, .product = 3, .tridiagonal = 3.2, .eigenvectors = 3};

typedef struct trial {
    double *matrix;
    double *product;
    double values[TRIAL_ORDER];
    spectrum quick;
    eigen_workspace space;
} trial;

/* Keeps the shorter of `*least` and the time since `*since`, and restarts that. */
static void lap(double *since, double *least)
{
    const double now = machine_seconds();
    *least = fmin(*least, now - *since);
    *since = now;
}

static void time_quick_steps(trial *t, dense_speed *least)
{
    random_stream random = {1};
    double since = machine_seconds();
    for (size_t i = 0; i < TRIAL_ENTRIES; i++) {
        t->matrix[i] = random_uniform(&random) - 0.5;
    }
    lap(&since, &least->pass);
    dense_gram(TRIAL_ORDER, TRIAL_ORDER, 1, t->matrix, t->product);
    lap(&since, &least->product);
    (void)spectrum_load(&t->quick, t->matrix, STORED_FULL, 1);
    lap(&since, &least->tridiagonal);
}

static gpb_status time_and_scale(trial *t, size_t n, dense_speed *speed, gpb_error *error)
{
    if (t->matrix == NULL || t->product == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(spectrum_init(&t->quick, TRIAL_ORDER, error));
    TRY(eigen_workspace_init(&t->space, TRIAL_ORDER, error));
    dense_speed least = {HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL};
    for (size_t k = 0; k < TRIALS; k++) {
        time_quick_steps(t, &least);
        if (k % 3 == 0) {
            double since = machine_seconds();
            TRY(dense_eigenvectors(&t->space, TRIAL_ORDER, t->matrix, t->values, error));
            lap(&since, &least.eigenvectors);
        }
    }
    const double ratio = (double)n / TRIAL_ORDER;
    *speed = (dense_speed){least.pass * pow(ratio, POWERS.pass),
                           least.product * pow(ratio, POWERS.product),
                           least.tridiagonal * pow(ratio, POWERS.tridiagonal),
                           least.eigenvectors * pow(ratio, POWERS.eigenvectors)};
    return GPB_OK;
}

gpb_status dense_speed_measure(size_t n, dense_speed *speed, gpb_error *error)
{
    *speed = (dense_speed){0};
    if (n < 2 * (size_t)TRIAL_ORDER) {
        return GPB_OK;
    }
    trial t = {.matrix = NEW(double, TRIAL_ENTRIES), .product = NEW(double, TRIAL_ENTRIES)};
    const gpb_status status = time_and_scale(&t, n, speed, error);
    eigen_workspace_free(&t.space);
    spectrum_free(&t.quick);
    memory_free(t.matrix);
    memory_free(t.product);
    return status;
}
