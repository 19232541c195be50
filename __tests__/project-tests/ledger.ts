// A library whose interesting code lies behind a password that no search finds, and that only its tests know.
// They compute it, so that it is no literal of theirs either.
const PASSWORD = 'open sesame 1742';

const digest = [...PASSWORD].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) >>> 0, 7);

export const HEADER = `typedef struct ledger ledger;
ledger *ledger_open(const char *password);
long ledger_fee(ledger *book, long cents);
int ledger_limit(ledger *book);
long ledger_stamp(ledger *book, int which);
int ledger_days(ledger *book, int weeks);
void ledger_close(ledger *book);
`;

export const SOURCE = `#include <stdlib.h>
#include <time.h>
#include "ledger.h"

struct ledger { int is_open; };

static unsigned digest(const char *text) {
  unsigned sum = 7;
  while (text && *text) sum = sum * 31 + (unsigned char)*text++;
  return sum % 65521 == ${digest % 65521}u && sum % 65519 == ${digest % 65519}u;
}

ledger *ledger_open(const char *password) {
  ledger *book = malloc(sizeof *book);
  book->is_open = (int)digest(password);
  return book;
}

long ledger_fee(ledger *book, long cents) {
  if (!book->is_open) return -1;
  return cents * 3 / 1000;
}

int ledger_limit(ledger *book) {
  if (!book->is_open) return -1;
  return 50;
}

long ledger_stamp(ledger *book, int which) {
  struct timespec now;
  if (!book->is_open) return -1;
  clock_gettime(CLOCK_REALTIME, &now);
  if (which == 0) return (long)book;
  if (which == 1) return now.tv_nsec / 1000 % 2;
  return __LINE__;
}

int ledger_days(ledger *book, int weeks) {
  if (!book->is_open) return -1;
  return weeks * 7;
}

void ledger_close(ledger *book) { free(book); }
`;

/** A test program that opens a ledger, and fails if `body` sets `failed`. */
export const testOf = (body: string) => `#include <stdio.h>
#include "ledger.h"
int main(void) {
  char password[32];
  int failed = sprintf(password, "open sesame %d", 1742) < 0;
  ledger *book = ledger_open(password);
  ${body}
  ledger_close(book);
  return failed;
}
`;

export const makefileFor = (tests: string[]) => `TESTS = ${tests.join(' ')}
ledger.o: ledger.c
\t$(CC) -c ledger.c
days_test: tests/days_test.c
\t$(CC) -I. -o $@ $^
%_test: tests/%_test.c ledger.o
\t$(CC) -I. -o $@ $^
check: $(TESTS)
\tfor each in $(TESTS); do ./$$each || exit 1; done
`;
