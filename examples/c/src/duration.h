#ifndef DURATION_H
#define DURATION_H

#include <stdbool.h>

/* Reads text such as "90s" or "1h30m". False, with *seconds untouched, if it is malformed or too long. */
bool parse_duration(const char *text, int *seconds);

#endif
