/* Prints what the runtime's reader makes of each file, as a line of JSON. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "askeleton_run_internal.h"

static void print_json(const char *before, const char *text) {
  askeleton_buffer json = {0};
  askeleton_add_json(&json, text);
  printf("%s%s", before, json.bytes);
  free(json.bytes);
}

static void print_cases(const askeleton_cfg *cfg) {
  printf("[");
  for (size_t i = 0; i < cfg->case_count; i++) {
    const askeleton_cfg_case *const one = &cfg->cases[i];
    print_json(i ? ",{\"name\":" : "{\"name\":", one->name);
    printf(",\"line\":%d,\"enabled\":%s,\"entries\":[", one->line,
           askeleton_cfg_switch(one, "case.enabled", 1) ? "true" : "false");
    for (size_t j = 0; j < one->entry_count; j++) {
      print_json(j ? ",[" : "[", one->entries[j].key);
      print_json(",", one->entries[j].text);
      printf("]");
    }
    printf("]}");
  }
  printf("]\n");
}

int main(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    askeleton_buffer bytes = {0};
    askeleton_cfg cfg = {0};
    const int file = open(argv[i], O_RDONLY);
    askeleton_buffer_read(&bytes, file);
    close(file);
    if (askeleton_cfg_parse(&cfg, bytes.bytes, bytes.length)) {
      print_cases(&cfg);
    } else {
      print_json("{\"message\":", cfg.error.bytes);
      printf(",\"line\":%d}\n", cfg.error_line);
    }
    for (size_t j = 0; j < cfg.case_count; j++) free(cfg.cases[j].entries);
    free(cfg.cases), free(cfg.text.bytes), free(cfg.error.bytes), free(bytes.bytes);
  }
  return 0;
}
