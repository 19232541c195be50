/* The grammar of a .cfg file, the same as the generator reads. Part of the askeleton runtime. */
#include "askeleton_cfg.h"

#include <string.h>

#define BLANKS " \t"
#define LARGEST_FILE ((size_t)32 << 20)
#define FAIL(cfg, line, ...) \
  (askeleton_buffer_print(&(cfg)->error, __VA_ARGS__), (cfg)->error_line = (line), 0)

typedef enum { NOTHING, NAME, NAME_AND_OPEN, OPEN, ENTRY, CLOSE } line_kind;

typedef struct {
  int number;
  line_kind kind;
  const char *word; /* the name or key */
  const char *value;
} cfg_line;

static char *skip_blanks(char *text) { return text + strspn(text, BLANKS); }

static int starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static int is_comment_or_empty(char *text) {
  text = skip_blanks(text);
  return *text == '\0' || *text == '#' || starts_with(text, "//");
}

static int equals_in_any_case(const char *text, const char *lower_case) {
  while (*lower_case && (*text | 0x20) == *lower_case) text++, lower_case++;
  return !*text && !*lower_case;
}

/* 1 or 0, or -1 for any other text. */
static int read_switch(const char *text) {
  if (strcmp(text, "1") == 0 || equals_in_any_case(text, "true")) return 1;
  return strcmp(text, "0") == 0 || equals_in_any_case(text, "false") ? 0 : -1;
}

/* A quote opens a string only where a value, an element or a member starts. NULL if one is not closed. */
static char *find_value_end(char *at) {
  const int is_list = *at == '{' || *at == '(';
  for (int at_start = 1; *at && *at != ';'; at++) {
    if (*at == '"' && at_start) {
      for (at++; *at != '"'; at++) {
        if (*at == '\\') at++;
        if (*at == '\0') return NULL;
      }
    }
    if (!strchr(BLANKS, *at)) at_start = is_list && strchr("{(,:", *at);
  }
  return at;
}

static int read_entry(askeleton_cfg *cfg, cfg_line *line, const char *key, char *value) {
  char *end = find_value_end(value);
  if (!end) return FAIL(cfg, line->number, "the value of '%s' has no closing quote", key);
  if (*end != ';') return FAIL(cfg, line->number, "the value of '%s' does not end with ';'", key);
  if (!is_comment_or_empty(end + 1)) {
    return FAIL(cfg, line->number,
                "text after the ';' of '%s': quote a value that holds ';', and start a comment with '#'",
                key);
  }
  while (end > value && strchr(BLANKS, end[-1])) end--;
  *end = '\0';
  if (strcmp(key, "case.enabled") == 0 || strcmp(key, "case.smoke") == 0 || strcmp(key, "case.leaks") == 0) {
    if (read_switch(value) < 0) return FAIL(cfg, line->number, "'%s' must be true or false", key);
  } else if (starts_with(key, "case.") && strcmp(key, "case.name") != 0 && strcmp(key, "case.driver") != 0) {
    return FAIL(cfg, line->number,
                "'%s' is none of case.name, case.driver, case.enabled, case.smoke and case.leaks", key);
  }
  line->kind = ENTRY;
  line->word = key;
  line->value = value;
  return 1;
}

static int read_brace(cfg_line *line, char *text) {
  if (*text != '{' && *text != '}') return 0;
  char *const rest = skip_blanks(text + 1);
  line->kind = *text == '{' ? OPEN : CLOSE;
  return is_comment_or_empty(rest + (line->kind == CLOSE && *rest == ';'));
}

static int read_name(cfg_line *line, char *text) {
  char *const end = text + strcspn(text, BLANKS "=;:#{}\"");
  if (end == text || *skip_blanks(end) != ':') return 0;
  char *const rest = skip_blanks(skip_blanks(end) + 1);
  if (!is_comment_or_empty(rest + (*rest == '{'))) return 0;
  line->kind = *rest == '{' ? NAME_AND_OPEN : NAME;
  line->word = text;
  *end = '\0';
  return 1;
}

