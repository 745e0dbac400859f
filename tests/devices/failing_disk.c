// A disk that fails at a chosen step, for LD_PRELOAD. Each write to a regular file and each fsync is a step.
//
// KILL_AT_STEP=n kills the process in place of step n. FULL_AT_STEP=n refuses every write that would make a file
// longer, from step n on. Reaching step n prints "failing disk" on standard error. UNSYNCABLE is a shell
// pattern, and the files whose paths match it cannot be synced.

#define _GNU_SOURCE
#include <errno.h>
#include <fnmatch.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static _Atomic int steps;

static int has_reached(const char *variable, int step) {
    const char *chosen = getenv(variable);
    if (chosen && step == atoi(chosen)) syscall(SYS_write, 2, "failing disk\n", 13);
    return chosen && step >= atoi(chosen);
}

static int is_full_at_next_step(void) {
    int step = ++steps;
    if (has_reached("KILL_AT_STEP", step)) raise(SIGKILL);
    return has_reached("FULL_AT_STEP", step);
}

ssize_t write(int fd, const void *bytes, size_t count) {
    struct stat file;
    if (fstat(fd, &file) == 0 && S_ISREG(file.st_mode) && is_full_at_next_step() &&
        lseek(fd, 0, SEEK_CUR) + (off_t)count > file.st_size) {
        errno = ENOSPC;
        return -1;
    }
    return syscall(SYS_write, fd, bytes, count);
}

int fsync(int fd) {
    char link[32], path[4096] = "";
    snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
    const char *pattern = getenv("UNSYNCABLE");
    if (pattern && readlink(link, path, sizeof path - 1) > 0 && fnmatch(pattern, path, 0) == 0) {
        errno = EIO;
        return -1;
    }
    is_full_at_next_step();
    return syscall(SYS_fsync, fd);
}
