static int is_child(int age) {
  return age < 12;
}

int fare(int age, int zones) {
  if (age < 0 || zones < 1 || zones > 6) return -1;
  return is_child(age) ? zones : 2 * zones;
}

int fare_day_pass(int zones) {
  return zones > 3 ? 15 : 9;
}
