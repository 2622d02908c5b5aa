/* Linux's control groups, by which containers, systemd and Slurm limit a job's memory. */
#ifndef BASE_CGROUP_H
#define BASE_CGROUP_H

/* The least limit in bytes on this process's group and on the groups above it; HUGE_VAL if there
 * is none. `root` is the folder that holds proc and sys: "" outside a test. */
double cgroup_memory_limit(const char *root);

#endif
