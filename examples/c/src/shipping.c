#include "shipping.h"

#define SMALL_PARCEL 2
#define HEAVY_PARCEL 20
#define MAX_WEIGHT 50

int shipping_cost(int weight, Zone zone) {
  if (weight <= 0 || weight > MAX_WEIGHT) {
    return -1;
  }

  int cost = 5;
  if (weight <= SMALL_PARCEL) {
    cost = 3;
  } else if (weight > HEAVY_PARCEL) {
    cost = 7;
  }

  switch (zone) {
    case ZONE_LOCAL:
      return cost;
    case ZONE_NATIONAL:
      return cost + 2;
    case ZONE_ABROAD:
      return cost * 3;
  }
  return -1;
}
