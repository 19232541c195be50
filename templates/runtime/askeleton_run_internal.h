/* What the parts of the runner share. Part of the askeleton runtime. */
#ifndef ASKELETON_RUN_INTERNAL_H
#define ASKELETON_RUN_INTERNAL_H

#include "askeleton_case.h"
#include "askeleton_cfg.h"
#include "askeleton_scenario.h"

typedef void (*askeleton_body)(void);

/* A case writes events to a file as they happen, so that a crash loses none: a kind, a comparison,
   then a key and a text that each end with a NUL. */
typedef enum {
  ASKELETON_EVENT_READ = 'r',
  ASKELETON_EVENT_OBSERVED = 'o',
  ASKELETON_EVENT_MATCHED = 'm', /* the observed text is a spelling of what the case expects */
  ASKELETON_EVENT_REJECTED = 'x',
  ASKELETON_EVENT_UNDEFINED_BEHAVIOUR = 'u',
  ASKELETON_EVENT_FINISHED = 'f'
} askeleton_event_kind;

typedef struct {
  askeleton_event_kind kind;
  askeleton_comparison comparison;
  const char *key, *text;
} askeleton_event;

/* What one run of a case left behind. */
typedef struct {
  askeleton_buffer log; /* the events point into it */
  askeleton_event *events;
  size_t event_count;
  askeleton_buffer crash;  /* empty unless it ended abnormally */
  askeleton_buffer errors; /* all that it wrote to stderr */
  int output_captured;
} askeleton_outcome;

typedef struct {
  const char *file;
  const askeleton_cfg_case *cfg_case;
  askeleton_buffer message;    /* empty if the case passes */
  askeleton_buffer mismatches; /* JSON objects, with commas between them */
  int crashed;
} askeleton_result;

/* askeleton_run_case.c: runs a case in this process. Returns 0 if it was rejected. */
int askeleton_perform(const askeleton_cfg_case *cfg_case, askeleton_body body, int event_file);
void askeleton_log_event(askeleton_event_kind kind, const char *key, const char *text);

/* askeleton_run_process.c */
void askeleton_remember_signal_handlers(void);
void askeleton_run_isolated(const askeleton_cfg_case *cfg_case, askeleton_body body,
                            askeleton_outcome *outcome);
void askeleton_free_outcome(askeleton_outcome *outcome);
/* The first event of this kind, or NULL; with a NULL key, whatever its key. */
const askeleton_event *askeleton_find_event(const askeleton_outcome *outcome, askeleton_event_kind kind,
                                            const char *key);

/* askeleton_run_check.c: runs `result->cfg_case` and fills in the rest. */
void askeleton_check(askeleton_result *result, askeleton_body body, askeleton_oracle oracle);

/* askeleton_run_text.c */
void askeleton_add_json(askeleton_buffer *text, const char *string);
void askeleton_add_excerpt(askeleton_buffer *text, const char *string, size_t limit);
size_t askeleton_edit_distance(const char *left, const char *right);

#endif
