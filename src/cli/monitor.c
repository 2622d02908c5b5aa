#include "cli/monitor.h"

#include "base/machine.h"
#include "cli/console.h"
#include "cli/ending.h"
#include "cli/progress_line.h"
#include "options/option_groups.h"

#include <math.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

static const double SECONDS_BETWEEN_LINES = 0.2;

/* When the first signal came, in tenths of a second; 0 before that. A BLAS thread may take it. */
static atomic_long first_signal;
static atomic_bool warned;

/* Signals in quick succession are one request: timeout(1), for one, sends each twice. */
static void on_signal(int number)
{
    struct timespec clock = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &clock);
    const long now = 1 + 10 * (long)clock.tv_sec + clock.tv_nsec / 100000000;
    long first = 0;
    if (!atomic_compare_exchange_strong(&first_signal, &first, now) && now - first > 10) {
        ending_by_signal(number);
    }
}

/* A scheduler repeats its warnings, and follows them with SIGTERM. None of that is impatience. */
static void on_warning(int number)
{
    (void)number;
    atomic_store(&warned, true);
}

static void handle(int number, void (*handler)(int), bool even_if_ignored)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    struct sigaction before;
    (void)sigemptyset(&action.sa_mask);
    if (even_if_ignored ||
        (sigaction(number, NULL, &before) == 0 && before.sa_handler != SIG_IGN)) {
        (void)sigaction(number, &action, NULL);
    }
}

void stop_on_signals(void)
{
    handle(SIGINT, on_signal, true);
    handle(SIGTERM, on_signal, true);
    handle(SIGHUP, on_signal, false); /* which nohup ignores */
    handle(SIGUSR1, on_warning, false);
    handle(SIGUSR2, on_warning, false);
    handle(SIGXCPU, on_warning, false);
}

bool stop_requested(void)
{
    return atomic_load(&first_signal) != 0 || atomic_load(&warned);
}

gpb_status monitor_start(const arguments *line, bool maximised, monitor *follower, gpb_error *error)
{
    *follower = (monitor){
        .on_terminal = isatty(STDERR_FILENO) && !option_given(line, "quiet"),
        .shown_at = machine_seconds(),
    };
    if (option_given(line, "trace")) {
        follower->trace = open_memstream(&follower->trace_text, &follower->trace_length);
        if (follower->trace == NULL) {
            return FAIL_MEMORY(error);
        }
        put(follower->trace,
            "phase,iteration,seconds,primal_value,dual_value,residual,step,"
            "eigenvalue_bound,lp_bound,cut,triangles,relaxation,inequalities,"
            "lower_bound,nodes,open_nodes%s\n",
            maximised ? ",upper_bound" : "");
    }
    return GPB_OK;
}

/* A figure that is not at hand leaves its cell empty. */
static void trace_figure(FILE *trace, double figure)
{
    if (isfinite(figure)) {
        put(trace, "%.15g", figure);
    }
    put(trace, ",");
}

static void trace_row(FILE *trace, const gpb_progress *progress)
{
    static const char *const PHASES[] = {"relaxation", "heuristic", "tree"};
    const double figures[] = {
        progress->primal_value,     progress->dual_value, progress->residual, progress->step,
        progress->eigenvalue_bound, progress->lp_bound,   progress->cut,
    };
    put(trace, "%s,%zu,%.6f,", PHASES[progress->phase], progress->iteration, progress->seconds);
    for (size_t i = 0; i < sizeof figures / sizeof *figures; i++) {
        trace_figure(trace, figures[i]);
    }
    put(trace, "%zu,%s,%zu,", progress->triangles, relaxation_name(progress->relaxation),
        progress->inequalities);
    trace_figure(trace, progress->lower_bound);
    put(trace, "%zu,%zu", progress->nodes, progress->open_nodes);
    if (progress->maximised) {
        put(trace, ",%.15g", progress->upper_bound);
    }
    put(trace, "\n");
}

/* Asked for each line, since a window can be resized. */
static size_t terminal_width(void)
{
    struct winsize window;
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 ? window.ws_col : 80;
}

static void show_line(const monitor *follower, const gpb_progress *progress)
{
    char text[PROGRESS_LINE_SIZE];
    /* A line that reached the last column could wrap, and then could not be overwritten. */
    progress_line(progress, follower->general_sdp, terminal_width() - 1, text);
    put(stderr, "\r%s\033[K", text);
}

bool monitor_report(const gpb_progress *progress, void *context)
{
    monitor *follower = context;
    /* An audit may come to branch without --exact. The tree reports before it starts its threads,
     * which must not each have several more inside the BLAS. */
    if (progress->phase == GPB_PHASE_TREE && !follower->branching) {
        follower->branching = true;
        (void)gpb_blas_set_threads(1);
    }
    if (follower->trace != NULL) {
        trace_row(follower->trace, progress);
    }
    if (follower->on_terminal && machine_seconds() >= follower->shown_at + SECONDS_BETWEEN_LINES) {
        show_line(follower, progress);
        follower->shown_at = machine_seconds();
        follower->line_shown = true;
    }
    return !stop_requested();
}

void monitor_clear(monitor *follower)
{
    if (follower->line_shown) {
        put(stderr, "\r\033[K");
        follower->line_shown = false;
    }
}

gpb_status monitor_write_trace(monitor *follower, FILE *stream, gpb_error *error)
{
    if (fflush(follower->trace) != 0 || ferror(follower->trace)) {
        return FAIL_MEMORY(error);
    }
    (void)fwrite(follower->trace_text, 1, follower->trace_length, stream);
    return GPB_OK;
}

void monitor_free(monitor *follower)
{
    if (follower->trace != NULL) {
        (void)fclose(follower->trace);
        free(follower->trace_text);
    }
    *follower = (monitor){0};
}
