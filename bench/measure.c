/* The benchmark's stopwatch.
 *
 *     measure unit N               prints the seconds of one dsyevd of order N, the least of five
 *     measure run FILE COMMAND...  writes the command's seconds and peak megabytes to FILE */
#include "base/machine.h"
#include "base/memory.h"
#include "base/random.h"
#include "linalg/dense.h"

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { REPEATS = 5, FAILED = 125 };

/* Infinite if LAPACK fails. */
static double time_decomposition(eigen_workspace *space, size_t n, double *matrix)
{
    random_stream stream = {1};
    for (size_t i = 0; i < n * n; i++) {
        matrix[i] = random_normal(&stream);
    }
    const double start = machine_seconds();
    const gpb_status status = dense_eigenvectors(space, n, matrix, matrix + n * n, NULL);
    return status == GPB_OK ? machine_seconds() - start : HUGE_VAL;
}

static int print_unit(size_t n)
{
    eigen_workspace space;
    if (eigen_workspace_init(&space, n, NULL) != GPB_OK) {
        return FAILED;
    }
    double *matrix = NEW(double, (n + 1) * n);
    double least = HUGE_VAL;
    for (int repeat = 0; repeat < REPEATS && matrix != NULL; repeat++) {
        least = fmin(least, time_decomposition(&space, n, matrix));
    }
    memory_free(matrix);
    eigen_workspace_free(&space);
    return least < HUGE_VAL && printf("%.6g\n", least) > 0 ? 0 : FAILED;
}

static int run(const char *path, char *const *command)
{
    const double start = machine_seconds();
    const pid_t child = fork();
    if (child == 0) {
        execvp(command[0], command);
        perror(command[0]);
        _exit(FAILED);
    }
    int status = 0;
    struct rusage usage;
    if (child < 0 || waitpid(child, &status, 0) < 0 || getrusage(RUSAGE_CHILDREN, &usage) != 0) {
        return FAILED;
    }
    const double seconds = machine_seconds() - start;
    FILE *file = fopen(path, "w");
    if (file == NULL) {
        return FAILED;
    }
    (void)fprintf(file, "%.3f %.0f\n", seconds, (double)usage.ru_maxrss * 1024 / 1e6);
    return fclose(file) == 0 && WIFEXITED(status) ? WEXITSTATUS(status) : FAILED;
}

int main(int argc, char **argv)
{
    if (argc == 3 && strcmp(argv[1], "unit") == 0) {
        return print_unit(strtoul(argv[2], NULL, 10));
    }
    if (argc > 3 && strcmp(argv[1], "run") == 0) {
        return run(argv[2], argv + 3);
    }
    (void)fputs("usage: measure unit N | measure run FILE COMMAND...\n", stderr);
    return 2;
}
