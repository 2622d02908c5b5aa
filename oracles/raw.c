#include "oracles/raw.h"

#include "oracles/support.h"

#include <stdlib.h>
#include <string.h>

void raw_decimal(mpq_t value, const char *text)
{
    if (strchr(text, '/') != NULL && mpq_set_str(value, text, 10) == 0) {
        mpq_canonicalize(value);
        return;
    }
    mpq_set_ui(value, 0, 1);
    bool past_point = false;
    for (const char *c = text + (text[0] == '-'); *c != '\0'; c++) {
        if (*c == '.') {
            past_point = true;
            continue;
        }
        mpz_mul_ui(mpq_numref(value), mpq_numref(value), 10);
        mpz_add_ui(mpq_numref(value), mpq_numref(value), (unsigned long)(*c - '0'));
        mpz_mul_ui(mpq_denref(value), mpq_denref(value), past_point ? 10 : 1);
    }
    mpq_canonicalize(value);
    if (text[0] == '-') {
        mpq_neg(value, value);
    }
}

void raw_fraction(mpq_t value, const mpz_t count, const mpz_t unit)
{
    mpq_set_num(value, count);
    mpq_set_den(value, unit);
    mpq_canonicalize(value);
}

mpq_t *raw_new_numbers(size_t count)
{
    mpq_t *numbers = ZEROS(mpq_t, count);
    for (size_t i = 0; i < count; i++) {
        mpq_init(numbers[i]);
    }
    return numbers;
}

void raw_free_numbers(mpq_t *numbers, size_t count)
{
    for (size_t i = 0; numbers != NULL && i < count; i++) {
        mpq_clear(numbers[i]);
    }
    free(numbers);
}

void raw_format(const mpq_t value, char text[GPB_NUMBER_SIZE])
{
    mpz_t power, whole, part;
    mpz_inits(whole, part, NULL);
    mpz_init_set_ui(power, 1);
    int places = 0;
    for (; places < GPB_NUMBER_SIZE && !mpz_divisible_p(power, mpq_denref(value)); places++) {
        mpz_mul_ui(power, power, 10);
    }
    mpz_abs(part, mpq_numref(value));
    mpz_tdiv_qr(whole, part, part, mpq_denref(value));
    mpz_mul(part, part, power);
    mpz_tdiv_q(part, part, mpq_denref(value));
    gmp_snprintf(text, GPB_NUMBER_SIZE, places > 0 ? "%s%Zd.%0*Zd" : "%s%Zd",
                 mpq_sgn(value) < 0 ? "-" : "", whole, places, part);
    mpz_clears(power, whole, part, NULL);
}

void raw_init(raw_problem *raw, size_t n, size_t K, const char *capacity)
{
    *raw = (raw_problem){.n = n, .K = K, .a = raw_new_numbers(n)};
    mpq_inits(raw->W, raw->resolution, NULL);
    raw_decimal(raw->W, capacity);
    for (size_t i = 0; i < n; i++) {
        mpq_set_ui(raw->a[i], 1, 1);
    }
}

void raw_add_edge(raw_problem *raw, size_t i, size_t j, const char *weight)
{
    if (raw->edge_count == raw->edge_room) {
        raw->edge_room = 2 * raw->edge_room + 16;
        raw->edges = support_resize(raw->edges, raw->edge_room, sizeof *raw->edges);
    }
    raw_edge *edge = &raw->edges[raw->edge_count++];
    edge->i = i;
    edge->j = j;
    mpq_init(edge->w);
    raw_decimal(edge->w, weight);
}

void raw_free(raw_problem *raw)
{
    raw_free_numbers(raw->a, raw->n);
    raw_free_numbers(raw->loops, raw->n);
    raw_free_numbers(raw->capacities, raw->K);
    for (size_t k = 0; k < raw->edge_count; k++) {
        mpq_clear(raw->edges[k].w);
    }
    mpq_clears(raw->W, raw->resolution, NULL);
    free(raw->fixed);
    free(raw->pairs);
    free(raw->edges);
}

bool raw_is_full(const raw_problem *raw)
{
    mpq_t room;
    mpq_init(room);
    mpq_set_ui(room, raw->K, 1);
    mpq_mul(room, room, raw->W);
    for (size_t i = 0; i < raw->n; i++) {
        mpq_sub(room, room, raw->a[i]);
    }
    const bool full = mpq_sgn(room) == 0;
    mpq_clear(room);
    return full;
}

static bool group_fits(const raw_problem *raw, const size_t *partition, size_t group)
{
    mpq_t load;
    mpq_init(load);
    for (size_t i = 0; i < raw->n; i++) {
        if (partition[i] == group) {
            mpq_add(load, load, raw->a[i]);
        }
    }
    const bool fits = mpq_cmp(load, raw->capacities != NULL ? raw->capacities[group] : raw->W) <= 0;
    mpq_clear(load);
    return fits;
}

bool raw_cut(const raw_problem *raw, const size_t *partition, mpq_t cut)
{
    for (size_t i = 0; i < raw->n; i++) {
        const bool pinned = raw->fixed != NULL && raw->fixed[i] != GPB_FREE;
        if (partition[i] >= raw->K || (pinned && partition[i] != raw->fixed[i])) {
            return false;
        }
    }
    for (size_t k = 0; k < raw->pair_count; k++) {
        const raw_pair pair = raw->pairs[k];
        if ((partition[pair.i] == partition[pair.j]) != pair.together) {
            return false;
        }
    }
    for (size_t group = 0; group < raw->K; group++) {
        if (!group_fits(raw, partition, group)) {
            return false;
        }
    }
    mpq_set_ui(cut, 0, 1);
    for (size_t k = 0; k < raw->edge_count; k++) {
        if (partition[raw->edges[k].i] != partition[raw->edges[k].j]) {
            mpq_add(cut, cut, raw->edges[k].w);
        }
    }
    return true;
}

void raw_edge_unit(const raw_problem *raw, mpq_t unit)
{
    mpq_t size;
    mpq_init(size);
    mpq_set_ui(unit, 0, 1);
    for (size_t k = 0; k < raw->edge_count; k++) {
        mpq_abs(size, raw->edges[k].w);
        if (mpq_cmp(size, unit) > 0) {
            mpq_set(unit, size);
        }
    }
    if (mpq_sgn(unit) == 0) {
        mpq_set_ui(unit, 1, 1);
    }
    mpq_clear(size);
}

double raw_edge_scale(const raw_problem *raw)
{
    mpq_t unit;
    mpq_init(unit);
    raw_edge_unit(raw, unit);
    const double rounded = mpq_get_d(unit);
    mpq_clear(unit);
    return rounded;
}

double raw_ratio(const mpq_t value, const mpq_t unit)
{
    mpq_t ratio;
    mpq_init(ratio);
    mpq_set(ratio, value);
    if (mpq_sgn(unit) != 0) {
        mpq_div(ratio, ratio, unit);
    }
    const double rounded = mpq_get_d(ratio);
    mpq_clear(ratio);
    return rounded;
}
