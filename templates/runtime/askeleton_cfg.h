/* Reads a .cfg file. Part of the askeleton runtime. */
#ifndef ASKELETON_CFG_H
#define ASKELETON_CFG_H

#include "askeleton_buffer.h"

typedef struct {
  const char *key;
  const char *text; /* quotes and escapes included */
  int line;
} askeleton_cfg_entry;

typedef struct {
  const char *name;
  int line;
  askeleton_cfg_entry *entries;
  size_t entry_count;
} askeleton_cfg_case;

typedef struct {
  askeleton_buffer text; /* the file as UTF-8; names, keys and values point into it */
  askeleton_cfg_case *cases;
  size_t case_count;
  askeleton_buffer error;
  int error_line;
} askeleton_cfg;

/* Fills a zeroed `cfg` from a file's bytes. Returns 0, with `error` set, if they are not well formed. */
int askeleton_cfg_parse(askeleton_cfg *cfg, const char *bytes, size_t length);

const askeleton_cfg_entry *askeleton_cfg_find(const askeleton_cfg_case *cfg_case, const char *key);

/* The value of `case.enabled` or `case.smoke`. */
int askeleton_cfg_switch(const askeleton_cfg_case *cfg_case, const char *key, int if_absent);

/* Adds UTF-8, UTF-16 or Windows-1252 text to `text` as UTF-8. Returns NULL, or what is wrong on `line`. */
const char *askeleton_cfg_decode(askeleton_buffer *text, const unsigned char *bytes, size_t length,
                                 int *line);

#endif
