/* Reads the signature of a fake: see askeleton_fakes.h. Part of the askeleton runtime. */
#include <stdlib.h>
#include <string.h>

#include "askeleton_value_internal.h"

static askeleton_span take_name(const char **at) {
  *at += strspn(*at, "(, []");
  const askeleton_span name = {*at, *at + strcspn(*at, ", [])")};
  *at = name.end;
  return name;
}

static askeleton_use use_named(askeleton_span word) {
  if (askeleton_span_is(word, "in")) return ASKELETON_USE_IN;
  if (askeleton_span_is(word, "out")) return ASKELETON_USE_OUT;
  if (askeleton_span_is(word, "handle")) return ASKELETON_USE_HANDLE;
  return askeleton_span_is(word, "address") ? ASKELETON_USE_ADDRESS : ASKELETON_USE_UNSEEN;
}

void askeleton_parse_signature(const char *text, askeleton_signature *signature) {
  const char *at = text + strcspn(text, "(");
  signature->name = (askeleton_span){text, at};
  signature->count = 0;
  while (*at && *at != ')' && at[1] != ')' && signature->count < ASKELETON_MOST_PARAMETERS) {
    askeleton_parameter *const parameter = &signature->parameters[signature->count++];
    *parameter = (askeleton_parameter){ASKELETON_USE_VALUE, take_name(&at), {NULL, NULL}};
    if (*at == ' ') {
      parameter->use = use_named(parameter->name);
      parameter->name = take_name(&at);
    }
    if (*at == '[') parameter->length = take_name(&at);
  }
}

size_t askeleton_length_of(const askeleton_signature *signature, size_t index,
                           const askeleton_fake_argument *arguments) {
  const askeleton_span length = signature->parameters[index].length;
  const size_t size = (size_t)(length.end - length.start);
  for (size_t other = 0; other < signature->count; other++) {
    const askeleton_span name = signature->parameters[other].name;
    if ((size_t)(name.end - name.start) == size && memcmp(name.start, length.start, size) == 0) {
      return arguments[other].count;
    }
  }
  return (size_t)strtoul(length.start, NULL, 10);
}
