/* Separation of hypermetric inequalities by local search. A member has the sign 1 or -1, and now
 * and then a vertex is a member twice.
 *
 * The inequality says that b'X b is at least the least sum of squares of K integers that add up to
 * sum b. With g = X b at hand, giving a vertex v the sign s raises b'X b by 1 + 2 s g_v. So the
 * best vertex to add has the least or the greatest g_v, and one pass over g finds both.
 *
 * The search runs on X in 16-bit fixed point, which is ample to rank inequalities, and lets a plain
 * compiler treat many vertices at a time. */
#include "base/wide.h"

#include "base/error.h"
#include "base/memory.h"
#include "cuts/separation.h"

#include <stdlib.h>
#include <string.h>

enum {
    ONE = 1024,
    MOST_MEMBERS = 15,
    BARRED = 16384, /* more than any g_v in size, and g_v +- BARRED still fits */
    LANES = 32
};

/* Of the tries: those that start from an inequality in use, and those with a doubled member. */
static const double FROM_ACTIVE_SHARE = 0.85;
static const double DOUBLED_SHARE = 0.2;

typedef struct sign_search {
    const separation *task;
    size_t n;
    size_t stride;   /* n, rounded up to whole lanes */
    int16_t *X;      /* n rows of `stride` numbers */
    int16_t *g;      /* X b */
    int16_t *barred; /* BARRED at the members and in the padding, else 0 */
    member members[MOST_MEMBERS];
    size_t size;
    int threshold;
    int sum;                           /* of b */
    int pairs;                         /* the sum of b_P b_Q X_PQ */
    int squares[2 * MOST_MEMBERS + 3]; /* ONE / 2 times the least sum of squares, by sum of b */
} sign_search;

/* A vertex to add, which is known by its g until it is wanted. */
typedef struct addition {
    int sign;
    int g;
    int gain; /* the violation after it, less terms that are the same for every addition */
} addition;

static int half_squares(const sign_search *s, int sum)
{
    return s->squares[sum + MOST_MEMBERS + 1];
}

static int violation(const sign_search *s)
{
    return half_squares(s, s->sum) - (int)s->size * ONE / 2 - s->pairs;
}

static void add_row(sign_search *s, size_t vertex, int sign)
{
    const int16_t *restrict row = s->X + vertex * s->stride;
    int16_t *restrict g = s->g;
    const int16_t factor = (int16_t)sign;
    for (size_t first = 0, end = s->stride; first < end; first += LANES) {
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            g[first + l] = (int16_t)(g[first + l] + factor * row[first + l]);
        }
    }
}

static void join(sign_search *s, size_t vertex, int sign)
{
    s->pairs += sign * s->g[vertex];
    s->sum += sign;
    s->members[s->size++] = (member){(uint16_t)vertex, (int16_t)sign};
    s->barred[vertex] = BARRED;
    add_row(s, vertex, sign);
}

static void leave(sign_search *s, size_t p)
{
    const member gone = s->members[p];
    s->members[p] = s->members[--s->size];
    s->barred[gone.vertex] = 0;
    s->sum -= gone.coefficient;
    add_row(s, gone.vertex, -gone.coefficient);
    s->pairs -= gone.coefficient * s->g[gone.vertex];
}

static inline int16_t lesser(int16_t a, int16_t b)
{
    return (int16_t)(a < b ? a : b);
}

static inline int16_t greater(int16_t a, int16_t b)
{
    return (int16_t)(a > b ? a : b);
}

/* The best addition once the member `without` has left. Its coefficient may be 0, for no member. */
static addition best_addition(const sign_search *s, member without)
{
    const int16_t *restrict row = s->X + without.vertex * s->stride;
    const int16_t *restrict g = s->g;
    const int16_t *restrict barred = s->barred;
    int16_t lows[LANES];
    int16_t highs[LANES];
    for (size_t l = 0; l < LANES; l++) {
        lows[l] = INT16_MAX;
        highs[l] = INT16_MIN;
    }
    for (size_t first = 0; first < s->stride; first += LANES) {
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            const int16_t rest = (int16_t)(g[first + l] - without.coefficient * row[first + l]);
            lows[l] = lesser(lows[l], (int16_t)(rest + barred[first + l]));
            highs[l] = greater(highs[l], (int16_t)(rest - barred[first + l]));
        }
    }
    int16_t least = INT16_MAX;
    int16_t most = INT16_MIN;
    for (size_t l = 0; l < LANES; l++) {
        least = lesser(least, lows[l]);
        most = greater(most, highs[l]);
    }
    const int sum = s->sum - without.coefficient;
    const addition plus = {1, least, half_squares(s, sum + 1) - least};
    const addition minus = {-1, most, half_squares(s, sum - 1) + most};
    return plus.gain >= minus.gain ? plus : minus;
}

