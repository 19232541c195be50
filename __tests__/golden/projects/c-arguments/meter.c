#include <stdio.h>
#include <string.h>

typedef enum { UNIT_WATT, UNIT_KILOWATT } Unit;

typedef struct {
  int value;
  Unit unit;
} Reading;

int meter_offset;

static int in_watts(Reading reading) {
  return reading.unit == UNIT_KILOWATT ? reading.value * 1000 : reading.value;
}

int meter_adjusted(Reading reading) {
  return in_watts(reading) + meter_offset;
}

int meter_peak(const int *values, size_t count, size_t *position) {
  if (count == 0) return -1;
  *position = 0;
  for (size_t i = 1; i < count; i++)
    if (values[i] > values[*position]) *position = i;
  return values[*position];
}

int meter_label(char *buffer, size_t size, const char *name) {
  return snprintf(buffer, size, "meter %s", name);
}

void meter_print(FILE *file, int watts) {
  fprintf(file, "%d W\n", watts);
}

int meter_sample(int (*read)(int channel), int channel) {
  return read(channel) + read(channel + 1);
}

int meter_share(int watts, int rooms) {
  return watts / (rooms - 4);
}
