#include "search/population/style.h"

static const double LARGEST_NUDGE = 0.18;

bool style_is_sparse(const cost_network *net)
{
    return !net->dense && network_size(net) < 48 * (double)net->n;
}

/* A dense graph leans on swaps, and a sparse one on moves and a soft capacity. */
style style_for(const grouping *state)
{
    const bool sparse = style_is_sparse(state->net);
    return (style){.softness = sparse ? 0.85 : 0.5,
                   .swapping = sparse ? 0.1 : 0.7,
                   .fitting = grouping_is_tight(state) ? 0.9 : 0.2,
                   .heat = 0.5};
}

static double nudged(random_stream *random, double value)
{
    const double step = LARGEST_NUDGE * (2 * random_uniform(random) - 1);
    return fmin(1, fmax(0, value + step));
}

style style_varied(style parent, random_stream *random)
{
    parent.softness = nudged(random, parent.softness);
    parent.swapping = nudged(random, parent.swapping);
    parent.fitting = nudged(random, parent.fitting);
    parent.heat = nudged(random, parent.heat);
    return parent;
}

schedule style_schedule(style manner, schedule calibrated)
{
    const double factor = exp2(2 * manner.heat - 1);
    calibrated.hot *= factor;
    calibrated.cold *= factor;
    calibrated.melting = calibrated.hot;
    calibrated.softness = manner.softness;
    calibrated.swapping = manner.swapping;
    calibrated.fitting = manner.fitting;
    return calibrated;
}