/* The vertex with this g that is no member, or n. Among equals it takes the first after a random
 * place, since X often has many equal entries. */
static size_t find_vertex(const sign_search *s, member without, int16_t wanted)
{
    const int16_t *row = s->X + without.vertex * s->stride;
    const int16_t start = (int16_t)random_below(s->task->random, s->n);
    int16_t nearest[LANES];
    int16_t place[LANES]; /* start - vertex modulo 2^15: greatest just after the start */
    for (size_t l = 0; l < LANES; l++) {
        nearest[l] = -1;
        place[l] = (int16_t)(start - (int16_t)l);
    }
    for (size_t first = 0; first < s->stride; first += LANES) {
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            const int16_t rest = (int16_t)(s->g[first + l] - without.coefficient * row[first + l]);
            const bool fits = ((rest ^ wanted) | s->barred[first + l]) == 0;
            nearest[l] = greater(nearest[l], (int16_t)(fits ? place[l] & INT16_MAX : -1));
            place[l] = (int16_t)(place[l] - LANES);
        }
    }
    int16_t best = -1;
    for (size_t l = 0; l < LANES; l++) {
        best = greater(best, nearest[l]);
    }
    return best >= 0 ? (size_t)((start - best) & INT16_MAX) : s->n;
}

static bool make_addition(sign_search *s, addition best)
{
    const size_t vertex = find_vertex(s, (member){0, 0}, (int16_t)best.g);
    if (vertex < s->n) {
        join(s, vertex, best.sign);
    }
    return vertex < s->n;
}

static void grow(sign_search *s, size_t size)
{
    while (s->size < size && make_addition(s, best_addition(s, (member){0, 0}))) {
    }
}

/* Replaces one member at a time, until none is worth replacing. */
static void improve(sign_search *s)
{
    for (size_t p = 0, untouched = 0; untouched < s->size; p = (p + 1) % s->size) {
        const member old = s->members[p];
        const addition best = best_addition(s, old);
        untouched++;
        if (best.gain > half_squares(s, s->sum) - old.coefficient * s->g[old.vertex] + ONE) {
            leave(s, p);
            if (!make_addition(s, best)) {
                return;
            }
            const member fresh = s->members[s->size - 1];
            s->members[s->size - 1] = s->members[p];
            s->members[p] = fresh;
            untouched = 1;
        }
    }
}

static void clear(sign_search *s)
{
    for (size_t p = 0; p < s->size; p++) {
        s->barred[s->members[p].vertex] = 0;
    }
    memset(s->g, 0, s->stride * sizeof *s->g);
    s->size = 0;
    s->sum = s->pairs = 0;
}

static void join_at_random(sign_search *s)
{
    const size_t vertex = random_below(s->task->random, s->n);
    if (s->barred[vertex] == 0) {
        const int plus = half_squares(s, s->sum + 1) - s->g[vertex];
        join(s, vertex, plus >= half_squares(s, s->sum - 1) + s->g[vertex] ? 1 : -1);
    }
}

/* With two groups, an even sum gives nothing that the cone does not. */
static size_t random_size(const sign_search *s)
{
    const size_t size = 4 + random_below(s->task->random, s->task->most_members - 3);
    const size_t useful = s->task->problem->groups == 2 ? size | 1U : size;
    return useful < s->n ? useful : s->n;
}

/* An inequality that binds is often a step or two from one that is violated. This takes as much of
 * one as leaves room for those steps. */
static void start_from_active(sign_search *s, size_t size)
{
    const pool *active = s->task->active;
    const size_t k = random_below(s->task->random, active->count);
    const size_t count = active->items[k].size;
    if (active->items[k].family != GPB_INEQUALITY_HYPERMETRIC || count == 0) {
        return;
    }
    const size_t room = size - 1 - random_below(s->task->random, 2);
    const size_t first = random_below(s->task->random, count);
    for (size_t p = 0; p < count && s->size < room; p++) {
        const member m = pool_members(active, k)[(first + p) % count];
        for (int copy = 0; copy < abs(m.coefficient) && copy < 2 && s->size < room; copy++) {
            join(s, m.vertex, m.coefficient > 0 ? 1 : -1);
        }
    }
}

static gpb_status offer(const sign_search *s, const member *members, size_t size, int excess,
                        shortlist *found, gpb_error *error)
{
    const double score = (double)excess / ONE / sqrt((double)(size * (size - 1)) / 2);
    return excess > s->threshold && score > found->bar
               ? shortlist_offer(found, GPB_INEQUALITY_HYPERMETRIC, members, size, score, error)
               : GPB_OK;
}

