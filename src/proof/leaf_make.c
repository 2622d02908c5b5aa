/* From floating-point multipliers to integer ones. Nothing here has to be accurate: an error can
 * weaken the bound, but B is evaluated exactly from whatever comes out. */
#include "base/error.h"
#include "base/memory.h"
#include "proof/factors.h"
#include "proof/leaf.h"

#include <float.h>
#include <math.h>

/* The diagonal of F F' + H H' stays below 2^gram_bits. The most lets BLAS multiply exactly. */
enum { MOST_GRAM_BITS = 51, LEAST_GRAM_BITS = 10 };

/* Of a leaf's allowance, what the factoring, the rounding and the dropping of inequalities may
 * each use. */
static const double FACTORING_SHARE = 0.3;
static const double ROUNDING_SHARE = 0.5;
static const double DROPPING_SHARE = 0.2;

typedef struct rounding {
    const contraction *where;
    const pool *inequalities;
    double allowance;
    double factoring_allowance;
    real_factors real;
    int bits;        /* F and H are 2^bits times the real factors */
    long unit_shift; /* D times a working unit of cost is 2^unit_shift */
    leaf *proof;
} rounding;

/* The size that 2^gram_bits is to stand for, in working units. */
static double reference_size(const rounding *r)
{
    double sum = r->where->problem->graph->largest_cost;
    for (size_t k = 0; k < r->inequalities->count; k++) {
        sum += fmax(0, r->inequalities->items[k].multiplier);
    }
    const double size = factors_size(&r->real);
    return size <= ldexp(sum, -12) ? ldexp(sum, -12) : size;
}

/* Rounding moves each r_ij by about size 2^(-gram_bits / 2), and on average a pair then costs B a
 * third of that. */
static int gram_bits_for(const rounding *r, double size)
{
    const double pairs = (double)packed_length(r->real.n);
    const double wanted = 2 * log2(pairs * size / (3 * ROUNDING_SHARE * r->allowance));
    return r->allowance > 0 ? (int)fmax(LEAST_GRAM_BITS, fmin(ceil(wanted), MOST_GRAM_BITS))
                            : MOST_GRAM_BITS;
}

static bool has_loads(const pool *list)
{
    bool found = false;
    for (size_t k = 0; k < list->count; k++) {
        found |= list->items[k].family == GPB_INEQUALITY_LOAD && list->items[k].multiplier > 0;
    }
    return found;
}

/* The bits of the heaviest class. */
static long weight_bits(const contraction *where)
{
    double heaviest = 0.5;
    for (size_t i = 0; i < where->numeric.n; i++) {
        heaviest = fmax(heaviest, where->numeric.a[i]);
    }
    return where->problem->weight_shift + ilogb(heaviest) + 1;
}

/* The real factors count costs of 2^cost_shift units, so D / E = 2^(2 bits - cost_shift). E is
 * the least power of 4 that keeps D whole, and makes a step of y or of a load's t move r_ij by no
 * more than the rounding of F does. */
static void choose_scales(rounding *r, int gram_bits)
{
    const long cost_shift = r->where->problem->graph->cost_shift;
    const long ratio = 2L * r->bits - cost_shift;
    const long step_bits = weight_bits(r->where) * (has_loads(r->inequalities) ? 2 : 1);
    const long for_steps = step_bits - (gram_bits / 2 - 1);
    long gain = -ratio > for_steps ? -ratio : for_steps;
    gain = gain > 0 ? gain + gain % 2 : 0;
    mpz_mul_2exp(r->proof->gain, r->proof->gain, (mp_bitcnt_t)gain);
    mpz_mul_2exp(r->proof->scale, r->proof->scale, (mp_bitcnt_t)(gain + ratio));
    r->unit_shift = gain + ratio + cost_shift;
}

/* Columns that round to zero are left out. */
static gpb_status round_factor(const rounding *r, const double *real, size_t columns,
                               integer_factor *factor, gpb_error *error)
{
    const size_t n = r->real.n;
    factor->entries = NEW(int32_t, n * columns);
    if (factor->entries == NULL) {
        return FAIL_MEMORY(error);
    }
    const double scale = ldexp(1, r->bits);
    for (size_t k = 0; k < columns; k++) {
        int32_t *column = factor->entries + factor->columns * n;
        bool zero = true;
        for (size_t i = 0; i < n; i++) {
            const double entry = scale * real[i + k * n];
            column[i] = (int32_t)(entry + copysign(0.5, entry));
            zero &= column[i] == 0;
        }
        factor->columns += !zero;
    }
    return GPB_OK;
}

