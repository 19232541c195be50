#ifndef SHIPPING_H
#define SHIPPING_H

typedef enum { ZONE_LOCAL, ZONE_NATIONAL, ZONE_ABROAD } Zone;

/* The price in euros for a parcel of this many kilograms, or -1 if it cannot be shipped. */
int shipping_cost(int weight, Zone zone);

#endif