static gpb_status try_once(sign_search *s, shortlist *found, gpb_error *error)
{
    random_stream *random = s->task->random;
    const size_t size = random_size(s);
    clear(s);
    if (s->task->active->count > 0 && random_uniform(random) < FROM_ACTIVE_SHARE) {
        start_from_active(s, size);
    } else {
        join_at_random(s);
    }
    if (s->size == 0 || random_below(random, 2) == 0) {
        join_at_random(s);
    }
    if (s->size + 1 < size && random_uniform(random) < DOUBLED_SHARE) {
        const member twin = s->members[random_below(random, s->size)];
        join(s, twin.vertex, twin.coefficient);
    }
    grow(s, size);
    improve(s);
    return offer(s, s->members, s->size, violation(s), found, error);
}

/* The third vertex that is best for the one member and `second`. */
static gpb_status complete_triple(sign_search *s, member second, shortlist *found, gpb_error *error)
{
    const member absent = {second.vertex, (int16_t)-second.coefficient};
    s->barred[second.vertex] = BARRED;
    const addition third = best_addition(s, absent);
    const int excess = third.gain - 3 * ONE / 2 - second.coefficient * s->g[second.vertex];
    const size_t vertex = excess > s->threshold ? find_vertex(s, absent, (int16_t)third.g) : s->n;
    s->barred[second.vertex] = 0;
    const member triple[] = {s->members[0], second, {(uint16_t)vertex, (int16_t)third.sign}};
    return vertex < s->n ? offer(s, triple, 3, excess, found, error) : GPB_OK;
}

/* A violated triangle has a pair of opposite signs with X above 1/2. With two groups there is also
 * b = (1, 1, 1), which needs a pair with X below 1/3. Each such pair proposes its best triple. */
WIDE static gpb_status search_triples(sign_search *s, shortlist *found, gpb_error *error)
{
    const int low = s->task->problem->groups == 2 ? ONE / 3 : 0;
    for (size_t i = 0; i < s->n; i++) {
        clear(s);
        join(s, i, 1);
        for (size_t j = 0; j < i; j++) {
            if (s->g[j] > ONE / 2 || s->g[j] < low) {
                const member second = {(uint16_t)j, (int16_t)(s->g[j] < low ? 1 : -1)};
                TRY(complete_triple(s, second, found, error));
            }
        }
    }
    return GPB_OK;
}

WIDE static gpb_status search_larger(sign_search *s, shortlist *found, gpb_error *error)
{
    for (size_t attempt = 0; s->n > 3 && attempt < s->task->tries; attempt++) {
        TRY(try_once(s, found, error));
    }
    return GPB_OK;
}

static void prepare(sign_search *s)
{
    const size_t n = s->n;
    s->threshold = (int)(ONE * s->task->threshold);
    s->g = s->X + n * s->stride;
    s->barred = s->g + s->stride;
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < n; i++) {
            const double entry = s->task->X[i + j * n];
            const double clipped = entry > 1 ? 1 : entry > 0 ? entry : 0;
            s->X[i + j * s->stride] = (int16_t)(ONE * clipped + 0.5);
        }
        s->X[j + j * s->stride] = ONE;
    }
    for (size_t v = n; v < s->stride; v++) {
        s->barred[v] = BARRED;
    }
    for (int sum = -MOST_MEMBERS - 1; sum <= MOST_MEMBERS + 1; sum++) {
        s->squares[sum + MOST_MEMBERS + 1] =
            ONE / 2 * (int)least_sum_of_squares(sum, s->task->problem->groups);
    }
}

typedef gpb_status (*search_plan)(sign_search *s, shortlist *found, gpb_error *error);

static gpb_status search_by(search_plan plan, const separation *task, shortlist *found,
                            gpb_error *error)
{
    const size_t n = task->problem->n;
    const size_t stride = (n + LANES - 1) / LANES * LANES;
    sign_search s = {.task = task, .n = n, .stride = stride, .X = NEW(int16_t, (n + 2) * stride)};
    if (s.X == NULL) {
        return FAIL_MEMORY(error);
    }
    prepare(&s);
    const gpb_status status = plan(&s, found, error);
    memory_free(s.X);
    return status;
}

gpb_status separate_triples(const separation *task, shortlist *found, gpb_error *error)
{
    return search_by(search_triples, task, found, error);
}

gpb_status separate_hypermetric(const separation *task, shortlist *found, gpb_error *error)
{
    return search_by(search_larger, task, found, error);
}
