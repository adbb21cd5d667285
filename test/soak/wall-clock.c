// Preloaded into a process, this adds to its wall clock the milliseconds in the file that
// KEYQ_SOAK_CLOCK names. All that map the file step at the same instant, as on one machine.
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static const volatile int64_t *offset;

__attribute__((constructor)) static void map_offset(void) {
  int file = open(getenv("KEYQ_SOAK_CLOCK"), O_RDONLY);
  offset = mmap(NULL, sizeof *offset, PROT_READ, MAP_SHARED, file, 0);
  if (offset == MAP_FAILED) abort();
  close(file);
}

static int64_t microseconds(void) {
  struct timespec real;
  clock_gettime(CLOCK_REALTIME, &real);
  return real.tv_sec * INT64_C(1000000) + real.tv_nsec / 1000 + (offset ? *offset * 1000 : 0);
}

int gettimeofday(struct timeval *result, void *zone) {
  int64_t now = microseconds();
  result->tv_sec = now / 1000000;
  result->tv_usec = now % 1000000;
  return 0;
}

time_t time(time_t *result) {
  time_t now = microseconds() / 1000000;
  if (result) *result = now;
  return now;
}
