/* Each line of /proc/self/cgroup is ID:CONTROLLERS:GROUP. The line of version 2 names no
 * controllers, and version 1 has a line with "memory" among them. A group is a folder. */
#include "base/cgroup.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PATH_SIZE = 4096 };

typedef struct cgroup_version {
    const char *mount;
    const char *limit_file;
} cgroup_version;

static const cgroup_version VERSION_1 = {"/sys/fs/cgroup/memory", "memory.limit_in_bytes"};
static const cgroup_version VERSION_2 = {"/sys/fs/cgroup", "memory.max"};

/* A file that is missing, or that says "max", sets no limit. */
static double read_limit(const char *path)
{
    char line[64] = "";
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        return HUGE_VAL;
    }
    const double limit =
        fgets(line, sizeof line, file) != NULL ? (double)strtoull(line, NULL, 10) : 0;
    (void)fclose(file);
    return limit > 0 ? limit : HUGE_VAL;
}

static bool group_path(const char *root, const cgroup_version *version, const char *group,
                       const char *file, char path[PATH_SIZE])
{
    return snprintf(path, PATH_SIZE, "%s%s%s/%s", root, version->mount, group, file) < PATH_SIZE;
}

/* A container may see only its own branch of the groups, and yet be told the whole path from the
 * top. So names are dropped from the front of the path until the rest leads to a folder. */
static char *visible_part(const char *root, const cgroup_version *version, char *group)
{
    char path[PATH_SIZE];
    while (group[0] != '\0' &&
           !(group_path(root, version, group, "", path) && access(path, F_OK) == 0)) {
        group += 1 + strcspn(group + 1, "/");
    }
    return group;
}

/* Shortens `group` on the way up. */
static double least_limit_upwards(const char *root, const cgroup_version *version, char *group)
{
    double least = HUGE_VAL;
    for (char *end = group + strlen(group); end != NULL; end = strrchr(group, '/')) {
        char path[PATH_SIZE];
        *end = '\0';
        if (group_path(root, version, group, version->limit_file, path)) {
            least = fmin(least, read_limit(path));
        }
    }
    return least;
}

static double limit_of_line(const char *root, char *line)
{
    line[strcspn(line, "\n")] = '\0';
    char *controllers = strchr(line, ':');
    char *colon = controllers != NULL ? strchr(++controllers, ':') : NULL;
    if (colon == NULL) {
        return HUGE_VAL;
    }
    *colon = '\0';
    if (controllers[0] != '\0' && strstr(controllers, "memory") == NULL) {
        return HUGE_VAL;
    }
    const cgroup_version *version = controllers[0] == '\0' ? &VERSION_2 : &VERSION_1;
    return least_limit_upwards(root, version, visible_part(root, version, colon + 1));
}

double cgroup_memory_limit(const char *root)
{
    char line[PATH_SIZE];
    (void)snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
    FILE *memberships = fopen(line, "r");
    if (memberships == NULL) {
        return HUGE_VAL;
    }
    double least = HUGE_VAL;
    while (fgets(line, sizeof line, memberships) != NULL) {
        least = fmin(least, limit_of_line(root, line));
    }
    (void)fclose(memberships);
    return least;
}