static int read_line(askeleton_cfg *cfg, cfg_line *line, char *text) {
  text = skip_blanks(text);
  line->kind = NOTHING;
  if (*text && strchr("<=>|", *text) && strspn(text, (char[]){*text, '\0'}) >= 7) {
    return FAIL(cfg, line->number, "a merge conflict marker: resolve the conflict");
  }
  if (is_comment_or_empty(text) || read_brace(line, text) || read_name(line, text)) return 1;
  char *const key_end = text + strcspn(text, BLANKS "=;#{}\"");
  char *const equals = skip_blanks(key_end);
  if (key_end == text || *equals != '=') {
    return FAIL(cfg, line->number, "expected one of 'name:', '{', 'key=value;' and '};' on a line");
  }
  *key_end = '\0';
  return read_entry(cfg, line, text, skip_blanks(equals + 1));
}

static int add_case(askeleton_cfg *cfg, const cfg_line *line) {
  if (line->kind != NAME && line->kind != NAME_AND_OPEN) {
    return FAIL(cfg, line->number, "expected a case's name, such as 'add_1:'");
  }
  for (size_t i = 0; i < cfg->case_count; i++) {
    if (strcmp(cfg->cases[i].name, line->word) != 0) continue;
    return FAIL(cfg, line->number, "duplicate case '%s': it is also on line %d", line->word,
                cfg->cases[i].line);
  }
  cfg->cases = askeleton_grow_array(cfg->cases, cfg->case_count, sizeof *cfg->cases);
  cfg->cases[cfg->case_count++] = (askeleton_cfg_case){line->word, line->number, NULL, 0};
  return 1;
}

static int fail_unclosed(askeleton_cfg *cfg) {
  const askeleton_cfg_case *const last = &cfg->cases[cfg->case_count - 1];
  return FAIL(cfg, last->line, "case '%s' does not end with '};'", last->name);
}

static int add_line(askeleton_cfg *cfg, const cfg_line *line, line_kind previous) {
  if (previous == CLOSE) return add_case(cfg, line);
  askeleton_cfg_case *const current = &cfg->cases[cfg->case_count - 1];
  if (previous == NAME) {
    return line->kind == OPEN ? 1 : FAIL(cfg, line->number, "expected '{' after '%s:'", current->name);
  }
  if (line->kind != ENTRY) return line->kind == CLOSE ? 1 : fail_unclosed(cfg);

  const askeleton_cfg_entry *const earlier = askeleton_cfg_find(current, line->word);
  if (earlier) {
    return FAIL(cfg, line->number, "duplicate key '%s': it is also on line %d", line->word, earlier->line);
  }
  current->entries = askeleton_grow_array(current->entries, current->entry_count, sizeof *current->entries);
  current->entries[current->entry_count++] = (askeleton_cfg_entry){line->word, line->value, line->number};
  return 1;
}

int askeleton_cfg_parse(askeleton_cfg *cfg, const char *bytes, size_t length) {
  if (length > LARGEST_FILE) return FAIL(cfg, 1, "the file is larger than 32 MiB");
  int damaged_line;
  const char *const damage =
      askeleton_cfg_decode(&cfg->text, (const unsigned char *)bytes, length, &damaged_line);
  if (damage) return FAIL(cfg, damaged_line, "%s", damage);
  char *const text_end = cfg->text.bytes + cfg->text.length;
  char *next = cfg->text.bytes + (starts_with(cfg->text.bytes, "\xef\xbb\xbf") ? 3 : 0);
  line_kind previous = CLOSE;
  for (cfg_line line = {1, NOTHING, NULL, NULL}; next < text_end; line.number++) {
    char *const start = next, *const end = start + strcspn(start, "\r\n");
    if (end < text_end && *end == '\0') {
      return FAIL(cfg, line.number, "a NUL byte: write it as \\x00 within quotes");
    }
    next = end + (starts_with(end, "\r\n") ? 2 : 1);
    *end = '\0';
    if (!read_line(cfg, &line, start)) return 0;
    if (line.kind == NOTHING) continue;
    if (!add_line(cfg, &line, previous)) return 0;
    previous = line.kind;
  }
  return previous == CLOSE ? 1 : fail_unclosed(cfg);
}

const askeleton_cfg_entry *askeleton_cfg_find(const askeleton_cfg_case *cfg_case, const char *key) {
  for (size_t i = 0; i < cfg_case->entry_count; i++) {
    if (strcmp(cfg_case->entries[i].key, key) == 0) return &cfg_case->entries[i];
  }
  return NULL;
}

int askeleton_cfg_switch(const askeleton_cfg_case *cfg_case, const char *key, int if_absent) {
  const askeleton_cfg_entry *const entry = askeleton_cfg_find(cfg_case, key);
  return entry ? read_switch(entry->text) : if_absent;
}
