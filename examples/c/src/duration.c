#include "duration.h"

#include <limits.h>

/* 0 for a letter that is no unit. */
static int seconds_per(char unit) {
  switch (unit) {
    case 'h':
      return 3600;
    case 'm':
      return 60;
    case 's':
      return 1;
    default:
      return 0;
  }
}

bool parse_duration(const char *text, int *seconds) {
  long long total = 0;
  do {
    const char *digits = text;
    long long amount = 0;
    while (*text >= '0' && *text <= '9' && amount <= INT_MAX) {
      amount = amount * 10 + (*text++ - '0');
    }
    const int scale = seconds_per(*text);
    if (text == digits || scale == 0) {
      return false;
    }
    total += amount * scale;
    if (total > INT_MAX) {
      return false;
    }
  } while (*++text != '\0');

  *seconds = (int)total;
  return true;
}
