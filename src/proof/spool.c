#include "proof/spool.h"

#include "base/error.h"
#include "base/growth.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

_Static_assert(sizeof(off_t) >= sizeof(uint64_t), "compile with -D_FILE_OFFSET_BITS=64");

/* Room comes in sizes that grow by a quarter each, and a released block waits for another of its
 * size. The last size is beyond any memory. */
enum { SIZES = 128, LEAST_ROOM = 256, PATH_SIZE = 4096 };

typedef struct free_list {
    uint64_t *offsets;
    size_t count;
    size_t room;
} free_list;

struct spool {
    int descriptor;
    uint64_t end;
    free_list released[SIZES];
    char folder[PATH_SIZE]; /* for messages */
};

/* The number of the least size that holds `length` bytes. `room` is that size in bytes. */
static size_t size_for(size_t length, uint64_t *room)
{
    size_t size = 0;
    for (*room = LEAST_ROOM; *room < length && size + 1 < SIZES; size++) {
        *room += *room / 4;
    }
    return size;
}

static gpb_status fail_on_disk(const spool *store, gpb_error *error)
{
    char reason[128] = "";
    (void)strerror_r(errno, reason, sizeof reason);
    return FAIL(error, GPB_ERROR_WRITE, "cannot keep the proof's leaves in %.700s: %s",
                store->folder, reason);
}

/* A path such as /dev/stdout or /dev/fd/3 may lead to a regular file, which is then elsewhere. */
static bool has_no_folder(const char *path)
{
    struct stat file;
    return strncmp(path, "/dev/fd/", strlen("/dev/fd/")) == 0 ||
           strncmp(path, "/dev/std", strlen("/dev/std")) == 0 ||
           strncmp(path, "/proc/", strlen("/proc/")) == 0 ||
           (stat(path, &file) == 0 && !S_ISREG(file.st_mode));
}

static void choose_folder(const char *beside, char folder[PATH_SIZE])
{
    const char *slash = beside != NULL ? strrchr(beside, '/') : NULL;
    const char *temporary = getenv("TMPDIR");
    if (beside == NULL || has_no_folder(beside)) {
        const bool set = temporary != NULL && temporary[0] != '\0';
        (void)snprintf(folder, PATH_SIZE, "%s/", set ? temporary : "/tmp");
    } else if (slash == NULL) {
        (void)snprintf(folder, PATH_SIZE, "./");
    } else {
        (void)snprintf(folder, PATH_SIZE, "%.*s", (int)(slash + 1 - beside), beside);
    }
}

static int open_nameless_file(const char folder[PATH_SIZE])
{
    char path[PATH_SIZE + 32];
    (void)snprintf(path, sizeof path, "%s.gpbound-leaves-XXXXXX", folder);
    const int descriptor = mkstemp(path);
    if (descriptor >= 0) {
        (void)unlink(path);
        (void)fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    }
    return descriptor;
}

int spool_nameless_file(const char *beside)
{
    char folder[PATH_SIZE];
    choose_folder(beside, folder);
    return open_nameless_file(folder);
}

gpb_status spool_open(const char *beside, spool **made, gpb_error *error)
{
    spool *store = NEW(spool, 1);
    *made = NULL;
    if (store == NULL) {
        return FAIL_MEMORY(error);
    }
    choose_folder(beside, store->folder);
    store->descriptor = open_nameless_file(store->folder);
    if (store->descriptor < 0) {
        const gpb_status status = fail_on_disk(store, error);
        memory_free(store);
        return status;
    }
    *made = store;
    return GPB_OK;
}

void spool_close(spool *store)
{
    if (store == NULL) {
        return;
    }
    (void)close(store->descriptor);
    for (size_t size = 0; size < SIZES; size++) {
        memory_free(store->released[size].offsets);
    }
    memory_free(store);
}

static uint64_t find_room(spool *store, size_t length)
{
    uint64_t room = 0;
    free_list *list = &store->released[size_for(length, &room)];
    if (list->count > 0) {
        return list->offsets[--list->count];
    }
    store->end += room;
    return store->end - room;
}

gpb_status spool_put(spool *store, const char *bytes, size_t length, spool_block *block,
                     gpb_error *error)
{
    const uint64_t offset = find_room(store, length);
    for (size_t done = 0; done < length;) {
        const ssize_t count =
            pwrite(store->descriptor, bytes + done, length - done, (off_t)(offset + done));
        if (count < 0 && errno != EINTR) {
            return fail_on_disk(store, error);
        }
        done += count > 0 ? (size_t)count : 0;
    }
    *block = (spool_block){offset, length};
    return GPB_OK;
}

gpb_status spool_get(const spool *store, spool_block block, char **bytes, gpb_error *error)
{
    *bytes = memory_resize(NULL, block.length, 1);
    if (*bytes == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t done = 0; done < block.length;) {
        const ssize_t count = pread(store->descriptor, *bytes + done, block.length - done,
                                    (off_t)(block.offset + done));
        if (count == 0) {
            errno = EIO; /* the file ends too soon */
        }
        if (count <= 0 && errno != EINTR) {
            const gpb_status status = fail_on_disk(store, error);
            memory_free(*bytes);
            *bytes = NULL;
            return status;
        }
        done += count > 0 ? (size_t)count : 0;
    }
    return GPB_OK;
}

/* Without the memory to note it, the room is just not used again. */
void spool_release(spool *store, spool_block *block)
{
    uint64_t room = 0;
    free_list *list = &store->released[size_for(block->length, &room)];
    uint64_t *offsets = block->length > 0 ? memory_grow(list->offsets, &list->room, list->count + 1,
                                                        sizeof *offsets)
                                          : NULL;
    if (offsets != NULL) {
        list->offsets = offsets;
        offsets[list->count++] = block->offset;
    }
    *block = (spool_block){0};
}