/* The integer nearest to value * 2^shift, to 53 bits. */
static void round_scaled(double value, long shift, mpz_t rounded)
{
    int exponent = 0;
    (void)frexp(value, &exponent);
    const long beyond = exponent + shift > 53 ? exponent + shift - 53 : 0;
    mpz_set_d(rounded, round(ldexp(value, (int)(shift - beyond))));
    mpz_mul_2exp(rounded, rounded, (mp_bitcnt_t)beyond);
}

static gpb_status round_rows(const rounding *r, mpz_t rounded, gpb_error *error)
{
    const double *y = r->real.y;
    const long shift = r->unit_shift - r->where->problem->weight_shift;
    for (size_t i = 0; i < r->real.n; i++) {
        const bool usable = isfinite(y[i]) && (r->where->numeric.full || y[i] > 0);
        round_scaled(usable ? y[i] : 0, shift, rounded);
        TRY(exact_list_append(&r->proof->rows, rounded, error));
    }
    return GPB_OK;
}

/* Leaving out a hypermetric inequality moves each of its r_ij by t, about half of them down. */
static double cost_of_dropping(const inequality *item)
{
    const double pairs = (double)(item->size * (item->size - 1)) / 2;
    return item->family == GPB_INEQUALITY_LOAD ? HUGE_VAL : fmax(0, item->multiplier) * pairs / 2;
}

/* Halves a threshold until the inequalities below it are cheap enough together. */
static double dropping_threshold(const rounding *r)
{
    const double budget = DROPPING_SHARE * r->allowance;
    double threshold = 2 * budget;
    double total = HUGE_VAL;
    while (total > budget) {
        threshold /= 2;
        total = 0;
        for (size_t k = 0; k < r->inequalities->count; k++) {
            const double cost = cost_of_dropping(&r->inequalities->items[k]);
            total += cost < threshold ? cost : 0;
        }
    }
    return threshold;
}

static gpb_status round_inequalities(const rounding *r, mpz_t rounded, gpb_error *error)
{
    const double threshold = dropping_threshold(r);
    for (size_t k = 0; k < r->inequalities->count; k++) {
        const inequality *item = &r->inequalities->items[k];
        const long squared_unit =
            item->family == GPB_INEQUALITY_LOAD ? 2 * r->where->problem->weight_shift : 0;
        round_scaled(fmax(0, item->multiplier), r->unit_shift - squared_unit, rounded);
        if (mpz_sgn(rounded) > 0 && cost_of_dropping(item) >= threshold) {
            TRY(pool_take(&r->proof->inequalities, r->inequalities, k, 0, error));
            TRY(exact_list_append(&r->proof->multipliers, rounded, error));
        }
    }
    return GPB_OK;
}

static gpb_status round_all(rounding *r, const multipliers *dual, mpz_t rounded, gpb_error *error)
{
    real_factors *real = &r->real;
    TRY(factors_init(real, &r->where->numeric, dual, r->factoring_allowance, error));
    const double size = reference_size(r);
    if (!isfinite(size)) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "the multipliers left the range of a double");
    }
    const int gram_bits = gram_bits_for(r, size);
    int exponent = 0;
    (void)frexp(size, &exponent);
    r->bits = (int)floor((gram_bits - exponent) / 2.0);
    choose_scales(r, gram_bits);
    TRY(round_factor(r, real->H, real->minus, &r->proof->minus, error));
    TRY(round_factor(r, real->F, real->plus, &r->proof->plus, error));
    TRY(round_inequalities(r, rounded, error));
    return round_rows(r, rounded, error);
}

static gpb_status make(const contraction *where, const multipliers *dual, double allowance,
                       bool quickly, leaf **made, gpb_error *error)
{
    const double usable = isfinite(allowance) && allowance > 0 ? allowance : 0;
    rounding r = {.where = where,
                  .inequalities = &dual->inequalities,
                  .allowance = usable,
                  .factoring_allowance = quickly ? DBL_MAX : FACTORING_SHARE * usable,
                  .proof = leaf_new(where->numeric.n)};
    mpz_t rounded;
    mpz_init(rounded);
    const gpb_status status =
        r.proof != NULL ? round_all(&r, dual, rounded, error) : FAIL_MEMORY(error);
    mpz_clear(rounded);
    factors_free(&r.real);
    return leaf_finish(where, r.proof, status, made, error);
}

gpb_status leaf_make(const contraction *where, const multipliers *dual, double allowance,
                     leaf **made, gpb_error *error)
{
    return make(where, dual, allowance, false, made, error);
}

gpb_status leaf_make_quickly(const contraction *where, const multipliers *dual, double allowance,
                             leaf **made, gpb_error *error)
{
    return make(where, dual, allowance, true, made, error);
}
