/* A file that has no name until it is complete, so that nothing is left of it if the process is
 * killed. Linux has such files, on most file systems. */
#ifndef IO_EXPORT_UNNAMED_FILE_H
#define IO_EXPORT_UNNAMED_FILE_H

/* A descriptor for writing such a file in the folder, or -1 if there can be none. */
int unnamed_file_open(const char *folder);

/* Gives the file a name that is not taken. Returns an errno value, and 0 for success. */
int unnamed_file_link(int descriptor, const char *path);

#endif
